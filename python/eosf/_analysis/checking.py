"""Checks every point of a stored density against one equation."""

import re
from dataclasses import dataclass
from typing import Unpack

import numpy as np
import xarray as xr

from eosf._analysis import feeding
from eosf._analysis.feeding import Reading
from eosf._analysis.hypotheses import Fit, Hypothesis, fit_offsets, readings_for
from eosf._analysis.identification import as_candidate, identify_sample, likely_cause
from eosf._analysis.scanning import Scan, scan
from eosf._analysis.search import rebound, usual_levels, usual_offsets, water_and_sample
from eosf._arrays.inputs import finite_number
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._files import roms
from eosf._files.water import Choices, Water
from eosf._models import from_model
from eosf._vertical import Boussinesq, VerticalRule, as_rule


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
    found = scan(hypothesis, water, atol, may_skip)
    place = dict(zip(map(str, water.t.values.dims), found.place, strict=False))
    if len(dataset.encoding.get("lines", ())) == water.t.values.size:
        place["line"] = dataset.encoding["lines"][place["row"]]
    if found.skipped:
        notes.append(f"{found.skipped} row(s) have no stored density, and are left out")
    candidate = as_candidate(hypothesis, found.max_error)
    return Check(
        agrees=not found.failures,
        eos=candidate.eos,
        vertical=candidate.vertical,
        offset=candidate.offset,
        points=found.points,
        failures=found.failures,
        max_error=found.max_error,
        place=place,
        error=found.error,
        tolerance=found.tolerance,
        cause=_cause(fit, sample, found, atol) if found.failures else "",
        assumptions=notes,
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


def _cause(fit: Fit, sample: Water, found: Scan, atol: float | None) -> str:
    if np.isnan(found.error) and not np.isnan(fit.error).any():
        return "there is water where the stored or the computed density is missing"
    if fit.matches and atol is not None and found.max_error <= np.max(fit.tolerance):
        return "--atol is finer than the precision that the file was stored in"
    if fit.matches or (found.failures < 0.01 * found.points and not sample.is_mean):
        return "nearly all points agree: the others were changed, clamped, or are land with no mask"
    identified = identify_sample(sample)
    if identified.verdict != "none":
        return f"the stored density is that of {identified.candidates[0]}"
    return likely_cause(fit, sample)
