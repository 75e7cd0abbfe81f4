"""Turns a table's columns of text into numbers, whatever their decimal mark."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eosf._files.fields import SINGLE, Precision

MISSING = frozenset({"", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--"})
_EXPONENT = r"(?:[eEdD][+-]?\d{1,3})?"
_GROUPING = "' \u00a0\u202f\u2019"


def _number(mark: str, other: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{other}{_GROUPING}]\d{{3}})+)"
    return re.compile(rf"[+\-\u2212]?(?:{whole}(?:[{mark}]\d*)?|[{mark}]\d+){_EXPONENT}", re.ASCII)


_NUMBER = {".": _number(".", ","), ",": _number(",", ".")}
_SIGNS = {"\u2212": "-", "d": "e", "D": "e"} | dict.fromkeys(_GROUPING, "")
_TO_PLAIN = {
    ".": str.maketrans(_SIGNS | {",": ""}),
    ",": str.maketrans(_SIGNS | {".": "", ",": "."}),
}


def is_number(cell: str) -> bool:
    return any(pattern.fullmatch(cell) for pattern in _NUMBER.values())


def possible_marks(cells: Sequence[str]) -> str:
    """The decimal marks under which every cell is a number: ".", ",", ".," or none."""
    present = [cell for cell in cells if cell.lower() not in MISSING]
    return "".join(
        mark for mark, pattern in _NUMBER.items() if all(map(pattern.fullmatch, present))
    )


def first_fault(cells: Sequence[str], mark: str) -> int:
    return next(
        index
        for index, cell in enumerate(cells)
        if cell.lower() not in MISSING and not _NUMBER[mark].fullmatch(cell)
    )


def plain_text(cells: Sequence[str], mark: str) -> list[str]:
    """The cells with a decimal point and no grouping; missing ones are "nan" or empty."""
    table, blanks = _TO_PLAIN[mark], dict.fromkeys(MISSING, "") | {"nan": "nan", "-nan": "nan"}
    return [blanks.get(cell.lower(), cell.translate(table)) for cell in cells]


def to_array(plain: Sequence[str]) -> NDArray[Any]:
    return np.array([float(cell or "nan") for cell in plain])


def printed_precision(plain: Sequence[str]) -> Precision:
    """Half a unit of the last digit, for a column in either fixed or general format."""
    sample = [Decimal(cell) for cell in plain[:: len(plain) // 2000 + 1] if cell not in MISSING]
    sample = [number for number in sample if 1e-20 < abs(number) < 1e10]
    if all(number == number.to_integral_value() for number in sample):
        return Precision()
    digits = max(len(number.as_tuple().digits) for number in sample)
    finest = min(int(number.as_tuple().exponent) for number in sample)
    coarsest = max(number.adjusted() for number in sample) - digits + 1
    values = [float(number) for number in sample]
    from_single = digits >= 8 and all(
        x in (float(np.float32(x)), float(str(np.float32(x)))) for x in values
    )
    return Precision(0.5 * 10.0 ** max(finest, coarsest), SINGLE if from_single else 0.0)
