"""What a model's file fills in: the meaning of its selectors, and how to read its settings."""

import math
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from eosf._eos import UNLIMITED, Limits
from eosf._vertical import VerticalRule

Values = Mapping[str, Any]
# A selector, or "" if the file does not hold it, and every setting that the file has.
Settings = tuple[str, Values]
NONE: Values = MappingProxyType({})
FLOOR = (0.0, math.inf)


class Setup(NamedTuple):
    equation: str
    vertical: VerticalRule | str = "depth_as_pressure"
    s_limits: Limits = UNLIMITED
    t_limits: Limits = UNLIMITED
    parameters: Values = NONE
    kernel: str = ""  # where the model changes the equation
    entry: Values = NONE  # and what that changes in its description
    profiles: tuple[tuple[float, ...], ...] = ()  # s0 and t0 by level
    level: str = "datum"  # the kind of level, in a file, that gives the model's pressure
    level_advice: str = ""  # what to do if a file lacks it
    offset: float | None = None  # kg/m3: what the model's stored density lacks, if that is known


class Selector(NamedTuple):
    setup: Callable[[Values], Setup]
    defaults: Values = NONE  # the model's own parameters; None if optional
    has_defaults: bool = True  # False where only the run's input file holds the values
    profiles: tuple[str, ...] = ()  # the parameters that may have a value for each level


class Model(NamedTuple):
    name: str
    selectors: Mapping[str, Selector]
    settings_file: str = ""  # as users know it
    # Given a file's path and text; None if it is not this model's.
    read_settings: Callable[[Path, str], Settings | None] = lambda path, text: None
    short_name: str = ""
    synonyms: Mapping[str, str] = NONE  # patterns, and the selectors that they mean
    per_level: str = ""  # a selector that eosf cannot hold
    coupled: Mapping[str, Selector] = NONE  # those that a patch of `eosf couple` adds

    @property
    def every_selector(self) -> Mapping[str, Selector]:
        return {**self.selectors, **self.coupled}


def fixed(*arguments: Any, **keywords: Any) -> Selector:
    return Selector(lambda _: Setup(*arguments, **keywords))


def renaming(equation: str, **names: str) -> Selector:
    """A selector whose parameters are the equation's own, under the model's names."""

    def setup(v: Values) -> Setup:
        return Setup(equation, parameters={names[n]: x for n, x in v.items() if x is not None})

    return Selector(setup, dict.fromkeys(names))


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


def switched_on(values: Values, *switches: str) -> str:
    """The one switch that is true."""
    chosen = [name for name in switches if values.get(name)]
    if len(chosen) != 1:
        raise ValueError(
            f"exactly one of {', '.join(switches)} must be true, but {len(chosen)} are"
        )
    return chosen[0]
