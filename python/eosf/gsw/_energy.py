"""gsw's energies: each one's routine, arguments, results and meaning."""

from eosf.gsw._declaring import pointwise as _of

enthalpy = _of("enthalpy", "SA CT p", "enthalpy", "Specific enthalpy, by the 75-term fit.")
dynamic_enthalpy = _of(
    "dynamic_enthalpy",
    "SA CT p",
    "dynamic_enthalpy",
    "Enthalpy less potential enthalpy: the integral of specific volume from the surface.",
)
enthalpy_diff = _of(
    "enthalpy_diff",
    "SA CT p_shallow p_deep",
    "enthalpy_diff",
    "The enthalpy of a parcel at p_deep less that at p_shallow.",
)
enthalpy_SSO_0 = _of(
    "volume75.enthalpy_sso_0",
    "p",
    "enthalpy",
    "Specific enthalpy of the standard ocean, of 35.16504 g/kg and a CT of 0 degC.",
)
internal_energy = _of(
    "volume75.internal_energy",
    "SA CT p",
    "internal_energy",
    "Specific internal energy, by the 75-term fit.",
)
enthalpy_first_derivatives = _of(
    "volume75.enthalpy_first_derivatives",
    "SA CT p",
    "enthalpy/SA enthalpy/CT",
    "How enthalpy varies with SA and CT, by the 75-term fit.",
)
enthalpy_second_derivatives = _of(
    "volume75.enthalpy_second_derivatives",
    "SA CT p",
    "enthalpy/SA/SA enthalpy/SA/CT enthalpy/CT/CT",
    "The second derivatives of enthalpy by SA and CT, by the 75-term fit.",
)
CT_from_enthalpy = _of(
    "volume75_inverses.ct_from_enthalpy",
    "SA h p",
    "CT",
    "The Conservative Temperature that gives an enthalpy, by the 75-term fit; NaN above 40 "
    "degC, or more than 1 K below freezing.",
)
enthalpy_CT_exact = _of(
    "enthalpy.enthalpy_ct_exact",
    "SA CT p",
    "enthalpy",
    "Specific enthalpy from Conservative Temperature, by the Gibbs function.",
)
enthalpy_first_derivatives_CT_exact = _of(
    "enthalpy.enthalpy_first_derivatives_ct_exact",
    "SA CT p",
    "enthalpy/SA enthalpy/CT",
    "How enthalpy varies with SA and CT, by the Gibbs function.",
)
enthalpy_second_derivatives_CT_exact = _of(
    "enthalpy.enthalpy_second_derivatives_ct_exact",
    "SA CT p",
    "enthalpy/SA/SA enthalpy/SA/CT enthalpy/CT/CT",
    "The second derivatives of enthalpy by SA and CT, by the Gibbs function.",
)
CT_from_enthalpy_exact = _of(
    "enthalpy.ct_from_enthalpy_exact",
    "SA h p",
    "CT",
    "The Conservative Temperature that gives an enthalpy, by the Gibbs function; NaN above 40 "
    "degC, or more than 1 K below freezing.",
)
latentheat_evap_CT = _of(
    "properties.latentheat_evap_ct",
    "SA CT",
    "latentheat",
    "The heat that evaporates water from the sea surface, from Conservative Temperature.",
)
latentheat_evap_t = _of(
    "properties.latentheat_evap_t",
    "SA t",
    "latentheat",
    "The heat that evaporates water from the sea surface, from in-situ temperature.",
)
