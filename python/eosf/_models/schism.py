"""SCHISM: ieos_type and ieos_pres, in param.nml."""

from pathlib import Path

from eosf._models.base import (
    POTENTIAL_AS_IN_SITU,
    Model,
    Selector,
    Settings,
    Setup,
    Values,
    numbered,
    sloping,
    without_pressure,
    word_of,
)
from eosf._models.run import Practice
from eosf._models.syntax import namelist
from eosf._vertical import Boussinesq

_S_LIMITS, _T_LIMITS = (0.0, 42.0), (-2.0, 40.0)
_SEDIMENT = "a build with USE_SED may add the weight of sediment, which eosf does not"
_ABOVE_DATUM = "SCHISM takes water above the datum to be as far below it, but eosf does not"


def _unesco(v: Values) -> Setup:
    if not v["ieos_pres"]:
        setup = without_pressure("unesco", "unesco_surface", **POTENTIAL_AS_IN_SITU)
        practice = Practice(constants_error=5e-7)  # some are in single precision
        return setup._replace(s_limits=_S_LIMITS, t_limits=_T_LIMITS, practice=practice)
    return Setup(
        "unesco",
        Boussinesq(v["rho0"], 9.81),
        _S_LIMITS,
        _T_LIMITS,
        kernel="unesco_mitgcm",
        entry=POTENTIAL_AS_IN_SITU,
        practice=Practice(constants_error=4e-6, remarks=(_ABOVE_DATUM,)),
    )


def _linear(v: Values) -> Setup:
    parameters = sloping(v["eos_b"], v["eos_a"], 0, 0, 0)
    return Setup("linear", t_limits=_T_LIMITS, parameters=parameters)


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    if not namelist.has_group(text, "CORE"):
        return None
    if (values := namelist.group(text, "OPT", ["ieos_type", *SCHISM.parameters])) is None:
        return None
    return Settings(word_of(values.get("ieos_type", 0)), values, (_SEDIMENT,))


_TYPES = {
    "ieos_type=0": Selector(_unesco, {"ieos_pres": 0, "rho0": 1000.0}),
    "ieos_type=1": Selector(_linear, {"eos_a": -0.1, "eos_b": 1001.0}),
}
SCHISM: Model = Model("SCHISM", _TYPES, "param.nml", _read_settings, synonyms=numbered(_TYPES))
