"""Names the extra to install when an optional library is missing."""

import importlib.util
import sys
from typing import Any

_MODULES = {
    "files": ("xarray", "netCDF4", "dask"),
    "plot": ("matplotlib",),
    "dask": ("distributed",),
}


def missing(extra: str) -> list[str]:
    return [name for name in _MODULES[extra] if not is_installed(name)]


def require(extra: str) -> None:
    _refuse(missing(extra), extra)


def require_module(name: str, extra: str) -> Any:
    """Import a module of the extra that only some functions need."""
    if sys.modules.get(name) is None:
        _refuse([] if is_installed(name) else [name], extra)
    return importlib.import_module(name)


def _refuse(absent: list[str], extra: str) -> None:
    if absent:
        raise ImportError(
            f"this needs {', '.join(absent)}: install eosf with its '{extra}' extra, eosf[{extra}]"
        )


def is_installed(module: str) -> bool:
    try:
        return importlib.util.find_spec(module) is not None
    except (ImportError, ValueError):
        return False
