"""Finds why a stored density disagrees with the equation that it should have.

A real file always has a small remainder, so a cause need only explain nearly all of the error.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eosf._analysis.search import mistakes, patterns, ranking, trials
from eosf._analysis.search.candidates import as_candidate
from eosf._analysis.search.fitting import fit_offsets, usual_offsets
from eosf._analysis.search.hypotheses import Fit, Hypothesis
from eosf._analysis.search.scanning import Scan
from eosf._eos import EOS
from eosf._files.finding.water import Water

_DECISIVE = 300  # times less error, which no other cause gives by chance


class Cause(NamedTuple):
    text: str
    labels_hold: bool = True
    is_known: bool = True
    is_plain: bool = False  # it leaves next to nothing, with no fitted number


def of_few(fit: Fit, found: Scan, atol: float | None) -> Cause:
    """Where the sample agrees, though the whole file does not."""
    if np.isnan(found.error):
        return Cause("there is water where the stored or the computed density is missing")
    if atol is not None and found.max_error <= np.max(fit.tolerance):
        return Cause("--atol is finer than the precision that the file was stored in")
    return Cause(patterns.FEW_POINTS)


def of_failure(
    fit: Fit,
    options: Sequence[Hypothesis],
    offsets: Sequence[float],
    sample: Water,
    water: Water,
    recorded: Sequence[EOS],
) -> Cause:
    """`options` are the usual ways to use the stated equation, and `fit` the nearest allowed."""
    stated, error = fit.hypothesis, fit.remainder
    found = [each for h in options for each in fit_offsets(h, sample, offsets, free=False)]
    if exact := next((each for each in found if each.matches), None):  # as under --strict
        return _explained(exact, stated, sample, water)
    found += mistakes.fits_of([stated, *options], sample, offsets)
    best = ranking.explaining(found, error, sample, stated)
    if best and best[0].matches and best[0].remainder * _DECISIVE < error:
        return _explained(best[0], stated, sample, water)

    if sample.s.values.size > 3:
        found += (
            f for h in options for f in fit_offsets(h, sample, [stated.offset], free=True)[1:]
        )
    sample = trials.with_reference_density(sample)
    tried = trials.search(sample, recorded)
    exact_fits = ranking.agreeing(tried, sample)
    found += [*exact_fits, *(each for each in tried if not each.matches)]
    found += with_mistakes(tried, exact_fits, sample, recorded)
    if best := ranking.explaining(found, error, sample, stated):
        return _explained(best[0], stated, sample, water)

    return _unexplained(
        fit, [f for f in tried if "alpha" not in f.hypothesis.fitted], sample, water
    )


def _unexplained(fit: Fit, others: Sequence[Fit], sample: Water, water: Water) -> Cause:
    """No formula explains the errors, though their pattern may, or one may be far nearer."""
    is_mean, pattern = sample.time_method == "mean", patterns.cause_of(fit, sample, water)
    text = pattern or patterns.unknown(fit, sample)
    best = next(iter(ranking.nearest(others, sample)), fit)
    if best.distance(is_mean) < fit.distance(is_mean) / 3 and best.remainder < fit.remainder:
        is_plain = not best.hypothesis.fitted and best.remainder < ranking.MOST_LEFT
        if is_plain or patterns.cause_of(best, sample, water):
            return _explained(best, fit.hypothesis, sample, water, is_only_nearer=True)
        text += f". The nearest is {as_candidate(best, sample)}, within {best.max_error:.2g} kg/m3"
    return Cause(text, is_known=bool(pattern))


def with_mistakes(
    tried: Sequence[Fit], exact: Sequence[Fit], sample: Water, recorded: Sequence[EOS]
) -> list[Fit]:
    """The fits of any equation that a mistake explains, unless one explains as much without."""
    if exact and not exact[0].hypothesis.fitted:
        return []
    hypotheses = trials.plain_hypotheses(sample, recorded)
    found = mistakes.fits_of(hypotheses, sample, usual_offsets(sample))
    if exact:  # a known mistake is likelier than a fitted number
        found = [fit for fit in found if fit.matches and not fit.hypothesis.fitted]
    # The error to explain is that of the nearest which takes the file at its word.
    plain = (f for f in tried if not f.hypothesis.fitted and f.hypothesis.p_ref == sample.p_ref)
    error = min((fit.remainder for fit in plain), default=np.inf)
    best = ranking.explaining([*found, *([] if exact else tried)], error, sample, None)
    return [fit for fit in best if fit.hypothesis.mistake and best[0].hypothesis.mistake]


def of_nearest(fit: Fit, sample: Water, water: Water) -> str:
    """Where no equation was stated."""
    if fit.hypothesis.mistake:
        return mistakes.cause_of(fit, sample) + _what_is_left(fit, sample, water)
    return patterns.cause_of(fit, sample, water) or patterns.unknown(fit, sample)


def is_near(fits: Sequence[Fit]) -> bool:
    return any(patterns.is_barely_beyond(fit) and not fit.hypothesis.fitted for fit in fits[:1])


def _explained(
    fit: Fit, stated: Hypothesis, sample: Water, water: Water, is_only_nearer: bool = False
) -> Cause:
    found, mistake = fit.hypothesis, fit.hypothesis.mistake
    faults = found.against_labels(sample)
    is_alike = (found.eos, found.level, found.p_ref) == (stated.eos, stated.level, stated.p_ref)
    how = "that of" if fit.matches else "far nearer to" if is_only_nearer else "nearly that of"
    text = f"the stored density is {how} {as_candidate(fit, sample)}"
    if mistake:
        is_same = is_alike and found.offset == stated.offset
        text = ("" if is_same else f"{text}, but ") + mistakes.cause_of(fit, sample)
    elif is_alike and found.offset != stated.offset:
        about = f"{found.offset:.12g}" if fit.matches else f"about {found.offset:.7g}"
        text = f"the offset is {about} kg/m3, not {stated.offset:.12g}"
    elif fit.matches and found.eos.name == stated.eos.name and not found.eos.model:
        text += _limits_lacking(stated.eos, sample)
    text = "; ".join([*_unconverted(found, stated, sample, faults), text])
    is_plain = not found.fitted and not is_only_nearer
    return Cause(
        "; ".join([text, *faults]) + _what_is_left(fit, sample, water),
        labels_hold=not faults,
        is_known=fit.matches or is_plain or bool(patterns.cause_of(fit, sample, water)),
        is_plain=is_plain,
    )


def _limits_lacking(eos: EOS, sample: Water) -> str:
    tracers = {"salinity": (sample.s, eos.s_limits), "temperature": (sample.t, eos.t_limits)}
    passed = [
        f"{name} ({limits[0]:g} to {limits[1]:g})"
        for name, (field, limits) in tracers.items()
        if trials.exceeds(field.values, limits)
    ]
    return f", without the limits that {eos.model} puts on {' and '.join(passed)}" * bool(passed)


def _unconverted(
    found: Hypothesis, stated: Hypothesis, sample: Water, said: list[str]
) -> list[str]:
    """A conversion that was due, if only by a guess, which the labels' faults leave out."""
    water = sample.using(found.pair)
    kinds = zip((water.s, water.t), found.kinds(sample), stated.reading, strict=False)
    return [
        f"{field.name!r} went in as {kind}, not {other} (see --{field.flag}-kind)"
        for field, kind, other in kinds
        if other
        and kind not in (other, field.kind)
        and not any(x.startswith(repr(field.name)) for x in said)
    ]


def _what_is_left(fit: Fit, sample: Water, water: Water) -> str:
    if fit.matches:
        return ""
    size = np.abs(fit.error)
    text = f". What is left is {np.nanmedian(size):.2g} kg/m3 at the median, "
    text += f"and {np.nanmax(size):.2g} at most"
    assert sample.density
    is_water = np.all(np.abs(sample.density.values + fit.hypothesis.offset - 1050) < 100)
    pattern = is_water and not np.isnan(size).any() and patterns.cause_of(fit, sample, water)
    return f"{text}: {pattern}" if pattern else text
