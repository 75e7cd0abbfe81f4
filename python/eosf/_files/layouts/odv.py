"""Ocean Data View's spreadsheets: a position on each station's first row, and columns of flags."""

import itertools
import re

import numpy as np

from eosf._files.labels import key_of
from eosf._files.layouts.declarations import Declarations, Flags

_FLAGS = re.compile(r"(?:QF|QV:([^:#]*))(?::(.*?))?(?:#\d+)?")
# The codes for doubtful and bad. A scheme that is not here is refused, not guessed.
_SCHEMES = {
    scheme: tuple(bad)
    for listed, bad in {
        "ODV": (4, 8),
        "ARGO ESEAS GTSPP IODE OCEANSITES SEADATANET WOCEBOTTLE WOCECTD": (3, 4),
        "WOCESAMPLE": (3, 4, 6, 7, 8),
        "WOD WODSTATION": range(1, 10),
        "PANGAEA": (ord("?"), ord("/")),
    }.items()
    for scheme in listed.split()
}


def adapt(file: Declarations) -> None:
    if not file.is_table:
        return
    is_odv = "Cruise" in file and "Station" in file
    if is_odv:
        _fill_positions(file)
    by_key = file.by_key()
    for before, column in itertools.pairwise(file):
        found = _FLAGS.fullmatch(column.name)
        if not found or not (is_odv or found[1]):
            continue
        scheme = (found[1] or "ODV").strip().upper()
        flags = Flags(
            column.name, _SCHEMES.get(scheme, ()), (), repr(scheme) * (scheme not in _SCHEMES)
        )
        if found[2] in ("SAMPLE", "STATION"):
            flagged = file.having("temperature")
        elif found[2]:
            flagged = file.among(found[2]) or [by_key.get(key_of(found[2]), before)]
        else:
            flagged = [before]
        for variable in flagged:
            variable.flags.append(flags)


def _fill_positions(file: Declarations) -> None:
    starts = np.zeros(file.sizes["row"], bool)
    for labels in (file["Cruise"].stored.values, file["Station"].stored.values):
        starts |= ~np.isnan(labels) if labels.dtype.kind == "f" else labels != ""
    first = np.maximum.accumulate(np.where(starts, np.arange(starts.size), 0))
    for position in file.having("latitude", "longitude"):
        values = position.stored.values
        is_blank = np.isnan(values) if position.is_numeric else values == ""
        position.stored = position.stored.copy(False, np.where(is_blank, values[first], values))
