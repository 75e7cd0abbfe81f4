"""CMIP and OMIP, which publish one variable a file, and many files in time."""

from collections import defaultdict

import xarray as xr

from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence

NAMES = {
    m.SALINITY: "so",
    m.POTENTIAL: "thetao",
    m.CONSERVATIVE: "bigthetao",
    m.DEPTH: "lev olevel zfull",
    m.THICKNESS: "thkcello",
    m.MASS: "masscello",
    m.FLOOR: "deptho",
}
# In CMIP6's words, and then in CMIP5's.
_RUN = ("source_id", "experiment_id", "variant_label", "model_id", "realization")


def add_measures(file: Declarations) -> None:
    file.claim_areas("areacello")
    for volume in file.among("volcello"):
        volume.claim(m.VOLUME, Evidence.NAME)
    if "mip_era" in file.attrs or "project_id" in file.attrs:
        file.measure_advice["thickness"] = "add the run's thkcello or volcello"


def mixed_runs(parts: list[xr.Dataset]) -> list[str]:
    """The files of another ensemble member have the same grid and times, and so would join."""
    runs = defaultdict(set)
    for part in parts:
        run = " ".join(str(part.attrs[key]) for key in _RUN if key in part.attrs)
        for name in {"so", "thetao", "bigthetao"} & set(part) if run else ():
            runs[name].add(run)
    if len({frozenset(each) for each in runs.values()}) < 2:
        return []
    listed = (f"{name!r} is of {' and '.join(sorted(runs[name]))}" for name in sorted(runs))
    return [f"the files are of different runs: {', and '.join(listed)}"]
