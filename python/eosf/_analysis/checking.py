"""Checks every point of a stored density against one equation."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Unpack, cast

import numpy as np
import xarray as xr

from eosf._analysis import diagnosis, feeding, pressures, record
from eosf._analysis.fitting import fit_offsets, usual_offsets
from eosf._analysis.hypotheses import Fit, Hypothesis, quietly
from eosf._analysis.identification import as_candidate
from eosf._analysis.pressures import Level
from eosf._analysis.residuals import UNKNOWN
from eosf._analysis.scanning import scan
from eosf._analysis.search import feedings, water_and_sample
from eosf._arrays.inputs import finite_number
from eosf._catalogue import get
from eosf._eos import EOS
from eosf._files import layouts
from eosf._files.finding.water import HEIGHTS, Choices, Water
from eosf._files.labels import counted
from eosf._models import setup_of
from eosf._output import PathLike
from eosf._vertical import Boussinesq, VerticalRule, as_rule


@dataclass(frozen=True)
class Check:
    """The outcome of `check`; true if the stored density agrees. Densities are in kg/m3.

    `place` is the index of the point furthest beyond its tolerance, or of the largest error if
    all agree. `error` (computed less stored) and `tolerance` are that point's. `labels_hold` is
    false if it agrees only by contradicting the file, as `against_labels` says. `pins` are the
    keywords with which `strict=True` repeats the comparison, for the equation `model` or `eos`
    with `parameters`.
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
        from eosf._analysis.figure import draw_errors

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
    **choices: Unpack[Choices],
) -> Check:
    """Recompute the Dataset's stored density at every wet point, and compare.

    `eos` may be left out where the file records it. `atol` (kg/m3) replaces the tolerance that
    follows from the precision of storage. `p_ref` (dbar) says that the stored density is
    potential density. What is not given, of the pressure rule, the offset and the kinds of
    salinity and temperature, is the best fit among the usual choices; with `strict` it is
    what the file's labels and record say.
    """
    if atol is not None and finite_number("atol", atol) < 0:
        raise ValueError(f"atol must not be negative, not {atol}")
    notes, saved = [], None
    if eos is None:
        eos, saved = _recorded(dataset, choices)
        recorded = getattr(eos, "model", "") or getattr(eos, "name", eos)
        notes.append(f"the file records its equation: {recorded}")
    if saved:
        given = {
            name: x
            for name, x in choices.items()
            if x not in (None, {}) and x is not (name == "anomaly")
        }
        choices, vertical = cast(Choices, saved.choices | given), vertical or saved.vertical
    water, sample = water_and_sample(dataset, choices, feeding.kinds_of(eos))
    assert water.density
    equation = feeding.on_scale_of(water, eos)
    rule = None if vertical is None else as_rule(vertical)
    is_sigma_t = p_ref is None and water.density.kind == "sigma_t" and water.t.kind == "in_situ"
    if p_ref is None and water.p_ref is not None:
        p_ref = (saved and saved.p_ref) or water.p_ref

    # The hypothesis of the labels and of what was stated, and then the others that are usual.
    is_own = equation._config or (equation.model and not saved)
    reading = feeding.labelled(water, equation if is_own else None)
    reading = reading._replace(temperature="potential") if is_sigma_t else reading
    level = pressures.usual_level(water, equation, rule)
    stated = Hypothesis(equation, feeding.effective(reading, equation), level, p_ref)
    options = [stated, *_usual_options(stated, sample, rule, is_bare=isinstance(eos, str))]
    offsets = usual_offsets(water)
    offsets += [r.rho0 for r in (rule, equation.vertical) if isinstance(r, Boussinesq)]
    offsets += filter(None, [setup_of(equation).offset])
    lacks_constant = (
        bool(notes) and not saved and equation.model == "ROMS:LINEAR" and offset is None
    )
    if offset is None and (strict or (equation._config and not water.is_table)):
        offset = _labelled_offset(water, equation, rule, lacks_constant)
    allowed = offsets if offset is None else [finite_number("offset", offset)]
    fits = [
        f
        for h in options[: 1 if strict else None]
        for f in fit_offsets(h, sample, allowed, lacks_constant)
    ]
    if not fits:
        raise ValueError(f"{equation.name} has no value at any point of the file")
    fit = next((fit for fit in fits if fit.matches), None) or _nearest(fits, sample)

    hypothesis = fit.hypothesis
    # A table may leave a density out, but NaN there is a routine's failure, as it is on a grid.
    text = dataset.variables[water.density.name].encoding.get("text") if water.is_table else None
    found = scan(
        hypothesis, water, atol, water.is_table and (text is None or text.index("nan").as_py() < 0)
    )
    cause = ""
    if found.failures and fit.matches:
        cause = diagnosis.cause_of_few(fit, found, atol)
    elif found.failures:
        with quietly():
            _require_levels(fit, sample)
            cause = diagnosis.cause_of(fit, options, [*allowed, *offsets], sample, water)
            cause = (cause.startswith(UNKNOWN) and _lack_of_pressure(fit, sample)) or cause

    place = dict(zip(map(str, water.t.values.dims), found.place, strict=False))
    if len(dataset.encoding.get("lines", ())) == water.t.values.size:
        place["line"] = int(dataset.encoding["lines"][place["row"]])
    notes += [*equation._about_settings(), *water.notes, *_notes(hypothesis, water)]
    if found.skipped:
        notes.append(f"left out, for want of a stored density: {counted(found.skipped, 'row')}")
    if found.unchecked:
        notes.append(
            f"not checked: the stored density at {counted(found.unchecked, 'point')}, on land or "
            "without salinity, temperature or level"
        )
    candidate = as_candidate(fit, sample)
    faults = [] if found.failures or strict else hypothesis.against_labels(sample)
    return Check(
        agrees=not found.failures,
        eos=candidate.eos,
        vertical=candidate.vertical,
        offset=candidate.offset,
        points=found.points,
        failures=found.failures,
        max_error=found.max_error,
        place=place,
        error=found.error,
        tolerance=found.tolerance,
        cause=cause,
        assumptions=notes,
        labels_hold=not faults and "labelled" not in cause,
        against_labels=faults,
        model=equation.model,
        parameters=record.parameters_of(hypothesis.eos),
        pins=_pins(hypothesis, sample, choices) | ({} if atol is None else {"atol": atol}),
        _drawn=(fit, sample, dataset.encoding.get("sources", ())),
    )


