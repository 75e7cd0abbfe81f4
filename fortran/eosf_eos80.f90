!> EOS-80's lapse rate, potential temperature and freezing point
!> (Fofonoff and Millard 1983). Temperatures are on the IPTS-68 scale.
module eosf_eos80
   use eosf_constants, only: wp, pa_per_dbar, standard_sp
   use eosf_terms, only: term_t, scaling_t, undifferentiated
   implicit none
   private
   public :: adiabatic_lapse_rate, pt_from_t, t_freezing
   public :: kernel_eos80_lapse_rate, kernel_pt_from_t

   real(wp), parameter, public :: t68_per_t90 = 1.00024_wp

   type(scaling_t), parameter :: scaling = scaling_t(s_shift=-standard_sp)
   !> Bryden (1973), in K/dbar.
   type(term_t), parameter :: table(*) = [ &
      term_t(1, 0, 0, 0,  3.5803e-5_wp), &
      term_t(1, 0, 1, 0,  8.5258e-6_wp), &
      term_t(1, 0, 2, 0, -6.836e-8_wp), &
      term_t(1, 0, 3, 0,  6.6228e-10_wp), &
      term_t(1, 2, 0, 0,  1.8932e-6_wp), &
      term_t(1, 2, 1, 0, -4.2393e-8_wp), &
      term_t(1, 0, 0, 1,  1.8741e-8_wp), &
      term_t(1, 0, 1, 1, -6.7795e-10_wp), &
      term_t(1, 0, 2, 1,  8.733e-12_wp), &
      term_t(1, 0, 3, 1, -5.4481e-14_wp), &
      term_t(1, 2, 0, 1, -1.1351e-10_wp), &
      term_t(1, 2, 1, 1,  2.7759e-12_wp), &
      term_t(1, 0, 0, 2, -4.6206e-13_wp), &
      term_t(1, 0, 1, 2,  1.8676e-14_wp), &
      term_t(1, 0, 2, 2, -2.1687e-16_wp)]

contains

   !> In K/Pa.
   elemental real(wp) function adiabatic_lapse_rate(s, t, p)
      real(wp), intent(in) :: s, t, p
      real(wp) :: values(1)
      call kernel_eos80_lapse_rate(1, [s], [t], [p], values)
      adiabatic_lapse_rate = values(1)
   end function adiabatic_lapse_rate

   elemental real(wp) function pt_from_t(s, t, p, p_ref)
      real(wp), intent(in) :: s, t, p, p_ref
      real(wp) :: values(1)
      call kernel_pt_from_t(1, [s], [t], [p], [p_ref], values)
      pt_from_t = values(1)
   end function pt_from_t

   !> Millero (1978), in degC.
   elemental real(wp) function t_freezing(s, p)
      real(wp), intent(in) :: s, p
      t_freezing = s*(-5.75e-2_wp + 1.710523e-3_wp*sqrt(s) &
                      - 2.154996e-4_wp*s) - 7.53e-4_wp*p
   end function t_freezing

   pure subroutine kernel_eos80_lapse_rate(n, s, t, p, rate)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rate(n)
      call per_dbar(n, s, t, p, rate)
      rate = rate/pa_per_dbar
   end subroutine kernel_eos80_lapse_rate

   !> One Runge-Kutta-Gill step along the adiabat (Fofonoff 1977).
   pure subroutine kernel_pt_from_t(n, s, t, p, p_ref, pt)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n), p_ref(n)
      real(wp), intent(out) :: pt(n)
      real(wp), parameter :: r = sqrt(2.0_wp)
      real(wp), dimension(n) :: h, k1, k2, k3, k4

      h = p_ref - p
      call per_dbar(n, s, t, p, k1)
      call per_dbar(n, s, t + h*k1/2, p + h/2, k2)
      call per_dbar(n, s, t + h*((r - 1)*k1/2 + (1 - 1/r)*k2), &
         p + h/2, k3)
      call per_dbar(n, s, t + h*((1 + 1/r)*k3 - k2/r), p_ref, k4)
      pt = t + h*(k1 + (2 - r)*k2 + (2 + r)*k3 + k4)/6
   end subroutine kernel_pt_from_t

   pure subroutine per_dbar(n, s, t, p, values)
      integer, parameter :: parts(2) = 1
      integer, parameter :: orders(3, 1) = undifferentiated
      include "polynomial_array.inc"
   end subroutine per_dbar

end module eosf_eos80
