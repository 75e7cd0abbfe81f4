"""`eosf check` and `eosf.testing`."""

import shutil

import netCDF4
import numpy as np
import pytest
import xarray as xr
from support import LINEAR_SAMPLE, REFERENCE, SAMPLE, model_values, only_in_full_runs, some

import eosf


def changed(tmp_path, change, source=SAMPLE):
    path = shutil.copy(source, tmp_path)
    with netCDF4.Dataset(path, "a") as file:
        change(file)
    return path


def test_real_roms_files_agree(command):
    found = command("check", SAMPLE, "--json")
    assert found.status == 0
    assert (found.data["eos"], found.data["offset"], found.data["points"]) == ("roms", 1000, 13212)
    assert 1e-6 < found.data["max_error"] < 4e-6
    linear = command("check", LINEAR_SAMPLE, "--json")
    assert (linear.status, linear.data["eos"]) == (0, "linear")
    assert abs(linear.data["offset"] - 1023.8712575) < 1e-6
    settings = [
        f"--set={s}" for s in ("R0=1026.5", "T0=11", "S0=34.25", "Tcoef=1.9e-4", "Scoef=7.4e-4")
    ]
    assert command("check", LINEAR_SAMPLE, "--model", "ROMS:LINEAR", *settings).status == 0


@pytest.mark.parametrize("source", some([SAMPLE, LINEAR_SAMPLE], 1))
@pytest.mark.parametrize("change", some([-2e-5, 1e-4, np.nan], 1))
def test_one_changed_cell_is_named(tmp_path, command, change, source):
    def nudge(file):
        file["rho"][1, 4, 6, 11] += change

    found = command("check", changed(tmp_path, nudge, source))
    assert found.status == 1
    assert "FAIL: 1 of" in found.out
    assert "ocean_time=1, s_rho=4, eta_rho=6, xi_rho=11" in found.out


def test_failures_name_a_likely_cause(command):
    assert "is that of roms" in command("check", SAMPLE, "--eos", "jmd95").out
    assert "--atol is finer" in command("check", SAMPLE, "--atol", "1e-9").out
    assert command("check", SAMPLE, "--eos", "jmd95", "--atol", "1").status == 0
    assert command("check", SAMPLE, "--offset", "1025").status == 1
    assert command("check", SAMPLE, "--vertical", "pop").status == 1


@pytest.mark.parametrize(("transform", "ice"), [(1, 0), (1, 7), (2, 0), (2, 7)])
def test_both_transforms_in_double_precision(transform, ice):
    only_in_full_runs()
    with xr.open_dataset(SAMPLE, decode_times=False) as file:
        d = (
            file[["temp", "salt", "zeta", "h", "hc", "Cs_r", "mask_rho"]]
            .astype(float)
            .drop_encoding()
        )
    h = d.h - ice
    if transform == 1:
        z0 = d.hc * d.s_rho + (h - d.hc) * d.Cs_r
        z = z0 + d.zeta * (1 + z0 / h)
    else:
        z = d.zeta + (d.zeta + h) * (d.hc * d.s_rho + h * d.Cs_r) / (d.hc + h)
    rho = eosf.from_model("ROMS", "NONLIN_EOS").rho(d.salt, d.temp, z=z - ice) - 1000
    d = d.assign(rho=rho, Vtransform=transform, zice=xr.full_like(d.h, -ice))
    assert eosf.check(d).max_error < 1e-12
    assert not eosf.check(d.assign(Vtransform=3 - transform))
    assert not eosf.check(d.assign(rho=d.rho + 1e-10))
    assert not eosf.check(d.drop_vars("zeta"))


def test_the_offset_may_be_the_models_reference_density():
    eos, z = eosf.from_model("MITgcm", "JMD95Z", rhoConst=1029), np.array([-5.0, -900.0])
    rho = eos.rho(35, 4, z=z) - 1029
    data = xr.Dataset({"SALT": ("Z", [35, 35]), "THETA": ("Z", [4, 4]), "RHOAnoma": ("Z", rho)})
    found = eosf.check(data.assign_coords(Z=z), eos)
    assert (found.agrees, found.offset) == (True, 1029)


