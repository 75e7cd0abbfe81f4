"""Opens netCDF files and Zarr stores, without reading their values."""

import warnings
from pathlib import Path
from typing import Any

import netCDF4
import xarray as xr
from xarray.backends.netCDF4_ import NETCDF4_PYTHON_LOCK as LOCK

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


def _without_a_cache(path: str, mode: Any) -> Any:
    """HDF5 would keep 16 MB or more of each variable of each open file, though none is reread."""
    file = netCDF4.Dataset(path, mode)
    for name, variable in file.variables.items() if file.data_model.startswith("NETCDF4") else ():
        # netCDF-C would reopen the dimension in place of a variable that has its name.
        is_safe = name not in file.dimensions
        if is_safe and variable.ndim > 1 and variable.chunking() != "contiguous":
            variable.set_var_chunk_cache(size=0)
    return file


def _opened(path: Path, engine: str, kind: str) -> xr.Dataset:
    try:
        with warnings.catch_warnings(action="ignore"):  # about metadata that do not matter here
            undecoded: dict[str, Any] = {"decode_times": False, "decode_timedelta": False}
            if engine == "zarr":
                return xr.open_dataset(path, engine=engine, **undecoded)
            source = str(path.absolute())
            manager = xr.backends.CachingFileManager(_without_a_cache, source, mode="r", lock=LOCK)
            dataset = xr.open_dataset(xr.backends.NetCDF4DataStore(manager), **undecoded)
            dataset.encoding["source"] = source
            return dataset
    except Exception as error:  # of many kinds, from three libraries
        reason = getattr(error, "strerror", None) or error
        raise ValueError(f"{path} is truncated, damaged or not {kind} ({reason})") from None
