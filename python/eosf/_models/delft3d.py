"""Delft3D's D-Flow FM: Idensform, under [physics] in the .mdu file."""

import math
from pathlib import Path

from eosf._models.base import (
    NOT_NEGATIVE,
    POTENTIAL_AS_IN_SITU,
    Model,
    Selector,
    Settings,
    Setup,
    Values,
    numbered,
    without_pressure,
    word_of,
)
from eosf._models.run import Practice
from eosf._models.syntax import sections
from eosf._vertical import Boussinesq

_ANY = {
    "Tempmin": 0.0,  # degC; older versions fix it at -5
    # A tracer whose switch is 0 has its background value.
    "Salinity": None,
    "Temperature": None,
    "Backgroundsalinity": 30.0,
    "Backgroundwatertemperature": 20.0,
}
_SEDIMENT = "Delft3D may add the weight of sediment, which eosf does not"
_BOUNDED = "Delft3D keeps density between 990 and 1250 kg/m3, but eosf does not"


def _limited(setup: Setup, v: Values) -> Setup:
    practice = setup.practice._replace(remarks=(_BOUNDED, *setup.practice.remarks))
    s_limits, t_limits = NOT_NEGATIVE, (v["Tempmin"], math.inf)
    if v["Salinity"] == 0:
        s_limits = (max(v["Backgroundsalinity"], 0.0),) * 2
    if v["Temperature"] == 0:
        t_limits = (max(v["Backgroundwatertemperature"], v["Tempmin"]),) * 2
    return setup._replace(s_limits=s_limits, t_limits=t_limits, practice=practice)


def _unesco(v: Values) -> Setup:
    if not v.get("thermobaricity"):
        return _limited(without_pressure("unesco", "unesco_surface", **POTENTIAL_AS_IN_SITU), v)
    # Its pressure is the weight of the water itself. The 1025 is eosf's.
    practice = Practice(("pressure",), "give the pressure with --pressure", constants_error=2e-6)
    setup = Setup("unesco", Boussinesq(1025, v["Ag"]), kernel="unesco_mitgcm", practice=practice)
    return _limited(setup._replace(entry=POTENTIAL_AS_IN_SITU), v)


def _read_settings(path: Path, text: str, _: Values) -> Settings | None:
    if path.suffix.lower() != ".mdu":
        return None
    values = {"salinity": 0, "temperature": 0} | (sections.of_ini(text, "physics") or {})
    form, has_sediment = word_of(values.get("idensform", "")), _has_sediment(text)
    if form == "0" or not (values["salinity"] or values["temperature"]):
        why = "Idensform is 0" if form == "0" else "Salinity and Temperature are both 0"
        raise ValueError(f"{why}, so the water's density is the constant Rhomean")
    if form == "13":  # as older versions wrote it
        form, values = "3", values | {"thermobaricity": True}
    return Settings(form, values, (_SEDIMENT,) * has_sediment)


def _has_sediment(text: str) -> bool:
    return bool((sections.of_ini(text, "sediment") or {}).get("sedimentmodelnr"))


_FORMS = {
    "Idensform=1": Selector(lambda v: _limited(Setup("eckart58"), v), _ANY),
    "Idensform=2": Selector(_unesco, _ANY),
    "Idensform=3": Selector(_unesco, _ANY | {"thermobaricity": False, "Ag": 9.81}),
}
DELFT3D = Model(
    "Delft3D",
    _FORMS,
    ".mdu",
    _read_settings,
    settings_turn=-1,  # the suffix tells
    why_no_selector="has no Idensform here, and its default depends on the version",
    short_name="dflowfm",
    synonyms=numbered(_FORMS) | {"Eckart": "Idensform=1", "UNESCO": "Idensform=2"},
)
