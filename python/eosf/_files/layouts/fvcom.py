"""FVCOM, whose sigma coordinate has values for each node and a name that CF lacks."""

from eosf._files.layouts import naming as cf
from eosf._files.view import View

NAMES = {cf.MASK: "wetnodes"}


def adapt(view: View) -> None:
    if "siglay" in view and "siglay" in view["siglay"].dims:
        about = view["siglay"].attrs
        about |= {"standard_name": "ocean_sigma_coordinate", "axis": "Z", "eosf_top_first": True}
        about["formula_terms"] = "sigma: siglay eta: zeta depth: h"
