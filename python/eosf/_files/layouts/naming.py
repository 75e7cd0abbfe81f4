"""Gives CF standard names to variables that lack them, going by their names and descriptions.

A meaning is a standard name, or "temperature" or "density" where the kind is open.
"""

import re
from collections.abc import Mapping
from typing import Any

from eosf._arrays.units import STANDARD_NAMES, conversion, squash
from eosf._files.labels import split_label
from eosf._files.view import View

PRACTICAL, ABSOLUTE = "sea_water_practical_salinity", "sea_water_absolute_salinity"
IN_SITU, POTENTIAL = "sea_water_temperature", "sea_water_potential_temperature"
CONSERVATIVE = "sea_water_conservative_temperature"
DENSITY, POTENTIAL_DENSITY = "sea_water_density", "sea_water_potential_density"
SIGMA_THETA, SIGMA_T = "sea_water_sigma_theta", "sea_water_sigma_t"
SALINITY, PRESSURE = "sea_water_salinity", "sea_water_pressure_due_to_sea_water"
THICKNESS, MASK = "cell_thickness", "sea_binary_mask"

_BY_WORD = {
    "salinity": {"practical": PRACTICAL, "absolute": ABSOLUTE},
    "temperature": {"insitu": IN_SITU, "potential": POTENTIAL, "conservative": CONSERVATIVE},
    "density": {"insitu": DENSITY, "potential": POTENTIAL_DENSITY, "sigmatheta": SIGMA_THETA},
}
_OPEN = (SALINITY, "temperature", "density")
_SQUASHED = {squash(name): name for name in STANDARD_NAMES}
_SOMETHING_ELSE = re.compile(r"unused|air_|floor|sea_ice|ocean_(s|double)|^time|flag|error|flux")


def meaning_of(name: str, names: Mapping[str, str]) -> str:
    return names.get(name) or _SQUASHED.get(name, "")


def quantity_of(meaning: str) -> str:
    return STANDARD_NAMES.get(meaning, (meaning,))[0]


def label(view: View, names: Mapping[str, str]) -> None:
    for name, variable in view.variables.items():
        attrs, declared = variable.attrs, view.standard_name(name)
        known = _SQUASHED.get(squash(declared), "")
        if not known and _SOMETHING_ELSE.search(declared):
            continue
        by_name = meaning_of(attrs.get("eosf_name") or split_label(name)[0], names)
        if not (meaning := known or by_name or _by_units(view.units_of(name))):
            continue
        quantity = quantity_of(meaning)
        words = squash(f"{name} {attrs.get('long_name', '')} {attrs.get('description', '')}")
        if not known or meaning in _OPEN:
            described = [m for word, m in _BY_WORD.get(quantity, {}).items() if word in words]
            meaning = by_name if quantity_of(by_name) == quantity else meaning
            if len(described) == 1 and meaning not in (SIGMA_T, SIGMA_THETA):
                meaning = described[0]
        attrs |= {"standard_name": meaning, "eosf_by_name": not known}
        attrs.setdefault("eosf_guess", meaning in _OPEN)
        if quantity == "density":
            _label_density(attrs, split_label(name)[0], words)
        elif quantity == "temperature":
            scale = re.search(r"(?:ITS.?|^TE)(90)|IP?TS.?68", f"{name} {attrs}", re.I)
            attrs |= {"eosf_scale": "its90" if scale[1] else "ipts68"} if scale else {}

    # A model's temperature is potential; beside a measured pressure it is in situ.
    open_kind = view.named("temperature")
    is_measured = view.is_measured or _has_measured_pressure(view, open_kind)
    for name in open_kind:
        view[name].attrs["standard_name"] = IN_SITU if is_measured else POTENTIAL
    for name in view.named("density"):
        view[name].attrs["standard_name"] = DENSITY


def _by_units(units: str) -> str:
    """CF knows a position by its units alone."""
    found = [name for name in ("latitude", "longitude") if units and conversion(name, units)]
    return found[0] if len(found) == 1 else ""


def _label_density(attrs: dict[Any, Any], name: str, words: str) -> None:
    meaning = attrs["standard_name"]
    if meaning in (SIGMA_T, SIGMA_THETA) or name.startswith("sig") or "less1000" in words:
        attrs.setdefault("eosf_offset", 1000)
    if meaning in (POTENTIAL_DENSITY, SIGMA_THETA):
        dbar, kilometres = (
            re.search(r"(?:to|at)(\d+)dbar", words),
            re.search(r"(?<!\d)[1-4]$", name),
        )
        if dbar or kilometres:
            attrs["eosf_reference"] = float(dbar[1]) if dbar else 1000.0 * int(name[-1])


def _has_measured_pressure(view: View, temperatures: list[str]) -> bool:
    """A model that stores its pressure also has a grid of depths."""
    if not temperatures or not view.of_quantity("pressure"):
        return False
    dims = max((view[name].dims for name in temperatures), key=len)
    return len(dims) == 1 or not set(view.of_quantity("length")) & set(dims)
