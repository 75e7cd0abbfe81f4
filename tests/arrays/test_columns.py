"""N squared, dynamic height and the streamfunctions."""

import dask.array as da
import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from scipy.integrate import quad
from scipy.interpolate import PchipInterpolator
from support import SAMPLE, assert_close, assert_same_bits, check_casts

import eosf
from eosf import teos75

CASTS = check_casts()
SA, CT, P = (CASTS[f"{name}_chck_cast"] for name in ("SA", "CT", "p"))
LAT = CASTS["lat_chck_cast"]
CAST = SA[:, 0], CT[:, 0], P[:, 0]


def standard_salinity(eos):
    return 35.16504 if eos.salinity == "absolute" else 35


@pytest.mark.parametrize("lat", [None, LAT])
def test_nsquared_is_gsws(lat):
    found, wanted = teos75.nsquared(SA, CT, P, lat), gsw.Nsquared(SA, CT, P, lat=lat)
    assert_close(found[0], wanted[0], atol=1e-17)
    assert_close(found[1], wanted[1])


@pytest.mark.parametrize("name", eosf.names())
def test_nsquared_is_the_density_step_between_parcels_brought_together(name):
    eos, s, t, p = (
        eosf.get(name),
        np.array([35, 35.0002]),
        np.array([8, 7.999]),
        np.array([999.5, 1000.5]),
    )
    moved = eos.pt_from_t(s, t, p, 1000) if eos.temperature == "in_situ" else t
    wanted = 9.7963**2 * np.diff(eos.rho(s, moved, 1000)) / 1e4
    assert_close(eos.nsquared(s, t, p)[0], wanted, rtol=2e-8)


@pytest.mark.parametrize("p_ref", [0, 55.5, 1000, 6131])
def test_dynamic_height_is_near_gsws(p_ref):
    """gsw takes trapezoids 1 dbar wide, so it is not exact itself."""
    wanted = gsw.geo_strf_dyn_height(SA, CT, P, p_ref, interp_method="pchip")
    assert_close(teos75.geo_strf_dyn_height(SA, CT, P, p_ref), wanted, atol=1e-4)


@pytest.mark.parametrize("name", eosf.names())
@pytest.mark.parametrize("p_ref", [2, 333])
def test_dynamic_height_is_the_integral_of_pchip_profiles(name, p_ref):
    eos, (s, t, p) = eosf.get(name), (a[1:] for a in CAST)
    profile = PchipInterpolator(p, np.column_stack([s, t]))

    def anomaly(x):
        return eos.specvol(*profile(max(x, p[0])), x) - eos.specvol(standard_salinity(eos), 0, x)

    found = eos.geo_strf_dyn_height(s, t, p, p_ref)
    for k in (0, 20):
        ends = sorted([p_ref, p[k]])
        wanted = quad(anomaly, *ends, points=p[(p > ends[0]) & (p < ends[1])], epsabs=1e-15)[0]
        assert_close(found[k], -1e4 * wanted * np.sign(p[k] - p_ref), atol=1e-8)


def test_piecewise_constant_height_is_the_official_one():
    psi, p_mid = teos75.geo_strf_dyn_height_pc(SA, CT, CASTS["delta_p_chck_cast"])
    assert_close(psi, CASTS["geo_strf_dyn_height_pc"], atol=1e-10)
    assert_close(p_mid, CASTS["geo_strf_dyn_height_pc_p_mid"], atol=1e-12)


@pytest.mark.parametrize("name", eosf.names())
def test_isopycnal_streamfunction_is_mcdougall_and_klockers(name):
    eos, (s, t, _), parcel = eosf.get(name), CAST, (34.7, 5.0, 900.0)
    thickness = np.linspace(0, 200, s.size)
    psi, p = eos.geo_strf_dyn_height_pc(s, t, thickness)
    offset = (p - parcel[2]) * 1e4
    wanted = psi + offset / 2 * (eos.specvol(s, t, p) - eos.specvol(*parcel[:2], p))
    wanted += eos.dynamic_enthalpy(*parcel[:2], p) - eos.dynamic_enthalpy(
        standard_salinity(eos), 0, p
    )
    wanted -= 0.225e-15 * (t - parcel[1]) * offset**2
    assert_close(eos.geo_strf_isopycnal_pc(s, t, thickness, *parcel)[0], wanted, atol=1e-10)


