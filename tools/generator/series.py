"""Adds to a table the parts that are Taylor series of a formula."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from mpmath import mp

from eosf._formulas.tables import NUMBER, Table


def with_series(table: Table) -> Table:
    series = table.keys.get("series", {})
    parts = {name: table.scaled(list(_expanded(**keys))) for name, keys in series.items()}
    return replace(table, parts=table.parts | parts)


def _expanded(
    degree: int, formula: str, terms: list[dict[str, Any]], where: dict[str, str]
) -> Iterator[tuple[int, int, int, Fraction]]:
    """The rows of Taylor's series in t for the real part of each term."""

    def value(term: dict[str, Any], t: Any) -> Any:
        scope = {"__builtins__": {}, "exact": mp.mpmathify, "log": mp.log, "t": t}
        for name, text in (where | term | {"value": formula}).items():
            scope[name] = eval(NUMBER.sub(r'exact("\g<0>")', str(text)), scope)
        return mp.re(scope["value"])

    for term in terms:
        with mp.workdps(60):
            found = [str(c) for c in mp.taylor(partial(value, term), 0, degree, chop=False)]
        yield from ((0, power, term["p"], Fraction(c)) for power, c in enumerate(found))
