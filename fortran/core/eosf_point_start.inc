! What the calls on one point share.
real(wp), intent(in) :: s, t, p
type(pressure_unit_t), intent(in), optional :: p_unit
real(wp) :: x, y, dbar
dbar = p
if (present(p_unit)) dbar = p*p_unit%dbar
include "eosf_point_limits.inc"
