"""Tells data from fill values, codes for what is missing, and values outside a valid range."""

from typing import Any

import netCDF4
import numpy as np
import xarray as xr

from eosf._arrays.inputs import LARGEST_DATUM
from eosf._files.precision import SINGLE

_CODES = (-999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0, 99999.0, -9.99e-29)
_REAL_VALUES = {"length": -999.0, "pressure": 99999.0}  # a height, and a number of Pa


def is_datum(stored: xr.Variable, quantity: str = "") -> Any:
    codes = [code for code in _CODES if code != _REAL_VALUES.get(quantity)]
    codes += [-99.0, -99.9, -99.99] if quantity in ("salinity", "temperature") else []
    values = xr.DataArray(stored.data, dims=stored.dims)
    is_float = stored.dtype.kind == "f" and stored.dtype.itemsize > 2
    present = ~values.isin(np.array(codes, stored.dtype) if is_float else codes)
    return present & (abs(values.astype(float)) <= LARGEST_DATUM) & is_valid(stored)


def is_valid(stored: xr.Variable) -> Any:
    """By CF's valid range, and netCDF's default fill for integers that declare none."""
    values = xr.DataArray(stored.data, dims=stored.dims)
    encoding = stored.encoding
    on_disk = np.dtype(encoding.get("dtype", stored.dtype))
    scale, offset = float(encoding.get("scale_factor", 1)), float(encoding.get("add_offset", 0))
    slack = abs(scale) / 2 if on_disk.kind in "iu" and "scale_factor" in encoding else 0.0
    valid: Any = True
    if (
        on_disk.kind in "iu"
        and on_disk.itemsize > 1
        and not {"_FillValue", "_Unsigned"} & {*encoding}
    ):
        fill = netCDF4.default_fillvals[on_disk.str[1:]] * scale + offset
        valid = abs(values.astype(float) - fill) > slack

    limits: Any = np.ravel(stored.attrs.get("valid_range", ()))
    limits = limits if limits.size == 2 else (None, None)
    for key, limit, sign in zip(("valid_min", "valid_max"), limits, (1, -1), strict=True):
        limit = np.asarray(stored.attrs.get(key, limit))
        if limit.size != 1 or limit.dtype.kind not in "fiu":
            continue
        # CF gives the limits of packed data in packed units. Tools that pack a file often
        # leave them as they were, which their type then shows.
        bound = limit.item()
        if (limit.dtype.kind == "f") == (on_disk.kind == "f"):
            bound = bound % 2 ** (8 * on_disk.itemsize) if "_Unsigned" in encoding else bound
            bound, sign = bound * scale + offset, sign * np.sign(scale)
        rounding = SINGLE * abs(bound) if stored.dtype == np.float32 else 0
        valid = valid & (sign * (values.astype(float) - bound) >= -slack - rounding)
    return valid
