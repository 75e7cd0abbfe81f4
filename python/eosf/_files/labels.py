"""Splits a column's label into its name and units, and lists names in messages."""

import functools
import re
from collections.abc import Iterable

from eosf._arrays.units import squash

_BRACKETED = re.compile(r"([^(\[]*)[(\[]([^()\[\]]*)[)\]]\s*")
_SUFFIX = re.compile(
    r"(.*)[_ /,](dbar|db|bar|pa|m|cm|deg_?c|°c|c|k|psu|ppt|g/kg|g_kg|kg/m3|kg_m3|ftu|ntu)", re.I
)


@functools.lru_cache(1 << 15)
def split_label(label: str) -> tuple[str, str]:
    """The squashed name, and the units, of a label such as "Depth (m)" or "p_dbar"."""
    text = re.sub(r"#\d+$", "", label[:200])
    match = _BRACKETED.fullmatch(text) or _SUFFIX.fullmatch(text)
    name, units = match.groups() if match else (text, "")
    return squash(name), units.strip()


def listing(names: Iterable[object]) -> str:
    shown = [repr(str(name)) for name in names]
    return ", ".join(shown[:30]) + (", ..." if shown[30:] else "") or "none"
