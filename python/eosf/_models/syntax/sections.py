"""One section of a file of named values: an INI file's, or a YAML file's of plain mappings."""

import re
from typing import Any

from eosf._models.syntax import number, within_limit


def of_ini(text: str, name: str) -> dict[str, Any] | None:
    """None if there is no such section. Keys are in lower case, and # starts a comment."""
    found = re.search(rf"(?im)^[ \t]*+\[{name}\].*+((?:\n(?![ \t]*+\[).*+)*+)", text)
    return _pairs(found[1], "=") if found else None


def of_yaml(text: str, name: str) -> dict[str, Any] | None:
    """As `of_ini`, for all that lies under a key of the top level, however deep."""
    found = re.search(rf"(?m)^{name}[ \t]*+:(.*+)((?:\n(?![^\s#]).*+)*+)", text)
    if found and found[1].partition("#")[0].strip():
        raise ValueError(f"write each setting under {name} on a line of its own")
    return _pairs(found[2], ":") if found else None


def _pairs(section: str, sign: str) -> dict[str, Any]:
    """One with no value has its default, so it is left out."""
    within_limit(section.count(sign))
    pairs = re.findall(rf"(?m)^[ \t]*+(\w++)[ \t]*+{sign}([^#\n]*+)", section)
    words = ((key.lower(), value.strip().strip("\"'")) for key, value in pairs)
    return {key: number(word) for key, word in words if word}
