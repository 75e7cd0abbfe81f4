"""Writes a patch that puts eosf into a model. Each model has one file here, and one folder of
Fortran in model_coupling/, which is installed as _adapters/.
"""

import os
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from eosf._catalogue import refuse
from eosf._coupling import mitgcm, mom6, nemo, roms
from eosf._coupling.checkout import Checkout
from eosf._coupling.choice import Choice, choice_of
from eosf._point import version


class _Model(NamedTuple):
    edit: Callable[[Checkout, Choice | None], list[str]]  # returns the checklist
    versions: str


_MODELS = {
    "ROMS": _Model(roms.edit, roms.VERSIONS),
    "MOM6": _Model(mom6.edit, mom6.VERSIONS),
    "MITgcm": _Model(mitgcm.edit, mitgcm.VERSIONS),
    "NEMO": _Model(nemo.edit, nemo.VERSIONS),
}


@dataclass(frozen=True)
class Coupling:
    model: str
    eos: str | None  # None where the run's own settings choose
    added: tuple[str, ...]
    edited: tuple[str, ...]
    checklist: tuple[str, ...]  # what the patch cannot do for you
    patch: bytes


def couple(model: str, checkout: str | os.PathLike[str], eos: str | None = None) -> Coupling:
    """Return a patch that puts eosf into a checkout of ROMS, MOM6, MITgcm or NEMO.

    Apply it in the checkout's top folder, with `git apply` or `patch -p1`. Nothing is changed
    here. With `eos`, an equation's name, the model takes that one; without it, the run's own
    settings still choose. A place in the source that is not recognised raises ValueError.
    """
    name = next((known for known in _MODELS if known.lower() == str(model).lower()), None)
    if name is None:
        refuse("model", model, _MODELS)
    choice = None if eos is None else choice_of(eos)
    tree = Checkout(Path(checkout))
    checklist = _MODELS[name].edit(tree, choice)
    if tree.coupled:
        raise ValueError(
            f"{checkout} holds eosf already ({tree.coupled[0]}); first take the earlier patch "
            "out, with `git apply -R` or `patch -R -p1`"
        )
    if tree.unrecognised:
        raise ValueError(
            f"{checkout} is a version of {name} that eosf does not know, or not its top folder: "
            f"{'; '.join(dict.fromkeys(tree.unrecognised))}. It knows {_MODELS[name].versions}"
        )
    checklist += choice.cautions if choice else []
    if copies := tree.other_copies():
        shown = ", ".join(copies[:6]) + (f" and {len(copies) - 6} more" if copies[6:] else "")
        checklist.append(
            f"A build that takes its own copy of an edited file misses that edit: {shown}. "
            "Make the same edit there."
        )
    what = f"to use {choice.name}" if choice else "with the run's own choice of equation"
    about = [f"eosf {version()} in {name}, {what}. To do:", *checklist]
    preface = "".join(f"# {line}\n" for item in about for line in textwrap.wrap(item, 98))
    return Coupling(
        name,
        choice.name if choice else None,
        tuple(tree.added),
        tuple(tree.edited()),
        tuple(checklist),
        preface.encode("ascii", "replace") + tree.patch(),
    )
