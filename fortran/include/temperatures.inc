! Conversions between in-situ, potential and Conservative Temperature,
! by the method of Jackett et al. (2006), for a module that declares
!   table, scaling  with the parts eta, 40 times entropy less any terms
!                   in salinity alone, and h0, potential enthalpy in J/kg
!   cp0             J/(kg K)
!   sp_per_s        practical salinity per unit of the module's salinity

elemental real(wp) function pt_from_t(s, t, p, p_ref)
   real(wp), intent(in) :: s, t, p, p_ref
   real(wp) :: values(1)
   call kernel_pt_from_t(1, [s], [t], [p], [p_ref], values)
   pt_from_t = values(1)
end function pt_from_t

elemental real(wp) function ct_from_pt(s, pt)
   real(wp), intent(in) :: s, pt
   real(wp) :: values(1)
   call kernel_ct_from_pt(1, [s], [pt], values)
   ct_from_pt = values(1)
end function ct_from_pt

elemental real(wp) function pt_from_ct(s, ct)
   real(wp), intent(in) :: s, ct
   real(wp) :: values(1)
   call kernel_pt_from_ct(1, [s], [ct], values)
   pt_from_ct = values(1)
end function pt_from_ct

elemental real(wp) function ct_from_t(s, t, p)
   real(wp), intent(in) :: s, t, p
   ct_from_t = ct_from_pt(s, pt_from_t(s, t, p, 0.0_wp))
end function ct_from_t

elemental real(wp) function t_from_ct(s, ct, p)
   real(wp), intent(in) :: s, ct, p
   t_from_ct = pt_from_t(s, pt_from_ct(s, ct), 0.0_wp, p)
end function t_from_ct

!> Newton's method with the slope taken halfway along a trial step.
pure subroutine kernel_pt_from_t(n, s, t, p, p_ref, pt)
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p(n), p_ref(n)
   real(wp), intent(out) :: pt(n)
   real(wp) :: conserved(n), excess(n), slope(n)
   integer :: iteration

   call entropy(n, s, t, p, conserved)
   call guess_pt_from_t(n, s*sp_per_s, t, p, p_ref, pt)
   slope = 40*13.6_wp  ! entropy rises by about 13.6 J/(kg K) a kelvin
   do iteration = 1, 2
      call entropy(n, s, pt, p_ref, excess)
      excess = excess - conserved
      call entropy_by_t(n, s, pt - excess/(2*slope), p_ref, slope)
      pt = pt - excess/slope
   end do
end subroutine kernel_pt_from_t

pure subroutine kernel_ct_from_pt(n, s, pt, ct)
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), pt(n)
   real(wp), intent(out) :: ct(n)
   real(wp) :: h(n, 2)
   call potential_enthalpy_and_slope(n, s, pt, pt, h)
   ct = h(:, 1)/cp0
end subroutine kernel_ct_from_pt

!> Two Newton steps take the guess's 1e-2 K down to round-off.
pure subroutine kernel_pt_from_ct(n, s, ct, pt)
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), ct(n)
   real(wp), intent(out) :: pt(n)
   real(wp) :: h(n, 2)
   integer :: iteration

   call guess_pt_from_ct(n, s*sp_per_s, ct, pt)
   do iteration = 1, 2
      call potential_enthalpy_and_slope(n, s, pt, pt, h)
      pt = pt - (h(:, 1) - cp0*ct)/h(:, 2)
   end do
end subroutine kernel_pt_from_ct

pure subroutine kernel_ct_from_t(n, s, t, p, ct)
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p(n)
   real(wp), intent(out) :: ct(n)
   real(wp) :: surface(n), pt(n)
   surface = 0
   call kernel_pt_from_t(n, s, t, p, surface, pt)
   call kernel_ct_from_pt(n, s, pt, ct)
end subroutine kernel_ct_from_t

pure subroutine kernel_t_from_ct(n, s, ct, p, t)
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), ct(n), p(n)
   real(wp), intent(out) :: t(n)
   real(wp) :: surface(n), pt(n)
   surface = 0
   call kernel_pt_from_ct(n, s, ct, pt)
   call kernel_pt_from_t(n, s, pt, surface, p, t)
end subroutine kernel_t_from_ct

pure subroutine entropy(n, s, t, p, values)
   integer, parameter :: parts(2) = eta
   integer, parameter :: orders(3, 1) = undifferentiated
   include "polynomial_array.inc"
end subroutine entropy

pure subroutine entropy_by_t(n, s, t, p, values)
   integer, parameter :: parts(2) = eta
   integer, parameter :: orders(3, 1) = by_temperature
   include "polynomial_array.inc"
end subroutine entropy_by_t

!> This part has no terms in pressure, so p is not read. gfortran 12
!> would not vectorise the enthalpy without its slope.
pure subroutine potential_enthalpy_and_slope(n, s, t, p, values)
   integer, parameter :: parts(2) = h0
   integer, parameter :: orders(3, 2) = &
      reshape([undifferentiated, by_temperature], [3, 2])
   include "polynomial_array.inc"
end subroutine potential_enthalpy_and_slope
