"""The functions that give one number for each column, on NumPy arrays of one rank.

Fortran reads the arrays where they lie, a level at a time; see binding_walks.f90.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from eosf._arrays import suspicions
from eosf._arrays.column_operations import Operation, place_of
from eosf._arrays.containers import Results
from eosf._arrays.inputs import LARGEST_DATUM, as_real_array, unmasked
from eosf._arrays.kernels import fortran
from eosf._arrays.threads import in_pieces

_LONG_ROW = 64  # columns that repay a call of the kernels
_FEWEST_TOGETHER = 4096  # columns in a piece, however long they are


def walk(
    operation: Operation,
    warner: suspicions.Warner,
    axis: int,
    arrays: Sequence[Any],
    indices: Sequence[Any],
) -> Results:
    """The result keeps the axis, with length 1. `indices` is as in `streamfunction`."""
    arguments = operation.routine.arguments
    arrays = [_readable(as_real_array(a.name, x)) for a, x in zip(arguments, arrays, strict=True)]
    for option, values in list(zip(arguments, arrays, strict=True))[operation.n_fields :]:
        require_option(option.name, values)
    shape = np.broadcast_shapes(*(array.shape for array in arrays))
    levels = shape[axis]
    found = np.full((*shape[:axis], 1, *shape[axis + 1 :]), np.nan)
    reports = [np.zeros(4, np.int64)]
    if found.size and levels:
        extents, layout = _layout(arrays, found, axis)
        given = (
            operation.routine.plan[1],
            -1 if arguments[2].name == "z" else 1,
            levels,
            extents,
            layout,
        )
        in_pieces(
            lambda start, stop: reports.append(fortran.walks(*given, start, stop)),
            found.size,
            operation.threads,
            weight=levels,
            fewest=_FEWEST_TOGETHER,
        )
    if faults := [(report[1], report[0]) for report in reports if report[0]]:
        address, level = min(faults)
        place = [*map(int, np.unravel_index((address - found.ctypes.data) // 8, found.shape))]
        place[axis] = int(level) - 1
        raise ValueError(_describe_failure(operation, arrays, place, axis, indices))

    _, _, unusual, overturned = np.transpose(reports)
    flags = int(np.bitwise_or.reduce(unusual))
    for index, pair in enumerate(zip(arguments, arrays, strict=True)):
        warner.hold(suspicions.in_values(*pair) if flags >> index & 1 else ())
    if overturned.sum() > 0.9 * np.count_nonzero(~np.isnan(found)):
        warner.hold(["the water is lighter below: do the layers run up? List them from the top"])
    warner.warn()
    if any(isinstance(array, np.ma.MaskedArray) for array in arrays):
        return (np.ma.MaskedArray(found, np.isnan(found)),)
    return (found,)


def require_option(name: str, values: Any) -> None:
    """Only the reference level may be 0."""
    values = np.asarray(unmasked(values))
    is_wrong = (values < 0 if name == "reference" else values <= 0) & (values >= -LARGEST_DATUM)
    if is_wrong.any():
        wanted = "0 or more, counted downward" if name == "reference" else "positive"
        raise ValueError(f"{name} must be {wanted}, not {values[is_wrong].flat[0]:g}")


def _readable(array: Any) -> Any:
    is_float = array.dtype.kind == "f" and array.itemsize in (4, 8)
    is_whole = all(step % array.itemsize == 0 for step in array.strides)
    return array if is_float and is_whole and array.flags.aligned else array.astype(float)


def _layout(arrays: Sequence[Any], found: Any, axis: int) -> tuple[list[int], Any]:
    """The columns' dimensions, joined where they can be; and the table of binding_walks.f90."""
    operands = [*arrays, *map(np.ma.getmask, arrays), found]
    steps = [
        [0] * found.ndim
        if operand is np.ma.nomask
        else [step * (n > 1) for n, step in zip(operand.shape, operand.strides, strict=True)]
        for operand in operands
    ]
    by_dim = list(zip(*steps, strict=True))
    dims: list[tuple[int, tuple[int, ...]]] = []
    # s and t are the most that is read, so their order in memory leads.
    for dim in sorted(
        (dim for dim, n in enumerate(found.shape) if n > 1),
        key=lambda dim: max(map(abs, by_dim[dim][:2])) or np.inf,
    ):
        n, own = dims[-1] if dims else (0, ())
        if by_dim[dim] == tuple(n * step for step in own):
            dims[-1] = n * found.shape[dim], own
        else:
            dims.append((found.shape[dim], by_dim[dim]))
    dims = sorted(dims, key=lambda dim: -min(dim[0], _LONG_ROW)) or [(1, (0,) * len(operands))]
    table = [
        [0 if x is np.ma.nomask else x.__array_interface__["data"][0] for x in operands],
        [x.itemsize if x.dtype.isnative else -x.itemsize for x in operands],
        by_dim[axis],
        *(own for _, own in dims),
    ]
    return [n for n, _ in dims], np.array(table, np.int64, order="F")


def _describe_failure(
    operation: Operation, arrays: Sequence[Any], place: list[int], axis: int, indices: Sequence[Any]
) -> str:
    culprit = operation.n_fields - 1
    name, array = operation.routine.arguments[culprit].name, arrays[culprit]
    value = array[tuple(min(i, n - 1) for i, n in zip(place, array.shape, strict=True))]
    index = place_of(place[:axis] + place[axis + 1 :], axis, place[axis], indices)
    if name == "thickness":
        return f"thickness is negative at index {index}: {value:g} m"
    return (
        f"{name} does not increase steadily, or decrease steadily, along the axis: at index "
        f"{index} it is {value:g}; sort each column first"
    )
