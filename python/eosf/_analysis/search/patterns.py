"""Tests the causes that no formula reproduces, by the pattern that each leaves in the errors."""

from typing import Any

import numpy as np

from eosf._analysis.feeding import pointwise
from eosf._analysis.pressures import PA_PER_DBAR
from eosf._analysis.sampling import neighbours_of
from eosf._analysis.search import time_levels
from eosf._analysis.search.fitting import quadratic
from eosf._analysis.search.hypotheses import Fit, Hypothesis
from eosf._files.finding.fields import units_flag
from eosf._files.finding.water import Water

_MEANS = (
    "the fields are time means, and a mean of density is not the density of the means; "
    "use snapshots"
)
_REMAPPED = (
    "the fields were remapped to other levels, each by itself, so they no longer fit together; "
    "use the model's own levels"
)
_BINNED = (
    "the fields seem to be averages over bins, or time means, each made by itself, and a mean of "
    "density is not the density of the means"
)
_ROUNDED = "the differences are hardly more than rounding explains; see --atol"
_SCATTERED = (
    "the equation is right on average, and the differences follow nothing in the water: the "
    "fields seem to have been filtered, aligned or averaged each by itself; see --atol"
)
_SINGLE = (
    "the differences look like the round-off of computing density in single precision; see --atol"
)
FEW_POINTS = "nearly all points agree: the others were changed, clamped, or are land with no mask"


def cause_of(fit: Fit, sample: Water, water: Water) -> str:
    """Or "". `sample` was drawn from `water`, in which its neighbours are found."""
    if (is_missing := np.isnan(fit.error)).any():
        is_fresh = np.all(sample.using(fit.hypothesis.pair).s.values[is_missing] < 0)
        floored = (
            "the equation has no value at negative salinity, which a model floors; see --model"
        )
        return floored if is_fresh else ""
    if time_levels.explain(fit, sample):
        return time_levels.reason(sample)
    for test in (_clamped, _shifted, _lagged, _single_precision, _rounded, _averaged, _scattered):
        if cause := test(fit, sample, water):
            return cause
    return ""


def refuse_if_scaled(hypothesis: Hypothesis, sample: Water) -> None:
    """Several models store a density anomaly over their reference density."""
    assert sample.density
    name, stored = sample.density.name, sample.density.values
    computed = hypothesis.error(sample) + stored
    known = np.isfinite(computed)
    x, y = (each[known] - np.median(each[known]) for each in (stored, computed))
    if known.sum() < 8 or np.abs(stored[known]).max() > 0.2 or not (x.any() and y.any()):
        return
    scale, share = _share(x, y)
    if share > 0.5 and 300 < scale < 3000:
        reference = f"{scale:.5g}" if share > 1 - 1e-8 else "RHO0"
        raise ValueError(
            f"{name!r} seems to be a density anomaly divided by a reference density; give that, "
            f"as in {units_flag(sample.density, f'{reference} kg m-3')} (units=)"
        )


def unknown(fit: Fit, sample: Water) -> str:
    if share := np.isnan(fit.error).mean():
        return f"the cause is unknown. The equation has no value at {share:.0%} of the points"
    return f"the cause is unknown. {_describe(fit, sample)}"


def is_barely_beyond(fit: Fit) -> bool:
    return bool(np.mean(np.abs(fit.error) <= 3 * fit.tolerance) > 0.98)


def _rounded(fit: Fit, sample: Water, water: Water) -> str:
    return _ROUNDED if sample.is_measured and is_barely_beyond(fit) else ""


def _scattered(fit: Fit, sample: Water, water: Water) -> str:
    is_slight = fit.remainder < 0.01 and fit.error.size > 30
    return _SCATTERED if sample.is_measured and is_slight and is_noise(fit, sample) else ""


def is_noise(fit: Fit, sample: Water) -> bool:
    """Another equation would leave a smooth error, and an offset a steady one."""
    error = fit.error
    return (
        abs(error.mean()) < error.std()
        and _explained(error, _variables(fit, sample).values()) < 0.3
    )


