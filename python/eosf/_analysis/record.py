"""What `evaluate` records of how it computed, so that `check` can do the same."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

import xarray as xr

from eosf._analysis.pressures import has_chosen_rule
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._families import Unesco
from eosf._models import configured, from_model, run_of


class Record(NamedTuple):
    eos: EOS | str
    vertical: str | None
    p_ref: float | None  # of sigma
    choices: dict[str, Any]


def parameters_of(eos: EOS) -> dict[str, Any]:
    """The keywords of `get` or `from_model` that make the equation, less the defaults."""
    if eos.model:
        return dict(run_of(eos).changed)
    changed: dict[str, Any] = dict(eos.parameters.items() - get(eos.name).parameters.items())
    changed = {name: changed[name] for name in eos.parameters if name in changed}
    is_its90 = isinstance(eos, Unesco) and eos.temperature_scale == "its90"
    return changed | ({"temperature_scale": "its90"} if is_its90 else {})


def attributes(eos: EOS, vertical: Any, p_ref: float, choices: Mapping[str, Any]) -> dict[str, str]:
    settings = {
        "parameters": parameters_of(eos),
        "own_vertical": not eos.model and has_chosen_rule(eos) and str(eos.vertical),
        "config": run_of(eos).source,
        "vertical": vertical and str(vertical),
        "p_ref": float(p_ref),
        "choices": {
            name: dict(x) if isinstance(x, Mapping) else x
            for name, x in choices.items()
            if x not in (None, {}) and (name, x) not in (("anomaly", True), ("qc", False))
        },
    }
    text = json.dumps({key: value for key, value in settings.items() if value}, default=float)
    return {"eosf_equation": eos.model or eos.name} | (
        {"eosf_settings": text} if text != "{}" else {}
    )


def recorded(dataset: xr.Dataset, density: str | None) -> Record | None:
    """That of the named density, or of what eosf added last. A table has columns for it."""
    variables, latest = dataset.variables, dataset.attrs.get("eosf_equation")

    def is_earlier(name: Any, variable: xr.Variable) -> bool:
        return "_input" in str(name) or variable.attrs.get("eosf_equation") != latest

    about = [
        v.attrs
        for n, v in sorted(variables.items(), key=lambda pair: is_earlier(*pair))
        if density is None or str(n).lower() == density.lower()
    ]
    about = [attrs for attrs in about if "eosf_equation" in attrs]
    if "eosf_equation" in variables and density in (None, "rho", "sigma"):
        keys = [key for key in ("eosf_equation", "eosf_settings") if key in variables]
        about.append({key: str(variables[key].values.flat[0]) for key in keys})
    if not about:
        return None
    name = about[0]["eosf_equation"]
    try:
        settings = json.loads(about[0].get("eosf_settings", "{}"))
        parameters = settings.get("parameters", {})
        eos: EOS | str = name  # a bare name lets the file say which form is meant
        if ":" in name:
            eos = configured(
                from_model(*name.split(":", 1), **parameters), settings.get("config", "")
            )
        elif parameters or "own_vertical" in settings:
            eos = get(name, vertical=settings.get("own_vertical"), **parameters)
        return Record(
            eos, settings.get("vertical"), settings.get("p_ref"), {**settings.get("choices", {})}
        )
    except (ValueError, TypeError, AttributeError) as error:
        raise ValueError(
            f"the file's record of its equation is faulty ({error}); give --eos"
        ) from None
