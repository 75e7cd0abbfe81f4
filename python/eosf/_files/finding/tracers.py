"""Finds the salinity and the temperature, and their kinds."""

import contextlib
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import xarray as xr

from eosf._arrays.units import squash
from eosf._files.finding import fields, impostors, sense
from eosf._files.finding.fields import Field
from eosf._files.finding.findings import Findings, has_values, preferring
from eosf._files.finding.water import KINDS, nearest_kind
from eosf._files.labels import listing
from eosf._files.layouts.declarations import Declarations, Declared, Evidence, Making, Meaning
from eosf._files.layouts.guessing import scale_of


def choose(
    findings: Findings, choices: Mapping[str, Any], takes: tuple[str, str]
) -> dict[str, list[Declared]]:
    """By role, the variable to use, and then the same water's other kinds. A role may be absent."""
    found: dict[str, list[Declared]] = {}
    for role in KINDS:
        with findings.gathering():
            found[role] = _candidates(findings, role, choices.get(role))
    if len(found) == 2:
        with findings.gathering():
            found = _paired(findings.file, found, choices.get("density"))
    chosen: dict[str, list[Declared]] = {}
    for role, wanted in list(zip(KINDS, takes, strict=True))[::-1]:
        if role in found:
            dims = [{*first.dims} for first, *_ in chosen.values()]
            alike = preferring(found[role], lambda each, dims=dims: {*each.dims} in dims)  # type: ignore[misc]
            chosen[role] = _by_kind(findings, role, alike, wanted, bool(choices.get(role)))
    return dict(list(chosen.items())[::-1])


def beside_density(
    findings: Findings,
    chosen: dict[str, list[Declared]],
    making: Making,
    choices: Mapping[str, Any],
) -> dict[str, list[Declared]]:
    """Those of the density's own time level first, unless the user names others."""
    given = {choices.get(role) for role in KINDS} - {None}
    if not making.tracers or len(chosen) < 2 or not given <= {*making.tracers}:
        return chosen
    return {
        role: [findings.file[name], *([] if given else chosen[role][:1])]
        for role, name in zip(KINDS, making.tracers, strict=True)
    }


def constant_salinity(file: Declarations) -> None:
    """For an equation that takes none, if the file has none."""
    dims = {*file.water_dims()}
    salinities, temperatures = (
        [x for x in file.having(role) if {*x.dims} == dims] for role in KINDS
    )
    if temperatures and temperatures[0].is_numeric and not salinities:
        file.add("35", xr.full_like(temperatures[0].numbers(), 35), Meaning("salinity"))
        file.notes.append("the file has no salinity, and the equation takes none")


def _candidates(findings: Findings, role: str, given: str | None) -> list[Declared]:
    if given:
        return [findings.file.spelled(given)]
    for each in findings.candidates(role) if findings.file.having(role)[1:] else ():
        if impostors.is_a_clock(each):
            findings.set_aside(each, "it rises in equal steps, as a clock does")
    # A word in a name does not stand in for a better attested variable that has a defect.
    is_attested = any(
        x.evidence > Evidence.WORDS and x.name not in x.dims for x in findings.file.having(role)
    )
    least = Evidence.NAME if is_attested else Evidence.WORDS
    if found := [
        x for x in findings.candidates(role) if x.name not in x.dims and x.evidence >= least
    ]:
        return found
    raise ValueError(findings.absence(role))


def _paired(
    file: Declarations, found: dict[str, list[Declared]], density: str | None
) -> dict[str, list[Declared]]:
    """Those that lie on the same dimensions: a stored density's, or else the most."""
    shapes = {frozenset(s.dims) for s in found["salinity"]}
    shapes &= {frozenset(t.dims) for t in found["temperature"]}
    if not shapes:
        s, t = (
            ", ".join(f"{x.name!r} ({', '.join(map(str, x.dims))})" for x in each[:5])
            for each in found.values()
        )
        raise ValueError(f"the salinity {s} and the temperature {t} have different dimensions")
    densities = [file.spelled(density)] if density else file.having("density")
    of_density = [
        {*x.dims} for x in densities if density or (x.evidence > Evidence.WORDS and x.dims)
    ]

    def merit(shape: frozenset[Any]) -> tuple[Any, ...]:
        evidence = min(
            max(x.evidence for x in each if {*x.dims} == shape) for each in found.values()
        )
        return shape in of_density, len(shape), evidence

    best = max(map(merit, shapes))
    kept = [shape for shape in shapes if merit(shape) == best]
    return {role: [x for x in each if {*x.dims} in kept] for role, each in found.items()}


