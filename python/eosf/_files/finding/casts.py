"""Finds the columns in a file's water: along a dimension, or as casts in a run of samples."""

import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from eosf._arrays import vertical_axis
from eosf._files.finding.findings import Findings
from eosf._files.finding.water import Columns, Water
from eosf._files.labels import counted, listing
from eosf._files.layouts.declarations import Declared, is_time
from eosf._files.ragged import Ragged

_BULK = (0.05, 0.95)
_MOST_BOTTLES = 48  # of a station, which may be listed in any order
_SWELL = 1.0  # m or dbar; a cast spans more


def find(findings: Findings, water: Water) -> Columns:
    file, like, level = findings.file, water.t.values, water.levels[0]
    dims = [dim for dim in level.values.dims if like.sizes[dim] > 1]
    if not dims:
        raise ValueError(f"a mixed layer needs several levels, and {level.name!r} has only one")
    ragged = Ragged({each.name: each.stored for each in file}, file.sizes)
    owner = next(iter(ragged.owners(dims[0])), None) if like.ndim == 1 else None
    if owner and "profile" in file.feature:
        return Columns(casts=ragged.index(owner, dims[0]), owner=(str(owner), file.sizes[owner]))
    dim = None if file.is_table or owner else water.vertical_dim
    is_track = like.ndim == 1 or file.feature == "trajectory"
    if dim in dims:
        return Columns(dim)
    if not is_track and (own := [dim for dim in dims if not is_time(dim, file.variables)]):
        return Columns(str(vertical_axis.steadiest(level.values.compute(), own)))

    depth = flattened(level.values if level.kind == "pressure" else -level.values, like)
    depth = np.where(np.isnan(flattened(like, like)), np.nan, depth)
    places = xr.DataArray(np.arange(like.size).reshape(like.shape), dims=like.dims)
    tracks = flattened(places.isel({dims[-1]: 0}), like)
    groups = ragged.index(owner, dims[0]) if owner else tracks
    return Columns(casts=_casts(findings, like, depth, groups))


def flattened(values: xr.DataArray, like: xr.DataArray) -> Any:
    return values.variable.set_dims(like.sizes).transpose(*like.dims).values.ravel()


def _casts(findings: Findings, like: xr.DataArray, depth: Any, groups: Any) -> Any:
    """Each sample's cast, from 0; or -1 if it is in none."""
    has = ~np.isnan(depth)
    if not has.any():
        return np.full(has.size, -1)
    depth, groups, used = depth[has], groups[has], list[Declared]()
    for marker in _markers(findings, like):
        finer = _refined(depth, groups, _codes(marker, like)[has], is_named=bool(marker.marks))
        if _count(finer) > _count(groups):
            groups = finer
            used.append(marker)
    legs = _legs(depth, groups, {each.marks for each in used})
    how = [listing(each.name for each in used)] * bool(used)
    how += ["where the level turns"] * (_count(legs) > _count(groups))
    groups = legs
    is_whole = _is_in_a_whole_cast(depth, groups) & ~_is_moored(depth, groups)
    if not is_whole.any():
        raise ValueError(
            "a mixed layer needs casts that span more than half their depth, and these samples "
            "stay at one level: nine in ten lie from {:g} to {:g}".format(
                *np.quantile(depth, _BULK)
            )
        )
    casts = np.full(has.size, -1)
    casts[np.flatnonzero(has)[is_whole]] = pd.factorize(groups[is_whole])[0]
    note = f"the samples make {counted(int(casts.max()) + 1, 'cast')}"
    note += f", told apart by {' and by '.join(how)}" if how else ""
    if left := int(np.count_nonzero(~is_whole)):
        note += (
            f"; in no cast that spans half its depth, and so without mld: {counted(left, 'sample')}"
        )
    findings.notes.append(note)
    return casts


def _count(groups: Any) -> int:
    return len(pd.unique(groups))


def _markers(findings: Findings, like: xr.DataArray) -> list[Declared]:
    """What names a station or a cast; and then places, dates and other labels, which may."""
    found = [
        each
        for each in findings.file
        if (each.marks or each.may_mark or each.role in ("latitude", "longitude"))
        and each.dims
        and set(each.dims) <= set(like.dims)
    ]
    return sorted(found, key=lambda each: not each.marks)


def _codes(marker: Declared, like: xr.DataArray) -> Any:
    """A blank continues the label above it."""
    labels = pd.Series(flattened(xr.DataArray(marker.stored.data, dims=marker.dims), like).tolist())
    codes = pd.factorize(labels)[0] + 1
    return _carried_on(codes, (codes > 0) & ~labels.isin([""]).to_numpy())


def _carried_on(codes: Any, is_fresh: Any) -> Any:
    return codes[np.maximum.accumulate(np.where(is_fresh, np.arange(codes.size), 0))]


