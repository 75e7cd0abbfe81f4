"""Times each function of eosf.gsw beside gsw's, on one thread."""

import inspect
import statistics
import warnings
from functools import partial
from typing import Any

import gsw
import numpy as np
from timing import best_times, heading, row, water

import eosf
import eosf.gsw

POINTS, LEVELS = 10**6, 100
# gsw takes microseconds for each point of these, so it gets a twentieth of the columns.
SLOW = ("geo_strf_dyn_height", "geo_strf_steric_height", "sa_ct_interp", "tracer_ct_interp")


def arguments(name: str, given: dict[str, Any]) -> list[Any]:
    parameters = inspect.signature(getattr(gsw, name)).parameters
    if "axis" in parameters and name != "distance":
        given = given | given["profiles"]
    if "freezing_from" in name or name == "pressure_freezing_CT":
        given = given | {"CT": given["frozen"], "t": given["frozen"]}
    values = [
        given[n] for n, each in parameters.items() if each.default is each.empty and n in given
    ]
    return [x[:, ::20] for x in values] if name in SLOW else values


def everything() -> dict[str, Any]:
    s, t, p = water(POINTS)
    random = np.random.default_rng(1)
    lon, lat = random.uniform(-180, 180, POINTS), random.uniform(-80, 80, POINTS)
    given: dict[str, Any] = dict.fromkeys(("SA", "SP", "SR", "SK", "Sstar"), s)
    given |= dict.fromkeys(("t", "CT", "pt", "pt0", "t68"), t)
    given |= dict.fromkeys(("ns", "nt", "np", "p_ref", "p_shallow", "saturation_fraction"), 0)
    given |= {"p": p, "p_deep": p, "z": -p, "lon": lon, "lat": lat, "Rt": s / 35}
    given |= {"C": gsw.C_from_SP(s, t, p), "rho": gsw.rho(s, t, p), "h": gsw.enthalpy(s, t, p)}
    given |= {"entropy": gsw.entropy_from_CT(s, t), "frozen": gsw.CT_freezing_poly(s, p, 0)}
    s, t, p = (x.reshape(LEVELS, -1) for x in (s, t, p))
    p = np.sort(p, axis=0)
    stations = {"lon": np.sort(lon[: s.shape[1]]), "lat": np.sort(lat[: s.shape[1]])}
    curves = {"x": p, "y": t, "xi": np.linspace(0, 5000, LEVELS), "geo_strf": t}
    curves |= {"tracer": s, "p_i": p + 1}
    return given | {"profiles": {"SA": s, "CT": t, "p": p} | stations | curves}


def small() -> None:
    given = everything()
    heading("eosf.gsw's pointwise functions", "Points", "Geometric mean", "The five slowest")
    for title, part in (("1", 0), ("100", slice(100))):
        speeds = {}
        for name in eosf.gsw.__all__:
            if "axis" not in inspect.signature(getattr(gsw, name)).parameters:
                values = [x[part] if np.ndim(x) else x for x in arguments(name, given)]
                speeds[name] = _speed(name, values, 0.003)
        slowest = sorted(speeds, key=speeds.__getitem__)[:5]
        row(title, _mean(speeds), ", ".join(f"`{name}` {speeds[name]:.2f}" for name in slowest))


def large() -> None:
    given = everything()
    speeds: dict[str, float] = {}
    with_atlas: dict[str, float] = {}
    for name in eosf.gsw.__all__:
        speed = _speed(name, arguments(name, given), 0.03)
        takes = list(inspect.signature(getattr(gsw, name)).parameters)
        (with_atlas if takes[-4:-1] == ["p", "lon", "lat"] else speeds)[name] = speed
    heading("eosf.gsw on 1e6 points", "Function", "Speed over gsw's")
    for name, speed in sorted((speeds | with_atlas).items(), key=lambda item: item[1]):
        row(f"`{name}`" + " (atlas)" * (name in with_atlas), speed)
    row(f"Geometric mean of all {len(speeds | with_atlas)}", _mean(speeds | with_atlas))
    row(f"Of the {len(speeds)} that need no atlas", _mean(speeds))


def _speed(name: str, values: list[Any], least: float) -> float:
    calls = (partial(getattr(module, name), *values) for module in (eosf.gsw, gsw))
    ours, theirs = best_times(*calls, rounds=3, least=least)
    return theirs / ours


def _mean(speeds: dict[str, float]) -> float:
    return statistics.geometric_mean(speeds.values())


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    eosf.set_num_threads(1)
    small()
    large()
