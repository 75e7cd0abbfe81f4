"""Says which equation, pressure rule and offset made a stored density."""

from dataclasses import dataclass, field, replace
from typing import Any, Unpack

import numpy as np
import xarray as xr

from eosf._analysis import residuals, search, slips
from eosf._analysis.feeding import ignores_pressure
from eosf._analysis.fitting import usual_offsets
from eosf._analysis.hypotheses import ROUND_OFF, Fit, Hypothesis, quietly
from eosf._analysis.pressures import lacks_levels, no_levels, usual_levels
from eosf._families import ByLevel, Unesco
from eosf._files.finding.water import Choices, Water

_NEAREST = 5


@dataclass(frozen=True)
class Candidate:
    """One account of the stored density: `eos` at the pressure from `vertical`, less `offset`.

    `vertical` is a rule, "pressure" for the file's own, "teos10" at the file's latitudes, or
    "none": potential density at `p_ref`, or an equation without pressure. `level` names the
    variable that the rule is applied to. `max_error` and `offset` are in kg/m3.
    `fitted` names the numbers that were fitted to the file. `against_labels` says where the
    account contradicts the file, and `twins` lists the equation's other accounts that agree.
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
    level: str = ""
    against_labels: list[str] = field(default_factory=list)
    twins: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        name = f"{self.eos} as in {self.model}" if self.model else self.eos
        shown = (f"{n}={_spelled(value)}" for n, value in self.parameters.items())
        parts = [name + (f" ({', '.join(shown)})" if self.parameters else "")]
        parts.append(
            f"vertical {self.vertical}" if self.p_ref is None else f"at {self.p_ref:g} dbar"
        )
        parts += [f"offset {self.offset:.12g}", *(c for c in self.conversions if "converted" in c)]
        parts += [f"fitted: {' '.join(self.fitted)}"] if self.fitted else []
        return ", ".join(parts)


def _spelled(value: Any) -> str:
    return value if isinstance(value, str) else " ".join(f"{x:.8g}" for x in np.ravel(value))


@dataclass(frozen=True)
class Identification:
    """`verdict` is "match", "ambiguous" or "none"; `candidates` come best first.

    `labels_hold` is false if the best agrees only by contradicting the file's labels.
    """

    verdict: str
    candidates: list[Candidate]
    cause: str
    points: int
    assumptions: list[str]
    labels_hold: bool = True


def identify(dataset: xr.Dataset, **choices: Unpack[Choices]) -> Identification:
    """Find what made the Dataset's stored density, from a sample of its points.

    The verdict is "match" if one candidate agrees to the precision of storage, "ambiguous"
    if several do, and otherwise "none", with the nearest candidates and the cause, if one of
    those known explains the errors.
    """
    water, sample = search.water_and_sample(dataset, choices)
    with quietly():
        sample = search.with_reference_density(sample)
        verdict, fits = best_fits(sample)
        if verdict == "none" and lacks_levels(water) and sample.p_ref is None:
            raise no_levels(water, ", and no equation fits at the surface")
        cause = "these agree to the precision of storage on this water" * (verdict == "ambiguous")
        if verdict == "none" and fits:
            slip = fits[0].hypothesis.slip
            cause = slip.cause if slip else residuals.cause_of(fits[0], sample, water)
    candidates = _grouped(fits, sample, has_twins=verdict != "none")
    notes = [*sample.notes, *(fit.hypothesis.level.describe(sample) for fit in fits[:1])]
    labels_hold = verdict == "none" or not candidates[0].against_labels
    cause = cause if fits else "no point is valid"
    return Identification(verdict, candidates, cause, sample.s.values.size, notes, labels_hold)


def best_fits(sample: Water) -> tuple[str, list[Fit]]:
    """The verdict, and the fits that agree or else the nearest."""
    fits = search.search(sample)
    matching = _simplest([fit for fit in fits if fit.matches], sample)
    if not matching or matching[0].hypothesis.fitted:
        # A slip that needs no fitted number is likelier than an account that does.
        slipped = slips.explanations(_plain_hypotheses(sample), sample, usual_offsets(sample))
        if slipped and not (matching and slipped[0].hypothesis.fitted):
            return "none", slipped
    if matching:
        accounts = {str(as_candidate(fit, sample)) for fit in matching}
        return "match" if len(accounts) == 1 else "ambiguous", matching
    one_sided = sample.time_method == "mean" or (
        bool(fits) and _is_one_sided(min(fits, key=lambda fit: fit.distance(one_sided=True)))
    )
    return "none", sorted(fits, key=lambda fit: fit.distance(one_sided) * _strain(fit, sample))


def _plain_hypotheses(sample: Water) -> list[Hypothesis]:
    return [
        Hypothesis(eos, reading, level, sample.p_ref, pair=pair)
        for eos in search.equations(sample)
        for pair, reading in search.feedings(eos, sample, every=False)
        for level in usual_levels(sample)[: 1 if ignores_pressure(eos) else None]
    ]


def as_candidate(fit: Fit, sample: Water) -> Candidate:
    hypothesis, eos = fit.hypothesis, fit.hypothesis.eos
    scale = {"temperature_scale": eos.temperature_scale} if isinstance(eos, Unesco) else {}
    parameters = dict(eos._settings) if isinstance(eos, ByLevel) else {**eos.parameters, **scale}
    is_flat, faults = ignores_pressure(eos), hypothesis.against_labels(sample)
    assert sample.density
    if not is_flat and hypothesis.p_ref != sample.p_ref and not sample.density.is_guess:
        said, found = (
            f"at {p:g} dbar" if p is not None else "in situ"
            for p in (sample.p_ref, hypothesis.p_ref)
        )
        faults += [f"{sample.density.name!r} is labelled {said}, but is {found}"] * (
            not lacks_levels(sample)
        )
    return Candidate(
        eos.name,
        str(hypothesis.level.rule) if hypothesis.p_ref is None else "none",
        float(hypothesis.offset),
        fit.max_error,
        None if is_flat else hypothesis.p_ref,
        eos.model,
        parameters,
        hypothesis.conversions(),
        list(hypothesis.fitted),
        hypothesis.level.name if hypothesis.p_ref is None else "",
        faults,
    )


def _grouped(fits: list[Fit], sample: Water, has_twins: bool) -> list[Candidate]:
    """One candidate for each equation."""
    groups: dict[str, list[Fit]] = {}
    for fit in fits:
        groups.setdefault(fit.hypothesis.eos.name, []).append(fit)
    candidates = []
    for best, *others in list(groups.values())[: None if has_twins else _NEAREST]:
        candidate = as_candidate(best, sample)
        twins = dict.fromkeys(str(as_candidate(fit, sample)) for fit in others * has_twins)
        candidates.append(replace(candidate, twins=[t for t in twins if t != str(candidate)]))
    return candidates


def _simplest(fits: list[Fit], sample: Water) -> list[Fit]:
    """For each equation, the distinct fits with the fewest fitted numbers; the likeliest first."""
    has_real = any(not _is_idealised(fit.hypothesis) for fit in fits)
    fewest = min((len(fit.hypothesis.fitted) for fit in fits), default=0)
    by_pressure = {fit.hypothesis.eos.name for fit in fits if _is_measured(fit.hypothesis)}
    for is_needless in (
        lambda h: len(h.fitted) > fewest + (not any(h.reading) and not h.against_labels(sample)),
        lambda h: h.eos.name in by_pressure and h.p_ref is None and not _is_measured(h),
        lambda h: "tRef" in h.fitted,
        lambda h: "alpha" in h.fitted,
        lambda h: h.fitted and _is_idealised(h) and has_real,
    ):
        fits = [fit for fit in fits if not is_needless(fit.hypothesis)] or fits
    fits = sorted(
        fits, key=lambda f: (len(f.hypothesis.fitted), len(as_candidate(f, sample).against_labels))
    )
    kept: list[Fit] = []
    for fit in fits:
        alike = [other for other in kept if other.hypothesis.eos.name == fit.hypothesis.eos.name]
        is_simplest = not alike or len(alike[0].hypothesis.fitted) == len(fit.hypothesis.fitted)
        if is_simplest and not any(np.abs(fit.error - o.error).max() <= ROUND_OFF for o in alike):
            kept.append(fit)
    return kept


def _is_measured(hypothesis: Hypothesis) -> bool:
    return (
        hypothesis.level.rule == "pressure" and hypothesis.p_ref is None and not hypothesis.fitted
    )


def _is_idealised(hypothesis: Hypothesis) -> bool:
    return bool(hypothesis.eos.parameters) and hypothesis.eos.name != "roms"


def _strain(fit: Fit, sample: Water) -> float:
    """Among near misses, some accounts are less likely than their errors say."""
    hypothesis, water = fit.hypothesis, sample.using(fit.hypothesis.pair)
    count = sum(map(bool, hypothesis.reading[:2]))
    count += sum(
        kind != f.kind for kind, f in zip(hypothesis.kinds(water), (water.s, water.t), strict=True)
    )
    return float(1.5**count * (10 if hypothesis.fitted and _is_idealised(hypothesis) else 1))


def _is_one_sided(fit: Fit) -> bool:
    low, middle, high = np.nanpercentile(fit.error, [1, 50, 99])
    return bool(middle > np.nanmedian(fit.tolerance) and abs(low) < high / 20)
