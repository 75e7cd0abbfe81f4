"""Mixed-layer depths and steric height, on arrays."""

import tracemalloc
import warnings

import dask.array as da
import gsw
import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
import xarray as xr
from reference import columns as plain
from support import REFERENCE, assert_close, assert_same_bits

import eosf
from eosf import teos75

LEVELS = 24


def rough(count, seed=0):
    """s, t, depth and thickness by column and level: inverted in places, and ragged."""
    random = np.random.default_rng(seed)
    shape = count, LEVELS
    thickness = random.uniform(0.5, 12, shape)
    steps = random.normal(0.01, 0.06, shape) * random.uniform(0, 2, (count, 1))
    s, t = 35 + random.normal(0, 0.004, shape), 15 - np.cumsum(steps, 1)
    top, bottom = random.integers([[-12], [0]], [[6], [2 * LEVELS]], (2, count))[..., None]
    t[(np.arange(LEVELS) < top) | (np.arange(LEVELS) >= bottom)] = np.nan
    return s, t, np.cumsum(thickness, 1) - thickness / 2, thickness


def all_three(eos, s, t, depth, thickness, **axis):
    return (
        eos.mixed_layer_depth(s, t, depth, **axis),
        eos.mixed_layer_depth_by_energy(s, t, thickness, **axis),
        eos.steric_height(s, t, 35.0, 10.0, thickness, depth, **axis),
    )


def by_column(function, formula, *fields, **options):
    return [function(formula, *column, **options) for column in zip(*fields, strict=True)]


@pytest.mark.parametrize(
    "options",
    [{}, {"reference": 0}, {"threshold": 0.125, "reference": 37}, {"delta_t": 0.2}],
    ids=str,
)
def test_the_threshold_against_its_definition(options):
    s, t, depth, _ = rough(700)
    s[np.random.default_rng(1).random(s.shape) < 0.1] = np.nan
    wanted = by_column(plain.mixed_layer_depth, gsw.sigma0, s, t, depth, **options)
    assert 0 < np.isnan(wanted).sum() < 70
    assert_close(teos75.mixed_layer_depth(s, t, depth, axis=1, **options), wanted, atol=1e-8)


@pytest.mark.parametrize("options", [{}, {"energy": 300, "g": 9.8}], ids=str)
def test_the_energy_against_its_definition(options):
    s, t, _, thickness = rough(150)
    wanted = by_column(plain.mixed_layer_depth_by_energy, gsw.sigma0, s, t, thickness, **options)
    found = teos75.mixed_layer_depth_by_energy(s, t, thickness, axis=1, **options)
    assert_close(found, wanted, atol=1e-8)


def test_steric_height_against_its_definition():
    (s, t, p, thickness), (s_ref, t_ref, *_) = rough(700), rough(700, seed=1)
    fields = s, t, s_ref, t_ref, 30 * thickness, 30 * p
    wanted = by_column(plain.steric_height, gsw.rho, *fields, rho0=1026)
    assert_close(teos75.steric_height(*fields, rho0=1026, axis=1), wanted, atol=2e-12)


def every_equation():
    with warnings.catch_warnings(action="ignore"):  # that some parameters have no defaults
        chosen = [eosf.from_model(m, x) for m, listed in eosf.models().items() for x in listed]
    its90 = eosf.get("unesco", temperature_scale="its90")
    return [*map(eosf.get, eosf.names()), its90, *chosen]


@pytest.mark.parametrize("eos", every_equation(), ids=lambda eos: eos.model or eos.name)
def test_each_equation_uses_its_own_density(eos):
    s, t, p, thickness = (x[:, :12] for x in rough(12, seed=4))
    found = all_three(eos, s, t, p, thickness, axis=1)
    water = [(s, t, p), (s, t, thickness)]
    if eos.temperature == "in_situ":
        layers = np.where(np.isnan(t), 0, thickness)
        weight = (np.cumsum(layers, 1) - layers / 2) * 1025 * 9.81e-4
        water = (s, eos.pt_from_t(s, t, p), p), (s, eos.pt_from_t(s, t, weight), thickness)
    wanted = (
        by_column(plain.mixed_layer_depth, eos.sigma, *water[0]),
        by_column(plain.mixed_layer_depth_by_energy, eos.sigma, *water[1]),
        by_column(plain.steric_height, eos.rho, s, t, 35 + 0 * s, 10 + 0 * s, thickness, p),
    )
    assert_close(found, wanted, atol=1e-8)


