! eos_t's calls on one point, as rows of one.

pure subroutine point_rho( &
   self, s, t, p, rho, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: x(1)
   call self%rho([s], [t], p, x, p_unit)
   rho = x(1)
end subroutine point_rho

pure subroutine point_rho_alpha_beta( &
   self, s, t, p, rho, alpha, beta, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp), dimension(1) :: x, y, z
   call self%rho_alpha_beta([s], [t], p, x, y, z, p_unit)
   rho = x(1)
   alpha = y(1)
   beta = z(1)
end subroutine point_rho_alpha_beta

pure subroutine point_rho_first_derivatives( &
   self, s, t, p, rho_s, rho_t, rho_p, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp), dimension(1) :: x, y, z
   call self%rho_first_derivatives([s], [t], p, x, y, z, p_unit)
   rho_s = x(1)
   rho_t = y(1)
   if (present(rho_p)) rho_p = z(1)
end subroutine point_rho_first_derivatives

pure subroutine point_rho_anomaly( &
   self, s, t, p, anomaly, rho_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: anomaly
   real(wp), intent(in), optional :: rho_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: x(1)
   call self%rho_anomaly([s], [t], p, x, rho_ref, p_unit)
   anomaly = x(1)
end subroutine point_rho_anomaly

pure subroutine point_specvol_anomaly( &
   self, s, t, p, anomaly, specvol_ref, p_unit)
   class(eos_t), intent(in) :: self
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: anomaly
   real(wp), intent(in), optional :: specvol_ref
   type(pressure_unit_t), intent(in), optional :: p_unit
   real(wp) :: x(1)
   call self%specvol_anomaly([s], [t], p, x, specvol_ref, p_unit)
   anomaly = x(1)
end subroutine point_specvol_anomaly
