"""Sea-Bird's short names, in .cnv and .btl files and in tables exported from them."""

import re

from eosf._files.labels import key_of
from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Flags


def _temperatures(stems: str) -> str:
    """Each comes on two scales, and in Celsius or Fahrenheit."""
    return " ".join(f"{s}{year}{unit}" for s in stems.split() for year in (90, 68) for unit in "cf")


NAMES = {
    m.PRACTICAL: "sal00 sal11",
    m.ABSOLUTE: "gswsaa0 gswsaa1",
    m.IN_SITU: "t090 t068 t190 t168 t090cm " + _temperatures("t0 t1 tv2 t49 tnc tnc2"),
    m.POTENTIAL: "potemp090 potemp068 " + _temperatures("potemp0 potemp1"),
    m.CONSERVATIVE: "gswcta0 gswcta1",
    m.IN_SITU_DENSITY: "density00 density11",
    m.SIGMA_THETA: "sigma00 sigma11",
    m.SIGMA_T: "sigmat00 sigmat11",
    m.SEA_PRESSURE: "prdm prsm prm prde prse pre",
    m.DEPTH: "depsm depfm depsf depff",
}
_KEYS = {key for listed in NAMES.values() for key in listed.split()}
_SECOND_SENSOR = re.compile(r"(.*[a-z])11|(t|potemp)1(90|68)[cf]?|(gsw..a)1")
# A .btl has no units but those in its names.
_UNITS = {
    "(t|potemp).*f": "degF",
    "pr[ds]e": "psi",
    "pr[ds]?m": "dbar",
    "dep.f": "ft",
    "dep.m": "m",
}
_UNITS |= {"(sigma|density).*": "kg/m3"}


def aliases(file: Declarations) -> dict[str, str]:
    """Its theta is a letter of some code page."""
    thetas = (
        name for name in file.variables if re.fullmatch(r"(?i)sigma-[^t\d]{1,2}(00|11)", name)
    )
    return {name: f"sigma{name[-2:]}" for name in thetas}


def adapt(file: Declarations) -> None:
    renamed = aliases(file)
    keys = {each: renamed.get(each.name) or key_of(each.name) for each in file}
    ours = {each: key for each, key in keys.items() if key in _KEYS}
    for variable, key in ours.items():
        usual = (units for like, units in _UNITS.items() if re.fullmatch(like, key))
        variable.units = variable.units or next(usual, "")
        if scale := re.fullmatch(r"(?:t|potemp).*(90|68).*", key):
            variable.scale = "its90" if scale[1] == "90" else "ipts68"
        firsts = (each for each, name in ours.items() if not _SECOND_SENSOR.fullmatch(name))
        if _SECOND_SENSOR.fullmatch(key) and any(x.role == variable.role for x in firsts):
            variable.set_aside = "only the first sensor is used"
        if "bad_flag" in file.attrs and "flag" in file:  # a scan that Loop Edit or Section marked
            variable.flags.append(Flags("flag", (file.attrs["bad_flag"],)))
