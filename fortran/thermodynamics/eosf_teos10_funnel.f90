!> The water to which TEOS-10's polynomials were fitted.
module eosf_teos10_funnel
   use eosf_constants, only: wp
   use eosf_funnel_freezing_terms, only: coldest
   implicit none
   private
   public :: in_funnel, in_gsws_funnel

contains

   !> 1 inside and 0 outside.
   elemental real(wp) function in_funnel(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp) :: narrowing, inside
      narrowing = min(p, 6500.0_wp)
      inside = merge(1.0_wp, 0.0_wp, 200*sa >= narrowing - 500)
      inside = merge(inside, 0.0_wp, 300*ct <= 9500 - narrowing)
      inside = merge(1.0_wp, inside, p < 500)
      in_funnel = merge(inside, 0.0_wp, &
         ct >= coldest(max(sa, 0.0_wp), min(p, 500.0_wp)))
   end function in_funnel

   !> GSW's also takes negative pressure, and any warmth above 500 dbar.
   elemental real(wp) function in_gsws_funnel(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      in_gsws_funnel = merge(in_funnel(sa, ct, p), 0.0_wp, &
         max(-sa, sa - 42, p - 8000) <= 0)
   end function in_gsws_funnel

end module eosf_teos10_funnel