def test_mom6s_own_mixed_layers():
    run = xr.open_dataset(REFERENCE / "mom6" / "mixed_layers.nc", decode_times=False)
    eos, depth = eosf.from_model("MOM6", "WRIGHT_FULL"), run.h.cumsum("zl") - run.h / 2
    for name, threshold in (("MLD_003", 0.03), ("MLD_0125", 0.125)):
        found = eos.mixed_layer_depth(
            run.salt, run.temp, depth=depth, threshold=threshold, reference=0
        )
        assert_close(found, run[name], atol=2e-10)
    for name, energy in (("MLD_EN1", 25), ("MLD_EN2", 2500)):
        found = eos.mixed_layer_depth_by_energy(run.salt, run.temp, run.h, energy=energy, g=9.8)
        assert_close(found, run[name], atol=1e-7)  # MOM6 sums whole densities
    assert run.MLD_003.std() > 5


LINEAR = eosf.get("linear", rho0=1000, alpha=1e-4)  # 0.1 kg/m3 a kelvin


@pytest.mark.parametrize(
    ("depth", "t", "wanted"),
    [
        ([0, 10, 20, 30, 40, 50], [15, 15, 14.4, 15, 14.7, 13], 15),  # the first, not the nearest
        ([0, 20], [15, 13], 13),  # from the reference, which lies between the samples
        ([500, 510, 520], [0, -0.1, -0.5], 515),  # under an ice shelf
        ([0, 10, 20], [15, 15, 16], 20),
        ([2, 4], [15, 5], 4),
        ([7], [15], 7),
        ([10, 20, 20, 30], [15, 15, 9, 14.4], 25),
    ],
)
def test_worked_columns(depth, t, wanted):
    assert_close(LINEAR.mixed_layer_depth(35, t, depth=depth), wanted, atol=1e-10)
    assert_close(LINEAR.mixed_layer_depth(35, t[::-1], z=-np.array(depth[::-1])), wanted, 1e-10)


def test_water_that_cooling_makes_no_denser_has_no_such_layer():
    t, depth = [[2, 2, 3], [9, 9, 5]], [0, 10, 20]
    found = teos75.mixed_layer_depth(0, t, depth, delta_t=0.2, axis=1)
    assert np.isnan(found[0]) and 10 < found[1] < 11


def test_two_layers_by_energy_and_a_gap_between_them():
    """Mixing d metres of water that is 0.1 kg/m3 denser into 20 takes g*0.1*20*d/2."""
    wanted = 20 + 25 / 9.81
    for t, thickness in [
        ([15, 14], [20, 30]),
        ([np.nan, 15, np.nan, 14, np.nan], [9, 20, 1, 29, 9]),
        ([15, np.nan, 3, 14], [20, np.nan, 0, 30]),
    ]:
        assert_close(LINEAR.mixed_layer_depth_by_energy(35, t, thickness), wanted, atol=1e-11)


def test_a_tenth_of_a_kelvin_raises_the_sea_by_its_expansion_at_depth():
    p = np.arange(25, 5500, 50.0)
    t = 2 + 18 * np.exp(-p / 600)
    found = teos75.steric_height(35, t + 0.1, 35, t, 50, p)
    slopes = [gsw.rho_first_derivatives(35, t + x, p)[1].sum() for x in (0, 0.05, 0.1)]
    assert_close(found, -50 * 0.1 * np.average(slopes, weights=[1, 4, 1]) / 1035, rtol=1e-11)


def test_heights_go_through_the_rule():
    s, t, depth, thickness = rough(40)
    for name in ("teos75", "unesco"):
        eos = eosf.get(name, vertical=eosf.Boussinesq(1300, 9.8))
        for level in (depth, depth[0]):
            p = eos.vertical.pressure(-level)
            wanted = eos.steric_height(s, t, 35, 9, thickness, p, axis=1)
            for given in ({"z": -level}, {"depth": level}):
                found = eos.steric_height(s, t, 35, 9, thickness, **given, axis=1)
                assert_same_bits(found, wanted)
        wanted = eos.mixed_layer_depth(s, t, 1.274 * depth, reference=12.74, axis=1) / 1.274
        assert_close(eos.mixed_layer_depth(s, t, z=-depth, axis=1), wanted, atol=1e-8)
    with pytest.raises(ValueError, match="needs a rule"):
        eosf.unesco.mixed_layer_depth(s, t, depth=depth)


def test_levels_are_compared_by_the_top_ones_linear_equation():
    eos = eosf.from_model("MITgcm", "LINEAR", tRef=(20, 10, 0))
    water = 35, [15, 15, 14], [5, 15, 25], 10
    assert_same_bits(all_three(eos, *water), all_three(eos.at_level(0), *water))


def test_each_column_may_run_either_way():
    fields = rough(1500)[:3]
    wanted = teos75.mixed_layer_depth(*fields, axis=1)
    for runs_up in (np.arange(1500) % 3 == 0, np.arange(1500) > 700):
        turned = (np.where(runs_up[:, None], x[:, ::-1], x) for x in fields)
        assert_same_bits(teos75.mixed_layer_depth(*turned, axis=1), wanted)


