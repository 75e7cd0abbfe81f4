"""MPAS-Ocean: config_eos_type, in namelist.ocean."""

from pathlib import Path

from eosf._models import textual
from eosf._models.base import Model, Selector, Settings, Setup, Values, sloping
from eosf._vertical import Boussinesq

_GRAVITY = 9.80616  # m/s2
_DENSITY = {"config_density0": 1026.0}
_LINEAR = {"densityref": 1000, "alpha": 0.2, "beta": 0.8, "Tref": 5, "Sref": 35}


def _jm(v: Values) -> Setup:
    level = "datum" if v["config_eos_jm_pressure_from_zMid"] else "reference"
    advice = "add refBottomDepth to the stream, or name the mesh file too"
    return Setup("jmd95", "pop", (0.0, 42.0), (-2.0, 40.0), level=level, level_advice=advice)


def _wright(v: Values) -> Setup:
    rule = Boussinesq(v["config_density0"], _GRAVITY)
    return Setup("wright97_reduced", rule, (28.0, 38.0), (-3.0, 30.0))


def _linear(v: Values) -> Setup:
    rho, alpha, beta, t0, s0 = (v[f"config_eos_linear_{name}"] for name in _LINEAR)
    return Setup("linear_mpas", parameters=sloping(rho, -alpha, beta, t0, s0))


def _read_settings(path: Path, text: str) -> Settings | None:
    if "config_eos_" not in text.lower():
        return None
    values = textual.namelists(text, r"\w+") or {}
    return str(values.get("config_eos_type", "linear")), values


MPAS = Model(
    "MPAS-Ocean",
    {
        "jm": Selector(_jm, _DENSITY | {"config_eos_jm_pressure_from_zMid": False}),
        "wright": Selector(_wright, _DENSITY),
        "linear": Selector(
            _linear, {f"config_eos_linear_{name}": x for name, x in _LINEAR.items()} | _DENSITY
        ),
    },
    "namelist.ocean",
    _read_settings,
    short_name="mpas",
)
