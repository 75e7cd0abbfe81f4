"""Says which equation, pressure rule and offset made a stored density."""

from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np
import xarray as xr

from eosf._analysis.feeding import conversions
from eosf._analysis.hypotheses import ROUND_OFF, Fit, Hypothesis, ignores_pressure
from eosf._analysis.search import search, water_and_sample
from eosf._families import Unesco
from eosf._files.water import Choices, Water

_NEAREST = 5


@dataclass(frozen=True)
class Candidate:
    """One account of the stored density: `eos` at the pressure from `vertical`, less `offset`.

    `vertical` is a rule, "pressure" for the file's own, "teos10" at the file's latitudes, or
    "none": potential density at `p_ref`, or an equation without pressure.
    `max_error` and `offset` are in kg/m3.
    `fitted` names the numbers that were fitted to the file.
    """

    eos: str
    vertical: str
    offset: float
    max_error: float
    p_ref: float | None
    model: str
    parameters: dict[str, Any]
    conversions: list[str]
    fitted: list[str]

    def __str__(self) -> str:
        name = f"{self.eos} as in {self.model}" if self.model else self.eos
        shown = {n: v if isinstance(v, str) else f"{v:.8g}" for n, v in self.parameters.items()}
        parts = [name + (f" ({', '.join(f'{n}={v}' for n, v in shown.items())})" if shown else "")]
        parts.append(
            f"vertical {self.vertical}" if self.p_ref is None else f"at {self.p_ref:g} dbar"
        )
        parts += [f"offset {self.offset:.12g}", *(c for c in self.conversions if "converted" in c)]
        parts += [f"fitted: {' '.join(self.fitted)}"] if self.fitted else []
        return ", ".join(parts)


@dataclass(frozen=True)
class Identification:
    """`verdict` is "match", "ambiguous" or "none"; `candidates` come best first."""

    verdict: str
    candidates: list[Candidate]
    cause: str
    points: int
    assumptions: list[str]


def identify(dataset: xr.Dataset, **choices: Unpack[Choices]) -> Identification:
    """Find what made the Dataset's stored density, from a sample of its points.

    The verdict is "match" if one candidate agrees to the precision of storage, "ambiguous"
    if several do, and otherwise "none", with the nearest candidates and a likely cause.
    """
    return identify_sample(water_and_sample(dataset, choices)[1])


def identify_sample(sample: Water) -> Identification:
    fits = search(sample)
    if matching := _distinct(_simplest([fit for fit in fits if fit.matches])):
        verdict, cause = "match", ""
        if matching[1:]:
            verdict, cause = "ambiguous", "these agree to the precision of storage on this water"
    else:
        nearest = sorted(fits, key=lambda fit: fit.distance() * _strain(fit, sample))
        by_edge = sorted(fits, key=lambda fit: fit.distance(one_sided=True) * _strain(fit, sample))
        is_mean = bool(fits) and (sample.is_mean or _is_one_sided(by_edge[0]))
        best: dict[str, Fit] = {}
        for fit in by_edge if is_mean else nearest:
            best.setdefault(fit.hypothesis.eos.name, fit)
        matching = list(best.values())[:_NEAREST]
        verdict, cause = (
            "none",
            likely_cause(matching[0], sample) if matching else "no point is valid",
        )
    candidates = [as_candidate(fit.hypothesis, fit.max_error) for fit in matching]
    return Identification(verdict, candidates, cause, sample.s.values.size, sample.notes)


def as_candidate(hypothesis: Hypothesis, max_error: float) -> Candidate:
    eos = hypothesis.eos
    scale = {"temperature_scale": eos.temperature_scale} if isinstance(eos, Unesco) else {}
    return Candidate(
        eos.name,
        str(hypothesis.level.rule) if hypothesis.p_ref is None else "none",
        float(hypothesis.offset),
        max_error,
        None if ignores_pressure(eos) else hypothesis.p_ref,
        eos.model,
        {**eos.parameters, **scale},
        conversions(eos, hypothesis.reading),
        list(hypothesis.fitted),
    )


