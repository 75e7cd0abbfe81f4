"""The rules that turn height or depth into pressure."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from numpy.typing import ArrayLike

from eosf._arrays.inputs import DEEPEST, Argument, argument, finite_number
from eosf._arrays.pointwise import apply, rule_routine
from eosf._arrays.routine import Routine, Rule

RULES = (
    '"depth_as_pressure", "scrum" (the same, for z of either sign), "pop" (POP\'s fit), '
    'eosf.Boussinesq(rho0, g) or "boussinesq:RHO0,G", and eosf.AtLatitude(lat) or "teos10:LAT"'
)
_KERNELS = {
    "depth_as_pressure": "depth_as_pressure",
    "scrum": "scrum_pressure",
    "pop": "pop_pressure",
}


class VerticalRule:
    """A rule for pressure at a height. str() gives the text that `eosf.get` takes."""

    def pressure(self, z: ArrayLike, *, out: Any = None) -> Any:
        """Sea pressure in dbar at height `z` in m, negative in the ocean."""
        return apply(self._routine, (z, *self._rule().constants), out)

    def _rule(self) -> Rule:
        raise NotImplementedError

    def _argument(self, name: str) -> Argument:
        """What the rule expects of "z" or "depth"."""
        return argument(name)

    @cached_property
    def _routine(self) -> Routine:
        return rule_routine(self._rule(), self._argument("z"))

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_routine"}


@dataclass(frozen=True, repr=False)
class _Named(VerticalRule):
    name: str

    def _rule(self) -> Rule:
        return Rule(f"vertical.{_KERNELS[self.name]}")

    def _argument(self, name: str) -> Argument:
        usual = argument(name)._replace(also_takes="" if self.name == "pop" else "pressure")
        if self.name != "scrum":
            return usual
        too_deep = argument("z").too_low
        return usual._replace(least=-DEEPEST, greatest=DEEPEST, too_low=too_deep, too_high=too_deep)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return repr(self.name)


@dataclass(frozen=True)
class Boussinesq(VerticalRule):
    """Pressure is the weight of water of density `rho0` (kg/m3) under gravity `g` (m/s2).

    `p0` (dbar) is the pressure at z = 0.
    """

    rho0: float = 1035.0
    g: float = 9.81
    p0: float = 0.0

    def __post_init__(self) -> None:
        for name in ("rho0", "g"):
            if finite_number(name, getattr(self, name)) <= 0:
                raise ValueError(f"{name} must be positive, not {getattr(self, name)}")
        finite_number("p0", self.p0)

    def _rule(self) -> Rule:
        if self.p0:
            return Rule("vertical.loaded_pressure", (self.rho0, self.g, self.p0))
        return Rule("vertical.boussinesq_pressure", (self.rho0, self.g))

    def __str__(self) -> str:
        return f"boussinesq:{self.rho0:.15g},{self.g:.15g}" + f",{self.p0:.15g}" * bool(self.p0)


@dataclass(frozen=True)
class AtLatitude(VerticalRule):
    """TEOS-10's hydrostatic pressure, `teos75.p_from_z`, at latitude `lat` in degrees."""

    lat: float

    def __post_init__(self) -> None:
        if abs(finite_number("lat", self.lat)) > 90:
            raise ValueError(f"lat must lie between -90 and 90 degrees, not {self.lat}")

    def _rule(self) -> Rule:
        return Rule("teos75_height.p_at", (self.lat, 0.0, 0.0))

    def __str__(self) -> str:
        return f"teos10:{self.lat:.15g}"


def as_rule(vertical: VerticalRule | str) -> VerticalRule:
    if isinstance(vertical, VerticalRule):
        return vertical
    name, _, listed = str(vertical).strip().lower().partition(":")
    if name in _KERNELS and not listed:
        return _Named(name)
    try:
        numbers = [float(word) for word in listed.split(",")]
    except ValueError:
        numbers = []
    if name == "boussinesq" and len(numbers) in (1, 2, 3):
        return Boussinesq(*numbers)
    if name == "teos10" and len(numbers) == 1:
        return AtLatitude(*numbers)
    raise ValueError(f"{vertical!r} is not a vertical rule; the rules are {RULES}")
