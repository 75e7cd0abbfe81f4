"""The equation that a model's selector, or its settings file, chooses. Each model has a file."""

import dataclasses
import functools
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from eosf._arrays.inputs import finite_number
from eosf._catalogue import CATALOGUE, from_entry, refuse
from eosf._eos import EOS
from eosf._models import syntax
from eosf._models.base import Model, Refusal, Selector, Settings, Setup, Values, word_of
from eosf._models.blom import BLOM
from eosf._models.croco import CROCO
from eosf._models.delft3d import DELFT3D
from eosf._models.fesom import FESOM2
from eosf._models.fvcom import FVCOM
from eosf._models.gotm import GOTM
from eosf._models.hycom import HYCOM
from eosf._models.icon import ICON, MPIOM
from eosf._models.mitgcm import MITGCM
from eosf._models.mom5 import MOM5
from eosf._models.mom6 import MOM6
from eosf._models.mpas import MPAS
from eosf._models.nemo import NEMO
from eosf._models.oceananigans import OCEANANIGANS
from eosf._models.omega import OMEGA
from eosf._models.pom import POM
from eosf._models.pop import POP2
from eosf._models.roms import ROMS, SCRUM
from eosf._models.run import Run
from eosf._models.schism import SCHISM
from eosf._models.thetis import THETIS
from eosf._models.veros import VEROS
from eosf._warning import warn_caller

MODELS = {
    model.name: model
    for model in (
        *(ROMS, SCRUM, MOM6, MITGCM, NEMO, POP2, MPAS, CROCO, FESOM2, MOM5, OCEANANIGANS),
        *(HYCOM, BLOM, ICON, MPIOM, FVCOM, SCHISM, POM, VEROS, DELFT3D, THETIS, GOTM, OMEGA),
    )
}


def models() -> dict[str, list[str]]:
    """List each model's selectors, as `from_model` takes them."""
    return {name: list(model.selectors) for name, model in MODELS.items()}


def from_model(model: str, selector: str = "", **parameters: Any) -> EOS:
    """Return the equation that a model's selector chooses, as that model evaluates it.

    It has the model's pressure rule, clamps and defaults. `parameters` go by the model's own
    names. Letter case matters nowhere, and a model with one equation needs no selector. `rho` is
    the full density in kg/m3, before the model subtracts any constant; `is_in_situ` is False
    where that lacks the mean compression.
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
            is_selector = name.lower() in map(str.lower, MODELS[model].selectors)
            takes += f". For that equation, give selector={name}" * is_selector
            raise TypeError(f"{model} {selector} has no parameter {name!r}; it takes {takes}")
        known = unset.pop(name.lower())
        values[known] = _checked(chosen, known, value)
    if assumed := [f"{name}={values[name]:g}" for name in chosen.required if name.lower() in unset]:
        warn_caller(f"{model} reads these from the run's input file; assuming {', '.join(assumed)}")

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
        _origin=(tuple((name, x) for name, x in values.items() if x not in (None, "")), "", ()),
    )


def from_config(
    path: str | os.PathLike[str],
    *,
    selector: str | None = None,
    output: Any = None,
    **parameters: Any,
) -> EOS:
    """Return the equation that a run's settings file chooses, as `from_model` would give it.

    The file is MITgcm's `data`, MOM6's `MOM_input`, `input.nml` or `MOM_parameter_doc.all`,
    NEMO's `namelist_cfg`, ROMS's or CROCO's `.in`, POP's `pop_in`, MPAS's `namelist.ocean`,
    MOM5's `input.nml`, SCHISM's `param.nml`, Delft3D's `.mdu` or GOTM's `gotm.yaml`. `selector`
    and `parameters` override it. A setting that bears on density is honoured, or raises
    ValueError by name; docs/settings.md gives the few exceptions.

    ROMS and CROCO choose at build time. They need the header of options beside the file, or
    `selector`, or as `output` a Dataset that the run wrote, which records its options.
    """
    try:
        model, found = _read(Path(path), _record_in(output))
        if not (selector := selector or found.selector):
            raise ValueError(
                f"{model.name} {model.why_no_selector}; add --set selector=NAME "
                f"(selector=), with one of {', '.join(model.selectors)}"
            )
        eos = _equation(model, found._replace(selector=selector), parameters)
        return configured(eos, str(path), found.remarks)
    except (ValueError, TypeError) as error:
        raise type(error)(f"{path}: {error!s:.700}") from None


def configured(eos: EOS, path: str, remarks: tuple[str, ...] = ()) -> EOS:
    """Mark an equation as a run's own, which then decides its pressure and its tracers' kinds."""
    return dataclasses.replace(eos, _origin=(eos._origin[0], path, remarks))


def run_of(eos: EOS) -> Run:
    if not eos.model:
        return Run(eos)
    model, selector = eos.model.split(":", 1)
    chosen, (pairs, source, remarks) = MODELS[model].every_selector[selector], eos._origin
    settings = dict(pairs)
    practice = chosen.setup({**chosen.defaults, **settings}).practice
    practice = practice._replace(remarks=(*practice.remarks, *remarks))
    changed = {n: x for n, x in pairs if x != chosen.defaults[n] or n in chosen.required}
    return Run(eos, practice, settings, changed, source)


@functools.lru_cache(256)
def constants_error(eos: EOS) -> float:
    """How far, in kg/m3, a model's own routine may be from its equation."""
    return run_of(eos).practice.constants_error


