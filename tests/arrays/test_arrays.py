"""The array contract: what goes in, what comes out, and what is refused."""

import sys
import tracemalloc
import warnings

import dask
import dask.array as da
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from support import assert_close, assert_same_bits, ocean, run

import eosf
from eosf import roms, teos75

S, T, P = ocean(12)
RHO = teos75.rho(S, T, P)


def test_scalars_give_scalars():
    for s in (35, 35.0, np.float32(35), np.int8(35), np.array(35.0)):
        found = teos75.rho(s, 10, 1000)
        assert type(found) is np.float64
        assert found == teos75.rho([35.0], [10.0], [1000.0])[0]
    assert teos75.in_range(35, 10, 1000) is np.True_


def test_broadcasting_and_out():
    wanted = teos75.rho(*(np.array(a) for a in np.broadcast_arrays(S[:, None], T, 500.0)))
    assert_same_bits(teos75.rho(S[:, None], T, 500), wanted)
    out = np.empty((12, 24))[:, ::2]
    assert teos75.rho(S[:, None], T, 500, out=out) is out
    assert_same_bits(out, wanted)
    outs = tuple(np.empty((3, 12)))
    assert all(a is b for a, b in zip(teos75.rho_alpha_beta(S, T, P, out=outs), outs, strict=True))
    assert_same_bits(outs, teos75.rho_alpha_beta(S, T, P))


@pytest.mark.parametrize("fill", [np.nan, np.inf, 1e20, -1e34, 9e15])
@pytest.mark.parametrize("eos", [teos75, eosf.linear, eosf.from_model("MPAS-Ocean", "jm")])
def test_missing_values_spoil_only_their_point(eos, fill):
    for which in range(3):
        inputs = [a.copy() for a in (S, T, P)]
        inputs[which][[1, 11]] = fill
        wanted = np.array(eos.rho_second_derivatives(S, T, P))
        wanted[:, [1, 11]] = np.nan
        with warnings.catch_warnings(action="error"):
            np.testing.assert_array_equal(eos.rho_second_derivatives(*inputs), wanted)
            assert np.isnan(eos.rho(*(a[1] for a in inputs)))


def test_masks():
    t = np.ma.masked_array(np.where(np.arange(12) == 2, 300, T), np.arange(12) == 2)
    found = teos75.rho(np.where(np.arange(12) == 5, np.nan, S), t, P)
    assert list(np.flatnonzero(found.mask)) == [2, 5]
    assert_same_bits(found.compressed(), np.delete(RHO, [2, 5]))
    assert t.data[2] == 300
    assert np.isnan(teos75.rho(S, t, P, out=np.empty(12))[2])
    assert teos75.rho(35, np.ma.masked, 0).mask


def test_pandas_aligns_by_label():
    s = pd.Series(S, name="salt")
    s.attrs["valid_max"] = 41
    found = teos75.rho(s, pd.Series(T, dtype="Float64")[:0:-1], pd.Series(P))
    assert (found.name, found.attrs["units"], "valid_max" in found.attrs) == (
        "rho",
        "kg m-3",
        False,
    )
    assert np.isnan(found[0])
    assert_same_bits(found[1:], RHO[1:])
    frame = teos75.rho(
        pd.DataFrame({"a": S, "b": S + 1}), pd.DataFrame({"b": T - 1, "a": T}), P[:, None]
    )
    assert_same_bits(frame["a"], RHO)
    with pytest.raises(TypeError, match="t must hold real"):
        teos75.rho(s, pd.Series(["warm"] * 12), P)


def test_xarray_aligns_by_label():
    x = ("x", np.arange(12), {"units": "km"})
    s = xr.DataArray(S, {"x": x}, name="salt", attrs={"units": "psu", "valid_max": 41})
    t = xr.DataArray(T, {"x": x})[::-1]
    rho, _, beta = teos75.rho_alpha_beta(s, t, xr.DataArray([P, P], {"x": x}, ("y", "x")))
    assert rho.attrs == {
        "units": "kg m-3",
        "long_name": "density",
        "standard_name": "sea_water_density",
    }
    assert (rho.name, rho.dims, rho.x.units, beta.units) == ("rho", ("x", "y"), "km", "kg g-1")
    assert_same_bits(rho[:, 1], RHO)
    with pytest.raises(TypeError, match="s is a Dataset"):
        teos75.rho(s.to_dataset(), t, 0)


