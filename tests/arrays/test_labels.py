"""Labels and values that show a mistake, and the containers that carry them."""

import subprocess
import sys
import warnings

import dask.array as da
import gsw
import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
import xarray as xr
from support import assert_close, assert_same_bits, ocean, only_in_full_runs

import eosf
import eosf.gsw
from eosf import roms, teos75

S, T, P = ocean(12)
RHO = teos75.rho(S, T, P)
Q = pint.UnitRegistry().Quantity


def labelled(values, units="", **attrs):
    return xr.DataArray(values, attrs={"units": units} | attrs)


@pytest.mark.parametrize("lazy", [False, True])
@pytest.mark.parametrize("function", [roms.rho, roms.nsquared, roms.geo_strf_dyn_height])
@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        ({"depth": labelled(np.sort(P), "centimeters")}, "depth is in centimeters"),
        ({"s": labelled(S / 1000, "kg/kg")}, "s is in kg/kg"),
        ({"s": labelled(S / 1000, "msu")}, "s is in msu"),
        ({"t": labelled(T * 1.8 + 32, "degF")}, "t is in degF"),
        ({"s": labelled(T, "degC"), "t": labelled(S, "psu")}, "swapped"),
        ({"t": labelled(T, standard_name="sea_water_temperature")}, "takes potential temp"),
        ({"s": labelled(S, standard_name="sea_water_absolute_salinity")}, "takes practical"),
        ({"t": labelled(np.where(T[7] == T, -999, T))}, "t = -999 .*missing-value"),
        ({"s": labelled(np.where(S[7] == S, -999, S))}, "s = -999 .*missing-value"),
        ({"s": labelled(S * 10)}, "too salty"),
        ({"t": labelled(T + 273.15, "K"), "depth": labelled(-np.sort(P))}, "kelvin"),
    ],
)
def test_one_warning_names_the_mistake(function, mistake, words, lazy):
    given = {"s": labelled(S), "t": labelled(T), "depth": labelled(np.sort(P))} | mistake
    given = {name: a.expand_dims(time=3).chunk(time=1) if lazy else a for name, a in given.items()}
    with pytest.warns(eosf.UnitsWarning, match=f"{words}.*eosf.evaluate") as caught:
        found = function(**given)
        (found[0] if isinstance(found, tuple) else found).compute()
    assert len(caught) == 1


@pytest.mark.parametrize("dtype", ["f8", "f4", "i2"])
def test_one_flag_among_millions_is_seen(dtype):
    t = np.full(3_000_000, 10, dtype)
    t[1_234_567] = -999
    with pytest.warns(eosf.UnitsWarning, match="-999"):
        roms.rho(35, t, 0)
    assert roms.rho(35, np.ma.masked_equal(t, -999), 0).mask.sum() == 1


def test_right_labels_draw_no_warning():
    with warnings.catch_warnings(action="error"):
        roms.rho(labelled(0 * S, "1e-3"), labelled(T, "Celsius"), labelled(P, "meter"))
        teos75.rho(labelled(S / 500, "g kg-1"), eosf.teos10.ct_from_t(S, labelled(T), P), P)
        eosf.linear.rho(labelled(S, standard_name="sea_water_absolute_salinity"), T, 0)
        eosf.unesco.sigma(S, labelled(T, standard_name="sea_water_temperature"), p=P)
    with pytest.warns(eosf.UnitsWarning, match="a unit of length"):
        teos75.rho(S, T, labelled(P, "m"))


STALE = {
    "s": [labelled(S / 1000, "kg/kg") * 1000, labelled(S, "K")],
    "t": [labelled(T + 273.15, "K") - 273.15, labelled(T, "degF"), labelled(0 * T, "psu")],
    "p": [
        labelled(P / 10, "bar") * 10,
        labelled(np.sort(P) * 1e4, "Pa") / 1e4,
        labelled(P, "degC", standard_name="sea_water_temperature"),
    ],
}


