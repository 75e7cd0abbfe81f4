"""Adds density and other quantities to a Dataset."""

from collections.abc import Hashable, Iterable
from typing import Any, Unpack

import xarray as xr

from eosf._analysis import feeding, mixed_layers, pressures, record
from eosf._catalogue import refuse
from eosf._eos import EOS
from eosf._families import SIGMA2_P_REF, Sigma2
from eosf._files.finding import find_water
from eosf._files.finding.water import Choices, Water
from eosf._models import run_of
from eosf._point import OF_FILES, version
from eosf._vertical import VerticalRule, as_rule


def evaluate(
    dataset: xr.Dataset,
    eos: EOS | str,
    quantities: Iterable[str] = ("rho",),
    *,
    vertical: VerticalRule | str | None = None,
    p_ref: float | None = None,
    mld_threshold: float | None = None,
    mld_delta_t: float | None = None,
    mld_reference: float = 10.0,
    **choices: Unpack[Choices],
) -> xr.Dataset:
    """Return the Dataset with the named quantities added, lazily, and NaN on land.

    Salinity and temperature are converted to the kinds that the equation takes. `p_ref`
    (dbar) is the reference of "sigma": by default 0, or 2000 for HYCOM's sigma-2 equations.
    A variable whose name is needed gains "_input".
    `eos` is a name from `names()`, or an EOS. The quantities are rho, specvol, sigma, alpha, beta,
    kappa, sound_speed, cabbeling, thermobaric, dynamic_enthalpy, enthalpy, in_range and mld.
    "mld" is the depth (m) at which potential density exceeds that at `mld_reference` (m) by
    `mld_threshold` (0.03 kg/m3), or by what a cooling of `mld_delta_t` (K) would add.
    The attribute `eosf_assumptions` lists what was assumed; `choices` override it.
    """
    wanted = list(dict.fromkeys([quantities] if isinstance(quantities, str) else quantities))
    for name in wanted:
        if name not in OF_FILES:
            refuse("quantity", name, OF_FILES)
    criterion = mixed_layers.Criterion(mld_threshold, mld_delta_t, mld_reference)
    if "mld" not in wanted and criterion != (None, None, 10):
        raise ValueError("the mixed layer's threshold and reference need the quantity mld (-q mld)")
    is_flat = feeding.ignores_pressure(feeding.as_equation(eos)) and "mld" not in wanted
    needs_level = wanted != ["sigma"] and not is_flat
    needs_salinity = not feeding.ignores_salinity(feeding.as_equation(eos))
    water = find_water(
        dataset,
        choices,
        feeding.kinds_of(eos),
        needs_level=needs_level,
        needs_salinity=needs_salinity,
        needs_columns="mld" in wanted,
    )
    equation = feeding.on_scale_of(water, eos)
    run = run_of(equation)
    if p_ref is None:
        p_ref = SIGMA2_P_REF if isinstance(equation, Sigma2) and "sigma" in wanted else 0.0
    if (wanted == ["sigma"] and water.t.kind != "in_situ") or is_flat:
        water = pressures.with_a_level(water)  # which then makes no difference
    rule = None if vertical is None else as_rule(vertical)
    level = pressures.usual_level(water, run, rule)
    reading = feeding.labelled(water, feeding.as_owner(water, run))
    p = level.pressure(water)
    s, t = feeding.feed(equation, water, reading, p)
    notes = [*run.notes(), *water.notes]
    notes += [] if pressures.lacks_levels(water) else [level.describe(water)]
    notes += filter(None, [pressures.advice_on_level(water, run)])
    notes += feeding.conversions(equation, reading)

    given = {name: value for name, value in choices.items() if value is not None}
    result, pointwise = dataset.copy(), feeding.pointwise(equation)
    recorded = record.attributes(equation, rule, p_ref, _not_in_a_table(water, reading) | given)
    renamed: dict[Hashable, Hashable] = {}
    for name in wanted:
        values: Any
        if name == "sigma":
            values = pointwise.sigma(*feeding.feed(equation, water, reading, p, p_ref), p_ref)
        elif name == "mld":
            values = mixed_layers.mixed_layer(equation, water, reading, p, criterion, notes)
        else:
            values = getattr(pointwise, name)(s, t, p)
        if name == "in_range":  # as 1 and 0, so that land can be missing
            values = values.where(s.notnull() & p.notnull()).assign_attrs(values.attrs)
        if name in result.variables or name in result.dims:
            kept = f"{name}_input"
            while kept in result.variables:
                kept += "_"
            result, renamed[name] = result.rename({name: kept}), kept
            notes.append(f"the file's own {name!r} is kept as {kept!r}")
        about = recorded | {"source": repr(equation), "references": equation.paper}
        dims = values.dims if name == "mld" else water.t.values.dims
        added = values.assign_attrs(about).variable.transpose(*dims)
        result[name] = xr.Variable([renamed.get(x, x) for x in dims], added.data, added.attrs)

    history = f"eosf {version()} added {', '.join(wanted)} by {recorded['eosf_equation']}"
    result.attrs = {k: v for k, v in dataset.attrs.items() if k != "eosf_settings"} | recorded
    result.attrs |= {
        "Conventions": _conventions(str(dataset.attrs.get("Conventions", ""))),
        "history": f"{dataset.attrs.get('history', '')}\n{history}".strip(),
        "eosf_version": version(),
        "eosf_assumptions": "\n".join(notes),
    }
    result.encoding = dict(dataset.encoding)
    return result


def _not_in_a_table(water: Water, reading: feeding.Reading) -> dict[str, Any]:
    """What the output would no longer tell, if it were written as rows."""
    kept: dict[str, Any] = {}
    if not water.is_table:
        kept = {"salinity_kind": reading.salinity, "temperature_kind": reading.temperature}
    for name, position in (("lat", water.lat), ("lon", water.lon)):
        kept |= {name: float(position.values)} if position and not position.values.ndim else {}
    return kept


def _conventions(declared: str) -> str:
    return declared if "CF-" in declared else f"{declared} CF-1.8".strip()
