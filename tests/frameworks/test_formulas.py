"""eos.formulas on NumPy and on the strict array API, and what it refuses."""

import copy
import pickle
import sys
import types

import array_api_strict as strict
import numpy as np
import pytest
import xarray as xr
from cases import (
    CONVERSIONS,
    QUANTITIES,
    assert_as_in_fortran,
    each_equation,
    functions_of,
    in_fortran,
    inputs_of,
    points,
    several,
    tolerances,
    water_in_single,
)
from precise import precise_density
from reference import formulas
from support import assert_close, ocean, run, water

import eosf

pytestmark = pytest.mark.filterwarnings("ignore:invalid value encountered in sqrt")
TEOS75 = eosf.teos75.formulas


@each_equation
def test_every_function_agrees_with_the_fortran(eos):
    arrays, device = points(), strict.Device("device1")
    on_device = [strict.asarray(x, device=device) for x in arrays]
    for name in functions_of(eos):
        function = getattr(eos.formulas, name)
        assert_as_in_fortran(eos, name, arrays, function(*inputs_of(name, arrays)))
        found = several(function(*inputs_of(name, on_device)))
        assert {(x.device, x.dtype) for x in found} == {(device, strict.float64)}
        back = tuple(x.to_device(strict.Device("CPU_DEVICE")) for x in found)
        assert_as_in_fortran(eos, name, arrays, back)


@pytest.mark.parametrize("name", sorted(set(eosf.names()) - {"teos10_exact"}))
def test_density_agrees_with_the_independent_formulas(name):
    for point in water(3).T:
        wanted = float(formulas.quantities(precise_density(name), point, False)["rho"])
        assert_close(eosf.get(name).formulas.rho(*point), wanted, atol=2e-12)


@each_equation
def test_single_precision(eos):
    arrays = water_in_single(eos, 50_000)
    for name in functions_of(eos):
        found = several(getattr(eos.formulas, name)(*inputs_of(name, arrays)))
        wanted = in_fortran(eos, name, arrays)
        for ours, exact, in_double in zip(found, wanted, tolerances(eos, name), strict=True):
            assert ours.dtype == np.float32
            limit = 3e-5 if name == "rho_anomaly" else in_double * 2**29  # 29 bits fewer
            if name == "rho_second_derivatives":  # the first grows without bound in fresh water
                ours, exact = ours[arrays[0] > 0.1], exact[arrays[0] > 0.1]
            if name == "sound_speed":  # and so does roms's, where it is both hot and deep
                ours, exact = ours[exact < 2000], exact[exact < 2000]
            assert_close(ours, exact, atol=limit)


def test_a_reference_that_float32_cannot_hold_costs_nothing():
    arrays = ocean(1000).astype(np.float32)
    wanted = eosf.teos75.rho_anomaly(*arrays, rho_ref=1026.30005)
    assert_close(TEOS75.rho_anomaly(*arrays, rho_ref=1026.30005), wanted, atol=1.5e-5)
    wanted = eosf.teos75.specvol_anomaly(*arrays, specvol_ref=9.7e-4)
    assert_close(TEOS75.specvol_anomaly(*arrays, 9.7e-4), wanted, atol=1.5e-11)


@pytest.mark.parametrize("eos", [eosf.roms, eosf.linear], ids=["roms", "linear"])
@pytest.mark.parametrize("xp", [np, strict], ids=["numpy", "strict"])
def test_results_have_the_shape_of_all_the_inputs_and_their_own_memory(eos, xp):
    s, t, p = xp.full((2, 1, 1), 35.0), xp.full((3, 1), 5.0), xp.zeros(4)
    for name in functions_of(eos):
        found = several(getattr(eos.formulas, name)(s, t, p))
        assert {x.shape for x in found} == {(2, 3, 4)}
        assert len(set(map(id, found))) == len(found)
    assert eos.formulas.rho(xp.zeros((0, 2)), 5, 0).shape == (0, 2)


@pytest.mark.parametrize(
    ("given", "dtype"),
    [
        ((35, 10, 1000), "f8"),
        (([35, 35], (10, 10), 1000), "f8"),
        ((np.full(2, 35, "i2"), np.full(2, 10, "u1"), 1000), "f8"),
        ((np.full(2, 35, "f4"), 10, np.full(2, 1000)), "f4"),
        ((35, 10.0, np.float32(1000)), "f4"),
        ((np.full(2, 35, "f4"), np.full(2, 10, ">f8"), 1000), "f8"),
    ],
)
def test_the_floating_arrays_decide_the_precision(given, dtype):
    found = TEOS75.rho_anomaly(*given)
    assert found.dtype == dtype
    assert_close(found, eosf.teos75.rho_anomaly(35, 10, 1000), rtol=4 * np.finfo(dtype).eps)


def test_half_precision_is_worked_in_single():
    arrays = ocean(200).astype(np.float16)
    found = TEOS75.rho_anomaly(*arrays)
    assert found.dtype == np.float16
    assert_close(found, eosf.teos75.rho_anomaly(*arrays), rtol=2**-11)


