"""Every distinct equation that has formulas, and how near each way must come to the Fortran."""

import os
import warnings

import numpy as np
import pytest
from support import assert_close, some, water

import eosf

QUANTITIES = """rho specvol rho_anomaly specvol_anomaly alpha beta rho_alpha_beta
    rho_first_derivatives rho_second_derivatives sound_speed dynamic_enthalpy""".split()
CONVERSIONS = ["ct_from_pt", "pt_from_ct"]
# A few units of round-off, in terms as large as these quantities get.
TOLERANCES = {
    "rho": [1.5e-12],
    "specvol": [1.5e-18],
    "rho_anomaly": [2e-13],
    "specvol_anomaly": [2e-19],
    "alpha": [6e-18],
    "beta": [3e-18],
    "rho_alpha_beta": [1.5e-12, 6e-18, 3e-18],
    "rho_first_derivatives": [3e-15, 6e-15, 1e-21],
    "rho_second_derivatives": [2e-16, 1e-16, 2e-16, 5e-23, 3e-23],
    "sound_speed": [2e-11],
    "dynamic_enthalpy": [1e-10],
    "ct_from_pt": [5e-14],
    "pt_from_ct": [5e-14],
}
# teos48's numerator and denominator fall together, so its derivatives lose a digit in Fortran too.
OF_TEOS48 = {
    "alpha": [1.5e-17],
    "beta": [4e-17],
    "rho_alpha_beta": [1.5e-12, 1.5e-17, 4e-17],
    "rho_first_derivatives": [4e-14, 1.5e-14, 2e-20],
    "rho_second_derivatives": [2e-15, 5e-16, 1e-15, 1.5e-21, 4e-22],
    "sound_speed": [6e-11],
}


def _distinct():
    with warnings.catch_warnings(action="ignore"):  # that parameters have no defaults
        of_models = [eosf.from_model(m, s) for m, chosen in eosf.models().items() for s in chosen]
    changed = [
        eosf.get("unesco", temperature_scale="its90"),
        eosf.get("linear", rho0=1021.123456789012, alpha=1 / 5431, t0=7.3, s0=31, kappa=4.1e-10),
        eosf.get("linear", alpha=0, beta=0),
        eosf.get("nemo_seos", a0=0.2, lambda2=1e-3, mu1=2e-4, nu=0, t0=4),
        eosf.from_model("CROCO", "NONLIN_EOS", rho0=1031.5),
        eosf.from_model("CROCO", "SPLIT_EOS", SALINITY=False),
    ]
    found = {}
    for eos in [*map(eosf.get, eosf.names()), *of_models, *changed]:
        key = eos._kernel, *eos.parameters.values(), eos.s_limits, eos.t_limits
        found.setdefault(key, eos)
    return [eos for eos in found.values() if eos.name != "teos10_exact"]


EQUATIONS = _distinct()
MITGCM = eosf.from_model("MITgcm", "MDJWF")  # its floor is in the denominator alone
each_equation, some_equations = (
    pytest.mark.parametrize("eos", listed, ids=lambda eos: eos.model or eos._kernel)
    for listed in (EQUATIONS, some(EQUATIONS, 9))  # the second is for the slow compilers
)


def functions_of(eos):
    names = [name for name in QUANTITIES if name != "sound_speed" or eos.is_in_situ]
    is_teos10 = (eos.salinity, eos.temperature) == ("absolute", "conservative")
    return names + CONVERSIONS * is_teos10


def points(n=300):
    """The whole range; then land, water beyond the models' clamps, and a NaN in each argument."""
    edges = [[0, 0, 0], [0, 5, 4000], [-0.5, 10, 100], [44, 41, 0], [35, -4, 2000]]
    edges += [[np.nan, 5, 100], [35, np.nan, 100], [35, 5, np.nan]]
    return np.column_stack([water(n), *edges])


def water_in_single(eos, n):
    """Down to 8000 dbar, or further if the equation's range does."""
    arrays = water(n).astype(np.float32)
    return arrays[:, arrays[2] <= max(eos.range.p[1], 8000)]


def inputs_of(name, arrays):
    return list(arrays)[: 2 if name in CONVERSIONS else 3]


def several(found):
    return found if isinstance(found, tuple) else (found,)


def in_fortran(eos, name, arrays):
    owner = eosf.teos10 if name in CONVERSIONS else eos
    return several(getattr(owner, name)(*inputs_of(name, arrays)))


def tolerances(eos, name):
    return (TOLERANCES | (OF_TEOS48 if eos.name == "teos48" else {}))[name]


def assert_as_in_fortran(eos, name, arrays, found):
    """Where one is not finite, nor is the other."""
    triples = zip(several(found), in_fortran(eos, name, arrays), tolerances(eos, name), strict=True)
    for index, (ours, wanted, tolerance) in enumerate(triples):
        ours, known = np.asarray(ours), np.isfinite(wanted)
        assert np.array_equal(np.isfinite(ours), known), (name, index)
        assert np.abs(ours[known] - wanted[known]).max() <= tolerance, (name, index)


def some_functions_of(eos, count):
    """For the slow compilers. They take turns, so that every function meets several equations."""
    names = functions_of(eos)
    if os.environ.get("EOSF_EVERY_FORMULA") or eos in (eosf.teos75, MITGCM):
        return names
    start = count * EQUATIONS.index(eos)
    return [names[(start + k) % len(names)] for k in range(count)]


def assert_are_slopes(eos, arrays, gradients):
    """Gradients of density by s, t and p. Beyond a clamp, density does not change."""
    s, t, _ = arrays
    is_free = [
        (low <= x) & (x <= high) for x, (low, high) in ((s, eos.s_limits), (t, eos.t_limits))
    ]
    by_s, by_t, by_p = eos.rho_first_derivatives(*arrays)
    wanted = by_s * is_free[0], by_t * is_free[1], by_p * 1e4
    # Differentiating the quotient's two halves apart loses up to a digit.
    limits = np.array([3e-14, 2e-14, 1e-16]) * (4 if eos.name == "teos48" else 1)
    for found, slope, limit in zip(gradients, wanted, limits, strict=True):
        assert_close(found, slope, atol=limit)


def land_and_sea():
    """With no NaN or negative salinity."""
    arrays = points()
    return arrays[:, np.isfinite(arrays).all(axis=0) & (arrays[0] >= 0)]
