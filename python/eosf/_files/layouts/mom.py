"""MOM6, whose levels move, so that only its thicknesses or interfaces place them; and MOM5."""

import re

from eosf._arrays.units import squash
from eosf._files.layouts import naming as cf
from eosf._files.precision import precision_of
from eosf._files.view import View

NAMES = {
    cf.ABSOLUTE: "abssalt",
    cf.CONSERVATIVE: "contemp",
    cf.DENSITY: "rhoinsitu",
    cf.POTENTIAL_DENSITY: "rhopot0 rhopot2 potrho0 potrho2",
    "depth": "stocean",
    cf.THICKNESS: "dzt",
    cf.MASK: "wet",
    "latitude": "geolat geolatt lath ytocean",
    "longitude": "geolon geolont lonh xtocean",
}
_INTERFACES = {"Layer": "Interface", "zl": "zi"}
_MASS = "sea_water_mass_per_unit_area"


def adapt(view: View) -> None:
    for name in view.named(cf.THICKNESS):
        if squash(view.units_of(name)) == "kgm2":  # as without the Boussinesq approximation
            view[name].attrs["standard_name"] = _MASS
    for dim in map(str, view.water_dims()):
        if dim in _INTERFACES:
            _layers(view, dim)
        elif re.fullmatch(r"(z|rho|sigma)\w*_l", dim):  # a diagnostic coordinate
            view.is_remapped = True
            view.mark_vertical(dim)
    _mass(view)


def _layers(view: View, dim: str) -> None:
    view.forget(dim)  # nominal depths or densities
    view.mark_vertical(dim)
    view.advice = (
        f"{dim!r} only labels layers; add the file that has h, thkcello or e, "
        f"or give --depth {dim} if the labels are depths"
    )
    interfaces = _INTERFACES[dim]
    if "e" in view and interfaces in view["e"].dims and not view.named(cf.THICKNESS):
        thickness = -view.numbers("e").diff(interfaces).rename({interfaces: dim})
        view.add("e", thickness, precision_of(view["e"]), standard_name=cf.THICKNESS, units="m")


def _mass(view: View) -> None:
    if "thkcello" in view and "rhoinsitu" in view and not view.named(_MASS):
        mass = view.numbers("thkcello") * view.numbers("rhoinsitu")
        precision = precision_of(view["thkcello"])
        precision = precision._replace(relative=2 * precision.relative)
        view.add("thkcello*rhoinsitu", mass, precision, standard_name=_MASS, units="kg m-2")
