"""CMIP, the World Ocean Database and ODV, as they are published."""

import gsw
import netCDF4
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from columns import DEPTH, RHO, S, T, grid
from support import assert_close

import eosf

LEVELS = {"standard_name": "depth", "long_name": "ocean depth coordinate", "units": "m"}


def write_cmip(folder, name, years, member="r1i1p1f1", epoch=1850, kind="f8"):
    """Each year is a little warmer and saltier."""
    days = 365.0 * (np.array(years) - epoch)
    clock = {"units": f"days since {epoch}-01-01", "calendar": "noleap", "bounds": "time_bnds"}
    values = {"thetao": T, "so": S}[name] + np.reshape(years, (-1, 1, 1)) / 10 - 185
    data = grid("lev", (DEPTH, LEVELS)).assign_coords(
        time=("time", days + 182, clock), latitude=("x", np.array([10.1, 20.1], kind))
    )
    data[name] = (("time", "x", "lev"), values)
    data["time_bnds"] = (("time", "bnds"), np.c_[days, days + 365])
    data.attrs = {"source_id": "M", "variant_label": member}
    path = folder / f"{name}_{member}_{years[0]}.nc"
    data.to_netcdf(path, unlimited_dims="time")
    return path


def test_cmip_in_many_files(tmp_path, command):
    files = [
        write_cmip(tmp_path, "thetao", [1850]),
        write_cmip(tmp_path, "so", [1853], epoch=1853, kind="f4"),
        write_cmip(tmp_path, "thetao", [1851, 1852, 1853], epoch=1851),
        write_cmip(tmp_path, "so", [1850, 1851, 1852], kind="f4"),
    ]
    done = command("eval", *files, "--eos", "roms", "-o", tmp_path / "out.nc")
    assert (done.status, "BEWARE" in done.out) == (0, False)
    out, more = xr.load_dataset(tmp_path / "out.nc", decode_times=False), np.arange(4) / 10
    wanted = eosf.roms.rho(S + more[:, None, None], T + more[:, None, None], DEPTH)
    assert_close(out.rho, wanted, atol=1e-12)
    assert_close(out.time_bnds[:, 0], 365 * np.arange(4))


def test_cmip_files_that_do_not_belong_together(tmp_path):
    thetao = write_cmip(tmp_path, "thetao", [1850, 1851])
    with pytest.raises(ValueError, match=r"'thetao' has 2, .*'so' has 1"):
        eosf.open_dataset([thetao, write_cmip(tmp_path, "so", [1850])])
    with pytest.raises(ValueError, match="same variables at the same time"):
        eosf.open_dataset([thetao, write_cmip(tmp_path, "thetao", [1850, 1851], "r2")])
    moved = xr.load_dataset(write_cmip(tmp_path, "so", [1850, 1851]), decode_times=False)
    moved.assign_coords(latitude=moved.latitude + 1e-3).to_netcdf(tmp_path / "moved.nc")
    with pytest.raises(ValueError, match="latitude"):
        eosf.open_dataset([thetao, tmp_path / "moved.nc"])
    mixed = eosf.open_dataset([thetao, write_cmip(tmp_path, "so", [1850, 1851], "r2")])
    with pytest.warns(UserWarning, match="different runs: 'so' is of M r2"):
        eosf.evaluate(mixed, "roms")


@pytest.mark.parametrize("row", range(7))
def test_grids_that_differ_in_one_point_do_not_join(tmp_path, row):
    latitude = np.arange(14.0).reshape(7, 2)
    for name in ("thetao", "so"):
        field = xr.Dataset({name: (("j", "i"), np.ones((7, 2)))})
        field.assign_coords(latitude=(("j", "i"), latitude)).to_netcdf(tmp_path / f"{name}.nc")
        latitude[row, 1] += 1e-3
    with pytest.raises(ValueError, match="latitude"):
        eosf.open_dataset([tmp_path / "thetao.nc", tmp_path / "so.nc"])


def test_cmip5s_name_for_a_formula():
    about = {"standard_name": "ocean_sigma", "formula_terms": "sigma: lev depth: d"}
    data = grid("lev", (DEPTH / 2000, about), thetao=T, so=S, d=[2000.0, 2000])
    assert_close(eosf.evaluate(data, "roms").rho, RHO, atol=1e-12)


