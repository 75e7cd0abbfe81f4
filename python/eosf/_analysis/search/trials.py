"""Lists the hypotheses worth trying on a file, and tries them."""

import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from eosf._analysis.feeding import Reading, ignores_pressure, kinds_of, labelled
from eosf._analysis.pressures import Level, usual_level, usual_levels, with_a_level
from eosf._analysis.sampling import SAMPLE, sample_of
from eosf._analysis.search import fitting, time_levels
from eosf._analysis.search.hypotheses import Fit, Hypothesis, readings_for
from eosf._analysis.search.storage import with_true_precision
from eosf._catalogue import get, names
from eosf._eos import EOS
from eosf._files.finding import find_water
from eosf._files.finding.water import HEIGHTS, KINDS, Choices, Water
from eosf._files.layouts import require_dataset
from eosf._models import MODELS, default_setups, from_model, recorded_run
from eosf._vertical import AtLatitude, Boussinesq, VerticalRule, as_rule

_SIEVE = 300  # points on which every hypothesis is tried
_FINALISTS = 40
_POINTS_PER_FITTED_NUMBER = 4
_REFERENCES = (0.0, 1000.0, 2000.0, 3000.0, 4000.0)  # dbar


def water_and_sample(
    dataset: xr.Dataset, choices: Choices, takes: tuple[str, str], needs_salinity: bool
) -> tuple[Water, Water]:
    found = find_water(dataset, choices, takes, needs_density=True, needs_salinity=needs_salinity)
    water = with_a_level(found)
    sample, _ = sample_of(water, SAMPLE)
    return with_true_precision(water, sample), with_true_precision(sample, sample)


def recorded_equations(dataset: xr.Dataset) -> list[EOS]:
    """A model's record is one more hypothesis, which must fit as any other."""
    require_dataset(dataset)
    try:
        run = recorded_run(dataset)
    except (ValueError, TypeError):
        return []
    return [run.eos] if run and not run.unknown_constant else []


def with_reference_density(sample: Water) -> Water:
    """Where density is less a rho0 that the file does not give, shallow water tells that."""
    assert sample.density
    if sample.density_lacks != "rho0" or "rho0" in sample.constants:
        return sample
    p = usual_level(sample, rule=Boussinesq()).pressure(sample)
    shallow = p <= np.percentile(p, 10)
    found = get("jmd95").rho(sample.s.values, sample.t.values, p) - sample.density.values
    rho0 = round(float(np.median(found[shallow])), 1)
    is_sure = 900 < rho0 < 1100 and np.std(found) < 0.1
    return replace(sample, constants={**sample.constants, "rho0": rho0}) if is_sure else sample


def search(sample: Water, recorded: Sequence[EOS] = ()) -> list[Fit]:
    """Fit every hypothesis to a few points, and the promising ones to all."""
    sieve = sample.map(lambda values: values[:_SIEVE])
    points = len(set(zip(sieve.s.values, sieve.t.values, strict=True)))

    def attempt(seed: Hypothesis, water: Water) -> list[Fit]:
        fits = _try(seed, water)
        return [f for f in fits if len(f.hypothesis.fitted) * _POINTS_PER_FITTED_NUMBER <= points]

    tried = [(seed, fits) for seed in _seeds(sample, recorded) if (fits := attempt(seed, sieve))]
    finalists = {id(seed) for seed, fits in tried if any(fit.matches for fit in fits)}
    for one_sided in (False, True):
        ranked = sorted(tried, key=lambda pair: min(f.distance(one_sided) for f in pair[1]))
        finalists |= {id(seed) for seed, _ in ranked[:_FINALISTS]}
        # And each equation's best, so that the nearest few are several equations.
        finalists |= set({seed.eos.name: id(seed) for seed, _ in ranked[::-1]}.values())
    fits = [fit for seed, _ in tried if id(seed) in finalists for fit in attempt(seed, sample)]
    plain = min((f for f in fits if not f.hypothesis.fitted), key=Fit.distance, default=None)
    if plain and time_levels.explain(plain, sample):  # fitted numbers would only follow the lag
        fits = [fit for fit in fits if fit.matches or not fit.hypothesis.fitted]
    return fits


def _try(seed: Hypothesis, water: Water) -> list[Fit]:
    hypothesis: Hypothesis | None = seed
    if "tRef" in seed.fitted:
        hypothesis = fitting.fit_linear_by_level(seed.level, water)
    elif "a0" in seed.fitted:
        hypothesis = fitting.fit_simplified(seed.level, water.using(seed.pair), seed.p_ref)
        hypothesis = hypothesis and hypothesis._replace(pair=seed.pair)
    elif "alpha" in seed.fitted:
        hypothesis = fitting.fit_linear(seed.level, water, "kappa" in seed.fitted)
    elif "vertical" in seed.fitted:
        hypothesis = fitting.fit_rule(seed, water)
        if hypothesis and hypothesis.sets_aside_pressure(water):
            gain = np.abs(hypothesis.change_by_pressure(water)) / hypothesis.tolerance(water)
            hypothesis = hypothesis if np.any(gain > 1) else None  # it would only fit the rounding
    if hypothesis is None:
        return []
    if {"alpha", "a0"}.isdisjoint(seed.fitted):
        return fitting.fit_offsets(hypothesis, water, fitting.usual_offsets(water), free=True)
    fits = fitting.fit_offsets(hypothesis, water, [hypothesis.offset], free=False)
    return [fit for fit in fits if fit.matches or "tRef" not in seed.fitted]