def test_the_levels_of_missing_samples_do_not_matter():
    s, t, depth, _ = rough(90)
    wanted = teos75.mixed_layer_depth(s, t, depth, axis=1)
    for padding in (0, np.nan, 1e20):
        found = teos75.mixed_layer_depth(s, t, np.where(np.isnan(t), padding, depth), axis=1)
        assert_same_bits(found, wanted)


def masked(array):
    return np.ma.MaskedArray(np.nan_to_num(array, nan=-999), np.isnan(array))


@pytest.mark.filterwarnings("ignore:Increasing number of chunks")
@pytest.mark.parametrize("shape", [(1,), (7,), (1100,), (3, 70), (70, 3), (2, 1, 5, 9)], ids=str)
def test_a_column_has_the_same_bits_wherever_and_however_it_lies(shape):
    count = int(np.prod(shape))
    fields = [x.astype("f4").astype(float) for x in rough(count)]
    wanted = np.transpose([all_three(teos75, *column) for column in zip(*fields, strict=True)])
    disguises = [
        np.ascontiguousarray,
        np.asfortranarray,
        lambda a: np.flip(np.flip(a).copy()),
        lambda a: np.repeat(a, 2, -1)[..., ::2],
        lambda a: np.nan_to_num(a, nan=1e20).astype("f4"),
        lambda a: a.astype(">f4"),
        lambda a: a.astype(">f8"),
        lambda a: np.where(np.isnan(a), -np.nan, a),
        masked,
        lambda a: masked(np.ascontiguousarray(a, "f4")),
        lambda a: da.from_array(a, chunks=(5 + count // 3,) * a.ndim),
    ]
    random = np.random.default_rng(0)
    for axis in range(-1, len(shape)):
        laid = [np.moveaxis(x.reshape(*shape, -1), -1, axis) for x in fields]
        for chosen in [*([each] * 4 for each in disguises), random.choice(disguises, 4)]:
            found = all_three(teos75, *(f(x) for f, x in zip(chosen, laid, strict=True)), axis=axis)
            found = [np.ma.filled(x, np.nan) for x in da.compute(*found)]
            np.testing.assert_array_equal(np.reshape(found, (3, -1)), wanted)


def test_one_axis_and_threads_change_no_bit():
    s, t, depth, thickness = rough(12_000)
    eosf.set_num_threads(1)
    wanted = all_three(teos75, s, t, depth[0] + 0 * s, thickness[0] + 0 * s, axis=1)
    eosf.set_num_threads(3)
    assert_same_bits(all_three(teos75, s, t, depth[0], thickness[0], axis=1), wanted)


def test_options_may_differ_by_column():
    s, t, depth, thickness = (x[2:5] for x in rough(9))
    values = np.array([0.01, np.nan, 0.05])
    for function, fields, name, scale in [
        (teos75.mixed_layer_depth, (s, t, depth), "threshold", 1),
        (teos75.mixed_layer_depth, (s, t, depth), "reference", 400),
        (teos75.mixed_layer_depth_by_energy, (s, t, thickness), "energy", 400),
        (teos75.steric_height, (s, t, s, t - 1, thickness, depth), "rho0", 1e5),
    ]:
        found = function(*fields, axis=1, **{name: scale * values})
        wanted = [function(*(x[k] for x in fields), **{name: scale * values[k]}) for k in (0, 2)]
        assert np.isnan(found[1]) and np.isfinite(wanted).all()
        assert_same_bits(found[::2], wanted)


def test_labels():
    s, t, depth, thickness = (x.reshape(2, 3, -1) for x in rough(6))
    wanted = all_three(teos75, s, t, depth[0, 0], thickness[0, 0], axis=-1)
    z = xr.DataArray(-depth[0, 0], dims="z", attrs={"positive": "up"})
    data = xr.Dataset(
        {"s": (("time", "x", "z"), s), "t": (("time", "x", "z"), t), "h": ("z", thickness[0, 0])},
        {"z": z, "x": [4, 5, 6]},
    ).transpose("time", "z", "x")
    for each in (data, data.isel(z=slice(None, None, -1)), data.chunk(z=5, x=2)):
        found = all_three(teos75, each.s, each.t, -each.z.drop_attrs(), each.h)
        assert_close(found, wanted, atol=1e-16)
        assert [(x.dims, x.x.values[0]) for x in found] == [(("time", "x"), 4)] * 3
        assert bool(found[0].chunks) == bool(each.chunks)
    assert [x.units for x in found] == ["dbar", "m", "m"]
    in_metres = teos75.mixed_layer_depth(data.s, data.t, z=data.z)
    assert in_metres.standard_name == "ocean_mixed_layer_thickness_defined_by_sigma_theta"
    first = data.isel(time=0)
    found = teos75.steric_height(data.s, data.t, first.s, first.t, data.h, 0)
    assert found.dims == ("time", "x") and not found[0].any() and found[1].all()


def test_tables_and_quantities():
    s, t, depth, _ = (x[2:5] for x in rough(9))
    wanted = teos75.mixed_layer_depth(s, t, depth[0], axis=1)
    for kind in (pd.Series, pl.Series):
        assert teos75.mixed_layer_depth(kind(s[0]), kind(t[0]), kind(depth[0])) == wanted[0]
    frames = [pd.DataFrame(x, index=[*"abc"]) for x in (s, t)]
    for axis, given in ((1, frames), (0, [x.T for x in frames])):
        found = teos75.mixed_layer_depth(*given, depth[0], axis=axis)
        assert found.to_dict() == dict(zip("abc", wanted, strict=True))
    in_cm = {"depth": pint.Quantity(100 * depth[0], "cm"), "reference": pint.Quantity(1000, "cm")}
    assert_close(teos75.mixed_layer_depth(s, t, axis=1, **in_cm), wanted, atol=1e-12)


def test_faults_are_named_with_their_place():
    s, depth = np.full((3, 700), 35.0), np.tile([[5.0], [15], [25]], 700)
    t = 20 - depth
    for wrap in (np.asarray, lambda a: da.from_array(a, chunks=(2, 300))):
        spoiled = depth.copy()
        spoiled[2, 650] = -3  # below the mixed layer, which could have been another
        with pytest.raises(ValueError, match=r"depth does not increase.*\(2, 650\) it is -3"):
            np.asarray(teos75.mixed_layer_depth(wrap(s), t, depth=spoiled))
        with pytest.raises(ValueError, match=r"thickness is negative at index \(2, 650\): -3"):
            np.asarray(teos75.steric_height(wrap(s), t, s, t, spoiled, depth))
        with pytest.raises(ValueError, match=r"thickness is negative at index \(2, 650\): -3"):
            np.asarray(teos75.mixed_layer_depth_by_energy(wrap(s), 9, spoiled))


def test_bad_arguments():
    water = np.full((4, 4, 5), 35.0), 9.0
    levels = np.arange(4.0)
    for options in ({"threshold": 0}, {"delta_t": -1}, {"reference": -10}):
        with pytest.raises(ValueError, match=f"{next(iter(options))} must be"):
            teos75.mixed_layer_depth(*water, levels, **options)
    with pytest.raises(TypeError, match="not both"):
        teos75.mixed_layer_depth(*water, levels, threshold=0.1, delta_t=0.2)
    with pytest.raises(ValueError, match="does not vary along axis 0"):
        teos75.mixed_layer_depth(*water, levels[:, None])
    with pytest.raises(ValueError, match="say with axis="):
        teos75.mixed_layer_depth_by_energy(*water, np.ones((4, 5)))


def test_mistakes_draw_a_warning():
    s, t, depth, thickness = rough(60)
    t = t - depth / 20
    for words, call in {
        "kelvin": lambda: teos75.mixed_layer_depth(s, t + 273, depth, axis=1),
        "wrong sign": lambda: teos75.mixed_layer_depth(s, t, z=depth, axis=1),
        "t_ref = -999": lambda: teos75.steric_height(s, t, s, -999, thickness, depth, axis=1),
        "run up": lambda: teos75.mixed_layer_depth_by_energy(35, 9 + depth / 20, 9, axis=1),
        "only the 1 that they share": lambda: teos75.steric_height(
            *(xr.DataArray([9.0, 8], {"z": z}) for z in ([1, 2], [1, 2.001])), 9, 9, 1, 0
        ),
        "unit of mass": lambda: teos75.mixed_layer_depth_by_energy(
            35, 9, xr.DataArray([1035.0, 2070], attrs={"units": "kg m-2"})
        ),
    }.items():
        with pytest.warns(eosf.UnitsWarning, match=words):
            call()


@pytest.mark.parametrize("wrap", [np.asarray, lambda a: a.astype("f4"), masked, xr.DataArray])
def test_no_field_is_copied(wrap):
    depth = np.arange(50.0)[:, None, None] + np.zeros((50, 60, 100))
    fields = [wrap(x) for x in (35 + 0 * depth, 20 - depth / 9, depth, 1 + 0 * depth)]
    all_three(eosf.roms, *fields, axis=0)
    tracemalloc.start()
    for eos in (eosf.roms, eosf.get("unesco", vertical="pop")):
        eos.mixed_layer_depth(*fields[:2], depth=fields[2], axis=0)
        eos.mixed_layer_depth_by_energy(*fields[:2], fields[3], axis=0)
        eos.steric_height(*fields[:2], *fields[:2], fields[3], depth=fields[2], axis=0)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < fields[0].nbytes / 10
