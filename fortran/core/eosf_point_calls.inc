! eos_t's calls on one point, by an equation's elemental procedures.

pure subroutine point_rho(self, s, t, p, rho, p_unit)
   class(equation_t), intent(in) :: self
   real(wp), intent(out) :: rho
   include "eosf_point_start.inc"
   rho = density_at(x, y, dbar)
end subroutine point_rho

!> The function rho, whose name an argument hides above.
pure real(wp) function density_at(s, t, p)
   real(wp), intent(in) :: s, t, p
   density_at = rho(s, t, p)
end function density_at

pure subroutine point_rho_alpha_beta( &
   self, s, t, p, rho, alpha, beta, p_unit)
   class(equation_t), intent(in) :: self
   real(wp), intent(out) :: rho, alpha, beta
   include "eosf_point_start.inc"
   call rho_alpha_beta(x, y, dbar, rho, alpha, beta)
end subroutine point_rho_alpha_beta

pure subroutine point_rho_first_derivatives( &
   self, s, t, p, rho_s, rho_t, rho_p, p_unit)
   class(equation_t), intent(in) :: self
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   include "eosf_point_start.inc"
   call rho_first_derivatives(x, y, dbar, rho_s, rho_t, rho_p)
end subroutine point_rho_first_derivatives

pure subroutine point_rho_anomaly( &
   self, s, t, p, anomaly, rho_ref, p_unit)
   class(equation_t), intent(in) :: self
   real(wp), intent(out) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   real(wp) :: reference
   include "eosf_point_start.inc"
   reference = usual_rho_ref
   if (present(rho_ref)) reference = rho_ref
   anomaly = rho_anomaly(x, y, dbar, reference)
end subroutine point_rho_anomaly

pure subroutine point_specvol_anomaly( &
   self, s, t, p, anomaly, specvol_ref, p_unit)
   class(equation_t), intent(in) :: self
   real(wp), intent(out) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   real(wp) :: reference
   include "eosf_point_start.inc"
   reference = usual_specvol_ref
   if (present(specvol_ref)) reference = specvol_ref
   anomaly = specvol_anomaly(x, y, dbar, reference)
end subroutine point_specvol_anomaly
