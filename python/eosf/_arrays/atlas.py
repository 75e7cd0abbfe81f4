"""Finds the installed gsw, whose atlas of the salinity anomaly binding_atlas.f90 samples."""

import sys
import threading
from functools import cache
from types import ModuleType
from typing import NamedTuple

import numpy as np

from eosf import _extras
from eosf._arrays.kernels import fortran

_importing = threading.RLock()


class Atlas(NamedTuple):
    """One of gsw's ufuncs of p, lon and lat. Unless it `is_sampled`, every point goes to it."""

    ufunc: str
    is_sampled: bool


RATIO = Atlas("saar", is_sampled=True)


@cache
def installed_gsw() -> ModuleType:
    """The real one, even if eosf.gsw has taken its name."""
    with _importing:
        stand_in = sys.modules.get("gsw")
        if is_replaced := getattr(stand_in, "__name__", "") == "eosf.gsw":
            del sys.modules["gsw"]
        try:
            real: ModuleType = _extras.require_module("gsw", "atlas")
            return real
        finally:
            if is_replaced and stand_in:
                sys.modules["gsw"] = stand_in


def is_installed() -> bool:
    try:
        installed_gsw()
    except ImportError:
        return False
    return True


@cache
def address_of(atlas: Atlas) -> int:
    """Its atlas_t, which calls the ufunc's own loop: that needs neither Python nor the GIL."""
    version = installed_gsw().__version__
    ufunc = getattr(sys.modules.get("gsw._gsw_ufuncs"), atlas.ufunc, None)
    if not isinstance(ufunc, np.ufunc) or ufunc.types != ["ddd->d"]:
        raise ImportError(f"eosf cannot find the salinity atlas in gsw {version}; install gsw 3.6")
    if not (address := fortran.open_atlas(id(ufunc), atlas.is_sampled)):
        raise MemoryError("there is no room for the salinity atlas")
    return int(address)
