"""Gives an equation the kinds of salinity and temperature that it takes."""

import functools
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf import jackett06, teos10
from eosf._analysis.pressures import lacks_levels, present_or
from eosf._arrays import atlas
from eosf._arrays.inputs import Argument
from eosf._arrays.labels import LABELS
from eosf._arrays.pointwise import apply
from eosf._arrays.routine import Routine
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._families import ByLevel, Unesco
from eosf._files.finding.fields import Field
from eosf._files.finding.water import Water
from eosf._models.run import Run

T68_PER_T90 = 1.00024


class Reading(NamedTuple):
    """What the stored salinity and temperature are taken to be; "" passes one on unconverted."""

    salinity: str = ""
    temperature: str = ""
    anomaly: bool = False
    is_ipts68: bool = False


def as_equation(eos: EOS | str) -> EOS:
    return eos if isinstance(eos, EOS) else get(eos)


def kinds_of(eos: EOS | str) -> tuple[str, str]:
    return as_equation(eos).salinity, as_equation(eos).temperature


@functools.lru_cache(64)
def pointwise(eos: EOS) -> EOS:
    """The equation to give `feed`'s results to."""
    return eos.at_level(0) if isinstance(eos, ByLevel) else eos


def ignores_pressure(eos: EOS) -> bool:
    return bool(pointwise(eos).rho_first_derivatives(33, 5, 1000)[2] == 0)


def ignores_salinity(eos: EOS) -> bool:
    return bool(pointwise(eos).rho(30, 5, 0) == pointwise(eos).rho(35, 5, 0))


def as_owner(water: Water, run: Run) -> Run | None:
    """The run, if the water is its own: by its settings file, or as that model's output."""
    return run if run.source or (run.model and run.model == water.model) else None


def labelled(water: Water, owner: Run | None = None) -> Reading:
    """By the file's labels. Where they are only guesses, a model's output is of its own kinds."""
    has_atlas = bool(water.lat and water.lon) and not lacks_levels(water) and atlas.is_installed()
    kinds = [water.s.kind, water.t.kind]
    if owner:
        takes = zip((water.s, water.t), kinds_of(owner.eos), strict=True)
        kinds = [_kind_in_run(field, own, owner, water) for field, own in takes]
    anomaly = water.anomaly and has_atlas and not owner
    return Reading(kinds[0], kinds[1], anomaly, water.t.scale == "ipts68" and not owner)


def _kind_in_run(field: Field, own: str, run: Run, water: Water) -> str:
    why = run.practice.not_tracers.get(field.name)
    if why and run.model == water.model and field.flag not in water.given_kinds:
        raise ValueError(f"{field.name!r} {why}, or give --{field.flag}-kind to use it as it is")
    own = run.practice.converted.get(field.name, own)
    return own if field.is_guess and own != "any" else field.kind


def effective(reading: Reading, eos: EOS) -> Reading:
    """The reading without the parts that change nothing for this equation."""
    salinity = "" if eos.salinity in ("any", reading.salinity) else reading.salinity
    temperature = "" if eos.temperature in ("any", reading.temperature) else reading.temperature
    # A conversion always heeds the scale, and EOS-80 has a form for each.
    is_ipts68 = reading.is_ipts68 and not temperature and not isinstance(eos, Unesco)
    return Reading(salinity, temperature, reading.anomaly and bool(salinity), is_ipts68)


def feed(
    eos: EOS, water: Water, reading: Reading, p: Any, p_ref: float | None = None
) -> tuple[Any, Any]:
    """Salinity and temperature for `eos`, of water at `p` that is perhaps moved to `p_ref`."""
    s, t = water.s.values, water.t.values
    reading = effective(reading, eos)
    if isinstance(eos, ByLevel):
        return _as_at_top(eos, water)
    if reading.salinity or reading.temperature:
        sp, sa = _salinities(reading.salinity or eos.salinity, reading.anomaly, water, p)
        s = sa if eos.salinity == "absolute" else sp
    is_rescaled = water.t.scale == "ipts68" and bool(reading.temperature or reading.is_ipts68)
    t = t / T68_PER_T90 if is_rescaled else t
    if reading.temperature:
        if reading.temperature == "in_situ":
            t = teos10.pt_from_t(sa, t, p)
        elif reading.temperature == "conservative":
            t = teos10.pt_from_ct(sa, t)
        if eos.temperature == "in_situ":
            t = teos10.pt_from_t(sa, _unlabelled(t), 0, p if p_ref is None else p_ref)
            if is_rescaled and isinstance(eos, Unesco) and eos.temperature_scale == "ipts68":
                t = t * T68_PER_T90
        elif eos.name == "jackett06_ct":
            t = jackett06.ct_from_pt(sp, t)
        elif eos.temperature == "conservative":
            t = teos10.ct_from_pt(sa, t)
    elif isinstance(eos, Unesco) and p_ref is not None:
        t = eos.pt_from_t(s, t, p, p_ref)
    return _unlabelled(s), _unlabelled(t)


def _salinities(kind: str, anomaly: bool, water: Water, p: Any) -> tuple[Any, Any]:
    """Practical and absolute."""
    s = water.s.values
    if kind == "practical":
        sa = teos10.sr_from_sp(s)
        return s, present_or(_with_anomaly("sa_from_sp", p, water), sa) if anomaly else sa
    sp = teos10.sp_from_sr(s)
    return present_or(_with_anomaly("sp_from_sa", p, water), sp) if anomaly else sp, s


def _as_at_top(eos: ByLevel, water: Water) -> tuple[Any, Any]:
    if water.index is None:
        raise ValueError(f"{eos.model} differs by level, and the file has no vertical dimension")
    s0, t0 = (np.subtract(profile, profile[0]) for profile in eos._profiles)
    level = water.index.values
    shifts = (
        sum((np.minimum(level, x.size - 1) == k) * each for k, each in enumerate(x))
        for x in (s0, t0)
    )
    return water.s.values - next(shifts), water.t.values - next(shifts)


def _unlabelled(values: Any) -> Any:
    return (
        xr.DataArray(values.data, dims=values.dims) if isinstance(values, xr.DataArray) else values
    )


def conversions(eos: EOS, reading: Reading) -> list[str]:
    notes = []
    if reading.is_ipts68 and not isinstance(eos, Unesco):
        notes.append("temperature is converted from IPTS-68 to ITS-90")
    reading = effective(reading, eos)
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
        is_its90 = water.t.scale == "its90" or water.t.kind != "in_situ"
        return get(eos, temperature_scale="its90" if is_its90 else "ipts68")
    return as_equation(eos)


def _with_anomaly(function: str, p: Any, water: Water) -> Any:
    assert water.lat and water.lon
    return xr.apply_ufunc(
        functools.partial(_convert, function),
        *(water.s.values, p, water.lon.values, water.lat.values),
        dask="parallelized",
        output_dtypes=[float],
    )


def _convert(function: str, *arrays: Any) -> Any:
    return apply(_conversion(function), arrays)


@functools.cache
def _conversion(function: str) -> Routine:
    """Its arguments have no limits: the finder has judged the values."""
    arguments = tuple(map(Argument, (function.rpartition("_")[2], "p", "lon", "lat")))
    return Routine(f"salinities.{function}", arguments, (LABELS["salinity"],), atlas=atlas.RATIO)
