"""Joins several files into one Dataset: tables by their rows, the rest by their coordinates."""

from collections import defaultdict
from typing import Any

import numpy as np
import xarray as xr

from eosf._files import layouts
from eosf._files.formats.cells import arrow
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
        parts = [xr.decode_cf(part) for part in parts]
    shared = set.intersection(*(set(part.dims) for part in parts))
    unlimited = shared.intersection(*(part.encoding.get("unlimited_dims", ()) for part in parts))
    records = [dim for dim in unlimited if dim not in parts[0].indexes]
    if records and len(_grouped(parts)) == 1:
        return xr.concat(parts, records[0], **_OPTIONS)
    joined = xr.combine_by_coords(parts, **_OPTIONS)
    assert isinstance(joined, xr.Dataset)
    return joined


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
    joined.encoding = {"is_table": True}
    return joined
