"""The names and units by which models and instruments label their variables."""

import re
from collections.abc import Iterable, Mapping
from typing import Any


def _names(**words: str) -> dict[str, str]:
    return {name: kind for kind, listed in words.items() for name in listed.split()}


# For each role: names, in lower case without punctuation, and the kind each implies.
NAMES = {
    "salinity": _names(
        unknown="s salt sal salinity so soce sn seawatersalinity",
        practical="sp psal psaladjusted ctdsal salnty sal00 sal11 vosaline practicalsalinity "
        "salinitypractical seawaterpracticalsalinity sopra",
        absolute="sa sr abssalt soabs absolutesalinity seawaterabsolutesalinity "
        "seawaterreferencesalinity seawaterpreformedsalinity",
    ),
    "temperature": _names(
        unknown="t temp temperature tn watertemperature",
        in_situ="ctdtmp tempadjusted t090c t190c t068c tv290c insitutemperature "
        "seawatertemperature",
        potential="pt theta thetao toce votemper ptemp potemp pottemp thetaopot "
        "potentialtemperature seawaterpotentialtemperature",
        conservative="ct contemp bigthetao thetaocon conservativetemperature "
        "seawaterconservativetemperature",
    ),
    "density": _names(
        in_situ="rho density dens density00 rhoanoma rhoinsitu insitudensity seawaterdensity "
        "seawaterdensityanomaly",
        potential="pd pden rhop rhopot0 rhopot2 potrho0 potrho2 sigma sigma0 sigma1 sigma2 sigma3 "
        "sigma4 sigmat sigmatheta potentialdensity seawaterpotentialdensity seawatersigmatheta "
        "seawatersigmat",
    ),
    "pressure": _names(
        unknown="p pres press pressure presadjusted ctdprs prdm prsm seapressure seawaterpressure "
        "seawaterpressureduetoseawater"
    ),
    "depth": _names(
        unknown="z depth deptht depsm lev olevel zt zr zrho zmid gdept gdept0 navlev stocean nz1 "
        "height altitude"
    ),
    "thickness": _names(unknown="h hz dzt e3t thkcello layerthickness thickness cellthickness"),
    "mask": _names(unknown="maskrho tmask maskc hfacc wet mask seabinarymask"),
    "lat": _names(unknown="lat latitude latrho navlat tlat yc geolat lath latcell ytocean"),
    "lon": _names(unknown="lon long longitude lonrho navlon tlong xc geolon lonh loncell xtocean"),
}

_MPAS_PREFIX = re.compile(r"^time[a-z]*_avg_(activetracers_)?")
_BRACKETED = re.compile(r"([^(\[]*)[(\[]([^()\[\]]*)[)\]]\s*")
_SUFFIX = re.compile(r"(.*)[_ /](dbar|db|bar|pa|m|cm|degc|°c|c|k|psu|g/kg|g_kg|kg/m3|kg_m3)", re.I)


def squash(text: object) -> str:
    """Lower case without punctuation, so that "kg m^-3" and "kg.m-3" read the same."""
    plain = str(text).lower().translate(str.maketrans("³²θ", "32t"))
    return re.sub(r"[^a-z0-9]", "", plain)


def split_label(label: object) -> tuple[str, str]:
    """Separate a column's name from its units, as in "Depth (m)" or "p_dbar"."""
    text = re.sub(r"#\d+$", "", str(label)[:200])
    match = _BRACKETED.fullmatch(text) or _SUFFIX.fullmatch(text)
    name, units = match.groups() if match else (text, "")
    return squash(_MPAS_PREFIX.sub("", name.lower())), units.strip()


def kind_of(role: str, name: object, attrs: Mapping[Any, Any]) -> str | None:
    """Return what kind of `role` a variable is, "unknown", or None if it is not one."""
    known = NAMES[role]
    standard = squash(attrs.get("standard_name", ""))
    by_name = known.get(split_label(name)[0])
    if standard not in known and by_name is None:
        return None
    if known.get(standard, "unknown") != "unknown":
        return known[standard]
    return described_kind(role, name, attrs) or by_name or "unknown"


def described_kind(role: str, name: object, attrs: Mapping[Any, Any]) -> str | None:
    words = squash(f"{name} {attrs.get('long_name', '')} {attrs.get('description', '')}")
    kinds = [kind for kind in dict.fromkeys(NAMES[role].values()) if squash(kind) in words]
    return kinds[0] if len(kinds) == 1 else None


def count_roles(labels: Iterable[str]) -> int:
    names = {split_label(label)[0] for label in labels}
    return sum(not names.isdisjoint(known) for known in NAMES.values())


def _scales(*groups: tuple[float, str]) -> dict[str, float]:
    return {unit: scale for scale, listed in groups for unit in listed.split()}


_LENGTHS = _scales(
    (1, "m meter meters metre metres saltwaterm"),
    (0.01, "cm centimeter centimeters centimetre centimetres"),
    (1000, "km"),
    (0.3048, "ft feet"),
)
# For each role: squashed units, and the factor to eosf's own.
SCALES = {
    "salinity": _scales(
        (
            1,
            "1 1e3 0001 psu pss pss78 ppt gkg gkg1 gramkilogram gramskilogram gramsperkilogram "
            "gramssaltperkilogramseawater practicalsalinityscale practicalsalinityunits "
            "nondimensional dimensionless unitless none permil 1e03",
        ),
        (1000, "kgkg kgkg1 gg gramgram msu msugg"),
    ),
    "density": _scales(
        (1, "kgm3 kilogrammeter3 kilogramspercubicmeter kilogramspercubicmetre"),
        (1000, "gcm3 gramcentimeter3 gml"),
    ),
    "pressure": _scales(
        (1, "dbar db decibar decibars dbars"),
        (10, "bar bars"),
        (1e-4, "pa pascal pascals nm2"),
        (1e-2, "hpa"),
        (0.1, "kpa"),
        (100, "mpa"),
        (1e-5, "dynecentimeter2 dyncm2"),
        (0.6894757293168361, "psi"),
    ),
    "depth": _LENGTHS,
    "thickness": _LENGTHS,
}
OWN_UNITS = {
    "salinity": "g/kg",
    "density": "kg/m3",
    "pressure": "dbar",
    "depth": "m",
    "thickness": "m",
}
# Squashed units without "degrees", and the factor and then the shift to degC.
TEMPERATURES = {
    **dict.fromkeys(("c", "celsius", "celcius", "oc", "its90", "ipts68", "its68"), (1.0, 0.0)),
    **dict.fromkeys(("k", "kelvin"), (1.0, -273.15)),
    **dict.fromkeys(("f", "fahrenheit"), (5 / 9, -160 / 9)),
}
