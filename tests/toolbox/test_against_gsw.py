"""eosf.gsw beside gsw itself. docs/gsw.md explains each difference that is allowed here."""

import inspect
import os
import re
import subprocess
import sys
from pathlib import Path

import gsw
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from waters import EDGES, KINDS, arguments, water, water_at

import eosf.gsw

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning:gsw", "ignore:'where' used")
PROFILES = [n for n in eosf.gsw.__all__ if "axis" in inspect.signature(getattr(gsw, n)).parameters]
POINTWISE = sorted(set(eosf.gsw.__all__) - set(PROFILES))
WATERS = {kind: water(kind) for kind in KINDS}
# Of the largest value. gsw's enthalpy has coefficients of its own, rounded at 4e-13.
USUAL = 2e-12
ROUND_OFF = {
    "CT_from_rho": 1e-10,  # near the temperature of greatest density
    "enthalpy_second_derivatives_CT_exact": 1e-10,  # cancellation in fresh water
    "enthalpy_second_derivatives": 1e-11,  # of those coefficients
    "SA_freezing_from_CT_poly": 1e-10,  # gsw stops after two steps
}
# The results in which gsw is the less exact. test_differences.py holds eosf's to the truth.
DIFFERENT = {
    "CT_freezing_first_derivatives_poly": [0],
    "CT_maxdensity": [0],
    "CT_second_derivatives": [0, 1, 2],
    "pt_second_derivatives": [0, 1, 2],
    "enthalpy_second_derivatives": [0],
    "rho_second_derivatives_wrt_enthalpy": [0],
    "specvol_second_derivatives_wrt_enthalpy": [0],
}
FAILING_CHECKS = {
    *(name for name in DIFFERENT if "wrt_enthalpy" not in name),
    *("enthalpy_diff", "geo_strf_dyn_height", "geo_strf_steric_height"),
    *("test_dyn_height_mrst", "test_steric_height_mrst", "test_dyn_height_grid_bug"),
}


def results(found):
    return found if isinstance(found, tuple) else (found,)


def test_every_seawater_function_is_there_with_gsws_arguments():
    left_out = re.compile(r"(^|_)(sea)?ice|frazil|melting")
    helpers = {"indexer", "masked_array_support", "match_args_return"}
    functions = {n for n in dir(gsw) if callable(getattr(gsw, n)) and n[0] != "_"} - helpers
    assert set(eosf.gsw.__all__) == {n for n in functions if not left_out.search(n)}
    assert len(eosf.gsw.__all__) == 131
    for name in functions - set(eosf.gsw.__all__):
        with pytest.raises(AttributeError, match=f"Use gsw.{name}"):
            getattr(eosf.gsw, name)
    for name in eosf.gsw.__all__:
        ours, theirs = (
            [
                (each.name, each.default)
                for each in inspect.signature(getattr(module, name)).parameters.values()
                if each.kind is each.POSITIONAL_OR_KEYWORD
            ]
            for module in (eosf.gsw, gsw)
        )
        assert ours == theirs, name


def test_gsws_own_tests_pass_but_for_the_listed_differences(tmp_path):
    folder = Path(gsw.__file__).parent / "tests"
    command = [sys.executable, "-m", "pytest", "-p", "in_place_of_gsw", "-p", "no:cacheprovider"]
    command += ["-c", os.devnull, "-q", "--tb=no", "-rfE", str(folder)]
    env = os.environ | {"PYTHONPATH": str(Path(__file__).parent), "COLUMNS": "300"}
    text = subprocess.run(command, capture_output=True, text=True, env=env, cwd=tmp_path).stdout
    failed = re.findall(r"^(?:FAILED|ERROR) \S*?(\w+)\.py(?:::(\w+))?(?:\[(\w+))?", text, re.M)
    named = {case or test for module, test, case in failed if module != "test_xarray"}
    assert named == FAILING_CHECKS, text
    # With xarray the same checks have numbers for names.
    repeated = [test for module, test, _ in failed if module == "test_xarray"]
    assert repeated == ["test_check_function"] * sum(n[:5] != "test_" for n in FAILING_CHECKS)
    assert int(re.search(r"(\d+) passed", text)[1]) > 600


