"""Joins the Fortran library, or some of its equations, into one source file."""

import graphlib
import re
import warnings
from collections.abc import Iterable
from importlib import resources

from eosf._catalogue import refuse
from eosf._models import from_model
from eosf._point import version

_USE = re.compile(r"^(?: *! allow.*\n)? *use (eosf\w*)(?:.*&\n)*.*\n", re.MULTILINE)
_CASE = re.compile(r'^ *case \("(\w+)"\).*\n(?:(?! *case ).*\n)+', re.MULTILINE)
_INCLUDE = re.compile(r'^ *include "(.*)"\n', re.MULTILINE)
_FRONTS = ("eosf_fits", "eosf_catalogue", "eosf_elementals", "eosf")  # they name every equation
_COLUMNS = ("eosf_nsquared", "eosf_dynamic_height", "eosf_streamfunctions")
_ALWAYS = (*_COLUMNS, "eosf_tile_linearised", "eosf_vertical", "eosf_freezing")
_CONVERSIONS = {
    "teos10": ["eosf_teos10", "eosf_gibbs"],
    "gsw": ["eosf_toolbox", "eosf_teos10", "eosf_gibbs", "eosf_teos75"],
    "jackett06": ["eosf_jackett06", "eosf_jackett06_freezing"],
}


def fortran_source(names: Iterable[str] = (), *, models: Iterable[str] = ()) -> str:
    """Return the Fortran library as one file, with the named equations or with all.

    The module `eosf` in it has the same interface as ever, less what is left out. The names
    "teos10" and "jackett06" ask for those temperature conversions, and "gsw" for GSW's functions.
    Each of `models`, as "MODEL:SELECTOR", adds what `eos_from_model` needs for it.
    """
    names = [names] if isinstance(names, str) else list(names)
    names += map(_kernel_of, [models] if isinstance(models, str) else models)
    files = {f.name: f.read_text("utf-8") for f in (resources.files("eosf") / "_fortran").iterdir()}

    def expanded(text: str) -> str:
        # Not indented, so that continued lines still end by column 72.
        return _INCLUDE.sub(lambda line: expanded(files[line[1]]), text)

    modules = {name[:-4]: text for name, text in files.items() if name.endswith(".f90")}
    needs = {name: set(_USE.findall(text)) for name, text in sorted(modules.items())}
    homes = _homes(modules["eosf_catalogue"]) | _homes(modules["eosf_fits"])
    offered = {name: [home] for name, home in homes.items()} | _CONVERSIONS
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
        text = _USE.sub(lambda use: use[0] if use[1] in kept else "", modules[front])
        modules[front] = _CASE.sub(lambda case: case[0] if homes[case[1]] in kept else "", text)
    order = graphlib.TopologicalSorter({name: sorted(used) for name, used in needs.items()})
    heading = (
        f"! eosf {version()}: seawater equations of state. MIT licence.\n"
        "! Written by `eosf fortran`. The public interface is the last module.\n"
    )
    parts = (expanded(modules[name]) for name in order.static_order() if name in kept)
    return "\n".join([heading, *parts])


def _kernel_of(choice: str) -> str:
    model, _, selector = choice.partition(":")
    with warnings.catch_warnings(action="ignore"):  # that parameters have no defaults
        return from_model(model, selector)._kernel


def _homes(catalogue: str) -> dict[str, str]:
    """The module of the type that each name allocates."""
    imports = {
        word: use[1] for use in _USE.finditer(catalogue) for word in re.findall(r"\w+", use[0])
    }
    return {
        case[1]: imports[re.findall(r"allocate \((?:eos, [&\s]*source=)?(\w+)", case[0])[0]]
        for case in _CASE.finditer(catalogue)
    }


def _closure(names: Iterable[str], needs: dict[str, set[str]]) -> set[str]:
    found, new = set[str](), set(names)
    while new:
        found |= new
        new = set().union(*(needs[name] for name in new)) - found
    return found
