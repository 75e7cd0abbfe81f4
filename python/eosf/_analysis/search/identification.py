"""Says which equation, pressure rule and offset made a stored density."""

from dataclasses import dataclass, replace
from typing import Unpack

import xarray as xr

from eosf._analysis.feeding import Reading, ignores_salinity
from eosf._analysis.pressures import lacks_levels, no_levels, usual_level
from eosf._analysis.search import causes, patterns, ranking, trials
from eosf._analysis.search.candidates import Candidate, as_candidate
from eosf._analysis.search.hypotheses import Fit, Hypothesis, quietly
from eosf._catalogue import CATALOGUE, get
from eosf._files.finding.water import Choices, Water

_NEAREST = 5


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

    The verdict is "match" if one equation agrees to the precision of storage, "ambiguous"
    if several do, and otherwise "none", with the nearest candidates and the cause, if one of
    those known explains the errors.
    """
    recorded = trials.recorded_equations(dataset)
    needs_salinity = not any(map(ignores_salinity, recorded))
    water, sample = trials.water_and_sample(dataset, choices, ("any", "any"), needs_salinity)
    with quietly():
        sample = trials.with_reference_density(sample)
        tried = trials.search(sample, recorded)
        fits = ranking.agreeing(tried, sample)
        mistaken = causes.with_mistakes(tried, fits, sample, recorded)
        agrees = bool(fits) and not mistaken
        if not agrees:
            for p_ref in (None, 0.0):
                seawater = Hypothesis(get("jmd95"), Reading(), usual_level(sample), p_ref)
                patterns.refuse_if_scaled(seawater, sample)
            fits = [*mistaken, *ranking.nearest(tried, sample)]
            cause = causes.of_nearest(fits[0], sample, water) if fits else "no point is valid"
            if lacks_levels(water) and sample.p_ref is None and not causes.is_near(fits):
                raise no_levels(water, ", and no equation fits at the surface")
        candidates = _grouped(fits, sample, agrees)
    verdict = "none"
    if agrees:
        verdict = "ambiguous" if candidates[1:] else "match"
        cause = "these agree to the precision of storage on this water" * (verdict == "ambiguous")
    notes = [*sample.notes, *(fit.hypothesis.level.describe(sample) for fit in fits[:1])]
    notes += [note for fit in fits[:1] for note in fit.hypothesis.other_tracers(sample)]
    labels_hold = not agrees or not candidates[0].against_labels
    return Identification(verdict, candidates, cause, sample.s.values.size, notes, labels_hold)


def _grouped(fits: list[Fit], sample: Water, agrees: bool) -> list[Candidate]:
    """One candidate for each equation. One that reduces to another joins it, if both agree."""
    groups: dict[str, list[Fit]] = {}
    agreeing = {fit.hypothesis.eos.name for fit in fits if agrees}
    for fit in fits:
        name = fit.hypothesis.eos.name
        plainer = (each for each in CATALOGUE[name].reduces_to if each in agreeing)
        groups.setdefault(next(plainer, name), []).append(fit)
    candidates = []
    for best, *others in list(groups.values())[: None if agrees else _NEAREST]:
        candidate = as_candidate(best, sample)
        ways = dict.fromkeys(str(as_candidate(fit, sample)) for fit in others * agrees)
        candidates.append(replace(candidate, twins=[x for x in ways if x != str(candidate)]))
    return candidates
