"""Runs a function of whole columns along one axis of any container."""

import operator
import sys
from collections.abc import Hashable, Sequence
from functools import partial
from typing import Any

import numpy as np

from eosf._arrays import attributes, containers, lazy, suspicions, vertical_axis
from eosf._arrays.column_operations import Operation
from eosf._arrays.containers import Results, single
from eosf._arrays.inputs import broadcast_shape
from eosf._arrays.pointwise import to_pressure

_OF_SAMPLES = ("bounds", "edges", "formula_terms")  # attributes that midpoints do not share
_FROM_LEVELS = ("mixed_layer_depth", "mixed_layer_depth_by_cooling")


def along_axis(
    operation: Operation, values: Sequence[Any], axis: int | str | None, mid_dim: str | None = None
) -> Any:
    """`mid_dim` names the dimension of results that lie between the samples."""
    arguments, warner = operation.routine.arguments, suspicions.Warner()
    values = attributes.heed(arguments, values, warner)
    named = {argument.name: value for argument, value in zip(arguments, values, strict=True)}
    if containers.holds_xarray(named):
        return single(_on_xarray(operation, warner, containers.beside_xarray(named), axis, mid_dim))
    if mid_dim is not None:
        raise TypeError("mid_dim names a dimension, so it needs xarray input")
    if isinstance(axis, str):
        raise TypeError(f"axis can be a name ({axis!r}) only with xarray input")
    axis = axis if axis is None else operator.index(axis)
    compute = partial(on_unlabelled, operation, warner, axis)
    found = single(containers.through(compute, arguments, values, operation.routine.labels))
    return (
        containers.without_axis(found, axis or 0, operation.routine.labels[0])
        if operation.is_reduced
        else found
    )


def _on_xarray(
    operation: Operation,
    warner: suspicions.Warner,
    values: list[Any],
    axis: Any,
    mid_dim: str | None,
) -> Results:
    xarray, arguments = sys.modules["xarray"], operation.routine.arguments
    labelled = [value for value in values if isinstance(value, xarray.DataArray)]
    aligned = iter(xarray.align(*labelled, copy=False))
    values = [next(aligned) if isinstance(v, xarray.DataArray) else v for v in values]
    by_rank = sorted(values, key=lambda v: -len(getattr(v, "dims", ())))
    dims = list(dict.fromkeys(d for value in by_rank for d in getattr(value, "dims", ())))
    if axis is None and dims:
        guide = 2 if np.ndim(values[2]) else operation.n_fields - 1  # a level, or else thickness
        varies = guide == 2 and not operation.has_layers
        axis = dims.index(vertical_axis.dimension(values[guide], dims, values, varies))
    if axis not in (dims if isinstance(axis, str) else range(-len(dims), len(dims))):
        raise ValueError(f"axis {axis!r} is not one of the dimensions {tuple(dims)}")
    dim = axis if isinstance(axis, str) else dims[axis]
    for index, (argument, value) in enumerate(zip(arguments, values, strict=True)):
        if not hasattr(value, "dims") and np.ndim(value) > (index < operation.n_fields):
            raise TypeError(f"{argument.name} needs dimension names, as the other arguments have")
    if not operation.has_layers and dim not in (own := getattr(values[2], "dims", ())) and own:
        raise ValueError(
            f"{arguments[2].name} does not vary along {dim!r}; its dimensions are {own}"
        )
    kept = max(value.sizes.get(dim, 0) for value in values if hasattr(value, "dims"))
    if (
        operation.is_reduced
        and labelled
        and all(x.sizes.get(dim, kept + 1) > kept for x in labelled)
    ):
        warner.hold([f"the arguments' {dim!r} differ, so only the {kept} that they share are used"])
    has_dim = [dim in getattr(value, "dims", ()) for value in values]
    given = vertical_axis.coordinate(dim, values)
    order = slice(
        None, None, -1 if operation.has_layers and vertical_axis.runs_upward(given) else 1
    )

    def compute(data: Sequence[Any]) -> Results:
        # apply_ufunc has put the levels last, and the other dimensions in its own order.
        others = dict.fromkeys(d for v in values for d in getattr(v, "dims", ()) if d != dim)
        inner = [*others, dim]
        arrays = []
        for array, value, has in zip(
            lazy.as_arrays(arguments, data).values(), values, has_dim, strict=True
        ):
            array = array[..., None] if hasattr(value, "dims") and not has else array
            array = array[(None,) * (len(dims) - array.ndim) + (...,)][..., order]
            arrays.append(array.transpose([inner.index(d) for d in dims]))
        results = on_unlabelled(operation, warner, dims.index(dim), arrays)
        kept = 0 if operation.is_reduced else order
        return tuple(r.transpose([dims.index(d) for d in inner])[..., kept] for r in results)

    results = containers.through(
        compute,
        arguments,
        values,
        operation.routine.labels,
        input_core_dims=[[dim] if has else [] for has in has_dim],
        output_core_dims=[[] if operation.is_reduced else [dim]] * len(operation.routine.labels),
        exclude_dims={dim} if operation.between_samples else set(),
    )
    results = tuple(result.transpose(*dims, missing_dims="ignore") for result in results)
    results = _between(results, dim, given) if operation.between_samples else results
    return results if mid_dim in (None, dim) else _renamed(results, dim, str(mid_dim))


