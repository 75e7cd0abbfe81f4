"""Times `eosf check` and `eosf identify` on large files, and `eval` beside pandas, xarray and gsw.

Usage: python benchmarks/files.py (on Linux; it needs 5 GB in the temporary folder)
"""

import multiprocessing
import os
import sys
import tempfile
import time
from pathlib import Path

import netCDF4
import numpy as np
import xarray as xr
from timing import heading, row, water

import eosf

SHAPE = {"z": 40, "y": 512, "x": 512}  # with three float32 fields, 0.126 GB a record


def write_history(path: Path, records: int) -> None:
    z = -np.linspace(5, 5000, SHAPE["z"])
    s, t, _ = (a.astype(np.float32).reshape(SHAPE["y"], -1) for a in water(SHAPE["y"] * SHAPE["x"]))
    with netCDF4.Dataset(path, "w") as data:
        for name, size in {"time": records, **SHAPE}.items():
            data.createDimension(name, size)
        data.createVariable("z", "f8", ("z",))[:] = z
        fields = [data.createVariable(n, "f4", ("time", *SHAPE)) for n in ("salt", "temp", "rho")]
        for level, height in enumerate(z):
            layers = s, t, eosf.roms.rho(s, t, z=height) - 1000
            for field, layer in zip(fields, layers, strict=True):
                for record in range(records):
                    field[record, level] = layer


def seconds_and_megabytes(*arguments: str) -> tuple[float, float]:
    """Of Python with these arguments."""
    start = time.perf_counter()
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    command = [sys.executable, *arguments]
    _, status, usage = os.wait4(
        os.posix_spawn(command[0], command, os.environ, file_actions=quiet), 0
    )
    if status:
        raise RuntimeError(f"python {' '.join(arguments)} failed")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def table() -> None:
    heading("A million rows of CSV, read and written", "Program", "Seconds", "MB")
    with tempfile.TemporaryDirectory() as folder:
        given, written = f"{folder}/casts.csv", f"{folder}/out.csv"
        columns = np.transpose(water(10**6))
        np.savetxt(given, columns, "%.4f", ",", header="salinity,temperature,pressure", comments="")
        copy = "import pandas, sys; d = pandas.read_csv(sys.argv[1]); "
        copy += "d.assign(rho=d.salinity / 7).to_csv(sys.argv[2], index=False)"
        command = "-m", "eosf", "eval", given, "--eos", "teos75", "-o", written
        row("`eosf eval`", *seconds_and_megabytes(*command))
        row("pandas", *seconds_and_megabytes("-c", copy, given, written))


WITH_GSW = """
import gsw, numpy, sys, xarray
def rho(s, t, p, lon, lat, to_ct=gsw.CT_from_t):
    sa = gsw.SA_from_SP(s, p, lon, lat)
    return gsw.rho(sa, to_ct(sa, t, p), p)
*given, out = sys.argv[1:]
"""
PEERS = {
    "CMIP, 400 files, 1.2 GB": """
d = xarray.open_mfdataset(given, data_vars="minimal", coords="minimal", compat="override")
d["rho"] = xarray.apply_ufunc(
    rho, d.so, d.thetao, gsw.p_from_z(-d.lev, d.lat), d.lon, d.lat, dask="parallelized",
    output_dtypes=[float], kwargs={"to_ct": lambda sa, t, p: gsw.CT_from_pt(sa, t)})
d.to_netcdf(out)""",
    "Ragged casts, 5 million samples": """
d = xarray.open_dataset(given[0])
lon, lat = (numpy.repeat(x.values, d.z_row_size.values) for x in (d.lon, d.lat))
p = gsw.p_from_z(-d.z.values, lat)
d["rho"] = "z_obs", rho(d.Salinity.values, d.Temperature.values, p, lon, lat)
d.to_netcdf(out)""",
    "Parquet, 10 million rows": """
import pandas
d = pandas.read_parquet(given[0])
d.assign(rho=rho(*(d[name].values for name in ("s", "t", "p", "lon", "lat")))).to_parquet(out)""",
}


