"""Random arguments for gsw's pointwise functions, by their names."""

import inspect

import gsw
import numpy as np

# Least and greatest salinity, degrees above freezing and pressure.
KINDS = {
    "ocean": ((30, 40), (0.01, 32), (0, 8000)),
    "brackish": ((0.001, 12), (0.01, 25), (0, 500)),
    "polar": ((25, 36), (0.01, 4), (0, 4000)),
}
# Least and greatest salinity, temperature and pressure.
EDGES = {
    "fresh": ((0, 0), (0.1, 30), (0, 500)),
    "negative salinity": ((-0.05, -1e-4), (0.1, 30), (0, 500)),
    "negative pressure": ((1, 38), (1, 30), (-4.5, 30)),
    "hot": ((30, 45), (38, 45), (0, 600)),
    "deep": ((29, 36), (0, 11), (6000, 11000)),
}


def water(kind, n=2000):
    random = np.random.default_rng(len(kind))
    SA, warmth, p = (random.uniform(*limits, n) for limits in KINDS[kind])
    lon, lat = random.uniform(-360, 360, n), random.uniform(-89, 90, n)
    if kind == "brackish":
        lon, lat = random.uniform(5, 47, n) + 360 * random.integers(-1, 2, n), lat / 8 + 59
    air = random.uniform(0, 1, n)
    CT = gsw.CT_freezing(SA, p, 0) + warmth
    return _completed(SA, CT, p, lon, lat, air)


def water_at(edge, n=500):
    limits = *EDGES[edge], (-180, 180), (-80, 80), (0, 1)
    random = np.random.default_rng(len(edge))
    return _completed(*(random.uniform(*pair, n) for pair in limits))


def _completed(SA, CT, p, lon, lat, air):
    t, pt = gsw.t_from_CT(SA, CT, p), gsw.pt_from_CT(SA, CT)
    given = dict(SA=SA, CT=CT, p=p, t=t, pt=pt, pt0=pt, t68=t, lon=lon, lat=lat)  # noqa: C408
    given |= dict.fromkeys(("SP", "SR", "SK", "Sstar"), SA)
    given |= {
        "C": np.where(SA > 0, gsw.C_from_SP(SA, t, p), SA),
        "Rt": SA / 35,
        "z": -p,
        "saturation_fraction": air,
    }
    given |= {"p_ref": p[::-1], "p_shallow": p * air, "p_deep": p}
    given |= {"geo_strf_dyn_height": air, "sea_surface_geopotential": -air[::-1]}
    given |= {"rho": gsw.rho(SA, CT, p), "h": gsw.enthalpy(SA, CT, p)}
    return given | {"entropy": gsw.entropy_from_CT(SA, CT), "ns": 0, "nt": 0, "np": 0}


def arguments(name, given):
    """Inverses of the freezing point get one that is a little off, so that some have no root."""
    if "freezing_from" in name or name == "pressure_freezing_CT":
        frozen = gsw.CT_freezing(given["SA"], given["p"], 0) + 0.1 - given["Rt"][::-1] / 5
        given = given | {"CT": frozen, "t": frozen}
    names = inspect.signature(getattr(gsw, name)).parameters
    return [given[each] for each in names if each != "kwargs"]