def world_ocean_database(salinities=(3, np.nan, 3)):
    """Three casts, of which the second has no salinity, and only the last has pressure."""
    columns = {
        "z": (np.r_[DEPTH, 1, 2, DEPTH], [3, 2, 3]),
        "Temperature": (np.r_[T[0], 9, 8, T[1]], [3, 2, 3]),
        "Salinity": (S.ravel(), list(salinities)),
        "Pressure": (DEPTH, [0, 0, 3]),
    }
    data = xr.Dataset({"lat": ("casts", [10.0, 20, 60]), "lon": ("casts", [-30.0, 0, -170])})
    for name, (values, counts) in columns.items():
        data[name] = (f"{name}_obs", values)
        data[f"{name}_row_size"] = ("casts", counts, {"sample_dimension": f"{name}_obs"})
    meanings = {"flag_values": [0, 1, 2], "flag_meanings": "accepted range_out inversion"}
    return data.assign(
        Salinity_WODflag=("Salinity_obs", [0, 0, 0, 0, 2, 0], meanings),
        Temperature_WODprofileflag=("casts", [1, 0, 0]),
    )


def test_world_ocean_database(tmp_path):
    lat, lon = np.c_[[10, 60]], np.c_[[-30, -170]]
    p = gsw.p_from_z(-DEPTH, lat)
    sa = gsw.SA_from_SP(S, p, lon, lat)
    wanted = np.insert(gsw.rho(sa, gsw.CT_from_t(sa, T, p), p).ravel(), 3, [np.nan] * 2)
    found = eosf.evaluate(world_ocean_database(), "teos75")
    assert_close(found.rho, wanted, atol=1e-11)
    assert "'Pressure' is set aside" in found.eosf_assumptions
    assert eosf.check(found, strict=True)
    kept = eosf.evaluate(world_ocean_database(), "teos75", qc=True).rho
    assert np.flatnonzero(kept.notnull()).tolist() == [5, 7]

    eosf.write_dataset(found, tmp_path / "out.csv")
    rows = pd.read_csv(tmp_path / "out.csv")
    assert_close(rows.Salinity, np.insert(S.ravel(), 3, [np.nan] * 2))
    assert rows.lat.tolist() == [10] * 3 + [20] * 2 + [60] * 3
    with pytest.raises(ValueError, match=r"cast 0 has 2 samples .* cannot be paired"):
        eosf.evaluate(world_ocean_database((2, 1, 3)), "teos75")


@pytest.mark.parametrize("suffix", ["nc", "zarr"])
def test_the_databases_plankton_are_kept(tmp_path, command, suffix):
    world_ocean_database().to_netcdf(tmp_path / "in.nc")
    kind = np.dtype([("taxon", "S1", 4), ("count", "f4")])
    with netCDF4.Dataset(tmp_path / "in.nc", "a") as file:
        file.createDimension("hauls", 2)
        hauls = file.createVariable("plankton", file.createCompoundType(kind, "haul"), "hauls")
        hauls[:] = np.array([("abcd", 3), ("efgh", 4)], [("taxon", "S4"), ("count", "f4")])
    out = tmp_path / f"out.{suffix}"
    assert "6 of 8" in command("eval", tmp_path / "in.nc", "--eos", "roms", "-o", out).out
    found = eosf.open_dataset(out)
    assert found.plankton_taxon.values.tolist() == [b"abcd", b"efgh"]
    assert found.plankton_count.values.tolist() == [3, 4]


def odv(tmp_path, heading, flags):
    head = f"Cruise\tStation\tDepth [m]\tTemperature [degC]\t{heading}\tSalinity [psu]\n"
    rows = (f"A\t1\t{10 * n}\t12.5\t{flag}\t35.1\n" for n, flag in enumerate(flags))
    (tmp_path / "odv.txt").write_text(head + "".join(rows))
    return eosf.open_dataset(tmp_path / "odv.txt")


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [
        ("QF", "013", "48"),
        ("QV:WOD", "00", "123456789"),
        ("QV:SEADATANET:Salinity [psu]", "0128A", "34"),
        ("QV:WOCESAMPLE:SAMPLE", "12", "34678"),
        ("QV:PANGAEA", ["", "*"], "?/"),
    ],
)
def test_odvs_schemes(tmp_path, heading, good, bad):
    found = eosf.evaluate(odv(tmp_path, heading, [*good, *bad]), "roms", qc=True)
    assert found.rho.notnull().values.tolist() == [True] * len(good) + [False] * len(bad)


@pytest.mark.parametrize(
    ("heading", "flags"), [("QV:HOMEMADE", "12"), ("Temperature_flag", ["ok", "no"])]
)
def test_an_unknown_scheme_is_refused(tmp_path, heading, flags):
    data = odv(tmp_path, heading, flags)
    assert "does not know" in eosf.evaluate(data, "roms").eosf_assumptions
    with pytest.raises(ValueError, match="scheme that eosf does not know"):
        eosf.evaluate(data, "roms", qc=True)
