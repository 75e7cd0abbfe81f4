"""Labels and values that show a slip, and the containers that carry them."""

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
from support import assert_close, assert_same_bits, ocean

import eosf
from eosf import roms, teos75

S, T, P = ocean(12)
RHO = teos75.rho(S, T, P)
Q = pint.UnitRegistry().Quantity


def labelled(values, units="", **attrs):
    return xr.DataArray(values, attrs={"units": units} | attrs)


@pytest.mark.parametrize("lazy", [False, True])
@pytest.mark.parametrize("function", [roms.rho, roms.nsquared, roms.geo_strf_dyn_height])
@pytest.mark.parametrize(
    ("slip", "words"),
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
def test_one_warning_names_the_slip(function, slip, words, lazy):
    given = {"s": labelled(S), "t": labelled(T), "depth": labelled(np.sort(P))} | slip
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
