"""Makes an equation's function into one that numba compiles."""

import functools
from collections.abc import Iterable
from typing import Any

import numba
import numpy as np
from numba import extending, types
from numba.core import cgutils
from numba.core.registry import CPUDispatcher

from eosf._formulas import python
from eosf._formulas.functions import SIGNATURES, results_of
from eosf._formulas.installed import Equation

_DEFAULTS = {"rho_ref": "rho_ref=1000.0", "specvol_ref": "specvol_ref=1e-3"}
# A caller's loop vectorises only if the formula is inlined, and has no check for division by 0.
_INLINED: Any = {"forceinline": True, "error_model": "numpy", "fastmath": {"contract"}}
_AROUND = """
def {name}({signature}):
    return either({inputs})

def either({inputs}):
    return at_point({inputs})

def on_numbers({inputs}):
    {second} = aligning_the_stack(np.float64({second}))
    return at_point({as_floats})

def on_arrays({inputs}):
    shape = np.broadcast_shapes({shapes})
    n = np.broadcast_to(0.0, shape).size
    {rows} = {flattened}
    {outputs} = {empties}
    for i in range(n):
        {outputs_at_i} = either({elements})
    return {reshaped}

def choose({inputs}):
    return on_arrays if any_array({inputs}) else on_numbers
"""


class Holder(types.Module):
    """The type of an object whose attributes numba looks up while it compiles.

    Unlike a module it may be an argument, of which nothing is needed at run time.
    """


extending.register_model(Holder)(extending.models.OpaqueModel)
extending.unbox(Holder)(lambda _, __, c: extending.NativeValue(c.context.get_dummy_value()))


class _Dispatcher(CPUDispatcher):
    """numba's compiled function, made safe to call from Python, and to pickle."""

    __name__: str
    owner: Any  # the eos.numba that it came from

    def __call__(self, *given: Any, **named: Any) -> Any:
        # Once it has seen a plain array, numba takes a masked one for that, and drops the mask.
        inputs = SIGNATURES[self.__name__].inputs
        for name, x in (*zip(inputs, given, strict=False), *named.items()):
            is_bare = isinstance(x, float | int | np.ndarray | np.generic)
            if not is_bare or isinstance(x, np.ma.MaskedArray):
                raise TypeError(
                    f"{name} is a {type(x).__name__}, but numba takes numbers and bare NumPy "
                    "arrays; outside compiled code, use the equation's own methods, such as eos.rho"
                )
        return super().__call__(*given, **named)

    def __reduce__(self) -> tuple[Any, ...]:
        """numba would pickle the code, which another process lacks the overload to compile."""
        return getattr, (self.owner, self.__name__)


def dispatcher(eos: Equation | None, name: str, owner: Any) -> Any:
    """Equal equations share one, so that nothing is compiled twice."""
    compiled = _made(eos, name)
    vars(compiled).setdefault("owner", owner)
    return compiled


@functools.lru_cache(maxsize=256)
def _made(eos: Equation | None, name: str) -> Any:
    results, (about, inputs, _) = results_of(eos, name), SIGNATURES[name]
    outputs = [f"x_{output}" for output in results]

    def each(pattern: str, names: Iterable[str] = inputs) -> str:
        return ", ".join(pattern.format(n) for n in names)

    text = python.source("at_point", inputs, results) + _AROUND.format(
        name=name,
        second=inputs[1],
        signature=each("{}", [_DEFAULTS.get(n, n) for n in inputs]),
        inputs=each("{}"),
        as_floats=each("np.float64({})"),
        shapes=each("np.shape({})"),
        rows=each("row_{}"),
        flattened=each("as_row({}, shape, n)"),
        outputs=each("{}", outputs),
        empties=each("np.empty(n)", outputs),
        outputs_at_i=each("{}[i]", outputs),
        elements=each("element(row_{}, i)"),
        reshaped=each("{}.reshape(shape)", outputs),
    )
    any_array = functools.partial(_any_array, inputs)
    made = python.defined(text, __name__=__name__, any_array=any_array, **_USED)
    made["at_point"] = numba.njit(**_INLINED)(made["at_point"])
    extending.overload(made["either"], jit_options=_INLINED)(made["choose"])
    made[name].__doc__ = about
    compiled = numba.njit(**_INLINED, nogil=True)(made[name])
    if extending.is_jitted(compiled):  # unless NUMBA_DISABLE_JIT is set
        compiled.__class__ = _Dispatcher
    return compiled


def _any_array(names: tuple[str, ...], *kinds: Any) -> bool:
    """Of the arguments' numba types."""
    for name, kind in zip(names, kinds, strict=True):
        element = kind.dtype if isinstance(kind, types.Array) else kind
        if not isinstance(element, types.Float | types.Integer | types.Omitted | types.Optional):
            raise numba.TypingError(f"{name} must be a real number or a NumPy array, not {kind}")
    return any(isinstance(kind, types.Array) for kind in kinds)


def _aligning_the_stack(_: Any, x: Any) -> Any:
    """An intrinsic that returns x, and has LLVM align the frame of the loop that it ends up in.

    LLVM keeps the coefficients there as whole vectors. In half of all processes they would
    straddle cache lines, which costs a fifth of the speed.
    """

    def code(context: Any, builder: Any, signature: Any, given: Any) -> Any:
        slot = cgutils.alloca_once(builder, given[0].type)
        slot.align = 64
        # Only a use keeps the slot. Its address chooses the sign of a 0, outside the loop.
        address, double = builder.ptrtoint(slot, cgutils.intp_t), given[0].type
        is_low = builder.icmp_unsigned("<", address, cgutils.intp_t(4096))
        return builder.fsub(given[0], builder.select(is_low, double(-0.0), double(0.0)))

    return types.float64(types.float64), code


def _at_least(x: float, low: float) -> float:
    return low if x < low else x


def _at_most(x: float, high: float) -> float:
    return high if x > high else x


def _as_row(x: Any, shape: Any, n: Any) -> Any:
    """Given types, the code for n points in a row, copied only if need be. A number stays one."""
    if not isinstance(x, types.Array):
        return lambda x, shape, n: x
    return lambda x, shape, n: x.ravel() if x.size == n else np.broadcast_to(x, shape).ravel()


def _element(x: Any, i: Any) -> Any:
    """Given types, the code for a point of such a row."""
    return (lambda x, i: x[i]) if isinstance(x, types.Array) else (lambda x, i: x)


# Compiled code calls each by the name of the function that chooses its code.
extending.overload(_as_row, strict=False)(_as_row)
extending.overload(_element, strict=False, jit_options=_INLINED)(_element)
_USED = {
    "np": np,
    "sqrt": np.sqrt,
    "at_least": numba.njit(**_INLINED)(_at_least),
    "at_most": numba.njit(**_INLINED)(_at_most),
    "aligning_the_stack": extending.intrinsic(_aligning_the_stack),
    "as_row": _as_row,
    "element": _element,
}
