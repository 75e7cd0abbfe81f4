"""Reads a table: a TOML file whose keys docs/contributing.md describes."""

import contextlib
import math
import re
import tomllib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import Any

from eosf._formulas import keys, shapes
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
        return {name: self.routine(name, **quantities) for name in self.keys.get("routines", {})}

    def routine(self, name: str, **quantities: Node) -> Node:
        """A formula under [routines], which may use the parts and `quantities`."""
        scope = self.parts | quantities | {"t": TEMPERATURE, "p": PRESSURE, "d": _d, "at": _at}
        scope["integral"] = Polynomial.integral
        if "s_shift" not in self.keys.get("scaling", {}):
            scope["s"] = SALINITY
        with _naming(f"{self.path.name}, routine {name}"):
            return node(_evaluate(self.keys["routines"][name], scope))

    def scaled(self, rows: list[Any], per_s: Fraction = Fraction(1)) -> Polynomial:
        scaling = {n: _evaluate(v, {}) for n, v in self.keys.get("scaling", {}).items()}
        scaling |= {"s": scaling.get("s", 1) * per_s, "s_shift": scaling.get("s_shift", 0) / per_s}
        return _scaled(rows, **scaling)

    def density(self, **values: float) -> shapes.Density:
        """What the table leaves to run time stays a name, unless it is among `values`."""
        run_time = {name: node(values.get(name, name)) for name in self.keys.get("run_time", ())}
        shape = shapes.SHAPES[self.keys["shape"]]
        with _naming(self.path.name):
            density = shape(**self.parts, **self.keys.get("constants", {}), **run_time)
        if "at_pressure" in self.keys or "p" not in density.excess.names | density.bottom.names:
            return density.at_pressure(self.keys.get("at_pressure", 0))
        return density


def read(path: Path, per_s: Fraction = Fraction(1)) -> Table:
    """The table's own salinity is `per_s` times that of the polynomials returned."""
    table = Table(path, _load(path), {})
    with _naming(path.name):
        parts = {
            name: table.scaled(
                _borrowed(path, name, rows) if isinstance(rows, str) else rows, per_s
            )
            for name, rows in table.keys.get("parts", {}).items()
        }
        for name, lender in table.keys.get("imports", {}).items():
            parts[name] = _imported(path, name, lender, per_s)
    return replace(table, parts=parts)


def _imported(path: Path, part: str, lender: str, per_s: Fraction) -> Polynomial:
    """The installed tables share one folder; in the source, some lie with the thermodynamics."""
    folders = path.parent, path.parents[1] / "thermodynamics" / "tables"
    for other in (folder / f"{lender}.toml" for folder in folders):
        if other.is_file() and part in _load(other).get("parts", {}):
            return read(other, per_s).parts[part]
    raise ValueError(f"{part} = {lender!r} needs a table {lender}.toml with that part")


def _borrowed(path: Path, part: str, lender: str) -> list[Any]:
    other = path.with_stem(lender)
    rows = _load(other).get("parts", {}).get(part) if other.is_file() else None
    if not isinstance(rows, list):
        raise ValueError(f"{part} = {lender!r} needs a table {other.name} with that part's rows")
    return rows


def _load(path: Path) -> dict[str, Any]:
    with _naming(path.name):
        found = tomllib.loads(path.read_text("utf-8"), parse_float=Fraction)
        keys.check(found)
    return found


@contextlib.contextmanager
def _naming(place: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, NameError, SyntaxError, ZeroDivisionError) as error:
        raise ValueError(f"{place}: {error}") from error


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


def _require_variables(names: Iterable[str]) -> None:
    if unknown := set(names) - set("stp"):
        raise ValueError(f"the variables are s, t and p, not {', '.join(sorted(unknown))}")


def _d(f: Any, by: str) -> Any:
    _require_variables(by)
    return _simplest(derivative(node(f), by))


def _at(f: Any, **values: Fraction) -> Any:
    _require_variables(values)
    for name, value in values.items():
        f = substitute(node(f), name, node(value))
    return _simplest(f)
