"""gsw's functions of in-situ temperature: each one's routine, arguments, results and meaning."""

from eosf.gsw._declaring import pointwise as _of

rho_t_exact = _of(
    "gibbs.rho_t_exact",
    "SA t p",
    "rho",
    "In-situ density from in-situ temperature, by the Gibbs function.",
)
specvol_t_exact = _of(
    "gibbs.specvol_t_exact",
    "SA t p",
    "specvol",
    "Specific volume from in-situ temperature, by the Gibbs function.",
)
enthalpy_t_exact = _of(
    "gibbs.enthalpy_t_exact",
    "SA t p",
    "enthalpy",
    "Specific enthalpy from in-situ temperature, by the Gibbs function.",
)
sound_speed_t_exact = _of(
    "gibbs.sound_speed_t_exact",
    "SA t p",
    "sound_speed",
    "The speed of sound from in-situ temperature, by the Gibbs function.",
)
pot_rho_t_exact = _of(
    "in_situ.pot_rho_t_exact",
    "SA t p p_ref",
    "pot_rho",
    "The whole density that water would have if it were moved adiabatically to p_ref.",
)
alpha_wrt_t_exact = _of(
    "in_situ.alpha_wrt_t_exact",
    "SA t p",
    "alpha",
    "The fraction by which water expands for a kelvin of in-situ temperature.",
)
beta_const_t_exact = _of(
    "in_situ.beta_const_t_exact",
    "SA t p",
    "beta",
    "The fraction by which water contracts for a g/kg of salt, at constant t.",
)
kappa_t_exact = _of(
    "in_situ.kappa_t_exact",
    "SA t p",
    "kappa",
    "Adiabatic compressibility from in-situ temperature, by the Gibbs function.",
)
cp_t_exact = _of(
    "in_situ.cp_t_exact",
    "SA t p",
    "cp",
    "The heat that warms water by a kelvin at constant pressure.",
)
chem_potential_water_t_exact = _of(
    "in_situ.chem_potential_water_t_exact",
    "SA t p",
    "mu",
    "The chemical potential of the water in seawater.",
)
t_deriv_chem_potential_water_t_exact = _of(
    "in_situ.t_deriv_chem_potential_water_t_exact",
    "SA t p",
    "mu/t",
    "How the chemical potential of the water in seawater varies with t.",
)
dilution_coefficient_t_exact = _of(
    "in_situ.dilution_coefficient_t_exact",
    "SA t p",
    "dilution_coefficient",
    "SA times the second derivative of Gibbs energy by SA.",
)
