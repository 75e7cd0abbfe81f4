"""What `check` says of a model's routine that has filled in `probe`'s table."""

import numpy as np
import pytest
import xarray as xr
from reference.real_models import VALUES
from support import model_values

import eosf
from eosf import from_model

S, T, P = eosf.probe()


def table(density, water=(S, T, P)):
    names = ("salinity", "temperature", "pressure", "density")
    return xr.Dataset({n: ("row", x) for n, x in zip(names, (*water, density), strict=True)})


@pytest.mark.parametrize(
    ("name", "too_much"),
    [("schism_0", 1e-6), ("schism_0_pressure", 1e-5), ("delft3d_3_pressure", 5e-6)],
)
def test_a_models_rounded_constants_are_allowed_for(name, too_much):
    eos, v = VALUES[name].eos, model_values(name)
    p = v["p_dbar"] if "p_dbar" in v.dtype.names else eos.vertical.pressure(-v["depth_m"])
    water = v["S"], v["T"], p
    assert eosf.check(table(v["rho"], water), eos, strict=True)
    assert not eosf.check(table(v["rho"], water), eos, strict=True, atol=1e-8)
    eosf.testing.assert_matches(lambda *_: v["rho"], eos, points=water)
    with pytest.raises(AssertionError):
        eosf.testing.assert_matches(lambda *_: v["rho"] + too_much, eos, points=water)


def test_icons_two_constants_in_single_precision():
    """They multiply t and s in the numerator, and the denominator is near 1."""
    by_t, by_s = (float(np.float32(x)) - x for x in (2.839940833161907, -6.698001071123802))
    eos = from_model("ICON", "10")
    rho = eos.rho(S, T, P) + (by_t * T + by_s * S) / (1 + 2.776e-3 * T - 7.521e-3 * S)
    assert eosf.check(table(rho), eos, strict=True)
    assert not eosf.check(table(rho), from_model("MOM5", "eos_teos10"), strict=True)


@pytest.mark.parametrize(("choice", "scale"), [("POM default", 1025), ("FVCOM dens2", 1000)])
def test_a_scaled_density_is_refused_with_its_scale(choice, scale):
    eos = from_model(*choice.split())
    data = table((eos.rho(S, T, P) - 1000) / scale)
    with pytest.raises(ValueError, match=f"--units 'density={scale} kg m-3'"):
        eosf.check(data, eos)
    assert eosf.check(data, eos, units={"density": f"{scale} kg m-3"})
    with pytest.raises(ValueError, match="divided by a reference density"):
        eosf.identify(data)


def test_a_small_anomaly_is_not_taken_for_a_scaled_one():
    water = 35 + S / 1000, 10 + T / 1000, 0 * P
    assert not eosf.check(table(eosf.roms.rho(*water) - 1026.9, water), "teos75", offset=1026.9)


def test_a_missing_limit_is_named():
    found = eosf.check(table(eosf.wright97_reduced.rho(S, T, P)), from_model("MPAS", "wright"))
    assert found.cause.endswith("puts on salinity (28 to 38) and temperature (-3 to 30)")


def test_a_missing_conversion_to_in_situ_temperature_is_named():
    found = eosf.check(table(eosf.unesco.rho(S, T, P)), from_model("ICON", "2"))
    assert "is that of unesco" in found.cause


def test_gross_errors_in_fresh_water_are_not_put_down_to_averaging():
    eos = from_model("HYCOM", "17T_SIG2")
    found = eosf.check(table(np.where(S == 0, 0, eos.sigma(S, T))), eos)
    assert (found.agrees, "means" in found.cause) == (False, False)
