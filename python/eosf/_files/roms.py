"""What is particular to ROMS and CROCO files: the s-coordinate and the record of the equation."""

import re
from typing import Any

import numpy as np
import xarray as xr

from eosf._arrays.inputs import HIGHEST, LARGEST_DATUM
from eosf._eos import EOS
from eosf._files.fields import Field, Precision, Reader, bare, precision_of
from eosf._models import from_model

_USUAL_TERMS = {"C": ["Cs_r", "Cs_rho"], "eta": ["zeta"], "depth": ["h"], "depth_c": ["hc"]}
_TRANSFORMS = {"ocean_s_coordinate_g1": 1, "ocean_s_coordinate_g2": 2}


def s_dimension(dataset: xr.Dataset, dims: Any) -> str | None:
    for dim in dims:
        if dim == "s_rho" or dataset[dim].attrs.get("standard_name") in _TRANSFORMS:
            return str(dim)
    return None


def heights(reader: Reader, dim: str) -> tuple[Field, Field]:
    """Cell heights above the datum, as ROMS uses them, and above the moving surface."""
    dataset = reader.dataset
    listed = dict(re.findall(r"(\w+):\s*(\S+)", str(dataset[dim].attrs.get("formula_terms", ""))))
    usual = _USUAL_TERMS | {"s": ["sc_r", dim]}
    terms = {key: _find(dataset, [listed.get(key), *names], dim) for key, names in usual.items()}
    if absent := [usual[key][-1] for key, value in terms.items() if value is None and key != "eta"]:
        raise ValueError(
            f"the s-coordinate needs {', '.join(absent)}, which the file lacks; "
            "add the grid file, or give --depth"
        )
    if terms["eta"] is None:
        terms["eta"] = xr.DataArray(0.0)
        reader.notes.append("there is no zeta: the free surface is taken as flat")
    precisions = {key: precision_of(value) for key, value in terms.items()}
    c, zeta, h, hc, s = (_numbers(value) for value in terms.values())
    ice = abs(_numbers(dataset["zice"])) if "zice" in dataset else xr.DataArray(0.0)
    h = h - ice

    transform = _transform(dataset, dim)
    if transform == 1:
        at_rest = hc * (s - c) + c * h
        z = at_rest + zeta * (1 + at_rest * (1 / h))
    else:
        z = zeta + (zeta + h) * ((hc * s + c * h) * (1 / (hc + h)))
    reader.notes.append(f"height is rebuilt from the s-coordinate {dim!r}, transform {transform}")
    absolute = precisions["eta"].of(HIGHEST) + precisions["depth"].absolute
    absolute += precisions["C"].absolute * float(h.max()) if precisions["C"].absolute else 0
    precision = Precision(absolute, sum(precisions[key].relative for key in ("C", "depth", "s")))
    return Field(dim, z - ice, precision), Field(f"{dim} below zeta", z - ice - zeta, precision)


def _find(dataset: xr.Dataset, names: list[Any], dim: str) -> Any:
    for name in names:
        if name in dataset.variables:
            return dataset[name]
        if name in dataset.attrs:  # as in CROCO
            value = np.squeeze(dataset.attrs[name])
            return xr.DataArray(value, dims=[dim] * value.ndim)
    return None


def _numbers(stored: xr.DataArray) -> xr.DataArray:
    values = bare(stored).astype(float)
    values = values.where(abs(values) <= LARGEST_DATUM)
    return values.squeeze(drop=True) if values.size == 1 else values


def _transform(dataset: xr.Dataset, dim: str) -> int:
    stored = _find(dataset, ["Vtransform"], dim)
    named = _TRANSFORMS.get(dataset[dim].attrs.get("standard_name", ""))
    if stored is None:
        return named or (2 if dataset.attrs.get("VertCoordType") == "NEW" else 1)
    if (transform := float(stored.max())) not in (1, 2):
        raise ValueError(f"Vtransform is {transform:g}; only 1 and 2 exist")
    return int(transform)


def recorded_equation(dataset: xr.Dataset) -> EOS | None:
    """The equation that the build options name. A linear one lacks T0 and S0."""
    is_croco = "CPP-options" in dataset.attrs
    listed = dataset.attrs.get("CPP-options" if is_croco else "CPP_options")
    if listed is None:
        return None
    options = set(re.split(r"[,\s]+", str(listed)))  # whole words: !NONLIN_EOS is linear
    if "NONLIN_EOS" in options:
        selector = "SPLIT_EOS" if "SPLIT_EOS" in options else "NONLIN_EOS"
        rho0 = _find(dataset, ["rho0"], "") if is_croco and selector == "NONLIN_EOS" else None
        parameters = {} if rho0 is None else {"rho0": float(rho0.max())}
        return from_model("CROCO" if is_croco else "ROMS", selector, **parameters)
    stored = {name: _find(dataset, [name], "") for name in ("R0", "Tcoef", "Scoef")}
    if is_croco or any(value is None for value in stored.values()):
        return None
    return from_model(
        "ROMS", "LINEAR", T0=0, S0=0, **{n: float(v.max()) for n, v in stored.items()}
    )
