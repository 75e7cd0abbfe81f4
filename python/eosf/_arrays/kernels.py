"""Loads the build of the Fortran kernels that suits this processor."""

import importlib
import os
from typing import Any

loop: Any = importlib.import_module("eosf._loop")
_SETS = ("baseline", "avx2", "avx512")  # in the order of cpu_level()
AVAILABLE = _SETS[: loop.cpu_level() + 1]
_CHOSEN = os.environ.get("EOSF_KERNELS", "").strip().lower() or AVAILABLE[-1]
if _CHOSEN not in AVAILABLE:
    raise ImportError(f"EOSF_KERNELS is {_CHOSEN!r}; this processor runs {', '.join(AVAILABLE)}")

fortran: Any = importlib.import_module(f"eosf._kernels_{_CHOSEN}")


def kernels() -> str:
    """Name the kernel set in use: "baseline", "avx2" or "avx512".

    It is the best that the processor runs, unless EOSF_KERNELS names another before import.
    """
    return _CHOSEN
