"""Opens files of any format as one Dataset that streams in chunks."""

import math
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import xarray as xr

from eosf._files import formats, joining, layouts
from eosf._files.formats import mds, table
from eosf._output import PathLike

_CHUNK = 1 << 19  # points


def open_dataset(
    paths: PathLike | Iterable[PathLike],
    *,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> xr.Dataset:
    """Open netCDF, Zarr, MITgcm's MDS, text tables or workbooks as one lazy Dataset.

    Several files are joined by their coordinates, and tables by their rows. The keywords
    override what is detected of a table's text encoding, separator, decimal mark and sheet.
    """
    files = [Path(p) for p in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    if not files:
        raise ValueError("no file was given")
    options = table.Options(layouts.count_known, encoding, separator, decimal, sheet)
    # One MDS output has two files for each tile, and any of them stands for all.
    outputs = {mds.stem_of(file) if mds.is_mds(file) else n: file for n, file in enumerate(files)}
    parts = [formats.read(file, options) for file in outputs.values()]
    beside = layouts.files_beside(parts)
    parts += [formats.read(file, options) for file in beside]
    notes = [note for part in parts for note in part.encoding.get("notes", ())]
    notes += [f"{', '.join(file.name for file in beside[:6])} beside it are read too"] * bool(
        beside
    )
    files += [*beside, *(file for part in parts for file in part.encoding.get("parts", ()))]

    dataset = joining.join(layouts.assembled([in_chunks(part) for part in parts]))
    dataset.encoding |= {"sources": [str(file.resolve()) for file in files], "notes": notes}
    return dataset


def in_chunks(dataset: xr.Dataset) -> xr.Dataset:
    """Cut leading dimensions first, as the data lie on disk, unless the caller has chosen."""
    variables = sorted(dataset.variables.values(), key=lambda variable: -variable.size)
    if not variables or variables[0].chunks or dataset.encoding.get("is_table"):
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
    indexes = set(dataset.indexes)
    chunked = dataset.assign(
        {
            name: variable.chunk({dim: sizes[dim] for dim in variable.dims})
            for name, variable in dataset.variables.items()
            if variable.dtype.kind in "fiub"
            and variable.size > 1
            and name not in indexes
            and len(set(variable.dims)) == variable.ndim
        }
    )
    chunked.set_close(dataset.close)
    return chunked
