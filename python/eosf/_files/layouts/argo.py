"""Argo's profiles: adjusted values replace the raw ones, except in real time."""

from typing import Any

import numpy as np
import xarray as xr

from eosf._files.flags import as_codes
from eosf._files.layouts import naming as cf
from eosf._files.layouts.quality import attach
from eosf._files.precision import precision_of
from eosf._files.view import View

NAMES = {
    cf.PRACTICAL: "psal psaladjusted",
    cf.IN_SITU: "tempadjusted",
    cf.PRESSURE: "presadjusted",
}


def adapt(view: View) -> None:
    view.mark_vertical("N_LEVELS")
    for raw in ("PSAL", "TEMP", "PRES"):
        adjusted = f"{raw}_ADJUSTED"
        if raw not in view or adjusted not in view or view[raw].dims != view[adjusted].dims:
            continue
        view.forget(raw)
        real_time = _is_real_time(view, raw)
        if not real_time.any():
            continue
        view.notes.append(f"{raw!r} stands in for {adjusted!r} in real-time profiles")
        values = view.numbers(adjusted).where(~real_time, view.numbers(raw))
        view.add(adjusted, values, precision_of(view[raw]), **view[adjusted].attrs)
        if f"{raw}_QC" in view and f"{adjusted}_QC" in view:
            ours, theirs = (as_codes(view[f"{name}_QC"]) for name in (adjusted, raw))
            view.add(f"{adjusted}_QC", ours.where(~real_time, theirs))
            attach(view, adjusted, f"{adjusted}_QC")


def _is_real_time(view: View, parameter: str) -> Any:
    """Core files have a mode for each profile; synthetic files, for each parameter."""
    if "PARAMETER_DATA_MODE" in view and "STATION_PARAMETERS" in view:
        names = _text(view["STATION_PARAMETERS"])
        modes = _text(view["PARAMETER_DATA_MODE"], 1)
        if modes.shape != names.shape:  # the letters were joined into one word
            modes = _text(view["PARAMETER_DATA_MODE"], names.shape[-1]).view("S1")
        found = ((names == parameter.encode()) & (modes.reshape(names.shape) == b"R")).any(axis=-1)
        return xr.DataArray(found, dims=view["STATION_PARAMETERS"].dims[:-1])
    for name in (f"{parameter}_DATA_MODE", "DATA_MODE"):
        if name in view:
            return xr.DataArray(_text(view[name]) == b"R", dims=view[name].dims)
    # With no mode, a profile is in real time if it has no adjusted values.
    values = view.numbers(f"{parameter}_ADJUSTED")
    return values.isnull().all(values.dims[-1:]).compute()


def _text(variable: xr.Variable, width: int | None = None) -> Any:
    text = np.asarray(variable.values).astype(f"S{width or ''}")
    return text if width else np.char.strip(text)
