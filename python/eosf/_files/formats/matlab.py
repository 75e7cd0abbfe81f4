"""Reads the numbers in MATLAB's .mat. Its arrays have no dimensions, so equal lengths pair them."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
import xarray as xr

from eosf._extras import require_module
from eosf._files.labels import listing

_NUMERIC = re.compile(r"double|single|logical|u?int\d+")  # MATLAB's classes


def is_matlab(head: bytes) -> bool:
    return bool(re.match(rb"MATLAB \d\.\d MAT-file", head))


def read(path: Path, head: bytes) -> xr.Dataset:
    scipy = require_module("scipy.io", "files")
    try:
        if head.startswith(b"MATLAB 7.3"):
            with netCDF4.Dataset(path) as file:
                content = _of_hdf5(file)
        else:
            content = scipy.loadmat(path, simplify_cells=True)
    except Exception as error:  # of many kinds
        raise ValueError(f"it is truncated, damaged or not MATLAB's ({error})") from None
    found = dict(_flattened("", {k: v for k, v in content.items() if not k.startswith("__")}))
    arrays = {name: x for name, x in found.items() if _is_numeric(x) and x.size}
    lengths = Counter(x.size for x in arrays.values() if x.ndim == 1)
    is_table = bool(lengths) and all(x.ndim < 2 for x in arrays.values())
    # A vector beside a square array could lie along either side, so it is put along neither.
    square = {n for x in arrays.values() for n in x.shape if x.shape.count(n) > 1}
    rows = lengths.most_common(1)[0][0] if is_table else None
    variables = {}
    for name, x in arrays.items():
        dims = [
            "row" if n == rows else f"n{n}" + f"_{axis + 1}_of_{x.ndim}" * (n in square)
            for axis, n in enumerate(x.shape)
        ]
        structure, _, field = name.rpartition(".")
        variables[name] = xr.Variable(dims, x, {"long_name": field} if structure else {})
    dataset = xr.Dataset(variables)
    if left := [name for name in found if name not in arrays]:
        dataset.encoding["notes"] = [
            f"not read, as they are not arrays of numbers: {listing(left)}"
        ]
    dataset.encoding |= {"is_table": is_table, "is_binary": True}
    return dataset


def _of_hdf5(group: Any) -> dict[str, Any]:
    """Format 7.3. netCDF's library does not see its cell arrays, which are references."""
    group.set_auto_mask(False)
    found: dict[str, Any] = {
        name: _of_hdf5(each) for name, each in group.groups.items() if name[0] != "#"
    }
    for name, variable in group.variables.items():
        about = variable.__dict__
        is_numeric = (
            _NUMERIC.fullmatch(str(about.get("MATLAB_class"))) and "MATLAB_empty" not in about
        )
        found[name] = np.squeeze(variable[...].T) if is_numeric else None
    return found


def _is_numeric(value: Any) -> bool:
    return not isinstance(value, list | dict) and np.asarray(value).dtype.kind in "fiub"


def _flattened(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, list) and value and all(isinstance(each, dict) for each in value):
        casts = [dict(_flattened("", each)) for each in value]
        value = {field: [cast.get(field) for cast in casts] for field in casts[0]}
    if isinstance(value, dict):
        for field, inner in _stacked(value).items():
            yield from _flattened(f"{name}.{field}" if name else field, inner)
    else:
        yield name, np.asarray(None if isinstance(value, list) else value)


def _stacked(fields: dict[str, Any]) -> dict[str, Any]:
    """Cell arrays that hold a vector for each cast, as rows. A cast's own numbers are repeated."""
    cells = {name: x for name, x in fields.items() if _has_casts(x)}
    if not cells:
        return fields
    count = Counter(map(len, cells.values())).most_common(1)[0][0]
    casts = {name: x for name, x in cells.items() if len(x) == count}
    sizes = np.max([[np.size(cast) for cast in x] for x in casts.values()], axis=0)
    casts |= {name: x for name, x in fields.items() if _is_numeric(x) and np.shape(x) == (count,)}
    stacked = dict(fields)
    for name, x in casts.items():
        pairs = list(zip(x, sizes, strict=True))
        if all(np.size(cast) in (0, 1, size) for cast, size in pairs):
            filled = (np.broadcast_to(cast if np.size(cast) else np.nan, n) for cast, n in pairs)
            stacked[name] = np.concatenate(list(filled))
    return stacked


def _has_casts(value: Any) -> bool:
    is_cell = isinstance(value, list) or (np.ndim(value) == 1 and value.dtype == object)
    return is_cell and len(value) > 0 and all(_is_numeric(x) and np.ndim(x) < 2 for x in value)
