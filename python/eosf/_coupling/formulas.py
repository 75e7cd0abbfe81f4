"""An equation's quantities as a model asks for them: in its pressure unit, with its floors."""

import functools
from fractions import Fraction
from typing import Literal, NamedTuple

from eosf._coupling.adapters import EXACT
from eosf._coupling.choice import Choice
from eosf._export.equations import density_of
from eosf._formulas.expressions import (
    ZERO,
    Node,
    P,
    S,
    T,
    call,
    holds,
    node,
    rebuild,
    sqrt,
    substitute,
)
from eosf._formulas.named import CURVATURES, anomalies, formulas_of
from eosf._formulas.polynomials import Polynomial
from eosf._formulas.shapes import PIVOT, Density
from eosf._formulas.statements import written_out

PA = Fraction(1, 10**4)  # in dbar
_PRACTICAL_PER_REFERENCE = Fraction(35) / Fraction("35.16504")
_LEAST_ROOT = Fraction(1, 10**4)  # of salinity, where second derivatives divide by it; MOM6's


class Intake(NamedTuple):
    """How a model's numbers enter a formula.

    Where that takes the root of salinity, `floor` says what is held at 0: salinity throughout,
    or the root alone. The root of a shifted salinity is that of its magnitude, as in NEMO.
    """

    dbar_per_unit: Fraction = Fraction(1)
    floor: Literal["salinity", "root"] = "salinity"


def density_for(choice: Choice) -> Density:
    """In a model whose salinity is Absolute wherever its temperature is Conservative."""
    is_mixed = choice.is_conservative and not choice.is_absolute
    return density_of(choice.name, _PRACTICAL_PER_REFERENCE if is_mixed else Fraction(1))


def formulas_for(equation: Choice | str) -> dict[str, Node]:
    """Of the equation chosen, or of one of the model's own."""
    if isinstance(equation, str):
        return formulas_of(density_of(equation))
    return _exact() if equation.name == EXACT else formulas_of(density_for(equation))


def _exact() -> dict[str, Node]:
    """Calls to eosf_exact.F90, which has its own floor."""
    names = ("rho", "volume_excess", "rho_s", "rho_t", "rho_p", *CURVATURES)
    f = {name: call(f"exact_{name}", S, T, P) for name in names}
    rho, excess = f["rho"], f["volume_excess"]
    return {
        **f,
        **anomalies(-PIVOT * excess / (excess + 1 / node(PIVOT)), excess),
        "specvol": 1 / rho,
        "specvol_s": -f["rho_s"] / (rho * rho),
        "specvol_t": -f["rho_t"] / (rho * rho),
        "rho_beside_slopes": rho,
        "rho_beside_pden": rho,
        "pden": substitute(rho, "p", ZERO),
    }


def taken_in(formulas: dict[str, Node], intake: Intake) -> dict[str, Node]:
    """Written out. A salinity named `s_given` escapes the floor."""
    written = {name: written_out(_with_poles_apart(f)) for name, f in formulas.items()}
    has_root = any(holds(f, sqrt(S)) for f in written.values())
    salinity = call("max", S, 0) if has_root and intake.floor == "salinity" else S

    @functools.cache
    def taken(f: Node) -> Node:
        if f.op == "name":
            return {"s": salinity, "s_given": S, "p": P * intake.dbar_per_unit}.get(f.value, f)
        if f.op == "sqrt":
            (square,) = f.operands
            return sqrt(call("max", S, 0) if square is S else call("abs", taken(square)))
        operands = [taken(operand) for operand in f.operands]
        if f.op == "/" and f.operands[1] is sqrt(S):
            operands[1] = call("max", operands[1], _LEAST_ROOT)
        return rebuild(f.op, *operands, value=f.value) if operands else f

    return {name: taken(f) for name, f in written.items()}


@functools.cache
def _with_poles_apart(f: Node) -> Node:
    """So that a floor on the root changes only the terms that divide by it."""
    if isinstance(f.value, Polynomial):
        poles = f.value.of(term for term in f.value.terms if term[0][0] < 0)
        return node(f.value - poles) + node(poles)
    return rebuild(f.op, *map(_with_poles_apart, f.operands), value=f.value) if f.operands else f
