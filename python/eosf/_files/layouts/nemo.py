"""NEMO's output and restarts, and its mesh_mask, whose dimensions have names of their own."""

import math

import numpy as np
import xarray as xr

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Declared, Evidence, Making, Meaning
from eosf._files.precision import SINGLE, Precision, precision_of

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
_TELLTALES = ("deptht", "nav_lev", "toce", "soce", "votemper", "rhop")
_TRACERS = ("toce", "soce", "thetao", "so", "votemper", "vosaline", "tn", "sn")
_RHO0 = 1026.0  # kg/m3
_FILTERED = (
    "NEMO's restart has density from the time level before tn and sn, and holds that level, as tb "
    "and sb, only after the time filter. For a restart that can be checked, run on for one step "
    "with ln_1st_euler = .true. or rn_atfp = 0"
)
_HALF_A_STEP = (
    "under key_RK3, NEMO's density is of another time level than its tracers, half a step earlier. "
    "For a file that can be checked, write snapshots from a leapfrog build, or CALL eos on the "
    "tracers just before they are written"
)


def adapt(file: Declarations) -> None:
    _mesh(file)
    if not file.among(*_TELLTALES) or file.is_table or "s_rho" in file.sizes:
        return
    file.model = "NEMO"
    for each in file:
        operation = str(each.attrs.get("online_operation"))
        if operation.startswith(("ave", "inst")) and not each.time_method:
            each.time_method = "mean" if operation.startswith("ave") else "point"
    _tracers(file)
    _without_weights(file)
    _densities(file)
    _moving_depths(file)


def _mesh(file: Declarations) -> None:
    dims = file.water_dims()
    _levels_of_output(file, dims)
    for variable in file.among("tmask", "e3t", *_UNITS):
        _onto_the_water(file, variable)
        variable.units = variable.units or _UNITS.get(variable.name, "")
    if "deptht" in dims and "tmask" in file and not {*file["tmask"].dims} <= {*dims}:
        shape = file["tmask"].stored.shape
        file.faults.append(f"the mask 'tmask' has the shape {shape}, not the water's")
    for levels in file.among("nav_lev"):
        if levels.stored.values.ravel()[:2].tolist() == [1, 2]:
            levels.set_aside = "it only counts the levels"
            file.vertical["nav_lev"] = True
            file.advice = "NEMO keeps the depths of its levels in mesh_mask.nc"
        # eosf's own output stays on the depths that any release took for it.
        is_precise = "gdept_1d" in file and (levels.set_aside or "eosf_version" not in file.attrs)
        if is_precise and "nav_lev" in dims:
            file["gdept_1d"].claim(m.DEPTH, Evidence.NAME)
            file["gdept_1d"].units, levels.role, file.vertical["nav_lev"] = "m", "", True


def _onto_the_water(file: Declarations, variable: Declared) -> None:
    dims = file.water_dims()
    ours = dims[len(dims) - len(variable.dims) :]
    if not {*variable.dims} <= {*dims} and variable.stored.shape == (*map(file.sizes.get, ours),):
        variable.rename_dims(ours)


def add_measures(file: Declarations) -> None:
    if file.model != "NEMO":
        return
    file.measure_advice |= {
        "thickness": "write e3t with the tracers, or add mesh_mask.nc or domain_cfg.nc",
        "area": "add mesh_mask.nc or domain_cfg.nc, which have e1t and e2t",
    }
    dims = file.water_dims()
    for each in file.among("e1t", "e2t", "tmaskutil", "e3t_0", "e3t_1d"):
        if each.dims and each.stored.shape[0] == 1:  # the mesh's one record
            each.select(**{str(each.dims[0]): 0})
        if each.name != "e3t_1d":
            _onto_the_water(file, each)
        elif each.stored.shape == (file.sizes[dims[-3:][0]],):
            each.rename_dims(dims[-3:][:1])
    if not any({*each.dims} <= {*dims} and each.dims[2:] for each in file.having("thickness")):
        for layers in file.among("e3t_0", "e3t_1d")[:1]:
            file.add(layers.name, layers.numbers(), m.THICKNESS)
    if len(file.among("e1t", "e2t")) == 2:
        # tmaskutil leaves out the rows and columns that a global grid repeats.
        factors = file.among("e1t", "e2t", "tmaskutil")
        area = math.prod(each.numbers() for each in factors)
        file.add("*".join(each.name for each in factors), area, m.AREA._replace(remoteness=-2))
    for written in file.among("area", "area_grid_T"):
        written.claim(m.AREA, Evidence.NAME)


def _levels_of_output(file: Declarations, dims: tuple[object, ...]) -> None:
    """Output may have only some of the mesh's levels."""
    if "deptht" not in dims or len(axes := file.among("deptht", "nav_lev")) < 2:
        return
    some, every = (each.stored.values.ravel() for each in axes)
    is_same = np.isclose(some[:, None], every, rtol=2 * SINGLE)
    if some.size < every.size and is_same.any(axis=1).all():
        for variable in file.among("tmask", "gdept_0", "e3t_0", "e3t_1d"):
            variable.select(nav_lev=is_same.argmax(axis=1))


