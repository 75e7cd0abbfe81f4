"""Reads an adapter's Fortran, and fills in what depends on the equation."""

import re
from importlib import resources

from eosf._coupling.checkout import Checkout
from eosf._coupling.choice import Choice
from eosf._export import library
from eosf._point import version

_HOLE = re.compile(r'^ *include "(\w+)"\n', re.MULTILINE)
EXACT = "teos10_exact"


def adapter(path: str, **holes: str) -> str:
    """A line `include "name"`, with no suffix, is a hole for the Fortran of that name."""
    folder, name = path.split("/")
    text = (resources.files("eosf") / "_adapters" / folder / name).read_text("utf-8")
    return _HOLE.sub(lambda line: holes[line[1]], text)


def credit(comment: str = "!") -> str:
    return f"{comment} Written by `eosf couple`, eosf {version()}. MIT licence.\n"


def add_exact_equation(tree: Checkout, folder: str, choice: Choice | None) -> list[str]:
    """The one equation without a table brings modules. Returns the statements that use them."""
    if choice is None or choice.name != EXACT:
        return []
    modules = library.with_what_it_uses("eosf_adiabat")
    modules["eosf_exact"] = adapter("exact/eosf_exact.F90")
    for name, text in modules.items():
        tree.add(f"{folder}/{name}.F90", credit() + text)
    return ["use eosf_exact"]
