"""`eosf eval` on small files with the traps of real ones."""

import threading

import dask
import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from columns import COLUMN_DRY, DEPTH, DOWN, DRY, RHO, THICKNESS, S, T, grid
from support import SAMPLE, assert_close

import eosf

IMITATIONS = {
    "MOM6's layers": (
        grid(
            "Layer",
            ([1, 50, 6000], {"units": "meter"}),
            Temp=T,
            Salt=(S, {"units": "PPT"}),
            h=THICKNESS,
        ),
        RHO,
    ),
    "NEMO's zeros": (
        grid("deptht", DOWN, toce=T * ~DRY, soce=(S * ~DRY, {"units": "1e-3"})),
        np.where(DRY, np.nan, RHO),
    ),
    "POP's centimetres": (
        grid(
            "z_t",
            (DEPTH * 100, {"units": "centimeters"}),
            TEMP=T,
            SALT=(S / 1000, {"units": "gram/gram"}),
            KMT=[3, 2],
        ),
        np.where(DRY, np.nan, RHO),
    ),
    "bars and a scaled float": (
        grid(
            "zt",
            DOWN,
            temp=T,
            salinity=(S / 1000, {"scale_factor": 1000.0}),
            pressure=(DEPTH / 5 + 0 * S, {"units": "bars"}),
        ),
        eosf.roms.rho(S, T, 2 * DEPTH),
    ),
    "Pa and kelvin": (
        grid(
            "k", theta=(T + 273.15, {"units": "K"}), so=S, p=(DEPTH * 1e4 + 0 * S, {"units": "Pa"})
        ),
        RHO,
    ),
    "MITgcm's bathymetry": (
        grid(
            "Z",
            (-DEPTH, {"positive": "down"}),
            THETA=T,
            SALT=S,
            Depth=[4000, 700],
            hFacC=0.4 * ~DRY,
        ),
        np.where(DRY, np.nan, RHO),
    ),
    "MPAS's means": (
        grid(
            "nVertLevels",
            timeMonthly_avg_activeTracers_temperature=T,
            timeMonthly_avg_activeTracers_salinity=S,
            timeMonthly_avg_layerThickness=THICKNESS,
            maxLevelCell=[3, 2],
        ),
        np.where(DRY, np.nan, RHO),
    ),
    "undeclared fills": (
        grid("depth", DOWN, temp=np.where(DRY, -999, T), salt=np.where(COLUMN_DRY, 1e20, S)),
        np.where(COLUMN_DRY, np.nan, RHO),
    ),
    "packed land": (
        grid(
            "depth",
            DOWN,
            temp=(np.int16(T * -4), {"scale_factor": -0.25}),
            salt=(np.int16((S - 30) * 4), {"scale_factor": 0.25, "add_offset": 30.0}),
            mask_rho=[1, 0],
        ),
        np.where(COLUMN_DRY, np.nan, RHO),
    ),
    "Argo's adjustments": (
        grid(
            "N_LEVELS",
            TEMP=T,
            TEMP_ADJUSTED=(T, {"long_name": "potential"}),
            PSAL=S + ~COLUMN_DRY,
            PSAL_ADJUSTED=np.where(COLUMN_DRY, np.nan, S),
            PRES=DEPTH + 0 * S,
            DATA_MODE=[b"D", b"R"],
        ),
        RHO,
    ),
    "kPa": (grid("k", theta=T, so=S, p=(DEPTH * 10 + 0 * S, {"units": "kPa"})), RHO),
    "what only UDUNITS knows": (
        grid("k", theta=T, so=S, p=(DEPTH + 0 * S, {"units": "1e4 kg m-1 s-2"})),
        RHO,
    ),
    "IMOS's absolute pressure": (
        grid(
            "k",
            theta=T,
            so=S,
            PRES=(DEPTH + 10.1325 + 0 * S, {"standard_name": "sea_water_pressure"}),
        ).assign_attrs(Conventions="CF-1.6,IMOS-1.4"),
        RHO,
    ),
    "layers numbered from the floor": (
        grid(
            "k",
            ([1, 2, 3], {"positive": "up"}),
            temp=T[:, ::-1],
            salt=S[:, ::-1],
            thkcello=THICKNESS[:, ::-1],
        ),
        RHO[:, ::-1],
    ),
    "layers stored from the floor": (
        grid(
            "k",
            (-DEPTH[::-1], {"axis": "Z"}),
            temp=T[:, ::-1],
            salt=S[:, ::-1],
            thkcello=THICKNESS[:, ::-1],
        ),
        RHO[:, ::-1],
    ),
    "heights that are mostly above the datum": (
        grid("z", ([2, 1, -1], {"positive": "up"}), temp=T, salt=S),
        eosf.roms.rho(S, T, [-2, -1, 1]),
    ),
    "a valid range": (
        grid(
            "depth",
            DOWN,
            temp=(T + 50 * DRY, {"valid_range": [-3.0, 40]}),
            salt=(S, {"valid_min": 33.5}),
        ),
        np.where(DRY | (S < 33.5), np.nan, RHO),
    ),
    "a mean beside its minimum": (
        grid(
            "depth",
            DOWN,
            salt=S,
            temp=(T - 1, {"cell_methods": "time: minimum"}),
            theta=(T, {"cell_methods": "time: mean"}),
        ),
        RHO,
    ),
    "two kinds of one water": (
        grid("depth", DOWN, SA=S + 0.16, SP=S, CT=T + 0.01, pt=T),
        RHO,
    ),
    "MOM6's interfaces": (
        grid("zl", DOWN, temp=T, salt=S).assign(e=(("x", "zi"), [[2, -8, -208, -2208]] * 2)),
        RHO,
    ),
    "FVCOM": (
        grid("siglay", temp=T, salinity=S, h=[2209.0, 2211], zeta=[1.0, -1]).assign(
            siglay=(
                ("x", "siglay"),
                -DEPTH / 2210 + 0 * S,
                {"standard_name": "ocean_sigma/general_coordinate"},
            )
        ),
        eosf.roms.rho(S, T, DEPTH - [[1], [-1]]),
    ),
    "Oceananigans": (
        grid("z_aac", (-DEPTH, {}), T=T, S=S, inactive_nodes_ccc=1.0 * DRY),
        np.where(DRY, np.nan, RHO),
    ),
    "Argo's mode for each parameter": (
        grid(
            "N_LEVELS",
            theta=T,
            PSAL=S + ~COLUMN_DRY,
            PSAL_ADJUSTED=S + COLUMN_DRY,
            PRES=DEPTH + 0 * S,
        ).assign(
            STATION_PARAMETERS=(("x", "N_PARAM"), [[b"PRES", b"PSAL "]] * 2),
            PARAMETER_DATA_MODE=("x", [b"RD", b"DR"]),
        ),
        RHO,
    ),
    "CF names": (
        grid(
            "k",
            (DEPTH, {"standard_name": "depth"}),
            a=(T, {"standard_name": "sea_water_potential_temperature"}),
            b=(S, {"standard_name": "sea_water_salinity"}),
        ),
        RHO,
    ),
}