def test_dask_stays_lazy():
    def forbid(*_, **__):
        raise AssertionError("computed too early")

    with dask.config.set(scheduler=forbid):
        bare = teos75.rho(da.from_array(S, 5), da.from_array(T, 4), P)
        labelled = teos75.rho_alpha_beta(xr.DataArray(S).chunk(5), T, P)[0]
        inside = roms.in_range(da.from_array(S, 5), 10, z=-P)
    assert_same_bits(bare.compute(), RHO)
    assert_same_bits(labelled.values, RHO)
    assert inside.dtype == inside.compute().dtype == bool


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"t": T + 273.15, "p": P}, "kelvin"),
        ({"t": 283.15, "p": 0}, "kelvin"),
        ({"t": T + 273.15, "p": P * 1e4}, "kelvin.*Pa"),
        ({"t": 10, "p": np.linspace(0, 5e7, 3_000_000)}, "Pa"),
        ({"t": 10, "p": xr.DataArray(100.0, attrs={"units": "bar"})}, "in bar"),
        ({"t": T, "p": -P}, "negative"),
        ({"t": T, "z": P}, "wrong sign"),
        ({"t": T, "depth": -P}, "wrong sign"),
    ],
)
def test_one_units_warning_names_the_mistake(arguments, words):
    with pytest.warns(eosf.UnitsWarning, match=words) as caught:
        roms.rho(35, **arguments)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({"t": "10"}, TypeError, "t must hold real numbers, not strings"),
        ({"s": S + 0j}, TypeError, "s must hold real numbers, not complex"),
        ({"s": None}, TypeError, "s must hold real"),
        ({"t": [[1], [2, 3]]}, ValueError, "t is not a regular array"),
        ({"p": P[:5]}, ValueError, r"p \(5,\)"),
        ({"p": da.zeros(5)}, ValueError, r"p \(5,\)"),
        ({"z": -P}, TypeError, "exactly one"),
        ({"p": None}, TypeError, "exactly one"),
        ({"p": None, "z": -P}, ValueError, "depth_as_pressure.*pop.*Boussinesq.*AtLatitude"),
        ({"out": np.empty(12, "i8")}, TypeError, "out must be"),
        ({"out": np.empty(1)}, ValueError, "out has shape"),
        ({"out": np.broadcast_to(0.0, 12)}, ValueError, "read-only"),
    ],
)
def test_errors_name_the_argument(arguments, error, words):
    with pytest.raises(error, match=words):
        teos75.rho(**{"s": S, "t": T, "p": P} | arguments)


def test_vertical_rules():
    def pressure(rule, z):
        return eosf.get("teos75", vertical=rule).vertical.pressure(z)

    assert (pressure("depth_as_pressure", 2), pressure("scrum", 200)) == (-2, 200)
    assert_close(pressure(eosf.Boussinesq(rho0=1035, g=9.8), -1000), 1014.3, rtol=3e-16)
    assert_same_bits(pressure(eosf.AtLatitude(30), -P), teos75.p_from_z(-P, 30))
    for rule in ("pop", "scrum", eosf.Boussinesq(1026, 9.81), eosf.AtLatitude(-60)):
        eos = eosf.get("teos75", vertical=str(rule))
        wanted = teos75.rho(S, T, pressure(rule, -P))
        assert_same_bits(eos.rho(S, T, z=-P), wanted)
        assert_same_bits(eos.rho(S, T, depth=P), wanted)
    for bad in ("boussinesq", "teos10:100", "boussinesq:-1,9.8", "sigma"):
        with pytest.raises(ValueError, match=r"rule|lat|positive"):
            eosf.get("teos75", vertical=bad)


def test_no_full_size_temporary():
    s = np.full((40, 200, 400), 35, np.float32)
    tracemalloc.start()
    found = roms.rho(s, s[::-1], depth=np.arange(40)[:, None, None])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.1 * found.nbytes


def test_import_loads_no_optional_library():
    code = "import eosf, sys; eosf.teos75.rho([35], 1, 0); print(*sys.modules)"
    loaded = {name.partition(".")[0] for name in run(sys.executable, "-c", code).split()}
    assert loaded.isdisjoint({"xarray", "pandas", "dask", "matplotlib", "netCDF4", "gsw", "scipy"})
