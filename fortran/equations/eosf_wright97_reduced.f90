!> Wright (1997, J. Atmos. Oceanic Technol. 14, 735), the fit to the reduced
!> range, in practical salinity and potential temperature.
module eosf_wright97_reduced
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(tumlirz, &
      scaling_t(p=pa_per_dbar), &
      traits_t(box_t(s=[28, 38], t=[-2, 30], p=[0, 5000])))
   integer, parameter :: alpha0 = 1, p0 = 2, lambda = 3  ! m3/kg, Pa, m2/s2
   type(term_t), parameter :: table(*) = [ &
      term_t(alpha0, 0, 0, 0,  7.057924e-4_wp), &
      term_t(alpha0, 0, 1, 0,  3.480336e-7_wp), &
      term_t(alpha0, 2, 0, 0, -1.112733e-7_wp), &
      term_t(p0, 0, 0, 0,  5.790749e8_wp), &
      term_t(p0, 0, 1, 0,  3.516535e6_wp), &
      term_t(p0, 0, 2, 0, -4.002714e4_wp), &
      term_t(p0, 0, 3, 0,  2.084372e2_wp), &
      term_t(p0, 2, 0, 0,  5.944068e5_wp), &
      term_t(p0, 2, 1, 0, -9.643486e3_wp), &
      term_t(p0, 0, 0, 1,  1.0_wp), &  ! adds the pressure
      term_t(lambda, 0, 0, 0,  1.704853e5_wp), &
      term_t(lambda, 0, 1, 0,  7.904722e2_wp), &
      term_t(lambda, 0, 2, 0, -7.984422_wp), &
      term_t(lambda, 0, 3, 0,  5.140652e-2_wp), &
      term_t(lambda, 2, 0, 0, -2.302158e2_wp), &
      term_t(lambda, 2, 1, 0, -3.079464_wp)]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_wright97_reduced
