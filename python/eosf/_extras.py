"""Names the extra to install when an optional library is missing."""

import importlib.util

_MODULES = {
    "files": ("xarray", "netCDF4", "dask"),
    "plot": ("matplotlib",),
    "dask": ("distributed",),
}


def missing(extra: str) -> list[str]:
    return [name for name in _MODULES[extra] if not is_installed(name)]


def require(extra: str, *also: str) -> None:
    """`also` names modules of the extra that only this job needs."""
    if absent := missing(extra) + [name for name in also if not is_installed(name)]:
        raise ImportError(
            f"this needs {', '.join(absent)}: install eosf with its '{extra}' extra, eosf[{extra}]"
        )


def is_installed(module: str) -> bool:
    try:
        return importlib.util.find_spec(module) is not None
    except (ImportError, ValueError):
        return False