def test_missing_samples():
    s, t, p = (a.copy() for a in CAST)
    s[5], t[30:], p[40:] = np.nan, 1e37, 0
    present = np.r_[:5, 6:30]
    found = teos75.geo_strf_dyn_height(s, t, p)
    assert_same_bits(found[present], teos75.geo_strf_dyn_height(s[present], t[present], p[present]))
    assert np.isnan(np.delete(found, present)).all()
    assert np.isnan(teos75.geo_strf_dyn_height(s, t, p, 5000)).all()
    assert list(np.flatnonzero(np.isnan(teos75.nsquared(s, t, p)[0]))) == [4, 5, *range(29, 44)]
    masked = teos75.nsquared(np.ma.masked_array(CAST[0], np.arange(45) == 5), *CAST[1:])[0]
    assert list(np.flatnonzero(masked.mask)) == [4, 5]
    assert teos75.geo_strf_dyn_height([35], [5], [0]) == [0]
    assert teos75.nsquared([35], [5], [0])[0].shape == (0,)


@pytest.mark.parametrize("axis", [0, 1, 2, -1])
def test_any_axis(axis):
    s, t = (np.moveaxis(np.broadcast_to(a[:, None, None], (45, 2, 3)), 0, axis) for a in CAST[:2])
    lat = np.array([[10, 20, 30], [40, 50, 60]])
    n2 = np.moveaxis(teos75.nsquared(s, t, CAST[2], lat, axis)[0], axis, 0)
    psi = np.moveaxis(teos75.geo_strf_dyn_height(s, t, CAST[2], lat, axis), axis, 0)
    assert_same_bits(n2[:, 1, 2], teos75.nsquared(*CAST, 60)[0])
    assert_same_bits(psi[:, 1, 2], teos75.geo_strf_dyn_height(*CAST, 60))


def test_errors_say_where():
    p = P.copy()
    p[7, 1] = p[6, 1]
    for container in (np.asarray, lambda array: da.from_array(array, (9, 1))):
        with pytest.raises(ValueError, match=r"does not increase.*\(7, 1\)"):
            np.asarray(teos75.geo_strf_dyn_height(container(SA), CT, container(p)))
    with pytest.raises(ValueError, match=r"delta_p is negative at index \(1,\)"):
        teos75.geo_strf_dyn_height_pc([35, 35], 5, [10, -1])
    with pytest.raises(ValueError, match="axis 2"):
        teos75.nsquared(SA, CT, P, axis=2)
    with pytest.raises(ValueError, match="p_ref must have one value"):
        teos75.geo_strf_dyn_height(SA, CT, P, P)


def test_depth_in_place_of_pressure():
    assert_same_bits(eosf.roms.nsquared(SA, CT, z=-P)[0], eosf.roms.nsquared(SA, CT, P)[0])


@pytest.mark.parametrize("lazy", [False, True])
def test_xarray(lazy):
    coords = {"level": ("level", CAST[2], {"units": "dbar"}), "cast": ["a", "b"]}
    s, t = (xr.DataArray(a[:, :2].T, coords, ("cast", "level")) for a in (SA, CT))
    s = s.chunk({"cast": 1, "level": 20}) if lazy else s
    lat = xr.DataArray(LAT[:2], {"cast": ["a", "b"]})
    n2, _ = teos75.nsquared(s, t.T, s.level, lat, axis="level")
    psi = teos75.geo_strf_dyn_height(s, t, CAST[2], p_ref=1000, axis=1)
    assert isinstance(n2.data, da.Array) == isinstance(psi.data, da.Array) == lazy
    assert (n2.dims, n2.name, n2.units, psi.level.units) == (s.dims, "nsquared", "s-2", "dbar")
    assert_same_bits(n2.values[1], teos75.nsquared(SA[:, 1], CT[:, 1], CAST[2], LAT[1])[0])
    assert_same_bits(psi.values[0], teos75.geo_strf_dyn_height(*CAST, 1000))


