"""The codes of Fisheries and Oceans Canada's ODF, such as TEMP_01, and IOS Shell's channels."""

import itertools
import re

from eosf._files.layouts import meanings as m
from eosf._files.layouts.cf import flags_in
from eosf._files.layouts.declarations import Declarations

NAMES = {m.IN_SITU: "te90", m.POTENTIAL: "potm", m.SIGMA_THETA: "sigp"}
_CODE = re.compile(r"([A-Z][A-Z0-9]{3})_(0\d)( \(.*\))?")  # with units, once written as CSV


def aliases(file: Declarations) -> dict[str, str]:
    """A salinity's channel names its sensors, as "Salinity:T0:C0" does."""
    found = {x[0]: x[1] + (x[3] or "") for x in map(_CODE.fullmatch, file.variables) if x}
    return found | {
        name: "salinity" for name in file.variables if re.fullmatch(r"Salinity.T\d.C\d( .*)?", name)
    }


def adapt(file: Declarations) -> None:
    names = list(file.variables)
    for name, following in itertools.pairwise([*names, ""]):
        if not (code := _CODE.fullmatch(name)):
            continue
        if code[2] != "01" and any(each.startswith(f"{code[1]}_01") for each in names):
            file[name].set_aside = "only the first sensor is used"
        flags = file.among(following) if following.startswith((f"Q{name[:7]}", "QQQQ")) else []
        file[name].flags += (flags_in(each, bad=(3, 4)) for each in flags)
