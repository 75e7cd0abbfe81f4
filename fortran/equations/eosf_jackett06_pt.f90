!> The 25-term density of Jackett et al. (2006, J. Atmos. Oceanic Technol.
!> 23, 1709), in practical salinity and potential temperature.
module eosf_jackett06_pt
   ! allow(use-all)
   use eosf_fit
   use eosf_jackett06_funnel, only: in_funnel => in_pt_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(rational, scaling_t(), &
      traits_t(box_t(t=[-3, 35], p=[0, 8000])))
   integer, parameter :: num = 1, den = 2
   type(term_t), parameter :: table(*) = [ &
      term_t(num, 0, 0, 0,  9.9984085444849347e2_wp), &
      term_t(num, 0, 1, 0,  7.3471625860981584_wp), &
      term_t(num, 0, 2, 0, -5.3211231792841769e-2_wp), &
      term_t(num, 0, 3, 0,  3.6492439109814549e-4_wp), &
      term_t(num, 2, 0, 0,  2.5880571023991390_wp), &
      term_t(num, 2, 1, 0, -6.7168282786692355e-3_wp), &
      term_t(num, 4, 0, 0,  1.9203202055760151e-3_wp), &
      term_t(num, 0, 0, 1,  1.1798263740430364e-2_wp), &
      term_t(num, 0, 2, 1,  9.8920219266399117e-8_wp), &
      term_t(num, 2, 0, 1,  4.6996642771754730e-6_wp), &
      term_t(num, 0, 0, 2, -2.5862187075154352e-8_wp), &
      term_t(num, 0, 2, 2, -3.2921414007960662e-12_wp), &
      term_t(den, 0, 0, 0,  1.0_wp), &
      term_t(den, 0, 1, 0,  7.2815210113327091e-3_wp), &
      term_t(den, 0, 2, 0, -4.4787265461983921e-5_wp), &
      term_t(den, 0, 3, 0,  3.3851002965802430e-7_wp), &
      term_t(den, 0, 4, 0,  1.3651202389758572e-10_wp), &
      term_t(den, 2, 0, 0,  1.7632126669040377e-3_wp), &
      term_t(den, 2, 1, 0, -8.8066583251206474e-6_wp), &
      term_t(den, 2, 3, 0, -1.8832689434804897e-10_wp), &
      term_t(den, 3, 0, 0,  5.7463776745432097e-6_wp), &
      term_t(den, 3, 2, 0,  1.4716275472242334e-9_wp), &
      term_t(den, 0, 0, 1,  6.7103246285651894e-6_wp), &
      term_t(den, 0, 3, 2, -2.4461698007024582e-17_wp), &
      term_t(den, 0, 1, 3, -9.1534417604289062e-18_wp)]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_jackett06_pt
