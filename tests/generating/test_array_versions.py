"""Each generated array version gives the bits of its elemental original."""

import re

import numpy as np
from generator import rows
from support import ROOT, run

from eosf._export.library import with_what_it_uses

POINTS = 2000
# By an argument's name. They straddle each `if`, so that one row holds points of both kinds.
RANGES = {
    r"sp|s|sa|sa\d|sr|sstar|salt": (0, 42),
    r"t|pt|ct|ct\d|guess": (-3, 30),
    r"p|p\d|p_ref|p_shallow|p_deep": (0, 2000),
    r"z": (-2000, 0),
    r"lat\d?": (40, 75),
    r"lon\d?": (0, 35),
    r"rho|rho_ref|rho0": (999, 1040),
    r"h": (0, 1e5),
    r"eta": (0, 300),
    r"c": (0, 60),
    r".*": (0, 1),
}


def originals():
    for version in sorted(ROOT.glob("fortran/generated/*_rows.f90")):
        (path,) = ROOT.glob(f"fortran/*/{version.name.replace('_rows', '')}")
        source = rows.read(path)
        listed = re.findall(
            r"(?m)^ *pure function (\w+)|^ *pure subroutine (?!\w+_row\()(\w+)", version.read_text()
        )
        assert [f or s for f, s in listed] == [p.name for p in source.procedures]
        yield from ((source.name, procedure) for procedure in source.procedures)


def calls(module, procedure):
    inputs = [f"a(:, {k + 1})" for k in range(len(procedure.inputs))]
    count = len(procedure.outputs) or 1
    lines = ["block", f"use {module}, only: one => {procedure.name}"]
    lines += [f"use {module}_rows, only: many => {procedure.name}"]
    lines += [f"read (1) a(:, :{len(inputs)})"]
    for name, given in (("one", inputs), ("many", ["n", *inputs])):
        outputs = [f"x(:, {k + 1})" for k in range(len(procedure.outputs))]
        call = f"{name}({', '.join(given + outputs)})"
        lines += ["x = -777", f"call {call}" if outputs else f"x(:, 1) = {call}"]
        lines += [f"write (2) x(:, :{count})"]
    return [*lines, "end block"]


def values_of(name, random):
    low, high = next(ends for names, ends in RANGES.items() if re.fullmatch(names, name))
    return low + (high - low) * random.random(POINTS) ** 2  # more of it fresh, cold and shallow


def test_every_array_version_against_its_original(tmp_path):
    pairs, random = list(originals()), np.random.default_rng(0)
    assert len(pairs) > 250
    modules = {}
    for module in dict(pairs):
        modules |= with_what_it_uses(module) | with_what_it_uses(f"{module}_rows")
    program = [
        re.sub(r"(?m)^ *private\n", "", "\n".join(modules.values())),
        f"program both\ninteger, parameter :: n = {POINTS}\nreal(8) :: a(n, 12), x(n, 12)",
        'open (1, file="given", access="stream")\nopen (2, file="found", access="stream")',
        *(line for pair in pairs for line in calls(*pair)),
        "end program both\n",
    ]
    (tmp_path / "both.f90").write_text("\n".join(program))
    given = [values_of(name, random) for _, procedure in pairs for name in procedure.inputs]
    np.array(given).tofile(tmp_path / "given")
    flags = ["-O0", "-ffp-contract=off", "-ffree-line-length-none", "-fcheck=bounds"]
    run("gfortran", *flags, "both.f90", "-o", "both", cwd=tmp_path)
    run(tmp_path / "both", cwd=tmp_path)

    found = iter(np.fromfile(tmp_path / "found").reshape(-1, POINTS))
    for module, procedure in pairs:
        one, many = ([next(found) for _ in procedure.outputs or [0]] for _ in range(2))
        assert np.array_equal(one, many, equal_nan=True), (module, procedure.name)
        assert np.isfinite(one).any(axis=1).all(), f"no water suits {procedure.name}: see RANGES"
