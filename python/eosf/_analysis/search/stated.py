"""The hypotheses that `check` allows: the one that was stated, and the usual ones beside it."""

from typing import NamedTuple

import numpy as np

from eosf._analysis import feeding, pressures
from eosf._analysis.pressures import Level
from eosf._analysis.record import Record
from eosf._analysis.search.fitting import fit_offsets, usual_offsets
from eosf._analysis.search.hypotheses import Fit, Hypothesis
from eosf._analysis.search.trials import feedings
from eosf._arrays.inputs import finite_number
from eosf._catalogue import get
from eosf._files.finding import sense
from eosf._files.finding.water import HEIGHTS, Water
from eosf._models.run import TOP_LEVEL, Run
from eosf._vertical import Boussinesq, VerticalRule, as_rule


class Claim(NamedTuple):
    """What the user, the settings or the file's record says of the stored density."""

    run: Run
    rule: VerticalRule | None
    offset: float | None
    p_ref: float | None
    is_strict: bool
    is_bare: bool  # the equation was only named
    saved: Record | None  # by `evaluate`


class Options(NamedTuple):
    stated: list[Hypothesis]  # several, only where nothing can say which a model used
    usual: list[Hypothesis]  # those, and then the others
    offsets: list[float]

    def against_labels(self, hypothesis: Hypothesis, sample: Water) -> list[str]:
        """A level or a reference that was stated is no fault of the file's."""
        first = self.stated[0]
        return hypothesis.against_labels(
            sample,
            is_level_stated=(hypothesis.level, hypothesis.p_ref) == (first.level, first.p_ref),
        )


def options(claim: Claim, water: Water, sample: Water) -> Options:
    run, eos, making = claim.run, claim.run.eos, water.making
    assert water.density
    is_own = run.source or making or (eos.model and not claim.saved)
    reading = feeding.labelled(water, run if is_own else None)
    if claim.p_ref is None and water.density.kind == "sigma_t" and water.t.kind == "in_situ":
        reading = reading._replace(temperature="potential")
    rule = claim.rule or (as_rule(making.rule) if making and not eos.vertical else None)
    level = pressures.usual_level(water, run, rule)
    first = Hypothesis(eos, feeding.effective(reading, eos), level, _p_ref(claim, water, level))
    stated = [first]
    if making:
        kinds = run.practice.levels if eos.model else HEIGHTS
        levels = [level, *(Level(z.name, level.rule) for z in water.heights if z.kind in kinds)]
        pairs = water.pairs() if making.tracers else water.pairs()[:1]
        stated = [
            first._replace(level=each, pair=pair)
            for pair in dict.fromkeys([pairs[0], pairs[-1]])
            for each in dict.fromkeys(levels if level.rule != "pressure" else [level])
        ]
    offsets = usual_offsets(water)
    offsets += [r.rho0 for r in (claim.rule, eos.vertical) if isinstance(r, Boussinesq)]
    offsets += filter(None, [run.practice.offset, run.stored(water.density.name).offset])
    offsets += [] if claim.offset is None else [finite_number("offset", claim.offset)]
    return Options(stated, [*stated, *_usual(first, claim, sample)], offsets)


def best_fit(claim: Claim, options: Options, water: Water, sample: Water) -> Fit:
    """The first that agrees. Else the first, which has the labels behind it, or one much nearer."""
    run, offsets = claim.run, options.offsets
    if claim.offset is not None:
        offsets = [float(claim.offset)]
    elif claim.is_strict or (run.source and not water.is_table):
        offsets = [_labelled_offset(claim, water)]
    is_free = bool(run.unknown_constant) and claim.offset is None
    allowed = options.stated if claim.is_strict else options.usual
    level = allowed[0].level
    fits = [
        fit
        for each in allowed
        if each.level == level or not _is_far_from_pressure(each, sample)
        for fit in fit_offsets(each, sample, offsets, is_free)
    ]
    if not fits:
        raise ValueError(f"{run.eos.name} has no value at any point of the file")
    if agreeing := next((fit for fit in fits if fit.matches), None):
        return agreeing
    best = min(
        (f for f in fits if f is fits[0] or not f.hypothesis.sets_aside_pressure(sample)),
        key=Fit.distance,
    )
    return best if best.distance() < fits[0].distance() / 3 else fits[0]


def _is_far_from_pressure(hypothesis: Hypothesis, sample: Water) -> bool:
    """A depth may stand in for the measured pressure only where the two tell the same."""
    if not hypothesis.sets_aside_pressure(sample):
        return False
    p, own = sample.levels[0].values, hypothesis.level.pressure(sample)
    known = np.isfinite(p + own)
    return bool(sense.disagreement(p[known], own[known]))


def _p_ref(claim: Claim, water: Water, level: Level) -> float | None:
    assert water.density
    if claim.p_ref is not None or water.p_ref is None:
        return claim.p_ref
    own = None if claim.saved or water.p_ref else claim.run.stored(water.density.name).p_ref
    if own == TOP_LEVEL:
        return float(level.pressure(water).min())
    return float((claim.saved and claim.saved.p_ref) or own or water.p_ref)


def _usual(first: Hypothesis, claim: Claim, sample: Water) -> list[Hypothesis]:
    """A model passes its fields on unconverted, whatever their labels; an analyst converts."""
    eos, levels = first.eos, [first.level]
    if claim.rule is None and eos.vertical is None:
        levels += pressures.usual_levels(sample)
    elif not claim.run.source and not claim.run.practice.is_level_fixed:
        own = claim.rule or eos.vertical or "teos10"
        kinds = (*HEIGHTS, "mass", *["geopotential"] * isinstance(own, Boussinesq))
        levels += [Level(level.name, own) for level in sample.levels if level.kind in kinds]
    equations = [eos]
    if eos.name == "unesco" and claim.is_bare:
        equations += [get("unesco", temperature_scale=scale) for scale in ("ipts68", "its90")]
    return [
        Hypothesis(each, reading, level, first.p_ref, pair=pair)
        for pair, reading in feedings(eos, sample, every=False)
        for each in dict.fromkeys(equations)
        for level in dict.fromkeys(levels)
    ]


def _labelled_offset(claim: Claim, water: Water) -> float:
    assert water.density
    run, said = claim.run, water.density_lacks
    if not claim.saved and (known := run.stored(water.density.name).offset) is not None:
        return known
    own = run.practice.offset
    if said is None:
        said = (own or 1000) if water.is_anomaly else 0
    if said == "rho0":
        rule = claim.rule or run.eos.vertical
        said = own or water.constants.get("rho0") or getattr(rule, "rho0", None)
    if said is None or run.unknown_constant:
        raise ValueError("the file does not say what its density lacks; give --offset or --config")
    return float(said)
