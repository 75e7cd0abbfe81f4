"""The TEOS-10 Gibbs function and the conversions that follow from it.

Its density at Conservative Temperature is `eosf.teos10_exact`. The attributes `formulas` and
`numba` hold `ct_from_pt` and `pt_from_ct` for JAX, PyTorch and numba, as an equation's do.
"""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from eosf._arrays.inputs import argument
from eosf._arrays.labels import Label
from eosf._arrays.pointwise import apply, call
from eosf._arrays.routine import Routine
from eosf._docs import appending

if TYPE_CHECKING:
    from eosf._frameworks.compiled import Compiled
    from eosf._frameworks.formulas import Formulas

    formulas: Formulas
    numba: Compiled

__all__ = [
    "ct_freezing_poly",
    "ct_from_pt",
    "ct_from_t",
    "enthalpy_t_exact",
    "gibbs",
    "grav",
    "pt_from_ct",
    "pt_from_t",
    "rho_t_exact",
    "sound_speed_t_exact",
    "sp_from_sr",
    "specvol_t_exact",
    "sr_from_sp",
    "t_freezing_poly",
    "t_from_ct",
]

_cited = appending(
    """Units: sa is Absolute Salinity in g/kg, temperatures are in degC (ITS-90), pressures in dbar.
Range: sa 0 to 42 g/kg, freezing to 40 degC, 0 to 10000 dbar.
Source: IOC, SCOR and IAPSO 2010, The international thermodynamic equation of seawater"""
)


@_cited
def gibbs(
    ns: int, nt: int, np: int, sa: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None
) -> Any:
    """Gibbs energy in J/kg, differentiated `ns` times by sa, `nt` by t and `np` by pressure in Pa.

    The orders add up to at most 2. Derivatives by sa alone are infinite in fresh water.
    """
    return apply(_gibbs(ns, nt, np), (sa, t, p), out)


@cache
def _gibbs(ns: int, nt: int, np: int) -> Routine:
    orders = (ns, nt, np)
    if any(order not in (0, 1, 2) for order in orders) or sum(orders) > 2:
        raise ValueError(f"ns, nt and np must be 0, 1 or 2 and add up to at most 2, not {orders}")
    per = (f"kg{ns} g-{ns}", f"K-{nt}", f"Pa-{np}")
    units = " ".join(["J kg-1", *(unit for unit, order in zip(per, orders, strict=True) if order)])
    label = Label("gibbs", units, f"specific Gibbs energy, derivative {orders}")
    name = f"gibbs.gibbs_{ns:.0f}{nt:.0f}{np:.0f}"
    return Routine(name, tuple(map(argument, ("sa", "t", "p"))), (label,))


@_cited
def pt_from_t(
    sa: ArrayLike, t: ArrayLike, p: ArrayLike, p_ref: ArrayLike = 0, *, out: Any = None
) -> Any:
    """Potential temperature at `p_ref`, in degC, from in-situ temperature."""
    return call("teos10.pt_from_t", "pt", out, sa=sa, t=t, p=p, p_ref=p_ref)


@_cited
def ct_from_pt(sa: ArrayLike, pt: ArrayLike, *, out: Any = None) -> Any:
    """Conservative Temperature, in degC, from potential temperature."""
    return call("teos10.ct_from_pt", "ct", out, sa=sa, pt=pt)


@_cited
def pt_from_ct(sa: ArrayLike, ct: ArrayLike, *, out: Any = None) -> Any:
    """Potential temperature at the surface, in degC, from Conservative Temperature."""
    return call("teos10.pt_from_ct", "pt", out, sa=sa, ct=ct)


@_cited
def ct_from_t(sa: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Conservative Temperature, in degC, from in-situ temperature."""
    return call("teos10.ct_from_t", "ct", out, sa=sa, t=t, p=p)


@_cited
def t_from_ct(sa: ArrayLike, ct: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """In-situ temperature, in degC, from Conservative Temperature."""
    return call("teos10.t_from_ct", "t", out, sa=sa, ct=ct, p=p)


@_cited
def rho_t_exact(sa: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Density, in kg/m3, from the Gibbs function at in-situ temperature."""
    return call("gibbs.rho_t_exact", "rho", out, sa=sa, t=t, p=p)


@_cited
def specvol_t_exact(sa: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Specific volume, in m3/kg, from the Gibbs function at in-situ temperature."""
    return call("gibbs.specvol_t_exact", "specvol", out, sa=sa, t=t, p=p)


@_cited
def enthalpy_t_exact(sa: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Specific enthalpy, in J/kg, from the Gibbs function at in-situ temperature."""
    return call("gibbs.enthalpy_t_exact", "enthalpy", out, sa=sa, t=t, p=p)


@_cited
def sound_speed_t_exact(sa: ArrayLike, t: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Speed of sound, in m/s, from the Gibbs function at in-situ temperature."""
    return call("gibbs.sound_speed_t_exact", "sound_speed", out, sa=sa, t=t, p=p)


@_cited
def sr_from_sp(sp: ArrayLike, *, out: Any = None) -> Any:
    """Reference Salinity, in g/kg, from practical salinity."""
    return call("teos10.sr_from_sp", "sr", out, sp=sp)


@_cited
def sp_from_sr(sr: ArrayLike, *, out: Any = None) -> Any:
    """Practical salinity from Reference Salinity in g/kg."""
    return call("teos10.sp_from_sr", "sp", out, sr=sr)


@_cited
def grav(lat: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Gravitational acceleration in the ocean, in m/s2, at latitude `lat` in degrees."""
    return call("teos75_height.grav", "grav", out, lat=lat, p=p)


@_cited
def ct_freezing_poly(
    sa: ArrayLike, p: ArrayLike, saturation_fraction: ArrayLike = 0, *, out: Any = None
) -> Any:
    """Conservative Temperature at freezing, in degC, by the polynomial of McDougall et al. (2014).

    `saturation_fraction` is 0 for air-free water and 1 for saturated.
    """
    return call(
        "freezing.ct_poly", "ct_freezing", out, sa=sa, p=p, saturation_fraction=saturation_fraction
    )


@_cited
def t_freezing_poly(
    sa: ArrayLike, p: ArrayLike, saturation_fraction: ArrayLike = 0, *, out: Any = None
) -> Any:
    """In-situ temperature at freezing, in degC, by the polynomial of McDougall et al. (2014).

    `saturation_fraction` is 0 for air-free water and 1 for saturated.
    """
    return call(
        "freezing.t_poly", "t_freezing", out, sa=sa, p=p, saturation_fraction=saturation_fraction
    )


def _load(name: str) -> Any:
    if name not in ("formulas", "numba"):
        raise AttributeError(f"module 'eosf.teos10' has no attribute {name!r}")
    from eosf._frameworks.compiled import Compiled
    from eosf._frameworks.formulas import Formulas

    return globals().setdefault(name, Formulas(None) if name == "formulas" else Compiled(None))


if not TYPE_CHECKING:  # which would then accept any name
    __getattr__ = _load
