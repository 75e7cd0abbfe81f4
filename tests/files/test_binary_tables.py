"""Parquet, and MATLAB's files."""

import decimal

import netCDF4
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import scipy.io
from columns import DEPTH, DOWN, RHO, S, T, grid
from support import assert_close

import eosf

P = DEPTH + 0 * S
IN_SITU = eosf.unesco.rho(S, T, P).ravel()


def density(path, eos="unesco"):
    return eosf.evaluate(eosf.open_dataset(path), eos).rho.values


@pytest.mark.parametrize("suffix", ["parquet", "nc", "csv", "zarr"])
def test_parquet_in_and_out(tmp_path, command, suffix):
    columns = {
        "when": pa.array(pd.date_range("2020", periods=6, tz="UTC")),
        "station": pa.array(["=A", None, "b", "b", "b", "b"]).dictionary_encode(),
        "pressure (dbar)": pa.array([int(x) for x in P.ravel()[:5]] + [None]),
        "temp": pa.array(np.float32(T.ravel())),
        "salinity": pa.array([decimal.Decimal(str(x)) for x in S.ravel()]),
    }
    pq.write_table(pa.table(columns), tmp_path / "in.pq")
    out = tmp_path / f"out.{suffix}"
    assert "5 of 6" in command("eval", tmp_path / "in.pq", "--eos", "unesco", "-o", out).out
    assert_close(eosf.open_dataset(out).rho, [*IN_SITU[:5], np.nan], atol=1e-12)
    assert command("check", out, "--strict").status == 0
    if suffix == "parquet":
        assert pq.read_table(out).select(list(columns)).to_pylist() == pa.table(columns).to_pylist()


def test_a_grid_as_parquet_keeps_its_labels(tmp_path, command):
    data = grid("z", (DEPTH * 100, {"units": "cm", "positive": "down"}), theta=T, so=S)
    eosf.write_dataset(eosf.evaluate(data, "roms"), tmp_path / "out.parquet")
    assert_close(pd.read_parquet(tmp_path / "out.parquet").rho, RHO.ravel())
    assert command("check", tmp_path / "out.parquet", "--strict").status == 0


def test_a_folder_of_parquet_and_a_damaged_file(tmp_path, refused):
    frame = pd.DataFrame(
        {"p": P.ravel(), "t": T.ravel(), "s": S.ravel(), "cast": [0] * 3 + [1] * 3}
    )
    frame.to_parquet(tmp_path / "casts", partition_cols=["cast"])
    assert_close(density(tmp_path / "casts"), IN_SITU)
    (tmp_path / "cut.parquet").write_bytes(frame.to_parquet()[:-20])
    assert "truncated" in refused("identify", tmp_path / "cut.parquet")


def test_rounding_counts_in_parquet_too(tmp_path):
    s, t, p = np.random.default_rng(0).uniform([30, 0, 0], [36, 25, 900], (200, 3)).T
    frame = pd.DataFrame({"s": s, "t": t, "p": p, "density": eosf.unesco.rho(s, t, p)})
    frame.round(4).to_parquet(tmp_path / "a.parquet")
    assert eosf.check(eosf.open_dataset(tmp_path / "a.parquet"), "unesco")


def cells(*casts):
    found = np.empty(len(casts), object)
    found[:] = casts
    return found


CASTS = {name: cells(x.ravel()[:4], x.ravel()[4:]) for name, x in {"P": P, "T": T, "S": S}.items()}


@pytest.mark.parametrize(
    "content",
    [
        {"P": P.ravel(), "T": T.reshape(-1, 1), "S": S.ravel(), "cruise": "A"},
        {"ctd": {"pressure": DEPTH, "temperature": T, "salinity": S}},
        CASTS | {"station": [1, 2]},
        {"casts": np.rec.fromarrays(list(CASTS.values()), names=list(CASTS))},
    ],
)
def test_matlab(tmp_path, content):
    scipy.io.savemat(tmp_path / "a.mat", content)
    assert_close(density(tmp_path / "a.mat").ravel(), IN_SITU)


def test_matlab_cannot_place_a_vector_beside_a_square(tmp_path):
    scipy.io.savemat(tmp_path / "a.mat", {"depth": DEPTH[:2], "temp": T[:, :2], "salt": S[:, :2]})
    with pytest.raises(ValueError, match="'depth' is set aside"):
        density(tmp_path / "a.mat")


def test_matlab_in_hdf5(tmp_path):
    """Format 7.3 is HDF5 behind 512 bytes of its own, with each array transposed."""
    with netCDF4.Dataset(tmp_path / "a.h5", "w") as file:
        for size in (1, 2, 3):
            file.createDimension(f"d{size}", size)
        for name, x in {"temp": T.T, "salt": S.T, "depth": DOWN[0][None]}.items():
            variable = file.createVariable(name, "f8", [f"d{n}" for n in x.shape])
            variable[:], variable.MATLAB_class = x, "double"
    whole = b"MATLAB 7.3 MAT-file".ljust(512) + (tmp_path / "a.h5").read_bytes()
    (tmp_path / "a.mat").write_bytes(whole)
    assert_close(density(tmp_path / "a.mat", "roms"), RHO)
    (tmp_path / "cut.mat").write_bytes(whole[:900])
    with pytest.raises(ValueError, match="truncated"):
        density(tmp_path / "cut.mat")
