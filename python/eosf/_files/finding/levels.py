"""Finds how deep a file's water lies: pressure, a parametric coordinate, depths or layers."""

import contextlib
import itertools
import math
import shlex
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import xarray as xr

from eosf._files import units
from eosf._files.finding import fields, impostors, parametric, sense
from eosf._files.finding.fields import Field, Misfit
from eosf._files.finding.findings import Findings, preferring, strongest
from eosf._files.finding.vertical import OTHER_DEPTHS, Vertical
from eosf._files.finding.water import AT_THE_SURFACE, below_zeta
from eosf._files.layouts.declarations import Declared, Evidence
from eosf._files.precision import precision_of
from eosf._files.units import ATMOSPHERE

FLAGS = ("pressure", "depth", "thickness")
_ROLES = ("pressure", "formula", "depth", "thickness", "mass")

Source = Callable[[], list[Declared]]  # the best that are left of one sort of level


class LevelFinder:
    """Lists the levels, the likeliest first. Only that one's notes and faults are reported."""

    def __init__(self, findings: Findings, t: Declared, vertical: Vertical) -> None:
        self.findings, self.file, self.t, self.vertical = findings, findings.file, t, vertical

    def find(self, choices: Mapping[str, Any]) -> list[Field]:
        given = [(flag, choices[flag]) for flag in FLAGS if choices.get(flag) is not None]
        if given[1:]:
            raise ValueError("give only one of --pressure, --depth and --thickness")
        if given:
            return self._given(*given[0])
        mark = len(self.findings.notes)
        found = self._all(is_quiet=False)
        if found and not self._keeps_pressure(found):
            del self.findings.notes[mark:]
            found = self._all(is_quiet=False)
        if found:
            self._mention_what_goes_before(found[0])
        return found

    def absence(self) -> str:
        """What to do, if there are none."""
        for counter in self.file.having("counter"):
            if counter.dims == (self.vertical.dim,):
                self.findings.set_aside(counter, "it is declared to count the levels")
        aside = self.findings.aside(*_ROLES, "counter")
        aside = preferring(aside, lambda each: {*each.dims} <= {*self.t.dims})
        advice = self.file.advice or "name one with --pressure, --depth or --thickness"
        if self.file.advice and (labels := [x for x in aside if x.name == self.vertical.dim]):
            advice += f" (--depth {shlex.quote(labels[0].name)}, if it does hold depths)"
        elif not self.file.advice and not any(
            x.role != "pressure" and self.vertical.dim in x.dims for x in aside
        ):
            advice += AT_THE_SURFACE
        return "; ".join(filter(None, [self.findings.reasons(aside), advice]))

    def _all(self, is_quiet: bool) -> list[Field]:
        found: list[Field] = []
        sources: list[Source] = [self._pressures, self._depths, self._layers, self._masses]
        # Any level that is labelled, or has a usual name, goes before those that words suggest.
        for least in (Evidence.NAME, Evidence.WORDS):
            for source in sources[:]:
                if levels := self._from(source, least, is_first=not found and not is_quiet):
                    found += levels
                    sources.remove(source)
            if found:
                break
        for each in self.file.having("geopotential", "depth"):
            if each.role == "geopotential" and self.findings.fits(each, self.t.dims):
                has_heights = any(level.kind == "datum" for level in found)
                field = Field(each.name, each.numbers(), precision_of(each.stored), each.role)
                found += [field._replace(flag="pressure")] * has_heights
            elif each.kind in OTHER_DEPTHS and self.findings.fits(each, self.t.dims):
                found.append(self.vertical.height(each, [] if found else self.findings.notes))
        return found

    def _from(self, source: Source, least: Evidence, is_first: bool) -> list[Field]:
        while (best := source()) and best[0].evidence >= least:
            notes: list[str] = []
            try:
                found = self._read(best[0], best[0].role, notes)
                if is_first:
                    found = self.vertical.judged(best[0], found, notes)
            except ValueError as error:
                is_declared = best[0].evidence >= Evidence.DECLARED and best[0].role != "formula"
                may_pass = isinstance(error, sense.Nonsense) or (
                    isinstance(error, Misfit) and not is_declared
                )
                if is_first and not may_pass:
                    raise
                self.findings.set_aside(best[0], str(error))
                continue
            if is_first:
                self.findings.notes += notes
                self.findings.one(found[0].flag, best)
            for other in best[1:3] if best[0].role == "depth" and not is_first else ():
                with contextlib.suppress(ValueError):
                    found += self._read(other, other.role, [])
            return found
        return []

    def _read(self, variable: Declared, role: str, notes: list[str]) -> list[Field]:
        if role == "pressure":
            return [self._pressure(variable, notes)]
        if role == "depth":
            return [self.vertical.height(variable, notes)]
        if role == "formula":
            return parametric.heights(self.file, variable, self.vertical.dim, self.t.dims, notes)
        return [self.vertical.summed(variable, notes)]

    def _given(self, flag: str, choice: Any) -> list[Field]:
        if flag == "pressure" and (number := _as_number(choice)) is not None:
            if not math.isfinite(number):
                raise ValueError(f"the pressure must be finite, not {choice}")
            return [Field(f"{number:g} dbar", xr.DataArray(number), kind="pressure", flag=flag)]
        found = self._all(is_quiet=True)
        for level in found:  # those that a layout or a formula made
            if (level.flag, level.name) == (flag, choice):
                if level.kind == "geopotential":
                    return [level, next(each for each in found if each.kind == "datum")]
                if flag == "depth" and not any(x.role == flag for x in self.file.among(choice)):
                    if (below := below_zeta(choice)) in (each.name for each in found):
                        self.findings.notes.append(
                            f"{choice!r} is from the datum; for depth below the moving surface, "
                            f"give --depth {shlex.quote(below)}"
                        )
                    return [level]
        variable, notes = self.findings.named(str(choice), self.t.dims), self.findings.notes
        if (flag, variable.role) == ("depth", "formula") and variable.terms:
            with contextlib.suppress(Misfit):  # without its terms, it may hold depths after all
                return self._read(variable, "formula", notes)[:1]
        return self.vertical.judged(
            variable, self._read(variable, flag, notes), notes, is_given=True
        )

    def _candidates(self, role: str) -> list[Declared]:
        """Not those of the surface or the floor alone."""
        dim = self.vertical.dim
        for each in self.findings.candidates(role, self.t.dims):
            if dim and dim not in each.dims and self.file.sizes[dim] > 1 and not self.file.is_table:
                self.findings.set_aside(each, f"it does not vary along {dim!r}")
        return self.findings.candidates(role, self.t.dims)

    def _pressures(self) -> list[Declared]:
        for each in filter(impostors.is_a_barometers, self._candidates("pressure")):
            self.findings.set_aside(each, "its values are those of the air's pressure")
        found = self._candidates("pressure")
        for each in found if found[1:] else ():
            if lower := next((x for x in found if impostors.is_an_atmosphere_above(each, x)), None):
                self.findings.set_aside(each, f"it is {lower.name!r} with the air's pressure added")
        found = preferring(self._candidates("pressure"), lambda each: each.kind != "total")
        return preferring(
            self.findings.best(found, self.t),
            lambda each: each.kind == "sea",
            lambda each: len(each.dims) == len(self.t.dims),
        )

    def _depths(self) -> list[Declared]:
        """Each cell's own depth goes before its level's, unless it is a mere guess."""
        for deep, shallow in itertools.permutations(self._candidates("depth")[:5], 2):
            if impostors.is_floor_of(deep, shallow):
                self.findings.set_aside(deep, f"it lies below {shallow.name!r}, as the floor does")
        found = [each for each in self._candidates("depth") if each.kind not in OTHER_DEPTHS]
        if not self.vertical.dim:
            found = [each for each in found if len(each.dims) in (0, 1, len(self.t.dims))]
        formulas = parametric.coordinates(self.file, self.t.dims) if self.vertical.dim else []
        if formulas:
            found = [x for x in found if x.dims[1:] and x.name not in formulas[0].terms.values()]
            found = [each for each in found if _is_vouched_for(each)]
            if not found:
                formulas = self.findings.candidates("formula", self.t.dims)
                return preferring(formulas, lambda each: each.name in self.t.coordinates)[:1]
        if any(each.is_labelled for each in found + self._layers()):
            found = [each for each in found if _is_vouched_for(each)]
        found = preferring(found, lambda each: each.evidence > Evidence.WORDS)
        return self.findings.best(strongest(found, lambda each: len(each.dims)), self.t)

    def _layers(self, role: str = "thickness") -> list[Declared]:
        dim = self.vertical.dim
        for each in [] if dim else self.findings.candidates(role, self.t.dims):
            if {*each.dims} == {*self.t.dims}:
                self.findings.set_aside(each, "none of its dimensions is marked as vertical")
        found = [each for each in self.findings.candidates(role, self.t.dims) if dim in each.dims]
        return self.findings.best(found) if role == "thickness" else found[:1]

    def _masses(self) -> list[Declared]:
        return self._layers("mass")

    def _pressure(self, variable: Declared, notes: list[str]) -> Field:
        field = fields.read(self.file, variable, "pressure", notes)._replace(kind="pressure")
        if units.includes_air(fields.units_of(variable, "pressure")):
            return field
        if variable.kind == "total" and not variable.given_units:
            notes.append(
                f"{variable.name!r} includes the air's {ATMOSPHERE} dbar, which is taken off"
            )
            return _less_the_air(field)
        if (
            not variable.kind
            and variable.evidence == Evidence.DECLARED
            and not variable.given_units
        ):
            spelled = f"{fields.units_of(variable, 'pressure') or 'dbar'} absolute"
            notes.append(
                f"{variable.name!r} is taken to leave out the air's {ATMOSPHERE} dbar, as most "
                f"files' does; if it follows CF, give {fields.units_flag(variable, spelled)}"
            )
        return field

    def _keeps_pressure(self, found: list[Field]) -> bool:
        """Hold a pressure against the depths. If it is to be read otherwise, start again."""
        heights = next((each for each in found if each.kind in ("datum", "surface")), None)
        if found[0].kind != "pressure" or not heights or not self.vertical.judge:
            return True
        variable, findings = self.file[found[0].name], self.findings
        p, depth = self.vertical.judge.pressure_and_depth(found[0].values, heights.values)
        if (lacking := np.isnan(p)).any():
            findings.notes.append(
                f"{variable.name!r} is missing at {lacking.mean():.1%} of the points that have "
                f"{heights.name!r}, which get no density; see --{heights.flag}"
            )
        p, depth = p[~lacking], depth[~lacking]
        if not p.size and lacking.any():
            findings.set_aside(variable, "it has no values")
            return False
        has_air, apart = sense.includes_air(p, depth), sense.disagreement(p, depth)
        is_open = not variable.kind and not variable.given_units
        if has_air and is_open:
            variable.kind = "total"
            findings.doubts.append(
                f"{variable.name!r} is an atmosphere more than {heights.name!r} gives, so it is "
                "taken to include the air's pressure"
            )
            return False
        is_weaker = not _is_vouched_for(variable)
        if apart and is_weaker and any(map(_is_vouched_for, self.file.among(heights.name))):
            findings.set_aside(variable, f"it has no units, and disagrees with {heights.name!r}")
            return False
        if apart or has_air:
            findings.doubts.append(
                f"{variable.name!r} and {heights.name!r} disagree, with "
                f"{apart or 'an atmosphere between them'}; see --pressure and --{heights.flag}"
            )
        return True

    def _mention_what_goes_before(self, used: Field) -> None:
        roles = _ROLES[: {"pressure": 1, "depth": 3, "thickness": 4}[used.flag]]
        dim = self.vertical.dim
        self.findings.mention(
            each
            for each in self.findings.aside(*roles)
            if ({*each.dims} <= {*self.t.dims} and (dim is None or dim in each.dims))
            or (each.set_aside and len(each.dims) == len(self.t.dims) == 1)  # in ragged arrays
        )


def _is_vouched_for(variable: Declared) -> bool:
    has_units = bool(fields.units_of(variable, variable.role))
    return variable.is_labelled or (variable.evidence == Evidence.NAME and has_units)


def _less_the_air(field: Field) -> Field:
    absolute, relative = field.precision
    precision = field.precision._replace(absolute=absolute + relative * ATMOSPHERE)
    return field._replace(values=field.values - ATMOSPHERE, precision=precision)


def _as_number(choice: Any) -> float | None:
    try:
        return float(choice)
    except ValueError:
        return None
