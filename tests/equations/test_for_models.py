"""Anomalies, layer integrals, inverses and freezing points: what models ask of an equation."""

import gsw
import numpy as np
import pytest
from mpmath import mp, mpf
from precise import precise_density
from reference import formulas
from support import assert_close, ocean, water

import eosf

each_equation = pytest.mark.parametrize("name", eosf.names())
FITS = [n for n in eosf.names() if not eosf.get(n).parameters and n != "teos10_exact"]


def noise(found, exact):
    """Rounding the coefficients gives a smooth error, which a small patch of water shares."""
    return np.std([float(mpf(x) - y) for x, y in zip(found, exact, strict=True)])


@pytest.mark.parametrize("name", FITS)
def test_anomalies_are_quieter_than_a_difference(name):
    eos = eosf.get(name)
    points = np.random.default_rng(0).uniform([34.9, 3, 1500], [35, 3.1, 1510], (150, 3))
    exact = [precise_density(name)(*map(mpf, point)) for point in points]
    share = 0.25 if name.startswith(("wright97", "jmd95", "roms")) else 1
    wanted = [rho - 1035 for rho in exact]
    found = noise(eos.rho_anomaly(*points.T, rho_ref=1035), wanted)
    assert found < share * noise(eos.rho(*points.T) - 1035, wanted)
    wanted = [1 / rho - mpf(1 / 1035) for rho in exact]
    found = noise(eos.specvol_anomaly(*points.T, specvol_ref=1 / 1035), wanted)
    assert found < noise(eos.specvol(*points.T) - 1 / 1035, wanted)


@each_equation
def test_anomalies_and_volume_derivatives(name):
    eos, density = eosf.get(name), precise_density(name)
    for point in water(2).T:
        rho = density(*map(mpf, point))
        assert_close(eos.rho_anomaly(*point), rho - 1000, atol=5e-12)
        assert_close(eos.specvol_anomaly(*point), 1 / rho - mpf(1e-3), atol=5e-18)
        slopes = [-formulas.slope(density, axis)(*point) / rho**2 for axis in range(3)]
        error = np.abs(eos.specvol_first_derivatives(*point) - np.array(slopes, float))
        assert np.all(error <= (6e-20, 2e-20, 5e-27))


@each_equation
@pytest.mark.parametrize("thickness", [0, 1e-6, 30, 2000, -500])
def test_layer_integrals(name, thickness):
    eos, (s, t, top) = eosf.get(name), (34.0, 7.0, 900.0)
    nodes, weights = (
        np.polynomial.legendre.leggauss(1) if not thickness else zip(*formulas.nodes(), strict=True)
    )
    x = [(1 + mpf(node)) / 2 for node in nodes]
    span = mpf(top + thickness) - top
    rho = [precise_density(name)(mpf(s), mpf(t), top + span * each) for each in x]
    for found, f, atol in [
        (eos.layer_rho(s, t, top, top + thickness, rho_ref=1035), [r - 1035 for r in rho], 2e-12),
        (eos.layer_specvol(s, t, top, top + thickness), [1 / r for r in rho], 2e-18),
    ]:
        by_depth = [w * (1 - each) for w, each in zip(weights, x, strict=True)]
        assert_close(found, [mp.fdot(weights, f) / 2, mp.fdot(by_depth, f)], atol=atol)


@each_equation
def test_inverses(name):
    eos, (s, t, p) = eosf.get(name), ocean(200)
    t += 1
    rho = eos.rho(s, t, p)
    rho_s, rho_t, _ = eos.rho_first_derivatives(s, t, p)
    falls = rho_t < -0.01
    assert falls.mean() > 0.8
    assert np.abs((eos.t_from_rho(rho, s, p) - t) * rho_t)[falls].max() < 3e-12
    assert np.abs((eos.s_from_rho(rho, t, p) - s) * rho_s).max() < 3e-12


def test_inverses_take_the_warm_root_or_none():
    eos = eosf.teos75
    found = eos.t_from_rho(eos.rho(0, [1, 7], 0), 0, 0)
    assert_close(gsw.rho(0, found, 0), gsw.rho(0, [1, 7], 0), atol=2e-12)
    assert found[0] > 4
    assert np.isnan([eos.t_from_rho(1000.5, 0, 0), eos.s_from_rho(990, 10, 0)]).all()
    assert_close(eos.s_from_rho(1027, 10, 0), gsw.SA_from_rho(1027, 10, 0), atol=1e-11)


def test_freezing_points():
    sa, _, p = water(50)
    for air in (0, 0.5, 1):
        found = eosf.teos10.ct_freezing_poly(sa, p, air)
        assert_close(found, gsw.CT_freezing_poly(sa, p, air), atol=2e-14)
        # McDougall et al. (2014) give the polynomial's error as -8e-4 to 3e-4 K.
        assert_close(eosf.teos10.t_freezing_poly(sa, p, air), gsw.t_freezing(sa, p, air), atol=9e-4)
    assert_close(eosf.freezing.linear(35, 1000, 0.08, -0.057, -7.5e-4), -2.665, atol=1e-15)
    assert_close(eosf.freezing.linear(35, 1000), -1.89, atol=1e-15)
    terms = [1.46873e-3, -9.64972e-3, 2.28348e-2, -3.12775e-2, 2.07679e-2, -5.87701e-2]  # NEMO 4.2
    wanted = sa * np.polyval(terms, np.sqrt(sa / 35.16504)) - 7.53e-4 * p
    assert_close(eosf.freezing.nemo(sa, p), wanted, atol=3e-15)
    assert_close(eosf.freezing.nemo(35, 0), gsw.CT_freezing(35, 0, 1), atol=3e-3)
