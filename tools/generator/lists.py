"""Writes the files that list every equation, every routine or every source."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from eosf._formulas.tables import Table
from generator.equations import point_functions
from generator.printing import source_file
from generator.rows import Source

_ORIGIN = "the tables in fortran/equations"
_NOT_FOR_PYTHON = (
    "_linearised.f90",
    "_any_tile.f90",
    "_models.f90",
    "_elementals.f90",
    "_toolbox.f90",
    "_field_walks.f90",
    "_walk_calls.f90",
)


def fits(tables: Sequence[Table]) -> str:
    names = [table.name for table in tables if "run_time" not in table.keys]
    statements = [
        "module eosf_fits",
        "use eosf_base, only: eos_t",
        *(f"use eosf_{n}, only: {n}_t => equation_t, {n}_traits => traits" for n in names),
        *("implicit none", "private", "public :: select_fit", "contains"),
        "subroutine select_fit(name, eos, is_known)",
        "character(len=*), intent(in) :: name",
        "class(eos_t), allocatable, intent(inout) :: eos",
        "logical, intent(out) :: is_known",
        "is_known = .true.",
        "if (allocated(eos)) deallocate (eos)",
        "select case (name)",
    ]
    for n in names:
        statements += [f'case ("{n}")', f"allocate ({n}_t :: eos)", f"eos%traits = {n}_traits"]
    statements += ["case default", "is_known = .false.", "end select", "end subroutine select_fit"]
    return source_file(_ORIGIN, [*statements, "end module eosf_fits"])


def elementals(tables: Sequence[Table]) -> str:
    uses = [
        f"use eosf_{table.name}, only: {', '.join(f'{table.name}_{n} => {n}' for n in names)}"
        for table in tables
        if (names := point_functions(table))
    ]
    ending = ["implicit none", "public", "end module eosf_elementals"]
    return source_file(_ORIGIN, ["module eosf_elementals", *uses, *ending])


def binding(sources: Sequence[Source]) -> str:
    """Numbers each public procedure that has a row version, for Python to call."""
    uses, names, cases = [], [], []
    for source in sources:
        renamed = []
        for procedure in filter(source.is_public, source.procedures):
            names.append(f"{source.name.removeprefix('eosf_')}.{procedure.name}")
            local = f"f{len(names)}"
            renamed.append(f"{local} => {procedure.name}")
            inputs = [f"a({i + 1})%v" for i in range(len(procedure.inputs))]
            outputs = [f"x({i})%v" if i else "first" for i in range(len(procedure.outputs))]
            call = f"{local}({', '.join(['n', *inputs, *outputs])})"
            cases += [
                f"case ({len(names)})",
                f"call {call}" if outputs else f"first = {call}",
            ]
        uses.append(f"use {source.name}_rows, only: {', '.join(renamed)}")
    numbers = [line for i, n in enumerate(names, 1) for line in (f'case ("{n}")', f"number = {i}")]
    statements = [
        "module binding_functions",
        "use binding_rows, only: row_t",
        "use eosf_constants, only: wp",
        *uses,
        *("implicit none", "private", "public :: function_number, call_function", "contains"),
        "pure integer function function_number(name) result(number)",
        "character(len=*), intent(in) :: name",
        *("select case (name)", *numbers, "case default", "number = 0", "end select"),
        "end function function_number",
        "",
        "!> The first result is no pointer, so a function writes straight into it.",
        "subroutine call_function(number, n, a, first, x)",
        "integer, intent(in) :: number, n",
        "type(row_t), intent(in) :: a(:), x(:)",
        "real(wp), intent(out) :: first(n)",
        *("select case (number)", *cases, "case default", "return", "end select"),
        "end subroutine call_function",
        "end module binding_functions",
    ]
    return source_file("the modules in fortran/thermodynamics", statements)


def meson(paths: Iterable[str]) -> str:
    def group_of(path: str) -> str:
        if path.endswith((".inc", ".toml")):
            return "included" if path.endswith(".inc") else "table"
        if path.endswith(_NOT_FOR_PYTHON):
            return "fortran_only"
        return "tile" if "coupling/" in path else "core"

    groups: dict[str, list[str]] = defaultdict(list)
    for path in sorted(paths):
        groups[f"{group_of(path)}_sources"].append(f"  '../{path}',\n")
    lists = (f"{name} = files(\n{''.join(listed)})\n" for name, listed in groups.items())
    return "# Generated from the folders of fortran/ by `make generate`.\n" + "".join(lists)
