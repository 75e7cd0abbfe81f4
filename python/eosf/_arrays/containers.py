"""Takes xarray, pandas, polars and pint objects apart, and wraps results in the same kind.

None of those libraries is imported: an object of theirs means that it is already loaded.
"""

import sys
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any

import numpy as np

from eosf._arrays import units
from eosf._arrays.inputs import Argument, as_real_array, require_real, unmasked
from eosf._arrays.labels import Label

Results = tuple[Any, ...]
Compute = Callable[[Sequence[Any]], Results]
DATASET, EXPRESSION = frozenset({"xarray.Dataset"}), frozenset({"polars.Expr"})
_XARRAY = frozenset({"xarray.DataArray", "xarray.Variable"})
_PANDAS, _POLARS = frozenset({"pandas.Series", "pandas.DataFrame"}), frozenset({"polars.Series"})
_OF_XARRAY = _XARRAY | DATASET
_PLAIN = frozenset({np.ndarray, float, int})
_KINDS = DATASET | EXPRESSION | _XARRAY | _PANDAS | _POLARS


@lru_cache(maxsize=256)
def _kind(of: type) -> str:
    """One of _KINDS, or ""."""
    names = (f"{base.__module__.partition('.')[0]}.{base.__name__}" for base in of.__mro__)
    return next((name for name in names if name in _KINDS), "")


def is_a(value: Any, kinds: frozenset[str]) -> bool:
    return _kind(value.__class__) in kinds


def holds(values: Iterable[Any], kinds: frozenset[str]) -> bool:
    return not kinds.isdisjoint(map(_kind, map(type, values)))


def single(results: Results) -> Any:
    return results[0] if len(results) == 1 else results


def several(found: Any) -> Results:
    """The inverse of `single`."""
    return found if isinstance(found, tuple) else (found,)


def through(
    compute: Compute,
    arguments: Sequence[Argument],
    values: Sequence[Any],
    labels: Sequence[Label],
    **xarray_options: Any,
) -> Results:
    """Call `compute` on the bare data of the values, and label its results as they were."""

    def on_magnitudes(data: Sequence[Any]) -> Results:
        return compute([*map(magnitude, arguments, data)])

    named = {argument.name: value for argument, value in zip(arguments, values, strict=True)}
    if holds_xarray(named):
        return _through_xarray(on_magnitudes, beside_xarray(named), labels, xarray_options)
    if holds(values, _PANDAS):
        return _through_pandas(on_magnitudes, named, labels)
    results = on_magnitudes(values)
    if not holds(values, _POLARS):
        return results
    has_nulls = any(value.null_count() for value in values if is_a(value, _POLARS))
    return tuple(
        sys.modules["polars"].Series(label.name, unmasked(result), nan_to_null=has_nulls)
        for result, label in zip(results, labels, strict=True)
    )


def through_expressions(
    compute: Compute, values: Sequence[Any], labels: Sequence[Label], dtype: np.dtype[Any]
) -> Results:
    """For a pointwise `compute`. As from a ufunc, a sole result has its first column's name."""
    polars = sys.modules["polars"]
    columns = [value for value in values if isinstance(value, polars.Expr)]
    is_null = polars.any_horizontal([column.is_null() for column in columns])

    def on_batch(index: int, batch: Sequence[Any]) -> Any:
        filled = iter(batch)
        data = [next(filled) if isinstance(value, polars.Expr) else value for value in values]
        return polars.Series(unmasked(compute(data)[index]))

    results = []
    for index, label in enumerate(labels):
        found = polars.map_batches(
            columns,
            partial(on_batch, index),
            return_dtype=polars.Boolean if dtype == np.dtype(bool) else polars.Float64,
            is_elementwise=all(isinstance(x, polars.Expr) or np.ndim(x) == 0 for x in values),
        )
        found = polars.when(~is_null).then(found)
        results.append(found.alias(label.name) if len(labels) > 1 else found)
    return tuple(results)


def without_axis(result: Any, axis: int, label: Label) -> Any:
    """Takes away an axis of length 1. One column gives a number."""
    if is_a(result, _PANDAS) and result.ndim == 2:
        return result.squeeze(axis % 2).rename(label.name)
    if is_a(result, _PANDAS | _POLARS):
        return result.to_numpy()[0]
    return result[(slice(None),) * (axis % result.ndim) + (0,)]


def magnitude(expected: Argument, value: Any) -> Any:
    """A pint quantity in eosf's own unit; anything else as it is."""
    if type(value) in _PLAIN or not (hasattr(type(value), "magnitude") and hasattr(value, "to")):
        return value
    if expected.quantity == "salinity":
        spelled = units.conversion("salinity", value.units)
        # pint shows kg/kg as no unit, which practical salinity also has.
        if spelled and not (value.unitless and expected.kind == "absolute"):
            return value.magnitude if spelled.scale == 1 else value.magnitude * spelled.scale
    for quantity in (expected.quantity, expected.also_takes):
        unit = units.OWN_UNITS.get(quantity, "").replace("m3", "m**3")
        if unit and value.is_compatible_with(unit):
            return value.to(unit).magnitude
    if not expected.quantity:
        return value.to_base_units().magnitude
    raise TypeError(f"{expected.name} is in {value.units}, which is no unit of {expected.quantity}")


def bare(expected: Argument, value: Any) -> Any:
    """The same of an xarray object's data."""
    return magnitude(expected, value.data if hasattr(value, "dims") else value)


