! One row's jets and integrals, in the tangent and in the adjoint.
type(frame_t), intent(in) :: frame
real(wp), dimension(istr:iend, 4) :: r, a, b, ratio
real(wp), dimension(istr:iend) :: mask, anomaly, by_gap, mass, moment, per_depth
integer :: j, k, n, top
