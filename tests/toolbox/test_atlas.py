"""The sampled atlas gives gsw's salinities, with the same bits however a point is answered."""

import ctypes
import itertools
from concurrent.futures import ThreadPoolExecutor

import gsw
import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

import eosf
import eosf.gsw as ours
from eosf._arrays import atlas
from eosf.gsw._declaring import with_atlas

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning:gsw")
REGIONS = {
    "globe": ((-400, 760), (-90, 90.5)),
    "Panama": ((255, 297), (-2, 26)),
    "Baltic": ((0, 48), (48, 72)),
    "Arctic": ((120, 240), (62, 90)),  # the greatest ratios
}
FUNCTIONS = "SA_from_SP SP_from_SA Sstar_from_SP SP_from_Sstar SA_from_Sstar Sstar_from_SA"


class Counts(ctypes.Structure):
    """Atlas in atlas.c."""

    _fields_ = (("addresses", ctypes.c_void_p * 3), *((n, ctypes.c_int32) for n in ("all", "kept")))


def fresh(ufunc="saar"):
    """The ratio from an atlas that has no samples yet, and its count of cells."""
    atlas.address_of.cache_clear()
    chosen = atlas.Atlas(ufunc, is_sampled=True)
    ratio = with_atlas("", "p lon lat", "SAAR", "", chosen)
    ratio(0, 0, 0)
    counts = Counts.from_address(atlas.address_of(chosen))
    atlas.address_of.cache_clear()
    return ratio, counts


def rounded(ratio):
    return (ratio + 6) - 6


def places(region, n, seed=0):
    random = np.random.default_rng(seed)
    p = random.uniform(-0.5, 80, n) * random.uniform(0, 90, n)
    return p, *(random.uniform(*limits, n) for limits in REGIONS[region])


@pytest.fixture(scope="module")
def warm():
    """The ratio from an atlas with every cell sampled."""
    ratio, counts = fresh()
    p, lat = np.r_[5:200:10, 225:1500:50, 1600:6200:200], np.arange(-85.5, 90)
    for _ in range(2):
        ratio(p[:, None, None], np.arange(0.25, 360, 0.5), lat[:, None])
    assert 0.99 * counts.all < counts.kept < counts.all
    return ratio


def test_a_million_places_have_gsws_salinity():
    for region, seed in itertools.product(REGIONS, range(2)):
        given = np.random.default_rng(seed).uniform(0, 42, 125_000), *places(region, 125_000, seed)
        assert_allclose(ours.SA_from_SP(*given), gsw.SA_from_SP(*given), rtol=0, atol=4e-14)


@pytest.mark.parametrize("region", REGIONS)
def test_interpolated_points_have_the_bits_of_gsws_rounded(warm, region):
    given = places(region, 500_000)
    assert_array_equal(warm(*given), rounded(gsw.SAAR(*given)))


def test_the_sides_of_cells(warm):
    """The atlas jumps there."""

    def around(x):
        return np.concatenate([x, np.nextafter(x, -np.inf), np.nextafter(x, np.inf), x - 3e-14])

    p = np.array([-1e-300, 0, 10, np.nextafter(505, 0), 3045, 6131, 9000])[:, None, None]
    lon, lat = around(np.arange(-364.0, 728, 4)), around(np.arange(-86.0, 91, 4))[:, None]
    wanted = rounded(gsw.SAAR(p, lon, lat))
    assert_array_equal(warm(p, lon, lat), wanted)
    assert_array_equal(warm(p, lon[:, None], lat[:, 0]), wanted.transpose(0, 2, 1))


@pytest.mark.parametrize("name", ["SA_from_SP_Baltic", "SP_from_SA_Baltic"])
def test_a_regular_grid_has_gsws_baltic(name):
    """It meets the outline's sides and corners."""
    given = 33, np.arange(-360, 410, 0.25), np.c_[49:70:0.25]
    assert_allclose(getattr(ours, name)(*given), getattr(gsw, name)(*given), rtol=5e-16)


@pytest.mark.parametrize("dtype", ["f8", "f4", "i2"])
@pytest.mark.parametrize("width", [5, 131, 1301])
def test_fields_of_every_layout(warm, width, dtype):
    p = np.array([0, 33, 33, 1500], dtype)[:, None, None]
    lon = np.linspace(-190, 400, width).astype(dtype)
    lat = np.linspace(-88, 90, 101).astype(dtype)[:, None]
    for given in ((p, lon, lat), (p + abs(lat), lon[::-1], lat), (p, lon + lat, lat)):
        wanted = rounded(gsw.SAAR(*given))
        assert_array_equal(warm(*given), wanted)
        assert_array_equal(warm(*map(np.array, np.broadcast_arrays(*given))), wanted)
        assert_array_equal(warm(*given, out=np.empty(wanted.shape, order="F")), wanted)


