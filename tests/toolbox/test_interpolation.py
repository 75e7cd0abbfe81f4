"""The interpolators, and dynamic height where it needs none."""

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal
from scipy.interpolate import PchipInterpolator

import eosf
import eosf.gsw as ours


def random_cast(seed):
    """Odd seeds give water near freezing, and some of it supercooled."""
    random = np.random.default_rng(seed)
    n = random.integers(5, 25)
    p = np.cumsum(random.uniform(1, 60, n))
    SA = 30 + np.cumsum(random.uniform(0, 1, n) * (random.random(n) < 0.5))
    warmth = random.uniform(0, 15, n)
    if seed % 2:
        warmth = np.where(random.random(n) < 0.7, random.uniform(-0.2, 0.05, n), warmth)
    CT = gsw.CT_freezing_poly(SA, p, 0) + warmth
    CT[random.integers(n)] = np.nan
    return SA, CT, p


def test_casts_are_interpolated_as_gsw_does():
    for seed in range(200):
        SA, CT, p = random_cast(seed)
        p_i = np.arange(0.1234567, p[-1] + 9, 2.5)
        assert_allclose(
            ours.sa_ct_interp(SA, CT, p, p_i), gsw.sa_ct_interp(SA, CT, p, p_i), 0, 2e-13
        )
        given = 7 * SA, CT, p, p_i, 0.3
        assert_allclose(ours.tracer_ct_interp(*given), gsw.tracer_ct_interp(*given), 0, 3e-13)


def test_mrst_height_takes_supercooled_samples_to_be_freezing():
    p, SA = np.arange(0.0, 500, 100), np.linspace(34, 34.6, 5)
    CT = gsw.CT_freezing_poly(SA, p, 0) + np.array([0, -0.5, -0.5, 1, 2])
    named = {"max_dp": 0.02, "interp_method": "mrst"}
    wanted = gsw.geo_strf_dyn_height(SA, CT, p, **named)
    assert_allclose(ours.geo_strf_dyn_height(SA, CT, p, **named), wanted, 0, 1e-8)


@pytest.mark.parametrize("axis", [0, 1, -1])
def test_many_casts(axis):
    SA, CT, p = random_cast(2)
    p_i, shifts = np.array([0, 70.5, np.nan, 100, 9000]), np.arange(6.0).reshape(2, 3)
    SA, CT = (np.moveaxis(x[:, None, None] + shifts, 0, axis) for x in (SA, CT))
    found = ours.sa_ct_interp(np.ma.masked_invalid(SA), CT, p, p_i, axis)
    last = [np.moveaxis(x, axis, 0)[:, 1, 2] for x in (SA, CT, *found)]
    assert_array_equal(last[2].mask, [0, 0, 1, 0, 1])
    wanted = gsw.sa_ct_interp(*last[:2], p, p_i[[0, 1, 3]])
    assert_allclose([x.compressed() for x in last[2:]], wanted, 1e-14)
    whole = [np.moveaxis(x[:, None, None] + 0 * shifts, 0, axis) for x in (p, p_i)]
    assert_array_equal(ours.sa_ct_interp(SA, CT, *whole, axis)[0], found[0].filled(np.nan))


def test_where_gsw_fails_the_water_is_still_given():
    cast = [34, 35, 36], [9, 6, 3], [0, 10, 20]
    assert_allclose(ours.sa_ct_interp(*cast, [-1, 5, 5.0001])[0], [34, 34.5, 34.5], 1e-15)
    assert np.isnan(ours.sa_ct_interp(*(x[:2] for x in cast), [5])).all()
    close = [34, 35, 36], [9, 6, 3], [0.9999, 1, 1.0001]
    assert_allclose(ours.sa_ct_interp(*close, [1]), [[35], [6]], 1e-15)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"p": [0, 30, np.nan, 20]}, "p must be increasing"),
        ({"p_i": [5, np.nan, 5]}, "p_i must be increasing"),
        ({"p_i": [[5, 6]], "tracer": np.ones((4, 3))}, "p_i has shape"),
        ({"p": [0, 1, 2]}, "do not broadcast"),
        ({"factor": 0}, "must not be 0"),
        ({"axis": 1}, "out of range"),
    ],
)
def test_refusals(change, said):
    given = {"tracer": [1, 2, 3, 4], "CT": 5, "p": [0, 10, 20, 30], "p_i": [5]}
    with pytest.raises(ValueError, match=said):
        ours.tracer_ct_interp(**given | change)


