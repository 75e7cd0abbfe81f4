"""MOM6's patch and adapter, in a stand-in for its interfaces."""

import functools
import os

import numpy as np
import pytest
import stand_in
from stand_in import KINDS_AND_SHAPES, STOCK, assert_round_off, numbers, sea_and_land
from support import assert_close, model_values

import eosf

pytestmark = pytest.mark.xdist_group("mom6")
SELECTORS = "UNESCO WRIGHT WRIGHT_FULL WRIGHT_REDUCED JACKETT_06 ROQUET_RHO ROQUET_SPV".split()
SECOND = slice(10, 15)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    @functools.cache
    def program(eos):
        folder = tmp_path_factory.mktemp("mom6")
        added = stand_in.patched("MOM6", folder, eos)
        below = ["src/framework/stubs.F90", "src/equation_of_state/MOM_EOS_base_type.F90"]
        above = ["src/equation_of_state/MOM_EOS.F90", "src/core/MOM.F90"]
        flags = ["-fdefault-real-8", "-fdefault-double-8", "-ffree-line-length-none"]
        return stand_in.build(folder, *flags, *below, *added, *above)

    return program


def answers(program, water, **settings):
    """Fifteen results, which rows and points must both give."""
    environment = os.environ | {"EQN_OF_STATE": "LINEAR"} | settings
    found = stand_in.results(program, numbers(*water), env=environment)
    assert np.array_equal(found["rows"], found["points"])
    assert np.array_equal(found["rows"], found["scalars"])
    return found | {"rows": found["rows"].reshape(15, -1)}


def wanted(eos, s, t, p, factor=1):
    rho_s, rho_t, rho_p = eos.rho_first_derivatives(s, t, p)
    v_s, v_t, _ = eos.specvol_first_derivatives(s, t, p)
    ss, st, tt, sp, tp = eos.rho_second_derivatives(np.maximum(s, 1e-8), t, p)
    return [
        *(eos.rho(s, t, p), eos.rho_anomaly(s, t, p, rho_ref=1035)),
        *(eos.specvol(s, t, p), eos.specvol_anomaly(s, t, p, specvol_ref=1 / 1035)),
        *(rho_s * factor, rho_t, v_s * factor, v_t, eos.rho(s, t, p), rho_p),
        *(ss * factor**2, st * factor, tt, sp * factor, tp),
    ]


@pytest.mark.parametrize("selector", SELECTORS)
def test_own_equations_give_mom6s_values(built, selector):
    real = model_values(f"mom6_{selector}")[:40]
    real = np.resize(real, 40)
    water = real["S"], real["T"], real["p_dbar"]
    found = answers(built(None), water, EQN_OF_STATE=selector)
    for row, column in ((0, "rho"), (4, "drho_dS"), (5, "drho_dT")):
        assert_round_off(found["rows"][row], real[column])
    assert found["p_max"] == STOCK

    s, t, p = sea_and_land()
    found = answers(built(None), (s, t, p), EQN_OF_STATE=selector)["rows"]
    assert np.isfinite(found).all()
    expected = wanted(eosf.from_model("MOM6", selector), s[3:], t[3:], p[3:])
    for row, values in zip(found, expected, strict=True):
        assert_round_off(row[3:], values)


def test_fresh_water_and_negative_salinity_are_as_in_mom6(built):
    """The values are those of MOM6 f21e9ea65."""
    jackett, unesco = (
        answers(built(None), sea_and_land(), EQN_OF_STATE=name)["rows"]
        for name in ("JACKETT_06", "UNESCO")
    )
    assert_close(jackett[0, 2], 999.954918624, atol=1e-9)
    assert_close(jackett[1, 2], jackett[0, 2] - 1035, atol=5e-13)
    assert_close(unesco[0, 2], eosf.jmd95.rho(0, 5, 0), atol=5e-13)
    assert_close([jackett[10, 1], unesco[10, 1]], [-43.08, -43.03], atol=5e-3)


@pytest.mark.parametrize(
    ("settings", "stock"),
    [
        ({"EQN_OF_STATE": "LINEAR"}, slice(None)),
        ({"EQN_OF_STATE": "TEOS10"}, SECOND),
        ({"EQN_OF_STATE": "WRIGHT", "USE_WRIGHT_2ND_DERIV_BUG": "T"}, SECOND),
    ],
)
def test_what_stays_mom6s_own(built, settings, stock):
    is_stock = np.zeros((15, 40), bool)
    is_stock[stock] = True
    found = answers(built(None), sea_and_land(), **settings)["rows"]
    assert np.array_equal(found == STOCK, is_stock)


@pytest.mark.parametrize("name", KINDS_AND_SHAPES)
def test_every_call_answers_for_a_chosen_equation(built, name):
    eos, (s, t, p) = eosf.get(name), sea_and_land()
    found = answers(built(name), (s, t, p), EQN_OF_STATE="WRIGHT", USE_WRIGHT_2ND_DERIV_BUG="T")
    given, factor = stand_in.salinity_for(name, s)
    assert np.isfinite(found["rows"]).all()
    for k, values in enumerate(wanted(eos, given, t, p, factor)):
        where = slice(3 if k >= SECOND.start else 0, None)
        assert_round_off(found["rows"][k, where], values[where])
    is_conservative = eos.temperature == "conservative"
    is_compressible = eos.rho(35, 5, 100) != eos.rho(35, 5, 0)
    assert list(found["switches"]) == [is_conservative, is_conservative, is_compressible]
    assert found["p_max"] == eos.range.p[1] * 1e4
    assert f"{name}; EQN_OF_STATE = WRIGHT is set aside" in found["log"]


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("teos75", {"EOS_QUADRATURE": "F"}),
        ("teos75", {"USE_CONTEMP_ABSSAL": "F", "C_P": "3991.6"}),
        ("roms", {"USE_CONTEMP_ABSSAL": "T"}),
    ],
)
def test_a_contradicting_setting_stops_the_run_by_name(built, name, settings):
    environment = os.environ | {"EQN_OF_STATE": "WRIGHT"} | settings
    message = stand_in.stops(built(name), "", env=environment)
    assert all(f"{setting} must be" in message for setting in settings)


@pytest.mark.parametrize(("name", "capacity"), [("teos75", "3992"), ("roms", "3925")])
def test_a_fitting_heat_capacity_is_accepted(built, name, capacity):
    assert answers(built(name), sea_and_land(), C_P=capacity)["rows"][0, 0] > 990
