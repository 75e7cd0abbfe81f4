"""Opens netCDF files, Zarr stores and tables as one Dataset that streams in chunks."""

import math
import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import xarray as xr

from eosf._extras import require_module
from eosf._files import netcdf3, tables
from eosf._output import PathLike, is_zarr

_CHUNK = 1 << 19  # points
_NETCDF_SUFFIXES = (".nc", ".nc4", ".cdf", ".netcdf")


def open_dataset(
    paths: PathLike | Iterable[PathLike],
    *,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
) -> xr.Dataset:
    """Open netCDF files, Zarr stores or CSV and TSV tables as one lazy Dataset.

    Several files are joined by their coordinates, and tables by their rows. The keywords
    override what is detected of a table's text encoding, separator and decimal mark.
    """
    files = [Path(p) for p in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    if not files:
        raise ValueError("no file was given")
    parts = [
        _open_one(file, encoding=encoding, separator=separator, decimal=decimal) for file in files
    ]
    dataset = parts[0] if len(parts) == 1 else _join(parts)
    dataset.encoding["sources"] = [str(file.resolve()) for file in files]
    return dataset


def _open_one(path: Path, **table_options: str | None) -> xr.Dataset:
    if not path.exists():
        raise FileNotFoundError(f"{path} does not exist")
    if path.is_dir():
        if not is_zarr(path):
            raise ValueError(f"{path} is a folder, but not a Zarr store")
        require_module("zarr", "files")
        engine = "zarr"
    else:
        with path.open("rb") as file:
            magic = file.read(4)
        if magic in (b"CDF\1", b"CDF\2", b"CDF\5"):
            netcdf3.require_whole(path)
        elif magic != b"\x89HDF" and path.suffix.lower() not in _NETCDF_SUFFIXES:
            return tables.read_table(path, **table_options)
        engine = "netcdf4"
    try:
        with warnings.catch_warnings():
            warnings.simplefilter(
                "ignore"
            )  # about fill values and metadata that do not matter here
            opened = xr.open_dataset(
                path, engine=engine, decode_times=False, decode_timedelta=False
            )
    except (OSError, RuntimeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ValueError(f"{path} is truncated, damaged or not netCDF ({reason})") from None
    return in_chunks(opened)


def _join(parts: list[xr.Dataset]) -> xr.Dataset:
    if any(part.encoding.get("is_table") for part in parts):
        return tables.join_tables(parts)
    clocks = {
        (name, variable.attrs["units"])
        for part in parts
        for name, variable in part.variables.items()
        if " since " in str(variable.attrs.get("units"))
    }
    if len(clocks) > len({name for name, _ in clocks}):  # the files count from different dates
        parts = [xr.decode_cf(part) for part in parts]
    shared = set.intersection(*(set(part.dims) for part in parts))
    unlimited = shared.intersection(*(part.encoding.get("unlimited_dims", ()) for part in parts))
    options: dict[str, Any] = {"data_vars": "minimal", "coords": "minimal", "join": "exact"}
    options |= {"compat": "equals", "combine_attrs": "override"}
    try:
        records = [dim for dim in unlimited if dim not in parts[0].indexes]  # as in MPAS
        if records and all(set(part) == set(parts[0]) for part in parts):
            return xr.concat(parts, records[0], **options)
        joined = xr.combine_by_coords(parts, **options)
    except ValueError as error:
        raise ValueError(f"the files do not join by their coordinates: {error}") from None
    assert isinstance(joined, xr.Dataset)
    return joined


def in_chunks(dataset: xr.Dataset) -> xr.Dataset:
    """Cut leading dimensions first, as the data lie on disk, unless the caller has chosen."""
    variables = sorted(dataset.variables.values(), key=lambda variable: -variable.size)
    if not variables or variables[0].chunks:
        return dataset
    sizes: dict[Any, int] = {}
    for variable in variables:
        on_disk = variable.encoding.get("preferred_chunks", {})
        for index, dim in enumerate(variable.dims):
            rest = math.prod(variable.shape[index + 1 :]) or 1
            whole = on_disk.get(dim, 1) if math.prod(on_disk.values()) <= 8 * _CHUNK else 1
            taken = math.prod(sizes[earlier] for earlier in variable.dims[:index])
            fitting = max(1, _CHUNK // (rest * taken) // whole) * whole
            sizes.setdefault(dim, max(1, min(fitting, variable.shape[index])))
    chunked = dataset.copy()
    for name, variable in dataset.variables.items():
        if variable.dtype.kind in "fiub" and variable.size > 1 and name not in dataset.indexes:
            chunked[name] = variable.chunk({dim: sizes[dim] for dim in variable.dims})
    chunked.set_close(dataset.close)
    return chunked
