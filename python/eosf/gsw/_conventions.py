"""The pointwise functions to which gsw adds a convention of its own."""

from __future__ import annotations

from typing import Any

import numpy
from numpy.typing import ArrayLike as Array

from eosf import teos10
from eosf._arrays.containers import DATASET, EXPRESSION, bare, holds, is_a
from eosf._arrays.inputs import argument
from eosf.gsw._declaring import each_variable, pointwise
from eosf.gsw._help import returning

__all__ = ["gibbs", "infunnel", "p_from_z"]

_HIGHEST = 5.0  # m
_Z = argument("z")
_p_from_z = pointwise(
    "teos75_height.p_at", "z lat geo_strf_dyn_height sea_surface_geopotential", "p", ""
)
_in_range = pointwise("teos10_funnel.in_gsws_funnel", "SA CT p", "in_range", "")


@returning("p")
def p_from_z(
    z: Array, lat: Array, geo_strf_dyn_height: Array = 0, sea_surface_geopotential: Array = 0
) -> Any:
    """Sea pressure from height. Raises ValueError for z above 5 m."""
    given = z, lat, geo_strf_dyn_height, sea_surface_geopotential
    if not isinstance(z, float) and holds(given, DATASET):
        return each_variable(p_from_z, given)
    heights = 0.0 if is_a(z, EXPRESSION) else bare(_Z, z)
    too_high = (
        heights > _HIGHEST if isinstance(heights, float) else numpy.greater(heights, _HIGHEST)
    )
    if too_high is not False and numpy.ma.any(numpy.asanyarray(too_high)):
        raise ValueError(f"z is above {_HIGHEST:g} m; height is negative in the ocean")
    return _p_from_z(*given)


@returning("infunnel")
def infunnel(SA: Array, CT: Array, p: Array) -> Any:
    """Whether the water lies in the funnel that the 75 terms were fitted to."""
    inside = _in_range(SA, CT, p)
    return numpy.int32(inside) if isinstance(inside, numpy.bool_) else inside * numpy.int32(1)


@returning("gibbs")
def gibbs(ns: Any, nt: Any, np: Any, SA: Array, t: Array, p: Array) -> Any:
    """Gibbs energy, or a derivative of it: per g/kg, per K and per Pa, for each order.

    The orders may be arrays. Where they add up to more than 2, the result is NaN.
    """
    if holds((SA, t, p), DATASET):
        return each_variable(gibbs, (ns, nt, np, SA, t, p))
    if type(ns) is type(nt) is type(np) is int and ns + nt + np <= 2:
        return teos10.gibbs(ns, nt, np, SA, t, p)
    orders = numpy.stack(numpy.broadcast_arrays(ns, nt, np), axis=-1)
    if orders.dtype.kind not in "iu" or orders.min() < 0 or orders.max() > 2:
        raise ValueError("ns, nt and np must hold the integers 0, 1 or 2")
    total = teos10.gibbs(0, 0, 0, SA, t, p) * numpy.where(orders.sum(-1) > 2, numpy.nan, 0)
    for order in numpy.unique(orders.reshape(-1, 3), axis=0).tolist():
        if sum(order) <= 2:
            found = teos10.gibbs(order[0], order[1], order[2], SA, t, p)
            total = total + numpy.where((orders == order).all(-1), found, 0)
    return total
