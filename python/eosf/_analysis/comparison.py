"""Measures what would change if a model switched its equation."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Unpack

import numpy as np
import xarray as xr

from eosf._analysis import feeding, pressures
from eosf._analysis.feeding import Reading
from eosf._analysis.sampling import neighbours_of, sample_of
from eosf._arrays.labels import LABELS
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._files.finding import find_water
from eosf._files.finding.fields import Field
from eosf._files.finding.water import Choices, Water
from eosf._models import run_of
from eosf._output import PathLike
from eosf._vertical import VerticalRule, as_rule

_SAMPLE = 100_000
_STEP = 1e-4  # of salinity or temperature, to differentiate their conversions
_BELOW = (0.002, -0.02, 10.0)  # from the funnel's water to its neighbour, in g/kg, K and dbar
_UNITS = {name: LABELS[name].units for name in ("rho", "alpha", "beta", "sound_speed", "nsquared")}
_UNITS["beta"] = "per salinity"


@dataclass(frozen=True)
class Difference:
    """Statistics of one quantity, from `eos` less from the reference."""

    eos: str
    quantity: str
    units: str
    mean: float
    rms: float
    max: float


@dataclass(frozen=True)
class Comparison:
    """How each equation differs from the first, `reference`, on `points` points."""

    reference: str
    differences: list[Difference]
    points: int
    assumptions: list[str]
    _water: Water = field(repr=False, compare=False)
    _pressure: Any = field(repr=False, compare=False)
    _densities: list[tuple[str, Any]] = field(repr=False, compare=False)
    _sources: Sequence[str] = field(repr=False, compare=False)

    def plot(self, path: PathLike, *, force: bool = False) -> None:
        """Draw the density differences on a temperature-salinity map and as a profile."""
        from eosf._analysis.figure import draw_differences

        draw_differences(
            self.reference, self._water, self._pressure, self._densities, path, force, self._sources
        )


def compare(
    equations: Sequence[EOS | str],
    dataset: xr.Dataset | None = None,
    *,
    vertical: VerticalRule | str | None = None,
    **choices: Unpack[Choices],
) -> Comparison:
    """Compare equations with the first, on a sample of a Dataset's water or of TEOS-10's funnel.

    Each is fed its own kind of salinity and temperature. Alpha and beta are by the water's
    own variables, so that they can be subtracted. All get the first equation's pressure,
    except one that has a model's rule or was given one.
    """
    if isinstance(equations, str) or len(equations) < 2:
        raise ValueError("compare needs at least two equations")
    takes = feeding.kinds_of(equations[0])
    if dataset is None:
        has_rule = any(map(pressures.has_chosen_rule, map(feeding.as_equation, equations)))
        water, below = _funnel(by_depth=has_rule or vertical is not None)
    else:
        water, below = _from_file(find_water(dataset, choices, takes, needs_level=True))
    runs = [run_of(feeding.on_scale_of(water, eos)) for eos in equations]
    rule = None if vertical is None else as_rule(vertical)
    reading = feeding.labelled(water, feeding.as_owner(water, runs[0]))
    notes, results = [*(note for run in runs for note in run.notes()), *water.notes], []
    for run in runs:
        eos = run.eos
        level = pressures.usual_level(
            water, run if pressures.has_chosen_rule(eos) else runs[0], rule
        )
        p, p_below = level.pressure(water), level.pressure(below)
        results.append(_quantities(eos, reading, water, p, below, p_below) | {"p": p})
        is_told = dataset is not None or level.rule != "pressure"
        about = feeding.conversions(eos, reading) + [level.describe(water)] * is_told
        notes += [f"{run.title}: {note}" for note in about]

    differences, densities = [], []
    for run, result in zip(runs[1:], results[1:], strict=True):
        densities.append((run.title, result["rho"] - results[0]["rho"]))
        for name, units in _UNITS.items():
            change = result[name] - results[0][name]
            change = change[np.isfinite(change)]
            if change.size:
                statistics = change.mean(), np.sqrt(np.mean(change**2)), np.abs(change).max()
                differences.append(Difference(run.title, name, units, *map(float, statistics)))
            else:
                notes.append(f"{run.title}: {name} cannot be compared on this water by these two")
    sources = [] if dataset is None else dataset.encoding.get("sources", [])
    points = water.s.values.size
    return Comparison(
        runs[0].title, differences, points, notes, water, results[0]["p"], densities, sources
    )


def _quantities(
    eos: EOS, reading: Reading, water: Water, p: Any, below: Water, p_below: Any
) -> dict[str, Any]:
    s, t = feeding.feed(eos, water, reading, p)
    plain = feeding.pointwise(eos)
    rho, alpha, beta = plain.rho_alpha_beta(s, t, p)

    def change_with(name: str) -> Any:
        """The chain rule, through the conversions."""
        stored = getattr(water, name)
        nudged = stored._replace(values=stored.values + _STEP)
        s2, t2 = feeding.feed(eos, replace(water, **{name: nudged}), reading, p)
        return (beta * (s2 - s) - alpha * (t2 - t)) / (nudged.values - stored.values)

    # Both parcels are judged by one level's equation.
    s_below, t_below = feeding.feed(eos, replace(below, index=water.index), reading, p_below)
    p_below = np.where(np.abs(p_below - p) > 0.1, p_below, np.nan)  # not across vanished layers
    pairs = np.array([[s, s_below], [t, t_below], [p, p_below]])
    pairs = np.where(p_below < p, pairs[:, ::-1], pairs)
    return {
        "rho": rho,
        "alpha": -change_with("t"),
        "beta": change_with("s"),
        "sound_speed": plain.sound_speed(s, t, p) if eos.is_in_situ else np.full_like(rho, np.nan),
        "nsquared": plain.nsquared(*pairs)[0][0],
    }


def _from_file(water: Water) -> tuple[Water, Water]:
    """A sample of the water, and of its next neighbours along the vertical."""
    sample, _ = sample_of(water, _SAMPLE)
    below = neighbours_of(water, water.vertical_dim, 1, _SAMPLE)
    if sample.lat and below.lat:  # a table may go on to another station
        moved = np.abs(sample.lat.values - below.lat.values) > 0
        below = replace(below, s=below.s._replace(values=np.where(moved, np.nan, below.s.values)))
    return sample, below


def _funnel(by_depth: bool) -> tuple[Water, Water]:
    """Rules can be compared only on water that lies at depths, and not at pressures."""
    teos75 = get("teos75")
    low, high = np.transpose(teos75.range)
    drawn = np.random.default_rng(0).uniform(low, high, (5 * _SAMPLE, 3)).T
    points = drawn[:, teos75.in_range(*drawn)][:, :_SAMPLE]
    notes = [
        "the water is drawn evenly from TEOS-10's funnel",
        "for N squared, water {2:g} dbar below differs by {0:g} g/kg and {1:g} K".format(*_BELOW),
    ]

    def as_water(s: Any, t: Any, p: Any) -> Water:
        fields = Field("SA", s, kind="absolute"), Field("CT", t, kind="conservative")
        level = Field("p", p, kind="pressure")
        if by_depth:
            level = Field("depth", pressures.TEOS75.z_from_p(p, 45), kind="datum")
        return Water(*fields, [level], notes, index=Field("top", 0 * p))

    return as_water(*points), as_water(*(points + np.array(_BELOW)[:, None]))