def _renamed(results: Results, old: Hashable, new: str) -> Results:
    if new == "p_mid" and hasattr(results[0], "coords"):  # the second result still holds it
        results = tuple(result.drop_vars(new, errors="ignore") for result in results)
    if new in (*results[0].dims, *getattr(results[0], "coords", ())):
        raise ValueError(f"mid_dim {new!r} already names a dimension or a coordinate")
    if not hasattr(results[0], "coords"):
        dims = [new if dim == old else dim for dim in results[0].dims]
        return tuple(type(result)(dims, result.data, result.attrs) for result in results)
    return tuple(result.rename({old: new}) for result in results)


def _between(results: Results, dim: Hashable, given: Any) -> Results:
    """Give results that lie between the samples a vertical coordinate."""
    if not hasattr(results[0], "coords"):
        return results
    if given is not None and given.dtype.kind in "fiumM":
        middle = given.values[:-1] + np.diff(given.values) / 2
        attrs = {key: value for key, value in given.attrs.items() if key not in _OF_SAMPLES}
        return tuple(result.assign_coords({dim: (dim, middle, attrs)}) for result in results)
    return results[0].assign_coords(p_mid=results[1].variable), results[1]


def on_unlabelled(
    operation: Operation, warner: suspicions.Warner, axis: int | None, values: Sequence[Any]
) -> Results:
    arrays = lazy.as_arrays(operation.routine.arguments, values)
    fields = dict(list(arrays.items())[: operation.n_fields])
    rank = max(field.ndim for field in fields.values())
    if axis is None:
        axis = 0
        _require_columns_first(operation, *list(fields.values())[:3])
        _require_layers_first(fields, rank)
    if not -rank <= axis < rank:
        raise ValueError(f"axis {axis} is out of range for s, t and p of {rank} dimension(s)")
    axis %= rank
    arrays = {
        name: _with_rank(name, index, array, rank, axis, name in fields)
        for index, (name, array) in enumerate(arrays.items())
    }
    levels, data = broadcast_shape(arrays)[axis], list(arrays.values())
    needs_levels = operation.between_samples or operation.routine.name in _FROM_LEVELS
    if needs_levels and levels > 1:
        _require_variation(list(arrays)[2], data[2], axis)
    if operation.rule.function:
        data[2] = to_pressure(operation.rule, operation.routine.arguments[2], data[2], warner)
    if not lazy.holds_any(data):
        return operation.on_columns(operation, warner, axis, data, ())
    warner.warn()
    on_chunks = partial(_on_chunks, operation._replace(threads=False), warner, axis)
    return lazy.by_columns(
        on_chunks, data, axis, operation.levels_out(levels), len(operation.routine.labels)
    )


def _require_columns_first(operation: Operation, s: Any, t: Any, level: Any) -> None:
    """A single record in front of the levels would make each level a column of its own."""
    rank = max(s.ndim, t.ndim, level.ndim)
    if rank < 2 or level.size < 2 or any(a.ndim == rank and len(a) > 1 for a in (s, t, level)):
        return
    if level.ndim == 1:
        is_profile = level.size in s.shape + t.shape
    else:
        steps = (np.diff(level, axis=k) for k in range(level.ndim) if level.shape[k] > 2)
        is_profile = not (operation.has_layers or lazy.holds_any([level])) and any(
            np.any(step != 0) and not (np.any(step < 0) and np.any(step > 0)) for step in steps
        )
    if is_profile:
        raise ValueError(
            f"the arguments have one value along axis 0, but {operation.routine.arguments[2].name} "
            f"has shape {level.shape}; say with axis= which is the vertical"
        )


def _require_layers_first(fields: dict[str, Any], rank: int) -> None:
    """A thickness that lacks the first axis is that of a series, whose first axis is time."""
    if "thickness" in fields and 1 < fields["thickness"].ndim < rank:
        raise ValueError(
            f"thickness has shape {fields['thickness'].shape}, without axis 0; say with axis= "
            "which is the vertical"
        )


def _require_variation(name: str, level: Any, axis: int) -> None:
    if level.shape[axis] > 1:
        if lazy.holds_any([level]):
            return
        before = (slice(None),) * axis
        first, second, rest = (level[(*before, k)] for k in (slice(1), slice(1, 2), slice(None)))
        if level.size == 0 or (first != second).any() or (first != rest).any():
            return
    raise ValueError(
        f"{name} does not vary along axis {axis}; say with axis= which is the vertical"
    )


def _with_rank(name: str, index: int, array: Any, rank: int, axis: int, is_field: bool) -> Any:
    """Lay a 1-D level, or a later field, along the axis, and one value a column across it."""
    if array.ndim == rank and is_field:
        return array
    if is_field and index >= 2 and array.ndim == 1:
        return array[(None,) * axis + (slice(None),) + (None,) * (rank - axis - 1)]
    if not is_field and array.ndim < rank:
        array = array[(None,) * (rank - 1 - array.ndim) + (...,)]
        return array[(slice(None),) * axis + (None,)]
    array = array[(None,) * (rank - array.ndim) + (...,)]
    if not is_field and name != "lat" and (array.ndim > rank or array.shape[axis] != 1):
        raise ValueError(f"{name} must have one value for each column, not shape {array.shape}")
    return array


def _on_chunks(operation: Operation, warner: suspicions.Warner, axis: int, *chunks: Any) -> Any:
    count = len(operation.routine.arguments)
    return single(operation.on_columns(operation, warner, axis, chunks[:count], chunks[count:]))
