"""An assertion for a model's own test suite."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from eosf._catalogue import get
from eosf._eos import EOS
from eosf._models import constants_error
from eosf._point import probe

__all__ = ["assert_matches"]

_IN_ORDER = ("rho", "drho_ds", "drho_dt", "drho_dp")


def assert_matches(
    routine: Callable[..., Any],
    eos: EOS | str,
    *,
    points: tuple[ArrayLike, ArrayLike, ArrayLike] | None = None,
    offset: float = 0.0,
    atol: float | None = None,
    rtol: float | None = None,
) -> None:
    """Assert that `routine(s, t, p)` gives the equation's density, and any derivatives.

    The routine gets three 1-D arrays: `points`, or else those of `eosf.probe`, with p in dbar.
    It returns density less `offset`, in kg/m3; or a tuple (rho, drho_ds, drho_dt, drho_dp), or
    the start of one; or a mapping with any of those keys, alpha, beta and sound_speed.
    drho_dp is per Pa.

    Density must agree within `atol`, and the rest within `rtol` of their largest value.
    The defaults are 2e-11 kg/m3 and 1e-11, or 5e-4 kg/m3 and 1e-5 for float32 results.
    Where a model rounds its constants, as SCHISM does, the default `atol` allows for that.
    """
    __tracebackhide__ = True  # pytest shows the caller instead
    eos = eos if isinstance(eos, EOS) else get(eos)
    s, t, p = (np.ravel(a).astype(float) for a in np.broadcast_arrays(*(points or probe())))
    results = routine(s.copy(), t.copy(), p.copy())
    if not isinstance(results, Mapping):
        listed = results if isinstance(results, tuple) else (results,)
        results = dict(zip(_IN_ORDER[: len(listed)], listed, strict=True))
    if not results or not s.size:
        raise ValueError("there is nothing to compare: no points, or no results")

    rho, alpha, beta = eos.rho_alpha_beta(s, t, p)
    expected = dict(
        zip(_IN_ORDER, (rho - offset, *eos.rho_first_derivatives(s, t, p)), strict=True)
    )
    expected |= {"alpha": alpha, "beta": beta}
    expected |= {"sound_speed": eos.sound_speed(s, t, p)} if eos.is_in_situ else {}
    faults = []
    for name, result in results.items():
        if name not in expected:
            raise ValueError(f"the routine returned {name!r}; the keys are {', '.join(expected)}")
        found, wanted = np.ma.filled(np.ma.asarray(result), np.nan), expected[name]
        if found.shape != s.shape:
            raise ValueError(f"{name} has shape {found.shape}, not the points' {s.shape}")
        density_limit, relative_limit = (
            (5e-4, 1e-5) if found.dtype == np.float32 else (2e-11, 1e-11)
        )
        if name == "rho":
            limit = density_limit + constants_error(eos) if atol is None else atol
        else:
            limit = (relative_limit if rtol is None else rtol) * np.max(
                np.abs(np.nan_to_num(wanted))
            )
        error = np.nan_to_num(np.abs(found - wanted), nan=np.inf)
        if not np.all(error <= limit):
            i = np.argmax(error)
            faults.append(
                f"{name} differs at {np.sum(error > limit)} of {s.size} points by more than "
                f"{limit:.1e}; at s={s[i]:g}, t={t[i]:g}, p={p[i]:g} it is {found[i]:.12g}, "
                f"not {wanted[i]:.12g}"
            )
    if faults:
        raise AssertionError("\n".join([f"the routine is not {eos.model or eos.name}:", *faults]))
