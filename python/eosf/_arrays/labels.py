"""The name and CF attributes of each result."""

from typing import Any, NamedTuple


class Label(NamedTuple):
    name: str
    units: str
    long_name: str
    standard_name: str = ""
    others: tuple[tuple[str, Any], ...] = ()

    def attributes(self) -> dict[str, Any]:
        known = {"units": self.units, "long_name": self.long_name, **dict(self.others)}
        if self.standard_name:
            known["standard_name"] = self.standard_name
        return known


# {per_s} and {per_s2} stand for the inverse of the equation's unit of salinity, and its square.
LABELS = {
    label.name: label
    for label in (
        Label("rho", "kg m-3", "density", "sea_water_density"),
        Label("specvol", "m3 kg-1", "specific volume"),
        Label("sigma", "kg m-3", "potential density less 1000 kg m-3"),
        Label("alpha", "K-1", "thermal expansion coefficient"),
        Label("beta", "{per_s}", "haline contraction coefficient, per {unit}"),
        Label("kappa", "Pa-1", "adiabatic compressibility"),
        Label("sound_speed", "m s-1", "speed of sound", "speed_of_sound_in_sea_water"),
        Label("rho_s", "kg m-3 {per_s}", "density derivative by salinity, per {unit}"),
        Label("rho_t", "kg m-3 K-1", "density derivative by temperature"),
        Label("rho_p", "kg m-3 Pa-1", "density derivative by pressure"),
        Label("rho_s_s", "kg m-3 {per_s2}", "second density derivative by salinity"),
        Label("rho_s_t", "kg m-3 K-1 {per_s}", "density derivative by salinity and temperature"),
        Label("rho_t_t", "kg m-3 K-2", "second density derivative by temperature"),
        Label("rho_s_p", "kg m-3 Pa-1 {per_s}", "density derivative by salinity and pressure"),
        Label("rho_t_p", "kg m-3 K-1 Pa-1", "density derivative by temperature and pressure"),
        Label("rho_anomaly", "kg m-3", "density less a reference"),
        Label("specvol_anomaly", "m3 kg-1", "specific volume less a reference"),
        Label("specvol_s", "m3 kg-1 {per_s}", "specific volume derivative by salinity, per {unit}"),
        Label("specvol_t", "m3 kg-1 K-1", "specific volume derivative by temperature"),
        Label("specvol_p", "m3 kg-1 Pa-1", "specific volume derivative by pressure"),
        Label("rho_mean", "kg m-3", "layer mean of density less a reference"),
        Label("rho_moment", "kg m-3", "layer moment of density less a reference"),
        Label("specvol_mean", "m3 kg-1", "layer mean of specific volume less a reference"),
        Label("specvol_moment", "m3 kg-1", "layer moment of specific volume less a reference"),
        Label("cabbeling", "K-2", "cabbeling coefficient"),
        Label("thermobaric", "K-1 Pa-1", "thermobaric coefficient"),
        Label("enthalpy", "J kg-1", "specific enthalpy"),
        Label("dynamic_enthalpy", "J kg-1", "dynamic enthalpy"),
        Label("enthalpy_diff", "J kg-1", "enthalpy difference between two pressures"),
        Label("in_range", "1", "water lies in the range of the equation of state"),
        Label("bulk_modulus", "bar", "secant bulk modulus"),
        Label("nsquared", "s-2", "N squared", "square_of_brunt_vaisala_frequency_in_sea_water"),
        Label("geo_strf_dyn_height", "m2 s-2", "dynamic height anomaly"),
        Label("geo_strf_dyn_height_pc", "m2 s-2", "dynamic height anomaly at mid-layer"),
        Label("geo_strf_isopycnal_pc", "m2 s-2", "isopycnal streamfunction at mid-layer"),
        Label(
            "mld", "m", "mixed layer depth", "ocean_mixed_layer_thickness_defined_by_sigma_theta"
        ),
        Label("mld_p", "dbar", "sea pressure at the base of the mixed layer"),
        Label("mld_energy", "m", "mixed layer depth, by energy", "ocean_mixed_layer_thickness"),
        Label("steric_height", "m", "steric height", "steric_change_in_sea_surface_height"),
        Label("p", "dbar", "sea pressure", "sea_water_pressure_due_to_sea_water"),
        Label("p_mid", "dbar", "sea pressure at mid-layer", "sea_water_pressure_due_to_sea_water"),
        Label("z", "m", "height above the sea surface"),
        Label("t", "degC", "in-situ temperature", "sea_water_temperature"),
        Label("pt", "degC", "potential temperature", "sea_water_potential_temperature"),
        Label("ct", "degC", "Conservative Temperature", "sea_water_conservative_temperature"),
        Label("adiabatic_lapse_rate", "K Pa-1", "adiabatic lapse rate"),
        Label("t_freezing", "degC", "freezing point", "freezing_temperature_of_sea_water"),
        Label("pt_freezing", "degC", "potential temperature at freezing"),
        Label("ct_freezing", "degC", "Conservative Temperature at freezing"),
        Label("freezing", "degC", "freezing point"),
        Label("freezing_bound", "degC", "upper bound on the freezing point"),
        Label("sa", "g kg-1", "absolute salinity of Jackett et al. (2006)"),
        Label("absolute", "g kg-1", "Absolute Salinity", "sea_water_absolute_salinity"),
        Label("salinity", "1", "salinity"),
        Label("temperature", "degC", "temperature"),
        Label("sr", "g kg-1", "Reference Salinity", "sea_water_reference_salinity"),
        Label("sp", "1", "practical salinity", "sea_water_practical_salinity"),
        Label("freshwater_fraction", "1", "mass fraction of fresh water"),
        Label("grav", "m s-2", "gravitational acceleration"),
    )
}

