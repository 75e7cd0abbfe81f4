"""NEMO's patch and adapter, in a stand-in for its interfaces."""

import functools

import numpy as np
import pytest
import stand_in
from stand_in import KINDS_AND_SHAPES, STOCK, numbers, sea_and_land
from support import assert_close, model_values

import eosf

pytestmark = pytest.mark.xdist_group("nemo")
RHO0 = 1026
# The stand-in's results, in order. Capitals are not masked.
RESULTS = (
    "rd rd rhop rd rd rhop alpha beta alpha_pe beta_pe pen RD rhop ALPHA BETA ALPHA BETA".split()
)
DERIVED = ("alpha", "beta", "alpha_pe", "beta_pe", "pen")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    @functools.cache
    def program(eos):
        folder = tmp_path_factory.mktemp("nemo")
        added = stand_in.patched("NEMO", folder, eos)
        sources = ["src/OCE/stubs.F90", *added, "src/OCE/TRA/eosbn2.F90", "src/OCE/main.F90"]
        return stand_in.build(folder, "-Isrc/OCE", "-ffree-line-length-none", *sources)

    return program


def answers(program, water, settings):
    found = stand_in.results(program, f"&nameos {settings} /\n{numbers(*water)}")
    return found | {"results": found["results"].reshape(len(RESULTS), -1)}


def assert_all_agree(found, eos, s, t, p, factor=1, stock=()):
    def of_water(pressure):
        rho_s, rho_t, _ = eos.rho_first_derivatives(s, t, pressure)
        return np.array([eos.rho(s, t, pressure), -rho_t, rho_s * factor]) / RHO0

    x, weights = np.polynomial.legendre.leggauss(20)
    here = of_water(p)
    pen = sum(w / 2 * (of_water(p * (1 + y) / 2) - here) for y, w in zip(x, weights, strict=True))
    wanted = {"rd": here[0] - 1, "rhop": eos.rho(s, t, 0), "alpha": here[1], "beta": here[2]}
    wanted |= dict(zip(("pen", "alpha_pe", "beta_pe"), pen, strict=True))
    mask = np.arange(40) % 20 < 19
    for name, values in zip(RESULTS, found, strict=True):
        tolerance = {"rhop": 2e-12, "rd": 2e-15, "pen": 2e-15}.get(name.lower(), 1e-16)
        expected = wanted[name.lower()] * (mask if name.islower() else 1)
        assert_close(values, STOCK if name.lower() in stock else expected, atol=tolerance)


@pytest.mark.parametrize("name", ["TEOS10", "EOS80"])
def test_own_equations_give_nemos_values(built, name):
    real = np.resize(model_values(f"nemo_{name}")[:40], 40)
    found = answers(built(None), (real["S"], real["T"], real["depth_m"]), f"ln_{name}=T")["results"]
    assert_close((found[11] + 1) * RHO0, real["rho"], atol=2e-12)

    water = sea_and_land()
    found = answers(built(None), water, f"ln_{name}=T")["results"]
    assert_all_agree(found, eosf.from_model("NEMO", f"ln_{name}"), *water, stock=DERIVED)


def test_salinity_below_the_fits_shift_gives_a_number_as_in_nemo(built):
    s, t, p = sea_and_land()
    low, mirrored = (answers(built(None), (x, t, p), "ln_EOS80=T") for x in (-40 - s, s))
    assert_close(low["results"][0], mirrored["results"][0], atol=2e-15)


def test_what_stays_nemos_own(built):
    assert np.all(answers(built(None), sea_and_land(), "ln_SEOS=T")["results"] == STOCK)
    found = answers(built(None), sea_and_land(), "ln_EOS80=T, ln_sto_eos=T")["results"]
    assert list(np.flatnonzero(found[:, 0] != STOCK)) == [0, 3, 11, 12]


@pytest.mark.parametrize("name", KINDS_AND_SHAPES)
def test_every_routine_answers_for_a_chosen_equation(built, name):
    eos, (s, t, p) = eosf.get(name), sea_and_land()
    found = answers(built(name), (s, t, p), "ln_SEOS=T")
    given, factor = stand_in.salinity_for(name, s)
    assert_all_agree(found["results"], eos, given, t, p, factor)
    is_conservative = eos.temperature == "conservative"
    assert found["neos"] == -is_conservative
    labels = (built(name).parent / "cfgs/SHARED/field_def_nemo-oce.xml").read_text()
    for label in ("conservative_temperature", "absolute_salinity", "g/kg"):
        assert (label in labels) == is_conservative


def test_a_stochastic_run_stops_by_name(built):
    given = f"&nameos ln_TEOS10=T, ln_sto_eos=T /\n{numbers(*sea_and_land())}"
    assert "ln_sto_eos" in stand_in.stops(built("teos75"), given)


def test_another_routine_with_nemos_polynomial_is_refused(tmp_path):
    source = stand_in.laid_out("NEMO", tmp_path) / "src/OCE/TRA/eosbn2.F90"
    extra = "SUBROUTINE eos_mine\n zn = EOS000\nEND SUBROUTINE\nEND MODULE"
    source.write_text(source.read_text().replace("END MODULE", extra))
    with pytest.raises(ValueError, match=r"eos_mine in .* is a use of the equation too"):
        eosf.couple("NEMO", tmp_path)