@pytest.mark.parametrize("name", IMITATIONS)
def test_imitations_of_real_files(tmp_path, command, name):
    data, wanted = IMITATIONS[name]
    data.to_netcdf(tmp_path / "in.nc")
    assert (
        command("eval", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / "out.nc").status == 0
    )
    with xr.open_dataset(tmp_path / "out.nc") as out, xr.open_dataset(tmp_path / "in.nc") as given:
        assert_close(out.rho, wanted, atol=1e-12)
        xr.testing.assert_equal(out.drop_vars("rho"), given)


def test_conversions_are_made_and_reported():
    data = grid(
        "depth",
        DOWN,
        temp=(T, {"standard_name": "sea_water_temperature", "long_name": "in situ"}),
        salt=S,
    )
    p = gsw.p_from_z(-DEPTH, 40)
    for options, sa, words in [
        ({"lat": 40, "lon": -160}, gsw.SA_from_SP(S, p, -160, 40), "anomaly from gsw"),
        ({"lat": 40, "lon": -160, "anomaly": False}, gsw.SR_from_SP(S), "Reference Salinity"),
        ({"lat": 40}, gsw.SR_from_SP(S), "Reference Salinity"),
    ]:
        found = eosf.evaluate(data, "teos75", **options)
        assert_close(found.rho, gsw.rho(sa, gsw.CT_from_t(sa, T, p), p), atol=1e-11)
        assert words in found.eosf_assumptions
        assert "in_situ temperature is converted to conservative" in found.eosf_assumptions
        assert eosf.check(found, **options)
    # Every kind of variable describes the same water, so the densities are near one another.
    for kinds in (
        {"temperature_kind": "conservative", "salinity_kind": "absolute"},
        {"temperature_kind": "potential"},
    ):
        truth = eosf.evaluate(data, "teos10_exact", **kinds).rho
        for name in ("unesco", "jackett06_ct", "jackett06_pt"):
            assert_close(eosf.evaluate(data, name, **kinds).rho, truth, atol=0.006)


