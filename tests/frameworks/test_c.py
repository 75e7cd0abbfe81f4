"""The header of `eosf c`, compiled as C, C++ and CUDA."""

import ctypes
import re
import shutil
import subprocess

import numpy as np
import pytest
from cases import (
    CONVERSIONS,
    TOLERANCES,
    assert_as_in_fortran,
    functions_of,
    inputs_of,
    points,
    some_equations,
    water_in_single,
)
from support import REFERENCE, assert_close, require, run

import eosf

NOT_BOUSSINESQ = REFERENCE / "runs" / "mom6" / "WRIGHT_FULL_nonbous" / "MOM_input"
STRICT = "-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion -Werror".split()
COMPILERS = {"c": ["gcc", "-std=c99"], "c++": ["g++", "-std=c++11", "-Wold-style-cast", "-xc++"]}
REFERENCES = {"rho_anomaly": ["1000"], "specvol_anomaly": ["EOSF_R(1e-3)"]}


def calls(eos, header):
    """A statement for each function, which leaves its results in x[0], x[1] and so on."""
    prefix = re.search(r"(?m)^(eosf_\w+)_rho\(", header)[1]
    for name in functions_of(eos):
        given = [*inputs_of(name, ["s", "t", "p"]), *REFERENCES.get(name, [])]
        count = len(TOLERANCES[name])
        given += [f"x + {k}" for k in range(count) if count > 1]
        function = f"{'eosf_teos10' if name in CONVERSIONS else prefix}_{name}"
        yield f"{'x[0] = ' * (count == 1)}{function}({', '.join(given)});"


def source_of(eos, qualifier=""):
    header = eosf.c_source(eos)
    cases = "".join(f"case {k}: {call} break;\n" for k, call in enumerate(calls(eos, header)))
    return f"""{header}
    {qualifier} void at(int which, eosf_real s, eosf_real t, eosf_real p, eosf_real *x) {{
        switch (which) {{ {cases} default: break; }}
    }}"""


LOOP = """
#ifdef __cplusplus
extern "C"
#endif
void loop(int which, int n, const eosf_real *a, eosf_real *x) {
    for (int i = 0; i < n; i++) at(which, a[i], a[n + i], a[2*n + i], x + 5*i);
}
"""


def compiled(folder, eos, language, *flags):
    (folder / "loop.c").write_text(source_of(eos, "static") + LOOP)
    target = folder / f"{language}{len(flags)}.so"
    run(*COMPILERS[language], *STRICT, *flags, "-shared", "-fPIC", folder / "loop.c", "-o", target)
    loop = ctypes.CDLL(str(target)).loop

    def results(name, arrays):
        arrays = np.ascontiguousarray(arrays)
        found = np.empty((arrays.shape[1], 5), arrays.dtype)
        pointers = (ctypes.c_void_p(x.ctypes.data) for x in (arrays, found))
        loop(functions_of(eos).index(name), len(found), *pointers)
        return tuple(found.T[: len(TOLERANCES[name])])

    return results


@pytest.mark.parametrize("language", COMPILERS)
@some_equations
def test_every_function_agrees_with_the_fortran(tmp_path, eos, language):
    require(shutil.which(COMPILERS[language][0]), COMPILERS[language][0])
    arrays, results = points(), compiled(tmp_path, eos, language)
    for name in functions_of(eos):
        assert_as_in_fortran(eos, name, arrays, results(name, arrays))
    # With -Wdouble-promotion, this also shows that nothing is done in double.
    single = water_in_single(eos, 20_000)
    (found,) = compiled(tmp_path, eos, language, "-DEOSF_FLOAT")("rho_anomaly", single)
    assert_close(found, eos.rho_anomaly(*single), atol=3e-5)


@pytest.mark.parametrize("flags", [[], ["-DEOSF_FLOAT"]], ids=["double", "float"])
def test_it_is_device_code(tmp_path, flags):
    """It is compiled for a GPU, and not run."""
    if not shutil.which("nvcc"):
        pytest.skip("nvcc is not installed")
    kernel = "\n__global__ void kernel(int k, eosf_real *x) { at(k, x[0], x[1], x[2], x); }\n"
    for eos in (eosf.teos75, eosf.from_model("POP2", "jmcd")):
        (tmp_path / "model.cu").write_text(source_of(eos, "__device__") + kernel)
        run("nvcc", "-Werror", "all-warnings", *flags, "-ptx", "model.cu", cwd=tmp_path)
        code = (tmp_path / "model.ptx").read_text()
        assert (".f64" in code, "sqrt.rn.f32" in code) == (not flags, bool(flags))


def test_no_coefficient_is_lost_in_float():
    numbers = np.array(re.findall(r"EOSF_R\((\d[^)]*)\)", eosf.c_source()), float)
    assert len(numbers) > 5000
    assert np.finfo("f4").tiny < numbers[numbers > 0].min() < numbers.max() < np.finfo("f4").max


def test_it_has_the_fortran_elementals_names():
    ours = set(re.findall(r"(?m)^eosf_(\w+)\(", eosf.c_source()))
    fortran = eosf.fortran_files()
    elementals = set(re.findall(r"(\w+)[\s&]+=>", fortran["eosf_elementals.F90"]))
    wanted = {
        n for n in elementals if re.search("(rho|rho_alpha_beta|first_derivatives|anomaly)$", n)
    }
    assert len(wanted) > 60
    assert wanted <= ours
    assert {"teos10_ct_from_pt", "teos10_pt_from_ct"} <= ours & set(
        re.findall(r"\w+", fortran["eosf.F90"])
    )


