"""An equation's functions for numba, which is imported only when one of them is asked for."""

import functools
from typing import Any

import numpy as np

from eosf._eos import EOS
from eosf._export import python
from eosf._export.functions import SIGNATURES, offered, results_of
from eosf._extras import require_module

_DEFAULTS = {"rho_ref": "rho_ref=1000.0", "specvol_ref": "specvol_ref=1e-3"}
# A caller's loop vectorises only if the formula is inlined, and has no check for division by 0.
_INLINED = {"forceinline": True, "error_model": "numpy", "fastmath": {"contract"}}
_AROUND = """
def {name}({signature}):
    return either({inputs})

def either({inputs}):
    return at_point({inputs})

def on_numbers({inputs}):
    return at_point({as_floats})

def on_arrays({inputs}):
    shape = np.broadcast_shapes({shapes})
    {flat_inputs} = {flattened}
    {outputs} = {empties}
    for i in range(flat_{first}.size):
        {outputs_at_i} = at_point({floats_at_i})
    return {reshaped}

def choose({inputs}):
    return on_arrays if any_array({inputs}) else on_numbers
"""


class Compiled:
    """The functions of `eos.formulas`, to call inside numba.njit, where they are inlined.

    They take numbers or NumPy arrays, and work in float64. Each is itself a compiled function,
    which Python can call, or hand to a library that takes one.
    """

    def __init__(self, eos: EOS | None) -> None:
        self._eos = eos

    def __getattr__(self, name: str) -> Any:
        if name not in SIGNATURES:
            has = "" if name.startswith("_") else f"; it has {', '.join(offered(self._eos))}"
            raise AttributeError(f"eos.numba has no {name!r}{has}")
        return vars(self).setdefault(name, _dispatcher(self._eos, name))

    def __dir__(self) -> list[str]:
        return offered(self._eos)

    def __repr__(self) -> str:
        return f"<numba functions of {self._eos or 'eosf.teos10'}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return (getattr, (self._eos, "numba")) if self._eos is not None else (Compiled, (None,))

    @functools.cached_property
    def _numba_type_(self) -> Any:
        return numba_type(self)


class InNumba:
    """What numba sees of an EOS."""

    def __init__(self, eos: EOS) -> None:
        self.numba = eos.numba

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "numba":
            raise AttributeError(name)
        raise require_module("numba", "numba").TypingError(
            f"inside numba.njit an equation has no {name}, but only the functions of its "
            "attribute numba, such as eos.numba.rho(s, t, p)"
        )


def numba_type(holder: Compiled | InNumba) -> Any:
    """numba looks its attributes up while it compiles, as it does a module's."""
    return _holder_type(require_module("numba", "numba"))(holder)


@functools.cache
def _holder_type(numba: Any) -> Any:
    """Unlike a module, it may be an argument. It needs nothing at run time."""
    holder, extending = type("EosfFunctions", (numba.types.Module,), {}), numba.extending
    extending.register_model(holder)(extending.models.OpaqueModel)
    extending.unbox(holder)(lambda _, __, c: extending.NativeValue(c.context.get_dummy_value()))
    return holder


@functools.lru_cache(maxsize=256)
def _dispatcher(eos: EOS | None, name: str) -> Any:
    results = results_of(eos, name)
    numba = require_module("numba", "numba")
    about, inputs, _ = SIGNATURES[name]
    outputs = [f"x_{output}" for output in results]

    def each(pattern: str, names: Any = inputs) -> str:
        return ", ".join(pattern.format(n) for n in names)

    text = python.source("at_point", inputs, results) + _AROUND.format(
        name=name,
        first=inputs[0],
        signature=each("{}", [_DEFAULTS.get(n, n) for n in inputs]),
        inputs=each("{}"),
        as_floats=each("np.float64({})"),
        shapes=each("np.shape({})"),
        flat_inputs=each("flat_{}"),
        flattened=each("flat({}, shape)"),
        outputs=each("{}", outputs),
        empties=each(f"np.empty(flat_{inputs[0]}.size)", outputs),
        outputs_at_i=each("{}[i]", outputs),
        floats_at_i=each("np.float64(flat_{}[i])"),
        reshaped=each("{}.reshape(shape)", outputs),
    )
    any_array = functools.partial(_any_array, numba, inputs)
    made = python.defined(text, __name__=__name__, np=np, any_array=any_array, **_helpers(numba))
    made["at_point"] = numba.njit(**_INLINED)(made["at_point"])
    numba.extending.overload(made["either"], jit_options=_INLINED)(made["choose"])
    made[name].__doc__ = about
    dispatcher = numba.njit(**_INLINED, nogil=True)(made[name])
    # numba would pickle its code, which another process could not compile without the overload.
    dispatcher.__reduce_ex__ = lambda _: (getattr, (Compiled(eos), name))
    return dispatcher


def _any_array(numba: Any, names: tuple[str, ...], *kinds: Any) -> bool:
    """Of the arguments' numba types."""
    types = numba.types
    for name, kind in zip(names, kinds, strict=True):
        element = kind.dtype if isinstance(kind, types.Array) else kind
        if not isinstance(element, types.Float | types.Integer | types.Omitted | types.Optional):
            raise numba.TypingError(f"{name} must be a real number or a NumPy array, not {kind}")
    return any(isinstance(kind, types.Array) for kind in kinds)


@functools.cache
def _helpers(numba: Any) -> dict[str, Any]:
    def at_least(x: float, low: float) -> float:
        return low if x < low else x

    def at_most(x: float, high: float) -> float:
        return high if x > high else x

    def flat(x: Any, shape: tuple[int, ...]) -> Any:
        return np.ascontiguousarray(np.broadcast_to(x, shape)).ravel()

    inlined = {f.__name__: numba.njit(**_INLINED)(f) for f in (at_least, at_most)}
    return inlined | {"flat": numba.njit(flat), "sqrt": np.sqrt}
