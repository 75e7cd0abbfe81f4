"""Polynomials in salinity, temperature and pressure, with exact coefficients."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from eosf._formulas.expressions import (
    ONE,
    ZERO,
    Node,
    P,
    S,
    T,
    derivative,
    exact,
    node,
    rebuild,
    sqrt,
)
from eosf._formulas.expressions import substitute as substitute_in

Term = tuple[tuple[int, int, int], Fraction]


@dataclass(frozen=True)
class Polynomial:
    """The sum of value * x**i * t**j * p**k, where x is sqrt(s + shift) - centre."""

    terms: tuple[Term, ...] = ()
    shift: Fraction = Fraction(0)
    centre: Fraction = Fraction(0)

    def of(self, terms: Iterable[Term]) -> Polynomial:
        """A polynomial in the same variables."""
        total: dict[tuple[int, int, int], Fraction] = defaultdict(Fraction)
        for powers, value in terms:
            total[powers] += value
        return replace(self, terms=tuple(sorted(term for term in total.items() if term[1])))

    @functools.cached_property
    def names(self) -> frozenset[str]:
        return frozenset(
            name for powers, _ in self.terms for name, n in zip("stp", powers, strict=True) if n
        )

    @property
    def constant(self) -> Fraction:
        return dict(self.terms).get((0, 0, 0), Fraction(0))

    def _terms_of(self, other: Any) -> tuple[Term, ...]:
        return other.terms if isinstance(other, Polynomial) else (((0, 0, 0), exact(other)),)

    def _with_root_of(self, other: Any) -> Polynomial:
        """Whichever of the two says what x is in their sum or product."""
        if not isinstance(other, Polynomial) or "s" not in other.names:
            return self
        if "s" in self.names and (self.shift, self.centre) != (other.shift, other.centre):
            raise ValueError("polynomials with different shifts of salinity cannot be joined")
        return other

    def __add__(self, other: Any) -> Polynomial:
        return self._with_root_of(other).of(self.terms + self._terms_of(other))

    def __mul__(self, other: Any) -> Polynomial:
        return self._with_root_of(other).of(
            ((a[0] + b[0], a[1] + b[1], a[2] + b[2]), u * v)
            for a, u in self.terms
            for b, v in self._terms_of(other)
        )

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Polynomial:
        return self * -1

    def __sub__(self, other: Any) -> Polynomial:
        negated: Polynomial = self + -other
        return negated

    def __truediv__(self, other: Any) -> Any:
        return node(self) / other if isinstance(other, Polynomial) else self * (1 / exact(other))

    @property
    def _x(self) -> Node:
        return sqrt(S + self.shift) - self.centre

    def derivative(self, by: str) -> Polynomial | Node:
        if by == "t":
            return self.of(((i, j - 1, k), j * v) for (i, j, k), v in self.terms)
        if by == "p":
            return self.by_pressure()
        if self.centre:
            by_x = self.of(((i - 1, j, k), i * v) for (i, j, k), v in self.terms)
            return node(by_x) * derivative(self._x, "s")
        return self.of(((i - 2, j, k), i * v / 2) for (i, j, k), v in self.terms)

    def by_pressure(self) -> Polynomial:
        return self.of(((i, j, k - 1), k * v) for (i, j, k), v in self.terms)

    def integral(self) -> Polynomial:
        """By pressure, from the surface."""
        return self.of(((i, j, k + 1), v / (k + 1)) for (i, j, k), v in self.terms)

    def levels(self) -> dict[int, Node]:
        """What multiplies each power of pressure."""
        return {
            power: node(self.of(((i, j, 0), v) for (i, j, k), v in self.terms if k == power))
            for power in sorted({k for (_, _, k), _ in self.terms})
        }

    def substitute(self, name: str, value: Node) -> Polynomial | Node:
        """Any variable may become a number; pressure may also become an expression."""
        if value.op != "number":
            if name != "p":
                raise ValueError(f"in a polynomial, {name} can become only a number")
            return horner(self.levels(), {1: value})
        axis = "stp".index(name)
        base = substitute_in(self._x, "s", value).value if name == "s" else value.value
        return self.of(
            ((i * (axis != 0), j * (axis != 1), k * (axis != 2)), v * base ** (i, j, k)[axis])
            for (i, j, k), v in self.terms
        )

    def written_out(self, by_s: int = 0, by_t: int = 0) -> Node:
        """Pressure is innermost, so one pressure folds the terms once for a whole row.

        Derivatives are taken of Horner's rule, and so reuse its partial sums.
        """
        nested: Any = defaultdict(lambda: defaultdict(dict))
        for (i, j, k), value in self.terms:
            nested[i][j][k] = node(value)
        rows = {
            i: horner({j: horner(terms, {1: P}) for j, terms in row.items()}, {1: T})
            for i, row in nested.items()
        }
        rows = {i: derivative(row, "t" * by_t) for i, row in rows.items()}
        if self.centre:
            # The chain rule comes last, so that it costs one product.
            by_x = horner(rows, {1: node("x")})
            for _ in range(by_s):
                by_x = derivative(by_x, "x") * derivative(self._x, "s") + derivative(by_x, "s")
            return substitute_in(by_x, "x", self._x)
        for _ in range(by_s):
            rows = {i - 2: row * Fraction(i, 2) for i, row in rows.items()}
        rows = {i: row for i, row in rows.items() if row is not ZERO}
        return horner(rows, {1: self._x, 2: S + self.shift})


@dataclass(frozen=True)
class Shared:
    """A polynomial, or a derivative of it that is cheap beside it rather than alone."""

    whole: Polynomial
    by_s: int = 0
    by_t: int = 0

    @functools.cached_property
    def names(self) -> frozenset[str]:
        return self.written_out().names

    @property
    def constant(self) -> Fraction:
        return Fraction(self.written_out().value)

    def derivative(self, by: str) -> Shared:
        if by == "p":
            return replace(self, whole=self.whole.by_pressure())
        return replace(self, by_s=self.by_s + (by == "s"), by_t=self.by_t + (by == "t"))

    def written_out(self) -> Node:
        return self.whole.written_out(self.by_s, self.by_t)


@functools.cache
def shared(f: Node) -> Node:
    """`f`, for use beside its derivatives.

    Without optimisation partial sums pass through memory, which only a long table repays.
    """
    if f.op == "polynomial" and len(f.value.terms) > 60:
        return node(Shared(f.value))
    return rebuild(f.op, *map(shared, f.operands)) if f.operands else f


@functools.cache
def by_levels(f: Node) -> Node:
    """`f` with pressure outermost, for one water at several pressures."""
    if f.op != "polynomial":
        return rebuild(f.op, *map(by_levels, f.operands)) if f.operands else f
    levels = f.value.levels().items()
    return horner({k: node(Shared(x.value)) if x.names else x for k, x in levels}, {1: P})


@functools.cache
def root_first(f: Node) -> Node:
    """`f` with temperature outermost in Roquet's fits, for a loop that is not unrolled.

    Their six steps in the root would otherwise all wait for it, with nothing else left to do.
    """
    if f.op != "polynomial":
        return rebuild(f.op, *map(root_first, f.operands)) if f.operands else f
    is_whole = isinstance(f.value, Shared) and f.value == Shared(f.value.whole)
    whole = f.value.whole if is_whole else f.value
    if not (isinstance(whole, Polynomial) and whole.centre):
        return f
    by_t = {
        n: node(whole.of(((i, 0, k), v) for (i, j, k), v in whole.terms if j == n))
        for n in range(max(j for (_, j, _), _ in whole.terms) + 2)
    }
    pairs = {n // 2: by_t[n] + T * by_t[n + 1] for n in range(0, len(by_t) - 1, 2)}
    return horner(pairs, {1: T * T})


def horner(coefficients: Mapping[int, Node], powers: Mapping[int, Node]) -> Node:
    """`powers` holds the variable, and its square if that is at hand."""

    def power(n: int) -> Node:
        if n <= 0:
            return ONE / power(-n) if n else ONE
        step = 2 if n > 2 else 1
        return powers[n] if n in powers else power(n - step) * power(step)

    total, previous = ZERO, max(coefficients, default=0)
    for n in sorted(coefficients, reverse=True):
        total, previous = coefficients[n] + power(previous - n) * total, n
    return power(previous) * total


SALINITY = Polynomial((((2, 0, 0), Fraction(1)),))
TEMPERATURE = Polynomial((((0, 1, 0), Fraction(1)),))
PRESSURE = Polynomial((((0, 0, 1), Fraction(1)),))