def _simplest(fits: list[Fit]) -> list[Fit]:
    """For each equation, the fits with the fewest fitted numbers; free coefficients come last."""
    fits = [fit for fit in fits if "alpha" not in fit.hypothesis.fitted] or fits
    fewest: dict[str, int] = {}
    fits.sort(key=lambda fit: len(fit.hypothesis.fitted))
    return [
        fit
        for fit in fits
        if len(fit.hypothesis.fitted)
        == fewest.setdefault(fit.hypothesis.eos.name, len(fit.hypothesis.fitted))
    ]


def _distinct(fits: list[Fit]) -> list[Fit]:
    """Drop fits that are an earlier one's equation and numbers, reached another way."""
    kept: list[Fit] = []
    for fit in fits:
        twins = (other for other in kept if other.hypothesis.eos.name == fit.hypothesis.eos.name)
        if not any(np.allclose(fit.error, other.error, rtol=0, atol=ROUND_OFF) for other in twins):
            kept.append(fit)
    return kept


def _strain(fit: Fit, sample: Water) -> float:
    """Among near misses, a conversion or a contradicted label makes an account less likely."""
    eos, reading = fit.hypothesis.eos, fit.hypothesis.reading
    count = 0
    for converted, own, labelled in (
        (reading.salinity, eos.salinity, sample.s.kind),
        (reading.temperature, eos.temperature, sample.t.kind),
    ):
        count += bool(converted) + ((converted or own) not in (labelled, "any"))
    return float(1.5**count)


def _is_one_sided(fit: Fit) -> bool:
    low, middle, high = np.nanpercentile(fit.error, [1, 50, 99])
    return bool(middle > np.nanmedian(fit.tolerance) and abs(low) < high / 20)


def likely_cause(fit: Fit, sample: Water) -> str:
    """What the pattern of errors suggests."""
    error, hypothesis = fit.error, fit.hypothesis
    if np.isnan(error).any():
        return "the equation has no value at some points: a model would floor negative salinity"
    off = np.abs(error) > fit.tolerance
    if off.mean() < 0.5 and not sample.is_mean:
        outside = ~hypothesis.eos.in_range(*hypothesis.inputs(sample))
        if off.sum() > 1 and outside[off].all():
            return "only water outside the equation's range differs: the model may clamp its input"
        if off.mean() < 0.05:
            return "nearly all points agree: the others were changed, or are land with no mask"
    if sample.is_mean or _is_one_sided(fit):
        return (
            "the fields are probably time means, and a mean of density is less than the "
            "density of the means; use snapshots"
        )
    if np.ptp(error) < 0.05 * np.abs(error).min():
        return f"the difference is nearly a constant, {error.mean():.6g} kg/m3: see --offset"
    if (
        fit.max_error < 1e-3
        and abs(error.mean()) < 0.3 * error.std()
        and _explained(error, sample) < 0.2
    ):
        return "the differences look like noise: the model may compute in single precision"
    if _explained(error, sample, by_level_alone=True) > 0.9:
        return "the difference grows with depth: the pressure rule differs; see --vertical"
    return (
        "the difference varies with the water: another equation or coefficients made it, "
        "or the fields come from different time steps"
    )


def _explained(error: Any, sample: Water, by_level_alone: bool = False) -> float:
    """The share of the error's variance that a quadratic in the inputs accounts for."""
    level = (sample.pressure or sample.heights[0]).values
    inputs = [level] if by_level_alone else [level, sample.s.values, sample.t.values]
    columns = [np.ones_like(error), *inputs, *(x * x for x in inputs)]
    design = np.column_stack([x / (np.abs(x).max() or 1) for x in columns])
    rest = error - design @ np.linalg.lstsq(design, error, rcond=None)[0]
    return float(1 - rest.var() / error.var()) if error.var() else 0.0