def test_time_means_are_pointed_out():
    with xr.open_dataset(SAMPLE, decode_times=False) as file:
        means = file.mean("ocean_time", keep_attrs=True)
    assert "time means" in eosf.check(means.assign_attrs(type="ROMS averages file")).cause


@pytest.mark.parametrize(
    ("name", "model"),
    [
        ("mom6_WRIGHT_FULL", "MOM6:WRIGHT_FULL"),
        ("pop2_mwjf", "POP2:mwjf"),
        ("nemo_TEOS10", "NEMO:ln_teos10"),
    ],
)
def test_tables_from_real_models(command, name, model):
    path = REFERENCE / "models" / f"{name}.csv"
    assert command("check", path, "--model", model).status == 0
    wrong = command("check", path, "--model", "MOM6:WRIGHT", "--json")
    assert (wrong.status, wrong.data["place"]["line"] - wrong.data["place"]["row"]) == (1, 2)


def test_probe_filled_in_by_a_routine(tmp_path, command, refused):
    path = tmp_path / "points.csv"
    assert command("probe", "-o", path).status == 0
    assert "no stored density" in refused("check", path, "--eos", "jmd95")
    header, *rows = path.read_text().splitlines()
    s, t, p = np.array([row.split(",")[:3] for row in rows], float).T
    assert np.array_equal([s, t, p], np.float32(eosf.probe()))
    assert (s.min(), t.min(), p.min(), s.max(), t.max(), p.max()) == (0, -2, 0, 42, 40, 10000)

    def fill(rho, digits=".12f"):
        path.write_text(
            "\n".join([header, *(f"{r}{x:{digits}}" for r, x in zip(rows, rho, strict=True))])
        )
        return command("check", path, "--eos", "jmd95").status

    rho = eosf.jmd95.rho(s, t, p)
    assert (fill(rho, ".4f"), fill(rho + 1e-7), fill(np.where(s == 0, np.nan, rho)), fill(rho)) == (
        0,
        1,
        1,
        0,
    )
    assert command("identify", path, "--json").data["candidates"][0]["eos"] == "jmd95"


def test_a_probe_table_cannot_pass_by_what_it_lacks(tmp_path, command):
    path, water = tmp_path / "points.csv", eosf.probe()
    right = list(map(repr, eosf.teos75.rho(*water).tolist()))

    def status(densities):
        rows = (",".join(map(str, row)) for row in zip(*water, densities, strict=False))
        path.write_text("\n".join(["Salinity,TEMPERATURE,pressure,density", *rows, ""]))
        return command("check", path, "--eos", "teos75", "--strict").status

    assert status(right) == status(right[:100]) == status(["", *right[1:]]) == 0
    assert status(right[:3]) == status(right[:4] + [""] * 256) == 2
    assert status([*right[:-4], *["1e20"] * 4]) == status(["-999", *right[1:]]) == 1


def test_the_assertion_catches_mitgcms_faulty_derivatives():
    v = model_values("mitgcm_TEOS10")
    options = {"eos": eosf.from_model("MITgcm", "TEOS10"), "points": (v["S"], v["T"], v["p_dbar"])}
    eosf.testing.assert_matches(lambda *_: (v["rho"], v["drho_dS"], v["drho_dT"]), **options)
    with pytest.raises(AssertionError, match=r"TEOS10:\ndrho_ds differs.*\ndrho_dt differs"):
        eosf.testing.assert_matches(
            lambda *_: (v["rho"], v["unfixed_drho_dS"], v["unfixed_drho_dT"]), **options
        )


def test_the_assertion_on_other_results():
    matches, rho = eosf.testing.assert_matches, eosf.roms.rho
    matches(lambda *x: np.float32(rho(*x) - 1000), "roms", offset=1000)
    matches(lambda *x: {"alpha": eosf.roms.alpha(*x)}, "roms")
    for wrong in (
        lambda *x: rho(*x) + 1e-9,
        lambda s, t, p: np.where(s == 0, np.nan, rho(s, t, p)),
    ):
        with pytest.raises(AssertionError, match="rho differs"):
            matches(wrong, "roms")
    for useless in (lambda *_: {}, lambda *_: 1027.0, lambda *x: {"density": rho(*x)}):
        with pytest.raises(ValueError, match=r"nothing|shape|keys"):
            matches(useless, "roms")
