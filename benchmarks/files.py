"""Times `eosf check` and `eosf identify` on large files, and `eval` on a long table beside pandas.

Usage: python benchmarks/files.py (on Linux; it needs 5 GB in the temporary folder)
"""

import os
import sys
import tempfile
import time
from pathlib import Path

import netCDF4
import numpy as np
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


if __name__ == "__main__":
    table()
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
