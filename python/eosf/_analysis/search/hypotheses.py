"""One way in which a stored density may have been made, and how well it fits."""

import contextlib
import functools
import math
import warnings
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from eosf._analysis.feeding import (
    Reading,
    conversions,
    effective,
    feed,
    ignores_pressure,
    pointwise,
)
from eosf._analysis.pressures import PA_PER_DBAR, TEOS75, Level, lacks_levels
from eosf._arrays.inputs import Argument
from eosf._eos import EOS
from eosf._files.finding.water import Water
from eosf._models import constants_error
from eosf._warning import UnitsWarning

ROUND_OFF = 2e-11  # kg/m3: what the order of operations changes in double precision
TEXT_ROUND_OFF = 1e-8  # kg/m3: a table does not say what arithmetic made it
_SLACK = 1.5  # least squares misses the true values by a little of the rounding


class _Unwatched(EOS):
    """It looks for no sign of wrong units, which is slow, and most hypotheses would give."""

    def _argument(self, name: str) -> Argument:
        return Argument(name)


@functools.lru_cache(128)
def unwatched(eos: EOS) -> EOS:
    """The equation to give a hypothesis's inputs to."""
    return _Unwatched(**pointwise(eos)._state())


class Mistake(NamedTuple):
    """In what was passed to the equation."""

    cause: str = ""
    p_factor: float = 1.0
    p_shift: float = 0.0  # dbar
    is_over_density: bool = False  # the pressure was divided by the water's own
    t_factor: float = 1.0
    t_shift: float = 0.0  # K
    is_exchanged: bool = False
    is_depth: bool = False  # the pressure was first turned into metres
    is_throughout: bool = False  # the conversions of salinity and temperature got that pressure too


class Hypothesis(NamedTuple):
    """stored = eos.rho(reading of s and t, pressure by level, or else p_ref) - offset"""

    eos: EOS
    reading: Reading
    level: Level
    p_ref: float | None = None
    offset: float = 0.0
    fitted: tuple[str, ...] = ()
    pair: tuple[str, str] | None = None  # the salinity and temperature, where there are several
    mistake: Mistake | None = None

    def inputs(self, water: Water, p: Any = None) -> tuple[Any, Any, Any]:
        """`p` is the water's pressure, if that is at hand."""
        p = self.level.pressure(water) if p is None else p
        if is_throughout := bool(self.mistake and self.mistake.is_throughout):
            p = self.mistaken(None, None, p)[2]
        s, t = feed(self.eos, water.using(self.pair), self.reading, p, self.p_ref)
        inputs = s, t, p if self.p_ref is None else self.p_ref
        return inputs if is_throughout else self.mistaken(*inputs)

    def mistaken(self, s: Any, t: Any, p: Any) -> tuple[Any, Any, Any]:
        if (wrong := self.mistake) is None:
            return s, t, p
        over = unwatched(self.eos).rho(s, t, p) if wrong.is_over_density else 1
        p = -TEOS75.z_from_p(p, 45) if wrong.is_depth else p
        p = p * wrong.p_factor / over + wrong.p_shift
        if (wrong.t_factor, wrong.t_shift) != (1, 0):
            t = t * wrong.t_factor + wrong.t_shift
        return (t, s, p) if wrong.is_exchanged else (s, t, p)

    def error(self, water: Water) -> Any:
        """Computed less stored density."""
        assert water.density
        return unwatched(self.eos).rho(*self.inputs(water)) - self.offset - water.density.values

    def tolerance(self, water: Water) -> Any:
        """What rounding the density and its inputs for storage can explain."""
        assert water.density
        density, water, wrong = water.density, water.using(self.pair), self.mistake or Mistake()
        by_s, by_t, by_p = unwatched(self.eos).rho_first_derivatives(*self.inputs(water))
        by_s, by_t = (by_t, by_s) if wrong.is_exchanged else (by_s, by_t)
        own = density.precision.of(density.values)
        total = own + (TEXT_ROUND_OFF if water.is_table else ROUND_OFF) + constants_error(self.eos)
        for slope, field, room in ((by_s, water.s, 1.01), (by_t, water.t, 1.06)):  # for conversions
            if any(field.precision):
                total = total + abs(slope) * room * field.precision.of(field.values)
        if self.p_ref is None and any(any(f.precision) for f in self.level.fields(water)):
            total = total + abs(by_p) * (abs(wrong.p_factor) * PA_PER_DBAR) * self.level.rounding(
                water
            )
        return total

    def conversions(self) -> list[str]:
        """At the surface, potential and in-situ temperature are one."""
        is_same = (self.p_ref, self.reading.temperature, self.eos.temperature) == (
            0,
            "potential",
            "in_situ",
        )
        return conversions(
            self.eos, self.reading._replace(temperature="") if is_same else self.reading
        )

    def other_tracers(self, water: Water) -> list[str]:
        used = water.using(self.pair)
        note = f"{used.s.name!r} and {used.t.name!r} fit better, and are used instead"
        return [note] * (used is not water)

    def kinds(self, water: Water) -> tuple[str, str]:
        """What it takes the stored salinity and temperature to be."""
        water = water.using(self.pair)
        s = self.reading.salinity or self.eos.salinity
        t = self.reading.temperature or self.eos.temperature
        return water.s.kind if s == "any" else s, water.t.kind if t == "any" else t

    def against_labels(self, water: Water, is_level_stated: bool = False) -> list[str]:
        """Where it contradicts what the file vouches for."""
        water = water.using(self.pair)
        assert water.density
        (s_kind, t_kind), said = self.kinds(water), water.density.kind
        faults = []
        if self.p_ref == 0 and water.t.kind == "in_situ" and t_kind in ("potential", "in_situ"):
            made = "sigma_t" if t_kind == "potential" else "potential"
            t_kind = "in_situ"
            if said in ("sigma_t", "potential") and said != made:
                words = (
                    "sigma-t, not sigma-theta" if made == "sigma_t" else "sigma-theta, not sigma-t"
                )
                faults.append(f"{water.density.name!r} is {words} as labelled")
        for field, kind in ((water.s, s_kind), (water.t, t_kind)):
            if kind != field.kind and (field.is_hinted or not field.is_guess):
                faults.append(
                    f"{field.name!r} is labelled {field.kind}, but went in as {kind}, unconverted"
                )
        if is_level_stated:
            return faults
        is_deep = not ignores_pressure(self.eos) and not lacks_levels(water)
        if is_deep and self.p_ref != water.p_ref and not water.density.is_guess:
            said, found = (
                "in situ" if p is None else f"at {p:g} dbar" for p in (water.p_ref, self.p_ref)
            )
            faults.append(f"{water.density.name!r} is labelled {said}, but is {found}")
        return faults + self._pressure_set_aside(water)

    def sets_aside_pressure(self, water: Water) -> bool:
        has_pressure = water.levels[0].kind == "pressure" and not lacks_levels(water)
        is_by_level = self.p_ref is None and self.level.rule != "pressure"
        return has_pressure and is_by_level and not ignores_pressure(self.eos)

    def change_by_pressure(self, water: Water) -> Any:
        """Of the density, were the file's own pressure used."""
        measured = self._replace(level=Level(water.levels[0].name, "pressure"))
        return np.nan_to_num(measured.error(water) - self.error(water))

    def _pressure_set_aside(self, water: Water) -> list[str]:
        if not self.sets_aside_pressure(water):
            return []
        change = self.change_by_pressure(water)
        worst = change[np.argmax(np.abs(change))]
        return [
            f"the file's pressure {water.levels[0].name!r} is set aside for {self.level.name!r}, "
            f"which makes the density up to {abs(worst):.2g} kg/m3 {'low' if worst > 0 else 'high'}"
        ]


