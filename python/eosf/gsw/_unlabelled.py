"""gsw's functions of profiles take any container by position, and return NumPy arrays."""

from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec

import numpy as np

from eosf._arrays import attributes, suspicions
from eosf._arrays.containers import bare, several, single
from eosf._arrays.inputs import argument, as_real_array, unmasked

_P = ParamSpec("_P")


def as_arrays(**named: Any) -> list[Any]:
    """Heeds labels before they are dropped, and puts NaN for masks and None."""
    if all(type(value) is np.ndarray and value.dtype.kind == "f" for value in named.values()):
        return [*named.values()]
    arguments, warner = [*map(argument, named)], suspicions.Warner()
    given = [np.nan if value is None else value for value in named.values()]
    values = attributes.heed(arguments, given, warner)
    warner.warn()
    pairs = zip(arguments, values, strict=True)
    return [unmasked(as_real_array(a.name, bare(a, x))) for a, x in pairs]


def keeping_masks(function: Callable[_P, Any]) -> Callable[_P, Any]:
    """The results are masked arrays if any argument is."""

    @wraps(function)
    def wrapped(*values: _P.args, **named: _P.kwargs) -> Any:
        found = function(*values, **named)
        if not any(isinstance(x, np.ma.MaskedArray) for x in (*values, *named.values())):
            return found
        return single(tuple(np.ma.MaskedArray(x, ~np.isfinite(x)) for x in several(found)))

    return wrapped
