! Generated from fortran/thermodynamics/eosf_jackett06_funnel.f90.
! Change that, and run `make generate`.
module eosf_jackett06_funnel_rows
   use eosf_constants, only: wp
   use eosf_jackett06_rows, only: pt_from_ct, t_from_pt
   use eosf_jackett06_freezing_terms_rows, only: t_air_free
   implicit none
   private
   public :: in_pt_funnel, in_ct_funnel
contains

   pure function in_pt_funnel(n, s, pt, p)
      integer, intent(in) :: n
      real(wp) :: in_pt_funnel(n)
      real(wp), intent(in), dimension(n) :: s, pt, p
      real(wp), dimension(n) :: salt, t, narrowing, inside
      salt = max(s, 0.0_wp)
      t = t_from_pt(n, salt, pt, p)
      narrowing = min(p*(1/5500.0_wp), 1.0_wp)
      inside = merge(1.0_wp, 0.0_wp, t >= t_air_free(n, salt, 0*p &
         + 500))
      inside = merge(inside, 0.0_wp, t <= 33 - 21*narrowing)
      in_pt_funnel = merge(inside, 0.0_wp, s*5500 >= 30*min(p, &
         5500.0_wp))
   end function in_pt_funnel

   pure function in_ct_funnel(n, s, ct, p)
      integer, intent(in) :: n
      real(wp) :: in_ct_funnel(n)
      real(wp), intent(in), dimension(n) :: s, ct, p
      in_ct_funnel = in_pt_funnel(n, s, pt_from_ct(n, max(s, 0.0_wp), &
         ct), p)
   end function in_ct_funnel

end module eosf_jackett06_funnel_rows
