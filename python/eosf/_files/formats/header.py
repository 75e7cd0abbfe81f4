"""Finds a table's line of column names, and its separator."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from eosf._files.formats.cells import is_number

MOST_COLUMNS = 10_000
HEADER_WITHIN = 2_000  # lines
SEPARATORS = (",", ";", "\t", "|", " ")
_ROWS_TRIED = 50  # of numbers, with each separator
_STAMP = re.compile(r"\d+[-/.]\w+[-/.]\d+ \d+:[\d:.]+")
_LINES_TRIED = 6  # above them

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


def least_width(names: Sequence[str], separator: str) -> int:
    """A row may leave out a last column of remarks or flags; Ocean Data View's may end anywhere."""
    if separator == "\t" and list(names[:2]) == ["Cruise", "Station"]:
        return 0
    width = width_of(names)
    return width - bool(width and re.match(r"(?i)comm?e?nt|remark|note|q_", names[width - 1]))


def names_of(line: str, separator: str, row: list[str]) -> list[str]:
    """Between spaces, names may have spaces of their own, and one may head a date and a time."""
    cells, width = cells_of(line, separator), len(row)
    if separator == " " and len(cells) == width - 1:
        for at in (n for n in range(width - 1) if _STAMP.fullmatch(" ".join(row[n : n + 2]))):
            return [*cells[: at + 1], f"{cells[at]} time", *cells[at + 1 :]]
    if separator == " " and len(cells) != width:
        apart = re.split(r" *\t\s*|\s{2,}", uncommented(line, separator).strip())
        return apart if len(apart) == width else cells
    return cells


class Header(NamedTuple):
    merit: tuple[int, ...]
    line: int
    separator: str
    names: list[str]


def find(lines: list[str], separators: Sequence[str], count_known: CountKnown) -> Header:
    """The header is a line of words that is as wide as the rows of numbers below it.

    Known names decide between such lines, and then the number of rows.
    """
    content = [(index, line) for index, line in enumerate(lines) if re.search(r"\w", line)]
    found: list[Header] = []
    for separator in separators:
        found += _headers(content, separator, count_known)
        if found and max(found).merit[:2] == (3, True):
            break
    if found:
        return max(found, key=lambda header: header.merit)
    if not content and len(lines) < HEADER_WITHIN:
        raise ValueError("it is empty")
    within = f" within the limit of {HEADER_WITHIN} lines" if len(lines) == HEADER_WITHIN else ""
    raise ValueError(f"it has no line of column names followed by rows of numbers{within}")


def _headers(
    content: list[tuple[int, str]], separator: str, count_known: CountKnown
) -> Iterator[Header]:
    """The best one for each block of rows."""
    above: list[tuple[int, str]] = []  # the lines of words since the last block
    known: list[tuple[int, str]] = []  # and all that have known names
    block: list[list[str]] = []
    for index, line in [*content, (len(content), "the end")]:
        cells = cells_of(line, separator)
        numbers = sum(map(is_number, cells[:500] + cells[500:][-500:]))
        is_named = numbers < len(cells) - 1 and not block and count_known(cells) > 1
        is_row = numbers > 1 and not is_comment(line, separator) and not is_named
        is_full = len(block) == _ROWS_TRIED
        if block and (is_full or not is_row or _is_other_block(cells, block[0], separator)):
            near = dict.fromkeys(known[-_LINES_TRIED:] + above[-_LINES_TRIED:])
            headers = [_header(*each, separator, block, count_known) for each in near]
            if headers:
                yield _likeliest(headers, block)
            if is_full:
                return
            above, block = [], []
        if is_row:
            block.append(cells)
        elif sum(map(bool, cells)) > 1 and (not numbers or count_known(cells) > 1):
            above.append((index, line))
            known += [(index, line)] * (count_known(cells) > 1)


def _is_other_block(cells: list[str], first: list[str], separator: str) -> bool:
    """Ocean Data View's rows, between tabs, end with their last value."""
    return len(cells) != len(first) and separator != "\t"


def _header(
    index: int, line: str, separator: str, block: list[list[str]], count_known: CountKnown
) -> Header:
    row = block[0]
    names = names_of(line, separator, row)
    known = min(count_known(names), 3)
    fits = width_of(row) <= len(names) and least_width(names, separator) <= len(row)
    is_plain = not is_comment(line, separator)
    # A line that names the water is the header even if the rows are damaged, unless it is prose.
    is_prose = not fits and (separator == " " or not is_plain)
    merit = (0 if known < 2 or is_prose else known - (not fits), fits, is_plain)
    return Header(merit, index, separator, names)


def _likeliest(headers: list[Header], block: list[list[str]]) -> Header:
    """The nearest; but of two lines with no known names, the lower may hold the units."""
    best = max(headers)
    alike = [header for header in headers if header.merit == best.merit]
    best = alike[-2:][0] if best.merit == (0, True, True) else best
    return best._replace(merit=(*best.merit[:2], len(block) * len(best.names), best.merit[2]))
