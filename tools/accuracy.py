"""Measures each fit against the TEOS-10 Gibbs function."""

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

import eosf
from eosf import teos10

UNITS = {"rho": "kg/m³", "specvol": "m³/kg", "alpha": "1/K", "sound_speed": "m/s"}
# The rms errors that each fit's authors give.
PUBLISHED = {
    "teos75": {"specvol": 0.2e-9, "alpha": 3e-8, "sound_speed": 0.025},
    "teos48": {"rho": 4.6e-4, "alpha": 6.9e-8, "sound_speed": 0.067},
    "jackett06_pt": {"rho": 2.4e-3, "alpha": 2.8e-7, "sound_speed": 0.26},
}


def errors(name: str) -> tuple[Any, dict[str, Any]]:
    """Pressure, and the error of each quantity, on points drawn evenly in the fit's funnel."""
    eos = eosf.get(name)
    low, high = np.transpose(eos.range)
    drawn = np.random.default_rng(0).uniform(low, high, (1_000_000, 3)).T
    s, t, p = drawn[:, eos.in_range(*drawn)]
    sa, ct, ct_per_t = s, t, 1.0
    if eos.temperature == "potential":
        sa = teos10.sr_from_sp(s)
        ct = teos10.ct_from_pt(sa, t)
        ct_per_t = (teos10.ct_from_pt(sa, t + 1e-3) - teos10.ct_from_pt(sa, t - 1e-3)) / 2e-3
    truth = {q: getattr(eosf.teos10_exact, q)(sa, ct, p) for q in PUBLISHED[name]}
    truth["alpha"] *= ct_per_t
    return p, {q: getattr(eos, q)(s, t, p) - exact for q, exact in truth.items()}


def rms(values: Any) -> float:
    return float(np.sqrt(np.mean(values**2)))


def table() -> list[list[str]]:
    rows = [["Fit", "Quantity", "Published rms", "Measured rms", "Largest"]]
    for name, published in PUBLISHED.items():
        for quantity, error in errors(name)[1].items():
            figures = published[quantity], rms(error), np.abs(error).max()
            rows.append(
                [f"`{name}`", f"{quantity} ({UNITS[quantity]})", *(f"{x:.1e}" for x in figures)]
            )
    return rows


def plot(path: Path) -> None:
    figure = Figure(figsize=(10, 8.5), layout="constrained")
    edges = np.linspace(0, 8000, 33)
    middle = (edges[1:] + edges[:-1]) / 2
    for row, name in zip(figure.subplots(3, 3, sharey=True), PUBLISHED, strict=True):
        p, by_quantity = errors(name)
        band = np.digitize(p, edges)
        for axes, (quantity, error) in zip(row, by_quantity.items(), strict=True):
            parts = [error[band == n] for n in range(1, edges.size)]
            axes.semilogx([rms(part) for part in parts], middle, label="rms")
            axes.semilogx([np.abs(part).max() for part in parts], middle, label="largest")
            axes.axvline(
                PUBLISHED[name][quantity], color="k", linestyle="--", label="published rms"
            )
            axes.set(title=name, xlabel=f"{quantity} error ({UNITS[quantity]})", ylim=(8000, 0))
            axes.xaxis.set_major_locator(LogLocator(subs=(1, 3)))
            axes.xaxis.set_major_formatter("{x:.0e}")
            axes.tick_params(axis="x", which="minor", labelbottom=False)
        row[0].set_ylabel("pressure (dbar)")
    figure.legend(*row[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    figure.savefig(path, dpi=80)
