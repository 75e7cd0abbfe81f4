!> The water over which Jackett et al. (2006) report their errors: 1 inside
!> and 0 outside. Its limits are in in-situ temperature.
module eosf_jackett06_funnel
   use eosf_constants, only: wp
   use eosf_jackett06, only: pt_from_ct, t_from_pt
   use eosf_jackett06_freezing_terms, only: t_air_free
   implicit none
   private
   public :: in_pt_funnel, in_ct_funnel

contains

   elemental real(wp) function in_pt_funnel(s, pt, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, pt, p
      real(wp) :: salt, t, narrowing, inside
      salt = max(s, 0.0_wp)
      t = t_from_pt(salt, pt, p)
      narrowing = min(p*(1/5500.0_wp), 1.0_wp)
      inside = merge(1.0_wp, 0.0_wp, t >= t_air_free(salt, 0*p + 500))
      inside = merge(inside, 0.0_wp, t <= 33 - 21*narrowing)
      in_pt_funnel = merge(inside, 0.0_wp, s*5500 >= 30*min(p, 5500.0_wp))
   end function in_pt_funnel

   elemental real(wp) function in_ct_funnel(s, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, ct, p
      in_ct_funnel = in_pt_funnel(s, pt_from_ct(max(s, 0.0_wp), ct), p)
   end function in_ct_funnel

end module eosf_jackett06_funnel
