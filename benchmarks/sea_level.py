"""Runs `eosf sea-level` on 5 GB of float32 water that warms by 0.001 K, in several layouts.

Usage: python benchmarks/sea_level.py [LAYOUT ...] (on Linux; it needs 6 GB in the temporary folder)
"""

import multiprocessing
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import gsw
import netCDF4
import numpy as np
from files import seconds_and_megabytes
from timing import heading, row

WARMING = 1e-3  # K a record


class Layout(NamedTuple):
    shape: tuple[int, int, int]
    records: int
    per_file: int
    levels_a_chunk: int = 1
    is_compressed: bool = False
    has_thickness: bool = False  # for each record, in place of the levels' depths


LAYOUTS = {
    "one file": Layout((50, 200, 400), 160, 160),
    "a file a record": Layout((50, 200, 400), 160, 1),
    "compressed by record": Layout((75, 300, 360), 80, 10, 75, is_compressed=True),
    "moving layers": Layout((75, 300, 360), 52, 13, has_thickness=True),
    "a quarter of a degree": Layout((75, 1080, 1440), 6, 1),
}


def levels(count: int) -> tuple[Any, Any, Any, Any]:
    """Their edges and middles, with Absolute Salinity and Conservative Temperature there."""
    edges = 5500 * np.sinh(np.linspace(0, 5.5, count + 1)) / np.sinh(5.5)
    depth = (edges[1:] + edges[:-1]) / 2
    return edges, depth, 35.2 - 0.4 * np.exp(-depth / 600), 2 + 18 * np.exp(-depth / 600)


def write(path: Path, layout: Layout, first: int, noise: Any) -> None:
    (edges, depth, s, t), dims = levels(layout.shape[0]), ("time", "lev", "j", "i")
    with netCDF4.Dataset(path, "w") as data:
        for name, size in zip((*dims, "two"), (None, *layout.shape, 2), strict=True):
            data.createDimension(name, size)

        def add(name: str, along: tuple[str, ...], values: Any, **attrs: str) -> None:
            data.createVariable(name, "f8", along).setncatts(attrs)
            data[name][:] = values

        records = first + np.arange(layout.per_file)
        add("time", dims[:1], 365 * records, units="days since 1850-01-01")
        add("areacello", dims[2:], 1e9, units="m2")
        fields = {"abssalt": s, "bigthetao": t}
        if layout.has_thickness:
            add("lev", dims[1:2], np.arange(depth.size), axis="Z", units="level")
            fields["thkcello"] = np.diff(edges)
        else:
            add("lev", dims[1:2], depth, units="m", positive="down", bounds="lev_bnds")
            add("lev_bnds", ("lev", "two"), np.transpose([edges[:-1], edges[1:]]))
        chunks = (1, layout.levels_a_chunk, *layout.shape[1:])
        for name, profile in fields.items():
            field = data.createVariable(
                name, "f4", dims, zlib=layout.is_compressed, complevel=1, chunksizes=chunks
            )
            for index, record in enumerate(records):
                across = (noise + WARMING * record) * (name == "bigthetao")
                for top in range(0, depth.size, layout.levels_a_chunk):
                    some = slice(top, top + layout.levels_a_chunk)
                    field[index, some] = profile[some, None, None] + across


def rise(layout: Layout, noise: Any) -> float:
    """Of the second record, in m, by gsw in double precision. The noise has no pattern."""
    edges, depth, s, t = (x[:, None] for x in levels(layout.shape[0]))
    before, after = (
        (np.diff(edges, axis=0) * gsw.rho(s, t + noise.ravel()[:80_000] + x, depth)).mean()
        for x in (0, WARMING)
    )
    return float(5500 * (1 - after / before))


def main(names: list[str]) -> None:
    columns = "Layout", "Record", "GB", "Seconds", "MB", "Error in the rise from 0.001 K, %"
    heading("`eosf sea-level --eos teos75`", *columns)
    for name in names:
        layout = LAYOUTS[name]
        noise = np.random.default_rng(0).normal(0, 0.3, layout.shape[1:])
        with tempfile.TemporaryDirectory() as folder:
            paths = [Path(folder, f"{n:03}.nc") for n in range(0, layout.records, layout.per_file)]
            # A child's peak memory starts from its parent's.
            with multiprocessing.Pool(1) as writer:
                writer.starmap(write, [(path, layout, int(path.stem), noise) for path in paths])
            command = "-m", "eosf", "sea-level", *map(str, paths), "-o", f"{folder}/out.nc"
            cost = seconds_and_megabytes(*command, "--eos", "teos75", "--vertical", "scrum")
            with netCDF4.Dataset(f"{folder}/out.nc") as result:
                error = result["global_steric"][1] / rise(layout, noise) - 1
        gigabytes = 4e-9 * (2 + layout.has_thickness) * layout.records * np.prod(layout.shape)
        row(name, " x ".join(map(str, layout.shape)), gigabytes, *cost, f"{100 * abs(error):.0e}")


if __name__ == "__main__":
    main(sys.argv[1:] or [*LAYOUTS])
