"""ROMS's patch and adapter, in a stand-in for its interfaces."""

import functools
import shutil

import gsw
import numpy as np
import pytest
import stand_in
from stand_in import STOCK, assert_round_off, numbers
from support import REFERENCE, SAMPLE, assert_close, assert_same_bits, only_in_full_runs, run

import eosf

pytestmark = pytest.mark.xdist_group("roms")
TILE = dict(np.load(REFERENCE / "roms" / "tile.npz"))
CELLS = TILE["temp"].size
USUAL = ("NONLIN_EOS", "SALINITY")
LINEARISED = ("Tangent/tl_", "Representer/rp_", "Adjoint/ad_")
SOURCES = [f"Modules/mod_{name}.F" for name in ("param", "scalars", "strings", "ncparam")]
SOURCES += ["Utility/strings.F", "Modules/mod_eosf.F", "Utility/inp_par.F"]
SOURCES += [
    f"{m}{name}.F" for m in ("Nonlinear/", *LINEARISED) for name in ("rho_eos", "bulk_flux")
]
SOURCES += ["Nonlinear/set_vbc.F", "../Master/main.F"]
FLAGS = ["-ffree-form", "-ffree-line-length-none", "-ffp-contract=off"]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    @functools.cache
    def library(eos):
        folder = tmp_path_factory.mktemp("roms")
        stand_in.patched("ROMS", folder, eos)
        assert "mod_eosf.F" in (folder / "ROMS/Modules/CMakeLists.txt").read_text()
        run("gfortran", *FLAGS, *stand_in.CHECKS, "-c", "Modules/eosf.F", cwd=folder / "ROMS")
        return folder / "ROMS"

    @functools.cache
    def program(eos, options=USUAL):
        defined = [f"-D{option}" for option in options]
        made = stand_in.build(library(eos), *FLAGS, *defined, "-IInclude", *SOURCES, "eosf.o")
        return made.rename(made.with_name("_".join(["model", *options])))

    return program


def answers(program, steps=(0, 0, 0), moved=0, **changed):
    """The tile's results, with its temperature, salinity and height `moved` by so many steps."""
    x, steps = TILE | changed, [np.broadcast_to(step, TILE["temp"].shape) for step in steps]
    t, s, z = (x[n] + moved * dx for n, dx in zip(("temp", "salt", "z_r"), steps, strict=True))
    lines = [
        [np.stack([t, s], -1), z, x["z_w"]],
        [x["Hz"], x["rmask"], x["g"], x["rho0"]],
        [np.stack(steps[:2], -1), steps[2]],
    ]
    return stand_in.results(program, "".join(numbers(*line) for line in lines))


def floored():
    return np.maximum(TILE["salt"], 0), np.maximum(TILE["temp"], -2), -TILE["z_r"]


def test_roms_own_equation_keeps_its_bits(built):
    found = answers(built(None))
    for name in ("rho", "pden", "bvf", "alfaobeta", "alpha", "beta", "rhoA", "rhoS"):
        assert_same_bits(found[name], TILE[name].ravel("F"))
    assert_same_bits(found["sst"][:6], TILE["temp"][:, 0, -1])
    assert found["Cp"] == 3985
    assert "NONLIN_EOS, SOLVE3D, EOSF_ROMS," in found["log"]


@pytest.mark.parametrize("name", ["teos75", "jackett06_ct", "wright97_full", "mpiom"])
def test_a_chosen_equation_gives_density_and_its_surface(built, name):
    """Even where the application has the linear equation."""
    only_in_full_runs()
    eos, found, (s, t, p) = eosf.get(name), answers(built(name, ("SALINITY",))), floored()
    mask = TILE["rmask"][..., None]
    assert_close(found["rho"], ((eos.rho(s, t, p) - 1000) * mask).ravel("F"), atol=2e-12)
    assert_close(found["pden"], ((eos.rho(s, t, 0) - 1000) * mask).ravel("F"), atol=2e-12)
    _, alpha, beta = eos.rho_alpha_beta(s, t, p)
    assert_round_off(found["alfaobeta"][30:], (alpha / beta).ravel("F"))
    assert_round_off(found["beta"], beta[..., -1].ravel("F"))

    top = s[:, 0, -1], TILE["temp"][:, 0, -1]
    sst, capacity = {
        "teos75": (gsw.pt_from_CT(*top), 3991.86795711963),
        "jackett06_ct": (eosf.jackett06.pt_from_ct(*top), 3992.10322329649),
    }.get(name, (top[1], 3985))
    assert_close(found["sst"], [*sst, *sst], atol=1e-13)
    assert found["Cp"] == capacity
    assert f"APP, SOLVE3D, EOSF_{name.upper()}," in found["log"]
    assert "linear one is set aside" in found["log"]
    assert found["log"].count("conservative_temperature") == 2 * (
        name in ("teos75", "jackett06_ct")
    )
    assert found["log"].count("absolute_salinity") == 2 * (name == "teos75")