def test_threads_that_sample_at_once_agree_with_gsw():
    ratio, counts = fresh()
    given = np.linspace(0, 900, 8)[:, None, None], np.arange(0, 360, 0.7), np.c_[-60:60:0.9]
    with ThreadPoolExecutor(4) as pool:
        for found in pool.map(lambda _: ratio(*given), range(8)):
            assert_array_equal(found, rounded(gsw.SAAR(*given)))
    assert counts.kept > 10_000


@pytest.mark.parametrize(("threads", "trials"), [(1, 1), (3, 30)])
def test_scattered_points_pay_for_few_samples(threads, trials):
    """Threads that could spend the same credit twice would overspend in a fifth of the trials."""
    eosf.set_num_threads(threads)
    few, many = places("globe", 10_000), places("globe", 200_000)
    for _ in range(trials):
        ratio, counts = fresh()
        ratio(*few)
        assert counts.kept == 0
        ratio(*many)
        assert 0 < 9 * counts.kept < 0.02 * 210_000


def test_an_atlas_that_is_not_trilinear_is_left_to_gsw():
    """Fdelta is a slightly curved function of the ratio."""
    ratio, _ = fresh("fdelta")
    given = np.c_[300:900:20][:, None], np.arange(170, 220, 0.1), np.c_[20:45:0.2]
    assert_array_equal(ratio(*given), rounded(gsw.Fdelta(*given)))


@pytest.mark.parametrize("share", [0.02, 0.5, 0.95, 0.999])
@pytest.mark.parametrize("name", [*FUNCTIONS.split(), "O2sol"])
def test_land_in_patches_and_specks(name, share):
    random = np.random.default_rng(1)
    p, lon, lat = np.c_[0:900:150][:, None], np.linspace(-30, 40, 603), np.c_[45:70:0.5]
    s = random.uniform(5, 36, (6, 50, 603))
    s[:3][random.random(s[:3].shape) < share] = np.nan
    s[3:, :, lon + 30 < 70 * share] = 1e20
    water = (s, 5) if name == "O2sol" else (s,)
    found = getattr(ours, name)(*water, p, lon, lat)
    wanted = getattr(gsw, name)(np.where(s < 99, s, np.nan), *water[1:], p, lon, lat)
    # Sstar_from_SA has 1.35 times the ratio's 4.4e-16, and six roundings between the two.
    assert_allclose(found, wanted, rtol=2e-14 if name == "O2sol" else 1.3e-15)
    whole = map(np.array, np.broadcast_arrays(p, lon, lat))
    assert_array_equal(getattr(ours, name)(*water, *whole), found)


@pytest.mark.parametrize("name", ["SAAR", "deltaSA_atlas"])
def test_the_atlas_itself_is_not_rounded(name):
    given = places("globe", 100_000)
    assert_array_equal(getattr(ours, name)(*given), getattr(gsw, name)(*given))


@pytest.mark.parametrize("name", [*FUNCTIONS.split(), "deltaSA_from_SP", "SAAR", "Fdelta"])
def test_fill_values_and_flags_in_the_place(name):
    function, water = getattr(ours, name), (35,) * ("from" in name)
    for index, fill in itertools.product(range(3), (1e20, -np.inf, np.inf, np.nan)):
        place = [[1000, 1000], [-150, 20], [30, 58]]  # the Pacific, and the Baltic
        place[index] = [fill] * 2
        assert np.isnan(function(*water, *place)).all()
    for place, words in [((1e6, 0), "Pa"), ((-999, 0), "p = -999"), ((0, -999), "lon = -999")]:
        with pytest.warns(eosf.UnitsWarning, match=words):
            function(*water, *place, 30)
    with pytest.warns(eosf.UnitsWarning, match="lat is in radians"):
        function(*water, 0, 0, xr.DataArray(0.5, attrs={"units": "radians"}))


def test_a_gsw_without_the_ufunc_is_named(monkeypatch):
    monkeypatch.setattr(gsw._gsw_ufuncs, "saar", gsw.SAAR)
    with pytest.raises(ImportError, match=f"atlas in gsw {gsw.__version__}"):
        fresh()
