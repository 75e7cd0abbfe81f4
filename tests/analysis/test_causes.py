"""Blind: each mistake is planted in an equation, and `check` must name that cause and no other.

Each equation gets a few of the mistakes; EOSF_EVERY_MISTAKE=1 gives it all, in both precisions.
"""

import os
import re
import warnings

import gsw
import numpy as np
import pytest
import xarray as xr
from support import only_in_full_runs, some

import eosf

NOISE = 5e-4  # kg/m3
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


MISTAKES = {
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
EVERY = bool(os.environ.get("EOSF_EVERY_MISTAKE"))
CASES = [
    (name, mistake, dtype)
    for i, name in enumerate(eosf.names())
    for j, mistake in enumerate(MISTAKES)
    for k, dtype in enumerate(["f4", "f8"])
    if EVERY or (i + 2 * j + k) % 13 == 0
]


def others_in(cause, mistake):
    return [x for x in MISTAKES if x in cause and x not in mistake and mistake not in x]


def planted(name, mistake, dtype):
    """The file, and the largest change that the mistake makes."""
    rho = eosf.get(name).rho
    s, t, p, stored = MISTAKES[mistake](rho, *ocean(eosf.names().index(name)))
    fields = {"salt": s, "temp": t, "pressure": p, "rho": stored - 1000}
    data = xr.Dataset({n: (("time", "k", "x"), x.astype(dtype)) for n, x in fields.items()})
    return data, np.nanmax(np.abs(stored - rho(s, t, p)), initial=0)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(("name", "mistake", "dtype"), CASES if EVERY else some(CASES, 20))
def test_a_planted_mistake_is_named(name, mistake, dtype):
    data, change = planted(name, mistake, dtype)
    if not (abs(data.rho) < 1e10).any():
        pytest.skip("the equation has no value for such water")
    found = eosf.check(data, eosf.get(name))
    if change < 1e-11:  # as for pressure in a linear equation
        assert found.agrees
        return
    assert not found.agrees
    assert mistake in found.cause
    assert not others_in(found.cause, mistake)


@pytest.mark.filterwarnings("ignore")
def test_mistakes_are_named_through_noise():
    """Each that is a hundred times the noise. A few may go unnamed, but none is misnamed."""
    only_in_full_runs()
    random, named = np.random.default_rng(0), []
    for name, mistake, dtype in CASES:
        data, change = planted(name, mistake, dtype)
        if change >= 100 * NOISE and (abs(data.rho) < 1e10).any():
            data["rho"] += random.normal(0, NOISE, data.rho.shape)
            cause = eosf.check(data, eosf.get(name)).cause
            assert not others_in(cause, mistake), (name, mistake, cause)
            named.append(mistake in cause)
    assert np.mean(named) >= 0.9


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    "mistake", ["bar was passed", "was absolute", "kelvin", "lagged", "remapped"]
)
def test_identify_sees_through_a_mistake(mistake):
    found = eosf.identify(planted("jmd95", mistake, "f8")[0])
    assert (found.verdict, mistake in found.cause) == ("none", True)
    assert mistake == "remapped" or found.candidates[0].eos == "jmd95"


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


def cast(density, decimals=15, size=80, **more):
    """As an instrument's software writes one: SP, in-situ temperature and pressure."""
    random, p = np.random.default_rng(0), np.linspace(5, 1500, size)
    s = 34.7 - 2 * np.exp(-p / 300) + random.normal(0, 0.05, size)
    t = 2.5 + 12 * np.exp(-p / 400) + random.normal(0, 0.3, size)
    fields = {"salinity": s, "temperature": t, "pressure": p, "density": density(s, t, p)}
    fields |= {name: make(p) for name, make in more.items()}
    data = xr.Dataset({name: ("obs", x.round(decimals)) for name, x in fields.items()})
    return data.assign_attrs(featureType="profile")


def by_gsw(s, t, p, p_ref=None):
    sa = gsw.SR_from_SP(s)
    return gsw.rho(sa, gsw.CT_from_t(sa, t, p), p if p_ref is None else p_ref)


def noise(size):
    return np.random.default_rng(1).normal(0, size, 80)


@pytest.mark.parametrize(("factor", "words"), [(0.1, "bar was passed"), (0.3, "0.3 times")])
def test_a_wrong_pressure_may_go_through_the_conversion_too(factor, words):
    data = cast(lambda s, t, p: by_gsw(s, t, factor * p))
    for cause in (eosf.check(data, "teos75").cause, eosf.identify(data).cause):
        assert re.search(f"{words}.*in converting the temperature too$", cause)


def test_what_a_cause_leaves_is_given():
    data = cast(lambda s, t, p: by_gsw(s, t, p, 0) + 0.004 * (p > 1450))
    assert re.search(
        "at the surface.*What is left.*0.004 at most", eosf.check(data, "teos75").cause
    )


