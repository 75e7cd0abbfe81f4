"""FVCOM, whose sigma coordinate has values for each node and a name that CF lacks."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence, Meaning

NAMES = {m.SEA: "wetnodes"}


def adapt(file: Declarations) -> None:
    if "siglay" in file and "siglay" in file["siglay"].dims:
        file["siglay"].claim(Meaning("formula", "ocean_sigma_coordinate"), Evidence.KNOWN)
        file["siglay"].terms = {"sigma": "siglay", "eta": "zeta", "depth": "h"}
        file.vertical["siglay"] = True
        file.model = "FVCOM"
        for temperature in file.among("temp"):  # which it labels as in situ
            temperature.claim(m.POTENTIAL, Evidence.KNOWN)
        for density in file.among("rho1"):  # (rho - 1000)/1000, at the nodes, though labelled kg/m3
            density.replace_values(density.numbers() * 1000)
            density.settle(m.IN_SITU_DENSITY)
            density.lacks, density.reference, density.units = 1000, None, "kg/m3"


def add_measures(file: Declarations) -> None:
    for layers in file.among("siglay"):
        layers.edges = "siglev"
        file.claim_areas("art1")
        file.measure_advice["area"] = "add a file that has FVCOM's art1"
