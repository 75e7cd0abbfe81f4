"""Draws the same sample of a file's wet points each time, reading only some of its chunks."""

from typing import Any

import dask.array as da
import numpy as np
import xarray as xr
from dask.base import compute
from dask.delayed import delayed

from eosf._files.finding.water import Water

SAMPLE = 20_000  # points on which a verdict rests
_CHUNKS_AT_ONCE = 16
_GOLDEN = 0.6180339887498949


def sample_of(
    water: Water, size: int, extra: tuple[xr.DataArray, ...] = ()
) -> tuple[Water, list[Any]]:
    """Return the water at up to `size` points in random order, and `extra` at those points."""
    lazy = on_chunks_of_temperature(water, [*(field.values for field in water.fields()), *extra])
    wanted = (water.s, water.t, water.density, *water.levels[:1])
    needed = [n for n, field in enumerate(water.fields()) if any(field is each for each in wanted)]
    grid = lazy[0].numblocks
    count = int(np.prod(grid))
    # Steps of the golden ratio spread the chunks over every dimension.
    order = np.argsort(np.arange(count) * _GOLDEN % 1)
    share = -(-size // min(count, _CHUNKS_AT_ONCE))
    found: list[Any] = []
    for start in range(0, count, _CHUNKS_AT_ONCE):
        places = [np.unravel_index(n, grid) for n in order[start : start + _CHUNKS_AT_ONCE]]
        found += compute(
            *(delayed(_pick)([a.blocks[place] for a in lazy], needed, share) for place in places)
        )
        if sum(part.shape[1] for part in found) > size / 20:
            break
    table = np.concatenate(found, axis=1)
    if table.shape[1] == 0:
        listed = "salinity, temperature, level" + (" and density" if water.density else "")
        raise ValueError(f"no point has all of {listed}")
    columns = iter(table[:, np.random.default_rng(0).permutation(table.shape[1])[:size]].copy())
    return water.map(lambda _: next(columns)), list(columns)


def neighbours_of(water: Water, dim: str | None, step: int, size: int = SAMPLE) -> Water:
    """The water `step` further along `dim` than each point of the sample; NaN beyond the end."""

    def shift(values: xr.DataArray) -> xr.DataArray:
        if dim not in values.dims:
            return values
        return values.shift({dim: -step}) if values.sizes[dim] > 1 else values * np.nan

    shifted = water.map(shift)
    columns = iter(sample_of(water, size, tuple(field.values for field in shifted.fields()))[1])
    return water.map(lambda _: next(columns))


def on_chunks_of_temperature(water: Water, fields: list[xr.DataArray]) -> list[Any]:
    """The fields as dask arrays, all of one shape and cut alike."""
    like = water.t.values if water.t.values.ndim else water.t.values.expand_dims("point")
    return [_like(values, like) for values in fields]


def _like(values: xr.DataArray, like: xr.DataArray) -> Any:
    variable = values.variable.chunk({dim: like.chunksizes.get(dim, -1) for dim in values.dims})
    shaped = variable.set_dims(like.dims).data
    return da.broadcast_to(shaped, like.shape, chunks=like.chunks).rechunk(like.chunks or -1)


def _pick(blocks: list[Any], needed: list[int], share: int) -> Any:
    wet = np.flatnonzero(np.all([np.isfinite(blocks[index]) for index in needed], axis=0))
    chosen = np.random.default_rng(0).choice(wet, min(share, wet.size), replace=False)
    return np.array([block.flat[chosen] for block in blocks], float)
