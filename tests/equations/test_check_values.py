"""Published check values, each to every printed digit."""

from decimal import Decimal

import numpy as np
import pytest
from support import assert_close, water

import eosf
from eosf import jackett06, roms, unesco

NEMO = eosf.from_model("NEMO", "ln_teos10")
SCRUM_POINTS = {
    -3000: "1041.833262 1028.284512 23068.547051 1.654934e-4 7.438424e-4 1513.822976",
    -5000: "1050.3639165364 1028.2845117925 23786.056026320 2.1014611551470e-4 "
    "7.2575037309946e-4 1548.8815240223",
}
CHECKS = [
    (eosf.jackett06_pt.rho, (35, 25, 2000), "1031.65056056576"),
    (eosf.jackett06_pt.rho, (20, 20, 1000), "1017.72886801964"),
    (eosf.jackett06_pt.rho, (40, 12, 8000), "1062.95279820631"),
    (eosf.jackett06_ct.rho, (35, 25, 2000), "1031.65212332355"),
    (eosf.jackett06_ct.rho, (20, 20, 1000), "1017.84289041198"),
    (jackett06.ct_from_pt, (20, 20), "20.4527496128276"),
    (jackett06.ct_from_pt, (0, 0), "0.0152835787935491"),
    (jackett06.ct_from_pt, (35, 0), "0.0000000000000"),
    (jackett06.ct_from_pt, (35, 25), "25.0000000000000"),
    (jackett06.pt_from_ct, (20, 20), "19.5562791060436"),
    (jackett06.pt_from_ct, (0, 0), "-0.0144601364634479"),
    (jackett06.pt_from_t, (35, 20, 4000, 0), "19.2110837430117"),
    (eosf.jackett06_ct.dynamic_enthalpy, (35, 10, 1000), "9716.419259140797"),
    (eosf.jackett06_ct.dynamic_enthalpy, (40, 12, 8000), "76403.27770142177"),
    (eosf.jackett06_ct.dynamic_enthalpy, (38, 25, 0.001), "0.009750649038046605"),
    (jackett06.t_freezing, (35, 200), "-2.070973701805972"),
    (jackett06.pt_freezing, (35, 200), "-2.074408175943127"),
    (jackett06.ct_freezing, (35, 200), "-2.071222603621528"),
    (jackett06.t_freezing, (35, 200, True), "-2.072991753480427"),
    (jackett06.pt_freezing, (35, 200, True), "-2.076426227617581"),
    (jackett06.ct_freezing, (35, 200, True), "-2.073223432555101"),
    (jackett06.t_freezing_bound, (35, 200), "-1.971400"),
    (jackett06.pt_freezing_bound, (35, 200), "-1.992700"),
    (jackett06.ct_freezing_bound, (35, 200), "-1.960200"),
    (jackett06.sa_from_sp, (35,), "35.157500"),
    (jackett06.freshwater_fraction, (35,), "0.964842500"),
    (eosf.teos48.rho, (35, 10, 1000), "1031.2811505846614"),
    (eosf.teos48.dynamic_enthalpy, (35, 10, 1000), "9717.60810961202"),
    (eosf.teos48.dynamic_enthalpy, (35.16504, 0, 5000), "48098.50150193942"),
    (eosf.teos48.dynamic_enthalpy, (38, 25, 0.001), "0.009751876165037884"),
    (eosf.teos75.specvol, (30, 10, 1000), "9.732819628e-4"),
    (eosf.jmd95.rho, (35.5, 3, 3000), "1041.83267"),
    (unesco.adiabatic_lapse_rate, (40, 40, 10000), "3.255976e-8"),
    (unesco.pt_from_t, (40, 40, 10000, 0), "36.89073"),
    (unesco.t_freezing, (40, 500), "-2.588567"),
    (eosf.mdjwf03.rho, (35, 25, 2000), "1031.654229"),
    (eosf.mdjwf03.rho, (35, 20, 2000), "1033.213387"),
    (eosf.mdjwf03.rho, (20, 20, 1000), "1017.726743"),
    (eosf.mdjwf03.rho, (40, 12, 8000), "1062.928258"),
    (eosf.wright97_full.rho, (35, 25, 1000), "1027.55177447616"),
    (eosf.wright97_reduced.rho, (35, 25, 1000), "1027.54303596346"),
    (eosf.roquet_rho.rho, (30, 10, 1000), "1027.45140"),
    (eosf.roquet_spv.specvol, (30, 10, 1000), "9.732820466e-4"),
    (NEMO.rho, (30, 10, 1000), "1022.85377"),
    (NEMO.rho, (35.5, 3, 3000), "1028.21993233072"),
    (eosf.nemo_eos80.rho, (35.5, 3, 3000), "1028.35011066567"),
]


def assert_printed(found, printed):
    """Values of 15 digits or more are at the limit of double precision, and get its round-off."""
    half_unit = 0.5 * 10.0 ** Decimal(printed).as_tuple().exponent
    assert abs(found - float(printed)) <= half_unit + 2e-15 * abs(float(printed)), (found, printed)


