"""Agreement with gsw, on random points and on TEOS-10's official check casts."""

import gsw
import numpy as np
import pytest
from support import assert_close, check_casts, water

from eosf import teos10, teos10_exact, teos48, teos75

CASTS = check_casts()
ON_CASTS = [CASTS[f"{name}_chck_cast"] for name in ("SA", "CT", "p")]
# J/kg. gsw tabulates the integral's coefficients, rounded, and so is 5e-13 of itself from the
# exact integral. test_contract.py holds eosf to that integral.
ENTHALPY = 5e-8


@pytest.fixture(params=["random", "casts"])
def points(request):
    return water(20000) if request.param == "random" else ON_CASTS


@pytest.mark.parametrize(
    ("ours", "theirs", "atol"),
    [
        (teos75.rho, gsw.rho, 2e-12),
        (teos75.specvol, gsw.specvol, 2e-18),
        (teos75.alpha, gsw.alpha, 1e-17),
        (teos75.beta, gsw.beta, 3e-17),
        (teos75.rho_alpha_beta, gsw.rho_alpha_beta, (2e-12, 1e-17, 3e-17)),
        (teos75.rho_first_derivatives, gsw.rho_first_derivatives, (3e-14, 1e-14, 3e-21)),
        (
            teos75.rho_second_derivatives,
            gsw.rho_second_derivatives,
            (1e-15, 2e-16, 2e-16, 3e-23, 3e-23),
        ),
        (teos75.kappa, gsw.kappa, 3e-24),
        (teos75.sound_speed, gsw.sound_speed, 5e-12),
        (teos75.cabbeling, gsw.cabbeling, 5e-19),
        (teos75.thermobaric, gsw.thermobaric, 5e-26),
        (teos75.enthalpy, gsw.enthalpy, ENTHALPY),
        (teos75.dynamic_enthalpy, gsw.dynamic_enthalpy, ENTHALPY),
        (teos10.ct_from_t, gsw.CT_from_t, 1e-13),
        (teos10.t_from_ct, gsw.t_from_CT, 1e-13),
        (teos10.pt_from_t, gsw.pt0_from_t, 1e-13),
        (teos10.rho_t_exact, gsw.rho_t_exact, 1e-12),
        (teos10.specvol_t_exact, gsw.specvol_t_exact, 1e-18),
        (teos10.enthalpy_t_exact, gsw.enthalpy_t_exact, 3e-10),
        (teos10.sound_speed_t_exact, gsw.sound_speed_t_exact, 3e-12),
        (teos10_exact.enthalpy, gsw.enthalpy_CT_exact, 5e-10),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_function_of_three(ours, theirs, atol, points):
    found, wanted = ours(*points), theirs(*points)
    if not isinstance(atol, tuple):
        found, wanted, atol = [found], [wanted], [atol]
    for one, other, limit in zip(found, wanted, atol, strict=True):
        assert_close(one, other, atol=limit)


def test_other_signatures(points):
    sa, t, p = points
    assert_close(teos10.ct_from_pt(sa, t), gsw.CT_from_pt(sa, t), atol=1e-13)
    assert_close(teos10.pt_from_ct(sa, t), gsw.pt_from_CT(sa, t), atol=1e-13)
    assert_close(teos10.pt_from_t(sa, t, p, 3000), gsw.pt_from_t(sa, t, p, 3000), atol=1e-13)
    assert_close(teos10.sr_from_sp(sa), gsw.SR_from_SP(sa), rtol=5e-16)
    assert_close(teos10.sp_from_sr(sa), gsw.SP_from_SR(sa), rtol=5e-16)
    assert_close(teos75.sigma(sa, t, 2000), gsw.sigma2(sa, t), atol=2e-12)
    assert_close(
        teos75.enthalpy_diff(sa, t, p / 3, p), gsw.enthalpy_diff(sa, t, p / 3, p), atol=ENTHALPY
    )
    exact = gsw.rho_t_exact(sa, gsw.t_from_CT(sa, t, p), p)
    assert_close(teos10_exact.rho(sa, t, p), exact, atol=1e-12)


@pytest.mark.parametrize("order", [o for o in np.ndindex(3, 3, 3) if sum(o) <= 2])
def test_gibbs(order, points):
    wanted = gsw.gibbs(*order, *points)
    assert_close(teos10.gibbs(*order, *points), wanted, atol=3e-15 * np.nanmax(np.abs(wanted)))


def test_gibbs_edges():
    assert_close(teos10.gibbs(0, 0, 0, 0, 10, 100), gsw.gibbs(0, 0, 0, 0, 10, 100), rtol=1e-15)
    assert teos10.gibbs(1, 0, 0, 0, 10, 100) == -np.inf
    with pytest.raises(ValueError, match="at most 2"):
        teos10.gibbs(1, 1, 1, 35, 10, 100)


def test_official_density():
    assert_close(teos75.rho(*ON_CASTS), CASTS["rho"], atol=2e-12)


def test_height_and_gravity(points):
    p = points[2]
    lat = np.linspace(-90, 90, p.size).reshape(p.shape)
    z = teos75.z_from_p(p, lat, -12.0, 3.0)
    assert_close(z, gsw.z_from_p(p, lat, -12.0, 3.0), atol=ENTHALPY / 9.8)
    assert_close(
        teos75.p_from_z(z, lat, -12.0, 3.0), gsw.p_from_z(z, lat, -12.0, 3.0), atol=ENTHALPY / 9.5
    )
    assert_close(teos10.grav(lat, p), gsw.grav(lat, p), rtol=2e-15)
    for eos in (teos75, teos48):
        assert_close(eos.p_from_z(eos.z_from_p(p, lat, 5.0), lat, 5.0), p, atol=5e-11)
    with pytest.raises(ValueError, match="lat"):
        teos75.z_from_p(100, 91)


def test_funnel():
    sa, ct, p = np.random.default_rng(0).uniform([-1, -3, 0], [43, 40, 9000], (200000, 3)).T
    with np.errstate(invalid="ignore"):
        assert np.array_equal(teos75.in_range(sa, ct, p), gsw.infunnel(sa, ct, p) == 1)
    sa, p = np.meshgrid(np.linspace(0, 42, 200), np.linspace(0, 499, 20))
    freezing = gsw.CT_freezing(sa, p, 0)
    assert teos48.in_range(sa, freezing + 3e-7, p).all()
    assert not teos48.in_range(sa, freezing - 3e-7, p).any()
