"""eosf's warnings, which point at the user's line."""

import inspect
import warnings


class UnitsWarning(UserWarning):
    """An argument looks as if it is in the wrong units, of the wrong kind, or of the wrong sign."""

    __module__ = "eosf"


class DoubtWarning(UserWarning):
    """A file may have been misread."""


def warn_caller(message: str, category: type[Warning] = UserWarning) -> None:
    """Warn, pointing at the line that called eosf."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ("eosf", "xarray"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)
