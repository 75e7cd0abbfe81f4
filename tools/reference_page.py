"""Writes docs/reference.md from the docstrings of everything that is public in Python."""

import dataclasses
import inspect
import re
from collections.abc import Iterator
from types import ModuleType
from typing import Any

import eosf
import eosf.gsw
from eosf import _families
from eosf._analysis.comparison import Comparison, Difference
from eosf._analysis.search.candidates import Candidate
from eosf._analysis.search.checking import Check
from eosf._analysis.search.identification import Identification
from eosf._files.finding.water import Choices
from eosf._frameworks.formulas import Formulas

_START = """\
# Python reference

`make docs` writes this page from the docstrings, which `help()` also shows.
[Python](python.md) is the guide.

Unless a function says otherwise, `s` is salinity and `t` is temperature in °C, both of the kinds
that the equation takes. `p` is sea pressure in dbar, `z` is height in m and `depth` is its
negative; give exactly one of the three. `out` is an array to fill.
"""
_FAMILIES = {
    "`roms` also has": _families.Roms,
    "`teos75` and `teos48` also have": _families.Teos10Fit,
    "`unesco` also has": _families.Unesco,
    "HYCOM's sigma-2 equations have": _families.Sigma2,
    "MITgcm's `LINEAR` with profiles also has": _families.ByLevel,
}
_RESULTS = Check, Identification, Candidate, Comparison, Difference
_MODULES = eosf.teos10, eosf.jackett06, eosf.freezing, eosf.testing


def text() -> str:
    sections = {
        "Functions of `eosf`": _top_level(),
        "Every equation": _equations(),
        **{title: _members(family, "eos") for title, family in _FAMILIES.items()},
        "`eos.formulas` and `eos.numba`": _members(Formulas, "eos.formulas"),
        "Results and choices": _results(),
        **{f"`{module.__name__}`": _module(module) for module in _MODULES},
        "`eosf.gsw`": _toolbox(),
    }
    contents = "\n".join(f"- [{title}](#{anchor(title)})" for title in sections)
    parts = [part for title, listed in sections.items() for part in (f"## {title}", *listed)]
    return "\n\n".join([_START.rstrip(), contents, *parts]) + "\n"


def _top_level() -> Iterator[str]:
    for name in sorted({*eosf.__all__, *eosf._ON_FILES}, key=str.lower):
        found = getattr(eosf, name)
        if inspect.isfunction(found):
            yield from _entry(f"eosf.{name}", found)
        elif inspect.isclass(found) and found is not eosf.EOS:
            is_made = dataclasses.is_dataclass(found)
            yield f"### `eosf.{name}{_signature(found) if is_made else ''}`"
            yield _prose(found)


def _equations() -> Iterator[str]:
    yield "Below, `eos` is any instance of the class `eosf.EOS`."
    yield from _class(eosf.EOS, "eos")
    yield from _entry("eos.vertical.pressure", eosf.Boussinesq.pressure)


def _class(kind: type, instance: str) -> Iterator[str]:
    yield _prose(kind)
    yield from _members(kind, instance)


def _members(kind: type, instance: str) -> Iterator[str]:
    for name, member in vars(kind).items():
        if not name.startswith("_") and (inspect.isfunction(member) or hasattr(member, "__get__")):
            yield from _entry(f"{instance}.{name}", member)


def _results() -> Iterator[str]:
    for kind in _RESULTS:
        names = (f"`{each.name}`" for each in dataclasses.fields(kind) if each.name[0] != "_")
        yield from (f"### `{kind.__name__}`", f"Fields: {', '.join(names)}.")
        yield from _class(kind, kind.__name__)
    keywords = ", ".join(f"`{name}`" for name in Choices.__annotations__)
    yield from ("### `**choices`", f"Keywords: {keywords}.", _prose(Choices))


def _module(module: ModuleType) -> Iterator[str]:
    """A paragraph that ends every function's docstring stands once, at the top."""
    functions = {n: f for n in module.__all__ if inspect.isfunction(f := getattr(module, n))}
    endings = {_prose(function).rpartition("\n\n")[2] for function in functions.values()}
    shared = endings.pop() if len(endings) == 1 < len(functions) else ""
    yield "\n\n".join(filter(None, [_prose(module), shared]))
    for name, function in functions.items():
        heading, prose = _entry(f"{module.__name__}.{name}", function)
        yield from (heading, prose.removesuffix(shared).rstrip())


def _toolbox() -> Iterator[str]:
    yield "`help()` adds each argument's units. [The guide](gsw.md) lists the differences from gsw."
    rows = ["| Function | Gives |", "| --- | --- |"]
    for name in sorted(eosf.gsw.__all__, key=str.lower):
        function = getattr(eosf.gsw, name)
        signature = _signature(function).replace(", *, out=None, where=None", "")
        summary = " ".join(_prose(function).partition("\n\n")[0].split())
        rows.append(f"| `{name}{signature}` | {summary} |")
    yield "\n".join(rows)
    yield from _entry("eosf.gsw.install", eosf.gsw.install)


def _entry(name: str, member: Any) -> tuple[str, str]:
    return f"### `{name}{_signature(member) if callable(member) else ''}`", _prose(member)


def _signature(function: Any) -> str:
    """Without annotations, most of which say only that any array will do."""
    given = inspect.signature(function).parameters.values()
    bare = [each.replace(annotation=each.empty) for each in given if each.name != "self"]
    return str(inspect.Signature(bare))


def _prose(member: Any) -> str:
    if not (found := inspect.getdoc(member)):
        raise ValueError(f"{member} is public, so it needs a docstring")
    found = re.sub(r"(?m)^ {4}(\w+(?:, \w+)*): ", r"- `\1`: ", found)  # a list of attributes
    found = re.sub(r"(?m)^(Units|Range|Source): ", r"- \1: ", found)
    # Outside code, a star or a bracket would be taken for Markdown's.
    return re.sub(r"`[^`]*`|[*<]", lambda x: x[0] if x[0][0] == "`" else f"\\{x[0]}", found)


def anchor(title: str) -> str:
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
