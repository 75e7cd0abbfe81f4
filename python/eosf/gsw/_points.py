"""gsw's pointwise functions: each one's Fortran routine, arguments and results."""

from eosf.gsw._declaring import from_atlas as _from_atlas
from eosf.gsw._declaring import pointwise as _of
from eosf.gsw._declaring import with_atlas as _with_atlas

_WATER, _IN_SITU, _FREEZING = "SA CT p", "SA t p", "SA p saturation_fraction"

# Salinity
SP_from_C = _of("pss78.sp_from_c", "C t p", "SP")
C_from_SP = _of("pss78.c_from_sp", "SP t p", "C")
SP_salinometer = _of("pss78.sp_salinometer", "Rt t", "SP")
Hill_ratio_at_SP2 = _of("pss78.hill_ratio_at_sp2", "t", "Hill_ratio")
SP_from_SK = _of("pss78.sp_from_sk", "SK", "SP")
SR_from_SP = _of("teos10.sr_from_sp", "SP", "SR")
SP_from_SR = _of("teos10.sp_from_sr", "SR", "SP")
SA_from_SP_Baltic = _of("salinities.sa_from_sp_baltic", "SP lon lat", "SA")
SP_from_SA_Baltic = _of("salinities.sp_from_sa_baltic", "SA lon lat", "SP")
SA_from_SP = _with_atlas("salinities.sa_from_sp", "SP p lon lat", "SA")
SP_from_SA = _with_atlas("salinities.sp_from_sa", "SA p lon lat", "SP")
Sstar_from_SP = _with_atlas("salinities.sstar_from_sp", "SP p lon lat", "Sstar")
SP_from_Sstar = _with_atlas("salinities.sp_from_sstar", "Sstar p lon lat", "SP")
SA_from_Sstar = _with_atlas("salinities.sa_from_sstar", "Sstar p lon lat", "SA", takes_place=False)
Sstar_from_SA = _with_atlas("salinities.sstar_from_sa", "SA p lon lat", "Sstar", takes_place=False)
deltaSA_from_SP = _with_atlas("salinities.deltasa_from_sp", "SP p lon lat", "deltaSA")
Fdelta = _with_atlas("salinities.fdelta", "p lon lat", "Fdelta", takes_place=False)
SAAR = _from_atlas("SAAR", "SAAR")
deltaSA_atlas = _from_atlas("deltaSA_atlas", "deltaSA")

# Temperature and entropy
t90_from_t68 = _of("pss78.t90_from_t68", "t68", "t90")
CT_from_t = _of("teos10.ct_from_t", _IN_SITU, "CT")
CT_from_pt = _of("teos10.ct_from_pt", "SA pt", "CT")
pt_from_CT = _of("teos10.pt_from_ct", "SA CT", "pt")
t_from_CT = _of("teos10.t_from_ct", _WATER, "t")
pt_from_t = _of("teos10.pt_from_t", "SA t p p_ref", "pt")
pt0_from_t = _of("teos10.pt0_from_t", _IN_SITU, "pt")
adiabatic_lapse_rate_from_CT = _of(
    "enthalpy.adiabatic_lapse_rate_from_ct", _WATER, "adiabatic_lapse_rate"
)
entropy_from_t = _of("entropy.entropy_from_t", _IN_SITU, "entropy")
entropy_from_pt = _of("entropy.entropy_from_pt", "SA pt", "entropy")
entropy_from_CT = _of("entropy.entropy_from_ct", "SA CT", "entropy")
pt_from_entropy = _of("entropy.pt_from_entropy", "SA entropy", "pt")
CT_from_entropy = _of("entropy.ct_from_entropy", "SA entropy", "CT")
entropy_part = _of("entropy.entropy_part", _IN_SITU, "entropy_part")
entropy_part_zerop = _of("entropy.entropy_part_zerop", "SA pt0", "entropy_part")
gibbs_pt0_pt0 = _of("entropy.gibbs_pt0_pt0", "SA pt0", "gibbs/pt/pt")
entropy_first_derivatives = _of(
    "entropy.entropy_first_derivatives", "SA CT", "entropy/SA entropy/CT"
)
entropy_second_derivatives = _of(
    "entropy.entropy_second_derivatives", "SA CT", "entropy/SA/SA entropy/SA/CT entropy/CT/CT"
)
CT_first_derivatives = _of("entropy.ct_first_derivatives", "SA pt", "CT/SA CT/pt")
CT_second_derivatives = _of("entropy.ct_second_derivatives", "SA pt", "CT/SA/SA CT/SA/pt CT/pt/pt")
pt_first_derivatives = _of("entropy.pt_first_derivatives", "SA CT", "pt/SA pt/CT")
pt_second_derivatives = _of("entropy.pt_second_derivatives", "SA CT", "pt/SA/SA pt/SA/CT pt/CT/CT")
CT_first_derivatives_wrt_t_exact = _of(
    "in_situ.ct_first_derivatives_wrt_t_exact", _IN_SITU, "CT/SA CT/t CT/P"
)

