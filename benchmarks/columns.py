"""Times the mixed layers and steric height on one thread, beside sigma and beside their peers.

Usage: python benchmarks/columns.py (it needs momlevel and neutralocean)
"""

import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import gsw
import momlevel
import numpy as np
import xarray as xr
from neutralocean.mixed_layer import mld as neutralocean_mld
from timing import Call, best_times, heading, row

import eosf

SHAPE = (50, 200, 400)
EDGES = 5500 * np.sinh(np.linspace(0, 5.5, SHAPE[0] + 1)) / np.sinh(5.5)  # 5 m to 570 m apart
DEPTH, THICKNESS = (EDGES[1:] + EDGES[:-1]) / 2, np.diff(EDGES)
DOWN = DEPTH[:, None, None]


def ocean(mixed: Any) -> tuple[Any, Any]:
    """Uniform down to `mixed`, with a thermocline below."""
    noise = np.random.default_rng(0).normal(0, 1e-4, (2, *SHAPE))
    below = np.exp(-np.maximum(DOWN - mixed, 0) / 600)
    return 35.2 - 0.4 * below + noise[0], 2 + 18 * below + noise[1]


def fields() -> Iterator[tuple[str, Any, Any, Any, Any, int]]:
    """A name; s, t, depth, thickness; and the axis."""
    random = np.random.default_rng(1)
    s, t = ocean(random.uniform(15, 200, SHAPE[1:]))
    yield "Mixed to 15-200 m, at random", s, t, DEPTH, THICKNESS, 0
    whole = np.broadcast_to(DOWN, SHAPE).copy(), THICKNESS[:, None, None] + 0 * s
    yield "A level for every point", s, t, *whole, 0
    y, x = np.ogrid[: SHAPE[1], : SHAPE[2]]
    floor = 4000 + 9000 * np.sin(x / 23) * np.cos(y / 17) - 2000
    land = np.where(floor > DOWN, 0, np.nan)
    yield "Land and shelves", s + land, t + land, DEPTH, THICKNESS, 0
    yield "float32", s.astype("f4"), t.astype("f4"), DEPTH, THICKNESS, 0
    masked = (np.ma.masked_invalid((x + land).astype("f4")) for x in (s, t))
    yield "float32, masked", next(masked), next(masked), DEPTH, THICKNESS, 0
    yield "Levels last", *(np.moveaxis(x, 0, -1).copy() for x in (s, t)), DEPTH, THICKNESS, -1  # type: ignore[misc]
    yield "Mixed to the floor", *ocean(6000), DEPTH, THICKNESS, 0


def peak_share(call: Call, field: Any) -> float:
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return float(peak / field.nbytes)


def calls(eos: eosf.EOS, s: Any, t: Any, depth: Any, thickness: Any, axis: int) -> list[Call]:
    s_ref, t_ref = s.copy(), t - t.dtype.type(0.1)
    return [
        lambda: eos.sigma(s, t),
        lambda: eos.mixed_layer_depth(s, t, depth, axis=axis),
        lambda: eos.mixed_layer_depth(s, t, depth, delta_t=0.2, axis=axis),
        lambda: eos.mixed_layer_depth_by_energy(s, t, thickness, axis=axis),
        lambda: eos.steric_height(s, t, s_ref, t_ref, thickness, depth, axis=axis),
    ]


def beside_sigma() -> None:
    columns = "Threshold", "`delta_t`", "Energy", "Steric", "Peak memory / one field"
    heading("Time over that of `sigma`, on 50 x 200 x 400", "Field", "`sigma`, ms", *columns)
    for index, (name, *field) in enumerate(fields()):
        for eos in [eosf.teos75, eosf.wright97_full, eosf.unesco][: 1 if index else 3]:
            timed = calls(eos, *field)
            sigma, *others = best_times(*timed)
            memory = max(peak_share(call, field[0]) for call in timed[1:])
            title = name if eos is eosf.teos75 else f"The same, `{eos.name}`"
            row(title, 1e3 * sigma, *(x / sigma for x in others), memory)


def beside_peers() -> None:
    heading("Beside peers", "Quantity", "eosf, ms", "Peer, ms", "Ratio")

    def line(quantity: str, ours: Call, theirs: Callable[[], object]) -> None:
        times = best_times(ours, theirs, rounds=3)
        row(quantity, 1e3 * times[0], 1e3 * times[1], times[1] / times[0])

    _, s, t, *_ = next(fields())
    for axis, order in ((0, "first"), (-1, "last")):
        given = np.moveaxis(s, 0, axis).copy(), np.moveaxis(t, 0, axis).copy()
        line(
            f"Threshold, levels {order}; neutralocean",
            lambda: eosf.teos75.mixed_layer_depth(*given, DEPTH, axis=axis),  # noqa: B023
            lambda: neutralocean_mld(*given, DEPTH, ref_p=0.0, vert_dim=axis),  # noqa: B023
        )
    p = np.linspace(0, 5000, 5000)
    cast = 35 + 0 * p, 20 - np.maximum(p - 60, 0) / 300
    line(
        "Steric height of one cast of 5000 samples; NumPy and gsw",
        lambda: eosf.teos75.steric_height(*cast, 35, 0, 1, p),
        lambda: np.sum(gsw.rho(35, 0, p) - gsw.rho(*cast, p)) / 1035,
    )
    dims = ("time", "z_l", "yh", "xh")
    state = xr.Dataset(
        {
            "so": (dims, s[None]),
            "thetao": (dims, t[None]),
            "volcello": (dims, (THICKNESS[:, None, None] + 0 * s)[None] * 2.4e14 / s[0].size),
            "areacello": (dims[2:], np.full(SHAPE[1:], 3.6e14 / s[0].size)),
            "deptho": (dims[2:], np.full(SHAPE[1:], 5500.0)),
        },
        {"z_l": DEPTH, "z_i": EDGES, "time": [0]},
    )
    reference = momlevel.steric(state)[1]
    later = state.assign(thetao=state.thetao + 0.1)
    water = later.so, later.thetao, reference.so, reference.thetao
    ours = partial(eosf.wright97_reduced.steric_height, *water, THICKNESS, DEPTH + 10.1325)
    line(
        "Steric height of a state against another; momlevel",
        ours,
        lambda: momlevel.steric(later, momlevel.reference.setup_reference_state(state)),
    )
    line(
        "Steric height of one more record; momlevel keeps its reference's density",
        ours,
        lambda: momlevel.steric(later, reference),
    )


if __name__ == "__main__":
    eosf.set_num_threads(1)
    beside_sigma()
    beside_peers()
