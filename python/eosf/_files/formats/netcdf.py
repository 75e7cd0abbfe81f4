"""Opens netCDF files and Zarr stores, without reading their values."""

import warnings
from pathlib import Path

import xarray as xr

from eosf._extras import require_module
from eosf._files.formats import netcdf3
from eosf._output import is_zarr

_CLASSIC = (b"CDF\1", b"CDF\2", b"CDF\5")
_SUFFIXES = (".nc", ".nc4", ".cdf", ".netcdf")


def is_netcdf(path: Path, head: bytes) -> bool:
    return head.startswith((*_CLASSIC, b"\x89HDF")) or path.suffix.lower() in _SUFFIXES


def read(path: Path, head: bytes) -> xr.Dataset:
    if head.startswith(_CLASSIC):
        netcdf3.require_whole(path)
    return _opened(path, "netcdf4", "netCDF")


def read_zarr(path: Path) -> xr.Dataset:
    if not is_zarr(path):
        raise ValueError(f"{path} is a folder, but not a Zarr store")
    require_module("zarr", "files")
    return _opened(path, "zarr", "Zarr")


def _opened(path: Path, engine: str, kind: str) -> xr.Dataset:
    try:
        with warnings.catch_warnings(action="ignore"):  # about metadata that do not matter here
            return xr.open_dataset(path, engine=engine, decode_times=False, decode_timedelta=False)
    except Exception as error:  # of many kinds, from three libraries
        reason = getattr(error, "strerror", None) or error
        raise ValueError(f"{path} is truncated, damaged or not {kind} ({reason})") from None
