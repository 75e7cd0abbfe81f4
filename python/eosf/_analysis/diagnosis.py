"""Finds why a stored density disagrees with the equation that it should have."""

from collections.abc import Sequence

import numpy as np

from eosf._analysis import residuals, slips
from eosf._analysis.fitting import fit_offsets
from eosf._analysis.hypotheses import Fit, Hypothesis
from eosf._analysis.identification import as_candidate, best_fits
from eosf._analysis.pressures import advice_on_level
from eosf._analysis.scanning import Scan
from eosf._analysis.search import with_reference_density
from eosf._files.finding.water import Water


def cause_of_few(fit: Fit, found: Scan, atol: float | None) -> str:
    """Where the sample agrees, though the whole file does not."""
    if np.isnan(found.error):
        return "there is water where the stored or the computed density is missing"
    if atol is not None and found.max_error <= np.max(fit.tolerance):
        return "--atol is finer than the precision that the file was stored in"
    return residuals.FEW_POINTS


def missing_pressure(fit: Fit, sample: Water) -> str:
    """Advice, if the errors are no more than the lack of the model's own pressure would give."""
    if fit.hypothesis.p_ref is not None or not (
        advice := advice_on_level(sample, fit.hypothesis.eos)
    ):
        return ""
    # A moving surface is worth a few dbar, and water's true weight a percent or two.
    bound = 5 + 0.02 * np.abs(fit.hypothesis.level.pressure(sample))
    is_enough = np.mean(np.abs(residuals.as_pressure(fit, sample)) <= bound) > 0.98
    return advice if is_enough else ""


def cause_of(
    fit: Fit, options: Sequence[Hypothesis], offsets: Sequence[float], sample: Water, water: Water
) -> str:
    """Exact accounts come first, and of those the ones that keep the equation."""
    own = (each for h in options for each in fit_offsets(h, sample, offsets, free=False))
    if agreeing := next((each for each in own if each.matches), None):  # only under --strict
        faults = agreeing.hypothesis.against_labels(sample)
        return (
            "; ".join(faults) or f"the stored density is that of {as_candidate(agreeing, sample)}"
        )
    if slipped := slips.explanations([fit.hypothesis, *options], sample, offsets):
        return _cause(slipped[0])
    offset = fit.hypothesis.offset
    shifted = (each for h in options for each in fit_offsets(h, sample, [offset], free=True))
    if sample.s.values.size > 3 and (agreeing := next((f for f in shifted if f.matches), None)):
        return f"the offset is {agreeing.hypothesis.offset:.12g} kg/m3, not {offset:.12g}"

    verdict, fits = best_fits(with_reference_density(sample))
    if verdict != "none":
        return f"the stored density is that of {as_candidate(fits[0], sample)}"
    if fits and fits[0].hypothesis.slip:
        return (
            f"the stored density is that of {as_candidate(fits[0], sample)}, but {_cause(fits[0])}"
        )
    is_mean = sample.time_method == "mean"
    if fits and fits[0].distance(is_mean) < fit.distance(is_mean) / 5:
        rest, nearest = residuals.cause_of(fits[0], sample, water), as_candidate(fits[0], sample)
        if not rest.startswith(residuals.UNKNOWN):
            return f"{rest}. The stored density is also far nearer to {nearest}"
    return residuals.cause_of(fit, sample, water)


def _cause(fit: Fit) -> str:
    assert fit.hypothesis.slip
    return fit.hypothesis.slip.cause
