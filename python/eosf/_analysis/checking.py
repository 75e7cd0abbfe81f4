"""Checks every point of a stored density against one equation."""

import re
from dataclasses import dataclass
from typing import Any, Unpack

import dask.array as da
import numpy as np
import xarray as xr
from dask.base import compute

from eosf._analysis import feeding
from eosf._analysis.feeding import Reading
from eosf._analysis.hypotheses import Fit, Hypothesis, fit_offsets, readings_for
from eosf._analysis.identification import as_candidate, identify_sample, likely_cause
from eosf._analysis.search import rebound, usual_levels, usual_offsets, water_and_sample
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._files import roms
from eosf._files.water import Choices, Water
from eosf._models import from_model
from eosf._vertical import Boussinesq, VerticalRule, as_rule, finite_number


@dataclass(frozen=True)
class Check:
    """The outcome of `check`; true if the stored density agrees. Densities are in kg/m3.

    `place` is the index of the point furthest beyond its tolerance, or of the largest error if
    all agree. `error` (computed less stored) and `tolerance` are that point's.
    """

    agrees: bool
    eos: str
    vertical: str
    offset: float
    points: int
    failures: int
    max_error: float
    place: dict[str, int]
    error: float
    tolerance: float
    cause: str
    assumptions: list[str]

    def __bool__(self) -> bool:
        return self.agrees


def check(
    dataset: xr.Dataset,
    eos: EOS | str | None = None,
    *,
    atol: float | None = None,
    vertical: VerticalRule | str | None = None,
    offset: float | None = None,
    p_ref: float | None = None,
    **choices: Unpack[Choices],
) -> Check:
    """Recompute the Dataset's stored density at every wet point, and compare.

    `eos` may be left out where the file records it. `atol` (kg/m3) replaces the tolerance that
    follows from the precision of storage. Unless they are given, the pressure rule and the
    offset (0, 1000 or a rho0) are those that fit best. `p_ref` (dbar) says that the
    stored density is potential density.
    """
    if atol is not None and finite_number("atol", atol) < 0:
        raise ValueError(f"atol must not be negative, not {atol}")
    water, sample = water_and_sample(dataset, choices)
    assert water.density
    equation = _recorded(dataset, water) if eos is None else feeding.as_equation(eos)
    free_offset = eos is None and equation.model == "ROMS:LINEAR" and offset is None
    rule = None if vertical is None else as_rule(vertical)
    offsets = usual_offsets(water)
    offsets += [r.rho0 for r in (rule, equation.vertical) if isinstance(r, Boussinesq)]
    offsets = offsets if offset is None else [finite_number("offset", offset)]
    if p_ref is None and water.density.kind == "potential":
        p_ref = _reference_pressure(dataset[water.density.name])
    equations = [equation]
    if equation.name == "unesco" and not isinstance(eos, EOS) and not equation.model:
        equations.append(get("unesco", temperature_scale="its90"))
    options = _options(equations, sample, rule, p_ref)
    fits = [fit for option in options for fit in fit_offsets(option, sample, offsets, free_offset)]
    if not fits:
        raise ValueError(f"{equation.name} has no value at any point of the file")
    fit = min(fits, key=lambda fit: (not fit.matches, 0 if fit.matches else fit.distance()))
    hypothesis = fit.hypothesis._replace(level=rebound(fit.hypothesis.level, water))

    notes = [*water.notes, *feeding.conversions(hypothesis.eos, hypothesis.reading)]
    if hypothesis.reading != feeding.effective(feeding.labelled(water), hypothesis.eos):
        notes.append("salinity and temperature fit better when not converted as they are labelled")
    notes.append(
        hypothesis.level.describe(water) if p_ref is None else f"density is at {p_ref:g} dbar"
    )
    if hypothesis.fitted:
        notes.append("ROMS does not store T0 and S0, so the offset is fitted; see --offset")
    # A table may leave a density out, but NaN there is a routine's failure, as it is on a grid.
    may_skip = water.is_table and "nan" not in dataset[water.density.name].encoding.get("text", ())
    found = _scan(hypothesis, water, atol, may_skip)
    if "lines" in dataset.encoding and len(dataset.encoding["lines"]) == water.t.values.size:
        found["place"]["line"] = dataset.encoding["lines"][found["place"]["row"]]
    if skipped := found.pop("skipped"):
        notes.append(f"{skipped} row(s) have no stored density, and are left out")
    cause = _cause(fit, sample, found, atol) if found["failures"] else ""
    candidate = as_candidate(hypothesis, found["max_error"])
    return Check(
        agrees=not found["failures"],
        eos=candidate.eos,
        vertical=candidate.vertical,
        offset=candidate.offset,
        cause=cause,
        assumptions=notes,
        **found,
    )


