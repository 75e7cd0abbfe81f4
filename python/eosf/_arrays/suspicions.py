"""A suspicion is a sign that an argument has the wrong units or kind. A call warns of them once."""

import itertools
import os
import threading
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eosf._arrays.inputs import LARGEST_DATUM, Argument
from eosf._warning import UnitsWarning, warn_caller

ADVICE = ". eosf.evaluate reads the labels of a Dataset, and converts"
_first = threading.Lock()
_PROCESS, _calls = os.urandom(8), itertools.count()  # a fork shares them, but has its own pid
_warned: set[tuple[bytes, int, int]] = set()


class Warner:
    """Gives one call's warning. Copies of it, in dask's tasks, count as the same."""

    def __init__(self) -> None:
        self.call = _PROCESS, os.getpid(), next(_calls)
        self.held: list[str] = []
        self.doubts: list[str] = []  # of lazy values; any warning mentions them

    def hold(self, suspicions: Iterable[str]) -> None:
        self.held += suspicions

    def warn(self, suspicions: Iterable[str] = ()) -> None:
        if found := [*self.held, *suspicions]:
            with _first:
                is_first = self.call not in _warned
                _warned.add(self.call)
            if is_first:
                listed = "; ".join(dict.fromkeys(self.doubts + found))
                warn_caller(listed.rstrip(".") + ADVICE, UnitsWarning)

    def __dask_tokenize__(self) -> str:
        return "Warner"


def in_values(expected: Argument, array: NDArray[Any]) -> Iterator[str]:
    """Refuses an impossible latitude."""
    if not expected.quantity or array.size == 0:
        return
    data = np.asarray(array)
    if data.size == 1:
        low = high = float(data.item())
    else:
        low, high = float(np.fmin.reduce(data, None)), float(np.fmax.reduce(data, None))
    if not (low < expected.least or high > expected.greatest):
        return
    data = data if data.dtype.kind == "f" and data.itemsize > 2 else data.astype(float)
    present = (data >= -LARGEST_DATUM) & (data <= LARGEST_DATUM) & ~np.ma.getmask(array)
    low = float(data.min(where=present, initial=np.inf))
    high = float(data.max(where=present, initial=-np.inf))
    if expected.quantity == "latitude" and (low < -90 or high > 90):
        raise ValueError(f"{expected.name} must lie between -90 and 90 degrees")
    if high > expected.greatest:
        yield f"{expected.name} = {high:g} {expected.too_high}"
    elif low < expected.least:
        yield f"{expected.name} = {low:g} {expected.too_low}"
