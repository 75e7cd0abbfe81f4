"""The reference state that sea level is measured from."""

import contextlib
import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import xarray as xr
from dask.base import compute

from eosf._analysis import feeding, pressures
from eosf._eos import EOS
from eosf._files.finding import find_water
from eosf._files.finding.fields import glimpse_of
from eosf._files.finding.measures import HALFWAY
from eosf._files.finding.water import Choices, Water
from eosf._models.run import Run
from eosf._vertical import VerticalRule
from eosf._warning import DoubtWarning, warn_caller

_MOST_DRIFT = 5e-4  # of the water; MOM6's means on depth levels were seen to show 1e-4


class State(NamedTuple):
    """In the equation's own kinds, without time; thickness in m and pressure in dbar."""

    s: Any
    t: Any
    thickness: Any
    p: Any


class Given(NamedTuple):
    reference: xr.Dataset
    series: xr.Dataset
    choices: Choices


def find(
    dataset: xr.Dataset, eos: EOS | str, choices: Choices, others: Mapping[str, Any] | None
) -> Water:
    """With its thickness and the `others` of its measures; or, given None, with none."""
    equation, thickness = feeding.as_equation(eos), choices.get("thickness")
    if thickness == HALFWAY or choices.get("depth") or choices.get("pressure") is not None:
        choices = choices | {"thickness": None}  # it does not then place the levels
    water = find_water(
        dataset,
        choices,
        feeding.kinds_of(eos),
        needs_level=others is not None,
        needs_salinity=not feeding.ignores_salinity(equation),
        needs_measures={} if others is None else {"thickness": thickness, **others},
    )
    if others is not None and not water.levels:
        raise pressures.no_levels(water)
    return water


def reading_of(water: Water, run: Run) -> feeding.Reading:
    return feeding.labelled(water, feeding.as_owner(water, run))


def reference_state(
    water: Water, run: Run, rule: VerticalRule | None, given: Given | None, notes: list[str]
) -> tuple[State, str]:
    """And what to call it."""
    time, layers = water.time_dim, water.measures["thickness"]
    records = water.t.values.sizes.get(time, 1)
    if given is None and records < 2:
        raise ValueError(
            "sea level is a change, and there is only one record: name more files, or give the "
            "state to measure it from with --reference"
        )
    first = water.first_record()
    thickness = layers.values.isel({time: 0}, missing_dims="ignore")
    cells, base, count, name = first, first, 1, "the first record"
    if given is not None:
        other, moves = _given_water(water, run, given, notes), time in layers.values.dims
        count = other.t.values.sizes.get(other.time_dim, 1)
        name = "the reference" if count == 1 else f"the mean of the reference's {count} records"
        mean = other.map(lambda values: _in_the_mean(values, other.time_dim))
        if "thickness" in other.measures:
            cells = replace(first, levels=mean.levels)
            thickness = _in_the_mean(other.measures["thickness"].values, other.time_dim)
        elif moves:
            notes.append(f"the reference lacks {layers.name}, so the first record's is used")
        # It has the series' position, so that both get the same salinity anomaly.
        base = replace(cells, s=mean.s, t=mean.t, given_kinds=mean.given_kinds, model=mean.model)
    if not glimpse_of(base.t.values).size and not base.t.values.notnull().any():
        raise ValueError(
            f"{name} has no water to measure sea level from; if xarray made it of a grid file's "
            "own time, open the files with eosf.open_dataset"
        )
    notes.append(f"sea level is measured from {name}")
    if time in layers.values.dims:
        _mention_drift(water, thickness, layers.values.isel({time: -1}), notes)
    p = pressures.usual_level(cells, run, rule).pressure(cells)
    eos = feeding.pointwise(run.eos)
    s, t = feeding.feed(eos, base, reading_of(base, run), p)
    thickness = thickness / eos.rho(s, t, p) if layers.kind == "mass" else thickness
    state = s, t, thickness, p
    # A lazy mean of the series' own records would make dask hold them all.
    held = map(xr.DataArray, compute(*state) if count > 1 else state)
    return State(*(_chunked_like(water.t.values, each) for each in held)), name


def _chunked_like(like: xr.DataArray, values: xr.DataArray) -> xr.DataArray:
    """So that a profile times a map makes no field in memory."""
    return values if values.chunks else values.chunk({x: like.chunksizes[x] for x in values.dims})


def _in_the_mean(values: xr.DataArray, time: str | None) -> xr.DataArray:
    if time not in values.dims:
        return values
    return values.mean(time) if values.sizes[time] > 1 else values.isel({time: 0})


def _given_water(water: Water, run: Run, given: Given, notes: list[str]) -> Water:
    """It has a thickness only if the series' moves, and the reference has the same variable."""
    layers, other = water.measures["thickness"], None
    if water.time_dim in layers.values.dims:
        with contextlib.suppress(ValueError):
            other = find(given.reference, run.eos, given.choices, {})
    if other is None or other.measures["thickness"].name != layers.name:
        of_tracers = ("salinity", "temperature", "salinity_kind", "temperature_kind", "qc")
        choices: Any = {name: x for name, x in given.choices.items() if name in of_tracers}
        units = given.choices.get("units") or {}
        choices["units"] = {name: x for name, x in units.items() if name in given.reference}
        try:
            other = find(given.reference, run.eos, choices, None)
        except ValueError as error:
            raise ValueError(f"in the reference, {error}") from None
    _require_one_grid(water, other, given)
    notes.append(
        f"the reference has the {other.s.kind} salinity {other.s.name!r} and the {other.t.kind} "
        f"temperature {other.t.name!r}"
    )
    return other


def _require_one_grid(water: Water, other: Water, given: Given) -> None:
    ours, theirs = (
        {dim: n for dim, n in each.t.values.sizes.items() if dim != each.time_dim}
        for each in (water, other)
    )
    if not (theirs.items() <= ours.items() and water.vertical_dim in theirs):
        raise ValueError(f"the reference must be on the series' grid, {ours}, not {theirs}")
    for dim in theirs.keys() & given.series.indexes.keys() & given.reference.indexes.keys():
        a, b = (each[dim].values for each in (given.series, given.reference))
        is_numeric = a.dtype.kind in "fiu" and b.dtype.kind in "fiu"
        if not (np.allclose(a, b, rtol=1e-5) if is_numeric else np.array_equal(a, b)):
            raise ValueError(f"the reference must be on the series' grid, but has another {dim!r}")


def _mention_drift(water: Water, first: Any, last: Any, notes: list[str]) -> None:
    """A moving surface swells all of a column's layers. Isopycnal ones gain from each other."""
    change = last - first
    traded = abs(change).sum(water.vertical_dim) - abs(change.sum(water.vertical_dim))
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        moved, whole = compute(traded.sum() / 2, first.sum())
    if moved > _MOST_DRIFT * whole:
        doubt = (
            f"by the last record, {float(moved / whole):.2%} of the water has passed to other "
            "layers, and that part of the change is missed: use output on depth levels"
        )
        warn_caller(doubt, DoubtWarning)
        notes.append(f"BEWARE: {doubt}")
