"""The Seaglider basestation, whose densities have the wrong units and one wrong name."""

from eosf._files.layouts import naming as cf
from eosf._files.view import View


def adapt(view: View) -> None:
    if "sg_data_point" not in view.sizes:
        return
    for name in view.of_quantity("density"):
        attrs = view[name].attrs
        attrs["units"] = str(attrs.get("units", "")).replace("g/m^3", "kg/m^3").replace("kkg", "kg")
        if attrs["standard_name"] == cf.DENSITY and "ref_pressure" in attrs:  # at the surface
            attrs |= {"standard_name": cf.SIGMA_T, "eosf_offset": 0}
