"""The mixed layer of each column, or each cast, of a file's water."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from eosf._analysis import feeding, pressures
from eosf._arrays.inputs import finite_number
from eosf._arrays.labels import LABELS
from eosf._arrays.walks import require_option
from eosf._eos import EOS, USUAL_THRESHOLD
from eosf._families import Unesco
from eosf._files.finding.water import Water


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
        found = _along(partial(find, water.is_measured or not water.model), dim, s, t, depth)
    else:
        like = water.t.values
        samples = [x.variable.set_dims(like.sizes).transpose(*like.dims) for x in (s, t, depth)]
        each = _of_casts(partial(find, True), casts, [x.values.ravel() for x in samples])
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
    comment = f"where potential density exceeds that at {criterion.reference:g} m by {rise}"
    notes.append(f"mld is {comment}")
    return found.assign_attrs(LABELS["mld"].attributes() | options | {"comment": comment})  # type: ignore[no-any-return]


def _depth(water: Water, p: Any, notes: list[str]) -> Any:
    """From the moving surface, where the file tells of one."""
    first = water.levels[0]
    heights = water.level("surface") or water.level("datum") or water.level("reference")
    if heights is None or first.kind == "pressure":
        from_pressure = -pressures.TEOS75.z_from_p(p, pressures.latitude_of(water)).drop_attrs()
    if heights is None:
        notes.append(f"mld is in m, from {first.name!r} by TEOS-10")
        return from_pressure
    notes.append(f"mld is measured as {heights.name!r} is")
    depth = -heights.values
    return pressures.present_or(depth, from_pressure) if first.kind == "pressure" else depth


def _along(find: Any, dim: str, s: Any, t: Any, depth: Any) -> Any:
    fields = [x.chunk({dim: -1}) if x.chunks else x for x in (s, t, depth)]
    found = xr.apply_ufunc(
        find, *fields, input_core_dims=[[dim]] * 3, dask="parallelized", output_dtypes=[float]
    )
    return found.transpose(*(each for each in t.dims if each != dim))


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
