! An equation's other quantities as elemental procedures, in the units
! that eosf_quantities gives. The module eosf puts its name before each.

elemental real(wp) function specvol(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   specvol = specvol_anomaly(s, t, p, 0.0_wp)
end function specvol

elemental real(wp) function sigma(s, t, p_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p_ref
   sigma = rho(s, t, p_ref) - 1000
end function sigma

elemental real(wp) function kappa(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: density
   call rho_kappa(s, t, p, density, kappa)
end function kappa

elemental real(wp) function sound_speed(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: density, compressibility
   call rho_kappa(s, t, p, density, compressibility)
   sound_speed = 1/sqrt( &
      merge(density*compressibility, nan, compressibility > 0))
end function sound_speed

elemental real(wp) function cabbeling(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: density, a, b, ss, st, tt, sp, tp
   call rho_alpha_beta(s, t, p, density, a, b)
   call curvature(s, t, p, ss, st, tt, sp, tp)
   cabbeling = -(tt + a/b*(2*st + a/b*ss))/density
end function cabbeling

elemental real(wp) function thermobaric(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: density, a, b, ss, st, tt, sp, tp
   call rho_alpha_beta(s, t, p, density, a, b)
   call curvature(s, t, p, ss, st, tt, sp, tp)
   thermobaric = -(tp + a/b*sp)/density
end function thermobaric

elemental real(wp) function dynamic_enthalpy(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   dynamic_enthalpy = between(s, t, 0.0_wp, p)
end function dynamic_enthalpy

elemental real(wp) function enthalpy_diff(s, t, p_shallow, p_deep)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p_shallow, p_deep
   enthalpy_diff = between(s, t, p_shallow, p_deep)
end function enthalpy_diff
