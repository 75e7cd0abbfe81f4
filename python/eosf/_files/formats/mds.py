"""Reads MITgcm's MDS: big-endian records in NAME.data, which the text NAME.meta describes."""

import glob
import math
import re
from pathlib import Path
from typing import Any, NamedTuple

import dask.array as da
import numpy as np
import xarray as xr

_TILE = re.compile(r"\.\d{3}\.\d{3}$")
_FLAT = re.compile(r"d?Eta|dPhiNH|Phi_rLow|Phi_?NH_2D")  # a pickup's fields of one level


class Meta(NamedTuple):
    shape: tuple[int, ...]  # of the whole domain, slowest first
    window: tuple[slice, ...]  # this file's part of it
    dtype: str
    records: int
    entries: dict[str, list[str]]
    stride: int  # points of the whole plane from one of this file's rows to the next
    missing: float | None

    def places(self) -> Any:
        """Of this file's points in the flattened plane. exch2 folds a face that is too wide."""
        (rows, columns), width = self.window[-2:], self.shape[-1]
        starts = rows.start * width + self.stride * np.arange(rows.stop - rows.start)
        return starts[:, None] + np.arange(columns.start, columns.stop)


def is_mds(path: Path) -> bool:
    return path.suffix == ".meta" or (path.suffix == ".data" and path.with_suffix(".meta").exists())


def stem_of(path: Path) -> Path:
    """What all the tiles of one output share."""
    return path.with_name(_TILE.sub("", path.stem))


def metas_of(stem: Path) -> list[Path]:
    whole = stem.with_name(f"{stem.name}.meta")
    tiles = stem.parent.glob(f"{glob.escape(stem.name)}.[0-9][0-9][0-9].[0-9][0-9][0-9].meta")
    return [whole] if whole.exists() else sorted(tiles)


def read(path: Path) -> xr.Dataset:
    """All the tiles of the output that `path` belongs to."""
    stem = stem_of(path)
    tiles = [(file.with_suffix(".data"), _meta(file)) for file in metas_of(stem)]
    for file, meta in tiles:
        size = meta.records * math.prod(_shape(meta.window)) * np.dtype(meta.dtype).itemsize
        if not file.exists() or file.stat().st_size < size:
            raise ValueError(f"{file.name} is missing or truncated: it should have {size} bytes")
    meta = tiles[0][1]
    _require_a_mosaic(tiles)
    step = [int(word) for word in meta.entries.get("timeStepNumber", [])]
    is_mean = len(set(meta.entries.get("timeInterval", []))) > 1
    attrs = {"cell_methods": f"time: {'mean' if is_mean else 'point'}"} if step else {}
    variables = {}
    for name, values in _fields(stem, meta, _records(tiles)).items():
        dims = ("record", "Z", "Y", "X")[-values.ndim :]
        variable = xr.Variable(dims, values, attrs, {"dtype": values.dtype})
        variables[name] = variable.set_dims(("time", *dims)) if step else variable
    about_time = {"long_name": "time step number", "axis": "T"}
    dataset = xr.Dataset(variables, {"time": ("time", step, about_time)} if step else {})
    dataset.encoding |= {"mds": stem, "parts": [file for file, _ in tiles]}
    return dataset


def _meta(path: Path) -> Meta:
    found = re.findall(r"(?s)(\w+)\s*=\s*[\[{](.*?)[\]}]", path.read_text("latin-1"))
    entries = {key: re.findall(r"[^\s,']+", listed) for key, listed in found}
    try:
        axes = np.array(entries["dimList"], int).reshape(-1, 3)[::-1].tolist()
        dtype = {"float32": ">f4", "float64": ">f8"}[
            (entries.get("dataprec") or entries["format"])[0]
        ]
        records = int(entries["nrecords"][0])
        along, across = map(int, entries.get("map2glob", (0, 1)))
        missing = [float(word.replace("D", "E")) for word in entries.get("missingValue", ())]
        stride = along + across * axes[-1][0]
        is_sound = len(axes) > 1 and records > 0 and all(0 < a <= b for _, a, b in axes)
    except (KeyError, ValueError, IndexError):
        is_sound = False
    if not is_sound:
        raise ValueError(f"{path.name} lacks a sound dimList, dataprec, nrecords or map2glob")
    window = tuple(slice(first - 1, last) for _, first, last in axes)
    shape = tuple(length for length, _, _ in axes)
    return Meta(shape, window, dtype, records, entries, stride, next(iter(missing), None))


def _require_a_mosaic(tiles: list[tuple[Path, Meta]]) -> None:
    first = tiles[0][1]
    is_taken = np.zeros(math.prod(first.shape[-2:]), bool)
    for file, meta in tiles:
        places = meta.places()
        if (meta.shape, meta.records) != (first.shape, first.records):
            raise ValueError(f"{file.name} has another shape than {tiles[0][0].name}")
        if places.min() < 0 or places.max() >= is_taken.size or is_taken[places].any():
            raise ValueError(f"{file.name} lies outside the grid, or on another tile")
        is_taken[places] = True


def _shape(window: tuple[slice, ...]) -> tuple[int, ...]:
    return tuple(part.stop - part.start for part in window)


def _records(tiles: list[tuple[Path, Meta]]) -> Any:
    """A lazy array of (record, [level,] row, column), read a level at a time."""
    meta = tiles[0][1]
    outer, plane = (meta.records, *meta.shape[:-2]), meta.shape[-2:]
    together = max(1, (1 << 19) // math.prod(plane))
    chunks = da.core.normalize_chunks((*[1] * (len(outer) - 1), together, *plane), outer + plane)
    empty = np.empty((0,) * len(chunks), meta.dtype[1:])
    return da.map_blocks(_Mosaic(tiles).block, chunks=chunks, dtype=empty.dtype, meta=empty)


class _Mosaic(NamedTuple):
    tiles: list[tuple[Path, Meta]]

    def block(self, block_info: Any = None) -> Any:
        """MITgcm leaves out the tiles that are all land."""
        place = block_info[None]
        block: Any = np.full(place["chunk-shape"], np.nan, place["dtype"])
        outer = tuple(slice(*ends) for ends in place["array-location"][:-2])
        for file, meta in self.tiles:
            stored = np.memmap(file, meta.dtype, "r", shape=(meta.records, *_shape(meta.window)))
            values = stored[outer]
            if meta.missing is not None:
                values = np.where(values == stored.dtype.type(meta.missing), np.nan, values)
            if meta.stride == meta.shape[-1]:
                block[(..., *meta.window[-2:])] = values
            else:
                block.reshape(*block.shape[:-2], -1)[..., meta.places()] = values
        return block


def _fields(stem: Path, meta: Meta, records: Any) -> dict[str, Any]:
    names = meta.entries.get("fldList") or [stem.name.partition(".")[0]]
    if len(names) == meta.records:
        return {name: records[n] for n, name in enumerate(names)}
    if len(names) == 1:
        return {names[0]: records}
    # A pickup has one record a level. Its surface fields come last.
    flat = [name for name in names if _FLAT.match(name)]
    levels, rest = divmod(meta.records - len(flat), max(1, len(names) - len(flat)))
    if rest or records.ndim != 3:
        raise ValueError(f"its {meta.records} records do not divide among its {len(names)} fields")
    deep = [name for name in names if name not in flat]
    fields = {name: records[n * levels : (n + 1) * levels] for n, name in enumerate(deep)}
    return fields | {name: records[len(deep) * levels + n] for n, name in enumerate(flat)}