def write_archives(folder: Path) -> list[list[Path]]:
    """The inputs of PEERS, in order."""
    random = np.random.default_rng(0)
    depth = np.geomspace(5, 5000, 30)
    profiles = {"thetao": 2 + 20 * np.exp(-depth / 500), "so": 35 - np.exp(-depth / 500)}
    lat, lon = np.meshgrid(np.linspace(-78, 88, 120), np.arange(0.0, 360, 2), indexing="ij")
    grid = xr.Dataset(coords={"lev": depth, "lat": (("j", "i"), lat), "lon": (("j", "i"), lon)})
    sea = np.where(np.sin(np.radians(3 * lon + lat)) < 0.6, 1, np.nan)
    for month in range(200):
        time_axis = ("time", [30.0 * month], {"units": "days since 1850-01-01"})
        for name, profile in profiles.items():
            values = sea * (profile[:, None, None] + random.random((1, 30, *lat.shape)) / 10)
            field = grid.assign({name: (("time", "lev", "j", "i"), values.astype(np.float32))})
            field.assign_coords(time=time_axis).to_netcdf(folder / f"cmip_{name}_{month:03}.nc")

    def casts(count: int) -> dict[str, np.ndarray]:
        z = np.tile(np.linspace(0, 2000, 100), count)
        places = {"lat": random.uniform(-60, 60, count), "lon": random.uniform(0, 360, count)}
        return {"z": z, "t": 2 + 20 * np.exp(-z / 500), "s": 35 - np.exp(-z / 500)} | places

    drawn = casts(50_000)
    ragged = xr.Dataset({name: ("casts", drawn[name]) for name in ("lat", "lon")})
    for name, key in {"z": "z", "Temperature": "t", "Salinity": "s"}.items():
        ragged[name] = (f"{name}_obs", drawn[key].astype(np.float32))
        about = {"sample_dimension": f"{name}_obs"}
        ragged[f"{name}_row_size"] = ("casts", np.full(50_000, 100), about)
    ragged.to_netcdf(folder / "ragged.nc")
    drawn = casts(100_000)
    rows = {name: ("row", x.repeat(10**7 // x.size)) for name, x in drawn.items()}
    eosf.write_dataset(xr.Dataset(rows).rename(z="p"), folder / "rows.parquet")
    return [sorted(folder.glob(name)) for name in ("cmip*", "ragged.nc", "rows.parquet")]


def archives() -> None:
    heading("`eval` beside gsw", "Input", "eosf s", "MB", "gsw s", "MB", "Speed ratio")
    with tempfile.TemporaryDirectory() as folder:
        # In a process of its own, since a child's peak memory starts from its parent's.
        with multiprocessing.Pool(1) as pool:
            inputs = pool.apply(write_archives, [Path(folder)])
        for (title, peer), files in zip(PEERS.items(), inputs, strict=True):
            given, out = [*map(str, files)], f"{folder}/out{files[0].suffix}"
            theirs = seconds_and_megabytes("-c", WITH_GSW + peer, *given, out)
            Path(out).unlink()
            ours = seconds_and_megabytes("-m", "eosf", "eval", *given, "--eos", "teos75", "-o", out)
            Path(out).unlink()
            row(title, *ours, *theirs, theirs[0] / ours[0])


if __name__ == "__main__":
    table()
    archives()
    heading("Large files", "GB", "check s", "check MB", "identify s", "identify MB")
    for count in (4, 40):
        with tempfile.TemporaryDirectory() as folder:
            history = Path(folder, "history.nc")
            write_history(history, count)
            row(
                history.stat().st_size / 1e9,
                *seconds_and_megabytes("-m", "eosf", "check", str(history), "--eos", "roms"),
                *seconds_and_megabytes("-m", "eosf", "identify", str(history)),
            )
