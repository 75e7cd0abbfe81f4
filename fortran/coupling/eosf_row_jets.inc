! One row's jets and integrals, in the tangent and in the adjoint.
real(wp), dimension(istr:iend, 4) :: r, a, b, ratio
real(wp), dimension(istr:iend) :: mask, rho, by_gap, mass, moment, per_depth
real(wp) :: per_z
integer :: j, k, n, top
