"""Picks from the Fortran library the modules that some equations need."""

import graphlib
import re
from collections.abc import Iterable, Sequence
from importlib import resources

from eosf._catalogue import refuse

_USE = re.compile(r"^(?: *! allow.*\n)? *use (eosf\w*)(?:.*&\n)*.*\n", re.MULTILINE)
_CASE = re.compile(r'^( *case \("(\w+)"\).*\n)(?:(?! *case ).*\n)+', re.MULTILINE)
_INCLUDE = re.compile(r'^ *include "(.*)"\n', re.MULTILINE)
_FOR_DEVICES = re.compile(r"^ *!\$(?:omp declare target|acc routine).*\n", re.MULTILINE)
_FRONTS = ("eosf_fits", "eosf_catalogue", "eosf_elementals", "eosf")  # they name every equation
_COLUMNS = ("eosf_nsquared", "eosf_dynamic_height", "eosf_streamfunctions", "eosf_walk_calls")
_ALWAYS = (*_COLUMNS, "eosf_tile_linearised", "eosf_vertical", "eosf_freezing")
CONVERSIONS = {
    "teos10": ["eosf_teos10", "eosf_gibbs"],
    "gsw": ["eosf_toolbox", "eosf_teos10", "eosf_gibbs", "eosf_teos75"],
    "jackett06": ["eosf_jackett06", "eosf_jackett06_freezing"],
}


def modules(names: Sequence[str], host_only: bool) -> dict[str, str]:
    """Each module's source, in an order in which they compile. No name means every name."""
    texts = _sources(host_only)
    needs = _needs(texts)
    homes = _homes(texts["eosf_catalogue"]) | _homes(texts["eosf_fits"])
    offered = {name: [home] for name, home in homes.items()} | CONVERSIONS
    wanted = list(_ALWAYS)
    for name in names or offered:
        if name.lower() not in offered:
            refuse("equation", name, offered)
        wanted += offered[name.lower()]
    # An equation brings the modules named after it: roms brings its tile routine.
    fronted = set().union(*(needs[front] for front in _FRONTS))
    wanted += [n for n in fronted if n.startswith(tuple(f"{home}_" for home in wanted))]
    kept = _closure(wanted, needs)
    # And a module of rows brings the elemental procedures that it was made from.
    kept |= _closure({name.removesuffix("_rows") for name in kept} & fronted, needs)
    kept |= {*_FRONTS, "eosf_models"}  # which needs only the catalogue
    for front in _FRONTS:
        text = _USE.sub(lambda use: use[0] if use[1] in kept else "", texts[front])
        # The name of an equation that is left out stays known, and selects nothing.
        texts[front] = _CASE.sub(lambda case: case[0 if homes[case[2]] in kept else 1], text)
    return _in_order(texts, kept, needs)


def with_what_it_uses(module: str) -> dict[str, str]:
    """One private module and those below it, for the host alone."""
    texts = _sources(host_only=True)
    needs = _needs(texts)
    return _in_order(texts, _closure([module], needs), needs)


def _sources(host_only: bool) -> dict[str, str]:
    files = {f.name: f.read_text("utf-8") for f in (resources.files("eosf") / "_fortran").iterdir()}

    def expanded(text: str) -> str:
        # Not indented, so that continued lines still end by column 72.
        return _INCLUDE.sub(lambda line: expanded(files[line[1]]), text)

    texts = {name[:-4]: expanded(text) for name, text in files.items() if name.endswith(".f90")}
    return {n: _FOR_DEVICES.sub("", text) for n, text in texts.items()} if host_only else texts


def _needs(texts: dict[str, str]) -> dict[str, set[str]]:
    return {name: set(_USE.findall(text)) for name, text in sorted(texts.items())}


def _in_order(texts: dict[str, str], kept: set[str], needs: dict[str, set[str]]) -> dict[str, str]:
    order = graphlib.TopologicalSorter({name: sorted(used) for name, used in needs.items()})
    return {name: texts[name] for name in order.static_order() if name in kept}


def _homes(catalogue: str) -> dict[str, str]:
    """The module of the type that each name allocates."""
    imports = {
        word: use[1] for use in _USE.finditer(catalogue) for word in re.findall(r"\w+", use[0])
    }
    return {
        case[2]: imports[re.findall(r"allocate \((?:eos, [&\s]*source=)?(\w+)", case[0])[0]]
        for case in _CASE.finditer(catalogue)
    }


def _closure(names: Iterable[str], needs: dict[str, set[str]]) -> set[str]:
    found, new = set[str](), set(names)
    while new:
        found |= new
        new = set().union(*(needs[name] for name in new)) - found
    return found
