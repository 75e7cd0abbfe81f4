"""Finds the dimension along which labelled columns run."""

import re
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from eosf._arrays import lazy

_NAMED = re.compile(
    r"(n_?|o|st_)?(z|k|lev|level|layer|depth|pres|pressure|vertlevel|ocean)s?(_?[a-z]{1,3})?"
    r"|s_(rho|w)|siglay|siglev",
    re.IGNORECASE,
)


def dimension(
    level: Any, dims: Sequence[Hashable], values: Sequence[Any], varies: bool
) -> Hashable:
    """`level` is a pressure, which `varies` along that dimension, or layers' thickness."""
    own: list[Hashable] = [dim for dim in getattr(level, "dims", ()) if level.sizes[dim] > 1]
    if varies and len(own) == 1:
        return own[0]
    sizes = {dim: n for value in values for dim, n in getattr(value, "sizes", {}).items()}
    if not hasattr(level, "dims") and np.ndim(level) == 1:
        own = [dim for dim in dims if sizes[dim] == len(level)]
    elif not varies:
        own = [dim for dim in dims if sizes[dim] > 1]
    for marked in (
        [dim for dim in own if _is_vertical(coordinate(dim, values))],
        [dim for dim in own if _NAMED.fullmatch(str(dim))],
    ):
        if len(marked) == 1:
            return marked[0]
    if varies and own and hasattr(level, "dims") and not lazy.holds_any([level.data]):
        return steadiest(level, own)
    return next((dim for dim in own if "time" not in str(dim).lower()), dims[0])


def steadiest(level: Any, dims: Sequence[Hashable]) -> Hashable:
    """The one along which most steps go the same way; of equals, that with the longest steps."""

    def merit(dim: Hashable) -> tuple[float, float]:
        steps = np.diff(np.asarray(level, float), axis=level.dims.index(dim))
        steps = steps[~np.isnan(steps)]
        return abs(np.sign(steps).sum()) / max(steps.size, 1), np.abs(steps).sum() / level.size

    merits = {dim: merit(dim) for dim in dims}
    best = max(share for share, _ in merits.values())
    return max((dim for dim in dims if merits[dim][0] >= 0.9 * best), key=lambda x: merits[x][1])


def coordinate(dim: Hashable, values: Sequence[Any]) -> Any:
    return next((value[dim] for value in values if dim in getattr(value, "coords", ())), None)


def _is_vertical(axis: Any) -> bool:
    attrs = getattr(axis, "attrs", {})
    return "positive" in attrs or str(attrs.get("axis", "")).upper() == "Z"


def runs_upward(axis: Any) -> bool:
    """Does this coordinate say that it lists levels from the bottom?"""
    positive = str(getattr(axis, "attrs", {}).get("positive", "")).lower()
    if positive not in ("up", "down") or axis.size < 2:
        return False
    return bool(axis.values[-1] > axis.values[0]) == (positive == "up")
