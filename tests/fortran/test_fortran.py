"""The Fortran library, built as models build it."""

import inspect
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import make_models
import numpy as np
import pytest
from generator.library import files as library_files
from support import (
    REFERENCE,
    ROOT,
    assert_close,
    assert_same_bits,
    only_in_full_runs,
    require,
    run,
    run_with_stack,
)
from test_tile import LINEAR, OUTPUTS

import eosf
import eosf.gsw

pytestmark = pytest.mark.xdist_group("fortran")  # so that each build is made once

PROGRAMS = ROOT / "tests" / "fortran"
FLANG = next(filter(shutil.which, ("flang-19", "flang-new-19")), None)
STRICT = ["-std=f2008", "-Wall", "-Wextra", "-Werror", "-fcheck=all", "-finit-real=snan"]
# Without merging equal kernels, each loop has its own line in the report.
REPORTING = ["-fopt-info-vec-optimized=vectorised.txt", "-fno-ipa-icf"]
BUILDS = {
    "checked": ["gfortran", "-O0", *STRICT, "-ffpe-trap=invalid,zero,overflow"],
    "O2": ["gfortran", "-O2", *STRICT[:4]],
    "native": ["gfortran", "-O3", "-march=native", "-fstack-arrays", *STRICT[:4], *REPORTING],
    "flang": [FLANG, "-O1"],
}
OFFLOAD = """-foffload=nvptx-none -foffload-options=-lm -foffload-options=nvptx-none=-misa=sm_80
    -fcf-protection=none -fno-stack-protector -no-pie""".split()
UNTOUCHED = -777


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    """Compile the single file once for each set of flags; return a function that links to it."""
    folders = {}

    def build(name, program=None):
        if name != "checked":
            only_in_full_runs()
        require(BUILDS[name][0], "flang-19")
        compiler = [*BUILDS[name], "-ffp-contract=off"]
        if name not in folders:
            folders[name] = tmp_path_factory.mktemp(name)
            source = eosf.fortran_source(["roms"] if name == "O2" else [])
            (folders[name] / "eosf.F90").write_text(source)
            run(*compiler, "-c", "eosf.F90", cwd=folders[name])
        if program:
            dropped = ("-O", "-fopt") if name == "checked" else ("-O", "-fopt", "-W")
            flags = [flag for flag in compiler if not flag.startswith(dropped)]
            run(*flags, PROGRAMS / f"{program}.f90", "eosf.o", "-o", program, cwd=folders[name])
        return folders[name]

    return build


@pytest.mark.parametrize("build", ["checked", "native", "flang"])
def test_fortran_interface_gives_pythons_values(library, build):
    folder = library(build, "tour")
    scope = {"eosf": eosf, "np": np, "s": np.array([34, 34.5, 35]), "t": np.array([12, 6, 2])}
    scope["p"] = np.array([10, 500, 3000])
    # The tour divides by beta, and solves for salinity.
    names = [name for name in eosf.names() if eosf.get(name).beta(35, 5, 0)]
    lines = run(folder / "tour", *names).splitlines()
    assert len(lines) > 13 * len(names)
    for line in lines:
        expression, values = line.split("\t")
        wanted = np.ravel(eval(expression, scope)).astype(float)
        atol = 1e-10 if "geo_strf" in expression else 0
        np.testing.assert_allclose(
            np.array(values.split(), float), wanted, 1e-12, atol, err_msg=line
        )


