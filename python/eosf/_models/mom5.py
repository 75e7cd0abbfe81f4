"""MOM5: the switches of &ocean_density_nml, in input.nml."""

from pathlib import Path

from eosf._models.base import (
    Model,
    Selector,
    Settings,
    Setup,
    Values,
    choice,
    refuse_any,
    sloping,
    switched_on,
)
from eosf._models.run import Practice
from eosf._models.syntax import namelist
from eosf._vertical import Boussinesq

_REFUSED = {
    "rho0_density": "makes density a constant",
    "density_equal_potrho": "puts potential density in the place of density",
    "use_blobs": "mixes the density of Lagrangian blobs into the stored one",
    "press_standard": "is taken off the pressure",
}
_SWITCHES = tuple(_REFUSED)[:-1]
_ANY = {"rho0": 1035.0} | dict.fromkeys(_REFUSED)
_PRESSURE = _ANY | {"grav": 9.8}
# `temperature` is eosf's shorter name for temperature_variable.
_TEMPERATURE = {"temperature_variable": "conservative_temp", "temperature": ""}
_LINEAR = {"alpha_linear_eos": 0.255, "beta_linear_eos": 0.0}
_BY_PRIORITY = ("eos_linear", "eos_preteos10", "eos_teos10")
_GROUPS = {
    "ocean_density_nml": (*_BY_PRIORITY, *_LINEAR, *_REFUSED),
    "ocean_tempsalt_nml": ("temperature_variable",),
    "ocean_parameters_nml": ("rho0", "grav"),
    "ocean_model_nml": ("use_blobs",),
}
# Its pressure is the weight of the water itself, under every vertical_coordinate.
_PRACTICE = Practice(("pressure",), "add press to the diag_table")
_PREFORMED = "is Preformed Salinity under eos_teos10; add eos_salinity to the diag_table"


def _fit(equation: str, v: Values, practice: Practice = _PRACTICE) -> Setup:
    refuse_any(v, _REFUSED)
    return Setup(equation, Boussinesq(v["rho0"], v["grav"]), practice=practice)


def _preteos10(v: Values) -> Setup:
    if v["temperature"]:
        kind = choice(v, "temperature", "potential", "conservative")
    else:
        kind = choice(v, "temperature_variable", "potential_temp", "conservative_temp")
    return _fit("jackett06_pt" if kind.startswith("potential") else "jackett06_ct", v)


def _teos10(v: Values) -> Setup:
    return _fit("teos48", v, _PRACTICE._replace(not_tracers={"salt": _PREFORMED}))


def _linear(v: Values) -> Setup:
    refuse_any(v, {name: _REFUSED[name] for name in ("rho0_density", "use_blobs")})
    slopes = -v["alpha_linear_eos"], v["beta_linear_eos"]
    return Setup("linear", parameters=sloping(v["rho0"], *slopes, 0, 0))


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    if not namelist.has_group(text, "ocean_density_nml"):
        return None
    values = namelist.groups(text, _GROUPS)
    chosen = switched_on(values, _BY_PRIORITY)
    if not chosen or (chosen[1:] and "eos_teos10" in chosen):
        raise ValueError(
            f"exactly one of {', '.join(_BY_PRIORITY)} must be true, but {len(chosen)} are"
        )
    return Settings(chosen[0], values)


MOM5 = Model(
    "MOM5",
    {
        "eos_preteos10": Selector(_preteos10, _PRESSURE | _TEMPERATURE, switches=_SWITCHES),
        "eos_teos10": Selector(_teos10, _PRESSURE, switches=_SWITCHES),
        "eos_linear": Selector(_linear, _ANY | _LINEAR, switches=_SWITCHES),
    },
    "input.nml",
    _read_settings,
)
