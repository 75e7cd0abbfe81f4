! Generated from fortran/thermodynamics/eosf_freezing_inverses.f90.
! Change that, and run `make generate`.
module eosf_freezing_inverses_rows
   use eosf_constants, only: wp, nan, pa_per_dbar
   use eosf_freezing_rows, only: ct_poly, t_poly
   use eosf_freezing_exact_rows, only: t_freezing, ct_freezing, &
      t_at_ct_freezing_poly, t_slopes => &
      t_freezing_first_derivatives_poly, ct_slopes => &
      ct_freezing_first_derivatives_poly
   implicit none
   private
   public :: sa_freezing_from_ct_poly, sa_freezing_from_ct, &
      sa_freezing_from_t, sa_freezing_from_t_poly, &
      pressure_freezing_ct, sa_by_ct_poly, sa_by_t_poly, brine
   real(wp), parameter :: slack_sa = 1.0e-10_wp, slack_p = 1.0e-7_wp
contains

   pure function sa_freezing_from_ct_poly(n, ct, p, air)
      integer, intent(in) :: n
      real(wp) :: sa_freezing_from_ct_poly(n)
      real(wp), intent(in), dimension(n) :: ct, p, air
      sa_freezing_from_ct_poly = brine(n, sa_by_ct_poly(n, ct, p, &
         air), p)
   end function sa_freezing_from_ct_poly

   pure function sa_freezing_from_ct(n, ct, p, air)
      integer, intent(in) :: n
      real(wp) :: sa_freezing_from_ct(n)
      real(wp), intent(in), dimension(n) :: ct, p, air
      real(wp), dimension(n) :: sa, by_sa, by_p
      integer :: iteration
      sa = sa_by_ct_poly(n, ct, p, air)
      do iteration = 1, 6
         sa = max(sa, 0.0_wp)
         call ct_slopes(n, sa, p, air, by_sa, by_p)
         sa = sa - (ct_freezing(n, sa, p, air) - ct)/by_sa
      end do
      sa_freezing_from_ct = brine(n, sa, p)
   end function sa_freezing_from_ct

   pure function sa_freezing_from_t(n, t, p, air)
      integer, intent(in) :: n
      real(wp) :: sa_freezing_from_t(n)
      real(wp), intent(in), dimension(n) :: t, p, air
      real(wp), dimension(n) :: sa, by_sa, by_p
      integer :: iteration
      sa = sa_by_t_poly(n, t, p, air)
      do iteration = 1, 6
         sa = max(sa, 0.0_wp)
         call t_slopes(n, sa, p, air, by_sa, by_p)
         sa = sa - (t_freezing(n, sa, p, air) - t)/by_sa
      end do
      sa_freezing_from_t = brine(n, sa, p)
   end function sa_freezing_from_t

   pure function sa_freezing_from_t_poly(n, t, p, air)
      integer, intent(in) :: n
      real(wp) :: sa_freezing_from_t_poly(n)
      real(wp), intent(in), dimension(n) :: t, p, air
      real(wp), dimension(n) :: sa, by_sa, by_p
      integer :: iteration
      sa = sa_by_t_poly(n, t, p, air)
      do iteration = 1, 6
         sa = max(sa, 0.0_wp)
         call t_slopes(n, sa, p, air, by_sa, by_p)
         sa = sa - (t_at_ct_freezing_poly(n, sa, p, air) - t)/by_sa
      end do
      sa_freezing_from_t_poly = brine(n, sa, p)
   end function sa_freezing_from_t_poly

   pure function pressure_freezing_ct(n, sa, ct, air)
      integer, intent(in) :: n
      real(wp) :: pressure_freezing_ct(n)
      real(wp), intent(in), dimension(n) :: sa, ct, air
      real(wp), dimension(n) :: p, by_sa, by_p
      integer :: iteration
      p = (ct_poly(n, sa, 0*sa, air) - ct)*(1/8.5e-4_wp)
      do iteration = 1, 6
         p = min(max(p, 0.0_wp), 1.0e4_wp)
         call ct_slopes(n, sa, p, air, by_sa, by_p)
         p = p - (ct_freezing(n, sa, p, air) - ct)/(by_p*pa_per_dbar)
      end do
      pressure_freezing_ct = merge(max(p, 0.0_wp), nan, p >= -slack_p) &
         + 0*brine(n, sa, p - slack_p)
   end function pressure_freezing_ct

   pure function sa_by_ct_poly(n, ct, p, air)
      integer, intent(in) :: n
      real(wp) :: sa_by_ct_poly(n)
      real(wp), intent(in), dimension(n) :: ct, p, air
      real(wp), dimension(n) :: sa, by_sa, by_p
      integer :: iteration
      sa = (ct_poly(n, 0*p, p, air) - ct)*(1/0.06_wp)
      do iteration = 1, 4
         sa = min(max(sa, 0.0_wp), 130.0_wp)
         call ct_slopes(n, sa, p, air, by_sa, by_p)
         sa = sa - (ct_poly(n, sa, p, air) - ct)/by_sa
      end do
      sa_by_ct_poly = sa
   end function sa_by_ct_poly

   pure function sa_by_t_poly(n, t, p, air)
      integer, intent(in) :: n
      real(wp) :: sa_by_t_poly(n)
      real(wp), intent(in), dimension(n) :: t, p, air
      real(wp), dimension(n) :: sa
      sa = max(sa_by_ct_poly(n, t, p, air), 0.0_wp)
      sa_by_t_poly = sa_by_ct_poly(n, t + ct_poly(n, sa, p, air) &
         - t_poly(n, sa, p, air), p, air)
   end function sa_by_t_poly

   pure function brine(n, sa, p)
      integer, intent(in) :: n
      real(wp) :: brine(n)
      real(wp), intent(in), dimension(n) :: sa, p
      real(wp), dimension(n) :: inside
      inside = merge(max(sa, 0.0_wp), nan, sa >= -slack_sa)
      inside = merge(inside, nan, p <= 1.0e4_wp)
      brine = merge(inside, nan, sa <= min(120.0_wp, 190 - 0.014_wp*p) &
         + slack_sa)
   end function brine

end module eosf_freezing_inverses_rows
