!> The 25-term density of Jackett et al. (2006, J. Atmos. Oceanic Technol.
!> 23, 1709), in practical salinity and their Conservative Temperature.
module eosf_jackett06_ct
   use eosf_constants, only: jackett06_cp0
   ! allow(use-all)
   use eosf_fit
   use eosf_jackett06_funnel, only: in_funnel => in_ct_funnel
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(rational, scaling_t(), &
      traits_t(box_t(t=[-3, 35], p=[0, 8000]), cp0=jackett06_cp0))
   integer, parameter :: num = 1, den = 2
   type(term_t), parameter :: table(*) = [ &
      term_t(num, 0, 0, 0,  9.9983912878771446e2_wp), &
      term_t(num, 0, 1, 0,  7.0687133522652896_wp), &
      term_t(num, 0, 2, 0, -2.2746841916232965e-2_wp), &
      term_t(num, 0, 3, 0,  5.6569114861400121e-4_wp), &
      term_t(num, 2, 0, 0,  2.3849975952593345_wp), &
      term_t(num, 2, 1, 0,  3.1761924314867009e-4_wp), &
      term_t(num, 4, 0, 0,  1.7459053010547962e-3_wp), &
      term_t(num, 0, 0, 1,  1.2192536310173776e-2_wp), &
      term_t(num, 0, 2, 1,  2.4643435731663949e-7_wp), &
      term_t(num, 2, 0, 1,  4.0525405332794888e-6_wp), &
      term_t(num, 0, 0, 2, -2.3890831309113187e-8_wp), &
      term_t(num, 0, 2, 2, -5.9016182471196891e-12_wp), &
      term_t(den, 0, 0, 0,  1.0_wp), &
      term_t(den, 0, 1, 0,  7.0051665739672298e-3_wp), &
      term_t(den, 0, 2, 0, -1.5040804107377016e-5_wp), &
      term_t(den, 0, 3, 0,  5.3943915288426715e-7_wp), &
      term_t(den, 0, 4, 0,  3.3811600427083414e-10_wp), &
      term_t(den, 2, 0, 0,  1.5599507046153769e-3_wp), &
      term_t(den, 2, 1, 0, -1.8137352466500517e-6_wp), &
      term_t(den, 2, 3, 0, -3.3580158763335367e-10_wp), &
      term_t(den, 3, 0, 0,  5.7149997597561099e-6_wp), &
      term_t(den, 3, 2, 0,  7.8025873978107375e-10_wp), &
      term_t(den, 0, 0, 1,  7.1038052872522844e-6_wp), &
      term_t(den, 0, 3, 2, -2.1692301739460094e-17_wp), &
      term_t(den, 0, 1, 3, -8.2564080016458560e-18_wp)]

   include "fit_type.inc"

contains

   include "fit_kernels.inc"

end module eosf_jackett06_ct
