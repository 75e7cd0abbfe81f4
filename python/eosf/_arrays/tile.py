"""The ROMS equation's coefficient names, and the arrays of its tile routine."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eosf._arrays import suspicions
from eosf._arrays.inputs import LARGEST_DATUM, argument, as_real_array, finite_number
from eosf._arrays.kernels import fortran

OUTPUTS = ("rho", "pden", "bvf", "alpha", "beta", "alfaobeta", "rho_a", "rho_s")
_LINEAR = ("r0", "t0", "s0", "tcoef", "scoef")

# In the order of the Fortran table.
_SERIAL_NAMES = """Q0 Q1 Q2 Q3 Q4 Q5 U0 U1 U2 U3 U4 V0 V1 V2 W0 A0 A1 A2 A3 A4 B0 B1 B2 B3 D0 D1 D2
    E0 E1 E2 E3 F0 F1 F2 G0 G1 G2 G3 H0 H1 H2""".split()
_PARALLEL_NAMES = """QR Q01 Q02 Q03 Q04 Q05 Q10 Q11 Q12 Q13 Q14 QS0 QS1 QS2 Q20 A00 A01 A02 A03 A04
    A10 A11 A12 A13 AS0 AS1 AS2 B00 B01 B02 B03 B10 B11 B12 BS1 E00 E01 E02 E10 E11 E12""".split()


def coefficients(convention: str) -> dict[str, float]:
    values, powers = (array.tolist() for array in fortran.roms_table())
    key = str(convention).lower().replace(" ", "_").replace("-", "_")
    if key == "scrum_mp":
        return dict(zip(_PARALLEL_NAMES, values, strict=True))
    if key == "roms":
        return {f"{n[0]}0{n[1]}": v for n, v in zip(_SERIAL_NAMES, values, strict=True)}
    if key in ("jackett", "scrum"):
        # Rounding to 15 digits restores the published decimals after the change of unit.
        in_bars = (float(f"{v * 10**n:.15g}") for v, n in zip(values, powers, strict=True))
        table = dict(zip(_SERIAL_NAMES, in_bars, strict=True))
        return table | {"B3": -table["B3"]}
    raise ValueError(f"convention must be jackett, scrum, scrum_mp or roms, not {convention!r}")


def tile(
    arguments: Mapping[str, Any],
    rmask: Any,
    g: float,
    rho0: float,
    outputs: Iterable[str],
    linear: Mapping[str, float] | None,
) -> dict[str, NDArray[Any]]:
    wanted = [outputs] if isinstance(outputs, str) else list(outputs)
    if unknown := [name for name in wanted if name not in OUTPUTS]:
        raise ValueError(f"outputs has {unknown}; choose from {', '.join(OUTPUTS)}")
    arrays = {name: _as_field(name, value) for name, value in arguments.items()}
    cells = arrays["temp"].shape
    if len(cells) != 3 or 0 in cells:
        raise ValueError(f"temp must have points on three axes [i, j, k], not shape {cells}")
    surface, interfaces = cells[:2], (*cells[:2], cells[2] + 1)
    arrays["rmask"] = np.ones(surface, order="F") if rmask is None else _as_field("rmask", rmask)
    for name, array in arrays.items():
        expected = {"z_w": interfaces, "rmask": surface}.get(name, cells)
        if array.shape != expected:
            raise ValueError(f"{name} must have shape {expected}, not {array.shape}")
    suspicions.Warner().warn(
        s for n, a in arrays.items() for s in suspicions.in_values(argument(n), a)
    )

    shapes = {"pden": cells, "bvf": interfaces, "alfaobeta": interfaces}
    slots, used = {}, 0
    for name in OUTPUTS[1:]:
        if name in wanted:
            slots[name] = slice(used, used + math.prod(shapes.get(name, surface)))
            used = slots[name].stop
    rho, space = np.empty(cells, order="F"), np.zeros(used + 1)
    starts = [slots[name].start + 1 if name in slots else 0 for name in OUTPUTS[1:]]
    constants = finite_number("g", g), finite_number("rho0", rho0)
    fortran.tile(*arrays.values(), *constants, _linear_coefficients(linear), starts, rho, space)
    results = {
        n: space[slot].reshape(shapes.get(n, surface), order="F") for n, slot in slots.items()
    }
    return {name: rho if name == "rho" else results[name] for name in wanted}


def _as_field(name: str, value: Any) -> NDArray[Any]:
    array = np.ma.filled(as_real_array(name, value).astype(float, order="F", copy=False), np.nan)
    if array.size and not -LARGEST_DATUM <= array.min() <= array.max() <= LARGEST_DATUM:
        return np.where(np.abs(array) <= LARGEST_DATUM, array, np.nan)
    return np.asarray(array)


def _linear_coefficients(linear: Mapping[str, float] | None) -> list[float]:
    if linear is None:
        return []
    given = {name.lower(): value for name, value in linear.items()}
    if set(given) != set(_LINEAR):
        raise ValueError(f"linear must give R0, T0, S0, Tcoef and Scoef, not {', '.join(linear)}")
    return [finite_number(name, given[name]) for name in _LINEAR]