def recorded_run(output: Any) -> Run | None:
    """The model's own, where its output says."""
    record = _record_in(output)
    for model in MODELS.values():
        if found := model.read_record(record):
            run = run_of(_equation(model, found, {}))
            return run._replace(unknown_constant=found.unknown_constant)
    return None


def default_setups() -> Iterable[tuple[str, str, Setup]]:
    for name, model in MODELS.items():
        for selector, chosen in model.selectors.items():
            yield name, selector, chosen.setup(chosen.defaults)


def _record_in(output: Any) -> Values:
    """A Dataset's attributes, and its lone numbers that are some model's parameters."""
    if output is None:
        return {}
    if not hasattr(output, "variables"):
        raise TypeError(f"output must be an xarray Dataset, not {type(output).__name__}")
    record = dict(output.attrs)
    for name in {name for model in MODELS.values() for name in model.parameters}:
        stored = output.variables.get(name)
        if stored is not None and stored.size == 1 and stored.dtype.kind in "fiu":
            record[name] = stored.values.flat[0]
    # Settings are typed in decimal, so that is what a float32 stands for.
    return {n: float(str(x)) if isinstance(x, np.floating) else x for n, x in record.items()}


def _read(path: Path, record: Values) -> tuple[Model, Settings]:
    if not path.is_file():
        raise FileNotFoundError(f"the settings file {path} does not exist, or is a folder")
    text = syntax.text_of(path)
    for model in sorted(MODELS.values(), key=lambda model: model.settings_turn):
        if settings := model.read_settings(path, text, record):
            return model, settings
    known = (f"{name}'s {m.settings_file}" for name, m in MODELS.items() if m.settings_file)
    raise ValueError(f"it has no choice of equation; the files read are {', '.join(known)}")


def _equation(model: Model, found: Settings, overrides: Values) -> EOS:
    chosen = model.every_selector[_selector_of(model, found.selector)]
    takes = {name.lower() for name in chosen.defaults}
    values = {name.lower(): x for name, x in found.values.items() if name.lower() in takes}
    values |= {name.lower(): x for name, x in overrides.items()}
    return from_model(model.name, found.selector, **values)


def _checked(chosen: Selector, name: str, value: Any) -> Any:
    default = chosen.defaults[name]
    if isinstance(value, Refusal):
        raise ValueError(value.reason)
    if isinstance(default, str):
        return str(value).strip()
    if isinstance(default, bool) or name in chosen.switches:
        return syntax.truth(name, value)
    if name in chosen.profiles and isinstance(value, str) and "," in value:
        value = [syntax.number(word.strip()) for word in value.split(",") if word.strip()]
    if name in chosen.profiles and np.ndim(value) == 1 and len(value):
        return tuple(finite_number(name, x) for x in value)
    return finite_number(name, value)


def _selector_of(model: Model, typed: object) -> str:
    text = word_of(typed).strip()[:80]
    if not text and len(model.selectors) > 1:
        raise ValueError(f"{model.name} needs a selector: one of {', '.join(model.selectors)}")
    text = text or next(iter(model.selectors))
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
