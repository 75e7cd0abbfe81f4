"""The ways in which scripts call gsw."""

import inspect
import pickle
import re
import subprocess
import sys
from decimal import Decimal

import gsw
import numpy as np
import pandas as pd
import pint
import polars as pl
import polars.testing
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

import eosf
import eosf.gsw as ours

WITHOUT_UNITS = set("ns nt np axis interp_method out where".split())


def test_keywords_topics_and_pickles():
    from eosf.gsw.density import sigma2

    assert sigma2(CT=10, SA=35) == ours.density.sigma2(35, 10) == ours.rho(35, 10, 2000) - 1000
    assert ours.z_from_p(100, 30, sea_surface_geopotential=1) == ours.z_from_p(100, 30, 0, 1)
    assert pickle.loads(pickle.dumps(ours.SA_from_SP)) is ours.SA_from_SP
    assert "practical salinity" in ours.SP_from_C.__doc__
    with pytest.raises(TypeError, match=r"rho\(\): missing a required argument: 'p'"):
        ours.rho(35, 10)
    with pytest.raises(AttributeError, match="no attribute 'spice'"):
        ours.spice  # noqa: B018


def test_out_and_where():
    out = np.zeros(2)
    assert ours.SA_from_SP([35, 36], 0, 10, -30, out=out) is out
    assert_allclose(out, gsw.SA_from_SP([35, 36], 0, 10, -30), 1e-15)
    ours.SR_from_SP([0, 0], out=out, where=[True, False])
    assert out[0] == 0 < out[1]
    assert np.isnan(ours.SR_from_SP([1, 1], where=[True, False])).tolist() == [False, True]


def test_the_atlas_follows_labels_and_stays_lazy():
    SP = xr.DataArray(np.linspace(6, 36, 6).reshape(2, 3), dims=("z", "x")).chunk()
    p, lon = xr.DataArray([0, 2000], dims="z"), np.array([20, 200, -30])
    SA = ours.SA_from_SP(SP, p, lon, 58)
    assert SA.chunks and SA.attrs["standard_name"] == "sea_water_absolute_salinity"
    assert_allclose(SA, gsw.SA_from_SP(SP.values, p.values[:, None], lon, 58), 1e-15)
    assert ours.SAAR(pd.Series([1.0], ["a"]), 200, 0).index.tolist() == ["a"]
    assert np.isnan(ours.SA_from_SP(35, 0, 0, 99999))


