"""The verdicts on what real models wrote, and on the same files once something is wrong."""

import shlex
import shutil

import netCDF4
import numpy as np
import pytest
import xarray as xr
from reference.real_models import COUPLED, FOLDER, RUNS
from support import ROOT, assert_close, some

import eosf

NEMO, CROCO = FOLDER / "runs" / "nemo", FOLDER / "runs" / "croco"
SOUND = [run for run in RUNS if run.status != 1]
OTHER_SELECTORS = {
    "CROCO": ["SPLIT_EOS", "NONLIN_EOS"],
    "MITgcm": ["JMD95Z", "MDJWF", "LINEAR"],
    "MOM6": ["WRIGHT", "WRIGHT_FULL", "TEOS10"],
    "NEMO": ["ln_teos10", "ln_eos80", "ln_seos"],
}


def each(runs):
    return pytest.mark.parametrize("run", runs, ids=lambda run: run.files)


@each(RUNS)
def test_verdict(command, run):
    for strict in ([], ["--strict"]):
        done = command("check", *run.paths, *run.flags, *strict)
        assert (done.status, "against the file's labels" in done.out) == (run.status, False)
        if run.status == 2:
            assert "time level" in done.err
            assert "that can be checked" in done.err
        elif pinned := done.out.partition("just this: eosf")[2]:
            assert command(*shlex.split(pinned)).status == 0


@each(some(SOUND, 3))
def test_another_equation_fails(command, run):
    model, _, own = run.model.partition(":")
    wrong = [
        [*run.flags, "--set", f"selector={selector}"]
        for selector in OTHER_SELECTORS.get(model, ())
        if selector != own
    ]
    for flags in wrong or [["--eos", "wright97_full", *run.options]]:
        # Its settings do not give the pressure of that other equation, so it may get no verdict.
        allowed = (1, 2) if flags[-1] == "selector=MDJWF" else (1,)
        done = command("check", *run.paths, *flags)
        assert done.status in allowed, flags
        assert model != "NEMO" or "went in as" not in done.out


@each(some((run for run in RUNS if not run.status and not run.options), 3))
def test_identify_ranks_the_truth_first(run):
    data = eosf.open_dataset(run.paths)
    truth = eosf.from_model(*run.model.split(":"))
    truth = eosf.from_config(run.flags[1], output=data) if run.config else truth
    found = eosf.identify(data)
    assert found.verdict == run.verdict
    assert found.candidates[0].eos == truth.name
    if run.model.startswith("CROCO"):
        assert found.candidates[0].model == run.model


def test_each_coupled_model_has_a_stand_in():
    stand_ins = (ROOT / "tests" / "coupling" / "stand_ins").glob("*.txt")
    assert {model.lower() for model in COUPLED} == {path.stem for path in stand_ins}


def changed(tmp_path, folder, change, name="restart.nc"):
    """The arguments that check a changed copy."""
    copy = shutil.copytree(folder, tmp_path / "run")
    with netCDF4.Dataset(copy / name, "a") as file:
        change(file)
    return "check", copy / name, "--config", copy / "namelist_cfg"


@pytest.mark.parametrize("setting", ["rn_a0=0.20001", "rn_S0=35.0001", "rn_lambda1=0.05001"])
def test_a_slightly_wrong_coefficient_shows_through_the_time_filter(command, setting):
    folder = NEMO / "4.2_stock_seos"
    words = ["check", folder / "restart.nc", "--config", folder / "namelist_cfg"]
    assert command(*words, "--set", setting).status == 1
    assert command(*words, "--atol", 0.01).status == 0


def test_a_restart_that_should_be_exact_is_held_to_that(command):
    folder = NEMO / "4.2_stock_seos"
    words = ["check", folder / "restart.nc", "--config", folder / "namelist_cfg"]
    assert command(*words, "--set", "rn_atfp=0").status == 1
    assert command(*words, "--set", "nn_it000=6").status == 1
    words += ["--set", "nn_it000=6", "--set", "ln_rstart=true"]
    assert command(*words).status == 2
    assert command(*words, "--set", "ln_1st_euler=true").status == 1


