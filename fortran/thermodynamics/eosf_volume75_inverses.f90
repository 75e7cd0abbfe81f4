!> The water that has a given density (kg/m3) or enthalpy (J/kg) by the
!> 75-term fit, within TEOS-10's limits; otherwise NaN. See eosf_volume75.
module eosf_volume75_inverses
   use eosf_constants, only: wp, nan, cp0 => teos10_cp0
   use eosf_enthalpy, only: if_liquid
   use eosf_freezing, only: ct_poly
   use eosf_teos75_terms, only: v_0, v_s, v_t, v_tt, h_0, h_t
   implicit none
   private
   public :: sa_from_rho, ct_from_rho, ct_maxdensity, ct_from_enthalpy

   !> Round-off may put a root this far outside its range.
   real(wp), parameter :: slack = 1.0e-10_wp

contains

   !> From 0 to 50 g/kg.
   elemental real(wp) function sa_from_rho(rho, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: rho, ct, p
      real(wp) :: v, sa
      integer :: iteration
      v = 1/rho
      sa = 30
      do iteration = 1, 4
         sa = min(max(sa, 0.0_wp), 50.0_wp)
         sa = sa - (v_0(sa, ct, p) - v)/v_s(sa, ct, p)
      end do
      sa_from_rho = merge(max(sa, 0.0_wp), nan, abs(sa - 25) <= 25 + slack)
   end function sa_from_rho

   !> Even where that is below freezing.
   elemental real(wp) function ct_maxdensity(sa, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p
      real(wp) :: ct
      integer :: iteration
      ct = 4 - 0.22_wp*sa - 2.0e-3_wp*p
      do iteration = 1, 5
         ct = ct - v_t(sa, ct, p)/v_tt(sa, ct, p)
      end do
      ct_maxdensity = ct
   end function ct_maxdensity

   !> From freezing to 40 degC. Cold, fresh water has a second root, below
   !> the temperature of greatest density.
   elemental subroutine ct_from_rho(rho, sa, p, ct, colder)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: rho, sa, p
      real(wp), intent(out) :: ct, colder
      !> A smaller slope, in m3/(kg K), is round-off at a double root.
      real(wp), parameter :: flat = 1.0e-14_wp
      real(wp) :: v, freezing, densest, least, slope, bend, excess
      integer :: iteration

      v = 1/rho
      freezing = ct_poly(max(sa, 0.0_wp), p, 0*p)
      densest = freezing
      slope = v_t(sa, freezing, p)
      if (slope < 0) then
         densest = merge(ct_maxdensity(sa, p), freezing, slope < 0)
      end if
      ! The guess lies on a parabola from the densest water to 40 degC.
      slope = max(slope, flat)
      least = v_0(sa, densest, p)
      excess = v - least
      excess = merge(max(excess, 0.0_wp), nan, excess >= -2*epsilon(v)*v)
      bend = (v_0(sa, 0*p + 40, p) - least - slope*(40 - densest)) &
         /(40 - densest)**2
      ct = densest + 2*excess/(slope + sqrt(slope**2 + 4*bend*excess))
      do iteration = 1, 5
         ct = ct - (v_0(sa, ct, p) - v)/max(v_t(sa, ct, p), flat)
      end do
      ct = merge(ct + 0*excess, nan, ct <= 40 + slack)

      colder = nan
      if (densest > freezing) then
         colder = max(2*densest - ct, freezing)
         do iteration = 1, 5
            colder = colder &
               - (v_0(sa, colder, p) - v)/min(v_t(sa, colder, p), -flat)
         end do
         colder = merge(colder + 0*ct, nan, colder >= freezing - slack)
         colder = merge(colder, nan, densest > freezing)
      end if
   end subroutine ct_from_rho

   elemental real(wp) function ct_from_enthalpy(sa, h, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, h, p
      real(wp) :: ct
      integer :: iteration
      ct = (h - 9.6_wp*p)*(1/cp0)
      do iteration = 1, 3
         ct = ct - (cp0*ct + h_0(sa, ct, p) - h)/(cp0 + h_t(sa, ct, p))
      end do
      ct_from_enthalpy = if_liquid(sa, ct, p)
   end function ct_from_enthalpy

end module eosf_volume75_inverses
