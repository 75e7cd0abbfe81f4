"""A Dataset as plain CF: what the layouts write to, and the finder reads.

Beside CF's attributes, a layout may set these:
    eosf_by_name: the standard name follows from the variable's name alone.
    eosf_guess: so does the kind of salinity, temperature or density, which may be another.
    eosf_level: it is a level of this kind, for which CF has no name; see water.py.
    eosf_offset: what a density lacks, in kg/m3, or "rho0" for the model's reference density.
    eosf_reference: a potential density's pressure in dbar, going by its name.
    eosf_name: the name to look up, in place of its own.
    eosf_flags: its variables of flags, as a list, since a table's names have spaces.
    eosf_top_first: the order of a vertical dimension whose labels do not tell it.
    eosf_scale: "its90" or "ipts68".
"""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

import dask.array as da
import numpy as np
import xarray as xr

from eosf._arrays import units
from eosf._eos import EOS
from eosf._files import missing
from eosf._files.labels import listing, split_label
from eosf._files.precision import Precision

_ROWS_AT_ONCE = 1 << 16  # of a table
_TIMES = ("t", "time", "time_counter", "ocean_time", "time_midp", "mt")


def is_time(dim: Hashable, variables: Mapping[Any, xr.Variable]) -> bool:
    attrs = variables[dim].attrs if dim in variables else {}
    is_marked = "T" in (attrs.get("axis"), attrs.get("cartesian_axis"))
    return is_marked or str(dim).lower() in _TIMES or " since " in str(attrs.get("units"))


class View:
    """The variables are copies, so the user's Dataset keeps its attributes."""

    def __init__(self, dataset: xr.Dataset, given_units: Mapping[str, str]) -> None:
        self.variables = {
            str(name): variable.to_base_variable() for name, variable in dataset.variables.items()
        }
        self.stored = [str(name) for name in dataset.variables if name not in dataset.dims]
        self.attrs = dataset.attrs
        self.sizes = dict(dataset.sizes)
        was_table = "eosf_version" in self.attrs and list(self.sizes) == ["row"]
        self.is_table = bool(dataset.encoding.get("is_table") or was_table)
        self.is_measured = self.is_table or "featureType" in self.attrs
        self.notes: list[str] = list(dataset.encoding.get("notes", ()))
        self.advice = ""  # where the levels are, if they turn out to be missing
        self.is_remapped = False  # each field was moved to other levels than the model's
        self.recorded: Callable[[], EOS | None] = lambda: None  # the model's own equation
        self._given_units = given_units

    def __getitem__(self, name: str) -> xr.Variable:
        return self.variables[name]

    def __contains__(self, name: object) -> bool:
        return name in self.variables

    def spelled(self, name: str) -> str:
        """Find a variable that the user named, in any letter case."""
        if name in self.variables:
            return name
        close = [n for n in self.variables if n.lower() == name.lower()] or [
            n for n in self.variables if split_label(n)[0] == units.squash(name)
        ]
        if len(close) != 1:
            raise ValueError(
                f"there is no variable {name!r}; the file has {listing(self.variables)}"
            )
        return close[0]

    def units_of(self, name: str) -> str:
        given = {self.spelled(key): value for key, value in self._given_units.items()}
        return str(given.get(name) or self[name].attrs.get("units") or split_label(name)[1]).strip()

    def standard_name(self, name: str) -> str:
        return str(self[name].attrs.get("standard_name", "")).strip().lower()

    def of_quantity(self, quantity: str) -> list[str]:
        known = units.STANDARD_NAMES
        return [n for n in self.variables if known.get(self.standard_name(n), ("",))[0] == quantity]

    def named(self, *standard_names: str) -> list[str]:
        return [name for name in self.variables if self.standard_name(name) in standard_names]

    def water_dims(self) -> tuple[Hashable, ...]:
        """Those of the temperature that has the most."""
        names = [name for name in self.of_quantity("temperature") if name not in self.sizes]
        return max((self[name].dims for name in names), key=len, default=())

    def numbers(self, name: str, quantity: str = "") -> xr.DataArray:
        """The values as floats, with NaN for what is missing, and without labels."""
        stored = self[name]
        if stored.dtype.kind not in "fiub":
            problem = stored.encoding.get("problem", "it does not hold numbers")
            raise ValueError(f"cannot read {name!r}{quantity and ' as '}{quantity}: {problem}")
        if self.is_table and stored.ndim and not stored.chunks:
            stored = stored.copy(False, da.from_array(stored.data, _ROWS_AT_ONCE, name=False))
        return xr.DataArray(missing.sieve_for(stored, quantity).applied(stored), dims=stored.dims)

    def add(self, name: str, values: Any, precision: Precision = Precision(), **attrs: Any) -> None:  # noqa: B008 (a tuple)
        values = values if hasattr(values, "dims") else xr.DataArray(values)
        self.variables[name] = xr.Variable(
            values.dims, values.data, attrs, {"precision": precision}
        )

    def select(self, name: str, **indices: Any) -> None:
        self.variables[name] = self[name].isel(indices, missing_dims="ignore")

    def forget(self, *names: str) -> None:
        """Keep variables from the finder, unless the user names them."""
        for name in filter(self.__contains__, names):
            self[name].attrs["standard_name"] = "unused"

    def mark_vertical(self, dim: str, top_first: bool = True) -> None:
        """Say that a dimension counts layers, whatever its labels are."""
        if dim in self.sizes:
            if dim not in self:
                self.variables[dim] = xr.Variable(dim, np.arange(self.sizes[dim]))
            self[dim].attrs |= {"axis": "Z", "eosf_top_first": top_first}

    def move_onto_water(self, name: str) -> None:
        """Give a variable the water's names for its last dimensions, if their sizes agree."""
        stored, dims = self[name], self.water_dims()
        ours = dims[len(dims) - stored.ndim :]
        if not set(stored.dims) <= set(dims) and stored.shape == tuple(map(self.sizes.get, ours)):
            self.variables[name] = xr.Variable(ours, stored.data, stored.attrs, stored.encoding)

    def add_wet_levels(self, name: str, dim: str, last: Any, first: Any = 1) -> None:
        """A mask from each column's first and last wet level, counted from 1."""
        level = xr.DataArray(np.arange(1, self.sizes[dim] + 1), dims=dim)
        self.add(name, (level >= first) & (level <= last), standard_name="sea_binary_mask")
