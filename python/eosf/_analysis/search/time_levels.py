"""Tells the errors of a density that is of another time level from those of a wrong equation.

In one step deep water hardly changes, and a little of the rest changes much, by any amount.
A wrong equation is as wrong in still water, and its error is a smooth function of the water.
"""

from typing import Any

import numpy as np

from eosf._analysis.search.fitting import least_absolute, quadratic
from eosf._analysis.search.hypotheses import Fit, Hypothesis
from eosf._analysis.search.scanning import Scan
from eosf._files.finding.water import Water

_DEEP = 300  # dbar
# The most that a step changes density, in kg/m3:
_STILL = 5e-4  # in the stillest quarter of water that is partly deep
_RESTLESS = 0.03  # in half of shallow water, or throughout a mixed layer
_SURFACE = 1.0  # anywhere
_DRIFT = 1e-6  # throughout, as smoothly as an equation would


def explain(fit: Fit, sample: Water) -> bool:
    """Could the errors be those of another time level, in a file that may have that?"""
    size, tolerance = np.abs(fit.error), fit.tolerance
    if not (sample.making and sample.making.lag and np.isfinite(size).all()):
        return False
    excess = np.maximum(size - tolerance, 0)
    still, middle, most, nearly_all = np.percentile(excess, [25, 50, 99, 99.9])
    if nearly_all > _SURFACE or _is_exact_or_far(size, tolerance):
        return False
    if not has_deep_water(fit.hypothesis, sample):  # and the weather's effect is smooth too
        return bool(middle < _RESTLESS and _smoothness(fit, sample) < 300)
    return bool(still < _STILL and most >= 20 * still and _smoothness(fit, sample) < 2)


def has_deep_water(hypothesis: Hypothesis, sample: Water) -> bool:
    return bool(np.mean(hypothesis.level.pressure(sample) > _DEEP) > 0.2)


def reason(sample: Water) -> str:
    assert sample.making
    means = "the fields are time means, which never agree exactly; besides, "
    return means * (sample.time_method == "mean") + sample.making.lag


def allow_worst(hypothesis: Hypothesis, found: Scan, water: Water) -> bool:
    """Below the surface, a step can only bring a cell nearer to the water around it."""
    assert water.density
    place = dict(zip(water.t.values.dims, found.place, strict=False))
    is_top = water.vertical_dim is None or place[water.vertical_dim] == 0
    if is_top or water.time_method == "mean":
        return abs(found.error) <= _SURFACE
    window = {
        dim: slice(n, n + 1) if dim == water.time_dim else slice(max(n - 1, 0), n + 2)
        for dim, n in place.items()
    }
    near = water.map(lambda values: values.isel(window, missing_dims="ignore").compute())
    assert near.density
    computed = hypothesis.error(near) + near.density.values
    return bool(abs(found.error) <= 2 * (computed.max() - computed.min()) + _RESTLESS)


def _is_exact_or_far(size: Any, tolerance: Any) -> bool:
    beyond = (size / tolerance)[size > tolerance]
    if beyond.size >= 0.8 * size.size or not beyond.size:
        return not beyond.size
    least, most = np.percentile(beyond, [10, 99])
    return bool(least > 30 and most < 100 * least)


def _smoothness(fit: Fit, sample: Water) -> float:
    """By how many times a quadratic in the water makes the typical error less."""
    s, t, p = fit.hypothesis.inputs(sample)
    design = quadratic([s, t, *([p] if np.ndim(p) else [])])
    rest = fit.error - design @ least_absolute(design, fit.error, fit.tolerance)
    before, after = (np.log(np.abs(x) + fit.tolerance + _DRIFT).mean() for x in (fit.error, rest))
    return float(np.exp(before - after))
