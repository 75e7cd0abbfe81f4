"""`eos.formulas` and `eos.numba`: the equations as Python, written from the tables on first use."""

from collections.abc import Callable
from typing import Any, TypeVar

F = TypeVar("F", bound=Callable[..., Any])


def untraced(method: F) -> F:
    """Has torch.compile run a method as it is, while tracing, and not follow it.

    This is torch.compiler.assume_constant_result, without the import. The method returns
    nothing, and leaves what it makes in an attribute.
    """
    method._dynamo_marked_constant = True  # type: ignore[attr-defined]
    return method
