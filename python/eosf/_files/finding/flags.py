"""Counts the points that quality flags mark as doubtful or bad, and may leave them out."""

import functools
import operator
from typing import Any

import numpy as np
import xarray as xr
from dask.base import compute

from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Findings
from eosf._files.labels import listing
from eosf._files.layouts.declarations import Flags


def of(findings: Findings, names: list[str], leave_out: bool) -> list[Flags]:
    """Those of the named variables that can be applied."""
    file = findings.file
    found = {
        flags.name: flags
        for variable in file.among(*names)
        for flags in variable.flags[::-1]
        if {*file[flags.name].dims} <= {*variable.dims}
    }
    if unknown := [flags for flags in found.values() if flags.unknown_scheme]:
        schemes = ", ".join(dict.fromkeys(flags.unknown_scheme for flags in unknown))
        text = (
            f"the flags {listing(flags.name for flags in unknown)} are of a scheme that eosf does "
            f"not know ({schemes}), so --qc cannot apply them"
        )
        (findings.faults if leave_out else findings.notes).append(text)
    elif leave_out and not found:
        findings.notes.append("the file has no quality flags for --qc to apply")
    return [flags for flags in found.values() if not flags.unknown_scheme]


def heed(findings: Findings, flags: list[Flags], wet: Any, last: Field, leave_out: bool) -> Any:
    """`last` is the level, if there is one."""
    if not flags:
        return wet
    each = (_is_bad(findings.file[x.name].codes(), x) for x in flags)
    bad = functools.reduce(operator.or_, each)
    counted = wet & last.values.notnull()
    flagged, total, in_all = map(int, compute((counted & bad).sum(), counted.sum(), bad.sum()))
    outcome = "are left out" if leave_out else "are used; --qc leaves them out"
    findings.notes.append(
        f"{flagged} of {total} points are flagged as doubtful or bad in "
        + listing(x.name for x in flags)
        + " (taking 3 and 4 to mean that)" * any(x.is_assumed for x in flags)
        + (f", and {outcome}" if flagged else "")
        + (f" ({in_all} are flagged in all, but the rest have no valid water)" * (in_all > flagged))
    )
    return wet & ~bad if leave_out else wet


def _is_bad(codes: xr.DataArray, flags: Flags) -> xr.DataArray:
    bad = xr.zeros_like(codes, bool)
    for code in flags.bad:
        bad = bad | (codes == code)
    for mask, value in flags.bad_bits:
        bits = codes.fillna(0).astype(np.int64) & mask
        bad = bad | (bits != 0 if value is None else bits == value)
    return bad
