"""MITgcm's patch and adapter, in a stand-in for its interfaces."""

import functools

import numpy as np
import pytest
import stand_in
from stand_in import KINDS_AND_SHAPES, STOCK, assert_round_off, numbers, sea_and_land
from support import assert_close, model_values

import eosf

pytestmark = pytest.mark.xdist_group("mitgcm")
RHO_CONST, UNSET, CP0 = 1027, 123456, 3991.86795711963


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    @functools.cache
    def program(eos):
        folder = tmp_path_factory.mktemp("mitgcm")
        modules = [path for path in stand_in.patched("MITgcm", folder, eos) if "F90" in path]
        fixed = sorted(folder.glob("model/src/*.F"))
        ours = [path for path in fixed if path.name.startswith("eosf")]
        assert max(len(line) for path in ours for line in path.read_text().splitlines()) <= 72
        listed = (folder / "model/src/model_ad_diff.list").read_text().split()
        assert {"eosf_find.f", "eosf_formulas.f"} < set(listed)
        return stand_in.build(folder, "-Imodel/inc", *modules, *fixed)

    return program


def answers(program, water, settings):
    """Density by field and by point, and its derivatives by salinity and temperature."""
    found = stand_in.results(program, f"&PARM01 {settings} /\n{numbers(*water)}")
    return found | {"results": found["results"].reshape(4, -1)}


@pytest.mark.parametrize("selector", ["JMD95Z", "JMD95P", "UNESCO", "MDJWF", "TEOS10"])
def test_own_equations_give_mitgcms_values(built, selector):
    real = np.resize(model_values(f"mitgcm_{selector.replace('Z', 'P')}")[:40], 40)
    setting = f"eosType='{selector}'"
    found = answers(built(None), (real["S"], real["T"], real["p_dbar"]), setting)["results"]
    assert_close(found[:2], [real["rho"] - RHO_CONST, real["rho"]], atol=2e-12)
    if selector == "TEOS10":
        assert np.all(found[2:] == STOCK)
    else:
        assert_round_off(found[2:], [real["drho_dS"], real["drho_dT"]])

    s, t, p = sea_and_land()
    found, eos = answers(built(None), (s, t, p), setting), eosf.from_model("MITgcm", selector)
    expected = [eos.rho(s, t, p) - RHO_CONST, eos.rho(np.maximum(s, 0), t, p)]
    assert_close(found["results"][:2], expected, atol=2e-12)
    assert np.isfinite(found["results"]).all()
    assert list(found["switches"]) == [selector == "TEOS10", 3994, UNSET]


@pytest.mark.parametrize(("selector", "value"), [("LINEAR", -888), ("POLY3", STOCK)])
def test_what_stays_mitgcms_own(built, selector, value):
    assert np.all(answers(built(None), sea_and_land(), f"eosType='{selector}'")["results"] == value)


@pytest.mark.parametrize("name", KINDS_AND_SHAPES)
def test_every_routine_answers_for_a_chosen_equation(built, name):
    eos, (s, t, p) = eosf.get(name), sea_and_land()
    found = answers(built(name), (s, t, p), "eosType='LINEAR'")
    given, factor = stand_in.salinity_for(name, s)
    rho = [eos.rho(given, t, p) - RHO_CONST, eos.rho(np.maximum(given, 0), t, p)]
    assert_close(found["results"][:2], rho, atol=2e-12)
    rho_s, rho_t, _ = eos.rho_first_derivatives(given, t, p)
    assert_round_off(found["results"][2:], [rho_s * factor, rho_t])
    is_conservative = eos.temperature == "conservative"
    assert list(found["switches"]) == [is_conservative, CP0 if is_conservative else 3994, 0]
    assert f"{name}; eosType=LINEAR is set aside" in found["log"]


@pytest.mark.parametrize(
    ("settings", "pressure"),
    [
        ("eosType='JMD95Z'", 0),
        ("eosType='JMD95P'", UNSET),
        ("eosType='JMD95Z', selectP_inEOS_Zc=1", 1),
    ],
)
def test_the_runs_pressure_is_kept(built, settings, pressure):
    found = answers(built("teos75"), sea_and_land(), f"{settings}, HeatCapacity_Cp=3992")
    assert list(found["switches"]) == [1, 3992, pressure]


@pytest.mark.parametrize(
    "setting", ["HeatCapacity_Cp=3991.6", "buoyancyRelation='ATMOSPHERIC'", "eosType='IDEALG'"]
)
def test_a_contradicting_setting_stops_the_run_by_name(built, setting):
    assert setting.partition("=")[0] in stand_in.stops(built("teos75"), f"&PARM01 {setting} /\n")


def test_a_version_that_cannot_convert_its_surface_is_told_so(tmp_path):
    def is_told():
        return any("older" in line for line in eosf.couple("MITgcm", tmp_path, "teos75").checklist)

    stand_in.laid_out("MITgcm", tmp_path)
    assert not is_told()
    (tmp_path / "model/src/load_fields_driver.F").write_text("      END\n")
    assert is_told()
