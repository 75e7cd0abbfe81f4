"""Holds a table's cells compactly, and turns its columns into numbers, whatever their marks."""

import array
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from eosf._extras import require_module

MISSING = frozenset({"", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--"})
_EXPONENT = r"(?:[eEdD][+-]?\d{1,3})?"
_GROUPING = "' \u00a0\u202f\u2019"
_AT_ONCE = 100_000  # cells


def _number(mark: str, other: str) -> str:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{other}{_GROUPING}]\d{{3}})+)"
    return f"^[-+\u2212]?(?:{whole}(?:[{mark}]\\d*)?|[{mark}]\\d+){_EXPONENT}$"


NUMBER = {".": _number(".", ","), ",": _number(",", ".")}
_PLAIN = r"^(?:-?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?)$"
_EITHER = re.compile("|".join(NUMBER.values()), re.ASCII)


def is_number(cell: str) -> bool:
    return bool(_EITHER.fullmatch(cell))


def arrow() -> tuple[Any, Any]:
    """pyarrow, which only tables need, and its functions."""
    return require_module("pyarrow", "files"), require_module("pyarrow.compute", "files")


def as_numbers(plain: Any) -> Any:
    pa, pc = arrow()
    values, start = np.empty(len(plain)), 0
    for chunk in plain.chunks:  # so that no whole column is copied
        present = pc.if_else(pc.equal(chunk, ""), "nan", pc.utf8_ltrim(chunk, "+"))
        values[start : start + len(chunk)] = pc.cast(present, pa.float64()).to_numpy()
        start += len(chunk)
    return values


class Cells:
    """Rows go in one at a time, and are examined in batches, so that width costs nothing."""

    def __init__(self, width: int) -> None:
        self.lines = array.array("q")
        self._width = width
        self._latest: list[str] = []  # row after row
        self._batch_size = max(3 * width, _AT_ONCE)
        self._batches: list[Any] = []
        # By column: is every cell a number with this mark, a plain one, or empty?
        self._all = {key: np.ones(width, bool) for key in (*NUMBER, "plain", "empty")}

    @property
    def last_row(self) -> list[str]:
        return self._latest[-self._width :]

    def add(self, line: int, row: list[str]) -> None:
        if len(self._latest) >= self._batch_size:
            self._examine()
        self._latest += row
        self.lines.append(line)

    def take_back(self) -> list[str]:
        row = self.last_row
        del self._latest[-self._width :], self.lines[-1]
        return row

    def shortfall(self, file: str, promised: int) -> list[str]:
        """A doubt, if its header promised more rows. Those that it has are whole."""
        is_short = promised > len(self.lines)
        return [f"{file} is cut short: it has {len(self.lines)} of its {promised} rows"] * is_short

    def _examine(self) -> None:
        pa, pc = arrow()
        by_column = np.arange(len(self._latest)).reshape(-1, self._width).T
        cells = pc.utf8_trim_whitespace(pa.array(self._latest, pa.string())).take(by_column.ravel())
        facts = {mark: _is_readable(cells, mark) for mark in NUMBER}
        facts |= {"plain": pc.match_substring_regex(cells, _PLAIN), "empty": pc.equal(cells, "")}
        for key, holds in facts.items():
            self._all[key] &= holds.to_numpy(False).reshape(by_column.shape).all(axis=1)
        self._batches.append((cells, by_column.shape[1]))
        self._latest = []

    def dataset(
        self,
        names: Sequence[str],
        about: Sequence[Mapping[str, Any]],
        decimal: str | None,
        separator: str,
    ) -> xr.Dataset:
        self._examine()
        marks = ["".join(m for m in NUMBER if self._all[m][n]) for n in range(len(names))]
        evident = Counter(mark for mark in marks if len(mark) == 1)
        usual = evident.most_common(1)[0][0] if evident else ""
        variables, taken = {}, Counter(["row"])
        for n, name in enumerate(names):
            if name or not self._all["empty"][n]:
                column = arrow()[0].chunked_array([c.slice(n * k, k) for c, k in self._batches])
                mark = decimal or _choose_mark(column, marks[n], usual, separator)
                if mark and mark in marks[n]:
                    plain = (
                        column if self._all["plain"][n] and mark == "." else _plain(column, mark)
                    )
                    values, encoding = as_numbers(plain), {"text": plain}
                    encoding["is_blank"] = self._all["empty"][n]
                else:
                    values, encoding = (
                        shared_strings(column),
                        {"problem": self._problem(column, mark)},
                    )
                variable = xr.Variable("row", values, about[n], encoding, fastpath=True)
                variables[unique_name(name or "unnamed", taken)] = variable
        dataset = xr.Dataset(variables)
        dataset.encoding |= {"is_table": True, "lines": np.asarray(self.lines)}
        return dataset

    def _problem(self, column: Any, mark: str) -> str:
        pc = arrow()[1]
        if mark:
            index, fault = pc.index(_is_readable(column, mark), False), "is not a number"
        else:
            index = pc.index(pc.match_substring_regex(column, "[.,]"), True)
            fault = "may have a decimal mark or a thousands mark; give --decimal"
        return f"{column[index.as_py()].as_py()[:40]!r} on line {self.lines[index.as_py()]} {fault}"


def _is_readable(cells: Any, mark: str) -> Any:
    pc = arrow()[1]
    return pc.or_(pc.match_substring_regex(cells, NUMBER[mark]), _is_among(cells, MISSING))


def _is_among(cells: Any, words: Any) -> Any:
    pa, pc = arrow()
    return pc.is_in(pc.ascii_lower(cells), pa.array(sorted(words)))


def _choose_mark(column: Any, possible: str, usual: str, separator: str) -> str:
    """Return the column's decimal mark, or "" if cells such as 1,234 could mean two things."""
    if len(possible) < 2:
        return possible or usual or "."
    pc = arrow()[1]
    seen = "".join(mark for mark in ".," if pc.any(pc.match_substring(column, mark)).as_py())
    if not seen:
        return "."
    expected = usual or ("," if seen == "," and separator == ";" else ".")
    return seen if seen == expected else ""


def _plain(column: Any, mark: str) -> Any:
    """The cells with a decimal point and no grouping; missing ones are "nan" or empty."""
    pc = arrow()[1]
    blank = pc.if_else(_is_among(column, {"nan", "-nan"}), "nan", "")
    plain = pc.replace_substring_regex(column, f"[{_GROUPING}{'.,'.replace(mark, '')}]", "")
    for old, new in ((",", "."), ("\u2212", "-"), ("d", "e"), ("D", "e")):
        plain = pc.replace_substring(plain, old, new)
    return pc.if_else(_is_among(column, MISSING), blank, plain)


def shared_strings(column: Any) -> Any:
    """Python strings, one for each distinct cell."""
    coded = column.combine_chunks().dictionary_encode()
    return coded.dictionary.to_numpy(False)[coded.indices.to_numpy()]


def unique_name(name: str, taken: Counter[str]) -> str:
    """Number a repeated name. It is still known by its first part, so a clash is reported."""
    taken[name] += 1
    return name if taken[name] == 1 else unique_name(f"{name}#{taken[name]}", taken)
