"""Fits the numbers that files do not store: an offset, a rule's, or a linear equation's."""

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from eosf._analysis.feeding import Reading
from eosf._analysis.pressures import PA_PER_DBAR, Level
from eosf._analysis.search.hypotheses import ROUND_OFF, Fit, Hypothesis
from eosf._catalogue import get
from eosf._files.finding.water import Water
from eosf._models import from_model
from eosf._vertical import AtLatitude, Boussinesq


def usual_offsets(water: Water) -> list[float]:
    known = (water.constants.get("rho0"), water.density_lacks)
    return list(dict.fromkeys([0.0, 1000.0, *(x for x in known if isinstance(x, float))]))


def fit_offsets(
    hypothesis: Hypothesis, water: Water, offsets: Sequence[float], free: bool
) -> list[Fit]:
    """The fit with the nearest of the usual offsets, and if `free` with the best of all."""
    bare = hypothesis._replace(offset=0.0)
    error, tolerance = bare.error(water), bare.tolerance(water)
    finite = np.isfinite(error + tolerance)
    if not finite.any():
        return []
    middle = float(np.median(error[finite]))
    nearest = min(offsets, key=lambda offset: abs(offset - middle))
    fits = [Fit(bare._replace(offset=nearest), error - nearest, tolerance)]
    if free and not fits[0].matches:
        low, high = np.max((error - tolerance)[finite]), np.min((error + tolerance)[finite])
        offset = roundest(low, high) if low <= high else middle
        fitted = bare._replace(offset=offset, fitted=(*bare.fitted, "offset"))
        fits.append(Fit(fitted, error - offset, tolerance))
    return fits


def roundest(low: float, high: float) -> float:
    middle = float(low + high) / 2
    return next((r for n in range(13) if low <= (r := round(middle, n)) <= high), middle)


def fit_rule(hypothesis: Hypothesis, water: Water) -> Hypothesis | None:
    """Fit the number in the rule, a density or a latitude, whatever the offset."""
    rule = hypothesis.level.rule
    make: Callable[[float], Any]
    if isinstance(rule, Boussinesq):
        value, step, limits = rule.rho0, 0.01, (900.0, 1100.0)
        make = functools.partial(Boussinesq, g=rule.g)
    else:  # gravity is nearly linear in the sine squared
        value, step, limits = 0.5, 1e-3, (0.0, 1.0)

        def make(sine2: float) -> AtLatitude:
            return AtLatitude(math.degrees(math.asin(math.sqrt(sine2))))

    def at(number: float) -> Hypothesis:
        return hypothesis._replace(level=hypothesis.level._replace(rule=make(number)))

    error = at(value).error(water)
    for _ in range(4):
        nudge = step if value + step <= limits[1] else -step
        slope = (at(value + nudge).error(water) - error) / nudge
        slope -= slope.mean()
        if not np.isfinite(slope).all() or np.abs(slope).max() * step < ROUND_OFF / 10:
            return None
        change = float(slope @ (error - error.mean()) / (slope @ slope))
        value = min(max(value - change, limits[0]), limits[1])
        error = at(value).error(water)
        if value in limits or np.ptp(error) > 0.5:  # hopeless, so more steps would be wasted
            break
    return at(value)._replace(fitted=("vertical",))


def _slopes(columns: list[Any], stored: Any, groups: Any) -> Any:
    """Least squares, with a constant of its own for each group."""
    table = np.column_stack([*columns, stored])
    means = np.array([np.bincount(groups, column) for column in table.T]).T
    table = table - (means / np.maximum(1, np.bincount(groups))[:, None])[groups]
    spread = np.where(np.ptp(table[:, :-1], axis=0) > 1e-9, table[:, :-1].std(axis=0), np.inf)
    return np.linalg.lstsq(table[:, :-1] / spread, table[:, -1], rcond=1e-12)[0] / spread


def quadratic(inputs: Any) -> Any:
    """The terms of one, as the columns of a matrix."""
    scaled = [(x - x.mean()) / (x.std() or 1) for x in inputs]
    scaled.insert(0, np.ones_like(scaled[0]))
    return np.column_stack([x * y for n, x in enumerate(scaled) for y in scaled[n:]])


