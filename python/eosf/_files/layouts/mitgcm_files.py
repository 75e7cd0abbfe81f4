"""Puts MITgcm's files together: the grid beside its output, and its netCDF tiles."""

import re
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from eosf._files.formats import mds
from eosf._models import syntax
from eosf._models.mitgcm import parm

_GRID = ("RC", "hFacC", "XC", "YC", "DRF", "RAC")
_HEIGHTS = {"units": "m", "positive": "up", "axis": "Z"}
_THICKNESS, _MOVING = ("delr", "delz"), ("delrc", "delrcfile", "sealev_z", "ro_sealevel")
_TILE = re.compile(r"\.[tf]\d{3,}\.nc$")
_EDGES = {"Xp1": "X", "Yp1": "Y"}  # neighbouring tiles share the last of these


def beside(parts: list[xr.Dataset]) -> list[Path]:
    stems = [part.encoding["mds"] for part in parts if "mds" in part.encoding]
    wanted = [stems[0].with_name(name) for name in _GRID] if stems else []
    for stem in stems:  # the state has a file for each variable
        name, dot, step = stem.name.partition(".")
        wanted += [stem.with_name(tracer + dot + step) for tracer in "TS" if name in ("T", "S")]
    named = {stem.name for stem in stems}
    files = [
        meta
        for stem in dict.fromkeys(wanted)
        if stem.name not in named
        for meta in mds.metas_of(stem)[:1]
    ]
    tiles = [part for part in parts if _is_tile(part)]
    if not any("drF" in tile for tile in tiles):
        for source in (Path(tile.encoding.get("source", "")) for tile in tiles):
            if found := _TILE.search(source.name):
                files += filter(Path.exists, [source.with_name(f"grid{found[0]}")])
    return list(dict.fromkeys(files))


def assembled(parts: list[xr.Dataset]) -> list[xr.Dataset]:
    outputs = defaultdict(list)
    for part in filter(_is_tile, parts):
        times = part["T"].values.tobytes() if "T" in part.variables else None
        outputs[frozenset(part), times].append(part)
    levels = {part.sizes.get("Z") for part in parts if _name(part) not in _GRID} - {None}
    others = [_mds_grid(part, levels) if _name(part) in _GRID else part for part in parts]
    others += _levels_of_settings(parts, levels)
    return [*map(_mosaic, outputs.values()), *(p for p in others if not _is_tile(p))]


def _levels_of_settings(parts: list[xr.Dataset], levels: set[Any]) -> list[xr.Dataset]:
    """Without RC, the run's thicknesses place its levels, unless another setting moves them."""
    stems = [part.encoding["mds"] for part in parts if "mds" in part.encoding]
    if not stems or "RC" in map(_name, parts) or not stems[0].with_name("data").is_file():
        return []
    try:
        text = syntax.text_of(stems[0].with_name("data"))
        said = parm(text, 1, ["buoyancyRelation"]) | parm(text, 4, [*_THICKNESS, *_MOVING])
        thickness = np.atleast_1d(np.array(said.get("delr", said.get("delz")), float))
    except ValueError:
        return []
    is_moved = any(said.get(name) for name in _MOVING)
    is_ocean = str(said.get("buoyancyrelation", "OCEANIC")).strip() == "OCEANIC"
    if is_moved or not is_ocean or levels != {thickness.size} or not np.all(thickness > 0):
        return []
    grid = xr.Dataset(coords={"Z": ("Z", thickness / 2 - thickness.cumsum(), _HEIGHTS)})
    if "DRF" not in map(_name, parts):
        grid["DRF"] = "Z", thickness, {"units": "m"}
    grid.encoding["notes"] = ["the levels are from the thicknesses in the file `data` beside it"]
    return [grid]


def _is_tile(part: xr.Dataset) -> bool:
    return "tile_number" in part.attrs and {"X", "Y"} <= set(part.indexes)


def _name(part: xr.Dataset) -> str:
    return part.encoding["mds"].name if "mds" in part.encoding else ""


def _mds_grid(part: xr.Dataset, levels: set[Any]) -> xr.Dataset:
    name = _name(part)
    if "Z" in part.dims and levels - {part.sizes["Z"]}:  # the diagnostics have only some levels
        return xr.Dataset()
    if name == "RC":
        return xr.Dataset(coords={"Z": ("Z", part[name].values.ravel(), _HEIGHTS)})
    if name == "DRF":
        return xr.Dataset({name: ("Z", part[name].values.ravel(), {"units": "m"})})
    if name in ("XC", "YC"):
        degrees = "degrees_east" if name == "XC" else "degrees_north"
        part[name].attrs["units"] = degrees if _is_in_degrees(part.encoding["mds"]) else "m"
    return part


def _is_in_degrees(stem: Path) -> bool:
    """The run's settings say; without them, a Cartesian grid is told by its size."""
    if (settings := stem.with_name("data")).is_file():
        spherical = r"(?im)^[^#\n]*using(SphericalPolar|Curvilinear)Grid\s*=\s*\.?T"
        return bool(re.search(spherical, settings.read_text("latin-1")))
    metas = mds.metas_of(stem.with_name("YC"))
    return bool(metas and abs(mds.read(metas[0])["YC"]).max() <= 90)


def _mosaic(tiles: list[xr.Dataset]) -> xr.Dataset:
    if len(tiles) == 1:
        return tiles[0]
    grid = {(tile["Y"].item(0), tile["X"].item(0)): tile for tile in tiles}
    ys, xs = (sorted({corner[axis] for corner in grid}) for axis in (0, 1))
    if not len(tiles) == len(grid) == len(ys) * len(xs):  # faces of a cube, or with gaps
        ordered = sorted(tiles, key=lambda tile: tile.attrs["tile_number"])
        plain = [tile.drop_indexes({"X", "Y", *_EDGES} & {*tile.indexes}) for tile in ordered]
        spatial = [n for n, v in plain[0].variables.items() if {"X", "Y", *_EDGES} & {*v.dims}]
        plain = [tile.reset_coords([n for n in spatial if n in tile.coords]) for tile in plain]
        return xr.concat(plain, "tile", data_vars=spatial, coords="minimal", compat="override")
    rows = [_side_by_side([grid[y, x] for x in xs], "Xp1") for y in ys]
    return _side_by_side(rows, "Yp1")


def _side_by_side(tiles: list[xr.Dataset], edge: str) -> xr.Dataset:
    trimmed = [tile.isel({edge: np.s_[:-1]}, missing_dims="ignore") for tile in tiles[:-1]]
    variables = {}
    for name, first in tiles[0].variables.items():
        along = [dim for dim in first.dims if dim in (edge, _EDGES[edge])]
        pieces = [tile.variables[name] for tile in (*trimmed, tiles[-1])]
        variables[name] = type(first).concat(pieces, along[0]) if along else first
    joined = xr.Dataset(variables, attrs=tiles[0].attrs)
    joined.encoding = dict(tiles[0].encoding)
    return joined
