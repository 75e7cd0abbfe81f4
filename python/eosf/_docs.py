"""Adds units, range and source to docstrings, so that help() on any function shows them."""

import dataclasses
import functools
import inspect
from collections.abc import Callable
from types import FunctionType
from typing import Any, TypeVar

F = TypeVar("F", bound=Callable[..., Any])


def appending(facts: str) -> Callable[[F], F]:
    def decorate(function: F) -> F:
        function.__doc__ = f"{inspect.cleandoc(function.__doc__ or '')}\n\n{facts}"
        return function

    return decorate


def subclass_with(facts: str, base: type) -> type:
    """Return a frozen subclass whose public methods are copies that also document `facts`."""
    members: dict[str, Any] = {"__doc__": f"{facts}\n\n{inspect.getdoc(base)}"}
    for name in dir(base):
        method = getattr(base, name)
        if isinstance(method, FunctionType) and not name.startswith("_"):
            copy = FunctionType(
                method.__code__, method.__globals__, name, method.__defaults__, method.__closure__
            )
            copy.__kwdefaults__ = method.__kwdefaults__
            members[name] = appending(facts)(functools.update_wrapper(copy, method))
    subclass = type(base.__name__, (base,), members | {"__module__": "eosf"})
    return dataclasses.dataclass(frozen=True, repr=False, eq=False)(subclass)
