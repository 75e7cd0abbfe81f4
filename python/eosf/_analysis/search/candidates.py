"""A fit, as users see it."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from eosf._analysis.feeding import ignores_pressure
from eosf._analysis.search.hypotheses import Fit
from eosf._families import ByLevel, Unesco
from eosf._files.finding.water import Water
from eosf._models import run_of


@dataclass(frozen=True)
class Candidate:
    """One way to make the stored density: `eos` at the pressure from `vertical`, less `offset`.

    `vertical` is a rule, "pressure" for the file's own, "teos10" at the file's latitudes, or
    "none": potential density at `p_ref`, or an equation without pressure. `level` names the
    variable that the rule is applied to. `max_error` and `offset` are in kg/m3.
    `conversions` says what was done to salinity and temperature first, and `fitted` names the
    numbers that were fitted to the file. `against_labels` says where it contradicts the file, and
    `twins` lists the equation's other ways that agree.
    """

    eos: str
    vertical: str
    offset: float
    max_error: float
    p_ref: float | None
    model: str
    parameters: dict[str, Any]
    conversions: list[str]
    fitted: list[str]
    level: str = ""
    against_labels: list[str] = field(default_factory=list)
    twins: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        name = f"{self.eos} as in {self.model}" if self.model else self.eos
        shown = (f"{n}={_spelled(value)}" for n, value in self.parameters.items())
        parts = [name + (f" ({', '.join(shown)})" if self.parameters else "")]
        parts.append(
            f"vertical {self.vertical}" if self.p_ref is None else f"at {self.p_ref:g} dbar"
        )
        parts += [f"offset {self.offset:.12g}", *(c for c in self.conversions if "converted" in c)]
        parts += [f"fitted: {' '.join(self.fitted)}"] if self.fitted else []
        return ", ".join(parts)


def _spelled(value: Any) -> str:
    return value if isinstance(value, str) else " ".join(f"{x:.8g}" for x in np.ravel(value))


def as_candidate(fit: Fit, sample: Water) -> Candidate:
    hypothesis, eos = fit.hypothesis, fit.hypothesis.eos
    scale = {"temperature_scale": eos.temperature_scale} if isinstance(eos, Unesco) else {}
    parameters = run_of(eos).settings if isinstance(eos, ByLevel) else {**eos.parameters, **scale}
    return Candidate(
        eos.name,
        str(hypothesis.level.rule) if hypothesis.p_ref is None else "none",
        float(hypothesis.offset),
        fit.max_error,
        None if ignores_pressure(eos) else hypothesis.p_ref,
        eos.model,
        dict(parameters),
        hypothesis.conversions(),
        list(hypothesis.fitted),
        hypothesis.level.name if hypothesis.p_ref is None else "",
        hypothesis.against_labels(sample),
    )
