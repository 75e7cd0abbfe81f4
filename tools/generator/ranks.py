"""Writes eos_t's array calls: for one pressure or many, and for each rank and precision.

Those of rank 1 in real64 hand chunks to a routine of eosf_quantities or eosf_inverses. The
others hand them rows, so no call copies a whole array.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from generator.printing import source_file


class Call(NamedTuple):
    name: str
    start: str  # of the call that does the work
    outputs: str
    inputs: str = "s t p"
    reference: str = ""  # an optional number, after the outputs
    has_every_rank: bool = False

    @property
    def pressures(self) -> list[str]:
        return [name for name in self.inputs.split() if name[0] == "p"]

    @property
    def has_level(self) -> bool:
        return self.inputs.endswith(" p")


_LAYER = "s t p_top p_bottom"
_CALLS = (
    Call("rho", "run_kernel(self, job_rho", "rho", has_every_rank=True),
    Call("evaluate", "compute(self, quantity", "values", has_every_rank=True),
    Call("rho_alpha_beta", "run_kernel(self, job_expansion", "rho alpha beta", has_every_rank=True),
    Call("rho_pden", "rho_and_pden(self", "rho pden", has_every_rank=True),
    Call("rho_anomaly", "rho_less(self", "anomaly", "s t p", "rho_ref", True),
    Call("specvol_anomaly", "specvol_less(self", "anomaly", "s t p", "specvol_ref", True),
    Call("rho_first_derivatives", "run_kernel(self, job_slopes", "rho_s rho_t"),
    Call("rho_first_derivatives", "rho_gradient(self", "rho_s rho_t rho_p"),
    Call("specvol_first_derivatives", "specvol_gradient(self", "specvol_s specvol_t"),
    Call("specvol_first_derivatives", "specvol_gradient(self", "specvol_s specvol_t specvol_p"),
    Call("rho_second_derivatives", "run_kernel(self, job_curvature", "ss st tt sp tp"),
    Call("enthalpy_diff", "run_layer_kernel(self, job_enthalpy", "values", "s t p_shallow p_deep"),
    Call("layer_rho", "layer_rho_less(self", "mean moment", _LAYER, "rho_ref"),
    Call("layer_specvol", "layer_specvol_less(self", "mean moment", _LAYER, "specvol_ref"),
    Call("t_from_rho", "solve_for_t(self", "t", "rho s p"),
    Call("s_from_rho", "solve_for_s(self", "s", "rho t p"),
)


def files() -> dict[str, str]:
    generics: dict[str, list[str]] = defaultdict(list)
    procedures: list[str] = []
    for call in _CALLS:
        forms = itertools.product((1, 2, 3) if call.has_every_rank else (1,), ("wp", "real32"))
        for (rank, kind), is_level in itertools.product(forms, (False, True)[: 1 + call.has_level]):
            name = f"{call.name}_{len(generics[call.name]) + 1}"
            generics[call.name].append(name)
            procedures += ["", *_procedure(call, name, rank, kind, is_level)]
    bindings = []
    for generic, names in generics.items():
        listed = ", ".join(names)
        bindings += [
            f"generic :: {generic} => {listed}",
            f"procedure, private, non_overridable :: {listed}",
        ]
    origin = "tools/generator/ranks.py"
    return {
        "eosf_array_bindings.inc": source_file(origin, bindings),
        "eosf_array_calls.inc": source_file(origin, procedures),
    }


def _procedure(call: Call, name: str, rank: int, kind: str, is_level: bool) -> Iterator[str]:
    inputs, outputs, reference = call.inputs.split(), call.outputs.split(), call.reference.split()
    arrays, level = (inputs[:-1], ["p"]) if is_level else (inputs, [])
    quantity = ["quantity"] if "quantity" in call.start else []
    dimension = f"dimension({', '.join(':' * rank)})"
    prefix = "pure recursive" if (rank, kind) == (1, "wp") else "pure"
    dummies = ", ".join(["self", *quantity, *inputs, *outputs, *reference, "p_unit"])
    number = "real(wp)" if kind == "wp" else "class(*)"  # of either precision
    yield f"{prefix} subroutine {name}({dummies})"
    yield "class(eos_t), intent(in) :: self"
    yield from (f"type(quantity_t), intent(in) :: {n}" for n in quantity)
    yield f"real({kind}), intent(in), {dimension} :: {', '.join(arrays)}"
    yield from (f"{number}, intent(in) :: {n}" for n in level)
    yield f"real({kind}), intent(out), {dimension} :: {', '.join(outputs)}"
    yield from (f"{number}, intent(in), optional :: {n}" for n in reference)
    yield "type(pressure_unit_t), intent(in), optional :: p_unit"
    if (rank, kind) == (1, "real32"):
        yield f"real(wp) :: w(chunk, {len(arrays)}), x(chunk, {len(outputs)})"
        yield from ("real(wp), allocatable :: wide  ! absent until it is set" for _ in reference)
    elif rank == 1 and not is_level:
        yield f"real(wp) :: dbar(chunk, {len(call.pressures)})"
    yield f"integer(int64) :: n, i{', j' if rank == 1 else ''}"
    first, *others = (f"size({n}, {rank}, int64)" for n in [*arrays, *outputs])
    yield f"n = {first}"
    yield f"if ({' .or. '.join(f'{other} /= n' for other in others)}) then"
    yield from (f"call spoil({n})" for n in outputs)

    def generic(given: list[str], results: list[str], *options: str) -> str:
        return f"call self%{call.name}({', '.join([*quantity, *given, *results, *options])})"

    each_chunk = ("do i = 1, n, chunk", "j = min(i + chunk - 1, n)")
    parts = [f"{n}(i:j)" for n in arrays], [f"{n}(i:j)" for n in outputs]
    if rank > 1:
        part = f"({':, ' * (rank - 1)}i)"
        yield from ("else", "do i = 1, n")
        given = [n + part for n in arrays] + level
        yield generic(given, [n + part for n in outputs], *reference, "p_unit")
    elif kind == "wp":
        yield "else if (present(p_unit)) then"
        if is_level:
            yield generic([*arrays, "p*p_unit%dbar"], outputs, *reference)
        else:
            scaled = {n: f"dbar(:j - i + 1, {k + 1})" for k, n in enumerate(call.pressures)}
            yield from each_chunk
            yield from (f"call to_dbar({n}(i:j), p_unit, {row})" for n, row in scaled.items())
            yield generic([scaled.get(n, f"{n}(i:j)") for n in arrays], parts[1], *reference)
            yield "end do"
        counts = ["int(n)", "1" if is_level else "int(n)"][: 1 + call.has_level]
        given = [call.start, *counts, *arrays, *(f"[{n}]" for n in level), *outputs, *reference]
        if call.start.startswith("run_kernel") and "curvature" not in call.start:
            direct = ", ".join(given).replace("run_kernel(self, ", "self%kernel(")
            yield from ("else if (n <= chunk .and. .not. self%is_limited) then", f"call {direct})")
        yield from ("else if (n <= chunk) then", f"call {', '.join(given)})", "else", *each_chunk)
        yield generic(parts[0] + level, parts[1], *reference)
    else:
        doubles = [f"x(:j - i + 1, {k + 1})" for k in range(len(outputs))]
        yield from ("else", *(f"if (present({n})) wide = widened({n})" for n in reference))
        yield from each_chunk
        given = [f"w(:j - i + 1, {k + 1})" for k in range(len(arrays))]
        yield from (f"call widen({n}, {w})" for n, w in zip(parts[0], given, strict=True))
        given += [f"widened({n})" for n in level]
        yield generic(given, doubles, *("wide" for _ in reference), "p_unit")
        yield from (f"call narrow({x}, {n})" for n, x in zip(parts[1], doubles, strict=True))
    yield from ("end do", "end if", f"end subroutine {name}")
