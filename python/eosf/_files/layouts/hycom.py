"""HYCOM, whose tools give density less 1000 kg/m3 in a unit of their own."""

from eosf._files.layouts.declarations import Declarations


def adapt(file: Declarations) -> None:
    for density in file.having("density"):
        if density.units == "sigma":
            density.units, density.lacks = "kg/m3", 1000
