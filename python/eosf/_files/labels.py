"""Splits labels into words and units, reads angles, and spells names and counts in messages."""

import functools
import re
import unicodedata
from collections.abc import Iterable

from eosf._arrays.units import squash

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_GREEK = str.maketrans({"θ": " theta ", "\u03c3": " sigma ", "\u03c1": " rho "})
_MARKS = str.maketrans(",\uff0e\u2212\uff0d", "..--")
_ANGLE = re.compile(
    r"([NSEW]?) ?([-+]?\d+\.?\d*)(?:[ °º:]+(\d+\.?\d*)(?:[ ':\u2032]+(\d+\.?\d*))?)?"
    r"[ °º'\"\u2032\u2033]*([NSEW]?)",
    re.I,
)


def split_label(label: str) -> tuple[str, list[str]]:
    """What lies outside and inside the brackets of a label such as "Depth (m)"."""
    text = re.sub(r"#\d+$", "", label[:200])  # as a table's repeated names are numbered
    return _BRACKETED.sub(" ", text), [each.strip() for each in _BRACKETED.findall(text)]


def key_of(label: str) -> str:
    """The name alone, in lower case and without punctuation."""
    return squash(split_label(label)[0])


@functools.lru_cache(1 << 15)
def words_of(text: str) -> tuple[str, ...]:
    plain = unicodedata.normalize("NFKD", text.translate(_GREEK))
    plain = "".join(c for c in plain if not unicodedata.combining(c))
    return tuple(word.lower() for word in _WORD.findall(plain))


def degrees_in(text: str) -> float | None:
    """Of "-44.5", "44 30.0 S" or "44°30'00"S"."""
    found = _ANGLE.fullmatch(text.strip()[:60].translate(_MARKS))
    if not found:
        return None
    before, whole, minutes, seconds, after = found.groups("0")
    if max(float(minutes), float(seconds)) > 60:
        return None
    size = abs(float(whole)) + float(minutes) / 60 + float(seconds) / 3600
    return -size if whole.startswith("-") or (before + after).upper() in ("S", "W") else size


def hemisphere_in(units: str) -> str:
    """The letter in units such as "degrees_west", "°S" or "E+"."""
    words = [word for word in words_of(units) if not re.fullmatch("dec(imal)?|deg(ree)?s?", word)]
    is_one = len(words) == 1 and re.fullmatch("[nsew]|north|south|east|west", words[0])
    return words[0][0].upper() if is_one else ""


def listing(names: Iterable[object]) -> str:
    shown = [repr(str(name)) for name in names]
    return ", ".join(shown[:30]) + (", ..." if shown[30:] else "") or "none"


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
