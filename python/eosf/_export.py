"""Joins the Fortran library, or some of its equations, into one source file."""

import graphlib
import re
from collections.abc import Iterable, Iterator
from importlib import resources

from eosf._catalogue import refuse
from eosf._point import version

_USE = re.compile(r"^ *use (eosf\w*)(?:.*&\n)*.*\n", re.MULTILINE)
_CASE = re.compile(
    r'^ *case \("(\w+)"\)\n *allocate \((?:eos, [&\s]*source=)?(\w+).*\n', re.MULTILINE
)
_INCLUDE = re.compile(r'^ *include "(.*)"\n', re.MULTILINE)
_FRONTS = ("eosf_catalogue", "eosf")  # they name every equation


def fortran_source(names: Iterable[str] = ()) -> str:
    """Return the Fortran library as one file, with the named equations or with all.

    The module `eosf` in it has the same interface as ever, less the equations left out.
    """
    files = {f.name: f.read_text("utf-8") for f in (resources.files("eosf") / "_fortran").iterdir()}

    def expanded(text: str) -> str:
        return _INCLUDE.sub(
            lambda m: re.sub(r"(?m)^(?=.)(?!.*&$)", m[1], expanded(files[m[2]])), text
        )

    modules = {name[:-4]: text for name, text in files.items() if name.endswith(".f90")}
    catalogue = modules["eosf_catalogue"]
    imports = {
        word: use[1] for use in _USE.finditer(catalogue) for word in re.findall(r"\w+", use[0])
    }
    homes = {name: imports[symbol] for name, symbol in _CASE.findall(catalogue)}
    wanted = [name.lower() for name in ([names] if isinstance(names, str) else names)] or list(
        homes
    )
    for name in wanted:
        if name not in homes:
            refuse("equation", name, homes)

    needs = {name: set(_USE.findall(text)) for name, text in sorted(modules.items())}
    equations = set(homes.values())
    chosen = equations.intersection(_closure((homes[name] for name in wanted), needs))
    kept = {name for name in modules if equations.intersection(_closure([name], needs)) <= chosen}
    for front in _FRONTS:
        text = _USE.sub(lambda use: use[0] if use[1] in {*kept, *_FRONTS} else "", modules[front])
        modules[front] = _CASE.sub(lambda case: case[0] if homes[case[1]] in kept else "", text)
    order = graphlib.TopologicalSorter({name: sorted(used) for name, used in needs.items()})
    heading = (
        f"! eosf {version()}: seawater equations of state. MIT licence.\n"
        "! Written by `eosf fortran`. The public interface is the last module.\n"
    )
    parts = (expanded(modules[name]) for name in order.static_order() if name in {*kept, *_FRONTS})
    return "\n".join([heading, *parts])


def _closure(names: Iterable[str], needs: dict[str, set[str]]) -> Iterator[str]:
    for name in names:
        yield name
        yield from _closure(needs[name], needs)
