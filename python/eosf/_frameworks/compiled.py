"""`eos.numba`. numba itself is imported only when one of its functions is asked for."""

import functools
from typing import Any

from eosf._extras import require_module
from eosf._formulas.functions import SIGNATURES, offered, why_not
from eosf._formulas.installed import Equation


class Compiled:
    """The functions of `eos.formulas`, to call inside numba.njit, where they are inlined.

    They take numbers or NumPy arrays, and work in float64. Each is itself a compiled function,
    which Python can call, or hand to a library that takes one.
    """

    def __init__(self, eos: Equation | None) -> None:
        self._eos = eos

    def __getattr__(self, name: str) -> Any:
        if name not in SIGNATURES:
            has = "" if name.startswith("_") else f"; it has {', '.join(offered(self._eos))}"
            raise AttributeError(f"eos.numba has no {name!r}{has}")
        if reason := why_not(self._eos, name):
            raise ValueError(reason)
        return vars(self).setdefault(name, _dispatchers().dispatcher(self._eos, name, self))

    def __dir__(self) -> list[str]:
        return offered(self._eos)

    def __repr__(self) -> str:
        return f"<numba functions of {self._eos or 'eosf.teos10'}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return (getattr, (self._eos, "numba")) if self._eos is not None else (Compiled, (None,))

    @functools.cached_property
    def _numba_type_(self) -> Any:
        return _dispatchers().Holder(self)

    @functools.cached_property
    def _type_of_equation(self) -> Any:
        return _dispatchers().Holder(_InNumba(self))


class _InNumba:
    """What numba sees of an EOS."""

    def __init__(self, functions: Compiled) -> None:
        self.numba = functions

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "numba":
            raise AttributeError(name)
        raise require_module("numba", "numba").TypingError(
            f"inside numba.njit an equation has no {name}, but only the functions of its "
            "attribute numba, such as eos.numba.rho(s, t, p)"
        )


def _dispatchers() -> Any:
    require_module("numba", "numba")
    from eosf._frameworks import dispatchers

    return dispatchers
