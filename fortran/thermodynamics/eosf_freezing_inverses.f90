!> The Absolute Salinity (g/kg) or pressure (dbar) at which water freezes at
!> a given temperature, by Newton's steps. NaN where fresh water would not
!> freeze, or outside TEOS-10's range for brine. See eosf_freezing_exact.
module eosf_freezing_inverses
   use eosf_constants, only: wp, nan, pa_per_dbar
   use eosf_freezing, only: ct_poly, t_poly
   use eosf_freezing_exact, only: t_freezing, ct_freezing, &
      t_at_ct_freezing_poly, &
      t_slopes => t_freezing_first_derivatives_poly, &
      ct_slopes => ct_freezing_first_derivatives_poly
   implicit none
   private
   public :: sa_freezing_from_t, sa_freezing_from_t_poly
   public :: sa_freezing_from_ct, sa_freezing_from_ct_poly
   public :: pressure_freezing_ct

   !> Round-off may put a root this far outside its range.
   real(wp), parameter :: slack_sa = 1.0e-10_wp, slack_p = 1.0e-7_wp

contains

   elemental real(wp) function sa_freezing_from_ct_poly(ct, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: ct, p, air
      sa_freezing_from_ct_poly = brine(sa_by_ct_poly(ct, p, air), p)
   end function sa_freezing_from_ct_poly

   !> The polynomials' slopes are close enough to serve the exact forms.
   elemental real(wp) function sa_freezing_from_ct(ct, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: ct, p, air
      real(wp) :: sa, by_sa, by_p
      integer :: iteration
      sa = sa_by_ct_poly(ct, p, air)
      do iteration = 1, 6
         sa = max(sa, 0.0_wp)
         call ct_slopes(sa, p, air, by_sa, by_p)
         sa = sa - (ct_freezing(sa, p, air) - ct)/by_sa
      end do
      sa_freezing_from_ct = brine(sa, p)
   end function sa_freezing_from_ct

   elemental real(wp) function sa_freezing_from_t(t, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t, p, air
      real(wp) :: sa, by_sa, by_p
      integer :: iteration
      sa = sa_by_t_poly(t, p, air)
      do iteration = 1, 6
         sa = max(sa, 0.0_wp)
         call t_slopes(sa, p, air, by_sa, by_p)
         sa = sa - (t_freezing(sa, p, air) - t)/by_sa
      end do
      sa_freezing_from_t = brine(sa, p)
   end function sa_freezing_from_t

   !> The inverse of t_at_ct_freezing_poly.
   elemental real(wp) function sa_freezing_from_t_poly(t, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t, p, air
      real(wp) :: sa, by_sa, by_p
      integer :: iteration
      sa = sa_by_t_poly(t, p, air)
      do iteration = 1, 6
         sa = max(sa, 0.0_wp)
         call t_slopes(sa, p, air, by_sa, by_p)
         sa = sa - (t_at_ct_freezing_poly(sa, p, air) - t)/by_sa
      end do
      sa_freezing_from_t_poly = brine(sa, p)
   end function sa_freezing_from_t_poly

   elemental real(wp) function pressure_freezing_ct(sa, ct, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, air
      real(wp) :: p, by_sa, by_p
      integer :: iteration
      p = (ct_poly(sa, 0*sa, air) - ct)*(1/8.5e-4_wp)
      do iteration = 1, 6
         p = min(max(p, 0.0_wp), 1.0e4_wp)
         call ct_slopes(sa, p, air, by_sa, by_p)
         p = p - (ct_freezing(sa, p, air) - ct)/(by_p*pa_per_dbar)
      end do
      pressure_freezing_ct = merge(max(p, 0.0_wp), nan, p >= -slack_p) &
         + 0*brine(sa, p - slack_p)
   end function pressure_freezing_ct

   !> Negative where fresh water would not freeze.
   elemental real(wp) function sa_by_ct_poly(ct, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: ct, p, air
      real(wp) :: sa, by_sa, by_p
      integer :: iteration
      sa = (ct_poly(0*p, p, air) - ct)*(1/0.06_wp)
      do iteration = 1, 4
         sa = min(max(sa, 0.0_wp), 130.0_wp)
         call ct_slopes(sa, p, air, by_sa, by_p)
         sa = sa - (ct_poly(sa, p, air) - ct)/by_sa
      end do
      sa_by_ct_poly = sa
   end function sa_by_ct_poly

   !> A guess, as in-situ temperature is near Conservative Temperature.
   elemental real(wp) function sa_by_t_poly(t, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: t, p, air
      real(wp) :: sa
      sa = max(sa_by_ct_poly(t, p, air), 0.0_wp)
      sa_by_t_poly = &
         sa_by_ct_poly(t + ct_poly(sa, p, air) - t_poly(sa, p, air), p, air)
   end function sa_by_t_poly

   !> sa, or NaN unless it is 0 to 120 g/kg; that limit falls from 5000 dbar
   !> to 50 g/kg at 10000 dbar, the greatest (McDougall et al. 2014).
   elemental real(wp) function brine(sa, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p
      real(wp) :: inside
      inside = merge(max(sa, 0.0_wp), nan, sa >= -slack_sa)
      inside = merge(inside, nan, p <= 1.0e4_wp)
      brine = merge(inside, nan, &
         sa <= min(120.0_wp, 190 - 0.014_wp*p) + slack_sa)
   end function brine

end module eosf_freezing_inverses
