"""`eosf eval` on real files where they are at hand, and on small ones with their traps."""

import os
from pathlib import Path

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from support import ROOT, SAMPLE, assert_close

import eosf

REAL = Path(os.environ.get("EOSF_REAL_FILES", ROOT.parent / "shared" / "files"))
S = np.array([[34.0, 34.5, 35.0], [33.0, 34.0, 34.75]])
T = np.array([[18.0, 9.0, 3.0], [12.0, 6.0, 2.0]])
DEPTH = np.array([5.0, 110.0, 1210.0])
THICKNESS = np.array([10.0, 200.0, 2000.0]) + 0 * S
RHO = eosf.roms.rho(S, T, DEPTH)
DRY = np.array([[False, False, False], [False, False, True]])
COLUMN_DRY = np.array([[False] * 3, [True] * 3])


def grid(dim, coordinate=None, **variables):
    """Two columns of three levels. A variable is its values, or its values and attributes."""
    listed = {n: v if isinstance(v, tuple) else (v, {}) for n, v in variables.items()}
    data = {n: (("x", dim)[: np.ndim(v)], v, attrs) for n, (v, attrs) in listed.items()}
    return xr.Dataset(data, {dim: (dim, *coordinate)} if coordinate else {})


DOWN = (DEPTH, {"units": "m", "positive": "down"})
TWINS = {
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


@pytest.mark.parametrize("name", TWINS)
def test_twins_of_real_files(tmp_path, command, name):
    data, wanted = TWINS[name]
    data.to_netcdf(tmp_path / "in.nc")
    assert (
        command("eval", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / "out.nc").status == 0
    )
    with xr.open_dataset(tmp_path / "out.nc") as out, xr.open_dataset(tmp_path / "in.nc") as given:
        assert_close(out.rho, wanted, atol=1e-12)
        xr.testing.assert_equal(out.drop_vars("rho"), given)


def test_croco_keeps_its_s_coordinate_in_attributes():
    s = np.array([-5, -3, -1]) / 6
    data = grid("s_rho", temp=T, salt=S, h=[600.0, 90.0], zeta=[1.0, -0.5])
    data.attrs = {
        "sc_r": s,
        "Cs_r": s**3,
        "hc": 10.0,
        "VertCoordType": "NEW",
        "CPP-options": "NONLIN_EOS SPLIT_EOS",
    }
    h, zeta = data.h.values[:, None], data.zeta.values[:, None]
    depth = -(zeta + h) * (10 * s + h * s**3) / (10 + h)
    data["rho"] = (
        data.temp.dims,
        eosf.from_model("CROCO", "SPLIT_EOS").rho(S, T, depth=depth) - 1000,
    )
    assert eosf.check(data).max_error < 1e-12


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


def real_file(name):
    if not (REAL / name).exists():
        pytest.skip("EOSF_REAL_FILES does not hold this third-party file")
    return REAL / name


def nordic(d):
    depth = -(d.zeta + d.h) * (d.hc * d.s_rho + d.h * d.Cs_r.astype(float)) / (d.hc + d.h)
    return d.salt.where(d.mask_rho > 0.5), d.temp, gsw.p_from_z(-depth, d.lat_rho)


BY_HAND = {
    "mitgcm_arctic.nc": lambda d: (d.SALT, d.THETA, gsw.p_from_z(d.Z, d.YC)),
    "mom6_column_restart.nc": lambda d: (
        d.Salt,
        d.Temp,
        gsw.p_from_z(d.h / 2 - d.h.cumsum("Layer"), d.lath),
    ),
    "nemo5_gyre_grid_T.nc": lambda d: (
        d.soce.where(d.soce > 0),
        d.toce,
        gsw.p_from_z(-d.deptht, d.nav_lat_grid_T),
    ),
    "pop2_columns.nc": lambda d: (d.salinity, d.temperature, d.pressure * 10),
    "roms_nordic_packed.nc": nordic,
    "argo_D5901602_157.nc": lambda d: (d.PSAL_ADJUSTED, d.TEMP_ADJUSTED, d.PRES_ADJUSTED),
    "ctd_castaway.csv": lambda d: d.iloc[:, [5, 2, 0]].values.T,
    "whp_33RR20080204_hy1.csv": lambda d: (
        d[["CTDSAL", "CTDTMP", "CTDPRS"]][1:-1].astype(float).replace(-999, np.nan).values.T
    ),
}


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", BY_HAND)
def test_real_files(tmp_path, command, name):
    path, out = real_file(name), tmp_path / "out.nc"
    assert command("eval", path, "--eos", "teos75", "--no-anomaly", "-o", out).status == 0
    if path.suffix == ".csv":
        s, t, p = BY_HAND[name](pd.read_csv(path, comment="%", skiprows=name.startswith("whp") * 1))
    else:
        s, t, p = BY_HAND[name](xr.load_dataset(path, decode_times=False))
    sa = gsw.SR_from_SP(s.astype(float))
    in_situ = name[:3] in ("arg", "ctd", "whp")
    wanted = gsw.rho(sa, gsw.CT_from_t(sa, t, p) if in_situ else gsw.CT_from_pt(sa, t), p)
    assert_close(
        xr.load_dataset(out, decode_times=False).rho,
        wanted,
        atol=2e-6 if "nordic" in name else 1e-9,
    )


def test_identify_real_files(command):
    cast = command("identify", real_file("ctd_castaway.csv"), "--json").data
    assert (cast["verdict"], cast["candidates"][0]["eos"]) == ("match", "unesco")
    means = command("identify", real_file("mitgcm_arctic.nc"), "--json").data
    assert (means["verdict"], means["candidates"][0]["eos"]) == ("none", "jmd95")
    assert (means["candidates"][0]["offset"], "time means" in means["cause"]) == (1027.5, True)
