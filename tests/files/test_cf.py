"""The CF conventions: vertical coordinates, packing, positions, ragged arrays and flags."""

import cf_xarray  # noqa: F401 (it adds Dataset.cf)
import gsw
import netCDF4
import numpy as np
import pytest
import xarray as xr
from columns import DEPTH, DOWN, DRY, RHO, S, T, grid
from support import assert_close

import eosf

SIGMA = np.array([-0.1, -0.5, -0.9])
TERMS = {
    "eta": ("x", [0.5, -0.3], {"standard_name": "sea_surface_height_above_geoid"}),
    "depth": ("x", [900.0, 60.0], {"standard_name": "sea_floor_depth_below_geoid"}),
    "depth_c": 20.0,
    "a": 5.0,
    "b": 0.4,
    "C": ("k", SIGMA**3),
    "zlev": ("k", [np.nan, np.nan, -50], {"standard_name": "altitude"}),
    "nsigma": 2,
    "z1": 10.0,
    "z2": 30.0,
    "href": 100.0,
    "k_c": 1,
}


def s_coordinate(eta, h):
    c = 0.6 * np.sinh(5 * SIGMA) / np.sinh(5) + 0.2 * (np.tanh(5 * SIGMA + 2.5) / np.tanh(2.5) - 1)
    return eta * (1 + SIGMA) + 20 * SIGMA + (h - 20) * c


def s_coordinate_g1(eta, h):
    at_rest = 20 * SIGMA + (h - 20) * SIGMA**3
    return at_rest + eta * (1 + at_rest / h)


# cf-xarray is the reference for the others. For these, its version 0.11 departs from CF's text.
BY_THE_CONVENTIONS = {"s_coordinate": s_coordinate, "s_coordinate_g1": s_coordinate_g1}


@pytest.mark.parametrize(
    ("name", "own", "values", "terms"),
    [
        ("sigma_coordinate", "sigma", SIGMA, "eta depth"),
        ("s_coordinate", "s", SIGMA, "eta depth a b depth_c"),
        ("s_coordinate_g1", "s", SIGMA, "C eta depth depth_c"),
        ("s_coordinate_g2", "s", SIGMA, "C eta depth depth_c"),
        ("sigma_z_coordinate", "sigma", [-0.2, -0.8, np.nan], "eta depth depth_c nsigma zlev"),
        ("double_sigma_coordinate", "sigma", [0.5, 1.2, 1.8], "depth z1 z2 a href k_c"),
    ],
)
def test_parametric_coordinates(name, own, values, terms):
    data = grid("k", temp=T, salt=S).assign({f"{t}_term": TERMS[t] for t in terms.split()})
    listed = " ".join([f"{own}: own", *(f"{term}: {term}_term" for term in terms.split())])
    about = {"standard_name": f"ocean_{name}", "axis": "Z", "formula_terms": listed}
    data = data.assign(own=("k", values)).assign_coords(k=("k", [1, 2, 3], about))
    decoded = data.copy()
    decoded.cf.decode_vertical_coords(outnames={"k": "z"})
    depth = abs(decoded.z.transpose("x", "k").values)
    if name in BY_THE_CONVENTIONS:
        depth = -BY_THE_CONVENTIONS[name](*(np.c_[TERMS[t][1]] for t in ("eta", "depth")))
    assert_close(eosf.evaluate(data, "roms").rho, eosf.roms.rho(S, T, depth), atol=1e-12)
    with pytest.raises(ValueError, match="needs depth_term"):
        eosf.evaluate(data.drop_vars("depth_term"), "roms")


@pytest.mark.parametrize(
    ("attrs", "odd"),
    [
        ({}, -32767),
        ({"valid_range": np.int16([-100, 100])}, 101),
        ({"valid_min": np.int16(-100)}, -101),
        ({"valid_range": [-3.0, 40.0]}, -161),  # left unpacked by the tool that packed it
    ],
)
def test_packed_values_that_are_missing(tmp_path, command, attrs, odd):
    temp = np.int16(np.where(DRY, odd, T * -4)), attrs | {"scale_factor": -0.25}
    grid("depth", DOWN, temp=temp, salt=S).to_netcdf(tmp_path / "in.nc")
    command("eval", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / "out.nc")
    assert_close(xr.load_dataset(tmp_path / "out.nc").rho, np.where(DRY, np.nan, RHO))
    assert command("check", tmp_path / "out.nc").status == 0


def test_what_is_only_copied_stays_as_it_was(tmp_path, command):
    grid("depth", DOWN, temp=T, salt=S).to_netcdf(tmp_path / "in.nc", format="NETCDF3_CLASSIC")
    with netCDF4.Dataset(tmp_path / "in.nc", "a") as file:
        file.createDimension("N_HISTORY", None)
        file.createDimension("STRING4", 4)
        file.createVariable("HISTORY", "S1", ("N_HISTORY", "x", "STRING4"), fill_value=b" ")
        file.createVariable("x", "S1", ("x", "STRING4"))[:, 0] = [b"a", b"b"]
        counts = file.createVariable("counts", "i1", ("x",), fill_value=-1)
        counts[:], counts._Unsigned = [-56, 3], "true"
    for name in ("out.nc", "out.zarr"):
        done = command("eval", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / name)
        assert (done.status, done.err) == (0, "")
        out = eosf.open_dataset(tmp_path / name)
        assert (out.counts.values.tolist(), out.HISTORY.shape) == ([200, 3], (0, 2))


