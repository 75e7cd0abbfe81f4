"""Draws the errors of a fit."""

from collections.abc import Sequence

import numpy as np

from eosf._analysis.figure import save
from eosf._analysis.search.hypotheses import Fit
from eosf._extras import require
from eosf._files.finding.water import Water
from eosf._output import PathLike


def draw_errors(
    fit: Fit, sample: Water, sources: Sequence[str], path: PathLike, force: bool
) -> None:
    require("plot")
    from matplotlib.figure import Figure

    hypothesis, water = fit.hypothesis, sample.using(fit.hypothesis.pair)
    assert water.density
    figure = Figure(figsize=(12, 4), layout="constrained")
    equation = hypothesis.eos.model or hypothesis.eos.name
    title = f"Density: {equation} less the stored {water.density.name}"
    figure.suptitle(f"{title}, at {fit.error.size} points", parse_math=False)
    against = {
        "pressure (dbar)": hypothesis.level.pressure(water),
        "temperature (°C)": water.t.values,
        "salinity": water.s.values,
    }
    agrees = np.abs(fit.error) <= fit.tolerance
    panels = figure.subplots(1, 3, sharey=True)
    for axes, (label, x) in zip(panels, against.items(), strict=True):
        for shown, colour, name in ((~agrees, "C3", "beyond tolerance"), (agrees, "C0", "within")):
            style = {"s": 5, "c": colour, "alpha": 0.5, "linewidths": 0, "rasterized": True}
            axes.scatter(x[shown], fit.error[shown], label=f"{name} ({shown.sum()})", **style)
        axes.axhline(0, color="0.5", linewidth=0.8, zorder=0)
        axes.set(xlabel=label)
    panels[0].set(ylabel="computed less stored (kg/m³)")
    figure.legend(
        *panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=2, markerscale=3
    )
    save(figure, path, force, sources)
