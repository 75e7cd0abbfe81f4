"""`eval -q mld`: the columns of grids, and the casts of profiles, gliders and tables."""

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from reference import columns as plain
from support import REFERENCE, SAMPLE, assert_close, only_in_full_runs

import eosf
from eosf._analysis import mixed_layers

MOM6 = REFERENCE / "mom6"
DEPTH = np.array([2.0, 8, 14, 22, 31, 45, 70, 120])
BASES = (12, 25, 50)
KINDS = {"salinity_kind": "absolute", "temperature_kind": "conservative"}


def cast(base, depth=DEPTH):
    return pd.DataFrame(
        {"depth": depth, "salinity": 35.0, "temperature": 15 - np.maximum(depth - base, 0) / 20}
    )


def of_cast(rows, **options):
    rows = rows.sort_values("depth")
    water = (rows[name].to_numpy() for name in ("salinity", "temperature", "depth"))
    return plain.mixed_layer_depth(gsw.sigma0, *water, **options)


def of_table(rows, folder):
    rows.to_csv(folder / "casts.csv", index=False)
    result = eosf.evaluate(eosf.open_dataset(folder / "casts.csv"), "teos75", ["mld"], **KINDS)
    return result.mld.values, result.attrs["eosf_assumptions"]


def test_mom6s_own_from_its_file(command, tmp_path):
    out, given = tmp_path / "out.nc", (MOM6 / "mixed_layers.nc", "--model", "MOM6:WRIGHT_FULL")
    for name, flags in {"MLD_003": (), "MLD_0125": ("--mld-threshold", 0.125)}.items():
        done = command(
            "eval", *given, "-q", "mld,rho", "--mld-reference", 0, *flags, "-o", out, "--force"
        )
        assert done.status == 0
        with xr.open_dataset(out, decode_times=False) as found:
            assert_close(found.mld, found[name], atol=2e-10)
            attrs = found.mld.attrs
    assert (attrs["threshold"], attrs["reference"], attrs["units"]) == (0.125, 0, "m")
    assert command("check", out).status == 0


def test_roms_levels_run_up_from_the_floor_and_count_from_the_surface():
    run = xr.open_dataset(SAMPLE, decode_times=False)
    found = eosf.evaluate(run, "roms", ["mld"], mld_delta_t=0.2).mld
    assert found.dims == ("ocean_time", "eta_rho", "xi_rho") and found.delta_t == 0.2
    assert int(found[0].count()) == int(run.mask_rho.sum())
    for j, i in ((7, 3), (15, 20)):
        at = run.isel(ocean_time=2, eta_rho=j, xi_rho=i, s_rho=slice(None, None, -1)).astype(float)
        assert at.Vtransform == 2
        depth = -(at.zeta + at.h) * (at.hc * at.s_rho + at.h * at.Cs_r) / (at.hc + at.h)
        water = at.salt.values, at.temp.values, depth.values
        wanted = plain.mixed_layer_depth(eosf.roms.sigma, *water, delta_t=0.2)
        assert_close(found[2, j, i], wanted, atol=1e-8)


@pytest.mark.parametrize(
    "options", [{}, {"mld_reference": 0}, {"mld_delta_t": 0.2, "mld_reference": 90}], ids=str
)
def test_a_large_field_is_taken_in_bands_to_the_same_result(monkeypatch, options):
    only_in_full_runs()
    random, dims = np.random.default_rng(0), ("lev", "x")
    t = 15 - np.cumsum(random.normal(0.01, 0.08, (30, 400)), 0)
    t[random.random(t.shape) < np.linspace(0, 1, 400)] = np.nan
    rough = xr.Dataset({"thetao": (dims, t), "so": (dims, 35 + 0 * t)})
    rough["lev"] = "lev", np.arange(2.0, 150, 5), {"units": "m", "positive": "down"}
    roms = xr.open_dataset(SAMPLE, decode_times=False).chunk(s_rho=1)
    files = rough.chunk(lev=2, x=150), rough.isel(lev=slice(None, None, -1)).chunk(lev=4), roms
    wanted = [eosf.evaluate(x, "teos75", ["mld"], **options).mld.compute() for x in files]
    monkeypatch.setattr(mixed_layers, "_LARGE", 0)
    monkeypatch.setattr(mixed_layers, "_BAND", 3)
    for file, whole in zip(files, wanted, strict=True):
        found = eosf.evaluate(file, "teos75", ["mld"], **options).mld
        assert any("further" in name for name in found.data.dask.layers)
        assert_close(found, whole)


