"""MITgcm: eosType, in the namelist PARM01 of the file `data`."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from eosf._eos import UNLIMITED, Limits
from eosf._families import ByLevel
from eosf._models.base import (
    NOT_NEGATIVE,
    POTENTIAL_AS_IN_SITU,
    Model,
    Refusal,
    Selector,
    Settings,
    Setup,
    Values,
)
from eosf._models.run import Practice
from eosf._models.syntax import MOST_VALUES, namelist
from eosf._vertical import Boussinesq

_ANY = {"rhoNil": 999.8, "rhoConst": None, "gravity": 9.81, "allowFreezing": None}
_LINEAR = _ANY | {"tAlpha": 2e-4, "sBeta": 7.4e-4, "tRef": 20.0, "sRef": 30.0}
_PRESSURE = dict.fromkeys(("top_Pres", "seaLev_Z", "surf_pRef", "nonHydrostatic"))
_SWITCHES = ("allowFreezing", "nonHydrostatic")
_PARM01 = "eosType buoyancyRelation thetaConst tRefFile sRefFile gravityFile readBinaryPrec".split()
_PARM04 = ("top_Pres", "seaLev_Z", "Ro_SeaLevel")
_STANDARD_ATMOSPHERE = 101325  # Pa
_LONGEST = 200  # characters of a line that it reads
_PHIHYD = "add the diagnostic PHIHYD, at the same times, and name its files too"
# By selectP_inEOS_Zc.
_LEVELS = [
    (("datum",), ""),
    (("pressure",), "selectP_inEOS_Zc = 1 takes that of its file PRef4EOS; give --pressure"),
    (("geopotential",), _PHIHYD),
    (("geopotential", "pressure"), "selectP_inEOS_Zc = 3 adds the non-hydrostatic one to PHIHYD"),
]
_FREEZING = "allowFreezing warms the top level to -1.9 degC, perhaps after THETA is stored"


def _practice(v: Values) -> Practice:
    rho_const = v["rhoNil"] if v["rhoConst"] is None else v["rhoConst"]
    return Practice(offset=rho_const, remarks=(_FREEZING,) * bool(v["allowFreezing"]))


def _fit(
    equation: str, pressure: float = 2, s_limits: Limits = NOT_NEGATIVE, **changes: Any
) -> Selector:
    def setup(v: Values) -> Setup:
        if (option := v["selectP_inEOS_Zc"]) not in range(4):
            raise ValueError(f"selectP_inEOS_Zc must be 0, 1, 2 or 3, not {option:g}")
        air = 0 if v["surf_pRef"] is None else v["surf_pRef"] - _STANDARD_ATMOSPHERE
        if air and option == 1:
            raise ValueError("surf_pRef is not in PRef4EOS; add it there, and use --model")
        levels, advice = _LEVELS[min(int(option), 2 + bool(v["nonHydrostatic"]))]
        practice = _practice(v)._replace(levels=levels, level_advice=advice)
        rho, g = practice.offset or 0, v["gravity"]
        at_zero = (v["top_Pres"] or 0) + air + rho * g * (v["seaLev_Z"] or 0)  # Pa
        rule = Boussinesq(rho, g, at_zero / 1e4)
        return Setup(equation, rule, s_limits, practice=practice, **changes)

    return Selector(setup, _ANY | {"selectP_inEOS_Zc": pressure} | _PRESSURE, switches=_SWITCHES)


def _linear(v: Values) -> Setup:
    given = [np.ravel(v[name]).tolist() for name in ("sRef", "tRef")]
    levels = max(map(len, given))
    s0, t0 = ((*x, *x[-1:] * (levels - len(x))) for x in given)  # the last value goes on down
    parameters = {"rho0": v["rhoNil"], "alpha": v["tAlpha"], "beta": v["sBeta"]}
    parameters |= {"s0": s0[0], "t0": t0[0]}
    setup = Setup("linear_mitgcm", parameters=parameters, practice=_practice(v))
    if len({*zip(s0, t0, strict=True)}) == 1:
        return setup
    return setup._replace(profiles=(s0, t0), entry={"family": ByLevel})


def parm(text: str, number: int, wanted: Any) -> dict[str, Any]:
    """The group PARM01, or another, of the file `data`."""
    return namelist.group(text, f"PARM0{number}", wanted, comments="!#") or {}


def _values(text: str) -> dict[str, Any]:
    return parm(text, 1, [*_PARM01, *MITGCM.parameters]) | parm(text, 4, _PARM04)


def _profile(folder: Path, values: Values, name: str, top: float) -> Any:
    """A level that is not set takes the value above it."""
    if file := values.get(f"{name.lower()}file"):
        places = (folder / f"{file}{end}" for end in ("", ".data") if len(str(file)) < 250)
        path, size = next(filter(Path.is_file, places), None), values.get("readbinaryprec", 32)
        if not path or size not in (32, 64) or not 0 < path.stat().st_size <= 8 * MOST_VALUES:
            return Refusal(
                f"{name} is kept in a file, {str(file)[:80]!r} by {name}File, which cannot be read"
            )
        return np.fromfile(path, f">f{size / 8:.0f}").tolist()
    if not isinstance(given := values.get(name.lower(), top), list):
        return given
    return [top := top if each is None else each for each in given]


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    if not namelist.has_group(text, "PARM01", comments="!#"):
        return None
    cut = re.sub(rf"(\n[^\n]{{{_LONGEST}}})[^\n]++", r"\1", f"\n{text}")[1:]
    values = _values(cut)
    is_cut = cut != text and values != _values(text)
    remark = f"BEWARE: MITgcm reads only {_LONGEST} characters of a line, which loses some values"
    if (relation := values.get("buoyancyrelation", "OCEANIC")) != "OCEANIC":
        raise ValueError(f"buoyancyRelation is {relation!s:.40}; only an ocean in height is read")
    values["tref"] = _profile(path.parent, values, "tRef", values.get("thetaconst", 20.0))
    values["sref"] = _profile(path.parent, values, "sRef", 30.0)
    if "ro_sealevel" in values:  # its older name
        values["sealev_z"] = values["ro_sealevel"]
    selector = str(values.get("eostype", "LINEAR"))[:6]
    if values.get("gravityfile") and selector.upper() != "LINEAR":
        values["gravity"] = Refusal(
            "gravityFile makes gravity vary with depth; use --model, and give --pressure"
        )
    return Settings(selector, values, (remark,) * is_cut)


MITGCM: Model = Model(
    "MITgcm",
    {
        "LINEAR": Selector(_linear, _LINEAR, profiles=("tRef", "sRef"), switches=_SWITCHES),
        "JMD95Z": _fit("jmd95", pressure=0),
        "JMD95P": _fit("jmd95"),
        "UNESCO": _fit("unesco", kernel="unesco_mitgcm", entry=POTENTIAL_AS_IN_SITU),
        "MDJWF": _fit("mdjwf03", s_limits=UNLIMITED, kernel="mdjwf03_mitgcm"),
        "TEOS10": _fit("teos48"),
    },
    "data",
    _read_settings,
    per_level="POLY3",
)
