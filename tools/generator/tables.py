"""Reads a table: a TOML file whose keys docs/contributing.md describes."""

import math
import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any

from mpmath import mp

from generator.expressions import Node, derivative, exact, exact_root, node, substitute
from generator.polynomials import PRESSURE, SALINITY, TEMPERATURE, Polynomial

_TYPICAL_SALINITY = 35
_NUMBER = re.compile(r"\b\d+\.?\d*(?:e-?\d+)?j?")


@dataclass(frozen=True)
class Table:
    path: Path
    keys: dict[str, Any]
    parts: dict[str, Polynomial]

    @property
    def name(self) -> str:
        return self.path.stem

    def routines(self, **quantities: Node) -> dict[str, Node]:
        """The formulas under [routines], which may use the parts and `quantities`."""
        scope = self.parts | quantities | {"t": TEMPERATURE, "p": PRESSURE, "d": _d, "at": _at}
        scope["integral"] = Polynomial.integral
        if "s_shift" not in self.keys.get("scaling", {}):
            scope["s"] = SALINITY
        return {n: node(_evaluate(f, scope)) for n, f in self.keys.get("routines", {}).items()}


def read(path: Path) -> Table:
    keys = _load(path)
    scaling = {n: _evaluate(v, {}) for n, v in keys.get("scaling", {}).items()}
    parts = {
        name: _load(path.with_stem(rows))["parts"][name] if isinstance(rows, str) else rows
        for name, rows in keys.get("parts", {}).items()
    }
    parts |= {name: list(_expanded(**series)) for name, series in keys.get("series", {}).items()}
    return Table(path, keys, {name: _scaled(rows, **scaling) for name, rows in parts.items()})


def _load(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text("utf-8"), parse_float=Fraction)


def _evaluate(formula: Any, scope: dict[str, Any]) -> Any:
    """Numbers in a formula are exact."""
    if not isinstance(formula, str):
        return Fraction(formula)
    text = _NUMBER.sub(r'exact("\g<0>")', formula)
    return eval(text, {"__builtins__": {}, "exact": exact} | scope)


def _expanded(
    degree: int, formula: str, terms: list[dict[str, Any]], where: dict[str, str]
) -> Iterator[tuple[int, int, int, Fraction]]:
    """The rows of Taylor's series in t for the real part of each term."""

    def value(term: dict[str, Any], t: Any) -> Any:
        scope = {"__builtins__": {}, "exact": mp.mpmathify, "log": mp.log, "t": t}
        for name, text in (where | term | {"value": formula}).items():
            scope[name] = eval(_NUMBER.sub(r'exact("\g<0>")', str(text)), scope)
        return mp.re(scope["value"])

    for term in terms:
        with mp.workdps(60):
            found = [str(c) for c in mp.taylor(partial(value, term), 0, degree, chop=False)]
        yield from ((0, power, term["p"], Fraction(c)) for power, c in enumerate(found))


def _scaled(rows: list[Any], s_shift: Any = 0, s: Any = 1, t: Any = 1, p: Any = 1) -> Polynomial:
    """Fold the scales into the coefficients."""
    root = exact_root(Fraction(s))
    plain = Polynomial(shift=Fraction(s_shift)).of(
        ((i, j, k), value * s ** (i // 2) * root ** (i % 2) * t**j * p**k)
        for i, j, k, value in rows
    )
    if s_shift <= 0:
        return plain
    # The terms of Roquet's fits cancel to three digits. About the root's usual value they do not.
    centre = Fraction(round(4 * math.sqrt(_TYPICAL_SALINITY + s_shift)), 4)
    return Polynomial(shift=plain.shift, centre=centre).of(
        ((n, j, k), value * math.comb(i, n) * centre ** (i - n))
        for (i, j, k), value in plain.terms
        for n in range(i + 1)
    )


def _simplest(f: Node) -> Any:
    """Arithmetic on a polynomial stays exact."""
    return f if f.op not in ("polynomial", "number") else f.value


def _d(f: Any, by: str) -> Any:
    return _simplest(derivative(node(f), by))


def _at(f: Any, **values: Fraction) -> Any:
    for name, value in values.items():
        f = substitute(node(f), name, node(value))
    return _simplest(f)