@pytest.mark.parametrize("name", ["teos75", "unesco"])
def test_profiles_of_pressure_and_in_situ_temperature(name):
    """They lie far apart in depth, one has samples out of order, and one ends early."""
    p = np.array([DEPTH, 9 * DEPTH, DEPTH[[0, 2, 1, 3, 4, 5, 7, 6]], DEPTH])
    t, dims = 15 - np.clip(p - 20, 0, 200) / 20, ("profile", "sample")
    t[3, 3:] = np.nan
    data = xr.Dataset(
        {"PRES": (dims, p, {"units": "dbar"}), "TEMP": (dims, t), "PSAL": (dims, 35 + 0 * p)}
    )
    found = eosf.evaluate(data, name, ["mld"], lat=30, temperature_kind="in_situ").mld
    assert found.dims == ("profile",)
    for k, order in enumerate(np.argsort(p)):
        s, sigma = np.full(8, 35.0), eosf.unesco.sigma
        water = s, eosf.unesco.pt_from_t(s, t[k], p[k])[order]
        if name == "teos75":
            s, sigma = gsw.SR_from_SP(s), gsw.sigma0
            water = s, gsw.CT_from_t(s, t[k], p[k])[order]
        wanted = plain.mixed_layer_depth(sigma, *water, -gsw.z_from_p(p[k], 30)[order])
        assert_close(found[k], wanted, atol=1e-8)


def test_ragged_profiles_get_one_value_each():
    casts = [cast(12), cast(25)[:0], cast(50)[::-1], cast(25)[:3], cast(12)[:0]]
    data = xr.Dataset({name: ("obs", x) for name, x in pd.concat(casts).items()})
    data["count"] = "profile", [*map(len, casts)], {"sample_dimension": "obs"}
    found = eosf.evaluate(data.assign_attrs(featureType="profile"), "teos75", ["mld"], **KINDS).mld
    assert found.dims == ("profile",)
    assert_close(found, [*map(of_cast, casts)], atol=1e-8)


