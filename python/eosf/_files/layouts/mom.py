"""MOM6, whose levels move, so that only its thicknesses or interfaces place them; and MOM5."""

import re
from typing import Any

from eosf._arrays.units import squash
from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Evidence
from eosf._files.precision import precision_of

NAMES = {
    m.ABSOLUTE: "abssalt absso",
    m.CONSERVATIVE: "contemp",
    m.IN_SITU_DENSITY: "rhoinsitu",
    m.POTENTIAL_DENSITY: "rhopot0 rhopot2 potrho0 potrho2",
    m.DEPTH: "stocean",
    m.THICKNESS: "dzt",
    m.SEA: "wet",
    m.LATITUDE: "geolat geolatt lath ytocean",
    m.LONGITUDE: "geolon geolont lonh xtocean",
}
_INTERFACES = {"Layer": "Interface", "zl": "zi"}
_CUT = "the levels above have been cut off, so its sum is no depth"
_ADVICE = "add the file that has MOM6's h, thkcello or e"


def adapt(file: Declarations) -> None:
    for layers in file.having("thickness"):
        if (
            squash(layers.given_units or layers.units) == "kgm2"
        ):  # without Boussinesq's approximation
            layers.claim(m.MASS, Evidence.KNOWN)
    for dim in map(str, file.water_dims()):
        if dim in _INTERFACES:
            _layers(file, dim)
        elif re.fullmatch(r"(z|rho|sigma)\w*_l", dim):  # a diagnostic coordinate
            file.is_remapped = True
            file.model, file.vertical[dim] = "MOM6", _is_top_first(file, dim)
            for layers in file.having("thickness", "mass") if _lacks_the_top(file, dim) else ():
                layers.set_aside = _CUT
    if file.model == "MOM6":  # it labels its tracers so under any equation, unless told otherwise
        for tracer in file.among("temp", "salt", "thetao", "so", "Temp", "Salt"):
            tracer.is_nominal = not file.among("contemp", "bigthetao", "abssalt", "absso")
    if "st_ocean" in file.sizes:
        file.model = "MOM5"
        for salinity in file.among("eos_salinity"):  # under TEOS-10, `salt` is the preformed one
            salinity.settle(m.ABSOLUTE)
    if "thkcello" in file and "rhoinsitu" in file and not file.having("mass"):
        precision = precision_of(file["thkcello"].stored)
        precision = precision._replace(relative=2 * precision.relative)
        mass = file["thkcello"].numbers() * file["rhoinsitu"].numbers()
        file.add("thkcello*rhoinsitu", mass, m.MASS, precision)


def _is_top_first(file: Declarations, dim: str) -> bool:
    """Unless the file was reversed: its labels, of depth or of density, rise downward."""
    labels: Any = file[dim].stored.values if dim in file and file[dim].is_numeric else []
    return len(labels) < 2 or bool(labels[0] <= labels[-1])


def _lacks_the_top(file: Declarations, dim: str) -> bool:
    depth = sorted(file[dim].stored.values) if dim[0] == "z" and dim in file else []
    return len(depth) > 1 and bool(depth[0] > depth[1] - depth[0])


def _layers(file: Declarations, dim: str) -> None:
    for labels in file.among(dim):
        labels.set_aside = "it only labels layers, which move"
    file.model, file.vertical[dim] = "MOM6", _is_top_first(file, dim)
    file.advice = _ADVICE
    interfaces = _INTERFACES[dim]
    if "e" in file and interfaces in file["e"].dims and not file.having("thickness"):
        thickness = -file["e"].numbers().diff(interfaces).rename({interfaces: dim})
        if not _is_top_first(file, interfaces):
            thickness = -thickness
        if _is_top_first(file, interfaces) != file.vertical[dim]:
            thickness = thickness.isel({dim: slice(None, None, -1)})
        file.add("e", thickness, m.THICKNESS, precision_of(file["e"].stored))


def add_measures(file: Declarations) -> None:
    for layers in file:
        layers.set_aside = layers.set_aside.replace(_CUT, "")
    if file.model in ("MOM5", "MOM6"):
        file.claim_areas("area_t", "Ah")
        file.measure_advice |= {
            "thickness": "add the file that has dzt" if file.model == "MOM5" else _ADVICE,
            "area": "add the static or grid file that has areacello, area_t or Ah",
        }