def _by_kind(
    findings: Findings, role: str, variables: list[Declared], wanted: str, is_given: bool
) -> list[Declared]:
    """Of the best attested, the one that needs least conversion."""
    file, kinds = findings.file, defaultdict(list)
    for each in preferring(variables, has_values):
        kinds[_kind(file, each, role)].append(each)
    best = {kind: findings.best(listed) for kind, listed in kinds.items()}
    top = max(first.evidence for first, *_ in best.values())
    attested = {
        kind: listed
        for kind, listed in best.items()
        if listed[0].evidence == top or (listed[0].is_labelled and listed[0].kind)
    }
    certain = [kind for kind, listed in attested.items() if not listed[1:]]
    kind = nearest_kind(
        certain if wanted == "any" and certain else attested, wanted, file.is_measured
    )
    first = findings.one(role, best[kind])
    if rest := [each for each in variables if each is not first]:
        why = "needs least conversion" if attested.keys() - {kind} else "is the best labelled"
        names = listing(each.name for each in rest)
        findings.notes.append(
            f"{first.name!r} {why}, and is used rather than {names}; see --{role}"
        )
    if not is_given:
        findings.mention(x for x in findings.aside(role) if {*x.dims} == {*first.dims})
    others = (listed[0] for each, listed in best.items() if each != kind and not listed[1:])
    return [first, *(x for x in others if x.dims == first.dims)]


def _kind(file: Declarations, variable: Declared, role: str) -> str:
    """A model's temperature is potential; a measured one is in situ."""
    if variable.role == role and variable.kind:
        return variable.kind
    if role == "salinity":
        is_absolute = _is_beside_conservative_temperature(file, variable)
        return "absolute" if is_absolute else KINDS[role][0]
    is_measured = not file.model and (file.is_measured or _has_measured_pressure(file, variable))
    return "in_situ" if is_measured else KINDS[role][0]


def _is_beside_conservative_temperature(file: Declarations, salinity: Declared) -> bool:
    """That and g/kg are TEOS-10's pair."""
    kinds = {each.kind for each in file.having("temperature") if each.dims == salinity.dims}
    return kinds == {"conservative"} and squash(fields.units_of(salinity, "salinity")) in (
        "gkg",
        "gkg1",
    )


def _has_measured_pressure(file: Declarations, temperature: Declared) -> bool:
    """A model that stores its pressure also has a grid of depths."""
    dims = temperature.dims
    has_pressure = any(
        x.evidence > Evidence.WORDS and {*x.dims} <= {*dims} and fields.conversion_of(x, x.role)
        for x in file.having("pressure")
    )
    return has_pressure and (
        len(dims) == 1 or not any(x.name in dims for x in file.having("depth"))
    )


def read(findings: Findings, role: str, variables: list[Declared], kind: str | None) -> list[Field]:
    """`kind` is the user's, which leaves no room for other kinds."""
    variable, file = variables[0], findings.file
    field = _read(file, role, variable, findings.notes)
    if field.values.size == 0:
        raise ValueError(f"{variable.name!r} holds no values")
    if kind:
        field = field._replace(kind=kind.lower().replace("-", "_"), is_guess=False)
        if field.kind not in KINDS[role]:
            raise ValueError(
                f"the {role} kind must be one of {', '.join(KINDS[role])}, not {kind!r}"
            )
    elif variable.other_kind not in ("", field.kind):
        findings.doubts.append(
            f"{variable.name!r} is {field.kind} by its standard name, which is followed, but "
            f"{variable.other_kind} by its description; see --{role}-kind"
        )
    seeming = not variable.given_units and sense.of_tracer(role, fields.glimpse_of(field.values))
    if seeming:
        flag = fields.units_flag(variable, seeming)
        findings.doubts.append(f"{variable.name!r} has values like those of {seeming}; see {flag}")
    why = f" (a guess; see --{role}-kind)" if field.is_guess else ""
    by = " (going by a word of its name)" * (
        variable.evidence == Evidence.WORDS and not variable.set_aside
    )
    findings.notes.append(f"{role} is {variable.name!r}{by}, taken as {field.kind}{why}")
    found = [field]
    for other in [] if kind else variables[1:]:
        with contextlib.suppress(ValueError):  # they are only alternatives
            found.append(_read(file, role, other, []))
    return found


def _read(file: Declarations, role: str, variable: Declared, notes: list[str]) -> Field:
    field = fields.read(file, variable, role, notes)._replace(kind=_kind(file, variable, role))
    if role != "temperature":
        is_pss = squash(fields.units_of(variable, role)).startswith(("psu", "pss"))
        return field._replace(is_hinted=is_pss and file.is_measured)
    is_known = variable.scale and not variable.given_units
    scale = variable.scale if is_known else scale_of(variable) or variable.scale
    return field._replace(scale=scale, is_hinted=bool(scale) and file.is_measured)
