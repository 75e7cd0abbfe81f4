"""The ways from a file's levels to pressure, and the one that an equation or a model takes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple, cast

import numpy as np
import xarray as xr

from eosf import teos10
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._families import Teos10Fit
from eosf._files.finding.fields import Field
from eosf._files.finding.water import AT_THE_SURFACE, HEIGHTS, NO_LEVEL, Water, below_zeta
from eosf._models.run import Run
from eosf._vertical import AtLatitude, Boussinesq, VerticalRule, as_rule

PA_PER_DBAR = 1e4
_MIDDLE_LATITUDE = 45.0
TEOS75 = cast(Teos10Fit, get("teos75"))
_MODEL_RULES = (Boussinesq(1035, 9.8), Boussinesq(1026, 9.80616), Boussinesq(999.8, 9.81))
# The most dbar in one unit of each kind of level.
_DBAR_PER_UNIT = {"pressure": 1.0, "mass": 1e-3, "geopotential": 0.105}


class Level(NamedTuple):
    """One of the water's levels, by name, with its rule."""

    name: str
    rule: VerticalRule | str  # or "pressure", or "teos10" at the file's own latitudes

    def field(self, water: Water) -> Field:
        return next(level for level in water.levels if level.name == self.name)

    def fields(self, water: Water) -> list[Field]:
        """All that the pressure is made of."""
        own = self.field(water)
        return [own, cast(Field, water.level("datum"))] if own.kind == "geopotential" else [own]

    def pressure(self, water: Water) -> Any:
        field, rule = self.field(water), self.rule
        lat = latitude_of(water)
        if field.kind == "pressure":
            return field.values
        if field.kind == "mass":
            g = (
                rule.g
                if isinstance(rule, Boussinesq)
                else teos10.grav(getattr(rule, "lat", lat), 0)
            )
            return field.values * (g / -PA_PER_DBAR)
        if field.kind == "geopotential":
            if not isinstance(rule, Boussinesq):
                raise ValueError(f"{field.name!r} needs --config, or --vertical boussinesq:RHO0,G")
            return rule.pressure(self.fields(water)[1].values - field.values / rule.g)
        if isinstance(rule, VerticalRule):
            return rule.pressure(field.values)
        return TEOS75.p_from_z(field.values, lat)

    def rounding(self, water: Water) -> Any:
        """The most that storing can have changed the pressure, in dbar."""
        fields = [field for field in self.fields(water) if any(field.precision)]
        return sum(_DBAR_PER_UNIT.get(f.kind, 1.04) * f.precision.of(f.values) for f in fields)

    def describe(self, water: Water) -> str:
        if self.field(water).is_guess:
            return "there is no pressure or depth: the water is taken to be at the surface"
        if self.rule == "pressure":
            return f"pressure is {self.name!r}"
        how = f"the rule {self.rule}"
        if self.rule == "teos10":
            how = f"TEOS-10 at {_MIDDLE_LATITUDE:g} degrees, for want of a latitude"
            if water.lat:
                name = water.lat.name
                how = f"TEOS-10 at the latitudes in {name!r}"
                how = how if water.lat.flag else f"TEOS-10 at latitude {name}"
        return f"pressure comes from {self.name!r} by {how}"


def latitude_of(water: Water) -> Any:
    return present_or(water.lat.values, _MIDDLE_LATITUDE) if water.lat else _MIDDLE_LATITUDE


def present_or(values: Any, fallback: Any) -> Any:
    return xr.where(np.isfinite(values), values, fallback)


def with_a_level(water: Water) -> Water:
    """A file without levels may be of the surface, or may need none."""
    if water.levels:
        return water
    surface = Field("0 dbar", xr.DataArray(0.0), kind="pressure", is_guess=True, flag="pressure")
    return replace(water, levels=[surface])


def lacks_levels(water: Water) -> bool:
    return not water.levels or water.levels[0].is_guess


def no_levels(water: Water, because: str = "") -> ValueError:
    advice = water.advice.removesuffix(AT_THE_SURFACE) if because else water.advice
    return ValueError(f"{NO_LEVEL}{because}; {advice}")


def has_chosen_rule(eos: EOS) -> bool:
    return eos.vertical is not None and (bool(eos.model) or eos.vertical != get(eos.name).vertical)


def usual_level(water: Water, run: Run | None = None, rule: VerticalRule | None = None) -> Level:
    """A model's own level; else the file's pressure; else its heights, by the first rule."""
    if not water.levels:
        raise no_levels(water)
    first, *others = water.levels
    if run and run.model and first.kind != "geopotential":
        kinds = (kind for kind in run.practice.levels if kind != "datum" or run.source)
        first = next(filter(None, map(water.level, kinds)), first)
    if first.kind == "pressure" and not (rule and others):
        return Level(first.name, "pressure")
    first = others[0] if first.kind == "pressure" else first
    rule = rule or (run.eos.vertical if run else None)
    # The models count depth from the datum, but true pressure is from the moving surface.
    below = below_zeta(first.name)
    is_below = rule is None and any(level.name == below for level in others)
    return Level(below if is_below else first.name, rule or "teos10")


def advice_on_level(water: Water, run: Run) -> str:
    """What to do, if the file lacks what the model takes its pressure from."""
    practice = run.practice
    if (
        not practice.level_advice
        or all(map(water.level, practice.levels))
        or water.level("pressure")
    ):
        return ""
    return f"the file lacks {run.eos.model}'s own pressure: {practice.level_advice}"


def usual_levels(water: Water, further: Sequence[VerticalRule] = ()) -> list[Level]:
    """Every way to the pressure that needs no fitted number, the plainest first."""
    constants = water.constants
    weights: list[VerticalRule] = (
        [Boussinesq(constants["rho0"], constants.get("g", 9.81))] if "rho0" in constants else []
    )
    weights = list(dict.fromkeys([*weights, *_MODEL_RULES, *further]))
    rules: list[VerticalRule | str] = [as_rule("depth_as_pressure"), as_rule("pop"), *weights]
    rules += ["teos10" if water.lat else AtLatitude(45)]
    rules += [as_rule("scrum")] if any(np.any(z.values > 0) for z in water.heights) else []
    return [
        Level(level.name, rule)
        for level in water.levels
        for rule in (
            ["pressure"]
            if level.kind == "pressure"
            else rules
            if level.kind in HEIGHTS
            else weights
        )
    ]
