"""What Veros, Delft3D, FVCOM, HYCOM, POM, BLOM, SCHISM and GOTM write: real, or imitated."""

import json
import shlex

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


def real(run):
    return eosf.open_dataset(REFERENCE / "runs" / run / "out.nc").load()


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


def test_poms_own_file():
    data, eos = real("pom/seamount"), from_model("POM")
    rho = eosf.evaluate(data, eos).rho
    assert_close(rho[:, :-1], data.rho[:, :-1].astype(float) * 1025 + 1000, atol=2e-5)
    assert rho[:, -1].isnull().all()


@pytest.mark.parametrize("depth", [None, "zz"])
def test_of_two_sigma_coordinates_the_waters_own_is_used(depth):
    data = real("pom/seamount")
    data.zz.attrs["units"] = "1"  # so that it is not known for POM's
    if depth:
        data.t.encoding.pop("coordinates")
    z = data.elb.astype(float) + data.zz * (data.h + data.elb.astype(float))
    wanted = eosf.roms.rho(data.s.values, data.t.values, z=z.transpose(*data.t.dims).values)
    assert_close(eosf.evaluate(data, "roms", depth=depth).rho[:, :-1], wanted[:, :-1], atol=1e-12)


def test_a_named_sigma_coordinate_tells_of_the_surface():
    found = eosf.check(real("fvcom/dens3"), from_model("FVCOM", "dens3"), depth="siglay")
    assert "give --depth 'siglay below zeta'" in " ".join(found.assumptions)


def test_bloms_pressure_is_the_weight_of_its_layers(tmp_path, command):
    data, eos = real("blom/fuk95"), from_model("BLOM")
    dp = data.dp.values.astype(float)
    wanted = eos.rho(data.saln.values, data.temp.values, (np.nancumsum(dp, 1) - dp / 2) / 1e4)
    result = eosf.evaluate(data, eos, ["rho", "sigma", "alpha"])
    assert_close(result.rho, wanted, atol=1e-12)
    # Its layers' dimension is called sigma, and gives way to the result.
    assert result.rho.dims == result.sigma.dims == result.alpha.dims
    eosf.write_dataset(result, tmp_path / "out.nc")
    pinned = command("check", tmp_path / "out.nc").out.partition("just this: eosf")[2]
    assert command(*shlex.split(pinned)).status == 0
    with pytest.raises(ValueError, match="unknown for pressure"):
        eosf.evaluate(data, eos, pressure="dp")


def test_bloms_depth_levels_are_not_as_thick_as_its_layers():
    data, eos = real("blom/fuk95").drop_dims("sigma"), from_model("BLOM")
    wanted = eos.mixed_layer_depth(
        data.salnlvl.values, data.templvl.values, data.depth.values, axis=1
    )
    assert_close(eosf.evaluate(data, eos, "mld").mld, wanted, atol=1e-9)
    found, without = (eosf.sea_level(x, eos, area=1) for x in (data, data.drop_vars("dzlvl")))
    assert_close(found.steric, without.steric)


@pytest.mark.parametrize("levels", [slice(None, None, 2), slice(-20)])
def test_a_mixed_layer_is_not_put_on_layers_of_which_some_are_left_out(levels):
    data = real("gotm/full_teos10").isel(z=levels)
    water = (data[name].values.ravel() for name in ("salt", "temp"))
    wanted = eosf.teos75.mixed_layer_depth(*water, z=data["z"].values.ravel())
    assert_close(eosf.evaluate(data, "teos75", "mld").mld, wanted, atol=1e-9)


def test_schisms_levels_floor_and_temperature():
    dims, surface = ("nSCHISM_hgrid_node", "nSCHISM_vgrid_layers"), np.linspace(-1, 2, 30)
    s, t, below = (x[:, ::-1] for x in (S, T, DEPTH))
    is_dry = np.arange(30) == 4
    data = xr.Dataset(
        {
            "salinity": (dims, s),
            "temperature": (dims, t, IN_SITU),
            "zCoordinates": (dims, surface[:, None] - below),
            "depth": (dims[0], FLOOR, {"axis": "Z", "units": "m", "positive": "down"}),
            "elevation": (dims[0], surface),
            "dryFlagNode": (dims[0], is_dry * 1.0),
        }
    )
    result = eosf.evaluate(data, "roms", ["rho", "mld"], mld_reference=100)
    assert_close(result.rho[~is_dry], eosf.roms.rho(s, t, below - surface[:, None])[~is_dry], 1e-12)
    wanted = eosf.roms.mixed_layer_depth(s, t, below, reference=100, axis=1)
    assert_close(result.mld, np.where(is_dry, np.nan, wanted), atol=1e-9)
    top = data.isel({dims[1]: -1}).assign(zCoordinates=data.elevation + 2)
    wanted = eosf.roms.rho(s[:, -1], t[:, -1], z=surface + 2)
    assert_close(eosf.evaluate(top, "roms").rho[~is_dry], wanted[~is_dry], atol=1e-12)
    for part in (data, data.isel({dims[1]: -1})):
        with pytest.raises(ValueError, match="name the zCoordinates file"):
            eosf.evaluate(part.drop_vars("zCoordinates"), "roms")


def test_time_means_are_not_put_down_to_single_precision():
    eos, swing = eosf.teos75, _NOISE[0] ** 2
    mean = (eos.rho(S, T + swing, DEPTH) + eos.rho(S, T - swing, DEPTH)) / 2
    data = on_depths("rho", mean.astype("f4")).rename(depth="pressure")
    data.pressure.attrs, data.temp.attrs = {}, {"cell_methods": "time: mean"}
    found = eosf.check(data, eos, salinity_kind="absolute", temperature_kind="conservative")
    assert "time means" in found.cause