RESULTS = {
    "rho_alpha_beta": ("rho", "alpha", "beta"),
    "rho_first_derivatives": ("rho_s", "rho_t", "rho_p"),
    "rho_second_derivatives": ("rho_s_s", "rho_s_t", "rho_t_t", "rho_s_p", "rho_t_p"),
    "specvol_first_derivatives": ("specvol_s", "specvol_t", "specvol_p"),
    "layer_rho": ("rho_mean", "rho_moment"),
    "layer_specvol": ("specvol_mean", "specvol_moment"),
    "nsquared": ("nsquared", "p_mid"),
    "geo_strf_dyn_height_pc": ("geo_strf_dyn_height_pc", "p_mid"),
    "geo_strf_isopycnal_pc": ("geo_strf_isopycnal_pc", "p_mid"),
}
OF_SALINITY = {"practical": "sp", "absolute": "absolute", "any": "salinity"}
OF_TEMPERATURE = {"in_situ": "t", "potential": "pt", "conservative": "ct", "any": "temperature"}
# What an equation gives if its density lacks the mean compression.
_NOT_IN_SITU = {
    "rho": "model density, without the mean compression",
    "sigma": "model density less 1000 kg m-3, without the mean compression",
    "kappa": "model compressibility, without the mean compression",
}
_PER_GRAM_PER_KILOGRAM = {"per_s": "kg g-1", "per_s2": "kg2 g-2", "unit": "g kg-1"}
_PER_PRACTICAL_UNIT = {"per_s": "", "per_s2": "", "unit": "PSS-78 unit"}


def labels_of(function: str, salinity: str, is_in_situ: bool) -> tuple[Label, ...]:
    """Label the results of an equation's function."""
    words = _PER_GRAM_PER_KILOGRAM if salinity == "absolute" else _PER_PRACTICAL_UNIT
    labels = []
    for name in RESULTS.get(function, (function,)):
        label = LABELS[name]
        if name in _NOT_IN_SITU and not is_in_situ:
            label = Label(name, label.units, _NOT_IN_SITU[name])
        units = label.units.format(**words).strip() or "1"
        labels.append(label._replace(units=units, long_name=label.long_name.format(**words)))
    return tuple(labels)


def at_reference(label: Label, dbar: float) -> Label:
    """Potential density's label, with its reference pressure."""
    return label._replace(
        long_name=f"{label.long_name}, at {dbar:g} dbar", others=(("reference_pressure", dbar),)
    )
