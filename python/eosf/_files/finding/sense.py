"""Asks of some of the numbers whether a reading makes physical sense."""

import warnings
from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr
from dask.base import compute

from eosf._catalogue import get
from eosf._files.finding.fields import SMALL, Field
from eosf._files.units import ATMOSPHERE

_POINTS = 200_000  # that are examined
_DBAR_PER_METRE = 1.01
_LOWEST_TIDE = 5.0  # m below the datum, nearly everywhere at once


class Nonsense(ValueError):
    """The numbers show that a variable is not what it was guessed to be."""


def is_small(values: xr.DataArray) -> bool:
    return values.size <= SMALL


def columns_of(arrays: list[xr.DataArray], dim: Hashable | None) -> list[Any]:
    """The same few columns of each, with `dim` last. The first has every dimension."""
    like = arrays[0] if arrays[0].ndim else arrays[0].expand_dims("point")
    dim = dim if dim in like.dims else like.dims[-1]
    window: dict[Hashable, Any] = {}
    if not is_small(like):  # the middle chunk, at a few levels
        for each, sizes in like.chunksizes.items():
            start = sum(sizes[: len(sizes) // 2])
            window[each] = slice(start, start + sizes[len(sizes) // 2])
        if like.ndim > 1 and len(like.chunksizes.get(dim, ())) > 1:
            window[dim] = slice(None, None, max(1, like.sizes[dim] // 5))
    cut = compute(*(x.variable.isel(window, missing_dims="ignore") for x in (like, *arrays[1:])))
    sizes = cut[0].transpose(..., dim).sizes
    columns = [x.set_dims(sizes).values.reshape(-1, sizes[dim]) for x in cut]
    return [x[:: x.size // _POINTS + 1, :_POINTS] for x in columns]


def fills_the_column(summed: xr.DataArray, depth: xr.DataArray, dim: Hashable) -> bool:
    """Do layers add up to the depths? Not if some are left out, at the top or between."""
    depth, summed = columns_of([depth, summed], dim)
    with np.errstate(all="ignore"):
        steps, gap = np.diff(summed) / np.diff(depth), depth - summed
    steps, gap = steps[np.isfinite(steps)], gap[np.isfinite(gap)]
    is_spaced_alike = not steps.size or 0.75 < np.median(steps) < 1.33
    return is_spaced_alike and not (gap.size and np.percentile(gap, 10) > _LOWEST_TIDE)


class LevelJudge:
    """Holds a reading of the levels against the water."""

    def __init__(self, s: Field, t: Field, wet: Any, dim: str | None) -> None:
        self._arrays, self._dim = [t.values.where(wet), s.values], dim

    def _beside(self, *levels: xr.DataArray) -> list[Any]:
        along = self._dim or next(iter(levels[0].dims[-1:]), None)
        return columns_of([*self._arrays, *levels], along)

    def is_upside_down(self, z: xr.DataArray) -> bool:
        """Does nearly every step down lead to lighter water?"""
        t, s, z = self._beside(z)
        with warnings.catch_warnings(action="ignore"):
            sigma = get("jmd95").rho(s.clip(0), t, 0)
        steps = np.diff(sigma) * np.sign(np.diff(-z))
        known = np.isfinite(steps)
        is_mostly = np.sum(steps < 0) > np.sum(steps > 0)  # and not by one spike
        if known.sum() < 2 or not is_mostly or np.ptp(z[np.isfinite(z + sigma)]) < 1:
            return False
        lighter, denser = -steps[known & (steps < 0)].sum(), steps[known & (steps > 0)].sum()
        return bool(lighter > 10 * denser and lighter > 0.1 * known.any(axis=1).sum())

    def pressure_and_depth(self, p: xr.DataArray, z: xr.DataArray) -> tuple[Any, Any]:
        """At the points that have water and a depth; the pressure may be missing."""
        t, _, p, z = self._beside(p, z)
        known = np.isfinite(t + z)
        return p[known], -z[known]


def includes_air(p: Any, depth: Any) -> bool:
    """Is the pressure that of the depth, and one atmosphere more?"""
    if np.unique(depth).size < 3 or np.ptp(depth) < 0.2:
        return False
    shallow = depth <= max(np.percentile(depth, 25), 200, np.unique(depth)[2])
    slope, at_surface = np.polyfit(depth[shallow], p[shallow], 1)
    scatter = np.std(p[shallow] - slope * depth[shallow])
    return bool(0.96 < slope < 1.04 and abs(at_surface - ATMOSPHERE) < 1 and scatter < 0.5)


def disagreement(p: Any, depth: Any) -> str:
    """The worst point, if many are further apart than tides and density can explain."""
    excess = np.abs(p - _DBAR_PER_METRE * depth) - (5 + 0.05 * np.abs(depth))
    is_floor = depth.size > 1 and np.ptp(depth) == 0 and np.all(p <= _DBAR_PER_METRE * depth)
    if not depth.size or is_floor or np.mean(excess > 0) < 0.2:
        return ""
    worst = np.argmax(excess)
    return f"{p[worst]:.5g} dbar at {depth[worst]:.5g} m"


def is_evenly_spaced(values: Any) -> bool:
    steps = np.diff(values)
    return bool(steps.size > 1 and steps[0] > 0 and np.allclose(steps, steps[0], rtol=1e-3))


def is_of_the_air(p: Any) -> bool:
    return bool(p.size and np.mean(np.abs(p - ATMOSPHERE) < 0.7) > 0.95)


def is_floor_of(deep: Any, shallow: Any) -> bool:
    """Does one depth stay the same for each cast, and lie below the other?"""
    known = np.isfinite(deep + shallow)
    deep, shallow = np.abs(deep[known]), np.abs(shallow[known])
    changes = [np.count_nonzero(np.diff(each)) for each in (deep, shallow)]
    return bool(2 * changes[0] < changes[1] and np.mean(deep >= shallow) > 0.95)


def only_counts(values: Any) -> bool:
    ordered = np.sort(np.abs(values))
    return values.size > 1 and ordered[0] in (0, 1) and bool(np.all(np.diff(ordered) == 1))


def of_tracer(role: str, values: Any) -> str:
    """The units that the values suggest, though they could be right as they are."""
    values = values[values != 0]
    if not values.size:
        return ""
    low, middle, high = np.percentile(values, [10, 50, 90])
    if role == "salinity":
        return "kg/kg" if 0.030 < low < high < 0.040 else ""
    return "degF" if middle > 42 else ""
