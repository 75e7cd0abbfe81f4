"""Finds how deep a file's water lies: pressure, an s-coordinate, depths or thicknesses."""

import math
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf._files import roms, vocabulary
from eosf._files.fields import Field, Reader, glimpse_of, listing, only

_LAYER_LABELS = ("Layer", "zl")  # MOM6's nominal depths or densities, not where the layers are
_VERTICAL_DIMS = (*_LAYER_LABELS, "nVertLevels", "N_LEVELS", "row", "k", "nz", "level")
_SEA_FLOOR = ("floor", "bathymetry", "bottom", "fluidthickness", "oceandepth")


class Levels(NamedTuple):
    pressure: Field | None
    heights: list[Field]  # m, up; the likeliest first
    dim: str | None  # the vertical dimension


def find_levels(
    reader: Reader,
    dims: Any,
    pressure: str | float | None,
    depth: str | None,
    thickness: str | None,
) -> Levels:
    if sum(choice is not None for choice in (pressure, depth, thickness)) > 1:
        raise ValueError("give only one of --pressure, --depth and --thickness")
    dim = _vertical_dim(reader, dims)
    if pressure is not None:
        return Levels(_given_pressure(reader, pressure, dims), [], dim)
    if depth is not None:
        return Levels(None, [_height(reader, fitting(reader, depth, dims))], dim)
    if thickness is not None:
        return Levels(None, [_from_thickness(reader, fitting(reader, thickness, dims), dim)], dim)

    measured = None
    if names := prefer_adjusted(reader.candidates("pressure", dims)):
        measured = read_adjusted(reader, "pressure", only("pressure", names))
    # Beside a pressure, heights are only alternatives, so their faults stop nothing.
    heights: list[Field] = []
    try:
        heights = _heights(Reader(reader.dataset, reader.units) if measured else reader, dims, dim)
    except ValueError:
        if measured is None:
            raise
    return Levels(measured, heights, dim)


def fitting(reader: Reader, name: str, dims: Any) -> str:
    name = reader.spelled(name)
    if not set(reader.dataset[name].dims) <= set(dims):
        raise ValueError(
            f"{name!r} has dimensions {reader.dataset[name].dims}, not those of {dims}"
        )
    return name


def prefer_adjusted(names: list[str]) -> list[str]:
    """Argo's adjusted values replace the raw ones, and a CTD's the bottle's."""
    replaced = {name.removesuffix("_ADJUSTED") for name in names if name.endswith("_ADJUSTED")}
    if any(vocabulary.split_label(name)[0] == "ctdsal" for name in names):
        replaced |= {name for name in names if vocabulary.split_label(name)[0] == "salnty"}
    return [name for name in names if name not in replaced]


def read_adjusted(reader: Reader, role: str, name: str) -> Field:
    """Read a variable; real-time Argo profiles have only its raw twin."""
    field = reader.read(role, name)
    raw = name.removesuffix("_ADJUSTED")
    if raw == name or raw not in reader.dataset or "DATA_MODE" not in reader.dataset:
        return field
    real_time = reader.dataset["DATA_MODE"].variable.astype("S1") == b"R"
    if not real_time.any():
        return field
    reader.notes.append(f"{raw!r} stands in for {name!r} in real-time profiles")
    return field._replace(values=field.values.where(~real_time, reader.read(role, raw).values))


def _given_pressure(reader: Reader, pressure: str | float, dims: Any) -> Field:
    try:
        number = float(pressure)
    except ValueError:
        return reader.read("pressure", fitting(reader, str(pressure), dims))
    if not math.isfinite(number):
        raise ValueError(f"the pressure must be finite, not {pressure}")
    return Field(f"{number:g} dbar", xr.DataArray(number))


def _vertical_dim(reader: Reader, dims: Any) -> str | None:
    for dim in dims:
        attrs = reader.dataset[dim].attrs
        marked = "positive" in attrs or "Z" in (attrs.get("axis"), attrs.get("cartesian_axis"))
        named = any(vocabulary.kind_of(role, dim, attrs) for role in ("depth", "pressure"))
        if marked or named or dim in (*_VERTICAL_DIMS, "s_rho"):
            return str(dim)
    return None


def _heights(reader: Reader, dims: Any, dim: str | None) -> list[Field]:
    depths = _depth_names(reader, dims, dim)
    if (s_dim := roms.s_dimension(reader.dataset, dims)) and not set(depths) - {s_dim}:
        return list(roms.heights(reader, s_dim))
    depths = [name for name in depths if name != s_dim]
    layers = [
        name
        for name in reader.candidates("thickness", dims)
        if dim in reader.dataset[name].dims and not reader.is_table
    ]
    heights = [_height(reader, only("depth", depths))] if depths else []
    if layers:
        quiet = Reader(reader.dataset, reader.units) if heights else reader
        heights.append(_from_thickness(quiet, only("thickness", layers), dim))
    if not heights and dim in _LAYER_LABELS:
        raise ValueError(
            f"{dim!r} only labels layers, and there is no thickness; add the file that has it, "
            f"or give --depth {dim} if the labels are depths"
        )
    return heights


def _depth_names(reader: Reader, dims: Any, dim: str | None) -> list[str]:
    dataset = reader.dataset
    if any(vocabulary.split_label(name)[0] == "ctdprs" for name in dataset):
        return []  # an exchange file's DEPTH is the sea floor
    names = reader.candidates("depth", dims)
    if dim and dim in dataset.variables and dim not in names:
        names += (
            [dim] if vocabulary.squash(reader.units_of(dim)) in vocabulary.SCALES["depth"] else []
        )

    def is_level(name: str) -> bool:
        words = vocabulary.squash(dataset[name].attrs)
        spans = dim in dataset[name].dims if dim else dataset[name].ndim in (0, 1, len(dims))
        return spans and name not in _LAYER_LABELS and not any(w in words for w in _SEA_FLOOR)

    names = [name for name in names if is_level(name)]
    if reader.is_table and names[1:]:
        names = [name for name in names if vocabulary.squash(name)[:3] != "alt"]
    most = max((dataset[name].ndim for name in names), default=0)
    return [name for name in names if dataset[name].ndim == most]


def _height(reader: Reader, name: str) -> Field:
    field = reader.read("depth", name)
    values = glimpse_of(field.values)
    # The values decide, because `positive` is often wrong or absent.
    is_height = np.sum(values < 0) > np.sum(values > 0)
    if is_height and np.any(values > 0) and np.all(values[values < 0] == -999):
        is_height = False
    reader.notes.append(f"{'height' if is_height else 'depth'} is {name!r}")
    return field if is_height else field._replace(values=-field.values.where(field.values != -999))


def _from_thickness(reader: Reader, name: str, dim: str | None) -> Field:
    field = reader.read("thickness", name)
    if dim not in field.values.dims:
        dims = listing([str(d) for d in field.values.dims])
        raise ValueError(f"none of the dimensions of {name!r} ({dims}) is marked as vertical")
    upward = reader.dataset[dim].attrs.get("positive") == "up" or dim == "s_rho"
    if dim in reader.dataset.indexes and dim not in _LAYER_LABELS:
        labels = np.abs(reader.dataset[dim].values)
        upward = bool(labels[0] > labels[-1])
    elif dim in _LAYER_LABELS:
        upward = False
    order = {dim: slice(None, None, -1 if upward else 1)}
    layers = field.values.isel(order)
    reader.notes.append(f"depth is the middle of the layers {name!r}, summed from the surface")
    return field._replace(values=(layers / 2 - layers.cumsum(dim, skipna=True)).isel(order))
