"""Turns declarations into the water: its tracers, levels, position and land.

The user's choices override all. Whatever is wrong is gathered, and refused in one message.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import xarray as xr

from eosf._files.finding import casts, density, flags, land, measures, positions, sense, tracers
from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Findings
from eosf._files.finding.levels import LevelFinder
from eosf._files.finding.vertical import Vertical
from eosf._files.finding.water import KINDS, NO_LEVEL, Choices, Water
from eosf._files.layouts import add_measures, declare
from eosf._files.layouts.declarations import counts_records, is_time
from eosf._warning import DoubtWarning, warn_caller


def find_water(
    dataset: xr.Dataset,
    choices: Choices,
    takes: tuple[str, str] = ("any", "any"),
    *,
    needs_density: bool = False,
    needs_level: bool = False,
    needs_salinity: bool = True,
    needs_columns: bool = False,
    needs_measures: Mapping[str, Any] | None = None,
) -> Water:
    """`takes` is the kinds of salinity and temperature that the equation takes.

    `needs_measures` may have "thickness" and "area", each with the user's choice or None.
    """
    if unknown := [name for name in choices if name not in Choices.__annotations__]:
        raise TypeError(
            f"unknown keyword {unknown[0]!r}; choose from {', '.join(Choices.__annotations__)}"
        )
    file = declare(dataset, choices.get("units"))
    if not dataset.variables:
        raise ValueError("found no variables; those inside a netCDF or HDF5 group are not read")
    if not needs_salinity:
        tracers.constant_salinity(file)
    findings = Findings(file)
    chosen = tracers.choose(findings, choices, takes)
    if not chosen:
        findings.settle()
    like, stored = list(chosen.values())[-1][0], None  # the temperature, unless there is none
    if needs_density:
        with findings.gathering():
            stored = density.choose(findings, like.dims, choices.get("density"))
    if stored and stored.making:
        chosen = tracers.beside_density(findings, chosen, stored.making, choices)
    read: dict[str, list[Field]] = {}
    for role, variables in chosen.items():
        with findings.gathering():
            read[role] = tracers.read(findings, role, variables, choices.get(f"{role}_kind"))  # type: ignore[arg-type]
    vertical, wet = Vertical(findings, like.dims), None
    if len(read) == 2:
        (s, *_), (t, *_) = read.values()
        with findings.gathering():
            if {*s.values.dims} == {*t.values.dims}:
                wet = land.sea(findings, s, t, choices.get("mask"))
                vertical.judge = sense.LevelJudge(s, t, wet, vertical.dim)

    finder, levels = LevelFinder(findings, like, vertical), None
    with findings.gathering():
        levels = finder.find(choices)
    about: dict[str, Field | None] = {}
    with findings.gathering():
        if stored:
            about["density"] = density.read(findings, stored)
    for flag, given in (("lat", choices.get("lat")), ("lon", choices.get("lon"))):
        with findings.gathering():
            about[flag] = positions.find(findings, flag, given, like)
    used = [each[0].name for each in chosen.values()] + [x.name for x in (levels or [])[:1]]
    quality = flags.of(findings, used, choices.get("qc", False))
    if levels == [] and needs_level and findings.has_faults:
        findings.faults.append(f"{NO_LEVEL}; {finder.absence()}")
    findings.settle()

    assert levels is not None
    (s, *other_s), (t, *other_t) = read.values()
    wet = flags.heed(findings, quality, wet, (t, *levels[:1])[-1], choices.get("qc", False))
    positions.describe(findings, about["lat"], about["lon"], wet)
    s, t, *others = (
        each._replace(values=each.values.where(wet).transpose(*like.dims))
        for each in (s, t, *other_s, *other_t)
    )
    p_ref = density.reference_pressure(findings, stored) if stored else None
    is_clock = is_time if needs_measures is None else counts_records
    water = Water(
        s,
        t,
        levels,
        [],
        about.get("density"),
        about["lat"],
        about["lon"],
        vertical.index(),
        others,
        vertical_dim=vertical.dim,
        time_dim=next((str(dim) for dim in like.dims if is_clock(dim, file.variables)), None),
        constants=file.constants,
        density_lacks=stored.lacks if stored else None,
        is_anomaly=bool(stored and "anomaly" in str(stored.attrs.get("long_name")).lower()),
        p_ref=p_ref,
        making=stored.making if stored else None,
        model=file.model,
        is_table=file.is_table,
        is_printed=file.is_printed,
        is_measured=file.is_measured,
        time_method=like.time_method,
        is_remapped=file.is_remapped,
        advice="" if levels else finder.absence(),
        anomaly=choices.get("anomaly", True),
        largest_read=math.prod(like.stored.encoding.get("preferred_chunks", {}).values()),
        given_kinds=tuple(role for role in KINDS if choices.get(f"{role}_kind")),
    )
    if needs_columns and levels:
        water = replace(water, columns=casts.find(findings, water))
    if needs_measures and levels:
        water = replace(water, measures=_measures(findings, water, needs_measures))
    for doubt in findings.doubts:
        warn_caller(doubt, DoubtWarning)
    return replace(water, notes=[*findings.notes, *(f"BEWARE: {x}" for x in findings.doubts)])


def _measures(earlier: Findings, water: Water, chosen: Mapping[str, Any]) -> dict[str, Field]:
    add_measures(earlier.file)
    findings = Findings(earlier.file)  # what was set aside as a level may be the floor
    findings.notes, findings.doubts = earlier.notes, earlier.doubts
    found = {}
    for name, choice in chosen.items():
        with findings.gathering():
            found[name] = getattr(measures, name)(findings, water, choice)
    findings.settle()
    return found
