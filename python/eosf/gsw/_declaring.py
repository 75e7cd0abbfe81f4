"""Makes one of gsw's pointwise functions from an entry that names its routine."""

import inspect
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from eosf._arrays import containers
from eosf._arrays.atlas import RATIO, Atlas
from eosf._arrays.inputs import LARGEST_DATUM, argument, unmasked
from eosf._arrays.kernels import loop
from eosf._arrays.pointwise import on_containers
from eosf._arrays.routine import Routine
from eosf._catalogue import get
from eosf.gsw._help import docstring
from eosf.gsw._results import label

Function = Callable[..., Any]
_KEYWORD, _EITHER = inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD
_OPTIONS = {"out": None, "where": None}
_attempt = loop.attempt


def routine(name: str, inputs: str, results: str) -> Routine:
    """`name` is "module.procedure" in the Fortran library, or a method of teos75."""
    names = inputs.replace("=0", "").split()
    arguments = tuple(
        argument(each)._replace(name=each + " " * (each in names[:k]))
        for k, each in enumerate(names)
    )
    labels = tuple(map(label, results.split()))
    if "." in name or not name:
        return Routine(name, arguments, labels)
    return replace(get("teos75")._routine(name), arguments=arguments, labels=labels)


def pointwise(name: str, inputs: str, results: str, meaning: str, *constants: float) -> Function:
    """`constants` follow the inputs."""
    found = routine(name, inputs + " constant" * len(constants), results)
    return _function(found, inputs, meaning, constants)


def with_atlas(
    name: str, inputs: str, results: str, meaning: str, atlas: Atlas = RATIO
) -> Function:
    """The inputs end in p, lon and lat. Without a routine, the result is the atlas's value."""
    found = routine(name, inputs, results)
    *others, lat = found.arguments
    lat = lat._replace(least=-LARGEST_DATUM, greatest=LARGEST_DATUM)  # NaN beyond the poles
    meaning += " It needs the atlas of an installed gsw, and is NaN south of 86 S."
    return _function(replace(found, arguments=(*others, lat), atlas=atlas), inputs, meaning, ())


def _function(made: Routine, inputs: str, meaning: str, constants: tuple[float, ...]) -> Function:
    names = inputs.replace("=0", "").split()
    defaults = {each[:-2]: 0 for each in inputs.split() if each.endswith("=0")}
    signature = inspect.Signature(
        [
            inspect.Parameter(n, _EITHER, default=defaults.get(n, inspect.Parameter.empty))
            for n in names
        ]
        + [inspect.Parameter(name, _KEYWORD, default=None) for name in _OPTIONS]
    )
    count = len(names)

    def function(*values: Any, **named: Any) -> Any:
        out = where = None
        if named or len(values) != count:
            # Signature.bind takes longer than the whole of a small call.
            rest = {**defaults, **named} if defaults else dict(named)
            try:
                given = values + tuple([rest.pop(name) for name in names[len(values) :]])
            except KeyError:
                given = ()
            if rest or len(given) != count:
                given, out, where = _bound(function.__name__, signature, values, named)
            values = given
        values += constants
        if out is where is None and (found := _attempt(made.plan, values)) is not None:
            return found
        if containers.holds(values, containers.DATASET):
            return each_variable(lambda *arrays: _run(made, arrays, out, where), values)
        return _run(made, values, out, where)

    function.__doc__ = docstring(meaning, signature, made.labels)
    function.__signature__ = signature  # type: ignore[attr-defined]
    return function


def _bound(
    name: str, signature: inspect.Signature, values: Sequence[Any], named: dict[str, Any]
) -> tuple[tuple[Any, ...], Any, Any]:
    """The inputs, `out` and `where`."""
    try:
        bound = signature.bind(*values, **named)
    except TypeError as error:
        raise TypeError(f"{name}(): {error}") from None
    bound.apply_defaults()
    return bound.args, bound.kwargs["out"], bound.kwargs["where"]


def _run(made: Routine, values: Sequence[Any], out: Any, where: Any) -> Any:
    """As in a ufunc, `where` leaves the other points of `out` alone. Without `out` they are NaN."""
    made.plan  # noqa: B018 (a missing atlas is an error now, even for lazy values)
    if where is None or where is True:
        return on_containers(made, values, out)
    results = containers.several(on_containers(made, values))
    if out is None:
        return containers.single(tuple(x + np.where(where, 0, np.nan) for x in results))
    for target, result in zip(containers.several(out), results, strict=True):
        np.copyto(target, unmasked(result), where=where)
    return containers.single(containers.several(out))


def each_variable(function: Function, values: Sequence[Any]) -> Any:
    """As a ufunc does, call it on each variable that the Datasets among the values share."""
    dataset = sys.modules["xarray"].Dataset
    first, *others = (value for value in values if isinstance(value, dataset))
    names = [name for name in first.data_vars if all(name in each.data_vars for each in others)]
    if not names:
        raise ValueError("the Datasets have no variable in common; pass the variables themselves")
    found = [
        containers.several(function(*(x[name] if isinstance(x, dataset) else x for x in values)))
        for name in names
    ]
    by_result = zip(*found, strict=True)
    return containers.single(tuple(dataset(dict(zip(names, x, strict=True))) for x in by_result))


def publish(namespace: dict[str, Any]) -> list[str]:
    """Name the functions after their place in eosf.gsw, for help() and pickle."""
    names = [n for n, value in namespace.items() if inspect.isfunction(value) and n[0] != "_"]
    for name in names:
        function = namespace[name]
        function.__name__ = function.__qualname__ = name
        function.__module__ = namespace["__name__"]
    return sorted(names)