@pytest.mark.parametrize("build", ["checked", "flang"])
def test_fortran_has_gsws_functions(library, build, tmp_path):
    """A program calls each by its name in the public module, with the checks and traps on."""
    given = {"SA": 34.9, "CT": 3.0, "p": 900.0, "saturation_fraction": 0.5, "lon": 20.0}
    given |= {"C": 33.0, "Rt": 0.9, "rho": 1032.0, "h": 2e4, "entropy": 50.0, "lat": 58.0}
    given |= dict.fromkeys(("SP", "SK", "Sstar", "p_ref"), 1.5)
    given |= dict.fromkeys(("t", "pt", "pt0", "t68"), 3.0)
    offered = re.findall(
        r"(teos\d\d_(\w+)) =>", (ROOT / "fortran/core/eosf_toolbox.f90").read_text()
    )
    by_name = {name.lower(): getattr(eosf.gsw, name) for name in eosf.gsw.__all__}
    statements, wanted = [], []
    for fortran, name in offered:
        takes = inspect.signature(by_name.get(name, lambda axis: 0)).parameters
        if "axis" in takes:
            continue
        cold = {"CT": -2.5, "t": -2.5} if re.search("freezing_(from|ct)", name) else {}
        values = {n: (given | cold)[n] for n in takes if n not in ("out", "where")}
        wanted.append(np.atleast_1d(by_name[name](**values)))
        if {"p", "lon"} <= set(values):
            values["p"] = float(eosf.gsw.SAAR(900, 20, 58))
            if name in ("sa_from_sstar", "sstar_from_sa", "fdelta"):
                del values["lon"], values["lat"]
        listed = [f"{value!r}_wp" for value in values.values()]
        results = [f"x({k + 1})" for k in range(len(wanted[-1]))]
        call = f"call {fortran}( &\n{', '.join(listed + results)})"
        statements.append(call if results[1:] else f"x(1) = {fortran}({', '.join(listed)})")
        statements.append(f"print *, {', '.join(results)}")
    start = [
        "use eosf",
        "use iso_fortran_env, only: wp => real64",
        "implicit none",
        "real(wp) :: x(5)",
    ]
    (tmp_path / "all.f90").write_text("\n".join([*start, *statements, "end", ""]))
    folder = library(build)
    run(*BUILDS[build], f"-I{folder}", "all.f90", folder / "eosf.o", cwd=tmp_path)
    assert len(wanted) > 80
    found = np.array(run(tmp_path / "a.out").split(), float)
    np.testing.assert_allclose(found, np.concatenate(wanted), rtol=1e-11)


def run_tiles(folder, data):
    """Outside the tile, input is signalling NaN: any use of it would trap."""
    poison = np.array(0x7FF4000000000000).view(float)
    with (folder / "tile.in").open("wb") as file:
        for key in ("temp", "salt", "z_r", "z_w", "Hz", "rmask"):
            padded = np.full((10, 9, *data[key].shape[2:]), poison)
            padded[2:-2, 2:-2] = data[key]
            file.write(padded.tobytes("F"))
        file.write(
            np.array([data.get(key, 1.0) for key in ("g", "rho0", *LINEAR)], float).tobytes()
        )
    run(folder / "tiles", cwd=folder)
    routines = []
    with (folder / "tile.out").open("rb") as file:
        for _ in range(3):
            shapes = {key: (10, 9, *data[key].shape[2:]) for key in OUTPUTS.values()}
            padded = {
                k: np.fromfile(file, count=np.prod(n)).reshape(n, order="F")
                for k, n in shapes.items()
            }
            routines.append({key: value[2:-2, 2:-2].copy() for key, value in padded.items()})
            for value in padded.values():
                value[2:-2, 2:-2] = UNTOUCHED
                assert np.all(value == UNTOUCHED)
    return routines


@pytest.mark.parametrize("build", BUILDS)
def test_tiles_keep_roms_bits_and_stay_inside(library, build):
    folder = library(build, "tiles")
    for index, name in [(1, "tile_linear"), (0, "tile")]:
        data = dict(np.load(REFERENCE / "roms" / f"{name}.npz"))
        routines = run_tiles(folder, data)
        for key, found in routines[index].items():
            never_written = {"alfaobeta": [0], "bvf": [0, 8] if index else []}.get(key, [])
            assert np.all(found[..., never_written] == UNTOUCHED)
            found[..., never_written] = 0
            assert_same_bits(found, data[key])

    sea = data["rmask"] == 1
    for key, found in routines[2].items():  # the routine for any equation, given roms
        found[found == UNTOUCHED] = 0
        assert_close(found[sea], data[key][sea], atol=2e-13 * np.abs(data[key]).max())


@pytest.mark.parametrize("build", ["checked", "native", "flang"])
@pytest.mark.parametrize("equation", ["roms", "teos75", "jmd95"])  # the last with clamps
def test_tangent_and_adjoint(library, build, equation):
    printed = run(library(build, "linearised") / "linearised", equation)
    *tangent, dot_product, left_over = map(float, printed.split())
    assert len(tangent) == 8
    assert all(error < 1e-9 for error in tangent)  # the round-off of the differences
    assert (dot_product < 1e-14, left_over) == (True, 0)


