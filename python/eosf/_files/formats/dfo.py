"""Reads Fisheries and Oceans Canada's ODF and IOS Shell, whose headers describe each column."""

import itertools
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import xarray as xr

from eosf._files.formats.cells import Cells, is_number
from eosf._files.formats.preamble import position_in

_CELL = re.compile(r"'([^']*)'|([^\s,]+)")


class _Column(NamedTuple):
    name: str
    about: dict[str, str]
    missing: str
    width: int = 0


def is_odf(head: bytes) -> bool:
    return head.lstrip().startswith(b"ODF_HEADER")


def is_ios(head: bytes) -> bool:
    return b"\n*IOS HEADER VERSION" in head[:200]


def read_odf(lines: Iterator[str], file: str) -> xr.Dataset:
    head = list(itertools.takewhile(lambda line: "-- DATA --" not in line, lines))
    text, columns = "".join(head), []
    for block in re.split(r"(?m)^[ \t]*(?=\w+_HEADER,?\s*$)", text):
        if block.startswith("PARAMETER_HEADER"):
            said = dict(re.findall(r"(?m)^[ \t]*(\w+) *= *'?(.*?)'?,? *$", block))
            name = said.get("CODE") or said.get("WMO_CODE") or said.get("NAME", "")
            about = {"long_name": said.get("NAME", ""), "units": said.get("UNITS", "")}
            columns.append(_Column(name, about, said.get("NULL_VALUE", "")))
    return _table(head, columns, lines, re.search(r"NUM_CYCLE *= *(\d+)", text), file)


def read_ios(lines: Iterator[str], file: str) -> xr.Dataset:
    head = list(itertools.takewhile(lambda line: not line.startswith("*END OF HEADER"), lines))
    text, columns = "".join(head), []
    pad = re.search(r"(?m)^ +PAD +: *(\S+)", text)
    details = {row[0]: row for row in _rows_under("CHANNEL DETAIL", text) if row[3:]}
    for number, name, units, *_ in (row for row in _rows_under("CHANNELS", text) if row[2:]):
        _, missing, _, width, form, *_ = [*details.get(number, [""] * 4), ""]
        width = width if width.isdigit() else "".join(re.findall(r"^[A-Z](\d+)", form))
        columns.append(
            _Column(name, {"units": units}, missing or (pad[1] if pad else ""), int(width or 0))
        )
    return _table(head, columns, lines, re.search(r"NUMBER OF RECORDS *: *(\d+)", text), file)


def _cells(line: str) -> list[str]:
    return [(quoted or bare).strip() for quoted, bare in _CELL.findall(line)]


def _rows_under(title: str, text: str) -> list[list[str]]:
    found = re.search(rf"(?s)\$TABLE: {title}\s*\n(.*?)\$END", text)
    lines = found[1].replace(",", ";").splitlines() if found else []
    return [_cells(line) for line in lines if line.strip()[:1].isdigit()]


def _table(
    head: list[str],
    columns: list[_Column],
    lines: Iterable[str],
    count: re.Match[str] | None,
    file: str,
) -> xr.Dataset:
    if not columns:
        raise ValueError("its header describes no columns")
    cells, names = Cells(len(columns)), [column.name for column in columns]
    edges = [0, *itertools.accumulate(column.width for column in columns)]
    missing = [_number(column.missing) for column in columns]
    length = 0
    for number, line in enumerate(lines, len(head) + 2):
        row = _cells(line)
        if not row or row == names:
            continue
        if (
            len(row) != len(columns)
            and all(column.width for column in columns)
            and line[-1] == "\n"
        ):
            row = [line[start:end].strip() for start, end in itertools.pairwise(edges)]
        if len(row) != len(columns) or (line[-1] != "\n" and len(line) < length):
            raise ValueError(f"line {number} does not hold {len(columns)} values: is it cut short?")
        pairs = zip(row, missing, strict=True)
        cells.add(
            number, ["" if x is not None and _number(cell) == x else cell for cell, x in pairs]
        )
        length = len(line.rstrip())
    if not cells.lines:
        raise ValueError("it has no rows of numbers")
    about = [{key: value for key, value in each.about.items() if value} for each in columns]
    dataset = cells.dataset(names, about, ".", " ")
    dataset.attrs = position_in(head)
    dataset.encoding["doubts"] = cells.shortfall(file, int(count[1]) if count else 0)
    return dataset


def _number(cell: str) -> float | None:
    return (
        float(cell.upper().replace("D", "E"))
        if is_number(cell) and cell.isascii() and " " not in cell
        else None
    )