class Fit(NamedTuple):
    hypothesis: Hypothesis
    error: Any
    tolerance: Any

    @property
    def matches(self) -> bool:
        slack = _SLACK if set(self.hypothesis.fitted) - {"offset"} else 1
        return bool(np.all(np.abs(self.error) <= slack * self.tolerance))

    @property
    def max_error(self) -> float:
        return float(np.max(np.abs(self.error)))

    @property
    def remainder(self) -> float:
        """The error that nine points in ten are within, but no less than rounding explains."""
        size = np.nan_to_num(np.maximum(np.abs(self.error), self.tolerance), nan=1e9, posinf=1e9)
        place = min(int(0.9 * size.size), size.size - 1)
        return float(np.partition(size, place)[place])

    def distance(self, one_sided: bool = False) -> float:
        """A typical error, which outliers hardly move, with a price on each fitted number.

        The density of mean water exceeds the mean density, so in means it is the
        negative errors that count against an equation.
        """
        size = np.abs(self.error) + self.tolerance
        size = size if np.isfinite(size).all() else np.nan_to_num(size, nan=1e3)
        if one_sided:
            size = np.where(self.error < -self.tolerance, 30 * size, size)
        return math.exp(np.log(size).mean()) * 1.5 ** len(self.hypothesis.fitted)


def readings_for(eos: EOS, water: Water, options: Sequence[Reading]) -> list[Reading]:
    """The distinct readings for an equation, keeping to any kind that the user stated."""
    stated = {role: getattr(water, role[0]).kind for role in water.given_kinds}
    return list(dict.fromkeys(effective(option._replace(**stated), eos) for option in options))


@contextlib.contextmanager
def quietly() -> Iterator[None]:
    """Most hypotheses are wrong, and give an equation absurd water."""
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore", UnitsWarning)
        warnings.simplefilter("ignore", RuntimeWarning)
        yield
