"""Gives an equation the pressure, salinity and temperature that it takes."""

import importlib
from typing import Any, NamedTuple, cast

import numpy as np
import xarray as xr

from eosf import jackett06, teos10
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._extras import is_installed
from eosf._families import Teos10Fit, Unesco
from eosf._files.fields import Field
from eosf._files.water import Water
from eosf._vertical import VerticalRule

_MIDDLE_LATITUDE = 45.0
_TEOS75 = cast(Teos10Fit, get("teos75"))


class Level(NamedTuple):
    """A way to the pressure: a field of pressure, or a field of height and a rule."""

    field: Field
    rule: VerticalRule | str  # or "pressure", or "teos10" at the file's own latitudes

    def pressure(self, water: Water) -> Any:
        if isinstance(self.rule, VerticalRule):
            return self.rule.pressure(self.field.values)
        if self.rule == "pressure":
            return self.field.values
        lat = _MIDDLE_LATITUDE if water.lat is None else _or(water.lat.values, _MIDDLE_LATITUDE)
        return _TEOS75.p_from_z(self.field.values, lat)

    def describe(self, water: Water) -> str:
        if self.rule == "pressure":
            return f"pressure is {self.field.name!r}"
        how = f"the rule {self.rule}"
        if self.rule == "teos10":
            where = water.lat.name if water.lat else f"{_MIDDLE_LATITUDE:g}, for want of one"
            how = f"TEOS-10 at latitude {where}"
        return f"pressure comes from {self.field.name!r} by {how}"


class Reading(NamedTuple):
    """What the stored salinity and temperature are taken to be; "" passes one on unconverted."""

    salinity: str = ""
    temperature: str = ""
    anomaly: bool = False


def as_equation(eos: EOS | str) -> EOS:
    return eos if isinstance(eos, EOS) else get(eos)


def has_chosen_rule(eos: EOS) -> bool:
    return eos.vertical is not None and (bool(eos.model) or eos.vertical != get(eos.name).vertical)


def usual_level(water: Water, eos: EOS | None = None, rule: VerticalRule | None = None) -> Level:
    """The file's pressure; or its heights by `rule`, else the equation's, else TEOS-10's."""
    if water.pressure and not (rule and water.heights):
        return Level(water.pressure, "pressure")
    if not water.heights:
        raise ValueError(
            "found no pressure, depth or thickness; name one with --pressure, --depth or "
            "--thickness, or give --pressure 0 for the surface"
        )
    rule = rule or (eos.vertical if eos else None)
    # Only ROMS's convention counts depth from the datum rather than the moving surface.
    from_surface = rule is None or (eos is not None and eos.model.startswith("CROCO"))
    below = [field for field in water.heights if field.name.endswith(" below zeta")]
    return Level(below[0] if below and from_surface else water.heights[0], rule or "teos10")


def labelled(water: Water) -> Reading:
    anomaly = water.anomaly and bool(water.lat and water.lon) and is_installed("gsw")
    return Reading(water.s.kind, water.t.kind, anomaly)


def effective(reading: Reading, eos: EOS) -> Reading:
    """The reading without the parts that change nothing for this equation."""
    salinity = "" if eos.salinity in ("any", reading.salinity) else reading.salinity
    temperature = "" if eos.temperature in ("any", reading.temperature) else reading.temperature
    return Reading(salinity, temperature, reading.anomaly and bool(salinity))


def feed(eos: EOS, water: Water, reading: Reading, p: Any) -> tuple[Any, Any]:
    """Salinity and temperature of the kinds that `eos` takes, for water at pressure `p`."""
    s, t = water.s.values, water.t.values
    reading = effective(reading, eos)
    if not reading.salinity and not reading.temperature:
        return s, t
    if (reading.salinity or eos.salinity) == "practical":
        sp, sa = s, teos10.sr_from_sp(s)
        sa = _or(_by_gsw("SA_from_SP", sp, p, water), sa) if reading.anomaly else sa
    else:
        sa, sp = s, teos10.sp_from_sr(s)
        sp = _or(_by_gsw("SP_from_SA", sa, p, water), sp) if reading.anomaly else sp
    if reading.temperature:
        if reading.temperature == "in_situ":
            t = teos10.pt_from_t(sa, t, p)
        elif reading.temperature == "conservative":
            t = teos10.pt_from_ct(sa, t)
        if eos.temperature == "in_situ":
            t = teos10.pt_from_t(sa, t, 0, p)
        elif eos.name == "jackett06_ct":
            t = jackett06.ct_from_pt(sp, t)
        elif eos.temperature == "conservative":
            t = teos10.ct_from_pt(sa, t)
    return _unlabelled(sa if eos.salinity == "absolute" else sp), _unlabelled(t)


def _unlabelled(values: Any) -> Any:
    return values.drop_attrs() if isinstance(values, xr.DataArray) else values


def conversions(eos: EOS, reading: Reading) -> list[str]:
    reading = effective(reading, eos)
    notes = []
    if reading.salinity:
        way = "with the anomaly from gsw" if reading.anomaly else "as Reference Salinity"
        notes.append(f"{reading.salinity} salinity is converted to {eos.salinity}, {way}")
    if reading.temperature:
        notes.append(f"{reading.temperature} temperature is converted to {eos.temperature}")
    if isinstance(eos, Unesco):
        notes.append(f"temperature is taken to be on the scale {eos.temperature_scale}")
    return notes


def on_scale_of(water: Water, eos: EOS | str) -> EOS:
    """Plain "unesco" follows a file that declares ITS-90, as converted temperatures are."""
    if isinstance(eos, str) and eos.strip().lower() == "unesco":
        is_its90 = water.is_its90 or water.t.kind != "in_situ"
        return get(eos, temperature_scale="its90" if is_its90 else "ipts68")
    return as_equation(eos)


def _by_gsw(function: str, s: Any, p: Any, water: Water) -> Any:
    assert water.lat and water.lon
    return xr.apply_ufunc(
        _quiet_gsw,
        *(s, p, water.lon.values, water.lat.values),
        kwargs={"function": function},
        dask="parallelized",
        output_dtypes=[float],
    )


def _quiet_gsw(*arrays: Any, function: str) -> Any:
    with np.errstate(invalid="ignore"):  # land
        return getattr(importlib.import_module("gsw"), function)(*arrays)


def _or(values: Any, fallback: Any) -> Any:
    return xr.where(np.isfinite(values), values, fallback)
