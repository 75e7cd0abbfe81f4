"""Times eosf beside its peers, in one run, and prints Markdown tables.

Usage: python benchmarks/speed.py [SECTION ...]
"""

import os
import subprocess
import sys
import tempfile
import tracemalloc
import warnings
from functools import partial
from pathlib import Path
from typing import Any

import fastjmd95
import gsw
import numpy as np
import xeos
from timing import Call, best_times, heading, row, water

import eosf

XEOS_NAMES = {
    "jmd95": "jmd95",
    "unesco": "unesco",
    "mdjwf03": "mdjwf",
    "wright97_full": "wright97-full",
    "wright97_reduced": "wright97-reduced",
    "roquet_rho": "teos10-poly55",
    "roquet_spv": "roquet-spv",
    "linear": "linear",
    **{n: n.replace("2", "").replace("_", "-") for n in eosf.names() if n.startswith("roquet2")},
}
TEOS75_OPERATIONS = 77  # multiplies and multiply-adds in one density


def on_threads(count: int, call: Call) -> Call:
    def run() -> None:
        eosf.set_num_threads(count)
        call()

    return run


def versus(title: str, points: int, ours: Call, theirs: Call) -> None:
    one, two, peer = best_times(on_threads(1, ours), on_threads(2, ours), theirs)
    row(title, one / points * 1e9, peer / points * 1e9, peer / one, peer / two)


def peers() -> None:
    heading("Against gsw and fastjmd95", "Call", "eosf ns", "Peer ns", "One thread", "Two")
    teos75, teos10 = eosf.teos75, eosf.teos10
    cases: list[tuple[int, str, Any, Any]] = [
        (10**7, "teos75.rho", teos75.rho, gsw.rho),
        (10**7, "teos75.rho_alpha_beta", teos75.rho_alpha_beta, gsw.rho_alpha_beta),
        (10**7, "roms.rho (fastjmd95)", eosf.roms.rho, fastjmd95.rho),
        (4 * 10**6, "teos75.rho", teos75.rho, gsw.rho),
        (4 * 10**6, "teos75.enthalpy", teos75.enthalpy, gsw.enthalpy),
        (4 * 10**6, "teos10.t_from_ct", teos10.t_from_ct, gsw.t_from_CT),
        (10**6, "teos10.ct_from_t", teos10.ct_from_t, gsw.CT_from_t),
        (10**6, "teos10.rho_t_exact", teos10.rho_t_exact, gsw.rho_t_exact),
    ]
    for n, title, ours, theirs in cases:
        s, t, p = water(n)
        versus(f"{title}, {n:.0e} points", n, partial(ours, s, t, p), partial(theirs, s, t, p))
    s, t, _ = water(10**6)
    for name, theirs in [("ct_from_pt", gsw.CT_from_pt), ("pt_from_ct", gsw.pt_from_CT)]:
        call = partial(getattr(teos10, name), s, t)
        versus(f"teos10.{name}, 1e+06 points", s.size, call, partial(theirs, s, t))

    s, t = (a.astype(np.float32).reshape(50, 200, 400) for a in water(4 * 10**6)[:2])
    p = np.linspace(0, 5000, 50, dtype=np.float32)[:, None, None]
    field = partial(teos75.rho, s, t, p)
    versus("teos75.rho, float32 50x200x400, 1-D pressure", s.size, field, partial(gsw.rho, s, t, p))

    levels = np.linspace(0, 5000, 50)[:, None] + np.zeros(2000)
    noise = np.random.default_rng(0).normal(0, 0.05, (2, *levels.shape))
    cast = (35 + noise[0], 2 + 20 * np.exp(-levels / 800) + noise[1], levels)
    versus(
        "geo_strf_dyn_height, 2000 columns of 50",
        levels.size,
        partial(teos75.geo_strf_dyn_height, *cast),
        partial(gsw.geo_strf_dyn_height, *cast),
    )
    point = (35.0, 10.0, 1000.0)
    ours_s, peer_s = best_times(partial(teos75.rho, *point), partial(gsw.rho, *point))
    row("teos75.rho, one scalar", ours_s * 1e9, peer_s * 1e9, peer_s / ours_s, "")

    tracemalloc.start()
    result = field()
    ratio = tracemalloc.get_traced_memory()[1] / result.nbytes
    tracemalloc.stop()
    print(f"\nPeak memory on the float32 field, on two threads: {ratio:.3f} times the result.")


