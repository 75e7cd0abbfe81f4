"""Reads Sea-Bird's .cnv and .btl: a header, and then columns 11 characters wide."""

import itertools
import re
from collections.abc import Iterator

import xarray as xr

from eosf._files.formats.cells import Cells
from eosf._files.formats.header import HEADER_WITHIN
from eosf._files.formats.preamble import position_in

_WIDTH = 11
_COLUMN = re.compile(r"# name \d+ = ([^:]*): *([^\[\n]*)(?:\[([^\]]*)\])?")
_BOTTLE_HEADER = re.compile(r" *Bottle +(Bottle +)?Date\b")
_BOTTLE = re.compile(r" *(\S+) +(?:(\S+) +)?([A-Za-z]{3} +\d+ +\d{4})")
_STATISTIC = re.compile(r"(.*?) ?\((avg|sdev|min|max)\)\s*")


def is_cnv(head: bytes) -> bool:
    return head.lstrip(b"\xef\xbb\xbf")[:1] in b"*#" and b"\n# name 0 = " in head


def is_btl(head: bytes) -> bool:
    return bool(re.search(rb"(?m)^ *Bottle +(Bottle +)?Date\b.*\s+Position +(S/N +)?Time", head))


def read_cnv(lines: Iterator[str], file: str) -> xr.Dataset:
    ahead = itertools.islice(lines, HEADER_WITHIN)
    head = list(itertools.takewhile(lambda line: not line.startswith("*END*"), ahead))
    if len(head) == HEADER_WITHIN:
        raise ValueError(f"it has no line *END* within the limit of {HEADER_WITHIN} lines")
    text = "".join(head)
    if re.search(r"file_type = binary", text):
        raise ValueError("it is a binary .cnv; convert it to ASCII with Sea-Bird's Translate")
    columns = _COLUMN.findall(text)
    cells = _scans(lines, len(columns), len(head) + 2)
    about = []
    for _, words, bracketed in columns:
        # As in "Temperature [ITS-90, deg C]", the units come last.
        *remarks, units = bracketed.split(",")
        about.append({"long_name": ", ".join([words.strip(), *map(str.strip, remarks)])})
        about[-1] |= {"units": units.strip()} if units else {}
    dataset = cells.dataset([name for name, _, _ in columns], about, ".", " ")
    dataset.attrs = position_in([line for line in head if not line.startswith("# name")])
    if bad := re.search(r"bad_flag = *([-+.\deE]+\d)", text):
        dataset.attrs["bad_flag"] = float(bad[1])
    promised = re.search(r"nvalues = *(\d+)", text)
    dataset.encoding["doubts"] = cells.shortfall(file, int(promised[1]) if promised else 0)
    return dataset


def _scans(lines: Iterator[str], count: int, first: int) -> Cells:
    cells, length = Cells(count or 1), 0
    for number, line in enumerate(lines, first):
        row, text = line.split(), line.rstrip()
        if not row or (not cells.lines and not re.search(r"(?<!\S)-?\d", text)):
            continue  # titles that someone added
        if len(row) != count and len(text) == _WIDTH * count:  # numbers that touch
            row = _fixed(text)
        if len(row) != count:
            raise ValueError(f"line {number} has {len(row)} values, not {count}: is it cut short?")
        if not line.endswith("\n") and len(text) < min(length or _WIDTH * count, _WIDTH * count):
            raise ValueError(f"it is cut short, within line {number}")
        cells.add(number, row)
        length = len(text)
    if not cells.lines:
        raise ValueError("it has no rows of numbers")
    return cells


def _fixed(text: str) -> list[str]:
    return [text[start : start + _WIDTH].strip() for start in range(0, len(text), _WIDTH)]


def read_btl(lines: Iterator[str]) -> xr.Dataset:
    """A bottle has a line of means, and lines of other statistics, which become columns."""
    text = list(lines)
    at, found = next((n, x) for n, line in enumerate(text) if (x := _BOTTLE_HEADER.match(line)))
    heading = text[at][found.end() :].rstrip()
    names = _fixed(heading) if len(heading) % _WIDTH == 0 else heading.split()
    bottles: dict[int, dict[str, str]] = {}
    bottle: dict[str, str] = {}
    for number, line in enumerate(text[at + 1 :], at + 2):
        if not line.strip() or line.split()[0] == "Position":
            continue
        if not (statistic := _STATISTIC.fullmatch(line)):
            raise ValueError(f"line {number} does not end in (avg) or its like: is it cut short?")
        if statistic[2] == "avg":
            bottle = bottles[number] = _means(statistic[1], names, number)
            continue
        rest = statistic[1][found.end() :]
        columns = zip(names, _fixed(rest), strict=False)
        bottle |= {f"{name} {statistic[2]}": cell for name, cell in columns if cell}
        if time := re.search(r"\d\d:\d\d:\d\d", line):
            bottle["Time"] = time[0]
    if not bottles:
        raise ValueError("it has no bottles")
    every = list(dict.fromkeys(name for each in bottles.values() for name in each))
    cells = Cells(len(every))
    for number, each in bottles.items():
        cells.add(number, [each.get(name, "") for name in every])
    dataset = cells.dataset(every, [{} for _ in every], ".", " ")
    dataset.attrs = position_in(text[:at])
    return dataset


def _means(line: str, names: list[str], number: int) -> dict[str, str]:
    found = _BOTTLE.match(line)
    rest = line[found.end() :] if found else ""
    cells = rest.split() if len(rest.split()) == len(names) else _fixed(rest)
    if not found or len(cells) != len(names):
        raise ValueError(f"line {number} lacks a bottle, a date, or some of {len(names)} values")
    serial = {"Bottle S/N": found[2]} if found[2] else {}
    return {"Bottle": found[1], **serial, "Date": found[3], **dict(zip(names, cells, strict=True))}
