!> Jackett and McDougall (1995, J. Atmos. Oceanic Technol. 12, 381), in
!> practical salinity and potential temperature.
module eosf_jmd95
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   use eosf_roms, only: roms_table => table
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(secant_modulus, &
      scaling_t(p=bar_per_dbar))
   integer, parameter :: bulk = 2  ! bar
   ! Density at the surface is EOS-80's, as in roms.
   type(term_t), parameter :: table(*) = [ &
      roms_table(:count(roms_table%part == 1)), &
      term_t(bulk, 0, 0, 0,  1.965933e4_wp), &
      term_t(bulk, 0, 1, 0,  1.444304e2_wp), &
      term_t(bulk, 0, 2, 0, -1.706103_wp), &
      term_t(bulk, 0, 3, 0,  9.648704e-3_wp), &
      term_t(bulk, 0, 4, 0, -4.190253e-5_wp), &
      term_t(bulk, 2, 0, 0,  5.284855e1_wp), &
      term_t(bulk, 2, 1, 0, -3.101089e-1_wp), &
      term_t(bulk, 2, 2, 0,  6.283263e-3_wp), &
      term_t(bulk, 2, 3, 0, -5.084188e-5_wp), &
      term_t(bulk, 3, 0, 0,  3.886640e-1_wp), &
      term_t(bulk, 3, 1, 0,  9.085835e-3_wp), &
      term_t(bulk, 3, 2, 0, -4.619924e-4_wp), &
      term_t(bulk, 0, 0, 1,  3.186519_wp), &
      term_t(bulk, 0, 1, 1,  2.212276e-2_wp), &
      term_t(bulk, 0, 2, 1, -2.984642e-4_wp), &
      term_t(bulk, 0, 3, 1,  1.956415e-6_wp), &
      term_t(bulk, 2, 0, 1,  6.704388e-3_wp), &
      term_t(bulk, 2, 1, 1, -1.847318e-4_wp), &
      term_t(bulk, 2, 2, 1,  2.059331e-7_wp), &
      term_t(bulk, 3, 0, 1,  1.480266e-4_wp), &
      term_t(bulk, 0, 0, 2,  2.102898e-4_wp), &
      term_t(bulk, 0, 1, 2, -1.202016e-5_wp), &
      term_t(bulk, 0, 2, 2,  1.394680e-7_wp), &
      term_t(bulk, 2, 0, 2, -2.040237e-6_wp), &
      term_t(bulk, 2, 1, 2,  6.128773e-8_wp), &
      term_t(bulk, 2, 2, 2,  6.207323e-10_wp)]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_jmd95
