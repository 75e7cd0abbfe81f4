"""Veros, whose tracers are of the kinds that its equation takes."""

import re

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence, Making

_RHO0 = 1024.0  # kg/m3


def adapt(file: Declarations) -> None:
    if "veros_version" not in file.attrs:
        return
    file.model = "Veros"
    is_teos10 = re.search(r'"eq_of_state_type": 5\b', str(file.attrs.get("setup_settings")))
    for name, meaning in (("temp", m.CONSERVATIVE), ("salt", m.ABSOLUTE)):
        for tracer in file.among(name):
            tracer.is_nominal = not is_teos10
            if is_teos10:
                tracer.claim(meaning, Evidence.KNOWN)
    for density in file.among("rho"):
        if "eosf_equation" not in density.attrs:
            density.claim(m.IN_SITU_DENSITY, Evidence.KNOWN)
            density.lacks, density.making = _RHO0, Making("depth_as_pressure")


def add_measures(file: Declarations) -> None:
    if file.model == "Veros":
        file.claim_areas("area_t")
        file.measure_advice["thickness"] = "add a snapshot that has dzt"
