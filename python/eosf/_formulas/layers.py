"""Derives from a density what the jobs of `layer_kernel` in eosf_kernels.f90 ask for."""

import math
from decimal import Decimal, localcontext
from fractions import Fraction

from eosf._formulas.expressions import ONE, ZERO, Node, P, derivative, node, ratio, substitute
from eosf._formulas.polynomials import horner
from eosf._formulas.quantities import PA_PER_DBAR, Results
from eosf._formulas.shapes import PIVOT, Density

P1, P2 = node("p1"), node("p2")
_MIDDLE, _HALF = (P1 + P2) / 2, (P2 - P1) / 2


def in_layers(density: Density) -> dict[str, Results]:
    """The jobs that integrate from p1 to p2."""
    whole_top = density.base * density.bottom + density.top
    rho = _averages(density, density.excess, density.bottom)
    volume = _averages(density, density.excess / -PIVOT, whole_top)
    mean = _mean_of_polynomial(density.bottom) if density.top is ONE else volume["mean"] + 1 / PIVOT
    return {
        "rho_layer": rho,
        "volume_layer": volume,
        "enthalpy": {"enthalpy": mean * (P2 - P1) * PA_PER_DBAR},
    }


def dynamic_enthalpy(density: Density) -> Node:
    if density.top is ONE:
        return node(density.bottom.value.integral() * PA_PER_DBAR)
    whole = in_layers(density)["enthalpy"]["enthalpy"]
    return substitute(substitute(whole, "p1", ZERO), "p2", P)


def _mean_of_polynomial(f: Node) -> Node:
    """The integral's divided difference, by Horner's rule twice."""
    levels = f.value.integral().levels()
    partial = mean = ZERO
    for power in range(max(levels), 0, -1):
        partial = levels.get(power, ZERO) + P1 * partial
        mean = partial + P2 * mean
    return mean


def _averages(density: Density, dividend: Node, divisor: Node) -> Results:
    """The means of the quotient f and of (1 - x)*f, as x goes from -1 at p1 to 1 at p2."""
    f = dividend / divisor
    if density.is_hyperbola:
        # f is a constant plus a multiple of 1/(1 + e*x), whose mean is atanh(e)/e. Seven terms of
        # that series reach round-off up to e = 0.12, and a layer of 10000 dbar has e below 0.08.
        middle = substitute(ratio(dividend, divisor), "p", _MIDDLE)
        e = _HALF * substitute(ratio(derivative(divisor, "p"), divisor), "p", _MIDDLE)
        series = horner({n: node(Fraction(1, 2 * n + 3)) for n in range(7)}, {1: e * e})
        tilt = substitute(derivative(f, "p"), "p", _MIDDLE) * _HALF * series
        return {"mean": middle - tilt * e, "moment": middle - tilt * e - tilt}
    # Four Gauss points are exact for the polynomials. Twelve reach round-off over 10000 dbar.
    is_polynomial = divisor is ONE and not density.is_costly
    mean = tilt = ZERO
    for x, weight in _gauss_points(4 if is_polynomial else 12):
        above, below = (substitute(f, "p", _MIDDLE + _HALF * side) for side in (-x, x))
        mean += (above + below) * (weight / 2)
        tilt += (below - above) * (weight * x / 2)
    return {"mean": mean, "moment": mean - tilt}


def _gauss_points(count: int) -> list[tuple[Fraction, Fraction]]:
    """The positive half, lightest first."""
    points = []
    with localcontext(prec=45):
        for index in range(count // 2):
            # Newton's steps to a root of Legendre's polynomial, from Tricomi's guess.
            x = Decimal(math.cos(math.pi * (index + 0.75) / (count + 0.5)))
            for _ in range(8):
                lower, value = Decimal(1), x
                for n in range(2, count + 1):
                    lower, value = value, ((2 * n - 1) * x * value - (n - 1) * lower) / n
                slope = count * (x * value - lower) / (x * x - 1)
                x -= value / slope
            points.append((Fraction(x), Fraction(2 / ((1 - x * x) * slope**2))))
    return points
