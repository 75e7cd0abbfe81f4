"""How units and CF standard names are spelled, for labelled arguments and for files."""

import re
from typing import NamedTuple


class Conversion(NamedTuple):
    """value*scale + shift is in eosf's own unit."""

    scale: float = 1.0
    shift: float = 0.0


def _spelled(*groups: tuple[float, str] | tuple[float, str, float]) -> dict[str, Conversion]:
    return {
        unit: Conversion(scale, *shift)
        for scale, listed, *shift in groups
        for unit in listed.split()
    }


OWN_UNITS = {
    "salinity": "g/kg",
    "temperature": "degC",
    "density": "kg/m3",
    "pressure": "dbar",
    "length": "m",
    "conductivity": "mS/cm",
    "latitude": "degree",
    "longitude": "degree",
}
_NO_UNIT = "1 nondimensional dimensionless unitless none nounit nounits"
_ANGLES = (1, "degree degrees deg decimaldegrees"), (57.29577951308232, "rad radian radians")
# By quantity, as `squash` writes them. Temperatures have also lost the word "degrees".
SPELLINGS = {
    "salinity": _spelled(
        (
            1,
            f"{_NO_UNIT} 1e3 1e03 10e3 0001 psu pss pss78 pss1978 psupss78 ppt permil ooo gkg gkg1 "
            "gramkilogram gramskilogram gramsperkilogram gramssaltperkilogramseawater "
            "practicalsalinityscale practicalsalinityunit practicalsalinityunits 103 "
            "partsperthousand dmnless permille practicalsalinity 11000",
        ),
        (1000, "kgkg kgkg1 kg1kg gg gg1 gramgram msu msugg kilogramkilogram"),
    ),
    "temperature": _spelled(
        (1, "c celsius celcius centigrade oc its90 ipts68 its68 its90c cits90 its68c ipts68c"),
        (1, "k kelvin", -273.15),
        (5 / 9, "f fahrenheit its90f its68f", -160 / 9),
    ),
    "density": _spelled(
        (1, "kgm3 kilogrammeter3 kilogramspercubicmeter kilogramspercubicmetre"),
        (1000, "gcm3 gramcentimeter3 gml"),
    ),
    "pressure": _spelled(
        (1, "dbar db decibar decibars dbars decibar10000pascals"),
        (10, "bar bars"),
        (1e-4, "pa pascal pascals nm2"),
        (1e-2, "hpa mbar millibar millibars hectopascal"),
        (0.1, "kpa kilopascal"),
        (100, "mpa megapascal"),
        (10.1325, "atm"),
        (1e-5, "dynecentimeter2 dyncm2"),
        (0.6894757293168361, "psi"),
    ),
    "length": _spelled(
        (1, "m meter meters metre metres saltwaterm freshwaterm"),
        (0.01, "cm centimeter centimeters centimetre centimetres"),
        (0.001, "mm millimeter millimeters millimetre millimetres"),
        (1000, "km kilometer kilometers kilometre kilometres"),
        (0.3048, "ft foot feet"),
        (1.8288, "fathom fathoms"),
    ),
    "mass": _spelled((1, "kgm2")),
    "conductivity": _spelled(
        (1, "mscm mscm1 mmhocm millisiemenscentimeter"),
        (10, "sm sm1 mhosm siemensmeter siemenspermeter"),
        (1e-3, "uscm uscm1 microsiemenscentimeter"),
    ),
    "latitude": _spelled((1, "degreesnorth degreenorth degreen degreesn degn"), *_ANGLES),
    "longitude": _spelled((1, "degreeseast degreeeast degreee degreese dege"), *_ANGLES),
}
# The quantity that a standard name means, and its kind if the name tells.
STANDARD_NAMES = {
    "sea_water_salinity": ("salinity", ""),
    "sea_water_practical_salinity": ("salinity", "practical"),
    "sea_water_absolute_salinity": ("salinity", "absolute"),
    "sea_water_reference_salinity": ("salinity", "absolute"),
    "sea_water_preformed_salinity": ("salinity", "absolute"),
    "sea_water_temperature": ("temperature", "in_situ"),
    "sea_water_potential_temperature": ("temperature", "potential"),
    "sea_water_conservative_temperature": ("temperature", "conservative"),
    "sea_water_density": ("density", "in_situ"),
    "sea_water_potential_density": ("density", "potential"),
    "sea_water_sigma_theta": ("density", "potential"),
    "sea_water_sigma_t": ("density", "sigma_t"),
    "sea_water_pressure": ("pressure", ""),
    "sea_water_pressure_due_to_sea_water": ("pressure", ""),
    "depth": ("length", ""),
    "depth_below_geoid": ("length", ""),
    "height_above_mean_sea_level": ("length", ""),
    "cell_thickness": ("thickness", ""),
    "sea_water_mass_per_unit_area": ("mass", ""),
    "height": ("length", ""),
    "altitude": ("length", ""),
    "sea_binary_mask": ("mask", ""),
    "latitude": ("latitude", ""),
    "longitude": ("longitude", ""),
}


def squash(text: object) -> str:
    """Lower case without punctuation, so that "kg m^-3" and "kg.m-3" read the same."""
    plain = str(text).lower().translate(str.maketrans("³²θé", "32te"))
    return re.sub(r"[^a-z0-9]", "", plain)


def conversion(quantity: str, units: object) -> Conversion | None:
    """None if these are no known units of the quantity."""
    text = squash(units)
    if quantity == "temperature":
        text = re.sub("deg(rees?)?", "", text)
    return SPELLINGS.get(quantity, {}).get(text)


def quantity_of(units: object) -> str:
    """The quantity that has these units, if they tell."""
    found = [quantity for quantity in SPELLINGS if conversion(quantity, units)]
    return found[0] if len(found) == 1 and squash(units) not in _NO_UNIT.split() else ""
