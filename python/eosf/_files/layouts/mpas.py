"""MPAS-Ocean: prefixes on means, positions in radians, wet levels, and reference levels."""

import re

from eosf._arrays.units import squash
from eosf._files.layouts import naming as cf
from eosf._files.precision import precision_of
from eosf._files.view import View

NAMES = {"depth": "zmid", "latitude": "latcell", "longitude": "loncell"}
_LEVELS = "nVertLevels"
_STATISTIC = re.compile(r"time[A-Za-z]*_(avg|min|max)_(?:activeTracers_)?(.*)")
_METHODS = {"avg": "mean", "min": "minimum", "max": "maximum"}


def prepare(view: View) -> None:
    for name, variable in view.variables.items():
        if found := _STATISTIC.fullmatch(name):
            variable.attrs["eosf_name"] = squash(found[2])
            variable.attrs["cell_methods"] = f"time: {_METHODS[found[1]]}"


def adapt(view: View) -> None:
    if _LEVELS not in view.sizes:
        return
    view.mark_vertical(_LEVELS)
    view.advice = "add zMid or layerThickness to the stream, or name the mesh file too"
    for name in view.of_quantity("temperature"):
        if view[name].attrs["eosf_guess"]:  # its pressure is not a measured one
            view[name].attrs["standard_name"] = cf.POTENTIAL
    for name in filter(view.__contains__, ("latCell", "lonCell")):
        view[name].attrs.setdefault("units", "radians")
    if "maxLevelCell" in view:
        first = view.numbers("minLevelCell") if "minLevelCell" in view else 1
        view.add_wet_levels("maxLevelCell", _LEVELS, view.numbers("maxLevelCell"), first)
    if "refBottomDepth" in view:
        bottom = view.numbers("refBottomDepth")
        middle = (bottom + bottom.shift({_LEVELS: 1}, 0)) / 2
        about = {"standard_name": "depth", "units": "m", "eosf_level": "reference"}
        view.add("refBottomDepth", middle, precision_of(view["refBottomDepth"]), **about)