def test_a_near_miss_of_no_known_kind_is_not_given_a_cause():
    data = cast(lambda s, t, p: by_gsw(s, t, p) + 3 + 0.1 * np.sin(p / 100))
    assert eosf.check(data, "teos75").cause.startswith("the cause is unknown")


def test_another_equation_goes_before_a_mistake_that_fits_alike():
    """In a narrow range of water, an offset or a scale makes teos75 look like EOS-80."""
    decimals = 4
    data = cast(lambda s, t, p: eosf.unesco.sigma(s, t), decimals, 2000).isel(obs=slice(1900, None))
    data["salinity"] = (34.7 + (data.salinity - 34.7) / 20).round(decimals)
    data["sigma_t"] = eosf.unesco.sigma(data.salinity, data.temperature).round(decimals)
    assert "is that of unesco" in eosf.check(data.drop_vars("density"), "teos75").cause


@pytest.mark.parametrize(
    ("size", "decimals", "words"), [(5e-5, 4, "more than rounding"), (1e-3, 4, "right on average")]
)
def test_an_instruments_scatter(size, decimals, words):
    data = cast(lambda s, t, p: eosf.unesco.rho(s, t, p) + noise(size), decimals)
    assert words in eosf.check(data, "unesco").cause
    assert re.search(f"near.* unesco.*{words}", eosf.check(data, "nemo_eos80").cause)


@pytest.mark.parametrize(("metres_per_dbar", "agrees"), [(0.99, True), (0.1, False)])
def test_a_measured_pressure_that_is_set_aside(metres_per_dbar, agrees):
    data = cast(
        lambda s, t, p: by_gsw(s, t, metres_per_dbar * p), depth=lambda p: metres_per_dbar * p
    )
    data.pressure.attrs["units"], data.depth.attrs["units"] = "dbar", "m"
    with warnings.catch_warnings(action="ignore"):  # that the two disagree
        found, best = eosf.check(data, "teos75"), eosf.identify(data)
        stated = eosf.check(data, "teos75", vertical="depth_as_pressure")
    assert (found.agrees, found.labels_hold, best.labels_hold) == (agrees, False, False)
    assert re.search("'pressure' is set aside.* low", found.cause + str(found.against_labels))
    assert (stated.agrees, stated.labels_hold) == (True, True)


def test_one_equation_is_a_match_however_many_ways_it_agrees():
    shallow = cast(eosf.teos75.rho, 6).drop_vars("pressure").assign(depth=("obs", noise(1e-4) ** 2))
    shallow["density"] = eosf.teos75.rho(shallow.salinity.values, shallow.temperature, 0).round(6)
    found = eosf.identify(shallow)
    assert (found.verdict, len(found.candidates)) == ("match", 1)
    assert found.candidates[0].twins


def test_a_far_worse_fit_never_comes_first():
    """A fitted line assumes more than any other, but here it is 60 times as near."""
    data = cast(lambda s, t, p: 1027 - 0.15 * (t - 10) + 0.78 * (s - 35) + noise(3e-3))
    found = eosf.identify(data)
    assert (found.verdict, found.candidates[0].eos) == ("none", "linear")


@pytest.mark.parametrize("mistake", ["left out", "divided by the density"])
def test_a_slight_pressure_is_not_told_from_none_where_noise_hides_it(mistake):
    data, _ = planted("roquet2_freezing", mistake, "f8")
    data["rho"] += np.random.default_rng(0).normal(0, 4 * NOISE, data.rho.shape)
    assert "next to no effect" in eosf.check(data, "roquet2_freezing").cause


def test_depth_passed_for_a_pressure():
    data = cast(lambda s, t, p: by_gsw(s, t, -gsw.z_from_p(p, 20)), 4)
    assert "depth in metres was passed" in eosf.check(data, "teos75").cause


def test_a_density_that_is_a_row_out():
    data = cast(by_gsw, 4).rename(obs="row")
    data["density"] = data.density.roll(row=1)
    assert "one row or level back" in eosf.check(data, "teos75").cause


def test_an_unconverted_salinity_is_named_even_if_its_kind_was_a_guess():
    data = cast(lambda s, t, p: gsw.rho(s, gsw.CT_from_t(gsw.SR_from_SP(s), t, p), p) + noise(1e-4))
    assert eosf.check(data, "teos75", strict=True).cause.startswith(
        "'salinity' went in as absolute"
    )


def test_a_measurements_units_vouch_for_its_kind():
    data = cast(gsw.rho)
    assert eosf.check(data, "teos75").labels_hold
    data.salinity.attrs["units"], data.temperature.attrs["units"] = "PSU", "ITS-90"
    assert len(eosf.check(data, "teos75").against_labels) == 2
