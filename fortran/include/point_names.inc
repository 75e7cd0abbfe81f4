! Declarations for point_functions.inc.
type(equation_t), parameter :: eos = equation_t()

public :: specvol, sigma, alpha, beta, kappa, sound_speed
public :: cabbeling, thermobaric, dynamic_enthalpy, enthalpy_diff
public :: rho_alpha_beta, rho_first_derivatives
