"""MPAS-Ocean: prefixes on means, positions in radians, wet levels, and reference levels."""

import re

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Meaning
from eosf._files.precision import precision_of

NAMES = {m.DEPTH: "zmid", m.LATITUDE: "latcell", m.LONGITUDE: "loncell"}
_LEVELS = "nVertLevels"
_STATISTIC = re.compile(r"time[A-Za-z]*_(avg|min|max)_(?:activeTracers_)?(.*)")


def aliases(file: Declarations) -> dict[str, str]:
    return {found[0]: found[2] for found in map(_STATISTIC.fullmatch, file.variables) if found}


def adapt(file: Declarations) -> None:
    for found in filter(None, map(_STATISTIC.fullmatch, file.variables)):
        file[found[0]].time_method = "mean" * (found[1] == "avg")
        file[found[0]].is_statistic = found[1] != "avg"
    if _LEVELS not in file.sizes:
        return
    file.model, file.vertical[_LEVELS] = "MPAS-Ocean", True
    file.advice = "add zMid or layerThickness to the stream, or name the mesh file too"
    for position in file.among("latCell", "lonCell"):
        position.units = position.units or "radians"
    if "maxLevelCell" in file:
        first = file["minLevelCell"].numbers() if "minLevelCell" in file else 1
        file.add_wet_levels("maxLevelCell", _LEVELS, file["maxLevelCell"].numbers(), first)
    for levels in file.among("refBottomDepth"):
        bottom = levels.numbers()
        middle = (bottom + bottom.shift({_LEVELS: 1}, 0)) / 2
        file.add(levels.name, middle, Meaning("depth", "reference"), precision_of(levels.stored))


def add_measures(file: Declarations) -> None:
    if file.model == "MPAS-Ocean":
        file.claim_areas("areaCell")
        file.measure_advice |= {
            "thickness": "add layerThickness to the stream, or name the mesh file too",
            "area": "name the mesh file too, which has areaCell",
        }