def _recorded(dataset: xr.Dataset, water: Water) -> EOS:
    assert water.density
    name = dataset[water.density.name].attrs.get("eosf_equation")
    if name is None and "eosf_equation" in dataset:  # a table's column
        name = str(dataset["eosf_equation"].values.flat[0])
    if name is not None:
        eos = from_model(*name.split(":", 1)) if ":" in name else get(name)
    elif (eos := roms.recorded_equation(dataset)) is None:  # type: ignore[assignment]
        raise ValueError(
            "the file does not record its equation; give --eos or --model, or use identify"
        )
    water.notes.append(f"the file records its equation: {eos.model or eos.name}")
    return eos


def _reference_pressure(density: xr.DataArray) -> float:
    kilometres = re.search(r"[1-4]$", str(density.name))
    return float(
        density.attrs.get("reference_pressure", 1000 * int(kilometres[0]) if kilometres else 0)
    )


def _options(
    equations: list[EOS], sample: Water, rule: VerticalRule | None, p_ref: float | None
) -> list[Hypothesis]:
    """A model passes its fields on unconverted, whatever their labels; an analyst converts."""
    eos = equations[0]
    levels = [feeding.usual_level(sample, eos, rule)]
    if rule is None and eos.vertical is None:
        levels += usual_levels(sample)
    elif not eos.model.startswith(("ROMS", "CROCO")):
        levels += [feeding.Level(z, rule or eos.vertical or "teos10") for z in sample.heights]
    labelled = feeding.labelled(sample)
    readings = readings_for(eos, sample, [Reading(), labelled, labelled._replace(anomaly=False)])
    if p_ref is not None and eos.temperature == "in_situ" == sample.t.kind:
        readings.append(Reading("", "in_situ"))
    return [Hypothesis(e, r, level, p_ref) for e in equations for r in readings for level in levels]


def _scan(
    hypothesis: Hypothesis, water: Water, atol: float | None, may_skip: bool
) -> dict[str, Any]:
    """Stream through the whole file."""
    assert water.density
    like = water.t.values
    wet = like.notnull() & hypothesis.level.field.values.notnull()
    absent = wet & water.density.values.isnull()
    limit = hypothesis.tolerance(water) if atol is None else xr.DataArray(atol)
    fields = xr.broadcast(like, wet & ~absent if may_skip else wet, hypothesis.error(water), limit)
    counted, error, tolerance = (da.asarray(f.transpose(*like.dims).data) for f in fields[1:])
    size = da.where(counted, abs(error), 0)
    # A missing value in water is the worst failure of all.
    excess = da.where(counted, da.where(da.isnan(size), np.inf, size - tolerance), 0)
    size = da.where(da.isnan(size), 0, size)
    points, failures, largest, worst, peak, skipped = compute(
        counted.sum(),
        (excess > 0).sum(),
        size.max(),
        excess.argmax(),
        size.argmax(),
        absent.data.sum(),
    )
    index = tuple(map(int, np.unravel_index(worst if failures else peak, like.shape)))
    at_index = compute(error[index], tolerance[index])
    return {
        "points": int(points),
        "failures": int(failures),
        "max_error": float(largest),
        "place": dict(zip(map(str, like.dims), index, strict=True)),
        "error": float(at_index[0]),
        "tolerance": float(at_index[1]),
        "skipped": int(skipped) if may_skip else 0,
    }


def _cause(fit: Fit, sample: Water, found: dict[str, Any], atol: float | None) -> str:
    if np.isnan(found["error"]) and not np.isnan(fit.error).any():
        return "there is water where the stored or the computed density is missing"
    if fit.matches and atol is not None and found["max_error"] <= np.max(fit.tolerance):
        return "--atol is finer than the precision that the file was stored in"
    if fit.matches or (found["failures"] < 0.01 * found["points"] and not sample.is_mean):
        return "nearly all points agree: the others were changed, clamped, or are land with no mask"
    identified = identify_sample(sample)
    if identified.verdict != "none":
        return f"the stored density is that of {identified.candidates[0]}"
    return likely_cause(fit, sample)
