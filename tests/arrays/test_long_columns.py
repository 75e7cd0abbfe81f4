"""Nothing on the stack grows with the input."""

import inspect
import sys
from pathlib import Path

import numpy as np
import pytest
from support import assert_close, only_in_full_runs, run_with_stack

import eosf
import eosf.gsw


def test_a_million_samples_under_a_stack_of_one_megabyte():
    only_in_full_runs()
    homes = {"teos75": eosf.teos75, "gsw": eosf.gsw}
    takes_columns = {
        f"{home}.{name}"
        for home, namespace in homes.items()
        for name, function in inspect.getmembers(namespace, inspect.isroutine)
        if name[0] != "_" and "axis" in inspect.signature(function).parameters
    }
    printed = run_with_stack(1024, sys.executable, Path(__file__).with_name("long_calls.py"))
    assert set(printed.split()) == {*takes_columns, "roms.tile"}


@pytest.mark.parametrize("n", [511, 512, 513, 1025])
def test_the_seams_between_blocks_leave_no_mark(n):
    """Each interval adds its own share, which a column of three samples about it has too."""
    random = np.random.default_rng(n)
    p = np.cumsum(random.uniform(0.5, 9, n))
    s, t = 35 + random.normal(0, 0.1, n), 9 + random.normal(0, 1, n)
    for max_dp in (0.1, 10):
        options = {"interp_method": "linear", "max_dp": max_dp}
        steps = np.diff(eosf.gsw.geo_strf_dyn_height(s, t, p, p[300], **options))
        pairs = (np.array([x[:-1], x[1:]]) for x in (s, t, p))
        wanted = eosf.gsw.geo_strf_dyn_height(*pairs, p[:-1], **options)[1]
        assert_close(steps, wanted, atol=2e-14)
