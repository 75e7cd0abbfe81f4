"""Sums steric height chunk by chunk, so that no column, and no record, is ever held whole."""

import sys
import uuid
from functools import partial
from typing import Any

import dask.array as da
import numpy as np
import xarray as xr
from dask.local import get_sync

from eosf._analysis import feeding
from eosf._analysis.sea_level.states import State, reading_of
from eosf._eos import EOS
from eosf._files.finding.water import Water
from eosf._models.run import Run

PARTS = ("steric", "thermosteric", "halosteric")
_MOST_HELD = 1 << 21  # points; a larger reference is read again for each record


def heights(water: Water, run: Run, base: State, rho0: float) -> dict[str, xr.DataArray]:
    eos, like = feeding.pointwise(run.eos), water.t.values
    dims, time = [*map(str, like.dims)], water.time_dim
    fields = (*feeding.feed(eos, water, reading_of(water, run), base.p), *base)
    arrays = [da.asarray(xr.DataArray(x).variable.set_dims(dims).data) for x in fields]
    axis = dims.index(str(water.vertical_dim))
    summed = partial(_summed_over_levels, eos, rho0, axis)
    across = [dim for dim in dims if dim != water.vertical_dim]
    if time and base.t.chunks and base.t.size > _MOST_HELD and not _is_on_a_cluster(arrays):
        sizes = like.sizes
        chunks = [(1,) * sizes[dim] if dim == time else (sizes[dim],) for dim in across]
        maps = da.map_blocks(
            _OneRecord(summed, arrays, dims.index(time), 1 + across.index(time)),
            chunks=((len(PARTS),), *chunks),
            meta=np.empty((0,) * len(dims)),
            name=f"eosf-{uuid.uuid4().hex}",
        )
    else:
        maps = summed(arrays)
    return {part: xr.DataArray(maps[n], dims=across) for n, part in enumerate(PARTS)}


class _OneRecord:
    """A task with a graph of its own. In one graph, dask would keep all that records share."""

    def __init__(self, summed: Any, arrays: list[Any], time: int, time_of_maps: int) -> None:
        self.summed, self.arrays, self.time, self.time_of_maps = summed, arrays, time, time_of_maps

    def __call__(self, block_id: Any = None) -> Any:
        record = block_id[self.time_of_maps]
        window = (slice(None),) * self.time + (slice(record, record + 1),)
        arrays = [x[window] if x.shape[self.time] > 1 else x for x in self.arrays]
        return self.summed(arrays).compute(scheduler=get_sync)


def _is_on_a_cluster(arrays: list[Any]) -> bool:
    """Data that were persisted there can be reached only through the cluster's own graph."""
    distributed = sys.modules.get("distributed")
    return bool(distributed and distributed.futures_of(arrays))


def _summed_over_levels(eos: EOS, rho0: float, axis: int, arrays: list[Any]) -> Any:
    """The parts lie along a new first axis."""
    axes = tuple(range(arrays[0].ndim))
    slabs = da.blockwise(
        partial(_of_slab, eos, rho0, axis),
        (-1, *axes),
        *(x for array in arrays for x in (array, axes)),
        new_axes={-1: len(PARTS)},
        adjust_chunks={axis: 1},
        meta=np.empty((0,) * (1 + len(axes))),
        token="eosf",
    )
    return da.reduction(slabs, _total, _total, 1 + axis, dtype=float, split_every=2)


def _of_slab(
    eos: EOS, rho0: float, axis: int, s: Any, t: Any, s_ref: Any, t_ref: Any, *cells: Any
) -> Any:
    pairs = (s, t), (s_ref, t), (s, t_ref)
    found = [eos.steric_height(*x, s_ref, t_ref, *cells, rho0=rho0, axis=axis) for x in pairs]
    return np.expand_dims(found, axis + 1)


def _total(parts: Any, axis: Any, keepdims: bool) -> Any:
    """NaN only where all are."""
    return np.where(
        np.isnan(parts).all(axis, keepdims=keepdims),
        np.nan,
        np.nansum(parts, axis, keepdims=keepdims),
    )


def mean_density(water: Water, run: Run, base: State) -> xr.DataArray:
    """The reference's, over the cells that the first record has."""
    first = water.t.values.isel({water.time_dim: 0}, missing_dims="ignore")
    area = water.measures["area"].values
    rho = feeding.pointwise(run.eos).rho(base.s, base.t, base.p)
    volume = (base.thickness * area).where(first.notnull() & rho.notnull())
    dims = [water.vertical_dim, *area.dims]
    whole = volume.sum(dims)
    found: xr.DataArray = (rho * volume).sum(dims) / whole.where(whole > 0)
    return found
