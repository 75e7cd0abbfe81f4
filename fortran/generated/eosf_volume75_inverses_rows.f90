! Generated from fortran/thermodynamics/eosf_volume75_inverses.f90.
! Change that, and run `make generate`.
module eosf_volume75_inverses_rows
   use, intrinsic :: iso_fortran_env, only: int64
   use eosf_constants, only: wp, nan, cp0 => teos10_cp0
   use eosf_enthalpy_rows, only: if_liquid
   use eosf_freezing_rows, only: ct_poly
   use eosf_teos75_terms_rows, only: v_0, v_s, v_t, v_tt, h_0, h_t
   implicit none
   private
   public :: sa_from_rho, ct_maxdensity, ct_from_rho, ct_from_enthalpy
   real(wp), parameter :: slack = 1.0e-10_wp
contains

   pure function sa_from_rho(n, rho, ct, p)
      integer, intent(in) :: n
      real(wp) :: sa_from_rho(n)
      real(wp), intent(in), dimension(n) :: rho, ct, p
      real(wp), dimension(n) :: v, sa
      integer :: iteration
      v = 1/rho
      sa = 30
      do iteration = 1, 4
         sa = min(max(sa, 0.0_wp), 50.0_wp)
         sa = sa - (v_0(n, sa, ct, p) - v)/v_s(n, sa, ct, p)
      end do
      sa_from_rho = merge(max(sa, 0.0_wp), nan, abs(sa - 25) <= 25 &
         + slack)
   end function sa_from_rho

   pure function ct_maxdensity(n, sa, p)
      integer, intent(in) :: n
      real(wp) :: ct_maxdensity(n)
      real(wp), intent(in), dimension(n) :: sa, p
      real(wp), dimension(n) :: ct
      integer :: iteration
      ct = 4 - 0.22_wp*sa - 2.0e-3_wp*p
      do iteration = 1, 5
         ct = ct - v_t(n, sa, ct, p)/v_tt(n, sa, ct, p)
      end do
      ct_maxdensity = ct
   end function ct_maxdensity

   pure subroutine ct_from_rho(n, rho, sa, p, ct, colder)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: rho, sa, p
      real(wp), intent(out), dimension(n) :: ct, colder
      real(wp), parameter :: flat = 1.0e-14_wp
      real(wp), dimension(n) :: v, freezing, densest, least, slope, &
         bend, excess
      integer :: iteration
      v = 1/rho
      freezing = ct_poly(n, max(sa, 0.0_wp), p, 0*p)
      densest = freezing
      slope = v_t(n, sa, freezing, p)
      if (count(slope < 0, kind=int64) > 0) then
         densest = merge(ct_maxdensity(n, sa, p), freezing, slope < 0)
      end if
      slope = max(slope, flat)
      least = v_0(n, sa, densest, p)
      excess = v - least
      excess = merge(max(excess, 0.0_wp), nan, excess >= &
         -2*epsilon(v)*v)
      bend = (v_0(n, sa, 0*p + 40, p) - least - slope*(40 - densest)) &
         /(40 - densest)**2
      ct = densest + 2*excess/(slope + sqrt(slope**2 + 4*bend*excess))
      do iteration = 1, 5
         ct = ct - (v_0(n, sa, ct, p) - v)/max(v_t(n, sa, ct, p), &
            flat)
      end do
      ct = merge(ct + 0*excess, nan, ct <= 40 + slack)
      colder = nan
      if (count(densest > freezing, kind=int64) > 0) then
         colder = max(2*densest - ct, freezing)
         do iteration = 1, 5
            colder = colder - (v_0(n, sa, colder, p) - v)/min(v_t(n, &
               sa, colder, p), -flat)
         end do
         colder = merge(colder + 0*ct, nan, colder >= freezing &
            - slack)
         colder = merge(colder, nan, densest > freezing)
      end if
   end subroutine ct_from_rho

   pure function ct_from_enthalpy(n, sa, h, p)
      integer, intent(in) :: n
      real(wp) :: ct_from_enthalpy(n)
      real(wp), intent(in), dimension(n) :: sa, h, p
      real(wp), dimension(n) :: ct
      integer :: iteration
      ct = (h - 9.6_wp*p)*(1/cp0)
      do iteration = 1, 3
         ct = ct - (cp0*ct + h_0(n, sa, ct, p) - h)/(cp0 + h_t(n, sa, &
            ct, p))
      end do
      ct_from_enthalpy = if_liquid(n, sa, ct, p)
   end function ct_from_enthalpy

end module eosf_volume75_inverses_rows