def _recorded(dataset: xr.Dataset, choices: Choices) -> tuple[EOS | str, record.Record | None]:
    layouts.require_dataset(dataset)
    if saved := record.recorded(dataset, choices.get("density")):
        return saved.eos, saved
    if eos := layouts.recorded_equation(dataset):
        return eos, None
    raise ValueError(
        "the file does not record its equation; give --config, --model or --eos, or use identify"
    )


def _usual_options(
    stated: Hypothesis, sample: Water, rule: VerticalRule | None, is_bare: bool
) -> list[Hypothesis]:
    """A model passes its fields on unconverted, whatever their labels; an analyst converts."""
    eos, levels = stated.eos, [stated.level]
    if rule is None and eos.vertical is None:
        levels += pressures.usual_levels(sample)
    elif not eos._config and not eos.model.startswith(("ROMS", "CROCO")):
        own = rule or eos.vertical or "teos10"
        kinds = (*HEIGHTS, "mass", *["geopotential"] * isinstance(own, Boussinesq))
        levels += [Level(level.name, own) for level in sample.levels if level.kind in kinds]
    equations = [eos]
    if eos.name == "unesco" and is_bare:
        equations += [get("unesco", temperature_scale=scale) for scale in ("ipts68", "its90")]
    return [
        Hypothesis(each, reading, level, stated.p_ref, pair=pair)
        for pair, reading in feedings(eos, sample, every=False)
        for each in dict.fromkeys(equations)
        for level in dict.fromkeys(levels)
    ]


def _labelled_offset(water: Water, eos: EOS, rule: VerticalRule | None, is_unknown: bool) -> float:
    said, own = water.density_lacks, setup_of(eos).offset
    if said is None:
        said = (own or 1000) if water.is_anomaly else 0
    if said == "rho0":
        said = own or water.constants.get("rho0") or getattr(rule or eos.vertical, "rho0", None)
    if said is None or is_unknown:
        raise ValueError("the file does not say what its density lacks; give --offset or --config")
    return float(said)


def _nearest(fits: Sequence[Fit], sample: Water) -> Fit:
    """The first, which has the labels behind it, unless another is much nearer."""
    best = min(fits, key=Fit.distance)
    return best if best.distance() < fits[0].distance() / 3 else fits[0]


def _require_levels(fit: Fit, sample: Water) -> None:
    hypothesis = fit.hypothesis
    needs_level = hypothesis.p_ref is None or hypothesis.kinds(sample)[1] == "in_situ"
    is_misfit = np.mean(np.abs(fit.error) <= fit.tolerance) < 0.95
    lacks_level = needs_level and pressures.lacks_levels(sample)
    if lacks_level and is_misfit and not feeding.ignores_pressure(hypothesis.eos):
        raise pressures.no_levels(sample, ", and the stored density is not that at the surface")


def _lack_of_pressure(fit: Fit, sample: Water) -> str:
    """With the run's own settings there is then no verdict, since the data may well be right."""
    advice = diagnosis.missing_pressure(fit, sample)
    if advice and fit.hypothesis.eos._config:
        raise ValueError(
            f"{advice}. Without it, the densities are within {fit.max_error:.2g} kg/m3"
        )
    return advice


def _notes(hypothesis: Hypothesis, water: Water) -> list[str]:
    notes = hypothesis.conversions()
    used = water.using(hypothesis.pair)
    if used is not water:
        notes.append(f"{used.s.name!r} and {used.t.name!r} fit better, and are used instead")
    if (kinds := hypothesis.kinds(water)) != (used.s.kind, used.t.kind):
        notes.append("the equation is given them as {} salinity and {} temperature".format(*kinds))
    if hypothesis.p_ref is None:
        notes += filter(
            None,
            [hypothesis.level.describe(water), pressures.advice_on_level(water, hypothesis.eos)],
        )
    else:
        notes.append(f"density is at {hypothesis.p_ref:g} dbar")
    if hypothesis.fitted:
        notes.append("ROMS does not store T0 and S0, so the offset is fitted; see --config")
    return notes


def _pins(hypothesis: Hypothesis, sample: Water, choices: Choices) -> dict[str, Any]:
    used, level = sample.using(hypothesis.pair), hypothesis.level.field(sample)
    pins = {n: x for n, x in choices.items() if x not in (None, {}) and x is not (n == "anomaly")}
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
    pins |= {} if hypothesis.p_ref is None else {"p_ref": hypothesis.p_ref}
    return pins | {"offset": hypothesis.offset}
