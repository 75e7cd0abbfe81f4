"""The names, flags and constants that no one model or archive owns."""

import re

from eosf._files.labels import split_label
from eosf._files.layouts import naming as cf
from eosf._files.layouts.quality import attach
from eosf._files.view import View

NAMES = {
    cf.SALINITY: "s salt sal salin salinity sali saln so salinite salzgehalt salinidad "
    "watersalinity",
    cf.PRACTICAL: "sp psu practicalsalinity salinitypractical pracsal pracsalinity",
    cf.ABSOLUTE: "sa sr absolutesalinity salinityabsolute abssal abssalinity",
    "temperature": "t temp tmp tem temper temperature temperatur temperatura watertemperature "
    "watertemp tempwater wtemp wtmp seatemperature",
    cf.IN_SITU: "insitutemperature temperatureinsitu te90",
    cf.POTENTIAL: "pt theta thetao ptemp ptmp potemp pottemp potm tpot potentialtemperature",
    cf.CONSERVATIVE: "ct bigthetao conservativetemperature constemp",
    "density": "rho density dens seawaterdensityanomaly",
    cf.DENSITY: "insitudensity densityinsitu",
    cf.POTENTIAL_DENSITY: "pd pden pdens potden potdens potentialdensity",
    cf.SIGMA_THETA: "sigma sigma0 sigma1 sigma2 sigma3 sigma4 sigmatheta sig0 sigtheta",
    cf.SIGMA_T: "sigmat sigt",
    cf.PRESSURE: "p pr prs pres press pressure druck seapressure waterpressure",
    "depth": "z dep dpt dpth depth lev olevel nz1 tiefe height altitude depthwater waterdepth",
    cf.THICKNESS: "h thkcello thickness cellthickness layerthickness",
    "sea_water_mass_per_unit_area": "masscello",
    "latitude": "lat latitude",
    "longitude": "lon long longitude",
}
_LAYER_COUNTERS = ("row", "k", "nz", "level")
_FLAG_SUFFIXES = ("qc", "flag", "qf", "qualitycontrol", "qcflag", "qualityflag")
_SEA_FLOOR = re.compile(r"floor|bathymetry|bottom|ocean.?depth", re.I)


def adapt(view: View) -> None:
    depths = view.of_quantity("length")
    for name in depths:
        about = " ".join(str(view[name].attrs.get(key, "")) for key in ("long_name", "description"))
        # In a table, an altitude is above the sea floor, and "water depth" is that of the floor.
        is_doubtful = split_label(name)[0] in ("altitude", "waterdepth") and view.is_table
        if _SEA_FLOOR.search(about) or (is_doubtful and depths[1:]):
            view.forget(name)
    for dim in _LAYER_COUNTERS:
        if dim in view.sizes and dim not in view:
            view.mark_vertical(dim)
    if view.is_table:
        view.forget(*view.named(cf.THICKNESS))
        for name in ("latitude", "longitude"):  # from the lines above the header
            if name in view.attrs and not view.named(name):
                view.add(f"the header's {name}", float(view.attrs[name]), standard_name=name)

    by_label = {split_label(name)[0]: name for name in view.variables}
    for quantity in ("salinity", "temperature", "pressure", "length"):
        for name in view.of_quantity(quantity):
            for suffix in _FLAG_SUFFIXES:
                attach(view, name, by_label.get(split_label(name)[0] + suffix))
