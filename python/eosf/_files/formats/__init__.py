"""Turns bytes into a Dataset: each module reads one format, and knows nothing of seawater."""

from pathlib import Path

import xarray as xr

from eosf._files.formats import dfo, matlab, mds, netcdf, parquet, seabird, table, text, workbook


def read(path: Path, options: table.Options) -> xr.Dataset:
    """The format is told by the content, and then by the suffix."""
    if not path.exists():
        raise FileNotFoundError(f"{path} does not exist")
    if path.is_dir():
        return parquet.read(path) if parquet.is_folder(path) else netcdf.read_zarr(path)
    with path.open("rb") as file:
        head = file.read(1 << 16)
    if netcdf.is_netcdf(path, head):
        return netcdf.read(path, head)
    if parquet.is_parquet(head):
        return parquet.read(path)
    try:
        if matlab.is_matlab(head):
            return matlab.read(path, head)
        if mds.is_mds(path):
            return mds.read(path)
        if workbook.is_workbook(path, head):
            return workbook.read(path, options)
        encoding, notes = text.encoding_of(path, head, options.encoding)
        lines = text.lines_of(path, encoding)
        if dfo.is_ios(head):  # which may quote Sea-Bird's header
            dataset = dfo.read_ios(lines, path.name)
        elif seabird.is_cnv(head):
            dataset = seabird.read_cnv(lines, path.name)
        elif seabird.is_btl(head):
            dataset = seabird.read_btl(lines)
        elif dfo.is_odf(head):
            dataset = dfo.read_odf(lines, path.name)
        else:
            dataset = table.read(lines, options)
            dataset.encoding["doubts"] = text.doubts_about_its_end(path, encoding)
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None
    dataset.encoding["notes"] = notes
    return dataset
