"""gsw's functions of profiles and sections.

As in gsw, they broadcast by position and return NumPy arrays, masked if an input is.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import wraps
from typing import Any, ParamSpec

import numpy as np
from numpy.typing import ArrayLike as Array

from eosf._arrays import column_jobs, slips
from eosf._arrays.columns import along_axis
from eosf._arrays.containers import bare, several, single
from eosf._arrays.inputs import argument, as_real_array, finite_number, unmasked
from eosf._arrays.kernels import fortran
from eosf._arrays.pointwise import apply
from eosf._catalogue import get
from eosf.gsw._declaring import routine
from eosf.gsw._points import f

__all__ = [
    "IPV_vs_fNsquared_ratio",
    "Nsquared",
    "Turner_Rsubrho",
    "distance",
    "geo_strf_dyn_height",
    "geo_strf_steric_height",
    "geostrophic_velocity",
    "pchip_interp",
]

_P = ParamSpec("_P")
_METHODS = {"linear": 1, "pchip": 2, "mrst": 3}  # as in eosf_profiles.f90
_TEOS75 = get("teos75")
_PAIR = "SA CT p sa ct P"
_TURNER = routine("neighbours.turner_rsubrho", _PAIR, "Tu ratio p_mid")
_IPV = routine("neighbours.ipv_vs_fnsquared_ratio", f"{_PAIR} p_ref", "ratio p_mid")
_DISTANCE = routine("neighbours.distance", "lon lat p LON LAT P", "distance")
_VELOCITY = routine("neighbours.geostrophic_velocity", "psi1 psi2 apart f", "velocity")
_STERIC = routine("gravity.steric_height", "psi", "steric_height")
_DYNAMIC = column_jobs.Job(
    replace(
        routine("geo_strf_dyn_height", "SA CT p p_ref method max_dp", "geo_strf_dyn_height"),
        name="dyn_height_as_gsw",
    ),
    column_jobs.streamfunction,
)


def _keeping_masks(function: Callable[_P, Any]) -> Callable[_P, Any]:
    @wraps(function)
    def wrapped(*values: _P.args, **named: _P.kwargs) -> Any:
        found = function(*values, **named)
        if not any(isinstance(x, np.ma.MaskedArray) for x in (*values, *named.values())):
            return found
        return single(tuple(np.ma.masked_invalid(result, copy=False) for result in several(found)))

    return wrapped


@_keeping_masks
def Nsquared(SA: Array, CT: Array, p: Array, lat: Array | None = None, axis: int = 0) -> Any:
    """Return buoyancy frequency squared (1/s2) midway between samples, and the pressure there."""
    arrays = _of_one_rank(_arrays(SA=SA, CT=CT, p=p, **({} if lat is None else {"lat": lat})))
    s, t, levels, *latitude = arrays
    return _TEOS75.nsquared(s, t, levels, latitude[0] if latitude else None, axis)


@_keeping_masks
def Turner_Rsubrho(SA: Array, CT: Array, p: Array, axis: int = 0) -> Any:
    """Return the Turner angle (degrees), the stability ratio and pressure, between samples."""
    return apply(_TURNER, _neighbours(_arrays(SA=SA, CT=CT, p=p), axis))


@_keeping_masks
def IPV_vs_fNsquared_ratio(SA: Array, CT: Array, p: Array, p_ref: Array = 0, axis: int = 0) -> Any:
    """Return the gradient of potential density at p_ref over the local one, and pressure."""
    *water, reference = _arrays(SA=SA, CT=CT, p=p, p_ref=p_ref)
    return apply(_IPV, (*_neighbours(water, axis), reference))


@_keeping_masks
def geo_strf_dyn_height(
    SA: Array,
    CT: Array,
    p: Array,
    p_ref: float = 0,
    axis: int = 0,
    max_dp: float = 1.0,
    interp_method: str = "pchip",
) -> Any:
    """Return dynamic height anomaly (m2/s2) relative to p_ref; p must increase along `axis`.

    `interp_method` is "pchip", "linear" or "mrst". `max_dp` spaces the mixed samples that are
    added from p_ref down to the top one; the integral itself needs no grid.
    """
    if interp_method not in _METHODS:
        raise ValueError(f"interp_method must be one of {[*_METHODS]}, not {interp_method!r}")
    if finite_number("max_dp", max_dp) <= 0:
        raise ValueError(f"max_dp must be positive, not {max_dp}")
    s, t, levels, reference = _arrays(SA=SA, CT=CT, p=p, p_ref=p_ref)
    rank = max(s.ndim, levels.ndim, 1)
    along = 0 if levels.ndim == 1 else axis % rank - rank
    if levels.ndim == 0 or np.any(np.diff(levels.astype(float), axis=along) <= 0):
        raise ValueError(f"p must be increasing along axis {axis}")
    reference = reference.reshape(()) if reference.size == 1 else reference
    return along_axis(_DYNAMIC, (s, t, levels, reference, _METHODS[interp_method], max_dp), axis)


@_keeping_masks
def geo_strf_steric_height(
    SA: Array,
    CT: Array,
    p: Array,
    p_ref: float = 0,
    axis: int = 0,
    max_dp: float = 1.0,
    interp_method: str = "pchip",
) -> Any:
    """Return steric height anomaly (m): `geo_strf_dyn_height` over 9.7963 m/s2."""
    return apply(_STERIC, (geo_strf_dyn_height(SA, CT, p, p_ref, axis, max_dp, interp_method),))


@_keeping_masks
def distance(lon: Array, lat: Array, p: Array = 0, axis: int = -1) -> Any:
    """Return the great-circle distances (m) between successive places, at pressure p."""
    east, north, levels = _arrays(lon=lon, lat=lat, p=p)
    if east.shape != north.shape or east.ndim not in (1, 2) or east.shape[axis] < 2:
        raise ValueError(
            f"lon and lat must have one shape, of 1 or 2 dimensions and 2 or more points along "
            f"axis {axis}; they have {east.shape} and {north.shape}"
        )
    return apply(_DISTANCE, _neighbours((east, north, levels), axis if east.ndim > 1 else -1))


@_keeping_masks
def geostrophic_velocity(
    geo_strf: Array, lon: Array, lat: Array, p: Array = 0, axis: int = 0
) -> Any:
    """Return the velocity (m/s) between stations, to the left of their track, and its lon and lat.

    `axis` is the streamfunction's vertical one.
    """
    psi, east, north, levels = _arrays(geo_strf=geo_strf, lon=lon, lat=lat, p=p)
    if psi.ndim not in (1, 2) or east.ndim != 1:
        raise ValueError(
            f"geo_strf must have 1 or 2 dimensions and lon 1; they have {psi.ndim} and {east.ndim}"
        )
    is_turned = psi.ndim == 2 and axis in (1, -1)
    apart = distance(east, north, levels.T if is_turned else levels)
    mid_lon, mid_lat = ((x[:-1] + x[1:]) / 2 for x in (_unwrapped(east), north))
    stations = _neighbours([psi.T if is_turned else psi], -1)
    velocity = apply(_VELOCITY, (*stations, apart, f(mid_lat)))
    return velocity.T if is_turned else velocity, mid_lon, mid_lat


@_keeping_masks
def pchip_interp(x: Array, y: Array, xi: Array, axis: int = 0) -> Any:
    """Return y at the points xi by shape-preserving cubics, and its end values beyond x."""
    *known, at = _arrays(x=x, y=y, xi=xi)
    if at.ndim > 1:
        raise ValueError(f"xi must have at most 1 dimension, not {at.ndim}")
    rows = [np.moveaxis(array, axis, -1) for array in np.broadcast_arrays(*known)]
    *others, levels = rows[0].shape
    found = np.full((*others, at.size), np.nan)
    if found.size and levels:
        flat = (np.ascontiguousarray(row, float).reshape(-1, levels).T for row in rows)
        if failed := fortran.interpolate(*flat, at.ravel(), found.reshape(-1, at.size).T):
            raise ValueError(f"x must be increasing along axis {axis}; profile {failed - 1} is not")
    return np.moveaxis(found, -1, axis)


def _arrays(**named: Any) -> list[Any]:
    """Heeds labels before they are dropped, and puts NaN for masks."""
    arguments = [*map(argument, named)]
    slips.Warner().warn(slips.in_labels(arguments, named.values()))
    pairs = zip(arguments, named.values(), strict=True)
    return [unmasked(as_real_array(a.name, bare(a, x))) for a, x in pairs]


def _of_one_rank(arrays: Sequence[Any]) -> list[Any]:
    rank = max(array.ndim for array in arrays)
    return [array[(None,) * (rank - array.ndim) + (...,)] for array in arrays]


def _neighbours(arrays: Sequence[Any], axis: int) -> tuple[Any, ...]:
    arrays = _of_one_rank(arrays)
    if not -arrays[0].ndim <= axis < arrays[0].ndim:
        raise ValueError(f"axis {axis} is out of range for {arrays[0].ndim} dimension(s)")
    return column_jobs.neighbours(arrays, axis % arrays[0].ndim)


def _unwrapped(lon: Any) -> Any:
    """Without jumps of 360 degrees, and centred within 180 degrees of Greenwich."""
    whole = lon.astype(float)
    known = np.isfinite(whole)
    if known.any():
        steady = whole[known]
        steady[1:] -= 360 * np.cumsum(np.round(np.diff(steady) / 360))
        whole[known] = steady - 360 * np.round(steady.mean() / 360)
    return whole
