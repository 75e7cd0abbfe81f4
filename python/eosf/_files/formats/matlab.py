"""Reads the numbers in MATLAB's .mat. Its arrays have no dimensions, so equal lengths pair them."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from eosf._extras import require_module
from eosf._files.labels import listing


def is_matlab(head: bytes) -> bool:
    return bool(re.match(rb"MATLAB \d\.\d MAT-file", head))


def read(path: Path, head: bytes) -> xr.Dataset:
    if head.startswith(b"MATLAB 7.3"):
        raise ValueError("it is in MATLAB's format 7.3, which eosf does not read; save it with -v7")
    library = require_module("scipy.io", "files")
    try:
        content = library.loadmat(path, simplify_cells=True)
    except Exception as error:  # of many kinds
        raise ValueError(f"it is truncated, damaged or not MATLAB's ({error})") from None
    found = dict(_flattened("", {k: v for k, v in content.items() if not k.startswith("__")}))
    arrays = {name: x for name, x in found.items() if x.dtype.kind in "fiub" and x.size}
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
        dataset.encoding["notes"] = [f"not read, as they hold no numbers: {listing(left)}"]
    dataset.encoding |= {"is_table": is_table, "is_binary": True}
    return dataset


def _flattened(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, list) and value and all(isinstance(each, dict) for each in value):
        value = _stacked(value)
    if isinstance(value, dict):
        for field, inner in value.items():
            yield from _flattened(f"{name}.{field}" if name else field, inner)
    else:
        yield name, np.asarray(None if isinstance(value, list) else value)


def _stacked(casts: list[dict[str, Any]]) -> dict[str, Any]:
    """An array of structures, one for each cast, as rows. A cast's scalars are repeated."""
    fields = [dict(_flattened("", cast)) for cast in casts]
    numeric = [
        {k: x for k, x in each.items() if x.dtype.kind in "fiub" and x.ndim < 2} for each in fields
    ]
    sizes = [max((x.size for x in each.values()), default=0) for each in numeric]
    stacked: dict[str, Any] = dict.fromkeys(fields[0])
    for key in stacked:
        parts = [each.get(key) for each in numeric]
        if all(x is not None and x.size in (0, 1, n) for x, n in zip(parts, sizes, strict=True)):
            filled = (x if np.size(x) else np.nan for x in parts)
            stacked[key] = np.concatenate([*map(np.broadcast_to, filled, sizes)])
    return stacked
