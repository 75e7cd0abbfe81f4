"""WHP-exchange bottle and CTD files, and CCHDO's netCDF forms of them."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.cf import flags_in
from eosf._files.layouts.declarations import Declarations, Evidence

NAMES = {m.PRACTICAL: "ctdsal salnty", m.IN_SITU: "ctdtmp", m.SEA_PRESSURE: "ctdprs"}
_SECOND_BEST = {"salnty": "ctdsal", "bottlesalinity": "ctdsalinity"}
_SECOND_BEST |= {"reftmp": "ctdtmp", "reftemperature": "ctdtemperature"}


def adapt(file: Declarations) -> None:
    by_key = file.by_key()
    if "ctdprs" in by_key and "depth" in by_key:
        by_key["depth"].claim(m.FLOOR, Evidence.DESCRIBED)
    for key, best in _SECOND_BEST.items():
        if key in by_key and best in by_key:
            by_key[key].set_aside = f"the CTD's {by_key[best].name!r} goes before it"
    for key in ("ctdsal", "salnty", "ctdtmp", "ctdprs"):
        if key in by_key and f"{key}flagw" in by_key:
            by_key[key].flags.append(flags_in(by_key[f"{key}flagw"], bad=(3, 4)))
