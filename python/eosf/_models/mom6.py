"""MOM6: EQN_OF_STATE, in MOM_input and MOM_override or in MOM_parameter_doc.all."""

import re
from pathlib import Path
from typing import Any

from eosf._eos import UNLIMITED, Limits
from eosf._models import textual
from eosf._models.base import FLOOR, Model, Selector, Settings, Setup, Values, sloping
from eosf._vertical import Boussinesq

_PRESSURE = {"RHO_0": 1035.0, "G_EARTH": 9.8, "BOUSSINESQ": True}
_LINEAR = _PRESSURE | {
    "RHO_REF_LINEAR_EOS": 1000.0,
    "RHO_T0_S0": None,
    "DRHO_DT": -0.2,
    "DRHO_DS": 0.8,
    "DRHO_DP": 0.0,
    "T_REF_LINEAR_EOS": 0.0,
    "S_REF_LINEAR_EOS": 0.0,
    "P_REF_LINEAR_EOS": 0.0,
}
_TELLTALES = {"EQN_OF_STATE", "RHO_0", "G_EARTH", "BOUSSINESQ", "NIGLOBAL", "USE_EOS"}
_LINE = re.compile(
    r"(?m)^[ \t]*(#override\s+)?(?:#(define|undef)\s+(\w+)|(\w+)[ \t]*=)[ \t]*([^\s!]*)"
)


def _setup(equation: str, v: Values, **others: Any) -> Setup:
    """Pressure is the weight of the layers above, from the moving surface."""
    level, diagnostic = (
        ("surface", "h or thkcello") if v["BOUSSINESQ"] else ("mass", "h or masscello")
    )
    advice = f"add {diagnostic} to the diag_table, on the model's own layers"
    rule = Boussinesq(v["RHO_0"], v["G_EARTH"])
    return Setup(equation, rule, level=level, level_advice=advice, offset=0, **others)


def _fit(equation: str, s_limits: Limits = UNLIMITED) -> Selector:
    return Selector(lambda v: _setup(equation, v, s_limits=s_limits), _PRESSURE)


def _linear(v: Values) -> Setup:
    t0, s0 = v["T_REF_LINEAR_EOS"], v["S_REF_LINEAR_EOS"]
    if v["RHO_T0_S0"] is None:
        rho = v["RHO_REF_LINEAR_EOS"] - v["DRHO_DP"] * v["P_REF_LINEAR_EOS"]
    else:
        rho, t0, s0 = v["RHO_T0_S0"], 0.0, 0.0
    parameters = sloping(rho, v["DRHO_DT"], v["DRHO_DS"], t0, s0, v["DRHO_DP"])
    return _setup("linear_mom6", v, parameters=parameters)


def _parameters(*texts: str) -> dict[str, Any]:
    usual: dict[str, Any] = {}
    overriding: dict[str, Any] = {}
    text = re.sub(r"(?s)![^\n]*|/\*.*?\*/", "", "\n".join(texts))
    for override, directive, defined, assigned, word in _LINE.findall(text):
        word = word.strip("\"',") or str(directive != "undef")
        (overriding if override else usual)[defined or assigned] = textual.number(word)
    return usual | overriding


def _read_settings(path: Path, text: str) -> Settings | None:
    texts = [text]
    if path.name in ("MOM_input", "MOM_override"):
        pair = (path.with_name(name) for name in ("MOM_input", "MOM_override"))
        texts = [textual.text_of(file) for file in pair if file.is_file()]
    elif _TELLTALES.isdisjoint(_parameters(text)):
        return None
    values = _parameters(*texts)
    for switch in ("USE_EOS", "ENABLE_THERMODYNAMICS"):
        if str(values.get(switch)).strip(".").upper() in ("FALSE", "F"):
            raise ValueError(f"{switch} is false, so the run has no equation of state")
    return str(values.get("EQN_OF_STATE", "WRIGHT_FULL")), values


MOM6 = Model(
    "MOM6",
    {
        "LINEAR": Selector(_linear, _LINEAR),
        "UNESCO": _fit("jmd95", FLOOR),
        "JACKETT_MCD": _fit("jmd95", FLOOR),
        "WRIGHT": _fit("wright97_reduced"),
        "WRIGHT_REDUCED": _fit("wright97_reduced"),
        "WRIGHT_FULL": _fit("wright97_full"),
        "JACKETT_06": _fit("jackett06_pt"),
        "TEOS10": _fit("teos75"),
        "ROQUET_RHO": _fit("roquet_rho"),
        "NEMO": _fit("roquet_rho"),
        "ROQUET_SPV": _fit("roquet_spv"),
    },
    "MOM_input",
    _read_settings,
)
