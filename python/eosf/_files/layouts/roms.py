"""ROMS, UCLA ROMS and CROCO: the s-coordinate, restarts, labels and ranks."""

import re
from typing import Any

import numpy as np
import xarray as xr

from eosf._files.layouts import meanings as m
from eosf._files.layouts import ranks
from eosf._files.layouts.declarations import Declarations, Evidence, Meaning
from eosf._files.precision import precision_of

NAMES = {m.DEPTH: "zr zrho", m.THICKNESS: "hz", m.SEA: "maskrho"}
NAMES |= {m.LATITUDE: "latrho", m.LONGITUDE: "lonrho"}
_LEVELS = "s_rho"
_TERMS = {"s": ["sc_r", _LEVELS], "c": ["Cs_r", "Cs_rho"], "eta": ["zeta"], "depth": ["h"]}
_TERMS |= {"depth_c": ["hc"], "draft": ["zice"]}  # the last, under an ice shelf, is not CF's


def adapt(file: Declarations) -> None:
    for mask in file.among("mask_rho"):  # CROCO gives it the standard name of its opposite
        mask.claim(m.SEA, Evidence.KNOWN)
    if _LEVELS not in file.sizes:
        return
    is_croco = "CPP-options" in file.attrs or "CROCO" in str(file.attrs.get("type"))
    file.model = "CROCO" if is_croco else "ROMS"
    if "EOSF_" not in str(file.attrs.get("CPP_options")):  # a patch makes the labels true
        for tracer in file.among("temp", "salt"):
            tracer.is_nominal = True
            tracer.kind = tracer.kind.replace("in_situ", "potential")  # as servers relabel it
    if "rho" in file and "eosf_equation" not in file["rho"].attrs:
        # Through XIOS, CROCO writes its array as it is.
        file["rho"].lacks = "rho0" if "time_counter" in file.sizes else 1000
        if is_croco or file["rho"].attrs.get("long_name") == "density anomaly":
            file["rho"].claim(m.IN_SITU_DENSITY, Evidence.KNOWN)  # CROCO labels it sigma-t
    if "averages" in str(file.attrs.get("type")):
        for temperature in file.having("temperature"):
            temperature.time_method = "mean"  # ROMS writes "point" there too
    _one_time_level(file)
    _s_coordinate(file)


def _one_time_level(file: Declarations) -> None:
    """A perfect restart has two of each tracer, and three of zeta.

    Its time indices are those of the step before, so rho goes with the tracers at `nnew`.
    """
    if "two" not in file.water_dims():
        return
    level: Any = 0
    which = "the first"
    if "nnew" in file:
        level, which = file["nnew"].numbers().fillna(1).astype(int).variable.compute() - 1, "'nnew'"
    for tracer in file.having("salinity", "temperature"):
        tracer.select(two=level)
    for surface in file.among("zeta"):
        surface.select(three=0)
    file.notes.append(f"of the restart's two time levels, {which} is used")


def _s_coordinate(file: Declarations) -> None:
    if _LEVELS not in file:
        file.add(_LEVELS, xr.DataArray(np.arange(file.sizes[_LEVELS]), dims=_LEVELS))
    levels, file.vertical[_LEVELS] = file[_LEVELS], False
    terms = dict(levels.terms)
    for term, names in _TERMS.items():
        present = (name for name in (terms.get(term, ""), *names) if _has(file, name))
        terms[term] = next(present, names[0])
    has_s = terms["s"] in file and file[terms["s"]].stored.dtype.kind == "f"
    if not has_s:
        count = file.sizes[_LEVELS]
        terms["s"] = "s"
        file.add("s", xr.DataArray((np.arange(count) + 0.5 - count) / count, dims=_LEVELS))

    transform = _number(file, "Vtransform")
    if transform is None:
        named = re.fullmatch(r"ocean_s_coordinate_g([12])", levels.kind)
        # UCLA ROMS, which alone stores no s, has only the second.
        is_new = file.attrs.get("VertCoordType") == "NEW" or not has_s
        transform = int(named[1]) if named else 2 if is_new else 1
    if transform not in (1, 2):
        file.faults.append(f"Vtransform is {transform:g}; only 1 and 2 exist")
    elif levels.kind not in ("ocean_s_coordinate", "ocean_sigma_coordinate") or terms["c"] in file:
        levels.claim(Meaning("formula", f"ocean_s_coordinate_g{transform:.0f}"), Evidence.KNOWN)
        levels.terms, levels.set_aside = terms, ""


def add_measures(file: Declarations) -> None:
    if _LEVELS not in file.sizes:
        return
    file.measure_advice["area"] = "add the grid file, which has pm and pn"
    if len(file.among("pm", "pn")) == 2:
        file.add("1/(pm*pn)", 1 / (file["pm"].numbers() * file["pn"].numbers()), m.AREA)
    for term, names in {"s": ("sc_w", "s_w"), "c": ("Cs_w",)}.items():
        for middles in file.among(file[_LEVELS].terms.get(term, "")):
            found = (n for n in names if _has(file, n, "s_w") and file[n].stored.dtype.kind == "f")
            middles.edges = next(found, middles.edges)


def _has(file: Declarations, name: str, dim: str = _LEVELS) -> bool:
    """CROCO and UCLA ROMS keep some variables as global attributes."""
    if name not in file and name in file.attrs:
        value = np.squeeze(file.attrs[name])
        count = file.sizes[_LEVELS] + (dim != _LEVELS)
        if value.dtype.kind in "fiu" and value.shape in ((), (count,)):
            values = xr.DataArray(value, dims=[dim] * value.ndim)
            file.add(name, values, precision=precision_of(values))
    return name in file


def _number(file: Declarations, name: str) -> float | None:
    number = float(file[name].numbers().max()) if _has(file, name) else np.nan
    return None if np.isnan(number) else number


def assembled(parts: list[xr.Dataset]) -> list[xr.Dataset]:
    """CROCO's ranks: `partition` has the column and the row of each, and how many there are."""
    placed = [
        p for p in parts if np.size(p.attrs.get("partition", ())) == 4 and "CPP-options" in p.attrs
    ]
    whole = [part for part in parts if not any(part is each for each in placed)]
    for output in ranks.outputs_of(placed):
        places = [part.attrs["partition"].tolist() for part in output]
        if not output[1:]:
            whole += output
            continue
        widths = {p[0]: part.sizes["xi_rho"] for p, part in zip(places, output, strict=True)}
        heights = {p[1]: part.sizes["eta_rho"] for p, part in zip(places, output, strict=True)}
        pieces = [
            ranks.Piece(part, _before(heights, row), _before(widths, column))
            for part, (column, row, *_) in zip(output, places, strict=True)
        ]
        shape = sum(heights.values()), sum(widths.values())
        whole.append(ranks.joined(pieces, ("eta_rho", "xi_rho"), shape))
        del whole[-1].attrs["partition"]
    return whole


def _before(sizes: dict[int, int], place: int) -> int:
    return sum(size for each, size in sizes.items() if each < place)
