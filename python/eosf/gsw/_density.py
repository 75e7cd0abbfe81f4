"""gsw's density and volume by the 75 terms: each one's routine, arguments, results and meaning."""

from eosf.gsw._declaring import pointwise as _of

rho = _of("rho", "SA CT p", "rho", "In-situ density, by the 75-term fit.")
specvol = _of(
    "specvol", "SA CT p", "specvol", "Specific volume, the inverse of density, by the 75-term fit."
)
alpha = _of(
    "alpha",
    "SA CT p",
    "alpha",
    "The fraction by which water expands for a kelvin of Conservative Temperature.",
)
beta = _of(
    "beta",
    "SA CT p",
    "beta",
    "The fraction by which water contracts for a g/kg of salt, at constant CT.",
)
kappa = _of(
    "kappa",
    "SA CT p",
    "kappa",
    "The fraction by which water contracts for a pascal, at constant SA and entropy.",
)
sound_speed = _of(
    "sound_speed", "SA CT p", "sound_speed", "The speed of sound, by the 75-term fit."
)
cabbeling = _of(
    "cabbeling",
    "SA CT p",
    "cabbeling",
    "How much denser water grows when it mixes along a neutral surface.",
)
thermobaric = _of(
    "thermobaric",
    "SA CT p",
    "thermobaric",
    "How the ratio of alpha to beta changes with pressure, times beta.",
)
sigma0 = _of("sigma", "SA CT", "sigma0", "Potential density at the surface, less 1000 kg/m3.", 0.0)
sigma1 = _of("sigma", "SA CT", "sigma1", "Potential density at 1000 dbar, less 1000 kg/m3.", 1000.0)
sigma2 = _of("sigma", "SA CT", "sigma2", "Potential density at 2000 dbar, less 1000 kg/m3.", 2000.0)
sigma3 = _of("sigma", "SA CT", "sigma3", "Potential density at 3000 dbar, less 1000 kg/m3.", 3000.0)
sigma4 = _of("sigma", "SA CT", "sigma4", "Potential density at 4000 dbar, less 1000 kg/m3.", 4000.0)
rho_alpha_beta = _of(
    "rho_alpha_beta",
    "SA CT p",
    "rho alpha beta",
    "In-situ density with its expansion and contraction coefficients, in one pass.",
)
specvol_alpha_beta = _of(
    "volume75.specvol_alpha_beta",
    "SA CT p",
    "specvol alpha beta",
    "Specific volume with its expansion and contraction coefficients, in one pass.",
)
alpha_on_beta = _of(
    "volume75.alpha_on_beta",
    "SA CT p",
    "alpha_on_beta",
    "The salt that makes up in density for a kelvin of Conservative Temperature.",
)
specvol_anom_standard = _of(
    "volume75.specvol_anom_standard",
    "SA CT p",
    "specvol_anomaly",
    "Specific volume less that of 35.16504 g/kg and 0 degC at the same pressure.",
)
specvol_SSO_0 = _of(
    "volume75.specvol_sso_0",
    "p",
    "specvol",
    "Specific volume of the standard ocean, of 35.16504 g/kg and a CT of 0 degC.",
)
rho_first_derivatives = _of(
    "rho_first_derivatives",
    "SA CT p",
    "rho/SA rho/CT rho/P",
    "How density varies with SA, CT and pressure.",
)
rho_second_derivatives = _of(
    "rho_second_derivatives",
    "SA CT p",
    "rho/SA/SA rho/SA/CT rho/CT/CT rho/SA/P rho/CT/P",
    "The second derivatives of density by SA, CT and pressure.",
)
rho_first_derivatives_wrt_enthalpy = _of(
    "volume75.rho_first_derivatives_wrt_enthalpy",
    "SA CT p",
    "rho/SA rho/h",
    "How density varies with SA and enthalpy, each with the other fixed.",
)
rho_second_derivatives_wrt_enthalpy = _of(
    "volume75.rho_second_derivatives_wrt_enthalpy",
    "SA CT p",
    "rho/SA/SA rho/SA/h rho/h/h",
    "The second derivatives of density by SA and enthalpy.",
)
specvol_first_derivatives = _of(
    "specvol_first_derivatives",
    "SA CT p",
    "specvol/SA specvol/CT specvol/P",
    "How specific volume varies with SA, CT and pressure.",
)
specvol_second_derivatives = _of(
    "volume75.specvol_second_derivatives",
    "SA CT p",
    "specvol/SA/SA specvol/SA/CT specvol/CT/CT specvol/SA/P specvol/CT/P",
    "The second derivatives of specific volume by SA, CT and pressure.",
)
specvol_first_derivatives_wrt_enthalpy = _of(
    "volume75.specvol_first_derivatives_wrt_enthalpy",
    "SA CT p",
    "specvol/SA specvol/h",
    "How specific volume varies with SA and enthalpy, each with the other fixed.",
)
specvol_second_derivatives_wrt_enthalpy = _of(
    "volume75.specvol_second_derivatives_wrt_enthalpy",
    "SA CT p",
    "specvol/SA/SA specvol/SA/h specvol/h/h",
    "The second derivatives of specific volume by SA and enthalpy.",
)
SA_from_rho = _of(
    "volume75_inverses.sa_from_rho",
    "rho CT p",
    "SA",
    "The Absolute Salinity that gives a density; NaN unless it is 0 to 50 g/kg.",
)
CT_from_rho = _of(
    "volume75_inverses.ct_from_rho",
    "rho SA p",
    "CT CT_multiple",
    "The Conservative Temperature that gives a density, from freezing to 40 degC, or NaN. "
    "Cold, fresh water may have a second, colder one.",
)
CT_maxdensity = _of(
    "volume75_inverses.ct_maxdensity",
    "SA p",
    "CT",
    "The Conservative Temperature at which water is densest, even if it would be frozen.",
)
