"""Small runs, written as MITgcm and MOM6 write them."""

import numpy as np
import xarray as xr

import eosf

Z = -np.array([10.0, 80, 400, 1500])
_random = np.random.default_rng(0)
SHAPE = (2, 4, 4, 6)  # time, level, row, column
THETA = np.float32(_random.uniform(1, 3, SHAPE) + np.array([18, 12, 6, 0])[:, None, None])
SALT = np.float32(_random.uniform(34, 36, SHAPE))
PHIHYD = np.float32(_random.uniform(-20, 20, SHAPE))
WET = np.ones(SHAPE[1:], np.float32)
WET[2:, 0, :2] = 0
X, Y = np.arange(6.0), 20 + np.arange(4.0)


def mitgcm_anomaly(selector, rho_const=1035, gravity=9.81):
    """By the formulas of MITgcm's manual."""
    if selector == "LINEAR":
        t_ref = np.array([20, 12, 5, 5])[:, None, None]
        return 999.8 * (1 + 7.4e-4 * (SALT.astype(float) - 30) - 2e-4 * (THETA - t_ref)) - rho_const
    potential = -gravity * Z[:, None, None] + (PHIHYD if selector == "MDJWF" else 0)
    eos = eosf.mdjwf03 if selector == "MDJWF" else eosf.jmd95
    return eos.rho(SALT, THETA, rho_const * potential / 1e4) - rho_const


def write_data(folder, selector, more="rhoConst=1035.,"):
    path = folder / "data"
    path.write_text(f" &PARM01\n eosType='{selector}',\n tRef=20.,12.,5.,\n {more}\n &\n")
    return path


def write_mds(folder, name, fields, step=None, tiles=1):
    """`fields` are by name. Tiles divide the columns."""
    records = np.array(list(fields.values()), ">f4")
    stem = name if step is None else f"{name}.{step:010d}"
    for tile, columns in enumerate(np.array_split(np.arange(records.shape[-1]), tiles)):
        path = folder / (stem + f".{tile + 1:03d}.001" * (tiles > 1) + ".data")
        records[..., columns].tofile(path)
        axes = [(n, 1, n) for n in records.shape[:0:-1]]
        axes[0] = (records.shape[-1], columns[0] + 1, columns[-1] + 1)
        meta = f" dimList = [\n {', '.join(map(str, np.ravel(axes)))}\n ];\n"
        meta += f" dataprec = [ 'float32' ];\n nrecords = [ {len(fields)} ];\n"
        meta += "" if step is None else f" timeStepNumber = [ {step} ];\n"
        meta += f" fldList = {{\n {' '.join(map(repr, fields))}\n }};\n" * (len(fields) > 1)
        path.with_suffix(".meta").write_text(meta)
    return path


def mds_run(folder, tiles=1):
    write_mds(folder, "RC", {"RC": Z[:, None, None]})
    write_mds(folder, "hFacC", {"hFacC": WET}, tiles=tiles)
    fields = {"RHOAnoma": mitgcm_anomaly("JMD95Z"), "THETA": THETA, "SALT": SALT}
    return [
        write_mds(folder, "snap", {n: x[step] for n, x in fields.items()}, 5 * step, tiles)
        for step in range(2)
    ]


def mnc_run(folder, selector, anomaly=None, levels=slice(None)):
    """Four tiles of `snap`, `phi` and `grid`."""
    anomaly = mitgcm_anomaly(selector) if anomaly is None else anomaly
    numbers = np.arange(1.0, 5)[levels]
    dims = ("T", f"Zmd{numbers.size:06d}", "Y", "X")
    outputs = {
        "snap": {"RHOAnoma": anomaly, "THETA": THETA, "SALT": SALT},
        "phi": {"PHIHYD": PHIHYD},
    }
    whole = {
        name: xr.Dataset(
            {n: (dims, np.float32(x * WET)[:, levels]) for n, x in fields.items()},
            {"T": [0.0, 3000], "X": X, "Y": Y},
        ).assign(diag_levels=(dims[1], numbers))
        for name, fields in outputs.items()
    }
    grid = {"hFacC": (("Z", "Y", "X"), WET), "drF": ("Z", -Z), "dxC": ("Xp1", np.ones(7))}
    whole["grid"] = xr.Dataset(grid, {"Z": Z, "X": X, "Y": Y, "Xp1": np.arange(7) - 0.5})
    for name, data in whole.items():
        for tile, (j, i) in enumerate([(0, 0), (0, 3), (2, 0), (2, 3)], 1):
            window = {"Y": slice(j, j + 2), "X": slice(i, i + 3), "Xp1": slice(i, i + 4)}
            part = data.isel(window, missing_dims="ignore").assign_attrs(tile_number=tile)
            part.to_netcdf(folder / f"{name}{'.0000000000' * (name != 'grid')}.t00{tile}.nc")
    return sorted(folder.glob("snap*")), sorted(folder.glob("phi*"))


def mom6_run(folder, boussinesq=True):
    h = np.random.default_rng(1).uniform(1e-3, 900, SHAPE) * (1 if boussinesq else 1030)
    pa = 9.81 * (1026 if boussinesq else 1) * (h.cumsum(1) - h / 2)
    s, t = SALT.astype(float) + 1e-9, THETA.astype(float) + 1e-9
    rho = eosf.wright97_full.rho
    fields = {
        "temp": t,
        "salt": s,
        "h": h,
        "rhoinsitu": rho(s, t, pa / 1e4),
        "rhopot2": rho(s, t, 2000),
    }
    data = xr.Dataset({name: (("time", "zl", "yh", "xh"), x) for name, x in fields.items()})
    data["h"].attrs["units"] = "m" if boussinesq else "kg m-2"
    data.assign_coords(time=[1.0, 2], zl=-Z).to_netcdf(folder / "snap.nc")
    static = xr.Dataset({"wet": (("yh", "xh"), WET[-1])}, {"time": [0.0]})
    static.to_netcdf(folder / "static.nc", unlimited_dims="time")
    (folder / "MOM_input").write_text(f"RHO_0 = 1026\nG_EARTH = 9.81\nBOUSSINESQ = {boussinesq}\n")
    return folder / "snap.nc", folder / "static.nc", "--config", folder / "MOM_input"
