"""Joins several files into one Dataset: tables by their rows, the rest by their coordinates."""

import re
from collections import defaultdict
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
import xarray as xr

from eosf._files import layouts
from eosf._files.formats.cells import arrow
from eosf._files.labels import listing
from eosf._files.layouts.declarations import is_time
from eosf._files.precision import precision_of

_OPTIONS: dict[str, Any] = {"data_vars": "minimal", "coords": "minimal", "join": "exact"}
_OPTIONS |= {"compat": "equals", "combine_attrs": "override"}


def join(parts: list[xr.Dataset]) -> xr.Dataset:
    if len(parts) == 1:
        return parts[0]
    if any(part.encoding.get("is_table") for part in parts):
        return _by_rows(parts)
    has_water = [layouts.has_water(part) for part in parts]
    data = [part for part, has in zip(parts, has_water, strict=True) if has or not any(has_water)]
    try:
        joined = _by_coordinates(data)
        grids = [part for part in parts if not any(part is each for each in data)]
        for alike in _grouped(grids):
            joined = _with_grid(joined, _by_coordinates(alike))
    except ValueError as error:
        reason = str(error).partition("\n")[0]
        reason = re.sub(".*monotonic global indexes along dimension", "they overlap in", reason)
        raise ValueError(f"the files do not join by their coordinates: {reason}") from None
    return joined


def _grouped(parts: list[xr.Dataset]) -> list[list[xr.Dataset]]:
    groups = defaultdict(list)
    for part in parts:
        groups[frozenset(part)].append(part)
    return list(groups.values())


def _by_coordinates(parts: list[xr.Dataset]) -> xr.Dataset:
    if len(parts) == 1:
        return parts[0]
    clocks = {
        (name, variable.attrs["units"])
        for part in parts
        for name, variable in part.variables.items()
        if " since " in str(variable.attrs.get("units"))
    }
    if len(clocks) > len({name for name, _ in clocks}):  # the files count from different dates
        parts = _on_one_clock(parts)
    shared = set.intersection(*(set(part.dims) for part in parts))
    unlimited = shared.intersection(*(part.encoding.get("unlimited_dims", ()) for part in parts))
    records = [dim for dim in unlimited if dim not in parts[0].indexes]
    if records and len(_grouped(parts)) == 1:
        return xr.concat(parts, records[0], **_OPTIONS)
    groups = [_in_order(group) for group in _grouped(parts)]
    for dim in {dim for group in groups for dim in group.indexes if is_time(dim, group.variables)}:
        timed = [group for group in groups if dim in group.indexes]
        if any(not each.indexes[dim].equals(timed[0].indexes[dim]) for each in timed):
            names = [{*each.data_vars} for each in timed]
            some = set.union(*names) - set.intersection(*names)
            is_one_series = layouts.has_water(timed[0].drop_vars(some, errors="ignore"))
            raise ValueError(
                f"they have other times: {'; '.join(_span(x, dim) for x in timed)}"
                + f"; and only some have {listing(sorted(map(str, some)))}" * is_one_series
            )
    joined = xr.combine_by_coords(groups, **_OPTIONS)
    assert isinstance(joined, xr.Dataset)
    return joined


def _in_order(parts: list[xr.Dataset]) -> xr.Dataset:
    """Files of the same variables, which differ in their times or their tiles."""
    if len(parts) == 1:
        return parts[0]
    seen: dict[frozenset[Any], xr.Dataset] = {}
    for part in parts:
        start = frozenset((dim, *index[:1]) for dim, index in part.indexes.items())
        if (other := seen.setdefault(start, part)) is not part:
            names = (Path(x.encoding.get("source", "one")).name for x in (other, part))
            raise ValueError("{} and {} hold the same variables at the same time".format(*names))
    joined = xr.combine_by_coords(parts, **_OPTIONS)
    assert isinstance(joined, xr.Dataset)
    return joined


def _span(part: xr.Dataset, dim: Any) -> str:
    times, largest = part.indexes[dim], max(part.data_vars, key=lambda name: part[name].size)
    return f"{largest!r} has {len(times)}" + f", from {times.min()} to {times.max()}" * bool(
        len(times)
    )