def test_without_the_atlas_nothing_falls_back():
    code = """import sys, eosf.gsw
sys.modules['gsw'] = None
print(eosf.gsw.SA_from_SP_Baltic(0, 20, 58))
eosf.gsw.SA_from_SP(35, 0, 0, 0)"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.stdout == "0.087\n"
    assert "eosf[atlas]" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize(
    "call", ["rho(35, 1, 0, SA=3)", "rho(35, 1, 0, 0)", "rho(35, 1, p=0, q=1)", "z_from_p(lat=3)"]
)
def test_wrong_arguments_name_the_function(call):
    with pytest.raises(TypeError, match=rf"^{call.partition('(')[0]}\(\): "):
        eval(call, vars(ours))


def test_help_is_each_functions_own():
    meanings = set()
    for name in ours.__all__:
        function = getattr(ours, name)
        meaning, rest = function.__doc__.split("\n\nParameters\n")
        meanings.add(meaning)
        for argument in set(inspect.signature(function).parameters) - WITHOUT_UNITS:
            assert re.search(rf"(?m)^{argument}\n .*(, in |no unit)", rest), (name, argument)
        assert "\nReturns\n" in rest
        assert len(str(inspect.signature(function))) < 200
    assert len(meanings) == len(ours.__all__)


def test_datasets_go_variable_by_variable():
    s = xr.Dataset({"a": ("x", [35.0, 34]), "b": ("y", [33.0]), "c": 30.0}, {"x": [5, 6]})
    t = (s / 3).drop_vars("c")
    for call in (
        "rho_alpha_beta(s, t, 0)[1]",
        "SA_from_SP(s, s.a, 0, 0)",
        "gibbs(0, 1, 0, s, 3, 0)",
    ):
        found, wanted = (eval(call, vars(module) | {"s": s, "t": t}) for module in (ours, gsw))
        xr.testing.assert_allclose(found, wanted, rtol=1e-13, atol=0)
    assert_array_equal(ours.p_from_z(-s, 30).a, ours.p_from_z(-s.a, 30))
    with pytest.raises(ValueError, match="no variable in common"):
        ours.sigma0(s[["a"]], s[["b"]])


def test_polars_expressions():
    table, s = pl.LazyFrame({"s": [35.0, None, np.nan], "t": [20, 5, 5]}), pl.col("s")
    for call in ("sigma0(s, t)", "SA_from_SP(s, t * 9, -30, 20)"):
        names = {"s": s, "t": pl.col("t")}
        found, wanted = (table.select(eval(call, vars(m) | names)).collect() for m in (ours, gsw))
        polars.testing.assert_frame_equal(found, wanted, rel_tol=1e-13)
    beside = table.select(ours.rho(35, pl.col("t"), np.arange(3))).collect()
    assert_array_equal(beside["t"], ours.rho(35, [20, 5, 5], np.arange(3)))
    several = table.select(*ours.rho_alpha_beta(s, 20, 0), ours.infunnel(s, 20, 0)).collect()
    assert several.row(0) == (*ours.rho_alpha_beta(35, 20, 0), 1)
    assert several.columns[:3] == ["rho", "alpha", "beta"]
    assert table.select(ours.p_from_z(-s, 30)).collect()[0, 0] == ours.p_from_z(-35, 30)


def test_objects_and_none():
    SA, rest = [35, None, Decimal("35.25"), 35.5], ([9, 8, 7, 6], [0, 10, 20, 30])
    numbers = [35, np.nan, 35.25, 35.5]
    for container in (list, np.array, pd.Series, xr.DataArray):
        for function in (ours.rho, ours.Nsquared, ours.geo_strf_dyn_height):
            assert_array_equal(function(container(SA), *rest), function(numbers, *rest))
    for wrong in ("35", 1j):
        with pytest.raises(TypeError, match="SA must hold real numbers"):
            ours.rho(np.array([wrong, None]), 0, 0)


@pytest.mark.parametrize("n", [3, 200_000])
def test_a_masks_fill_value_survives(n):
    SA = np.ma.masked_array(np.full(n, 35.0), np.arange(n) == 1, fill_value=-999)
    assert ours.rho(SA, 10, np.ma.zeros(n)).filled()[1] == -999
    assert ours.rho(np.ma.masked_array(np.full(n, 35), SA.mask), 10, 0).fill_value == 1e20


def test_conductivity_in_other_units():
    wanted = gsw.SP_from_C(42, 15, 0)
    assert_allclose(ours.SP_from_C(pint.Quantity(4.2, "S/m"), 15, 0), wanted, 1e-14)
    with pytest.warns(eosf.UnitsWarning, match="C is in S m-1; eosf takes mS/cm"):
        ours.SP_from_C(xr.DataArray(4.2, attrs={"units": "S m-1"}), 15, 0)


def test_profiles_drop_labels_as_gsw_does():
    SA, CT, p = (xr.DataArray(x, dims="z") for x in ([34, 35, 35.0], [9, 5, 2.0], [0, 50, 900.0]))
    for found in (ours.Nsquared(SA, CT, p)[0], ours.geo_strf_dyn_height(SA, CT, p)):
        assert type(found) is np.ndarray
    with pytest.warns(eosf.UnitsWarning, match="p is in Pa"):
        ours.Turner_Rsubrho(SA, CT, p.assign_attrs(units="Pa"))


def test_a_mistake_between_samples_is_named_once_and_as_the_caller_knows_it():
    for call, start in [
        ("Nsquared(35, [3, 2, 1], [1e7, 2e7, 3e7])", "p = 2e+07"),
        ("Turner_Rsubrho(35, [3, 2, -999], [1, 2, 3])", "CT = -999"),
        ("distance([10, -999, 11], [30] * 3)", "lon = -999"),
    ]:
        with pytest.warns(eosf.UnitsWarning) as caught:
            eval(call, vars(ours))
        assert str(caught[0].message).startswith(start)
        assert str(caught[0].message).count(" = ") == 1


def test_a_turned_section_has_the_same_velocity():
    psi, lon, lat = np.arange(6.0).reshape(2, 3) ** 2, [0, 1, 3], [30, 31, 31]
    turned = ours.geostrophic_velocity(psi.T, lon, lat, axis=1)[0]
    assert_array_equal(turned.T, ours.geostrophic_velocity(psi, lon, lat)[0])


@pytest.mark.parametrize(
    ("call", "said"),
    [
        ("p_from_z([-9, 5.1], 0)", "above 5 m"),
        ("p_from_z(5.1, 0)", "above 5 m"),
        ("gibbs(0.5, 0, 0, 35, 1, 0)", "integers 0, 1 or 2"),
        ("geo_strf_dyn_height([35, 35], [1, 2], [9, 0])", "must be increasing"),
        ("geo_strf_dyn_height([35, 35], [1, 2], [0, 9], max_dp=0)", "must be positive"),
        ("geo_strf_dyn_height([35, 35], [1, 2], [0, 9], interp_method='x')", "one of"),
        ("pchip_interp([0, 2, 1], [1, 2, 3], 1)", "must be increasing"),
        ("distance([0, 1], [0, 1, 2])", "one shape"),
        ("Nsquared([35, 35], [1, 2], [0, 9], 91)", "between -90 and 90"),
        ("Nsquared([35, 35], [1, 2, 3], [0, 9])", r"SA \(2,\), CT \(3,\)"),
        ("Turner_Rsubrho(35, 1, 0)", "out of range"),
    ],
)
def test_refusals(call, said):
    with pytest.raises(ValueError, match=said):
        eval(call, vars(ours))
