"""Times eos.numba, eos.formulas and the C header on one thread, beside gsw and the Fortran."""

import ctypes
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import gsw
import numpy as np
from timing import best_times, heading, row, water

import eosf
from eosf._extras import is_installed

POINTS = 1_000_000
OF_GSW = {
    "rho": gsw.rho,
    "specvol": gsw.specvol,
    "rho_anomaly": lambda *given: gsw.rho(*given) - 1000,
    "alpha": gsw.alpha,
    "beta": gsw.beta,
    "rho_alpha_beta": gsw.rho_alpha_beta,
    "rho_first_derivatives": gsw.rho_first_derivatives,
    "rho_second_derivatives": gsw.rho_second_derivatives,
    "sound_speed": gsw.sound_speed,
    "dynamic_enthalpy": gsw.dynamic_enthalpy,
    "ct_from_pt": gsw.CT_from_pt,
    "pt_from_ct": gsw.pt_from_CT,
}
N_RESULTS = {"rho_alpha_beta": 3, "rho_first_derivatives": 3, "rho_second_derivatives": 5}
Call = Callable[[], object]


def in_numba(eos: eosf.EOS, name: str, given: tuple[Any, ...]) -> Call:
    """The loop that a user would write."""
    import numba

    results = [f"x{k}" for k in range(N_RESULTS.get(name, 1))]
    inputs = "stp"[: len(given)]
    scope = {"np": np, "eos": eos}
    exec(
        f"def loop({', '.join(inputs)}):\n"
        f"    {', '.join(results)} = {', '.join('np.empty(s.size)' for _ in results)}\n"
        "    for i in range(s.size):\n"
        f"        {', '.join(f'{x}[i]' for x in results)} = "
        f"eos.numba.{name}({', '.join(f'{x}[i]' for x in inputs)})\n"
        f"    return {', '.join(results)}",
        scope,
    )
    loop: Any = scope["loop"]
    return partial(numba.njit(loop), *given)


def in_jax(eos: eosf.EOS, name: str, given: tuple[Any, ...]) -> Call:
    import jax

    jax.config.update("jax_enable_x64", True)
    compiled, arrays = jax.jit(getattr(eos.formulas, name)), jax.device_put(given)
    return lambda: jax.block_until_ready(compiled(*arrays))


def in_torch(eos: eosf.EOS, name: str, given: tuple[Any, ...]) -> Call:
    import torch

    torch.set_num_threads(1)
    torch.compiler.reset()
    compiled = torch.compile(getattr(eos.formulas, name), fullgraph=True)
    return partial(compiled, *map(torch.from_numpy, given))


def in_c(eos: eosf.EOS, name: str, given: tuple[Any, ...]) -> Call:
    count, header = N_RESULTS.get(name, 1), eosf.c_source(eos)
    function = next(x for x in header.split() if x.startswith("eosf_") and f"_{name}(" in x)
    inputs = [f"{x}[i]" for x in "stp"[: len(given)]] + ["1000"] * (name == "rho_anomaly")
    inputs += [f"x{k} + i" for k in range(count)] if count > 1 else []
    arrays = [*"stp"[: len(given)], *(f"x{k}" for k in range(count))]
    loop = f"""void loop({", ".join(f"double *restrict {x}" for x in arrays)}) {{
        for (int i = 0; i < {POINTS}; i++)
            {"x0[i] = " * (count == 1)}{function.partition("(")[0]}({", ".join(inputs)});
    }}"""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "loop.c").write_text(header + loop)
        flags = "-O3 -march=native -fno-math-errno -fno-trapping-math -shared -fPIC".split()
        subprocess.run(["gcc", *flags, "loop.c", "-o", "loop.so"], cwd=folder, check=True)
        library = ctypes.CDLL(f"{folder}/loop.so")

    def call() -> object:
        results = [np.empty(POINTS) for _ in range(count)]
        library.loop(*(ctypes.c_void_p(x.ctypes.data) for x in (*given, *results)))
        return results

    return call


def in_numpy(eos: eosf.EOS, name: str, given: tuple[Any, ...]) -> Call:
    return partial(getattr(eos.formulas, name), *given)


def measure(eos: eosf.EOS, name: str, peer: Any, ways: dict[str, Any]) -> None:
    given = water(POINTS)[: 2 if "_from_" in name else 3]
    fortran = getattr(eosf.teos10 if "_from_" in name else eos, name)
    calls, waits = [], []
    for way in ways.values():
        start = time.perf_counter()
        calls.append(way(eos, name, given))
        found = calls[-1]()
        waits.append(time.perf_counter() - start)
        np.testing.assert_allclose(np.squeeze(found), fortran(*given), rtol=1e-9, atol=1e-11)
    theirs, *ours = best_times(partial(peer, *given), partial(fortran, *given), *calls, rounds=3)
    label = name if eos is eosf.teos75 else eos.model or eos.name
    ratios = (theirs / each for each in ours)
    row(label, 1e9 * theirs / POINTS, *ratios, " ".join(f"{wait:.1f}" for wait in waits))


def main() -> None:
    if hasattr(os, "sched_setaffinity"):  # XLA takes a thread for each processor
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    eosf.set_num_threads(1)
    ways = {"numba": in_numba, "jax": in_jax, "torch": in_torch}
    ways = {name: way for name, way in ways.items() if is_installed(name)}
    ways |= {"C": in_c, "NumPy": in_numpy}
    columns = "gsw, ns", "Fortran", *ways, "first calls, s"
    heading("teos75: speed over gsw's", "Function", *columns)
    for name, peer in OF_GSW.items():
        measure(eosf.teos75, name, peer, ways)
    heading("Density: speed over gsw.rho's", "Equation", *columns)
    for choice in ("ROMS:NONLIN_EOS", "MOM6:WRIGHT", "MITgcm:MDJWF", "MITgcm:TEOS10", "POP2:jmcd"):
        measure(eosf.from_model(*choice.split(":")), "rho", gsw.rho, ways)


if __name__ == "__main__":
    main()