def _on_one_clock(parts: list[xr.Dataset]) -> list[xr.Dataset]:
    """Count every time, and its bounds, from the date of the first file that has it."""
    clocks: dict[Any, str] = {}
    moved = []
    for part in parts:
        changed = {}
        for name, time in part.variables.items():
            units = str(time.attrs.get("units"))
            if " since " not in units or clocks.setdefault(name, units) == units:
                continue
            calendar = str(time.attrs.get("calendar", "standard"))
            for each in filter(part.variables.__contains__, (name, time.attrs.get("bounds"))):
                old = part.variables[each]
                dates = netCDF4.num2date(old.values, units, calendar)
                values = np.asarray(netCDF4.date2num(dates, clocks[name], calendar), float)
                attrs = old.attrs | ({"units": clocks[name]} if "units" in old.attrs else {})
                changed[each] = xr.Variable(old.dims, values, attrs)
        moved.append(part.assign(changed))
    return moved


def on_one_grid(parts: list[xr.Dataset]) -> list[xr.Dataset]:
    """Files that were published apart each hold the grid, perhaps at another precision."""
    grid: dict[Any, tuple[xr.Variable, Any]] = {}
    alike = []
    for part in parts:
        same = {}
        for name in _grid_of(part) if parts[1:] else ():
            variable = part.variables[name]
            whole = variable[:].values  # a slice, so that each copy is not kept in memory
            first, known = grid.setdefault((name, variable.dims, variable.shape), (variable, whole))
            if first is not variable and np.allclose(whole, known, 2e-7, 0, equal_nan=True):
                same[name] = first
        alike.append(part.assign(same) if same else part)
    return alike


def _grid_of(part: xr.Dataset) -> list[Any]:
    bounds = {variable.attrs.get("bounds") for variable in part.coords.values()}
    return [
        name
        for name, variable in part.variables.items()
        if (name in part.coords or name in bounds)
        and variable.dtype.kind == "f"
        and variable.ndim
        and not any(is_time(dim, part.variables) for dim in variable.dims)
    ]


def _with_grid(data: xr.Dataset, grid: xr.Dataset) -> xr.Dataset:
    """A file without water may have any time axis, as long as nothing in it changes."""
    for dim in [dim for dim in grid.dims if is_time(dim, grid.variables)]:
        if dim in data.dims and data[dim].variable.equals(grid[dim].variable):
            continue
        if grid.sizes[dim] == 0:
            grid = grid.drop_dims([dim])
            continue
        for name, variable in grid.data_vars.items():
            is_clock = variable.dims == (dim,)
            if not is_clock and not variable.variable.broadcast_equals(
                variable.variable.isel({dim: 0}, missing_dims="ignore")
            ):
                raise ValueError(f"{name!r} changes with {dim!r}, and the water has other times")
        grid = grid.isel({dim: 0}, drop=True)
    for dim in set(grid.indexes) & set(data.indexes):
        ours, theirs = data[dim].values, grid[dim].values
        if ours.shape != theirs.shape or not (
            np.allclose(ours, theirs, rtol=1e-6) if ours.dtype.kind == "f" else all(ours == theirs)
        ):
            raise ValueError(f"the grid has another {dim!r} than the water")
    grid = grid.drop_vars([name for name in grid.variables if name in data.variables])
    joined = data.assign(grid.variables)
    joined.attrs = grid.attrs | data.attrs
    return joined


def _by_rows(parts: list[xr.Dataset]) -> xr.Dataset:
    def layout(part: xr.Dataset) -> dict[Any, Any]:
        return {name: (v.dtype.kind, v.attrs.get("units")) for name, v in part.variables.items()}

    if not all(p.encoding.get("is_table") and layout(p) == layout(parts[0]) for p in parts):
        raise ValueError("tables join only with tables of the same columns and units")
    if any(set(part.dims) != {"row"} for part in parts):
        raise ValueError("tables join only if all their columns are of one length")
    for name in ("latitude", "longitude"):  # each cast keeps its own position
        if len({part.attrs.get(name) for part in parts}) > 1 and name not in parts[0]:
            parts = [
                part.assign(
                    {name: ("row", np.full(part.sizes["row"], part.attrs.get(name, np.nan)))}
                )
                for part in parts
            ]
    joined = xr.concat(parts, "row", combine_attrs="drop_conflicts")
    for key, variable in joined.variables.items():
        pieces = [part.variables[key] for part in parts]
        if "text" in pieces[0].encoding:
            chunks = [chunk for piece in pieces for chunk in piece.encoding["text"].chunks]
            precision = max(map(precision_of, pieces))
            variable.encoding = {"text": arrow()[0].chunked_array(chunks), "precision": precision}
    joined.encoding = {"is_table": True, "is_binary": parts[0].encoding.get("is_binary")}
    return joined