def _clamped(fit: Fit, sample: Water, water: Water) -> str:
    off = np.abs(fit.error) > fit.tolerance
    if off.mean() > 0.5 or sample.time_method == "mean":
        return ""
    outside = ~pointwise(fit.hypothesis.eos).in_range(*fit.hypothesis.inputs(sample))
    if off.sum() > 1 and outside[off].all() and off[outside].mean() > 0.9 and not outside.all():
        return "only water outside the equation's range differs: the model may clamp its input"
    is_abrupt = off.any() and np.median(np.abs(fit.error / fit.tolerance)[off]) > 3
    return FEW_POINTS if off.mean() < 0.02 and is_abrupt else ""


def _shifted(fit: Fit, sample: Water, water: Water) -> str:
    assert sample.density
    for step in (-1, 1) if water.vertical_dim and water.is_measured else ():
        other = neighbours_of(water, water.vertical_dim, step)
        assert other.density
        error = fit.hypothesis.error(other) + other.density.values - sample.density.values
        known = np.abs(error[np.isfinite(error)])
        if known.size > 8 and np.percentile(known, 90) < min(fit.remainder / 30, 0.01):
            return (
                f"each density is that of the water one row or level {'on' if step > 0 else 'back'}"
            )
    return ""


def _share(x: Any, y: Any) -> tuple[float, float]:
    """y is about this multiple of x, which explains this share of its square."""
    return float(x @ y / (x @ x)), float((x @ y) ** 2 / (x @ x) / (y @ y))


def _lagged(fit: Fit, sample: Water, water: Water) -> str:
    hypothesis = fit.hypothesis
    if water.time_dim is None or hypothesis.p_ref is not None:
        return ""
    s, t, p = hypothesis.inputs(sample)
    earlier = hypothesis.level.pressure(neighbours_of(water, water.time_dim, -1))
    eos = pointwise(hypothesis.eos)
    change = eos.rho(s, t, p) - eos.rho(s, t, earlier)
    known = np.isfinite(change)
    multiple, share = _share(change[known], fit.error[known]) if known.sum() > 8 else (0, 0)
    if not (share > 0.8 and 0 < multiple < 1.5):
        return ""
    first = np.abs(fit.error[~known])
    agrees = first.size and np.all(first <= fit.tolerance[~known])
    return (
        f"the density was computed with a lagged pressure, that of an earlier step "
        f"({multiple:.2f} of a record back)"
        + (f"; the first record agrees, within {first.max():.2g} kg/m3" if agrees else "")
    )


def _averaged(fit: Fit, sample: Water, water: Water) -> str:
    """Density is curved, so mixed water is denser than the mean of its parts."""
    error, size = fit.error, np.abs(fit.error)
    if np.any(np.percentile(size, [50, 95, 99]) > [0.3, 1, 3]):  # no ocean's variance gives that
        return ""
    s, t, p = fit.hypothesis.inputs(sample)
    curvature = pointwise(fit.hypothesis.eos).rho_second_derivatives(s, t, p)[2]
    smoothness = _explained(error, [s, t, p + 0 * s])  # another equation would leave it near 1
    is_rough = smoothness < 0.9
    variance = -2 * error / curvature  # of temperature, K2, if that alone varied
    is_steady = bool(np.std(variance) < 0.1 * np.mean(variance))
    is_one_sided = np.percentile(error + fit.tolerance, 2) > -0.12 * np.percentile(size, 98)
    if sample.time_method == "mean":
        return _MEANS if is_rough or (is_one_sided and (is_steady or smoothness < 0.99)) else ""
    if is_barely_beyond(fit):  # rounding hides either side
        return ""
    multiple, share, correlation = _like_vertical_mixing(fit, sample, water)
    if (share > 0.8 and correlation > 0.7 and 0.02 < multiple < 5) or (
        sample.is_remapped and is_rough
    ):
        return _REMAPPED
    could_be_means = sample.time_method != "point" and not correlation > 0.5 and np.any(curvature)
    if not (could_be_means and is_one_sided and (is_rough or is_steady)):
        return ""
    return _BINNED if sample.is_measured else _MEANS


