"""CROCO. The equation is a build option; croco.in has rho0 and the linear one's terms."""

import re
from pathlib import Path

from eosf._eos import EOS
from eosf._models import textual
from eosf._models.base import FLOOR, Model, Selector, Settings, Setup, Values, sloping
from eosf._models.roms import TYPICAL


def _linear(v: Values) -> Setup:
    slopes = -v["Tcoef"], v["Scoef"]
    return Setup("linear", parameters=sloping(1000 + v["R0"], *slopes, v["T0"], v["S0"]))


def _nonlinear(kernel: str, **defaults: float) -> Selector:
    entry = {"family": EOS, "is_in_situ": False, "parameters": tuple(defaults)}
    usual = Setup("roms", s_limits=FLOOR, kernel=kernel, entry=entry, level="surface")
    return Selector(lambda v: usual._replace(parameters=v), defaults)


def _read_settings(path: Path, text: str) -> Settings | None:
    values: dict[str, float | str] = {}
    for keyword, names in (("rho0", ["rho0"]), ("lin_EOS_cff", list(TYPICAL))):
        if found := re.search(rf"(?m)^{keyword}:.*\n\s*(.*)", text):  # values are on the next line
            words = found[1].replace(",", " ").split()
            values |= dict(zip(names, map(textual.number, words), strict=False))
    if not values:
        return None
    options = textual.defined(path.with_name("cppdefs.h"))
    if options is None:
        return "", values
    nonlinear = "SPLIT_EOS" if "SPLIT_EOS" in options else "NONLIN_EOS"
    return nonlinear if "NONLIN_EOS" in options else "LINEAR", values


CROCO = Model(
    "CROCO",
    {
        "SPLIT_EOS": _nonlinear("croco_split"),
        "NONLIN_EOS": _nonlinear("croco_nonlin", rho0=1025.0),
        "LINEAR": Selector(
            _linear, TYPICAL | {"R0": 27.0, "Tcoef": 0.17, "Scoef": 0.78}, has_defaults=False
        ),
    },
    "croco.in",
    _read_settings,
)
