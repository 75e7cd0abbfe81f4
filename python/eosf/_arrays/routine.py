"""One pointwise Fortran routine, with all that a call needs to know about it."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from eosf._arrays.atlas import Atlas, address_of
from eosf._arrays.inputs import Argument
from eosf._arrays.kernels import fortran
from eosf._arrays.labels import Label


class Rule(NamedTuple):
    """The Fortran function that gives pressure at a height, with its other arguments."""

    function: str = ""
    constants: tuple[float, ...] = ()
    upward: float = 1  # -1 if it is given depth


class _Plan(int):
    """The address of a plan_t, which lasts as long as this does."""

    def __del__(self, release: Any = fortran.release) -> None:
        release(int(self))


@dataclass(frozen=True)
class Routine:
    """`name` is "module.procedure" in fortran/thermodynamics, or a method of `equation`."""

    name: str
    arguments: tuple[Argument, ...]
    labels: tuple[Label, ...]
    equation: str = ""
    settings: tuple[float, ...] = (0.0,)  # the equation's limits and parameters
    rule: Rule = Rule()  # noqa: RUF009 (a tuple); it makes the third argument pressure
    atlas: Atlas | None = None  # the last arguments are p, lon and lat; its value stands for p

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(bool if self.labels[0].name == "in_range" else np.float64)

    @cached_property
    def plan(self) -> tuple[Any, ...]:
        """What loop.c takes."""
        heights = [self.rule.upward, *self.rule.constants, 0, 0, 0][:4]
        usual = np.array([(a.least, a.greatest) for a in self.arguments], float).T
        # The pressure between two samples is known even where the water is not.
        blanked = len(self.labels) - (self.labels[-1].name == "p_mid")
        address = fortran.prepare(
            *(self.name, self.equation, self.settings, self.rule.function, heights),
            *(address_of(self.atlas) if self.atlas else 0, usual, len(self.labels), blanked),
        )
        if not address:
            raise LookupError(f"the Fortran library has no {self.equation} {self.name}")
        flags = self.dtype == np.dtype(bool), self.atlas is not None
        return fortran.points._cpointer, _Plan(address), len(self.labels), *flags

    def __reduce__(self) -> tuple[Any, ...]:
        return Routine, tuple(getattr(self, field.name) for field in fields(self))
