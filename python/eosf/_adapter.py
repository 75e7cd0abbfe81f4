"""The one way from a user's arguments to a pointwise Fortran function and back."""

from functools import partial
from typing import Any

import numpy as np

from eosf import _containers
from eosf._blocks import run_on_arrays
from eosf._containers import Arguments, holds, single
from eosf._inputs import broadcast_shape, warn_of_declared_units
from eosf._labels import LABELS
from eosf._task import Task

_PLAIN = frozenset({np.ndarray, float, int, np.float64, list})


def call(function: str, result: str, out: Any, *settings: float, **arguments: Any) -> Any:
    """Run a Fortran function that needs no equation object."""
    return apply(Task(function, (LABELS[result],), settings or (0.0,)), arguments, out)


def apply(task: Task, arguments: Arguments, out: Any = None) -> Any:
    """Run a task on scalars, arrays or containers, and return the same kind."""
    if _PLAIN.issuperset(map(type, arguments.values())):
        return single(run_on_arrays(task, arguments, out, threads=True, warn=True))
    compute = partial(_on_data, task, out, not warn_of_declared_units(arguments))
    if _containers.holds_xarray(arguments):
        return single(_containers.through_xarray(compute, arguments, task.labels))
    if holds(arguments, "pandas", "Series", "DataFrame"):
        return single(_containers.through_pandas(compute, arguments, task.labels))
    return single(compute(arguments))


def _on_data(task: Task, out: Any, warn: bool, arguments: Arguments) -> tuple[Any, ...]:
    if not holds(arguments, "dask.array", "Array"):
        return run_on_arrays(task, arguments, out, threads=True, warn=warn)
    if out is not None:
        raise TypeError("out cannot be used with dask arrays, whose results are lazy")
    arrays = _containers.lazy_arrays(arguments)
    if not any(np.isnan(array.size) for array in arrays.values()):
        broadcast_shape(arrays)
    signature = ",".join(["()"] * len(arrays)) + "->" + ",".join(["()"] * len(task.labels))
    on_chunks = partial(_on_chunks, task, tuple(arrays), warn)
    return _containers.through_dask(on_chunks, arrays, signature, [task.dtype] * len(task.labels))


def _on_chunks(task: Task, names: tuple[str, ...], warn: bool, *chunks: Any) -> Any:
    arguments = dict(zip(names, chunks, strict=True))
    return single(run_on_arrays(task, arguments, None, threads=False, warn=warn))
