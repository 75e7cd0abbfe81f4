"""Freezing points that only models have.

Published ones are in `eosf.teos10`, `eosf.jackett06` and `eosf.unesco`.
"""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike

from eosf._arrays.pointwise import call

__all__ = ["linear", "nemo"]


def linear(
    s: ArrayLike,
    p: ArrayLike,
    t0: ArrayLike = 0,
    dt_ds: ArrayLike = -0.054,
    dt_dp: ArrayLike = 0,
    *,
    out: Any = None,
) -> Any:
    """The freezing point t0 + dt_ds*s + dt_dp*p.

    Units: degC, salinity of any kind, and dbar; MOM6 gives dt_dp per Pa, so multiply that by 1e4.
    Range: any.
    Source: the defaults are MOM6's, for TFREEZE_FORM = "LINEAR"
    """
    return call("freezing.linear", "freezing", out, salt=s, p=p, t0=t0, dt_ds=dt_ds, dt_dp=dt_dp)


def nemo(sa: ArrayLike, p: ArrayLike, *, out: Any = None) -> Any:
    """Conservative Temperature at freezing, as NEMO has it under ln_teos10 and ln_seos.

    Under ln_eos80, NEMO's is `eosf.unesco.t_freezing`.

    Units: degC, Absolute Salinity in g/kg, and dbar, for which NEMO takes metres.
    Range: sa 0 to 42 g/kg.
    Source: eos_fzp in NEMO 4.2
    """
    return call("freezing.nemo", "ct_freezing", out, sa=sa, p=p)
