"""The little that a formula needs of an array library, which is never imported here."""

import functools
import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from eosf._arrays.inputs import as_real_array

# Below this salinity the cube of 1/root, which a second derivative forms, overflows float32.
_FRESH = 1e-24
_ALMOST_ZERO = 1e-30  # it stands for those; its root changes no result
_OF_THE_HOST = (np.ndarray, np.generic, int, float, list, tuple)


class Library:
    """One that follows the array API standard."""

    def __init__(self, xp: Any) -> None:
        self.xp = xp

    def sqrt(self, x: Any) -> Any:
        return self.xp.sqrt(x)

    def root(self, s: Any) -> Any:
        """Of salinity. At 0, its gradient is 0, so that of s*root(s) is right, and not 0*inf."""
        return self.xp.sqrt(self._replaced(s, abs(s) < _FRESH, _ALMOST_ZERO))

    def unless_fresh(self, s: Any, x: Any) -> Any:
        """For a quantity that divides by that root."""
        return self._replaced(x, abs(s) < _FRESH, float("nan"))

    def at_least(self, x: Any, low: float) -> Any:
        """Unlike maximum, it has its whole gradient at the limit itself."""
        return self._replaced(x, x < low, low)

    def at_most(self, x: Any, high: float) -> Any:
        return self._replaced(x, x > high, high)

    def _replaced(self, x: Any, where: Any, value: float) -> Any:
        return self.xp.where(where, self.xp.full_like(x, value), x)

    def taken(self, given: Mapping[str, Any]) -> tuple[list[Any], Any]:
        """The arguments in one precision and on one device, and the results' dtype.

        The library's own floating arrays decide both. After s and t, a number stays a number.
        """
        own = {name: x for name, x in given.items() if self._owns(x)}
        for name, x in own.items():
            if "complex" in self._type_name(x):
                raise TypeError(f"{name} must hold real numbers, not complex numbers")
        floating = [x for x in own.values() if "float" in self._type_name(x)]
        dtype = self._promoted(floating) if floating else self.xp.asarray(0.0).dtype
        # The coefficients lie outside the range of 16 bits.
        working = self.xp.float32 if self.xp.finfo(dtype).bits < 32 else dtype
        like = [*floating, *own.values(), None][0]
        arrays = []
        for index, (name, x) in enumerate(given.items()):
            if name in own:
                arrays.append(self.cast(x, working))
            elif isinstance(x, int | float):
                arrays.append(float(x) if index > 1 else self._placed(float(x), working, like))
            else:
                arrays.append(self._placed(self._of_the_host(name, x), working, like))
        return arrays, dtype

    def cast(self, x: Any, dtype: Any) -> Any:
        return x if x.dtype == dtype else self.xp.astype(x, dtype)

    def _owns(self, x: Any) -> bool:
        return not isinstance(x, _OF_THE_HOST)

    def _type_name(self, x: Any) -> str:
        return str(x.dtype)

    def _of_the_host(self, name: str, x: Any) -> Any:
        """A copy, in the one byte order and layout that every library takes."""
        return np.array(as_real_array(name, x), dtype=np.float64, order="C")

    def _promoted(self, arrays: Sequence[Any]) -> Any:
        return self.xp.result_type(*arrays)

    def _placed(self, x: Any, dtype: Any, like: Any) -> Any:
        return self.xp.asarray(x, dtype=dtype, device=like.device)


class _Deviceless(Library):
    """JAX: a tracer has no device, and an array that is given none follows the others."""

    def _placed(self, x: Any, dtype: Any, like: Any) -> Any:
        return self.xp.asarray(x, dtype=dtype)


class _LikeNumpy(_Deviceless):
    """CuPy, and NumPy before version 2, lack the standard's astype too."""

    def cast(self, x: Any, dtype: Any) -> Any:
        return x.astype(dtype, copy=False)


class _Numpy(_LikeNumpy):
    def _owns(self, x: Any) -> bool:
        return isinstance(x, np.ndarray | np.generic) and x.dtype.kind in "fiub"

    def _type_name(self, x: Any) -> str:
        return str(x.dtype.name)  # which is the same in either byte order

    def _promoted(self, arrays: Sequence[Any]) -> Any:
        return np.result_type(*[x.dtype for x in arrays])


class _Torch(Library):
    def cast(self, x: Any, dtype: Any) -> Any:
        return x.to(dtype)

    def _of_the_host(self, name: str, x: Any) -> Any:
        """torch.compile takes a NumPy array whole, and cannot look at its dtype."""
        return x if self.xp.compiler.is_compiling() else super()._of_the_host(name, x)

    def _promoted(self, arrays: Sequence[Any]) -> Any:
        """As in torch's own arithmetic, tensors without dimensions give way to the others."""
        ranking = [x for x in arrays if x.ndim] or arrays
        return functools.reduce(self.xp.promote_types, [x.dtype for x in ranking])


def library_of(given: Mapping[str, Any]) -> Library:
    """Numbers, lists and NumPy's arrays may stand beside those of any one library."""
    found: Library = _Numpy(np)
    first = ""
    for name, x in given.items():
        if isinstance(x, _OF_THE_HOST) and not isinstance(x, np.ma.MaskedArray):
            continue
        library = _library(name, x)
        if first and library.xp is not found.xp:
            raise TypeError(
                f"{first} and {name} are arrays of two libraries, "
                f"{found.xp.__name__} and {library.xp.__name__}; convert one of them"
            )
        found, first = library, first or name
    return found


def _library(name: str, x: Any) -> Library:
    jax, torch, cupy = sys.modules.get("jax"), sys.modules.get("torch"), sys.modules.get("cupy")
    if torch is not None and isinstance(x, torch.Tensor):
        return _Torch(torch)
    if jax is not None and isinstance(x, jax.Array):
        return _Deviceless(jax.numpy)
    if cupy is not None and isinstance(x, cupy.ndarray):
        return _LikeNumpy(cupy)
    if isinstance(x, np.ndarray) or not hasattr(type(x), "__array_namespace__"):
        raise TypeError(
            f"{name} is a {type(x).__name__}, but the formulas take only numbers and bare arrays. "
            "If it is masked, labelled or lazy, use the equation's own methods, such as eos.rho"
        )
    return Library(x.__array_namespace__())
