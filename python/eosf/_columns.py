"""Runs a Fortran column routine along one axis of any container."""

import math
import operator
import sys
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eosf import _containers
from eosf._containers import Arguments, holds, single
from eosf._inputs import as_real_array, broadcast_shape, check_values, warn_of_declared_units
from eosf._kernels import fortran
from eosf._task import Task
from eosf._threads import in_pieces

_PROFILES = ("s", "t", "p", "delta_p")  # other arguments have one value for each column
_COST = 8  # a level's work, in densities


class _Job(NamedTuple):
    task: Task
    warn: bool
    threads: bool = True

    def levels_out(self, levels: int) -> int:
        return max(levels - 1, 0) if self.task.name.startswith("nsquared") else levels


def along_axis(task: Task, arguments: Arguments, axis: int | str) -> Any:
    job = _Job(task, not warn_of_declared_units(arguments))
    if _containers.holds_xarray(arguments):
        return single(_on_xarray(job, arguments, axis))
    if isinstance(axis, str):
        raise TypeError(f"axis can be a name ({axis!r}) only with xarray input")
    compute = partial(_on_data, job, operator.index(axis))
    if holds(arguments, "pandas", "Series", "DataFrame"):
        return single(_containers.through_pandas(compute, arguments, task.labels))
    return single(compute(arguments))


def _on_xarray(job: _Job, arguments: Arguments, axis: int | str) -> tuple[Any, ...]:
    xarray = sys.modules["xarray"]
    labelled = {n: v for n, v in arguments.items() if isinstance(v, xarray.DataArray)}
    arguments = {**arguments, **dict(zip(labelled, xarray.align(*labelled.values()), strict=True))}
    by_rank = sorted(arguments.values(), key=lambda v: -len(getattr(v, "dims", ())))
    dims = list(dict.fromkeys(d for value in by_rank for d in getattr(value, "dims", ())))
    if axis not in (dims if isinstance(axis, str) else range(-len(dims), len(dims))):
        raise ValueError(f"axis {axis!r} is not one of the dimensions {tuple(dims)}")
    dim = axis if isinstance(axis, str) else dims[axis]
    for name, value in arguments.items():
        if not hasattr(value, "dims") and np.ndim(value) > (name in _PROFILES):
            raise TypeError(f"{name} needs dimension names, as the other arguments have")
    has_dim = {name: dim in getattr(value, "dims", ()) for name, value in arguments.items()}

    def compute(data: Arguments) -> tuple[Any, ...]:
        data = {
            name: value[..., None]
            if hasattr(arguments[name], "dims") and not has_dim[name]
            else value
            for name, value in data.items()
        }
        rank = len(dims)
        return _on_data(
            job,
            -1,
            {n: v[(None,) * (rank - v.ndim)] for n, v in _containers.lazy_arrays(data).items()},
        )

    results = _containers.through_xarray(
        compute,
        arguments,
        job.task.labels,
        input_core_dims=[[dim] if has else [] for has in has_dim.values()],
        output_core_dims=[[dim]] * len(job.task.labels),
        exclude_dims={dim} if job.levels_out(1) == 0 else set(),
    )
    return tuple(result.transpose(*dims) for result in results)


def _on_data(job: _Job, axis: int, arguments: Arguments) -> tuple[Any, ...]:
    arrays = _containers.lazy_arrays(arguments)
    rank = max(array.ndim for name, array in arrays.items() if name in _PROFILES)
    if not -rank <= axis < rank:
        raise ValueError(f"axis {axis} is out of range for s, t and p of {rank} dimension(s)")
    axis %= rank
    arrays = {name: _with_rank(name, array, rank, axis) for name, array in arrays.items()}
    levels = broadcast_shape(arrays)[axis]
    if not holds(arrays, "dask.array", "Array"):
        return _on_arrays(job, axis, arrays)

    dask_array = sys.modules["dask.array"]
    # The levels come last and lie in one chunk; one value a column has no core dimension.
    lazy = {
        name: dask_array.moveaxis(dask_array.asanyarray(array), axis, -1).rechunk({rank - 1: -1})
        for name, array in arrays.items()
    }
    cores = ",".join("(k)" if array.shape[-1] == levels else "(one)" for array in lazy.values())
    results = _containers.through_dask(
        partial(_on_chunks, job._replace(threads=False), tuple(lazy)),
        lazy,
        cores + "->" + ",".join(["(m)"] * len(job.task.labels)),
        [np.float64] * len(job.task.labels),
        output_sizes={"m": job.levels_out(levels)},
    )
    return tuple(dask_array.moveaxis(result, -1, axis) for result in results)