@pytest.mark.parametrize("name", POINTWISE)
def test_random_water(name):
    for kind, given in WATERS.items():
        values = arguments(name, given)
        pairs = zip(*(results(getattr(m, name)(*values)) for m in (eosf.gsw, gsw)), strict=True)
        for index, (ours, theirs) in enumerate(pairs):
            assert ours.dtype == theirs.dtype
            if name == "CT_from_rho":  # gsw misses roots near the greatest density
                ours = np.where(np.isnan(theirs), np.nan, ours)
            if name == "O2sol":  # gsw gives 0 where the atlas has nothing
                theirs = np.where(theirs == 0, np.nan, theirs)
            assert_array_equal(np.isnan(ours), np.isnan(theirs), kind)
            if index not in DIFFERENT.get(name, ()):
                bound = ROUND_OFF.get(name, USUAL) * np.nanmax(abs(theirs), initial=0)
                assert_allclose(ours, theirs, rtol=0, atol=bound, err_msg=kind)


@pytest.mark.parametrize("name", POINTWISE)
def test_nan_and_masks_in_each_argument(name):
    given = WATERS["brackish" if "Baltic" in name else "polar"]
    values = [x[:24] if np.ndim(x) else x for x in arguments(name, given)]
    for index in (k for k, value in enumerate(values) if np.ndim(value)):
        holed = np.ma.masked_array(values[index].copy(), np.arange(24) % 5 == 1)
        holed[::5] = np.nan
        for value in (holed, holed.filled(np.nan)):
            changed = [*values[:index], value, *values[index + 1 :]]
            both = (results(getattr(module, name)(*changed)) for module in (eosf.gsw, gsw))
            for ours, theirs in zip(*both, strict=True):
                assert type(ours) is type(theirs)
                if name == "infunnel":
                    assert_array_equal(np.ma.filled(ours, 0), np.ma.filled(theirs, 0))
                    continue
                missing = [np.isnan(np.ma.filled(x, np.nan)) for x in (ours, theirs)]
                assert missing[0][:2].all()
                if name not in ("CT_from_rho", "O2sol"):
                    assert_array_equal(*missing)
                    assert_array_equal(np.ma.getmaskarray(ours), np.ma.getmaskarray(theirs))


# At the edges of the range: the results that docs/gsw.md lists as different there.
AT_EDGES = {
    "fresh": {
        "entropy_first_derivatives": [0],
        "entropy_second_derivatives": [0, 1],
        "enthalpy_second_derivatives_CT_exact": [0],
        "pt_first_derivatives": [0],
    },
    "negative salinity": {"CT_from_rho": [1]},
}


@pytest.mark.parametrize("edge", EDGES)
def test_no_unlisted_difference_at_the_edges(edge):
    given, found = water_at(edge), {}
    for name in POINTWISE:
        values = arguments(name, given)
        pairs = zip(*(results(getattr(m, name)(*values)) for m in (eosf.gsw, gsw)), strict=True)
        for index, (ours, theirs) in enumerate(pairs):
            if name in ("CT_from_rho", "SP_from_C"):  # gsw misses roots, and zeros
                ours = np.where(np.isnan(theirs), np.nan, ours)
            bound = 1e-10 * np.nanmax(abs(theirs), initial=name[:3] in ("SA_", "SP_"))
            is_same = np.allclose(ours, theirs, rtol=0, atol=bound, equal_nan=True)
            if not is_same and index not in DIFFERENT.get(name, ()):
                found.setdefault(name, []).append(index)
    assert found == AT_EDGES.get(edge, {})


