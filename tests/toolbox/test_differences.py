"""Where eosf.gsw departs from gsw, it is held to a numerical derivative or to the definition."""

import gsw
import numpy as np
import pytest
from numpy.testing import assert_allclose
from waters import KINDS, water

import eosf.gsw as ours

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning:gsw")


def slope(function, step):
    """Of a function of an offset, to fourth order."""
    return (8 * (function(step) - function(-step)) - function(2 * step) + function(-2 * step)) / (
        12 * step
    )


def assert_near(found, wanted, fraction):
    assert_allclose(found, wanted, rtol=0, atol=fraction * abs(wanted).max(), equal_nan=False)


@pytest.fixture(params=KINDS)
def sample(request):
    given = water(request.param, 300)
    return given["SA"] + 1, given["CT"], given["p"]


@pytest.mark.parametrize("name", ["CT", "pt", "enthalpy"])
def test_second_derivatives_are_the_slopes_of_gsws_first(name, sample):
    SA, T, *p = sample if name == "enthalpy" else sample[:2]
    first = getattr(gsw, f"{name}_first_derivatives")
    by_s = slope(lambda d: np.array(first(SA + d, T, *p)), 0.05 if p else 0.005)
    by_t = slope(lambda d: np.array(first(SA, T + d, *p)), 0.05)
    found = getattr(ours, f"{name}_second_derivatives")(SA, T, *p)
    for value, wanted in zip(found, (by_s[0], *by_t), strict=True):
        assert_near(value, wanted, 1e-9)


@pytest.mark.parametrize("name", ["rho", "specvol"])
def test_second_derivative_by_salinity_at_constant_enthalpy(name, sample):
    SA, CT, p = sample
    first, h = getattr(ours, f"{name}_first_derivatives_wrt_enthalpy"), ours.enthalpy(*sample)
    wanted = slope(lambda d: first(SA + d, ours.CT_from_enthalpy(SA + d, h, p), p)[0], 0.04)
    assert_near(
        getattr(ours, f"{name}_second_derivatives_wrt_enthalpy")(SA, CT, p)[0], wanted, 1e-9
    )


def test_slope_of_the_freezing_polynomial_with_air(sample):
    SA, _, p = sample
    wanted = slope(lambda d: gsw.CT_freezing_poly(SA + d, p, 1), 0.005)
    assert_near(ours.CT_freezing_first_derivatives_poly(SA, p, 1)[0], wanted, 1e-10)


def test_no_expansion_at_the_greatest_density(sample):
    SA, _, p = sample
    assert abs(gsw.alpha(SA, ours.CT_maxdensity(SA, p), p)).max() < 1e-17


def test_every_root_of_density_is_found(sample):
    SA, CT, p = sample
    rho, densest = gsw.rho(*sample), ours.CT_maxdensity(SA, p)
    warm, cold = ours.CT_from_rho(rho, SA, p)
    is_liquid = gsw.CT_freezing_poly(SA, p, 0) < CT
    assert_near(gsw.rho(SA, warm, p)[is_liquid], rho[is_liquid], 2e-15)
    # Round-off in density moves a root by its square root, where the two meet.
    assert_allclose(np.where(densest < CT, warm, cold)[is_liquid], CT[is_liquid], atol=1e-7)
    has_two = rho >= gsw.rho(SA, gsw.CT_freezing_poly(SA, p, 0), p)
    assert (np.isfinite(cold) == has_two)[is_liquid].all()


def test_inverses_give_nan_beyond_their_limits():
    rho = gsw.rho([0, 50, 35, 35], [10, 10, 40, gsw.CT_freezing_poly(35, 0, 0)], 0)
    for nudge, is_missing in ((1e-4, True), (-1e-4, False)):
        outward = np.array([-nudge, nudge])
        found = [
            *ours.SA_from_rho(rho[:2] + outward, 10, 0),
            *ours.CT_from_rho(rho[2:] + outward, 35, 0)[0],
            ours.CT_from_enthalpy(35, gsw.enthalpy(35, 40 + nudge, 0), 0),
            ours.CT_from_enthalpy_exact(35, gsw.enthalpy(35, -2.91 - 100 * nudge, 0), 0),
            ours.SA_freezing_from_t(gsw.t_freezing(120 + nudge, 0, 0), 0, 0),
            ours.SA_freezing_from_CT(gsw.CT_freezing(78 + nudge, 8000, 0), 8000, 0),
            ours.pressure_freezing_CT(35, gsw.CT_freezing(35, 1e4 + nudge, 0), 0),
        ]
        assert np.isnan(found).tolist() == [is_missing] * len(found)


def test_a_dry_cell_has_no_salt():
    t = np.linspace(-2, 35, 200)
    assert (ours.SP_from_C(0, t, 5) == 0).all()
    assert (ours.SP_salinometer(0, t) == 0).all()


def test_slopes_in_fresh_water_are_the_limits_of_gsws():
    for name, index in [("pt_first", 0), ("entropy_second", 1), ("pt_second", 1)]:
        found = getattr(ours, f"{name}_derivatives")(0, [2, 10, 25])[index]
        assert_allclose(found, getattr(gsw, f"{name}_derivatives")(1e-20, [2, 10, 25])[index], 1e-7)


def test_density_is_inverted_at_slightly_negative_salinity():
    assert_allclose(ours.CT_from_rho(gsw.rho(-0.01, 15, 0), -0.01, 0)[0], 15, 1e-12)


def test_fresh_water_and_brine():
    assert ours.gibbs(1, 0, 0, 0, 10, 0) == -np.inf
    assert ours.entropy_first_derivatives(0, 10)[0] == np.inf
    for SP in (0, 1e-6, 0.003, 1.999, 2.001, 42):
        assert_allclose(
            ours.C_from_SP(SP, [-1, 15, 35], 0), gsw.C_from_SP(SP, [-1, 15, 35], 0), 1e-9
        )
    SA, p = np.array([0, 0, 120, 120, 50]), np.array([0, 1e4, 0, 5000, 1e4])
    assert_allclose(ours.t_freezing(SA, p, 1), gsw.t_freezing(SA, p, 1), rtol=0, atol=1e-12)