def equations() -> None:
    columns = ("ns", "Time over NumPy's", "Speed over xeos's", "Speed over teos10_exact's")
    heading("Each equation's rho: 1e7 points, one thread", "Equation", *columns)
    eosf.set_num_threads(1)
    s, t, p = water(10**7)
    (exact,) = best_times(partial(eosf.teos10_exact.rho, s, t, p), rounds=3)
    for name in eosf.names():
        calls: list[Call] = [partial(eosf.get(name).rho, s, t, p), lambda: s + t * p]
        if name in XEOS_NAMES:
            calls.append(partial(xeos.rho, t, s, p, eos=XEOS_NAMES[name]))
        ours, plain, *peer = best_times(*calls, rounds=3)
        row(name, ours / s.size * 1e9, ours / plain, peer[0] / ours if peer else "", exact / ours)


def each_beside_gsw() -> None:
    functions = ("rho", "rho_alpha_beta", "rho_second_derivatives", "dynamic_enthalpy")
    heading("Each equation's speed over gsw's: 1e6 points, one thread", "Equation", *functions)
    eosf.set_num_threads(1)
    arrays = water(10**6)
    for name in eosf.names():
        pairs = ((getattr(eosf.get(name), f), getattr(gsw, f)) for f in functions)
        times = (best_times(*(partial(f, *arrays) for f in pair), rounds=3) for pair in pairs)
        row(name, *(theirs / ours for ours, theirs in times))


def sizes() -> None:
    heading("teos75.rho by size", "Points", "eosf ns", "gsw ns", "One thread", "Two")
    for n in (1, 10**2, 10**4, 10**5, 10**6, 10**8):
        arrays = water(n)
        versus(f"{n:.0e}", n, partial(eosf.teos75.rho, *arrays), partial(gsw.rho, *arrays))


def kernel_sets() -> None:
    heading(
        "Each kernel set: teos75.rho, 4e6 points", "Set", "eosf ns", "gsw ns", "One thread", "Two"
    )
    for name in ("baseline", "avx2", "avx512"):
        command = [sys.executable, __file__, "this_kernel_set"]
        subprocess.run(command, env=os.environ | {"EOSF_KERNELS": name}, stderr=subprocess.DEVNULL)


def this_kernel_set() -> None:
    arrays = water(4 * 10**6)
    versus(eosf.kernels(), 4 * 10**6, partial(eosf.teos75.rho, *arrays), partial(gsw.rho, *arrays))


def limits() -> None:
    heading("Share of one core's limits", "Call", "Limit", "Limit ns", "eosf ns", "Share %")
    eosf.set_num_threads(1)
    with tempfile.TemporaryDirectory() as folder:
        program, source = f"{folder}/peak", Path(__file__).with_name("peak.f90")
        subprocess.run(
            [
                "gfortran",
                "-O3",
                "-march=native",
                "-mprefer-vector-width=512",
                source,
                "-o",
                program,
            ],
            check=True,
        )
        arithmetic = float(subprocess.check_output(program).split()[0]) * TEOS75_OPERATIONS
    s, t, p = water(10**7)
    cached = [a[: 2**18] for a in (s, t, p)]
    out = np.empty(2**18)
    small, large, linear, addition = best_times(
        partial(eosf.teos75.rho, *cached, out=out),
        partial(eosf.teos75.rho, s, t, p),
        partial(eosf.linear.rho, s, t, p),
        lambda: s + t,
    )
    operations = f"{TEOS75_OPERATIONS} multiply-adds at the peak rate"
    for title, limit, least, taken in [
        ("teos75.rho, in cache", operations, arithmetic, small / out.size * 1e9),
        ("teos75.rho, 1e7 points", operations, arithmetic, large / s.size * 1e9),
        (
            "linear.rho, 1e7 points",
            "4/3 of `s + t`",
            addition / s.size * 4e9 / 3,
            linear / s.size * 1e9,
        ),
    ]:
        row(title, limit, least, taken, 100 * least / taken)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    usual = ["peers", "equations", "each_beside_gsw", "sizes", "kernel_sets", "limits"]
    for section in sys.argv[1:] or usual:
        globals()[section]()
