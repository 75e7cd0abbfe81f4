"""Seawater equations of state, computed in Fortran.

    >>> import eosf
    >>> print(f"{eosf.roms.rho(35.5, 3, z=-3000):.6f}")
    1041.833262

Arguments are always salinity, temperature in degC, and sea pressure in dbar.
`names()` lists the equations; each is an attribute of this package.
"""

import typing as _typing

from eosf import _families, jackett06, teos10
from eosf._catalogue import get, names
from eosf._eos import EOS
from eosf._inputs import UnitsWarning
from eosf._kernels import kernels
from eosf._models import from_model, models
from eosf._threads import get_num_threads, set_num_threads
from eosf._vertical import AtLatitude, Boussinesq

__all__ = [
    "EOS",
    "AtLatitude",
    "Boussinesq",
    "UnitsWarning",
    "from_model",
    "get",
    "get_num_threads",
    "jackett06",
    "kernels",
    "models",
    "names",
    "set_num_threads",
    "teos10",
]

roms: _families.Roms
teos75: _families.Teos10Fit
teos48: _families.Teos10Fit
unesco: _families.Unesco


def __getattr__(name: str) -> EOS:
    if name not in names():
        raise AttributeError(f"module 'eosf' has no attribute {name!r}")
    return _typing.cast(EOS, globals().setdefault(name, get(name)))


def __dir__() -> list[str]:
    return sorted({*globals(), *names()})
