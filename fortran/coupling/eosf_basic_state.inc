! What the tangent and the adjoint share: the forward routine's inputs.
class(eos_t), intent(in) :: eos
integer, intent(in) :: lbi, lbj, istr, iend, jstr, jend
real(wp), intent(in), dimension(lbi:, lbj:, :) :: temp, salt, z_r, hz
real(wp), intent(in) :: z_w(lbi:, lbj:, 0:), g, rho0
real(wp), intent(in), optional :: rmask(lbi:, lbj:)
