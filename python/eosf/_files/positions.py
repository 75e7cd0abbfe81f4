"""Finds the water's latitude and longitude."""

from typing import Any

import numpy as np
import xarray as xr

from eosf._arrays import units
from eosf._files.choosing import Chooser
from eosf._files.fields import Field, glimpse_of

_QUANTITIES = {"lat": ("latitude", 90), "lon": ("longitude", 720)}


def find(chooser: Chooser, flag: str, given: str | float | None, temperature: str) -> Field | None:
    view, (quantity, limit) = chooser.view, _QUANTITIES[flag]
    dims = view[temperature].dims

    def degrees(name: str) -> Any:
        found = units.conversion(quantity, view.units_of(name))
        values = view.numbers(name) * (found.scale if found else 1)
        return values.where(abs(values) <= limit)

    if given is not None:
        try:
            number = float(given)
        except ValueError:
            name = chooser.fitting(str(given), dims)
            return Field(name, degrees(name))
        if not abs(number) <= limit:
            raise ValueError(f"{flag} must lie between -{limit} and {limit} degrees, not {given}")
        return Field(f"{number:g}", xr.DataArray(number))

    def is_in_degrees(name: str) -> bool:
        """Cartesian grids use some of the usual names for metres."""
        if spelled := view.units_of(name):
            return bool(units.conversion(quantity, spelled)) or view.is_table
        is_named = view.is_table or name.lower() in (flag, quantity)
        return is_named or not view[name].attrs.get("eosf_by_name")

    def merit(name: str) -> tuple[Any, ...]:
        present = np.mean(~np.isnan(glimpse_of(degrees(name), present_only=False)))
        is_usual = name.lower() in (flag, quantity) or "axis" in view[name].attrs
        return present > 0, view[name].ndim, round(present, 1), is_usual

    names = [
        name
        for name in view.of_quantity(quantity)
        if set(view[name].dims) <= set(dims)
        and view[name].dtype.kind in "fiu"
        and is_in_degrees(name)
    ]
    ranked = sorted(((merit(name), name) for name in names), key=lambda pair: pair[0], reverse=True)
    return next((Field(name, degrees(name)) for merits, name in ranked if merits[0]), None)
