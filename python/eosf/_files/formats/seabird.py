"""Reads Sea-Bird's .cnv: a header that ends in *END*, and then columns 11 characters wide."""

import itertools
import re
from collections.abc import Iterator

import xarray as xr

from eosf._files.formats.cells import Cells
from eosf._files.formats.header import HEADER_WITHIN
from eosf._files.formats.table import position_in

_WIDTH = 11
_COLUMN = re.compile(r"# name \d+ = ([^:]*): *([^\[\n]*)(?:\[([^\]]*)\])?")


def is_cnv(head: bytes) -> bool:
    return head.lstrip(b"\xef\xbb\xbf")[:1] in b"*#" and b"\n# name 0 = " in head


def read(lines: Iterator[str]) -> xr.Dataset:
    ahead = itertools.islice(lines, HEADER_WITHIN)
    head = list(itertools.takewhile(lambda line: not line.startswith("*END*"), ahead))
    if len(head) == HEADER_WITHIN:
        raise ValueError(f"it has no line *END* within the limit of {HEADER_WITHIN} lines")
    text = "".join(head)
    if re.search(r"file_type = binary", text):
        raise ValueError("it is a binary .cnv; convert it to ASCII with Sea-Bird's Translate")
    columns = _COLUMN.findall(text)
    cells = Cells(len(columns) or 1)
    for number, line in enumerate(lines, len(head) + 2):
        row, line = line.split(), line.rstrip()
        if not cells.lines and not re.search(r"(?<!\S)-?\d", line):  # titles that someone added
            continue
        if len(row) != len(columns) and len(line) == _WIDTH * len(columns):  # numbers that touch
            row = [line[start : start + _WIDTH] for start in range(0, len(line), _WIDTH)]
        if row and len(row) != len(columns):
            raise ValueError(f"line {number} has {len(row)} values, not {len(columns)}: is it cut?")
        if row:
            cells.add(number, row)
    if not cells.lines:
        raise ValueError("it has no rows of numbers")
    about = []
    for _, words, bracketed in columns:
        # As in "Temperature [ITS-90, deg C]", the units come last.
        *remarks, units = bracketed.split(",")
        about.append({"long_name": ", ".join([words.strip(), *remarks])})
        about[-1] |= {"units": units.strip()} if units else {}
    dataset = cells.dataset([name for name, _, _ in columns], about, ".", " ")
    dataset.attrs = position_in(head)
    if bad := re.search(r"bad_flag = *([-+.\deE]+\d)", text):
        dataset.attrs["bad_flag"] = float(bad[1])
    return dataset
