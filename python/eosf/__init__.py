"""Seawater equations of state, computed in Fortran.

    >>> import eosf
    >>> print(f"{eosf.roms.rho(35.5, 3, z=-3000):.6f}")
    1041.833262

Arguments are always salinity, temperature in degC, and sea pressure in dbar.
`names()` lists the equations; each is an attribute of this package.
"""

import importlib as _importlib
import typing as _typing

from eosf import _early_exit  # noqa: F401 (before any import that may fail)

# isort: split
from eosf import _extras, _families, _point, freezing, jackett06, teos10, testing
from eosf._arrays.kernels import kernels
from eosf._arrays.threads import get_num_threads, set_num_threads
from eosf._catalogue import get, names
from eosf._eos import EOS
from eosf._export import c_source, fortran_files, fortran_source
from eosf._models import from_config, from_model, models
from eosf._point import point, probe
from eosf._vertical import AtLatitude, Boussinesq
from eosf._warning import UnitsWarning

if _typing.TYPE_CHECKING:
    from eosf._analysis.comparison import compare as compare
    from eosf._analysis.evaluation import evaluate as evaluate
    from eosf._analysis.sea_level import sea_level as sea_level
    from eosf._analysis.search.checking import check as check
    from eosf._analysis.search.identification import identify as identify
    from eosf._coupling import couple as couple
    from eosf._files.opening import open_dataset as open_dataset
    from eosf._files.writing import write_dataset as write_dataset

    __version__: str

# These need the `files` extra, so they load on first use.
_ON_FILES = {
    "check": "_analysis.search.checking",
    "compare": "_analysis.comparison",
    "evaluate": "_analysis.evaluation",
    "identify": "_analysis.search.identification",
    "open_dataset": "_files.opening",
    "sea_level": "_analysis.sea_level",
    "write_dataset": "_files.writing",
}

__all__ = [
    "EOS",
    "AtLatitude",
    "Boussinesq",
    "UnitsWarning",
    "c_source",
    "couple",
    "fortran_files",
    "fortran_source",
    "freezing",
    "from_config",
    "from_model",
    "get",
    "get_num_threads",
    "jackett06",
    "kernels",
    "models",
    "names",
    "point",
    "probe",
    "set_num_threads",
    "teos10",
    "testing",
]

roms: _families.Roms
teos75: _families.Teos10Fit
teos48: _families.Teos10Fit
teos10_exact: EOS
jackett06_pt: EOS
jackett06_ct: EOS
jmd95: EOS
unesco: _families.Unesco
mdjwf03: EOS
wright97_full: EOS
wright97_reduced: EOS
roquet_rho: EOS
roquet_spv: EOS
nemo_eos80: EOS
nemo_seos: EOS
roquet2_linear: EOS
roquet2_cabbeling: EOS
roquet2_cabbeling_thermobaricity: EOS
roquet2_freezing: EOS
roquet2_second_order: EOS
roquet2_simplest_realistic: EOS
linear: EOS
linear_mitgcm: EOS
linear_mom6: EOS
linear_mpas: EOS
hycom_18term: EOS
brydon99: EOS
hycom_7term_sigma0: EOS
hycom_7term_sigma2: _families.Sigma2
hycom_9term_sigma0: EOS
hycom_9term_sigma2: _families.Sigma2
mpiom: EOS
mellor91: EOS
fvcom_dens1: EOS
fvcom_dens2: EOS
eckart58: EOS
vallis06: EOS
vallis06_cabbeling: EOS
vallis06_thermal: EOS


def _load(name: str) -> _typing.Any:
    value: _typing.Any
    if name in _ON_FILES:
        value = getattr(_importlib.import_module(f"eosf.{_ON_FILES[name]}"), name)
    elif name == "couple":
        value = _importlib.import_module("eosf._coupling").couple
    elif name == "__version__":
        value = _point.version()
    elif name in names():
        value = get(name)
    else:
        raise AttributeError(f"module 'eosf' has no attribute {name!r}")
    return globals().setdefault(name, value)


if not _typing.TYPE_CHECKING:  # which would then accept any name
    __getattr__ = _load


def __dir__() -> list[str]:
    # help() reads every name listed, so those that would fail to load are left out.
    on_files = () if _extras.missing("files") else _ON_FILES
    return sorted({*globals(), *__all__, *names(), *on_files})