@pytest.mark.parametrize("build", ["native", "flang"])
@pytest.mark.parametrize("equation", ["teos75", "teos10_exact"])  # the last has most work arrays
def test_long_columns_and_wide_tiles_on_a_small_stack(library, build, equation):
    printed = run_with_stack(512, library(build, "long") / "long", equation)
    lines = [line.split() for line in printed.splitlines()]
    assert len(lines) == (25 if equation == "teos75" else 21)
    # A sum of a million terms has that much round-off.
    assert not [(name, x) for name, x in lines if not float(x) <= (0 if name == "tile" else 1e-11)]


@pytest.mark.parametrize("build", ["checked", "native", "flang"])
@pytest.mark.parametrize("name", ["teos75", "unesco"])
def test_mixed_layers_and_steric_height(library, build, name):
    """The checked build traps on any invalid operation; land has no thickness."""
    random = np.random.default_rng(0)
    h = random.uniform(0.5, 9, (24, 2, 530))
    s, t = 35 + 0 * h, 15 - np.cumsum(random.normal(0.02, 0.06, h.shape), 0)
    d = np.cumsum(h, 0) - h / 2
    h[:, :, 100:170] = h[9:, :, 300:] = 0
    if build != "checked":
        t[:3, 1, 200:250], s[12:, 1, 240:280] = 1e20, np.nan
    folder, eos = library(build, "walks"), eosf.get(name)
    np.array([s, t, d, h]).tofile(folder / "water.bin")
    *stats, differing, value = run(folder / "walks", name, cwd=folder).split()
    assert [*map(int, stats)] == [0] * 7 + [5, 7, 7, -1, -1, -2, -2, -2]
    assert (differing, value) == ("0", "NaN")
    wanted = [
        eos.mixed_layer_depth(s, t, d),
        eos.mixed_layer_depth(s, t, d[:, 0, 0], threshold=0.125, reference=0),
        eos.mixed_layer_depth(s, t, d, delta_t=0.2),
        eos.mixed_layer_depth_by_energy(s, t, h),
        eos.mixed_layer_depth_by_energy(s, t, h[:, 0, 0], energy=90, g=9.8),
        eos.steric_height(s, t, s, t - 0.5, h, d),
        eos.steric_height(s, t, s, t - 0.5, h, d[:, 0, 0], rho0=1026),
    ]
    field, rows, columns = np.fromfile(folder / "found.bin").reshape(3, 7, 2, 530)
    assert_close(field[:5], wanted[:5], atol=1e-8)
    assert_close(field[5:], wanted[5:], atol=1e-13)
    assert_same_bits([rows, columns], [field, field])


def test_every_selector_means_the_same_in_fortran(library):
    program = library("checked", "selectors") / "selectors"
    assert run(program, "MOM6", "NONE").split() == ["1"]
    for model, selectors in eosf.models().items():
        for selector in selectors:
            if (model, selector) in (("ROMS", "LINEAR"), ("CROCO", "LINEAR")):
                assert run(program, model, selector).split() == ["3"]
                continue
            wanted = eosf.from_model(model, selector).rho([34, -0.001, 50], [10, -4, 45], 1000)
            if not np.isnan(wanted).any():  # which would trap
                printed = run(program, model.lower(), f" {selector.upper()}").split()
                assert_close(np.array(printed, float), [0, *wanted], atol=2e-12)


@pytest.mark.parametrize(
    "equation", ["teos75", "jmd95", "teos10_exact", "nemo_seos", "mdjwf03_mitgcm"]
)
def test_each_form_of_a_call_gives_the_same(library, equation):
    *lines, refused, spoilt = run(library("native", "calls") / "calls", equation).splitlines()
    assert len(lines) == 20
    for label, *errors in map(str.split, lines):
        assert all(float(x) < (6e-8 if "real32" in label else 1e-14) for x in errors), label
    stat, rho = map(float, refused.split()[1:])
    assert (stat, 1020 < rho < 1030) == (0, True)
    assert not np.isfinite(np.array(spoilt.split()[1:], float)).any()


def test_a_tile_routine_refuses_an_array_that_is_too_small(library):
    """Fourteen arrays, and five more when linearised, in two or three directions; and lbi."""
    printed = run(library("checked", "small_arrays") / "small_arrays")
    assert list(map(int, printed.split())) == [37, 37, 37, 52, 52] + [0] * 5


