"""The equation that a model's selector, or its settings file, chooses. Each model has a file."""

import dataclasses
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from eosf._arrays.inputs import finite_number
from eosf._arrays.slips import warn_caller
from eosf._catalogue import CATALOGUE, from_entry, refuse
from eosf._eos import EOS
from eosf._models import textual
from eosf._models.base import Model, Selector, Setup
from eosf._models.croco import CROCO
from eosf._models.fesom import FESOM2
from eosf._models.mitgcm import MITGCM
from eosf._models.mom5 import MOM5
from eosf._models.mom6 import MOM6
from eosf._models.mpas import MPAS
from eosf._models.nemo import NEMO
from eosf._models.oceananigans import OCEANANIGANS
from eosf._models.pop import POP2
from eosf._models.roms import ROMS, SCRUM

MODELS = {
    model.name: model
    for model in (ROMS, SCRUM, MOM6, MITGCM, NEMO, POP2, MPAS, CROCO, FESOM2, MOM5, OCEANANIGANS)
}
_TRUTH = {"true": True, "t": True, "1": True, "false": False, "f": False, "0": False}


class SelectorUnknown(ValueError):
    """The settings file does not say which equation the model was built with."""


def models() -> dict[str, list[str]]:
    """List each model's selectors, as `from_model` takes them."""
    return {name: list(model.selectors) for name, model in MODELS.items()}


def from_model(model: str, selector: str, **parameters: Any) -> EOS:
    """Return the equation that a model's selector chooses, as that model evaluates it.

    It has the model's pressure rule, clamps and defaults. `parameters` go by the model's own
    names. Letter case matters nowhere. `rho` is the full density in kg/m3, before the model
    subtracts any constant; `is_in_situ` is False where that lacks the mean compression.
    """
    short = {each.short_name: name for name, each in MODELS.items() if each.short_name}
    model = _spelled("model", short.get(str(model).lower(), model), MODELS)
    selector = _selector_of(MODELS[model], selector)
    chosen = MODELS[model].every_selector[selector]
    values = dict(chosen.defaults)
    unset = {name.lower(): name for name in values}
    for name, value in parameters.items():
        if name.lower() not in unset:
            takes = ", ".join(values) or "none"
            raise TypeError(f"{model} {selector} has no parameter {name!r}; it takes {takes}")
        known = unset.pop(name.lower())
        values[known] = _checked(chosen, known, value)
    if unset and not chosen.has_defaults:
        assumed = ", ".join(f"{name}={values[name]:g}" for name in unset.values())
        warn_caller(f"{model} reads these from the run's input file; assuming {assumed}")

    setup = chosen.setup(values)
    return from_entry(
        setup.equation,
        CATALOGUE[setup.equation]._replace(**setup.entry),
        setup.kernel or setup.equation,
        setup.vertical,
        setup.parameters,
        s_limits=setup.s_limits,
        t_limits=setup.t_limits,
        model=f"{model}:{selector}",
        _profiles=setup.profiles,
        _settings=tuple((name, x) for name, x in values.items() if x not in (None, "")),
    )


def from_config(
    path: str | os.PathLike[str], *, selector: str | None = None, **parameters: Any
) -> EOS:
    """Return the equation that a run's settings file chooses, as `from_model` would give it.

    The file is MITgcm's `data`, MOM6's `MOM_input`, `MOM_override` or `MOM_parameter_doc.all`,
    NEMO's `namelist_cfg`, ROMS's or CROCO's `.in`, POP's `pop_in`, MPAS's `namelist.ocean` or
    MOM5's `input.nml`. `selector` and `parameters` override it. ROMS and CROCO choose at build
    time, so they need `selector` unless the header of options lies beside the file.
    """
    try:
        model, found, values = _read(Path(path))
        if not (selector := selector or found):
            raise SelectorUnknown(
                f"{model.name} chooses its equation when it is built; add --set selector=NAME "
                f"(selector=), with one of {', '.join(model.selectors)}"
            )
        chosen = model.every_selector[_selector_of(model, selector)]
        takes = {name.lower() for name in chosen.defaults}
        values = {name.lower(): x for name, x in values.items() if name.lower() in takes}
        values |= {name.lower(): x for name, x in parameters.items()}
        return configured(from_model(model.name, selector, **values), str(path))
    except (ValueError, TypeError) as error:
        raise type(error)(f"{path}: {error}") from None


def configured(eos: EOS, path: str) -> EOS:
    """Mark an equation as a run's own, which then decides its pressure and its tracers' kinds."""
    return dataclasses.replace(eos, _config=path)


def _read(path: Path) -> tuple[Model, str, dict[str, Any]]:
    if not path.is_file():
        raise FileNotFoundError(f"the settings file {path} does not exist, or is a folder")
    text = textual.text_of(path)
    # MOM6's bare NAME = VALUE lines are the least telling, so it comes last.
    for model in sorted(MODELS.values(), key=lambda model: model is MOM6):
        if settings := model.read_settings(path, text):
            return model, settings[0], dict(settings[1])
    known = (f"{name}'s {m.settings_file}" for name, m in MODELS.items() if m.settings_file)
    raise ValueError(f"it has no choice of equation; the files read are {', '.join(known)}")


def setup_of(eos: EOS) -> Setup:
    """All that is known of how the model uses the equation."""
    if not eos.model:
        return Setup(eos.name)
    model, selector = eos.model.split(":", 1)
    chosen = MODELS[model].every_selector[selector]
    return chosen.setup({**chosen.defaults, **dict(eos._settings)})


def default_setups() -> Iterable[tuple[str, str, Setup]]:
    for name, model in MODELS.items():
        for selector, chosen in model.selectors.items():
            yield name, selector, chosen.setup(chosen.defaults)


def _checked(chosen: Selector, name: str, value: Any) -> Any:
    default = chosen.defaults[name]
    if isinstance(default, str):
        return str(value).strip()
    if isinstance(default, bool):
        if (truth := _TRUTH.get(str(value).lower().removesuffix(".0").strip("."))) is None:
            raise ValueError(f"{name} must be true or false, not {value!r}")
        return truth
    if name in chosen.profiles and isinstance(value, str) and "," in value:
        value = [textual.number(word) for word in value.split(",") if word.strip()]
    if name in chosen.profiles and np.ndim(value) == 1 and len(value):
        return tuple(finite_number(name, x) for x in value)
    return finite_number(name, value)


def _selector_of(model: Model, typed: object) -> str:
    text = str(typed).strip()
    text = next((n for like, n in model.synonyms.items() if re.fullmatch(like, text, re.I)), text)
    if model.per_level and text.lower() == model.per_level.lower():
        raise ValueError(
            f"{model.name} {model.per_level} is a cubic fitted to each level, so it needs the "
            "run's own tables; eosf does not hold them"
        )
    if text.upper() in model.coupled:
        return text.upper()
    return _spelled(f"{model.name} selector", text, model.selectors)


def _spelled(what: str, typed: str, known: Iterable[str]) -> str:
    for name in known:
        if name.lower() == str(typed).strip().lower():
            return name
    refuse(what, typed, known)