def test_pandas():
    s, t, p = (pd.Series(a, index=np.arange(45) + 100) for a in CAST)
    assert teos75.geo_strf_dyn_height(s, t, p).index.equals(s.index)
    assert_same_bits(teos75.nsquared(s, t, p)[0], teos75.nsquared(*CAST)[0])


@pytest.mark.parametrize("lazy", [False, True])
def test_the_axis_is_that_of_a_labelled_pressure(lazy):
    ct, p = xr.DataArray([[20, 15, 8]], dims=("time", "k3")), xr.DataArray([0, 100, 500], dims="k3")
    ct = ct.chunk() if lazy else ct
    wanted = gsw.geo_strf_dyn_height([35] * 3, [20, 15, 8], [0, 100, 500])
    for level in (p, p.values, p + 0 * ct.compute(), (p + 0 * ct).chunk()):
        assert_close(teos75.geo_strf_dyn_height(35, ct, level)[0], wanted, atol=1e-4)
    many = xr.concat([ct, ct], "time").expand_dims(x=4)
    assert teos75.nsquared(35, many, p + 0 * many.compute())[0].shape == (4, 2, 2)
    with pytest.raises(ValueError, match="p does not vary along 'time'"):
        teos75.geo_strf_dyn_height(35, ct, p, axis="time")


def test_an_axis_without_a_change_of_pressure_is_refused():
    for function in (teos75.nsquared, teos75.geo_strf_dyn_height):
        for p in ([0, 100, 500], [[0, 100, 500]]):
            with pytest.raises(ValueError, match="say with axis="):
                function(35, [[20, 15, 8]], p)
    with pytest.raises(ValueError, match="does not vary along axis 0"):
        teos75.nsquared(35, [[20, 15], [19, 14]], [[0, 100], [0, 100]])


def test_columns_may_run_upward():
    up = [a[::-1] for a in (SA, CT, P)]
    assert_same_bits(teos75.geo_strf_dyn_height(*up)[::-1], teos75.geo_strf_dyn_height(SA, CT, P))
    assert_close(teos75.nsquared(*up, LAT)[0], gsw.Nsquared(SA, CT, P, LAT)[0][::-1], atol=1e-17)
    level = {"k": ("k", [-30, -10, -2], {"positive": "up"})}
    t, thickness = (xr.DataArray(values, level) for values in ([5, 9, 12], [28, 12, 4]))
    wanted = teos75.geo_strf_dyn_height_pc(35, [12, 9, 5], [4, 12, 28])[0]
    assert_same_bits(teos75.geo_strf_dyn_height_pc(35, t, thickness)[0], wanted[::-1])


def test_roms_columns_as_they_are_stored():
    data = xr.load_dataset(SAMPLE)
    z = (data.hc * data.s_rho + data.h * data.Cs_r) / (data.hc + data.h) * data.h
    n2, _ = eosf.roms.nsquared(data.salt, data.temp, z=z)
    flipped = (a.isel(s_rho=slice(None, None, -1)) for a in (data.salt, data.temp, -z))
    assert_close(n2, eosf.roms.nsquared(*flipped, axis="s_rho")[0][:, ::-1], rtol=1e-12)
    assert_close(n2.s_rho, data.s_w[1:-1], atol=1e-7)


