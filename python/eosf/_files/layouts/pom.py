"""POM, whose levels share a dimension with their faces, and so end in one below the floor."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence, Meaning
from eosf._files.precision import Precision, precision_of


def adapt(file: Declarations) -> None:
    if "zz" not in file or file["zz"].units != "sigma_level":
        return
    file.model, centres = "POM", file["zz"]
    for faces in file.among("z"):
        faces.set_aside = "it gives the cells' faces"
    for density in file.among("rho"):
        density.lacks = 1000 if "eosf_equation" not in density.attrs else density.lacks
    for mask in file.among("fsm"):
        mask.claim(m.SEA, Evidence.KNOWN)
    file.add("zz above the floor", centres.numbers() > -1, m.SEA)
    for floor in file.among("h"):
        floor.settle(m.FLOOR)
        rounding = sum(precision_of(each.stored).relative for each in (centres, floor))
        at_rest = -centres.numbers() * floor.numbers()
        file.add("zz at rest", at_rest, Meaning("depth", "reference"), Precision(0, rounding))
