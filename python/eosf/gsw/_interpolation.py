"""gsw's interpolators."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike as Array
from numpy.typing import NDArray

from eosf._arrays import suspicions
from eosf._arrays.inputs import LARGEST_DATUM, argument, broadcast_shape, finite_number
from eosf._arrays.kernels import fortran
from eosf.gsw._help import returning
from eosf.gsw._unlabelled import as_arrays, keeping_masks

__all__ = ["pchip_interp", "sa_ct_interp", "tracer_ct_interp"]


@keeping_masks
@returning("yi")
def pchip_interp(x: Array, y: Array, xi: Array, axis: int = 0) -> Any:
    """Interpolation by shape-preserving cubics. Beyond the ends of x, y keeps its last value.

    Samples that are NaN or masked are left out. No number is taken for a fill value.
    """
    (x, xi), (y,) = _times_as_numbers(x, xi), _times_as_numbers(y)
    *known, at = as_arrays(x=x, y=y, xi=xi)
    if at.ndim > 1:
        raise ValueError(f"xi must have at most 1 dimension, not {at.ndim}")
    shape = broadcast_shape(dict(zip("xy", known, strict=True)))
    _require_axis(axis, len(shape))
    found = np.full(_with_last(shape, axis, at.size), np.nan)
    if found.size and shape[axis]:
        columns = (_as_columns(array, shape, axis) for array in known)
        if failed := fortran.interpolate(*columns, at.ravel(), found.reshape(-1, at.size).T):
            raise ValueError(f"x must be increasing along axis {axis}; profile {failed - 1} is not")
    return _turned_back(found, axis)


@keeping_masks
@returning("SA CT")
def sa_ct_interp(SA: Array, CT: Array, p: Array, p_i: Array, axis: int = 0) -> Any:
    """Casts at other pressures, by curves that keep their shape on the SA-CT diagram.

    This is the MRST-PCHIP of Barker and McDougall (2020). The water is mixed above the top sample.
    Results are NaN below the last one, and for a cast of fewer than three.
    """
    return _casts({"SA": SA, "CT": CT, "p": p, "p_i": p_i}, 0.0, axis)


@keeping_masks
@returning("tracer CT")
def tracer_ct_interp(
    tracer: Array, CT: Array, p: Array, p_i: Array, factor: float = 9.0, axis: int = 0
) -> Any:
    """What `sa_ct_interp` does, for another tracer, and with no regard to freezing.

    The tracer's magnitudes above 1e19 are fill values.
    """
    if finite_number("factor", factor) == 0:
        raise ValueError("factor must not be 0")
    return _casts({"tracer": tracer, "CT": CT, "p": p, "p_i": p_i}, factor, axis)


def _casts(named: dict[str, Any], factor: float, axis: int) -> tuple[Any, ...]:
    """A factor of 0 stands for Absolute Salinity."""
    arrays = dict(zip(named, as_arrays(**named), strict=True))
    suspicions.Warner().warn(
        s for n, x in arrays.items() for s in suspicions.in_values(argument(n), x)
    )
    arrays["p_i"] = np.atleast_1d(arrays["p_i"])
    rank = max(array.ndim for array in arrays.values())
    _require_axis(axis, rank)
    for name in ("p", "p_i"):
        level = arrays[name]
        if level.ndim not in (1, rank):
            raise ValueError(f"{name} must have 1 or {rank} dimension(s), not {level.ndim}")
        if level.ndim < rank:
            level = level.reshape([-1 if k == axis % rank else 1 for k in range(rank)])
        _require_increase(name, level, axis)
        arrays[name] = level
    at = arrays.pop("p_i")
    shape, count = broadcast_shape(arrays), at.shape[axis]
    wanted = tuple(count if k == axis % rank else n for k, n in enumerate(shape))
    if any(n not in (1, m) for n, m in zip(at.shape, wanted, strict=True)):
        raise ValueError(f"p_i has shape {at.shape}, but the casts have {shape}")
    results = [np.full(_with_last(shape, axis, count), np.nan) for _ in range(2)]
    if results[0].size and shape[axis]:
        fortran.interpolate_casts(
            *(_as_columns(array, shape, axis) for array in arrays.values()),
            *(_as_columns(at, wanted, axis), factor, *(x.reshape(-1, count).T for x in results)),
        )
    return tuple(_turned_back(result, axis) for result in results)


def _require_axis(axis: int, rank: int) -> None:
    if not -rank <= axis < rank:
        raise ValueError(f"axis {axis} is out of range for {rank} dimension(s)")


def _require_increase(name: str, level: NDArray[Any], axis: int) -> None:
    """Across missing values too."""
    present = np.where(abs(level.astype(float)) <= LARGEST_DATUM, level, np.nan)
    present = np.moveaxis(present, axis, 0)
    if np.any(present[1:] <= np.fmax.accumulate(present)[:-1]):
        raise ValueError(f"{name} must be increasing along axis {axis}")


def _as_columns(array: NDArray[Any], shape: Sequence[int], axis: int) -> NDArray[np.float64]:
    """By level and column, in Fortran's order."""
    if len(shape) == 1 and array.shape == shape:
        return np.asarray(array[:, None], float)
    rows = np.empty(_with_last(shape, axis, shape[axis]))
    _turned_back(rows, axis)[...] = array
    return rows.reshape(-1, shape[axis]).T


def _turned_back(rows: NDArray[np.float64], axis: int) -> NDArray[np.float64]:
    """With the last axis in its place."""
    order = [*range(rows.ndim - 1)]
    order.insert(axis % rows.ndim, rows.ndim - 1)
    return rows.transpose(order)


def _with_last(shape: Sequence[int], axis: int, count: int) -> tuple[int, ...]:
    """The shape without the axis, and then `count`."""
    return *shape[:axis], *shape[axis % len(shape) + 1 :], count


def _times_as_numbers(*values: Any) -> Sequence[Any]:
    """Times count the finest unit among them. Any other value stays as it is."""
    times = {k: time for k, x in enumerate(values) if (time := _as_time(x)) is not None}
    if not times:
        return values
    if len({time.dtype.kind for time in times.values()}) > 1:
        raise TypeError("x and xi mix dates and durations")
    unit, counted = np.result_type(*(time.dtype for time in times.values())), [*values]
    for k, time in times.items():
        counted[k] = np.where(np.isnat(time), np.nan, time.astype(unit).astype(np.int64))
    return counted


def _as_time(value: Any) -> NDArray[Any] | None:
    if isinstance(value, list | tuple) and value and not isinstance(value[0], float | int):
        value = np.asarray(value)
    if getattr(getattr(value, "dtype", None), "kind", "") not in ("M", "m"):
        return None
    # With a time zone, pandas gives objects unless it is asked for the base type, in UTC.
    array = np.asanyarray(value, value.dtype.base)
    return np.where(np.ma.getmask(array), np.array("NaT", array.dtype), np.asarray(array))