def test_the_compiler_reports_every_kernel_vectorised(library):
    folder = library("native")
    report = (folder / "vectorised.txt").read_text()
    vectorised = {
        int(n) for n in re.findall(r"eosf.F90:(\d+):\d+: optimized: loop vectorized", report)
    }
    source = (folder / "eosf.F90").read_text()
    loops = [
        source.count("\n", 0, found.end()) + 2 for found in re.finditer(r"!GCC\$ vector", source)
    ]
    assert len(loops) > 400
    assert not [n for n in loops if not {n, n + 1} & vectorised]


def test_generated_files_are_current():
    wanted = library_files() | {make_models.PATH: make_models.text()}
    assert set(ROOT.glob("fortran/generated/*")) <= set(wanted), "run: make generate"
    stale = [path.name for path, text in wanted.items() if path.read_text("utf-8") != text]
    assert not stale, "run: make generate"


@pytest.mark.parametrize("kind", ["openmp", "openacc"])
def test_elemental_procedures_link_as_device_code(tmp_path, kind):
    """With no GPU at hand, the regions then run on the host."""
    only_in_full_runs()
    require(list(Path("/usr").glob("lib*/gcc/*/*/accel/nvptx-none")), "GCC's nvptx offloading")
    names = ["roms", "teos75", "wright97_full", "teos10_exact", "gsw"]
    (tmp_path / "eosf.F90").write_text(eosf.fortran_source(names))
    flags = ["-O1", f"-f{kind}", *OFFLOAD]
    run("gfortran", *flags, "-c", "eosf.F90", cwd=tmp_path)
    run("gfortran", *flags, PROGRAMS / "offload.f90", "eosf.o", cwd=tmp_path)
    assert (
        b".visible .func (.param .f64 %value_out) __eosf_teos75_MOD_rho"
        in (tmp_path / "a.out").read_bytes()
    )
    found = np.array(run(tmp_path / "a.out").split(), float)
    assert_close(found, [0, 0, 0, eosf.teos75.rho(35, 10, 1000)], atol=1e-12)


def test_source_survives_roms_preprocessing_and_keeps_no_state(library):
    source = eosf.fortran_source()
    assert not re.findall(r"(?m)^.{72,}&.*$|&[ \t]*![^\n]*&$|/\*", source)
    assert not re.findall(r"(?im)^[^!\n]*\b(stop|print|write|read|open|save)\b", source)
    symbols = run("nm", library("native") / "eosf.o")
    # gfortran gives storage to type descriptors.
    variables = [
        s
        for s in re.findall(r" [bBdD] (\S+)", symbols)
        if not re.search(r"vtab|def_init|jumptable|^A\.", s)
    ]
    assert not variables


def test_exported_file_passes_the_linter(tmp_path):
    """The included files are fragments, which it can only read in place."""
    (tmp_path / "eosf.f90").write_text(eosf.fortran_source())
    run(
        "fortitude",
        "--config",
        ROOT / "fortitude.toml",
        "check",
        "--ignore=C142,S211,S212",
        tmp_path / "eosf.f90",
    )


@pytest.fixture
def project(tmp_path):
    """A folder outside the source tree, with a program and a copy of the library's sources."""
    copy = tmp_path / "subprojects" / "eosf"
    for name in ("fortran", "tools"):
        shutil.copytree(ROOT / name, copy / name)
    for name in ("meson.build", "meson.options", "fpm.toml"):
        shutil.copy(ROOT / name, copy)
    shutil.copy(PROGRAMS / "consumer.f90", tmp_path)
    return tmp_path


def test_meson_subproject(project):
    only_in_full_runs()
    (project / "meson.build").write_text(
        "project('model', 'fortran')\n"
        "executable('model', 'consumer.f90', dependencies: dependency('eosf', fallback: 'eosf'))\n"
    )
    run("meson", "setup", "build", "-Dbuildtype=debug", "-Deosf:optimization=0", cwd=project)
    run("meson", "compile", "-C", "build", cwd=project)
    assert run(project / "build" / "model") == "1041.833262\n"


