"""MITgcm's MDS, against the description in its mdsio_write_meta.F and write_pickup.F."""

import numpy as np
import pytest
import runs
from support import assert_close

import eosf

WHOLE = np.random.default_rng(0).uniform(1, 30, (3, 12, 4))


def write(stem, records, axes, more=""):
    """`axes` has each one's length, first and last, from the fastest."""
    np.asarray(records, ">f8").tofile(f"{stem}.data")
    path = stem.with_name(f"{stem.name}.meta")
    path.write_text(
        f" dimList = [ {', '.join(map(str, np.ravel(axes)))} ];\n dataprec = [ 'float64' ];\n"
        f" nrecords = [ {len(records)} ];\n{more}"
    )
    return path


def folded_tiles(folder, more=" map2glob = [ 0, 3 ];"):
    """One face of 4 rows by 12 columns, in six tiles, which the file folds to 4 columns."""
    face = WHOLE.reshape(3, 4, 12)
    for n, (j, i) in enumerate(np.ndindex(2, 3)):
        row = 6 * j + i
        axes = [(4, 1, 4), (12, row + 1, row + 2), (3, 1, 3)]
        tile = face[:, 2 * j : 2 * j + 2, 4 * i : 4 * i + 4]
        path = write(folder / f"A.{n + 1:03d}.001", [tile], axes, more)
    return path


def test_folded_tiles(tmp_path):
    assert_close(eosf.open_dataset(folded_tiles(tmp_path)).A, WHOLE)
    with pytest.raises(ValueError, match="on another tile"):
        eosf.open_dataset(folded_tiles(tmp_path, more=""))


def test_tiles_of_one_long_line(tmp_path):
    for n in range(2):
        axes = [(48, 2 * n + 1, 2 * n + 2), (1, 1, 12)]
        path = write(
            tmp_path / f"A.00{n + 1}.001",
            WHOLE[:1, :, 2 * n : 2 * n + 2],
            axes,
            "map2glob = [4,0];",
        )
    assert_close(eosf.open_dataset(path).A, WHOLE[0].reshape(1, 48))


def test_absent_tiles_and_missing_values(tmp_path):
    tile = WHOLE[:1, :6].copy()
    tile[0, 2, 1] = -888
    more = " missingValue = [ -8.88000000000000E+02 ];"
    found = eosf.open_dataset(write(tmp_path / "A.001.001", tile, [(4, 1, 4), (12, 1, 6)], more)).A
    assert_close(
        found, np.vstack([np.where(tile[0] < 0, np.nan, tile[0]), np.full((6, 4), np.nan)])
    )


@pytest.mark.parametrize("flat", [["EtaN", "EtaH"], ["EtaN", "Phi_rLow", "dPhiNH", "dEtaHdt"]])
def test_pickups(tmp_path, flat):
    theta, salt = runs.THETA[0], runs.SALT[0]
    records = [*(0 * theta), *theta, *salt, *(n + 0 * theta[0] for n in range(len(flat)))]
    listed = " ".join(f"'{name:8}'" for name in ["Uvel", "Theta", "Salt", *flat])
    path = write(tmp_path / "pickup", records, [(6, 1, 6), (4, 1, 4)], f"fldList = {{ {listed} }};")
    assert_close(eosf.open_dataset(path)[flat[-1]], len(flat) - 1 + 0 * theta[0])

    settings = " &PARM01\n &\n &PARM04\n delZ=20.,120.,520.,1680.,\n{} &\n"
    (tmp_path / "data").write_text(settings.format(""))
    found = eosf.evaluate(eosf.open_dataset(path), "roms")
    assert_close(found.rho, eosf.roms.rho(salt, theta, z=runs.Z[:, None, None]))
    assert "thicknesses in the file `data`" in found.eosf_assumptions
    (tmp_path / "data").write_text(settings.format(" seaLev_Z=100.,\n"))
    with pytest.raises(ValueError, match="found no pressure"):
        eosf.evaluate(eosf.open_dataset(path), "roms")
