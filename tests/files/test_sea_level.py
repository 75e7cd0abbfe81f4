"""`sea_level`: its numbers, its cells' sizes in each model's files, and its command."""

import tracemalloc

import dask
import dask.array as da
import gsw
import numpy as np
import pandas as pd
import pytest
import runs
import xarray as xr
from reference import columns as plain
from support import REFERENCE, SAMPLE, assert_close, only_in_full_runs

import eosf
from eosf._analysis.sea_level import streaming
from eosf._files.formats import netcdf
from eosf._warning import DoubtWarning

MOM6 = REFERENCE / "mom6"
RUN = [MOM6 / "ocean_z.nc", MOM6 / "static.nc"]
EDGES = np.array([0.0, 20, 120, 700, 2500])
DEPTH, WIDTH = (EDGES[1:] + EDGES[:-1]) / 2, np.diff(EDGES)
FLOOR = np.array([[2500.0, 1000, 0], [130, 2500, 700]])
THICKNESS = np.clip(FLOOR - EDGES[:-1, None, None], 0, WIDTH[:, None, None])
AREA = np.array([[1.0, 2, 3], [4, 5, 6]]) * 9e9  # some are beyond any other datum
DIMS = ("time", "lev", "j", "i")
AS_GSW = {"salinity_kind": "absolute", "temperature_kind": "conservative", "vertical": "scrum"}
DOWN = {"units": "m", "positive": "down"}


def series(dims=DIMS, names=("so", "thetao"), **grid):
    noise = np.random.default_rng(0).normal(0, 0.1, (2, 3, *THICKNESS.shape))
    s, t = np.where(THICKNESS > 0, 0, np.nan) + noise + np.reshape([35, 8], (2, 1, 1, 1, 1))
    data = xr.Dataset({names[0]: (dims, s), names[1]: (dims, t)}, {dims[0]: [0.0, 1, 2]})
    return data.assign({dims[1]: (dims[1], DEPTH, DOWN)} | grid)


def cmip():
    return series(thkcello=(DIMS[1:], THICKNESS), areacello=(DIMS[2:], AREA))


def assert_is_right(found, thickness=THICKNESS, area=AREA, reference=None, rho0=1035):
    s, t = series().so.values, series().thetao.values
    s_ref, t_ref = reference or (s[0], t[0])
    p, volume = DEPTH[:, None, None], np.where(THICKNESS > 0, thickness * area, np.nan)
    area = np.where(FLOOR > 0, area, np.nan)
    for name, water in {
        "steric": (s, t),
        "thermosteric": (s_ref, t),
        "halosteric": (s, t_ref),
    }.items():
        change = thickness * (gsw.rho(*water, p) - gsw.rho(s_ref, t_ref, p))
        assert_close(found[name], 0 * area - np.nansum(change, 1) / rho0, atol=2e-12)
        if name != "halosteric":
            records = zip(*np.broadcast_arrays(*water), strict=True)
            wanted = [
                plain.global_steric(gsw.rho, *x, s_ref, t_ref, volume, area, p) for x in records
            ]
            assert_close(found[f"global_{name}"], wanted, atol=2e-12)


def test_against_the_definitions_however_it_is_chunked(monkeypatch):
    for chunks in ({}, {"time": 1, "lev": 1}, {"time": 2, "lev": 3, "j": 1, "i": 2}):
        found = eosf.sea_level(cmip().chunk(chunks), "teos75", rho0=1026, **AS_GSW)
        assert found.steric.chunks and found.steric.dims == ("time", "j", "i")
        assert_is_right(found.compute(), rho0=1026)
        monkeypatch.setattr(streaming, "_MOST_COLUMNS", 12)
    assert found.steric.chunks[0] == (2, 1)
    assert [found[name].standard_name for name in [*found.data_vars][:5]] == [
        "steric_change_in_sea_surface_height",
        "thermosteric_change_in_sea_surface_height",
        "halosteric_change_in_sea_surface_height",
        "global_average_steric_sea_level_change",
        "global_average_thermosteric_sea_level_change",
    ]


