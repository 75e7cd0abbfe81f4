"""The functions of whole columns, on NumPy arrays of one rank."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from eosf._arrays import slips
from eosf._arrays.containers import Results
from eosf._arrays.inputs import Argument, as_real_array, unmasked
from eosf._arrays.kernels import fortran, loop
from eosf._arrays.plain import on_arrays
from eosf._arrays.routine import Routine, Rule
from eosf._arrays.threads import in_pieces

_COST = 8  # a level's work, in densities


class Job(NamedTuple):
    """The routine's arguments are s, t, a level, and then lat or one value for each column."""

    routine: Routine
    on_columns: Callable[..., Results]
    between_samples: Routine | None = None  # its arguments are those of two neighbours
    rule: Rule = Rule()
    threads: bool = True

    @property
    def has_layers(self) -> bool:
        return self.routine.arguments[2].name == "delta_p"

    def levels_out(self, levels: int) -> int:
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
    job: Job, warner: slips.Warner, axis: int, arrays: Sequence[Any], _: Sequence[Any]
) -> Results:
    """A pointwise routine of each sample and the next."""
    assert job.between_samples
    pairs = neighbours(arrays, axis)
    if not warner.held and (found := loop.attempt(job.between_samples.plan, pairs)):
        return tuple(found)
    return on_arrays(job.between_samples, pairs, None, warner, job.threads)


def streamfunction(
    job: Job, warner: slips.Warner, axis: int, arrays: Sequence[Any], indices: Sequence[Any]
) -> Results:
    """`indices` gives the place of these columns in the whole array, if they are a chunk of it."""
    arguments = [*job.routine.arguments]
    arguments[2] = Argument("pressure") if job.rule.function else arguments[2]
    arrays = [as_real_array(a.name, array) for a, array in zip(arguments, arrays, strict=True)]
    warner.warn(s for pair in zip(arguments, arrays, strict=True) for s in slips.in_values(*pair))
    shape = list(np.broadcast_shapes(*(array.shape for array in arrays)))
    levels = shape.pop(axis)
    fields = [
        np.broadcast_to(np.moveaxis(unmasked(array), axis, -1), (1, *shape, levels if k < 3 else 1))
        for k, array in enumerate(arrays)
    ]
    results = [np.empty((math.prod(shape), levels)) for _ in range(2)]

    def work(start: int, stop: int) -> None:
        index = np.unravel_index(np.arange(start, stop), (1, *shape))
        s, t, p, *extra = (field[index].astype(float, copy=False) for field in fields)
        column, level = fortran.columns(
            *(job.routine.name, job.routine.equation, job.routine.settings, s.T, t.T, p.T),
            *(np.hstack([*extra, s[:, :1]]).T, *(result[start:stop].T for result in results)),
        )
        if level:
            place = [int(i[column - 1]) for i in index[1:]]
            place = [int(whole[i]) for whole, i in zip(indices, place, strict=False)] or place
            place.insert(axis, int(level) - 1)
            raise ValueError(_describe_failure(job, tuple(place), p[column - 1, level - 1]))

    if results[0].size:
        in_pieces(work, len(results[0]), job.threads, weight=levels * _COST)
    shaped = [
        np.moveaxis(result.reshape(*shape, levels), -1, axis)
        for result in results[: len(job.routine.labels)]
    ]
    if any(isinstance(array, np.ma.MaskedArray) for array in arrays):
        return tuple(np.ma.masked_invalid(result, copy=False) for result in shaped)
    return tuple(shaped)


def _describe_failure(job: Job, place: tuple[int, ...], value: float) -> str:
    if job.has_layers:
        return f"delta_p is negative at index {place}: {value:g} dbar"
    return (
        f"pressure does not increase steadily, or decrease steadily, along the axis: at index "
        f"{place} it is {value:g} dbar"
    )
