"""Equations term by term, from a second copy of their tables, in 50-digit arithmetic."""

import csv
import functools
from pathlib import Path

from mpmath import mp, mpf, sqrt
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 50
FOLDER = Path(__file__).parent
SU = 40 * mpf("35.16504") / 35
CP0 = mpf("3991.86795711963")
STEP = mpf("1e-12")


@functools.cache
def table(name):
    with (FOLDER / "coefficients" / f"{name}.csv").open() as file:
        return [
            (
                row["part"],
                float(row["s_power"]),
                int(row["t_power"]),
                int(row["p_power"]),
                mpf(row["value"]),
            )
            for row in csv.DictReader(file)
        ]


def parts(name, s, t, q, dt=0, dq=0):
    """Each part of a table, differentiated at most once by t or q."""
    s, t, q = mpf(s), mpf(t), mpf(q)
    totals = {}
    for part, i, j, k, value in table(name):
        totals.setdefault(part, 0)
        if j >= dt and k >= dq:
            totals[part] += value * j**dt * k**dq * s**i * t ** (j - dt) * q ** (k - dq)
    return totals


def secant(name, bars_per_q):
    def rho(s, t, p):
        at_surface, bulk = parts(name, s, t, mpf(p) / 10 / bars_per_q).values()
        return at_surface / (1 - mpf(p) / 10 / bulk)

    return rho


def rational(name):
    def rho(s, t, p):
        f = parts(name, s, t, p)
        return f["num"] / f["den"]

    return rho


def wright(name):
    def rho(s, t, p):
        f = parts(name, s, t, 0)
        pressure = 10000 * p + f["p0"]
        return pressure / (f["lambda"] + f["alpha0"] * pressure)

    return rho


def roquet(name, shift, scale, power):
    def rho(s, t, p):
        root = sqrt((mpf(s) + shift) / scale)
        return sum(parts(name, root, mpf(t) / 40, mpf(p) / 10000).values()) ** power

    return rho


def polynomial(name, constant=0, s0=0, t0=0):
    return lambda s, t, p: mpf(constant) + sum(parts(name, mpf(s) - s0, mpf(t) - t0, p).values())


def gibbs(sa, t, p, dt=0, dp=0):
    root = sqrt(mpf(sa) / SU)
    f = parts("teos10_gibbs", root, mpf(t) / 40, mpf(p) / 10000, dt, dp)
    return (f["water"] + f["saline"] + f["saline_log"] * mp.log(root)) / 40**dt / 10 ** (8 * dp)


def solve(function, guess):
    return mp.findroot(function, (mpf(guess), mpf(guess) + 0.01), tol=1e-94, verify=False)


@functools.cache
def surface_entropy(sa, ct):
    def excess(pt):
        return (gibbs(sa, pt, 0) - (mpf("273.15") + pt) * gibbs(sa, pt, 0, dt=1)) / CP0 - ct

    return -gibbs(sa, solve(excess, ct), 0, dt=1)


def teos10_exact(sa, ct, p):
    t = solve(lambda t: gibbs(sa, t, p, dt=1) + surface_entropy(sa, ct), ct)
    return 1 / gibbs(sa, t, p, dp=1)


def eos80_lapse_rate(s, t, p):
    return parts("unesco_lapse_rate", mpf(s) - 35, t, p)["gamma"] / 10000


def vallis(beta="7.8e-4", per_metre=0):
    def rho(s, t, depth):
        t, pa = t - mpf("9.85"), mpf(per_metre) * depth
        expansion = mpf("1.67e-4") * (1 + mpf("1.1e-8") * pa) * t + mpf("1e-5") * t**2 / 2
        return 1024 * (1 - expansion + mpf(beta) * (s - 35)) + pa / 1490**2

    return rho


SECOND_ORDER = "linear cabbeling cabbeling_thermobaricity freezing second_order simplest_realistic"
DENSITY = {
    "roms": secant("roms", mpf("0.1")),
    "jmd95": secant("jmd95", 1),
    "unesco": secant("unesco", 1),
    **{name: rational(name) for name in ("teos48", "jackett06_pt", "jackett06_ct", "mdjwf03")},
    **{name: wright(name) for name in ("wright97_full", "wright97_reduced")},
    "teos75": roquet("teos75", 24, SU, -1),
    "roquet_spv": roquet("roquet_spv", 24, SU, -1),
    "roquet_rho": roquet("roquet_rho", 32, SU, 1),
    "nemo_eos80": roquet("nemo_eos80", 20, 40, 1),
    "teos10_exact": teos10_exact,
    "nemo_seos": polynomial("nemo_seos", 1026, 35, 10),
    **{f"roquet2_{n}": polynomial(f"roquet2_{n}", "1024.6") for n in SECOND_ORDER.split()},
    "linear": lambda s, t, p: 1027 * (1 - mpf("1.7e-4") * (t - 10) + mpf("7.6e-4") * (s - 35)),
    "linear_mitgcm": polynomial("linear_mitgcm", 0, 30, 20),
    "linear_mom6": polynomial("linear_mom6"),
    "linear_mpas": polynomial("linear_mpas", 0, 35, 5),
    "vallis06": vallis(per_metre=1024 * mpf("9.81")),
    "vallis06_cabbeling": vallis(),
    "vallis06_thermal": vallis(beta=0),
}


def slope(function, axis):
    """A central difference: by salinity (0), temperature (1) or pressure in Pa (2)."""

    def difference(*point):
        ahead, behind = list(map(mpf, point)), list(map(mpf, point))
        ahead[axis] += STEP
        behind[axis] -= STEP
        return (function(*ahead) - function(*behind)) / (2 * STEP) / (10000 if axis == 2 else 1)

    return difference


def quantities(density, point, in_situ_temperature=False):
    """Every pointwise quantity, from its definition."""
    rho = functools.cache(density)
    point = tuple(map(mpf, point))

    def alpha(*x):
        return -slope(rho, 1)(*x) / rho(*x)

    def beta(*x):
        return slope(rho, 0)(*x) / rho(*x)

    value, a, b = rho(*point), alpha(*point), beta(*point)
    first = [slope(rho, axis)(*point) for axis in range(3)]
    pairs = [(0, 0), (0, 1), (1, 1), (0, 2), (1, 2)]
    adiabatic = first[2] + (first[1] * eos80_lapse_rate(*point) if in_situ_temperature else 0)
    a_s, a_t, a_p = (slope(alpha, axis)(*point) for axis in range(3))
    b_s, b_p = slope(beta, 0)(*point), slope(beta, 2)(*point)
    ratio = a / b if b else mp.nan
    return {
        "rho": value,
        "specvol": 1 / value,
        "sigma": value - 1000,
        "alpha": a,
        "beta": b,
        "rho_alpha_beta": (value, a, b),
        "rho_first_derivatives": first,
        "rho_second_derivatives": [slope(slope(rho, i), j)(*point) for i, j in pairs],
        "cabbeling": a_t + 2 * ratio * a_s - ratio**2 * b_s,
        "thermobaric": a_p - ratio * b_p,
        "kappa": adiabatic / value,
        "sound_speed": adiabatic**-0.5 if adiabatic > 0 else mp.nan,
    }


def volume_integral(density, s, t, p1, p2):
    """24 Gauss points, in J/kg."""

    middle, half = (mpf(p1) + p2) / 2, (mpf(p2) - p1) / 2
    return 10000 * half * sum(w / density(mpf(s), mpf(t), middle + half * x) for x, w in nodes())


@functools.cache
def nodes():
    return GaussLegendre(mp).calc_nodes(4, mp.prec)
