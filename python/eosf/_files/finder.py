"""Finds the salinity, temperature, level and density of a Dataset's water, by CF alone."""

import contextlib
import functools
import operator
import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr
from dask.base import compute

from eosf._arrays.units import STANDARD_NAMES
from eosf._files import fields, layouts, levels, positions
from eosf._files.choosing import Chooser, preferring
from eosf._files.fields import Field
from eosf._files.flags import flags_of
from eosf._files.labels import listing
from eosf._files.opening import in_chunks
from eosf._files.view import View, is_time
from eosf._files.water import KINDS, Choices, Water, nearest_kind

_CONSTANTS = {
    "rho0": (("rho0", "rho_0", "rhoConst", "config_density0"), 900, 1100),
    "g": (("g", "gravity"), 9, 11),
}


def find_water(
    dataset: xr.Dataset,
    choices: Choices,
    takes: tuple[str, str] = ("any", "any"),
    needs_density: bool = False,
) -> Water:
    """`takes` is the kinds of salinity and temperature that the equation takes."""
    view = cf_view(dataset, choices)
    chooser = Chooser(view)
    s_names, t_names = (
        _by_kind(chooser, role, names, wanted)
        for role, names, wanted in zip(KINDS, _tracers(chooser, choices), takes, strict=True)
    )
    t_name, dims = t_names[0], view[t_names[0]].dims
    if view[t_name].size == 0:
        raise ValueError(f"{t_name!r} holds no values")
    dim = levels.vertical_dim(view, dims)
    try:
        s, t = (
            _tracer(view, role, n[0], choices, view.notes)
            for role, n in zip(KINDS, (s_names, t_names), strict=True)
        )
        found = levels.LevelFinder(chooser, t_name, dim).find(choices)
        density = _density(chooser, dims, choices.get("density")) if needs_density else None
    finally:
        chooser.settle()  # a wrong pick may be what failed
    others = _other_kinds(view, "salinity", s_names, choices) + _other_kinds(
        view, "temperature", t_names, choices
    )

    wet = s.values.notnull() & t.values.notnull() & _sea(chooser, s, t, choices.get("mask"))
    wet = _heeding_flags(view, wet, [s, t, *found[:1]], choices.get("qc", False))
    s, t, *others = (
        f._replace(values=f.values.where(wet).transpose(*dims)) for f in (s, t, *others)
    )
    return Water(
        s,
        t,
        found,
        view.notes,
        density,
        positions.find(chooser, "lat", choices.get("lat"), t_name),
        positions.find(chooser, "lon", choices.get("lon"), t_name),
        _level_index(view, dim),
        others,
        dim,
        next((str(each) for each in dims if is_time(each, view.variables)), None),
        _constants(view),
        view[density.name].attrs if density else {},
        _reference_pressure(view, density) if density else None,
        view.is_table,
        view.is_measured,
        _time_method(view[t_name].attrs),
        view.is_remapped,
        view.advice,
        choices.get("anomaly", True),
        tuple(role for role in KINDS if choices.get(f"{role}_kind")),
        view.recorded,
    )


def cf_view(dataset: xr.Dataset, choices: Choices) -> View:
    if not isinstance(dataset, xr.Dataset):
        raise TypeError(
            f"expected an xarray Dataset, not {type(dataset).__name__}; see open_dataset"
        )
    if unknown := [name for name in choices if name not in Choices.__annotations__]:
        raise TypeError(
            f"unknown keyword {unknown[0]!r}; choose from {', '.join(Choices.__annotations__)}"
        )
    undecoded = {"scale_factor", "add_offset", "_FillValue", "_Unsigned"}
    if any(undecoded & set(variable.attrs) for variable in dataset.variables.values()):
        dataset = xr.decode_cf(dataset, decode_times=False, decode_timedelta=False)
    return layouts.as_cf(in_chunks(dataset), choices.get("units") or {})


