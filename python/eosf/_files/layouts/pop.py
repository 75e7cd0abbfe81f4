"""POP2, which counts each column's wet levels."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations

NAMES = {m.DEPTH: "zt", m.LATITUDE: "tlat", m.LONGITUDE: "tlong"}


def adapt(file: Declarations) -> None:
    if "KMT" in file and "z_t" in file.sizes:
        file.add_wet_levels("KMT", "z_t", file["KMT"].numbers())