# Density and volume, by the 75-term fit
rho = _of("rho", _WATER, "rho")
specvol = _of("specvol", _WATER, "specvol")
alpha = _of("alpha", _WATER, "alpha")
beta = _of("beta", _WATER, "beta")
kappa = _of("kappa", _WATER, "kappa")
sound_speed = _of("sound_speed", _WATER, "sound_speed")
cabbeling = _of("cabbeling", _WATER, "cabbeling")
thermobaric = _of("thermobaric", _WATER, "thermobaric")
sigma0 = _of("sigma", "SA CT", "sigma0", 0.0)
sigma1 = _of("sigma", "SA CT", "sigma1", 1000.0)
sigma2 = _of("sigma", "SA CT", "sigma2", 2000.0)
sigma3 = _of("sigma", "SA CT", "sigma3", 3000.0)
sigma4 = _of("sigma", "SA CT", "sigma4", 4000.0)
rho_alpha_beta = _of("rho_alpha_beta", _WATER, "rho alpha beta")
specvol_alpha_beta = _of("volume75.specvol_alpha_beta", _WATER, "specvol alpha beta")
alpha_on_beta = _of("volume75.alpha_on_beta", _WATER, "alpha_on_beta")
specvol_anom_standard = _of("volume75.specvol_anom_standard", _WATER, "specvol_anomaly")
specvol_SSO_0 = _of("volume75.specvol_sso_0", "p", "specvol")
rho_first_derivatives = _of("rho_first_derivatives", _WATER, "rho/SA rho/CT rho/P")
rho_second_derivatives = _of(
    "rho_second_derivatives", _WATER, "rho/SA/SA rho/SA/CT rho/CT/CT rho/SA/P rho/CT/P"
)
rho_first_derivatives_wrt_enthalpy = _of(
    "volume75.rho_first_derivatives_wrt_enthalpy", _WATER, "rho/SA rho/h"
)
rho_second_derivatives_wrt_enthalpy = _of(
    "volume75.rho_second_derivatives_wrt_enthalpy", _WATER, "rho/SA/SA rho/SA/h rho/h/h"
)
specvol_first_derivatives = _of(
    "specvol_first_derivatives", _WATER, "specvol/SA specvol/CT specvol/P"
)
specvol_second_derivatives = _of(
    "volume75.specvol_second_derivatives",
    _WATER,
    "specvol/SA/SA specvol/SA/CT specvol/CT/CT specvol/SA/P specvol/CT/P",
)
specvol_first_derivatives_wrt_enthalpy = _of(
    "volume75.specvol_first_derivatives_wrt_enthalpy", _WATER, "specvol/SA specvol/h"
)
specvol_second_derivatives_wrt_enthalpy = _of(
    "volume75.specvol_second_derivatives_wrt_enthalpy",
    _WATER,
    "specvol/SA/SA specvol/SA/h specvol/h/h",
)
SA_from_rho = _of("volume75_inverses.sa_from_rho", "rho CT p", "SA")
CT_from_rho = _of("volume75_inverses.ct_from_rho", "rho SA p", "CT CT_multiple")
CT_maxdensity = _of("volume75_inverses.ct_maxdensity", "SA p", "CT")

# Energy
enthalpy = _of("enthalpy", _WATER, "enthalpy")
dynamic_enthalpy = _of("dynamic_enthalpy", _WATER, "dynamic_enthalpy")
enthalpy_diff = _of("enthalpy_diff", "SA CT p_shallow p_deep", "enthalpy_diff")
enthalpy_SSO_0 = _of("volume75.enthalpy_sso_0", "p", "enthalpy")
internal_energy = _of("volume75.internal_energy", _WATER, "internal_energy")
enthalpy_first_derivatives = _of(
    "volume75.enthalpy_first_derivatives", _WATER, "enthalpy/SA enthalpy/CT"
)
enthalpy_second_derivatives = _of(
    "volume75.enthalpy_second_derivatives", _WATER, "enthalpy/SA/SA enthalpy/SA/CT enthalpy/CT/CT"
)
CT_from_enthalpy = _of("volume75_inverses.ct_from_enthalpy", "SA h p", "CT")
enthalpy_CT_exact = _of("enthalpy.enthalpy_ct_exact", _WATER, "enthalpy")
enthalpy_first_derivatives_CT_exact = _of(
    "enthalpy.enthalpy_first_derivatives_ct_exact", _WATER, "enthalpy/SA enthalpy/CT"
)
enthalpy_second_derivatives_CT_exact = _of(
    "enthalpy.enthalpy_second_derivatives_ct_exact",
    _WATER,
    "enthalpy/SA/SA enthalpy/SA/CT enthalpy/CT/CT",
)
CT_from_enthalpy_exact = _of("enthalpy.ct_from_enthalpy_exact", "SA h p", "CT")
latentheat_evap_CT = _of("properties.latentheat_evap_ct", "SA CT", "latentheat")
latentheat_evap_t = _of("properties.latentheat_evap_t", "SA t", "latentheat")