def _like_vertical_mixing(fit: Fit, sample: Water, water: Water) -> tuple[float, float, float]:
    """Compare the errors with those of mixing the water above and below each point."""
    if water.vertical_dim is None or water.is_table:
        return 0, 0, 0
    eos, hypothesis = pointwise(fit.hypothesis.eos), fit.hypothesis
    above, below = (
        np.broadcast_arrays(*hypothesis.inputs(neighbours_of(water, water.vertical_dim, step)))
        for step in (-1, 1)
    )
    mixed = eos.rho(*np.add(above, below) / 2) - (eos.rho(*above) + eos.rho(*below)) / 2
    known = np.isfinite(mixed)
    if known.sum() < 8:
        return 0, 0, 0
    x, y = mixed[known], fit.error[known]
    return (*_share(x, y), float(np.corrcoef(x, y)[0, 1]))


def _single_precision(fit: Fit, sample: Water, water: Water) -> str:
    """Whole densities in float32 are multiples of 2**-14, and arithmetic adds a few of those."""
    assert sample.density
    whole = sample.density.values + fit.hypothesis.offset
    is_on_lattice = np.mean(np.abs(whole - whole.astype(np.float32)) < 4e-6) > 0.95
    # A model that computes an anomaly loses a few of that one's last bits.
    is_single = not sample.is_measured and sample.density.precision.relative > 1e-8
    last_bit = 2.0**-23 * np.abs(sample.density.values).max()
    is_slight = (
        fit.max_error < 6e-4 if is_on_lattice else is_single and fit.max_error < 8 * last_bit
    )
    # Round-off goes both ways, and averaging only one.
    is_of_means = sample.time_method == "mean" and fit.error.max() > -5 * fit.error.min()
    return _SINGLE if is_slight and not is_of_means and is_noise(fit, sample) else ""


def _variables(fit: Fit, sample: Water) -> dict[str, Any]:
    water = sample.using(fit.hypothesis.pair)
    depth = fit.hypothesis.level.pressure(sample)
    return {"depth": depth, "temperature": water.t.values, "salinity": water.s.values}


def _explained(error: Any, inputs: Any) -> float:
    """The share of the error's variance that a quadratic in the inputs explains."""
    design = quadratic([x + 0 * error for x in inputs])
    if not np.isfinite(design).all() or not error.var():
        return 0.0
    rest = error - design @ np.linalg.lstsq(design, error, rcond=None)[0]
    return float(1 - rest.var() / error.var())


def as_pressure(fit: Fit, sample: Water) -> Any:
    """The change of pressure, in dbar, that would remove each error."""
    slope = pointwise(fit.hypothesis.eos).rho_first_derivatives(*fit.hypothesis.inputs(sample))[2]
    return -fit.error / (slope * PA_PER_DBAR)


def _describe(fit: Fit, sample: Water) -> str:
    error = fit.error
    low, middle, high = np.percentile(error, [1, 50, 99])
    text = f"Computed less stored is {middle:.3g} kg/m3 at the median, "
    text += f"and runs from {low:.3g} at the 1st percentile to {high:.3g} at the 99th"
    if high - low < 0.05 * abs(middle):
        return f"{text}: nearly a constant (see --offset)"
    variables = _variables(fit, sample)
    share, name = max((_explained(error, [x]), name) for name, x in variables.items())
    if share > 0.5:
        return f"{text}; {name} accounts for {share:.0%} of its variance"
    if _explained(error, variables.values()) > 0.8:
        return f"{text}; it is a smooth function of the water"
    return f"{text}; it follows neither depth, temperature nor salinity"
