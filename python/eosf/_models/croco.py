"""CROCO. The equation is a build option; croco.in has rho0 and the linear one's terms."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from eosf._eos import EOS, UNLIMITED
from eosf._models import syntax
from eosf._models.base import (
    NOT_NEGATIVE,
    Model,
    Refusal,
    Selector,
    Settings,
    Setup,
    Values,
    refuse_any,
    sloping,
)
from eosf._models.run import Practice
from eosf._models.syntax import header

_LINEAR = {"R0": 27.0, "T0": 10.0, "S0": 35.0, "Tcoef": 0.17, "Scoef": 0.78}
_REFUSED = {
    "SED_DENS": "adds the weight of sediment to density",
    "CROCO_QH": "adds a term in the velocity to the stored density",
}
_OPTIONS = ("SALINITY", "TEMPERATURE", *_REFUSED)
_ABSENT_S, _ABSENT_T = 33.64, 25.0  # what the nonlinear equation takes without that tracer
_STOCK = ("cppdefs_dev.h", "set_global_definitions.h")
_KEYWORD = re.compile(r"\n[ \t]*+(rho0|lin_EOS_cff|end):")


def _practice(v: Values) -> Practice:
    refuse_any(v, _REFUSED)
    return Practice(("surface",), is_level_fixed=True, offset=v["rho0"])


def _linear(v: Values) -> Setup:
    by_t = 0 if v["TEMPERATURE"] is False else -v["Tcoef"]
    by_s = 0 if v["SALINITY"] is False else v["Scoef"]
    parameters = sloping(1000 + v["R0"], by_t, by_s, v["T0"], v["S0"])
    return Setup("linear", parameters=parameters, practice=_practice(v))


def _nonlinear(kernel: str, **defaults: float) -> Selector:
    def setup(v: Values) -> Setup:
        return Setup(
            "roms",
            s_limits=(_ABSENT_S, _ABSENT_S) if v["SALINITY"] is False else NOT_NEGATIVE,
            t_limits=(_ABSENT_T, _ABSENT_T) if v["TEMPERATURE"] is False else UNLIMITED,
            parameters={name: v[name] for name in defaults},
            kernel=kernel,
            entry={"family": EOS, "is_in_situ": False, "parameters": tuple(defaults)},
            practice=_practice(v),
        )

    return Selector(setup, dict.fromkeys(("rho0", *_OPTIONS)) | defaults, switches=_OPTIONS)


def _built_with(options: set[str]) -> tuple[str, dict[str, bool]]:
    """The selector, and the options that are not as usual. Without SOLVE3D the list is partial."""
    nonlinear = "SPLIT_EOS" if "SPLIT_EOS" in options else "NONLIN_EOS"
    has_sediment = "SED_DENS" in options and not options.isdisjoint(("SEDIMENT", "MUSTANG"))
    unusual = {"SED_DENS": True} if has_sediment else {}
    unusual |= {"CROCO_QH": True} if "CROCO_QH" in options else {}
    if "SOLVE3D" in options and "SALINITY" not in options:
        unusual["SALINITY"] = False
        is_off = "NO_TEMPERATURE" in options and "TEMPERATURE" not in options
        unusual |= {"TEMPERATURE": False} if is_off else {}
    return nonlinear if "NONLIN_EOS" in options else "LINEAR", unusual


def _read_record(record: Values) -> Settings | None:
    if "CPP-options" not in record:
        return None
    selector, unusual = _built_with(set(re.split(r"[,\s]+", str(record["CPP-options"]))))
    stored = {name: record[name] for name in ("rho0", *_LINEAR) if name in record}
    if selector == "LINEAR":
        unused = {"SALINITY": ("S0", "Scoef"), "TEMPERATURE": ("T0", "Tcoef")}
        stored = {n: 0.0 for option in unused if option in unusual for n in unused[option]} | stored
        for name in _LINEAR.keys() - stored.keys():
            stored[name] = Refusal(f"the file does not record CROCO's {name}; give --config")
    return Settings(selector, stored | unusual)


def _in_header(path: Path) -> tuple[str, Mapping[str, bool]]:
    """cppdefs_dev.h splits the nonlinear equation, unless a copy beside the header says not."""
    if not (found := header.read(path, header.OFF, stock=_STOCK)):
        return "", {}
    if header.UNKNOWN in map(found.options.get, ("NONLIN_EOS", "SPLIT_EOS", "SOLVE3D", *_OPTIONS)):
        return "", {}
    options = {name for name, state in found.options.items() if state == header.ON}
    return _built_with(options if _STOCK[0] in found.included else options | {"SPLIT_EOS"})


def _keywords(text: str) -> dict[str, Any]:
    """A keyword's values begin on the next line, and may run over several."""
    values: dict[str, Any] = {}
    text = f"\n{text}\n"
    for found in _KEYWORD.finditer(text):
        if found[1] == "end":
            break
        names = ["rho0"] if found[1] == "rho0" else list(_LINEAR)
        if names[0] in values:
            raise ValueError(f"{found[1]} is given twice, which stops CROCO")
        below = text[text.index("\n", found.end()) :].replace(",", " ")
        given = syntax.listed(below.split(None, len(names)), len(names))
        lacking = Refusal(f"{found[1]} needs {len(names)} numbers, on the lines below it")
        values |= dict.fromkeys(names, lacking)
        values |= {n: x for n, x in zip(names, given, strict=False) if isinstance(x, float)}
    return values


def _read_settings(path: Path, text: str, record: Values) -> Settings | None:
    if not (values := _keywords(text)):
        return None
    lacking = Refusal("it has no lin_EOS_cff, which the linear equation needs")
    values = dict.fromkeys(_LINEAR, lacking) | values
    selector, unusual = _in_header(path.with_name("cppdefs.h"))
    if not (recorded := _read_record(record)):
        return Settings(selector, values | dict(unusual))
    built = {name: recorded.values[name] for name in _OPTIONS if name in recorded.values}
    remark = f"BEWARE: cppdefs.h gives {selector}, but the output's own record outranks it"
    differs = selector not in ("", recorded.selector)
    return Settings(recorded.selector, values | built, (remark,) * differs)


CROCO = Model(
    "CROCO",
    {
        "SPLIT_EOS": _nonlinear("croco_split"),
        "NONLIN_EOS": _nonlinear("croco_nonlin", rho0=1025.0),
        "LINEAR": Selector(
            _linear, _LINEAR | dict.fromkeys(("rho0", *_OPTIONS)), (*_LINEAR,), switches=_OPTIONS
        ),
    },
    "croco.in",
    _read_settings,
    _read_record,
)
