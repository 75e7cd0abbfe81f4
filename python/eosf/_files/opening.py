"""Opens files of any format as one Dataset that streams in chunks."""

import os
from collections.abc import Iterable
from pathlib import Path

import xarray as xr

from eosf._files import formats, joining, layouts
from eosf._files.chunks import in_chunks
from eosf._files.formats import mds, table
from eosf._output import PathLike


def open_dataset(
    paths: PathLike | Iterable[PathLike],
    *,
    encoding: str | None = None,
    separator: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> xr.Dataset:
    """Open netCDF, Zarr, MDS, Parquet, MATLAB's files, text tables or workbooks as a lazy Dataset.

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
    files += [*beside, *(file for part in parts for file in part.encoding.get("parts", ()))]
    parts = layouts.assembled([in_chunks(part) for part in joining.on_one_grid(parts)])
    notes, doubts = (
        [line for part in parts for line in part.encoding.get(key, ())]
        for key in ("notes", "doubts")
    )
    if beside:
        notes.append(f"also read, from beside it: {', '.join(file.name for file in beside[:6])}")
    doubts += layouts.doubts_about_joining(parts)

    dataset = joining.join(parts)
    sources = [str(file.resolve()) for file in files]
    dataset.encoding |= {"sources": sources, "notes": notes, "doubts": doubts}
    return dataset
