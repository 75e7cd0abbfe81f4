"""ROMS, UCLA ROMS and CROCO: the s-coordinate, restarts, and the record of the equation."""

import re
from typing import Any

import numpy as np
import xarray as xr

from eosf._eos import EOS
from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence, Meaning
from eosf._files.precision import precision_of
from eosf._models import from_model
from eosf._models.roms import NO_FLOOR, ROMS

NAMES = {m.DEPTH: "zr zrho", m.THICKNESS: "hz", m.SEA: "maskrho"}
NAMES |= {m.LATITUDE: "latrho", m.LONGITUDE: "lonrho"}
_LEVELS = "s_rho"
_TERMS = {"s": ["sc_r", _LEVELS], "c": ["Cs_r", "Cs_rho"], "eta": ["zeta"], "depth": ["h"]}
_TERMS |= {"depth_c": ["hc"], "draft": ["zice"]}  # the last, under an ice shelf, is not CF's


def adapt(file: Declarations) -> None:
    for mask in file.among("mask_rho"):  # CROCO gives it the standard name of its opposite
        mask.claim(m.SEA, Evidence.KNOWN)
    if _LEVELS not in file.sizes:
        return
    file.is_model = True
    if "EOSF_" not in str(file.attrs.get("CPP_options")):  # a patch makes the labels true
        for tracer in file.among("temp", "salt"):
            tracer.is_nominal = True
            tracer.kind = tracer.kind.replace("in_situ", "potential")  # as servers relabel it
    if "rho" in file and "eosf_equation" not in file["rho"].attrs:
        file["rho"].lacks = 1000
    if "averages" in str(file.attrs.get("type")):
        for temperature in file.having("temperature"):
            temperature.time_method = "mean"  # ROMS writes "point" there too
    _one_time_level(file)
    _s_coordinate(file)


def _one_time_level(file: Declarations) -> None:
    """A perfect restart has two of each tracer, and three of zeta.

    Its time indices are those of the step before, so rho goes with the tracers at `nnew`.
    """
    if "two" not in file.water_dims():
        return
    level: Any = 0
    which = "the first"
    if "nnew" in file:
        level, which = file["nnew"].numbers().fillna(1).astype(int).variable.compute() - 1, "'nnew'"
    for tracer in file.having("salinity", "temperature"):
        tracer.select(two=level)
    for surface in file.among("zeta"):
        surface.select(three=0)
    file.notes.append(f"of the restart's two time levels, {which} is used")


def _s_coordinate(file: Declarations) -> None:
    if _LEVELS not in file:
        file.add(_LEVELS, xr.DataArray(np.arange(file.sizes[_LEVELS]), dims=_LEVELS))
    levels, file.vertical[_LEVELS] = file[_LEVELS], False
    terms = dict(levels.terms)
    for term, names in _TERMS.items():
        present = (name for name in (terms.get(term, ""), *names) if _has(file, name))
        terms[term] = next(present, names[0])
    has_s = terms["s"] in file and file[terms["s"]].stored.dtype.kind == "f"
    if not has_s:
        count = file.sizes[_LEVELS]
        terms["s"] = "s"
        file.add("s", xr.DataArray((np.arange(count) + 0.5 - count) / count, dims=_LEVELS))

    transform = _number(file, "Vtransform")
    if transform is None:
        named = re.fullmatch(r"ocean_s_coordinate_g([12])", levels.kind)
        # UCLA ROMS, which alone stores no s, has only the second.
        is_new = file.attrs.get("VertCoordType") == "NEW" or not has_s
        transform = int(named[1]) if named else 2 if is_new else 1
    if transform not in (1, 2):
        file.faults.append(f"Vtransform is {transform:g}; only 1 and 2 exist")
    elif levels.kind not in ("ocean_s_coordinate", "ocean_sigma_coordinate") or terms["c"] in file:
        levels.claim(Meaning("formula", f"ocean_s_coordinate_g{transform:.0f}"), Evidence.KNOWN)
        levels.terms, levels.set_aside = terms, ""


def _has(file: Declarations, name: str) -> bool:
    """CROCO and UCLA ROMS keep some variables as global attributes."""
    if name not in file and name in file.attrs:
        value = np.squeeze(file.attrs[name])
        if value.dtype.kind in "fiu" and value.shape in ((), (file.sizes.get(_LEVELS),)):
            values = xr.DataArray(value, dims=[_LEVELS] * value.ndim)
            file.add(name, values, precision=precision_of(values))
    return name in file


def _number(file: Declarations, name: str) -> float | None:
    number = float(file[name].numbers().max()) if _has(file, name) else np.nan
    return None if np.isnan(number) else number


def recorded_equation(file: Declarations) -> EOS | None:
    """The equation that the build options name. A linear one lacks T0 and S0."""
    is_croco = "CPP-options" in file.attrs
    listed = file.attrs.get("CPP-options" if is_croco else "CPP_options")
    if listed is None:
        return None
    options = set(re.split(r"[,\s]+", str(listed)))  # whole words: !NONLIN_EOS is linear
    for selector in options & ROMS.coupled.keys():
        return from_model("ROMS", selector, **{NO_FLOOR: NO_FLOOR in options})
    if "NONLIN_EOS" in options:
        selector = "SPLIT_EOS" if "SPLIT_EOS" in options else "NONLIN_EOS"
        rho0 = _number(file, "rho0") if is_croco and selector == "NONLIN_EOS" else None
        parameters = {} if rho0 is None else {"rho0": rho0}
        return from_model("CROCO" if is_croco else "ROMS", selector, **parameters)
    stored = {name: _number(file, name) for name in ("R0", "Tcoef", "Scoef")}
    if is_croco or None in stored.values():
        return None
    return from_model("ROMS", "LINEAR", T0=0, S0=0, **stored)
