"""What several test modules share."""

import os
import subprocess
from pathlib import Path

import gsw
import numpy as np
import pytest

IS_FULL_RUN = bool(os.environ.get("EOSF_TEST_EVERYTHING"))
ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "tests" / "reference"
SAMPLE = REFERENCE / "roms" / "his_nonlin_f32.nc"
LINEAR_SAMPLE = REFERENCE / "roms" / "his_linear_f32.nc"


def water(n, seed=0):
    """Salinity, temperature and pressure over the whole range of the equations."""
    return np.random.default_rng(seed).uniform([0, -2, 0], [42, 40, 10000], (n, 3)).T.copy()


def ocean(n, seed=0):
    return np.random.default_rng(seed).uniform([30, -1, 0], [38, 28, 5000], (n, 3)).T.copy()


def check_casts():
    """TEOS-10's official check values, which ship with gsw."""
    return np.load(Path(gsw.__file__).parent / "tests" / "gsw_cv_v3_0.npz")


def model_values(name):
    return np.genfromtxt(REFERENCE / "models" / f"{name}.csv", delimiter=",", names=True)


def assert_close(found, wanted, atol=0.0, rtol=0.0):
    np.testing.assert_allclose(found, np.asarray(wanted, float), rtol=rtol, atol=atol)


def assert_same_bits(found, wanted):
    assert np.shape(found) == np.shape(wanted)
    assert np.asarray(found).tobytes() == np.asarray(wanted).tobytes()


def run(*command, **options):
    """Run a program that must succeed, and return what it printed."""
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, timeout=900, **options
    )
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def run_with_stack(kilobytes, *command):
    """The limit holds for its threads too."""
    return run("sh", "-c", f'ulimit -s {kilobytes} && exec "$@"', "sh", *command)


def only_in_full_runs():
    """For tests that repeat others with a slow build, or on another kernel set."""
    if not IS_FULL_RUN:
        pytest.skip("slow; set EOSF_TEST_EVERYTHING=1")


def some(cases, count):
    """Of a slow test's cases, a full run takes all, and any other so many, evenly spread."""
    cases = list(cases)
    return cases if IS_FULL_RUN else [cases[k * len(cases) // count] for k in range(count)]


def require(found, what):
    if not found:
        assert not IS_FULL_RUN, f"{what} is missing"
        pytest.skip(f"{what} is not installed")
