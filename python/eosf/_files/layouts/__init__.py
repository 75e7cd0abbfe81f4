"""Turns a Dataset into declarations. What is known of one model or archive is in its file.

CF's attributes are read first, then descriptions and names. A layout may add to that with:
    NAMES: its usual names. Files are often cut down and renamed, so these count in every file.
    aliases(file): the name to look up in place of a variable's own.
    adapt(file): its practice, once it has recognised the file.
    add_measures(file): its cells' thickness and area, for those who ask.
"""

import functools
from collections.abc import Iterable, Mapping
from pathlib import Path

import xarray as xr

from eosf._files.chunks import in_chunks
from eosf._files.layouts import (
    argo,
    blom,
    cf,
    cmip,
    copernicus,
    delft3d,
    dfo,
    fvcom,
    guessing,
    hycom,
    imos,
    mitgcm,
    mitgcm_files,
    mom,
    mpas,
    nemo,
    nemo_files,
    oceananigans,
    odv,
    pom,
    pop,
    roms,
    sampling_geometries,
    schism,
    seabird,
    seaglider,
    usual,
    veros,
    vocabulary,
    whp,
    world_ocean,
)
from eosf._files.layouts.declarations import Declarations, Evidence

_MODELS = (
    *(roms, mitgcm, mom, nemo, pop, mpas, fvcom, hycom, blom, schism, pom),
    *(delft3d, oceananigans, veros, cmip),
)
_ARCHIVES = (argo, copernicus, imos, seaglider, seabird, whp, odv, world_ocean, dfo)
_LAYOUTS = (*_MODELS, *_ARCHIVES, usual, sampling_geometries)
_NAMES = cf.STANDARD_NAMES | {
    name: meaning
    for layout in _LAYOUTS
    for name, meaning in vocabulary.by_word(getattr(layout, "NAMES", {})).items()
}
_WATER = ("salinity", "temperature", "density", "pressure")


def require_dataset(dataset: object) -> None:
    if not isinstance(dataset, xr.Dataset):
        raise TypeError(
            f"expected an xarray Dataset, not {type(dataset).__name__}; see open_dataset"
        )


def declare(dataset: xr.Dataset, given_units: Mapping[str, str] | None = None) -> Declarations:
    require_dataset(dataset)
    undecoded = {"scale_factor", "add_offset", "_FillValue", "_Unsigned"}
    if any(undecoded & set(variable.attrs) for variable in dataset.variables.values()):
        dataset = xr.decode_cf(dataset, decode_times=False, decode_timedelta=False)
    file = _labelled(in_chunks(dataset), given_units or {})
    for layout in _LAYOUTS:
        if hasattr(layout, "adapt"):
            layout.adapt(file)
    return file


def add_measures(file: Declarations) -> None:
    """They come last, so that they have no say in the levels."""
    for layout in (cf, *_LAYOUTS):
        if hasattr(layout, "add_measures"):
            layout.add_measures(file)


def _labelled(dataset: xr.Dataset, given_units: Mapping[str, str]) -> Declarations:
    file = Declarations(dataset)
    for name, spelled in given_units.items():
        try:
            file.spelled(name).given_units = str(spelled).strip()
        except ValueError as error:
            file.faults.append(str(error))
    cf.declare(file)
    aliases: dict[str, str] = {}
    for layout in _LAYOUTS:
        aliases |= layout.aliases(file) if hasattr(layout, "aliases") else {}
    guessing.guess(file, _NAMES, aliases)
    return file


def has_water(dataset: xr.Dataset) -> bool:
    """Does it hold anything that must be of the water's own time?"""
    file = _labelled(dataset, {})
    return any(
        each.dims and each.name not in file.sizes and each.evidence > Evidence.WORDS
        for each in file.having(*_WATER)
        if each.role != "pressure" or each.dims[1:]
    )


def count_known(labels: Iterable[str]) -> int:
    """How many of the water's quantities a table's labels name."""
    return len({*map(_role_of, labels)} & {*_WATER, "depth"})


@functools.lru_cache(1 << 15)
def _role_of(label: str) -> str:
    sense = vocabulary.of_name(label, _NAMES)
    return sense.meaning.role if sense.meaning and not sense.objection else ""


def files_beside(parts: list[xr.Dataset]) -> list[Path]:
    """Files that belong with these, but that users would not think to name."""
    return [*mitgcm_files.beside(parts), *nemo_files.beside(parts)]


def assembled(parts: list[xr.Dataset]) -> list[xr.Dataset]:
    """The files, with any tiles or ranks put together."""
    return roms.assembled(nemo_files.assembled(mitgcm_files.assembled(parts)))


def doubts_about_joining(parts: list[xr.Dataset]) -> list[str]:
    return cmip.mixed_runs(parts)
