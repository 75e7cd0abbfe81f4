"""The documentation's examples run, and its generated figures are current."""

import doctest
import inspect
import os
import re
import shlex
import shutil
import sysconfig

import accuracy
import make_docs
import numpy as np
import pytest
import reference_page
from coupling.stand_in import laid_out
from support import REFERENCE, ROOT, SAMPLE, only_in_full_runs, run

import eosf
import eosf.gsw

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text("utf-8"))


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [p for p in PAGES if blocks(p, language)], ids=lambda p: p.name
    )


@pytest.fixture(autouse=True)
def beside_a_history_file(tmp_path, monkeypatch):
    shutil.copy(SAMPLE, tmp_path / "his.nc")
    for folder in (SAMPLE.parent, REFERENCE / "mom6", REFERENCE / "runs" / "mom6"):
        shutil.copytree(folder, tmp_path / folder.relative_to(ROOT))
    monkeypatch.chdir(tmp_path)


@pages_with("pycon")
def test_python_examples(page):
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "pycon")), {}, page.name, None, 0
    )
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert (failed, attempted > 0) == (0, True)


@pages_with("(?:console|fortran)")
def test_command_and_fortran_examples(page, tmp_path, command):
    """A program is saved as model.f90 or model.c, for the commands that follow it."""
    for block in blocks(page, "(?:console|fortran|c)"):
        if block.startswith("program"):
            (tmp_path / "model.f90").write_text(block)
        if block.startswith("#include"):
            (tmp_path / "model.c").write_text(block)
        for line, shown in re.findall(r"(?m)^\$ (.*)\n((?:[^$].*\n)*)", block):
            if line.startswith("eosf "):
                done = command(*shlex.split(line)[1:])
                assert done.status == int("FAIL" in shown), done.err
                printed = done.out
            else:
                printed = run("sh", "-c", line)
            assert doctest.OutputChecker().check_output(
                shown or "...", printed, doctest.ELLIPSIS
            ), printed


@pytest.mark.parametrize(
    ("vertical", "offset", "coefficient"),
    [("pop", 1000, 1), ("depth_as_pressure", 1025, 1), ("depth_as_pressure", 1000, 1.001)],
)
def test_the_readmes_check_notices_a_change(command, vertical, offset, coefficient):
    """Of the rule, the offset, or the weight of salinity."""
    only_in_full_runs()
    (line,) = re.findall(r"(?m)^\$ eosf (check .*)", PAGES[0].read_text("utf-8"))
    _, _, *options = shlex.split(line)

    def status_with(rule, offset, factor):
        stored = eosf.open_dataset(SAMPLE).load()
        changed = stored.assign(salt=stored.salt.copy(data=stored.salt.values * factor))
        rho = eosf.evaluate(changed, "roms", vertical=rule).rho.values - offset
        path = f"{rule}-{offset}-{factor}.nc"
        stored.assign(rho=stored.rho.copy(data=rho.astype("f4"))).to_netcdf(path)
        return command("check", path, *options).status

    assert status_with("depth_as_pressure", 1000, 1) == 0
    assert status_with(vertical, offset, coefficient) == 1


def test_the_coupling_recipe(tmp_path, monkeypatch):
    (recipe,) = blocks(ROOT / "docs" / "coupling.md", "sh")
    laid_out("MOM6", tmp_path / "MOM6")
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    run("sh", "-ec", recipe)
    assert (tmp_path / "MOM6/src/equation_of_state/MOM_EOS_eosf_teos75.F90").exists()


def test_links_lead_somewhere():
    for page in PAGES:
        for name, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            assert target.exists(), (page.name, name)
            if anchor:
                titles = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
                assert anchor in map(reference_page.anchor, titles), (page.name, anchor)


def test_the_reference_has_every_public_function():
    page = (ROOT / "docs" / "reference.md").read_text("utf-8")
    owners = [eosf, eosf.teos10, eosf.jackett06, eosf.freezing, eosf.testing, eosf.gsw]
    owners += [*map(eosf.get, eosf.names()), eosf.teos75.formulas]
    for owner in owners:
        is_module = inspect.ismodule(owner) and owner is not eosf
        for name in owner.__all__ if is_module else dir(owner):
            if name[0] != "_" and name != "numba" and inspect.isroutine(getattr(owner, name)):
                assert re.search(rf"(?m)^(### `[\w.]+\.|\| `){name}\(", page), name


def test_generated_tables_are_current():
    for page, text in make_docs.pages().items():
        assert page.read_text("utf-8") == text, "run: make docs"


@pytest.mark.parametrize("name", accuracy.PUBLISHED)
def test_published_errors_are_reproduced(name):
    errors = accuracy.errors(name)[1]
    for quantity, published in accuracy.PUBLISHED[name].items():
        assert accuracy.rms(errors[quantity]) == pytest.approx(published, rel=0.2)
    if name == "jackett06_pt":
        assert np.abs(errors["rho"]).max() == pytest.approx(6.5e-3, rel=0.2)
