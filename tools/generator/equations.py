"""Writes a table's modules: an equation's kernels and point functions, and its [routines]."""

import re
from collections.abc import Iterable, Iterator

from eosf._formulas import layers, quantities, shapes
from eosf._formulas.expressions import node
from eosf._formulas.routines import literal
from eosf._formulas.tables import Table
from generator.printing import Module, source_file

# What eosf_point_quantities.inc adds, and what it is written with.
_INCLUDED = "specvol sigma kappa sound_speed cabbeling thermobaric dynamic_enthalpy".split()
_EVERY_TABLE = "rho rho_alpha_beta rho_first_derivatives rho_anomaly specvol_anomaly".split()
# Each kernel's pressures, with a harmless use of each.
_PRESSURES = {
    "kernel": {"p": "size(p)"},
    "layer_kernel": {},
    "cell_kernel": {
        "p": "size(p) > 0",
        "p_below": "present(p_below)",
        "p_above": "present(p_above)",
    },
}
_KERNEL = """
pure subroutine kernel(self, job, n, np, s, t, p, x1, x2, x3, x4, x5)
class(equation_t), intent(in) :: self
integer, intent(in) :: job, n, np
real(wp), intent(in) :: s(n), t(n), p(np)
real(wp), intent(out) :: x1(n)
real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
"""
_LAYER_KERNEL = """
pure subroutine layer_kernel(self, job, n, s, t, p1, p2, x1, x2)
class(equation_t), intent(in) :: self
integer, intent(in) :: job, n
real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
real(wp), intent(out) :: x1(n)
real(wp), intent(out), optional :: x2(n)
"""
_CELL_KERNEL = """
pure subroutine cell_kernel(self, n, s, t, p, rho, pden, p_below, p_above, below, above, ratio)
class(equation_t), intent(in) :: self
include "eosf_cell_arguments.inc"
associate (unused => self%is_limited)
end associate{idle}
if (present(ratio)) {ratio}
if (present(below)) then
{faces}
else
{pair}
end if
end subroutine cell_kernel
"""
_AT = """
elemental real(wp) function at(self, quantity, s, t, p)
class(equation_t), intent(in) :: self
type(quantity_t), intent(in) :: quantity
real(wp), intent(in) :: s, t, p
real(wp) :: x, y
include "eosf_point_limits.inc"
select case (quantity%code)
{cases}
case default
at = self%at_by_kernel(quantity, s, t, p)
end select
end function at

include "eosf_point_calls.inc"
"""
_FUNNEL = """
pure function funnel(n, s, t, p)
integer, intent(in) :: n
real(wp), intent(in) :: s(n), t(n), p(n)
real(wp) :: funnel(n)
funnel = in_its_funnel(n, s, t, p)
end function funnel
"""


def point_functions(table: Table) -> list[str]:
    """The names of an equation's elemental procedures."""
    if "run_time" in table.keys:
        return []
    if not table.keys.get("every_point_function"):
        return _EVERY_TABLE
    enthalpy = ["enthalpy"] if "cp0" in table.keys else []
    return [*_EVERY_TABLE, "alpha", "beta", "enthalpy_diff", *_INCLUDED, *enthalpy]


