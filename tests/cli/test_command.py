"""The command's usage, safety and scale."""

import os
import pty
import shutil
import signal
import subprocess
import sys
import time
import tracemalloc

import dask
import dask.array as da
import distributed
import numpy as np
import pytest
import xarray as xr
from support import SAMPLE, only_in_full_runs, run

import eosf


def test_list_and_point(command):
    listed = command("list", "--json").data
    assert [equation["name"] for equation in listed["equations"]] == eosf.names()
    assert listed["models"]["MOM6"]["UNESCO"] == "jmd95"
    assert "1041.83326" in run(
        sys.executable, "-m", "eosf", *"point --eos roms -s 35.5 -t 3 -z -3000".split()
    )
    for name in eosf.names():
        assert command("point", "--eos", name, "-s", 35, "-t", 3, "-p", 9, "--json").data[
            "rho"
        ] == eosf.get(name).rho(35, 3, 9)
    found = command(
        *"point --model MOM6:WRIGHT --set RHO_0=1000 -s 35 -t 283 --depth 100 --json".split()
    )
    assert (round(found.data["p"], 9), found.err.count("kelvin")) == (98, 1)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("", "COMMAND"),
        ("point --eos rom -s 35 -t 3 -p 0", "nearest are roms"),
        ("point --eos teos75 -s 35 -t 3 -z -10", "needs a rule"),
        ("point --eos roms -s -1 -t 3 -p 0", "no density"),
        ("point -s 35 -t 3 -p 0", "give one equation"),
        ("point --model MITgcm:POLY3 -s 35 -t 3 -p 0", "own tables"),
        ("check nowhere.nc", "does not exist"),
        (f"check {SAMPLE} --density sigma", "no variable 'sigma'"),
        (f"check {SAMPLE} --atol -1", "negative"),
        (f"check {SAMPLE.parent}", "not a Zarr store"),
        (f"eval {SAMPLE} --eos roms -o out.xls", "must end in"),
        (f"eval {SAMPLE} --eos roms -q speed -o out.nc", "sound_speed"),
        ("fortran teos -o out.f90", "nearest"),
    ],
)
def test_bad_input_gives_one_line(refused, tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    assert words in refused(*arguments.split())
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("kind", ["NETCDF3_CLASSIC", "NETCDF3_64BIT", "NETCDF4"])
@pytest.mark.parametrize("keep", [-8, 100_000, 200])
def test_truncated_files(tmp_path, refused, kind, keep):
    path = tmp_path / "cut.nc"
    xr.load_dataset(SAMPLE, decode_times=False).to_netcdf(path, format=kind, engine="netcdf4")
    eosf.open_dataset(path).close()
    path.write_bytes(path.read_bytes()[:keep])
    assert "truncated" in refused("check", path)


def test_a_missing_extra_is_named():
    code = "import sys; sys.modules['xarray'] = None; from eosf._cli import main; sys.exit(main())"
    done = subprocess.run(
        [sys.executable, "-c", code, "check", SAMPLE], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr.count("\n"), "eosf[files]" in done.stderr) == (2, 1, True)


@pytest.mark.parametrize("suffix", [".nc", ".zarr", ".csv"])
def test_output_is_whole_or_absent(tmp_path, command, refused, suffix):
    out = tmp_path / f"out{suffix}"
    arguments = "eval", SAMPLE, "--eos", "roms", "-o", out
    assert command(*arguments).status == 0
    assert "--force" in refused(*arguments)
    assert command(*arguments, "--force").status == 0

    def fail(block):
        raise OSError("disk full")

    broken = xr.Dataset({"rho": ("x", da.zeros(4, chunks=2).map_blocks(fail, meta=np.empty(0)))})
    written = out.stat().st_ino
    with pytest.raises(OSError, match="disk full"):
        eosf.write_dataset(broken, out, force=True)
    assert (list(tmp_path.iterdir()), out.stat().st_ino) == ([out], written)


def test_an_input_is_never_replaced(tmp_path, refused):
    source = shutil.copy(SAMPLE, tmp_path / "in.nc")
    (tmp_path / "soft.nc").symlink_to(source)
    (tmp_path / "hard.nc").hardlink_to(source)
    for name in ("in.nc", "soft.nc", "hard.nc"):
        assert "would change the input" in refused(
            "eval", source, "--eos", "roms", "-o", tmp_path / name, "--force"
        )
    with pytest.raises(ValueError, match="would change the input"):
        eosf.write_dataset(eosf.evaluate(eosf.open_dataset(source), "roms"), source, force=True)
    (tmp_path / "papers.zarr").mkdir()
    assert "neither" in refused(
        "eval", source, "--eos", "roms", "-o", tmp_path / "papers.zarr", "--force"
    )


def test_nothing_is_written_inside_an_input_or_over_a_store(tmp_path, command, refused):
    store = tmp_path / "in.zarr"
    assert command("eval", SAMPLE, "--eos", "roms", "-o", store).status == 0
    assert "would change the input" in refused("eval", store, "--eos", "roms", "-o", store / "a.nc")
    assert "writes text" in refused("probe", "-o", store, "--force")
    store = store.rename(tmp_path / "store.csv")
    assert "is a Zarr store" in refused("probe", "-o", store, "--force")


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_leaves_no_draft(tmp_path, name):
    code = (
        "import signal, sys, eosf._files.writing.rows as rows; from eosf._cli import main\n"
        f"rows.text_of = lambda *_: signal.raise_signal(signal.{name})\n"
        f"signal.signal(signal.{name}, signal.SIG_DFL); sys.exit(main())"
    )
    arguments = "eval", SAMPLE, "--eos", "roms", "-o", tmp_path / "out.csv"
    done = subprocess.run([sys.executable, "-c", code, *arguments])
    assert (done.returncode, list(tmp_path.iterdir())) == (128 + getattr(signal, name), [])


def test_a_failed_store_leaves_no_draft(tmp_path):
    def slow_or_failing(block, block_id=None):
        time.sleep(0.05 if block_id == (0,) else 0.6)
        return block if block_id != (0,) else 1 / 0

    rho = da.ones(4, chunks=2).map_blocks(slow_or_failing, meta=np.empty(0))
    with dask.config.set(num_workers=2), pytest.raises(ZeroDivisionError):
        eosf.write_dataset(xr.Dataset({"rho": ("x", rho)}), tmp_path / "out.zarr")
    time.sleep(0.7)
    assert not list(tmp_path.iterdir())


def test_a_librarys_exception_is_explained(refused, monkeypatch):
    monkeypatch.setattr(eosf, "identify", lambda *_, **__: np.ones(2) + np.ones(3), raising=False)
    assert f"identify could not finish on {SAMPLE}" in refused("identify", SAMPLE)


def large_file(path, records):
    shape, chunks = (records, 4, 512, 512), (1, -1, -1, -1)
    t = xr.DataArray(
        da.random.default_rng(0).uniform(0, 25, shape, chunks).astype("f4"), dims=[*"tzyx"]
    )
    data = xr.Dataset({"temp": t, "salt": 34 + t / 16}, {"z": [-1.0, -10, -100, -1000]})
    data["rho"] = (eosf.roms.rho(data.salt, data.temp, z=data.z) - 1000).astype("f4")
    data.to_netcdf(path)
    return path


def test_files_stream(tmp_path):
    only_in_full_runs()
    peaks = []
    for records in (8, 32):
        data = eosf.open_dataset(large_file(tmp_path / f"{records}.nc", records))
        tracemalloc.start()
        with dask.config.set(scheduler="synchronous"):
            assert eosf.check(data, "roms").points == records * 2**20
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.3 * peaks[0]


def test_progress_bar_only_on_a_terminal():
    only_in_full_runs()
    code = (
        "import sys, time, dask, eosf; from eosf._cli import main; real = eosf.open_dataset\n"
        "slow = dask.delayed(time.sleep)(1.3)\n"
        "eosf.open_dataset = lambda *a, **k: slow.compute() or real(*a, **k)\n"
        "main()"
    )
    command = [sys.executable, "-c", code, "check", SAMPLE]
    screen, terminal = pty.openpty()
    subprocess.run(command, stderr=terminal, stdout=subprocess.DEVNULL, check=True)
    os.write(terminal, b".")
    assert b"Completed" in os.read(screen, 10000)
    assert subprocess.run(command, capture_output=True).stderr == b""


def test_a_cluster_does_the_same_work(tmp_path, command):
    only_in_full_runs()
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with distributed.LocalCluster(**options) as cluster:
        remote = "--scheduler", cluster.scheduler_address
        assert (
            command("check", SAMPLE, "--json", *remote).data
            == command("check", SAMPLE, "--json").data
        )
        assert cluster.scheduler.n_tasks > 0
        assert command("identify", SAMPLE, *remote).status == 0
        for name, where in (("far.nc", remote), ("near.nc", ())):
            assert (
                command("eval", SAMPLE, "--eos", "teos75", "-o", tmp_path / name, *where).status
                == 0
            )
    far, near = (
        xr.load_dataset(tmp_path / name, decode_times=False) for name in ("far.nc", "near.nc")
    )
    xr.testing.assert_identical(far, near)
