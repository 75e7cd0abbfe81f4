"""Runs a task over NumPy arrays of any layout, without a full-size temporary."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eosf._inputs import as_real_array, broadcast_shape, check_values
from eosf._task import Task
from eosf._threads import in_pieces

_BLOCK = 1 << 14  # points converted at a time: with their results they fit the L2 cache

Arrays = Sequence[NDArray[Any]]


def run_on_arrays(
    task: Task, arguments: Mapping[str, Any], out: Any, threads: bool, warn: bool
) -> tuple[Any, ...]:
    arrays = {name: as_real_array(name, value) for name, value in arguments.items()}
    shape = broadcast_shape(arrays)
    check_values(arrays, warn)
    masked = [array for array in arrays.values() if isinstance(array, np.ma.MaskedArray)]
    inputs = [np.asarray(array) for array in arrays.values()]

    if out is None:
        results = _fill(task, inputs, None, threads)
        if masked:
            return tuple(_mask(np.ma.asarray(result), masked) for result in results)
        return tuple(results) if shape else tuple(result[()] for result in results)

    given = _checked_out(task, out, shape)
    outputs = [np.asarray(array) for array in given]
    inputs = [
        array.copy() if any(np.may_share_memory(array, other) for other in outputs) else array
        for array in inputs
    ]
    _fill(task, inputs, outputs, threads)
    return tuple(_mask(array, masked) for array in given)


def _checked_out(task: Task, out: Any, shape: tuple[int, ...]) -> Arrays:
    given = tuple(out) if isinstance(out, tuple | list) else (out,)
    if len(given) != len(task.labels):
        raise ValueError(f"out must be {len(task.labels)} array(s), not {len(given)}")
    for index, array in enumerate(given):
        if not isinstance(array, np.ndarray) or array.dtype.type is not task.dtype.type:
            found = array.dtype if isinstance(array, np.ndarray) else type(array).__name__
            raise TypeError(f"out must be a NumPy array of {task.dtype}, not {found}")
        if not array.flags.writeable:
            raise ValueError("out is read-only")
        fits = len(shape) <= array.ndim and all(
            n in (1, m) for n, m in zip(shape[::-1], array.shape[::-1], strict=False)
        )
        if not fits or array.shape != given[0].shape:
            raise ValueError(f"out has shape {array.shape}, but the result has shape {shape}")
        if any(np.shares_memory(array, other) for other in given[:index]):
            raise ValueError("the arrays in out overlap each other")
    return given


def _mask(result: Any, masked: Arrays) -> Any:
    """Blank the points that an input masks, and mask the blanks if `result` can."""
    if not masked and not isinstance(result, np.ma.MaskedArray):
        return result
    data = np.asarray(result)
    missing = np.asarray(np.isnan(data))
    for array in masked:
        missing |= np.ma.getmask(array)
    data[missing] = False if data.dtype == bool else np.nan
    if isinstance(result, np.ma.MaskedArray):
        result.mask = missing
    return result


def _fill(task: Task, inputs: Arrays, outputs: Arrays | None, threads: bool) -> Arrays:
    shape = inputs[0].shape
    if not task.needs_scratch and all(
        array.shape == shape and array.dtype == np.float64 and _is_packed(array)
        for array in (*inputs, *(outputs or ()))
    ):
        outputs = outputs or [np.empty(shape) for _ in task.labels]
        _fill_directly(task, inputs, outputs, threads)
        return outputs
    return _fill_through_buffers(task, inputs, outputs or [None] * len(task.labels), threads)


def _is_packed(array: NDArray[Any]) -> bool:
    flags = array.flags
    return flags.c_contiguous and flags.aligned


def _fill_directly(task: Task, inputs: Arrays, outputs: Arrays, threads: bool) -> None:
    sources, targets = [a.ravel() for a in inputs], [a.ravel() for a in outputs]

    def work(start: int, stop: int) -> None:
        task.run([a[start:stop] for a in sources], [a[start:stop] for a in targets])

    size = len(sources[0])
    if 0 < size <= _BLOCK:
        task.run(sources, targets)
    else:
        in_pieces(work, size, threads)


def _fill_through_buffers(
    task: Task, inputs: Arrays, outputs: Sequence[Any], threads: bool
) -> Arrays:
    n = len(inputs)
    # Not "contig": before NumPy 2.3 that leaves the buffer of a cast, broadcast input unfilled.
    reading: Any = [["readonly", "aligned", "nbo"]] * n
    writing: Any = [["writeonly", "allocate", "aligned", "nbo"]] * len(outputs)
    # Where nothing needs a buffer, blocks may be as long as the rows.
    growing: Any = [] if task.needs_scratch else ["grow_inner"]
    whole = np.nditer(
        [*inputs, *outputs],
        flags=["external_loop", "buffered", "delay_bufalloc", "ranged", "zerosize_ok", *growing],
        op_flags=reading + writing,
        op_dtypes=[np.dtype(a.dtype if a.dtype == np.float32 else float) for a in inputs]
        + [task.dtype] * len(outputs),
        casting="same_kind",
        buffersize=_BLOCK,
    )

    def work(start: int, stop: int) -> None:
        with whole.copy() as piece:
            piece.iterrange = (start, stop)  # type: ignore[misc]
            for block in piece:
                targets = [a if _is_packed(a) else np.empty(a.size, a.dtype) for a in block[n:]]
                task.run(block[:n], targets)
                for strided, target in zip(block[n:], targets, strict=True):
                    if target is not strided:
                        strided[...] = target

    with whole:
        in_pieces(work, whole.itersize, threads)
        return list(whole.operands[n:])
