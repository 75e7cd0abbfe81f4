"""How the parts of a table make density, in kg/m3. A table names one of these functions."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from eosf._formulas.expressions import (
    ONE,
    ZERO,
    Node,
    P,
    S,
    T,
    at_temperature,
    derivative,
    node,
    substitute,
)
from eosf._formulas.polynomials import PRESSURE, Polynomial

PIVOT = 1024  # kg/m3, as in eosf_constants.f90: near seawater's density, with an exact inverse
_BAR = PRESSURE / 10


class Density(NamedTuple):
    """Density is base + top/bottom, and also PIVOT + excess/bottom."""

    top: Node
    bottom: Node
    excess: Node
    base: Node = ZERO
    is_hyperbola: bool = False  # top and bottom are linear in pressure
    volume_excess: Node | None = None  # less 1/PIVOT, where it has a shorter form of its own
    is_costly: bool = False  # too long to write out at each point of a quadrature

    def at_pressure(self, p: Fraction) -> "Density":
        """The same whatever the pressure."""
        return self._with(lambda f: substitute(f, "p", node(p)))._replace(is_hyperbola=True)

    def at_temperature(self, t: Node) -> "Density":
        return self._with(lambda f: at_temperature(f, t))._replace(is_costly=True)

    def _with(self, change: Callable[[Node], Node]) -> "Density":
        return Density._make(change(f) if isinstance(f, Node) else f for f in self)


def _quotient(top: Polynomial, bottom: Polynomial) -> Density:
    return Density(node(top), node(bottom), node(top - bottom * PIVOT))


def _sum(parts: dict[str, Polynomial]) -> Polynomial:
    first, *others = parts.values()
    return sum(others, first)


def density_polynomial(**parts: Polynomial) -> Density:
    return Density(node(_sum(parts)), ONE, node(_sum(parts) - PIVOT))


def volume_polynomial(**parts: Polynomial) -> Density:
    return Density(ONE, node(_sum(parts)), node(_sum(parts) * -PIVOT + 1))


def rational(num: Polynomial, den: Polynomial) -> Density:
    return _quotient(num, den)


def rational_sigma(num: Polynomial, den: Polynomial) -> Density:
    """1000 + num/den."""
    return Density(node(num), node(den), node(num + den * (1000 - PIVOT)), node(1000))


def tumlirz(alpha0: Polynomial, p0: Polynomial, lambda0: Polynomial) -> Density:
    """Specific volume is alpha0 + lambda0/(p0 + P), with P in Pa."""
    whole = p0 / 10**4 + PRESSURE, lambda0 / 10**4, alpha0
    top0, energy0, volume0 = (part.constant for part in whole)
    d_top, d_energy, d_volume = (node(part - part.constant) for part in whole)
    top = top0 + d_top
    # The constant terms would cancel to two digits, and so are combined here.
    excess = top0 - PIVOT * (energy0 + volume0 * top0) + (1 - PIVOT * volume0) * d_top
    excess -= PIVOT * (d_energy + d_volume * top)
    lacking = volume0 - Fraction(1, PIVOT)
    volume_excess = d_volume + (energy0 + lacking * top0 + d_energy + lacking * d_top) / top
    bottom = energy0 + d_energy + (volume0 + d_volume) * top
    return Density(top, bottom, excess, is_hyperbola=True, volume_excess=volume_excess)


def _compressed(rho1: Polynomial, top: Node, bottom: Node) -> Density:
    """rho1 stands apart, or it would cancel in the derivative by pressure."""
    return Density(top, bottom, node(rho1 - PIVOT) * bottom + top, node(rho1))


def secant_modulus(rho1: Polynomial, bulk: Polynomial) -> Density:
    """rho1/(1 - P/bulk), with P in bar."""
    return _compressed(rho1, node(rho1) * P, node((bulk - _BAR) * 10))


def secant_less_reference(rho1: Polynomial, bulk: Polynomial, rho0: Node) -> Density:
    """That, less the compression of water of density rho0 and the constant term of bulk."""
    whole, reference = secant_modulus(rho1, bulk), 10 * bulk.constant - P
    top = whole.top * reference - rho0 * P * whole.bottom
    return _compressed(rho1, top, whole.bottom * reference)


def split_modulus(
    rho1: Polynomial, bulk: Polynomial, s00: Fraction, t00: Fraction, per_metre: Fraction
) -> Density:
    modulus = bulk.levels()[0]
    k00 = substitute(substitute(modulus, "s", node(s00)), "t", node(t00))
    weight = _BAR * (PRESSURE * -per_metre + 1)
    return _compressed(rho1, node(rho1) * (1 - modulus / k00) * weight, modulus)


def secant_in_situ(rho1: Polynomial, bulk: Polynomial, theta: Polynomial) -> Density:
    """`secant_modulus` at the temperature whose potential temperature, `theta`, is t.

    That is one Newton step from the root of theta's terms up to the first power.
    """
    whole, slope = node(theta), derivative(node(theta), "t")
    guess = (T - substitute(whole, "t", ZERO)) / substitute(slope, "t", ZERO)
    in_situ = guess - (at_temperature(whole, guess) - T) / at_temperature(slope, guess)
    return secant_modulus(rho1, bulk).at_temperature(in_situ)


def secant_raised(
    rho1: Polynomial, bulk: Polynomial, bulk_error: Polynomial, rate: Polynomial,
    uncompressed: Fraction, a2: Fraction, b2: Fraction, c2: Fraction,
    a3: Fraction, b3: Fraction, c3: Fraction,
) -> Density:  # fmt: skip
    """`secant_modulus` at the temperature that the water would have if raised to the surface.

    That is one Runge-Kutta-Gill step of the lapse `rate` (K/dbar), whose second and third stages
    have the constants a, b and c. `uncompressed` (kg/m3) is a part of rho1 that is not compressed.
    """

    def change(t: Node, p: Node) -> Node:
        return at_temperature(substitute(node(rate), "p", p), t) * -P

    q = at_temperature(node(rate), T) * -P
    t = T + q / 2
    for a, b, c in ((a2, b2, c2), (a3, b3, c3)):
        k = change(t, P / 2)
        t, q = t + a * (k - q), b * k + c * q
    t += (change(t, ZERO) - 2 * q) / 6
    bottom = node((bulk + bulk_error - _BAR) * 10)
    return _compressed(rho1, node(rho1 - uncompressed) * P, bottom).at_temperature(t)


def sound_compressed(rho1: Polynomial, speed: Polynomial) -> Density:
    """rho1 + 1e5*x*(1 - 2*x), where x is P/speed**2, with P in bar and speed in m/s."""
    x = node(_BAR) / (node(speed) * node(speed))
    gain = x * (10**5 - 2 * 10**5 * x)
    return Density(node(rho1) + gain, ONE, node(rho1 - PIVOT) + gain, is_costly=True)


def knudsen(
    a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial,
    densest: Fraction, t1: Fraction, t2: Fraction, divisor: Fraction,
) -> Density:  # fmt: skip
    """1000 + (a*b + c)*d - (t - densest)**2*(t + t1)/(divisor*(t + t2))."""
    fresh = (T - densest) * (T - densest) * (T + t1) / (divisor * (T + t2))
    sigma = (node(a) * node(b) + node(c)) * node(d) - fresh
    return Density(sigma + 1000, ONE, sigma + (1000 - PIVOT))


def quadratic(
    *, rho0: Node, s0: Node, t0: Node, by_s: Node, by_t: Node, by_p: Node,
    by_ss: Node, by_st: Node, by_tt: Node, by_sp: Node, by_tp: Node,
) -> Density:  # fmt: skip
    s, t = S - s0, T - t0
    terms = (
        by_p * P
        + s * (by_s + by_sp * P + by_ss * s + by_st * t)
        + t * (by_t + by_tp * P + by_tt * t)
    )
    return Density(rho0 + terms, ONE, rho0 - PIVOT + terms, is_hyperbola=True)


SHAPES: dict[str, Callable[..., Density]] = {
    "density_polynomial": density_polynomial,
    "volume_polynomial": volume_polynomial,
    "rational": rational,
    "rational_sigma": rational_sigma,
    "tumlirz": tumlirz,
    "secant_modulus": secant_modulus,
    "secant_less_reference": secant_less_reference,
    "split_modulus": split_modulus,
    "secant_in_situ": secant_in_situ,
    "secant_raised": secant_raised,
    "sound_compressed": sound_compressed,
    "knudsen": knudsen,
    "quadratic": quadratic,
}
