"""gsw's functions of profiles and sections.

As in gsw, they broadcast by position and return NumPy arrays, masked if an input is.
"""

from __future__ import annotations

import operator
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike as Array

from eosf._arrays import column_operations, suspicions
from eosf._arrays.columns import on_unlabelled
from eosf._arrays.inputs import finite_number
from eosf._arrays.pointwise import apply
from eosf._catalogue import get
from eosf.gsw._declaring import routine
from eosf.gsw._help import returning
from eosf.gsw._properties import f
from eosf.gsw._unlabelled import as_arrays, keeping_masks

__all__ = [
    "IPV_vs_fNsquared_ratio",
    "Nsquared",
    "Turner_Rsubrho",
    "distance",
    "geo_strf_dyn_height",
    "geo_strf_steric_height",
    "geostrophic_velocity",
]

_METHODS = {"linear": 1, "pchip": 2, "mrst": 3}  # as in eosf_profiles.f90
_TEOS75 = get("teos75")
_PAIR = "SA CT p SA CT p"
_TURNER = routine("neighbours.turner_rsubrho", _PAIR, "Tu Rsubrho p_mid")
_IPV = routine("neighbours.ipv_vs_fnsquared_ratio", f"{_PAIR} p_ref", "ratio p_mid")
_DISTANCE = routine("neighbours.distance", "lon lat p lon lat p", "distance")
_VELOCITY = routine("neighbours.geostrophic_velocity", "psi1 psi2 apart f", "velocity")
_STERIC = routine("gravity.steric_height", "psi", "steric_height")
_DYNAMIC = column_operations.Operation(
    replace(
        routine("geo_strf_dyn_height", "SA CT p p_ref method max_dp", "geo_strf_dyn_height"),
        name="dyn_height_as_gsw",
    ),
    column_operations.streamfunction,
)


@keeping_masks
@returning("nsquared p_mid")
def Nsquared(SA: Array, CT: Array, p: Array, lat: Array | None = None, axis: int = 0) -> Any:
    """Buoyancy frequency squared, midway between samples. Without lat, gravity is 9.7963 m/s2.

    As in gsw, the results have no labels. For an xarray Dataset, use eosf.teos75.nsquared with
    its `mid_dim`.
    """
    arrays = as_arrays(SA=SA, CT=CT, p=p, **({} if lat is None else {"lat": lat}))
    operation = _TEOS75._nsquared_operation(("SA", "CT", "p", "lat")[: len(arrays)])
    return on_unlabelled(operation, suspicions.Warner(), operator.index(axis), _of_one_rank(arrays))


@keeping_masks
@returning("Tu Rsubrho p_mid")
def Turner_Rsubrho(SA: Array, CT: Array, p: Array, axis: int = 0) -> Any:
    """How temperature and salinity share in the stratification, midway between samples."""
    return apply(_TURNER, _neighbours(as_arrays(SA=SA, CT=CT, p=p), axis))


@keeping_masks
@returning("ratio p_mid")
def IPV_vs_fNsquared_ratio(SA: Array, CT: Array, p: Array, p_ref: Array = 0, axis: int = 0) -> Any:
    """Isopycnal potential vorticity for density at p_ref, over f N squared, between samples."""
    *water, reference = as_arrays(SA=SA, CT=CT, p=p, p_ref=p_ref)
    return apply(_IPV, (*_neighbours(water, axis), reference))


@keeping_masks
@returning("geo_strf_dyn_height")
def geo_strf_dyn_height(
    SA: Array,
    CT: Array,
    p: Array,
    p_ref: float = 0,
    axis: int = 0,
    max_dp: float = 1.0,
    interp_method: str = "pchip",
) -> Any:
    """Dynamic height anomaly: the geostrophic streamfunction on isobars, relative to p_ref.

    p must increase along the axis. The water is mixed above the top sample, missing samples are
    bridged, and a cast that does not reach p_ref gives NaN.
    """
    if interp_method not in _METHODS:
        raise ValueError(f"interp_method must be one of {[*_METHODS]}, not {interp_method!r}")
    if finite_number("max_dp", max_dp) <= 0:
        raise ValueError(f"max_dp must be positive, not {max_dp}")
    s, t, levels, reference = as_arrays(SA=SA, CT=CT, p=p, p_ref=p_ref)
    rank = max(s.ndim, levels.ndim, 1)
    down = levels if levels.ndim < 2 else levels.swapaxes(0, axis % rank - rank)
    if levels.ndim == 0 or (down[1:] <= down[:-1]).any():
        raise ValueError(f"p must be increasing along axis {axis}")
    reference = reference.reshape(()) if reference.size == 1 else reference
    values = s, t, levels, reference, _METHODS[interp_method], max_dp
    return on_unlabelled(_DYNAMIC, suspicions.Warner(), operator.index(axis), values)[0]


@keeping_masks
@returning("steric_height")
def geo_strf_steric_height(
    SA: Array,
    CT: Array,
    p: Array,
    p_ref: float = 0,
    axis: int = 0,
    max_dp: float = 1.0,
    interp_method: str = "pchip",
) -> Any:
    """Steric height anomaly: `geo_strf_dyn_height` over 9.7963 m/s2."""
    return apply(_STERIC, (geo_strf_dyn_height(SA, CT, p, p_ref, axis, max_dp, interp_method),))


@keeping_masks
@returning("distance")
def distance(lon: Array, lat: Array, p: Array = 0, axis: int = -1) -> Any:
    """The great-circle distances between successive places, at pressure p."""
    east, north, levels = as_arrays(lon=lon, lat=lat, p=p)
    if east.shape != north.shape or east.ndim not in (1, 2) or east.shape[axis] < 2:
        raise ValueError(
            f"lon and lat must have one shape, of 1 or 2 dimensions and 2 or more points along "
            f"axis {axis}; they have {east.shape} and {north.shape}"
        )
    return apply(_DISTANCE, _neighbours((east, north, levels), axis if east.ndim > 1 else -1))


@keeping_masks
@returning("velocity mid_lon mid_lat")
def geostrophic_velocity(
    geo_strf: Array, lon: Array, lat: Array, p: Array = 0, axis: int = 0
) -> Any:
    """The geostrophic velocity between stations, to the left of their track.

    The levels follow each other along `axis`, and the stations along the other. The distance
    between stations is taken at the pressure p.
    """
    psi, east, north, levels = as_arrays(geo_strf=geo_strf, lon=lon, lat=lat, p=p)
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


def _of_one_rank(arrays: Sequence[Any]) -> list[Any]:
    rank = max(array.ndim for array in arrays)
    return [array[(None,) * (rank - array.ndim) + (...,)] for array in arrays]


def _neighbours(arrays: Sequence[Any], axis: int) -> tuple[Any, ...]:
    arrays = _of_one_rank(arrays)
    if not -arrays[0].ndim <= axis < arrays[0].ndim:
        raise ValueError(f"axis {axis} is out of range for {arrays[0].ndim} dimension(s)")
    return column_operations.neighbours(arrays, axis % arrays[0].ndim)


def _unwrapped(lon: Any) -> Any:
    """Without jumps of 360 degrees, and centred within 180 degrees of Greenwich."""
    whole = lon.astype(float)
    known = np.isfinite(whole)
    if known.any():
        steady = whole[known]
        steady[1:] -= 360 * np.cumsum(np.round(np.diff(steady) / 360))
        whole[known] = steady - 360 * np.round(steady.mean() / 360)
    return whole