def _tracers(chooser: Chooser, choices: Mapping[str, Any]) -> tuple[list[str], list[str]]:
    """The salinities and temperatures that lie on the same dimensions, and the most."""
    view, found = chooser.view, {}
    for role in KINDS:
        if choices.get(role):
            found[role] = [view.spelled(choices[role])]
        else:
            found[role] = [name for name in chooser.candidates(role) if name not in view.sizes]
    if absent := [role for role, names in found.items() if not names]:
        listed = listing(view.stored)
        flags = " and ".join(f"--{role}" for role in absent)
        raise ValueError(f"found no {' or '.join(absent)} among {listed}; name it with {flags}")

    def dims(name: str) -> frozenset[Any]:
        return frozenset(view[name].dims)

    pairs = [(s, t) for s in found["salinity"] for t in found["temperature"] if dims(s) == dims(t)]
    if not pairs:
        raise ValueError(
            f"the salinity {listing(found['salinity'])} and the temperature "
            f"{listing(found['temperature'])} have different dimensions"
        )
    given = choices.get("density")
    densities = [view.spelled(given)] if given else view.of_quantity("density")
    rank = max(len(dims(s)) for s, _ in pairs)
    pairs = [pair for pair in pairs if dims(pair[0]) in map(dims, densities)] or [
        pair for pair in pairs if len(dims(pair[0])) == rank
    ]
    rank = max(len(dims(s)) for s, _ in pairs)
    s_names, t_names = zip(*(pair for pair in pairs if len(dims(pair[0])) == rank), strict=True)
    return list(dict.fromkeys(s_names)), list(dict.fromkeys(t_names))


def _by_kind(chooser: Chooser, role: str, names: list[str], wanted: str) -> list[str]:
    """The one that needs least conversion, and then any other kind that is beyond doubt."""
    view, kinds = chooser.view, defaultdict(list)
    for name in preferring(names, chooser.has_values):
        quantity, kind = STANDARD_NAMES.get(view.standard_name(name), ("", ""))
        kinds[(quantity == role and kind) or KINDS[role][0]].append(name)
    surest = {kind: chooser.surest(listed) for kind, listed in kinds.items()}
    certain = {kind: listed[0] for kind, listed in surest.items() if not listed[1:]}
    kind = nearest_kind(
        certain if wanted == "any" and certain else surest, wanted, view.is_measured
    )
    first = chooser.one(role, surest[kind])
    if rest := [name for name in names if name != first]:
        why = "needs least conversion" if kinds.keys() - {kind} else "is the best labelled"
        view.notes.append(f"{first!r} {why}, and is used rather than {listing(rest)}; see --{role}")
    return [
        first,
        *(n for n in certain.values() if n != first and view[n].dims == view[first].dims),
    ]


def _tracer(
    view: View, role: str, name: str, choices: Mapping[str, Any], notes: list[str]
) -> Field:
    field = fields.read(view, name, role, role, notes)
    if given := choices.get(f"{role}_kind"):
        field = field._replace(kind=given.lower().replace("-", "_"), is_guess=False)
        if field.kind not in KINDS[role]:
            raise ValueError(
                f"the {role} kind must be one of {', '.join(KINDS[role])}, not {given!r}"
            )
    elif not field.kind:
        is_measured = role == "temperature" and view.is_measured
        field = field._replace(kind="in_situ" if is_measured else KINDS[role][0])
    why = f" (a guess; see --{role}-kind)" if field.is_guess else ""
    notes.append(f"{role} is {name!r}, taken as {field.kind}{why}")
    return field


def _other_kinds(
    view: View, role: str, names: list[str], choices: Mapping[str, Any]
) -> list[Field]:
    found = []
    for name in [] if choices.get(f"{role}_kind") else names[1:]:
        with contextlib.suppress(ValueError):  # they are only alternatives
            found.append(_tracer(view, role, name, {}, []))
    return found


def _sea(chooser: Chooser, s: Field, t: Field, mask: str | None) -> Any:
    view, dims = chooser.view, t.values.dims
    sea: Any = True
    names = [chooser.fitting(mask, dims)] if mask else []
    if not view.is_table:
        sea = ~((s.values == 0) & ((t.values == 0) | (t.values == -273.15)))
        view.notes.append("cells whose salinity and temperature are both 0 are land")
        masks = view.named("sea_binary_mask", "land_binary_mask")
        names = names or [name for name in masks if set(view[name].dims) <= set(dims)]
    for name in names:
        is_land = view.standard_name(name) == "land_binary_mask" and not mask
        # A mask may be the open fraction of a cell, and packing leaves zeros not quite 0.
        values = xr.DataArray(view[name].data, dims=view[name].dims)
        sea = sea & (values < 0.5 if is_land else values > 1e-3)
        view.notes.append(f"land is where {name!r} {'is 1' if is_land else 'has no water'}")
    return sea