def equation_module(table: Table, origin: str) -> str:
    density, module, keys = table.density(), Module(), table.keys
    at_points, in_layers = (
        quantities.at_points(density),
        {} if density.is_costly else layers.in_layers(density),
    )
    run_time = keys.get("run_time", [])
    loops: list[str] = []

    def call(
        name: str,
        rows: list[str],
        level: list[str],
        results: quantities.Results,
        named: bool = False,
    ) -> str:
        used = frozenset().union(*(f.names for f in results.values()))
        rows, level, wanted = ([n for n in names if n in used] for names in (rows, level, run_time))
        if not rows:  # a constant, such as a linear equation's curvature
            rows = ["s"]
        module.loop(name, rows, [*level, *wanted], results)
        loops.append(name)
        outputs = list(results) if named else [f"x{i + 1}" for i in range(len(results))]
        given = ["n", *rows, *(f"{n}(1)" for n in level), *(f"self%{n}" for n in wanted), *outputs]
        return f"call {name}({', '.join(given)})"

    cases, layer_cases = [], []
    for job, results in at_points.items():
        row = call(f"{job}_row", ["s", "t", "p"], [], results)
        cases.append(f"case (job_{job})")
        if job == "curvature" or not any("p" in f.names for f in results.values()):
            cases.append(row)
        else:
            level = call(f"{job}_level", ["s", "t"], ["p"], results)
            cases += ["if (np == n) then", row, "else", level, "end if"]
    for job, results in in_layers.items():
        layer_cases += [
            f"case (job_{job})",
            call(f"{job}_row", ["s", "t", "p1", "p2"], [], results),
        ]
    # Without a layer_kernel of its own, an equation inherits the quadrature of eosf_kernels.f90.
    kernels = {"kernel": (_KERNEL, cases)}
    kernels |= {"layer_kernel": (_LAYER_KERNEL, layer_cases)} if in_layers else {}
    for name, (start, listed) in kernels.items():
        module.routines += [*start.splitlines(), *_idle(name, listed), "select case (job)", *listed]
        module.routines += ["case default", "x1 = self%unknown_job()", "end select"]
        module.routines += [f"end subroutine {name}"]
    cells = {
        job: call(f"{job}_row", ["s", "t", "p", "p_below", "p_above"], [], results, named=True)
        for job, results in quantities.in_cells(density).items()
    }
    cells["idle"] = "".join(f"\n{line}" for line in _idle("cell_kernel", cells.values()))
    module.routines += _CELL_KERNEL.format_map(cells).splitlines()

    traits = _traits(table)
    constants = ["wp", *re.findall(r"= ([a-z]\w+)(?:,|\))", traits)]
    constants += [] if run_time else ["usual_rho_ref", "usual_specvol_ref"]
    constants += ["nan"] if keys.get("every_point_function") else []
    jobs = ", ".join(f"job_{job}" for job in [*at_points, *in_layers])
    uses = [
        "use eosf_base, only: eos_t",
        f"use eosf_constants, only: {', '.join(constants)}",
        f"use eosf_kernels, only: box_t, traits_t, {jobs}",
    ]
    bindings = [f"procedure :: {', '.join(kernels)}, cell_kernel"]
    if not run_time:
        _add_point_functions(module, table, at_points, in_layers)
        cases = _cases_of_at(table)
        module.routines += _AT.format(cases="\n".join(cases)).splitlines()
        codes = ", ".join(re.findall(r"eos_\w+", " ".join(cases)))
        uses.append(f"use eosf_quantities, only: quantity_t, pressure_unit_t, {codes}")
        bindings.append(f"procedure :: at, {', '.join(f'point_{n}' for n in _EVERY_TABLE)}")
    if "funnel" in keys:
        home, function = keys["funnel"].split(".")
        uses.append(f"use {home}_rows, only: in_its_funnel => {function}")
        bindings.append("procedure, nopass :: funnel")
        module.routines += _FUNNEL.splitlines()
    heading = [
        *([] if run_time else [f"public :: {', '.join(point_functions(table))}"]),
        "! Public, so that no compiler merges them all into `kernel`.",
        f"public :: {', '.join(loops)}",
        "type, extends(eos_t), public :: equation_t",
        *([f"real(wp) :: {', '.join(f'{n} = 0' for n in run_time)}"] if run_time else []),
        "contains",
        *bindings,
        "end type equation_t",
        f"type(traits_t), parameter, public :: traits = {traits}",
    ]
    return module.text(f"eosf_{table.name}", origin, uses, heading)


def _idle(kernel: str, statements: Iterable[str]) -> list[str]:
    """Statements that spare a warning, if the kernel has no use for its pressures."""
    words = set(re.findall(r"\w+", " ".join(statements)))
    idle = [use for name, use in _PRESSURES[kernel].items() if name not in words]
    return [f"associate (unused => [{', '.join(idle)}])", "end associate"] if idle else []


def _cases_of_at(table: Table) -> list[str]:
    """The quantities that an elemental function gives."""
    values = {"rho": "rho(x, y, p)", "sigma": "rho(x, y, p) - 1000"}
    values["specvol"] = "specvol_anomaly(x, y, p, 0.0_wp)"
    if table.keys.get("every_point_function"):
        values |= {name: f"{name}(x, y, p)" for name in ["alpha", "beta", *_INCLUDED]}
    return [line for n, f in values.items() for line in (f"case (eos_{n}%code)", f"at = {f}")]


