"""Times every public function that gsw also has, and the calls that analysts make on fields.

Usage: python benchmarks/functions.py [fields] [every_function] [alone]
"""

import inspect
import sys
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import gsw
import numpy as np
from timing import best_times, heading, row

import eosf
from eosf import teos10, teos75

SHAPE = (50, 200, 400)
Water = dict[str, Any]
# eosf's function, gsw's, and their arguments.
PAIRS: list[tuple[Callable[..., Any], Callable[..., Any], str]] = [
    *(
        (getattr(teos75, name), getattr(gsw, name), "s t p")
        for name in """rho specvol alpha beta rho_alpha_beta rho_first_derivatives kappa
        rho_second_derivatives specvol_first_derivatives cabbeling thermobaric sound_speed
        dynamic_enthalpy enthalpy""".split()
    ),
    (teos75.sigma, gsw.sigma0, "s t"),
    (teos75.rho_anomaly, gsw.rho, "s t p"),
    (teos75.specvol_anomaly, gsw.specvol_anom_standard, "s t p"),
    (teos75.enthalpy_diff, gsw.enthalpy_diff, "s t zero p"),
    (teos75.in_range, gsw.infunnel, "s t p"),
    (teos75.t_from_rho, gsw.CT_from_rho, "rho s p"),
    (teos75.s_from_rho, gsw.SA_from_rho, "rho t p"),
    (teos75.z_from_p, gsw.z_from_p, "p_of_water lat"),
    (teos75.p_from_z, gsw.p_from_z, "z lat"),
    (teos75.nsquared, gsw.Nsquared, "s t levels"),
    (teos75.geo_strf_dyn_height, gsw.geo_strf_dyn_height, "few_s few_t levels"),
    (teos10.pt_from_t, gsw.pt_from_t, "s t p zero"),
    (teos10.ct_from_pt, gsw.CT_from_pt, "s t"),
    (teos10.pt_from_ct, gsw.pt_from_CT, "s t"),
    (teos10.ct_from_t, gsw.CT_from_t, "s t p"),
    (teos10.t_from_ct, gsw.t_from_CT, "s t p"),
    (teos10.gibbs, gsw.gibbs, "zero zero zero s t p"),
    *(
        (getattr(teos10, f"{name}_t_exact"), getattr(gsw, f"{name}_t_exact"), "s t p")
        for name in ("rho", "specvol", "enthalpy", "sound_speed")
    ),
    (teos10.sr_from_sp, gsw.SR_from_SP, "s"),
    (teos10.sp_from_sr, gsw.SP_from_SR, "s"),
    (teos10.grav, gsw.grav, "lat p_of_water"),
    (teos10.ct_freezing_poly, gsw.CT_freezing_poly, "s p zero"),
    (teos10.t_freezing_poly, gsw.t_freezing_poly, "s p zero"),
]


def field(land: bool) -> Water:
    """With `land`, half the cells lie under a smooth sea floor, and are NaN."""
    random = np.random.default_rng(0)
    p = np.linspace(0, 5000, SHAPE[0])[:, None, None]
    y, x = np.ogrid[: SHAPE[1], : SHAPE[2]]
    floor = np.sin(y / 23) * np.cos(x / 31) + np.sin(x / 67 + y / 41) - p / 2500
    dry = np.where(land & (floor < np.median(floor)), np.nan, 0)
    s = 35 + random.normal(0, 0.1, SHAPE) + dry
    t = 3 + 20 * np.exp(-p / 800) + random.normal(0, 0.1, SHAPE) + dry
    lat = np.linspace(-70, 70, SHAPE[1])[:, None]
    few = {"few_s": s[:, ::10, ::10], "few_t": t[:, ::10, ::10]}  # gsw takes 3 microseconds each
    return _completed(s, t, p, lat) | few | {"p_of_water": p + dry, "z": dry - p}


def cast(n: int, land: bool = False) -> Water:
    """One point of Python floats, or n points at one pressure and latitude."""
    if n == 1:
        return _completed(35.0, 10.0, 1000.0, 30.0)
    s = np.where(land & (np.arange(n) >= n / 2), np.nan, np.linspace(34, 35, n))
    t, levels = np.linspace(20, 3, n), np.linspace(0, 2000, n)
    columns = {"few_s": s, "few_t": t, "levels": levels, "p_of_water": levels, "z": -levels}
    return _completed(s, t, 1000.0, 30.0) | columns


def _completed(s: Any, t: Any, p: Any, lat: Any) -> Water:
    given = {"s": s, "t": t, "p": p, "lat": lat, "rho": gsw.rho(s, t, p), "zero": 0}
    return given | {"p_of_water": p, "z": -p} | ({"levels": p} if np.ndim(p) else {})


