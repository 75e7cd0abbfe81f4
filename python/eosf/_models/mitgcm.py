"""MITgcm: eosType, in the namelist PARM01 of the file `data`."""

from pathlib import Path
from typing import Any

import numpy as np

from eosf._eos import EOS, UNLIMITED, Limits
from eosf._families import ByLevel
from eosf._models import textual
from eosf._models.base import FLOOR, Model, Selector, Settings, Setup, Values
from eosf._vertical import Boussinesq

_DENSITY = {"rhoNil": 999.8, "rhoConst": None, "gravity": 9.81}
_LINEAR = _DENSITY | {"tAlpha": 2e-4, "sBeta": 7.4e-4, "tRef": 20.0, "sRef": 30.0}
_STANDARD_ATMOSPHERE = 101325  # Pa
# By selectP_inEOS_Zc. 3 adds the non-hydrostatic pressure, which is slight.
_LEVELS = {
    0: ("datum", ""),
    1: ("pressure", "it is that of the reference profile, so store it and give --pressure"),
    2: ("geopotential", "add the diagnostic PHIHYD, at the same times, and name its files too"),
}


def _rho_const(v: Values) -> float:
    return float(v["rhoNil"] if v["rhoConst"] is None else v["rhoConst"])


def _fit(equation: str, pressure: float = 2, s_limits: Limits = FLOOR, **changes: Any) -> Selector:
    def setup(v: Values) -> Setup:
        if (option := v["selectP_inEOS_Zc"]) not in range(4):
            raise ValueError(f"selectP_inEOS_Zc must be 0, 1, 2 or 3, not {option:g}")
        level, advice = _LEVELS[min(int(option), 2)]
        usual = Setup(equation, Boussinesq(_rho_const(v), v["gravity"]), s_limits, **changes)
        return usual._replace(level=level, level_advice=advice, offset=_rho_const(v))

    return Selector(setup, _DENSITY | {"selectP_inEOS_Zc": pressure})


def _linear(v: Values) -> Setup:
    given = [np.ravel(v[name]).tolist() for name in ("sRef", "tRef")]
    levels = max(map(len, given))
    s0, t0 = ((*x, *x[-1:] * (levels - len(x))) for x in given)  # the last value goes on down
    parameters = {"rho0": v["rhoNil"], "alpha": v["tAlpha"], "beta": v["sBeta"]}
    parameters |= {"s0": s0[0], "t0": t0[0]}
    setup = Setup("linear_mitgcm", parameters=parameters, offset=_rho_const(v))
    if len({*zip(s0, t0, strict=True)}) == 1:
        return setup
    return setup._replace(profiles=(s0, t0), entry={"family": ByLevel})


def _read_settings(path: Path, text: str) -> Settings | None:
    if (values := textual.namelists(text, "PARM01")) is None:
        return None
    if (relation := str(values.get("buoyancyrelation", "OCEANIC")).strip()) != "OCEANIC":
        raise ValueError(f"buoyancyRelation is {relation}; only an ocean in height is read")
    for name in ("treffile", "sreffile"):
        if str(values.get(name, "")).strip():
            del values[name]
            values[name.removesuffix("file")] = "kept in a file"  # refused, unless it is not used
    if values.get("surf_pref", _STANDARD_ATMOSPHERE) != _STANDARD_ATMOSPHERE:
        raise ValueError("surf_pRef shifts the pressure; use --model and store the pressure")
    return str(values.get("eostype", "LINEAR")), values


MITGCM = Model(
    "MITgcm",
    {
        "LINEAR": Selector(_linear, _LINEAR, profiles=("tRef", "sRef")),
        "JMD95Z": _fit("jmd95", pressure=0),
        "JMD95P": _fit("jmd95"),
        # It hands potential temperature to the in-situ formula.
        "UNESCO": _fit(
            "unesco", kernel="unesco_mitgcm", entry={"family": EOS, "temperature": "potential"}
        ),
        "MDJWF": _fit("mdjwf03", s_limits=UNLIMITED, kernel="mdjwf03_mitgcm"),
        "TEOS10": _fit("teos48"),
    },
    "data",
    _read_settings,
    per_level="POLY3",
)
