"""Writes a Dataset as netCDF, Zarr, Parquet, CSV or TSV."""

import contextlib
import re
import warnings
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import dask
import netCDF4
import numpy as np
import xarray as xr
from dask.base import compute
from dask.core import get_dependencies
from dask.delayed import Delayed
from dask.local import get_sync
from dask.system import CPU_COUNT
from xarray.backends.locks import CombinedLock
from xarray.backends.netCDF4_ import NETCDF4_PYTHON_LOCK

from eosf._extras import require_module
from eosf._files import missing
from eosf._files.labels import split_label
from eosf._files.writing import parquet, rows
from eosf._output import PathLike, whole_or_nothing

_FORMATS = {".nc": "netcdf", ".nc4": "netcdf", ".zarr": "zarr", ".csv": ",", ".tsv": "\t"}
_FORMATS |= {".parquet": "parquet"}
_KEPT = ("zlib", "complevel", "shuffle", "char_dim_name", "units", "calendar", "coordinates")


def write_dataset(dataset: xr.Dataset, path: PathLike, *, force: bool = False) -> dict[str, int]:
    """Write a Dataset in the format that the suffix names: .nc, .zarr, .parquet, .csv or .tsv.

    The output appears whole or not at all. It never replaces a file that the Dataset was
    read from, and replaces any other only with `force`. Returns the number of values that
    are not missing in each variable that `evaluate` added.
    """
    kind = _FORMATS.get(Path(path).suffix.lower())
    if kind is None:
        raise ValueError(f"the output {path} must end in one of {', '.join(_FORMATS)}")
    sources = dataset.encoding.get("sources") or filter(None, [dataset.encoding.get("source")])
    added = [
        str(n) for n, variable in dataset.variables.items() if "eosf_equation" in variable.attrs
    ]
    with (
        whole_or_nothing(path, force, sources, is_store=kind == "zarr") as draft,
        warnings.catch_warnings(),
        _until_every_task_ends(),
    ):
        warnings.filterwarnings("ignore", module="zarr|xarray")  # about formats still in draft
        if kind not in ("netcdf", "zarr"):
            counts = dict.fromkeys(added, 0)
            if kind == "parquet":
                parquet.write(dataset, draft, counts)
            else:
                with draft.open("wb") as file:
                    file.writelines(rows.text_of(dataset, kind, counts))
            return counts
        stored = _storable(dataset, compressible=kind == "netcdf")
        writing = None
        if kind == "netcdf" and _is_wide_table(stored):
            _write_columns(stored, draft)
        elif kind == "netcdf":
            writing = stored.to_netcdf(draft, engine="netcdf4", compute=False)
            _lock_in_the_writers_order()
        else:
            require_module("zarr", "files")
            writing = _evenly_chunked(stored).to_zarr(draft, compute=False)
        tallies = [stored.variables[name].count().data for name in added]
        found = _write_and_count(writing, tallies, closes_last=kind == "netcdf")
        return dict(zip(added, map(int, found), strict=True))


def _lock_in_the_writers_order() -> None:
    """Older xarray orders a writer's locks by their addresses, at times against its readers'.

    The two then wait for each other for ever. In newer versions this changes nothing.
    """
    readers: Any = NETCDF4_PYTHON_LOCK
    readers.locks = CombinedLock(readers.locks).locks


def _write_and_count(writing: Any, tallies: list[Any], closes_last: bool) -> list[Any]:
    """In one pass, so that each chunk is computed once.

    The writing's last task closes the file, in some versions of xarray without HDF5's lock. That
    crashes if a tally is still reading, so it can be run afterwards.
    """
    if writing is None or not closes_last:
        return [*compute(writing, *tallies, optimize_graph=False)[1:]]
    graph = dict(writing.dask)
    needed = [*get_dependencies(graph, writing.key)]
    closing = graph.pop(writing.key)
    writes = [Delayed(key, graph) for key in needed]
    found = compute(*tallies, *writes, optimize_graph=False)
    get_sync({**dict.fromkeys(needed), writing.key: closing}, writing.key)
    return [*found[: len(tallies)]]


@contextlib.contextmanager
def _until_every_task_ends() -> Iterator[None]:
    """After a failure, dask's own threads would go on writing into a draft that is gone."""
    threads = dask.config.get("num_workers", None) or CPU_COUNT
    with ThreadPoolExecutor(threads) as pool, dask.config.set(pool=pool):
        yield


