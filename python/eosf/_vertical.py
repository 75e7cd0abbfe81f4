"""The rules that turn height or depth into pressure."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike

from eosf._adapter import apply
from eosf._labels import LABELS
from eosf._task import Task

RULES = (
    '"depth_as_pressure", "scrum" (the same, for z of either sign), "pop" (POP\'s fit), '
    'eosf.Boussinesq(rho0, g) or "boussinesq:RHO0,G", and eosf.AtLatitude(lat) or "teos10:LAT"'
)
_KERNELS = {
    "depth_as_pressure": "depth_as_pressure",
    "scrum": "scrum_pressure",
    "pop": "pop_pressure",
}
_PRESSURE = (LABELS["p"],)


class VerticalRule:
    """A rule for pressure at a height. str() gives the text that `eosf.get` takes."""

    def pressure(self, z: ArrayLike, *, out: Any = None) -> Any:
        """Sea pressure in dbar at height `z` in m, negative in the ocean."""
        return apply(self._task(), {self._name_of("z"): z}, out)

    def _task(self) -> Task:
        raise NotImplementedError

    def _name_of(self, argument: str) -> str:
        """The name under which a height or depth is checked for its sign."""
        return argument


@dataclass(frozen=True, repr=False)
class _Named(VerticalRule):
    name: str

    def _task(self) -> Task:
        return Task(_KERNELS[self.name], _PRESSURE)

    def _name_of(self, argument: str) -> str:
        return f"|{argument}|" if self.name == "scrum" else argument

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return repr(self.name)


@dataclass(frozen=True)
class Boussinesq(VerticalRule):
    """Pressure is the weight of water of density `rho0` (kg/m3) under gravity `g` (m/s2)."""

    rho0: float = 1035.0
    g: float = 9.81

    def __post_init__(self) -> None:
        for name in ("rho0", "g"):
            if finite_number(name, getattr(self, name)) <= 0:
                raise ValueError(f"{name} must be positive, not {getattr(self, name)}")

    def _task(self) -> Task:
        return Task("boussinesq_pressure", _PRESSURE, (self.rho0, self.g))

    def __str__(self) -> str:
        return f"boussinesq:{self.rho0:.15g},{self.g:.15g}"


@dataclass(frozen=True)
class AtLatitude(VerticalRule):
    """TEOS-10's hydrostatic pressure, `teos75.p_from_z`, at latitude `lat` in degrees."""

    lat: float

    def __post_init__(self) -> None:
        if abs(finite_number("lat", self.lat)) > 90:
            raise ValueError(f"lat must lie between -90 and 90 degrees, not {self.lat}")

    def _task(self) -> Task:
        unclamped = (-math.inf, math.inf) * 2
        return Task("p_from_z", _PRESSURE, unclamped, "teos75", constants=(self.lat, 0.0, 0.0))

    def __str__(self) -> str:
        return f"teos10:{self.lat:.15g}"


def finite_number(name: str, value: Any) -> float:
    try:
        finite = math.isfinite(value)
    except TypeError:
        raise TypeError(f"{name} must be one real number, not {value!r}") from None
    if not finite:
        raise ValueError(f"{name} must be finite, not {value}")
    return float(value)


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
    if name == "boussinesq" and len(numbers) in (1, 2):
        return Boussinesq(*numbers)
    if name == "teos10" and len(numbers) == 1:
        return AtLatitude(*numbers)
    raise ValueError(f"{vertical!r} is not a vertical rule; the rules are {RULES}")
