"""Builds dask graphs. They are blockwise, so building one takes no time for each chunk."""

import operator
import sys
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from eosf._arrays.inputs import Argument, as_real_array, broadcast_shape, require_real


def holds_any(values: Iterable[Any]) -> bool:
    loaded = sys.modules.get("dask.array")
    if loaded is not None:
        for value in values:
            if type(value) is not np.ndarray and isinstance(value, loaded.Array):
                return True
    return False


def as_arrays(arguments: Sequence[Argument], values: Sequence[Any]) -> dict[str, Any]:
    """Arrays of real numbers, by name; dask's stay as they are."""
    arrays = {}
    for (name, *_), value in zip(arguments, values, strict=True):
        if holds_any([value]):
            require_real(name, value.dtype)
            arrays[name] = value
        else:
            arrays[name] = as_real_array(name, value)
    return arrays


def by_points(
    on_chunks: Callable[..., Any], arrays: dict[str, Any], dtypes: Sequence[Any]
) -> tuple[Any, ...]:
    if not any(np.isnan(array.size) for array in arrays.values()):
        broadcast_shape(arrays)
    axes = tuple(range(max(array.ndim for array in arrays.values())))
    pairs = [(array, axes[len(axes) - array.ndim :]) for array in arrays.values()]
    return _blockwise(on_chunks, axes, pairs, dtypes)


def by_columns(
    on_chunks: Callable[..., Any], arrays: Sequence[Any], axis: int, levels: int, count: int
) -> tuple[Any, ...]:
    """The arrays have one rank. `on_chunks` gets whole columns, then their indices by axis."""
    dask_array, rank = sys.modules["dask.array"], arrays[0].ndim

    def axes(vertical: int) -> tuple[int, ...]:
        return (*range(axis), vertical, *range(axis + 1, rank))

    pairs = [(array, axes(rank + index)) for index, array in enumerate(arrays)]
    for other in range(rank):
        longest = max(arrays, key=lambda array: (array.shape[other], holds_any([array])))
        chunks = longest.chunks[other : other + 1] if holds_any([longest]) else -1
        if other != axis:
            pairs.append((dask_array.arange(longest.shape[other], chunks=chunks), (other,)))
    options = {"new_axes": {axis: levels}, "concatenate": True}
    return _blockwise(on_chunks, axes(axis), pairs, [np.float64] * count, **options)


def _blockwise(
    on_chunks: Callable[..., Any],
    axes: tuple[int, ...],
    pairs: Sequence[tuple[Any, tuple[int, ...]]],
    dtypes: Sequence[Any],
    **options: Any,
) -> tuple[Any, ...]:
    dask_array = sys.modules["dask.array"]
    metas = [np.empty((0,) * len(axes), dtype) for dtype in dtypes]
    operands = [x for array, index in pairs for x in (dask_array.asanyarray(array), index)]
    whole = dask_array.blockwise(on_chunks, axes, *operands, meta=metas[0], token="eosf", **options)
    if len(dtypes) == 1:
        return (whole,)
    return tuple(
        dask_array.blockwise(operator.getitem, axes, whole, axes, index, None, meta=meta)
        for index, meta in enumerate(metas)
    )
