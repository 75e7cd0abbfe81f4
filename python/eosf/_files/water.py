"""Finds the salinity, temperature, level and density of a Dataset's water."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, TypedDict

import numpy as np
import xarray as xr

from eosf._files import vocabulary
from eosf._files.fields import Field, Reader, bare, listing, only
from eosf._files.levels import find_levels, fitting, prefer_adjusted, read_adjusted
from eosf._files.opening import in_chunks

KINDS = {
    "salinity": ("practical", "absolute"),
    "temperature": ("potential", "conservative", "in_situ"),
}
_CONSTANTS = {"rho0": ("rho0", "rho_0", "rhoConst", "config_density0"), "g": ("g", "gravity")}


class Choices(TypedDict, total=False):
    """Overrides for what is found in a Dataset. Each is also a flag of the command."""

    salinity: str | None
    temperature: str | None
    density: str | None
    pressure: str | float | None
    depth: str | None
    thickness: str | None
    mask: str | None
    salinity_kind: str | None
    temperature_kind: str | None
    lat: str | float | None
    lon: str | float | None
    units: Mapping[str, str] | None
    anomaly: bool


@dataclass(frozen=True)
class Water:
    """The fields in eosf's units, and what was assumed. Land is NaN in `s` and `t`."""

    s: Field
    t: Field
    pressure: Field | None
    heights: list[Field]
    density: Field | None
    lat: Field | None
    lon: Field | None
    notes: list[str]
    vertical_dim: str | None = None
    constants: Mapping[str, float] | None = None  # rho0 and g, where the file has them
    is_table: bool = False
    is_mean: bool = False
    is_its90: bool = False
    anomaly: bool = True  # may gsw add the Absolute Salinity anomaly?
    given_kinds: tuple[str, ...] = ()  # the roles whose kind the user stated

    def fields(self) -> list[Field]:
        listed = (self.s, self.t, self.pressure, self.density, self.lat, self.lon, *self.heights)
        return [field for field in listed if field is not None]

    def map(self, change: Any) -> "Water":
        """Return this water with `change` applied to the values of each field, in order."""

        def each(field: Field | None) -> Any:
            return field and field._replace(values=change(field.values))

        names = ("s", "t", "pressure", "density", "lat", "lon")
        changed = {name: each(getattr(self, name)) for name in names}
        return replace(self, **changed, heights=[each(field) for field in self.heights])


def find_water(dataset: xr.Dataset, choices: Choices, needs_density: bool = False) -> Water:
    if not isinstance(dataset, xr.Dataset):
        raise TypeError(
            f"expected an xarray Dataset, not {type(dataset).__name__}; see open_dataset"
        )
    if unknown := [name for name in choices if name not in Choices.__annotations__]:
        raise TypeError(
            f"unknown keyword {unknown[0]!r}; choose from {', '.join(Choices.__annotations__)}"
        )
    if any({"scale_factor", "add_offset"} & set(v.attrs) for v in dataset.variables.values()):
        dataset = xr.decode_cf(dataset, decode_times=False)
    reader = Reader(in_chunks(dataset), choices.get("units") or {})
    s_name, t_name = _find_pair(reader, choices)
    s = _with_kind(reader, "salinity", s_name, choices.get("salinity_kind"))
    t = _with_kind(reader, "temperature", t_name, choices.get("temperature_kind"))
    dims = t.values.dims
    if t.values.size == 0:
        raise ValueError(f"{t_name!r} holds no values")
    levels = find_levels(
        reader, dims, choices.get("pressure"), choices.get("depth"), choices.get("thickness")
    )
    wet = s.values.notnull() & t.values.notnull() & _sea(reader, s, t, choices.get("mask"))
    about_t = f"{t_name} {dataset[t_name].attrs}"
    return Water(
        s._replace(values=s.values.where(wet).transpose(*dims)),
        t._replace(values=t.values.where(wet).transpose(*dims)),
        levels.pressure,
        levels.heights,
        _find_density(reader, dims, choices.get("density")) if needs_density else None,
        _position(reader, "lat", choices.get("lat"), dims),
        _position(reader, "lon", choices.get("lon"), dims),
        reader.notes,
        levels.dim,
        _constants(dataset),
        reader.is_table,
        is_mean=bool(re.search(r"time\w*: ?mean|time-averaged|_avg_", about_t, re.I))
        or "averages" in str(dataset.attrs.get("type")),
        is_its90=bool(re.search(r"ITS.?90|t[01]90c", about_t, re.I)),
        anomaly=choices.get("anomaly", True),
        given_kinds=tuple(role for role in KINDS if choices.get(f"{role}_kind")),
    )


def _find_pair(reader: Reader, choices: Mapping[str, Any]) -> tuple[str, str]:
    dataset = reader.dataset
    found = {}
    for role in KINDS:
        if choices.get(role):
            found[role] = [reader.spelled(choices[role])]
            continue
        names = [name for name in reader.candidates(role) if name not in dataset.dims]
        found[role] = prefer_adjusted(names)
        if not names:
            listed = listing([str(name) for name in dataset.data_vars])
            raise ValueError(f"found no {role} among {listed}; name it with --{role}")

    def dims(name: str) -> frozenset[Any]:
        return frozenset(dataset[name].dims)

    pairs = [(s, t) for s in found["salinity"] for t in found["temperature"] if dims(s) == dims(t)]
    if not pairs:
        raise ValueError(
            f"the salinity {listing(found['salinity'])} and the temperature "
            f"{listing(found['temperature'])} have different dimensions"
        )
    given = choices.get("density")
    densities = [reader.spelled(given)] if given else reader.candidates("density")
    pairs = [pair for pair in pairs if dims(pair[0]) in map(dims, densities)] or pairs
    rank = max(len(dims(s)) for s, _ in pairs)
    s_names, t_names = zip(*(pair for pair in pairs if len(dims(pair[0])) == rank), strict=True)
    return only("salinity", sorted(set(s_names))), only("temperature", sorted(set(t_names)))