def test_a_gliders_dives_and_a_vanished_layer():
    p = np.array([5, 50, 200, 200, 90, 10, 60.0])
    s, t, lat = 34 + p / 300, 20 - p / 20 + np.arange(7) / 50, np.linspace(30, 31, 7)
    with np.errstate(all="ignore"):
        wanted, p_mid = gsw.Nsquared(s, t, p, lat)
    wanted[2] = np.nan
    assert_close(teos75.nsquared(s, t, p, lat), [wanted, p_mid], atol=1e-17)


def test_nsquared_has_a_vertical_coordinate():
    p = xr.DataArray([0, 100, 500], dims="k")
    n2, _ = teos75.nsquared(35, 20 - p / 50, p)
    assert (list(n2.p_mid), n2.p_mid.units) == ([50, 300], "dbar")


@pytest.mark.parametrize("lazy", [False, True])
def test_midpoints_with_a_dimension_of_their_own_join_a_dataset(lazy):
    data = xr.Dataset({"s": (("k", "x"), SA), "t": (("k", "x"), CT), "p": (("k", "x"), P)})
    for levels in ({}, {"k": CAST[2]}):
        ds = data.assign_coords(levels).chunk(x=1) if lazy else data.assign_coords(levels)
        n2, p_mid = teos75.nsquared(ds.s, ds.t, ds.p, axis="k", mid_dim="half")
        joined = ds.assign(n2=n2, p_half=p_mid)
        assert joined.n2.dims == ("half", "x")
        obvious = teos75.nsquared(ds.s, ds.t, ds.p, axis="k", mid_dim="p_mid")[0]
        assert_same_bits(ds.assign(n2=obvious).n2.values, n2.values)
        assert_close([joined.n2, joined.p_half], gsw.Nsquared(SA, CT, P), atol=1e-17)
    assert teos75.nsquared(*data.variables.values(), None, "k", mid_dim="h")[0].dims == ("h", "x")
    with pytest.raises(ValueError, match="'x' already names"):
        teos75.nsquared(ds.s, ds.t, ds.p, axis="k", mid_dim="x")
    with pytest.raises(TypeError, match="needs xarray"):
        teos75.nsquared(*CAST, mid_dim="half")


def test_building_a_graph_does_not_visit_each_chunk():
    s = da.full((6500, 50, 8), 35.0, chunks=(1, 1, 8))
    n2, _ = teos75.nsquared(s, 10, np.arange(50), axis=1)
    assert not any(
        layer.is_materialized() for layer in n2.dask.layers.values() if len(layer) > 6500
    )
    assert n2.shape == (6500, 49, 8)


@pytest.mark.parametrize(
    ("choice", "s", "t"),
    [
        ("Delft3D 2", [34, 34.0002], [-1.8, -0.1]),
        ("MPAS-Ocean wright", [10, 25], [10, 9.999]),
        ("MPAS-Ocean wright", [20, 28.0002], [10, 10]),
        ("SCHISM 0", [45, 60], [20, 20.001]),
        ("SCHISM 0", [30, 30.0002], [41, 45]),
    ],
)
def test_nsquared_ignores_steps_beyond_a_models_limits(choice, s, t):
    eos = eosf.from_model(*choice.split())
    wanted = 9.7963**2 * np.diff(eos.rho_anomaly(s, t, 5)) / 1e5
    assert_close(eos.nsquared(s, t, [0, 10])[0], wanted, rtol=1e-9)


def test_the_isopycnal_streamfunction_takes_water_at_a_models_limits():
    eos = eosf.from_model("MPAS-Ocean", "wright")
    found = eos.geo_strf_isopycnal_pc(35, [34, 20, -4], [500, 500, 500], 35, 33, 2000)
    wanted = eos.geo_strf_isopycnal_pc(35, [30, 20, -3], [500, 500, 500], 35, 30, 2000)
    assert_same_bits(found, wanted)


def test_a_streamfunction_without_compression_draws_a_warning():
    with pytest.warns(UserWarning, match="17T_SIG2 leaves out the mean compression"):
        eosf.from_model("HYCOM", "17T_SIG2").geo_strf_dyn_height(*CAST)
