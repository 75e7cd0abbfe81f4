"""Reads the kinds of text in which models keep their settings."""

import contextlib
import io
import re
import warnings
from pathlib import Path
from typing import Any

from eosf._extras import require_module

_LARGEST = 10_000_000  # bytes
_MOST_VALUES = 100_000  # that a namelist's repeat counts and indices may ask for


def text_of(path: Path) -> str:
    if path.stat().st_size > _LARGEST:
        raise ValueError(f"it is larger than the limit of {_LARGEST} bytes for a settings file")
    return path.read_text("utf-8-sig", "replace")


def namelists(text: str, *groups: str) -> dict[str, Any] | None:
    """The variables, in lower case, of the groups that match; None if there is no such group.

    Only those groups are parsed, so that oddities elsewhere in the file do no harm.
    """
    text = "\n".join(x for x in map(str.strip, text.splitlines()) if x and x[0] not in "#!")
    bodies = re.findall(rf"(?ims)^&(?:{'|'.join(groups)})\b(.*?)(?=^&|\Z)", text)
    if not bodies:
        return None
    f90nml = require_module("f90nml", "files")
    values: dict[str, Any] = {}
    for body in bodies:
        bare = re.sub(r"'[^'\n]*'|\"[^\"\n]*\"|!.*", "", body)
        repeats = sum(map(float, re.findall(r"(?<![\w.])(\d+)\s*\*", bare)))
        indices = re.findall(r"\d+", " ".join(re.findall(r"\([\d\s:,+-]*\)", bare)))
        if max([repeats, *map(float, indices)]) > _MOST_VALUES:
            raise ValueError(f"a namelist has more values than the limit of {_MOST_VALUES}")
        try:
            with (
                warnings.catch_warnings(action="ignore"),
                contextlib.redirect_stdout(io.StringIO()),
            ):
                group = f90nml.reads(f"&group {body}\n/")["group"]
        except Exception:  # it raises several kinds, with no useful text
            raise ValueError(f"the namelist that begins {body.strip()[:40]!r} is faulty") from None
        for name, value in group.items():
            first = (group.start_index.get(name) or [1])[0] or 1
            values[name] = [None] * (first - 1) + value if isinstance(value, list) else value
    return values


def number(word: str) -> float | str:
    """A Fortran number, or the word if it is none."""
    try:
        return float(word.lower().replace("d", "e"))
    except ValueError:
        return word


def defined(header: Path) -> set[str] | None:
    """The options of a C header. None if it is absent, or its conditions would have to be run."""
    if not header.is_file():
        return None
    options: set[str] = set()
    depth = 0
    text = re.sub(r"(?s)/\*.*?\*/", "", text_of(header))
    for word, name in re.findall(r"(?m)^#\s*(if|endif|define|undef)\w*[ \t]*(\w*)", text):
        depth += {"if": 1, "endif": -1}.get(word, 0)
        if word in ("define", "undef") and name.endswith("_EOS"):
            if depth:
                return None
            options = options | {name} if word == "define" else options - {name}
    return options
