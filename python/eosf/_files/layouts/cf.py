"""What a file declares by the CF conventions, in their present and their early spellings."""

import re
from typing import Any

import numpy as np

from eosf._arrays import units
from eosf._arrays.units import squash
from eosf._files.layouts import meanings as m
from eosf._files.layouts.declarations import Declarations, Declared, Evidence, Flags, Meaning
from eosf._files.units import conversion, is_blank

_FORMULAS = "sigma s s_coordinate_g1 s_coordinate_g2 sigma_z double_sigma".split()
STANDARD_NAMES = {
    squash(name): meaning
    for meaning, listed in {
        m.SALINITY: "sea_water_salinity",
        m.PRACTICAL: "sea_water_practical_salinity",
        m.ABSOLUTE: "sea_water_absolute_salinity",
        m.REFERENCE_SALINITY: "sea_water_reference_salinity",
        m.ABSOLUTE._replace(remoteness=2): "sea_water_preformed_salinity",
        m.IN_SITU: "sea_water_temperature",
        m.POTENTIAL: "sea_water_potential_temperature",
        m.CONSERVATIVE: "sea_water_conservative_temperature",
        m.IN_SITU_DENSITY: "sea_water_density",
        m.POTENTIAL_DENSITY: "sea_water_potential_density",
        m.SIGMA_THETA: "sea_water_sigma_theta",
        m.SIGMA_T: "sea_water_sigma_t",
        m.PRESSURE: "sea_water_pressure",  # by CF it includes the air's, but in most files not
        m.SEA_PRESSURE: "sea_water_pressure_due_to_sea_water",
        m.DEPTH: "depth depth_below_geoid",
        m.HEIGHT: "height altitude height_above_mean_sea_level",
        m.THICKNESS: "cell_thickness",
        m.MASS: "sea_water_mass_per_unit_area",
        m.MODEL_LEVEL: "model_level_number",
        m.SEA: "sea_binary_mask",
        m.LAND: "land_binary_mask",
        m.LATITUDE: "latitude",
        m.LONGITUDE: "longitude",
        Meaning("reference_pressure"): "reference_pressure",
    }.items()
    for name in listed.split()
}
for _form in _FORMULAS:  # CMIP5 leaves out the last word
    _name = f"ocean_{_form}" + "_coordinate" * ("coordinate" not in _form)
    STANDARD_NAMES[squash(_name)] = STANDARD_NAMES[squash(f"ocean_{_form}")] = Meaning(
        "formula", _name
    )

_FEATURE_KEYS = ("featuretype", "cffeaturetype", "cdmdatatype", "threddsdatatype")
_FEATURES = re.compile("point|station|profile|trajectory|timeseries|section")
_STATISTIC = re.compile(r":\s*(minimum|maximum|standard_deviation|variance|range|mid_range)")
_BAD = re.compile(r"bad|fail|doubt|suspect|question|reject|wrong|erroneous|invalid|spike", re.I)
_MARKS = {"profile_id": "cast", "trajectory_id": "station", "timeseries_id": "station"}
_MEASURES = {"cell_area": "area", "ocean_volume": "volume"}
_COUNTS = ("level", "levels", "layer", "layers", "index", "count")  # as units


def declare(file: Declarations) -> None:
    features = [squash(x) for key, x in file.attrs.items() if squash(key) in _FEATURE_KEYS]
    file.feature = " ".join(dict.fromkeys(filter(_FEATURES.search, features)))
    file.is_measured |= bool(file.feature)
    for variable in file:
        _describe(variable)
        if meaning := STANDARD_NAMES.get(squash(variable.attrs.get("standard_name", ""))):
            variable.claim(meaning, Evidence.DECLARED)
        if variable.role == "counter" and units.conversion("length", variable.units):
            variable.claim(m.DEPTH, Evidence.DECLARED)  # a count has no such units
        _vertical_axis(file, variable)
        for name in str(variable.attrs.get("ancillary_variables", "")).replace(",", " ").split():
            if name in file and "flag_meanings" in file[name].attrs:
                variable.flags.append(flags_in(file[name]))


