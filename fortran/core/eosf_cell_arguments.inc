! The arguments of cell_kernel: density at p, at the surface, and at the
! cell's two faces; and alpha/beta at p. The faces' four come together.
integer, intent(in) :: n
real(wp), intent(in) :: s(n), t(n), p(n)
real(wp), intent(out) :: rho(n), pden(n)
real(wp), intent(in), optional :: p_below(n), p_above(n)
real(wp), intent(out), optional :: below(n), above(n), ratio(n)
