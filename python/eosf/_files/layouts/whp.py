"""WHP-exchange bottle and CTD files, and CCHDO's netCDF forms of them."""

from eosf._files.labels import split_label
from eosf._files.layouts import naming as cf
from eosf._files.layouts.quality import attach
from eosf._files.view import View

NAMES = {cf.PRACTICAL: "ctdsal salnty", cf.IN_SITU: "ctdtmp", cf.PRESSURE: "ctdprs"}


def adapt(view: View) -> None:
    names = {split_label(name)[0]: name for name in view.variables}
    if "ctdprs" in names:
        view.forget(names.get("depth", ""))  # of the sea floor
    if "ctdsal" in names:
        view.forget(names.get("salnty", ""))  # the bottle's
    for ctd, other in (("ctdsalinity", "bottlesalinity"), ("ctdtemperature", "reftemperature")):
        view.forget(names.get(other, "") if ctd in names else "")
    for key in names.keys() & {"ctdsal", "salnty", "ctdtmp", "ctdprs"}:
        attach(view, names[key], names.get(f"{key}flagw"))
