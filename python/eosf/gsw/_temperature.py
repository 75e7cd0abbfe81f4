"""gsw's temperatures and entropy: each one's routine, arguments, results and meaning."""

from eosf.gsw._declaring import pointwise as _of

t90_from_t68 = _of(
    "pss78.t90_from_t68",
    "t68",
    "t90",
    "Temperature on ITS-90 from that on the older scale, IPTS-68.",
)
CT_from_t = _of(
    "teos10.ct_from_t",
    "SA t p",
    "CT",
    "Conservative Temperature from the in-situ temperature that a thermometer reads.",
)
CT_from_pt = _of(
    "teos10.ct_from_pt",
    "SA pt",
    "CT",
    "Conservative Temperature from potential temperature, such as most models hold.",
)
pt_from_CT = _of(
    "teos10.pt_from_ct",
    "SA CT",
    "pt",
    "Potential temperature at the surface, from Conservative Temperature.",
)
t_from_CT = _of(
    "teos10.t_from_ct", "SA CT p", "t", "In-situ temperature from Conservative Temperature."
)
pt_from_t = _of(
    "teos10.pt_from_t",
    "SA t p p_ref",
    "pt",
    "The temperature that water would have if it were moved adiabatically to p_ref.",
)
pt0_from_t = _of(
    "teos10.pt0_from_t",
    "SA t p",
    "pt",
    "The temperature that water would have if it were raised adiabatically to the surface.",
)
adiabatic_lapse_rate_from_CT = _of(
    "enthalpy.adiabatic_lapse_rate_from_ct",
    "SA CT p",
    "adiabatic_lapse_rate",
    "How in-situ temperature rises with pressure when no heat is exchanged.",
)
entropy_from_t = _of(
    "entropy.entropy_from_t", "SA t p", "entropy", "Specific entropy from in-situ temperature."
)
entropy_from_pt = _of(
    "entropy.entropy_from_pt", "SA pt", "entropy", "Specific entropy from potential temperature."
)
entropy_from_CT = _of(
    "entropy.entropy_from_ct", "SA CT", "entropy", "Specific entropy from Conservative Temperature."
)
pt_from_entropy = _of(
    "entropy.pt_from_entropy",
    "SA entropy",
    "pt",
    "The potential temperature of water that has this entropy.",
)
CT_from_entropy = _of(
    "entropy.ct_from_entropy",
    "SA entropy",
    "CT",
    "The Conservative Temperature of water that has this entropy.",
)
entropy_part = _of(
    "entropy.entropy_part",
    "SA t p",
    "entropy_part",
    "Specific entropy without its terms in salinity alone, which no adiabatic move changes.",
)
entropy_part_zerop = _of(
    "entropy.entropy_part_zerop",
    "SA pt0",
    "entropy_part",
    "What entropy_part gives at the surface.",
)
gibbs_pt0_pt0 = _of(
    "entropy.gibbs_pt0_pt0",
    "SA pt0",
    "gibbs/pt/pt",
    "The second derivative of Gibbs energy by temperature, at the surface.",
)
entropy_first_derivatives = _of(
    "entropy.entropy_first_derivatives",
    "SA CT",
    "entropy/SA entropy/CT",
    "How specific entropy varies with SA and CT.",
)
entropy_second_derivatives = _of(
    "entropy.entropy_second_derivatives",
    "SA CT",
    "entropy/SA/SA entropy/SA/CT entropy/CT/CT",
    "The second derivatives of specific entropy by SA and CT.",
)
CT_first_derivatives = _of(
    "entropy.ct_first_derivatives",
    "SA pt",
    "CT/SA CT/pt",
    "How Conservative Temperature varies with SA and potential temperature.",
)
CT_second_derivatives = _of(
    "entropy.ct_second_derivatives",
    "SA pt",
    "CT/SA/SA CT/SA/pt CT/pt/pt",
    "The second derivatives of Conservative Temperature by SA and pt.",
)
pt_first_derivatives = _of(
    "entropy.pt_first_derivatives",
    "SA CT",
    "pt/SA pt/CT",
    "How potential temperature varies with SA and CT.",
)
pt_second_derivatives = _of(
    "entropy.pt_second_derivatives",
    "SA CT",
    "pt/SA/SA pt/SA/CT pt/CT/CT",
    "The second derivatives of potential temperature by SA and CT.",
)
CT_first_derivatives_wrt_t_exact = _of(
    "in_situ.ct_first_derivatives_wrt_t_exact",
    "SA t p",
    "CT/SA CT/t CT/P",
    "How Conservative Temperature varies with SA, t and pressure.",
)
