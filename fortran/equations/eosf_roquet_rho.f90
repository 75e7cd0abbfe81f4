!> The 55-term density of Roquet et al. (2015, Ocean Modelling 90, 29), in
!> Absolute Salinity and Conservative Temperature.
module eosf_roquet_rho
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(density_polynomial, &
      scaling_t(s_shift=32, s=1/teos10_su, t=0.025_wp, p=1.0e-4_wp), &
      traits_t(box_t(t=[-6, 40]), standard_sa, teos10_cp0))
   integer, parameter :: anom = 1, ref = 2  ! kg/m3
   type(term_t), parameter, public :: table(*) = [ &
      term_t(anom, 0, 0, 0,  8.0189615746e2_wp), &
      term_t(anom, 0, 1, 0,  2.6010145068e1_wp), &
      term_t(anom, 0, 2, 0, -3.7074170417e1_wp), &
      term_t(anom, 0, 3, 0,  2.1661789529e1_wp), &
      term_t(anom, 0, 4, 0, -8.3627885467_wp), &
      term_t(anom, 0, 5, 0,  5.4048723791e-1_wp), &
      term_t(anom, 0, 6, 0, -1.9083568888e-1_wp), &
      term_t(anom, 1, 0, 0,  8.6672408165e2_wp), &
      term_t(anom, 1, 1, 0, -6.5281885265e1_wp), &
      term_t(anom, 1, 2, 0,  6.1548258127e1_wp), &
      term_t(anom, 1, 3, 0, -3.3449108469e1_wp), &
      term_t(anom, 1, 4, 0,  1.1311538584e1_wp), &
      term_t(anom, 1, 5, 0,  4.8169980163e-1_wp), &
      term_t(anom, 2, 0, 0, -1.7864682637e3_wp), &
      term_t(anom, 2, 1, 0,  8.1770425108e1_wp), &
      term_t(anom, 2, 2, 0, -6.0362551501e1_wp), &
      term_t(anom, 2, 3, 0,  1.9717078466e1_wp), &
      term_t(anom, 2, 4, 0, -5.3563304045_wp), &
      term_t(anom, 3, 0, 0,  2.0375295546e3_wp), &
      term_t(anom, 3, 1, 0, -5.6888046321e1_wp), &
      term_t(anom, 3, 2, 0,  2.9130021253e1_wp), &
      term_t(anom, 3, 3, 0, -3.1742946532_wp), &
      term_t(anom, 4, 0, 0, -1.2849161071e3_wp), &
      term_t(anom, 4, 1, 0,  1.7681814114e1_wp), &
      term_t(anom, 4, 2, 0, -5.4723692739_wp), &
      term_t(anom, 5, 0, 0,  4.3227585684e2_wp), &
      term_t(anom, 5, 1, 0, -1.9193502195_wp), &
      term_t(anom, 6, 0, 0, -6.0579916612e1_wp), &
      term_t(anom, 0, 0, 1,  1.9681925209e1_wp), &
      term_t(anom, 0, 1, 1, -1.3336301113e1_wp), &
      term_t(anom, 0, 2, 1,  6.7080479603_wp), &
      term_t(anom, 0, 3, 1, -2.4649669534_wp), &
      term_t(anom, 0, 4, 1,  5.5927935970e-1_wp), &
      term_t(anom, 1, 0, 1, -4.2549998214e1_wp), &
      term_t(anom, 1, 1, 1, -4.4870114575_wp), &
      term_t(anom, 1, 2, 1,  3.5063081279_wp), &
      term_t(anom, 1, 3, 1, -5.5077101279e-1_wp), &
      term_t(anom, 2, 0, 1,  5.0774768218e1_wp), &
      term_t(anom, 2, 1, 1,  5.0042598061_wp), &
      term_t(anom, 2, 2, 1, -1.8795372996_wp), &
      term_t(anom, 3, 0, 1, -3.0938076334e1_wp), &
      term_t(anom, 3, 1, 1, -6.5399043664e-1_wp), &
      term_t(anom, 4, 0, 1,  6.6051753097_wp), &
      term_t(anom, 0, 0, 2,  2.0660924175_wp), &
      term_t(anom, 0, 1, 2,  2.0564311499_wp), &
      term_t(anom, 0, 2, 2, -1.2419983026_wp), &
      term_t(anom, 1, 0, 2, -4.9527603989_wp), &
      term_t(anom, 1, 1, 2, -2.1311365518e-1_wp), &
      term_t(anom, 2, 0, 2,  2.5019633244_wp), &
      term_t(anom, 0, 0, 3, -2.3342758797e-2_wp), &
      term_t(anom, 0, 1, 3,  3.7969820455e-1_wp), &
      term_t(anom, 1, 0, 3, -1.8507636718e-2_wp), &
      term_t(ref, 0, 0, 1,  4.6494977072e1_wp), &
      term_t(ref, 0, 0, 2, -5.2099962525_wp), &
      term_t(ref, 0, 0, 3,  2.2601900708e-1_wp), &
      term_t(ref, 0, 0, 4,  6.4326772569e-2_wp), &
      term_t(ref, 0, 0, 5,  1.5616995503e-2_wp), &
      term_t(ref, 0, 0, 6, -1.7243708991e-3_wp)]

   include "fit_type.inc"
   public :: fit

contains

   include "fit_kernels.inc"

end module eosf_roquet_rho
