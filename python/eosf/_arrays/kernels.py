"""Loads the build of the Fortran kernels that suits this processor."""

import importlib
import os
from importlib.util import find_spec
from typing import Any

loop: Any = importlib.import_module("eosf._loop")
_SETS = ("baseline", "avx2", "avx512")  # in the order of cpu_level()
# `make install` leaves out what its own processor cannot run, and another may share that folder.
AVAILABLE = [name for name in _SETS[: loop.cpu_level() + 1] if find_spec(f"eosf._kernels_{name}")]
_CHOSEN = os.environ.get("EOSF_KERNELS", "").strip().lower() or AVAILABLE[-1]
if _CHOSEN not in AVAILABLE:
    raise ImportError(
        f"EOSF_KERNELS is {_CHOSEN!r}; this build and processor run {', '.join(AVAILABLE)}"
    )

fortran: Any = importlib.import_module(f"eosf._kernels_{_CHOSEN}")


def kernels() -> str:
    """Name the kernel set in use: "baseline", "avx2" or "avx512".

    It is the best that the processor runs, unless EOSF_KERNELS names another before import.
    """
    return _CHOSEN
