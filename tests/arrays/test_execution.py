"""The same bits however the work is split; kernel sets, threads, forks and interrupts."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading

import dask.array as da
import numpy as np
import pytest
from support import ROOT, assert_same_bits, ocean, only_in_full_runs, run, water

import eosf
from eosf._arrays import kernels as _kernels
from eosf._arrays import threads as _threads

POINTWISE = "rho specvol alpha beta kappa rho_alpha_beta rho_first_derivatives cabbeling".split()
FORMS = [
    eosf.from_model(*choice.split())
    for choice in ("CROCO SPLIT_EOS", "CROCO NONLIN_EOS", "MITgcm MDJWF", "NEMO ln_teos10")
]


@pytest.mark.parametrize("name", eosf.names())
def test_pieces(name):
    eos, points = eosf.get(name), water(1001)
    for function in (eos.rho, eos.rho_alpha_beta, eos.cabbeling, eos.dynamic_enthalpy):
        whole = np.array(function(*points))
        for size in (3, 64):
            pieces = [np.array(function(*points[:, i : i + size])) for i in range(0, 1001, size)]
            assert_same_bits(np.concatenate(pieces, axis=-1), whole)
        assert_same_bits(
            np.transpose([function(*point) for point in points.T[:99]]), whole[..., :99]
        )


@pytest.mark.parametrize("eos", [*map(eosf.get, eosf.names()), *FORMS], ids=repr)
def test_one_pressure_gives_the_bits_of_many(eos):
    s, t, p = water(600)
    for name in [*POINTWISE, "rho_anomaly", "specvol_anomaly", "specvol_first_derivatives"]:
        function = getattr(eos, name)
        mixed = np.array(function(s, t, np.where(np.arange(600) % 2, p[0], p)))
        assert_same_bits(np.array(function(s, t, p[0]))[..., 1::2], mixed[..., 1::2])
    assert_same_bits(eos.rho_alpha_beta(s, t, p)[0], eos.rho(s, t, p))


def large_call(_=None):
    s, t, p = ocean(1_000_003)
    casts = s[:100_000].reshape(50, -1), t[:100_000].reshape(50, -1), np.arange(50) * 10
    eos = eosf.teos75
    parts = eos.rho(s, t, p), eos.rho(s.astype("f4"), t, 9), eos.geo_strf_dyn_height(*casts).ravel()
    return np.concatenate(parts)


def test_threads_and_forks():
    eosf.set_num_threads(1)
    wanted = large_call()
    for count in (4, 2):
        eosf.set_num_threads(count)
        assert_same_bits(large_call(), wanted)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        for found in pool.map_async(large_call, range(2)).get(timeout=60):
            assert_same_bits(found, wanted)


def test_only_large_calls_outside_dask_start_threads(monkeypatch):
    started = []
    monkeypatch.setattr(threading.Thread, "start", lambda self: started.append(self.run()))
    monkeypatch.setattr(threading.Thread, "join", lambda self: None)
    eosf.set_num_threads(3)
    eosf.roms.rho(np.full(50_000, 35), 5, 0)
    eosf.roms.rho(da.full(2_000_000, 35), 5, 0).compute(scheduler="synchronous")
    assert not started
    eosf.roms.rho(np.full(2_000_000, 35), 5, 0)
    assert len(started) == 2


def test_thread_count_follows_the_environment(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(6), raising=False)
    monkeypatch.delenv("EOSF_NUM_THREADS", raising=False)
    for name, value, wanted in [("OMP", "", 6), ("OMP", "4,2", 4), ("EOSF", "3", 3)]:
        monkeypatch.setenv(f"{name}_NUM_THREADS", value)
        assert eosf.get_num_threads() == wanted
    monkeypatch.setenv("EOSF_NUM_THREADS", "many")
    with pytest.raises(ValueError, match="EOSF_NUM_THREADS"):
        eosf.get_num_threads()
    with pytest.raises(ValueError, match="at least 1"):
        eosf.set_num_threads(0)


@pytest.fixture
def heeding_ctrl_c():
    """A shell starts a background job with SIGINT ignored."""
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, inherited)


@pytest.mark.usefixtures("heeding_ctrl_c")
@pytest.mark.parametrize(("threads", "moment"), [(1, "block"), (2, "block"), (2, "start")])
def test_ctrl_c_stops_a_long_call(monkeypatch, threads, moment):
    sizes, helpers, fill, start = [], [], _kernels.loop.fill, threading.Thread.start

    def interrupt():
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    def counted(*arguments):
        found = fill(*arguments)
        with once:
            sizes.append(arguments[-1] - arguments[-2])
            if moment == "block" and len(sizes) == 3:
                interrupt()
        return found

    def started(helper):
        helpers.append(helper)
        start(helper)
        if moment == "start":
            interrupt()

    once = threading.Lock()
    monkeypatch.setattr(_kernels.loop, "fill", counted)
    monkeypatch.setattr(threading.Thread, "start", started)
    eosf.set_num_threads(threads)
    with pytest.raises(KeyboardInterrupt):
        eosf.teos75.rho(np.broadcast_to(35.0, 10**8), 5, 0)
    assert len(helpers) == threads - 1
    for helper in helpers:
        helper.join()
    assert sum(sizes) < 10**8 / 4


def test_sizes_beyond_32_bits():
    """Every row of the result is the same memory, so this needs little."""
    ends = []
    _threads.in_pieces(lambda start, stop: ends.append(stop), 2**33 + 1, threads=False)
    assert ends[-1] == 2**33 + 1
    row = np.zeros(2**16)
    out = np.lib.stride_tricks.as_strided(row, (2**15 + 1, row.size), (0, 8))
    depth = np.arange(2**15 + 1)[:, None] / 8
    eosf.set_num_threads(1)
    eosf.get("linear", kappa=1e-9).rho(
        np.full(row.size, 35.0), np.full(row.size, 10.0), depth, out=out
    )
    assert np.all(row == eosf.get("linear", kappa=1e-9).rho(35, 10, 4096))


@pytest.mark.parametrize("name", [name for name in _kernels.AVAILABLE if name != eosf.kernels()])
def test_other_kernel_sets(name):
    environment = os.environ | {"EOSF_KERNELS": name}
    assert (
        run(sys.executable, "-c", "import eosf; print(eosf.kernels())", env=environment).strip()
        == name
    )
    only_in_full_runs()
    modules = ["check_values", "gsw", "temperatures", "models", "tile", "contract", "columns"]
    modules += ["for_models", "against_gsw", "differences", "atlas"]
    tests = [path for module in modules for path in ROOT.glob(f"tests/*/test_{module}.py")]
    assert len(tests) == len(modules)
    tests.append(f"{__file__}::test_pieces")
    run(sys.executable, "-m", "pytest", "-qx", *tests, env=environment, cwd=ROOT)


def test_unknown_kernel_set_is_refused():
    done = subprocess.run(
        [sys.executable, "-c", "import eosf"],
        env=os.environ | {"EOSF_KERNELS": "mmx"},
        capture_output=True,
    )
    assert b"EOSF_KERNELS is 'mmx'" in done.stderr


def test_a_pond_in_the_land_keeps_its_water():
    """Land is skipped in whole stretches, which are first judged by a few of their points."""
    s = np.full(6000, np.nan)
    s[[3, 700, 1203, 2500, 2501, 4095, 5999]] = 35
    s[3000:3100] = 34
    for found, wanted in zip(
        eosf.teos75.rho_alpha_beta(s, 10, 0),
        eosf.teos75.rho_alpha_beta(s[s > 0], 10, 0),
        strict=True,
    ):
        assert_same_bits(found[s > 0], wanted)
        assert np.isnan(found[~(s > 0)]).all()
