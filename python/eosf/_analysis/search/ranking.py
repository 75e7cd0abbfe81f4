"""Orders fits: by how little they assume, among those that are about as near."""

from collections.abc import Sequence

import numpy as np

from eosf._analysis.search.hypotheses import ROUND_OFF, Fit, Hypothesis
from eosf._analysis.search.trials import usual_equations
from eosf._files.finding.water import Water

_FAR = 3  # times the error of another fit
# The most that a cause may leave, beyond rounding; a tenth of it, if a number was fitted.
MOST_LEFT = 0.05  # kg/m3


def agreeing(fits: Sequence[Fit], sample: Water) -> list[Fit]:
    """For each equation, the distinct fits with the fewest fitted numbers; the likeliest first."""
    fits = [fit for fit in fits if fit.matches]
    has_real = any(not is_idealised(fit.hypothesis) for fit in fits)
    fewest = min((len(fit.hypothesis.fitted) for fit in fits), default=0)
    by_pressure = {fit.hypothesis.eos.name for fit in fits if _is_measured(fit.hypothesis)}
    for is_needless in (
        lambda h: len(h.fitted) > fewest + (not any(h.reading) and not h.against_labels(sample)),
        lambda h: h.eos.name in by_pressure and h.p_ref is None and not _is_measured(h),
        lambda h: "tRef" in h.fitted,
        lambda h: "a0" in h.fitted,
        lambda h: "alpha" in h.fitted,
        lambda h: h.fitted and is_idealised(h) and has_real,
    ):
        fits = [fit for fit in fits if not is_needless(fit.hypothesis)] or fits
    usual = usual_equations(sample)

    def assumed(fit: Fit) -> tuple[int, ...]:
        h = fit.hypothesis
        # A model's form goes before the catalogue's only if it differs at depth.
        is_own = h.eos.model.startswith(f"{sample.model}:") and not h.eos.is_in_situ
        is_usual = not usual or h.eos.name in usual
        return len(h.fitted), len(h.against_labels(sample)), not is_usual, not is_own

    kept: list[Fit] = []
    for fit in sorted(fits, key=assumed):
        alike = [other for other in kept if other.hypothesis.eos.name == fit.hypothesis.eos.name]
        is_simplest = not alike or len(alike[0].hypothesis.fitted) == len(fit.hypothesis.fitted)
        if is_simplest and not any(np.abs(fit.error - o.error).max() <= ROUND_OFF for o in alike):
            kept.append(fit)
    return kept


def nearest(fits: Sequence[Fit], sample: Water) -> list[Fit]:
    """What a fit assumes counts against it, but never so that one far worse comes first."""
    one_sided = sample.time_method == "mean" or (
        bool(fits) and _is_one_sided(min(fits, key=lambda fit: fit.distance(one_sided=True)))
    )
    usual = usual_equations(sample)
    remainders = np.array([fit.remainder for fit in fits])
    is_far = remainders > _FAR * remainders.min(initial=np.inf)
    scores = [
        remainder if far else fit.distance(one_sided) * _strain(fit.hypothesis, sample, usual)
        for fit, remainder, far in zip(fits, remainders, is_far, strict=True)
    ]
    return [fits[n] for n in np.lexsort((scores, is_far))]


def explaining(
    fits: Sequence[Fit], error: float, sample: Water, stated: Hypothesis | None
) -> list[Fit]:
    """Those that leave next to nothing of the `error`; first the one that departs least."""
    sizes = [fit.remainder for fit in fits]
    valid = [
        (fit, size)
        for fit, size in zip(fits, sizes, strict=True)
        if fit.matches or _leaves_little(fit, size, error)
    ]
    # A fitted number always takes up some of the remainder.
    prices = (size * (5 if fit.hypothesis.fitted and not fit.matches else 1) for fit, size in valid)
    least, usual = min(prices, default=0), usual_equations(sample)
    close = [(fit, size) for fit, size in valid if size <= 2 * least]
    close.sort(
        key=lambda pair: (
            _departures(pair[0], sample, stated, usual),
            0 if pair[0].matches else pair[1],
        )
    )
    return [fit for fit, _ in close]


def _leaves_little(fit: Fit, remainder: float, error: float) -> bool:
    """A line through a narrow range of water comes near any equation, so it must agree."""
    fitted = fit.hypothesis.fitted
    rounding = float(np.nanpercentile(fit.tolerance, 90))
    limit = (MOST_LEFT / 10 if fitted else MOST_LEFT) + 3 * rounding
    return remainder <= min(error / 10, limit) and "alpha" not in fitted


def _departures(fit: Fit, sample: Water, stated: Hypothesis | None, usual: list[str]) -> float:
    """Where they fit alike, another equation is likelier than a mistake, and that than a number."""
    h = fit.hypothesis
    count = bool(h.mistake) + 1.5 * len(h.fitted) + 0.7 * len(h.against_labels(sample))
    count += 0.05 * bool(h.mistake and h.mistake.is_throughout) + 0.3 * (not fit.matches)
    count += 1.1 * (h.p_ref != (stated or sample).p_ref) + 0.1 * (h.eos.name not in usual)
    if stated:
        count += 0.8 * (h.eos.name != stated.eos.name) + 0.02 * (h.level != stated.level)
    return float(count)


def is_idealised(hypothesis: Hypothesis) -> bool:
    return bool(hypothesis.eos.parameters) and hypothesis.eos.name != "roms"


def _is_measured(hypothesis: Hypothesis) -> bool:
    return (
        hypothesis.level.rule == "pressure" and hypothesis.p_ref is None and not hypothesis.fitted
    )


def _strain(hypothesis: Hypothesis, sample: Water, usual: list[str]) -> float:
    """Among near misses, some hypotheses are less likely than their errors say."""
    water = sample.using(hypothesis.pair)
    count = sum("converted" in note for note in hypothesis.conversions())
    count += len(hypothesis.against_labels(sample)) + (hypothesis.eos.name not in usual)
    count += sum(
        kind != f.kind and not (f.is_guess and sample.making)
        for kind, f in zip(hypothesis.kinds(water), (water.s, water.t), strict=True)
    )
    return float(1.5**count * (10 if hypothesis.fitted and is_idealised(hypothesis) else 1))


def _is_one_sided(fit: Fit) -> bool:
    low, middle, high = np.nanpercentile(fit.error, [1, 50, 99])
    return bool(middle > np.nanmedian(fit.tolerance) and abs(low) < high / 20)
