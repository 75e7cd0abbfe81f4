"""`eosf identify`, on real files and blind."""

import numpy as np
import pytest
import xarray as xr
from reference import formulas
from support import LINEAR_SAMPLE, REFERENCE, SAMPLE, ocean, some

import eosf

RULES = [
    "depth_as_pressure",
    "pop",
    "boussinesq:1035,9.8",
    "boussinesq:1027.3,9.81",
    "teos10:27",
    "pressure",
    "potential",
]
AS_UNESCO = ("mpiom", "mellor91", "fvcom_dens1")  # at the surface
OFFSETS = [0, 1000, 1026.5, 987.654321]


def dataset(s, t, depth, rho, dtype=float, **more):
    fields = {"salt": s, "temp": t, "depth": depth, "rho": rho} | more
    return xr.Dataset({name: ("n", np.asarray(values, dtype)) for name, values in fields.items()})


def test_roms_files(command):
    found = command("identify", SAMPLE, "--json")
    assert (found.status, found.data["verdict"]) == (0, "match")
    (best,) = found.data["candidates"]
    assert (best["eos"], best["vertical"], best["offset"]) == ("roms", "depth_as_pressure", 1000)
    assert best["max_error"] < 4e-6
    linear = eosf.identify(eosf.open_dataset(LINEAR_SAMPLE))
    fitted = linear.candidates[0].parameters
    assert (linear.verdict, linear.candidates[0].eos) == ("match", "linear")
    assert abs(fitted["rho0"] * fitted["alpha"] / (1026.5 * 1.9e-4) - 1) < 1e-6


@pytest.mark.parametrize(
    ("name", "eos", "model"),
    [
        ("croco_SPLIT_EOS", "roms", "CROCO:SPLIT_EOS"),
        ("nemo_TEOS10", "roquet_rho", "NEMO:ln_teos10"),
        ("mitgcm_UNESCO", "unesco", ""),
    ],
)
def test_real_models_tables(name, eos, model):
    found = eosf.identify(eosf.open_dataset(REFERENCE / "models" / f"{name}.csv"))
    assert (found.verdict, found.candidates[0].eos, found.candidates[0].model) == (
        "match",
        eos,
        model,
    )


@pytest.mark.parametrize(
    "name", [n for n in eosf.names() if n not in formulas.DENSITY or "vallis" in n]
)
@pytest.mark.parametrize("dtype", some(["f4", "f8"], 1))
def test_two_hundred_points_name_an_equation(name, dtype):
    s, t, p = ocean(200)
    data = dataset(s, t, p, eosf.get(name).rho(s, t, p), dtype).rename(depth="pressure")
    found = eosf.identify(data)
    assert (found.verdict, found.candidates[0].eos) == ("match", name)


@pytest.mark.parametrize("choice", ["ICON 2", "MPIOM default", "POM default", "FVCOM dens3"])
def test_a_models_own_rule_is_named_and_not_fitted(choice):
    eos, (s, t, depth) = eosf.from_model(*choice.split()), ocean(200)
    (best,) = eosf.identify(dataset(s, t, depth, eos.rho(s, t, depth=depth))).candidates
    assert (best.eos, best.vertical, best.fitted) == (eos.name, str(eos.vertical), [])


@pytest.mark.parametrize(("terms", "name"), [(12, "hycom_18term"), (17, "jackett06_pt")])
def test_hycoms_sigma2_is_a_potential_density(terms, name):
    s, t, depth = ocean(200)
    sigma = eosf.from_model("HYCOM", f"{terms}T_SIG2").sigma(s, t)
    (best,) = eosf.identify(dataset(s, t, depth, sigma)).candidates
    assert (best.eos, best.p_ref, best.offset) == (name, 2000, 1000)


