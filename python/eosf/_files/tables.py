"""Reads CSV and TSV tables as people and instruments save them."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from eosf._files import numbers, vocabulary

LONGEST_LINE = 1_000_000  # characters
MOST_COLUMNS = 10_000
_HEADER_WITHIN = 2_000  # lines
_SEPARATORS = (",", ";", "\t", "|", " ")
_COMMENT = ("#", "%", "*", "//")
_SUMMARIES = ("total", "totals", "grand total", "sum", "mean", "average")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_POSITION = re.compile(
    r"\W*(?:start |nmea )?(latitude|longitude)\W*?[,;:=\t] ?\"?(-?\d+[.,]?\d*)\W*", re.I
)

Row = tuple[int, list[str]]  # with its line number


def read_table(
    path: Path,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
) -> xr.Dataset:
    if decimal not in (None, ".", ","):
        raise ValueError(f"the decimal mark must be '.' or ',', not {decimal!r}")
    separator = {"tab": "\t", "\\t": "\t", "space": " "}.get(separator or "", separator)
    if separator is not None and len(separator) != 1:
        raise ValueError(
            f"the separator must be one character, 'tab' or 'space', not {separator!r}"
        )
    try:
        lines = _read_lines(path, encoding)
        start, separator = _find_header(lines, [separator] if separator else _SEPARATORS)
        header, units, rows = _parse(lines, start, separator)
    except (ValueError, csv.Error) as error:
        raise ValueError(f"{path}: {error}") from None

    columns = [[cells[index] for _, cells in rows] for index in range(len(header))]
    marks = [numbers.possible_marks(column) for column in columns]
    line_numbers = [line for line, _ in rows]
    evident = Counter(mark for mark in marks if len(mark) == 1)
    usual = evident.most_common(1)[0][0] if evident else ""
    variables, taken = {}, Counter(["row"])
    for name, unit, column, possible in zip(header, units, columns, marks, strict=True):
        if name or any(column):
            mark = decimal or _choose_mark(column, possible, usual, separator)
            variable = _variable(column, possible, mark, line_numbers)
            variable.attrs |= {"units": unit} if unit else {}
            variables[_unique(name or "unnamed", taken)] = variable
    dataset = xr.Dataset(variables, attrs=_position(lines[:start]))
    dataset.encoding |= {"is_table": True, "lines": line_numbers}
    return dataset


def join_tables(parts: Sequence[xr.Dataset]) -> xr.Dataset:
    def layout(part: xr.Dataset) -> dict[Any, Any]:
        return {name: (v.dtype.kind, v.attrs.get("units")) for name, v in part.data_vars.items()}

    if not all(
        part.encoding.get("is_table") and layout(part) == layout(parts[0]) for part in parts
    ):
        raise ValueError("tables join only with tables of the same columns and units")
    joined = xr.concat(parts, "row", combine_attrs="drop_conflicts")
    for name, variable in joined.data_vars.items():
        encodings = [part[name].encoding for part in parts]
        if "text" in encodings[0]:
            variable.encoding["text"] = [
                cell for encoding in encodings for cell in encoding["text"]
            ]
            variable.encoding["precision"] = max(encoding["precision"] for encoding in encodings)
    joined.encoding = {"is_table": True}
    return joined


def _read_lines(path: Path, encoding: str | None) -> list[str]:
    with path.open("rb") as file:
        head = file.read(4096)
    # Numbers are ASCII in every code page, so the last guess can only misspell labels.
    guesses = [name for mark, name in _MARKS if head.startswith(mark)][:1]
    if not guesses and head.count(0) > len(head) / 3:
        guesses = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    for guess in [encoding] if encoding else guesses or ["utf-8", "cp1252", "latin-1"]:
        try:
            with path.open(encoding=guess) as text:
                return list(_checked(iter(lambda: text.readline(LONGEST_LINE + 2), "")))
        except UnicodeError:
            continue
        except LookupError:
            raise ValueError(f"{guess!r} is not a text encoding") from None
    raise ValueError(f"it is not valid {guess} text; name its encoding with --encoding")


def _checked(lines: Iterator[str]) -> Iterator[str]:
    for number, line in enumerate(lines, 1):
        if len(line) > LONGEST_LINE + 1:
            raise ValueError(f"line {number} is longer than the limit of {LONGEST_LINE} characters")
        if "\0" in line:
            raise ValueError("it is binary, but not netCDF; save a spreadsheet as CSV")
        yield line.replace("\ufeff", "").replace("\x1a", "")


def _reader(lines: Any, separator: str) -> Any:
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")


def _cells(line: str, separator: str) -> list[str]:
    if line.count(separator) >= MOST_COLUMNS and separator != " ":
        raise ValueError(f"it has more columns than the limit of {MOST_COLUMNS}")
    return [cell.strip() for cell in next(_reader([line], separator), [])]


def _is_comment(line: str) -> bool:
    text = line.lstrip(' \t"')
    return text.startswith(_COMMENT) and not text.lower().startswith("#n/a")


def _find_header(lines: list[str], separators: Sequence[str]) -> tuple[int, str]:
    """The header lies just above the first row of numbers, or above a row of units."""
    content = [(n, line) for n, line in enumerate(lines[:_HEADER_WITHIN]) if re.search(r"\w", line)]
    best = (0, 0, "")
    for separator in separators:
        above: list[Row] = []
        for index, line in content:
            cells = _cells(line.lstrip("#%*/ ") if _is_comment(line) else line, separator)
            count = sum(map(numbers.is_number, cells))
            if count < 2 or _is_comment(line) or not above:
                above += [(index, cells)] if count == 0 and sum(map(bool, cells)) > 1 else []
                continue
            # The nearest lines are the likeliest, and known names decide between them.
            fitting = [row for row in above if _width(row[1]) <= len(cells) or separator != " "]
            ranked = [(vocabulary.count_roles(names), row) for row, names in fitting]
            plain = [(roles, row) for roles, row in ranked if not _is_comment(lines[row])][-2:]
            if ranked and max(ranked)[0] >= 2:
                _, row = max(plain) if plain and max(plain)[0] >= 2 else max(ranked)
                return row, separator
            if plain and count > best[0]:
                best = (count, plain[0][1], separator)
    if best[0]:
        return best[1:]
    if not content:
        raise ValueError("it is empty")
    raise ValueError("it has no line of column names followed by rows of numbers")


def _width(cells: Sequence[str]) -> int:
    return max((index + 1 for index, cell in enumerate(cells) if cell), default=0)


def _parse(lines: list[str], start: int, separator: str) -> tuple[list[str], list[str], list[Row]]:
    first = lines[start].lstrip("#%*/ ") if _is_comment(lines[start]) else lines[start]
    reader = _reader([first, *lines[start + 1 :]], separator)
    header = [" ".join(cell.split()) for cell in next(reader)]
    if len(header) > MOST_COLUMNS:
        raise ValueError(f"it has more columns than the limit of {MOST_COLUMNS}")
    units: list[str] = []
    rows: list[Row] = []
    for raw in reader:
        cells = [cell.strip() for cell in raw]
        line = start + reader.line_num
        if cells[:1] == ["END_DATA"]:
            break
        is_remark = _is_comment(lines[line - 1]) and (
            len(cells) != len(header)
            or sum(map(numbers.is_number, cells)) < 2
            or _comments_out(cells)
        )
        if not any(cells) or cells in (header, units) or is_remark:
            continue
        if len(cells) < _width(header) or _width(cells) > len(header):
            raise ValueError(
                f"line {line} has {len(cells)} cell(s) where the header has {len(header)}: "
                "is it truncated, a note, or written with decimal commas between commas?"
            )
        rows.append((line, (cells + [""] * len(header))[: len(header)]))
        if len(rows) == 2 and not units and _is_units_row(rows[0][1], rows[1][1]):
            units = rows.pop(0)[1]
    if rows and (label := rows[-1][1][0]).lower().rstrip(":") in _SUMMARIES:
        raise ValueError(f"line {rows[-1][0]} is a summary ({label!r}), not a sample; remove it")
    if not rows:
        raise ValueError("it has no rows of numbers")
    return header, [unit.strip("()[]") for unit in units] or [""] * len(header), rows


def _is_units_row(cells: Sequence[str], below: Sequence[str]) -> bool:
    """Words, or only dashes, where the next row has numbers. "1" and "1e-3" are units too."""
    heads = {cell.lower() for cell, x in zip(cells, below, strict=True) if numbers.is_number(x)}
    words = heads - numbers.MISSING - {"1", "1e-3"}
    return not any(map(numbers.is_number, words)) if words else set(cells) <= {"", "-"}


def _comments_out(cells: Sequence[str]) -> bool:
    """Is this a row put out of use, rather than one whose first label is like "#12"?"""
    rest = cells[0].lstrip("#%*/")
    return not rest or rest.startswith(" ") or (numbers.is_number(rest) and not rest.isdigit())


def _choose_mark(column: Sequence[str], possible: str, usual: str, separator: str) -> str:
    """Return the column's decimal mark, or "" if cells such as 1,234 could mean two things."""
    if len(possible) < 2:
        return possible or usual or "."
    seen = "".join(mark for mark in ".," if any(mark in cell for cell in column))
    if not seen:
        return "."
    expected = usual or ("," if seen == "," and separator == ";" else ".")
    return seen if seen == expected else ""


def _variable(column: list[str], possible: str, mark: str, lines: Sequence[int]) -> xr.Variable:
    if mark and mark in possible:
        plain = numbers.plain_text(column, mark)
        encoding = {"text": plain, "precision": numbers.printed_precision(plain)}
        return xr.Variable("row", numbers.to_array(plain), encoding=encoding)
    if mark:
        index = numbers.first_fault(column, mark)
        fault = "is not a number"
    else:
        index = next(i for i, cell in enumerate(column) if "," in cell or "." in cell)
        fault = "may have a decimal mark or a thousands mark; give --decimal"
    problem = f"{column[index][:40]!r} on line {lines[index]} {fault}"
    return xr.Variable("row", np.array(column, object), encoding={"problem": problem})


def _unique(name: str, taken: Counter[str]) -> str:
    """Number a repeated name. The vocabulary still knows it, so a clash is reported."""
    taken[name] += 1
    return name if taken[name] == 1 else _unique(f"{name}#{taken[name]}", taken)


def _position(preamble: Sequence[str]) -> dict[str, float]:
    found = filter(None, (_POSITION.fullmatch(line[:200]) for line in reversed(preamble)))
    return {match[1].lower(): float(match[2].replace(",", ".")) for match in found}
