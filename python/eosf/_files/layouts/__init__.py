"""Turns each model's or archive's output into plain CF. What is known of one is in its file.

A layout may have NAMES, for naming.py; `prepare`, which runs before the naming; and `adapt`,
which runs after it. Files are often cut down and renamed, so every layout sees every file.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path

import xarray as xr

from eosf._files.labels import split_label
from eosf._files.layouts import (
    argo,
    copernicus,
    fvcom,
    imos,
    mitgcm,
    mitgcm_files,
    mom,
    mpas,
    naming,
    nemo,
    oceananigans,
    odv,
    pop,
    roms,
    sampling_geometries,
    seabird,
    seaglider,
    usual,
    whp,
)
from eosf._files.view import View

_MODELS = (roms, mitgcm, mom, nemo, pop, mpas, fvcom, oceananigans)
_ARCHIVES = (argo, copernicus, imos, seaglider, seabird, whp, odv)
_LAYOUTS = (*_MODELS, *_ARCHIVES, usual, sampling_geometries)
_NAMES = {
    name: meaning
    for layout in _LAYOUTS
    for meaning, listed in getattr(layout, "NAMES", {}).items()
    for name in listed.split()
}
_WATER = ("salinity", "temperature", "density", "pressure")


def as_cf(dataset: xr.Dataset, given_units: Mapping[str, str]) -> View:
    view = _named(dataset, given_units)
    for layout in _LAYOUTS:
        if hasattr(layout, "adapt"):
            layout.adapt(view)
    return view


def _named(dataset: xr.Dataset, given_units: Mapping[str, str]) -> View:
    view = View(dataset, given_units)
    for layout in _LAYOUTS:
        if hasattr(layout, "prepare"):
            layout.prepare(view)
    naming.label(view, _NAMES)
    return view


def has_water(dataset: xr.Dataset) -> bool:
    """Does it hold anything that must be of the water's own time?"""
    view = _named(dataset, {})
    names = [name for quantity in _WATER for name in view.of_quantity(quantity)]
    return any(name not in view.sizes and view[name].ndim for name in names)


def count_known(labels: Iterable[str]) -> int:
    """How many quantities a table's labels name."""
    meanings = {naming.meaning_of(split_label(label)[0], _NAMES) for label in labels}
    return len({naming.quantity_of(meaning) for meaning in meanings if meaning})


def files_beside(parts: list[xr.Dataset]) -> list[Path]:
    """Files that belong with these, but that users would not think to name."""
    return mitgcm_files.beside(parts)


def assembled(parts: list[xr.Dataset]) -> list[xr.Dataset]:
    """The files, with any tiles put together."""
    return mitgcm_files.assembled(parts)
