"""Every quantity at one point, and the points at which to test a model's routine."""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eosf._arrays.inputs import finite_number
from eosf._arrays.labels import labels_of
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._families import Roms, Unesco

QUANTITIES = (
    "rho",
    "specvol",
    "sigma",
    "alpha",
    "beta",
    "kappa",
    "sound_speed",
    "cabbeling",
    "thermobaric",
    "dynamic_enthalpy",
    "enthalpy",
    "in_range",
)
PROBE_COLUMNS = ("salinity", "temperature", "pressure", "density")
OF_FILES = (*QUANTITIES, "mld")


def version() -> str:
    from importlib import metadata  # slow to load

    return metadata.version("eosf")


def point(
    eos: EOS | str,
    s: float,
    t: float,
    p: float | None = None,
    *,
    z: float | None = None,
    depth: float | None = None,
) -> dict[str, Any]:
    """Return, by name, every quantity that the equation has at one point, and its pressure `p`.

    The arguments and the units are those of the equation's own functions, and so are the keys.
    Derivatives are `rho_s`, `rho_t`, `rho_p`, `rho_s_s` and so on. `sigma` is at the surface,
    or for HYCOM's sigma-2 equations at 2000 dbar.
    """
    eos = eos if isinstance(eos, EOS) else get(eos)
    s, t = finite_number("s", s), finite_number("t", t)
    p = finite_number("the level", eos._pressure(p, z, depth))
    functions = [*QUANTITIES, "rho_first_derivatives", "rho_second_derivatives"]
    functions += ["bulk_modulus"] if isinstance(eos, Roms) else []
    lacking = {"sound_speed": not eos.is_in_situ, "enthalpy": not eos._has_enthalpy}
    values: dict[str, Any] = {"p": p}
    for function in functions:
        if function == "kappa":  # without the warning: it is printed beside the model's density
            values[function] = float(eos._at("kappa", s, t, p, None, None, None))
        elif function == "sigma":
            values[function] = float(eos.sigma(s, t, **{"p": p} if isinstance(eos, Unesco) else {}))
        elif not lacking.get(function):
            labels = labels_of(function, eos.salinity, eos.is_in_situ)
            results = np.atleast_1d(getattr(eos, function)(s, t, p)).tolist()
            values |= {label.name: x for label, x in zip(labels, results, strict=True)}
    if np.isnan(values["rho"]):
        raise ValueError(f"{eos.name} has no density at salinity {s:g}, {t:g} degC and {p:g} dbar")
    return values


def probe() -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """Return salinity, temperature (degC) and pressure (dbar) at 260 fixed test points.

    Sixty lie on the edges: fresh and salty, freezing and hot, surface and 10000 dbar. Half of
    the rest are oceanic. All are exact in single precision and in six decimals.
    """
    edges = itertools.product([0, 1 / 64, 35, 42], [-2, 0, 4, 30, 40], [0, 4000, 10000])
    # Multiples of irrational numbers cover a cube evenly, and the same way everywhere.
    spread = np.arange(1, 101)[:, None] * np.sqrt([2, 3, 5]) % 1
    oceanic = [33, -1.5, 0] + spread * [4, 28, 5000]
    anywhere = [0, -2, 0] + spread[:, [1, 2, 0]] * [42, 42, 10000]
    s, t, p = np.round(np.vstack([oceanic, anywhere, list(edges)]).T * 64) / 64
    return s, t, p