def test_a_tracer_may_be_a_large_count():
    counts, CT, p = [2e9, 8e9, 3e10, 7e9, 1e9], [25, 22, 18, 10, 5], [5, 25, 50, 100, 200]
    wanted = gsw.tracer_ct_interp(counts, CT, p, [40, 50], 1e-9)
    assert_allclose(ours.tracer_ct_interp(counts, CT, p, [40, 50], 1e-9), wanted, 1e-14)
    filled = [1e20, *counts], [26, *CT], [1, *p]
    assert_allclose(ours.tracer_ct_interp(*filled, [40, 50], 1e-9), wanted, 1e-14)


def test_a_flag_in_a_cast_draws_a_warning():
    with pytest.warns(eosf.UnitsWarning, match="CT = -999"):
        ours.sa_ct_interp(35, [4, -999, 2, 1], [0, 10, 20, 30], [5])


def test_pchip_is_scipys_in_any_order():
    random = np.random.default_rng(0)
    x, y = np.cumsum(random.uniform(0.1, 3, 300)), random.normal(size=300).round(1)
    at = np.sort(np.r_[x, random.uniform(x[0], x[-1], 2000)])
    for points in (at, at[::-1], at[::17], at[::-23], random.permutation(at)):
        assert_allclose(ours.pchip_interp(x, y, points), PchipInterpolator(x, y)(points), 0, 3e-15)
    for n in (2, 3, 4):
        points = np.linspace(x[0], x[n - 1], 9)
        wanted = PchipInterpolator(x[:n], y[:n])(points)
        assert_allclose(ours.pchip_interp(x[:n], y[:n], points), wanted, 0, 3e-15)


def test_pchip_along_time():
    wanted = gsw.pchip_interp([0, 10, 20], [1, 2, 4], [5.0])
    days = pd.date_range("2020-01-01", periods=3, freq="10D")
    at = np.array(["2020-01-06"], "M8[D]")
    for x in (
        days,
        days.values.astype("M8[ns]"),
        xr.DataArray(days),
        pd.Series(days.tz_localize("UTC")),
    ):
        assert_allclose(ours.pchip_interp(x, [1, 2, 4], at), wanted, 1e-14)
    waits = np.array([0, "NaT", 10, 20], "m8[s]")
    assert_allclose(ours.pchip_interp(waits, [1, 9, 2, 4], np.timedelta64(5000, "ms")), wanted)
    with pytest.raises(TypeError, match="dates and durations"):
        ours.pchip_interp(waits, 1, at)


@pytest.mark.parametrize("method", ["pchip", "linear", "mrst"])
def test_casts_of_one_dbar_have_gsws_trapezoids(method):
    random, p = np.random.default_rng(0), np.arange(3.0, 1500)
    SA, CT = 35 + random.normal(0, 0.5, p.size), 10 + random.normal(0, 2, p.size)
    for p_ref in (0, 3, 700, 1499):
        found, wanted = (
            m.geo_strf_dyn_height(SA, CT, p, p_ref, interp_method=method) for m in (ours, gsw)
        )
        assert_allclose(found, wanted, 0, 1e-10)
    # Between samples, gsw interpolates: that is the curve's integral, as on a fine grid.
    found = ours.geo_strf_dyn_height(SA, CT, p, 700.5, 0, 1, method)
    assert_array_equal(found, ours.geo_strf_dyn_height(SA, CT, p, 700.5, 0, 0.1, method))
