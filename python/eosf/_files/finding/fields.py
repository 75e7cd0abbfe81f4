"""One variable of a file, in eosf's units, with the precision it was stored in."""

import shlex
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf._arrays.inputs import DEEPEST, LARGEST_DATUM, WARMEST
from eosf._arrays.units import OWN_UNITS, Conversion
from eosf._files import missing, units
from eosf._files.labels import counted
from eosf._files.layouts import vocabulary
from eosf._files.layouts.declarations import Declarations, Declared, quantity_of
from eosf._files.precision import Precision, precision_of

SMALL = 1 << 21  # points that are read whole, to judge them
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
    is_hinted: bool = False  # a guessed kind has a measurement's units or scale behind it


class Misfit(ValueError):
    """A variable's units or values are not those of its role."""


def read(file: Declarations, variable: Declared, role: str, notes: list[str]) -> Field:
    name, quantity = variable.name, quantity_of(role)
    values = variable.numbers(quantity)
    glimpse = glimpse_of(values)
    scale, shift = _conversion(variable, role, glimpse, notes)
    least, greatest = _PLAUSIBLE.get(quantity, (-np.inf, np.inf))
    odd = glimpse[(glimpse * scale + shift < least) | (glimpse * scale + shift > greatest)]
    if odd.size > glimpse.size * (0.05 if file.is_table else 0.5):
        raise Misfit(
            f"{name!r} holds {odd[np.argmax(np.abs(odd))]:g}, which is no {role} of seawater; "
            f"if the units are at fault give {units_flag(variable)}"
        )
    converted = values if (scale, shift) == (1, 0) else values * scale + shift
    if file.is_table:  # a sensor's spike, or a typing error
        is_odd = (converted < least) | (converted > greatest)
        if quantity in ("pressure", "length") and not np.any((glimpse > 9000) & (glimpse != 9999)):
            is_odd |= values == 9999  # a code, unless the cast nears that depth
        if count := int(is_odd.sum()):
            converted = converted.where(~is_odd)
            notes.append(
                f"left out, as no {role} of seawater: {counted(count, 'value')} of {name!r}"
            )
    if count := _beyond_valid_range(variable):
        notes.append(f"left out, as beyond its valid range: {counted(count, 'value')} of {name!r}")
    absolute, relative = precision_of(variable.stored)
    precision = Precision(absolute * scale + relative * abs(shift), relative)
    kind = variable.kind if variable.role == role else ""
    is_guess = quantity not in ("pressure", "length") and (variable.is_nominal or not kind)
    return Field(name, converted, precision, kind, is_guess, role)


def _beyond_valid_range(variable: Declared) -> int:
    """Of a variable that is small enough to count them in."""
    valid, stored = missing.declared(variable.stored), variable.stored
    if (valid.least, valid.greatest) == (-np.inf, np.inf) or stored.size > SMALL:
        return 0
    values = stored.values
    is_beyond = (values < valid.least) | (values > valid.greatest)
    return int(np.count_nonzero(is_beyond & (np.abs(values.astype(float)) < LARGEST_DATUM)))


def units_of(variable: Declared, role: str) -> str:
    """A name's last word is its units only if they suit the role: "z_c" has none."""
    spelled = variable.given_units or variable.units or vocabulary.units_in(variable.name, role)
    return "" if units.is_blank(spelled) else spelled


def conversion_of(variable: Declared, role: str) -> Conversion | None:
    spelled = units_of(variable, role)
    return units.conversion(quantity_of(role), spelled) if spelled else Conversion()


def units_flag(variable: Declared | Field, spelled: str = "UNITS") -> str:
    pair = shlex.quote(f"{variable.name}={spelled}")
    return f"--units {pair}" if pair.startswith("'") else f"--units '{pair}'"


def unknown_units(variable: Declared, role: str) -> str:
    spelled = units_of(variable, role)
    return f"its units {spelled!r} are unknown for {role}; see {units_flag(variable)}"


def _conversion(variable: Declared, role: str, glimpse: Any, notes: list[str]) -> Conversion:
    name, spelled, found = variable.name, units_of(variable, role), conversion_of(variable, role)
    if found is None:
        raise Misfit(f"{name!r} cannot be read: {unknown_units(variable, role)}")
    if role == "temperature" and found.scale == 1 and glimpse.size:
        # The values tell kelvin from Celsius more reliably than labels do.
        is_kelvin = np.median(glimpse[glimpse != 0] if glimpse.any() else 0) > WARMEST
        if is_kelvin != (found.shift != 0):
            notes.append(
                f"{name!r} is taken as {'K' if is_kelvin else 'degC'}, going by its values"
            )
            return Conversion(1, -273.15 * bool(is_kelvin))
    elif not spelled and role not in ("salinity", "temperature"):
        notes.append(f"{name!r} has no units: taken as {OWN_UNITS[quantity_of(role)]}")
    if found != (1, 0):
        notes.append(f"{name!r} is converted from {spelled}")
    return found


def glimpse_of(values: xr.DataArray, present_only: bool = True) -> Any:
    """Some of the values, from no more than two chunks unless they are few."""
    data = values.data
    if values.chunks and values.size > SMALL:
        ends = {tuple(0 for _ in data.numblocks), tuple(n - 1 for n in data.numblocks)}
        data = np.concatenate([data.blocks[index].compute().ravel() for index in sorted(ends)])
    data = np.ravel(np.asarray(data))
    data = data[~np.isnan(data)] if present_only else data
    return data[:: data.size // 100_000 + 1]
