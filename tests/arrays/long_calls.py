"""Calls every public function of a column on a million samples, and prints those that were right.

test_long_columns.py runs it with a small stack. The profiles are straight, so that a hundred
samples have the same integral.
"""

import numpy as np
from numpy.testing import assert_allclose

import eosf
from eosf import gsw, teos75

N = 10**6


def cast(n):
    p = np.arange(n + 1) * (5000 / n)
    return 34 + p / 5000, 12 - p / 500, p


LONG, SHORT = cast(N), cast(100)
SA, CT, P = LONG
END = [x[-2:] for x in LONG]
SHUFFLED = np.random.default_rng(0).permutation(P)


def at_the_end(function, **named):
    assert_allclose(np.array(function(*LONG, **named))[:, -1:], function(*END, **named), 1e-12)


def integral(function, p_ref=1000.0025, **named):
    wanted = teos75.geo_strf_dyn_height(*SHORT, p_ref)[-1]
    wanted /= 9.7963 if "steric" in function.__name__ else 1
    assert_allclose(function(*LONG, p_ref, **named)[-1], wanted, 1e-11)


def heights(function):
    integral(function, p_ref=0)
    for method in ("linear", "pchip", "mrst"):
        integral(function, interp_method=method)


def layers(function, *parcel):
    """One water in a million layers is that water in two."""
    psi, p_mid = function(35, 9, np.full(N, 0.005), *parcel)
    assert_allclose(psi[-1], function(35, 9, [p_mid[-1] - 1, 2], *parcel)[0][-1], 0, 1e-8)


def casts(function):
    assert_allclose(function(*LONG, SHORT[2]), SHORT[:2], 1e-13)
    assert_allclose(function(*SHORT, P), LONG[:2], 1e-13)


def section(function, *psi):
    lon, lat = P / 100, 20 + P / 500
    found = function(*psi, lon, lat)
    wanted = function(*(x[-2:] for x in (*psi, lon, lat)))
    assert_allclose((found[0] if psi else found)[-1:], wanted[0] if psi else wanted, 1e-12)


def tile(function):
    def run(shape):
        z_w = np.broadcast_to(np.linspace(-90, 0, shape[2] + 1), (*shape[:2], shape[2] + 1))
        water = np.full(shape, 9.0), np.full(shape, 35.0), z_w[..., 1:], z_w, np.diff(z_w)
        return function(*water, outputs=("rho", "bvf", "alfaobeta", "rho_s"))

    for shape in ((N, 1, 1), (1, N, 1), (1, 1, N)):
        assert run(shape)["rho"][-1, -1, -1] == run((1, 1, 1))["rho"]


CHECKS = {
    "teos75.nsquared": lambda f: at_the_end(f, lat=30),
    "teos75.geo_strf_dyn_height": integral,
    "teos75.geo_strf_dyn_height_pc": layers,
    "teos75.geo_strf_isopycnal_pc": lambda f: layers(f, 34, 3, 900),
    "teos75.mixed_layer_depth": lambda f: assert_allclose(
        f(*LONG, threshold=2), f(*cast(10**4), threshold=2), 1e-8
    ),
    "teos75.mixed_layer_depth_by_energy": lambda f: assert_allclose(f(35, 9 + 0 * P, 1), N + 1),
    "teos75.steric_height": lambda f: assert_allclose(
        f(35, 9 + 0 * P, 35, 8, 1, 0), f(35, [9], 35, 8, N + 1, 0), 1e-10
    ),
    "roms.tile": tile,
    "gsw.Nsquared": lambda f: at_the_end(f, lat=30),
    "gsw.Turner_Rsubrho": at_the_end,
    "gsw.IPV_vs_fNsquared_ratio": at_the_end,
    "gsw.geo_strf_dyn_height": heights,
    "gsw.geo_strf_steric_height": heights,
    "gsw.distance": section,
    "gsw.geostrophic_velocity": lambda f: section(f, CT),
    "gsw.pchip_interp": lambda f: assert_allclose(f(P, CT, SHUFFLED), 12 - SHUFFLED / 500, 1e-14),
    "gsw.sa_ct_interp": casts,
    "gsw.tracer_ct_interp": casts,
}

if __name__ == "__main__":
    for name, check in CHECKS.items():
        home, _, function = name.partition(".")
        check(getattr(gsw if home == "gsw" else eosf.get(home), function))
        print(name, flush=True)
