! An equation's other quantities as elemental procedures. Units are in
! eosf_quantities; the module eosf puts the equation's name before each.

elemental real(wp) function specvol(s, t, p)
   real(wp), intent(in) :: s, t, p
   specvol = eos%at(eos_specvol, s, t, p)
end function specvol

elemental real(wp) function sigma(s, t, p_ref)
   real(wp), intent(in) :: s, t, p_ref
   sigma = eos%at(eos_sigma, s, t, p_ref)
end function sigma

elemental real(wp) function alpha(s, t, p)
   real(wp), intent(in) :: s, t, p
   alpha = eos%at(eos_alpha, s, t, p)
end function alpha

elemental real(wp) function beta(s, t, p)
   real(wp), intent(in) :: s, t, p
   beta = eos%at(eos_beta, s, t, p)
end function beta

elemental real(wp) function kappa(s, t, p)
   real(wp), intent(in) :: s, t, p
   kappa = eos%at(eos_kappa, s, t, p)
end function kappa

elemental real(wp) function sound_speed(s, t, p)
   real(wp), intent(in) :: s, t, p
   sound_speed = eos%at(eos_sound_speed, s, t, p)
end function sound_speed

elemental real(wp) function cabbeling(s, t, p)
   real(wp), intent(in) :: s, t, p
   cabbeling = eos%at(eos_cabbeling, s, t, p)
end function cabbeling

elemental real(wp) function thermobaric(s, t, p)
   real(wp), intent(in) :: s, t, p
   thermobaric = eos%at(eos_thermobaric, s, t, p)
end function thermobaric

elemental real(wp) function dynamic_enthalpy(s, t, p)
   real(wp), intent(in) :: s, t, p
   dynamic_enthalpy = eos%at(eos_dynamic_enthalpy, s, t, p)
end function dynamic_enthalpy

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: r(1), a(1), b(1)
   call eos%rho_alpha_beta([s], [t], [p], r, a, b)
   rho = r(1)
   alpha = a(1)
   beta = b(1)
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, rho_p)
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t, rho_p
   real(wp) :: by_s(1), by_t(1), by_p(1)
   call eos%rho_first_derivatives([s], [t], [p], by_s, by_t, by_p)
   rho_s = by_s(1)
   rho_t = by_t(1)
   rho_p = by_p(1)
end subroutine rho_first_derivatives

elemental real(wp) function enthalpy_diff(s, t, p_shallow, p_deep)
   real(wp), intent(in) :: s, t, p_shallow, p_deep
   real(wp) :: values(1)
   call eos%enthalpy_diff([s], [t], [p_shallow], [p_deep], values)
   enthalpy_diff = values(1)
end function enthalpy_diff
