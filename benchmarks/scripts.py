"""Times what analysts' scripts do with eosf.gsw, beside gsw, on one thread."""

import multiprocessing
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import gsw
import numpy as np
import pandas as pd
import xarray as xr
from functions import SHAPE, field
from timing import best_times, heading, row

import eosf
import eosf.gsw

MODULES = eosf.gsw, gsw
Script = Callable[[Any], object]  # of one of those


def speed(script: Script, least: float = 0.05) -> float:
    ours, theirs = best_times(*(partial(script, module) for module in MODULES), least=least)
    return theirs / ours


def first_speed(make: Callable[..., Script], *arguments: Any) -> float:
    """Each call is the first of a new process, which has imported both modules."""
    best = [np.inf, np.inf]
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for index in (0, 1) * 3:
            best[index] = min(best[index], pool.apply(_time_once, (index, make, arguments)))
    return best[1] / best[0]


def _time_once(index: int, make: Callable[..., Script], arguments: Any) -> float:
    warnings.simplefilter("ignore")
    eosf.set_num_threads(1)
    script = make(*arguments)
    start = time.perf_counter()
    script(MODULES[index])
    return time.perf_counter() - start


def chain(SP: Any, pt: Any, p: Any, lon: Any, lat: Any, module: Any) -> Any:
    SA = module.SA_from_SP(SP, p, lon, lat)
    return module.sigma0(SA, module.CT_from_pt(SA, pt))


def salinity(SP: Any, p: Any, lon: Any, lat: Any, module: Any) -> Any:
    return module.SA_from_SP(SP, p, lon, lat)


def chain_on(layout: str, land: bool) -> Script:
    SP, pt, p, lat = map(field(land).get, ("s", "t", "p", "lat"))
    given: list[Any] = [SP, pt, p, np.linspace(0, 360, SHAPE[2], endpoint=False), lat]
    if layout == "In float32":
        given = [x.astype("f4") for x in given]
    elif layout == "Masked":
        given[:2] = map(np.ma.masked_invalid, given[:2])
    elif layout == "Pressure from `p_from_z`":
        given[2] = gsw.p_from_z(-given[2], lat)
    elif layout == "Curvilinear":
        given[3:] = given[3] + given[4] / 9, given[4] + np.sin(given[3] / 50)
    return partial(chain, *given)


def places(layout: str, size: int, land: float) -> Script:
    """A grid's land is one continent, and that of scattered points is scattered."""
    random = np.random.default_rng(0)
    if layout == "grid":
        n = round((size / 8) ** (1 / 3))
        p, lat = np.linspace(0, 5500, n)[:, None, None], np.linspace(-70, 70, 2 * n)[:, None]
        lon = np.linspace(0, 359, 4 * n)
        SP = np.where(lon < 360 * land, np.nan, 35) + 0 * p * lat
    else:
        p, lon, lat = random.uniform([0, -180, -80], [5500, 180, 80], (size, 3)).T.copy()
        SP = np.where(random.random(size) < land, np.nan, 35)
    return partial(salinity, SP, p, lon, lat)


def atlas() -> None:
    shares = 0, 0.5, 0.9, 0.99, 1
    heading("SA_from_SP", "Points", "Call", *(f"{share:.0%} land" for share in shares))
    for layout in ("grid", "scattered"):
        for size in (10, 10**3, 10**5, 10**6):
            title, cases = f"{size:.0e}, {layout}", [(layout, size, share) for share in shares]
            if size >= 10**5:
                row(title, "first", *(first_speed(places, *case) for case in cases))
            row(title, "later", *(speed(places(*case), 0.02) for case in cases))


def chains() -> None:
    title = "SA_from_SP, CT_from_pt and sigma0 on a 50x200x400 field"
    heading(title, "Field", "First call", "Later", "Half land: first", "Later")
    for layout in ("1-D axes", "In float32", "Masked", "Pressure from `p_from_z`", "Curvilinear"):
        cases = (layout, False), (layout, True)
        pairs = [(first_speed(chain_on, *x), speed(chain_on(*x), 0.3)) for x in cases]
        row(layout, *pairs[0], *pairs[1])


def cast(p: Any, casts: int = 0) -> tuple[Any, Any, Any]:
    shape = np.exp(-p / 500)[:, None] * np.ones(casts) if casts else np.exp(-p / 500)
    return 34.7 + 0.5 * shape, 2 + 20 * shape, p


def height(method: str, water: Any, module: Any) -> Any:
    return module.geo_strf_dyn_height(*water, interp_method=method)


