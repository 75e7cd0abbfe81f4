"""Argo's profiles: adjusted values replace the raw ones, except in real time."""

from typing import Any

import numpy as np
import xarray as xr

from eosf._files.layouts import meanings as m
from eosf._files.layouts.cf import flags_in
from eosf._files.layouts.declarations import Declarations, Declared
from eosf._files.precision import precision_of

NAMES = {m.PRACTICAL: "psal psaladjusted", m.IN_SITU: "tempadjusted", m.PRESSURE: "presadjusted"}


def adapt(file: Declarations) -> None:
    if "N_LEVELS" in file.sizes:
        file.vertical["N_LEVELS"] = True
        for pressure in file.among("PRES", "PRES_ADJUSTED"):
            pressure.kind = "sea"
        for variable in file.having("salinity", "temperature", "pressure"):
            flags = file.among(f"{variable.name}_QC")
            variable.flags += (flags_in(each, bad=(3, 4)) for each in flags)
    for raw in file.among("PSAL", "TEMP", "PRES"):
        for adjusted in file.among(f"{raw.name}_ADJUSTED"):
            if adjusted.dims == raw.dims:
                _merge(file, raw, adjusted)


def _merge(file: Declarations, raw: Declared, adjusted: Declared) -> None:
    real_time = _is_real_time(file, raw.name)
    raw.set_aside = f"{adjusted.name!r} replaces it"
    if not real_time.any():
        return
    raw.set_aside += ", but for the profiles in real time"
    values = adjusted.numbers().where(~real_time, raw.numbers())
    adjusted.replace_values(values, precision_of(raw.stored))
    flags = file.among(f"{adjusted.name}_QC", f"{raw.name}_QC")
    if flags[1:]:
        flags[0].replace_values(flags[0].codes().where(~real_time, flags[1].codes()))


def _is_real_time(file: Declarations, parameter: str) -> Any:
    """Core files have a mode for each profile; synthetic files, for each parameter."""
    if "PARAMETER_DATA_MODE" in file and "STATION_PARAMETERS" in file:
        names = _text(file["STATION_PARAMETERS"])
        modes = _text(file["PARAMETER_DATA_MODE"], 1)
        if modes.shape != names.shape:  # the letters were joined into one word
            modes = _text(file["PARAMETER_DATA_MODE"], names.shape[-1]).view("S1")
        found = ((names == parameter.encode()) & (modes.reshape(names.shape) == b"R")).any(axis=-1)
        return xr.DataArray(found, dims=file["STATION_PARAMETERS"].dims[:-1])
    for mode in file.among(f"{parameter}_DATA_MODE", "DATA_MODE"):
        return xr.DataArray(_text(mode) == b"R", dims=mode.dims)
    # With no mode, a profile is in real time if it has no adjusted values.
    values = file[f"{parameter}_ADJUSTED"].numbers()
    return values.isnull().all(values.dims[-1:]).compute()


def _text(variable: Declared, width: int | None = None) -> Any:
    text = np.asarray(variable.stored.values).astype(f"S{width or ''}")
    return text if width else np.char.strip(text)
