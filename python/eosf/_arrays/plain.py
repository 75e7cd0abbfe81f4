"""Runs a routine over NumPy arrays of any layout, without a full-size temporary."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eosf._arrays import suspicions
from eosf._arrays.containers import several
from eosf._arrays.inputs import as_real_array, broadcast_shape, unmasked
from eosf._arrays.kernels import loop
from eosf._arrays.routine import Routine
from eosf._arrays.threads import in_pieces

Arrays = Sequence[NDArray[Any]]


def on_arrays(
    routine: Routine,
    values: Sequence[Any],
    out: Any,
    warner: suspicions.Warner,
    threads: bool = True,
) -> tuple[Any, ...]:
    names = [argument.name for argument in routine.arguments]
    arrays = [as_real_array(name, value) for name, value in zip(names, values, strict=True)]
    masked: Arrays = [array for array in arrays if isinstance(array, np.ma.MaskedArray)]
    if masked and out is None and not warner.held and (found := _if_small(routine, arrays, masked)):
        return found
    shape = broadcast_shape(dict(zip(names, arrays, strict=True)))
    given = () if out is None else _checked_out(routine, out, shape)
    arrays = [
        array.copy() if any(np.may_share_memory(array, other) for other in given) else array
        for array in arrays
    ]
    inputs = tuple(map(np.asarray, arrays))
    results, _ = loop.fill(routine.plan, inputs, tuple(map(np.asarray, given)), 0, 0)
    flags = [0]
    in_pieces(
        lambda start, stop: flags.append(loop.fill(routine.plan, inputs, results, start, stop)[1]),
        math.prod(results[0].shape),
        threads,
    )
    noticed: dict[str, str] = {}
    for index, (argument, array) in enumerate(zip(routine.arguments, arrays, strict=True)):
        if any(flag >> index & 1 for flag in set(flags)):
            # Two neighbouring samples have one name, the second with a space after it.
            named = argument._replace(name=argument.name.strip())
            for suspicion in suspicions.in_values(named, array):
                noticed.setdefault(named.name, suspicion)
    warner.warn(noticed.values())
    if given:
        return tuple(_mask_out(result, masked) for result in given)
    if masked:
        return tuple(_as_masked(result, masked) for result in results)
    return tuple(result if shape else result[()] for result in results)


def _if_small(routine: Routine, arrays: Arrays, masked: Arrays) -> tuple[Any, ...]:
    """Empty if `loop.attempt` declines. A flag under a mask, such as 99999, would make it."""
    if any(array.size > loop.SMALL for array in masked):
        return ()
    found = loop.attempt(routine.plan, tuple(map(unmasked, arrays)))
    results = () if found is None else several(found)
    return tuple(_as_masked(np.asarray(result), masked) for result in results)


def _checked_out(routine: Routine, out: Any, shape: tuple[int, ...]) -> Arrays:
    given = tuple(out) if isinstance(out, tuple | list) else (out,)
    if len(given) != len(routine.labels):
        raise ValueError(f"out must be {len(routine.labels)} array(s), not {len(given)}")
    types = ("bool",) if routine.dtype == np.dtype(bool) else ("float64", "float32")
    for index, array in enumerate(given):
        if not isinstance(array, np.ndarray) or array.dtype.name not in types:
            found = array.dtype if isinstance(array, np.ndarray) else type(array).__name__
            raise TypeError(f"out must be a NumPy array of {' or '.join(types)}, not {found}")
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


def _as_masked(result: NDArray[Any], masked: Arrays) -> Any:
    """As from a ufunc, it has any fill_value that was chosen for the first masked input."""
    fill_value = None if result.dtype == bool else getattr(masked[0], "_fill_value", None)
    return np.ma.MaskedArray(result, _blank(result, masked), fill_value=fill_value)


def _mask_out(out: Any, masked: Arrays) -> Any:
    if isinstance(out, np.ma.MaskedArray):
        out.mask = _blank(np.asarray(out), masked)
    elif masked:
        _blank(out, masked)
    return out


def _blank(result: NDArray[Any], masked: Arrays) -> NDArray[np.bool_]:
    """Blank the points that an input masks, and return where the blanks are."""
    missing = np.asarray(np.isnan(result))
    for mask in map(np.ma.getmask, masked):
        if mask is not np.ma.nomask:
            missing |= mask
    np.copyto(result, False if result.dtype == bool else np.nan, where=missing)
    return missing
