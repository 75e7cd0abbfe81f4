! The adjoint's own arguments.
real(wp), intent(inout), dimension(lbi:, lbj:, :) :: &
   ad_temp, ad_salt, ad_z_r, ad_hz, ad_rho
real(wp), intent(inout) :: ad_z_w(lbi:, lbj:, 0:)
real(wp), intent(inout), optional :: ad_pden(lbi:, lbj:, :)
real(wp), intent(inout), optional, dimension(lbi:, lbj:, 0:) :: &
   ad_bvf, ad_alfaobeta
real(wp), intent(inout), optional, dimension(lbi:, lbj:) :: &
   ad_alpha, ad_beta, ad_rho_a, ad_rho_s
