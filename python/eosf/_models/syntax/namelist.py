"""Reads chosen variables of a Fortran namelist, as a compiler's library does.

f90nml would take ten seconds over a large file, and drops all but the first of `a(1) = 1, 2, 3`.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from eosf._models.syntax import number, within_limit

_QUOTED = r"""(?:'[^']*+')++|(?:"[^"]*+")++"""
_SPACE = r"(?:\s++|[!#][^\n]*+)*+"
_SUBSCRIPT = re.compile(rf"{_SPACE}(?:\( *(\d*+) *(?::[\d ]*+(?:: *(-?\d++) *)?)?\))?{_SPACE}=")
_ITEM = re.compile(
    rf"""{_SPACE}(?:
        (?P<comma>[,;])
        | (?P<end>[/&$]|\Z|[A-Za-z](?:[\w%]++|\ *+\([^()]*+\))*+{_SPACE}=)
        | (?:(?P<times>\d++)\*)?(?P<word>{_QUOTED}|[^\s,;/!\#&$]*+)
    )""",
    re.X,
)


def _start(text: str, name: str, comments: str) -> int | None:
    """Of the first group of that name."""
    before = rf"(?:[^&${comments}]++|[{comments}][^\n]*+|[&$](?!{name}\b))*+"
    found = name.lower() in text.lower() and re.match(rf"{before}[&$]{name}", text, re.I)
    return found.end() if found else None


def has_group(text: str, name: str, comments: str = "!") -> bool:
    return _start(text, name, comments) is not None


def group(
    text: str, name: str, wanted: Iterable[str], comments: str = "!"
) -> dict[str, Any] | None:
    """None if there is no such group. A wanted name may end in *, for any that begins so.

    Keys are in lower case, and a list has None in its gaps.
    """
    if (start := _start(text, name, comments)) is None:
        return None
    skipped = rf"""[^\w'"!#/&$]++|{_QUOTED}|[!#][^\n]*+"""
    return _variables(text, start, skipped, wanted, first_wins=False)


def groups(text: str, wanted: Mapping[str, Iterable[str]]) -> dict[str, Any]:
    """The wanted variables of each group that there is, together."""
    found = (group(text, name, names) or {} for name, names in wanted.items())
    return {name: x for variables in found for name, x in variables.items()}


def anywhere(text: str, wanted: Iterable[str]) -> dict[str, Any]:
    """From the first group that has each, whatever its name."""
    skipped = r"""[^\w'"!#]++|'[^'\n]*+'?|"[^"\n]*+"?|[!#][^\n]*+"""
    return _variables(text, 0, skipped, wanted, first_wins=True)


def _variables(
    text: str, place: int, skipped: str, wanted: Iterable[str], first_wins: bool
) -> dict[str, Any]:
    names = [name.lower() for name in wanted]
    shortest = min(len(name.rstrip("*")) for name in names)
    like = "|".join(names).replace("*", r"\w*+")
    other_word = rf"\w{{1,{shortest - 1}}}+\b|(?!(?:{like})\b)\w++"
    following = re.compile(rf"(?:{skipped}|{other_word})*+(\w*)", re.I)
    arrays: dict[str, dict[int, Any]] = {}
    count = 0.0
    while (found := following.match(text, place)) and found[1]:
        name = found[1].lower()
        if not (subscript := _SUBSCRIPT.match(text, found.end())):
            raise ValueError(f"the namelist is faulty at {text[found.start(1) :][:40]!r}")
        first, stride = float(subscript[1] or 1), float(subscript[2] or 1)
        values, place, count = _values(text, subscript.end(), count + 1)
        ends = first, first + stride * max(len(values) - 1, 0)
        within_limit(max(ends))
        if min(ends) < 1:
            raise ValueError(f"the namelist is faulty: {found[1]} has no element {min(ends):.0f}")
        given = {int(first + n * stride): x for n, x in enumerate(values) if x is not None}
        if given and not (first_wins and name in arrays):
            arrays.setdefault(name, {}).update(given)
    if found and text.startswith(("'", '"'), found.end()):
        raise ValueError(f"the namelist is faulty: {text[found.end() :][:40]!r} is never closed")
    return {
        name: given[1] if max(given) == 1 else [given.get(n + 1) for n in range(max(given))]
        for name, given in arrays.items()
    }


def _values(text: str, place: int, count: float) -> tuple[list[Any], int, float]:
    """Those of one assignment, where they end, and how many have been read in all."""
    values: list[Any] = []
    is_awaited = True
    while (item := _ITEM.match(text, place)) and item["end"] is None:
        times = float(item["times"] or 1) if is_awaited or not item["comma"] else 0
        count += times or (not item["comma"])
        within_limit(count)
        values += [_value(item["word"]) if item["word"] else None] * int(times)
        place, is_awaited = item.end(), bool(item["comma"])
    within_limit(count)
    return values, place, count


def _value(word: str) -> Any:
    quote = word[0]
    return word[1:-1].replace(2 * quote, quote).strip() if quote in "'\"" else number(word)
