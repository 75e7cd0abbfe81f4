"""Finds a table's line of column names, and its separator."""

import csv
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from eosf._files.formats.cells import is_number

MOST_COLUMNS = 10_000
HEADER_WITHIN = 2_000  # lines
SEPARATORS = (",", ";", "\t", "|", " ")
_ROWS_TRIED = 50  # of numbers, with each separator

CountKnown = Callable[[Iterable[str]], int]  # how many wanted quantities these labels name


def reader(lines: Iterable[str], separator: str) -> Any:
    if separator == " ":  # "Depth (m)" is one cell
        lines = (_with_units_attached(line.replace("\t", " ").strip()) for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")


def _with_units_attached(line: str) -> str:
    if ("(" not in line and "[" not in line) or '"' in line:
        return line
    line = re.sub(r"[(\[][^()\[\]]*[)\]]", lambda units: units[0].replace(" ", "\u00a0"), line)
    return re.sub(r"(?<=\w) (?=[(\[])", "\u00a0", line)


def is_comment(line: str, separator: str) -> bool:
    text = line.lstrip(' \t"')
    marks = ("#", "%", "*", "//", "!", *([";"] if separator != ";" else []))
    return text.startswith(marks) and not text.lower().startswith("#n/a")


def uncommented(line: str, separator: str) -> str:
    return line.lstrip("#%*/!; ") if is_comment(line, separator) else line


def cells_of(line: str, separator: str) -> list[str]:
    cells: list[str] = next(reader([uncommented(line, separator)], separator), [])
    if len(cells) > MOST_COLUMNS and (separator != " " or is_number(cells[-1])):
        raise ValueError(f"it has more columns than the limit of {MOST_COLUMNS}")
    return [" ".join(cell.split()) for cell in cells]


def width_of(cells: Sequence[str]) -> int:
    return next((n for n in range(len(cells), 0, -1) if cells[n - 1]), 0)


def find(lines: list[str], separators: Sequence[str], count_known: CountKnown) -> tuple[int, str]:
    """The header lies just above the first row of numbers, or above a row of units."""
    content = [(index, line) for index, line in enumerate(lines) if re.search(r"\w", line)]
    best = (0, 0, "")
    for separator in separators:
        above: list[tuple[int, int, int]] = []  # known names, index and width of each line of words
        tried = 0
        for index, line in content:
            cells = cells_of(line, separator)
            count = sum(map(is_number, cells[:500] + cells[500:][-500:]))
            if count == 0 and sum(map(bool, cells)) > 1:
                above.append((count_known(cells), index, width_of(cells)))
            if count < 2 or is_comment(line, separator) or not above:
                continue
            # The nearest lines are the likeliest, and known names decide between them.
            ranked = [row[:2] for row in above if row[2] <= len(cells) or separator != " "]
            plain = [row for row in ranked if not is_comment(lines[row[1]], separator)][-2:]
            if ranked and max(ranked)[0] >= 2:
                return (max(plain) if plain and max(plain)[0] >= 2 else max(ranked))[1], separator
            if plain and count > best[0]:
                best = (count, plain[0][1], separator)
            if (tried := tried + 1) == _ROWS_TRIED:
                break
    if best[0]:
        return best[1:]
    if not content and len(lines) < HEADER_WITHIN:
        raise ValueError("it is empty")
    within = f" within the limit of {HEADER_WITHIN} lines" if len(lines) == HEADER_WITHIN else ""
    raise ValueError(f"it has no line of column names followed by rows of numbers{within}")
