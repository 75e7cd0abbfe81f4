!> Wright (1997, J. Atmos. Oceanic Technol. 14, 735), the fit to the full
!> range, in practical salinity and potential temperature.
module eosf_wright97_full
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(tumlirz, &
      scaling_t(p=pa_per_dbar), &
      traits_t(box_t(s=[0, 40])))
   integer, parameter :: alpha0 = 1, p0 = 2, lambda = 3  ! m3/kg, Pa, m2/s2
   type(term_t), parameter :: table(*) = [ &
      term_t(alpha0, 0, 0, 0,  7.133718e-4_wp), &
      term_t(alpha0, 0, 1, 0,  2.724670e-7_wp), &
      term_t(alpha0, 2, 0, 0, -1.646582e-7_wp), &
      term_t(p0, 0, 0, 0,  5.613770e8_wp), &
      term_t(p0, 0, 1, 0,  3.600337e6_wp), &
      term_t(p0, 0, 2, 0, -3.727194e4_wp), &
      term_t(p0, 0, 3, 0,  1.660557e2_wp), &
      term_t(p0, 2, 0, 0,  6.844158e5_wp), &
      term_t(p0, 2, 1, 0, -8.389457e3_wp), &
      term_t(p0, 0, 0, 1,  1.0_wp), &  ! adds the pressure
      term_t(lambda, 0, 0, 0,  1.609893e5_wp), &
      term_t(lambda, 0, 1, 0,  8.427815e2_wp), &
      term_t(lambda, 0, 2, 0, -6.931554_wp), &
      term_t(lambda, 0, 3, 0,  3.869318e-2_wp), &
      term_t(lambda, 2, 0, 0, -1.664201e2_wp), &
      term_t(lambda, 2, 1, 0, -2.765195_wp)]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_wright97_full
