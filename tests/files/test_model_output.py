"""The models' own forms of output."""

import numpy as np
import pytest
import runs
import xarray as xr
from columns import DEPTH, DOWN, DRY, RHO, S, T, grid
from support import SAMPLE, assert_close, model_values

import eosf

ON_GRID = np.where(runs.WET, eosf.roms.rho(runs.SALT, runs.THETA, z=runs.Z[:, None, None]), np.nan)


def density(files):
    return eosf.evaluate(eosf.open_dataset(files), "roms").rho


@pytest.mark.parametrize("tiles", [1, 2])
def test_mds(tmp_path, tiles):
    last = runs.mds_run(tmp_path, tiles)[1]
    assert_close(density(last.with_suffix(".meta")), ON_GRID[1:])
    assert_close(density(sorted(tmp_path.glob("snap*"), reverse=True)), ON_GRID)
    runs.write_mds(tmp_path, "S", {"S": runs.SALT[0]}, 0, tiles)
    assert_close(
        density(runs.write_mds(tmp_path, "T", {"T": runs.THETA[0]}, 0, tiles)), ON_GRID[:1]
    )


def test_faulty_mds(tmp_path, refused):
    first, second = runs.mds_run(tmp_path)
    first.write_bytes(first.read_bytes()[:-4])
    assert "truncated" in refused("identify", first)
    (tmp_path / "RC.meta").unlink()
    assert "RC.data" in refused("check", second, "--eos", "jmd95")
    second.with_suffix(".meta").write_text("nDims = [ 3 ];")
    assert "dimList" in refused("identify", second)


@pytest.mark.parametrize("levels", [slice(None), slice(1, None, 2)])
def test_mitgcm_tiles(tmp_path, levels):
    snap, _ = runs.mnc_run(tmp_path, "JMD95Z", levels=levels)
    assert_close(density(snap[::-1]), ON_GRID[:, levels])
    assert eosf.open_dataset(snap).dxC.size == 7
    assert (
        density(snap[:3]).count()
        == np.isfinite(ON_GRID[:, levels]).sum() - runs.THETA[:, levels, 2:, 3:].size
    )


@pytest.mark.parametrize("times", [[7.0], [7.0, 8.0]])
def test_nemos_mesh_joins_whatever_its_time(tmp_path, times):
    data = grid("deptht", DOWN, toce=T, soce=S).expand_dims(time_counter=[1.0, 2, 3])
    mesh = grid("nav_lev", ([1, 2, 3], {}), tmask=1 * ~DRY).expand_dims(time_counter=times)
    data.to_netcdf(tmp_path / "T.nc")
    mesh.to_netcdf(tmp_path / "mesh_mask.nc")
    assert_close(density(tmp_path.glob("*.nc")), [np.where(DRY, np.nan, RHO)] * 3)


def test_water_of_another_time_does_not_join(tmp_path):
    grid("depth", DOWN, thetao=T).expand_dims(time=[1]).to_netcdf(tmp_path / "a.nc")
    grid("depth", DOWN, so=S).expand_dims(time=[2]).to_netcdf(tmp_path / "b.nc")
    with pytest.raises(ValueError, match="do not join"):
        eosf.open_dataset(tmp_path.glob("*.nc"))


def test_roms_perfect_restart():
    data = xr.load_dataset(SAMPLE, decode_times=False)
    level = xr.DataArray([1, 0, 1], dims="ocean_time")
    stale = xr.DataArray([0, 1], dims="two") != level
    restart = data.assign({name: (data[name] + stale).astype("f4") for name in ("temp", "salt")})
    restart["zeta"] = (data.zeta + xr.DataArray([0, 1, 1], dims="three")).astype("f4")
    assert eosf.check(restart.assign(nnew=level + 1))
    assert not eosf.check(restart)


S_RHO = np.array([-5, -3, -1]) / 6
H, ZETA = np.array([[600.0], [90]]), np.array([[1.0], [-0.5]])
BELOW_SURFACE = -(ZETA + H) * (10 * S_RHO + H * S_RHO**3) / (10 + H)


def test_ucla_roms_stores_no_s():
    s, t = S[:, ::-1], T[:, ::-1]  # from the floor up
    data = grid("s_rho", temp=t, salt=s, h=H[:, 0], zeta=ZETA[:, 0])
    found = eosf.evaluate(data.assign_attrs(Cs_r=S_RHO**3, hc=10.0), "roms")
    assert_close(found.rho, eosf.roms.rho(s, t, BELOW_SURFACE - ZETA), atol=1e-12)


def test_croco_against_its_own_values():
    """Each point is put in the middle of a column of one layer, below a raised surface."""
    v = model_values("croco_SPLIT_EOS")
    fields = {"temp": v["T"], "salt": v["S"], "rho": v["rho"] - 1000}
    data = xr.Dataset({name: (("s_rho", "x"), [x]) for name, x in fields.items()})
    data = data.assign(h=("x", 2 * v["depth_m"] - 1.5), zeta=("x", 1.5 + 0 * v["S"]))
    data.attrs = {
        "sc_r": [-0.5],
        "Cs_r": [-0.5],
        "hc": 10.0,
        "VertCoordType": "NEW",
        "rho0": 1025.0,
    }
    found = eosf.check(data.assign_attrs({"CPP-options": "NONLIN_EOS SPLIT_EOS"}), strict=True)
    assert (found.agrees, found.points, found.model) == (True, v.size, "CROCO:SPLIT_EOS")


def test_mpas_takes_its_reference_levels():
    rho = eosf.get("jmd95", vertical="pop").rho(S, T, depth=DEPTH)
    data = grid("nVertLevels", temperature=T, salinity=S, density=rho, zMid=3 - DEPTH + 0 * S)
    jm = eosf.from_model("MPAS", "jm")
    assert "add refBottomDepth" in eosf.check(data, jm).cause
    assert eosf.check(
        data.assign(refBottomDepth=("nVertLevels", [10.0, 210, 2210])), jm, strict=True
    )
