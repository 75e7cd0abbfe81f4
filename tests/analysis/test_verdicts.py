"""`check` with a run's settings, in strict mode, and at the true precision of a file."""

import shlex

import netCDF4
import numpy as np
import pytest
import runs
import xarray as xr
from columns import DEPTH, DOWN, S, T, grid
from support import LINEAR_SAMPLE, SAMPLE, ocean

import eosf


@pytest.mark.parametrize(
    ("selector", "name"), [("JMD95Z", "jmd95"), ("MDJWF", "mdjwf03"), ("LINEAR", "linear_mitgcm")]
)
def test_mitgcm(tmp_path, command, selector, name):
    snap, phi = runs.mnc_run(tmp_path, selector)
    found = command("check", *snap, *phi, "--config", runs.write_data(tmp_path, selector), "--json")
    assert (found.status, found.data["offset"]) == (0, 1035)
    assert f"chooses MITgcm:{selector}" in found.data["assumptions"][0]
    assert command(*shlex.split(found.data["command"])[1:]).status == 0
    identified = command("identify", *snap, *phi, "--json").data
    assert (identified["verdict"], identified["candidates"][0]["eos"]) == ("match", name)


def test_a_missing_diagnostic_is_named(tmp_path, refused):
    snap, _ = runs.mnc_run(tmp_path, "MDJWF")
    assert "PHIHYD" in refused("check", *snap, "--config", runs.write_data(tmp_path, "MDJWF"))


@pytest.mark.parametrize(
    ("selector", "change"),
    [
        ("JMD95Z", {"gravity": 9.8}),
        ("JMD95Z", {"rho_const": 1034}),
        ("LINEAR", {"rho_const": 1000}),
    ],
)
def test_a_changed_run_fails_its_settings(tmp_path, command, selector, change):
    snap, _ = runs.mnc_run(tmp_path, selector, runs.mitgcm_anomaly(selector, **change))
    assert command("check", *snap, "--config", runs.write_data(tmp_path, selector)).status == 1


@pytest.mark.parametrize("boussinesq", [True, False])
def test_mom6(tmp_path, command, refused, boussinesq):
    snap, *rest = arguments = runs.mom6_run(tmp_path, boussinesq)
    assert command("check", *arguments, "--json").data["max_error"] < 1e-12
    assert command("check", *arguments, "--set", "G_EARTH=9.8").status == 1
    assert command("identify", snap, "--json").data["candidates"][0]["eos"] == "wright97_full"
    xr.load_dataset(snap).drop_vars("h").to_netcdf(snap := tmp_path / "without.nc")
    assert "h, thkcello or e" in refused("check", snap, *rest)
    assert command("check", snap, *rest, "--density", "rhopot2", "--strict").status == 0


def test_settings_in_the_other_commands(tmp_path, command):
    snap, _, *config = runs.mom6_run(tmp_path)
    assert command("eval", snap, *config, "-o", tmp_path / "out.nc").status == 0
    out = xr.load_dataset(tmp_path / "out.nc")
    assert abs(out.rho - out.rhoinsitu).max() < 1e-12
    point = command("point", *config, "-s", 35, "-t", 3, "--depth", 1000, "--json")
    assert point.data["p"] == pytest.approx(102.6 * 9.81, rel=1e-15)
    (tmp_path / "other").write_text("RHO_0 = 1036.26\nG_EARTH = 9.81\n")
    rho = command("compare", snap, *config, "--config", tmp_path / "other", "--json").data[
        "differences"
    ][0]
    assert rho["mean"] == pytest.approx(
        0.01 * float((out.rho - eosf.wright97_full.rho(out.salt, out.temp, 0)).mean()), rel=0.1
    )


def test_roms_takes_its_selector_from_the_output(tmp_path, command, refused):
    (tmp_path / "roms.in").write_text(
        "R0 == 1026.5\nT0 == 11\nS0 == 34.25\nTCOEF == 1.9d-4\nSCOEF == 7.4d-4"
    )
    for path in (SAMPLE, LINEAR_SAMPLE):
        assert command("check", path, "--config", tmp_path / "roms.in", "--strict").status == 0
    assert "--config" in refused("check", LINEAR_SAMPLE, "--strict")


@pytest.mark.parametrize(("rule", "offset"), [("pop", 0), ("depth_as_pressure", 1000)])
def test_strict_fits_nothing(tmp_path, command, rule, offset):
    rho = eosf.get("jmd95", vertical=rule).rho(S, T, depth=DEPTH) - offset
    data = grid("depth", DOWN, temp=T, salt=S, rho=rho)
    assert not eosf.check(data, "jmd95", vertical="depth_as_pressure", strict=True)
    data.to_netcdf(tmp_path / "a file.nc")
    pinned = command("check", tmp_path / "a file.nc", "--eos", "jmd95", "--json").data["command"]
    assert f"--vertical {rule} --offset {offset}" in pinned
    assert command(*shlex.split(pinned)[1:]).status == 0


def cast(density, name="sea_water_density", decimals=15, dtype=float):
    s, t, p = ocean(60)
    names = ("sea_water_practical_salinity", "sea_water_temperature", "sea_water_pressure", name)
    fields = zip("stpd", (s, t, p, density(s, t, p)), names, strict=True)
    return xr.Dataset(
        {k: ("n", x.round(decimals).astype(dtype), {"standard_name": n}) for k, x, n in fields}
    )


