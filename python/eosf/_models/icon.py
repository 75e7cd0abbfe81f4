"""ICON-O: eos_type, in &ocean_physics_nml. And MPIOM, whose equation is ICON's default."""

from eosf._eos import UNLIMITED, Limits
from eosf._models.base import NOT_NEGATIVE, Model, Selector, Setup, Values, fixed, numbered, sloping
from eosf._models.run import Practice
from eosf._vertical import Boussinesq

_GRAVITY = 9.80665  # m/s2
_DENSITY = "OceanReferenceDensity"
_LINEAR = {
    _DENSITY: 1025.022,
    "LinearThermoExpansionCoefficient": 2.55e-4,  # kg/(m3 K), though 0.255 would be seawater's
    "LinearHalineContractionCoefficient": 0.764,
}


def _fit(equation: str, rho0: float, g: float, s_limits: Limits, error: float = 0) -> Selector:
    def setup(v: Values) -> Setup:
        rule = Boussinesq(v[_DENSITY], g)
        return Setup(equation, rule, s_limits, practice=Practice(constants_error=error))

    return Selector(setup, {_DENSITY: rho0})


def _linear(v: Values) -> Setup:
    rho, by_t, by_s = (v[name] for name in _LINEAR)
    return Setup("linear", parameters=sloping(rho, -by_t, by_s, 0, 0))


_TYPES = {
    "eos_type=1": Selector(_linear, _LINEAR),
    # It leaves gravity out of a pressure in bar.
    "eos_type=2": _fit("mpiom", 1025.022, 10, NOT_NEGATIVE),
    "eos_type=3": _fit("jackett06_pt", 1035.0, _GRAVITY, NOT_NEGATIVE),
    # Two of its constants are in single precision.
    "eos_type=10": _fit("teos48", 1035.0, _GRAVITY, UNLIMITED, error=3e-5),
}
ICON = Model("ICON", _TYPES, short_name="icon-o", synonyms=numbered(_TYPES))
# 0.1026 bar a metre.
MPIOM = Model("MPIOM", {"default": fixed("mpiom", Boussinesq(1026, 10), NOT_NEGATIVE)})
