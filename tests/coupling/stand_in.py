"""Lays out a stand-in for a model, patches it by the command, and builds and runs it."""

import re
import subprocess
from pathlib import Path

import numpy as np
from support import assert_close, run, some

import eosf

STOCK = -777
CHECKS = ["-fcheck=all", "-ffpe-trap=invalid,zero,overflow", "-finit-real=snan"]
# An equation of each shape, and of each pair of kinds.
KINDS_AND_SHAPES = ["teos75", "teos48", "roms", "wright97_full", "jackett06_ct", "nemo_seos"]
KINDS_AND_SHAPES += ["linear", "teos10_exact"]
RARER_SHAPES = "mpiom fvcom_dens1 fvcom_dens2 mellor91 eckart58 hycom_18term hycom_9term_sigma2"
KINDS_AND_SHAPES += some([*RARER_SHAPES.split(), "vallis06"], 1)


def laid_out(model, folder):
    """In a stand-in's text, a line `=== path` starts each file."""
    text = (Path(__file__).parent / "stand_ins" / f"{model.lower()}.txt").read_text()
    _, *parts = re.split(r"(?m)^=== (.*)\n", text)
    for path, content in zip(parts[::2], parts[1::2], strict=True):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(content)
    return folder


def patched(model, folder, eos=None):
    """Returns the files that the patch added, in an order in which they compile."""
    coupling = eosf.couple(model, laid_out(model, folder), eos)
    subprocess.run(
        ["git", "apply", "--whitespace=error"], input=coupling.patch, cwd=folder, check=True
    )
    return [path for path in coupling.added if not path.endswith(".h")]


def build(folder, *arguments):
    run("gfortran", *CHECKS, "-fmax-errors=3", *arguments, "-o", "program", cwd=folder)
    return folder / "program"


def numbers(*arrays):
    return "\n".join(" ".join(map(repr, np.ravel(x, "F").tolist())) for x in arrays) + "\n"


def results(program, given, **options):
    """Each line that is no remark is a name and its numbers."""
    printed = run(program, input=given, **options).replace("EOSF - ", "# ")
    lines = [line.split() for line in printed.splitlines()]
    found = {name: np.array(values, float) for name, *values in lines if name != "#"}
    return found | {"log": " ".join(word for line in lines if line[0] == "#" for word in line)}


def stops(program, given, **options):
    done = subprocess.run([program], input=given, capture_output=True, text=True, **options)
    assert done.returncode
    return " ".join(done.stdout.split())


def sea_and_land(seed=0):
    """Forty points: land's zeros, fresh water and negative salinity, and then the ocean."""
    s, t, p = np.random.default_rng(seed).uniform([1, -2, 0], [40, 30, 6000], (40, 3)).T
    s[:3], t[:3], p[:3] = [0, 0, -0.01], [0, 0, 5], [0, 100, 0]
    return s, t, p


def salinity_for(name, s):
    """What an equation is given by a model with one switch for both kinds, and its slope."""
    factor = 35 / 35.16504 if name == "jackett06_ct" else 1
    takes_root = np.isnan(eosf.get(name).rho(-0.01, 5, 0))
    return factor * (np.maximum(s, 0) if takes_root else s), factor


def assert_round_off(found, wanted, tolerance=2e-13):
    """Relative to the largest value wanted."""
    assert_close(found, wanted, atol=tolerance * np.abs(wanted).max() + 1e-30)
