"""Reads a table: a TOML file whose keys docs/contributing.md describes."""

import math
import re
import tomllib
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import Any

from eosf._formulas import shapes
from eosf._formulas.expressions import Node, derivative, exact, exact_root, node, substitute
from eosf._formulas.polynomials import PRESSURE, SALINITY, TEMPERATURE, Polynomial

_TYPICAL_SALINITY = 35
NUMBER = re.compile(r"\b\d+\.?\d*(?:e-?\d+)?j?")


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

    def scaled(self, rows: list[Any], per_s: Fraction = Fraction(1)) -> Polynomial:
        scaling = {n: _evaluate(v, {}) for n, v in self.keys.get("scaling", {}).items()}
        scaling |= {"s": scaling.get("s", 1) * per_s, "s_shift": scaling.get("s_shift", 0) / per_s}
        return _scaled(rows, **scaling)

    def density(self, **values: float) -> shapes.Density:
        """What the table leaves to run time stays a name, unless it is among `values`."""
        run_time = {name: node(values.get(name, name)) for name in self.keys.get("run_time", ())}
        shape = getattr(shapes, self.keys["shape"])
        density: shapes.Density = shape(**self.parts, **self.keys.get("constants", {}), **run_time)
        return density


def read(path: Path, per_s: Fraction = Fraction(1)) -> Table:
    """The table's own salinity is `per_s` times that of the polynomials returned."""
    table = Table(path, _load(path), {})
    parts = {
        name: _load(path.with_stem(rows))["parts"][name] if isinstance(rows, str) else rows
        for name, rows in table.keys.get("parts", {}).items()
    }
    return replace(table, parts={name: table.scaled(rows, per_s) for name, rows in parts.items()})


def _load(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text("utf-8"), parse_float=Fraction)


def _evaluate(formula: Any, scope: dict[str, Any]) -> Any:
    """Numbers in a formula are exact."""
    if not isinstance(formula, str):
        return Fraction(formula)
    text = NUMBER.sub(r'exact("\g<0>")', formula)
    return eval(text, {"__builtins__": {}, "exact": exact} | scope)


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
