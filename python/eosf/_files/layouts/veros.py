"""Veros, whose tracers are of the kinds that its equation takes."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence, Making

_RHO0 = 1024.0  # kg/m3


def adapt(file: Declarations) -> None:
    if "veros_version" not in file.attrs:
        return
    file.model = "Veros"
    for tracer in file.among("temp", "salt"):
        tracer.is_nominal = True
    for density in file.among("rho"):
        if "eosf_equation" not in density.attrs:
            density.claim(m.IN_SITU_DENSITY, Evidence.KNOWN)
            density.lacks, density.making = _RHO0, Making("depth_as_pressure")


def add_measures(file: Declarations) -> None:
    if file.model == "Veros":
        file.claim_areas("area_t")
        file.measure_advice["thickness"] = "add a snapshot that has dzt"
