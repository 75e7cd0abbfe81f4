"""Refuses a table with a key that nothing reads, or a value of the wrong form."""

import difflib
import inspect
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction
from typing import Any

from eosf._formulas.shapes import SHAPES

_OF_ANY = {"parts": dict, "scaling": dict, "routines": dict, "series": dict, "imports": dict}
_OF_AN_EQUATION = {
    **dict.fromkeys(("shape", "funnel", "standard_salinity", "cp0", "t68_per_t"), str),
    **dict.fromkeys(("every_point_function", "publishes_table"), bool),
    **{"box": dict, "constants": dict, "run_time": list, "at_pressure": int},
}
_WITHIN = {"scaling": ("s_shift", "s", "t", "p"), "box": ("s", "t", "p")}
_OF_A_SERIES = ("degree", "formula", "terms", "where")


def check(keys: Mapping[str, Any]) -> None:
    known = _OF_ANY | _OF_AN_EQUATION
    _refuse_unknown("key", keys, known)
    for key, value in keys.items():
        if not isinstance(value, known[key]):
            raise ValueError(f"{key} must be a {known[key].__name__}, not {value!r}")
        if key in _OF_AN_EQUATION and "shape" not in keys:
            raise ValueError(f"{key} belongs to an equation, and this table has no shape")
    for key, within in _WITHIN.items():
        _refuse_unknown(f"key of {key}", keys.get(key, ()), within)
    if "shape" in keys:
        _refuse_unknown("shape", [keys["shape"]], SHAPES)
        takes = inspect.signature(SHAPES[keys["shape"]]).parameters.values()
        named = [each.name for each in takes if each.kind is not each.VAR_KEYWORD]
        given = [*keys.get("constants", ()), *keys.get("run_time", ())]
        _refuse_unknown(f"argument of {keys['shape']}", given, named)
    for series in keys.get("series", {}).values():
        _refuse_unknown("key of a series", series, _OF_A_SERIES)
    for name, limits in keys.get("box", {}).items():
        if not (_are_numbers(limits, 2) and limits[0] < limits[1]):
            raise ValueError(f"the box's {name} must be [least, greatest]")
    for name, rows in keys.get("parts", {}).items():
        _check_part(name, rows)
    for name, lender in keys.get("imports", {}).items():
        if not isinstance(lender, str) or name in keys.get("parts", ()):
            raise ValueError(f"the import {name} must name a table, and be no part of this one")


def _check_part(name: str, rows: Any) -> None:
    # TOML puts a key that is written below [parts] among them.
    if name in _OF_ANY | _OF_AN_EQUATION or not isinstance(rows, list | str):
        raise ValueError(f"{name} is no part; if it is a key of the table, move it above [parts]")
    seen = set()
    for number, row in enumerate(rows if isinstance(rows, list) else (), 1):
        if not (_are_numbers(row, 4) and all(type(n) is int and n >= 0 for n in row[:3])):
            raise ValueError(f"row {number} of {name} is not three whole powers and a value")
        if (powers := tuple(row[:3])) in seen:
            raise ValueError(f"{name} has the powers {row[:3]} twice")
        seen.add(powers)


def _are_numbers(values: Any, count: int) -> bool:
    is_row = isinstance(values, list) and len(values) == count
    return is_row and all(type(value) in (int, Fraction) for value in values)


def _refuse_unknown(what: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            nearest = difflib.get_close_matches(name, known, n=1) or known
            raise ValueError(f"{name!r} is no {what}; try {', '.join(nearest) or 'without it'}")