@pytest.mark.parametrize(("name", "options"), [(None, USUAL), ("teos75", ("SALINITY",))])
def test_the_three_linearised_routines(built, name, options):
    program = built(name, options)
    steps = np.random.default_rng(0).uniform(-1, 1, (3, *TILE["temp"].shape))
    state = {"temp": np.maximum(TILE["temp"], -1.9), "salt": np.maximum(TILE["salt"], 1)}
    found = answers(program, steps, **state)

    def forward(moved):
        each = answers(program, steps, moved, **state)
        return np.concatenate([each["rho"], each["alpha"], each["sst"][:6]])

    differences = (forward(1e-3) - forward(-1e-3)) / 2e-3
    at_sea = CELLS + np.flatnonzero(TILE["rmask"].ravel("F"))  # ROMS's alpha on land is arbitrary
    for part in (slice(CELLS), at_sea, slice(-6, None)):
        assert_round_off(found["tangent"][part], differences[part], 2e-9)
        assert_round_off(found["representer"][part], (forward(0) + found["tangent"])[part])
    for part in (slice(CELLS), at_sea):
        assert_round_off(found["basic"][part], forward(0)[part])
    given = np.concatenate([found["tangent"][:CELLS], found["tangent"][-6:]])
    dot_product = found["adjoint"] @ np.moveaxis(steps, 0, -1).ravel("F")
    assert_close(dot_product, given @ given, rtol=1e-14)


@pytest.mark.parametrize("name", [None, "teos75"])
def test_the_floor_on_temperature_can_be_lifted(built, name):
    eos, (s, _, p) = eosf.get(name or "roms"), floored()
    t = np.resize([-2.7, -2, -1.9], s.shape)
    sea = np.broadcast_to(TILE["rmask"][..., None] == 1, s.shape).ravel("F")
    usual = ("SALINITY",) if name else USUAL
    for options, floor in ((usual, -2), ((*usual, "EOSF_NO_TEMP_FLOOR"), -99)):
        found = answers(built(name, options), (1, 0, 0), temp=t)
        rho = eos.rho(s, np.maximum(t, floor), p).ravel("F")
        assert_close(found["rho"][sea], rho[sea] - 1000, atol=2e-12)
        # As in ROMS, nothing depends on a temperature that is at the floor itself.
        assert np.array_equal(found["tangent"][:CELLS] != 0, sea & (t > floor).ravel("F"))
        assert ("EOSF_NO_TEMP_FLOOR" in found["log"]) == (floor < -2)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        (("NONLIN_EOS",), "SALINITY"),
        ((*USUAL, "SEDIMENT", "SED_DENS"), "SED_DENS"),
        ((*USUAL, "SINGLE_PRECISION"), "SINGLE_PRECISION"),
    ],
)
def test_an_option_that_the_adapter_lacks_stays_with_roms_or_stops_it(built, options, named):
    assert named in stand_in.stops(built("teos75", options), "")
    found = answers(built(None, options))
    assert np.all(found["rho"] == STOCK)
    assert named in found["log"]


@pytest.mark.parametrize(("name", "options"), [(None, USUAL), ("teos75", ("SALINITY",))])
def test_every_rank_answers_as_the_master_does(built, name, options):
    master, other = (answers(built(name, (*options, *x)), (1, 1, 1)) for x in ((), ["OTHER_RANK"]))
    record = other.pop("log")
    assert record.count("EOSF_") == 1
    assert master["log"].endswith(record)
    assert "equation of state is" not in record
    for key, values in other.items():
        assert_same_bits(values, master[key])


def test_every_rank_stops_for_an_option_that_the_adapter_lacks(built):
    assert (
        stand_in.stops(built("teos75", ("NONLIN_EOS", "OTHER_RANK")), " ".join(["1"] * 9999)) == ""
    )


def test_a_release_without_standard_names_gets_the_other_labels(built):
    log = answers(built("teos75", ("SALINITY", "RELEASE_4_0")))["log"]
    assert "stock Conservative Temperature Celsius stock stock stock Absolute Salinity" in log


def test_the_linear_equation_stays_roms_own(built):
    assert np.all(answers(built(None, ("SALINITY",)))["rho"] == STOCK)


@pytest.mark.parametrize("lifted", [False, True])
def test_check_knows_a_coupled_run_by_its_record(tmp_path, command, lifted):
    only_in_full_runs()

    def status(recorded, *flags):
        stored = eosf.open_dataset(SAMPLE).isel(eta_rho=slice(2, 4), xi_rho=slice(2, 6)).load()
        stored["temp"] = stored.temp - float(stored.temp.min()) - 3
        stored.temp.attrs = {"long_name": "Conservative Temperature", "units": "Celsius"}
        stored.salt.attrs = {"long_name": "Absolute Salinity", "units": "g kg-1"}
        t = stored.temp.copy(data=np.maximum(stored.temp.values, -99 if lifted else -2))
        rho = eosf.evaluate(stored.assign(temp=t), "teos75", vertical="depth_as_pressure").rho
        stored["rho"] = stored.rho.copy(data=(rho.values - 1000).astype("f4"))
        stored.attrs["CPP_options"] = f"APP, {recorded}, SALINITY"
        stored.to_netcdf(path := tmp_path / f"{recorded} {len(flags)}.nc")
        return command("check", path, "--strict", *flags).status

    (tmp_path / "roms.in").write_text("MyAppCPP = APP\n")
    (tmp_path / "app.h").write_text("#define NONLIN_EOS\n")
    records = ["EOSF_TEOS75", "EOSF_TEOS75, EOSF_NO_TEMP_FLOOR"]
    assert status(records[lifted]) == status(records[lifted], "--config", tmp_path / "roms.in") == 0
    assert status(records[not lifted]) == 1


def test_a_checkout_without_the_linearised_models(tmp_path):
    stand_in.laid_out("ROMS", tmp_path)
    for model in LINEARISED:
        shutil.rmtree(tmp_path / "ROMS" / model.partition("/")[0])
    edited = eosf.couple("ROMS", tmp_path, "teos75").edited
    assert "ROMS/Nonlinear/rho_eos.F" in edited
    assert not [path for path in edited if "Tangent" in path]
