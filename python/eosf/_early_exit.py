"""Gives the command status 2 even if the package cannot be imported; Python's 1 is disagreement."""

import contextlib
import os
import sys
from pathlib import Path
from typing import Any


def _is_the_command() -> bool:
    """While `python -m` imports a package, argv[0] is "-m"."""
    words = getattr(sys, "argv", None) or [""]
    if words[0] == "-m":
        return sys.orig_argv[-len(words)] in ("eosf", "-meosf")
    return Path(words[0]).name in ("eosf", "eosf.exe")


def _leave(kind: type[BaseException], error: BaseException, _: Any) -> None:
    with contextlib.suppress(Exception):
        reason = " ".join(str(error).split()) or kind.__name__
        print(f"eosf: could not start: {reason}", file=sys.stderr, flush=True)
    os._exit(130 if kind is KeyboardInterrupt else 2)


if _is_the_command():
    sys.excepthook = _leave