def test_momlevels_values():
    """From momlevel 1.0.5 on these files, with its equation and its pressure."""
    run, rule = eosf.open_dataset(RUN), "boussinesq:1000,10,10.1325"
    found = eosf.sea_level(run, "wright97_reduced", vertical=rule)
    last = found.isel(time=-1).compute()
    # It takes the logarithm of the densities' ratio.
    depth = float((run.thkcello[0].astype(float) * run.area_t).sum() / (run.wet * run.area_t).sum())
    means = [-depth * np.log1p(-last[f"global_{x}"] / depth) for x in ("steric", "thermosteric")]
    assert_close(means, [1.6075011470603783e-3, 1.5552935640041174e-3], atol=1e-12)
    run["deptho"] = run.thkcello[0].sum("z_l", dtype=float).drop_attrs().assign_attrs(units="m")
    found = eosf.sea_level(run.drop_vars("thkcello"), "wright97_reduced", vertical=rule)
    wanted = [6.090008778705879e-4, -1.7739561027745545e-5, 6.2686634474528e-4]
    assert_close(
        [found[part][-1, 5, 4] for part in ("steric", "thermosteric", "halosteric")],
        wanted,
        atol=1e-12,
    )


def test_a_thousandth_of_a_kelvin_in_single_precision():
    t = 2 + 18 * np.exp(-DEPTH / 600)[:, None, None] + np.random.default_rng(0).random((4, 50, 50))
    t, s = np.array([t, t + 1e-3]), np.full((2, *t.shape), 35.0)
    data = xr.Dataset(
        {
            "so": (DIMS, s.astype("f4")),
            "thetao": (DIMS, t.astype("f4")),
            "thkcello": ("lev", WIDTH),
        },
        {"lev": ("lev", DEPTH, DOWN)},
    )
    found = eosf.sea_level(data, "teos75", area=1, **AS_GSW).global_thermosteric[1]
    volume, p = WIDTH[:, None, None] + 0 * t[0], DEPTH[:, None, None]
    wanted = plain.global_steric(gsw.rho, 35, t[1], 35, t[0], volume, np.ones((50, 50)), p)
    assert_close(found, wanted, rtol=2e-4)  # the rounding of the temperatures


def _bounded(**others):
    data = series(lev_bnds=(("lev", "two"), np.transpose([EDGES[:-1], EDGES[1:]])), **others)
    data.lev.attrs["bounds"] = "lev_bnds"
    return data


def _cf():
    data = series(
        v=(DIMS[1:], THICKNESS * AREA, {"units": "m3"}), a=(DIMS[2:], AREA, {"units": "m2"})
    )
    data["other"] = DIMS[2:], 1 / AREA, {"standard_name": "cell_area"}
    data.thetao.attrs["cell_measures"] = "area: a volume: v"
    return data


