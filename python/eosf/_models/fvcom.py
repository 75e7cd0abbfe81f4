"""FVCOM: SEA_WATER_DENSITY_FUNCTION, in &NML_PHYSICS."""

from eosf._models.base import Model, Selector, Setup, Values, fixed
from eosf._models.run import Practice
from eosf._vertical import Boussinesq

_PRACTICE = Practice(("surface",), offset=1000)


def _with_pressure(equation: str) -> Selector:
    def setup(v: Values) -> Setup:
        return Setup(equation, Boussinesq(1025, v["GRAV"]), practice=_PRACTICE)

    return Selector(setup, {"GRAV": 9.81})  # a SPHERICAL build takes that of each node's latitude


FVCOM = Model(
    "FVCOM",
    {
        "dens1": _with_pressure("fvcom_dens1"),
        "dens2": fixed("fvcom_dens2", practice=_PRACTICE),
        "dens3": _with_pressure("jmd95"),
    },
)