def _tracers(file: Declarations) -> None:
    """XIOS calls them potential and practical under any equation.

    It has a true potential temperature too, described as such, only under TEOS-10.
    """
    converted = [
        each
        for each in file.having("temperature")
        if each.name.endswith("_pot")
        or each.attrs.get("long_name") == "Sea Water Potential Temperature"
    ]
    own = [each for each in file.among(*_TRACERS) if each not in converted]
    is_teos10 = converted and any(each.role == "temperature" for each in own)
    for each in own:
        if is_teos10 and each.role:
            each.claim(m.ABSOLUTE if each.role == "salinity" else m.CONSERVATIVE, Evidence.KNOWN)
        each.is_nominal = not is_teos10 and each.kind not in ("absolute", "conservative")
    if len(file.among("tb", "tn", "sn")) == 3 and "tmask" not in file:  # the filter leaks into land
        file.add("tn, sn", (file["tn"].numbers() != 0) | (file["sn"].numbers() != 0), m.SEA)


def _without_weights(file: Declarations) -> None:
    """Where the levels move, tracers may be written multiplied by their thickness."""
    if (
        "vovvle3t" in file
        and "vosaline" in file
        and _is_weighted(file["vosaline"], file["vovvle3t"])
    ):
        for tracer in file.among("votemper", "vosaline"):
            tracer.replace_values(*_divided(file, tracer, file["vovvle3t"]))
    for name, meaning in (("toce_e3t", m.TEMPERATURE), ("soce_e3t", m.SALINITY)):
        for tracer in file.among(name):
            if "e3t" not in file or any(x is not tracer for x in file.having(meaning.role)):
                tracer.set_aside = "it is multiplied by the thickness e3t"
                continue
            tracer.replace_values(*_divided(file, tracer, file["e3t"]))
            tracer.settle(meaning)


def _is_weighted(salinity: Declared, thickness: Declared) -> bool:
    """Its labels are the same either way, so see which is nearer to seawater."""
    top = dict.fromkeys(salinity.dims[:-2], 0)
    s, e3t = (x.numbers().isel(top, missing_dims="ignore").values for x in (salinity, thickness))
    wet = (s > 0) & (e3t > 0)
    as_it_is, divided = (np.abs(np.log(x[wet] / 35)).sum() for x in (s, s / np.where(wet, e3t, 1)))
    return bool(divided <= as_it_is)


def _divided(
    file: Declarations, tracer: Declared, thickness: Declared
) -> tuple[xr.DataArray, Precision]:
    file.notes.append(f"{tracer.name!r} is divided by {thickness.name!r}, which it is weighted by")
    e3t = thickness.numbers()
    relative = sum(precision_of(each.stored).relative for each in (tracer, thickness))
    return tracer.numbers() / e3t.where(e3t > 0), Precision(0, relative)


def _densities(file: Declarations) -> None:
    has_before = len(file.among("tb", "sb")) == 2
    steps = tuple(int(n) for each in file.among("kt") for n in each.stored.values.flat)
    making = Making(
        "depth_as_pressure",
        ("sb", "tb") if has_before else None,
        _FILTERED if has_before else _HALF_A_STEP,
        steps if has_before else (),
    )
    for each in file:
        if "eosf_equation" in each.attrs or not each.dims[2:]:
            continue
        if each.name == "rhop" or each.attrs.get("long_name") == "potential density (sigma0)":
            each.claim(m.POTENTIAL_DENSITY, Evidence.KNOWN)
            # XIOS labels the whole density sigma-theta.
            each.lacks, each.making, each.set_aside = 0 if each.name == "rhop" else None, making, ""
        elif each.name == "rhd":  # rho/rho0 - 1
            each.replace_values(each.numbers() * _RHO0)
            each.claim(m.IN_SITU_DENSITY._replace(remoteness=1), Evidence.KNOWN)
            each.lacks, each.making, each.units, each.set_aside = _RHO0, making, "kg/m3", ""
        elif each.name == "rho" and steps:
            each.claim(m.IN_SITU_DENSITY, Evidence.KNOWN)
            each.making = making


def _moving_depths(file: Declarations) -> None:
    """Each column stretches evenly with its surface, below any ice shelf."""
    depths, layers = file.among("gdept_0", "gdept_1d"), file.among("e3t_0", "e3t_1d")
    floors = file.among("mbathy")
    if not (depths and layers and floors and "tmask" in file and "nav_lev" in file.water_dims()):
        return
    if floors[0].numbers().max() >= file.sizes["nav_lev"]:  # some levels have been cut out
        return
    column = (layers[0].numbers() * file["tmask"].numbers()).sum("nav_lev")
    at_rest = depths[0].numbers()
    draft = sum(each.numbers() for each in file.among("risfdep", "isfdraft")[:1])
    for surface in file.among("sshn", "sshb"):
        depth = at_rest + (at_rest - draft) * (surface.numbers() / column.where(column > 0))
        name = f"{depths[0].name} under {surface.name}"
        file.add(name, depth, Meaning("depth", "surface"), precision_of(depths[0].stored))
