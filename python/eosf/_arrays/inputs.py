"""What each argument is, and the errors for one that is no array of real numbers."""

import math
from collections.abc import Mapping
from functools import cache
from numbers import Number
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eosf._warning import warn_caller

LARGEST_DATUM = 1e10  # larger magnitudes are fill values
WARMEST = 200.0  # degC; anything warmer is in kelvin
DEEPEST = 20_000.0  # dbar or m; no ocean is so deep
HIGHEST = 50.0  # m; no tide or surge is so high


class Argument(NamedTuple):
    """An input: its quantity and kind as in units.py, its usual values, and the likely mistakes."""

    name: str
    quantity: str = ""
    kind: str = ""
    least: float = -LARGEST_DATUM
    greatest: float = LARGEST_DATUM
    too_low: str = ""
    too_high: str = ""
    also_takes: str = ""  # a quantity that stands for its own, as depth does in ROMS


_FLAG = "is impossible: is it a missing-value flag? Mask it"
_CENTIMETRES = "is deeper than any ocean: is it in centimetres?"
_SALINITY = Argument("", "salinity", "", -9, 150, _FLAG, "is too salty: eosf takes PSS-78 or g/kg")
_TEMPERATURE = Argument(
    "", "temperature", "", -30, WARMEST, _FLAG, "looks like kelvin; eosf takes degrees Celsius"
)
_PRESSURE = Argument(
    *("", "pressure", "", -HIGHEST, DEEPEST),
    "is negative: is it a height? Pressure rises downward",
    "looks like Pa; eosf takes dbar (1e4 Pa)",
)
_HEIGHT = Argument(
    *("", "length", "", -DEEPEST, HIGHEST, _CENTIMETRES),
    "has the wrong sign: height is negative in the ocean",
)
_BY_NAME = {
    "s": _SALINITY._replace(kind="practical"),
    "sp": _SALINITY._replace(kind="practical"),
    **dict.fromkeys(("sa", "sr", "sstar"), _SALINITY._replace(kind="absolute")),
    **dict.fromkeys(("s_ref", "salt", "sk"), _SALINITY),
    "t": _TEMPERATURE._replace(kind="in_situ"),
    **dict.fromkeys(("pt", "pt0"), _TEMPERATURE._replace(kind="potential")),
    "ct": _TEMPERATURE._replace(kind="conservative"),
    **dict.fromkeys(("t_ref", "temp", "t68"), _TEMPERATURE),
    **dict.fromkeys("p p_i p_ref p_shallow p_deep p_top p_bottom delta_p".split(), _PRESSURE),
    **dict.fromkeys(("z", "z_r"), _HEIGHT),
    "depth": Argument(
        *("", "length", "", -HIGHEST, DEEPEST),
        *("has the wrong sign: depth is positive in the ocean", _CENTIMETRES),
    ),
    "thickness": Argument("", "length", "", -DEEPEST, DEEPEST, _FLAG, _CENTIMETRES, "thickness"),
    "c": Argument("", "conductivity", "", -9, 300, _FLAG, "is too high: eosf takes mS/cm"),
    "lat": Argument("", "latitude", "", -90, 90),
    "lon": Argument("", "longitude", "", -900, 900, _FLAG, _FLAG),
    "rho": Argument(
        *("", "density", "", 800, 1300),
        *("is too light: eosf takes the whole density, in kg/m3", "is denser than any sea"),
    ),
}


@cache
def argument(name: str) -> Argument:
    """Names say what they hold, everywhere in the package."""
    return _BY_NAME.get(name.lower(), Argument(""))._replace(name=name)


def as_real_array(name: str, value: Any) -> NDArray[Any]:
    """Return an argument as an array, masked if it was. Only objects are copied."""
    try:
        array = value if isinstance(value, np.ma.MaskedArray) else np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{name} is not a regular array: {error}") from None
    except (TypeError, RuntimeError) as error:
        raise TypeError(_unreadable(name, value)) from error
    if array.dtype.kind == "O" and array.ndim and all(map(_is_real, set(map(type, array.flat)))):
        return array.astype(float)
    require_real(name, array.dtype)
    return array


def _unreadable(name: str, value: Any) -> str:
    kind = type(value).__name__
    if isinstance(value, list | tuple):  # as jax.jit makes of a list of numbers
        return (
            f"{name} is a {kind} of items that NumPy cannot read, such as tracers. "
            "For eos.formulas, make it one array of their library"
        )
    rule = ". They take no height: write out the rule for pressure" * (name in ("z", "depth"))
    return (
        f"{name} is a {kind}, which NumPy cannot read, so this function cannot take it. "
        "Density and its derivatives take tracers, tensors with gradients and arrays on a GPU "
        f"through eos.formulas, as in eosf.teos75.formulas.rho(s, t, p){rule}"
    )


def _is_real(kind: type) -> bool:
    """Of an element of an object array. None is missing."""
    is_complex = issubclass(kind, complex | np.complexfloating)
    return kind is type(None) or (issubclass(kind, Number | np.bool_) and not is_complex)


def require_real(name: str, dtype: np.dtype[Any]) -> None:
    if dtype.kind not in "fiub":
        found = {"c": "complex numbers", "U": "strings", "S": "strings"}.get(dtype.kind, dtype)
        raise TypeError(f"{name} must hold real numbers, not {found}")


def finite_number(name: str, value: Any) -> float:
    if getattr(value, "requires_grad", False):
        warn_caller(f"eosf takes {name} as a constant, so no gradient will reach it")
        value = value.detach()
    try:
        finite = math.isfinite(value)
    except TypeError:
        raise TypeError(f"{name} must be one real number, not {value!r}") from None
    if not finite:
        raise ValueError(f"{name} must be finite, not {value}")
    return float(value)


def broadcast_shape(arrays: Mapping[str, Any]) -> tuple[int, ...]:
    shapes = {array.shape for array in arrays.values()}
    try:
        return shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
    except ValueError:
        listed = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise ValueError(f"these shapes do not broadcast together: {listed}") from None


def unmasked(array: Any) -> Any:
    """NaN takes the place of a mask."""
    if isinstance(array, np.ma.MaskedArray):
        return np.where(np.ma.getmask(array), np.nan, np.asarray(array))
    return array
