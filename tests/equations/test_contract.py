"""Every quantity of every equation, against the independent formulas."""

import dataclasses
import pickle

import numpy as np
import pytest
from precise import precise_density
from reference import formulas
from support import assert_close, assert_same_bits, water

import eosf

pytestmark = pytest.mark.parametrize("name", eosf.names())

POINTS = np.column_stack([water(3), [35, 2, 4000], [0.5, 39, 0]])
# A few units of round-off, in terms as large as these quantities get.
TOLERANCES = {
    "rho": 5e-12,
    "specvol": 5e-18,
    "sigma": 5e-12,
    "alpha": 2e-17,
    "beta": 5e-17,
    "rho_alpha_beta": (5e-12, 2e-17, 5e-17),
    "rho_first_derivatives": (6e-14, 2e-14, 5e-21),
    "rho_second_derivatives": (2e-15, 3e-16, 5e-16, 1e-22, 1e-22),
    "cabbeling": 1e-18,
    "thermobaric": 2e-25,
    "kappa": 5e-24,
    "sound_speed": 3e-11,
}


def test_pointwise_quantities(name):
    eos = eosf.get(name)
    for point in POINTS.T:
        expected = formulas.quantities(precise_density(name), point, eos.temperature == "in_situ")
        if not eos.is_in_situ:
            del expected["sound_speed"]
        if name.endswith("sigma2"):  # its one reference pressure
            point = (*point[:2], 2000)
        if not expected["beta"]:  # these two divide by it
            del expected["cabbeling"], expected["thermobaric"]
        for function, wanted in expected.items():
            error = np.abs(getattr(eos, function)(*point) - np.array(wanted, float))
            assert np.all(error <= TOLERANCES[function]), (function, point, error)


def test_enthalpy_is_the_integral_of_volume(name):
    eos = eosf.get(name)
    for s, t, p in [(35, 2, 4000), (1, 40, 10000), (42, -2, 10000)]:
        whole = formulas.volume_integral(precise_density(name), s, t, 0, p)
        assert_close(eos.dynamic_enthalpy(s, t, p), whole, rtol=1e-14)
        pieces = eos.enthalpy_diff(s, t, [0, 700], [700, p]).sum()
        assert_close(pieces, whole, rtol=1e-14)


def test_thin_layers_keep_full_precision(name):
    """Which also shows that dh/dP is 1/rho."""
    eos, (s, t, p) = eosf.get(name), water(2000)
    deeper = p + 1e-5
    wanted = (deeper - p) * 1e4 * eos.specvol(s, t, (p + deeper) / 2)
    assert_close(eos.enthalpy_diff(s, t, p, deeper), wanted, rtol=2e-14)
    assert np.all(eos.enthalpy_diff(s, t, p, p) == 0)


def test_quantities_without_meaning_say_why(name):
    eos = eosf.get(name)
    if eos.temperature == "conservative":
        cp0 = 3992.10322329649 if name == "jackett06_ct" else 3991.86795711963
        assert_close(
            eos.enthalpy(35, 10, 900), cp0 * 10 + eos.dynamic_enthalpy(35, 10, 900), rtol=3e-16
        )
    else:
        with pytest.raises(ValueError, match="Conservative"):
            eos.enthalpy(35, 10, 900)
    if not eos.is_in_situ:
        with pytest.raises(ValueError, match="compressibility"):
            eos.sound_speed(35, 10, 900)


def test_range(name):
    eos = eosf.get(name)
    assert eos.in_range(35, 3, 2000)
    for axis, limits in enumerate(eos.range):
        for beyond in (limits[0] - 0.01, limits[1] + 0.01, np.nan):
            point = [35, 3, 2000]
            point[axis] = beyond
            assert not eos.in_range(*point)


def test_object(name):
    eos = getattr(eosf, name)
    copy = pickle.loads(pickle.dumps(eos))
    assert copy == eos == eosf.get(name.upper())
    assert hash(copy) == hash(eos)
    assert_same_bits(copy.rho(*POINTS), eos.rho(*POINTS))
    with pytest.raises(dataclasses.FrozenInstanceError):
        eos.name = "other"
    with pytest.raises(AttributeError):
        eos.rho = None
    for word in ("kg/m3", "dbar", "Range:", eos.paper):
        assert word in eos.rho.__doc__
