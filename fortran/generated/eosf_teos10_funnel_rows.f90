! Generated from fortran/thermodynamics/eosf_teos10_funnel.f90.
! Change that, and run `make generate`.
module eosf_teos10_funnel_rows
   use eosf_constants, only: wp
   use eosf_funnel_freezing_terms_rows, only: coldest
   implicit none
   private
   public :: in_funnel, in_gsws_funnel
contains

   pure function in_funnel(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: in_funnel(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), dimension(n) :: narrowing, inside
      narrowing = min(p, 6500.0_wp)
      inside = merge(1.0_wp, 0.0_wp, 200*sa >= narrowing - 500)
      inside = merge(inside, 0.0_wp, 300*ct <= 9500 - narrowing)
      inside = merge(1.0_wp, inside, p < 500)
      in_funnel = merge(inside, 0.0_wp, ct >= coldest(n, max(sa, &
         0.0_wp), min(p, 500.0_wp)))
   end function in_funnel

   pure function in_gsws_funnel(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: in_gsws_funnel(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      in_gsws_funnel = merge(in_funnel(n, sa, ct, p), 0.0_wp, max(-sa, &
         sa - 42, p - 8000) <= 0)
   end function in_gsws_funnel

end module eosf_teos10_funnel_rows