def _storable(dataset: xr.Dataset, compressible: bool) -> xr.Dataset:
    copy = _without_compounds(dataset)
    unlimited = set(dataset.encoding.get("unlimited_dims", ())) & set(copy.dims)
    copy.encoding = {"unlimited_dims": unlimited}
    for name, variable in copy.variables.items():
        old = variable.encoding
        if "scale_factor" in old or "add_offset" in old:
            # Packed variables are written unpacked: their fill values often do not fit their type.
            if name not in copy.indexes:
                variable.data = missing.declared(variable).applied(variable, variable.dtype)
            variable.attrs = {
                k: v for k, v in variable.attrs.items() if k not in missing.VALID_LIMITS
            }
        variable.encoding = _encoding(name in copy.dims, variable, compressible)
        if name in copy.indexes:
            continue
        if variable.dtype == object:  # text, with blanks read as NaN
            is_bytes = np.dtype(old.get("dtype", "U")).kind == "S" and "_Encoding" not in old
            blank = b"" if is_bytes else ""
            variable.values = variable.fillna(blank).values.astype(type(blank))
        if "char_dim_name" in old and "original_shape" in old and variable.dtype.kind == "S":
            # The words keep their length, even if all are shorter or there are none.
            length = max(old["original_shape"][-1], variable.dtype.itemsize * bool(variable.size))
            variable.values = variable.values.astype(f"S{length}")
    return _with_legal_names(copy) if dataset.encoding.get("is_table") else copy


def _without_compounds(dataset: xr.Dataset) -> xr.Dataset:
    """A copy with a variable for each member of a compound type, which xarray cannot write."""
    copy = dataset.copy()
    for name, variable in dataset.variables.items():
        if members := variable.dtype.names:
            del copy[name]
            records = variable.values
            for member in members:
                values = np.ascontiguousarray(records[member])
                if values.dtype == "S1" and values.ndim > variable.ndim:
                    values = values.view(f"S{values.shape[-1]}")[..., 0]
                own = [f"{name}_{member}_{n}" for n in range(values.ndim - variable.ndim)]
                copy[f"{name}_{member}"] = (*variable.dims, *own), values, variable.attrs
    return copy


def _write_columns(table: xr.Dataset, path: Path) -> None:
    """xarray defines and writes each variable in turn, which takes netCDF quadratic time."""
    with netCDF4.Dataset(path, "w") as file:
        file.setncatts(table.attrs)
        file.createDimension("row", table.sizes["row"])
        for name, column in table.variables.items():
            kind, fill = (str, None) if column.dtype.kind == "U" else (float, np.nan)
            file.createVariable(str(name), kind, ("row",), fill_value=fill).setncatts(column.attrs)
        for name, column in table.variables.items():
            file.variables[str(name)][:] = column.values


def _is_wide_table(dataset: xr.Dataset) -> bool:
    columns = dataset.variables.values()
    return len(columns) > 300 and all(c.dims == ("row",) and c.dtype.kind in "fU" for c in columns)


def _encoding(is_dimension: bool, variable: xr.Variable, compressible: bool) -> dict[str, Any]:
    old = variable.encoding
    kept = {
        key: old[key] for key in _KEPT[0 if compressible and variable.size else 3 :] if key in old
    }
    if "scale_factor" in old or "add_offset" in old:
        return kept
    if is_dimension:
        return kept | {"_FillValue": None}
    if "_Unsigned" in old and "_FillValue" in old:  # written in the type that it stands for
        dtype = np.dtype(
            old["dtype"].str.replace("i", "u")
            if old["_Unsigned"] == "true"
            else old["dtype"].str.replace("u", "i")
        )
        return kept | {"dtype": dtype, "_FillValue": np.array(old["_FillValue"]).astype(dtype)[()]}
    if variable.dtype.kind in "fiu" and "_FillValue" in old:
        return kept | {key: old[key] for key in ("dtype", "_FillValue") if key in old}
    return kept


def _with_legal_names(table: xr.Dataset) -> xr.Dataset:
    taken, names = {*map(str, table.variables), *map(str, table.dims)}, {}
    for name in map(str, table.data_vars):
        if re.fullmatch(r"[A-Za-z]\w{0,200}", name, re.ASCII):
            continue
        attrs = table.variables[name].attrs
        attrs.setdefault("long_name", name)
        for units in split_label(name)[1][-1:]:
            attrs.setdefault("units", units)
        stem = re.sub(r"\W+", "_", re.split(r"[(\[]", name)[0], flags=re.ASCII).strip("_")[:200]
        legal = stem = stem if stem[:1].isalpha() else f"column_{stem}"
        while legal in taken:
            legal = f"{stem}_" if legal == stem else f"{stem}_{len(taken)}_{len(legal)}"
        taken.add(legal)
        names[name] = legal
    return table.rename(names)


def _evenly_chunked(dataset: xr.Dataset) -> xr.Dataset:
    even = {
        name: variable.chunk({dim: max(n) for dim, n in variable.chunksizes.items()})
        for name, variable in dataset.variables.items()
        if variable.chunks
    }
    return dataset.assign(even)
