"""Times `eosf check` and `eosf identify` on a 0.5 GB file and a 5 GB one, with their memory.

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
    start = time.perf_counter()
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    command = [sys.executable, "-m", "eosf", *arguments]
    _, status, usage = os.wait4(
        os.posix_spawn(command[0], command, os.environ, file_actions=quiet), 0
    )
    if status:
        raise RuntimeError(f"eosf {' '.join(arguments)} failed")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


if __name__ == "__main__":
    heading("Large files", "GB", "check s", "check MB", "identify s", "identify MB")
    for count in (4, 40):
        with tempfile.TemporaryDirectory() as folder:
            history = Path(folder, "history.nc")
            write_history(history, count)
            row(
                history.stat().st_size / 1e9,
                *seconds_and_megabytes("check", str(history), "--eos", "roms"),
                *seconds_and_megabytes("identify", str(history)),
            )
