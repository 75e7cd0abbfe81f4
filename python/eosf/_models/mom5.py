"""MOM5: the switches of &ocean_density_nml, in input.nml."""

from pathlib import Path

from eosf._models import textual
from eosf._models.base import Model, Selector, Settings, Setup, Values, choice, sloping, switched_on
from eosf._vertical import Boussinesq

_PRESSURE = {"rho0": 1035.0, "grav": 9.8}
# `temperature` is eosf's shorter name for temperature_variable.
_TEMPERATURE = {"temperature_variable": "conservative_temp", "temperature": ""}


def _preteos10(v: Values) -> Setup:
    if v["temperature"]:
        kind = choice(v, "temperature", "potential", "conservative")
    else:
        kind = choice(v, "temperature_variable", "potential_temp", "conservative_temp")
    equation = "jackett06_pt" if kind.startswith("potential") else "jackett06_ct"
    return Setup(equation, Boussinesq(v["rho0"], v["grav"]))


def _linear(v: Values) -> Setup:
    slopes = -v["alpha_linear_eos"], v["beta_linear_eos"]
    return Setup("linear", parameters=sloping(v["rho0"], *slopes, 0, 0))


def _read_settings(path: Path, text: str) -> Settings | None:
    if (values := textual.namelists(text, "ocean_density_nml")) is None:
        return None
    values |= textual.namelists(text, "ocean_tempsalt_nml") or {}
    return switched_on(values, *MOM5.selectors), values


MOM5: Model = Model(
    "MOM5",
    {
        "eos_preteos10": Selector(_preteos10, _PRESSURE | _TEMPERATURE),
        "eos_teos10": Selector(
            lambda v: Setup("teos48", Boussinesq(v["rho0"], v["grav"])), _PRESSURE
        ),
        "eos_linear": Selector(
            _linear, {"rho0": 1035.0, "alpha_linear_eos": 0.255, "beta_linear_eos": 0.0}
        ),
    },
    "input.nml",
    _read_settings,
)
