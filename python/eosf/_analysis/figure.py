"""Draws the differences of density between equations."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from eosf._extras import require
from eosf._files.finding.water import Water
from eosf._output import PathLike, whole_or_nothing

_BANDS = 30


def draw_differences(
    reference: str,
    water: Water,
    pressure: Any,
    differences: Sequence[tuple[str, Any]],
    path: PathLike,
    force: bool,
    sources: Sequence[str],
) -> None:
    require("plot")
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 3.9 * len(differences)), layout="constrained")
    rows = figure.subplots(len(differences), 2, squeeze=False, width_ratios=[3, 2])
    for (on_map, profile), (name, difference) in zip(rows, differences, strict=True):
        valid = np.isfinite(difference)
        if not valid.any():
            raise ValueError(f"{name} and {reference} have no density at a common point to draw")
        change = difference[valid]
        limit = float(np.percentile(np.abs(change), 99)) or 1e-12
        cells = on_map.hexbin(
            water.s.values[valid], water.t.values[valid], change,
            gridsize=40, cmap="RdBu_r", vmin=-limit, vmax=limit, linewidths=0.1,
        )  # fmt: skip
        figure.colorbar(cells, ax=on_map, label="mean difference (kg/m³)")
        on_map.set(
            title=f"Density: {name} less {reference}",
            xlabel=f"{water.s.kind} salinity",
            ylabel=f"{water.t.kind.replace('_', '-')} temperature (°C)",
            facecolor="0.85",
        )
        _profile(profile, pressure[valid], change)
    save(figure, path, force, sources)


def save(figure: Any, path: PathLike, force: bool, sources: Sequence[str]) -> None:
    with whole_or_nothing(path, force, sources) as draft:
        figure.savefig(draft, dpi=90, format=Path(path).suffix[1:].lower() or "png")


def _profile(axes: Any, pressure: Any, change: Any) -> None:
    bands = np.array_split(np.argsort(pressure), min(_BANDS, pressure.size))
    middle = [pressure[band].mean() for band in bands]
    low, median, high = np.transpose([np.percentile(change[band], [5, 50, 95]) for band in bands])
    axes.fill_betweenx(middle, low, high, alpha=0.25, label="5% to 95%")
    axes.plot(median, middle, marker=".", label="median")
    axes.axvline(0, color="0.5", linewidth=0.8)
    axes.set(xlabel="difference (kg/m³)", ylabel="pressure (dbar)")
    axes.locator_params(axis="x", nbins=5)
    axes.invert_yaxis()
    axes.legend()
