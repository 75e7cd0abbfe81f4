"""Converts the units that files write, which are more than labelled arguments may have."""

import functools
import re

import numpy as np

from eosf._arrays import units
from eosf._arrays.units import Conversion, squash
from eosf._extras import require_module

ATMOSPHERE = 10.1325  # dbar
_ABSOLUTE = re.compile(r"(?i)\W*abs(olute)?\W*$|(?<=^psi)a$")
_SCALE = re.compile(r"(?i)\W*(ip?ts|pss)\W?(19)?(90|68|78)\W*")


def is_blank(spelled: str) -> bool:
    return squash(spelled) in ("", "unknown", "na", "nan")


def includes_air(spelled: str) -> bool:
    return bool(_ABSOLUTE.search(spelled))


@functools.lru_cache(1 << 12)
def conversion(quantity: str, spelled: str) -> Conversion | None:
    """By eosf's table of what files write, and then by UDUNITS."""
    if quantity == "pressure" and includes_air(spelled):
        found = conversion(quantity, _ABSOLUTE.sub("", spelled))
        return found and found._replace(shift=-ATMOSPHERE)
    found = units.conversion(quantity, spelled) or units.conversion(
        quantity, _SCALE.sub("", spelled)
    )
    if not found and "," in spelled:  # as in Sea-Bird's "sigma-theta, kg/m^3"
        found = units.conversion(quantity, spelled.rpartition(",")[2])
    if found or quantity not in ("temperature", "density", "pressure", "length"):
        return found
    udunits = require_module("cf_units", "files")
    try:
        with udunits.suppress_errors():
            zero, one = udunits.Unit(spelled).convert(np.array([0.0, 1]), units.OWN_UNITS[quantity])
    except ValueError:
        return None
    if not np.isfinite(zero):  # UDUNITS also converts a unit to its reciprocal
        return None
    return Conversion(float(f"{one - zero:.12g}"), float(f"{zero:.12g}"))
