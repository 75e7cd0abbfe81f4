! The arguments that the tile routines share, named as in ROMS. Levels
! run upward from the bottom. Only istr:iend, jstr:jend is read or written.
integer, intent(in) :: lbi, lbj, istr, iend, jstr, jend
real(wp), intent(in) :: temp(lbi:, lbj:, :)  ! degC
real(wp), intent(in) :: salt(lbi:, lbj:, :)
real(wp), intent(in) :: z_r(lbi:, lbj:, :)   ! centres, m, up
real(wp), intent(in) :: z_w(lbi:, lbj:, 0:)  ! interfaces, m, up
real(wp), intent(in) :: hz(lbi:, lbj:, :)    ! thickness, m
real(wp), intent(in) :: g, rho0              ! m/s2, kg/m3
! In-situ and potential density less 1000 kg/m3, times the mask.
real(wp), intent(inout) :: rho(lbi:, lbj:, :)
real(wp), intent(in), optional :: rmask(lbi:, lbj:)  ! 1 sea, 0 land
real(wp), intent(inout), optional, target :: pden(lbi:, lbj:, :)
! Buoyancy frequency squared at the interfaces, 1/s2.
real(wp), intent(inout), optional :: bvf(lbi:, lbj:, 0:)
! Expansion coefficients of the top cell, and their ratio in cells 1:N.
real(wp), intent(inout), optional :: alpha(lbi:, lbj:), beta(lbi:, lbj:)
real(wp), intent(inout), optional, target :: alfaobeta(lbi:, lbj:, 0:)
! The column's mean density anomaly and its moment, over rho0.
real(wp), intent(inout), optional :: rho_a(lbi:, lbj:), rho_s(lbi:, lbj:)
