"""SCHISM, whose `depth` is the floor's, and whose levels run up from there."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence, Meaning
from eosf._files.precision import precision_of

_LEVELS = "nSCHISM_vgrid_layers"


def adapt(file: Declarations) -> None:
    if _LEVELS not in file.sizes and "nSCHISM_hgrid_node" not in file.sizes:
        return
    file.model, file.vertical[_LEVELS] = "SCHISM", False
    file.advice = "name the zCoordinates file too"
    for floor in file.among("depth"):
        floor.settle(m.FLOOR)
    for temperature in file.among("temperature"):  # which it labels as in situ
        temperature.claim(m.POTENTIAL, Evidence.KNOWN)
    for dry in file.among("dryFlagNode"):
        dry.settle(m.LAND)
    for levels in file.among("zCoordinates"):  # heights, though labelled as depths
        levels.settle(m.HEIGHT)
        levels.units = levels.units or "m"
        for surface in file.among("elevation"):
            depth = surface.numbers() - levels.numbers()
            name, precision = f"{levels.name} below elevation", precision_of(levels.stored)
            file.add(name, depth, Meaning("depth", "surface"), precision).positive = "down"
