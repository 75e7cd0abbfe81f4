"""BLOM, which writes its own layers and their interpolation to depths in one file."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations

_GRAVITY = 9.806  # m/s2


def adapt(file: Declarations) -> None:
    weights = [each for each in file.among("dp") if each.units == "Pa"]
    if "salnlvl" not in file and not (weights and "saln" in file):
        return
    file.model = "BLOM"
    for layers in file.among("dzlvl"):
        layers.set_aside = "it is the thickness of the model's layer at each depth"
    for layers in weights:
        layers.replace_values(layers.numbers() / _GRAVITY)
        layers.settle(m.MASS)
        layers.units = "kg m-2"
