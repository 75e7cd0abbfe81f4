"""Copernicus Marine's in-situ files and OceanSITES: positions have dimensions of their own."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations

NAMES = {m.DEPTH: "deph"}


def adapt(file: Declarations) -> None:
    for position in file.among("LATITUDE", "LONGITUDE"):
        is_apart = position.dims == (position.name,) and position.name not in file.water_dims()
        if is_apart and position.stored.size == file.sizes.get("TIME"):
            position.rename_dims(("TIME",))
