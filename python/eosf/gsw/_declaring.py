"""Makes one of gsw's pointwise functions from a line that names its routine."""

import inspect
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from eosf import _extras
from eosf._arrays import containers, slips
from eosf._arrays.inputs import argument, unmasked
from eosf._arrays.pointwise import apply
from eosf._arrays.routine import Routine
from eosf._catalogue import get
from eosf.gsw._results import label

Function = Callable[..., Any]
_PLAIN = {float, int, np.float64, np.ndarray}
_Run = Callable[[Sequence[Any], Any], Any]  # of the values and `out`
_KEYWORD, _EITHER = inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD
_UNITS = (
    "Salinities but SP are in g/kg, temperatures in degC, pressures in dbar, and C in mS/cm.\n"
    "Source: IOC, SCOR and IAPSO 2010, The international thermodynamic equation of seawater"
)


def routine(name: str, inputs: str, results: str) -> Routine:
    """`name` is "module.procedure" in the Fortran library, or a method of teos75."""
    arguments = tuple(argument(each.removesuffix("=0")) for each in inputs.split())
    labels = tuple(map(label, results.split()))
    if "." in name:
        return Routine(name, arguments, labels)
    return replace(get("teos75")._routine(name), arguments=arguments, labels=labels)


def pointwise(name: str, inputs: str, results: str, *constants: float) -> Function:
    """`constants` follow the inputs."""
    found = routine(name, inputs + " constant" * len(constants), results)
    return _function(lambda values, out: apply(found, (*values, *constants), out), inputs, results)


def with_atlas(name: str, inputs: str, results: str, *, takes_place: bool = True) -> Function:
    """The inputs end in p, lon and lat. The routine takes the atlas's ratio for p."""
    # Beyond the poles the atlas gives NaN, so the place is given no limits.
    taken = inputs.replace("p lon lat", "saar east north" if takes_place else "saar")
    found = routine(name, taken, results)

    def run(values: Sequence[Any], out: Any) -> Any:
        *water, p, lon, lat = values
        place = (lon, lat) if takes_place else ()
        return apply(found, (*water, _atlas().SAAR(p, lon, lat), *place), out)

    return _on_bare_data(run, inputs, results)


def from_atlas(name: str, result: str) -> Function:
    def run(values: Sequence[Any], out: Any) -> Any:
        return getattr(_atlas(), name)(*values, **({} if out is None else {"out": out}))

    return _on_bare_data(run, "p lon lat", result)


@cache
def _atlas() -> Any:
    if sys.modules.get("gsw") is sys.modules["eosf.gsw"]:
        raise ImportError("the salinity atlas is gsw's, but eosf.gsw has taken gsw's name")
    return _extras.require_module("gsw", "atlas")


def _on_bare_data(run: _Run, inputs: str, result: str) -> Function:
    """The atlas and the routine must both see the data as the containers align it."""
    arguments, labels = tuple(map(argument, inputs.split())), (label(result),)

    def through(values: Sequence[Any], out: Any) -> Any:
        if _PLAIN.issuperset(map(type, values)):
            return run(values, out)
        slips.Warner().warn(slips.in_labels(arguments, values))
        return containers.through(lambda data: (run(data, out),), arguments, values, labels)[0]

    return _function(through, inputs, result)


def _function(run: _Run, inputs: str, results: str) -> Function:
    parameters = [
        inspect.Parameter(name, _EITHER, default=0 if default else inspect.Parameter.empty)
        for name, _, default in (each.partition("=") for each in inputs.split())
    ]
    options = (inspect.Parameter(name, _KEYWORD, default=None) for name in ("out", "where"))
    signature, count = inspect.Signature([*parameters, *options]), len(parameters)
    least = count - inputs.count("=")

    def function(*values: Any, **named: Any) -> Any:
        if least <= len(values) <= count and not named:
            return run(values + (0,) * (count - len(values)), None)
        try:
            bound = signature.bind(*values, **named)
        except TypeError as error:
            raise TypeError(f"{function.__name__}(): {error}") from None
        bound.apply_defaults()
        out, where = bound.kwargs.values()
        if where is None or where is True:
            return run(bound.args, out)
        return _only_where(run(bound.args, None), out, where)

    listed = "; ".join(f"{x.long_name} ({x.units})" for x in map(label, results.split()))
    function.__doc__ = f"Return {listed}.\n\n{_UNITS}"
    function.__signature__ = signature  # type: ignore[attr-defined]
    return function


def _only_where(found: Any, out: Any, where: Any) -> Any:
    """As in a ufunc, the other points of `out` are left alone. Without `out` they are NaN."""
    results = containers.several(found)
    if out is None:
        return containers.single(tuple(x + np.where(where, 0, np.nan) for x in results))
    for target, result in zip(containers.several(out), results, strict=True):
        np.copyto(target, unmasked(result), where=where)
    return containers.single(containers.several(out))


def publish(namespace: dict[str, Any]) -> list[str]:
    """Name the functions after their place in eosf.gsw, for help() and pickle."""
    names = [n for n, value in namespace.items() if inspect.isfunction(value) and n[0] != "_"]
    for name in names:
        function = namespace[name]
        function.__name__ = function.__qualname__ = name
        function.__module__ = namespace["__name__"]
    return sorted(names)
