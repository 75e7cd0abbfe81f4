"""The labels of gsw's results."""

from eosf._arrays.labels import LABELS, Label, at_reference

_OF_SEAWATER = {
    label.name: label
    for label in (
        *(at_reference(LABELS["sigma"], 1000 * n)._replace(name=f"sigma{n}") for n in range(5)),
        LABELS["absolute"]._replace(name="SA"),
        LABELS["sp"]._replace(name="SP"),
        LABELS["sr"]._replace(name="SR"),
        LABELS["ct"]._replace(name="CT"),
        LABELS["ct"]._replace(name="CT_multiple", long_name="colder Conservative Temperature"),
        LABELS["ct_freezing"]._replace(name="CT_freezing"),
        LABELS["temperature"]._replace(name="t90"),
        Label("Sstar", "g kg-1", "Preformed Salinity", "sea_water_preformed_salinity"),
        Label("deltaSA", "g kg-1", "Absolute Salinity Anomaly"),
        Label("SAAR", "1", "Absolute Salinity Anomaly Ratio"),
        Label("Fdelta", "1", "Absolute over Preformed Salinity, less 1"),
        Label("C", "mS cm-1", "conductivity", "sea_water_electrical_conductivity"),
        Label("Hill_ratio", "1", "factor that joins Hill's formula to PSS-78"),
        Label("pot_rho", "kg m-3", "potential density", "sea_water_potential_density"),
        Label("beta", "kg g-1", "haline contraction coefficient"),
        Label("alpha_on_beta", "g kg-1 K-1", "thermal expansion over haline contraction"),
        Label("entropy", "J kg-1 K-1", "specific entropy"),
        Label("entropy_part", "J kg-1 K-1", "specific entropy less its terms in salinity alone"),
        Label("gibbs", "J kg-1", "specific Gibbs energy"),
        Label("internal_energy", "J kg-1", "specific internal energy"),
        Label("cp", "J kg-1 K-1", "heat capacity at constant pressure"),
        Label("mu", "J g-1", "chemical potential of water"),
        Label("dilution_coefficient", "J g-1", "dilution coefficient"),
        Label("latentheat", "J kg-1", "latent heat of evaporation"),
        Label("spiciness", "kg m-3", "spiciness"),
        Label("O2sol", "umol kg-1", "solubility of oxygen"),
        Label("f", "s-1", "Coriolis parameter", "coriolis_parameter"),
        Label("Tu", "degree", "Turner angle"),
        Label("Rsubrho", "1", "stability ratio: the effect of temperature over salinity's"),
        Label("ratio", "1", "gradient of potential density over the local gradient"),
        Label("infunnel", "1", "1 inside the funnel, and 0 outside"),
        Label("mid_lon", "degree_east", "longitude midway between stations"),
        Label("mid_lat", "degree_north", "latitude midway between stations"),
        Label("yi", "", "y at xi, in its own unit"),
        Label("tracer", "", "the tracer, in its own unit"),
        Label("distance", "m", "distance"),
        Label("velocity", "m s-1", "geostrophic velocity"),
        Label("steric_height", "m", "steric height anomaly"),
    )
}
_KNOWN = LABELS | _OF_SEAWATER
_BY = {
    "SA": ("kg g-1", "Absolute Salinity"),
    "CT": ("K-1", "Conservative Temperature"),
    "pt": ("K-1", "potential temperature"),
    "t": ("K-1", "in-situ temperature"),
    "P": ("Pa-1", "pressure"),
    "h": ("kg J-1", "enthalpy"),
}


def label(spelled: str) -> Label:
    """A name, or a derivative such as "rho/SA/CT"."""
    name, *variables = spelled.split("/")
    whole = _KNOWN[name]
    if not variables:
        return whole
    per, words = zip(*(_BY[variable] for variable in variables), strict=True)
    return Label(
        "_".join([name, *variables]),
        " ".join([whole.units.replace("degC", "K"), *per]),
        f"derivative of {whole.long_name} by {' and '.join(words)}",
    )
