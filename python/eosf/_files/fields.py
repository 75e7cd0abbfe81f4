"""One variable of a file, in eosf's units, with the precision it was stored in."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf._arrays.inputs import DEEPEST, LARGEST_DATUM, WARMEST
from eosf._files import vocabulary

SINGLE = 2.0**-24  # the relative error of rounding to float32
_MISSING_CODES = (-999.0, -999.9, -999.99, -9999.0, -99999.0, 99999.0, -9.99e-29)
# Values beyond these, in eosf's units, mean that the units or the numbers were misread.
_PLAUSIBLE = {
    "salinity": (-5.0, 400.0),
    "temperature": (-25.0, 110.0),
    "pressure": (-100.0, DEEPEST),
    "depth": (-DEEPEST, DEEPEST),
    "thickness": (-1.0, DEEPEST),
}


class Precision(NamedTuple):
    absolute: float = 0.0
    relative: float = 0.0

    def of(self, values: Any) -> Any:
        """The most that storing can have changed the values."""
        return self.absolute + self.relative * abs(values)


class Field(NamedTuple):
    name: str
    values: Any  # a lazy DataArray, or in a sample a 1-D array
    precision: Precision = Precision()
    kind: str = "unknown"


@dataclass
class Reader:
    """Reads fields from a Dataset, and keeps a list of what it assumed."""

    dataset: xr.Dataset
    units: Mapping[str, str]
    notes: list[str] = field(default_factory=list)

    @property
    def is_table(self) -> bool:
        return bool(self.dataset.encoding.get("is_table"))

    def spelled(self, name: str) -> str:
        """Find a variable that the user named, in any letter case."""
        if name in self.dataset.variables:
            return name
        names = [str(n) for n in self.dataset.variables]
        close = [n for n in names if n.lower() == name.lower()] or [
            n for n in names if vocabulary.split_label(n)[0] == vocabulary.squash(name)
        ]
        if len(close) != 1:
            raise ValueError(f"there is no variable {name!r}; the file has {listing(names)}")
        return close[0]

    def candidates(self, role: str, dims: Any = None) -> list[str]:
        """Variables that may play a role, and have no dimension but `dims`."""
        return [
            str(name)
            for name, variable in self.dataset.variables.items()
            if vocabulary.kind_of(role, name, variable.attrs)
            and (dims is None or set(variable.dims) <= set(dims))
            and (variable.dtype.kind in "fiub" or "problem" in variable.encoding)
            and any(variable.encoding.get("text", "x"))
        ]

    def units_of(self, name: str) -> str:
        given = {self.spelled(key): value for key, value in self.units.items()}
        stated = self.dataset[name].attrs.get("units", "")
        return str(given.get(name) or stated or vocabulary.split_label(name)[1])

    def read(self, role: str, name: str) -> Field:
        stored = self.dataset[name]
        if stored.dtype.kind not in "fiub":
            problem = stored.encoding.get("problem", "it does not hold numbers")
            raise ValueError(f"cannot read {name!r} as {role}: {problem}")
        values = bare(stored).astype(float).where(_is_datum(bare(stored), role))
        glimpse = glimpse_of(values)
        scale, shift = self._conversion(role, name, glimpse)
        least, greatest = _PLAUSIBLE.get(role, (-np.inf, np.inf))
        odd = glimpse[(glimpse * scale + shift < least) | (glimpse * scale + shift > greatest)]
        if odd.size > (0 if self.is_table else glimpse.size / 2):
            raise ValueError(
                f"{name!r} holds {odd[0]:g}, which is no {role} of seawater; if the units are "
                f"at fault give --units '{name}=UNITS'"
            )
        absolute, relative = precision_of(stored)
        precision = Precision(absolute * scale + relative * abs(shift), relative)
        attrs = stored.attrs
        kind = vocabulary.kind_of(role, name, attrs) or vocabulary.described_kind(role, name, attrs)
        converted = values if (scale, shift) == (1, 0) else values * scale + shift
        return Field(name, converted, precision, kind or "unknown")

    def _conversion(self, role: str, name: str, glimpse: Any) -> tuple[float, float]:
        units = self.units_of(name)
        key = vocabulary.squash(units)
        if role == "temperature":
            key = re.sub(r"^(its90|ipts68)?(degrees|degree|deg)?(?=.)", "", key) or "c"
            conversion = vocabulary.TEMPERATURES.get(key)
            if conversion and conversion[0] == 1 and glimpse.size:
                # The values tell kelvin from Celsius more reliably than labels do.
                is_kelvin = np.median(glimpse[glimpse != 0] if glimpse.any() else 0) > WARMEST
                if is_kelvin != (conversion[1] != 0):
                    units, conversion = ("K", (1.0, -273.15)) if is_kelvin else ("degC", (1.0, 0.0))
                    self.notes.append(f"{name!r} is taken as {units}, going by its values")
        else:
            scale = vocabulary.SCALES[role].get(key) if key else 1.0
            conversion = None if scale is None else (scale, 0.0)
            if not key and role != "salinity":
                self.notes.append(f"{name!r} has no units: taken as {vocabulary.OWN_UNITS[role]}")
        if conversion is None:
            raise ValueError(
                f"{name!r} has units {units!r}, unknown for {role}; give --units '{name}=UNITS'"
            )
        if conversion != (1, 0):
            self.notes.append(f"{name!r} is converted from {units}")
        return conversion


def bare(stored: xr.DataArray) -> xr.DataArray:
    """The values and their dimensions alone, so that no coordinate or attribute travels on."""
    return xr.DataArray(stored.data, dims=stored.dims)


def _is_datum(stored: xr.DataArray, role: str) -> Any:
    codes = [code for code in _MISSING_CODES if role != "depth" or code != -999]  # a real height
    codes += [-99.0, -99.9, -99.99] if role in ("salinity", "temperature") else []
    if role == "pressure":
        codes.remove(99999.0)  # a real number of Pa
    is_datum = abs(stored.astype(float)) <= LARGEST_DATUM
    if stored.dtype.kind == "f" and stored.dtype.itemsize > 2:
        return is_datum & ~stored.isin(np.array(codes, stored.dtype))
    return is_datum & ~stored.isin(codes)


def precision_of(stored: xr.DataArray) -> Precision:
    encoding = stored.encoding
    if "precision" in encoding:
        return Precision(*encoding["precision"])
    on_disk = np.dtype(encoding.get("dtype", stored.dtype))
    narrowest = min((t.itemsize for t in (on_disk, stored.dtype) if t.kind == "f"), default=8)
    relative = {2: 2.0**-11, 4: SINGLE}.get(narrowest, 0.0)
    if "scale_factor" not in encoding:
        return Precision(0.0, relative)
    step = abs(float(encoding["scale_factor"])) if on_disk.kind in "iu" else 0.0
    unpacking = 2 * relative  # rounds again
    return Precision(step / 2 + unpacking * abs(float(encoding.get("add_offset", 0))), unpacking)


def glimpse_of(values: xr.DataArray) -> Any:
    """Some of the values that are present, from no more than two chunks."""
    data = values.data
    if values.chunks:
        ends = {tuple(0 for _ in data.numblocks), tuple(n - 1 for n in data.numblocks)}
        data = np.concatenate([data.blocks[index].compute().ravel() for index in sorted(ends)])
    present = np.ravel(data)[~np.isnan(np.ravel(data))]
    return present[:: present.size // 100_000 + 1]


def listing(names: list[str]) -> str:
    return ", ".join(map(repr, names[:30])) + (", ..." if names[30:] else "") or "none"


def only(role: str, names: list[str]) -> str:
    if len(names) > 1:
        raise ValueError(f"the {role} could be {listing(names)}; choose one with --{role}")
    return names[0]
