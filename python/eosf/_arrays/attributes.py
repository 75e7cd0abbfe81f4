"""Finds units and standard names that are not what an argument takes.

xarray and pandas keep attributes through arithmetic, so `kelvin - 273.15` still says "K". A
label is therefore weighed against the values before it draws a warning.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eosf._arrays import lazy, units
from eosf._arrays.containers import bare
from eosf._arrays.inputs import LARGEST_DATUM, Argument, as_real_array
from eosf._arrays.labels import LABELS
from eosf._arrays.suspicions import Warner

_KIND_NAMES = {"in_situ": "in-situ", "sigma_t": "surface", "any": ""}
_OWN = {(label.units, label.long_name, label.standard_name) for label in LABELS.values()}
# What natural water can have, in eosf's units. Density may be given less 1000.
_NATURAL = {
    "salinity": (-1, 60),
    "temperature": (-5, 50),
    "density": (-20, 1200),
    "pressure": (-50, 12_000),
    "length": (-12_000, 12_000),
    "conductivity": (-1, 90),
    "latitude": (-90, 90),
    "longitude": (-720, 720),
}
_ENOUGH = 20_000  # values to judge by
_IF_STALE = " (if it has been converted, correct its attrs)"


class _Claim(NamedTuple):
    """A label's warning, and how it would have the values read, if they can tell."""

    suspicion: str
    quantity: str = ""
    conversion: units.Conversion = units.Conversion()


def heed(arguments: Sequence[Argument], values: Sequence[Any], warner: Warner) -> Sequence[Any]:
    """Give `warner` the labels' suspicions. Lazy values are weighed when they are computed."""
    for index, (expected, value) in enumerate(zip(arguments, values, strict=True)):
        if not (expected.quantity and (attrs := getattr(value, "attrs", None))):
            continue
        spelled, name = str(attrs.get("units", "")), str(attrs.get("standard_name", "")).strip()
        for claim in _claims(expected, spelled, name):
            if _is_eosfs(value, spelled, name):
                break
            if not claim.quantity:
                warner.hold([claim.suspicion])
            elif hasattr(value, "dims") and lazy.holds_any([value.data]):
                warner.doubts.append(claim.suspicion)
                weigh = partial(_weigh_chunk, expected, claim, warner)
                value = value.copy(deep=False, data=_passed_through(weigh, value.data))
                values = (*values[:index], value, *values[index + 1 :])
            elif _may_be_true(expected, claim, bare(expected, value)):
                warner.hold([claim.suspicion])
    return values


def _is_eosfs(value: Any, spelled: str, name: str) -> bool:
    """eosf labels a result by its function: pt_from_t's may well be in-situ temperature."""
    is_from_file = bool(getattr(value, "encoding", None))
    return not is_from_file and (spelled, str(value.attrs.get("long_name")), name) in _OWN


@lru_cache(maxsize=1024)
def _claims(expected: Argument, spelled: str, name: str) -> tuple[_Claim, ...]:
    return (*_of_units(expected, spelled), *_of_standard_name(expected, spelled, name))


def _of_units(expected: Argument, spelled: str) -> Iterator[_Claim]:
    for quantity in (expected.quantity, expected.also_takes):
        if found := units.conversion(quantity, spelled):
            if found != units.Conversion():
                said = "kelvin" if found.shift == -273.15 else spelled
                suspicion = f"{expected.name} is in {said}; eosf takes {units.OWN_UNITS[quantity]}"
                yield _Claim(suspicion + _IF_STALE, quantity, found)
            return
    if quantity := units.quantity_of(spelled):
        yield _misplaced(expected, f"is in {spelled}, a unit of {quantity}", quantity, spelled)


def _of_standard_name(expected: Argument, spelled: str, name: str) -> Iterator[_Claim]:
    quantity, kind = units.STANDARD_NAMES.get(name, ("", ""))
    if quantity not in ("", expected.quantity, expected.also_takes):
        yield _misplaced(expected, f"is {name}", quantity, spelled)
    elif kind and expected.kind not in ("", "any", kind):
        wanted = _KIND_NAMES.get(expected.kind, expected.kind)
        yield _Claim(f"{expected.name} is {name}, but this takes {wanted} {quantity}{_IF_STALE}")


def _misplaced(expected: Argument, fact: str, quantity: str, spelled: str) -> _Claim:
    swappable = {expected.quantity, quantity} == {"salinity", "temperature"}
    hint = " (are salinity and temperature swapped?)" if swappable else _IF_STALE
    return _Claim(
        f"{expected.name} {fact}, but this takes {expected.quantity}{hint}",
        quantity if quantity in _NATURAL else "",
        units.conversion(quantity, spelled) or units.Conversion(),
    )


def _passed_through(weigh: Callable[[Any], Any], data: Any) -> Any:
    """A small array, such as an axis, is weighed whole; a large one by chunks."""
    if data.size <= _ENOUGH:
        return data.rechunk(-1).map_blocks(weigh, meta=data._meta).rechunk(data.chunks)
    return data.map_blocks(weigh, meta=data._meta)


def _weigh_chunk(expected: Argument, claim: _Claim, warner: Warner, chunk: Any) -> Any:
    if _may_be_true(expected, claim, chunk):
        warner.warn([claim.suspicion])
    return chunk


def _may_be_true(expected: Argument, claim: _Claim, data: Any) -> bool:
    """False if the values suit the argument, and a tenth of them cannot be what the label says."""
    array = as_real_array(expected.name, data)
    stride = int((array.size / _ENOUGH) ** (1 / max(array.ndim, 1))) + 1
    sample = _evidence(array[(slice(None, None, stride),) * array.ndim + (...,)])
    if np.isnan(sample).all():
        sample = _evidence(array)
    given = sample[~np.isnan(sample)]
    if given.size == 0:
        return False
    if _share_outside(expected.quantity, given) > 0.01:
        return True
    scale, shift = claim.conversion
    if claim.quantity == "pressure" and scale <= 1e-4 and _is_deep_axis(sample):
        return False
    return _share_outside(claim.quantity, given * scale + shift) <= 0.1


def _evidence(array: NDArray[Any]) -> NDArray[np.float64]:
    """NaN takes the place of masks, fill values and zeros, which may be land."""
    values = np.ma.filled(array.astype(float), np.nan)
    return np.where((abs(values) <= LARGEST_DATUM) & (values != 0), values, np.nan)


def _share_outside(quantity: str, values: NDArray[np.float64]) -> float:
    least, greatest = _NATURAL[quantity]
    return float(np.count_nonzero((values < least) | (values > greatest)) / values.size)


def _is_deep_axis(values: NDArray[np.float64]) -> bool:
    """Levels that run steadily over 1000 dbar or more. In Pa, they would end at a metre."""
    steps = (np.diff(values, axis=axis) for axis in range(values.ndim))
    is_steady = any(np.any(step > 0) != np.any(step < 0) for step in steps)
    return is_steady and bool(np.nanmax(values) - np.nanmin(values) >= 1000)
