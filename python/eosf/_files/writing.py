"""Writes a Dataset as netCDF, Zarr, CSV or TSV."""

import csv
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from eosf._extras import require_module
from eosf._files import numbers
from eosf._files.vocabulary import split_label
from eosf._output import PathLike, whole_or_nothing

_FORMATS = {".nc": "netcdf", ".nc4": "netcdf", ".zarr": "zarr", ".csv": ",", ".tsv": "\t"}
_PACKED_LIMITS = ("valid_min", "valid_max", "valid_range")
_KEPT = ("zlib", "complevel", "shuffle", "char_dim_name", "units", "calendar", "coordinates")
_ROWS_AT_ONCE = 1 << 18


def write_dataset(dataset: xr.Dataset, path: PathLike, *, force: bool = False) -> None:
    """Write a Dataset in the format that the suffix names: .nc, .zarr, .csv or .tsv.

    The output appears whole or not at all. It never replaces a file that the Dataset was
    read from, and replaces any other only with `force`.
    """
    kind = _FORMATS.get(Path(path).suffix.lower())
    if kind is None:
        raise ValueError(f"the output {path} must end in one of {', '.join(_FORMATS)}")
    sources = dataset.encoding.get("sources") or filter(None, [dataset.encoding.get("source")])
    with whole_or_nothing(path, force, sources) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="zarr|xarray")  # about formats still in draft
        if kind == "netcdf":
            _storable(dataset, compressible=True).to_netcdf(draft, engine="netcdf4")
        elif kind == "zarr":
            require_module("zarr", "files")
            _evenly_chunked(_storable(dataset, compressible=False)).to_zarr(draft)
        else:
            with draft.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, delimiter=kind).writerows(_rows(dataset))


def _storable(dataset: xr.Dataset, compressible: bool) -> xr.Dataset:
    """Packed variables are written unpacked: their fill values often do not fit their type."""
    copy = dataset.copy()
    copy.encoding = {
        "unlimited_dims": set(dataset.encoding.get("unlimited_dims", ())) & set(copy.dims)
    }
    for name, variable in copy.variables.items():
        old = variable.encoding
        variable.encoding = {
            key: old[key] for key in _KEPT[0 if compressible else 3 :] if key in old
        }
        if "scale_factor" in old or "add_offset" in old:
            variable.attrs = {k: v for k, v in variable.attrs.items() if k not in _PACKED_LIMITS}
        elif name in copy.dims:
            variable.encoding["_FillValue"] = None
        elif variable.dtype.kind in "fiu" and "_FillValue" in old:
            variable.encoding |= {key: old[key] for key in ("dtype", "_FillValue") if key in old}
        elif variable.dtype == object:  # text, in which blanks were read as NaN
            blank = b"" if np.dtype(old.get("dtype", "U")).kind == "S" else ""
            variable.values = variable.fillna(blank).values.astype(type(blank))
    if not dataset.encoding.get("is_table"):
        return copy
    for name in list(map(str, copy.data_vars)):
        if not re.fullmatch(r"[A-Za-z]\w{0,200}", name, re.ASCII):
            copy = copy.rename({name: _legal(name, copy)}).copy()
    return copy


def _legal(name: str, dataset: xr.Dataset) -> str:
    attrs = dataset[name].attrs
    attrs.setdefault("long_name", name)
    if units := split_label(name)[1]:
        attrs.setdefault("units", units)
    legal = re.sub(r"\W+", "_", re.split(r"[(\[]", name)[0], flags=re.ASCII).strip("_")[:200]
    legal = legal if legal[:1].isalpha() else f"column_{legal}"
    while legal in dataset.variables or legal in dataset.dims:
        legal += "_"
    return legal


def _evenly_chunked(dataset: xr.Dataset) -> xr.Dataset:
    for name, variable in dataset.variables.items():
        if variable.chunks:
            dataset[name] = variable.chunk({dim: max(n) for dim, n in variable.chunksizes.items()})
    return dataset


def _rows(dataset: xr.Dataset) -> Iterator[list[str]]:
    """One row for each point of the largest field, with every variable that lies on it."""
    added = [v for v in dataset.data_vars.values() if "eosf_equation" in v.attrs]
    like = max(added or dataset.data_vars.values(), key=lambda variable: variable.size)
    names = [name for name, v in dataset.variables.items() if set(v.dims) <= set(like.dims)]
    names = [name for name in names if dataset[name].ndim or not like.ndim]
    record = {k: str(v) for k, v in dataset.attrs.items() if k in ("eosf_equation", "eosf_version")}
    names = [name for name in names if name not in record]
    yield [_as_text(label) for label in (*(_heading(dataset[name]) for name in names), *record)]

    outer = next(n for n in range(like.ndim + 1) if np.prod(like.shape[n + 1 :]) <= _ROWS_AT_ONCE)
    texts = {
        n: xr.Variable("row", np.array(t, object))
        for n in names
        if (t := dataset[n].encoding.get("text")) and len(t) == dataset[n].size
    }
    source = xr.Dataset({n: texts.get(n, dataset.variables[n]) for n in names})
    for piece in _pieces(source, like, outer):
        sizes = {dim: piece.sizes[dim] for dim in like.dims}
        columns = [piece.variables[n].set_dims(sizes).values.ravel().tolist() for n in names]
        for row in zip(*columns, strict=True):
            yield [_as_text(cell) for cell in (*row, *record.values())]


def _pieces(source: xr.Dataset, like: xr.DataArray, outer: int) -> Iterator[xr.Dataset]:
    if not like.ndim:
        yield source
        return
    step = max(1, _ROWS_AT_ONCE // int(np.prod(like.shape[outer + 1 :])))
    for index in np.ndindex(*like.shape[:outer]):
        fixed = {dim: slice(i, i + 1) for dim, i in zip(like.dims, index, strict=False)}
        for start in range(0, like.shape[outer], step):
            yield source.isel(fixed | {like.dims[outer]: slice(start, start + step)}).compute()


def _heading(variable: xr.DataArray) -> str:
    units = variable.attrs.get("units")
    is_added = "eosf_equation" in variable.attrs
    return f"{variable.name} ({units})" if units and not is_added else str(variable.name)


def _as_text(cell: Any) -> str:
    """Spell a cell so that no spreadsheet takes it for a formula."""
    if isinstance(cell, float):
        return repr(cell) if cell == cell else ""
    text = cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)
    is_formula = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if is_formula and not numbers.is_number(text) else text
