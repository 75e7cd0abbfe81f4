"""One account of how a stored density was made, and how well it fits."""

import dataclasses
import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from eosf._analysis.feeding import Level, Reading, effective, feed
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._families import Unesco
from eosf._files.fields import SINGLE, Precision
from eosf._files.water import Water
from eosf._vertical import AtLatitude, Boussinesq

ROUND_OFF = 2e-11  # kg/m3: what the order of operations changes in double precision
TEXT_ROUND_OFF = 1e-8  # kg/m3: a table does not say what arithmetic made it
_SLACK = 1.5  # least squares misses the true values by a little of the rounding
_PA_PER_DBAR = 1e4


class Hypothesis(NamedTuple):
    """stored = eos.rho(reading of s and t, pressure by level, or else p_ref) - offset"""

    eos: EOS
    reading: Reading
    level: Level
    p_ref: float | None = None
    offset: float = 0.0
    fitted: tuple[str, ...] = ()

    def inputs(self, water: Water) -> tuple[Any, Any, Any]:
        p = self.level.pressure(water)
        s, t = feed(self.eos, water, self.reading, p)
        if self.p_ref is None:
            return s, t, p
        if isinstance(self.eos, Unesco) and self.reading.temperature:
            t = self.eos.pt_from_t(s, t, p, self.p_ref)
        return s, t, self.p_ref

    def error(self, water: Water) -> Any:
        """Computed less stored density."""
        assert water.density
        return self.eos.rho(*self.inputs(water)) - self.offset - water.density.values

    def tolerance(self, water: Water) -> Any:
        """What rounding the density and its inputs for storage can account for."""
        assert water.density
        slopes = self.eos.rho_first_derivatives(*self.inputs(water))
        own = water.density.precision.of(water.density.values)
        total = own + (TEXT_ROUND_OFF if water.is_table else ROUND_OFF)
        inputs = [(water.s, 1.01), (water.t, 1.06)]  # with room for the conversions
        inputs += [(self.level.field, 1.04 * _PA_PER_DBAR)] if self.p_ref is None else []
        for slope, (field, factor) in zip(slopes, inputs, strict=False):
            if any(field.precision):
                total = total + abs(slope) * factor * field.precision.of(field.values)
        return total


class Fit(NamedTuple):
    hypothesis: Hypothesis
    error: Any
    tolerance: Any

    @property
    def matches(self) -> bool:
        slack = _SLACK if set(self.hypothesis.fitted) - {"offset"} else 1
        return bool(np.all(np.abs(self.error) <= slack * self.tolerance))

    @property
    def max_error(self) -> float:
        return float(np.max(np.abs(self.error)))

    def distance(self, one_sided: bool = False) -> float:
        """A typical error, which outliers hardly move, with a price on each fitted number.

        The density of mean water exceeds the mean density, so in means it is the
        negative errors that count against an equation.
        """
        size = np.nan_to_num(np.abs(self.error) + self.tolerance, nan=1e3)
        if one_sided:
            size = np.where(self.error < -self.tolerance, 30 * size, size)
        return math.exp(np.log(size).mean()) * 1.5 ** len(self.hypothesis.fitted)


def ignores_pressure(eos: EOS) -> bool:
    return bool(eos.rho_first_derivatives(33, 5, 1000)[2] == 0)


def with_true_precision(water: Water, sample: Water) -> Water:
    """Correct the precisions that the file's types give, from what a sample shows."""
    assert water.density and sample.density

    def is_single(values: Any) -> bool:
        return bool(np.all(values == values.astype(np.float32)) and np.any(values * 64 % 1))

    def corrected(field: Any, values: Any, weight: float) -> Any:
        if water.is_table:
            # Inputs printed far more coarsely than the density were exact.
            assert water.density
            exact = field.precision.absolute * weight > 30 * water.density.precision.of(1000)
            return field._replace(precision=Precision()) if exact else field
        widened = was_single and not any(field.precision) and is_single(values)
        return field._replace(precision=Precision(0, SINGLE)) if widened else field

    was_single = sample.density.values.size > 3 and is_single(sample.density.values)
    return dataclasses.replace(
        water,
        s=corrected(water.s, sample.s.values, 0.8),
        t=corrected(water.t, sample.t.values, 0.3),
        density=corrected(water.density, sample.density.values, 0),
        pressure=water.pressure and corrected(water.pressure, sample.pressure.values, 0.005),  # type: ignore[union-attr]
        heights=[
            corrected(field, drawn.values, 0.005)
            for field, drawn in zip(water.heights, sample.heights, strict=True)
        ],
    )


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
        offset = _roundest(low, high) if low <= high else middle
        fitted = bare._replace(offset=offset, fitted=(*bare.fitted, "offset"))
        fits.append(Fit(fitted, error - offset, tolerance))
    return fits


def _roundest(low: float, high: float) -> float:
    middle = float(low + high) / 2
    return next((r for n in range(13) if low <= (r := round(middle, n)) <= high), middle)


def fit_rule(hypothesis: Hypothesis, water: Water) -> Hypothesis | None:
    """Fit the number in the rule, a density or a latitude, whatever the offset."""
    rule = hypothesis.level.rule
    make: Callable[[float], Any]
    if isinstance(rule, Boussinesq):
        value, step, limits = rule.rho0, 0.01, (500.0, 2000.0)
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


def fit_linear(level: Level, water: Water, compressible: bool) -> Hypothesis | None:
    """The linear equation nearest to the stored density. Its constant hides any offset."""
    assert water.density
    stored = water.density.values
    columns = [water.t.values - 10, water.s.values - 35]
    columns += [level.pressure(water) * _PA_PER_DBAR] if compressible else []
    design = np.column_stack(columns)
    if not np.isfinite(design).all():
        return None
    spread = np.where(np.ptp(design, axis=0) > 0, design.std(axis=0), np.inf)
    centred = (design - design.mean(axis=0)) / spread
    slopes = np.linalg.lstsq(centred, stored - stored.mean(), rcond=1e-12)[0] / spread
    offset = 1000.0 if abs(stored.mean()) < 500 else 0.0
    rho0 = stored.mean() + offset - design.mean(axis=0) @ slopes
    if not rho0 > 0:
        return None
    parameters = {"rho0": rho0, "alpha": -slopes[0] / rho0, "beta": slopes[1] / rho0}
    parameters |= {"kappa": slopes[2] / rho0} if compressible else {}
    eos = get("linear", vertical="depth_as_pressure", **parameters)
    return Hypothesis(
        eos, Reading(), level, None if compressible else 0.0, offset, tuple(parameters)
    )


def readings_for(eos: EOS, water: Water, options: Sequence[Reading]) -> list[Reading]:
    """The distinct readings for an equation, keeping to any kind that the user stated."""
    stated = {role: getattr(water, role[0]).kind for role in water.given_kinds}
    return list(dict.fromkeys(effective(option._replace(**stated), eos) for option in options))