def test_headers_combine_unless_they_contradict_each_other(tmp_path):
    def compiles(*headers):
        (tmp_path / "both.c").write_text("".join(map(eosf.c_source, headers)))
        done = subprocess.run(["gcc", "-fsyntax-only", tmp_path / "both.c"], capture_output=True)
        return done.returncode == 0

    assert compiles(["teos75", "linear"], ["teos48", "linear"], ["teos75", "linear"])
    assert not compiles("linear", eosf.get("linear", rho0=1000))


def test_one_file_has_one_precision(tmp_path):
    header = eosf.c_source("linear")
    (tmp_path / "both.c").write_text(f"{header}#define EOSF_FLOAT\n{header}")
    done = subprocess.run(["gcc", "-fsyntax-only", tmp_path / "both.c"], capture_output=True)
    assert b"EOSF_FLOAT has changed" in done.stderr


def test_two_files_keep_their_own_parameters_whatever_the_qualifiers(tmp_path):
    for name, rho0 in (("one", 1000), ("other", 1020)):
        header = eosf.c_source(eosf.get("linear", rho0=rho0))
        body = f"double {name}() {{ return eosf_linear_rho(35, 10, 0); }}"
        (tmp_path / f"{name}.cpp").write_text(header + body)
    (tmp_path / "main.cpp").write_text(
        '#include <cstdio>\ndouble one(), other(); int main() { printf("%g %g", one(), other()); }'
    )
    run("g++", "-DEOSF_FUNCTION=inline", *tmp_path.glob("*.cpp"), "-o", tmp_path / "model")
    assert run(tmp_path / "model") == "1000 1020"


def test_a_setting_goes_to_the_equation_before_it(command, tmp_path):
    command("c", "--eos", "linear_mom6", "linear", "--set", "alpha=1e-4", "-o", tmp_path / "x.h")
    wanted = eosf.c_source(["linear_mom6", eosf.get("linear", alpha=1e-4)])
    assert (tmp_path / "x.h").read_text() == wanted
    assert command("c", "-o", tmp_path / "all.h").status == 0
    assert (tmp_path / "all.h").read_text() == eosf.c_source()


@pytest.mark.parametrize(
    ("eos", "words"),
    [
        (eosf.roms, "Its rule for pressure, depth_as_pressure, is the caller's to apply."),
        (eosf.from_model("MOM6", "WRIGHT"), "apply, on depth below the moving surface."),
        (eosf.from_model("MPAS-Ocean", "jm"), "apply, on the depth of its reference levels."),
        (eosf.from_model("MITgcm", "JMD95Z"), "9.81, is the caller's to apply."),
        (eosf.from_model("MITgcm", "MDJWF"), "The model takes its own hydrostatic pressure, which"),
        (eosf.from_model("MOM5", "eos_teos10"), "The model takes a pressure of its own, which"),
        (eosf.from_config(NOT_BOUSSINESQ), "mass above, which boussinesq:1035,9.8 only approx"),
    ],
)
def test_it_says_what_the_model_takes_as_pressure(eos, words):
    assert words in eosf.c_source([eos]).replace("\n * ", " ")


def test_a_dash_is_standard_output(command, refused, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert command("c", "roms", "-o", "./-").status == 0
    done = command("c", "linear", "-o", "-")
    assert (done.status, done.out, done.err) == (0, eosf.c_source(["linear"]), "")
    assert "both" in refused("c", "linear", "-o", "-", "--json")
    assert (tmp_path / "-").read_text() == eosf.c_source(["roms"])


def test_the_command(command, tmp_path):
    path = tmp_path / "eosf.h"
    choices = "ROMS linear --set rho0=1020 --model MOM6:LINEAR --set DRHO_DT=-0.1".split()
    done = command("c", *choices, "-o", path, "--json")
    assert {"eosf_roms_rho", "eosf_mom6_linear_beta"} <= set(done.data["functions"])
    assert "eosf_linear_sound_speed" not in done.data["functions"]
    chosen = [
        "roms",
        eosf.get("linear", rho0=1020),
        eosf.from_model("MOM6", "LINEAR", DRHO_DT=-0.1),
    ]
    assert path.read_text() == eosf.c_source(chosen)
    assert command("c", "teos10", "-o", path).status == 2
    assert "eosf_teos10_ct_from_pt" in command("c", "teos10", "-o", path, "--force").out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("teos57", "the nearest are teos75"),
        ("teos10_exact", "not one formula from a table"),
        ("ROMS:NONLIN_EOS", "--model MODEL:SELECTOR"),
        ("teos75 --set rho0=1", "no parameter 'rho0'"),
        ("linear --eos linear --set rho0=1", "would both be eosf_linear_rho"),
        ("--model MITgcm:LINEAR --set tRef=20,10", "differs by level"),
    ],
)
def test_the_command_refuses(refused, tmp_path, arguments, message):
    assert message in refused("c", *arguments.split(), "-o", tmp_path / "eosf.h")
    assert not list(tmp_path.iterdir())
