!> teos10_exact, one quantity a function, for the adapters' formulas.
!> Arguments are Absolute Salinity, which is floored at 0, Conservative
!> Temperature and pressure in dbar. Derivatives by pressure are per Pa.
module eosf_exact
   use eosf_adiabat, only: rho, specvol_anomaly, &
      rho_first_derivatives, rho_second_derivatives
   use eosf_constants, only: wp, pivot
   implicit none
   private
   public :: exact_rho, exact_volume_excess
   public :: exact_rho_s, exact_rho_t, exact_rho_p
   public :: exact_ss, exact_st, exact_tt, exact_sp, exact_tp

   !> Second derivatives divide by the root of salinity.
   real(wp), parameter :: least_salinity = 1.0e-8_wp

contains

   pure real(wp) function exact_rho(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_rho = rho(max(s, 0.0_wp), t, p)
   end function exact_rho

   pure real(wp) function exact_volume_excess(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_volume_excess = specvol_anomaly(max(s, 0.0_wp), t, p, 1/pivot)
   end function exact_volume_excess

   pure real(wp) function exact_rho_s(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_rho_s = slope(1, s, t, p)
   end function exact_rho_s

   pure real(wp) function exact_rho_t(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_rho_t = slope(2, s, t, p)
   end function exact_rho_t

   pure real(wp) function exact_rho_p(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_rho_p = slope(3, s, t, p)
   end function exact_rho_p

   pure real(wp) function exact_ss(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_ss = curvature(1, s, t, p)
   end function exact_ss

   pure real(wp) function exact_st(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_st = curvature(2, s, t, p)
   end function exact_st

   pure real(wp) function exact_tt(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_tt = curvature(3, s, t, p)
   end function exact_tt

   pure real(wp) function exact_sp(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_sp = curvature(4, s, t, p)
   end function exact_sp

   pure real(wp) function exact_tp(s, t, p)
      real(wp), intent(in) :: s, t, p
      exact_tp = curvature(5, s, t, p)
   end function exact_tp

   pure real(wp) function slope(which, s, t, p)
      integer, intent(in) :: which
      real(wp), intent(in) :: s, t, p
      real(wp) :: x(3)
      call rho_first_derivatives(max(s, 0.0_wp), t, p, x(1), x(2), x(3))
      slope = x(which)
   end function slope

   pure real(wp) function curvature(which, s, t, p)
      integer, intent(in) :: which
      real(wp), intent(in) :: s, t, p
      real(wp) :: x(5)
      call rho_second_derivatives(max(s, least_salinity), t, p, &
         x(1), x(2), x(3), x(4), x(5))
      curvature = x(which)
   end function curvature

end module eosf_exact