LAT = np.array([5.0, 80.0])
NORTH = {"units": "degrees_north"}


def at_latitudes(data):
    found = eosf.evaluate(data, "teos75", salinity_kind="absolute", temperature_kind="conservative")
    return found.rho.values.reshape(S.shape)


@pytest.mark.parametrize(
    "position",
    [
        {"y_t": (LAT, NORTH)},
        {"lat": (np.radians(LAT), {"units": "radians"})},
        {"waypoint": ([np.nan, 3], NORTH), "y": (LAT, NORTH), "YC": (LAT / 2, {"units": "m"})},
    ],
)
def test_latitude(position):
    found = at_latitudes(grid("depth", DOWN, temp=T, salt=S, **position))
    assert_close(found, gsw.rho(S, T, gsw.p_from_z(-DEPTH, LAT[:, None])), atol=1e-10)


@pytest.mark.parametrize(
    "links",
    [
        {"size": ("profile", [3, 3], {"sample_dimension": "obs"})},
        {"index": ("obs", [0, 0, 0, 1, 1, 1], {"instance_dimension": "profile"})},
        {
            "size": ("cast", [3, 1, 2], {"sample_dimension": "obs"}),
            "index": ("cast", [0, 1, 1], {"instance_dimension": "profile"}),
        },
    ],
)
def test_ragged_arrays(links):
    samples = {"temp": T, "salt": S, "depth": DEPTH + 0 * S}
    data = xr.Dataset({name: ("obs", x.ravel()) for name, x in samples.items()} | links)
    found = at_latitudes(data.assign(lat=("profile", LAT, NORTH)))
    assert_close(found, gsw.rho(S, T, gsw.p_from_z(-DEPTH, LAT[:, None])), atol=1e-10)


def test_copernicus_positions():
    data = grid("depth", DOWN, temp=T, salt=S).rename(x="TIME")
    found = at_latitudes(data.assign_coords(LATITUDE=("LATITUDE", LAT, NORTH)))
    assert_close(found, gsw.rho(S, T, gsw.p_from_z(-DEPTH, LAT[:, None])), atol=1e-10)


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("q", (1 + 2 * DRY, {"flag_values": [1, 3], "flag_meanings": "good probably_bad"})),
        ("q", (1 + 4 * DRY, {"flag_masks": [1, 4], "flag_meanings": "calibrated spike"})),
        ("salt_QC", np.where(DRY, b"4", b"1")),
    ],
)
def test_quality_flags(tmp_path, command, name, flags):
    data = grid("depth", DOWN, temp=T, salt=(S, {"ancillary_variables": "q"}), **{name: flags})
    used = eosf.evaluate(data, "roms")
    assert ("1 of 6 points are flagged" in used.eosf_assumptions, used.rho.count()) == (True, 6)
    data.to_netcdf(tmp_path / "in.nc")
    done = command("eval", tmp_path / "in.nc", "--eos", "roms", "--qc", "-o", tmp_path / "out.nc")
    assert "5 of 6 points" in done.out
    assert_close(xr.load_dataset(tmp_path / "out.nc").rho, np.where(DRY, np.nan, RHO))
    assert command("check", tmp_path / "out.nc").status == 0


def test_temperature_beside_a_measured_pressure_is_in_situ():
    cast = xr.Dataset(
        {"temperature": ("z", T[0]), "salinity": ("z", S[0]), "pressure": ("z", DEPTH)}
    )
    assert_close(eosf.evaluate(cast, "unesco").rho, eosf.unesco.rho(S[0], T[0], DEPTH))
    cast.pressure.attrs["standard_name"] = "sea_water_pressure"
    assert "leave out the air" in eosf.evaluate(cast, "unesco").eosf_assumptions


def test_all_doubts_come_in_one_message():
    data = grid("k", ptemp=T, theta=T + 1, salt=S, so=S + 1, p=DEPTH + 0 * S, pres=DEPTH + S)
    with pytest.raises(ValueError, match=r"--salinity salt --temperature ptemp --pressure p$"):
        eosf.evaluate(data, "roms")


def test_a_file_without_water_is_pointed_out(tmp_path, command):
    grid("depth", DOWN, temp=T * np.nan, salt=S).to_netcdf(tmp_path / "in.nc")
    done = command("eval", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / "out.csv")
    assert "warning: 0 of 6 points" in done.err


def test_potential_density_needs_no_depth():
    found = eosf.evaluate(grid("zl", temp=T, salt=S), "roms", "sigma", p_ref=2000)
    assert_close(found.sigma, eosf.roms.rho(S, T, 2000) - 1000)
    assert eosf.check(found, strict=True)
