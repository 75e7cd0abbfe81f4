"""Finds a position in the lines above a table."""

import itertools
import re
from collections.abc import Sequence

from eosf._files.formats.cells import is_number
from eosf._files.labels import degrees_in, hemisphere_in

_NAMES = {"lat": "latitude", "lon": "longitude"}
_NAME = r"(lat|lon)(?:itude|gitude|g)?"
_SETTING = re.compile(
    rf"(?:([a-z]+)[ _]|(?<![a-z])){_NAME}\b\.?(?: ?[(\[]([^()\[\]]*)[)\]])?\"? *[,;:=\t][ \t\"]*"
    r"([NSEW]? ?-?\d+(?:[.,]\d+)?(?:[ °º:]+\d+(?:\.\d+)?(?:[ ':]+\d+(?:\.\d+)?)?)?"
    r"[ °º'\"]*(?:[NSEW](?![a-z]))?)",
    re.I,
)
_HINT = re.compile("lat|lon", re.I)
_NOT_THE_CAST = ("default", "end", "stop", "final", "home", "min", "minimum", "max", "maximum")
_COLUMN = re.compile(rf"\W*{_NAME}\b(.*)", re.I)
_BETWEEN = re.compile(r"[,;\t ]+(?![^()]*\))(?![ (])")


def position_in(preamble: Sequence[str]) -> dict[str, float]:
    """The first that is given: as settings, or as a small table of one row."""
    lines = [line[:2000].strip() for line in preamble]
    settings = [x for line in lines if _HINT.search(line) for x in _SETTING.finditer(line)]
    found = [
        (x[2], _signed(x[4], x[3] or ""))
        for x in settings
        if (x[1] or "").lower() not in _NOT_THE_CAST
    ]
    found += (pair for two in itertools.pairwise(lines) for pair in _in_a_row(*two))
    position: dict[str, float] = {}
    for name, text in found:
        degrees = degrees_in(text)
        if degrees is not None and abs(degrees) <= (90 if name.lower() == "lat" else 360):
            position.setdefault(_NAMES[name.lower()], degrees)
    return position


def _signed(angle: str, units: str) -> str:
    return angle if re.search("[A-Za-z]", angle) else f"{angle} {hemisphere_in(units)}"


def _in_a_row(above: str, below: str) -> list[tuple[str, str]]:
    """A title may come before the names, so they are paired with the numbers from the end."""
    names, cells = _BETWEEN.split(above), _BETWEEN.split(below)
    if len(names) < len(cells) or sum(map(is_number, cells)) < 2:
        return []
    return [
        (found[1], _signed(cell, found[2]))
        for name, cell in zip(names[::-1], cells[::-1], strict=False)
        if (found := _COLUMN.match(name)) and is_number(cell)
    ]
