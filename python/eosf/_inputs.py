"""Checks arguments: their types, their shapes, and signs of the wrong units."""

import inspect
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

LARGEST_DATUM = 1e10  # larger magnitudes are fill values
WARMEST = 200.0  # degC; anything warmer is in kelvin
DEEPEST = 20_000.0  # dbar or m; no ocean is so deep
HIGHEST = 50.0  # m; no tide or surge is so high
_SAMPLE = 1024

_TEMPERATURES = frozenset({"t", "pt", "ct", "t_ref", "temp"})
_PRESSURES = frozenset({"p", "p_ref", "p_shallow", "p_deep", "delta_p"})
_KELVIN = "looks like kelvin; eosf takes degrees Celsius"
_PASCALS = "looks like Pa; eosf takes dbar (1e4 Pa)"
_CENTIMETRES = "is deeper than any ocean: is it in centimetres?"
# For each argument: its least and greatest likely values, and what to say beyond each.
_LIMITS = {
    **dict.fromkeys(_TEMPERATURES, (-np.inf, "", WARMEST, _KELVIN)),
    **dict.fromkeys(
        _PRESSURES,
        (-HIGHEST, "is negative: is it a height? Pressure rises downward", DEEPEST, _PASCALS),
    ),
    **dict.fromkeys(
        ("z", "z_r"),
        (-DEEPEST, _CENTIMETRES, HIGHEST, "has the wrong sign: height is negative in the ocean"),
    ),
    "depth": (
        -HIGHEST,
        "has the wrong sign: depth is positive in the ocean",
        DEEPEST,
        _CENTIMETRES,
    ),
}


class UnitsWarning(UserWarning):
    """An argument looks as if it is in the wrong units, or has the wrong sign."""


def as_real_array(name: str, value: Any) -> NDArray[Any]:
    """Return an argument as an array, masked if it was, without copying it."""
    try:
        array = value if isinstance(value, np.ma.MaskedArray) else np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{name} is not a regular array: {error}") from None
    require_real(name, array.dtype)
    return array


def require_real(name: str, dtype: np.dtype[Any]) -> None:
    if dtype.kind not in "fiub":
        found = {"c": "complex numbers", "U": "strings", "S": "strings"}.get(dtype.kind, dtype)
        raise TypeError(f"{name} must hold real numbers, not {found}")


def broadcast_shape(arrays: Mapping[str, Any]) -> tuple[int, ...]:
    shapes = {array.shape for array in arrays.values()}
    try:
        return shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
    except ValueError:
        listed = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise ValueError(f"these shapes do not broadcast together: {listed}") from None


def check_values(arrays: Mapping[str, NDArray[Any]], warn: bool = True) -> None:
    """Refuse impossible latitudes; warn once if a sample of any argument is far off."""
    if "lat" in arrays:
        size = np.abs(np.ma.filled(arrays["lat"].astype(float), np.nan))
        if np.any((size > 90) & (size <= LARGEST_DATUM)):
            raise ValueError("lat must lie between -90 and 90 degrees")
    if warn and (slips := list(_slips_in_values(arrays))):
        _warn(slips)


def warn_of_declared_units(arguments: Mapping[str, Any]) -> bool:
    """Warn if a `units` attribute shows a slip, and say whether one did."""
    slips = []
    for name, value in arguments.items():
        units = str(getattr(value, "attrs", {}).get("units", "")).lower()
        if name in _TEMPERATURES and units in ("k", "kelvin"):
            slips.append(f"{name} {_KELVIN}")
        elif name in _PRESSURES and units in ("pa", "hpa", "kpa", "mpa", "bar", "bars"):
            slips.append(f"{name} is in {value.attrs['units']}; eosf takes dbar")
    if slips:
        _warn(slips)
    return bool(slips)


def _slips_in_values(arrays: Mapping[str, NDArray[Any]]) -> Iterator[str]:
    for name, array in arrays.items():
        if name not in _LIMITS or array.size == 0:
            continue
        least, too_low, greatest, too_high = _LIMITS[name]
        sample = array if array.size <= _SAMPLE else array.flat[:: array.size // _SAMPLE | 1]
        values = np.ma.compressed(sample) if isinstance(sample, np.ma.MaskedArray) else sample
        if values.size == 0 or (least <= float(values.min()) and float(values.max()) <= greatest):
            continue
        values = values.astype(np.longdouble)
        values = values[np.abs(values) <= LARGEST_DATUM]
        if values.size and values.max() > greatest:
            yield f"{name} = {float(values.max()):g} {too_high}"
        elif values.size and values.min() < least:
            yield f"{name} = {float(values.min()):g} {too_low}"


def _warn(slips: list[str]) -> None:
    warn_caller("; ".join(slips), UnitsWarning)


def warn_caller(message: str, category: type[Warning] = UserWarning) -> None:
    """Warn, pointing at the line that called eosf."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("eosf", "xarray"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)
