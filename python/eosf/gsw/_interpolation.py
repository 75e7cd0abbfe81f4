"""gsw's interpolators."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike as Array
from numpy.typing import NDArray

from eosf._arrays import slips
from eosf._arrays.inputs import LARGEST_DATUM, argument, broadcast_shape, finite_number
from eosf._arrays.kernels import fortran
from eosf.gsw._help import returning
from eosf.gsw._unlabelled import as_arrays, keeping_masks

__all__ = ["pchip_interp", "sa_ct_interp", "tracer_ct_interp"]


@keeping_masks
@returning("yi")
def pchip_interp(x: Array, y: Array, xi: Array, axis: int = 0) -> Any:
    """Interpolation by shape-preserving cubics. Beyond the ends of x, y keeps its last value."""
    x, xi = _times_as_numbers(x, xi)
    *known, at = as_arrays(x=x, y=_times_as_numbers(y)[0], xi=xi)
    if at.ndim > 1:
        raise ValueError(f"xi must have at most 1 dimension, not {at.ndim}")
    shape = broadcast_shape(dict(zip("xy", known, strict=True)))
    _require_axis(axis, len(shape))
    found = _blank(shape, axis, at.size)
    if found.size and shape[axis]:
        columns = (_as_columns(array, shape, axis) for array in known)
        if failed := fortran.interpolate(*columns, at.ravel(), found.reshape(-1, at.size).T):
            raise ValueError(f"x must be increasing along axis {axis}; profile {failed - 1} is not")
    return np.moveaxis(found, -1, axis)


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
    """What `sa_ct_interp` does, for another tracer, and with no regard to freezing."""
    if finite_number("factor", factor) == 0:
        raise ValueError("factor must not be 0")
    return _casts({"tracer": tracer, "CT": CT, "p": p, "p_i": p_i}, factor, axis)


def _casts(named: dict[str, Any], factor: float, axis: int) -> tuple[Any, ...]:
    """A factor of 0 stands for Absolute Salinity."""
    arrays = dict(zip(named, as_arrays(**named), strict=True))
    slips.Warner().warn(s for n, x in arrays.items() for s in slips.in_values(argument(n), x))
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
    results = [_blank(shape, axis, count) for _ in range(2)]
    if results[0].size and shape[axis]:
        fortran.interpolate_casts(
            *(_as_columns(array, shape, axis) for array in arrays.values()),
            *(_as_columns(at, wanted, axis), factor, *(x.reshape(-1, count).T for x in results)),
        )
    return tuple(np.moveaxis(result, -1, axis) for result in results)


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
    rows = np.moveaxis(np.broadcast_to(array, shape), axis, -1)
    return np.ascontiguousarray(rows, float).reshape(math.prod(rows.shape[:-1]), -1).T


def _blank(shape: Sequence[int], axis: int, count: int) -> NDArray[np.float64]:
    """A result with `count` points in place of the axis, and last."""
    others = [n for k, n in enumerate(shape) if k != axis % len(shape)]
    return np.full((*others, count), np.nan)


def _times_as_numbers(*values: Any) -> Sequence[Any]:
    """Times count the finest unit among them. Any other value stays as it is."""
    arrays = [
        np.asanyarray(x.values) if hasattr(x, "tz") or hasattr(x, "dt") else x for x in values
    ]
    arrays = [np.asarray(x) if isinstance(x, list | tuple) else x for x in arrays]
    kinds = [getattr(getattr(x, "dtype", None), "kind", "") for x in arrays]
    times = [x.dtype for x, kind in zip(arrays, kinds, strict=True) if kind in ("M", "m")]
    if not times:
        return values
    if len({dtype.kind for dtype in times}) > 1:
        raise TypeError("x and xi mix dates and durations")
    unit = np.result_type(*times)
    counted = list(values)
    for index, (array, kind) in enumerate(zip(arrays, kinds, strict=True)):
        if kind in ("M", "m"):
            time = np.ma.filled(array, np.array("NaT", array.dtype)).astype(unit)
            counted[index] = np.where(np.isnat(time), np.nan, time.astype(np.int64))
    return counted