@pytest.mark.parametrize(
    ("folder", "where", "by"),
    [
        ("5.0_rhop_seos", np.s_[0, 3, 2, 2], 1e-4),  # one cell, in a file that is exact
        ("5.0_rhop_seos", np.s_[0, :3], 1e-4),
        ("5.0_rhop_seos", np.s_[:], np.random.default_rng(0).normal(0, 1e-5, (11, 6, 8))),
        ("5.0_lagged_eos80", np.s_[0, :1], 3.0),  # more than a step can do
        ("5.0_lagged_eos80", np.s_[:], 4e-3 * np.cos(np.arange(8) ** 2)),  # in still water too
        ("5.0_lagged_eos80", np.s_[0, 3, 2, 2], np.nan),
        ("4.2_stock_seos", np.s_[0, 8, 2, 2], 0.5),  # more than its neighbours could give it
    ],
)
def test_damage_is_not_put_down_to_the_time_level(tmp_path, command, folder, where, by):
    def change(file):
        file["rhop"][where] += by

    assert command(*changed(tmp_path, NEMO / folder, change)).status == 1


def test_a_fresh_density_goes_with_the_later_tracers(tmp_path, command):
    def change(file):
        rho = eosf.nemo_eos80.rho(file["sn"][:], file["tn"][:], 0)
        file["rhop"][:] = rho * (file["sn"][:] > 0)

    done = command(*changed(tmp_path, NEMO / "4.2_step1_eos80", change), "--strict")
    assert (done.status, "'sn' and 'tn' fit better" in done.out) == (0, True)


def test_the_moving_depth(tmp_path, command, refused):
    words = changed(tmp_path, NEMO / "5.0_qco_eos80", lambda file: None)
    assert command(*words, "--json").data["max_error"] < 2e-12
    assert command(*words, "--set", "ln_linssh=true").status != 0
    (words[1].parent / "mesh_mask.nc").unlink()
    assert "mesh_mask.nc" in refused(*words)


def test_the_moving_depth_begins_below_an_ice_shelf():
    folder = NEMO / "5.0_qco_eos80"
    data = eosf.open_dataset([folder / "restart.nc", folder / "mesh_mask.nc"]).load()
    data["tmask"] = data.tmask * (np.arange(31) >= 4)[:, None, None]
    draft, floor = data.gdepw_1d.values[[4, 30]]
    depth = draft + (data.gdept_1d - draft) * (1 + data.sshn / (floor - draft))
    rho = eosf.nemo_eos80.rho(data.sn, data.tn, depth).transpose(*data.tn.dims)
    data["rho"] = data.rho.copy(data=rho.values)
    eos = eosf.from_config(folder / "namelist_cfg")
    assert eosf.check(data.assign(risfdep=xr.zeros_like(data.mbathy) + draft), eos, strict=True)


def test_xios_labels_are_not_converted_twice():
    folder = NEMO / "5.0_xioslabels_teos10"
    data = eosf.open_dataset(folder / "restart.nc")
    sigma = eosf.evaluate(data, eosf.from_config(folder / "namelist_cfg"), ["sigma"]).sigma
    assert_close(sigma + 1000, data.rhop.where(data.rhop > 0), atol=2e-12)


def test_a_true_potential_temperature_shows_that_the_tracers_are_teos10s():
    data = eosf.open_dataset(NEMO / "5.0_xioslabels_teos10" / "restart.nc")
    data["toce_pot"] = data.thetao.copy(data=data.thetao.values + 0.01)
    sigma = eosf.evaluate(data, "roquet_rho", ["sigma"]).sigma
    assert_close(sigma + 1000, data.rhop.where(data.rhop > 0), atol=2e-12)


