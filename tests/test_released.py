"""What a release offered still works, and what it stored still opens."""

import ast
import graphlib
import inspect
import json
import operator
import pickle

import pytest
from support import REFERENCE, ROOT, assert_close, run

import eosf
import eosf.gsw

RELEASES = sorted((REFERENCE / "released").iterdir())
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def interface(release):
    return json.loads((release / "interface.json").read_text())


@each_release
@pytest.mark.parametrize("name", ["eval.nc", "eval.zarr", "eval.csv"])
def test_stored_output_still_checks(command, release, name):
    assert command("check", release / name).status == 0


@each_release
def test_pickled_equations_still_open(release):
    for eos, rho in pickle.loads((release / "equations.pickle").read_bytes()):
        assert_close(eos.rho(35, 10, 1000), rho, atol=2e-12)
        assert eos.vertical is None or 900 < eos.vertical.pressure(-1000) < 1100


@each_release
def test_python_names_and_arguments(release):
    for name, arguments in interface(release)["python"].items():
        found = operator.attrgetter(name)(eosf)
        if arguments:
            parameters, names = inspect.signature(found).parameters, arguments.split()
            by_place = [n for n, p in parameters.items() if p.kind is p.POSITIONAL_OR_KEYWORD]
            assert set(names) <= set(parameters), name
            assert all(new == old for new, old in zip(by_place, names, strict=False)), name
    for model, selectors in interface(release)["selectors"].items():
        assert set(selectors) <= set(eosf.models()[model])


@each_release
def test_flags(command, release):
    for name, flags in interface(release)["flags"].items():
        assert set(flags.split()) <= set(command(name, "--help").out.replace(",", " ").split())


def test_fortran_names(tmp_path):
    names = {name for release in RELEASES for name in interface(release)["fortran"].split()}
    uses = "".join(f"use eosf, only: {name}\n" for name in sorted(names))
    (tmp_path / "all.f90").write_text(f"{eosf.fortran_source()}\n{uses}end\n")
    assert run("gfortran", "-fsyntax-only", "all.f90", cwd=tmp_path) == ""


def test_no_module_imports_itself_by_any_way():
    package = ROOT / "python"
    paths = {
        ".".join(path.relative_to(package).with_suffix("").parts).removesuffix(".__init__"): path
        for path in package.glob("eosf/**/*.py")
    }
    graph = {name: set() for name in paths}
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                graph[name] |= {alias.name for alias in node.names} & paths.keys()
            for alias in node.names if isinstance(node, ast.ImportFrom) else ():
                inner = f"{node.module}.{alias.name}"
                graph[name] |= {inner if inner in paths else node.module} & paths.keys()
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(paths)