def test_when_the_labels_lose(tmp_path, command):
    cast(eosf.teos75.rho).to_netcdf(path := tmp_path / "glider.nc")
    assert "OK, but only against the file's labels" in command("check", path, "--eos", "teos75").out
    for arguments in (("check", path, "--eos", "teos75"), ("identify", path)):
        assert command(*arguments, "--json").data["labels_hold"] is False
    strict = command("check", path, "--eos", "teos75", "--strict")
    assert (strict.status, "'t' is labelled in_situ" in strict.out) == (1, True)


def test_sigma_t_is_not_sigma_theta():
    at_surface = {
        "sea_water_sigma_t": lambda s, t, p: eosf.unesco.sigma(s, t),
        "sea_water_sigma_theta": lambda s, t, p: eosf.unesco.sigma(s, t, p=p),
    }
    for label in at_surface:
        for made, density in at_surface.items():
            assert bool(eosf.check(cast(density, label), "unesco", strict=True)) == (made == label)
            assert eosf.check(cast(density, label), "unesco").labels_hold == (made == label)


@pytest.mark.parametrize(
    ("name", "attrs", "coordinates"),
    [
        ("sigma2", {}, {}),
        ("pd", {"reference_pressure": "200 bar"}, {}),
        ("pd", {}, {"pref": ((), 2e7, {"standard_name": "reference_pressure", "units": "Pa"})}),
    ],
)
def test_reference_pressure(name, attrs, coordinates):
    rho = eosf.roms.rho(S, T, 2000) - 1000 * name.startswith("sigma")
    data = grid("depth", DOWN, temp=T, salt=S, **{name: (rho, attrs)}).assign_coords(coordinates)
    assert eosf.check(data, "roms", strict=True)


@pytest.mark.parametrize(("decimals", "dtype"), [(3, "f4"), (4, "f4"), (4, "f8")])
def test_values_rounded_and_then_stored_as_floats(decimals, dtype):
    data = cast(eosf.unesco.rho, decimals=decimals, dtype=dtype)
    assert eosf.check(data, "unesco")
    data["d"][7] += 4 * 10.0**-decimals
    assert eosf.check(data, "unesco").failures == 1


@pytest.mark.parametrize(
    ("options", "corruption"),
    [
        ({"significant_digits": 5}, 0.02),
        ({"significant_digits": 6, "quantize_mode": "GranularBitRound"}, 0.02),
        ({"significant_digits": 18, "quantize_mode": "BitRound"}, 0.02),
        ({"least_significant_digit": 3}, 0.004),
        ({"scale_factor": 1e-3}, 0.004),
    ],
)
def test_lossy_storage(tmp_path, options, corruption):
    s, t, p = ocean(60)
    for change in (0, corruption):
        rho = eosf.roms.rho(s, t, p) + change * (np.arange(60) == 7)
        with netCDF4.Dataset(tmp_path / f"{change}.nc", "w") as file:
            file.createDimension("n", 60)
            for name, values in {"salt": s, "theta": t, "p": p, "rho": rho}.items():
                if "scale_factor" in options:
                    file.createVariable(name, "i4", "n").setncatts(options)
                else:
                    file.createVariable(name, "f4", "n", **options)
                file[name][:] = values
        assert eosf.check(eosf.open_dataset(tmp_path / f"{change}.nc"), "roms").failures == bool(
            change
        )


def test_the_place_is_that_in_the_whole_file():
    data = xr.load_dataset(SAMPLE, decode_times=False)
    data["rho"][2, 9, 6, 11] += 1e-3
    found = eosf.check(data.chunk(ocean_time=1, s_rho=4))
    assert list(found.place.values()) == [2, 9, 6, 11]


@pytest.mark.parametrize("suffix", [".nc", ".csv"])
@pytest.mark.parametrize(
    "flags",
    [
        "--eos linear --set alpha=3e-4",
        "--eos jmd95 --vertical boussinesq:1020,9.7",
        "--model MOM6:TEOS10 --set RHO_0=1000 --lat 10 --lon -160",
        "--eos unesco --temperature-kind conservative -q sigma --p-ref 1500",
    ],
)
def test_evals_output_passes(tmp_path, command, flags, suffix):
    grid("depth", DOWN, temp=T, salt=S).to_netcdf(tmp_path / "in.nc")
    assert (
        command("eval", tmp_path / "in.nc", *flags.split(), "-o", tmp_path / f"o{suffix}").status
        == 0
    )
    assert command("check", tmp_path / f"o{suffix}", "--strict").status == 0


def test_missing_depths_are_the_error(tmp_path, refused):
    data = grid("k", temp=T, salt=S, rho=eosf.roms.rho(S, T, DEPTH))
    data.to_netcdf(tmp_path / "in.nc")
    assert "no pressure, depth" in refused("check", tmp_path / "in.nc", "--eos", "roms")
    assert "no pressure, depth" in refused("identify", tmp_path / "in.nc")
    assert eosf.check(data.assign(rho=data.rho * 0 + eosf.roms.rho(S, T, 0)), "roms")


def test_one_cast_gets_a_short_answer():
    s, t, p = np.linspace([35, 10, 1], [35.01, 9.9, 20], 40).T
    fields = {"salt": s, "temp": t, "depth": p, "rho": eosf.jmd95.rho(s, t, p)}
    found = eosf.identify(xr.Dataset({n: ("n", x.round(3)) for n, x in fields.items()}))
    names = [candidate.eos for candidate in found.candidates]
    assert len(names) == len(set(names))
    assert "jmd95" in names
    assert not any(candidate.parameters.get("rho0") for candidate in found.candidates)


def test_plot(tmp_path, command):
    assert command("check", SAMPLE, "--eos", "jmd95", "--plot", tmp_path / "a.svg").status == 1
    assert "beyond tolerance (10513)" in (tmp_path / "a.svg").read_text("utf-8")
