"""Tells data from fill values, codes for what is missing, and values outside a valid range."""

from typing import Any, NamedTuple

import netCDF4
import numpy as np
import xarray as xr

from eosf._arrays.inputs import LARGEST_DATUM
from eosf._files.precision import SINGLE

VALID_LIMITS = ("valid_min", "valid_max", "valid_range")  # attributes, perhaps in packed units
_CODES = (-999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0, 99999.0, -9.99e-29)
_NO_TRACER = (-9.0, -9.9, -9.99, -9.999, -99.999, 99.0, 99.9, 99.99, 99.999, 99.9999, 999.0, 9999.0)
_LARGEST_CELL = 1e19  # m2, cm2 or m3; the least fill value in use is 1e20
_REAL_VALUES = {"length": -999.0, "pressure": 99999.0}  # a height, and a number of Pa


class Sieve(NamedTuple):
    least: float = -np.inf
    greatest: float = np.inf
    fill: tuple[float, float] | None = None  # the least and greatest that it can be unpacked to
    codes: tuple[float, ...] = ()

    def applied(self, stored: xr.Variable, dtype: Any = float) -> Any:
        """The data, lazy if they were, with NaN for what is missing."""
        if stored.chunks:
            return stored.data.map_blocks(
                self._on_block, dtype, meta=np.empty((0,) * stored.ndim, dtype)
            )
        return self._on_block(np.asarray(stored.data), dtype)

    def _on_block(self, block: Any, kind: Any) -> Any:
        values = np.array(block, kind)
        low, high = (f.reduce(values, axis=None, initial=np.nan) for f in (np.fmin, np.fmax))
        if low < self.least or high > self.greatest:
            values[(values < self.least) | (values > self.greatest)] = np.nan
        if self.fill and self.fill[0] <= high and low <= self.fill[1]:
            values[(values >= self.fill[0]) & (values <= self.fill[1])] = np.nan
        for code in np.array(self.codes, np.float32 if block.dtype == np.float32 else float):
            if low <= code <= high:
                values[values == code] = np.nan
        return values


def sieve_for(stored: xr.Variable, quantity: str) -> Sieve:
    codes = [code for code in _CODES if code != _REAL_VALUES.get(quantity)]
    codes += [-99.0, -99.9, -99.99] * (quantity in ("salinity", "temperature", "pressure"))
    codes += _NO_TRACER * (quantity in ("salinity", "temperature"))
    least, greatest, fill, _ = declared(stored)
    largest = _LARGEST_CELL if quantity in ("area", "volume") else LARGEST_DATUM
    return Sieve(max(least, -LARGEST_DATUM), min(greatest, largest), fill, (*codes,))


def declared(stored: xr.Variable) -> Sieve:
    """By CF's valid range, and netCDF's default fill for integers that declare none."""
    encoding = stored.encoding
    on_disk = np.dtype(encoding.get("dtype", stored.dtype))
    scale, offset = float(encoding.get("scale_factor", 1)), float(encoding.get("add_offset", 0))
    is_integer = on_disk.kind in "iu"
    slack = abs(scale) / 2 if is_integer else 0.0
    fill = None
    if is_integer and on_disk.itemsize > 1 and not {"_FillValue", "_Unsigned"} & set(encoding):
        unpacked = float(netCDF4.default_fillvals[on_disk.str[1:]]) * scale + offset
        fill = unpacked - slack, unpacked + slack

    bounds = {1: -np.inf, -1: np.inf}
    limits: Any = np.ravel(stored.attrs.get("valid_range", ()))
    limits = limits if limits.size == 2 else (None, None)
    for key, limit, side in zip(("valid_min", "valid_max"), limits, bounds, strict=True):
        limit = np.asarray(stored.attrs.get(key, limit))
        if limit.size != 1 or limit.dtype.kind not in "fiu":
            continue
        # CF gives the limits of packed data in packed units. Tools that pack a file often
        # leave them as they were, which their type then shows.
        bound = limit.item()
        if (limit.dtype.kind != "f") == is_integer:
            bound = bound % 2 ** (8 * on_disk.itemsize) if "_Unsigned" in encoding else bound
            bound, side = bound * scale + offset, side if scale > 0 else -side
        rounding = SINGLE * abs(bound) if np.float32 in (stored.dtype, limit.dtype) else 0
        bounds[side] = bound - side * (slack + rounding)
    return Sieve(bounds[1], bounds[-1], fill)
