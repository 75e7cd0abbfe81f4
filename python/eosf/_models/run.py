"""A run: its equation, and all else that its settings say about the density that it stores."""

from collections.abc import Container, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from eosf._eos import EOS

NONE: Mapping[str, Any] = MappingProxyType({})
TOP_LEVEL = "top level"


class Stored(NamedTuple):
    """One of a model's densities, where its labels do not tell all."""

    offset: float | None = None  # kg/m3 that it lacks
    p_ref: float | str | None = None  # dbar, or TOP_LEVEL for that one's pressure


class Practice(NamedTuple):
    """How a model uses its equation."""

    # The kinds of level, in a file, that may give its pressure; several, if a build chooses.
    levels: tuple[str, ...] = ("datum",)
    level_advice: str = ""  # what to do if a file lacks one
    is_level_fixed: bool = False  # the equation is defined on that level, so no other is tried
    offset: float | None = None  # kg/m3 that its density anomaly lacks
    densities: Mapping[str, Stored] = NONE  # by name, after any prefix
    # Its tracers are of the equation's kinds, but for these that it converts for output.
    converted: Mapping[str, str] = NONE
    not_tracers: Mapping[str, str] = NONE  # variables that only seem so, and why
    paired_steps: Container[int] = ()  # at which a restart holds the tracers of its density
    constants_error: float = 0.0  # kg/m3: the most that its rounding of the constants changes
    remarks: tuple[str, ...] = ()


class Run(NamedTuple):
    """An equation that no model chose has the plain practice, and no settings."""

    eos: EOS
    practice: Practice = Practice()
    settings: Mapping[str, Any] = NONE  # by the model's own names
    changed: Mapping[str, Any] = NONE  # those that are not its defaults
    source: str = ""  # the settings file, if there was one
    unknown_constant: str = ""  # why the equation is known only to within a constant

    @property
    def model(self) -> str:
        return self.eos.model.partition(":")[0]

    @property
    def title(self) -> str:
        name = self.eos.model or self.eos.name
        return f"{name} of {self.source}" if self.source else name

    def notes(self) -> list[str]:
        remarks = list(self.practice.remarks)
        if error := self.practice.constants_error:
            remarks.append(f"{self.model} rounds some constants, which is worth {error:g} kg/m3")
        if not self.source:
            return remarks
        values = (f"{n}={','.join(map(str, np.ravel(x)))}" for n, x in self.settings.items())
        chosen = f"{self.source} chooses {self.eos.model}, which is {self.eos.name}"
        return ["; ".join([chosen, *values, f"rule {self.eos.vertical}"]), *remarks]

    def stored(self, name: str) -> Stored:
        known = self.practice.densities
        return next((known[n] for n in known if f"_{name}".endswith(f"_{n}")), Stored())
