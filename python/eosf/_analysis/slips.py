"""Tries the known mistakes in calling an equation, and keeps those that explain every point."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from eosf._analysis.feeding import T68_PER_T90, ignores_pressure, pointwise
from eosf._analysis.fitting import fit_offsets
from eosf._analysis.hypotheses import Fit, Hypothesis, Slip
from eosf._files.finding.water import Water
from eosf._files.units import ATMOSPHERE

_SIEVE = 40  # points
_DIVIDED = "the pressure was divided by the density"


def _scaled(factor: float, why: str) -> Slip:
    return Slip(f"the pressure was {factor:.4g} times what it should be: {why}", factor)


_OF_WATER = (
    Slip("salinity and temperature were exchanged", is_exchanged=True),
    Slip("the temperature was in kelvin", t_shift=273.15),
    Slip(
        "the temperature scale was changed to IPTS-68, by a factor of 1.00024", t_factor=T68_PER_T90
    ),
    Slip(
        "the temperature scale was changed to ITS-90, by dividing by 1.00024",
        t_factor=1 / T68_PER_T90,
    ),
)
_OF_PRESSURE = (
    Slip("the pressure was left out: this is density at the surface (see --p-ref)", 0),
    Slip("the pressure had the wrong sign", -1),
    Slip(f"the pressure was absolute: it included the air's {ATMOSPHERE} dbar", p_shift=ATMOSPHERE),
    Slip(
        f"the air's {ATMOSPHERE} dbar was taken off a pressure that was not absolute",
        p_shift=-ATMOSPHERE,
    ),
    _scaled(0.1, "bar was passed for dbar"),
    _scaled(10, "kPa was passed for dbar, or dbar for bar"),
    _scaled(1e4, "Pa was passed for dbar"),
    _scaled(1e-4, "dbar was passed for Pa"),
    _scaled(100, "hPa was passed for dbar"),
    _scaled(0.01, "MPa was passed for dbar"),
    Slip(_DIVIDED, is_over_density=True),
    Slip(f"{_DIVIDED}, as in m2/s2", 1e4, is_over_density=True),
)
_STARTS = (1e-3, 0.1, 0.5, 2, 10)  # of the search for any other factor


def explanations(
    hypotheses: Iterable[Hypothesis], sample: Water, offsets: Sequence[float]
) -> list[Fit]:
    """The best first. A factor is fitted only if no known slip will do."""
    sieve = sample.map(lambda values: values[:_SIEVE])
    hypotheses = list(hypotheses)
    for propose in (_known, _any_factor):
        tried = (slipped for h in hypotheses for slipped in propose(h, sieve, offsets))
        fits = [fit for h in tried for fit in fit_offsets(h, sample, offsets, free=False)]
        if found := sorted(
            (f for f in fits if _misfit(f, sample) <= 1), key=lambda f: round(_misfit(f, sample), 1)
        ):
            return found
    return []


def _misfit(fit: Fit, sample: Water) -> float:
    """Far outside its range an equation magnifies round-off, and near a pole without limit."""
    assert sample.density
    limit = 2 * fit.tolerance + 1e-10 * np.abs(sample.density.values)
    return float(
        np.percentile(np.nan_to_num(np.abs(fit.error) / limit, nan=1e9), 98, method="higher")
    )


def _is_near(error: np.ndarray, offsets: Sequence[float], stored: np.ndarray) -> bool:
    """A quick and lenient first test."""
    limit = 0.02 + 1e-3 * np.abs(stored - np.median(stored))
    return any(np.mean(np.abs(error - offset) < limit) > 0.8 for offset in offsets)


def _known(hypothesis: Hypothesis, sieve: Water, offsets: Sequence[float]) -> Iterator[Hypothesis]:
    assert sieve.density
    eos, stored, inputs = pointwise(hypothesis.eos), sieve.density.values, hypothesis.inputs(sieve)
    sound = eos.rho(*inputs)
    for slip in (*_OF_WATER, *_OF_PRESSURE):
        slipped = hypothesis._replace(slip=slip)
        rho = eos.rho(*slipped.slipped(*inputs))
        if np.all(rho == sound) or not _is_near(rho - stored, offsets, stored):
            continue
        if any(_misfit(fit, sieve) <= 1 for fit in fit_offsets(slipped, sieve, offsets, False)):
            yield slipped


def _any_factor(
    hypothesis: Hypothesis, sieve: Water, offsets: Sequence[float]
) -> Iterator[Hypothesis]:
    assert sieve.density
    eos, stored, (s, t, p) = (
        pointwise(hypothesis.eos),
        sieve.density.values,
        hypothesis.inputs(sieve),
    )
    if ignores_pressure(eos) or not np.any(p) or stored.size < 8:
        return
    for offset in offsets:
        factor = min(
            _STARTS, key=lambda x: np.median(np.abs(eos.rho(s, t, x * p) - offset - stored))
        )
        for _ in range(6):
            error = eos.rho(s, t, factor * p) - offset - stored
            slope = eos.rho_first_derivatives(s, t, factor * p)[2] * 1e4 * p
            factor -= np.sum(slope * error) / np.sum(slope**2)
        # Within a few percent it is another rule, which is no slip.
        if abs(factor - 1) > 0.05 and _is_near(error, [0], stored):
            slip = _scaled(factor, "its unit is not the equation's")
            if any(0.9e-3 < factor / unit < 1.01e-3 for unit in (1, 1e4)):
                slip = slip._replace(
                    cause=f"{_DIVIDED}: it was {factor:.4g} times what it should be"
                )
            yield hypothesis._replace(slip=slip, fitted=(*hypothesis.fitted, "factor"))
