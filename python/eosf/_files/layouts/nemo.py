"""NEMO's output and restarts, and its mesh_mask, whose dimensions have names of their own."""

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations

NAMES = {
    m.SALINITY: "soce sn vosaline",
    m.PRACTICAL: "sopra",
    m.ABSOLUTE: "soabs soceabs",
    m.TEMPERATURE: "tn toce votemper",
    m.POTENTIAL: "thetaopot tocepot",
    m.CONSERVATIVE: "thetaocon tocecon",
    m.POTENTIAL_DENSITY: "rhop",
    m.DEPTH: "deptht gdept gdept0 navlev",
    m.THICKNESS: "e3t",
    m.SEA: "tmask",
    m.LATITUDE: "navlat gphit",
    m.LONGITUDE: "navlon glamt",
}
_UNITS = {"gphit": "degrees_north", "glamt": "degrees_east", "gdept_0": "m"}


def adapt(file: Declarations) -> None:
    dims = file.water_dims()
    for variable in file.among("tmask", "e3t", *_UNITS):
        ours = dims[len(dims) - len(variable.dims) :]
        if not {*variable.dims} <= {*dims} and variable.stored.shape == (
            *map(file.sizes.get, ours),
        ):
            variable.rename_dims(ours)
        variable.units = variable.units or _UNITS.get(variable.name, "")
    if "deptht" in dims and "tmask" in file and not {*file["tmask"].dims} <= {*dims}:
        shape = file["tmask"].stored.shape
        file.faults.append(f"the mask 'tmask' has the shape {shape}, not the water's")
    for levels in file.among("nav_lev"):
        if levels.stored.values.ravel()[:2].tolist() == [1, 2]:
            levels.set_aside = "it only counts the levels"
            file.vertical["nav_lev"] = True
            file.advice = "NEMO keeps the depths of its levels in mesh_mask.nc"
