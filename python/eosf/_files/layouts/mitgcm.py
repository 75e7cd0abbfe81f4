"""MITgcm's diagnostics and state, as MDS, as netCDF tiles, or through xmitgcm and OceanSpy."""

import re

import xarray as xr

from eosf._files.layouts import naming as cf
from eosf._files.precision import precision_of
from eosf._files.view import View

NAMES = {cf.DENSITY: "rhoanoma", cf.MASK: "hfacc maskc", "latitude": "yc", "longitude": "xc"}
NAMES |= {"geopotential": "phihyd"}
_LEVELS = re.compile(r"Z([mul]d\d+)?")


def prepare(view: View) -> None:
    if "PH" in view and "PHIHYD" not in view and "Z" in view["PH"].dims:
        view["PH"].attrs["eosf_name"] = "phihyd"


def adapt(view: View) -> None:
    for name in view.named("geopotential"):
        view[name].attrs["eosf_level"] = "geopotential"
    if "RHOAnoma" in view:
        view["RHOAnoma"].attrs["eosf_offset"] = "rho0"
    if not any(name in view for name in ("RHOAnoma", "hFacC", "HFacC", "iter", "diag_levels")):
        return
    view.forget("Depth")  # of the sea floor
    for name in view.of_quantity("salinity") + view.of_quantity("temperature"):
        attrs = view[name].attrs
        if name in ("THETA", "Theta", "Temp", "T", "SALT", "Salt", "S"):
            attrs["eosf_guess"] = True  # they are labelled so, whatever the equation takes
            attrs["standard_name"] = attrs["standard_name"].replace(cf.IN_SITU, cf.POTENTIAL)
        if attrs.get("original_output") == "average":
            attrs["cell_methods"] = "time: mean"
    for dim in filter(_LEVELS.fullmatch, map(str, view.water_dims())):
        view.advice = "MITgcm keeps the depths of its levels in grid.*.nc, or in RC.data"
        if dim != "Z":
            _diagnostic_levels(view, dim)
        if dim not in view:
            view.mark_vertical(dim)


def _diagnostic_levels(view: View, dim: str) -> None:
    """Diagnostics lie on a dimension of their own, which may have only some of the levels."""
    if "diag_levels" in view and view["diag_levels"].dims == (dim,):
        index = xr.Variable(dim, view["diag_levels"].values.astype(int) - 1)
        view.add("model level", index + 1, standard_name="model_level_number")
    elif view.sizes[dim] == view.sizes.get("Z"):
        index = xr.Variable(dim, range(view.sizes[dim]))
    else:
        return
    if 0 <= index.min() <= index.max() < view.sizes.get("Z", 0):
        for name in [*view.named(cf.MASK), *(["Z"] if "Z" in view else [])]:
            precision = precision_of(view[name])
            view.select(name, Z=index)
            view[name].encoding["precision"] = precision