def blind_trial(name, rule, offset, dtype, seed):
    """Assert that the truth is found; return the verdict."""
    s, t, depth = ocean(400, seed)
    p, more = 0 * depth, {}
    if rule == "pressure":
        p = more["pressure"] = depth * 1.02 + 3 * np.sin(s)
    elif rule != "potential":
        p = eosf.get(name, vertical=rule).vertical.pressure(-depth)
    eos = eosf.get(name)
    data = dataset(s, t, depth, eos.rho(s, t, p) - offset, dtype, **more).assign(rho0=1026.5)
    found = eosf.identify(data)
    assert found.verdict != "none"
    may_be_a_twin = rule == "potential" and name in (*AS_UNESCO, "brydon99", "vallis06")
    (truth, *_) = (
        c for c in found.candidates if c.eos == name or (may_be_a_twin and name in str(c.twins))
    )
    assert abs(truth.offset - offset) < 1e-3
    if found.verdict == "match" and eos.rho(35, 5, 100) != eos.rho(35, 5, 0):
        if rule in ("pressure", "potential"):
            assert truth.vertical == {"potential": "none"}.get(rule, rule)
        else:
            guessed = eosf.get(name, vertical=truth.vertical).vertical.pressure(-depth)
            assert np.abs(eos.rho(s, t, guessed) - eos.rho(s, t, p)).max() < 2e-4
    return found.verdict


@pytest.mark.parametrize("name", some(eosf.names(), 4))
def test_blind(name):
    """Across the equations, every rule meets every offset and both precisions."""
    index = eosf.names().index(name)
    for trial in range(2):
        n = 2 * index + trial
        rule = RULES[n % 7]
        verdict = blind_trial(name, rule, OFFSETS[n % 4], ["f4", "f8"][n // 28 % 2], n)
        # These share their surface density, or differ only by a constant.
        is_shared = name in ("linear_mom6", "linear_mpas") or (
            rule == "potential" and name in ("roms", "jmd95", "unesco", *AS_UNESCO)
        )
        assert verdict == ("ambiguous" if is_shared else "match")


@pytest.mark.parametrize("dtype", some(["f4", "f8"], 1))
def test_unknown_equations_give_none(dtype):
    s, t, p = ocean(400)
    for rho in (
        eosf.jmd95.rho(s, t, p) + 1e-5 * (t - 10) ** 2,
        (eosf.teos75.rho(s, t, p) + eosf.wright97_full.rho(s, t, p)) / 2,
        1027 + np.sin(t),
    ):
        found = eosf.identify(dataset(s, t, p, rho, dtype))
        assert (found.verdict, bool(found.candidates), bool(found.cause)) == ("none", True, True)


def test_a_few_points_are_not_fitted_into_a_match():
    s, t, p = ocean(3)
    assert eosf.identify(dataset(s, t, p, [1027, 1029, 1024])).verdict == "none"


def test_converted_labels_clamps_and_potential_density():
    s, t, p = ocean(400)
    sa = eosf.teos10.sr_from_sp(s)
    best = eosf.identify(
        dataset(s, t, p, eosf.teos75.sigma(sa, eosf.teos10.ct_from_t(sa, t, 0), 2000))
    ).candidates[0]
    assert (best.eos, best.p_ref, best.offset, len(best.conversions)) == ("teos75", 2000, 1000, 2)
    clamped = eosf.from_model("MPAS-Ocean", "wright").rho(s - 4, t, depth=p)
    assert eosf.identify(dataset(s - 4, t, p, clamped)).candidates[0].model == "MPAS-Ocean:wright"


def test_time_means_are_ranked_by_the_edge_of_their_errors():
    random = np.random.default_rng(0)
    s, t, depth = random.uniform([30, -1.8, 0], [35, 6, 500], (3000, 3)).T
    swing = random.lognormal(-1.2, 1, 3000).clip(max=2)
    eos = eosf.get("jmd95", vertical=eosf.Boussinesq(1027.5))
    mean = (eos.rho(s, t + swing, depth=depth) + eos.rho(s, t - swing, depth=depth)) / 2
    found = eosf.identify(
        dataset(s, t, depth, mean - 1027.5, "f4").assign_attrs(note="rho0: 1027.5")
    )
    best = found.candidates[0]
    assert (found.verdict, best.eos, best.vertical) == ("none", "jmd95", "boussinesq:1027.5,9.81")
    assert "time means" in found.cause
