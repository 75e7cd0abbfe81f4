"""The mixed layer of each column, or each cast, of a file's water."""

import math
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf._analysis import feeding, pressures
from eosf._arrays.inputs import finite_number
from eosf._arrays.labels import LABELS
from eosf._arrays.walks import require_option
from eosf._eos import EOS, USUAL_THRESHOLD
from eosf._families import SIGMA2_P_REF, Sigma2, Unesco
from eosf._files.finding import sense
from eosf._files.finding.casts import flattened
from eosf._files.finding.water import Water
from eosf._files.labels import counted

_BAND = 8  # levels that are taken together, of a field that is too large to hold
_NEAR = 10.0  # m
_LARGE = 1 << 22  # points


class Criterion(NamedTuple):
    threshold: float | None  # kg/m3
    delta_t: float | None  # K
    reference: float  # m

    def keywords(self) -> dict[str, float]:
        """Those of `mixed_layer_depth`."""
        if self.threshold is not None and self.delta_t is not None:
            raise ValueError("give the mixed layer a threshold or a delta_t, not both")
        given = {name: x for name, x in self._asdict().items() if x is not None}
        for name, value in given.items():
            require_option(name, finite_number(name, value))
        usual = {"threshold": USUAL_THRESHOLD} if self.delta_t is None else {}
        return usual | {name: float(x) for name, x in given.items()}


def mixed_layer(
    eos: EOS, water: Water, reading: feeding.Reading, p: Any, criterion: Criterion, notes: list[str]
) -> xr.DataArray:
    """In m, with its attributes."""
    assert water.columns
    options, (dim, casts, owner) = criterion.keywords(), water.columns
    eos = feeding.pointwise(eos)
    s, t = feeding.feed(eos, water, reading, p, p_ref=0.0)
    depth = _depth(water, p, notes)
    find = partial(_of_columns, eos, options)
    found: Any
    if dim:
        find = partial(find, water.is_measured or not water.model)
        found = _along(find, criterion.reference, dim, _bands(water, dim, depth), s, t, depth)
    else:
        like = water.t.values
        samples = [flattened(x, like) for x in (s, t, depth)]
        each = _of_casts(partial(find, True), casts, samples)
        tops = _of_casts(partial(np.fmin.reduce, axis=-1), casts, samples[2:])
        if deep := int(np.count_nonzero(tops > criterion.reference + _NEAR)):
            notes.append(f"in {counted(deep, 'cast')}, the top sample is far below the reference")
        if owner:
            name, count = owner
            found = xr.DataArray(np.append(each, np.full(count, np.nan))[:count], dims=[name])
        else:
            found = xr.DataArray(each[casts].reshape(like.shape), dims=like.dims)
    rise = (
        f"{options['threshold']:g} kg m-3"
        if criterion.delta_t is None
        else f"what a cooling of {criterion.delta_t:g} K adds"
    )
    at = f" at {SIGMA2_P_REF} dbar" * isinstance(eos, Sigma2)
    comment = f"where potential density{at} exceeds that at {criterion.reference:g} m by {rise}"
    notes.append(f"mld is {comment}")
    return found.assign_attrs(LABELS["mld"].attributes() | options | {"comment": comment})  # type: ignore[no-any-return]


def _depth(water: Water, p: Any, notes: list[str]) -> Any:
    """From the moving surface, where the file tells of one."""
    first = water.levels[0]
    heights = water.level("surface") or water.level("datum") or water.level("reference")
    if heights and heights.flag == "thickness" and first.kind == "datum" and water.vertical_dim:
        wet_depths = -first.values.where(water.t.values.notnull())
        if not sense.fills_the_column(-heights.values, wet_depths, water.vertical_dim):
            notes.append(f"{heights.name!r} does not add up to the depths {first.name!r}")
            heights = first
    if heights is None or first.kind == "pressure":
        from_pressure = -pressures.TEOS75.z_from_p(p, pressures.latitude_of(water)).drop_attrs()
    if heights is None:
        notes.append(f"mld is in m, from {first.name!r} by TEOS-10")
        return from_pressure
    notes.append(f"mld is on the depths that {heights.name!r} gives")
    depth = -heights.values
    return pressures.present_or(depth, from_pressure) if first.kind == "pressure" else depth


