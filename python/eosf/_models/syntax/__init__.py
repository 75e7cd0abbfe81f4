"""The kinds of text in which several models keep their settings.

A file may be large, so patterns skip what is not wanted, and none of them backtracks.
"""

import re
from pathlib import Path
from typing import Any

LARGEST = 10_000_000  # bytes
MOST_VALUES = 100_000  # of the settings that are wanted
_NUMBER = re.compile(r"([-+]?(?:\d++\.?\d*+|\.\d++))(?:[edq]([-+]?\d++)|([-+]\d++))?", re.I | re.A)
_SHOWN = 80  # characters of a word


def text_of(path: Path) -> str:
    if path.stat().st_size > LARGEST:
        raise ValueError(
            f"{path.name} is larger than the limit of {LARGEST} bytes for a settings file"
        )
    return path.read_text("utf-8-sig", "replace")


def within_limit(count: float) -> None:
    if count > MOST_VALUES:
        raise ValueError(f"the settings have more values than the limit of {MOST_VALUES}")


def number(word: str) -> float | str:
    """A Fortran number, such as 1.d3 or 1.+3; or the word, if it is none."""
    found = _NUMBER.fullmatch(word)
    return float(f"{found[1]}e{found[2] or found[3] or 0}") if found else word[:_SHOWN]


def truth(name: str, value: Any) -> bool:
    """Fortran reads only the first letter, after any dot."""
    word = str(value).lower().removesuffix(".0").removeprefix(".")
    if word[:1] not in ("t", "f") and word not in ("0", "1"):
        raise ValueError(f"{name} must be true or false, not {value!r}")
    return word[0] in "t1"


def listed(words: list[str], count: int) -> list[float | str]:
    """The first `count` values of list-directed input, in which 2*x stands for x x."""
    values: list[float | str] = []
    for word in words[:count]:
        times, star, value = word.partition("*")
        is_repeated = star and times.isdecimal()
        values += [number(value)] * int(min(float(times), count)) if is_repeated else [number(word)]
    return values[:count]