def _refined(depth: Any, groups: Any, codes: Any, is_named: bool) -> Any:
    """Split by the codes, unless they change in the course of casts, as a clock does."""
    ways = np.pad(np.sign(np.diff(depth)), 1)
    goes_on = (ways[:-2] == ways[1:-1]) & (ways[1:-1] == ways[2:]) & (ways[1:-1] != 0)
    changes = np.diff(codes) != 0
    if not is_named:
        new = changes & (np.diff(groups) == 0)
        if 2 * np.count_nonzero(goes_on & new) > np.count_nonzero(new):
            return groups
        if 10 * np.count_nonzero(new) < codes.size:  # midnight ends no cast
            codes = _carried_on(codes, np.append(True, changes & ~(new & goes_on)))
    finer = pd.factorize(groups * (codes.max() + 1) + codes)[0]
    return finer if _is_in_a_whole_cast(depth, finer).mean() >= 0.5 else groups


def _is_in_a_whole_cast(depth: Any, groups: Any) -> Any:
    by_group = pd.Series(depth).groupby(groups)
    return _spans(by_group.transform("min").to_numpy(), by_group.transform("max").to_numpy())


def _is_moored(depth: Any, groups: Any) -> Any:
    """An instrument that is lowered to its place spans the depth too, but briefly."""
    by_group = pd.Series(depth).groupby(groups)
    top, upper, lower, bottom = (by_group.transform("quantile", q) for q in (0, *_BULK, 1))
    return (4 * (lower - upper) < bottom - top).to_numpy()


def _spans(top: Any, bottom: Any) -> Any:
    return bottom > 2 * np.maximum(top, 0) + _SWELL


def _legs(depth: Any, groups: Any, marks: set[str]) -> Any:
    """Splits each group into its ways down and up. `marks` are those of what made the groups."""
    order = np.argsort(groups, kind="stable")
    depth, starts = depth[order], np.zeros(depth.size, bool)
    bounds = [*np.flatnonzero(np.diff(groups[order], prepend=-2)), depth.size]
    for start, stop in itertools.pairwise(bounds):
        starts[start + np.array([0, *_cuts(depth[start:stop], marks)])] = True
    return np.cumsum(starts)[np.argsort(order)]


def _cuts(depth: Any, marks: set[str]) -> list[int]:
    """Where new casts start. One that follows a jump starts with it."""
    if _is_shuffled(depth):
        return []
    depth = _without_spikes(depth)
    steps = np.abs(np.diff(depth, prepend=np.nan))  # to each sample
    cuts = sorted({0, depth.size, *(k + int(steps[k + 1] >= steps[k]) for k in _turns(depth))})
    kept = set(cuts)
    for start, stop in itertools.pairwise(cuts):
        if not _spans(depth[start:stop].min(), depth[start:stop].max()):
            inner = [cut for cut in (start, stop) if 0 < cut < depth.size]
            kept -= set(sorted(inner, key=steps.__getitem__)[:1])
    cuts = sorted(kept)[1:-1]
    if "cast" in marks:  # it has both its ways, and only a jump starts another of its number
        cuts = [cut for cut in cuts if 2 * steps[cut] > np.ptp(depth)]
    legs = np.split(depth, cuts)
    are_no_casts = 4 * sum(leg.size < 3 for leg in legs) > len(legs)
    if "cast" in marks:  # or they are the stray rows of one
        are_no_casts |= 4 * min(map(len, legs)) < max(map(len, legs))
    if marks and depth.size <= _MOST_BOTTLES:
        are_no_casts |= any({-1, 1} <= {*np.sign(np.diff(leg))} for leg in legs)
    return [] if are_no_casts else cuts


def _is_shuffled(depth: Any) -> bool:
    """In a random order, two long steps in three turn back, and as many go each way."""
    steps = np.diff(depth)
    ways = np.sign(steps) * (np.abs(steps) > _SWELL + 0.1 * np.abs(depth[1:]))
    turns = np.count_nonzero(ways[1:] * ways[:-1] < 0)
    return bool(turns > 0.4 * steps.size and abs(ways.sum()) < 0.2 * steps.size)


def _without_spikes(depth: Any) -> Any:
    """A sensor's dropout is far from two neighbours that are close to each other."""
    before, here, after = depth[:-2], depth[1:-1], depth[2:]
    is_spike = np.abs(here - before) > _SWELL + 10 * np.abs(after - before)
    steps = np.abs(np.diff(depth))
    is_spike &= np.abs(here - before) > 10 * np.median(steps) if steps.size else False
    return np.concatenate([depth[:1], np.where(is_spike, before, here), depth[1:][-1:]])


def _turns(depth: Any) -> Iterator[int]:
    """The ends of each swing that spans as much as a cast must."""
    steps = np.sign(np.diff(depth))
    extremes = np.flatnonzero(steps[1:] != steps[:-1]) + 1
    top = bottom = way = 0
    for k in (*extremes.tolist(), depth.size - 1):
        top = k if depth[k] < depth[top] else top
        bottom = k if depth[k] > depth[bottom] else bottom
        if way <= 0 and _spans(depth[top], depth[k]):
            yield from [top] if way < 0 else []
            way, bottom = 1, k
        elif way >= 0 and _spans(depth[k], depth[bottom]):
            yield from [bottom] if way > 0 else []
            way, top = -1, k
