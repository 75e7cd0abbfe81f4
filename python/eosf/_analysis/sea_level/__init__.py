"""Steric sea level of a series of records: its maps, and its global means."""

from typing import Any, Unpack

import xarray as xr

from eosf._analysis import feeding, pressures, record
from eosf._analysis.sea_level import states, streaming
from eosf._arrays.inputs import finite_number
from eosf._arrays.labels import Label
from eosf._eos import EOS
from eosf._files.finding.water import Choices, Water
from eosf._files.layouts import require_dataset
from eosf._models import run_of
from eosf._point import version
from eosf._vertical import VerticalRule, as_rule

_MAPS = {
    part: Label(part, "m", f"{part} height", f"{part}_change_in_sea_surface_height")
    for part in ("steric", "thermosteric", "halosteric")
}
_MEANS = {
    part: Label(
        f"global_{part}",
        "m",
        f"global mean {part} sea level change",
        f"global_average_{part}_sea_level_change",
    )
    for part in ("steric", "thermosteric")
}
_COVERAGE = Label("coverage", "1", "share of the reference's volume that has water in the record")


def sea_level(
    dataset: xr.Dataset,
    eos: EOS | str,
    *,
    reference: xr.Dataset | None = None,
    vertical: VerticalRule | str | None = None,
    rho0: float = 1035.0,
    area: str | int | None = None,
    **choices: Unpack[Choices],
) -> xr.Dataset:
    """Return, lazily and in m, how far each record's water has expanded from a reference state.

    The maps `steric`, `thermosteric` and `halosteric` are `eos.steric_height`, with `rho0`
    (kg/m3). `global_steric` and `global_thermosteric` are (V/A)(1 - rho/rho_ref), of the volume
    V, the area A and the mean densities of all the water. `coverage` is below 1 where a record
    lacks some of the reference's water, which then adds nothing.

    The reference is the first record, or the mean of the records of `reference`, which must be on
    the same grid. The cells' thickness and pressure are the reference's. `area` names the columns'
    area, or is 1 to weight them alike; `thickness` names theirs, or is "halfway" to put their edges
    between the levels. The other keywords, and the attribute `eosf_assumptions`, are `evaluate`'s.
    """
    if not 900 < finite_number("rho0", rho0) < 1100:
        raise ValueError(f"rho0 must be a density of water, in kg/m3, not {rho0:g}")
    if not isinstance(area, str | int | None):
        raise TypeError("area must be the name of a variable in the Dataset, or 1")
    if reference is not None:
        require_dataset(reference)
    rule = None if vertical is None else as_rule(vertical)
    water = states.find(dataset, eos, choices, {"area": area})
    equation = feeding.on_scale_of(water, eos)
    run = run_of(equation)
    notes = [*run.notes(), *water.notes, pressures.usual_level(water, run, rule).describe(water)]
    notes += filter(None, [pressures.advice_on_level(water, run)])
    notes += feeding.conversions(equation, states.reading_of(water, run))
    given = None if reference is None else states.Given(reference, dataset, choices)
    base, against = states.reference_state(water, run, rule, given, notes)

    maps = streaming.heights(water, run, base, rho0)
    weights = water.measures["area"].values
    means = streaming.mean_over(weights, maps)
    mass, volume = streaming.mass_and_volume(water, run, base)
    coverage = means[streaming.PARTS.index("shared")] * (float(weights.sum()) / volume)
    # Both are over the same cells, so this is (V/A)(1 - rho/rho_ref).
    means = (means * (rho0 * volume / mass)).drop_attrs()
    settings = record.attributes(equation, rule, 0, {})
    recorded = {"eosf_equation": settings["eosf_equation"]}
    about = recorded | {"source": repr(equation), "references": equation.paper}
    about["comment"] = f"against {against}"
    result = xr.Dataset()
    for part, label in _MAPS.items():
        attrs = label.attributes() | about | {"rho0": rho0}
        result[label.name] = maps[streaming.PARTS.index(part)].assign_attrs(attrs)
    for part, label in _MEANS.items():
        attrs = label.attributes() | about
        result[label.name] = means[streaming.PARTS.index(part)].assign_attrs(attrs)
    result[_COVERAGE.name] = coverage.drop_attrs().assign_attrs(_COVERAGE.attributes() | recorded)

    result = _with_coordinates(result, dataset, water)
    result.attrs = settings | {
        "Conventions": "CF-1.8",
        "title": "Steric sea level",
        "history": f"eosf {version()} computed sea level by {recorded['eosf_equation']}",
        "eosf_version": version(),
        "eosf_assumptions": "\n".join(notes),
    }
    read = (each.encoding for each in (dataset, reference) if each is not None)
    sources = (x for each in read for x in each.get("sources") or [each.get("source")])
    result.encoding = {"sources": [*filter(None, sources)]}
    return result


def _with_coordinates(result: xr.Dataset, dataset: xr.Dataset, water: Water) -> xr.Dataset:
    """The input's own, with their bounds; and the position, wherever it was found."""
    dims = set(result.dims)
    kept: dict[Any, Any] = {
        name: each.variable.copy(deep=False)
        for name, each in dataset.coords.items()
        if each.dims and set(each.dims) <= dims and (name not in dims or each.ndim == 1)
    }
    for position, role, way in ((water.lat, "latitude", "north"), (water.lon, "longitude", "east")):
        if position and position.values.dims and set(position.values.dims) <= dims:
            values = position.values.variable
            default = xr.Variable(values.dims, values.data, {"units": f"degrees_{way}"})
            kept.setdefault(position.name, default).attrs["standard_name"] = role
    bounds = {}
    for coordinate in kept.values():
        for key in {"bounds", "edges"} & set(coordinate.attrs):
            if (name := coordinate.attrs[key]) in dataset.variables:
                bounds[name] = dataset.variables[name]
            else:
                del coordinate.attrs[key]
    return result.assign_coords(kept).assign(bounds)