@pytest.mark.parametrize("lazy", [False, True])
@pytest.mark.parametrize(("name", "index"), [(n, k) for n in STALE for k in range(len(STALE[n]))])
def test_a_label_that_the_values_contradict_draws_no_warning(name, index, lazy):
    stale = STALE[name][index]
    given = {"s": labelled(S), "t": labelled(T), "p": labelled(P)}
    wanted = teos75.rho(**given | {name: stale.values})
    assert stale.units
    with warnings.catch_warnings(action="error"):
        assert_same_bits(teos75.rho(**given | {name: stale.chunk(1) if lazy else stale}), wanted)


def test_conductivity_times_ten_draws_no_warning():
    series = pd.Series([4.2, 0.3, np.nan, 0])
    series.attrs["units"] = "S m-1"
    with warnings.catch_warnings(action="error"):
        assert_close(eosf.gsw.SP_from_C(10 * series, 15, 0)[0], gsw.SP_from_C(42, 15, 0), 1e-13)


@pytest.mark.parametrize("lazy", [False, True])
@pytest.mark.parametrize(
    ("name", "values", "units"),
    [
        ("C", [4.2] * 11 + [12], "S m-1"),  # one spike
        ("t", [30, 35] + [0] * 10, "degF"),  # polar water, and land
        ("t", [100] * 12, "K"),  # impossible either way
        ("p", [5000] * 12, "Pa"),  # a model's top level
        ("p", P, "Pa"),  # a load of ice
        ("p", np.linspace(0, 900, 12), "Pa"),
    ],
)
def test_a_label_that_may_be_true_still_warns(name, values, units, lazy):
    value = labelled(np.array(values, float), units)
    with pytest.warns(eosf.UnitsWarning, match=f"{name} is in .*correct its attrs"):
        given = {"C": 42, "t": 15, "p": 0} | {name: value.chunk() if lazy else value}
        eosf.gsw.SP_from_C(**given).compute()


def test_a_large_lazy_field_is_weighed_when_it_is_computed():
    kelvin = labelled(np.tile(T + 273.15, 2000), "K").chunk(6000)
    with warnings.catch_warnings(action="error"):
        assert_close(teos75.rho(35, kelvin - 273.15, 0)[:12], teos75.rho(35, T, 0), atol=1e-12)
        wrong = teos75.rho(35, (kelvin * 1.8 - 459.67).assign_attrs(units="degF"), 0)
    with pytest.warns(eosf.UnitsWarning, match="degF") as caught:
        wrong.compute()
    assert len(caught) == 1


def test_water_that_a_sample_of_the_values_misses_is_still_weighed():
    t = np.full(100_001, np.nan)
    t[1] = 40
    with pytest.warns(eosf.UnitsWarning, match="degF"):
        teos75.rho(35, labelled(t, "degF"), 0)


def test_eosfs_own_labels_draw_no_warning_until_they_come_from_a_file(tmp_path):
    pt = eosf.teos10.pt_from_t(S, xr.DataArray(T), P)
    with warnings.catch_warnings(action="error"):
        assert_close(eosf.teos10.pt_from_t(S, pt, 0, P), T, atol=1e-12)
    pt.to_netcdf(tmp_path / "pt.nc")
    with pytest.warns(eosf.UnitsWarning, match="takes conservative"):
        teos75.rho(S, xr.load_dataarray(tmp_path / "pt.nc"), P)


def test_short_dataarrays_get_what_alignment_gives():
    coords = {"x": ("x", np.arange(12), {"units": "km"}), "lat": ("x", P / 100), "time": 3}
    data = xr.Dataset({"s": ("x", S), "t": ("x", T)}, coords)
    data.s.encoding["scale_factor"] = 0.001
    others = data.t, data.t[::-1], data.t[2:], data.t.assign_coords(time=4), data.t.drop_vars("lat")
    for t in others:
        found = teos75.rho(data.s, t, 0)
        xr.testing.assert_identical(found, teos75.rho(data.s, t, np.array(0)))
        assert not found.encoding
    assert data.s.encoding and not data.s.attrs
    s, t = (data[name].reset_coords(drop=True) for name in "st")
    assert_same_bits(teos75.rho(s, t[::-1], 0), teos75.rho(S, T, 0))


