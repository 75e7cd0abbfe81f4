"""Sums steric height chunk by chunk, so that no column, and no record, is ever held whole."""

import math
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

MEANS = ("steric", "thermosteric", "shared")  # the last is the thickness that both states have
PARTS = (*MEANS, "halosteric")
_MOST_COLUMNS = 1 << 19  # in the maps of one task, unless one record has more
_MOST_POINTS = 1 << 25  # likewise in its fields: a few seconds' work
_MOST_READ = 1 << 23  # and in a chunk on disk, times its records


def heights(water: Water, run: Run, base: State, rho0: float) -> xr.DataArray:
    """The maps of the PARTS, along a new first dimension. Each map lies in one chunk."""
    eos, like = feeding.pointwise(run.eos), water.t.values
    dims = [*map(str, like.dims)]
    fields = (*feeding.feed(eos, water, reading_of(water, run), base.p), *base)
    arrays = [da.asarray(x.variable.set_dims(dims).data) for x in fields]
    axis = dims.index(str(water.vertical_dim))
    slabs_of = partial(_slabs, eos, rho0, axis)
    sizes = {dim: n for dim, n in like.sizes.items() if dim != water.vertical_dim}
    if water.time_dim:
        columns = math.prod(n for dim, n in sizes.items() if dim != water.time_dim) or 1
        most = min(_MOST_COLUMNS, _MOST_POINTS // like.shape[axis]) // columns
        together = like.chunksizes[water.time_dim][0]
        # A task holds a chunk from the disk for each of its records.
        most = min(most, _MOST_READ * together // max(water.largest_read, 1))
        sizes[water.time_dim] = max(1, most // together * together or most)
    shape = (len(PARTS), *(n for k, n in enumerate(like.shape) if k != axis))
    chunks = da.core.normalize_chunks((len(PARTS), *sizes.values()), shape)
    distributed = sys.modules.get("distributed")
    if distributed and distributed.futures_of(arrays):  # only the cluster's graph reaches those
        summed = xr.DataArray(slabs_of(arrays), dims=["", *dims]).sum(dims[axis], min_count=1)
        return summed.copy(False, summed.data.rechunk(chunks))
    maps = da.map_blocks(
        _Records(slabs_of, arrays, axis),
        chunks=chunks,
        meta=np.empty((0,) * len(chunks)),
        name=f"eosf-{uuid.uuid4().hex}",
    )
    return xr.DataArray(maps, dims=["", *sizes])


class _Records:
    """Gives each task a graph of its own. In one graph, dask would keep what records share."""

    def __init__(self, slabs_of: Any, arrays: list[Any], axis: int) -> None:
        self.slabs_of, self.arrays, self.axis = slabs_of, arrays, axis

    def __call__(self, block_info: Any = None) -> Any:
        window = [slice(*ends) for ends in block_info[None]["array-location"][1:]]
        window.insert(self.axis, slice(None))
        arrays = [_within(window, array) for array in self.arrays]
        total: Any = _Total(np.full(block_info[None]["chunk-shape"], np.nan), 1 + self.axis)
        da.store(self.slabs_of(arrays), total, lock=False, scheduler=get_sync)
        return total.values


def _within(window: list[slice], array: Any) -> Any:
    """An axis of length 1 is broadcast, and so stays whole."""
    parts = zip(window, array.shape, strict=True)
    return array[tuple(part if n > 1 else slice(None) for part, n in parts)]


class _Total:
    """Adds up what is stored into it, along `axis`. It stays NaN only where all are."""

    def __init__(self, values: Any, axis: int) -> None:
        self.values, self.axis = values, axis

    def __setitem__(self, window: tuple[slice, ...], slab: Any) -> None:
        so_far = self.values[window[: self.axis] + window[self.axis + 1 :]]
        slab = slab.squeeze(self.axis)
        np.copyto(so_far, np.where(np.isnan(so_far), slab, so_far + slab), where=~np.isnan(slab))

    def __dask_tokenize__(self) -> int:
        return id(self)


def _slabs(eos: EOS, rho0: float, axis: int, arrays: list[Any]) -> Any:
    """What each chunk of levels adds."""
    axes = tuple(range(arrays[0].ndim))
    return da.blockwise(
        partial(_of_slab, eos, rho0, axis),
        (-1, *axes),
        *(x for array in arrays for x in (array, axes)),
        new_axes={-1: len(PARTS)},
        adjust_chunks={axis: 1},
        meta=np.empty((0,) * (1 + len(axes))),
        token="eosf",
    )


def _of_slab(
    eos: EOS, rho0: float, axis: int, s: Any, t: Any, s_ref: Any, t_ref: Any, *cells: Any
) -> Any:
    pairs = (s, t), (s_ref, t), (s, t_ref)
    found = [eos.steric_height(*x, s_ref, t_ref, *cells, rho0=rho0, axis=axis) for x in pairs]
    counts = ~(np.isnan(t) | np.isnan(t_ref) | np.isnan(cells[0]))
    found.insert(2, np.broadcast_to(cells[0], counts.shape).sum(axis, where=counts))
    return np.expand_dims(found, axis + 1)


def mean_over(area: xr.DataArray, maps: xr.DataArray) -> xr.DataArray:
    """The MEANS, of the columns that have a value."""
    found: xr.DataArray = xr.apply_ufunc(
        _weighted_mean,
        *(maps[: len(MEANS)], area.fillna(0)),
        input_core_dims=[area.dims] * 2,
        dask="parallelized",
        output_dtypes=[float],
    )
    return found


def _weighted_mean(maps: Any, area: Any) -> Any:
    axes, is_wet = tuple(range(-area.ndim, 0)), ~np.isnan(maps)
    whole = np.broadcast_to(area, maps.shape).sum(axes, where=is_wet)
    return (maps * area).sum(axes, where=is_wet) / np.where(whole > 0, whole, np.nan)


def mass_and_volume(water: Water, run: Run, base: State) -> tuple[Any, Any]:
    """The reference's, over the cells that the first record has."""
    area = water.measures["area"].values
    rho = feeding.pointwise(run.eos).rho(base.s, base.t, base.p)
    volume = (base.thickness * area).where(water.first_record().t.values.notnull() & rho.notnull())
    both = xr.apply_ufunc(  # one sum for both, so that each chunk is read once
        _with_mass,
        *(rho, volume),
        output_core_dims=[[""]],
        dask="parallelized",
        output_dtypes=[float],
        dask_gufunc_kwargs={"output_sizes": {"": 2}},
    ).sum([water.vertical_dim, *area.dims])
    both = both.where(both > 0)
    return both.isel({"": 0}), both.isel({"": 1})


def _with_mass(rho: Any, volume: Any) -> Any:
    return np.moveaxis(np.array([rho * volume, volume]), 0, -1)
