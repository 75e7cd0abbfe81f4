"""Adds density and other quantities to a Dataset."""

from collections.abc import Iterable
from typing import Any, Unpack

import xarray as xr

from eosf._analysis import feeding
from eosf._catalogue import refuse
from eosf._eos import EOS
from eosf._families import Unesco
from eosf._files.water import Choices, find_water
from eosf._point import QUANTITIES, version
from eosf._vertical import VerticalRule, as_rule


def evaluate(
    dataset: xr.Dataset,
    eos: EOS | str,
    quantities: Iterable[str] = ("rho",),
    *,
    vertical: VerticalRule | str | None = None,
    p_ref: float = 0.0,
    **choices: Unpack[Choices],
) -> xr.Dataset:
    """Return the Dataset with the named quantities added, lazily, and NaN on land.

    Salinity and temperature are converted to the kinds that the equation takes. `p_ref`
    (dbar) is the reference of "sigma". A variable whose name is needed gains "_input".
    The attribute `eosf_assumptions` lists what was assumed; `choices` override it.
    """
    wanted = list(dict.fromkeys([quantities] if isinstance(quantities, str) else quantities))
    for name in wanted:
        if name not in QUANTITIES:
            refuse("quantity", name, QUANTITIES)
    water = find_water(dataset, choices)
    equation = feeding.on_scale_of(water, eos)
    level = feeding.usual_level(water, equation, None if vertical is None else as_rule(vertical))
    reading = feeding.labelled(water)
    p = level.pressure(water)
    s, t = feeding.feed(equation, water, reading, p)
    notes = [*water.notes, level.describe(water), *feeding.conversions(equation, reading)]

    result = dataset.copy()
    record = {"eosf_equation": equation.model or equation.name}
    for name in wanted:
        values: Any
        if name == "sigma":
            at = {"p": p} if isinstance(equation, Unesco) else {}
            values = equation.sigma(s, t, p_ref, **at).assign_attrs(reference_pressure=p_ref)
        else:
            values = getattr(equation, name)(s, t, p)
        if name == "in_range":  # as 1 and 0, so that land can be missing
            values = values.where(s.notnull() & p.notnull()).assign_attrs(values.attrs)
        if name in result.variables or name in result.dims:
            kept = f"{name}_input"
            while kept in result.variables:
                kept += "_"
            result = result.rename({name: kept})
            notes.append(f"the file's own {name!r} is kept as {kept!r}")
        result[name] = values.variable.transpose(*water.t.values.dims)
        result[name].attrs |= record | {"source": repr(equation), "references": equation.paper}

    history = f"eosf {version()} added {', '.join(wanted)} by {record['eosf_equation']}"
    result.attrs = dataset.attrs | record
    result.attrs |= {
        "Conventions": _conventions(str(dataset.attrs.get("Conventions", ""))),
        "history": f"{dataset.attrs.get('history', '')}\n{history}".strip(),
        "eosf_version": version(),
        "eosf_assumptions": "\n".join(notes),
    }
    result.encoding = dict(dataset.encoding)
    return result


def _conventions(declared: str) -> str:
    return declared if "CF-" in declared else f"{declared} CF-1.8".strip()
