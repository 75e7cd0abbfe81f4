"""A model's regression test of its own density routine. Run it with pytest."""

import ctypes
import subprocess
from pathlib import Path
from typing import Any

import numpy as np

import eosf


def test_density_and_its_derivatives_are_wrights(tmp_path: Path) -> None:
    source = Path(__file__).with_name("model_eos.f90")
    command = ["gfortran", "-O2", "-shared", "-fPIC", str(source), "-o", "model.so"]
    subprocess.run(command, cwd=tmp_path, check=True)
    model = ctypes.CDLL(str(tmp_path / "model.so"))

    def routine(s: Any, t: Any, p: Any) -> dict[str, Any]:
        results = np.empty((3, s.size))
        model.density(s.size, *map(np.ctypeslib.as_ctypes, (t, s, 1e4 * p, *results)))
        return dict(zip(("rho", "drho_dt", "drho_ds"), results, strict=True))

    eosf.testing.assert_matches(routine, eosf.from_model("MOM6", "WRIGHT_REDUCED"))