def feedings(eos: EOS, sample: Water, every: bool) -> Iterator[tuple[tuple[str, str], Reading]]:
    """The stored pairs and their readings: as labelled, then unconverted, then `every` way."""
    nearest = sample.nearest_pair(*kinds_of(eos))
    for pair in dict.fromkeys([nearest, *sample.pairs()]):
        own = labelled(sample.using(pair))
        options = [own, own._replace(anomaly=False), Reading()]
        if every and pair == nearest:
            anomalies = dict.fromkeys([False, own.anomaly])
            options += itertools.starmap(Reading, itertools.product(*KINDS.values(), anomalies))
        if sample.making:  # the model converts nothing
            options = [Reading()]
        elif own.temperature == "in_situ":
            options += [each._replace(temperature="potential") for each in options[:2]]  # sigma-t
        yield from ((pair, reading) for reading in readings_for(eos, sample.using(pair), options))


def _seeds(sample: Water, recorded: Sequence[EOS]) -> Iterator[Hypothesis]:
    usual, levels = usual_level(sample), usual_levels(sample)
    g = sample.constants.get("g", 9.81)
    free = [
        Level(z.name, Boussinesq(1030, g))
        for z in sample.levels
        if z.kind in (*HEIGHTS, "geopotential")
    ]
    free += [Level(z.name, AtLatitude(45)) for z in sample.heights]
    references = dict.fromkeys([*_REFERENCES, sample.p_ref or 0.0])
    for eos in equations(sample, recorded):
        nearest = sample.nearest_pair(*kinds_of(eos))
        own = usual_levels(sample, _models_rules(eos.name))
        for pair, reading in feedings(eos, sample, every=True):
            at_surface = Hypothesis(eos, reading, usual, 0.0, pair=pair)
            if ignores_pressure(eos):
                yield at_surface
                continue
            deep = at_surface._replace(p_ref=None)
            in_situ = [
                deep._replace(level=level) for level in (own if pair == nearest else [usual])
            ]
            potential = [deep._replace(p_ref=p_ref) for p_ref in references]
            yield from (in_situ + potential if sample.p_ref is None else potential + in_situ)
            if pair == nearest:
                yield from (deep._replace(level=level, fitted=("vertical",)) for level in free)
    linear = Hypothesis(get("linear"), Reading(), usual, fitted=("rho0", "alpha", "beta"))
    yield linear
    yield linear._replace(level=levels[0], fitted=(*linear.fitted, "kappa"))
    if sample.index and sample.density_lacks == "rho0":
        yield linear._replace(fitted=("alpha", "tRef"))
    if "nemo_seos" in usual_equations(sample):
        for pair, z in itertools.product(sample.pairs(), sample.heights or sample.levels):
            level = Level(z.name, as_rule("depth_as_pressure"))
            yield Hypothesis(get("nemo_seos"), Reading(), level, sample.p_ref, 0, ("a0",), pair)


@functools.cache
def _models_rules(equation: str) -> list[VerticalRule]:
    setups = (setup for _, _, setup in default_setups() if setup.equation == equation)
    return [as_rule(setup.vertical) for setup in setups if isinstance(setup.vertical, Boussinesq)]


def plain_hypotheses(sample: Water, recorded: Sequence[EOS]) -> list[Hypothesis]:
    """Each equation, as the labels have it or unconverted, by each usual rule."""
    return [
        Hypothesis(eos, reading, level, sample.p_ref, pair=pair)
        for eos in equations(sample, recorded)
        for pair, reading in feedings(eos, sample, every=False)
        for level in usual_levels(sample)[: 1 if ignores_pressure(eos) else None]
    ]


def usual_equations(sample: Water) -> list[str]:
    """Those that the file's model has, or that instruments' software has."""
    own = [setup.equation for model, _, setup in default_setups() if model == sample.model]
    return own or ["unesco", "teos75", "teos48", "teos10_exact"] * sample.is_measured


def equations(sample: Water, recorded: Sequence[EOS]) -> list[EOS]:
    """The catalogue, and each model's form of an equation where that differs on this water."""
    scales = ["its90", "ipts68"][:: 1 if sample.t.scale == "its90" else -1]
    found = [get(name) for name in names() if name != "unesco"]
    found[names().index("unesco") : 0] = [
        get("unesco", temperature_scale=scale) for scale in scales
    ]
    s, t, seen = sample.s.values, sample.t.values, set()
    for model, selector, setup in default_setups():
        bites = exceeds(s, setup.s_limits) or exceeds(t, setup.t_limits)
        differs = setup.entry.get("is_in_situ") is False or (setup.kernel and s.min() < 0)
        # Under a stated kind of temperature, only a model's form leaves that unconverted.
        differs = differs or ("temperature" in setup.entry and "temperature" in sample.given_kinds)
        if (model, setup.equation) == (sample.model, "linear") and _has_defaults(model, selector):
            found.append(from_model(model, selector))
        key = (setup.equation, setup.kernel, bites and (setup.s_limits, setup.t_limits))
        if (bites or differs) and key not in seen:
            seen.add(key)
            eos = from_model(model, selector)
            # A form without pressure is the catalogue's at one of _REFERENCES.
            found += [eos] * (bites or not ignores_pressure(eos))
    return list(dict.fromkeys([*found, *recorded]))


def _has_defaults(model: str, selector: str) -> bool:
    return not MODELS[model].selectors[selector].required


def exceeds(values: Any, limits: Sequence[float]) -> bool:
    return bool(values.min() < limits[0] or values.max() > limits[1])
