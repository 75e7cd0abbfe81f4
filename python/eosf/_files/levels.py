"""Finds how deep a file's water lies: pressure, a parametric coordinate, depths or layers."""

import math
from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
import xarray as xr

from eosf._files import fields, parametric
from eosf._files.choosing import Chooser, preferring
from eosf._files.fields import ATMOSPHERE, Field
from eosf._files.labels import listing
from eosf._files.precision import precision_of
from eosf._files.view import View

FLAGS = ("pressure", "depth", "thickness")
_MASS = "sea_water_mass_per_unit_area"


def vertical_dim(view: View, dims: Any) -> str | None:
    levels = {*view.of_quantity("length"), *view.of_quantity("pressure")}
    levels |= set(parametric.coordinates(view, dims))
    for dim in map(str, dims):
        attrs = view[dim].attrs if dim in view else {}
        if (
            dim in levels
            or "positive" in attrs
            or "Z" in map(attrs.get, ("axis", "cartesian_axis"))
        ):
            return dim
    spanned = [view[name].dims for name in parametric.coordinates(view, dims)]
    return next((str(each[0]) for each in spanned if len(each) == 1), None)


class LevelFinder:
    """Lists the levels, the likeliest first. Only that one's notes and faults are reported."""

    def __init__(self, chooser: Chooser, temperature: str, dim: str | None) -> None:
        self.chooser, self.view, self.temperature, self.dim = (
            chooser,
            chooser.view,
            temperature,
            dim,
        )
        self.dims = self.view[temperature].dims

    def find(self, choices: Mapping[str, Any]) -> list[Field]:
        given = [(flag, choices[flag]) for flag in FLAGS if choices.get(flag) is not None]
        if given[1:]:
            raise ValueError("give only one of --pressure, --depth and --thickness")
        return self._given(*given[0]) if given else self._all(quiet=False)

    def _all(self, quiet: bool) -> list[Field]:
        found: list[Field] = []
        for kind in (self._pressures, self._depths, self._layers, self._others):
            is_first = not found and not quiet
            try:
                found += kind(is_first, self.view.notes if is_first else [])
            except ValueError:
                if is_first:
                    raise
        has_heights = any(level.kind == "datum" for level in found)
        return [level for level in found if level.kind != "geopotential" or has_heights]

    def _given(self, flag: str, choice: Any) -> list[Field]:
        if flag == "pressure" and (number := _as_number(choice)) is not None:
            if not math.isfinite(number):
                raise ValueError(f"the pressure must be finite, not {choice}")
            return [Field(f"{number:g} dbar", xr.DataArray(number), kind="pressure", flag=flag)]
        found = self._all(quiet=True)
        for level in found:  # those that a layout or a formula made
            if (level.flag, level.name) == (flag, choice) and level.kind != "pressure":
                if level.kind == "geopotential":
                    return [level, next(each for each in found if each.kind == "datum")]
                if flag == "depth" and choice not in self.view.of_quantity("length"):
                    return [level]
        name = self.chooser.fitting(str(choice), self.dims)
        read = {"pressure": self._pressure, "depth": self._height, "thickness": self._summed}[flag]
        return [read(name, self.view.notes)]

    def _pressures(self, is_first: bool, notes: list[str]) -> list[Field]:
        names = preferring(
            self.chooser.surest(self.chooser.candidates("pressure", self.dims), self.temperature),
            lambda name: self.view.standard_name(name) != "sea_water_pressure",
            lambda name: self.view[name].ndim == len(self.dims),
        )
        name = names and (self.chooser.one("pressure", names) if is_first else names[0])
        return [self._pressure(name, notes)] if name else []

    def _pressure(self, name: str, notes: list[str]) -> Field:
        is_absolute = "absolute" in self.view.units_of(name)
        if self.view.standard_name(name) == "sea_water_pressure" and not is_absolute:
            notes.append(
                f"{name!r} is taken to leave out the air's {ATMOSPHERE} dbar, as most files' "
                f"sea_water_pressure does; if it follows CF, give --units '{name}=dbar absolute'"
            )
        return fields.read(self.view, name, "pressure", "pressure", notes)._replace(kind="pressure")

    def _depths(self, is_first: bool, notes: list[str]) -> list[Field]:
        view, dim = self.view, self.dim
        formulas = parametric.coordinates(view, self.dims)
        names = [
            n
            for n in self.chooser.candidates("length", self.dims)
            if "eosf_level" not in view[n].attrs
        ]
        is_plain = dim in view and not view.standard_name(str(dim)) and not formulas
        if is_plain and (units := view.units_of(str(dim))) and fields.conversion("length", units):
            names.append(str(dim))
        if dim and not view.is_table:
            names = [name for name in names if dim in view[name].dims]
        else:
            names = [name for name in names if view[name].ndim in (0, 1, len(self.dims))]
        most = max((view[name].ndim for name in names), default=0)
        if formulas and dim and most < 2:
            return parametric.heights(view, formulas[0], dim, self.dims, notes)
        names = self.chooser.surest([n for n in names if view[n].ndim == most], self.temperature)
        if is_first and names:
            names = [self.chooser.one("depth", names)]
        return [self._height(name, notes) for name in names[:3]]

    def _height(self, name: str, notes: list[str]) -> Field:
        field = fields.read(self.view, name, "length", "depth", notes)
        values = fields.glimpse_of(field.values)
        values = values[values != -999] if np.any(values > 0) else values  # else a real height
        positive = str(self.view[name].attrs.get("positive", "")).lower()
        is_height = bool(np.sum(values < 0) > np.sum(values > 0))
        if positive in ("up", "down") and is_height != (positive == "up"):
            # It is believed unless it would put all the water in the air.
            if np.any(values < 0 if positive == "up" else values > 0) or not values.any():
                is_height = positive == "up"
            else:
                notes.append(
                    f"{name!r} is marked positive {positive}, but its values say otherwise"
                )
        notes.append(f"{'height' if is_height else 'depth'} is {name!r}")
        heights = field.values if is_height else -field.values.where(field.values != -999)
        return field._replace(values=heights, kind=self.view[name].attrs.get("eosf_level", "datum"))

    def _layers(self, is_first: bool, notes: list[str]) -> list[Field]:
        found: list[Field] = []
        for standard_name in ("cell_thickness", _MASS):
            dims = {name: self.view[name].dims for name in self.view.named(standard_name)}
            names = [n for n, each in dims.items() if self.dim in each and {*each} <= {*self.dims}]
            if names := self.chooser.surest(names):
                name = self.chooser.one("thickness", names) if is_first and not found else names[0]
                found.append(self._summed(name, [] if found else notes))
        return found

    def _summed(self, name: str, notes: list[str]) -> Field:
        view, dim = self.view, self.dim
        if dim is None or dim not in view[name].dims:
            dims = listing(view[name].dims)
            raise ValueError(f"none of the dimensions of {name!r} ({dims}) is marked as vertical")
        if view.standard_name(name) == _MASS:
            field = Field(
                name, view.numbers(name), precision_of(view[name]), "mass", flag="thickness"
            )
        else:
            field = fields.read(view, name, "length", "thickness", notes)._replace(kind="surface")
        order = {dim: slice(None, None, 1 if is_top_first(view, dim) else -1)}
        layers = field.values.isel(order)
        notes.append(f"the level is the middle of the layers {name!r}, summed from the surface")
        return field._replace(values=(layers / 2 - layers.cumsum(dim, skipna=True)).isel(order))

    def _others(self, is_first: bool, notes: list[str]) -> list[Field]:
        """The kinds that only one model has."""
        view, found = self.view, []
        for name, variable in view.variables.items():
            kind = (
                variable.attrs.get("eosf_level") if set(variable.dims) <= set(self.dims) else None
            )
            if kind == "geopotential":
                found.append(
                    Field(name, view.numbers(name), precision_of(variable), kind, flag="pressure")
                )
            elif kind:
                found.append(self._height(name, notes))
        return found


def is_top_first(view: View, dim: Hashable) -> bool:
    if dim not in view or view[str(dim)].dtype.kind not in "fiu":
        return True
    axis = view[str(dim)]
    if "eosf_top_first" in axis.attrs:
        return bool(axis.attrs["eosf_top_first"])
    first, last = np.asarray(axis.isel({d: 0 for d in axis.dims if d != dim}))[[0, -1]]
    if str(axis.attrs.get("positive")).lower() == "up" and min(first, last) >= 0:
        return bool(first > last)  # layers that are numbered from the sea floor
    return bool(abs(first) <= abs(last))


def _as_number(choice: Any) -> float | None:
    try:
        return float(choice)
    except ValueError:
        return None
