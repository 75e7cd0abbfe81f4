"""Omega, the ocean of E3SM that follows MPAS-Ocean: EosType, under Eos in omega.yml."""

from eosf._models.base import Model, Selector, Setup, Values, fixed, sloping
from eosf._models.run import Practice
from eosf._vertical import Boussinesq

# The rule is exact for its pseudo-height, which is pressure in metres, and not for true height.
_RULE = Boussinesq(1026, 9.80665)
_PRACTICE = Practice(("pressure",), "add PressureMid to the stream, and give it with --pressure")
_LINEAR = {"RhoT0S0": 1000.0, "DRhoDT": -0.2, "DRhoDS": 0.8}


def _linear(v: Values) -> Setup:
    return Setup("linear", parameters=sloping(v["RhoT0S0"], v["DRhoDT"], v["DRhoDS"], 0, 0))


OMEGA = Model(
    "Omega",
    {"teos10": fixed("teos75", _RULE, practice=_PRACTICE), "linear": Selector(_linear, _LINEAR)},
    synonyms={"teos-10": "teos10"},
)
