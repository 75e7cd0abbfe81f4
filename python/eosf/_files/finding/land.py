"""Tells water from land."""

from typing import Any

import xarray as xr

from eosf._files.finding import sense
from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Findings


def sea(findings: Findings, s: Field, t: Field, mask: str | None) -> Any:
    """True where there is water."""
    file, dims = findings.file, t.values.dims
    found: Any = s.values.notnull() & t.values.notnull()
    if not file.is_table:
        is_zero = (s.values == 0) & ((t.values == 0) | (t.values == -273.15))
        found = found & ~is_zero
        if not sense.is_small(is_zero) or is_zero.any():
            what = "missing" if file.is_measured else "land"
            findings.notes.append(f"any point whose salinity and temperature are both 0 is {what}")
    unmasked = found
    masks = [findings.named(mask, dims)] if mask else []
    if not mask and not file.is_table:
        masks = findings.candidates("sea", dims) + findings.candidates("land", dims)
        findings.mention([] if masks else findings.aside("sea", "land"))
    for each in masks:
        if not each.is_numeric:
            raise ValueError(f"the mask {each.name!r} does not hold numbers")
        is_land = each.role == "land" and not mask
        # A mask may be the open fraction of a cell, and packing leaves zeros not quite 0.
        values = xr.DataArray(each.stored.data, dims=each.dims)
        found = found & (values < 0.5 if is_land else values > 1e-3)
        findings.notes.append(
            f"land is where {each.name!r} {'is 1' if is_land else 'has no water'}"
        )
    if masks and sense.is_small(found) and not found.any() and unmasked.any():
        findings.doubts.append(f"the mask {masks[0].name!r} leaves none of the water; see --mask")
    return found
