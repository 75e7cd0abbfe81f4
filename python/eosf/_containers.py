"""Takes pandas, xarray and dask objects apart, and wraps results in the same kind.

None of those libraries is imported: an object of theirs means that it is already loaded.
"""

import sys
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from eosf._inputs import as_real_array, require_real
from eosf._labels import Label

Arguments = Mapping[str, Any]
Compute = Callable[[Arguments], tuple[Any, ...]]


def holds(arguments: Arguments, module: str, *classes: str) -> bool:
    return any(_is_a(value, module, *classes) for value in arguments.values())


def _is_a(value: Any, module: str, *classes: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, c) for c in classes))


def holds_xarray(arguments: Arguments) -> bool:
    for name, value in arguments.items():
        if _is_a(value, "xarray", "Dataset"):
            raise TypeError(f"{name} is a Dataset; pass one of its variables")
    return holds(arguments, "xarray", "DataArray", "Variable")


def through_xarray(
    compute: Compute, arguments: Arguments, labels: Sequence[Label], **options: Any
) -> tuple[Any, ...]:
    xarray = sys.modules["xarray"]

    def on_data(*data: Any) -> Any:
        return single(compute(dict(zip(arguments, data, strict=True))))

    results = xarray.apply_ufunc(
        on_data,
        *arguments.values(),
        dask="allowed",
        join="inner",
        keep_attrs="override",  # for the coordinates; the results' own are replaced
        **{"output_core_dims": [()] * len(labels), **options},
    )
    results = results if len(labels) > 1 else (results,)
    for result, label in zip(results, labels, strict=True):
        result.attrs = label.attributes()
        if isinstance(result, xarray.DataArray):
            result.name = label.name
    return tuple(results)


def through_pandas(
    compute: Compute, arguments: Arguments, labels: Sequence[Label]
) -> tuple[Any, ...]:
    pandas = sys.modules["pandas"]
    tables = {n: v for n, v in arguments.items() if _is_a(v, "pandas", "Series", "DataFrame")}
    if len({table.ndim for table in tables.values()}) > 1:
        raise TypeError(f"{', '.join(tables)} mix Series and DataFrame; use one kind, or arrays")
    template, *others = tables.values()
    for other in others:
        template = template.align(other)[0]

    plain = dict(arguments)
    for name, table in tables.items():
        for dtype in table.dtypes if table.ndim == 2 else [table.dtype]:
            require_real(name, np.dtype(getattr(dtype, "numpy_dtype", dtype.type)))
        if not all(a.equals(b) for a, b in zip(table.axes, template.axes, strict=True)):
            table = table.reindex_like(template)
        plain[name] = table.to_numpy(dtype=float, na_value=np.nan)

    wrapped = []
    for result, label in zip(compute(plain), labels, strict=True):
        if result.ndim != template.ndim:
            raise ValueError(
                f"a result of shape {result.shape} does not fit the labels of {', '.join(tables)}"
            )
        # Values between samples have no labels of their own.
        axes = [
            a if len(a) == n else None for a, n in zip(template.axes, result.shape, strict=True)
        ]
        if result.ndim == 1:
            table = pandas.Series(result, *axes, name=label.name, copy=False)
        else:
            table = pandas.DataFrame(result, *axes, copy=False)
        table.attrs = label.attributes()
        wrapped.append(table)
    return tuple(wrapped)


def lazy_arrays(arguments: Arguments) -> dict[str, Any]:
    """Return the arguments as arrays of real numbers, leaving dask's as they are."""
    arrays = {}
    for name, value in arguments.items():
        arrays[name] = value if _is_a(value, "dask.array", "Array") else as_real_array(name, value)
        require_real(name, arrays[name].dtype)
    return arrays


def through_dask(
    on_chunks: Callable[..., Any],
    arrays: Arguments,
    signature: str,
    dtypes: list[Any],
    **options: Any,
) -> tuple[Any, ...]:
    dask_array = sys.modules["dask.array"]
    results = dask_array.apply_gufunc(
        on_chunks,
        signature,
        *(dask_array.asanyarray(array) for array in arrays.values()),
        meta=single(tuple(np.empty(0, dtype) for dtype in dtypes)),
        allow_rechunk=True,
        **options,
    )
    return tuple(results) if len(dtypes) > 1 else (results,)


def single(results: tuple[Any, ...]) -> Any:
    return results[0] if len(results) == 1 else results
