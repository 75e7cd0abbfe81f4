"""Checks every point of a stored density against one equation."""

from dataclasses import dataclass, field
from typing import Any, Unpack, cast

import numpy as np
import xarray as xr

from eosf._analysis import feeding, pressures, record
from eosf._analysis.search import causes, patterns, probing, stated, time_levels, trials
from eosf._analysis.search.candidates import as_candidate
from eosf._analysis.search.causes import Cause
from eosf._analysis.search.hypotheses import Fit, Hypothesis, quietly
from eosf._analysis.search.scanning import Scan, scan
from eosf._arrays.inputs import finite_number
from eosf._eos import EOS
from eosf._files import layouts
from eosf._files.finding.water import Choices, Water
from eosf._files.labels import counted
from eosf._models import recorded_run, run_of
from eosf._models.run import Run
from eosf._output import PathLike
from eosf._vertical import VerticalRule, as_rule


@dataclass(frozen=True)
class Check:
    """The outcome of `check`; true if the stored density agrees. Densities are in kg/m3.

    `place` is the index of the point furthest beyond its tolerance, or of the largest error if
    all agree. `error` (computed less stored) and `tolerance` are that point's. `labels_hold` is
    false if it agrees only by contradicting the file, as `against_labels` says. `pins` are the
    keywords with which `strict=True` repeats the comparison, for the equation `model` or `eos`
    with `parameters`. The command's JSON adds `command`, the line that does so.
    """

    agrees: bool
    eos: str
    vertical: str
    offset: float
    points: int
    failures: int
    max_error: float
    place: dict[str, int]
    error: float
    tolerance: float
    cause: str
    assumptions: list[str]
    labels_hold: bool = True
    against_labels: list[str] = field(default_factory=list)
    model: str = ""
    parameters: dict[str, Any] = field(default_factory=dict)
    pins: dict[str, Any] = field(default_factory=dict)
    _drawn: Any = field(default=None, repr=False, compare=False)  # the fit, its sample, the files

    def __bool__(self) -> bool:
        return self.agrees

    def plot(self, path: PathLike, *, force: bool = False) -> None:
        """Draw a sample of the errors against pressure, temperature and salinity."""
        from eosf._analysis.search.figure import draw_errors

        fit, sample, sources = self._drawn
        draw_errors(fit, sample, sources, path, force)


