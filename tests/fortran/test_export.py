"""What `eosf fortran` writes: some equations alone, split, for the host alone, and plain."""

import re

import numpy as np
import pytest
from precise import precise_density
from support import ROOT, assert_close, ocean, run, some

import eosf

PROGRAMS = ROOT / "tests" / "fortran"
CLEAN = ["gfortran", "-std=f2008", "-Wall", "-Wextra", "-Werror"]
PLAIN_NAMES = [name for name in eosf.names() if name != "teos10_exact"]


@pytest.mark.parametrize(
    "names", some([["roms"], ["TEOS75", "teos10"], ["linear"], ["jmd95", "jackett06"], ["gsw"]], 1)
)
def test_named_equations_alone(tmp_path, command, names):
    assert command("fortran", *names, "-o", tmp_path / "eosf.F90").status == 0
    assert "eosf_wright97" not in (tmp_path / "eosf.F90").read_text()
    run(*CLEAN, "eosf.F90", PROGRAMS / "consumer.f90", cwd=tmp_path)
    if names == ["roms"]:
        assert run(tmp_path / "a.out") == "1041.833262\n"
        run("gfortran", "-fsyntax-only", PROGRAMS / "tiles.f90", cwd=tmp_path)


def test_a_models_selector_alone(tmp_path, command):
    assert command("fortran", "--model", "mitgcm:MDJWF", "-o", tmp_path / "eosf.F90").status == 0
    run(*CLEAN, "eosf.F90", PROGRAMS / "selectors.f90", cwd=tmp_path)
    assert len(run(tmp_path / "a.out", "MITgcm", "MDJWF").split()) == 4
    for selector, stat in {"JMD95Z": "4", "LINEAR": "4", "JMD96": "1"}.items():
        assert run(tmp_path / "a.out", "MITgcm", selector).split() == [stat]


def test_split_and_for_the_host_alone(tmp_path, command, refused):
    folder, flags = tmp_path / "MY_SRC", ["--split", "--host-only", "--json"]
    files = command("fortran", "roms", *flags, "-o", folder).data["files"]
    assert sorted(files) == sorted(path.name for path in folder.iterdir())
    for name in files:
        text = (folder / name).read_text()
        assert re.findall(r"(?m)^module (\w+)", text) == [name.removesuffix(".F90")]
        assert "!$" not in text
    run(*CLEAN, "-fopenmp", *files, PROGRAMS / "consumer.f90", cwd=folder)
    assert run(folder / "a.out") == "1041.833262\n"

    (folder / files[0]).unlink()
    assert "--force" in refused("fortran", "roms", "--split", "-o", folder)
    assert not (folder / files[0]).exists()
    assert command("fortran", "roms", *flags, "-o", folder, "--force").status == 0
    assert (folder / "a.out").exists()
    assert "must be a folder" in refused("fortran", "roms", "--split", "-o", folder / "a.out")


def test_what_would_trip_a_build_is_pointed_out(tmp_path, command):
    def said(*arguments):
        return command("fortran", *arguments, "--force").out

    assert "Also there" not in said("jmd95", "--split", "-o", tmp_path)
    assert said("roms", "--split", "-o", tmp_path).endswith("this export: eosf_jmd95.F90\n")
    assert "-ffree-form" in said("roms", "-o", tmp_path / "eosf.F")
    assert "-ffree-form" not in said("roms", "-o", tmp_path / "eosf.F90")


def test_plain_source_is_plain_and_short():
    source = eosf.fortran_source(plain=True)
    code = re.sub(r"!.*", "", source)
    assert not re.findall(r"(?i)\b(class|type|pointer|optional|interface|allocatable|save)\b", code)
    assert not re.findall(r"(?m)^.{72,}&$|!\$", source)
    assert eosf.fortran_source("roms", plain=True).count("\n") < 800


def test_plain_routines_give_the_librarys_values(tmp_path, command):
    assert command("fortran", "--plain", "-o", tmp_path / "eosf.f90").status == 0
    s, t, p = ocean(5)
    calls = {
        "rho": ("", 1),
        "rho_anomaly": ("1035d0, ", 1),
        "specvol_anomaly": ("9d-4, ", 1),
        "rho_pden": ("", 2),
        "rho_alpha_beta": ("", 3),
        "rho_first_derivatives": ("", 3),
        "rho_second_derivatives": ("", 5),
    }
    lines = ["use eosf", "real(8) :: s(5), t(5), p(5), x(5, 5), y(5, 5)", "read *, s, t, p"]
    wanted = []
    for name in PLAIN_NAMES:
        eos = eosf.get(name)
        for routine, (reference, count) in calls.items():
            x, y = (", ".join(f"{v}(:, {k + 1})" for k in range(count)) for v in "xy")
            given = f"s, t, p, {reference}"
            lines += [
                f"call {name}_{routine}({given}{x})"
                if count > 1
                else f"{x} = {name}_{routine}({given[:-2]})",
                f"call {name}_{routine}_row(5, {given}{y})",
                f"print *, {x}, {y}",
            ]
        results = [
            [float(precise_density(name)(*water)) for water in zip(s, t, p, strict=True)],
            eos.rho_anomaly(s, t, p, rho_ref=1035),
            eos.specvol_anomaly(s, t, p, specvol_ref=9e-4),
            [eos.rho(s, t, p), eos.rho(s, t, 0)],
            *(getattr(eos, routine)(s, t, p) for routine in list(calls)[4:]),
        ]
        wanted += [np.atleast_2d(result) for result in results]
    (tmp_path / "main.f90").write_text("\n".join([*lines, "end", ""]))
    run(*CLEAN, "-c", "eosf.f90", cwd=tmp_path)
    run("gfortran", "-ffree-line-length-none", "main.f90", "eosf.o", cwd=tmp_path)
    printed = run(tmp_path / "a.out", input=" ".join(map(str, [*s, *t, *p]))).splitlines()
    for line, values in zip(printed, wanted, strict=True):
        scale = np.abs(values).max(axis=1, keepdims=True) + 1e-300
        # The terms of a second derivative by salinity cancel to a few digits.
        for found in np.array(line.split(), float).reshape(2, *values.shape):
            assert_close(found / scale, values / scale, atol=2e-12 if len(values) == 5 else 1e-13)


def test_what_has_no_plain_form(tmp_path, refused):
    output = ["--plain", "-o", tmp_path / "eosf.F90"]
    for name in ("teos10_exact", "gsw"):
        assert "no plain form" in refused("fortran", name, *output)
    assert "nearest are jmd95" in refused("fortran", "jmd96", *output)
    assert "is mdjwf03\n" in refused("fortran", "--model", "MITgcm:MDJWF", *output)
    assert "is linear_mitgcm" in refused("fortran", "--model", "MITgcm:LINEAR", *output)
    assert "linear has other parameters" in refused("fortran", "--model", "Veros:1", *output)