def _with_kind(reader: Reader, role: str, name: str, given: str | None) -> Field:
    field = read_adjusted(reader, role, name)
    kind, why = field.kind, ""
    if given:
        kind = given.lower().replace("-", "_")
        if kind not in KINDS[role]:
            raise ValueError(
                f"the {role} kind must be one of {', '.join(KINDS[role])}, not {given!r}"
            )
    elif kind == "unknown":
        kind = "in_situ" if role == "temperature" and reader.is_table else KINDS[role][0]
        why = f" (a guess; see --{role}-kind)"
    reader.notes.append(f"{role} is {name!r}, taken as {kind}{why}")
    for flags in (f"{name}_QC", f"{name}_FLAG_W"):
        if flags in reader.dataset:
            reader.notes.append(f"the quality flags {flags!r} are not applied")
    return field._replace(kind=kind)


def _sea(reader: Reader, s: Field, t: Field, mask: str | None) -> Any:
    dataset, dims = reader.dataset, t.values.dims
    sea: Any = True
    names = [fitting(reader, mask, dims)] if mask else []
    if not reader.is_table:
        kelvin_zero = t.values == -273.15
        sea = ~((s.values == 0) & ((t.values == 0) | kelvin_zero))
        reader.notes.append("cells whose salinity and temperature are both 0 are land")
        names = names or [
            name
            for name in reader.candidates("mask", dims)
            if name != "mask" or dataset[name].attrs.get("standard_name") == "sea_binary_mask"
        ]
    for name in names:
        # A mask is 1 on water; hFacC is the open fraction; packing leaves zeros not quite 0.
        sea = sea & (dataset[name].variable > 1e-3)
        reader.notes.append(f"land is where {name!r} is 0")
    for name, dim in (("KMT", "z_t"), ("maxLevelCell", "nVertLevels")):
        if name in dataset and {dim, *dataset[name].dims} <= set(dims) and not mask:
            sea = sea & (dataset[name].variable > xr.Variable(dim, np.arange(dataset.sizes[dim])))
            reader.notes.append(f"{name!r} counts the wet levels")
    return sea


def _find_density(reader: Reader, dims: Any, given: str | None) -> Field:
    dataset = reader.dataset
    if given:
        names = [fitting(reader, given, dims)]
    else:
        names = [n for n in reader.candidates("density", dims) if dataset[n].ndim == len(dims)]
        names = [n for n in names if "eosf_equation" in dataset[n].attrs] or names
        in_situ = [
            n for n in names if vocabulary.kind_of("density", n, dataset[n].attrs) == "in_situ"
        ]
        names = in_situ or names
    if not names:
        listed = listing([str(name) for name in dataset.data_vars])
        raise ValueError(
            f"found no stored density with values among {listed}; name it with --density"
        )
    field = reader.read("density", only("density", names))
    reader.notes.append(f"the stored density is {field.name!r}")
    return field


def _position(reader: Reader, role: str, given: str | float | None, dims: Any) -> Field | None:
    dataset = reader.dataset
    limit = 90 if role == "lat" else 720
    if given is None:
        given = (
            dataset.attrs.get("latitude" if role == "lat" else "longitude")
            if reader.is_table
            else None
        )
        names = [n for n in reader.candidates(role, dims) if dataset[n].dtype.kind in "fiu"]
        # Cartesian grids use some of these names for metres.
        names = [
            n for n in names if reader.is_table or re.match("deg|rad", reader.units_of(n).lower())
        ]
        given = max(names, key=lambda name: dataset[name].ndim, default=given)
    if given is None:
        return None
    try:
        values, name = xr.DataArray(float(given)), f"{float(given):g}"
    except ValueError:
        name = fitting(reader, str(given), dims)
        values = bare(dataset[name]).astype(float)
        values = values * (180 / np.pi) if reader.units_of(name).startswith("rad") else values
    else:
        if not abs(float(given)) <= limit:
            raise ValueError(f"{role} must lie between -{limit} and {limit} degrees, not {given}")
    return Field(name, values.where(abs(values) <= limit))


def _constants(dataset: xr.Dataset) -> dict[str, float]:
    text = " ".join(f"{key}: {value}" for key, value in dataset.attrs.items())
    found = {}
    for (constant, names), (low, high) in zip(
        _CONSTANTS.items(), [(900, 1100), (9, 11)], strict=True
    ):
        values = [float(dataset[n].max()) for n in names if n in dataset and dataset[n].size == 1]
        pattern = rf"\b(?:{'|'.join(names)})['\"]?\s*[:=]\s*(\d+\.?\d*)"
        values += map(float, re.findall(pattern, text, re.I))
        if likely := [value for value in values if low < value < high]:
            found[constant] = likely[0]
    return found
