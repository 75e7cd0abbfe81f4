"""Blind: each slip is planted in an equation, and `check` must name that cause and no other.

Each equation gets a few of the slips; EOSF_EVERY_SLIP=1 gives it all, in both precisions.
"""

import os
import re

import numpy as np
import pytest
import xarray as xr

import eosf

SHAPE = (3, 12, 10)  # time, level, column


def ocean(seed):
    """Stratified columns under a surface that moves."""
    random = np.random.default_rng(seed)
    depth = np.geomspace(10, 4500, SHAPE[1])[:, None]
    decay = np.exp(-depth / random.uniform(200, 900, SHAPE[2]))
    t = 1.5 + random.uniform(8, 26, SHAPE[2]) * decay + random.normal(0, 0.2, SHAPE)
    s = 34.7 + random.uniform(-2, 2, SHAPE[2]) * decay + random.normal(0, 0.05, SHAPE)
    return s, t, depth + random.uniform(0, 3, (SHAPE[0], 1, SHAPE[2]))


def passing(wrong):
    return lambda rho, s, t, p: (s, t, p, rho(*wrong(rho, s, t, p)))


def time_mean(rho, s, t, p):
    random = np.random.default_rng(0)
    swing = random.lognormal(-0.7, 0.6, SHAPE)
    s, t = (x + random.normal(0, size, (8, *SHAPE)) * swing for x, size in ((s, 0.05), (t, 1)))
    return s.mean(0), t.mean(0), p, rho(s, t, p).mean(0)


def remapped(rho, s, t, p):
    return [0.6 * x[:, 1:] + 0.4 * x[:, :-1] for x in (s, t, p, rho(s, t, p))]


SLIPS = {
    "bar was passed": passing(lambda _, s, t, p: (s, t, p / 10)),
    "Pa was passed for dbar": passing(lambda _, s, t, p: (s, t, p * 1e4)),
    "divided by the density": passing(lambda _, s, t, p: (s, t, p / 1027)),
    "divided by the density, as": passing(lambda rho, s, t, p: (s, t, 1e4 * p / rho(s, t, p))),
    "wrong sign": passing(lambda _, s, t, p: (s, t, -p)),
    "was absolute": passing(lambda _, s, t, p: (s, t, p + 10.1325)),
    "left out": passing(lambda _, s, t, p: (s, t, 0 * p)),
    "exchanged": passing(lambda _, s, t, p: (t, s, p)),
    "kelvin": passing(lambda _, s, t, p: (s, t + 273.15, p)),
    "temperature scale": passing(lambda _, s, t, p: (s, t / 1.00024, p)),
    "lagged": passing(lambda _, s, t, p: (s, t, p[[0, 0, 1]])),
    "remapped": remapped,
    "time means": time_mean,
}
EVERY = bool(os.environ.get("EOSF_EVERY_SLIP"))
MISSED = pytest.mark.xfail(reason="the cause is reported as unknown", strict=True)
CASES = [
    pytest.param(
        name,
        slip,
        dtype,
        marks=[MISSED] * ((name, slip, dtype) == ("teos10_exact", "kelvin", "f4")),
    )
    for i, name in enumerate(eosf.names())
    for j, slip in enumerate(SLIPS)
    for k, dtype in enumerate(["f4", "f8"])
    if EVERY or (i + 2 * j + k) % 13 == 0
]


def planted(name, slip, dtype):
    """The file, and the largest change that the slip makes."""
    rho = eosf.get(name).rho
    s, t, p, stored = SLIPS[slip](rho, *ocean(eosf.names().index(name)))
    fields = {"salt": s, "temp": t, "pressure": p, "rho": stored - 1000}
    data = xr.Dataset({n: (("time", "k", "x"), x.astype(dtype)) for n, x in fields.items()})
    return data, np.nanmax(np.abs(stored - rho(s, t, p)), initial=0)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(("name", "slip", "dtype"), CASES)
def test_a_planted_slip_is_named(name, slip, dtype):
    data, change = planted(name, slip, dtype)
    if not (abs(data.rho) < 1e10).any():
        pytest.skip("the equation has no value for such water")
    found = eosf.check(data, eosf.get(name))
    if change < 1e-11:  # as for pressure in a linear equation
        assert found.agrees
        return
    assert not found.agrees
    assert slip in found.cause
    assert not [
        other for other in SLIPS if other in found.cause and other not in slip and slip not in other
    ]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("slip", ["bar was passed", "was absolute", "kelvin", "lagged", "remapped"])
def test_identify_sees_through_a_slip(slip):
    found = eosf.identify(planted("jmd95", slip, "f8")[0])
    assert (found.verdict, slip in found.cause) == ("none", True)
    assert slip == "remapped" or found.candidates[0].eos == "jmd95"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda d: 22 * np.sin(40 * d.salt) ** 2, "unknown.*neither"),
        (lambda d: -1e-3 * (d.temp - 10) ** 2, "unknown.*temperature accounts"),
        (lambda d: 3.25 + 0 * d.salt, "offset is 996.75 "),
        (lambda d: (d.rho + 1000).astype("f4") * np.float32(1 / 3) * 3 - 1000 - d.rho, "single"),
    ],
)
@pytest.mark.parametrize("method", ["point", "mean"])
def test_other_causes(change, words, method):
    s, t, p = ocean(0)
    fields = {"salt": s, "temp": t, "pressure": p, "rho": eosf.jmd95.rho(s, t, p) - 1000}
    data = xr.Dataset({name: (("time", "k", "x"), x) for name, x in fields.items()})
    data["rho"] = data.rho + change(data)
    data.temp.attrs["cell_methods"] = f"time: {method}"
    assert re.search(words, eosf.check(data, "jmd95").cause)


def test_snapshots_are_never_called_means():
    data, _ = planted("jmd95", "time means", "f8")
    data.temp.attrs["cell_methods"] = "time: point"
    assert "unknown" in eosf.check(data, "jmd95").cause
