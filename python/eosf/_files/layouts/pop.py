"""POP2, which counts each column's wet levels."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations

NAMES = {m.DEPTH: "zt", m.LATITUDE: "tlat", m.LONGITUDE: "tlong"}


def adapt(file: Declarations) -> None:
    if "KMT" in file and "z_t" in file.sizes:
        file.add_wet_levels("KMT", "z_t", file["KMT"].numbers())


def add_measures(file: Declarations) -> None:
    if "z_t" not in file.sizes:
        return
    file.claim_areas("TAREA")
    file.measure_advice |= {
        "thickness": "add a file that has POP's dz",
        "area": "add a file that has POP's TAREA",
    }
    for name, meaning in (("dz", m.THICKNESS), ("HT", m.FLOOR)):
        for variable in file.among(name):
            variable.settle(meaning)