def _describe(variable: Declared) -> None:
    attrs = variable.attrs
    spelled = str(attrs.get("units", attrs.get("unit", attrs.get("Units", "")))).strip()
    variable.units = "" if is_blank(spelled) else spelled
    positive = str(attrs.get("positive", attrs.get("_CoordinateZisPositive"))).strip().lower()
    variable.positive = positive if positive in ("up", "down") else ""
    methods = str(attrs.get("cell_methods", ""))
    variable.is_statistic = bool(_STATISTIC.search(methods))
    found = re.search(r"time\w*: ?(mean|point)", methods, re.I)
    is_mean = "time-averaged" in f"{attrs.get('long_name')} {attrs.get('description')}"
    variable.time_method = found[1].lower() if found else "mean" * is_mean
    listed = re.findall(r"(\w+):\s*(\S+)", str(attrs.get("formula_terms", "")))
    variable.terms = {term.lower(): name for term, name in listed}
    variable.edges = str(attrs.get("bounds", attrs.get("edges", "")))
    variable.measures = dict(re.findall(r"(\w+):\s*(\S+)", str(attrs.get("cell_measures", ""))))
    variable.marks = _MARKS.get(str(attrs.get("cf_role")), "")


def add_measures(file: Declarations) -> None:
    """A standard name does not say whose cells they are, as the water's cell_measures do."""
    named = {name: role for x in file.having("temperature") for role, name in x.measures.items()}
    for variable in file:
        if role := _MEASURES.get(str(variable.attrs.get("standard_name"))):
            variable.claim(Meaning(role), Evidence.DECLARED)
        if str(variable.attrs.get("standard_name")).startswith("sea_floor_depth"):
            variable.settle(m.FLOOR)
        if named.get(variable.name) in _MEASURES.values():
            variable.settle(Meaning(named[variable.name], remoteness=-1))
        # The bounds of a parametric coordinate name those of its terms.
        for bounds in file.among(variable.edges):
            for term, name in variable.terms.items():
                if name in file and bounds.terms.get(term, name) != name:
                    file[name].edges = bounds.terms[term]


def _vertical_axis(file: Declarations, variable: Declared) -> None:
    """CF knows one by its direction or its axis, and tells its quantity by its units."""
    axes = {str(variable.attrs.get(k)) for k in ("axis", "cartesian_axis", "_CoordinateAxisType")}
    is_axis, is_dim = bool(axes & {"Z", "z", "Height", "GeoZ"}), variable.name in variable.dims
    if not (is_axis or (is_dim and variable.positive)):
        return
    if is_dim:
        file.vertical[variable.name] = None
    if variable.role or not variable.units:
        return
    if conversion("length", variable.units) and is_dim:
        variable.claim(m.DEPTH, Evidence.DECLARED)
    elif units.conversion("pressure", variable.units):
        variable.claim(m.PRESSURE, Evidence.DECLARED)
    elif squash(variable.units) in _COUNTS and not variable.terms:
        variable.claim(m.COUNTER, Evidence.DECLARED)


def flags_in(flags: Declared, bad: tuple[float, ...] = ()) -> Flags:
    """By their own meanings; else by `bad`; else by the codes that most archives share."""
    if "flag_meanings" not in flags.attrs:
        return Flags(flags.name, bad or (3, 4), is_assumed=not bad)
    meanings = re.split(r"[\s,]+", str(flags.attrs["flag_meanings"]).strip())
    values, masks = (_numbers(flags.attrs.get(key, ())) for key in ("flag_values", "flag_masks"))
    against = [n for n, word in enumerate(meanings) if _BAD.search(word)]
    if not masks:
        return Flags(flags.name, tuple(values[n] for n in against if values[n:]))
    bits = ((int(masks[n]), int(values[n]) if values[n:] else None) for n in against if masks[n:])
    return Flags(flags.name, bad_bits=tuple(bits))


def _numbers(listed: Any) -> list[float]:
    words = re.findall(r"-?\d+", str(listed)) if np.ravel(listed).dtype.kind in "US" else listed
    return [float(word) for word in np.ravel(words)]
