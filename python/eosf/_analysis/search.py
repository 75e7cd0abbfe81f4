"""Lists the hypotheses worth trying on a file, and tries them."""

import itertools
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import xarray as xr

from eosf._analysis.feeding import Level, Reading, labelled, usual_level
from eosf._analysis.hypotheses import (
    Fit,
    Hypothesis,
    fit_linear,
    fit_offsets,
    fit_rule,
    ignores_pressure,
    readings_for,
    with_true_precision,
)
from eosf._arrays.slips import UnitsWarning
from eosf._catalogue import get, names
from eosf._eos import EOS
from eosf._files.fields import Field
from eosf._files.sampling import sample_of
from eosf._files.water import KINDS, Choices, Water, find_water
from eosf._models import default_setups, from_model
from eosf._vertical import AtLatitude, Boussinesq, VerticalRule, as_rule

_SAMPLE = 20_000  # points on which a verdict rests
_SIEVE = 300  # points on which every hypothesis is tried
_FINALISTS = 40
_POINTS_PER_FITTED_NUMBER = 4
_REFERENCES = (0.0, 1000.0, 2000.0, 3000.0, 4000.0)  # dbar
_MODEL_RULES = (Boussinesq(1035, 9.8), Boussinesq(1026, 9.80616), Boussinesq(999.8, 9.81))


def water_and_sample(dataset: xr.Dataset, choices: Choices) -> tuple[Water, Water]:
    water = find_water(dataset, choices, needs_density=True)
    if not water.pressure and not water.heights:
        water = replace(water, pressure=Field("0 dbar", xr.DataArray(0.0)))
        water.notes.append("there is no pressure or depth: the water is taken to be at the surface")
    sample, _ = sample_of(water, _SAMPLE)
    return with_true_precision(water, sample), with_true_precision(sample, sample)


def usual_offsets(water: Water) -> list[float]:
    return [0.0, 1000.0, *(v for name, v in (water.constants or {}).items() if name == "rho0")]


def usual_levels(water: Water) -> list[Level]:
    """Every way to the pressure that needs no fitted number, the plainest first."""
    constants = water.constants or {}
    rules: list[VerticalRule | str] = [as_rule("depth_as_pressure"), as_rule("pop")]
    rules += (
        [Boussinesq(constants["rho0"], constants.get("g", 9.81))] if "rho0" in constants else []
    )
    rules += [*_MODEL_RULES, "teos10" if water.lat else AtLatitude(45)]
    rules += [as_rule("scrum")] if any(np.any(z.values > 0) for z in water.heights) else []
    levels = [Level(water.pressure, "pressure")] if water.pressure else []
    return levels + [Level(z, rule) for z in water.heights for rule in dict.fromkeys(rules)]


def search(sample: Water) -> list[Fit]:
    """Fit every hypothesis to a few points, and the promising ones to all."""
    sieve = sample.map(lambda values: values[:_SIEVE])
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore", UnitsWarning)
        tried = [(seed, fits) for seed in _seeds(sample) if (fits := _try(seed, sieve))]
        finalists = {id(seed): seed for seed, fits in tried if any(fit.matches for fit in fits)}
        for one_sided in (False, True):
            ranked = sorted(tried, key=lambda pair: min(f.distance(one_sided) for f in pair[1]))
            finalists |= {id(seed): seed for seed, _ in ranked[:_FINALISTS]}
        seeds = [_rebound(seed, sample) for seed, _ in tried if id(seed) in finalists]
        return [fit for seed in seeds for fit in _try(seed, sample)]


def _rebound(hypothesis: Hypothesis, water: Water) -> Hypothesis:
    return hypothesis._replace(level=rebound(hypothesis.level, water))


def rebound(level: Level, water: Water) -> Level:
    """The same way to the pressure, on another draw of the same water."""
    fields = [water.pressure] if level.rule == "pressure" else water.heights
    return level._replace(field=next(f for f in fields if f and f.name == level.field.name))


def _try(seed: Hypothesis, water: Water) -> list[Fit]:
    hypothesis: Hypothesis | None = _rebound(seed, water)
    assert hypothesis
    offsets, is_linear = usual_offsets(water), "alpha" in seed.fitted
    if is_linear:
        hypothesis = fit_linear(hypothesis.level, water, "kappa" in seed.fitted)
        offsets = [hypothesis.offset] if hypothesis else []
    elif "vertical" in seed.fitted:
        hypothesis = fit_rule(hypothesis, water)
    if hypothesis is None:
        return []
    fits = fit_offsets(hypothesis, water, offsets, free=not is_linear)
    points = len(set(zip(water.s.values[:_SIEVE], water.t.values[:_SIEVE], strict=True)))
    return [f for f in fits if len(f.hypothesis.fitted) * _POINTS_PER_FITTED_NUMBER <= points]


def _seeds(sample: Water) -> Iterator[Hypothesis]:
    usual, levels = usual_level(sample), usual_levels(sample)
    g = (sample.constants or {}).get("g", 9.81)
    free = [
        Level(z, rule) for z in sample.heights for rule in (Boussinesq(1030, g), AtLatitude(45))
    ]
    anomalies = dict.fromkeys([False, labelled(sample).anomaly])
    options = [Reading()]
    options += itertools.starmap(Reading, itertools.product(*KINDS.values(), anomalies))
    for eos in _equations(sample):
        for reading in readings_for(eos, sample, options):
            yield Hypothesis(eos, reading, usual, 0.0)
            if not ignores_pressure(eos):
                yield from (Hypothesis(eos, reading, level) for level in levels)
                yield from (Hypothesis(eos, reading, usual, p_ref) for p_ref in _REFERENCES[1:])
                yield from (Hypothesis(eos, reading, level, fitted=("vertical",)) for level in free)
        if eos.temperature == "in_situ":  # true potential density, not sigma-t
            yield from (Hypothesis(eos, Reading("", "in_situ"), usual, p) for p in _REFERENCES)
    linear = ("rho0", "alpha", "beta")
    yield Hypothesis(get("linear"), Reading(), usual, fitted=linear)
    yield Hypothesis(get("linear"), Reading(), levels[0], fitted=(*linear, "kappa"))


def _equations(sample: Water) -> list[EOS]:
    """The catalogue, and each model's form of an equation where that differs on this water."""
    equations = [*map(get, names()), get("unesco", temperature_scale="its90")]
    seen = set()
    for model, selector, setup in default_setups():
        s, t = sample.s.values, sample.t.values
        bites = _exceeds(s, setup.s_limits) or _exceeds(t, setup.t_limits)
        differs = setup.entry.get("is_in_situ") is False or (setup.kernel and s.min() < 0)
        key = (setup.equation, setup.kernel, bites and (setup.s_limits, setup.t_limits))
        if (bites or differs) and key not in seen:
            seen.add(key)
            equations.append(from_model(model, selector))
    return equations


def _exceeds(values: xr.DataArray, limits: Sequence[float]) -> bool:
    return bool(values.min() < limits[0] or values.max() > limits[1])