def least_absolute(design: Any, values: Any, floor: Any) -> Any:
    """The coefficients of a fit that outliers cannot sway. Errors below `floor` count alike."""
    weights = np.ones_like(values)
    for _ in range(15):
        found = np.linalg.lstsq(design * weights[:, None], values * weights, rcond=1e-13)[0]
        weights = (np.abs(values - design @ found) + floor) ** -0.5
    return found


def fit_linear(level: Level, water: Water, compressible: bool) -> Hypothesis | None:
    """The linear equation nearest to the stored density. Its constant hides any offset."""
    assert water.density
    stored = water.density.values
    columns = [water.t.values - 10, water.s.values - 35]
    columns += [level.pressure(water) * PA_PER_DBAR] if compressible else []
    if not np.isfinite(columns).all():
        return None
    slopes = _slopes(columns, stored, np.zeros(stored.size, int))
    offset = 1000.0 if abs(stored.mean()) < 500 else 0.0
    rho0 = stored.mean() + offset - np.mean(columns, axis=1) @ slopes
    if not rho0 > 0:
        return None
    parameters = {"rho0": rho0, "alpha": -slopes[0] / rho0, "beta": slopes[1] / rho0}
    parameters |= {"kappa": slopes[2] / rho0} if compressible else {}
    eos = get("linear", vertical="depth_as_pressure", **parameters)
    return Hypothesis(eos, Reading(), level, None if compressible else 0.0, offset, (*parameters,))


def fit_simplified(level: Level, water: Water, p_ref: float | None) -> Hypothesis | None:
    """NEMO's simplified equation, a quadratic. Any other reference water moves t0 and rho0."""
    assert water.density
    t, s, depth = water.t.values - 10, water.s.values - 35, level.pressure(water)
    columns = [t, s, t * t, s * s, t * s] + [depth * t, depth * s, depth] * (p_ref is None)
    if not np.isfinite(columns).all():
        return None
    stored, design = water.density.values, np.column_stack([1 + 0 * t, *columns])
    scales = np.abs(design).max(axis=0).clip(1e-9)
    floor = ROUND_OFF + water.density.precision.of(stored)
    constant, *slopes = least_absolute(design / scales, stored - stored[0], floor) / scales
    by_t, by_s, by_tt, by_ss, by_ts, by_pt, by_ps, by_p = [*slopes, 0, 0, 0][:8]
    shift = -by_p / by_pt if abs(by_pt) > 1e-9 else 0.0
    offset = 0.0 if isinstance(water.density_lacks, str) else water.density_lacks or 0.0
    rho0 = stored[0] + offset + constant + (by_t + by_tt * shift) * shift
    a0, b0 = -by_t - 2 * by_tt * shift, by_s + by_ts * shift
    if not (a0 and b0 and rho0 > 0):
        return None
    found: dict[str, Any] = {
        "a0": a0,
        "b0": b0,
        "lambda1": -2 * by_tt / a0,
        "lambda2": -2 * by_ss / b0,
    }
    found |= {"nu": -by_ts, "rho0": rho0}
    found |= {"mu1": -by_pt / a0, "mu2": -by_ps / b0, "t0": 10 + shift} if p_ref is None else {}
    return Hypothesis(get("nemo_seos", **found), Reading(), level, p_ref, offset, (*found,))


def fit_linear_by_level(level: Level, water: Water) -> Hypothesis | None:
    """MITgcm's linear equation, whose constant differs by level. It is all put down to tRef."""
    assert water.density and water.index
    s, t, stored = water.s.values - 35, water.t.values, water.density.values
    index = water.index.values.astype(int)
    by_t, by_s = _slopes([t, s], stored, index)
    if not by_t < 0 or stored.size < 8 * np.unique(index).size:
        return None
    t_ref = np.bincount(index, t + (by_s * s - stored) / by_t) / np.maximum(1, np.bincount(index))
    rho = water.constants.get("rho0", 999.8)
    slopes = {"tAlpha": -by_t / rho, "sBeta": by_s / rho}
    eos = from_model("MITgcm", "LINEAR", rhoNil=rho, tRef=t_ref, sRef=35, **slopes)
    return Hypothesis(eos, Reading(), level, 0.0, rho, ("alpha", "beta", "tRef", "offset"))