def _heeding_flags(view: View, wet: Any, used: list[Field], leave_out: bool) -> Any:
    flags = {k: bad for f in used if f.name in view for k, bad in flags_of(view, f.name).items()}
    if not flags:
        view.notes += ["the file has no quality flags for --qc to apply"] * leave_out
        return wet
    bad = functools.reduce(operator.or_, flags.values())
    counted = wet & used[-1].values.notnull()
    flagged, total, in_all = map(int, compute((counted & bad).sum(), counted.sum(), bad.sum()))
    outcome = "are left out" if leave_out else "are used; --qc leaves them out"
    view.notes.append(
        f"{flagged} of {total} points are flagged as doubtful or bad in {listing(flags)}"
        + (f", and {outcome}" if flagged else "")
        + (f" ({in_all} are flagged in all, but the rest have no valid water)" * (in_all > flagged))
    )
    return wet & ~bad if leave_out else wet


def _density(chooser: Chooser, dims: Any, given: str | None) -> Field:
    view = chooser.view
    if given:
        names = [chooser.fitting(given, dims)]
    else:
        names = preferring(
            [name for name in chooser.candidates("density", dims) if view[name].ndim == len(dims)],
            lambda name: "eosf_equation" in view[name].attrs,
            chooser.has_values,
            lambda name: view.standard_name(name) == "sea_water_density",
            lambda name: not view[name].attrs.get("eosf_reference"),
            lambda name: view.standard_name(name) != "sea_water_sigma_t",
        )
    if not names:
        listed = listing(view.stored)
        raise ValueError(
            f"found no stored density with values among {listed}; name it with --density"
        )
    name = chooser.one("density", chooser.surest(names))
    field = fields.read(view, name, "density", "density", view.notes)
    view.notes.append(f"the stored density is {name!r}")
    return field._replace(kind=field.kind or "in_situ")


def _reference_pressure(view: View, density: Field) -> float | None:
    """From the density's attribute, CF's scalar coordinate, or the density's name."""
    stored = view[density.name]
    stated = str(stored.attrs.get("reference_pressure", ""))
    if found := re.match(r"\W*?([-+.\deE]+) *(\w*)", stated):
        unit = fields.conversion("pressure", found[2] or "dbar")
        return float(found[1]) * (unit.scale if unit else 1)
    if density.kind != "potential":
        return 0.0 if density.kind == "sigma_t" else None
    listed = f"{stored.attrs.get('coordinates')} {stored.encoding.get('coordinates')}".split()
    scalars = [name for name in view.named("reference_pressure") if view[name].size == 1]
    own = [name for name in scalars if name in listed]
    if not own and "eosf_reference" in stored.attrs:
        return float(stored.attrs["eosf_reference"])
    for name in (own or scalars)[:1]:
        return float(fields.read(view, name, "pressure", "pressure", view.notes).values.max())
    return 0.0


def _level_index(view: View, dim: str | None) -> Field | None:
    if dim is None or view.is_table:
        return None
    for name in view.named("model_level_number"):
        if view[name].dims == (dim,):
            return Field(name, view.numbers(name) - 1)
    order = 1 if levels.is_top_first(view, dim) else -1
    return Field(
        dim, xr.DataArray(np.arange(view.sizes[dim], dtype=float)[::order], dims=dim), is_guess=True
    )


def _time_method(attrs: Mapping[Any, Any]) -> str:
    found = re.search(r"time\w*: ?(mean|point)", str(attrs.get("cell_methods")), re.I)
    return found[1].lower() if found else "mean" if "time-averaged" in str(attrs) else ""


def _constants(view: View) -> dict[str, float]:
    text = " ".join(f"{key}: {value}" for key, value in view.attrs.items())
    found = {}
    for constant, (names, low, high) in _CONSTANTS.items():
        scalars = [
            n for n in names if n in view and view[n].size == 1 and view[n].dtype.kind in "fi"
        ]
        values = [float(view.numbers(name).max()) for name in scalars]
        pattern = rf"\b(?:{'|'.join(names)})['\"]?\s*[:=]\s*(\d+\.?\d*)"
        values += map(float, re.findall(pattern, text, re.I))
        if likely := [value for value in values if low < value < high]:
            found[constant] = likely[0]
    return found
