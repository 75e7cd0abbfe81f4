"""Finds the stored density, and what it is of."""

import re

from eosf._files import units
from eosf._files.finding import fields
from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Dims, Findings, has_values, preferring
from eosf._files.labels import listing
from eosf._files.layouts.declarations import Declared, Evidence


def choose(findings: Findings, dims: Dims, given: str | None) -> Declared:
    if given:
        return findings.named(given, dims)
    stored = [each for each in findings.candidates("density", dims) if {*each.dims} == {*dims}]
    found = preferring(
        stored,
        lambda each: "eosf_equation" in each.attrs,
        lambda each: "eosf_equation" not in each.attrs or "_input" not in each.name,  # the latest
        has_values,
        lambda each: each.evidence > Evidence.WORDS,
        lambda each: each.kind == "in_situ" or (not each.kind and not each.remoteness),
        lambda each: not each.reference,
        lambda each: each.kind != "sigma_t",
    )
    if not found:
        raise ValueError(findings.absence("density", "stored density with values"))
    chosen = findings.one("density", findings.best(found))
    if others := [x.name for x in stored if x is not chosen and x.evidence > Evidence.WORDS]:
        findings.notes.append(f"also stored, but not looked at: {listing(others)}; see --density")
    return chosen


def read(findings: Findings, variable: Declared) -> Field:
    field = fields.read(findings.file, variable, "density", findings.notes)
    findings.notes.append(f"the stored density is {variable.name!r}")
    return field._replace(kind=field.kind or "in_situ")


def reference_pressure(findings: Findings, density: Declared) -> float | None:
    """From the density's attribute, CF's scalar coordinate, or the density's name."""
    stated = str(density.attrs.get("reference_pressure", ""))
    if found := re.match(r"\W*?([-+]?[.\d]+(?:[eE][-+]?\d+)?) *(\w*)", stated):
        unit = units.conversion("pressure", found[2] or "dbar")
        return float(found[1]) * (unit.scale if unit else 1)
    if density.kind != "potential":
        return 0.0 if density.kind == "sigma_t" else None
    scalars = [each for each in findings.file.having("reference_pressure") if each.stored.size == 1]
    own = [each for each in scalars if each.name in density.coordinates]
    if not own and density.reference is not None:
        return density.reference
    for each in (own or scalars)[:1]:
        return float(fields.read(findings.file, each, "pressure", findings.notes).values.max())
    return 0.0