# By the Gibbs function, at in-situ temperature
rho_t_exact = _of("gibbs.rho_t_exact", _IN_SITU, "rho")
specvol_t_exact = _of("gibbs.specvol_t_exact", _IN_SITU, "specvol")
enthalpy_t_exact = _of("gibbs.enthalpy_t_exact", _IN_SITU, "enthalpy")
sound_speed_t_exact = _of("gibbs.sound_speed_t_exact", _IN_SITU, "sound_speed")
pot_rho_t_exact = _of("in_situ.pot_rho_t_exact", "SA t p p_ref", "pot_rho")
alpha_wrt_t_exact = _of("in_situ.alpha_wrt_t_exact", _IN_SITU, "alpha")
beta_const_t_exact = _of("in_situ.beta_const_t_exact", _IN_SITU, "beta")
kappa_t_exact = _of("in_situ.kappa_t_exact", _IN_SITU, "kappa")
cp_t_exact = _of("in_situ.cp_t_exact", _IN_SITU, "cp")
chem_potential_water_t_exact = _of("in_situ.chem_potential_water_t_exact", _IN_SITU, "mu")
t_deriv_chem_potential_water_t_exact = _of(
    "in_situ.t_deriv_chem_potential_water_t_exact", _IN_SITU, "mu/t"
)
dilution_coefficient_t_exact = _of(
    "in_situ.dilution_coefficient_t_exact", _IN_SITU, "dilution_coefficient"
)

# Freezing
t_freezing = _of("freezing_exact.t_freezing", _FREEZING, "t_freezing")
CT_freezing = _of("freezing_exact.ct_freezing", _FREEZING, "CT_freezing")
t_freezing_poly = _of("freezing_exact.t_at_ct_freezing_poly", _FREEZING, "t_freezing")
CT_freezing_poly = _of("freezing.ct_poly", _FREEZING, "CT_freezing")
t_freezing_first_derivatives = _of(
    "freezing_exact.t_freezing_first_derivatives", _FREEZING, "t_freezing/SA t_freezing/P"
)
t_freezing_first_derivatives_poly = _of(
    "freezing_exact.t_freezing_first_derivatives_poly", _FREEZING, "t_freezing/SA t_freezing/P"
)
CT_freezing_first_derivatives = _of(
    "freezing_exact.ct_freezing_first_derivatives", _FREEZING, "CT_freezing/SA CT_freezing/P"
)
CT_freezing_first_derivatives_poly = _of(
    "freezing_exact.ct_freezing_first_derivatives_poly", _FREEZING, "CT_freezing/SA CT_freezing/P"
)
SA_freezing_from_t = _of("freezing_inverses.sa_freezing_from_t", "t p saturation_fraction", "SA")
SA_freezing_from_t_poly = _of(
    "freezing_inverses.sa_freezing_from_t_poly", "t p saturation_fraction", "SA"
)
SA_freezing_from_CT = _of("freezing_inverses.sa_freezing_from_ct", "CT p saturation_fraction", "SA")
SA_freezing_from_CT_poly = _of(
    "freezing_inverses.sa_freezing_from_ct_poly", "CT p saturation_fraction", "SA"
)
pressure_freezing_CT = _of(
    "freezing_inverses.pressure_freezing_ct", "SA CT saturation_fraction", "p"
)

# Others
spiciness0 = _of("properties.spiciness0", "SA CT", "spiciness")
spiciness1 = _of("properties.spiciness1", "SA CT", "spiciness")
spiciness2 = _of("properties.spiciness2", "SA CT", "spiciness")
O2sol = _with_atlas("properties.o2sol", "SA CT p lon lat", "O2sol")
O2sol_SP_pt = _of("properties.o2sol_sp_pt", "SP pt", "O2sol")
f = _of("gravity.coriolis", "lat", "f")
grav = _of("teos75_height.grav", "lat p", "grav")
z_from_p = _of("teos75_height.z_at", "p lat geo_strf_dyn_height=0 sea_surface_geopotential=0", "z")