@pytest.mark.parametrize(("function", "arguments", "printed"), CHECKS)
def test_check_value(function, arguments, printed):
    assert_printed(function(*arguments), printed)


@pytest.mark.parametrize("z", SCRUM_POINTS)
def test_scrum_points(z):
    at_depth = [
        f(35.5, 3, z=z) for f in (roms.bulk_modulus, roms.alpha, roms.beta, roms.sound_speed)
    ]
    found = [roms.rho(35.5, 3, z=z), roms.sigma(35.5, 3) + 1000, *at_depth]
    for value, printed in zip(found, SCRUM_POINTS[z].split(), strict=True):
        assert_printed(value, printed)


@pytest.mark.parametrize(
    ("s", "t", "surface", "deep", "deep_bulk"),
    [
        (0, 5, "999.96675", "1044.12802", "23643.52599"),
        (0, 25, "997.04796", "1037.90204", "25405.09717"),
        (35, 5, "1027.67547", "1069.48914", "25577.49819"),
        (35, 25, "1023.34306", "1062.53817", "27108.94504"),
    ],
)
def test_unesco_table(s, t, surface, deep, deep_bulk):
    top, bottom = unesco.rho(s, t, [0, 10000])
    assert_printed(top, surface)
    assert_printed(bottom, deep)
    assert_printed(1000 / (1 - top / bottom), deep_bulk)


@pytest.mark.parametrize(
    ("s", "t", "bulk"),
    [
        (0, 5, "20337.80375"),
        (0, 25, "22100.72106"),
        (35, 5, "22185.93358"),
        (35, 25, "23726.34949"),
    ],
)
def test_unesco_surface_bulk_modulus(s, t, bulk):
    assert_printed(unesco.rho(s, t, 0) / unesco.rho_first_derivatives(s, t, 0)[2] / 1e5, bulk)


def polynomial(c, prefix, t, first=0, count=6):
    names = [f"{prefix}{n}" for n in range(first, first + count) if f"{prefix}{n}" in c]
    return sum(c[name] * t**power for power, name in enumerate(names))


@pytest.mark.parametrize("convention", ["jackett", "scrum"])
def test_conventions_in_bars(convention):
    c, (s, t, depth) = roms.coefficients(convention), water(500)
    assert (c["E0"], c["H2"], c["B3"]) == (4.721788, -3.508914e-7, -2.326469e-4)
    q, u, v, a, d, e, f, h = (polynomial(c, prefix, t) for prefix in "QUVADEFH")
    b = polynomial(c, "B", t, count=3) - c["B3"] * t**3
    bars = depth / 10
    bulk = a + s * b + s**1.5 * d + bars * (e + s * f + s**1.5 * c["G0"])
    bulk += bars**2 * (polynomial(c, "G", t, first=1) + s * h)
    rho = (q + s * u + s**1.5 * v + c["W0"] * s**2) / (1 - bars / bulk)
    assert_close(roms.rho(s, t, depth=depth), rho, atol=2e-12)


def test_sign_adjusted_convention_adds_every_term():
    c, (s, t, depth) = roms.coefficients("SCRUM MP"), water(500)
    totals = {"Q": c.pop("QR"), "K": 0}
    for (letter, salt, power), value in c.items():
        term = value * s ** (1.5 if salt == "S" else int(salt))
        term = term * t ** (0 if (letter, salt) == ("B", "S") else int(power))
        totals["Q" if letter == "Q" else "K"] += term * depth ** "ABE".find(
            letter.replace("Q", "A")
        )
    assert_close(
        roms.rho(s, t, z=-depth), totals["Q"] / (1 - 0.1 * depth / totals["K"]), atol=3e-12
    )
    assert roms.coefficients("roms")["B03"] == c["A13"] == 2.326469e-4
    with pytest.raises(ValueError, match="scrum_mp"):
        roms.coefficients("mom6")


def test_its90_is_an_explicit_choice():
    its90, (s, t, p) = eosf.get("unesco", temperature_scale="ITS-90"), water(200)
    t68 = 1.00024 * t
    assert_close(its90.rho(s, t, p), unesco.rho(s, t68, p), atol=1e-12)
    assert_close(its90.sound_speed(s, t, p), unesco.sound_speed(s, t68, p), rtol=1e-14)
    assert_close(its90.pt_from_t(s, t, p), unesco.pt_from_t(s, t68, p) / 1.00024, atol=2e-14)
    assert_close(its90.t_freezing(s, p), unesco.t_freezing(s, p) / 1.00024, atol=2e-15)
    assert np.round(unesco.rho(35, 25, 0) - its90.rho(35, 25, 0), 4) == 0.0018
    assert_close(unesco.sigma(s, t, p=p), unesco.rho(s, unesco.pt_from_t(s, t, p), 0) - 1000)