def test_pint_quantities_are_converted():
    assert_close(teos75.rho(35, 10, Q(100, "bar")), gsw.rho(35, 10, 1000), atol=2e-12)
    given = Q(S / 1000, "kg/kg"), Q(T + 273.15, "K"), Q(P * 1e4, "Pa")
    assert_close(teos75.rho(*given), RHO, atol=1e-12)
    assert_close(teos75.rho(*map(xr.DataArray, given)), RHO, atol=1e-12)
    assert_close(roms.rho(Q(S, ""), T, depth=Q(P / 1000, "km")), roms.rho(S, T, P), atol=1e-12)
    lazy = teos75.rho(Q(S, "g/kg"), T, Q(da.from_array(P / 10, 5), "bar"))
    assert isinstance(lazy, da.Array)
    assert_close(lazy, RHO, atol=1e-12)
    p = np.sort(P)
    assert_close(teos75.nsquared(S, T, Q(p / 10, "bar")), teos75.nsquared(S, T, p), rtol=1e-12)
    with pytest.raises(TypeError, match="p is in kelvin, which is no unit of pressure"):
        teos75.rho(35, 10, Q(100, "K"))


@pytest.mark.parametrize("choice", ["NEMO ln_teos10", "NEMO ln_eos80", "CROCO SPLIT_EOS"])
def test_what_lacks_the_compression_says_so(choice):
    eos, s = eosf.from_model(*choice.split()), xr.DataArray(35.0)
    for function in (eos.sigma, eos.kappa):
        with pytest.warns(UserWarning, match="leaves out the mean compression"):
            assert "without the mean compression" in function(s, 2, 2000).long_name
    with warnings.catch_warnings(action="error"):
        assert_close(eos.sigma(35, 2), eos.rho(35, 2, 0) - 1000)


def test_a_series_beside_a_dataarray():
    assert_same_bits(teos75.rho(xr.DataArray(S), pd.Series(T), P), RHO)
    s = xr.DataArray([S, S], {"x": np.arange(12)}, ("y", "x"))
    assert_same_bits(teos75.rho(s, pd.Series(T).rename_axis("x")[::-1], P)[1], RHO)
    with pytest.raises(TypeError, match="name its index"):
        teos75.rho(s, pd.Series(T), P)


@pytest.mark.parametrize("container", [xr.DataArray, pd.Series])
def test_masked_water_is_not_in_range(container):
    found = roms.in_range(container([35, 35]), np.ma.masked_array([5, 5], [False, True]), 0)
    assert (found.dtype, list(found.values)) == (bool, [True, False])


def test_sigma_records_its_reference():
    found = teos75.sigma(xr.DataArray(S), T, 2000)
    assert (found.reference_pressure, found.long_name[-12:]) == (2000, "at 2000 dbar")
    eos = eosf.get("teos75", vertical="boussinesq:1000,9")
    found = eos.sigma(pd.Series(S), T, depth=2000)
    assert found.attrs["reference_pressure"] == 1800
    assert_same_bits(found, teos75.sigma(S, T, 1800))


def test_out_may_be_single():
    out = np.empty(24, "f4")[::-2]
    assert_same_bits(teos75.rho(S, T, P, out=out), RHO.astype("f4"))


def test_polars():
    found = teos75.rho(pl.Series([*S[:-1], None]), pl.Series(T), P)
    assert (type(found), found.name, found.to_list()) == (pl.Series, "rho", [*RHO[:-1], None])


def test_a_type_checker_knows_every_equation_and_no_other(tmp_path):
    only_in_full_runs()
    lines = ["import eosf", *(f"eosf.{name}.rho(35, 1, 0)" for name in eosf.names()), "eosf.teos57"]
    (tmp_path / "script.py").write_text("\n".join(lines))
    command = [sys.executable, "-m", "mypy", "script.py"]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert printed.count("error:") == 1
    assert 'no attribute "teos57"' in printed


@pytest.mark.parametrize("rule", [eosf.Boussinesq(1026, 9.8), eosf.AtLatitude(30)])
def test_a_rule_takes_containers(rule):
    z = [-10.0, -2000]
    for container in (xr.DataArray(z), xr.DataArray(z).chunk(1), pd.Series(z)):
        assert_close(rule.pressure(container), rule.pressure(z))
