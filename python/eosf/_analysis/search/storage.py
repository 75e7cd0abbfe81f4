"""Corrects the precisions that a file's types give, from what a sample of its values shows."""

from typing import Any

import numpy as np

from eosf._files.finding.fields import Field
from eosf._files.finding.water import Water
from eosf._files.precision import SINGLE, Precision

# The change of density, in kg/m3, for one unit of each input.
_WEIGHTS = {"salinity": 0.8, "temperature": 0.3, "pressure": 0.005, "depth": 0.005}
_CHANCE = 1e-9  # that values seem rounded though they are not


def with_true_precision(water: Water, sample: Water) -> Water:
    assert water.density and sample.density
    drawn = {(field.flag, field.name): field.values for field in sample.fields()}
    stored = sample.density.values
    was_single = stored.size > 3 and _is_single(stored)
    # An instrument's software rounds density as it does the inputs, or more finely.
    decimals = _decimals(stored, surely=True)
    if decimals is None and None not in (_decimals(f.values, True) for f in (sample.s, sample.t)):
        decimals = _decimals(stored, surely=False)

    def corrected(field: Field) -> Field:
        values, (absolute, relative) = drawn[field.flag, field.name], field.precision
        if field.flag not in (*_WEIGHTS, "density", "thickness"):
            return field
        if water.is_printed:
            return field._replace(precision=Precision()) if is_exact(field, absolute) else field
        relative = (
            SINGLE if was_single and not any(field.precision) and _is_single(values) else relative
        )
        own = decimals if field.flag == "density" else _decimals(values, surely=True)
        if (
            decimals is not None
            and own is not None
            and own >= decimals - 1 - (field.flag in ("pressure", "depth")) * 2
        ):
            absolute = max(absolute, 0.5 * 10.0**-own)
        return field._replace(precision=Precision(absolute, relative))

    def is_exact(field: Field, absolute: float) -> bool:
        """Inputs printed far more coarsely than the density were exact."""
        assert water.density
        return bool(absolute * _WEIGHTS.get(field.flag, 0) > 30 * water.density.precision.of(1000))

    return water.map_fields(corrected)


def _is_single(values: Any) -> bool:
    values = values[np.isfinite(values)]
    return bool(np.all(values == values.astype(np.float32)) and np.any(values * 64 % 1))


def _decimals(values: Any, surely: bool) -> int | None:
    """The fewest decimals to which the values were rounded before they were stored as floats."""
    distinct = np.unique(values[np.isfinite(values)])
    if distinct.size < 8 or np.all(distinct % 1 == 0):
        return None
    kind = np.float32 if np.all(distinct == distinct.astype(np.float32)) else np.float64
    gaps = np.spacing(np.abs(distinct).astype(kind)).astype(float)
    for decimals in range(1, 9):
        if np.all(
            np.abs(distinct - distinct.round(decimals)) <= 0.51 * gaps + 2e-16 * abs(distinct)
        ):
            log_chance = np.log(np.minimum(1, gaps * 10.0**decimals)).sum()
            return decimals if not surely or log_chance < np.log(_CHANCE) else None
    return None
