"""Reads CSV and TSV tables as people and instruments save them."""

import csv
import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import xarray as xr

from eosf._files.formats import header
from eosf._files.formats.cells import MISSING, Cells, is_number
from eosf._files.formats.preamble import position_in
from eosf._files.formats.text import LONGEST_LINE
from eosf._files.labels import counted

_SUMMARIES = ("total", "totals", "grand total", "sum", "mean", "average")


class Options(NamedTuple):
    count_known: header.CountKnown
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    sheet: str | None = None


def read(lines: Iterable[str], options: Options) -> xr.Dataset:
    if options.decimal not in (None, ".", ","):
        raise ValueError(f"the decimal mark must be '.' or ',', not {options.decimal!r}")
    given = {"tab": "\t", "\\t": "\t", "space": " "}.get(options.separator or "", options.separator)
    if given is not None and len(given) != 1:
        raise ValueError(f"the separator must be one character, 'tab' or 'space', not {given!r}")
    lines = iter(lines)
    head = list(itertools.islice(lines, header.HEADER_WITHIN))
    usual_limit = csv.field_size_limit(LONGEST_LINE)
    try:
        _, start, separator, names = header.find(
            head, given or header.SEPARATORS, options.count_known
        )
        first = header.uncommented(head[start], separator)
        rows = itertools.chain([first], head[start + 1 :], lines)
        table = _Table(rows, start, separator, names)
    except csv.Error:
        raise ValueError(
            f"a cell is longer than the limit of {LONGEST_LINE} characters: is a quote left open?"
        ) from None
    finally:
        csv.field_size_limit(usual_limit)
    about = [{"units": unit.strip("()[]")} if unit else {} for unit in table.units]
    dataset = table.cells.dataset(table.names, about, options.decimal, separator)
    dataset.attrs = position_in(head[:start])
    return dataset


class _Table:
    def __init__(self, lines: Iterator[str], start: int, separator: str, names: list[str]) -> None:
        rows = header.reader(lines, separator)
        self.separator = separator
        whole = [" ".join(cell.split()) for cell in next(rows)]  # a quoted name may span lines
        self.names = names if separator == " " else whole
        if len(self.names) > header.MOST_COLUMNS:
            raise ValueError(f"it has more columns than the limit of {header.MOST_COLUMNS}")
        self.units = [""] * len(self.names)
        self.cells = Cells(len(self.names))
        self._fill(rows, start)

    def _fill(self, rows: Iterable[list[str]], start: int) -> None:
        width, cells = len(self.names), self.cells
        raw: list[str]
        for raw in rows:
            line = start + rows.line_num  # type: ignore[attr-defined]
            # Most rows need no closer look.
            first = raw[0] if len(raw) == width and len(cells.lines) > 2 else ""
            if first[:1] not in " \t#%*/!;E" and first not in (self.names[0], self.units[0]):
                cells.add(line, raw)
            elif raw[:1] and raw[0].strip() == "END_DATA":
                break
            else:
                self._consider(line, [cell.strip() for cell in raw])
        if not cells.lines:
            raise ValueError("it has no rows of numbers")
        if (label := cells.last_row[0].strip()).lower().rstrip(":") in _SUMMARIES:
            raise ValueError(
                f"line {cells.lines[-1]} is a summary ({label!r}), not a sample; remove it"
            )

    def _consider(self, line: int, row: list[str]) -> None:
        width, cells = len(self.names), self.cells
        if not any(row) or row in (self.names, self.units):
            return
        if header.is_comment(row[0], self.separator):
            words = [header.uncommented(row[0], self.separator), *row[1:]]
            words = words[self.separator == " " and not words[0] :]
            if not cells.lines and len(words) == width and all(w[:1] in "([" for w in words):
                self.units = words
            if len(row) != width or sum(map(is_number, row)) < 2 or _comments_out(row[0]):
                return
        if (
            len(row) < header.least_width(self.names, self.separator)
            or header.width_of(row) > width
        ):
            raise ValueError(
                f"line {line} has {counted(len(row), 'cell')} where the header has {width}: "
                "is it truncated, a note, or written with decimal commas between commas?"
            )
        row = (row + [""] * width)[:width]
        if len(cells.lines) == 1 and not any(self.units) and _is_units_row(cells.last_row, row):
            self.units = cells.take_back()
        cells.add(line, row)


def _is_units_row(cells: Sequence[str], below: Sequence[str]) -> bool:
    """Words, or only dashes, where the next row has numbers. "1" and "1e-3" are units too."""
    heads = {cell.lower() for cell, x in zip(cells, below, strict=True) if is_number(x)}
    words = heads - MISSING - {"1", "1e-3"}
    return not any(map(is_number, words)) if words else set(cells) <= {"", "-"}


def _comments_out(first: str) -> bool:
    """Is this a row put out of use, rather than one whose first label is like "#12"?"""
    rest = first.lstrip("#%*/!;")
    return not rest or rest.startswith(" ") or (is_number(rest) and not rest.isdigit())
