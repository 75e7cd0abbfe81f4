!> NEMO's ln_eos80 (Roquet et al. 2015, Ocean Modelling 90, 29), in
!> practical salinity, potential temperature and metres. It has no
!> reference profile, so it is not in-situ density.
module eosf_nemo_eos80
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(density_polynomial, &
      scaling_t(s_shift=20, s=0.025_wp, t=0.025_wp, p=1.0e-4_wp))
   integer, parameter :: anom = 1  ! kg/m3
   type(term_t), parameter :: table(*) = [ &
      term_t(anom, 0, 0, 0,  9.5356891948e2_wp), &
      term_t(anom, 0, 1, 0,  1.0087518651e1_wp), &
      term_t(anom, 0, 2, 0, -2.5579830599e1_wp), &
      term_t(anom, 0, 3, 0,  1.6846451198e1_wp), &
      term_t(anom, 0, 4, 0, -8.0812310102_wp), &
      term_t(anom, 0, 5, 0,  1.2079167803_wp), &
      term_t(anom, 0, 6, 0, -2.4520288837e-1_wp), &
      term_t(anom, 1, 0, 0,  1.7136499189e2_wp), &
      term_t(anom, 1, 1, 0, -1.3647741861e1_wp), &
      term_t(anom, 1, 2, 0,  2.4043512327e1_wp), &
      term_t(anom, 1, 3, 0, -2.1482926901e1_wp), &
      term_t(anom, 1, 4, 0,  1.0102374985e1_wp), &
      term_t(anom, 1, 5, 0,  1.1515380987e-1_wp), &
      term_t(anom, 2, 0, 0, -3.7501039454e2_wp), &
      term_t(anom, 2, 1, 0,  8.8478359933_wp), &
      term_t(anom, 2, 2, 0, -1.6807503990e1_wp), &
      term_t(anom, 2, 3, 0,  1.0108954054e1_wp), &
      term_t(anom, 2, 4, 0, -4.8340368631_wp), &
      term_t(anom, 3, 0, 0,  5.1856810420e2_wp), &
      term_t(anom, 3, 1, 0, -7.2329388377_wp), &
      term_t(anom, 3, 2, 0,  8.3811577084_wp), &
      term_t(anom, 3, 3, 0, -6.2675951440e-1_wp), &
      term_t(anom, 4, 0, 0, -3.7264470465e2_wp), &
      term_t(anom, 4, 1, 0,  1.4774410611_wp), &
      term_t(anom, 4, 2, 0, -1.9771060192_wp), &
      term_t(anom, 5, 0, 0,  1.4302533998e2_wp), &
      term_t(anom, 5, 1, 0,  2.0036720553e-1_wp), &
      term_t(anom, 6, 0, 0, -2.2856621162e1_wp), &
      term_t(anom, 0, 0, 1,  1.0748601068e1_wp), &
      term_t(anom, 0, 1, 1, -1.5852644587e1_wp), &
      term_t(anom, 0, 2, 1,  9.9994861860_wp), &
      term_t(anom, 0, 3, 1, -3.4866102017_wp), &
      term_t(anom, 0, 4, 1,  5.9503008642e-1_wp), &
      term_t(anom, 1, 0, 1, -1.7817043500e1_wp), &
      term_t(anom, 1, 1, 1, -7.6639383522e-1_wp), &
      term_t(anom, 1, 2, 1, -1.9467067787e-1_wp), &
      term_t(anom, 1, 3, 1,  2.2229155620e-1_wp), &
      term_t(anom, 2, 0, 1,  2.2181366768e1_wp), &
      term_t(anom, 2, 1, 1,  4.1144627302_wp), &
      term_t(anom, 2, 2, 1, -1.2177554330_wp), &
      term_t(anom, 3, 0, 1, -1.6750916338e1_wp), &
      term_t(anom, 3, 1, 1, -6.6955877448e-1_wp), &
      term_t(anom, 4, 0, 1,  4.1202230403_wp), &
      term_t(anom, 0, 0, 2,  1.0375676547_wp), &
      term_t(anom, 0, 1, 2,  2.1836324814_wp), &
      term_t(anom, 0, 2, 2, -1.2548163097_wp), &
      term_t(anom, 1, 0, 2, -3.4249470629_wp), &
      term_t(anom, 1, 1, 2, -3.4453674320e-1_wp), &
      term_t(anom, 2, 0, 2,  2.0542026429_wp), &
      term_t(anom, 0, 0, 3,  1.8729078427e-2_wp), &
      term_t(anom, 0, 1, 3,  3.8306136687e-1_wp), &
      term_t(anom, 1, 0, 3, -5.7238495240e-2_wp)]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_nemo_eos80