def _traits(table: Table) -> str:
    box = [
        f"{name} = [{literal(low)}, {literal(high)}]"
        for name, (low, high) in table.keys.get("box", {}).items()
    ]
    named = ("standard_salinity", "cp0", "t68_per_t")
    others = [f"{name} = {table.keys[name]}" for name in named if name in table.keys]
    return f"traits_t({', '.join([f'''box_t({', '.join(box)})''', *others])})"


def _add_point_functions(
    module: Module,
    table: Table,
    jobs: dict[str, quantities.Results],
    in_layers: dict[str, quantities.Results],
) -> None:
    water = ["s", "t", "p"]
    slopes = jobs["slopes"] | {"rho_p": jobs["gradient"]["rho_p"]}
    module.point("rho", water, jobs["rho"])
    module.point("rho_alpha_beta", water, jobs["expansion"])
    module.point("rho_first_derivatives", water, slopes, optional="rho_p")
    for name, job, pivot in (
        ("rho", "rho_excess", node(shapes.PIVOT)),
        ("specvol", "volume_excess", 1 / node(shapes.PIVOT)),
    ):
        anomaly = jobs[job]["excess"] + (pivot - node(f"{name}_ref"))
        module.point(f"{name}_anomaly", [*water, f"{name}_ref"], {f"{name}_anomaly": anomaly})
    if table.keys.get("every_point_function"):
        module.point("alpha", water, jobs["alpha"])
        module.point("beta", water, jobs["beta"])
        module.point("rho_kappa", water, jobs["kappa"])
        module.point("curvature", water, jobs["curvature"])
        between = {"between": in_layers["enthalpy"]["enthalpy"]}
        module.point("between", ["s", "t", "p1", "p2"], between)
        module.routines += ["", 'include "eosf_point_quantities.inc"']
        module.routines += ['include "eosf_point_enthalpy.inc"'] if "cp0" in table.keys else []


def routine_modules(table: Table, origin: str) -> Iterator[tuple[str, str]]:
    """The formulas under [routines]: as elemental functions, and as functions of n points."""
    known = {}
    if "shape" in table.keys:
        density = table.density()
        known["specvol"] = density.bottom / (density.base * density.bottom + density.top)
        known["enthalpy"] = layers.dynamic_enthalpy(density)
    if not (formulas := table.routines(**known)):
        return
    points, rows = Module(), Module()
    for name, formula in formulas.items():
        inputs = [n for n in "stp" if n in formula.names]
        listed = ", ".join(inputs)
        points.point(name, inputs, {name: formula})
        # A function's result may be strided, and so its loop is in a subroutine.
        rows.loop(f"{name}_row", inputs, [], {"x": formula})
        rows.routines += [
            "",
            f"pure function {name}(n, {listed})",
            "integer, intent(in) :: n",
            f"real(wp), intent(in), dimension(n) :: {listed}",
            f"real(wp) :: {name}(n)",
            f"call {name}_row(n, {listed}, {name})",
            f"end function {name}",
        ]
    uses, name = ["use eosf_constants, only: wp"], f"eosf_{table.name}_terms"
    yield name, points.text(name, origin, uses, [f"public :: {', '.join(formulas)}"])
    public = ", ".join(f"{n}, {n}_row" for n in formulas)
    yield f"{name}_rows", rows.text(f"{name}_rows", origin, uses, [f"public :: {public}"])


def table_module(table: Table, origin: str) -> str:
    """The table's rows as they are written, for code that fixes its own order of operations."""
    rows = [[n, *row] for n, part in enumerate(table.keys["parts"].values(), 1) for row in part]
    *integers, values = zip(*rows, strict=True)
    names = ("part", "s_power", "t_power", "p_power")
    statements = [
        f"module eosf_{table.name}_table",
        "use eosf_constants, only: wp",
        "implicit none",
        "private",
        *(
            f"integer, parameter, public :: {name}(*) = {list(column)}"
            for name, column in zip(names, integers, strict=True)
        ),
        f"real(wp), parameter, public :: values(*) = [{', '.join(map(literal, values))}]",
        f"end module eosf_{table.name}_table",
    ]
    return source_file(origin, statements)
