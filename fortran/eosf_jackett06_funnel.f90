!> The water over which Jackett et al. (2006) report their errors.
!> Its limits are in in-situ temperature.
module eosf_jackett06_funnel
   use eosf_constants, only: wp
   use eosf_freezing, only: kernel_freezing, t_num
   use eosf_jackett06, only: kernel_pt_from_ct, kernel_pt_from_t
   implicit none
   private
   public :: in_pt_funnel, in_ct_funnel

contains

   pure function in_pt_funnel(n, s, pt, p) result(inside)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), pt(n), p(n)
      logical :: inside(n)
      real(wp), dimension(n) :: zero, t, coldest, narrowing

      zero = 0
      call kernel_pt_from_t(n, max(s, 0.0_wp), pt, zero, p, t)
      call kernel_freezing(t_num, n, max(s, 0.0_wp), zero + 500, &
         0.0_wp, coldest)
      narrowing = min(p/5500, 1.0_wp)
      inside = s >= 30*narrowing .and. t >= coldest &
         .and. t <= 33 - 21*narrowing
   end function in_pt_funnel

   pure function in_ct_funnel(n, s, ct, p) result(inside)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), ct(n), p(n)
      logical :: inside(n)
      real(wp) :: pt(n)
      call kernel_pt_from_ct(n, max(s, 0.0_wp), ct, pt)
      inside = in_pt_funnel(n, s, pt, p)
   end function in_ct_funnel

end module eosf_jackett06_funnel
