"""Thetis: the option equation_of_state_type."""

from eosf._models.base import (
    NOT_NEGATIVE,
    Model,
    Selector,
    Setup,
    Values,
    sloping,
    without_pressure,
)
from eosf._models.run import Practice

_LINEAR = {"rho_ref": 1000.0, "alpha": 0.2, "beta": 0.77, "th_ref": 15.0, "s_ref": 35.0}
_OFFSET = {"rho0": 1000.0}  # one of its physical_constants


def _full(v: Values) -> Setup:
    """Its solvers always pass a pressure of 0."""
    setup = without_pressure("jackett06_pt", "hycom_17term_sigma0")
    return setup._replace(s_limits=NOT_NEGATIVE, practice=Practice(offset=v["rho0"]))


def _linear(v: Values) -> Setup:
    rho, alpha, beta, t0, s0 = (v[name] for name in _LINEAR)
    parameters = sloping(rho, -alpha, beta, t0, s0)
    return Setup("linear", parameters=parameters, practice=Practice(offset=v["rho0"]))


THETIS = Model(
    "Thetis", {"full": Selector(_full, _OFFSET), "linear": Selector(_linear, _LINEAR | _OFFSET)}
)