def section(masked):
    random = np.random.default_rng(3)
    p = np.cumsum(random.integers(5, 150, (14, 6)), axis=0) / 1.0  # gsw's MRST rounds it
    SA = 33 + p / 600 + random.normal(0, 0.05, p.shape)
    CT = 1 + 20 * np.exp(-p / 400) + random.normal(0, 0.2, p.shape)
    SA[9:, 1] = CT[4, 2] = SA[:2, 3] = CT[1:, 4] = np.nan
    wrap = np.ma.masked_invalid if masked else np.asarray
    return wrap(SA), wrap(CT), p, np.array([170, 178, -175, -170, 192, 200.0]), 30 + p[0] / 9


def assert_agree(name, *values, atol=0.0, **named):
    both = (results(getattr(module, name)(*values, **named)) for module in (eosf.gsw, gsw))
    for ours, theirs in zip(*both, strict=True):
        assert type(ours) is type(theirs)
        ours, theirs = (np.ma.filled(x, np.nan) for x in (ours, theirs))
        assert ours.shape == theirs.shape
        assert_allclose(ours, theirs, rtol=0, atol=atol + USUAL * np.nanmax(abs(theirs)))


@pytest.mark.parametrize("masked", [False, True])
def test_profiles_and_sections(masked):
    SA, CT, p, lon, lat = section(masked)
    for name in ("Nsquared", "Turner_Rsubrho", "IPV_vs_fNsquared_ratio"):
        assert_agree(name, SA, CT, p)
        assert_agree(name, SA.T, CT.T, p[:, 0], axis=-1)
    assert_agree("Turner_Rsubrho", [-0.5, 3, 3, 52], [4, 3, 2, 1], [0, 10, 20, 30])
    assert_agree("Nsquared", SA, CT, p, lat)
    assert_agree("IPV_vs_fNsquared_ratio", SA, CT, p, 1000)
    assert_agree("distance", lon, lat)
    assert_agree("distance", lon, lat, p)
    assert_agree("distance", lon + p / 3, lat - p / 20, 500, axis=0)
    assert_agree("geostrophic_velocity", CT, lon, lat)
    assert_agree("geostrophic_velocity", CT[0], lon + 360, lat, 300)
    assert_agree("geostrophic_velocity", CT, lon, lat, p)
    kept = [0, 1, 2, 3, 5]
    assert_agree("pchip_interp", p[:, kept], CT[:, kept], [700, -5, 100, 9000, 101])
    assert_agree("pchip_interp", p[:, 0], SA.T[kept], np.arange(0, 900.0, 7), axis=1)


@pytest.mark.parametrize("method", ["pchip", "linear", "mrst"])
@pytest.mark.parametrize("p_ref", [0, 140.5, 950])
def test_dynamic_height_is_where_gsws_grid_converges(method, p_ref):
    """At its own max_dp, gsw is 2e-5 m2/s2 away. Gauss's rule errs by 5e-7 on these rough casts."""
    atol = 1e-8 if method == "linear" else 6e-7
    SA, CT, p, _, _ = section(masked=p_ref > 0)
    named = {"max_dp": 0.02, "interp_method": method}
    assert_agree("geo_strf_dyn_height", SA, CT, p, p_ref, atol=atol, **named)
    turned = SA.T, CT.T, p[:, 0], p_ref
    assert_agree("geo_strf_steric_height", *turned, axis=1, atol=atol / 9.8, **named)


def test_mixed_water_above_the_top_sample_flattens_the_curve():
    cast = [33, 35, 35.1], [20, 5, 3], [100.5, 200, 300]
    for p_ref in (0, 100.2, 100.5):
        assert_agree("geo_strf_dyn_height", *cast, p_ref, atol=1e-4)


def test_mrst_does_not_supercool():
    SA, p = np.array([30, 30.1, 34, 34.1, 34.5]), np.array([0, 20, 40, 60, 200.0])
    CT = gsw.CT_freezing(SA, p, 0) + np.array([0, 0, 0, 14, 3])
    assert_agree("geo_strf_dyn_height", SA, CT, p, atol=1e-6, max_dp=0.02, interp_method="mrst")
