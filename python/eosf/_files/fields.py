"""One variable of a file, in eosf's units, with the precision it was stored in."""

import re
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf._arrays import units
from eosf._arrays.inputs import DEEPEST, WARMEST
from eosf._extras import require_module
from eosf._files.precision import Precision, precision_of
from eosf._files.view import View

ATMOSPHERE = 10.1325  # dbar
# Values beyond these, in eosf's units, mean that the units or the numbers were misread.
_PLAUSIBLE = {
    "salinity": (-5.0, 400.0),
    "temperature": (-25.0, 110.0),
    "pressure": (-100.0, DEEPEST),
    "length": (-DEEPEST, DEEPEST),
}


class Field(NamedTuple):
    name: str
    values: Any  # a lazy DataArray, or in a sample a 1-D array
    precision: Precision = Precision()
    kind: str = "unknown"
    is_guess: bool = False  # the file does not vouch for the kind; or the level is only assumed
    flag: str = ""  # the choice that names it
    scale: str = ""  # of a temperature, if the file says: "its90" or "ipts68"


def read(view: View, name: str, quantity: str, flag: str, notes: list[str]) -> Field:
    values = view.numbers(name, quantity)
    glimpse = glimpse_of(values)
    scale, shift = _conversion(view, name, quantity, glimpse, notes)
    least, greatest = _PLAUSIBLE.get(quantity, (-np.inf, np.inf))
    odd = glimpse[(glimpse * scale + shift < least) | (glimpse * scale + shift > greatest)]
    if odd.size > glimpse.size * (0.05 if view.is_table else 0.5):
        raise ValueError(
            f"{name!r} holds {odd[0]:g}, which is no {flag} of seawater; if the units are "
            f"at fault give --units '{name}=UNITS'"
        )
    converted = values if (scale, shift) == (1, 0) else values * scale + shift
    if view.is_table:  # a sensor's spike, or a slip in typing
        is_odd = (converted < least) | (converted > greatest)
        if count := int(is_odd.sum()):
            converted = converted.where(~is_odd)
            notes.append(
                f"{count} value(s) of {name!r} are no {flag} of seawater, and are left out"
            )
    absolute, relative = precision_of(view[name])
    precision = Precision(absolute * scale + relative * abs(shift), relative)
    attrs = view[name].attrs
    meant, kind = units.STANDARD_NAMES.get(view.standard_name(name), ("", ""))
    kind = kind if meant == quantity else ""
    is_guess = quantity not in ("pressure", "length") and (attrs.get("eosf_guess") or not kind)
    return Field(
        name, converted, precision, kind, bool(is_guess), flag, attrs.get("eosf_scale", "")
    )


def conversion(quantity: str, spelled: str) -> units.Conversion | None:
    """By eosf's table of what files write, and then by UDUNITS."""
    relative, count = re.subn(r"(?i)\W*absolute\W*$|(?<=^psi)a$", "", spelled)
    if count and quantity == "pressure":
        found = conversion(quantity, relative)
        return found and found._replace(shift=-ATMOSPHERE)
    if (found := units.conversion(quantity, spelled)) or quantity == "salinity":
        return found
    udunits = require_module("cf_units", "files")
    try:
        with udunits.suppress_errors():
            zero, one = udunits.Unit(spelled).convert(np.array([0.0, 1]), units.OWN_UNITS[quantity])
    except ValueError:
        return None
    return units.Conversion(float(f"{one - zero:.12g}"), float(f"{zero:.12g}"))


def _conversion(
    view: View, name: str, quantity: str, glimpse: Any, notes: list[str]
) -> units.Conversion:
    spelled = view.units_of(name)
    has_units = bool(units.squash(spelled))
    found = conversion(quantity, spelled) if has_units else units.Conversion()
    if found is None:
        raise ValueError(
            f"{name!r} has units {spelled!r}, unknown for {quantity}; give --units '{name}=UNITS'"
        )
    if quantity == "temperature" and found.scale == 1 and glimpse.size:
        # The values tell kelvin from Celsius more reliably than labels do.
        is_kelvin = np.median(glimpse[glimpse != 0] if glimpse.any() else 0) > WARMEST
        if is_kelvin != (found.shift != 0):
            spelled = "K" if is_kelvin else "degC"
            found = units.Conversion(1, -273.15 * bool(is_kelvin))
            notes.append(f"{name!r} is taken as {spelled}, going by its values")
    elif not has_units and quantity not in ("salinity", "temperature"):
        notes.append(f"{name!r} has no units: taken as {units.OWN_UNITS[quantity]}")
    if found != (1, 0):
        notes.append(f"{name!r} is converted from {spelled}")
    return found


def glimpse_of(values: xr.DataArray, present_only: bool = True) -> Any:
    """Some of the values, from no more than two chunks unless they are few."""
    data = values.data
    if values.chunks and values.size > 1 << 21:
        ends = {tuple(0 for _ in data.numblocks), tuple(n - 1 for n in data.numblocks)}
        data = np.concatenate([data.blocks[index].compute().ravel() for index in sorted(ends)])
    data = np.ravel(np.asarray(data))
    data = data[~np.isnan(data)] if present_only else data
    return data[:: data.size // 100_000 + 1]
