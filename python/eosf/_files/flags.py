"""Finds the points that CF's quality flags mark as doubtful or bad."""

import re
from typing import Any

import numpy as np
import xarray as xr

from eosf._files.view import View

_BAD = re.compile(r"bad|fail|doubt|suspect|question|reject|wrong|erroneous|invalid|spike", re.I)


def flags_of(view: View, name: str) -> dict[str, xr.DataArray]:
    """Each variable of flags that a variable has, as true where it speaks against a point."""
    attrs = view[name].attrs
    listed = [*str(attrs.get("ancillary_variables", "")).split(), *attrs.get("eosf_flags", ())]
    found = {}
    for flags in filter(view.__contains__, dict.fromkeys(listed)):
        about = view[flags].attrs
        if "flag_meanings" in about and set(view[flags].dims) <= set(view[name].dims):
            found[flags] = _is_bad(as_codes(view[flags]), about)
    return found


def as_codes(flags: xr.Variable) -> xr.DataArray:
    """Numbers, even where the flags are digits in text."""
    if flags.dtype.kind in "fiub":
        return xr.DataArray(flags.data, dims=flags.dims)
    words, index = np.unique(np.asarray(flags.values).astype(str), return_inverse=True)
    codes = np.array([float(word) if word.strip().isdecimal() else np.nan for word in words])
    return xr.DataArray(codes[index].reshape(flags.shape), dims=flags.dims)


def _is_bad(codes: xr.DataArray, about: dict[Any, Any]) -> xr.DataArray:
    meanings = re.split(r"[\s,]+", str(about["flag_meanings"]).strip())
    values, masks = (_numbers(about.get(key, ())) for key in ("flag_values", "flag_masks"))
    bad = xr.zeros_like(codes, bool)
    for n, meaning in enumerate(meanings[: max(len(values), len(masks))]):
        if _BAD.search(meaning):
            bits = codes.fillna(0).astype(np.int64) & int(masks[n]) if masks[n:] else codes
            bad = bad | (bits == values[n] if values[n:] else bits != 0)
    return bad


def _numbers(listed: Any) -> list[float]:
    words = re.findall(r"-?\d+", listed) if isinstance(listed, str) else np.ravel(listed)
    return [float(word) for word in words]
