"""Weighs the variables that could play a role, and gathers all there is to say of them."""

import contextlib
import shlex
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any

import numpy as np

from eosf._files.finding import fields
from eosf._files.labels import listing
from eosf._files.layouts.declarations import Declarations, Declared, Evidence

Dims = Iterable[Hashable]
_WITH_UNITS = ("salinity", "temperature", "density", "pressure", "depth", "thickness")
_MOST_SHOWN = 4  # reasons for setting aside


class Findings:
    """`notes` are assumptions, `doubts` are signs of a misreading, and `faults` stop the work."""

    def __init__(self, file: Declarations) -> None:
        self.file = file
        self.notes, self.doubts, self.faults = [*file.notes], [*file.doubts], [*file.faults]
        self._set_aside = {each: each.set_aside for each in file if each.set_aside}
        self._rivals: dict[str, list[str]] = {}  # by flag

    @contextlib.contextmanager
    def gathering(self) -> Iterator[None]:
        """Go on after a fault, so that one message can name them all."""
        try:
            yield
        except ValueError as error:
            self.faults.append(str(error))

    def settle(self) -> None:
        """Refuse, if there is a fault or a true ambiguity."""
        faults = list(dict.fromkeys(self.faults))
        self._rivals = dict(sorted(self._rivals.items(), key=lambda pair: pair[0] != "salinity"))
        faults += (
            f"the {flag} could be {listing(names)}; choose one with --{flag}"
            for flag, names in self._rivals.items()
        )
        if not faults:
            return
        numbered = " ".join(f"({n}) {fault}." for n, fault in enumerate(faults, 1))
        text = f"{len(faults)} things are in the way: {numbered}" if faults[1:] else faults[0]
        if example := [f"--{flag} {shlex.quote(x[0])}" for flag, x in self._rivals.items()]:
            text = f"{text.removesuffix('.')}. For example: {' '.join(example)}"
        raise ValueError(text)

    @property
    def has_faults(self) -> bool:
        return bool(self.faults or self._rivals)

    def set_aside(self, variable: Declared, reason: str) -> None:
        self._set_aside.setdefault(variable, reason)

    def aside(self, *roles: str) -> list[Declared]:
        """The best attested first."""
        found = (each for each in self._set_aside if each.role in roles)
        return sorted(found, key=lambda each: -each.evidence)

    def reasons(self, variables: list[Declared]) -> str:
        """Those that only a word suggests are left out, if there are likelier ones."""
        likely = [each for each in variables if each.evidence > Evidence.WORDS] or variables
        return "; ".join(self._grouped(likely))

    def _grouped(self, variables: list[Declared]) -> list[str]:
        alike = defaultdict(list)
        for each in variables:
            alike[self._set_aside[each]].append(each.name)
        return [
            f"{listing(names)} {'are' if names[1:] else 'is'} set aside ({reason})"
            for reason, names in list(alike.items())[:_MOST_SHOWN]
        ]

    def mention(self, variables: Iterable[Declared]) -> None:
        """Note those that were set aside, though they would have been used."""
        self.notes += self._grouped([x for x in variables if x.evidence > Evidence.WORDS])

    def absence(self, role: str, what: str = "") -> str:
        what = what or role
        if aside := self.aside(role):
            return f"found no {what} to use: {self.reasons(aside)}; name it with --{role}"
        listed = listing(self.file.listed or self.file.variables)
        return f"found no {what} among {listed}; name it with --{role}"

    def fits(self, variable: Declared, dims: Dims) -> bool:
        """Does it lie on the water? If so, it loses any other dimension, whose length is 1."""
        others = set(variable.dims) - set(dims)
        if any(variable.stored.sizes[dim] != 1 for dim in others):
            return False
        if others:
            variable.select(**{str(dim): 0 for dim in others})
        return True

    def named(self, name: str, dims: Dims) -> Declared:
        """A variable that the user chose."""
        variable = self.file.spelled(name)
        if not self.fits(variable, dims):
            raise ValueError(
                f"{variable.name!r} has dimensions {variable.dims}, not those of {dims}"
            )
        return variable

    def candidates(self, role: str, dims: Dims | None = None) -> list[Declared]:
        """Those that are left, once any with a plain defect is set aside."""
        for each in self.file.having(role):
            if dims is not None and not self.fits(each, dims):
                self.set_aside(each, f"it lies along {listing(each.dims)}, and the water does not")
            elif defect := _defect(each):
                self.set_aside(each, defect)
        return [each for each in self.file.having(role) if each not in self._set_aside]

    def best(self, variables: list[Declared], of: Declared | None = None) -> list[Declared]:
        """Those that nothing tells apart. `of` may name one as its coordinate."""
        found = preferring(variables, has_values, lambda each: not each.is_statistic)
        found = strongest(found, lambda each: each.evidence)
        found = preferring(found, self._is_readable)
        if found and found[0].evidence > Evidence.WORDS:  # fewer unknown words are no better
            found = strongest(found, lambda each: -each.remoteness)
        return preferring(
            found,
            lambda each: each.evidence >= Evidence.DECLARED and each.kind not in ("", "height"),
            lambda each: of and each.name in of.coordinates,
            lambda each: each.is_labelled or fields.conversion_of(each, each.role) == (1, 0),
        )

    def one(self, flag: str, variables: list[Declared]) -> Declared:
        """The first. If there are more, `settle` will refuse."""
        first, *rivals = variables
        if first.stored.size < 1 << 20:  # a copy is no rival
            rivals = [each for each in rivals if not first.stored.equals(each.stored)]
        if rivals:
            names = [each.name for each in (first, *rivals)]
            # The example goes by the first, and "t" or "s" is the likeliest to be something else.
            self._rivals[flag] = sorted(names, key=lambda name: name.lower() in ("s", "t"))
        return first

    def _is_readable(self, variable: Declared) -> bool:
        try:
            fields.read(self.file, variable, variable.role, [])
        except ValueError as error:
            return not isinstance(error, fields.Misfit)
        return True


def _defect(variable: Declared) -> str:
    stored, role = variable.stored, variable.role
    if stored.encoding.get("is_blank"):
        return "it is empty"
    if not variable.is_numeric:
        cells = np.ravel(stored.values)[:1000] if "problem" in stored.encoding else ()
        is_weak = variable.evidence == Evidence.WORDS and role in _WITH_UNITS
        if is_weak or not any(character.isdigit() for cell in cells for character in cell[:3]):
            return str(stored.encoding.get("problem", "it does not hold numbers"))
    if variable.evidence >= Evidence.DECLARED or role not in _WITH_UNITS:
        return ""
    if fields.conversion_of(variable, role) is None:
        return fields.unknown_units(variable, role)
    is_level = role in ("pressure", "depth", "thickness")
    if is_level and variable.evidence == Evidence.WORDS and not fields.units_of(variable, role):
        return f"only a word of its name suggests a {role}, and it has no units"
    return ""


def has_values(variable: Declared) -> bool:
    return not variable.is_numeric or bool(fields.glimpse_of(variable.numbers()).size)


def preferring(variables: list[Declared], *tests: Callable[[Declared], Any]) -> list[Declared]:
    """Narrow them by each test in turn, unless that would leave none."""
    for test in tests:
        variables = (variables[1:] and list(filter(test, variables))) or variables
    return variables


def strongest(variables: list[Declared], measure: Callable[[Declared], Any]) -> list[Declared]:
    most = max(map(measure, variables), default=None)
    return [each for each in variables if measure(each) == most]
