"""Third-party files, where they are at hand. Each trap is also imitated in another test."""

import os
from pathlib import Path

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from support import ROOT, assert_close

REAL = Path(os.environ.get("EOSF_REAL_FILES", ROOT.parent / "shared" / "files"))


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


@pytest.mark.parametrize(
    ("files", "eos", "count", "mean"),
    [
        ("pyglider_slocum.nc", "teos75", 1161, 1025.882541),
        ("pop_phc2_za.nc", "teos75", 52254, 1032.850782),
        ("basis_ctd.nc", "teos75", 10, 1025.610344),
        ("cmems_insitu_4902489.nc", "teos75", 16352, 1029.415017),
        ("argo_2902269_prof.nc", "teos75", 5649, 1030.172453),
        ("nemo42_grid_T.nc nemo42_mesh_mask.nc", "roms", 1800, 1026.322556),
        ("ucla_roms_init.nc ucla_roms_grd.nc", "roms", 165450, 1024.884212),
    ],
)
def test_count_and_mean(tmp_path, command, files, eos, count, mean):
    out = tmp_path / "out.nc"
    done = command("eval", *map(real_file, files.split()), "--eos", eos, "-o", out, "--json")
    assert done.data["written"] == count
    assert_close(xr.load_dataset(out, decode_times=False).rho.mean(), mean, atol=5e-7)


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("imos_sbe37.nc", "--eos unesco"),
        ("ctd_om_multiple.nc", "--eos unesco --p-ref 0"),
        ("gotm6_asics.nc", "--eos teos75"),
        ("gotm6_asics.nc", "--model GOTM:full_TEOS-10 --strict"),
        ("seaglider_p542.nc", "--eos unesco --strict"),
        ("sbe19_density.cnv", "--eos unesco --strict"),
        ("pyglider_slocum.nc", "--eos teos75 --density potential_density"),
    ],
)
def test_right_files_agree(command, name, flags):
    assert command("check", real_file(name), *flags.split()).status == 0