def test_numbers_and_numpy_arrays_join_another_librarys():
    device = strict.Device("device1")
    t = strict.asarray([10.0, 10.0], dtype=strict.float32, device=device)
    found = TEOS75.rho(35, t, np.array([1000.0, 0.0]))
    assert (found.dtype, found.device) == (strict.float32, device)
    assert_close(float(found[0]), eosf.teos75.rho(35, 10, 1000), atol=2e-4)


def test_a_library_that_is_known_by_its_module(monkeypatch):
    """CuPy is, before its version 14. It needs a GPU, so NumPy's arithmetic stands in."""

    class Array(np.lib.mixins.NDArrayOperatorsMixin):
        def __init__(self, data):
            self.data, self.dtype = data, data.dtype

        def __array_ufunc__(self, ufunc, _, *given):
            assert not any(isinstance(x, np.ndarray) for x in given), "an array of the host"
            return Array(ufunc(*(getattr(x, "data", x) for x in given)))

        def astype(self, dtype, copy):
            return Array(self.data.astype(dtype, copy=copy))

    cupy = types.SimpleNamespace(
        ndarray=Array,
        sqrt=np.sqrt,
        finfo=np.finfo,
        result_type=lambda *arrays: np.result_type(*(x.dtype for x in arrays)),
        asarray=lambda x, dtype=None: Array(np.asarray(x, dtype)),
        full_like=lambda x, value: Array(np.full_like(x.data, value)),
        where=lambda *given: Array(np.where(*(x.data for x in given))),
    )
    monkeypatch.setitem(sys.modules, "cupy", cupy)
    s, t, p = ocean(5)
    found = eosf.from_model("POP2", "jmcd").formulas.rho(Array(s), t, p)
    assert_close(found.data, eosf.jmd95.rho(s, t, p), atol=1e-12)


@pytest.mark.parametrize(
    ("t", "message"),
    [
        (np.ma.masked_array([1.0], [True]), "t is a MaskedArray.*eos.rho"),
        (xr.DataArray([1.0]), "t is a DataArray.*eos.rho"),
        (None, "t is a NoneType"),
        ("10", "t is a str"),
        (["10"], "t must hold real numbers, not strings"),
        (np.ones(1, complex), "t must hold real numbers, not complex"),
        (strict.asarray([1j]), "t must hold real numbers, not complex"),
    ],
)
def test_other_input_is_refused_by_name(t, message):
    with pytest.raises(TypeError, match=message):
        TEOS75.rho(35, t, 0)


@pytest.mark.parametrize("way", ["formulas", "numba"])
def test_a_missing_function_says_why(way):
    by_level = eosf.from_model("MITgcm", "LINEAR", tRef=[20, 10])
    for owner, name, reason in [
        (eosf.teos10_exact, "rho", "not one formula from a table; teos75"),
        (by_level, "rho", r"at_level\(k\)"),
        (eosf.from_model("NEMO", "ln_teos10"), "sound_speed", "lacks the compressibility"),
        (eosf.jackett06_ct, "pt_from_ct", "practical salinity.*eosf.teos10.formulas"),
        (eosf.teos10, "rho", "belongs to an equation"),
    ]:
        with pytest.raises(ValueError, match=reason):
            getattr(getattr(owner, way), name)(*inputs_of(name, [35.0, 10.0, 0.0]))
    level = by_level.at_level(1)
    assert_close(getattr(level, way).rho(35.0, 3.0, 0.0), level.rho(35, 3, 0), atol=3e-13)
    found = getattr(eosf.teos10, way).ct_from_pt(35.0, 10.0)
    assert_close(found, eosf.teos10.ct_from_pt(35, 10), atol=1e-14)


def test_both_ways_have_the_same_documented_functions():
    names = [name for name in dir(TEOS75) if not name.startswith("_")]
    assert names == dir(eosf.teos75.numba) == sorted(QUANTITIES + CONVERSIONS)
    assert all(getattr(TEOS75, name).__doc__ for name in names)


def test_they_can_be_pickled_and_copied_after_use():
    eos = eosf.from_model("ROMS", "NONLIN_EOS")
    wanted = eos.formulas.rho(35, -3, 100)
    for duplicate in (copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))):
        assert duplicate(eos.formulas.rho)(35, -3, 100) == wanted
        assert duplicate(eos).formulas.rho(35, -3, 100) == wanted
        assert repr(duplicate(eos.numba)) == repr(eos.numba)
        assert duplicate(eosf.teos10.formulas).ct_from_pt(35, 0) == TEOS75.ct_from_pt(35, 0)


def test_nothing_is_imported_until_it_is_needed():
    script = """if True:
        import sys
        sys.modules.update(numba=None, mpmath=None)
        import eosf
        assert not [n for n in sys.modules if n.startswith(("eosf._formulas", "eosf._frameworks."))]
        [getattr(eosf.roms, name) for name in dir(eosf.roms)]
        eosf.roms.formulas.dynamic_enthalpy(35, 10, 100)
        assert not {"jax", "torch"} & set(sys.modules)
        try:
            eosf.roms.numba.rho
        except ImportError as error:
            print(error)
    """
    assert "eosf[numba]" in run(sys.executable, "-c", script)
