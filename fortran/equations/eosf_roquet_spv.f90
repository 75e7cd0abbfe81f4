!> The 55-term specific volume of Roquet et al. (2015, Ocean Modelling 90,
!> 29), in Absolute Salinity and Conservative Temperature.
module eosf_roquet_spv
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(volume_polynomial, &
      scaling_t(s_shift=24, s=1/teos10_su, t=0.025_wp, p=1.0e-4_wp), &
      traits_t(box_t(t=[-6, 40]), standard_sa, teos10_cp0))
   integer, parameter :: anom = 1, ref = 2  ! m3/kg
   type(term_t), parameter :: table(*) = [ &
      term_t(anom, 0, 0, 0,  1.0772899069e-3_wp), &
      term_t(anom, 0, 1, 0, -1.4949652640e-5_wp), &
      term_t(anom, 0, 2, 0,  2.7546851539e-5_wp), &
      term_t(anom, 0, 3, 0, -1.6506828994e-5_wp), &
      term_t(anom, 0, 4, 0,  6.7896174634e-6_wp), &
      term_t(anom, 0, 5, 0, -7.2535743349e-7_wp), &
      term_t(anom, 0, 6, 0,  1.9041365570e-7_wp), &
      term_t(anom, 1, 0, 0, -3.1263658781e-4_wp), &
      term_t(anom, 1, 1, 0,  3.1866349188e-5_wp), &
      term_t(anom, 1, 2, 0, -3.6597334199e-5_wp), &
      term_t(anom, 1, 3, 0,  2.4412359055e-5_wp), &
      term_t(anom, 1, 4, 0, -8.7951832993e-6_wp), &
      term_t(anom, 1, 5, 0, -3.4680559205e-7_wp), &
      term_t(anom, 2, 0, 0,  6.7615860683e-4_wp), &
      term_t(anom, 2, 1, 0, -3.8070687610e-5_wp), &
      term_t(anom, 2, 2, 0,  3.4489154625e-5_wp), &
      term_t(anom, 2, 3, 0, -1.4606740723e-5_wp), &
      term_t(anom, 2, 4, 0,  4.4249040774e-6_wp), &
      term_t(anom, 3, 0, 0, -8.6127884515e-4_wp), &
      term_t(anom, 3, 1, 0,  2.9818473563e-5_wp), &
      term_t(anom, 3, 2, 0, -1.7663254122e-5_wp), &
      term_t(anom, 3, 3, 0,  2.3293406656e-6_wp), &
      term_t(anom, 4, 0, 0,  5.9010812596e-4_wp), &
      term_t(anom, 4, 1, 0, -1.0011321965e-5_wp), &
      term_t(anom, 4, 2, 0,  3.5965131935e-6_wp), &
      term_t(anom, 5, 0, 0, -2.1503943538e-4_wp), &
      term_t(anom, 5, 1, 0,  1.0751931163e-6_wp), &
      term_t(anom, 6, 0, 0,  3.2678954455e-5_wp), &
      term_t(anom, 0, 0, 1, -1.6889436589e-5_wp), &
      term_t(anom, 0, 1, 1,  1.5355844621e-5_wp), &
      term_t(anom, 0, 2, 1, -9.6659393016e-6_wp), &
      term_t(anom, 0, 3, 1,  3.1134283336e-6_wp), &
      term_t(anom, 0, 4, 1, -5.6590253863e-7_wp), &
      term_t(anom, 1, 0, 1,  2.1106556158e-5_wp), &
      term_t(anom, 1, 1, 1,  2.0914122241e-6_wp), &
      term_t(anom, 1, 2, 1, -7.0686982208e-7_wp), &
      term_t(anom, 1, 3, 1,  7.9562529879e-8_wp), &
      term_t(anom, 2, 0, 1, -2.1322804368e-5_wp), &
      term_t(anom, 2, 1, 1, -5.7751479725e-6_wp), &
      term_t(anom, 2, 2, 1,  1.4488066593e-6_wp), &
      term_t(anom, 3, 0, 1,  1.7347655458e-5_wp), &
      term_t(anom, 3, 1, 1,  1.0767234341e-6_wp), &
      term_t(anom, 4, 0, 1, -4.3209400767e-6_wp), &
      term_t(anom, 0, 0, 2,  1.0500241168e-6_wp), &
      term_t(anom, 0, 1, 2, -3.8541359685e-6_wp), &
      term_t(anom, 0, 2, 2,  1.7178343158e-6_wp), &
      term_t(anom, 1, 0, 2,  1.9600661704e-6_wp), &
      term_t(anom, 1, 1, 2,  1.0157632247e-6_wp), &
      term_t(anom, 2, 0, 2, -2.1666693382e-6_wp), &
      term_t(anom, 0, 0, 3, -4.1503454190e-7_wp), &
      term_t(anom, 0, 1, 3, -1.1293871415e-7_wp), &
      term_t(anom, 1, 0, 3,  3.5627020989e-7_wp), &
      term_t(ref, 0, 0, 1, -4.4015007269e-5_wp), &
      term_t(ref, 0, 0, 2,  6.9232335784e-6_wp), &
      term_t(ref, 0, 0, 3, -7.5004675975e-7_wp), &
      term_t(ref, 0, 0, 4,  1.7009109288e-8_wp), &
      term_t(ref, 0, 0, 5, -1.6884162004e-8_wp), &
      term_t(ref, 0, 0, 6,  1.9613503930e-9_wp)]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_roquet_spv
