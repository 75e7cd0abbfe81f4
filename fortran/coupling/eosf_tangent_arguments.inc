! The tangent's own arguments.
real(wp), intent(in), dimension(lbi:, lbj:, :) :: &
   tl_temp, tl_salt, tl_z_r, tl_hz
real(wp), intent(in) :: tl_z_w(lbi:, lbj:, 0:)
real(wp), intent(inout) :: tl_rho(lbi:, lbj:, :)
real(wp), intent(inout), optional :: tl_pden(lbi:, lbj:, :)
real(wp), intent(inout), optional, dimension(lbi:, lbj:, 0:) :: &
   tl_bvf, tl_alfaobeta
real(wp), intent(inout), optional, dimension(lbi:, lbj:) :: &
   tl_alpha, tl_beta, tl_rho_a, tl_rho_s
real(wp), intent(inout), optional :: rho(lbi:, lbj:, :)
real(wp), intent(inout), optional :: alpha(lbi:, lbj:), beta(lbi:, lbj:)
