"""The functions that an equation offers outside Fortran, as written-out expressions.

Beside arithmetic and sqrt they call `at_least` and `at_most`, which keep NaN. The form for
automatic differentiation also calls `root` and `unless_fresh`; see _frameworks/libraries.py.
"""

import functools
import math
import threading
from typing import NamedTuple

from eosf._formulas import layers, quantities
from eosf._formulas.expressions import ONE, ZERO, Node, S, T, call, holds, make, node, rebuild, sqrt
from eosf._formulas.expressions import substitute as put
from eosf._formulas.installed import Equation, constant, density_in, has_table, table_of
from eosf._formulas.named import CURVATURES, anomalies, formulas_of
from eosf._formulas.polynomials import root_first
from eosf._formulas.quantities import PA_PER_DBAR, Results
from eosf._formulas.statements import written_out

_WITHOUT_SLOPES = ("rho", "specvol", "rho_anomaly", "specvol_anomaly", "dynamic_enthalpy")
_NEWTON_STEPS = 2  # as in eosf_temperatures.inc
_WRITING = threading.Lock()  # two threads could make two objects of one expression


class Signature(NamedTuple):
    about: str
    inputs: tuple[str, ...] = ("s", "t", "p")
    outputs: tuple[str, ...] = ()  # if there are several


QUANTITIES = {
    "rho": Signature("Density, in kg/m3."),
    "specvol": Signature("Specific volume, in m3/kg."),
    "rho_anomaly": Signature(
        "Density less rho_ref, in kg/m3, formed without cancellation.", ("s", "t", "p", "rho_ref")
    ),
    "specvol_anomaly": Signature(
        "Specific volume less specvol_ref, in m3/kg, formed without cancellation.",
        ("s", "t", "p", "specvol_ref"),
    ),
    "alpha": Signature("Thermal expansion coefficient, in 1/K."),
    "beta": Signature("Haline contraction coefficient, per unit of salinity."),
    "rho_alpha_beta": Signature("Density, alpha and beta.", outputs=("rho", "alpha", "beta")),
    "rho_first_derivatives": Signature(
        "Derivatives of density per unit of salinity, per K and per Pa.",
        outputs=("rho_s", "rho_t", "rho_p"),
    ),
    "rho_second_derivatives": Signature(
        "Second derivatives of density; those by pressure are per Pa.", outputs=CURVATURES
    ),
    "sound_speed": Signature("Speed of sound, in m/s."),
    "dynamic_enthalpy": Signature("The integral of dP/rho from the surface, in J/kg."),
}
CONVERSIONS = {
    "ct_from_pt": Signature("Conservative from potential temperature, in degC.", ("sa", "pt")),
    "pt_from_ct": Signature("Potential from Conservative Temperature, in degC.", ("sa", "ct")),
}
SIGNATURES = QUANTITIES | CONVERSIONS


def why_not(eos: Equation | None, name: str) -> str:
    """Empty if it has that function. None stands for `eosf.teos10`, which has the conversions."""
    if eos is None:
        return "" if name in CONVERSIONS else f"{name} belongs to an equation, such as eosf.teos75"
    who = eos.model or eos.name
    if name in CONVERSIONS:
        if (eos.salinity, eos.temperature) == ("absolute", "conservative"):
            return ""
        return (
            f"{who} takes {eos.salinity} salinity and {eos.temperature} temperature, so it has "
            f"no {name}; TEOS-10's is in eosf.teos10.formulas and eosf.teos10.numba"
        )
    if eos._profiles:
        return f"{who} differs by level, so it is not one formula; in Python, choose at_level(k)"
    if not (has_table(eos) or eos.parameters):
        advice = "; teos75 is the usual fit to it" * (eos.name == "teos10_exact")
        return f"{who} is a Fortran procedure, and not one formula from a table{advice}"
    if name == "sound_speed" and not eos.is_in_situ:
        return f"{who} has no sound speed: its density lacks the compressibility of water"
    return ""


def offered(eos: Equation | None) -> list[str]:
    return [name for name in SIGNATURES if not why_not(eos, name)]


def results_of(eos: Equation | None, name: str, differentiable: bool = False) -> Results:
    """With the equation's parameters and clamps. Each result involves every input."""
    if reason := why_not(eos, name):
        raise ValueError(reason)
    with _WRITING:
        return _results(eos, name, differentiable)


