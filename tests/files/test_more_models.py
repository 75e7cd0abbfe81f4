"""Imitations of what Veros, Delft3D, FVCOM, HYCOM and POM write, with those models' labels."""

import json

import numpy as np
import pytest
import xarray as xr
from support import REFERENCE, assert_close

import eosf
from eosf import from_model

DIMS = ("x", "k")
FRACTION = (np.arange(20) + 0.5) / 20  # of the way down
FLOOR = np.linspace(500, 1500, 30)
DEPTH = FLOOR[:, None] * FRACTION
_NOISE = np.random.default_rng(0).uniform(0, 0.5, (2, *DEPTH.shape))
S, T = 34 + FRACTION + _NOISE[0] / 50, 20 - 16 * FRACTION + _NOISE[1]
IN_SITU = {"standard_name": "sea_water_temperature"}


def veros(name, recorded=None):
    data = eosf.open_dataset(REFERENCE / "runs" / "veros" / name / "snapshot.nc").load()
    settings = json.dumps({"nz": 15, "eq_of_state_type": recorded})
    return data.assign_attrs(setup_settings=settings) if recorded else data


@pytest.mark.parametrize(
    ("recorded", "eos"),
    [(None, from_model("Veros", "5")), (5, eosf.get("teos48", vertical="scrum"))],
)
def test_eval_gives_the_density_that_veros_stored(recorded, eos):
    result = eosf.evaluate(veros("type5_teos48", recorded), eos)
    assert float(abs(result.rho - 1024 - result.rho_input).max()) < 2e-12


def test_veros_records_its_equation():
    found = eosf.check(veros("type3_vallis", 3), strict=True)
    assert (found.agrees, found.model) == (True, "Veros:eq_of_state_type=3")
    assert not eosf.check(veros("type3_vallis", 2), strict=True)


def test_a_models_linear_equation_is_named_before_a_fitted_one():
    data = veros("type3_vallis")
    rho = from_model("Veros", "1").rho(data.salt.values, data.temp.values, 0) - 1024
    best = eosf.identify(data.assign(rho=data.rho.copy(data=rho))).candidates[0]
    assert (best.model, best.offset, best.fitted) == ("Veros:eq_of_state_type=1", 1024, [])


def test_a_file_with_no_variables_says_so():
    with pytest.raises(ValueError, match="found no variables"):
        eosf.identify(xr.Dataset())


@pytest.mark.parametrize("sigma", [1 - FRACTION, -FRACTION])
def test_delft3ds_temperature_and_levels(sigma):
    terms = "sigma: LayCoord_cc eta: s1 bedlevel: FlowElem_bl"
    levels = {"standard_name": "ocean_sigma_coordinate", "formula_terms": terms}
    data = xr.Dataset(
        {
            "sa1": (DIMS, S, {"standard_name": "sea_water_salinity"}),
            "tem1": (DIMS, T, IN_SITU),
            "s1": ("x", 0 * FLOOR),
            "FlowElem_bl": ("x", -FLOOR),
            "LayCoord_cc": ("k", sigma, levels),
        },
        attrs={"source": "Deltares, D-Flow FM Version 1.2"},
    )
    assert_close(eosf.evaluate(data, "roms").rho, eosf.roms.rho(S, T, DEPTH), atol=1e-12)
    assert_close(data.FlowElem_bl, -FLOOR)


def fvcom(rho1):
    level = {"standard_name": "ocean_sigma/general_coordinate"}
    labels = {"standard_name": "sea_water_potential_density", "units": "kg/m3"}
    dims = ("x", "siglay")
    fields = {"salinity": (dims, S), "temp": (dims, T, IN_SITU), "rho1": (dims, rho1, labels)}
    fields |= {"h": ("x", FLOOR - 1), "zeta": ("x", 1 + 0 * FLOOR)}
    return xr.Dataset(fields, {"siglay": (dims, -FRACTION + 0 * S, level)})


def test_fvcoms_scaled_density():
    eos = from_model("FVCOM", "dens1")
    data = fvcom(eos.rho(S, T, depth=DEPTH) / 1000 - 1)
    assert eosf.check(data, eos, strict=True)
    assert not eosf.check(data, from_model("FVCOM", "dens3"))
    assert_close(eosf.evaluate(data, eos).rho, eos.rho(S, T, depth=DEPTH), atol=1e-12)


def test_an_anomaly_that_was_computed_in_single_precision():
    eos = from_model("FVCOM", "dens2")
    last_bits = np.random.default_rng(1).uniform(-4e-7, 4e-7, S.shape)
    data = fvcom((eos.sigma(S, T) / 1000 * (1 + last_bits)).astype("f4"))
    assert "single precision; see --atol" in eosf.check(data, eos).cause


def on_depths(name, density, **labels):
    fields = {"salinity": (DIMS, S), "temp": (DIMS, T), name: (DIMS, density, labels)}
    return xr.Dataset(fields | {"depth": (DIMS, DEPTH, {"units": "m", "positive": "down"})})


def test_hycoms_unit_of_density(tmp_path, command):
    eos = from_model("HYCOM", "17T_SIG2")
    labels = {"units": "sigma", "standard_name": "sea_water_potential_density"}
    data = on_depths("density", eos.sigma(S, T), **labels)
    data.to_netcdf(tmp_path / "hycom.nc")
    done = command("check", tmp_path / "hycom.nc", "--model", "HYCOM:6", "--strict")
    assert "agree with jackett06_pt as in HYCOM:17T_SIG2" in done.out
    assert "0 dbar" not in done.out
    assert "density at 2000 dbar exceeds" in eosf.evaluate(data, eos, "mld").mld.comment
    assert_close(eosf.evaluate(data, eos, "sigma").sigma, data.density)


def test_poms_scaled_density_by_its_unit():
    eos = from_model("POM")
    data = on_depths("rho", (eos.rho(S, T, depth=DEPTH) - 1000) / 1025, units="dimensionless")
    assert eosf.check(data, eos, units={"rho": "1025 kg m-3"})