def test_output_is_labelled_and_loses_nothing(tmp_path, command):
    out = tmp_path / "out.nc"
    assert (
        "kept as 'rho_input'"
        in command("eval", SAMPLE, "--eos", "roms", "-q", "rho,sigma,in_range", "-o", out).out
    )
    with xr.open_dataset(out, decode_times=False) as found:
        assert_close(found.rho - 1000, found.rho_input, atol=4e-6)
        assert np.array_equal(found.in_range.isnull(), found.rho_input.isnull())
        assert (found.rho.standard_name, found.rho.units) == ("sea_water_density", "kg m-3")
        assert (found.eosf_equation, found.eosf_version) == ("roms", eosf.__version__)
        assert "_FillValue" not in found.s_rho.encoding
    assert command("check", out, "--json").data["offset"] == 0


def test_check_takes_the_density_that_was_added_last():
    first = eosf.evaluate(grid("depth", DOWN, temp=T, salt=S), "roms", ["alpha", "rho"])
    found = eosf.check(eosf.evaluate(first, "teos75"), strict=True)
    assert (found.agrees, found.eos) == (True, "teos75")


def test_other_formats_and_several_files(tmp_path, command):
    with xr.open_dataset(SAMPLE, decode_times=False) as whole:
        for n in (2, 0, 1):
            whole.isel(ocean_time=[n]).to_netcdf(tmp_path / f"part{2 - n}.nc")
        wanted = whole.rho.values
    parts = sorted(tmp_path.glob("part*"))
    assert command("check", *parts, "--json").data["points"] == 13212
    for name in ("out.zarr", "out.tsv"):
        assert command("eval", *parts, "--eos", "roms", "-o", tmp_path / name).status == 0
    assert command("check", tmp_path / "out.zarr").status == 0
    assert_close(pd.read_csv(tmp_path / "out.tsv", sep="\t").rho - 1000, wanted.ravel(), atol=4e-6)


def test_one_variable_in_each_file(tmp_path):
    for name, values in {"thetao": T, "so": S}.items():
        grid("lev", DOWN, **{name: values}).to_netcdf(tmp_path / f"{name}.nc")
    assert_close(eosf.evaluate(eosf.open_dataset(tmp_path.glob("*.nc")), "roms").rho, RHO)


def test_grams_per_cubic_centimetre():
    data = grid(
        "z_t", DOWN, TEMP=T, SALT=S, RHO=(np.float32(RHO / 1000), {"units": "gram/centimeter^3"})
    )
    assert eosf.check(data, "roms")
    assert not eosf.check(data, "jmd95")


def test_doubt_stops_and_flags_settle_it():
    data = grid("depth", DOWN, temp=T, theta=T + 1, salt=(S, {"units": "furlongs"}))
    with pytest.raises(ValueError, match="could be 'temp', 'theta'; choose one with --temperature"):
        eosf.evaluate(data, "roms")
    with pytest.raises(ValueError, match=r"furlongs.*--units"):
        eosf.evaluate(data, "roms", temperature="TEMP")
    assert_close(eosf.evaluate(data, "roms", temperature="temp", units={"salt": "psu"}).rho, RHO)
    with pytest.raises(ValueError, match="only labels layers"):
        eosf.evaluate(grid("zl", DOWN, temp=T, salt=S), "roms")
    with pytest.raises(ValueError, match="--pressure 0"):
        eosf.evaluate(grid("k", temp=T, salt=S), "roms")
    with pytest.raises(ValueError, match="no depth of seawater"):
        eosf.evaluate(grid("depth", (DEPTH * 1000, {}), temp=T, salt=S), "roms")


def test_a_written_file_is_closed_after_the_workers_have_stopped(tmp_path, monkeypatch):
    """HDF5 crashes if one thread closes a file while another reads one."""
    store, threads = xr.backends.NetCDF4DataStore, []
    close = store.close

    def noted(self, **options):
        threads.append(threading.current_thread())
        close(self, **options)

    monkeypatch.setattr(store, "close", noted)
    eosf.write_dataset(eosf.evaluate(eosf.open_dataset(SAMPLE), "roms"), tmp_path / "out.nc")
    assert set(threads) == {threading.main_thread()}


def test_readers_and_the_writer_take_their_locks_in_one_order(tmp_path, monkeypatch):
    """Older xarray may reverse them, and then reading while writing hangs."""
    readers, made = xr.backends.netCDF4_.NETCDF4_PYTHON_LOCK, []

    def reversing(self, locks):
        self.locks = tuple(locks)[::-1]
        made.append(self.locks)

    result = eosf.evaluate(eosf.open_dataset(SAMPLE), "roms")
    monkeypatch.setattr(readers, "locks", readers.locks)  # to have them put back
    monkeypatch.setattr(type(readers), "__init__", reversing)
    with dask.config.set(num_workers=1):
        eosf.write_dataset(result, tmp_path / "out.nc")
    (writers,) = (locks for locks in made if len(locks) > len(readers.locks))
    assert tuple(lock for lock in writers if lock in readers.locks) == readers.locks
