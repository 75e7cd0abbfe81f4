"""Temperature conversions, lapse rates and freezing points."""

import numpy as np
import pytest
from mpmath import mpf, sqrt
from reference import formulas
from support import assert_close, model_values, water

import eosf
from eosf import jackett06, teos10

CORNERS = np.array(np.meshgrid([0, 42], [-2, 40], [0, 10000])).reshape(3, -1)
S, T, P = np.column_stack([water(200000), CORNERS])


@pytest.mark.parametrize("family", [jackett06, teos10])
def test_round_trips(family):
    assert_close(family.pt_from_ct(S, family.ct_from_pt(S, T)), T, atol=1e-13)
    assert_close(family.ct_from_pt(S, family.pt_from_ct(S, T)), T, atol=1e-13)
    assert_close(family.t_from_ct(S, family.ct_from_t(S, T, P), P), T, atol=1e-13)
    there = family.pt_from_t(S, T, P, 10000 - P)
    assert_close(family.pt_from_t(S, there, 10000 - P, P), T, atol=1e-13)


def entropy(s, t, p):
    return (
        formulas.parts("feistel03_entropy", sqrt(mpf(s) / 40), mpf(t) / 40, mpf(p) / 10000)[
            "entropy"
        ]
        / 40
    )


def test_jackett_adiabats_conserve_feistels_entropy():
    assert_close(float(formulas.slope(entropy, 1)(35, 20, 4000)), 13.35022011370635, rtol=1e-15)
    for s, t, p in water(5).T:
        wanted = formulas.solve(lambda x, s=s, t=t, p=p: entropy(s, x, 500) - entropy(s, t, p), t)
        assert_close(jackett06.pt_from_t(s, t, p, 500), wanted, atol=3e-14)
        lapse = -formulas.slope(entropy, 2)(s, t, p) / formulas.slope(entropy, 1)(s, t, p)
        assert_close(jackett06.adiabatic_lapse_rate(s, t, p), lapse, atol=1e-22)


@pytest.mark.parametrize("kind", ["t", "pt", "ct"])
def test_freezing_points_and_their_bounds(kind):
    freezing, bound = (getattr(jackett06, f"{kind}_freezing{end}") for end in ("", "_bound"))
    s, p = np.meshgrid(np.linspace(0, 42, 421), np.linspace(0, 5000, 501))
    assert np.all(freezing(s, p, saturated=True) <= bound(s, p))
    for point in [(0, 5000), (42, 0), (17, 3000)]:
        f = formulas.parts("jackett06_freezing", point[0], 0, point[1])
        assert_close(freezing(*point), f[f"{kind}_num"] / f[f"{kind}_den"], atol=3e-15)


def test_jackett_funnel_is_in_in_situ_temperature():
    for s, t, p, inside in [
        (1, 32.9, 0, True),
        (1, 33.1, 0, False),
        (15.1, 22.4, 2750, True),
        (14.9, 22.4, 2750, False),
        (15.1, 22.6, 2750, False),
        (30.1, 11.9, 7900, True),
        (30.1, 12.1, 7900, False),
        (35, jackett06.t_freezing(35, 500) + 1e-6, 3000, True),
        (35, jackett06.t_freezing(35, 500) - 1e-6, 0, False),
    ]:
        assert eosf.jackett06_pt.in_range(s, jackett06.pt_from_t(s, t, p), p) == inside
        assert eosf.jackett06_ct.in_range(s, jackett06.ct_from_t(s, t, p), p) == inside


def test_eos80_adiabats_are_mitgcms():
    v = model_values("mitgcm_lapse_theta")
    point = v["S"], v["T"], v["p_dbar"]
    assert_close(eosf.unesco.adiabatic_lapse_rate(*point) * 1e4, v["lapse_rate"], atol=3e-19)
    assert_close(eosf.unesco.pt_from_t(*point), v["theta0"], atol=1e-9)
