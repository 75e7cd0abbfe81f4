"""MPAS-Ocean: config_eos_type, in namelist.ocean, or E3SM's mpaso_in."""

from pathlib import Path

from eosf._models.base import Model, Selector, Settings, Setup, Values, sloping
from eosf._models.run import TOP_LEVEL, Practice, Stored
from eosf._models.syntax import namelist
from eosf._vertical import Boussinesq

_GRAVITY = 9.80616  # m/s2
_DENSITY = {"config_density0": 1026.0}
_LINEAR = {"densityref": 1000, "alpha": 0.2, "beta": 0.8, "Tref": 5, "Sref": 35}
_FROM_ZMID = "config_eos_jm_pressure_from_zMid"
_REFERENCE = "config_eos_wright_ref_pressure"  # Pa


def _jm(v: Values) -> Setup:
    practice = Practice(densities={"potentialDensity": Stored(p_ref=TOP_LEVEL)})
    if v[_FROM_ZMID]:
        remark = f"under {_FROM_ZMID}, MPAS takes 0 dbar where zMid is above 0, but eosf does not"
        practice = practice._replace(remarks=(remark,))
    else:
        advice = "add refBottomDepth to the stream, or name the mesh file too"
        practice = practice._replace(levels=("reference",), level_advice=advice)
    return Setup("jmd95", "pop", (0.0, 42.0), (-2.0, 40.0), practice=practice)


def _wright(v: Values) -> Setup:
    rule = Boussinesq(v["config_density0"], _GRAVITY)
    practice = Practice(densities={"potentialDensity": Stored(p_ref=(v[_REFERENCE] or 0) / 1e4)})
    return Setup("wright97_reduced", rule, (28.0, 38.0), (-3.0, 30.0), practice=practice)


def _linear(v: Values) -> Setup:
    rho, alpha, beta, t0, s0 = (v[f"config_eos_linear_{name}"] for name in _LINEAR)
    return Setup("linear_mpas", parameters=sloping(rho, -alpha, beta, t0, s0))


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    is_named = path.name.startswith(("namelist.ocean", "mpaso_in"))
    lower = text.lower()
    if "config_eos_" not in lower and not (is_named and "config_" in lower):
        return None
    values = namelist.anywhere(text, ["config_eos_type", *MPAS.parameters])
    remarks: tuple[str, ...] = ()
    if path.name.startswith("mpaso_in") and values.pop("config_density0", 1026) != 1026:
        remarks = ("within E3SM the equation takes 1026 kg/m3, whatever config_density0 is",)
    return Settings(str(values.get("config_eos_type", "linear")), values, remarks)


MPAS: Model = Model(
    "MPAS-Ocean",
    {
        "jm": Selector(_jm, _DENSITY | {_FROM_ZMID: False}),
        "wright": Selector(_wright, _DENSITY | {_REFERENCE: None}),
        "linear": Selector(
            _linear, {f"config_eos_linear_{name}": x for name, x in _LINEAR.items()} | _DENSITY
        ),
    },
    "namelist.ocean",
    _read_settings,
    short_name="mpas",
)
