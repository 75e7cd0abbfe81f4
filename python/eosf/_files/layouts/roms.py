"""ROMS, UCLA ROMS and CROCO: the s-coordinate, restarts, and the record of the equation."""

import functools
import re
from typing import Any

import numpy as np
import xarray as xr

from eosf._eos import EOS
from eosf._files.layouts import naming as cf
from eosf._files.precision import precision_of
from eosf._files.view import View
from eosf._models import from_model
from eosf._models.roms import NO_FLOOR, ROMS

NAMES = {"depth": "zr zrho", cf.THICKNESS: "hz", cf.MASK: "maskrho"}
NAMES |= {"latitude": "latrho", "longitude": "lonrho"}
_LEVELS = "s_rho"
_TERMS = {"s": ["sc_r", _LEVELS], "C": ["Cs_r", "Cs_rho"], "eta": ["zeta"], "depth": ["h"]}
_TERMS |= {"depth_c": ["hc"], "draft": ["zice"]}  # the last, under an ice shelf, is not CF's


def adapt(view: View) -> None:
    view.recorded = functools.partial(_recorded_equation, view)
    if _LEVELS not in view.sizes:
        return
    for name in ("temp", "salt"):  # the tracers are labelled so, whatever the equation takes
        if name in view and "EOSF_" not in str(view.attrs.get("CPP_options")):  # unless patched
            view[name].attrs["eosf_guess"] = True
    if "rho" in view and "eosf_equation" not in view["rho"].attrs:
        view["rho"].attrs["eosf_offset"] = 1000
    if "averages" in str(view.attrs.get("type")):
        for name in view.of_quantity("temperature"):
            view[name].attrs["cell_methods"] = "time: mean"  # ROMS writes "point" there too
    _one_time_level(view)
    _s_coordinate(view)


def _one_time_level(view: View) -> None:
    """A perfect restart has two of each tracer, and three of zeta.

    Its time indices are those of the step before, so rho goes with the tracers at `nnew`.
    """
    if "two" not in view.water_dims():
        return
    level: Any = 0
    which = "the first"
    if "nnew" in view:
        level, which = view.numbers("nnew").fillna(1).astype(int).variable.compute() - 1, "'nnew'"
    for name in view.of_quantity("salinity") + view.of_quantity("temperature"):
        view.select(name, two=level)
    if "zeta" in view:
        view.select("zeta", three=0)
    view.notes.append(f"of the restart's two time levels, {which} is used")


def _s_coordinate(view: View) -> None:
    about = view[_LEVELS].attrs if _LEVELS in view else {}
    terms = dict(re.findall(r"(\w+):\s*(\S+)", str(about.get("formula_terms", ""))))
    for term, names in _TERMS.items():
        present = (name for name in (terms.get(term, ""), *names) if _has(view, name))
        terms[term] = next(present, names[0])
    has_s = terms["s"] in view and view[terms["s"]].dtype.kind == "f"
    if not has_s:
        count = view.sizes[_LEVELS]
        terms["s"] = "s"
        view.add("s", xr.DataArray((np.arange(count) + 0.5 - count) / count, dims=_LEVELS))

    transform = _number(view, "Vtransform")
    if transform is None:
        named = re.fullmatch(r"ocean_s_coordinate_g([12])", str(about.get("standard_name")))
        # UCLA ROMS, which alone stores no s, has only the second.
        is_new = view.attrs.get("VertCoordType") == "NEW" or not has_s
        transform = int(named[1]) if named else 2 if is_new else 1
    if transform not in (1, 2):
        raise ValueError(f"Vtransform is {transform:g}; only 1 and 2 exist")
    view.mark_vertical(_LEVELS, top_first=False)
    if about.get("standard_name") not in ("ocean_s_coordinate", "ocean_sigma_coordinate") or (
        terms["C"] in view
    ):
        view[_LEVELS].attrs["standard_name"] = f"ocean_s_coordinate_g{transform:.0f}"
        view[_LEVELS].attrs["formula_terms"] = " ".join(f"{k}: {v}" for k, v in terms.items())


def _has(view: View, name: str) -> bool:
    """CROCO and UCLA ROMS keep some variables as global attributes."""
    if name not in view and name in view.attrs:
        value = np.squeeze(view.attrs[name])
        if value.dtype.kind in "fiu" and value.shape in ((), (view.sizes.get(_LEVELS),)):
            values = xr.DataArray(value, dims=[_LEVELS] * value.ndim)
            view.add(name, values, precision_of(values))
    return name in view


def _number(view: View, name: str) -> float | None:
    number = float(view.numbers(name).max()) if _has(view, name) else np.nan
    return None if np.isnan(number) else number


def _recorded_equation(view: View) -> EOS | None:
    """The equation that the build options name. A linear one lacks T0 and S0."""
    is_croco = "CPP-options" in view.attrs
    listed = view.attrs.get("CPP-options" if is_croco else "CPP_options")
    if listed is None:
        return None
    options = set(re.split(r"[,\s]+", str(listed)))  # whole words: !NONLIN_EOS is linear
    for selector in options & ROMS.coupled.keys():
        return from_model("ROMS", selector, **{NO_FLOOR: NO_FLOOR in options})
    if "NONLIN_EOS" in options:
        selector = "SPLIT_EOS" if "SPLIT_EOS" in options else "NONLIN_EOS"
        rho0 = _number(view, "rho0") if is_croco and selector == "NONLIN_EOS" else None
        parameters = {} if rho0 is None else {"rho0": rho0}
        return from_model("CROCO" if is_croco else "ROMS", selector, **parameters)
    stored = {name: _number(view, name) for name in ("R0", "Tcoef", "Scoef")}
    if is_croco or None in stored.values():
        return None
    return from_model("ROMS", "LINEAR", T0=0, S0=0, **stored)
