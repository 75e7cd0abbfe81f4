"""MITgcm's diagnostics and state, as MDS, as netCDF tiles, or through xmitgcm and OceanSpy."""

import re

import xarray as xr

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence

NAMES = {
    m.IN_SITU_DENSITY._replace(lacks="rho0"): "rhoanoma",
    m.GEOPOTENTIAL: "phihyd",
    m.SEA: "hfacc maskc",
    m.LATITUDE: "yc",
    m.LONGITUDE: "xc",
}
_LAYERS = ("drF", "DRF")
_LEVELS = re.compile(r"Z([mul]d\d+)?")


def aliases(file: Declarations) -> dict[str, str]:
    return (
        {"PH": "phihyd"} if "PH" in file and "PHIHYD" not in file and "Z" in file["PH"].dims else {}
    )


def adapt(file: Declarations) -> None:
    if not file.among("RHOAnoma", "hFacC", "HFacC", "iter", "diag_levels", "GuNm1", "dEtaHdt"):
        return
    file.model = "MITgcm"
    for floor in file.among("Depth"):
        floor.claim(m.FLOOR, Evidence.KNOWN)
    for density in file.among("RHOAnoma"):
        density.lacks = "rho0"
    for tracer in file.having("salinity", "temperature"):
        if tracer.name in ("THETA", "Theta", "Temp", "T", "SALT", "Salt", "S"):
            tracer.is_nominal = True
            tracer.kind = tracer.kind.replace("in_situ", "potential")
        if tracer.attrs.get("original_output") == "average":
            tracer.time_method = "mean"
    for dim in filter(_LEVELS.fullmatch, map(str, file.water_dims())):
        file.advice = (
            "MITgcm keeps the depths of its levels in grid.*.nc, RC.data or its file `data`"
        )
        if dim != "Z":
            _diagnostic_levels(file, dim)
        if dim not in file:
            file.vertical[dim] = True


def add_measures(file: Declarations) -> None:
    if file.model != "MITgcm":
        return
    file.claim_areas("rA", "rAc", "RAC")
    file.measure_advice |= {
        "thickness": "MITgcm keeps drF and hFacC in grid.*.nc, or in DRF.data and hFacC.data",
        "area": "MITgcm keeps it as rA in grid.*.nc, or in RAC.data",
    }
    for layers in file.among(*_LAYERS)[:1]:
        name, values = layers.name, layers.numbers()
        for fraction in file.among("hFacC", "HFacC")[:1]:
            name, values = f"{name}*{fraction.name}", fraction.numbers() * values
        file.add(name, values, m.THICKNESS)


def _diagnostic_levels(file: Declarations, dim: str) -> None:
    """Diagnostics lie on a dimension of their own, which may have only some of the levels."""
    if "diag_levels" in file and file["diag_levels"].dims == (dim,):
        index = xr.Variable(dim, file["diag_levels"].stored.values.astype(int) - 1)
        file.add("model level", index + 1, m.MODEL_LEVEL)
    elif file.sizes[dim] == file.sizes.get("Z"):
        index = xr.Variable(dim, range(file.sizes[dim]))
    else:
        return
    if 0 <= index.min() <= index.max() < file.sizes.get("Z", 0):
        for variable in [*file.having("sea"), *file.among("Z", *_LAYERS)]:
            variable.select(Z=index)
