"""The functions of whole columns, on NumPy arrays of one rank."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from eosf._arrays import suspicions
from eosf._arrays.containers import Results
from eosf._arrays.inputs import Argument, as_real_array, unmasked
from eosf._arrays.kernels import fortran, loop
from eosf._arrays.plain import on_arrays
from eosf._arrays.routine import Routine, Rule
from eosf._arrays.threads import in_pieces

_COST = 8  # a level's work, in densities


class Operation(NamedTuple):
    """The routine's arguments are s, t, a level, any other fields, and then lat or one value for
    each column."""

    routine: Routine
    on_columns: Callable[..., Results]
    between_samples: Routine | None = None  # its arguments are those of two neighbours
    rule: Rule = Rule()
    threads: bool = True
    n_fields: int = 3
    is_reduced: bool = False  # to one value for each column

    @property
    def has_layers(self) -> bool:
        return self.routine.arguments[2].name in ("delta_p", "thickness")

    def levels_out(self, levels: int) -> int:
        if self.is_reduced:
            return 1
        return max(levels - 1, 0) if self.between_samples else levels


def neighbours(arrays: Sequence[Any], axis: int) -> tuple[Any, ...]:
    """The arrays without their last samples, and then without their first."""
    before, levels = (slice(None),) * axis, max(array.shape[axis] for array in arrays)
    return tuple(
        array[(*before, side)] if array.shape[axis] == levels else array
        for side in (slice(-1), slice(1, None))
        for array in arrays
    )


def of_neighbours(
    operation: Operation,
    warner: suspicions.Warner,
    axis: int,
    arrays: Sequence[Any],
    _: Sequence[Any],
) -> Results:
    """A pointwise routine of each sample and the next."""
    assert operation.between_samples
    pairs = neighbours(arrays, axis)
    if not warner.held and (found := loop.attempt(operation.between_samples.plan, pairs)):
        return tuple(found)
    return on_arrays(operation.between_samples, pairs, None, warner, operation.threads)


def streamfunction(
    operation: Operation,
    warner: suspicions.Warner,
    axis: int,
    arrays: Sequence[Any],
    indices: Sequence[Any],
) -> Results:
    """`indices` gives the place of these columns in the whole array, if they are a chunk of it."""
    arguments = [*operation.routine.arguments]
    arguments[2] = Argument("pressure") if operation.rule.function else arguments[2]
    arrays = [as_real_array(a.name, array) for a, array in zip(arguments, arrays, strict=True)]
    warner.warn(
        s for pair in zip(arguments, arrays, strict=True) for s in suspicions.in_values(*pair)
    )
    # The levels go last, behind an axis of length 1 that spares one column a case of its own.
    order = [0, *(k + 1 for k in range(arrays[0].ndim) if k != axis), axis + 1]
    fields = [unmasked(array)[None].transpose(order) for array in arrays]
    *shape, levels = np.broadcast(*fields).shape
    count = math.prod(shape)
    results = [np.empty((count, levels)) for _ in range(2)]

    def work(start: int, stop: int) -> None:
        water = np.empty((3, stop - start, levels))
        extra = np.zeros((stop - start, len(fields) - 2))  # f2py refuses an empty array
        _copy_columns(fields, shape, start, [*water, *extra.T[:-1, :, None]])
        column, level = fortran.columns(
            *(operation.routine.name, operation.routine.equation, operation.routine.settings),
            *(*water.transpose(0, 2, 1), extra.T, *(result[start:stop].T for result in results)),
        )
        if level:
            across = np.unravel_index(start + column - 1, shape)[1:]
            place = place_of(across, axis, level - 1, indices)
            raise ValueError(_describe_failure(operation, place, water[2, column - 1, level - 1]))

    if count * levels:
        in_pieces(work, count, operation.threads, weight=levels * _COST)
    back = sorted(range(len(order)), key=order.__getitem__)
    shaped = [
        result.reshape(*shape, levels).transpose(back)[0]
        for result in results[: len(operation.routine.labels)]
    ]
    if any(isinstance(array, np.ma.MaskedArray) for array in arrays):
        return tuple(np.ma.MaskedArray(result, ~np.isfinite(result)) for result in shaped)
    return tuple(shaped)


def _copy_columns(
    fields: Sequence[Any], shape: Sequence[int], start: int, targets: Sequence[Any]
) -> None:
    """Fill each target, by column and level, from column `start` of a field of that `shape`."""
    count = len(targets[0])
    if count == math.prod(shape):
        for target, field in zip(targets, fields, strict=True):
            target.reshape(*shape, -1)[...] = field
        return
    index = np.unravel_index(np.arange(start, start + count), shape)
    for target, field in zip(targets, fields, strict=True):
        if field.size == field.shape[-1]:  # one column serves them all
            target[...] = field.ravel()
        else:
            target[...] = np.broadcast_to(field, (*shape, field.shape[-1]))[index]


def place_of(
    column: Sequence[Any], axis: int, level: int, indices: Sequence[Any]
) -> tuple[int, ...]:
    """A sample's index in the whole array."""
    place = [whole[i] for whole, i in zip(indices, column, strict=False)] or [*column]
    return tuple(map(int, (*place[:axis], level, *place[axis:])))


def _describe_failure(operation: Operation, place: tuple[int, ...], value: float) -> str:
    if operation.has_layers:
        return f"delta_p is negative at index {place}: {value:g} dbar"
    return (
        f"pressure does not increase steadily, or decrease steadily, along the axis: at index "
        f"{place} it is {value:g} dbar"
    )