def _with_rank(name: str, array: Any, rank: int, axis: int) -> Any:
    """Lay a 1-D pressure along the axis, and one value a column across it."""
    if name in ("p", "delta_p") and array.ndim == 1:
        return array[(None,) * axis + (slice(None),) + (None,) * (rank - axis - 1)]
    if name not in _PROFILES and array.ndim < rank:
        array = array[(None,) * (rank - 1 - array.ndim) + (...,)]
        return array[(slice(None),) * axis + (None,)]
    array = array[(None,) * (rank - array.ndim) + (...,)]
    if name not in (*_PROFILES, "lat") and (array.ndim > rank or array.shape[axis] != 1):
        raise ValueError(f"{name} must have one value for each column, not shape {array.shape}")
    return array


def _on_chunks(job: _Job, names: tuple[str, ...], *chunks: Any) -> Any:
    rank = max(chunk.ndim for chunk in chunks)
    return single(_on_arrays(job, rank - 1, dict(zip(names, chunks, strict=True))))


def _on_arrays(job: _Job, axis: int, arguments: Arguments) -> tuple[Any, ...]:
    arrays = {name: as_real_array(name, value) for name, value in arguments.items()}
    check_values(arrays, job.warn)
    shape = list(broadcast_shape(arrays))
    levels = shape.pop(axis)
    fields = {
        name: np.broadcast_to(
            np.moveaxis(_unmasked(array), axis, -1),
            (1, *shape, levels if name in (*_PROFILES, "lat") else 1),
        )
        for name, array in arrays.items()
    }
    results = [np.empty((math.prod(shape), job.levels_out(levels))) for _ in range(2)]

    def work(start: int, stop: int) -> None:
        index = np.unravel_index(np.arange(start, stop), (1, *shape))
        s, t, p, *extra = (field[index].astype(float, copy=False) for field in fields.values())
        if "lat" in fields:
            gravity = np.empty(p.shape)
            Task("teos10.grav", ()).run([extra[0].ravel(), p.ravel()], [gravity.ravel()])
            extra = [gravity]
        others = np.hstack(extra) if extra else s
        task, outputs = job.task, (result[start:stop].T for result in results)
        column, level = fortran.columns(
            task.name, task.equation, task.settings, s.T, t.T, p.T, others.T, *outputs
        )
        if level:
            place = [int(i[column - 1]) for i in index[1:]]
            place.insert(axis, int(level) - 1)
            raise ValueError(_describe_failure(list(fields)[2], place, p[column - 1, level - 1]))

    if results[0].size:
        in_pieces(work, len(results[0]), job.threads, weight=levels * _COST)
    shaped = [
        np.moveaxis(result.reshape(*shape, result.shape[1]), -1, axis)
        for result in results[: len(job.task.labels)]
    ]
    if any(isinstance(array, np.ma.MaskedArray) for array in arrays.values()):
        return tuple(np.ma.masked_invalid(result, copy=False) for result in shaped)
    return tuple(shaped)


def _unmasked(array: NDArray[Any]) -> NDArray[Any]:
    if isinstance(array, np.ma.MaskedArray):
        return np.where(np.ma.getmask(array), np.nan, np.asarray(array))
    return array


def _describe_failure(name: str, place: list[int], value: float) -> str:
    if name == "delta_p":
        return f"delta_p is negative at index {tuple(place)}: {value:g} dbar"
    return (
        f"pressure does not increase along the axis at index {tuple(place)}, where it is "
        f"{value:g} dbar; list each column from the top down"
    )
