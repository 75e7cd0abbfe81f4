!> The water to which TEOS-10's polynomials were fitted.
module eosf_teos10_funnel
   use eosf_constants, only: wp
   use eosf_terms, only: term_t, scaling_t, undifferentiated
   implicit none
   private
   public :: in_teos10_funnel

   !> TEOS-10's air-free freezing Conservative Temperature needs the Gibbs
   !> function of ice. This is eosf's least-squares fit to it, good to
   !> 3e-7 K for 0 to 42 g/kg and 0 to 500 dbar.
   type(term_t), parameter :: table(*) = [ &
      term_t(1, 0, 0, 0,  1.794741324e-2_wp), &
      term_t(1, 2, 0, 0, -2.438290399_wp), &
      term_t(1, 3, 0, 0,  1.280688551_wp), &
      term_t(1, 4, 0, 0, -1.990440979_wp), &
      term_t(1, 5, 0, 0,  1.413181795_wp), &
      term_t(1, 6, 0, 0, -5.459753017e-1_wp), &
      term_t(1, 7, 0, 0,  5.000769808e-2_wp), &
      term_t(1, 8, 0, 0,  1.140212464e-2_wp), &
      term_t(1, 0, 0, 1, -3.694784219e-1_wp), &
      term_t(1, 2, 0, 1, -2.049632345e-2_wp), &
      term_t(1, 3, 0, 1,  2.866178510e-3_wp), &
      term_t(1, 4, 0, 1,  8.196589605e-3_wp), &
      term_t(1, 5, 0, 1, -7.634711312e-3_wp), &
      term_t(1, 6, 0, 1,  2.549835927e-3_wp), &
      term_t(1, 0, 0, 2, -5.288538281e-3_wp), &
      term_t(1, 2, 0, 2,  3.009139320e-4_wp), &
      term_t(1, 3, 0, 2,  1.426971547e-4_wp), &
      term_t(1, 4, 0, 2,  1.511045723e-4_wp), &
      term_t(1, 0, 0, 3,  3.088296612e-5_wp), &
      term_t(1, 2, 0, 3, -8.546231289e-6_wp)]
   type(scaling_t), parameter :: scaling = &
      scaling_t(s=0.025_wp, p=0.002_wp)

contains

   pure function in_teos10_funnel(n, sa, ct, p) result(inside)
      integer, intent(in) :: n
      real(wp), intent(in) :: sa(n), ct(n), p(n)
      logical :: inside(n)
      real(wp) :: coldest(n), narrowing(n)

      call freezing(n, max(sa, 0.0_wp), ct, min(p, 500.0_wp), coldest)
      narrowing = min(p, 6500.0_wp)
      inside = ct >= coldest .and. (p < 500 .or. &
         (sa >= narrowing/200 - 2.5_wp &
          .and. ct <= (9500 - narrowing)/300))
   end function in_teos10_funnel

   !> The table has no terms in temperature, so t is not read.
   pure subroutine freezing(n, s, t, p, values)
      integer, parameter :: parts(2) = 1
      integer, parameter :: orders(3, 1) = undifferentiated
      include "polynomial_array.inc"
   end subroutine freezing

end module eosf_teos10_funnel
