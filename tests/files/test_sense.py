"""A reading is held against the numbers."""

import numpy as np
import pytest
import xarray as xr
from columns import DEPTH, DOWN, RHO, THICKNESS, S, T, grid
from support import assert_close

import eosf

P = DEPTH + 0 * S
FLIPPED = {"theta": T[:, ::-1], "so": S[:, ::-1]}
COUNTS = np.array([1.0, 2, 3])
pytestmark = pytest.mark.filterwarnings("error::UserWarning")


@pytest.mark.parametrize("about", [{}, {"long_name": "layer heights"}, {"positive": "up"}])
def test_heights_above_the_floor_are_refused(about):
    data = grid("z", (DEPTH, about | {"units": "m"}), **FLIPPED)
    with pytest.raises(ValueError, match="heights above the floor"):
        eosf.evaluate(data, "roms")
    with pytest.warns(UserWarning, match="upside down"):
        eosf.evaluate(data, "roms", depth="z")
    assert_close(eosf.evaluate(grid("z", (DEPTH, about), theta=T, so=S), "roms").rho, RHO)


def test_nonsense_is_named_with_the_other_faults():
    with pytest.raises(ValueError, match=r"above the floor.*salinity could be"):
        eosf.evaluate(grid("z", (DEPTH, {}), salt=S[:, ::-1] + 1, **FLIPPED), "roms")


def test_a_large_column_that_is_upside_down_is_seen():
    data = grid("z", (DEPTH, {}), **FLIPPED).chunk().expand_dims(y=400_000).chunk(y=50_000, z=1)
    with pytest.raises(ValueError, match="heights above the floor"):
        eosf.evaluate(data, "roms")


def test_a_slight_inversion_is_no_fault():
    data = grid("z", (DEPTH, {}), theta=10 + DEPTH / 1e4 + 0 * S, so=35 + 0 * S)
    assert eosf.evaluate(data, "roms").rho.count() == 6


def test_water_that_is_merely_noisy_is_no_fault():
    t = np.array([[10.0, 12, 14, 11], [10, 12, 9, 11]])
    data = grid("z", ([5.0, 10, 20, 40], {}), theta=t, so=35 + 0 * t)
    assert eosf.evaluate(data, "roms").rho.count() == 8


def test_a_pressure_that_fits_its_depth_keeps_its_values():
    found = eosf.evaluate(grid("k", theta=T, so=S, depth=P, pressure=1.01 * P + 2), "roms")
    assert_close(found.rho, eosf.roms.rho(S, T, 1.01 * P + 2))


def test_layers_are_summed_from_the_lighter_end():
    found = eosf.evaluate(grid("k", thkcello=THICKNESS[:, ::-1], **FLIPPED), "roms")
    assert_close(found.rho, RHO[:, ::-1])
    assert "run from the floor" in found.eosf_assumptions


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (grid("z", (COUNTS, {}), theta=T, so=S, bathy=[900, 4000]), "'bathy' reaches 4000 m"),
        (grid("lev", (COUNTS - 1, {}), theta=T, so=S), "runs 0, 1, 2 with no units"),
    ],
)
def test_levels_that_only_count_are_refused(data, words):
    with pytest.raises(ValueError, match=words):
        eosf.evaluate(data, "roms")


def test_bins_of_a_metre_are_depths():
    cast = grid("depth", (COUNTS, {}), theta=T, so=S, bathy=[900, 4000])
    wanted = eosf.roms.rho(S, T, COUNTS)
    assert_close(eosf.evaluate(cast.assign_attrs(featureType="profile"), "roms").rho, wanted)
    assert_close(eosf.evaluate(cast, "roms", units={"depth": "m"}).rho, wanted)


@pytest.mark.parametrize(
    ("data", "words", "wanted"),
    [
        (grid("depth", DOWN, **FLIPPED), "upside down", eosf.roms.rho(S[:, ::-1], T[:, ::-1], P)),
        (grid("z", (COUNTS, {}), theta=T, so=S), "only count", eosf.roms.rho(S, T, COUNTS)),
        (
            grid("depth", (DEPTH / 10, DOWN[1]), theta=T, so=S, p=(P, {"units": "dbar"})),
            "disagree, with 1210 dbar at 121 m",
            RHO,
        ),
        (grid("k", theta=T, so=S, depth=P, pressure=P + 10.1325), "include the air", RHO),
        (grid("depth", DOWN, theta=T, so=S / 1000), "kg/kg", eosf.roms.rho(S / 1000, T, P)),
        (grid("depth", DOWN, theta=T + 40, so=S), "degF", eosf.roms.rho(S, T + 40, P)),
        (grid("depth", DOWN, theta=T, so=S, wet=[0, 0]), "leaves none", np.nan * RHO),
    ],
)
@pytest.mark.filterwarnings("ignore::eosf.UnitsWarning")
def test_doubts_are_said(data, words, wanted):
    with pytest.warns(UserWarning, match=words):
        found = eosf.evaluate(data, "roms")
    assert_close(found.rho, wanted, atol=1e-12)
    assert "BEWARE" in found.eosf_assumptions


def test_a_pressure_with_no_units_gives_way_to_a_depth_that_has_them():
    found = eosf.evaluate(grid("depth", DOWN, theta=T, so=S, pressure=P / 10), "roms")
    assert_close(found.rho, RHO)
    assert "'pressure' is set aside (it has no units, and disagrees" in found.eosf_assumptions


@pytest.mark.parametrize(
    ("impostor", "words"),
    [
        ({"Pressure (mbar)": [1013.0, 1012, 1013]}, "the air's"),
        ({"Depth (m)": [4000.0] * 3}, "as the floor does"),
        ({"t": [10.0, 20, 30]}, "as a clock does"),
    ],
)
def test_impostors_are_set_aside(impostor, words):
    columns = {"CTD potential temperature": T[0], "sal": S[0], "Sample depth (m)": DEPTH} | impostor
    found = eosf.evaluate(xr.Dataset({name: ("n", x) for name, x in columns.items()}), "roms")
    assert_close(found.rho, RHO[0])
    assert words in found.eosf_assumptions


def test_gaps_in_the_pressure_are_counted():
    cast = xr.Dataset({"t": ("n", T[0]), "s": ("n", S[0]), "depth": ("n", DEPTH)})
    gappy = eosf.evaluate(cast.assign(p=("n", [5, np.nan, 1220])), "unesco")
    assert "missing at 33.3% of the points" in gappy.eosf_assumptions
    assert eosf.evaluate(cast.assign(p=("n", np.nan * DEPTH)), "unesco").rho.count() == 3


def test_the_command_says_a_doubt_once(tmp_path, command):
    grid("depth", DOWN, **FLIPPED).to_netcdf(tmp_path / "in.nc")
    words = ["eval", tmp_path / "in.nc", "--eos", "roms", "--force", "-o", tmp_path / "out.nc"]
    done = command(*words)
    assert (done.out.count("upside down"), done.err) == (1, "")
    assert "warning: the column seems upside down" in command(*words, "--json").err
