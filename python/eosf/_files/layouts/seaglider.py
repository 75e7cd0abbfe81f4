"""The Seaglider basestation, whose densities have the wrong units and one wrong name."""

from eosf._files.layouts.declarations import Declarations


def adapt(file: Declarations) -> None:
    if "sg_data_point" not in file.sizes:
        return
    for density in file.having("density"):
        density.units = "kg/m^3" if density.units == "g/m^3" else density.units
        if density.kind == "in_situ" and "ref_pressure" in density.attrs:  # at the surface
            density.kind, density.lacks = "sigma_t", 0
