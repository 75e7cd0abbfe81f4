"""Lays a Dataset out as rows, and writes them as CSV or TSV."""

import contextlib
import math
from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np
import xarray as xr

from eosf._files.formats.cells import NUMBER, arrow, as_numbers
from eosf._files.ragged import Ragged, spread

_CELLS_AT_ONCE = 1 << 18
_RECORD = ("eosf_equation", "eosf_version", "eosf_settings")


def columns_of(dataset: xr.Dataset) -> tuple[xr.Variable, dict[str, xr.Variable]]:
    """The largest field, which has a row for each point, and every variable that lies on it."""
    variables = {str(name): variable for name, variable in dataset.variables.items()}
    fields = [variables[str(name)] for name in dataset.data_vars]
    added = [variable for variable in fields if "eosf_equation" in variable.attrs]
    like = max(added or fields, key=lambda variable: variable.size)
    if like.ndim == 1:
        variables |= _spread(variables, dataset.sizes, like.dims[0])
    return like, {
        name: variable
        for name, variable in variables.items()
        if set(variable.dims) <= set(like.dims) and (variable.ndim or not like.ndim)
    }


def _spread(variables: dict[str, xr.Variable], sizes: Any, onto: Hashable) -> dict[str, Any]:
    """In ragged arrays, each row gets what belongs to its cast."""
    ragged = Ragged(variables, sizes)
    moved: dict[str, xr.Variable] = {}
    for dim in sizes:
        if dim in ragged.owners(onto) or ragged.are_siblings(dim, onto):
            with contextlib.suppress(ValueError):  # samples of another sort, such as nets' hauls
                index = ragged.index(dim, onto)
                moved |= {
                    n: spread(x, index, onto) for n, x in variables.items() if x.dims == (dim,)
                }
    return moved


def values_in(
    window: dict[Any, slice],
    like: xr.Variable,
    columns: dict[str, xr.Variable],
    counts: dict[str, int],
) -> dict[str, Any]:
    """The values that are present are added to `counts`, for the variables that it names."""
    sizes, found = like.isel(window).sizes, {}
    for name, variable in columns.items():
        found[name] = variable.isel(window, missing_dims="ignore").set_dims(sizes).values.ravel()
        if name in counts:
            counts[name] += int(np.count_nonzero(found[name] == found[name]))
    return found


def text_of(dataset: xr.Dataset, separator: str, counts: dict[str, int]) -> Iterator[bytes]:
    pa, _ = arrow()
    like, columns = columns_of(dataset)
    record = {key: str(dataset.attrs[key]) for key in _RECORD if key in dataset.attrs}
    columns = {name: variable for name, variable in columns.items() if name not in record}
    headings = _as_text(pa.array([*map(_heading, columns.items()), *record]), separator)
    yield (separator.join(headings.to_pylist()) + "\r\n").encode()

    as_read = {
        name: cells
        for name, variable in columns.items()
        if like.ndim == 1 and name not in counts and (cells := _cells_as_read(variable)) is not None
    }
    others = {name: variable for name, variable in columns.items() if name not in as_read}
    ending = _as_text(pa.array([*record.values()], pa.string()), separator).to_pylist()
    for window in windows(like, max(1000, _CELLS_AT_ONCE // len(columns))):
        values = values_in(window, like, others, counts)
        cells = (
            _spelled(values[name], separator)
            if name in values
            else as_read[name][window[like.dims[0]]]
            for name in columns
        )
        yield _lines([*cells, *ending], separator)


def _cells_as_read(variable: xr.Variable) -> Any:
    """A table's numbers keep their digits, unless they have since been changed or moved."""
    text = variable.encoding.get("text")
    is_same = text is not None and np.array_equal(as_numbers(text), variable.values, equal_nan=True)
    return text if is_same else None


def windows(like: xr.Variable, rows: int) -> Iterator[dict[Any, slice]]:
    if not like.ndim:
        yield {}
        return
    rows = max(rows, math.prod(map(max, like.chunks))) if like.chunks else rows
    outer = next(n for n in range(like.ndim) if math.prod(like.shape[n + 1 :]) <= rows)
    step = rows // math.prod(like.shape[outer + 1 :])
    for index in np.ndindex(*like.shape[:outer]):
        fixed = {dim: slice(i, i + 1) for dim, i in zip(like.dims, index, strict=False)}
        for start in range(0, like.shape[outer], step):
            yield fixed | {like.dims[outer]: slice(start, start + step)}


def _heading(column: tuple[str, xr.Variable]) -> str:
    name, attrs = column[0], column[1].attrs
    units = "" if "eosf_equation" in attrs else str(attrs.get("units", ""))
    return f"{name} ({units})" if units and not name.endswith(f"({units})") else name


def _spelled(values: Any, separator: str) -> Any:
    pa, pc = arrow()
    if values.dtype.kind in "fiu":
        wide = values.astype(float if values.dtype.kind == "f" else values.dtype.newbyteorder("="))
        return pc.cast(pa.array(wide, from_pandas=True), pa.string()).fill_null("")
    if values.dtype == object:
        with contextlib.suppress(pa.ArrowException):  # unless they are not all text
            return _as_text(
                pa.array(values, pa.string(), from_pandas=True).fill_null(""), separator
            )
    return _as_text(pa.array(as_words(values), pa.string()), separator)


def as_words(values: Any) -> list[str]:
    return [
        x.decode(errors="replace") if isinstance(x, bytes) else str(x) if x == x else ""
        for x in (values if values.dtype.kind in "mM" else values.tolist())
    ]


def _as_text(cells: Any, separator: str) -> Any:
    """Spell cells so that no spreadsheet takes one for a formula, and quote those that need it."""
    pc = arrow()[1]
    is_formula = pc.match_substring_regex(cells, r"^[\s\pZ]*[-=+@]|^[\t\r]")
    is_number = pc.match_substring_regex(cells, "|".join(NUMBER.values()))
    cells = pc.if_else(
        pc.and_not(is_formula, is_number), pc.utf8_replace_slice(cells, 0, 0, "'"), cells
    )
    quoted = pc.binary_join_element_wise('"', pc.replace_substring(cells, '"', '""'), '"', "")
    return pc.if_else(pc.match_substring_regex(cells, f'[{separator}"\r\n]'), quoted, cells)


def _lines(columns: list[Any], separator: str) -> bytes:
    pa, pc = arrow()
    lines = pc.binary_join_element_wise(*columns, separator)
    lines = lines.combine_chunks() if isinstance(lines, pa.ChunkedArray) else lines
    whole = pc.binary_join(pa.ListArray.from_arrays([0, len(lines)], lines), "\r\n")
    return bytes(whole[0].as_buffer()) + b"\r\n"
