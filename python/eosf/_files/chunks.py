"""Cuts a Dataset into the chunks in which it streams."""

import math
from typing import Any

import dask.array as da
import xarray as xr

_CHUNK = 1 << 19  # points
_LARGEST_READ = 1 << 27
_ROWS_AT_ONCE = 1 << 16


def in_rows(column: xr.Variable) -> xr.Variable:
    """Of an array in memory."""
    return column.copy(False, da.from_array(column.data, _ROWS_AT_ONCE, name=False))


def in_chunks(dataset: xr.Dataset) -> xr.Dataset:
    """Cut leading dimensions first, as the data lie on disk, unless the caller has chosen."""
    variables = sorted(dataset.variables.values(), key=lambda variable: -variable.size)
    if not variables or variables[0].chunks or dataset.encoding.get("is_table"):
        return dataset
    sizes: dict[Any, int] = {}
    for variable in variables:
        on_disk = variable.encoding.get("preferred_chunks", {})
        for index, dim in enumerate(variable.dims):
            rest = math.prod(variable.shape[index + 1 :]) or 1
            whole = on_disk.get(dim, 1) if math.prod(on_disk.values()) <= _LARGEST_READ else 1
            taken = math.prod(sizes[earlier] for earlier in variable.dims[:index])
            fitting = max(1, _CHUNK // (rest * taken) // whole) * whole
            sizes.setdefault(dim, max(1, min(fitting, variable.shape[index])))
    fine = _finer(sizes, variables[0].dims)
    indexes = set(dataset.indexes)
    chunked = dataset.assign(
        {
            name: _cut(variable, sizes, fine)
            for name, variable in dataset.variables.items()
            if variable.dtype.kind in "fiub"
            and variable.size > 1
            and name not in indexes
            and len(set(variable.dims)) == variable.ndim
        }
    )
    chunked.set_close(dataset.close)
    return chunked


def _finer(sizes: dict[Any, int], dims: tuple[Any, ...]) -> dict[Any, int]:
    """Even parts of chunks that are large because the disk's are."""
    fine = dict(sizes)
    for dim in dims:
        if (parts := round(math.prod(fine[each] for each in dims) / _CHUNK)) > 1:
            fine[dim] = -(-fine[dim] // parts)
    return fine


def _cut(variable: xr.Variable, sizes: dict[Any, int], fine: dict[Any, int]) -> xr.Variable:
    """A chunk on disk is read, and unpacked, once."""
    read = variable.chunk({dim: sizes[dim] for dim in variable.dims})
    parts = {
        dim: tuple(min(fine[dim], n - k) for n in lengths for k in range(0, n, fine[dim]))
        for dim, lengths in read.chunksizes.items()
    }
    return read if fine == sizes else read.chunk(parts)
