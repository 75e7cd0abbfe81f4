"""What `eosf couple` reads, writes and refuses, for any model."""

import subprocess
import sys

import pytest
import stand_in
from support import run

import eosf

MODELS = ["ROMS", "MOM6", "MITgcm", "NEMO"]
each_model = pytest.mark.parametrize("model", MODELS)


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture
def checkout(tmp_path, model):
    return stand_in.laid_out(model, tmp_path / "my model")


@each_model
@pytest.mark.parametrize("flags", [[], ["--eos", "TEOS75"]])
def test_both_tools_apply_the_patch_and_take_it_out(
    tmp_path, command, refused, model, checkout, flags
):
    run("git", "init", tmp_path)  # a checkout that lies within another repository
    before, patch = contents(checkout), tmp_path / "eosf.patch"
    done = command("couple", model.lower(), checkout, *flags, "-o", patch, "--json")
    assert (done.status, done.data["model"], contents(checkout)) == (0, model, before)
    assert done.data["checklist"]

    run("git", "apply", patch, cwd=checkout)
    after = contents(checkout)
    changed = {path.as_posix() for path in after if after[path] != before.get(path)}
    assert changed == {*done.data["added"], *done.data["edited"]}
    assert not any(b"!$" in text for text in after.values())  # no directive for a device
    assert "holds eosf already" in refused("couple", model, checkout)
    run("git", "apply", "-R", patch, cwd=checkout)
    assert contents(checkout) == before
    run("patch", "-p1", "-i", patch, cwd=checkout)
    assert contents(checkout) == after


@each_model
def test_every_byte_that_is_not_edited_is_kept(model, checkout):
    """With DOS's line ends, a byte that is not UTF-8, and no end to the last line."""
    for path in (path for path in checkout.rglob("*") if path.is_file()):
        text = path.read_bytes().replace(b"\n", b"\r\n").removesuffix(b"\r\n")
        path.write_bytes(b"! caf\xe9\x0c\r\n" + text)
    before, coupling = contents(checkout), eosf.couple(model, checkout, "teos75")
    subprocess.run(["git", "apply"], input=coupling.patch, cwd=checkout, check=True)
    for path in coupling.edited:
        text = (checkout / path).read_bytes()
        assert text.startswith(b"! caf\xe9\x0c\r\n")
        assert text.count(b"\n") == text.count(b"\r\n")
    subprocess.run(["git", "apply", "-R"], input=coupling.patch, cwd=checkout, check=True)
    assert contents(checkout) == before


@pytest.mark.parametrize("model", ["MITgcm"])
def test_without_an_output_the_patch_is_printed(command, model, checkout):
    coupling = eosf.couple(model, checkout)
    done = subprocess.run(
        [sys.executable, "-m", "eosf", "couple", model, checkout], capture_output=True
    )
    assert done.stdout == coupling.patch
    assert b"genmake2" in done.stderr
    assert command("couple", model, checkout, "-o", "-").out.encode() == coupling.patch
    assert command("couple", model, checkout, "--json").data["patch"].encode() == coupling.patch


@pytest.mark.parametrize(
    ("model", "path", "old", "named"),
    [
        ("ROMS", "ROMS/Adjoint/ad_rho_eos.F", "DO j=JstrT", "ad_rho_eos_tile in"),
        ("ROMS", "ROMS/Tangent/tl_bulk_flux.F", "tl_TseaC(i)=", "no tl_TseaC"),
        ("ROMS", "ROMS/Modules/mod_ncparam.F", "idsurT", "no idsurT"),
        ("ROMS", "ROMS/Modules/mod_scalars.F", "Cp =", "declaration of Cp"),
        (
            "MOM6",
            "src/equation_of_state/MOM_EOS.F90",
            "subroutine EOS_init(",
            "no routine EOS_init",
        ),
        ("MOM6", "src/core/MOM.F90", "default=.false.", "default of USE_CONTEMP_ABSSAL"),
        ("MITgcm", "model/src/find_alpha.F", "SUBROUTINE FIND_BETA", "no routine FIND_BETA"),
        ("MITgcm", "model/src/pressure_for_eos.F", "dpRef, locPres, myThid", "argument dpRef"),
        ("NEMO", "src/OCE/TRA/eosbn2.F90", "SUBROUTINE rab_2d_t(", "no routine rab_2d_t"),
        ("NEMO", "src/OCE/TRA/eosbn2.F90", "gdept(ji,jj,jk,Knn)", "gdept at Knn"),
    ],
)
def test_a_place_that_is_not_recognised_is_named(
    tmp_path, refused, model, checkout, path, old, named
):
    (checkout / path).write_text((checkout / path).read_text().replace(old, "other"))
    message = refused("couple", model, checkout, "--eos", "teos75", "-o", tmp_path / "eosf.patch")
    assert all(part in message for part in (path, named, "It knows", "was tried at"))
    assert not (tmp_path / "eosf.patch").exists()


@pytest.mark.parametrize("model", ["NEMO"])
def test_bad_arguments(tmp_path, refused, model, checkout):
    assert "rho_eos.F is missing" in refused("couple", "ROMS", checkout)
    assert "not a folder" in refused("couple", model, tmp_path / "absent")
    assert "choose from ROMS" in refused("couple", "HYCOM", checkout)
    assert "nearest are teos75" in refused("couple", model, checkout, "--eos", "teos7")
    assert "in-situ temperature" in refused("couple", model, checkout, "--eos", "unesco")
    source = checkout / "src/OCE/TRA/eosbn2.F90"
    assert "change the input" in refused("couple", model, checkout, "-o", source, "--force")
    assert "--force" in refused("couple", model, checkout, "-o", checkout / "src/OCE/main.F90")


@pytest.mark.parametrize("model", ["NEMO"])
def test_a_configurations_own_copy_is_pointed_out(model, checkout):
    source = checkout / "src/OCE/TRA/eosbn2.F90"
    for folder in ("MY_SRC", "WORK"):
        (checkout / "cfgs" / folder).mkdir()
    (checkout / "cfgs/MY_SRC/eosbn2.F90").write_text(source.read_text())
    (checkout / "cfgs/WORK/eosbn2.F90").symlink_to(source)
    assert ": cfgs/MY_SRC/eosbn2.F90. " in eosf.couple(model, checkout).checklist[-1]


@each_model
def test_a_new_equation_outdates_input_made_with_the_old(model, checkout):
    for name in (None, "wright97_full"):
        checklist = " ".join(eosf.couple(model, checkout, name).checklist)
        assert ("ice shelf's load" in checklist) == bool(name)


@each_model
def test_every_equation_for_potential_or_conservative_temperature_is_offered(model, checkout):
    names = [name for name in eosf.names() if name != "unesco"]
    assert len({eosf.couple(model, checkout, name).patch for name in names}) == len(names)