def _glider(casts):
    """Down and up, with a position and a clock that change all the while."""
    rows = pd.concat([each[:: (-1) ** k] for k, each in enumerate(casts)])
    step = np.arange(len(rows))
    return rows.assign(lat=40 + step / 1e3, time=step // 5)


TABLES = {
    "stations": lambda casts: pd.concat(x.assign(Station=f"S{k}") for k, x in enumerate(casts)),
    "shuffled": lambda casts: TABLES["stations"](casts).sample(frac=1, random_state=0),
    "by depth": lambda casts: pd.concat(x.assign(lat=k) for k, x in enumerate(casts)).sort_values(
        "depth", kind="stable"
    ),
    "one after another": pd.concat,
    "each from the bottom": lambda casts: pd.concat(x[::-1] for x in casts),
    "one station": lambda casts: pd.concat(casts).assign(station=7),
    "numbers that come again": lambda casts: pd.concat(casts).assign(cast=np.repeat([1, 2, 1], 8)),
    "one number twice running": lambda casts: pd.concat(casts).assign(cast=np.repeat([1, 1, 2], 8)),
    "across midnight": lambda casts: pd.concat(casts).assign(
        cast=np.repeat([1, 2, 3], 8), date=np.repeat(["Mon", "Tue", "Wed"], [8, 12, 4])
    ),
    "in pieces": lambda casts: pd.concat(
        x[k : k + 4].assign(file_id=n) for k in (0, 4) for n, x in enumerate(casts)
    ),
    "midnight, and no numbers": lambda casts: TABLES["across midnight"](casts).drop(columns="cast"),
    "glider": _glider,
}


@pytest.mark.parametrize("layout", TABLES)
def test_each_row_gets_its_casts(layout, tmp_path):
    casts = [cast(base, DEPTH + k / 9) for k, base in enumerate(BASES)]
    casts = [cast(base) for base in BASES] if layout == "by depth" else casts
    rows = TABLES[layout]([each.assign(wanted=of_cast(each)) for each in casts])
    found, notes = of_table(rows.drop(columns="wanted"), tmp_path)
    assert "make 3 casts" in notes, notes
    if layout == "glider":  # a sample at a turn belongs to either
        assert_close(np.median(found.reshape(3, -1), 1), rows.wanted[::8], atol=0.02)
    else:
        assert_close(found, rows.wanted, atol=1e-8)


def test_heave_and_disorder_do_not_split_a_cast(tmp_path):
    steps = np.linspace(0, 60, 600)
    spiked = cast(25, 3 + steps)
    spiked.loc[150, "depth"] = 0
    shuffled = cast(25, 3 + steps).sample(frac=1, random_state=0)
    for rows in (
        spiked,
        shuffled,
        cast(25, 3 + steps + np.sin(3 * steps)),
        cast(25).iloc[[3, 7, 0, 5, 1, 6, 2, 4]],
    ):
        assert_close(of_table(rows, tmp_path)[0], np.full(len(rows), of_cast(rows)), atol=1e-8)


def test_a_numbered_casts_stray_rows_stay_with_it(tmp_path):
    rows = cast(25, np.arange(1.0, 90)).assign(cast=1)
    strays = pd.concat([rows.drop([0, 30, 70]), rows.loc[[0, 30, 70]], cast(12).assign(cast=2)])
    assert_close(of_table(strays, tmp_path)[0][:89], np.full(89, of_cast(rows)), atol=1e-8)


def test_a_deep_fragment_gets_none(tmp_path):
    rows = pd.concat([cast(25).assign(cast=1), cast(900, 900 + DEPTH[:3]).assign(cast=2)])
    found, notes = of_table(rows, tmp_path)
    assert (
        np.isnan(found).tolist() == [False] * 8 + [True] * 3 and "without mld: 3 samples" in notes
    )


def test_a_cast_that_starts_far_down_is_mentioned(tmp_path):
    assert "in 1 cast, the top sample is far below" in of_table(cast(50)[4:], tmp_path)[1]


def test_mom6s_levels_may_be_reversed():
    for name, dim in (("ocean_z.nc", "z_l"), ("mixed_layers.nc", "zl")):
        run = eosf.open_dataset(MOM6 / name)
        found = (eosf.evaluate(x, "roms", ["mld"]).mld for x in (run, run.sortby(dim, False)))
        assert_close(*found)


def test_mom6s_thicknesses_give_no_depth_once_the_top_levels_are_cut():
    run = eosf.open_dataset(MOM6 / "ocean_z.nc").isel(z_l=slice(10, None))
    assert eosf.evaluate(run, "roms", ["mld"]).mld.min() >= run.z_l[0]


def test_refusals(refused, tmp_path):
    out, table = ("--eos", "teos75", "-o", tmp_path / "out.nc"), tmp_path / "mooring.csv"
    tide = 20 + np.sin(np.arange(300))
    for depth in (tide, np.append([0, 5, 10], tide)):
        cast(12, depth).to_csv(table, index=False)
        assert "stay at one level" in refused("eval", table, "-q", "mld", *out)
    assert "several levels" in refused("eval", table, "-q", "mld", "--pressure", 0, *out)
    assert "-q mld" in refused("eval", SAMPLE, "--mld-threshold", 0.1, *out)
    for words, flags in {
        "not both": ("--mld-threshold", 0.1, "--mld-delta-t", 0.2),
        "must be positive": ("--mld-threshold", 0),
        "must be finite": ("--mld-reference", "nan"),
    }.items():
        assert words in refused("eval", SAMPLE, "-q", "mld", *flags, *out)