def columns() -> None:
    methods = "pchip", "linear", "mrst"
    heading("Dynamic height", "Casts", *methods, "`teos75`'s own")
    for title, water in {
        "1 of 30 bottles": cast(np.linspace(0, 1, 30) ** 2 * 4000),
        "1 of 100 dbar, every dbar": cast(np.arange(100.0)),
        "1 of 1000 dbar, every dbar": cast(np.arange(1000.0)),
        "1 of 6000 dbar, every dbar": cast(np.arange(2.0, 6000)),
        "50 of 4000 dbar, every dbar": cast(np.arange(4000.0), 50),
        "50 of 2000 dbar, every 2": cast(np.arange(0.0, 2000, 2), 50),
    }.items():
        own, theirs = best_times(
            partial(eosf.teos75.geo_strf_dyn_height, *water), partial(height, "pchip", water, gsw)
        )
        row(title, *(speed(partial(height, method, water)) for method in methods), theirs / own)


def kinds(SA: Any, CT: Any, p: Any) -> Iterator[tuple[str, tuple[Any, ...]]]:
    yield "Arrays", (SA, CT, p)
    flagged = (np.ma.masked_equal(np.where(p > 1500, 99999, x), 99999) for x in (SA, CT, p))
    yield "Masked", (*flagged,)
    table = pd.DataFrame({"SA": SA, "CT": CT, "p": p})
    yield "Series", (table.SA, table.CT, table.p)
    units = {"SA": (SA, "g/kg"), "CT": (CT, "degC"), "p": (p, "dbar")}
    data = xr.Dataset({n: ("z", x, {"units": u}) for n, (x, u) in units.items()}, {"z": -p})
    yield "DataArrays", (data.SA, data.CT, data.p)


def small_calls() -> None:
    scripts: dict[str, Callable[..., Any]] = {
        "`SR_from_SP`": lambda SA, CT, p, g: g.SR_from_SP(SA),
        "`rho`": lambda SA, CT, p, g: g.rho(SA, CT, p),
        "`CT_from_t`": lambda SA, CT, p, g: g.CT_from_t(SA, CT, p),
        "`SA_from_SP`": lambda SA, CT, p, g: g.SA_from_SP(SA, p, -30, 20),
        "By keyword": lambda SA, CT, p, g: g.SA_from_SP(SP=SA, p=p, lon=-30, lat=20),
        "`z_from_p`": lambda SA, CT, p, g: g.z_from_p(p, lat=20),
    }
    profile = cast(np.arange(100) * 20.0)
    heading("Small calls", "100 points, or one", *scripts)
    for title, values in (("Scalars", (35.0, 10.0, 100.0)), *kinds(*profile)):
        row(title, *(speed(partial(script, *values), 0.02) for script in scripts.values()))
    for chunk in (100, 10_000):
        lazy = [xr.DataArray(x).chunk(chunk) for x in cast(np.linspace(0, 5000, 100 * chunk))]
        computed = (partial(_computed, script, lazy) for script in scripts.values())
        row(f"100 dask chunks of {chunk}", *map(speed, computed))

    levels = np.arange(5.0, 2000, 20)
    scripts = {
        "`Nsquared`": lambda SA, CT, p, g: g.Nsquared(SA, CT, p),
        "`Turner_Rsubrho`": lambda SA, CT, p, g: g.Turner_Rsubrho(SA, CT, p),
        "Dynamic height": lambda SA, CT, p, g: g.geo_strf_dyn_height(SA, CT, p),
        "`sa_ct_interp`": lambda SA, CT, p, g: g.sa_ct_interp(SA, CT, p, levels),
        "`pchip_interp`": lambda SA, CT, p, g: g.pchip_interp(p, CT, np.asarray(p) + 1e-4),
    }
    heading("One profile", "Samples", *scripts)
    for size in (100, 10**6):
        for title, values in [*kinds(*cast(np.linspace(0, 2000, size)))][:2]:
            speeds = (speed(partial(script, *values), 0.02) for script in scripts.values())
            row(f"{size:.0e}, {title.lower()}", *speeds)


def _computed(script: Callable[..., Any], values: list[Any], module: Any) -> Any:
    return sys.modules["dask"].compute(script(*values, module), scheduler="synchronous")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    eosf.set_num_threads(1)
    tables = {"atlas": atlas, "chains": chains, "columns": columns, "small": small_calls}
    for name in sys.argv[1:] or tables:
        tables[name]()
