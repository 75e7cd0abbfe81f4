"""Tells, by their values, the variables that only look like the water's own."""

from typing import Any

import numpy as np

from eosf._files.finding import fields, sense
from eosf._files.layouts.declarations import Declared, Evidence


def _glimpse(variable: Declared, role: str) -> Any:
    """In eosf's units, with gaps kept, so that those of two variables pair up."""
    found = variable.is_numeric and fields.conversion_of(variable, role)
    if not found:
        return np.full(1, np.nan)
    return fields.glimpse_of(variable.numbers(), present_only=False) * found.scale


def is_an_atmosphere_above(high: Declared, low: Declared) -> bool:
    if high is low or high.dims != low.dims:
        return False
    excess = _glimpse(high, "pressure") - _glimpse(low, "pressure")
    return sense.is_of_the_air(excess[np.isfinite(excess)])


def is_a_barometers(variable: Declared) -> bool:
    """Water's pressure is seldom in hPa or Pa, and one atmosphere throughout."""
    found = fields.conversion_of(variable, "pressure")
    if variable.evidence >= Evidence.DECLARED or variable.kind or not found or found.scale > 0.1:
        return False
    p = _glimpse(variable, "pressure")
    return not found.shift and sense.is_of_the_air(p[np.isfinite(p)])


def is_a_clock(variable: Declared) -> bool:
    """A lone `t` or `s` may be the time."""
    is_letter = len(variable.name) == 1 and not variable.is_labelled
    if not (is_letter and variable.is_numeric and len(variable.dims) == 1):
        return False
    return sense.is_evenly_spaced(fields.glimpse_of(variable.numbers()))


def is_floor_of(deep: Declared, shallow: Declared) -> bool:
    if deep.evidence >= Evidence.DECLARED or deep.dims != shallow.dims or len(deep.dims) != 1:
        return False
    return sense.is_floor_of(
        *np.broadcast_arrays(_glimpse(deep, "depth"), _glimpse(shallow, "depth"))
    )
