"""The Python model in model_coupling."""

import runpy
import tracemalloc

from support import ROOT

import eosf

MODEL = runpy.run_path(str(ROOT / "model_coupling" / "stepping" / "cabbeling.py"))


def test_only_a_nonlinear_equation_makes_the_mixture_denser(tmp_path):
    gains = {
        n: MODEL["Front"](eosf.get(n)).density_gain(days=1).max() for n in ("teos75", "linear")
    }
    estimate = 1027 * eosf.teos75.cabbeling(34.2, 6.5, 0) * 11**2 / 8
    assert abs(gains["teos75"] / estimate - 1) < 0.05
    assert abs(gains["linear"]) < 1e-11
    MODEL["main"](tmp_path / "out.png")
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")


def test_a_step_allocates_no_field():
    front = MODEL["Front"](eosf.teos75, cells=100_000)
    tracemalloc.start()
    front.step()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < front.rho.nbytes / 20
