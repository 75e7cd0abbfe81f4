"""Puts together the files that the ranks of a parallel run wrote, each of its own rectangle."""

from collections import defaultdict
from collections.abc import Hashable
from pathlib import Path
from typing import Any, NamedTuple

import dask.array as da
import numpy as np
import xarray as xr

from eosf._files.labels import listing
from eosf._files.layouts.declarations import is_time


class Piece(NamedTuple):
    part: xr.Dataset  # without any halo
    y: int  # where it begins, from 0
    x: int


def outputs_of(parts: list[xr.Dataset]) -> list[list[xr.Dataset]]:
    """Those of the same variables and times."""
    groups = defaultdict(list)
    for part in parts:
        times = (n for n in part.dims if n in part.variables and is_time(n, part.variables))
        groups[frozenset(part.variables), *(part[n].values.tobytes() for n in times)].append(part)
    return list(groups.values())


def joined(pieces: list[Piece], dims: tuple[str, str], shape: tuple[int, int]) -> xr.Dataset:
    """`dims` are y and x. A rank that is all land writes no file, so gaps are missing values."""
    first, variables = pieces[0].part, {}
    for name, like in first.variables.items():
        if not {*dims} & {*like.dims}:
            variables[name] = like
        elif like.dims[-2:] == dims:
            data = _mosaic(pieces, name, shape)
            encoding = {
                k: x for k, x in like.encoding.items() if "chunk" not in k and "shape" not in k
            }
            variables[name] = xr.Variable(like.dims, data, _shared_attrs(pieces, name), encoding)
    whole = xr.Dataset(variables, attrs=first.attrs)
    whole.encoding = dict(first.encoding)
    if lost := [name for name in first.data_vars if name not in variables]:
        note = f"left out in joining the ranks, as off the tracers' grid: {listing(lost)}"
        whole.encoding["notes"] = [*whole.encoding.get("notes", ()), note]
    return whole.set_coords([name for name in first.coords if name in variables])


def _shared_attrs(pieces: list[Piece], name: Hashable) -> dict[Any, Any]:
    """A coordinate's valid range may be that of one rank."""
    first, *others = (piece.part.variables[name].attrs for piece in pieces)
    return {
        key: value
        for key, value in first.items()
        if all(str(each.get(key)) == str(value) for each in others)
    }


def _mosaic(pieces: list[Piece], name: Hashable, shape: tuple[int, int]) -> Any:
    like = pieces[0].part.variables[name]

    def strip(placed: list[tuple[int, Any]], axis: int, length: int) -> Any:
        blocks, end = [], 0
        for start, block in [*sorted(placed, key=lambda pair: pair[0]), (length, None)]:
            if start < end:
                source = Path(pieces[0].part.encoding.get("source", "one")).name
                raise ValueError(f"the ranks' files overlap: {source} is among those of other runs")
            if start > end:
                gap = list(placed[0][1].shape)
                gap[axis] = start - end
                blocks.append(da.full(gap, np.nan if like.dtype.kind == "f" else 0, like.dtype))
            if block is not None:
                blocks.append(block)
                end = start + block.shape[axis]
        return da.concatenate(blocks, axis)

    rows = defaultdict(list)
    for piece in pieces:
        rows[piece.y].append((piece.x, da.asarray(piece.part.variables[name].data)))
    return strip([(y, strip(row, -1, shape[1])) for y, row in rows.items()], -2, shape[0])