@pytest.mark.parametrize("form", ["ioipsl", "divided", "xios"])
def test_thickness_weighted_tracers(form):
    data = eosf.open_dataset(NEMO / "5.0_qco_eos80" / "grid_T_0000.nc").load()
    s, t = (data[name].astype(float) / data.vovvle3t for name in ("vosaline", "votemper"))
    if form == "divided":
        data = data.assign(vosaline=s, votemper=t)
    if form == "xios":
        data = data.rename(vosaline="soce_e3t", votemper="toce_e3t", vovvle3t="e3t")
    wanted = eosf.nemo_eos80.rho(s.where(s > 0).values, t.values, 0) - 1000
    assert_close(eosf.evaluate(data, "nemo_eos80", ["sigma"]).sigma, wanted, atol=1e-12)


def test_output_of_some_levels_takes_those_of_the_mesh(tmp_path):
    folder = NEMO / "5.0_qco_eos80"
    data = xr.load_dataset(folder / "grid_T_0000.nc", decode_times=False).isel(x=np.s_[::2])
    data.to_netcdf(tmp_path / "T.nc")
    mesh = xr.load_dataset(folder / "mesh_mask.nc")
    mesh["tmask"][:, 3] = 0
    mesh.to_netcdf(tmp_path / "mesh.nc")
    rho = eosf.evaluate(eosf.open_dataset(tmp_path.glob("*.nc")), "nemo_eos80").rho
    assert rho.count(["time_counter", "y", "x"]).values[:3].tolist() == [15, 0, 15]


def test_ranks_with_halos_and_a_missing_one(tmp_path):
    whole = xr.load_dataset(NEMO / "5.0_rhop_seos" / "restart.nc")
    for rank, (y, x) in enumerate([(0, 0), (0, 4), (3, 4)]):
        before, after = np.array([x > 0, y > 0], int), np.array([x == 0, y == 0], int)
        first = np.array([x, y]) - before
        last = np.array([x + 4, y + 3]) + after
        part = whole.isel(x=slice(first[0], last[0]), y=slice(first[1], last[1]))
        part.attrs |= {"DOMAIN_number_total": 4, "DOMAIN_position_first": first + 1}
        part.attrs |= {"DOMAIN_halo_size_start": before, "DOMAIN_halo_size_end": after}
        part["edge"] = part.sshn.rename(x="x_u")
        part.nav_lat.attrs["valid_max"] = part.nav_lat.max().item()
        part.to_netcdf(tmp_path / f"restart_000{rank}.nc")
    files = sorted(tmp_path.glob("*.nc"), reverse=True)
    joined = eosf.open_dataset(files)
    whole.tn[..., 3:, :4] = np.nan
    assert_close(joined.tn, whole.tn)
    assert "valid_max" not in joined.nav_lat.attrs
    notes = eosf.evaluate(joined, "roms").eosf_assumptions
    assert "only 3 of the files of 4 ranks" in notes
    assert "off the tracers' grid: 'edge'" in notes
    with pytest.raises(ValueError, match="overlap"):
        eosf.open_dataset([*files, shutil.copy(files[0], tmp_path / "copy.nc")])


def test_crocos_ranks_are_put_in_their_places():
    files = sorted((CROCO / "ranks").glob("*.nc"))
    parts = [xr.load_dataset(path, decode_times=False).h.values for path in files]
    assert_close(eosf.open_dataset(files[::-1]).h, np.block([parts[:2], parts[2:]]))


@pytest.mark.parametrize("folder", ["seamount_split", "seamount_nosplit", "seamount_linear"])
def test_crocos_record_is_enough(command, folder):
    assert command("check", CROCO / folder / "his.nc", "--strict").status == 0


def test_crocos_record_outranks_its_header(tmp_path, command):
    folder = shutil.copytree(CROCO / "seamount_nosplit", tmp_path / "run")
    (folder / "cppdefs.h").write_text("#define NONLIN_EOS\n")
    done = command("check", folder / "his.nc", "--config", folder / "croco.in")
    assert (done.status, "cppdefs.h gives SPLIT_EOS" in done.out) == (0, True)
    (folder / "croco.in").write_text("rho0:\n 1025.\n")
    assert command("check", folder / "his.nc", "--config", folder / "croco.in").status == 1


