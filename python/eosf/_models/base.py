"""What a model's file fills in: the meaning of its selectors, and how to read its settings."""

import math
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from eosf._eos import EOS, UNLIMITED, Limits
from eosf._models.run import NONE, Practice
from eosf._models.syntax import truth
from eosf._vertical import VerticalRule

Values = Mapping[str, Any]
NOT_NEGATIVE = (0.0, math.inf)
# The entry of `unesco` in a model that hands it potential temperature.
POTENTIAL_AS_IN_SITU = {"family": EOS, "temperature": "potential"}


class Settings(NamedTuple):
    """What was read of a run."""

    selector: str  # "" if it is not told
    values: Values  # in any letter case; those that the selector does not take have no effect
    remarks: tuple[str, ...] = ()
    unknown_constant: str = ""  # as in Run


class Refusal(NamedTuple):
    """In place of a value that cannot be had. It is raised if the selector needs that value."""

    reason: str


class Setup(NamedTuple):
    equation: str
    vertical: VerticalRule | str = "depth_as_pressure"
    s_limits: Limits = UNLIMITED
    t_limits: Limits = UNLIMITED
    parameters: Values = NONE
    kernel: str = ""  # where the model changes the equation
    entry: Values = NONE  # and what that changes in its description
    profiles: tuple[tuple[float, ...], ...] = ()  # s0 and t0 by level
    practice: Practice = Practice()


class Selector(NamedTuple):
    setup: Callable[[Values], Setup]
    defaults: Values = NONE  # the model's own parameters; None if optional
    required: tuple[str, ...] = ()  # those that the model has no default for
    profiles: tuple[str, ...] = ()  # those that may have a value for each level
    switches: tuple[str, ...] = ()  # the optional ones that are true or false


class Model(NamedTuple):
    name: str
    selectors: Mapping[str, Selector]
    settings_file: str = ""  # as users know it
    # Given a file's path and text, and what the output records; None if it is not this model's.
    read_settings: Callable[[Path, str, Values], Settings | None] = lambda *_: None
    read_record: Callable[[Values], Settings | None] = lambda _: None  # the output's alone
    settings_turn: int = 0  # readers are tried from the least, so that the surest go first
    short_name: str = ""
    synonyms: Mapping[str, str] = NONE  # patterns, and the selectors that they mean
    per_level: str = ""  # a selector that eosf cannot hold
    why_no_selector: str = "chooses its equation when it is built"  # if its settings give none
    coupled: Mapping[str, Selector] = NONE  # those that a patch of `eosf couple` adds

    @property
    def every_selector(self) -> Mapping[str, Selector]:
        return {**self.selectors, **self.coupled}

    @property
    def parameters(self) -> set[str]:
        return {name for each in self.selectors.values() for name in each.defaults}


def fixed(*arguments: Any, **keywords: Any) -> Selector:
    return Selector(lambda _: Setup(*arguments, **keywords))


def without_pressure(equation: str, kernel: str, **entry: Any) -> Setup:
    """The `kernel` is that equation at one pressure."""
    return Setup(equation, kernel=kernel, entry={"is_in_situ": False, **entry})


def numbered(selectors: Iterable[str]) -> dict[str, str]:
    """Synonyms by which "2" means "name=2", as does "name = 2"."""
    found: dict[str, str] = {}
    for selector in selectors:
        found |= dict.fromkeys(
            [selector.partition("=")[2], selector.replace("=", " *= *")], selector
        )
    return found


def word_of(value: Any) -> str:
    """A selector as it was typed, where 2 was read as 2.0."""
    return f"{value:g}" if isinstance(value, float) else str(value)


def sloping(rho: float, by_t: float, by_s: float, t0: float, s0: float, by_pa: float = 0) -> Values:
    """The parameters of `linear`, from a density and its slopes."""
    if rho <= 0:
        raise ValueError(f"the reference density must be positive, not {rho:g}")
    slopes = {"alpha": -by_t / rho, "beta": by_s / rho, "kappa": by_pa / rho}
    return {"rho0": rho, "t0": t0, "s0": s0} | slopes


def choice(values: Values, name: str, *options: str) -> str:
    if (chosen := str(values[name]).strip().lower()) not in options:
        raise ValueError(f"{name} must be one of {', '.join(options)}, not {values[name]!r}")
    return chosen


def switched_on(values: Values, switches: Iterable[str]) -> list[str]:
    return [name for name in switches if truth(name, values.get(name, False))]


def refuse_any(values: Values, effects: Mapping[str, str]) -> None:
    """Stop at a setting that is on, if eosf cannot do what it does."""
    for name, effect in effects.items():
        if values[name]:
            raise ValueError(
                f"{name} {effect}, which eosf cannot repeat; for the equation without it, "
                f"add --set {name}=0 ({name}=0)"
            )
