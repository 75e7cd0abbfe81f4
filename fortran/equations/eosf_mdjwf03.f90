!> The 25-term density of McDougall et al. (2003, J. Atmos. Oceanic
!> Technol. 20, 730), in practical salinity and potential temperature.
!> Its range is taken from Jackett et al. (2006), who call their funnel
!> very similar to this fit's.
module eosf_mdjwf03
   ! allow(use-all)
   use eosf_fit
   use eosf_jackett06_funnel, only: in_funnel => in_pt_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(rational, scaling_t(), &
      traits_t(box_t(t=[-3, 35], p=[0, 8000])))
   type(scaling_t), parameter :: scaling = fit%scaling
   integer, parameter :: num = 1, den = 2
   type(term_t), parameter :: table(*) = [ &
      term_t(num, 0, 0, 0,  9.99843699e2_wp), &
      term_t(num, 0, 1, 0,  7.35212840_wp), &
      term_t(num, 0, 2, 0, -5.45928211e-2_wp), &
      term_t(num, 0, 3, 0,  3.98476704e-4_wp), &
      term_t(num, 2, 0, 0,  2.96938239_wp), &
      term_t(num, 2, 1, 0, -7.23268813e-3_wp), &
      term_t(num, 4, 0, 0,  2.12382341e-3_wp), &
      term_t(num, 0, 0, 1,  1.04004591e-2_wp), &
      term_t(num, 0, 2, 1,  1.03970529e-7_wp), &
      term_t(num, 2, 0, 1,  5.18761880e-6_wp), &
      term_t(num, 0, 0, 2, -3.24041825e-8_wp), &
      term_t(num, 0, 2, 2, -1.23869360e-11_wp), &
      term_t(den, 0, 0, 0,  1.00000000_wp), &
      term_t(den, 0, 1, 0,  7.28606739e-3_wp), &
      term_t(den, 0, 2, 0, -4.60835542e-5_wp), &
      term_t(den, 0, 3, 0,  3.68390573e-7_wp), &
      term_t(den, 0, 4, 0,  1.80809186e-10_wp), &
      term_t(den, 2, 0, 0,  2.14691708e-3_wp), &
      term_t(den, 2, 1, 0, -9.27062484e-6_wp), &
      term_t(den, 2, 3, 0, -1.78343643e-10_wp), &
      term_t(den, 3, 0, 0,  4.76534122e-6_wp), &
      term_t(den, 3, 2, 0,  1.63410736e-9_wp), &
      term_t(den, 0, 0, 1,  5.30848875e-6_wp), &
      term_t(den, 0, 3, 2, -3.03175128e-16_wp), &
      term_t(den, 0, 1, 3, -1.27934137e-17_wp)]

   include "fit_type.inc"

   !> MITgcm's routine floors salinity at 0 in the denominator alone.
   type, extends(equation_t), public :: mitgcm_t
   contains
      procedure :: kernel_density => mitgcm_density
      procedure :: kernel_expansion => mitgcm_expansion
   end type mitgcm_t

contains

   include "fit_kernels.inc"

   pure subroutine mitgcm_density(self, n, s, t, p, rho)
      class(mitgcm_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: floored(n), as_given(n), at_floor(n)

      floored = merge(0.0_wp, s, s < 0)
      call kernel_density(self, n, floored, t, p, rho)
      if (.not. any(s < 0)) return
      call numerator(n, s, t, p, as_given)
      call numerator(n, floored, t, p, at_floor)
      where (s < 0) rho = rho*(as_given/at_floor)
   end subroutine mitgcm_density

   !> Below the floor, the coefficients are those of fresh water.
   pure subroutine mitgcm_expansion( &
      self, n, s, t, p, rho, alpha, beta, kappa)
      class(mitgcm_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n), kappa(n)
      call kernel_expansion(self, n, merge(0.0_wp, s, s < 0), t, p, &
         rho, alpha, beta, kappa)
      if (any(s < 0)) call mitgcm_density(self, n, s, t, p, rho)
   end subroutine mitgcm_expansion

   pure subroutine numerator(n, s, t, p, values)
      integer, parameter :: parts(2) = num
      integer, parameter :: orders(3, 1) = undifferentiated
      include "polynomial_array.inc"
   end subroutine numerator

end module eosf_mdjwf03