def check(
    dataset: xr.Dataset,
    eos: EOS | str | None = None,
    *,
    atol: float | None = None,
    vertical: VerticalRule | str | None = None,
    offset: float | None = None,
    p_ref: float | None = None,
    strict: bool = False,
    accept_lag: bool = False,
    **choices: Unpack[Choices],
) -> Check:
    """Recompute the Dataset's stored density at every wet point, and compare.

    `eos` is a name from `names()` or an EOS, and may be left out where the file records it.
    `atol` (kg/m3) replaces the tolerance that follows from the precision of storage. `p_ref`
    (dbar) says that the stored density is potential density.

    What is not given, of the pressure rule, the offset and the kinds of
    salinity and temperature, is the best fit among the usual choices; with `strict` it is
    what the file's labels and record say.

    Where the file cannot give a verdict, as when its density is of another time level than
    its tracers, ValueError says why, and how to get one that can. With `accept_lag`, that
    one agrees instead, and `cause` says why its `failures` points do not.
    """
    if atol is not None and finite_number("atol", atol) < 0:
        raise ValueError(f"atol must not be negative, not {atol}")
    layouts.require_dataset(dataset)
    saved = None if eos else record.recorded(dataset, choices.get("density"))
    run = None if eos or saved else recorded_run(dataset)
    if not (chosen := eos or (saved and saved.eos) or (run and run.eos)):
        raise ValueError(
            "the file does not record its equation; give --config, --model or --eos, "
            "or use identify"
        )
    if saved:
        choices = cast(Choices, saved.choices | _given(choices))
        vertical = vertical or saved.vertical
    if is_probe := probing.is_probe(dataset):
        choices = cast(Choices, probing.kinds_for(feeding.as_equation(chosen)) | _given(choices))
    needs_salinity = not feeding.ignores_salinity(feeding.as_equation(chosen))
    water, sample = trials.water_and_sample(
        dataset, choices, feeding.kinds_of(chosen), needs_salinity
    )
    if is_probe and strict:
        probing.require_whole(dataset)
    run = run or run_of(feeding.on_scale_of(water, chosen))
    rule = None if vertical is None else as_rule(vertical)
    claim = stated.Claim(run, rule, offset, p_ref, strict, isinstance(chosen, str), saved)
    options = stated.options(claim, water, sample)
    fit = stated.best_fit(claim, options, water, sample)

    hypothesis = fit.hypothesis
    found = scan(hypothesis, water, atol, _may_skip(dataset, water))
    if is_probe and found.skipped > probing.blanks(dataset).sum():  # the routine wrote a fill value
        found = scan(hypothesis, water, atol, may_skip=False)
    place = dict(zip(map(str, water.t.values.dims), found.place, strict=False))
    if len(dataset.encoding.get("lines", ())) == water.t.values.size:
        place["line"] = int(dataset.encoding["lines"][place["row"]])
    cause, lag = Cause(""), ""
    with quietly():
        if not fit.matches:
            patterns.refuse_if_scaled(hypothesis, sample)
        if found.failures and fit.matches:
            cause = causes.of_few(fit, found, atol)
        elif found.failures and _may_lag(fit, found, run, sample):
            lag = _lag(fit, found, run, sample, water)
            cause = Cause(lag or "the worst point is further off than a time step can explain")
        elif found.failures:
            cause = _cause(fit, found, run, options, sample, water, dataset)
    if lag and not accept_lag:
        raise ValueError(f"{lag}. --accept-lag (accept_lag=True) lets such a file pass")

    notes = [] if eos else [f"the file records its equation: {run.eos.model or run.eos.name}"]
    notes += [*run.notes(), *water.notes, *_notes(hypothesis, run, water, found)]
    candidate = as_candidate(fit, sample)
    faults = [] if found.failures or strict else options.against_labels(hypothesis, sample)
    pins = _pins(hypothesis, sample, choices) | ({} if atol is None else {"atol": atol})
    pins |= {"accept_lag": True} if lag else {}
    return Check(
        agrees=not found.failures or bool(lag),
        eos=candidate.eos,
        vertical=candidate.vertical,
        offset=candidate.offset,
        points=found.points,
        failures=found.failures,
        max_error=found.max_error,
        place=place,
        error=found.error,
        tolerance=found.tolerance,
        cause=cause.text,
        assumptions=notes,
        labels_hold=not faults and cause.labels_hold,
        against_labels=faults,
        model=run.eos.model,
        parameters=record.parameters_of(hypothesis.eos),
        pins=pins,
        _drawn=(fit, sample, dataset.encoding.get("sources", ())),
    )


def _given(choices: Choices) -> dict[str, Any]:
    return {n: x for n, x in choices.items() if x not in (None, {}) and x is not (n == "anomaly")}


def _may_skip(dataset: xr.Dataset, water: Water) -> bool:
    """A table may leave a density out, but NaN there is a routine's failure, as it is on a grid."""
    assert water.density
    if not water.is_table:
        return False
    text = dataset.variables[water.density.name].encoding.get("text")
    return text is None or text.index("nan").as_py() < 0


def _may_lag(fit: Fit, found: Scan, run: Run, sample: Water) -> bool:
    steps = sample.making.steps if sample.making else ()
    is_paired = steps and all(step in run.practice.paired_steps for step in steps)
    return not is_paired and not np.isnan(found.error) and time_levels.explain(fit, sample)


def _lag(fit: Fit, found: Scan, run: Run, sample: Water, water: Water) -> str:
    assert sample.density
    if not time_levels.allow_worst(fit.hypothesis, found, water):
        return ""
    advice = _missing_pressure(fit, run, sample)
    evidence = "with no sign of another equation"
    if not time_levels.has_deep_water(fit.hypothesis, sample):
        evidence = "but without deep water, an equation that is nearly as wrong would not show"
    return (
        f"{sample.density.name!r} cannot be checked exactly: "
        + (f"{advice}. Or else: " if advice else "")
        + f"{time_levels.reason(sample)}. As it is, the densities are within "
        f"{found.max_error:.2g} kg/m3 of {run.eos.model or run.eos.name}, {evidence}"
    )


