
!> Specific enthalpy in J/kg, for Conservative Temperature.
elemental real(wp) function enthalpy(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   enthalpy = dynamic_enthalpy(s, t, p) + traits%cp0*t
end function enthalpy