def test_croco_through_xios_lacks_rho0():
    folder = CROCO / "seamount_split"
    data = eosf.open_dataset(folder / "his.nc").rename(time="time_counter")
    data["rho"] = (data.rho - 25).assign_attrs(data.rho.attrs)
    found = eosf.check(data, eosf.from_config(folder / "croco.in", output=data), atol=1e-5)
    assert (found.agrees, found.offset) == (True, 1025)


def test_evals_output_of_a_run_passes(tmp_path, command):
    for run in RUNS:
        if run.files.startswith(
            ("nemo/5.0_qco_eos80/r", "nemo/4.2_step1", "croco/no_s", "mom6/RO")
        ):
            assert (
                command("eval", *run.paths, *run.flags, "-o", tmp_path / "o.nc", "--force").status
                == 0
            )
            assert command("check", tmp_path / "o.nc", "--strict").status == 0, run


def test_ioipsls_means_are_known_as_such(refused):
    folder = NEMO / "5.0_lagged_eos80"
    assert "time means" in refused("check", folder / "grid_T_0000.nc", "--model", "NEMO:ln_eos80")


def test_no_moving_depth_is_made_of_a_mesh_with_levels_cut_out():
    folder = NEMO / "4.2_stock_teos10_vvl"
    data, eos = eosf.open_dataset(folder.glob("*.nc")), eosf.from_config(folder / "namelist_cfg")
    assert "lacks NEMO:ln_teos10's own pressure" in eosf.evaluate(data, eos).eosf_assumptions


def test_what_the_time_filter_leaks_into_land_is_not_water(tmp_path, command):
    def change(file):
        file["tb"][0, 0, 0, 0] = 5e-6

    assert command(*changed(tmp_path, NEMO / "4.2_step1_eos80", change)).status == 0


def test_accepting_the_lag_still_catches_a_wrong_coefficient(command):
    folder = NEMO / "4.2_stock_seos"
    words = ["check", folder / "restart.nc", "--config", folder / "namelist_cfg", "--accept-lag"]
    done = command(*words)
    assert (done.status, "OK, but only nearly" in done.out) == (0, True)
    assert command(*shlex.split(done.out.partition("just this: eosf")[2])).status == 0
    assert command(*words, "--set", "rn_a0=0.2001").status == 1


@pytest.mark.parametrize("levels", [1, 3])
def test_a_lagging_file_with_no_still_water(levels):
    data = eosf.open_dataset(NEMO / "5.0_lagged_eos80" / "restart.nc").isel(nav_lev=slice(levels))
    found = eosf.check(data, eosf.from_model("NEMO", "ln_eos80"), accept_lag=True)
    assert (found.agrees, "without deep water" in found.cause) == (True, True)
    assert not eosf.check(data, eosf.from_model("NEMO", "ln_teos10"), accept_lag=True)
    assert not eosf.identify(data).candidates[0].fitted


def test_restarts_of_several_steps_join(tmp_path, command):
    folder = shutil.copytree(NEMO / "4.2_step1_eos80", tmp_path / "run")
    with netCDF4.Dataset(shutil.copy(folder / "restart.nc", folder / "later.nc"), "a") as file:
        file["kt"][...] = file["time_counter"][0] = 2
        file["rhop"][0, 2, 2, 2] += 1e-3
    found = command("check", *folder.glob("*.nc"), "--config", folder / "namelist_cfg", "--json")
    assert (found.data["failures"], found.data["place"]["time_counter"]) == (1, 1)


def test_another_stored_density_is_named(command):
    run = next(run for run in RUNS if run.model.startswith("MOM6"))
    assert "not looked at: 'rhopot0', 'rhopot2'" in command("check", *run.paths, *run.flags).out