_MESH, _POP = ("t", "z", "y", "x"), ("time", "z_t", "nlat", "nlon")
_OF_MOM6 = {"units": "m", "standard_name": "sea_floor_depth_below_geoid"}
_OF_MOM6["long_name"] = "Depth of the ocean at tracer points"
LAYOUTS = {
    "CF": _cf,
    "bounds": lambda: _bounded(depth_ocean=(DIMS[2:], FLOOR, _OF_MOM6), areacello=(DIMS[2:], AREA)),
    "NEMO": lambda: series(
        ("time_counter", "deptht", "y", "x"),
        e3t_0=(_MESH, np.where(THICKNESS > 0, THICKNESS, 9)[None]),
        e1t=(("t", "y", "x"), [AREA / FLOOR.clip(1)]),
        e2t=(("t", "y", "x"), [FLOOR.clip(1)]),
    ),
    "MITgcm": lambda: series(
        ("time", "Z", "Y", "X"),
        ("SALT", "THETA"),
        drF=("Z", WIDTH),
        hFacC=(("Z", "Y", "X"), THICKNESS / WIDTH[:, None, None]),
        rA=(("Y", "X"), AREA),
    ),
    "POP": lambda: series(
        _POP,
        ("SALT", "TEMP"),
        dz=("z_t", 100 * WIDTH, {"units": "centimeters"}),
        HT=(_POP[2:], 100 * FLOOR, {"units": "centimeter"}),
        TAREA=(_POP[2:], 1e4 * AREA, {"units": "centimeter^2"}),
    ),
    "MOM5": lambda: series(
        ("time", "st_ocean", "j", "i"),
        ("salt", "temp"),
        dzt=(("st_ocean", "j", "i"), THICKNESS),
        area_t=(DIMS[2:], AREA),
    ),
    "MPAS": lambda: series(
        ("Time", "nVertLevels", "j", "i"),
        ("salinity", "temperature"),
        layerThickness=(("nVertLevels", "j", "i"), THICKNESS),
        areaCell=(DIMS[2:], AREA),
    ),
    "Veros": lambda: series(
        names=("salt", "temp"),
        dzt=("lev", WIDTH),
        area_t=(DIMS[2:], AREA),
        bathymetry=(DIMS[2:], -FLOOR, {"units": "m"}),
    ).assign_attrs(veros_version="1"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_cells_as_each_model_gives_them(layout):
    data = LAYOUTS[layout]()
    level = {"depth": "nVertLevels"} if layout == "MPAS" else {}
    assert_is_right(eosf.sea_level(data, "teos75", **AS_GSW, **level).compute())


def test_mds_takes_its_cells_from_beside_it(tmp_path):
    data = series().fillna(0).astype("f4")
    grid = {"RC": -DEPTH, "DRF": WIDTH, "hFacC": THICKNESS / WIDTH[:, None, None], "RAC": AREA}
    grid = {n: np.float32(x[:, None, None] if x.ndim == 1 else x) for n, x in grid.items()}
    for name, values in grid.items():
        runs.write_mds(tmp_path, name, {name: values})
    records = (data.isel(time=k) for k in range(3))
    paths = [
        runs.write_mds(tmp_path, "snap", {"THETA": x.thetao, "SALT": x.so}, k)
        for k, x in enumerate(records)
    ]
    found = eosf.sea_level(eosf.open_dataset(paths), "roms")
    thickness = grid["hFacC"].astype(float) * grid["DRF"]
    same = data.assign(thkcello=(DIMS[1:], thickness), areacello=(DIMS[2:], grid["RAC"]))
    assert_close(found.global_steric, eosf.sea_level(same, "roms").global_steric, atol=1e-17)


@pytest.mark.parametrize("layout", ["CF", "FVCOM"])
def test_layers_of_a_sigma_coordinate(layout):
    edges, floor = -EDGES / 2500, np.where(FLOOR > 0, 2500.0, 1)
    data = series(h=(DIMS[2:], floor), areacello=(DIMS[2:], AREA)).drop_vars("lev")
    if layout == "CF":
        about = {"standard_name": "ocean_sigma_coordinate", "bounds": "sides"}
        data["lev"] = "lev", -DEPTH / 2500, about | {"formula_terms": "sigma: lev depth: h"}
        data["sides"] = ("lev", "two"), np.transpose([edges[:-1], edges[1:]])
    else:
        data = data.rename(lev="siglay", areacello="art1")
        for name, sigma in (("siglay", -DEPTH / 2500), ("siglev", edges)):
            data[name] = (name, *DIMS[2:]), sigma[:, None, None] + 0 * floor
    assert_is_right(eosf.sea_level(data, "teos75", **AS_GSW), WIDTH[:, None, None])


def test_a_floor_that_is_not_this_grids_is_set_aside():
    for floor in ((FLOOR / 30, {"units": "m"}), (FLOOR / 1.01, {})):
        data = _bounded(deptho=(DIMS[2:], *floor), areacello=(DIMS[2:], AREA))
        assert_is_right(eosf.sea_level(data, "teos75", **AS_GSW), WIDTH[:, None, None])


def test_mass_is_divided_by_the_references_density():
    first = series().isel(time=0)
    mass = THICKNESS * gsw.rho(first.so.values, first.thetao.values, DEPTH[:, None, None])
    data = series(masscello=(DIMS[1:], mass), areacello=(DIMS[2:], AREA))
    assert_is_right(eosf.sea_level(data, "teos75", **AS_GSW))


def test_axes_of_the_sphere_and_edges_halfway():
    lat, lon = (
        ("j", [10.0, 50], {"units": "degrees_north"}),
        ("i", [350.0, 0, 20], {"units": "degrees_east"}),
    )
    data = series().assign_coords(j=lat, i=lon)
    found = eosf.sea_level(data, "teos75", thickness="halfway", **AS_GSW)
    area = np.outer(np.diff(np.sin(np.radians([-10, 30, 70]))), [10, 15, 20])
    assert_is_right(found, np.array([40, 200, 765, 1190])[:, None, None], area)
    data.thetao.attrs["cell_measures"] = "area: true_area"
    with pytest.raises(ValueError, match="add the file that has 'true_area'"):
        eosf.sea_level(data, "teos75", thickness="halfway")


def test_a_wet_column_without_an_area_is_mentioned():
    area = np.where(FLOOR == 130, np.nan, AREA)
    with pytest.warns(DoubtWarning, match="missing in 1 wet column"):
        found = eosf.sea_level(cmip().assign(areacello=(DIMS[2:], area)), "teos75", **AS_GSW)
    assert np.isfinite(found.global_steric).all()


@pytest.mark.parametrize("dropped", [[], ["Cs_w", "s_w"]])
def test_roms_layers_from_its_s_coordinate(dropped):
    run = xr.open_dataset(SAMPLE, decode_times=False)
    found = eosf.sea_level(run.drop_vars(dropped), "roms").steric[2]
    first, last = (run.isel(ocean_time=k).astype(float) for k in (0, 2))

    def z(s, c):
        return first.zeta + (first.zeta + run.h) * (run.hc * s + run.h * c) / (run.hc + run.h)

    c = np.array([-1, *(run.Cs_r[1:].values + run.Cs_r[:-1].values) / 2, 0])
    edges = z(run.s_w, run.Cs_w.copy(data=c) if dropped else run.Cs_w).transpose("s_w", ...)
    rho = [eosf.roms.rho(x.salt, x.temp, z=z(run.s_rho, run.Cs_r)).values for x in (last, first)]
    assert_close(found, -np.sum(np.diff(edges, axis=0) * (rho[0] - rho[1]), 0) / 1035, atol=1e-11)


def roms_cuts():
    run = xr.open_dataset(SAMPLE, decode_times=False)
    return run, "s_rho", "s_w", ("temp", "salt"), "roms", {}


def mom6_cuts(*dropped, **choices):
    run = eosf.open_dataset(RUN).drop_vars(dropped).isel(time=[0, 5])
    return run, "z_l", "z_i", ("thetao", "so"), eosf.from_config(MOM6 / "MOM_input"), choices


@pytest.mark.parametrize(
    "case",
    [
        roms_cuts,
        mom6_cuts,
        lambda: mom6_cuts("thkcello"),
        lambda: mom6_cuts("thkcello", thickness="halfway"),
    ],
)
def test_levels_may_be_reversed_or_cut(case):
    run, dim, interfaces, tracers, eos, choices = case()

    def steric(data):
        return eosf.sea_level(data, eos, **choices).steric[-1].fillna(0).compute()

    backward, whole = slice(None, None, -1), steric(run)
    assert_close(steric(run.isel({dim: backward})), whole, atol=1e-15)
    assert_close(steric(run.isel({dim: backward, interfaces: backward})), whole, atol=1e-15)
    some = run[dim].isin(run[dim][6:10])
    wanted = steric(run.assign({name: run[name].where(some) for name in tracers}))
    # Cut levels lose what places their outer edges, or their pressure, exactly.
    is_rough = bool(choices) or "thkcello" in run
    atol = 0.03 * float(abs(wanted).max()) if is_rough else 1e-15
    assert_close(steric(run.isel({dim: slice(6, 10)})), wanted, atol)


def test_a_gap_in_longitude_has_no_area():
    def mean(lon):
        data = series(thkcello=(DIMS[1:], THICKNESS)).isel(i=[0, 1, 0, 2])
        lat = "j", [10.0, 50], {"units": "degrees_north"}
        data = data.assign_coords(j=lat, i=("i", lon, {"units": "degrees_east"}))
        return eosf.sea_level(data, "roms").global_steric

    assert_close(mean([0.5, 1.5, 300.5, 301.5]), mean([0.5, 1.5, 2.5, 3.5]), atol=1e-16)


def test_means_by_year_or_month_are_records():
    yearly = cmip().rename(time="year")
    assert_is_right(eosf.sea_level(yearly, "teos75", **AS_GSW))
    months = series().isel(time=[0, 0]).drop_vars("time").rename(time="month")
    assert_is_right(eosf.sea_level(yearly, "teos75", reference=months, **AS_GSW))


def test_water_that_a_record_lacks_is_counted(command, tmp_path):
    data = cmip()
    data.thetao[1, 2, 1, 1] = data.so[2, :, 0, 0] = np.nan
    data.to_netcdf(tmp_path / "in.nc")
    done = command("sea-level", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / "out.nc")
    lacking = np.array([0, 580 * AREA[1, 1], 2500 * AREA[0, 0]]) / np.sum(FLOOR * AREA)
    assert_close(xr.load_dataset(tmp_path / "out.nc").coverage, 1 - lacking, atol=3e-16)
    assert f"up to {lacking.max():.1%}" in done.err and "in 2 records" in done.err


def test_files_that_do_not_join_say_why(refused, tmp_path):
    out = "--eos", "roms", "-o", tmp_path / "out.nc"
    cmip().isel(time=[0, 1]).to_netcdf(tmp_path / "a.nc")
    for words, later in {
        "only some have 'thkcello'": cmip().isel(time=[2]).drop_vars("thkcello"),
        "they overlap in time": cmip().assign_coords(time=[0.5, 1.5, 2.5]),
    }.items():
        later.to_netcdf(tmp_path / "b.nc")
        assert words in refused("sea-level", tmp_path / "a.nc", tmp_path / "b.nc", *out)


def test_a_reference_of_one_record_or_of_several():
    data, water = cmip(), series()
    for reference in (
        water.isel(time=2),
        water.isel(time=[2]),
        water,
        water.isel(time=[0, 1]).transpose(),
    ):
        mean = reference.mean("time") if "time" in reference.dims else reference
        state = tuple(mean[name].transpose(*DIMS[1:]).values for name in ("so", "thetao"))
        found = eosf.sea_level(data, "teos75", reference=reference, **AS_GSW)
        assert_is_right(found, reference=state)
    for words, other in {
        "series' grid, {": water.isel(i=[0]),
        "another 'lev'": water.assign_coords(lev=water.lev.copy(data=DEPTH + 1)),
        "in the reference, found no salinity": water.drop_vars("so"),
    }.items():
        with pytest.raises(ValueError, match=words):
            eosf.sea_level(data, "teos75", reference=other)


def test_the_reference_gets_the_series_salinity_anomaly():
    data = cmip().assign(lat=(DIMS[2:], 30 + 0 * AREA), lon=(DIMS[2:], 190 + 0 * AREA))
    found = eosf.sea_level(data, "teos75", reference=series().isel(time=0))
    assert "anomaly from gsw" in found.eosf_assumptions and float(abs(found.steric[0]).max()) == 0


def test_moving_thicknesses_are_the_references():
    swell = np.reshape([1, 1.01, 1.02], (3, 1, 1, 1))
    data = cmip().assign(thkcello=(DIMS, THICKNESS * swell))
    state = data.so.values[2], data.thetao.values[2]
    for reference, thickness in ((data, 1.02 * THICKNESS), (series(), THICKNESS)):
        found = eosf.sea_level(data, "teos75", reference=reference.isel(time=2), **AS_GSW)
        assert_is_right(found, thickness, reference=state)
        assert "BEWARE" not in found.eosf_assumptions
    data.thkcello[2, :2, 0, 0] += [9, -9]
    with pytest.warns(DoubtWarning, match="0.10% of the water has passed to other layers"):
        eosf.sea_level(data, "teos75")


@pytest.mark.parametrize("selector", ["LINEAR", "JMD95Z"])
def test_mitgcms_own_densities(selector):
    """Its columns are compared with their neighbours. The linear equation differs by level."""
    folder = REFERENCE / "runs" / "mitgcm" / selector
    run = eosf.open_dataset(folder / "snap.t001.nc").load()
    beside = run.roll(X=1)
    found = eosf.sea_level(run, eosf.from_config(folder / "data"), reference=beside, area=1)
    change = (run.RHOAnoma - beside.RHOAnoma).where(run.SALT * beside.SALT > 0).values
    wanted = -np.nansum(change * run.drF.values[:, None, None], 1) / 1035
    assert_close(found.steric.fillna(0), wanted, atol=4e-6)  # the file is in single precision
    assert abs(wanted).max() > 1e-3


def test_the_command(command, tmp_path):
    pytest.importorskip("matplotlib")
    wanted = eosf.sea_level(eosf.open_dataset(RUN), eosf.from_config(MOM6 / "MOM_input")).compute()
    given = "sea-level", *RUN, "--config", MOM6 / "MOM_input", "--json", "--force"
    for name in ("out.nc", "out.zarr", "out.csv"):
        done = command(*given, "-o", tmp_path / name, "--plot", tmp_path / f"{name}.png")
        assert (done.status, done.err, done.data["records"]) == (0, "", 6)
        assert_close(done.data["global_steric"], wanted.global_steric[-1], atol=1e-17)
        assert (tmp_path / f"{name}.png").read_bytes().startswith(b"\x89PNG")
    with xr.open_dataset(tmp_path / "out.nc", decode_times=False) as found:
        assert_close(found.halosteric, wanted.halosteric)
        assert found.time.bounds in found and found.eosf_equation == "MOM6:JACKETT_06"
    assert_close(pd.read_csv(tmp_path / "out.csv").global_steric, wanted.global_steric, 1e-15)
    done = command(*given, "-o", tmp_path / "out.nc", "--reference", RUN[0])
    assert 0 < done.data["global_steric"] < 0.7 * wanted.global_steric[-1]


@pytest.mark.parametrize("kept", [{"j": 0, "i": 0}, {"j": 0}, "mesh"], ids=str)
def test_figures_of_a_column_a_section_and_a_mesh(command, tmp_path, kept):
    pytest.importorskip("matplotlib")
    data = cmip().assign(lat=(DIMS[2:], AREA / 1e9), lon=(DIMS[2:], FLOOR / 9))
    data = data.stack(cell=DIMS[2:], create_index=False) if kept == "mesh" else data.isel(kept)
    data.time.attrs["units"] = r"$\nonsense$"
    data.to_netcdf(tmp_path / "in.nc")
    outputs = "-o", tmp_path / "out.nc", "--plot", tmp_path / "out.png"
    assert command("sea-level", tmp_path / "in.nc", "--eos", "roms", *outputs).status == 0
    assert (tmp_path / "out.png").stat().st_size > 5000


def test_what_is_absent_is_asked_for(refused, tmp_path):
    def message(data, *flags):
        data.to_netcdf(tmp_path / "in.nc")
        return refused(
            "sea-level", tmp_path / "in.nc", "--eos", "roms", "-o", tmp_path / "o.nc", *flags
        )

    both = message(series())
    assert "--thickness halfway" in both and "--area 1" in both
    assert "mesh_mask.nc" in message(LAYOUTS["NEMO"]().drop_vars("e1t"))
    assert "--reference" in message(cmip().isel(time=[0]))
    assert "one value for each column" in message(cmip(), "--area", "thkcello")
    assert "rho0 must be a density" in message(cmip(), "--rho0", 1.035)
    assert "so it is no area" in message(LAYOUTS["bounds"](), "--area", "depth_ocean")
    assert "first record has no water" in message(cmip().where(cmip().time > 0))
    cmip().to_netcdf(tmp_path / "o.nc")
    assert "would change the input" in message(cmip(), "--reference", tmp_path / "o.nc", "--force")


def test_on_a_cluster(command, tmp_path):
    only_in_full_runs()
    distributed = pytest.importorskip("distributed")
    options = {"n_workers": 1, "threads_per_worker": 2, "dashboard_address": None}
    with distributed.LocalCluster(host="127.0.0.1", **options) as cluster:
        cmip().to_netcdf(tmp_path / "in.nc")
        flags = [f"--{name.replace('_', '-')}={x}" for name, x in AS_GSW.items()]
        flags += ["--eos=teos75", "-o", tmp_path / "o.nc", "--scheduler", cluster.scheduler_address]
        assert command("sea-level", tmp_path / "in.nc", *flags).status == 0
        with distributed.Client(cluster):
            persisted = cmip().chunk(lev=2).persist()
            assert_is_right(eosf.sea_level(persisted, "teos75", **AS_GSW).compute())
    assert_is_right(xr.load_dataset(tmp_path / "o.nc"))
    assert dask.config.get("scheduler", None) is None


def test_no_field_is_made_before_it_is_computed():
    water = da.full((2, 100, 300, 300), 9.0, chunks=(1, 1, 300, 300))
    levels = {"lev": ("lev", np.arange(5.0, 1000, 10), DOWN)}
    data = xr.Dataset({"so": (DIMS, water), "thetao": (DIMS, water)}, levels)
    tracemalloc.start()
    eosf.sea_level(data, "roms", thickness="halfway", area=1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < data.so[0].nbytes / 2


def test_large_chunks_on_disk_are_read_once_and_not_kept(tmp_path):
    field = np.arange(2 * 40 * 200 * 200, dtype="f4").reshape(2, 40, 200, 200)
    encoding = {"so": {"zlib": True, "complevel": 1, "chunksizes": (1, 40, 200, 200)}}
    xr.Dataset({"so": (DIMS, field)}).to_netcdf(tmp_path / "in.nc", encoding=encoding)
    opened = eosf.open_dataset(tmp_path / "in.nc").so
    reads = [key for key in opened.data.dask if key[0].startswith("array")]
    assert len(reads) == 2 and opened.chunks[1] == (14, 14, 12)
    assert np.array_equal(opened, field)
    with netcdf._without_a_cache(str(tmp_path / "in.nc"), "r") as file:
        assert file["so"].get_var_chunk_cache()[0] == 0