def _bands(water: Water, dim: str, depth: Any) -> list[Any]:
    """The levels' indices from the top, in bands; or in one, if whole columns must be or can be."""
    like = water.t.values
    count, in_a_chunk = like.sizes[dim], max(like.chunksizes.get(dim, [like.sizes[dim]]))
    order = (
        depth if depth.ndim == 1 else water.index.values if water.model and water.index else None
    )
    if order is None or count * math.prod(like.data.chunksize) // in_a_chunk <= _LARGE:
        return [slice(None)]
    step = -(-_BAND // in_a_chunk) * in_a_chunk
    return np.split(np.argsort(order.values, kind="stable"), range(step, count, step))


def _along(find: Any, reference: float, dim: str, bands: list[Any], *fields: Any) -> Any:
    def on(band: Any, function: Any, *kept: Any, **options: Any) -> Any:
        parts = (x.isel({dim: band}) for x in fields)
        return xr.apply_ufunc(
            function,
            *(x.chunk({dim: -1}) if x.chunks else x for x in parts),
            *kept,
            input_core_dims=[[dim]] * 3 + [[""]] * len(kept),
            dask="parallelized",
            output_dtypes=[float],
            **options,
        )

    if not bands[1:]:
        found = on(bands[0], find)
    else:
        kept = xr.DataArray(np.full(10, np.nan), dims=[""])
        for band in bands:
            kept = on(band, partial(_further, find, reference), kept, output_core_dims=[[""]])
        found = kept.isel({"": 0})
    return found.transpose(*(each for each in fields[1].dims if each != dim))


def _further(find: Any, reference: float, s: Any, t: Any, depth: Any, kept: Any) -> Any:
    """Goes down one band. `kept` has the result so far, and then s, t and depth of the samples that
    still matter: the two about the reference, and the last."""
    s, t, depth = np.broadcast_arrays(s, t, depth)
    kept = np.broadcast_to(kept, (*s.shape[:-1], kept.shape[-1])).copy()
    goes_on = ~(kept[..., 0] < kept[..., -1]) & ~np.isnan(t).all(-1)
    above = kept[goes_on][:, 1:].reshape(-1, 3, 3)
    water = np.concatenate([above, np.stack([x[goes_on] for x in (s, t, depth)], 1)], -1)
    is_sample = ~np.isnan(water).any(1)
    is_above = is_sample & (water[:, 2] < reference)
    # A neighbour stands for a sample that there is not: one level counts once.
    last_above, last = (-1 - x[:, ::-1].argmax(1) for x in (is_above, is_sample))
    first_below = np.where((is_sample & ~is_above).any(1), (is_sample & ~is_above).argmax(1), last)
    last_above = np.where(is_above.any(1), last_above, first_below)
    chosen = np.stack([last_above, first_below, last], -1)[:, None]
    samples = np.take_along_axis(water, chosen, -1).reshape(-1, 9)
    kept[goes_on] = np.column_stack([find(*water.transpose(1, 0, 2)), samples])
    return kept


def _of_columns(
    eos: EOS, options: dict[str, float], may_be_unsorted: bool, s: Any, t: Any, depth: Any
) -> Any:
    """Levels are last. In-situ temperature is as at the surface, and is put back at `depth`."""
    if isinstance(eos, Unesco):
        t = eos.pt_from_t(s, t, 0, depth)
    if may_be_unsorted and (steps := np.diff(depth)).size and not np.all(steps > 0):
        order = np.argsort(depth, kind="stable")
        s, t, depth = (
            np.take_along_axis(x, order[(None,) * (x.ndim - order.ndim)], -1) for x in (s, t, depth)
        )
    return eos.mixed_layer_depth(s, t, depth, axis=-1, **options)


def _of_casts(find: Any, casts: Any, samples: list[Any]) -> Any:
    """One for each cast, and then NaN for cast -1. Casts of like length are padded together."""
    order = np.argsort(casts, kind="stable")[np.count_nonzero(casts < 0) :]
    lengths = np.bincount(casts[order])
    starts, sizes = np.cumsum(lengths) - lengths, np.frexp(lengths)[1]
    found = np.full(lengths.size + 1, np.nan)
    for size in np.unique(sizes[lengths > 0]):
        alike = np.flatnonzero(sizes == size)
        level = np.arange(lengths[alike].max())
        is_sample = level < lengths[alike, None]
        index = order[np.where(is_sample, starts[alike, None] + level, 0)]
        found[alike] = find(*(np.where(is_sample, x[index], np.nan) for x in samples))
    return found