def _cause(
    fit: Fit,
    found: Scan,
    run: Run,
    options: stated.Options,
    sample: Water,
    water: Water,
    dataset: xr.Dataset,
) -> Cause:
    """Where the run may well be sound, and the file cannot show it, there is no verdict."""
    hypothesis, advice = fit.hypothesis, _missing_pressure(fit, run, sample)
    recorded = trials.recorded_equations(dataset)
    cause = causes.of_failure(fit, options.usual, options.offsets, sample, water, recorded)
    needs_level = hypothesis.p_ref is None or hypothesis.kinds(sample)[1] == "in_situ"
    is_misfit = np.mean(np.abs(fit.error) <= fit.tolerance) < 0.95
    lacks_level = needs_level and pressures.lacks_levels(sample) and not cause.is_plain
    if lacks_level and is_misfit and not feeding.ignores_pressure(hypothesis.eos):
        raise pressures.no_levels(sample, ", and the stored density is not that at the surface")
    if advice and not cause.is_known and run.source:
        raise ValueError(
            f"{advice}. Without it, the densities are within {found.max_error:.2g} kg/m3"
        )
    return Cause(advice) if advice and not cause.is_known else cause


def _missing_pressure(fit: Fit, run: Run, sample: Water) -> str:
    """Advice, if the errors are no more than the lack of the model's own pressure would give."""
    if fit.hypothesis.p_ref is not None or not (advice := pressures.advice_on_level(sample, run)):
        return ""
    # A moving surface is worth a few dbar, and water's true weight a percent or two.
    bound = 5 + 0.02 * np.abs(fit.hypothesis.level.pressure(sample))
    return advice if np.mean(np.abs(patterns.as_pressure(fit, sample)) <= bound) > 0.98 else ""


def _notes(hypothesis: Hypothesis, run: Run, water: Water, found: Scan) -> list[str]:
    notes = [*hypothesis.conversions(), *hypothesis.other_tracers(water)]
    used = water.using(hypothesis.pair)
    if (kinds := hypothesis.kinds(water)) != (used.s.kind, used.t.kind):
        notes.append(
            "the equation is given the stored water as {} salinity and {} temperature".format(
                *kinds
            )
        )
    if hypothesis.p_ref is None:
        advice = pressures.advice_on_level(water, run) if found.failures else ""
        notes += filter(None, [hypothesis.level.describe(water), advice])
    elif not feeding.ignores_pressure(hypothesis.eos):
        notes.append(f"density is at {hypothesis.p_ref:g} dbar")
    if hypothesis.fitted:
        notes.append(f"{run.unknown_constant}, so the offset is fitted; see --config")
    if found.skipped:
        notes.append(f"left out, for want of a stored density: {counted(found.skipped, 'row')}")
    if found.unchecked:
        notes.append(
            f"not checked: the stored density at {counted(found.unchecked, 'point')}, on land or "
            "without salinity, temperature or level"
        )
    return notes


def _pins(hypothesis: Hypothesis, sample: Water, choices: Choices) -> dict[str, Any]:
    used, level = sample.using(hypothesis.pair), hypothesis.level.field(sample)
    pins = _given(choices)
    if sample.others:
        pins |= {"salinity": used.s.name, "temperature": used.t.name}
    pins |= dict(zip(("salinity_kind", "temperature_kind"), hypothesis.kinds(sample), strict=True))
    if hypothesis.reading.salinity and not hypothesis.reading.anomaly:
        pins["anomaly"] = False
    if sample.levels[1:]:
        pins[level.flag] = level.name
    rule = hypothesis.level.rule
    is_own_rule = bool(hypothesis.eos.model) and rule == hypothesis.eos.vertical
    pins |= {"vertical": str(rule)} if isinstance(rule, VerticalRule) and not is_own_rule else {}
    if hypothesis.p_ref is not None and not feeding.ignores_pressure(hypothesis.eos):
        pins["p_ref"] = hypothesis.p_ref
    return pins | {"offset": hypothesis.offset}
