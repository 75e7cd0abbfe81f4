"""ROMS, and SCRUM before it. The equation is a build option; roms.in has the linear one's terms."""

import math
import re
from pathlib import Path

from eosf._catalogue import CATALOGUE
from eosf._eos import UNLIMITED
from eosf._models import textual
from eosf._models.base import FLOOR, Model, Selector, Settings, Setup, Values, fixed

TYPICAL = {"R0": 1027.0, "T0": 10.0, "S0": 35.0, "Tcoef": 1.7e-4, "Scoef": 7.6e-4}
NO_FLOOR = "EOSF_NO_TEMP_FLOOR"
_T_FLOOR = (-2.0, math.inf)


def _linear(v: Values) -> Setup:
    rho0 = v["R0"] + 1000 if v["R0"] < 100 else v["R0"]
    slopes = {"alpha": abs(v["Tcoef"]), "beta": abs(v["Scoef"])}
    parameters = {"rho0": rho0, "t0": v["T0"], "s0": v["S0"]} | slopes
    return Setup("linear", parameters=parameters, offset=1000)


def _coupled(equation: str) -> Selector:
    def setup(v: Values) -> Setup:
        t_limits = UNLIMITED if v[NO_FLOOR] else _T_FLOOR
        return Setup(equation, s_limits=FLOOR, t_limits=t_limits, offset=1000)

    return Selector(setup, {NO_FLOOR: False})


def _read_settings(path: Path, text: str) -> Settings | None:
    # A keyword has one value for each nested grid; 2*x repeats one.
    values = dict(re.findall(r"(?m)^[ \t]*(\w+)[ \t]*==?\s*(?:\d+\*)?([^\s!]+)", text))
    if not {"TCOEF", "R0"} <= values.keys() and "MyAppCPP" not in values:
        return None
    name = Path(values.get("MyAppCPP", "").lower() + ".h").name
    headers = (textual.defined(path.parent / folder / name) for folder in (".", "../Include"))
    options = next((found for found in headers if found is not None), None)
    selector = "" if options is None else "NONLIN_EOS" if "NONLIN_EOS" in options else "LINEAR"
    return selector, {name: textual.number(word) for name, word in values.items()}


ROMS = Model(
    "ROMS",
    {
        "NONLIN_EOS": fixed("roms", s_limits=FLOOR, t_limits=_T_FLOOR, offset=1000),
        "LINEAR": Selector(_linear, TYPICAL, has_defaults=False),
    },
    "roms.in",
    _read_settings,
    coupled={f"EOSF_{name.upper()}": _coupled(name) for name in CATALOGUE},
)
SCRUM = Model("SCRUM", {"NONLIN_EOS": fixed("roms", "scrum")})
