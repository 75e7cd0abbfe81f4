"""Finds the size of the water's cells: their thickness and their area."""

from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr
from dask.base import compute

from eosf._arrays.units import squash
from eosf._files.finding import fields, parametric
from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Findings, preferring
from eosf._files.finding.water import Water
from eosf._files.labels import counted, listing
from eosf._files.layouts.declarations import Declared
from eosf._files.units import conversion

HALFWAY = "halfway"
_GAP = 2.5  # times the next step along an axis
_MOST_BURIED = 0.02  # of the wet cells, by a floor that is their own
_ADVICE = {
    "thickness": "add the file that has it, or that has the levels' bounds",
    "area": "add the file that has it",
}


def thickness(findings: Findings, water: Water, choice: Any) -> Field:
    """In m; or, with the kind "mass", in kg/m2."""
    dim, dims = water.vertical_dim, water.t.values.dims
    if dim is None or findings.file.is_table:
        raise ValueError("sea level needs fields on a grid, with a dimension marked as vertical")
    found: Field | None
    if choice is None:
        ways = (way(findings, water) for way in (_of_layers, _of_volume, _of_edges))
        found = next(filter(None, ways), None)
    elif choice == HALFWAY and choice not in findings.file:
        found = _halfway(water)
    else:
        found = _layers(findings, findings.named(str(choice), dims))
    if found is None:
        advice = findings.file.measure_advice.get("thickness", _ADVICE["thickness"])
        other = f", or give --thickness {HALFWAY} to put their edges halfway between the levels"
        raise ValueError(
            f"found no thickness of the cells: {advice}; or name it with --thickness"
            + other * bool(_axis_of_depth(water))
        )
    if dim not in found.values.dims:
        raise ValueError(f"the thickness {found.name} does not lie along {dim!r}")
    findings.notes.append(f"the cells' {found.kind} is {found.name}")
    return _down_to_the_floor(findings, water, found) if found.values.ndim == 1 else found


def _layers(findings: Findings, variable: Declared) -> Field:
    if variable.role == "mass":
        return Field(repr(variable.name), variable.numbers(), kind="mass")
    values = fields.read(findings.file, variable, "thickness", []).values
    return Field(repr(variable.name), values, kind="thickness")


def _on_levels(findings: Findings, water: Water, role: str) -> Declared | None:
    """The one that varies most, as a thickness with its partial cells and its moving surface."""
    fitting = findings.candidates(role, water.t.values.dims)
    found = [each for each in fitting if water.vertical_dim in each.dims]
    most = max((len(each.dims) for each in found), default=0)
    return next(iter(findings.best(preferring(found, lambda x: len(x.dims) == most))), None)


def _of_layers(findings: Findings, water: Water) -> Field | None:
    found = _on_levels(findings, water, "thickness") or _on_levels(findings, water, "mass")
    return _layers(findings, found) if found else None


def _of_volume(findings: Findings, water: Water) -> Field | None:
    volume, area = _on_levels(findings, water, "volume"), _stored_area(findings, water)
    if not (volume and area and (squash(volume.units), squash(area.units)) == ("m3", "m2")):
        return None
    base = area.numbers("area")
    values = volume.numbers("volume") / base.where(base > 0)
    return Field(f"{volume.name!r} over {area.name!r}", values, kind="thickness")


def _of_edges(findings: Findings, water: Water) -> Field | None:
    file, dim, dims = findings.file, water.vertical_dim, water.t.values.dims
    for level in file.among(*(each.name for each in water.heights)):
        if level.role == "formula":
            return parametric.thickness(file, level, dim, dims)
        if (edges := file.edges_of(level, dim)) and (scale := fields.conversion_of(level, "depth")):
            values = abs(edges[1] - edges[0]) * scale.scale
            return Field(f"from the bounds {level.edges!r}", values, kind="thickness")
    return None


def _axis_of_depth(water: Water) -> Field | None:
    """Of heights that are the same in every column."""
    return next((x for x in water.heights if x.values.dims == (water.vertical_dim,)), None)


def _halfway(water: Water) -> Field:
    level = _axis_of_depth(water)
    if level is None or level.values.size < 2:
        raise ValueError(f"--thickness {HALFWAY} needs depths that are the same in every column")
    first, last = parametric.halfway(level.values.compute(), water.vertical_dim, (0,))
    name = f"from edges halfway between the levels {level.name!r}"
    return Field(name, abs(last - first), kind="thickness")