def ratio(ours: Callable[[], Any], theirs: Callable[[], Any], rounds: int = 3) -> float:
    mine, peer = best_times(ours, theirs, rounds=rounds, least=0.02)
    return peer / mine


def fields() -> None:
    heading("On a 50x200x400 field", "Call", "eosf ns", "Over gsw", "Half land: ns", "Over gsw")
    at_30 = eosf.get("teos75", vertical=eosf.AtLatitude(30))

    def calls(w: Water) -> Iterator[tuple[str, Any, Any]]:
        s, t, p, lat, whole = (w[name] for name in ("s", "t", "p", "lat", "p_of_water"))
        for name in ("rho", "alpha", "sound_speed"):
            ours, theirs = getattr(teos75, name), getattr(gsw, name)
            yield f"`{name}`", partial(ours, s, t, p), partial(theirs, s, t, p)
        yield "`sigma` at 0", partial(teos75.sigma, s, t), partial(gsw.sigma0, s, t)
        yield (
            "`rho` with `depth=` and `AtLatitude`",
            partial(at_30.rho, s, t, depth=p),
            lambda: gsw.rho(s, t, gsw.p_from_z(-p, 30)),
        )
        yield "`z_from_p`", partial(teos75.z_from_p, whole, lat), partial(gsw.z_from_p, whole, lat)
        yield (
            "`nsquared` with `lat`",
            partial(teos75.nsquared, s, t, p, lat),
            partial(gsw.Nsquared, s, t, p, lat),
        )

    for sea, land in zip(calls(field(False)), calls(field(True)), strict=True):
        times = np.array(best_times(*sea[1:], *land[1:])).reshape(2, 2) * 1e9 / np.prod(SHAPE)
        row(sea[0], *(float(x) for ours, theirs in times for x in (ours, theirs / ours)))


def every_function() -> None:
    columns = ("1", "100", "100, land", "4e6", "4e6, land")
    heading("Every function that gsw has: speed over gsw's, by points", "Function", *columns)
    waters = [cast(1), cast(100), cast(100, True), field(False), field(True)]
    for ours, theirs, names in PAIRS:
        cells: list[float | str] = []
        for water in waters:
            given = [water.get(name) for name in names.split()]
            is_possible = all(value is not None for value in given)
            cells.append(
                ratio(partial(ours, *given), partial(theirs, *given), 2) if is_possible else ""
            )
        row(ours.__name__, *cells)


def alone() -> None:
    """The functions that gsw lacks, and the slowest equations' enthalpy and range."""
    columns = ("1: ns", "100", "100, land", "4e6", "4e6, land")
    heading("Other functions: nanoseconds per point", "Function", *columns)
    waters = [cast(1), cast(100), cast(100, True), field(False), field(True)]
    functions = [
        *((f"teos75.{n}", getattr(teos75, n)) for n in dir(teos75) if "layer" in n or "_pc" in n),
        *(
            (f"{name}.{function}", getattr(eosf.get(name), function))
            for name in ("teos48", "jackett06_pt", "wright97_full", "roms")
            for function in ("dynamic_enthalpy", "in_range")
        ),
        ("roms.bulk_modulus", eosf.roms.bulk_modulus),
        *((f"unesco.{n}", getattr(eosf.unesco, n)) for n in ("pt_from_t", "t_freezing")),
        ("unesco.adiabatic_lapse_rate", eosf.unesco.adiabatic_lapse_rate),
        *((f"jackett06.{n}", getattr(eosf.jackett06, n)) for n in eosf.jackett06.__all__),
        *((f"freezing.{n}", getattr(eosf.freezing, n)) for n in eosf.freezing.__all__),
    ]
    meaning = {"sa": "s", "pt": "t", "ct": "t", "p_top": "zero", "p_bottom": "p"}
    fixed = {"delta_p": 10.0, "s_ref": 35.0, "t_ref": 5.0, "p_ref": 0.0}
    for title, function in functions:
        parameters = inspect.signature(function).parameters.items()
        names = [n for n, x in parameters if x.default is x.empty or n == "p"]
        cells: list[float | str] = []
        for water in waters:
            given = [(water | fixed)[meaning.get(name, name)] for name in names]
            if "_pc" in title and np.ndim(water["s"]) == 0:
                cells.append("")
                continue
            (seconds,) = best_times(partial(function, *given), rounds=2, least=0.02)
            cells.append(seconds * 1e9 / np.size(water["s"]))
        row(title, *cells)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    eosf.set_num_threads(1)
    for section in sys.argv[1:] or ["fields", "every_function", "alone"]:
        globals()[section]()
