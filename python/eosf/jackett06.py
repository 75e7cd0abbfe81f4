"""The temperatures, freezing points and salinities of Jackett et al. (2006).

Its densities are `eosf.jackett06_pt` and `eosf.jackett06_ct`.
"""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike

from eosf._arrays.pointwise import call
from eosf._docs import appending

__all__ = [
    "adiabatic_lapse_rate",
    "ct_freezing",
    "ct_freezing_bound",
    "ct_from_pt",
    "ct_from_t",
    "freshwater_fraction",
    "pt_freezing",
    "pt_freezing_bound",
    "pt_from_ct",
    "pt_from_t",
    "sa_from_sp",
    "t_freezing",
    "t_freezing_bound",
    "t_from_ct",
]

_cited = appending(
    """Units: s is practical salinity, temperatures are in degC (ITS-90), pressures in dbar.
Range: s 0 to 42, -2 to 40 degC, 0 to 10000 dbar (freezing points: to 5000 dbar).
Source: Jackett et al. 2006, J. Atmos. Oceanic Technol. 23, 1709"""
)


def _flag(saturated: bool) -> float:
    if saturated not in (False, True):
        raise ValueError(f"saturated must be True or False, not {saturated!r}")
    return float(saturated)


@_cited
def pt_from_t(
    s: ArrayLike, t: ArrayLike, p: ArrayLike, p_ref: ArrayLike = 0, *, out: Any = None
) -> Any:
    """Potential temperature at `p_ref`, in degC, from in-situ temperature."""
    return call("jackett06.pt_from_t", "pt", out, s=s, t=t, p=p, p_ref=p_ref)


@_cited
def ct_from_pt(s: ArrayLike, pt: ArrayLike, *, out: Any = None) -> Any:
    """Conservative Temperature, in degC, from potential temperature."""
    return call("jackett06.ct_from_pt", "ct", out, s=s, pt=pt)


@_cited
def pt_from_ct(s: ArrayLike, ct: ArrayLike, *, out: Any = None) -> Any:
    """Potential temperature at the surface, in degC, from Conservative Temperature."""
    return call("jackett06.pt_from_ct", "pt", out, s=s, ct=ct)


@_cited
def ct_from_t(s: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Conservative Temperature, in degC, from in-situ temperature."""
    return call("jackett06.ct_from_t", "ct", out, s=s, t=t, p=p)


@_cited
def t_from_ct(s: ArrayLike, ct: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """In-situ temperature, in degC, from Conservative Temperature."""
    return call("jackett06.t_from_ct", "t", out, s=s, ct=ct, p=p)


@_cited
def adiabatic_lapse_rate(s: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Adiabatic lapse rate, in K/Pa, from in-situ temperature."""
    return call("jackett06.adiabatic_lapse_rate", "adiabatic_lapse_rate", out, s=s, t=t, p=p)


@_cited
def t_freezing(s: ArrayLike, p: ArrayLike, saturated: bool = False, *, out: Any = None) -> Any:
    """In-situ temperature at freezing, in degC, of air-free or air-`saturated` water."""
    return call("jackett06_freezing.t_with_air", "t_freezing", out, s=s, p=p, air=_flag(saturated))


@_cited
def pt_freezing(s: ArrayLike, p: ArrayLike, saturated: bool = False, *, out: Any = None) -> Any:
    """Potential temperature at freezing, in degC, of air-free or air-`saturated` water."""
    return call(
        "jackett06_freezing.pt_with_air", "pt_freezing", out, s=s, p=p, air=_flag(saturated)
    )


@_cited
def ct_freezing(s: ArrayLike, p: ArrayLike, saturated: bool = False, *, out: Any = None) -> Any:
    """Conservative Temperature at freezing, in degC, of air-free or air-`saturated` water."""
    return call(
        "jackett06_freezing.ct_with_air", "ct_freezing", out, s=s, p=p, air=_flag(saturated)
    )


@_cited
def t_freezing_bound(s: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """A linear upper bound on `t_freezing` of air-saturated water, in degC."""
    return call("jackett06_freezing.t_freezing_bound", "freezing_bound", out, s=s, p=p)


@_cited
def pt_freezing_bound(s: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """A linear upper bound on `pt_freezing` of air-saturated water, in degC."""
    return call("jackett06_freezing.pt_freezing_bound", "freezing_bound", out, s=s, p=p)


@_cited
def ct_freezing_bound(s: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """A linear upper bound on `ct_freezing` of air-saturated water, in degC."""
    return call("jackett06_freezing.ct_freezing_bound", "freezing_bound", out, s=s, p=p)


@_cited
def sa_from_sp(s: ArrayLike, *, out: Any = None) -> Any:
    """The paper's absolute salinity, 1.0045 s, in g/kg; not TEOS-10's Absolute Salinity."""
    return call("jackett06.sa_from_sp", "sa", out, s=s)


@_cited
def freshwater_fraction(s: ArrayLike, *, out: Any = None) -> Any:
    """Mass of fresh water in unit mass of seawater, in kg/kg."""
    return call("jackett06.freshwater_fraction", "freshwater_fraction", out, s=s)
