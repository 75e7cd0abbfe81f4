"""`eosf compare`."""

import gsw
import numpy as np
import pytest
import xarray as xr
from support import SAMPLE, assert_close

import eosf


def by_quantity(comparison):
    return {difference.quantity: difference for difference in comparison.differences}


def test_differences_on_a_profile():
    s, t, p = np.linspace(34, 35, 9), np.linspace(20, 2, 9), np.linspace(0, 4000, 9)
    cast = xr.Dataset({"salt": ("k", s), "theta": ("k", t), "p": ("k", p)})

    def teos(s, t):
        sa = gsw.SR_from_SP(s)
        return sa, gsw.CT_from_pt(sa, t), p

    rho = gsw.rho(*teos(s, t))
    alpha = (gsw.rho(*teos(s, t - 1e-3)) - gsw.rho(*teos(s, t + 1e-3))) / 2e-3 / rho
    beta = (gsw.rho(*teos(s + 1e-3, t)) - gsw.rho(*teos(s - 1e-3, t))) / 2e-3 / rho
    wanted = {
        "rho": (rho - eosf.jmd95.rho(s, t, p), 1e-12),
        "alpha": (alpha - eosf.jmd95.alpha(s, t, p), 1e-11),
        "beta": (beta - eosf.jmd95.beta(s, t, p), 1e-11),
        "sound_speed": (gsw.sound_speed(*teos(s, t)) - eosf.jmd95.sound_speed(s, t, p), 1e-11),
        "nsquared": (gsw.Nsquared(*teos(s, t))[0] - eosf.jmd95.nsquared(s, t, p)[0], 1e-18),
    }
    for order in (slice(None), slice(None, None, -1)):
        found = by_quantity(eosf.compare(["jmd95", "teos75"], cast.isel(k=order)))
        for name, (change, atol) in wanted.items():
            statistics = change.mean(), np.sqrt(np.mean(change**2)), np.abs(change).max()
            assert_close(
                [found[name].mean, found[name].rms, found[name].max], statistics, atol=atol
            )


def test_on_the_funnel():
    found = by_quantity(eosf.compare(["teos10_exact", "teos48"]))
    assert found["rho"].rms == pytest.approx(4.6e-4, rel=0.2)
    linear = eosf.compare(["teos75", "linear"])
    assert "sound_speed" not in by_quantity(linear)
    assert any("sound_speed cannot be compared" in note for note in linear.assumptions)


def test_command_and_figure(tmp_path, command, refused):
    figure = tmp_path / "out.png"
    arguments = "compare", SAMPLE, "--eos", "roms", "--model", "MOM6:WRIGHT", "--plot", figure
    found = command(*arguments, "--json").data
    assert (found["reference"], found["points"], len(found["differences"])) == ("roms", 13212, 5)
    assert figure.read_bytes().startswith(b"\x89PNG")
    assert "--force" in refused(*arguments)
    assert "two equations" in refused("compare", "--eos", "roms")


def test_without_a_file_each_model_keeps_its_own_pressure():
    icon = eosf.from_model("ICON", "2")
    found = by_quantity(eosf.compare([icon, eosf.from_model("MPIOM")]))["rho"]
    floor = -gsw.z_from_p(8000, 45)  # of the funnel
    by_pressure = icon.rho_first_derivatives(35, 2, 8000)[2] * 1e4
    assert found.max == pytest.approx((1.026 - 1.025022) * floor * by_pressure, rel=0.05)
    alike = eosf.compare([icon, eosf.from_model("MPIOM")], vertical="pop")
    assert by_quantity(alike)["rho"].max == 0
