"""Veros: eq_of_state_type. The equations' constants are not among its settings."""

import re

from eosf._models.base import Model, Settings, Values, fixed, numbered
from eosf._models.run import Practice

_PRACTICE = Practice(offset=1024.0)
_LINEAR = {"rho0": 1024.0, "alpha": 1.67e-4, "beta": 7.8e-4, "t0": 9.85, "s0": 35.0}

_TYPES = {
    "eq_of_state_type=1": fixed("linear", parameters=_LINEAR, practice=_PRACTICE),
    "eq_of_state_type=2": fixed("vallis06_cabbeling", practice=_PRACTICE),
    "eq_of_state_type=3": fixed("vallis06", practice=_PRACTICE),
    "eq_of_state_type=4": fixed("vallis06_thermal", practice=_PRACTICE),
    "eq_of_state_type=5": fixed("teos48", practice=_PRACTICE),
}


def _read_record(record: Values) -> Settings | None:
    """Its output holds all its settings, as JSON."""
    found = re.search(r'"eq_of_state_type": (\d+)', str(record.get("setup_settings")))
    return Settings(found[1], {}) if found and "veros_version" in record else None


VEROS = Model("Veros", _TYPES, read_record=_read_record, synonyms=numbered(_TYPES))
