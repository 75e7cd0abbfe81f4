"""The names, flags and constants that no one model or archive owns."""

import re

import numpy as np

from eosf._arrays import units
from eosf._arrays.units import squash
from eosf._files.labels import degrees_in, key_of, words_of
from eosf._files.layouts import meanings as m
from eosf._files.layouts import vocabulary
from eosf._files.layouts.cf import flags_in
from eosf._files.layouts.declarations import Declarations, Declared, Evidence, Flags

NAMES = {
    m.SALINITY: "s salt sal salin salinity sali saln salinite salzgehalt salinidad watersalinity",
    m.PRACTICAL: "sp psu practicalsalinity salinitypractical pracsal pracsalinity",
    m.ABSOLUTE: "sa sala salinitya absolutesalinity salinityabsolute abssal abssalinity",
    m.REFERENCE_SALINITY: "sr",
    m.TEMPERATURE: "t temp tmp tem temper temperature temperatur temperatura watertemperature "
    "watertemp tempwater wtemp wtmp seatemperature",
    m.IN_SITU: "insitutemperature temperatureinsitu t90 t68",
    m.POTENTIAL: "pt theta ptemp ptmp potemp pottemp tpot potentialtemperature",
    m.CONSERVATIVE: "ct conservativetemperature constemp",
    m.DENSITY: "rho density dens seawaterdensityanomaly",
    m.IN_SITU_DENSITY: "insitudensity densityinsitu",
    m.POTENTIAL_DENSITY: "pd pden pdens potden potdens potentialdensity",
    m.SIGMA_THETA: "sigma sigma0 sigma1 sigma2 sigma3 sigma4 sigmatheta sig0 sigtheta",
    m.SIGMA_T: "sigmat sigt",
    m.PRESSURE: "p pr prs pres press pressure druck waterpressure",
    m.SEA_PRESSURE: "seapressure",
    m.DEPTH: "z dep dpt dpth depth nz1 tiefe depthwater",
    m.DEPTH._replace(remoteness=4): "waterdepth",  # as often that of the floor
    m.HEIGHT._replace(remoteness=4): "height altitude",  # and these above it
    m.THICKNESS: "h thickness cellthickness layerthickness",
    m.FLOOR: "bathy bathymetry",
    m.LATITUDE: "lat latitude",
    m.LONGITUDE: "lon long longitude",
}
_LAYER_COUNTERS = ("row", "k", "nz", "level")
# What follows a variable's name in that of its flags; or, alone, names the flags of whole rows.
_FLAGS = re.compile(
    r"(qc|qf|quality|qualitycontrol|qartod|qcflag|qualityflag|flag|qartodflag)s?"
    r"(agg|aggregate|level1|primary)?|qartodresults"
)
_NUMBER = r"(id|no|nr|nbr|num|number|name|index|idx|code)?"
_MARKERS = {
    "cast": re.compile(rf"(ctd)?(cast|profile|prof){_NUMBER}"),
    "station": re.compile(
        rf"(station|stn|sta|site|cruise|expo|leg|dive|cycle|event|platform|float|wmo){_NUMBER}"
    ),
}
_MAY_MARK = frozenset("id date time datetime timestamp year month day yyyy juld".split())
_CONSTANTS = {
    "rho0": (("rho0", "rho_0", "rhoConst", "config_density0"), 900, 1100),
    "g": (("g", "gravity"), 9, 11),
}


def adapt(file: Declarations) -> None:
    for dim in _LAYER_COUNTERS:
        if dim in file.sizes and dim not in file:
            file.vertical.setdefault(dim, None)
    for layers in file.having("thickness") if file.is_table else ():
        layers.role = ""
    # Models do not compute conductivity.
    file.is_measured |= not file.model and any(
        {"conductivity", "cndc"} & {*words_of(each.name)} and each.dims == file.water_dims()
        for each in file
    )
    _auxiliary_heights(file)
    _position_in_attributes(file)
    _flags_by_name(file)
    _constants(file)
    _markers(file)


def _markers(file: Declarations) -> None:
    for each in file:
        if not each.role:
            found = (what for what, like in _MARKERS.items() if like.fullmatch(key_of(each.name)))
            each.marks = each.marks or next(found, "")
            each.may_mark = not _MAY_MARK.isdisjoint(words_of(each.name))


def _auxiliary_heights(file: Declarations) -> None:
    """A length with a direction, which the water names as a coordinate, is CF's vertical one."""
    listed = {name for each in file.having("temperature") for name in each.coordinates}
    for each in file.among(*listed):
        if not each.role and each.positive and units.conversion("length", each.units):
            each.claim(m.DEPTH, Evidence.DECLARED)


def _position_in_attributes(file: Declarations) -> None:
    """Those of a table are the lines above its header."""
    attrs = {squash(key): value for key, value in file.attrs.items() if np.size(value) == 1}
    for meaning in (m.LATITUDE, m.LONGITUDE):
        short = meaning.role[:3]
        ends = {str(attrs.get(f"geospatial{short}{end}")) for end in ("min", "max")}
        stated = attrs.get(meaning.role, attrs.get(short, ends.pop() if len(ends) == 1 else ""))
        if (degrees := degrees_in(str(stated))) is not None:
            made = file.add(
                f"{degrees:.7g} (the header's {short})",
                degrees,
                meaning._replace(remoteness=9),
            )
            made.evidence, made.units = Evidence.WORDS, "degrees"


def _flags_by_name(file: Declarations) -> None:
    is_plain_table = file.is_table and not any(each.flags for each in file)
    keys = {each: key_of(each.name) for each in file if re.search("(?i)q|flag", each.name)}
    for variable in file:
        if variable.role not in ("salinity", "temperature", "pressure", "depth"):
            continue
        key = key_of(variable.name)
        stems = {key, key.removesuffix(squash(vocabulary.units_in(variable.name, variable.role)))}
        stems |= {""} if variable.role == "temperature" and is_plain_table else set()
        found = [
            _unexplained(each)
            for each, name in keys.items()
            if any(name.startswith(stem) and _FLAGS.fullmatch(name[len(stem) :]) for stem in stems)
        ]
        usable = [flags for flags in found if not flags.unknown_scheme]
        variable.flags += usable if usable or variable.flags else found


def _unexplained(flags: Declared) -> Flags:
    """Words have no usual meaning, as digits do."""
    if "problem" in flags.stored.encoding or flags.stored.dtype.kind in "OU":
        words = np.unique(np.asarray(flags.stored.values).astype(str))
        if odd := [str(word) for word in words if re.search("[A-Za-z]", word) and word != "nan"]:
            return Flags(flags.name, unknown_scheme=f"with codes such as {odd[0][:20]!r}")
    return flags_in(flags)


def _constants(file: Declarations) -> None:
    text = " ".join(f"{key}: {value}" for key, value in file.attrs.items())
    for constant, (names, low, high) in _CONSTANTS.items():
        scalars = [each for each in file.among(*names) if each.stored.size == 1 and each.is_numeric]
        values = [float(each.numbers().max()) for each in scalars]
        pattern = rf"\b(?:{'|'.join(names)})['\"]?\s*[:=]\s*(\d+\.?\d*)"
        values += map(float, re.findall(pattern, text, re.I))
        if likely := [value for value in values if low < value < high]:
            file.constants[constant] = likely[0]
