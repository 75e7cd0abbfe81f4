"""Puts NEMO's files together: one for each rank or step, and the mesh_mask beside a restart."""

import re
from pathlib import Path

import netCDF4
import numpy as np
import xarray as xr

from eosf._files.layouts import ranks

_PLACING = ("DOMAIN_size_global", "DOMAIN_position_first")
_DIMS, _TIME = ("y", "x"), "time_counter"


def beside(parts: list[xr.Dataset]) -> list[Path]:
    """In-situ density needs the mesh, for its moving depths. A nested grid's has a prefix."""
    found = []
    for part in [] if any("tmask" in part for part in parts) else parts:
        is_needed = "sshn" in part and ("rho" in part or "rhd" in part)
        if not is_needed or "eosf_version" in part.attrs:
            continue
        source = Path(part.encoding.get("source", ""))
        name = re.sub(r"(?s)^(\d+_)?.*?(_\d{4,6})?\.nc$", r"\1mesh_mask\2.nc", source.name)
        if name != source.name and _is_mesh_of(mesh := source.with_name(name), part):
            found.append(mesh)
    return list(dict.fromkeys(found))


def _is_mesh_of(path: Path, part: xr.Dataset) -> bool:
    try:
        with netCDF4.Dataset(path) as mesh:
            sizes = {name: len(dim) for name, dim in mesh.dimensions.items()}
    except OSError:
        return False
    return all(sizes.get(dim) == part.sizes.get(dim) for dim in ("nav_lev", *_DIMS))


def assembled(parts: list[xr.Dataset]) -> list[xr.Dataset]:
    whole = [part for part in parts if not _is_of_a_rank(part)]
    for output in ranks.outputs_of(list(filter(_is_of_a_rank, parts))):
        total = int(output[0].attrs["DOMAIN_number_total"])
        width, height = np.ravel(output[0].attrs["DOMAIN_size_global"])[:2].tolist()
        one = output[0]
        if output[1:]:
            one = ranks.joined(list(map(_piece, output)), _DIMS, (height, width))
            one.attrs = {k: x for k, x in one.attrs.items() if not k.startswith("DOMAIN_")}
        if len(output) < total:
            note = f"only {len(output)} of the files of {total} ranks were named"
            one.encoding["notes"] = [*one.encoding.get("notes", ()), note]
        whole.append(one)
    restarts = [part for part in whole if "kt" in part and part.sizes.get(_TIME) == 1]
    if len(restarts) < 2 or len({(frozenset(x.variables), *x.sizes.items()) for x in restarts}) > 1:
        return whole
    return [_in_time(restarts), *(x for x in whole if not any(x is each for each in restarts))]


def _in_time(restarts: list[xr.Dataset]) -> xr.Dataset:
    """Their scalars, such as the step, have no time dimension, and x and y are no indexes."""
    restarts = sorted(restarts, key=lambda part: part["kt"].values.item())
    variables = {
        name: xr.Variable.concat([x.variables[name].to_base_variable() for x in restarts], _TIME)
        if _TIME in first.dims or not first.dims
        else first
        for name, first in restarts[0].variables.items()
    }
    joined = xr.Dataset(variables, attrs=restarts[0].attrs)
    joined.encoding = dict(restarts[0].encoding)
    return joined


def _is_of_a_rank(part: xr.Dataset) -> bool:
    is_placed = all(np.size(part.attrs.get(key, ())) > 1 for key in _PLACING)
    return is_placed and {*_DIMS} <= {*part.dims} and part.attrs.get("DOMAIN_number_total", 1) != 1


def _piece(part: xr.Dataset) -> ranks.Piece:
    """The attributes give x and then y, counted from 1, and include any halo."""
    first, before, after = (
        np.ravel(part.attrs.get(f"DOMAIN_{key}", (0, 0)))[1::-1].tolist()
        for key in ("position_first", "halo_size_start", "halo_size_end")
    )
    inner = {d: slice(a, part.sizes[d] - b) for d, a, b in zip(_DIMS, before, after, strict=True)}
    return ranks.Piece(part.isel(inner), first[0] - 1 + before[0], first[1] - 1 + before[1])