def _down_to_the_floor(findings: Findings, water: Water, layers: Field) -> Field:
    """Levels that are the same everywhere are cut by the floor, where the file gives it."""
    dim, file = water.vertical_dim, findings.file
    floors = findings.candidates("floor", water.t.values.dims)
    floors = [each for each in floors if each.dims and dim not in each.dims]
    floors = [each for each in floors if conversion("length", fields.units_of(each, "floor"))]
    level = _axis_of_depth(water)
    if not floors or level is None or layers.kind == "mass":
        findings.notes.append("cells are whole: for partial ones, add the sea floor's depth")
        return layers
    floor = fields.read(file, findings.best(floors)[0], "floor", [])
    depth, widths = -level.values.values, layers.values.values
    order = np.argsort(depth)
    tops = (np.cumsum(widths[order]) - widths[order])[np.argsort(order)]
    if np.any(depth > tops + widths):  # these are only some of the levels
        tops = depth - widths / 2
    top, whole = (xr.DataArray(x, dims=[dim]) for x in (tops, widths))
    if chunks := water.t.values.chunksizes.get(dim):
        top, whole = top.chunk({dim: chunks}), whole.chunk({dim: chunks})
    cut = np.fmin(whole, np.maximum(abs(floor.values) - top, 0))
    is_wet = water.first_record().t.values.notnull()
    buried, wet = compute((is_wet & (cut == 0)).sum(), is_wet.sum())
    if buried > _MOST_BURIED * wet:
        findings.notes.append(f"the floor {floor.name!r} is set aside (water lies below it)")
        return layers
    findings.notes.append(f"cells are cut at the floor {floor.name!r}")
    return layers._replace(values=cut)


def area(findings: Findings, water: Water, choice: Any) -> Field:
    """In any units, since it only weights the means. It has every dimension that they cover."""
    sizes = water.t.values.sizes
    across = [dim for dim in sizes if dim not in (water.vertical_dim, water.time_dim)]
    ones = (
        xr.DataArray(np.ones([sizes[dim] for dim in across]), dims=across)
        if choice in (1, "1") or all(sizes[dim] == 1 for dim in across)
        else None
    )
    stored = _stored_area(findings, water) if choice is None else None
    if ones is not None:
        found = Field("the same everywhere", ones)
    elif stored or choice is not None:
        variable = stored or findings.named(str(choice), sizes)
        if water.vertical_dim in variable.dims or not variable.dims:
            raise ValueError(f"the area {variable.name!r} must have one value for each column")
        if not stored and variable.units and conversion("length", variable.units):
            raise ValueError(f"{variable.name!r} is in {variable.units}, so it is no area")
        found = Field(repr(variable.name), variable.numbers("area"))
    else:
        found = _of_axes(findings, water, across)
    findings.notes.append(f"the columns' area is {found.name}")
    first = found.values.isel({water.time_dim: 0}, missing_dims="ignore").compute()
    is_wet = water.first_record().t.values.notnull().any(water.vertical_dim)
    if not np.all(first >= 0) and (lacking := int((is_wet & ~(first >= 0)).sum())):
        findings.doubts.append(
            f"{found.name} is missing in {counted(lacking, 'wet column')}, left out of the means"
        )
    return found._replace(values=first.where(first >= 0))


def _stored_area(findings: Findings, water: Water) -> Declared | None:
    found = findings.candidates("area", water.t.values.dims)
    found = [each for each in found if each.dims and water.vertical_dim not in each.dims]
    return next(iter(findings.best(found)), None)


def _of_axes(findings: Findings, water: Water, across: list[Hashable]) -> Field:
    """On a sphere, if latitude and longitude are axes; or on a plane, if all are lengths."""
    file = findings.file
    axes = [each for each in file.among(*map(str, across)) if each.stored.size > 1]
    lat, lon = (
        next((each for each in axes if position and each.name == position.name), None)
        for position in (water.lat, water.lon)
    )
    is_flat = len(axes) == sum(file.sizes[dim] > 1 for dim in across)
    is_flat &= all(each.units and conversion("length", each.units) for each in axes)
    axes = [lat, lon] if lat and lon else axes * is_flat
    # A curvilinear grid may have nominal axes. The file then names the true area.
    named = file[water.t.name].measures.get("area")
    if not axes or (named and not all(each.edges in file for each in axes)):
        advice = f"add the file that has {named!r}" if named else _ADVICE["area"]
        raise ValueError(
            f"found no area of the columns: {file.measure_advice.get('area', advice)}; or name it "
            "with --area, or give --area 1 to weight them alike"
        )
    values: Any = 1.0
    for axis in axes:
        first, last = file.edges_of(axis, axis.name) or _about(axis, 360 if axis is lon else 0)
        if axis is lat:
            first, last = (np.sin(np.radians(x.clip(-90, 90))) for x in (first, last))
        width = abs(last - first)
        values = values * (np.minimum(width, 360 - width) if axis is lon else width)
    return Field(f"from the axes {listing(each.name for each in axes)}", values)


def _about(axis: Declared, period: float) -> tuple[Any, Any]:
    """Edges halfway between the points, but not across a gap, as at a region's date line."""
    x = axis.numbers().values
    x = np.unwrap(x, period=period) if period else x
    steps = np.pad(np.diff(x), 1, "edge")
    before, after = steps[:-1], steps[1:]
    before, after = (
        np.where(abs(a) > _GAP * abs(b), b, a) for a, b in ((before, after), (after, before))
    )
    return xr.DataArray(x - before / 2, dims=axis.dims), xr.DataArray(x + after / 2, dims=axis.dims)