def holds_xarray(named: dict[str, Any]) -> bool:
    if not holds(named.values(), _OF_XARRAY):
        return False
    if holds(named.values(), DATASET):
        name = next(name for name, value in named.items() if is_a(value, DATASET))
        raise TypeError(f"{name} is a Dataset; pass one of its variables")
    return True


def beside_xarray(named: dict[str, Any]) -> list[Any]:
    """xarray would take a Series for a mapping, and turn a masked False into NaN."""
    if not holds(named.values(), _PANDAS | _POLARS):
        return [*map(unmasked, named.values())]
    xarray = sys.modules["xarray"]
    dims = {dim for value in named.values() for dim in getattr(value, "dims", ())}

    def adapted(name: str, value: Any) -> Any:
        if is_a(value, _POLARS):
            return value.to_numpy()
        if not is_a(value, _PANDAS):
            return unmasked(value)
        data = _numbers(name, value)
        if dims.issuperset(axis.name for axis in value.axes):
            return xarray.DataArray(data, list(value.axes))
        if value.ndim == len(dims) == 1:
            counts = value.index.equals(sys.modules["pandas"].RangeIndex(len(value)))
            return xarray.DataArray(data, None if counts else [np.asarray(value.index)], list(dims))
        raise TypeError(
            f"{name} is a pandas object beside xarray input: name its index after one of the "
            f"dimensions {sorted(map(str, dims))}, or pass its values"
        )

    return [adapted(name, value) for name, value in named.items()]


def _through_xarray(
    compute: Compute, values: Sequence[Any], labels: Sequence[Label], options: dict[str, Any]
) -> Results:
    xarray = sys.modules["xarray"]
    if not options and (template := _common_template(values)) is not None:
        found = compute([value.data if is_a(value, _XARRAY) else value for value in values])
        results = tuple(template.copy(deep=False, data=data) for data in found)
        for result in results:
            result.encoding = {}
    else:
        found = xarray.apply_ufunc(
            lambda *data: single(compute(data)),
            *values,
            dask="allowed",
            join="inner",
            keep_attrs="override",  # for the coordinates; the results' own are replaced
            **{"output_core_dims": [()] * len(labels), **options},
        )
        results = several(found)
    for result, label in zip(results, labels, strict=True):
        result.attrs = label.attributes()
        if isinstance(result, xarray.DataArray):
            result.name = label.name
    return results


def _common_template(values: Sequence[Any]) -> Any:
    """The first DataArray, if the others need no aligning, which takes most of a short call."""
    arrays = [value for value in values if not isinstance(value, float | int)]
    if any(_kind(array.__class__) != "xarray.DataArray" for array in arrays):
        return None
    first, *others = arrays
    coordinates = first.coords.variables if others else {}
    for other in others:
        if other.dims != first.dims or other.shape != first.shape:
            return None
        theirs = other.coords.variables
        if theirs.keys() != coordinates.keys() or not all(
            ours is theirs[name] or (ours.dims == (name,) and ours.equals(theirs[name]))
            for name, ours in coordinates.items()
        ):
            return None
    return first


def _numbers(name: str, table: Any) -> Any:
    if table.ndim == 1 and isinstance(own := table.dtype, np.dtype) and own.kind in "fiu":
        return table.to_numpy()
    dtypes = table.dtypes if table.ndim == 2 else [table.dtype]
    if hasattr(getattr(table, "array", None), "quantity"):  # pint-pandas
        return table.array.quantity
    kinds = [np.dtype(getattr(dtype, "numpy_dtype", dtype.type)) for dtype in dtypes]
    if np.dtype(object) in kinds:
        return as_real_array(name, table.to_numpy(dtype=object, na_value=None))
    for kind in kinds:
        require_real(name, kind)
    return table.to_numpy(dtype=float, na_value=np.nan)


def _has_axes_of(table: Any, other: Any) -> bool:
    return table is other or all(a.equals(b) for a, b in zip(table.axes, other.axes, strict=True))


def _through_pandas(compute: Compute, named: dict[str, Any], labels: Sequence[Label]) -> Results:
    tables = {name: value for name, value in named.items() if is_a(value, _PANDAS)}
    template, *others = tables.values()
    for other in others:
        if other.ndim != template.ndim:
            listed = ", ".join(tables)
            raise TypeError(f"{listed} mix Series and DataFrame; use one kind, or arrays")
        template = template if _has_axes_of(other, template) else template.align(other)[0]

    plain = dict(named)
    for name, table in tables.items():
        is_aligned = _has_axes_of(table, template)
        plain[name] = _numbers(name, table if is_aligned else table.reindex_like(template))
    results = compute([*plain.values()])
    if results[0].ndim != template.ndim:
        raise ValueError(
            f"a result of shape {results[0].shape} does not fit the labels of {', '.join(tables)}"
        )
    return tuple([_as_table(*pair, template) for pair in zip(results, labels, strict=True)])


def _as_table(result: Any, label: Label, template: Any) -> Any:
    pandas = sys.modules["pandas"]
    # Values between samples have no labels of their own.
    axes = [a if len(a) == n else None for a, n in zip(template.axes, result.shape, strict=True)]
    if isinstance(result, np.ma.MaskedArray):
        result = result.filled(False if result.dtype == bool else np.nan)
    if result.ndim == 1:
        table = pandas.Series(result, *axes, name=label.name, copy=False)
    else:
        table = pandas.DataFrame(result, *axes, copy=False)
    table.attrs.update(label.attributes())
    return table
