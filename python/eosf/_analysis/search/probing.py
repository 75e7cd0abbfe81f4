"""Knows a table that `probe` wrote, and that a model's routine has filled in."""

import numpy as np
import xarray as xr

from eosf._eos import EOS
from eosf._files.finding.water import Choices
from eosf._point import PROBE_COLUMNS, probe

_WHOLE_PARTS = (100, 200, 260)  # the oceanic points, then those anywhere, then the edges


def is_probe(dataset: xr.Dataset) -> bool:
    """Its rows are the first of probe's points, in order, but for any gaps."""
    columns = _columns(dataset)
    if len(columns) < len(PROBE_COLUMNS) or np.isnan(columns["salinity"].values).all():
        return False
    pairs = zip((columns[name].values for name in PROBE_COLUMNS), probe(), strict=False)
    return all(
        found.size <= own.size and np.all((found == own[: found.size]) | np.isnan(found))
        for found, own in pairs
    )


def _columns(dataset: xr.Dataset) -> dict[str, xr.Variable]:
    """Those that have probe's names, in any letter case."""
    named = ((str(name).lower(), each) for name, each in dataset.variables.items())
    return {n: x for n, x in named if n in PROBE_COLUMNS and x.ndim == 1 and x.dtype.kind == "f"}


def kinds_for(eos: EOS) -> Choices:
    """The routine was handed the numbers as they are."""
    kinds = Choices()
    if eos.salinity != "any":
        kinds["salinity_kind"] = eos.salinity
    if eos.temperature != "any":
        kinds["temperature_kind"] = eos.temperature
    return kinds


def require_whole(dataset: xr.Dataset) -> None:
    """Rows that are left out here and there are the user's choice, but a sudden end is not."""
    is_filled = ~blanks(dataset)
    count = int(is_filled.sum())
    if is_filled[:count].all() and count not in _WHOLE_PARTS:
        raise ValueError(
            f"only the first {count} of probe's {_WHOLE_PARTS[-1]} points have a density, as if "
            "the routine had stopped; to check just those, leave out --strict"
        )


def blanks(dataset: xr.Dataset) -> np.ndarray:
    density = _columns(dataset)["density"]
    if (text := density.encoding.get("text")) is None:
        return np.isnan(density.values)  # type: ignore[no-any-return]
    return np.array([not word for word in text.to_pylist()])
