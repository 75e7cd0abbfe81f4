"""Finds the water's latitude and longitude."""

import contextlib
from typing import Any

import numpy as np
import xarray as xr

from eosf._files import units
from eosf._files.chunks import in_rows
from eosf._files.finding import fields, sense
from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Findings
from eosf._files.labels import counted, degrees_in, hemisphere_in, key_of
from eosf._files.layouts.declarations import Declarations, Declared, Evidence

_ROLES = {"lat": ("latitude", 90), "lon": ("longitude", 720)}


def find(findings: Findings, flag: str, given: str | float | None, t: Declared) -> Field | None:
    role, limit = _ROLES[flag]
    if given is not None:
        with contextlib.suppress(ValueError):
            given = float(given)
        if isinstance(given, str):
            return _read(findings.file, findings.named(given, t.dims), flag)
        if not abs(given) <= limit:
            raise ValueError(f"{flag} must lie between -{limit} and {limit} degrees, not {given:g}")
        return Field(f"{given:g}", xr.DataArray(given))

    merits = {}
    for each in findings.candidates(role, t.dims):
        if objection := _objection(findings, each, flag):
            findings.set_aside(each, objection)
            continue
        glimpse = fields.glimpse_of(_read(findings.file, each, flag).values, present_only=False)
        if present := np.mean(~np.isnan(glimpse)):
            is_usual = key_of(each.name) in (flag, role) or "axis" in each.attrs
            merits[each] = (
                min(each.evidence, Evidence.DESCRIBED if each.units else Evidence.NAME),
                len(each.dims),
                round(present, 1),
                is_usual or each.name in t.coordinates,
                is_usual,
                -each.remoteness,
            )
        else:
            findings.set_aside(each, f"none of its values is a {role} in degrees")
    if merits:
        return _read(findings.file, max(merits, key=merits.__getitem__), flag)
    findings.mention(findings.aside(role)[:2])
    return None


def _objection(findings: Findings, variable: Declared, flag: str) -> str:
    """Cartesian grids use some of the usual names for metres."""
    role, is_table = variable.role, findings.file.is_table
    spelled = fields.units_of(variable, role)
    if spelled and not units.conversion(role, spelled) and not hemisphere_in(spelled):
        is_length = units.conversion("length", spelled)
        return f"its units are {spelled!r}" if is_length or not is_table else ""
    is_plain = is_table or "lat" in variable.name.lower() or "lon" in variable.name.lower()
    if spelled or variable.is_labelled or (is_plain and variable.evidence >= Evidence.NAME):
        return ""
    return f"nothing says that it is in degrees; see --{flag}"


def _read(file: Declarations, variable: Declared, flag: str) -> Field:
    role, limit = _ROLES[flag]
    if "problem" in variable.stored.encoding:  # text: in minutes, or with a cell that is no number
        cells, index = np.unique(variable.stored.values, return_inverse=True)
        degrees = np.array([*map(degrees_in, cells)], float)[index]
        values = xr.DataArray(in_rows(xr.Variable(variable.dims, degrees)))
    else:
        spelled = fields.units_of(variable, role)
        found = units.conversion(role, spelled)
        values = variable.numbers() * (found.scale if found else 1)
        if hemisphere_in(spelled) in ("S", "W") and not np.any(fields.glimpse_of(values) < 0):
            values = -values
        for letters in _hemispheres(file, variable, flag):
            values = xr.where(xr.DataArray(letters, dims=variable.dims), -abs(values), values)
    is_stored = variable.name in file.listed or variable.name in file.sizes
    return Field(variable.name, values.where(abs(values) <= limit), flag=flag * is_stored)


def _hemispheres(file: Declarations, variable: Declared, flag: str) -> list[Any]:
    """Where the next column of a table, if it holds only such letters, says south or west."""
    plus, minus = ("N", "S") if flag == "lat" else ("E", "W")
    if not file.is_table or variable.name not in file.listed[:-1]:
        return []
    following = file[file.listed[file.listed.index(variable.name) + 1]]
    if following.is_numeric or following.dims != variable.dims:
        return []
    cells = following.stored.values
    return [cells == minus] if {*cells[:1000].tolist()} <= {plus, minus, ""} else []


def describe(findings: Findings, lat: Field | None, lon: Field | None, wet: Any) -> None:
    """Say where it is from, and count the points that go without."""
    if lat and lon:
        shown = (repr(each.name) if each.flag else each.name for each in (lat, lon))
        findings.notes.append("latitude is {}, and longitude {}".format(*shown))
    partial = [x for x in (lat, lon) if x and sense.is_small(x.values) and x.values.isnull().any()]
    if not partial or not (findings.file.is_measured or sense.is_small(wet)):
        return
    lacks = partial[0].values.isnull() | partial[-1].values.isnull()
    if count := int((lacks & wet).sum()):
        names = " or ".join(repr(each.name) for each in partial)
        texts = findings.file.among(*(each.name for each in partial))
        example = "".join(
            [_unreadable(findings.file, each) for each in texts if not each.is_numeric][:1]
        )
        findings.notes.append(
            f"{names} is missing or unreadable at {counted(count, 'point')}{example}; "
            "without a position there is no salinity anomaly"
        )


def _unreadable(file: Declarations, variable: Declared) -> str:
    cells = variable.stored.values
    row = next((n for n, cell in enumerate(cells) if cell and degrees_in(cell) is None), None)
    if row is None:
        return ""
    line = f" on line {file.lines[row]}" if len(file.lines) == len(cells) else ""
    return f" ({cells[row][:40]!r}{line})"
