"""Tries the known mistakes in calling an equation."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from eosf._analysis.feeding import T68_PER_T90, ignores_pressure
from eosf._analysis.pressures import PA_PER_DBAR
from eosf._analysis.search.fitting import fit_offsets
from eosf._analysis.search.hypotheses import Fit, Hypothesis, Mistake, unwatched
from eosf._analysis.search.patterns import is_noise
from eosf._files.finding.water import Water
from eosf._files.units import ATMOSPHERE

_SIEVE = 40  # points
_FINALISTS = 40
_STARTS = (1e-3, 0.1, 0.5, 2, 10)  # of the search for any other factor


def _scaled(factor: float, why: str) -> Mistake:
    return Mistake(f"the pressure was {factor:.4g} times what it should be: {why}", factor)


_LEFT_OUT = Mistake("the pressure was left out: this is density at the surface (see --p-ref)", 0)
_DIVIDED = Mistake("the pressure was divided by the density", is_over_density=True)
_TINY = _scaled(1e-4, "dbar was passed for Pa")
_NO_EFFECT = "the pressure had next to no effect: this is density at the surface (see --p-ref)"
_OF_WATER = (
    Mistake("salinity and temperature were exchanged", is_exchanged=True),
    Mistake("the temperature was in kelvin", t_shift=273.15),
    Mistake(
        "the temperature scale was changed to IPTS-68, by a factor of 1.00024", t_factor=T68_PER_T90
    ),
    Mistake(
        "the temperature scale was changed to ITS-90, by dividing by 1.00024",
        t_factor=1 / T68_PER_T90,
    ),
)
_OF_PRESSURE = (
    _LEFT_OUT,
    Mistake("the pressure had the wrong sign", -1),
    Mistake(f"the pressure was absolute: it included the air's {ATMOSPHERE} dbar", 1, ATMOSPHERE),
    Mistake(f"the air's {ATMOSPHERE} dbar was taken off a pressure that lacked it", 1, -ATMOSPHERE),
    _scaled(0.1, "bar was passed for dbar"),
    _scaled(10, "kPa was passed for dbar, or dbar for bar"),
    _scaled(1e4, "Pa was passed for dbar"),
    _TINY,
    _scaled(100, "hPa was passed for dbar"),
    _scaled(0.01, "MPa was passed for dbar"),
)
# Gravity makes depth differ by latitude.
_AS_DEPTH = tuple(
    Mistake("depth in metres was passed for pressure in dbar", 1 + n * 0.00088, is_depth=True)
    for n in range(-3, 4)
)
_OVER_DENSITY = (_DIVIDED, _DIVIDED._replace(cause=f"{_DIVIDED.cause}, as in m2/s2", p_factor=1e4))


def fits_of(hypotheses: Iterable[Hypothesis], sample: Water, offsets: Sequence[float]) -> list[Fit]:
    """Those with a mistake that come nearest, in the order in which they were proposed."""
    sieve = sample.map(lambda values: values[:_SIEVE])
    tried = [
        fit
        for hypothesis in dict.fromkeys(hypotheses)
        for mistaken in _proposals(hypothesis, sieve, offsets)
        for fit in fit_offsets(mistaken, sieve, offsets, free=False)
    ]
    sizes = [fit.remainder for fit in tried]
    near = [fit for fit, size in zip(tried, sizes, strict=True) if size <= 5 * min(sizes)]
    limit = max(sorted(fit.remainder for fit in near)[:_FINALISTS], default=0)
    finalists = (fit.hypothesis for fit in near if fit.remainder <= limit or fit.matches)
    return [fit for each in finalists for fit in fit_offsets(each, sample, offsets, free=False)]


def cause_of(fit: Fit, sample: Water) -> str:
    mistake = fit.hypothesis.mistake
    assert mistake
    is_slight = abs(mistake.p_factor) < 2e-3 or mistake == _DIVIDED
    is_open = is_slight and not fit.matches and fit.hypothesis.p_ref is None
    cause = (is_open and _none_or_slight(fit, mistake, sample)) or mistake.cause
    return cause + ", in converting the temperature too" * mistake.is_throughout


def _none_or_slight(fit: Fit, mistake: Mistake, sample: Water) -> str:
    """No pressure and a thousandth of it may differ by less than what is left of the error."""

    def squares(factor: float) -> float:
        other = Mistake(p_factor=factor, is_throughout=mistake.is_throughout)
        return _squares(fit.hypothesis._replace(mistake=other).error(sample), fit.remainder)

    without, divided = squares(0), squares(1 / 1030)
    if without > 2 * _squares(fit.error, fit.remainder):
        return ""
    doubt = 9 * min(without, divided) / fit.error.size  # 3 standard errors
    if without - divided > doubt and is_noise(fit, sample):
        return _DIVIDED.cause
    return _LEFT_OUT.cause if divided - without > doubt else _NO_EFFECT


def _squares(error: Any, usual: float) -> float:
    return float(np.nansum(np.clip(error, -3 * usual, 3 * usual) ** 2))


def _is_near(error: Any, offsets: Sequence[float], stored: Any) -> bool:
    """A quick and lenient first test."""
    limit = 0.05 + 1e-3 * np.abs(stored - stored[0])
    return any(
        np.count_nonzero(np.abs(error - each) < limit) > 0.8 * error.size for each in offsets
    )


def _proposals(
    hypothesis: Hypothesis, sieve: Water, offsets: Sequence[float]
) -> Iterator[Hypothesis]:
    assert sieve.density
    eos, stored = unwatched(hypothesis.eos), sieve.density.values
    p = hypothesis.level.pressure(sieve)
    inputs = hypothesis.inputs(sieve, p)
    sound = eos.rho(*inputs)
    converts = np.any(hypothesis.inputs(sieve, 2 * p)[1] != inputs[1])
    has_only_pressure = hypothesis.level.rule == "pressure" and not sieve.heights
    of_pressure = _OF_PRESSURE + _AS_DEPTH * (has_only_pressure and hypothesis.p_ref is None)
    throughout = [each._replace(is_throughout=True) for each in of_pressure if converts]
    for mistake in (*_OF_WATER, *of_pressure, *_OVER_DENSITY, *throughout):
        wrong = hypothesis._replace(mistake=mistake)
        rho = eos.rho(
            *(wrong.inputs(sieve, p) if mistake.is_throughout else wrong.mistaken(*inputs))
        )
        if np.any(rho != sound) and _is_near(rho - stored, offsets, stored):
            yield wrong
    if not ignores_pressure(eos) and np.any(inputs[2]) and stored.size >= 8:
        for offset in offsets:
            yield from _any_factor(hypothesis._replace(offset=offset), sieve, p, inputs, False)
            if converts and hypothesis.p_ref is None:
                yield from _any_factor(hypothesis._replace(offset=offset), sieve, p, inputs, True)


def _any_factor(
    hypothesis: Hypothesis, sieve: Water, pressure: Any, inputs: Any, is_throughout: bool
) -> Iterator[Hypothesis]:
    assert sieve.density
    eos, stored, (s, t, p) = (
        unwatched(hypothesis.eos),
        sieve.density.values + hypothesis.offset,
        inputs,
    )
    if np.mean(np.abs(stored - 1050) < 100) < 0.5:  # no pressure makes up for the wrong offset
        return
    factor = min(_STARTS, key=lambda x: np.abs(eos.rho(s, t, x * p) - stored).mean())
    for _ in range(6):
        if is_throughout:
            s, t, _ = hypothesis.inputs(sieve, factor * pressure)
        error = eos.rho(s, t, factor * p) - stored
        slope = eos.rho_first_derivatives(s, t, factor * p)[2] * PA_PER_DBAR * p
        factor -= np.sum(slope * error) / np.sum(slope**2)
    # Within a few percent it is another rule, which is no mistake.
    if abs(factor - 1) > 0.05 and _is_near(error, [0], stored):
        mistake = _scaled(factor, "its unit is not the equation's")
        if any(0.9e-3 < factor / unit < 1.01e-3 for unit in (1, 1e4)):
            mistake = mistake._replace(
                cause=f"{_DIVIDED.cause}: it was {factor:.4g} times what it should be"
            )
        mistake = mistake._replace(is_throughout=is_throughout)
        yield hypothesis._replace(mistake=mistake, fitted=(*hypothesis.fitted, "factor"))