def test_installed_library_from_make_and_cmake(project):
    only_in_full_runs()
    require(shutil.which("pkg-config"), "pkg-config")
    options = f"--prefix={project}/usr", "--libdir=lib", "--buildtype=debug"
    run("meson", "setup", "library", "subprojects/eosf", *options, cwd=project)
    run("meson", "install", "-C", "library", cwd=project)
    shutil.rmtree(project / "library")
    environment = os.environ | {"PKG_CONFIG_PATH": f"{project}/usr/lib/pkgconfig"}
    (project / "Makefile").write_text(
        "model: consumer.f90\n\tgfortran $< `pkg-config --cflags --libs eosf` -o $@\n"
    )
    run("make", cwd=project, env=environment)
    assert run(project / "model") == "1041.833262\n"
    (project / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.16)\nproject(model Fortran)\nfind_package(PkgConfig)\n"
        "pkg_check_modules(eosf REQUIRED IMPORTED_TARGET eosf)\n"
        "add_executable(model consumer.f90)\ntarget_link_libraries(model PkgConfig::eosf)\n"
    )
    run("cmake", "-B", "build", cwd=project, env=environment | {"FC": "gfortran"})
    run("cmake", "--build", "build", cwd=project)
    assert run(project / "build" / "model") == "1041.833262\n"


def test_fpm(project):
    only_in_full_runs()
    require(shutil.which("fpm"), "fpm")
    (project / "app").mkdir()
    (project / "consumer.f90").rename(project / "app" / "main.f90")
    (project / "fpm.toml").write_text(
        'name = "model"\n[dependencies]\neosf.path = "subprojects/eosf"\n'
    )
    assert run("fpm", "run", cwd=project).endswith("1041.833262\n")


@pytest.fixture
def convection(tmp_path, library):
    """Run the example model, built by its own Makefile; return its final fields."""
    folder = shutil.copytree(ROOT / "model_coupling" / "convection", tmp_path / "model")
    for built in sorted(library("native").glob("eosf*"), key=lambda path: path.suffix):
        shutil.copy(built, folder)

    def fields(equation, tiles=(1, 1), threads=1, ranks=0):
        (folder / "convection.nml").write_text(
            f'&model equation="{equation}", steps=300, tiles_i={tiles[0]}, tiles_j={tiles[1]} /\n'
        )
        launch = f"LAUNCH=mpirun --oversubscribe -n {ranks}"
        environment = os.environ | {"OMP_NUM_THREADS": str(threads), "OMPI_MCA_btl": "self,vader"}
        if os.geteuid() == 0:
            environment |= {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1"}
        run("make", "run", *(["MPI=1", launch] if ranks else []), cwd=folder, env=environment)
        return np.fromfile(folder / "convection.bin").reshape(3, 30, 20, 24)

    return fields


@pytest.mark.parametrize("equation", ["roms", "teos75"])
def test_example_model_under_openmp(convection, equation):
    t, s, rho = wanted = convection(equation)
    depth = (29.5 - np.arange(30))[:, None, None] * 50
    sea = rho != 0
    assert_close(rho[sea], (eosf.get(equation).rho(s, t, depth) - 1000)[sea], atol=2e-12)
    assert np.ptp(t[20][sea[20]]) > 0.05  # convection has gone deep, in some columns only
    assert_same_bits(convection(equation, (5, 3), threads=2)[:, sea], wanted[:, sea])
    assert_same_bits(convection(equation, (24, 1), threads=3), wanted)


def test_example_model_under_mpi(convection):
    require(shutil.which("mpifort") and shutil.which("mpirun"), "Open MPI")
    wanted = convection("teos75")
    assert_same_bits(convection("teos75", (2, 1), ranks=3), wanted)
    assert_same_bits(convection("teos75", (3, 2), threads=2, ranks=2), wanted)


def test_example_regression_test_passes_and_can_fail(tmp_path):
    folder = shutil.copytree(ROOT / "model_coupling" / "regression", tmp_path / "model")
    run(sys.executable, "-m", "pytest", cwd=folder)
    source = folder / "model_eos.f90"
    source.write_text(source.read_text().replace("3*t*k(3)", "2*t*k(3)"))
    done = subprocess.run(
        [sys.executable, "-m", "pytest"], cwd=folder, capture_output=True, text=True
    )
    assert "drho_dt differs" in done.stdout
    assert "rho differs" not in done.stdout