def _results(eos: Equation | None, name: str, differentiable: bool) -> Results:
    inputs, outputs = SIGNATURES[name].inputs, SIGNATURES[name].outputs or (name,)
    given = {"s": node(inputs[0]), "t": node(inputs[1])}
    if eos is None or name in CONVERSIONS:
        found = {name: _conversions()[name]}
    else:
        arranged = root_first if name in _WITHOUT_SLOPES else lambda f: f
        found = {output: written_out(arranged(_quantities(eos)[output])) for output in outputs}
        given = {"s": _clamped(S, eos.s_limits), "t": _clamped(T, eos.t_limits)}
        if eos._kernel == "mdjwf03_mitgcm":
            given["s"] = call("at_least", given["s"], 0)
            found = {output: _with_free_numerator(output, f) for output, f in found.items()}
            given["deficit"] = _clamped(S, eos.s_limits) - given["s"]
    results: Results = {}
    for output, f in found.items():
        if differentiable and holds(f, ONE / sqrt(S)):
            f = call("unless_fresh", S, f)
        f = _involving(_given(f, (*given.items(),), differentiable), inputs)
        while f in results.values():  # or two results would be one array
            f = make("+", f, ZERO)
        results[output] = f
    return results


@functools.lru_cache(maxsize=64)
def _quantities(eos: Equation) -> Results:
    density = density_in(eos)
    jobs, found = quantities.at_points(density), formulas_of(density)
    if density.top is not ONE:
        # A quotient's excess has coefficients of its own, which single precision needs.
        found |= anomalies(jobs["rho_excess"]["excess"], jobs["volume_excess"]["excess"])
    kappa = jobs["kappa"]["kappa"]
    if eos.temperature == "in_situ":  # compression warms the water
        t68_per_t = constant(table_of(eos._kernel).keys["t68_per_t"])
        rate = put(written_out(table_of("bryden73").routine("rate_per_dbar")), "t", T * t68_per_t)
        kappa -= found["alpha"] * rate / (t68_per_t * PA_PER_DBAR)
    if eos.is_in_situ:
        found["sound_speed"] = sqrt(1 / (found["rho"] * kappa))  # XLA's 1/sqrt is slow
    found["dynamic_enthalpy"] = layers.dynamic_enthalpy(density)
    return found


@functools.cache
def _conversions() -> Results:
    gibbs, cp0 = table_of("gibbs"), constant("teos10_cp0")
    enthalpy, slope = (written_out(gibbs.routine(f"potential_enthalpy{n}")) for n in ("", "_by_t"))
    guess = written_out(table_of("pt_guess").routine("guess_pt_from_ct"))
    pt = put(guess, "s", S * (constant("standard_sp") / constant("standard_sa")))
    for _ in range(_NEWTON_STEPS):
        pt -= (put(enthalpy, "t", pt) - cp0 * T) / put(slope, "t", pt)
    return {"ct_from_pt": enthalpy / cp0, "pt_from_ct": pt}


def _with_free_numerator(output: str, f: Node) -> Node:
    """As in eosf_mdjwf03_mitgcm.f90. `deficit` is salinity where that is negative, and else 0."""
    numerator = table_of("mdjwf03").routine("numerator")
    fresh = put(numerator, "s", ZERO)
    gain = put(written_out(node(numerator.value - fresh.value)), "s", node("deficit"))
    gain /= written_out(fresh)
    if output == "rho_anomaly":
        return f + (f + "rho_ref") * gain
    if output == "specvol_anomaly":
        return f - (f + "specvol_ref") * gain / (1 + gain)
    factors = {"rho": 1 + gain, "specvol": 1 / (1 + gain), "sound_speed": sqrt(1 / (1 + gain))}
    return f * factors.get(output, ONE)


def _clamped(x: Node, limits: tuple[float, float]) -> Node:
    for function, limit in zip(("at_least", "at_most"), limits, strict=True):
        x = call(function, x, limit) if math.isfinite(limit) else x
    return x


@functools.cache
def _given(f: Node, given: tuple[tuple[str, Node], ...], differentiable: bool) -> Node:
    """Replaces several names at once."""
    if not f.operands:
        return dict(given).get(f.value, f) if f.op == "name" else f
    operands = [_given(operand, given, differentiable) for operand in f.operands]
    if differentiable and f is sqrt(S):
        return call("root", *operands)
    return rebuild(f.op, *operands, value=f.value)


def _involving(f: Node, inputs: tuple[str, ...]) -> Node:
    """So that it has every input's shape, NaNs and a gradient by it, as a constant would not."""
    for name in inputs:
        if name not in f.names:
            f = make("+", f, make("*", ZERO, node(name)))
    return f
