!> TEOS-10's 75-term specific volume (Roquet et al. 2015, Ocean Modelling
!> 90, 29), in Absolute Salinity and Conservative Temperature.
module eosf_teos75
   ! allow(use-all)
   use eosf_fit
   use eosf_teos10_funnel, only: in_funnel => in_teos10_funnel
   use eosf_height, only: eos_p_from_z, eos_z_from_p
   ! allow(use-all)
   use eosf_quantities
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(volume_polynomial, &
      scaling_t(s_shift=24, s=1/teos10_su, t=0.025_wp, p=1.0e-4_wp), &
      traits_t(box_t(t=[-3, 40], p=[0, 8000]), standard_sa, teos10_cp0))
   integer, parameter :: volume = 1  ! m3/kg
   type(term_t), parameter :: table(*) = [ &
      term_t(volume, 0, 0, 0,  1.0769995862e-3_wp), &
      term_t(volume, 0, 1, 0, -1.5649734675e-5_wp), &
      term_t(volume, 0, 2, 0,  2.7762106484e-5_wp), &
      term_t(volume, 0, 3, 0, -1.6521159259e-5_wp), &
      term_t(volume, 0, 4, 0,  6.9111322702e-6_wp), &
      term_t(volume, 0, 5, 0, -8.0539615540e-7_wp), &
      term_t(volume, 0, 6, 0,  2.0543094268e-7_wp), &
      term_t(volume, 1, 0, 0, -3.1038981976e-4_wp), &
      term_t(volume, 1, 1, 0,  3.5009599764e-5_wp), &
      term_t(volume, 1, 2, 0, -3.7435842344e-5_wp), &
      term_t(volume, 1, 3, 0,  2.4141479483e-5_wp), &
      term_t(volume, 1, 4, 0, -8.7595873154e-6_wp), &
      term_t(volume, 1, 5, 0, -3.3052758900e-7_wp), &
      term_t(volume, 2, 0, 0,  6.6928067038e-4_wp), &
      term_t(volume, 2, 1, 0, -4.3592678561e-5_wp), &
      term_t(volume, 2, 2, 0,  3.5907822760e-5_wp), &
      term_t(volume, 2, 3, 0, -1.4353633048e-5_wp), &
      term_t(volume, 2, 4, 0,  4.3703680598e-6_wp), &
      term_t(volume, 3, 0, 0, -8.5047933937e-4_wp), &
      term_t(volume, 3, 1, 0,  3.4532461828e-5_wp), &
      term_t(volume, 3, 2, 0, -1.8698584187e-5_wp), &
      term_t(volume, 3, 3, 0,  2.2863324556e-6_wp), &
      term_t(volume, 4, 0, 0,  5.8086069943e-4_wp), &
      term_t(volume, 4, 1, 0, -1.1959409788e-5_wp), &
      term_t(volume, 4, 2, 0,  3.8595339244e-6_wp), &
      term_t(volume, 5, 0, 0, -2.1092370507e-4_wp), &
      term_t(volume, 5, 1, 0,  1.3864594581e-6_wp), &
      term_t(volume, 6, 0, 0,  3.1932457305e-5_wp), &
      term_t(volume, 0, 0, 1, -6.0799143809e-5_wp), &
      term_t(volume, 0, 1, 1,  1.8505765429e-5_wp), &
      term_t(volume, 0, 2, 1, -1.1716606853e-5_wp), &
      term_t(volume, 0, 3, 1,  7.9279656173e-6_wp), &
      term_t(volume, 0, 4, 1, -3.4102187482e-6_wp), &
      term_t(volume, 0, 5, 1,  5.0736766814e-7_wp), &
      term_t(volume, 1, 0, 1,  2.4262468747e-5_wp), &
      term_t(volume, 1, 1, 1, -9.5677088156e-6_wp), &
      term_t(volume, 1, 2, 1, -2.3678308361e-7_wp), &
      term_t(volume, 1, 3, 1, -3.4558773655e-6_wp), &
      term_t(volume, 1, 4, 1,  1.2956717783e-6_wp), &
      term_t(volume, 2, 0, 1, -3.4792460974e-5_wp), &
      term_t(volume, 2, 1, 1,  1.1100834765e-5_wp), &
      term_t(volume, 2, 2, 1,  2.9283346295e-6_wp), &
      term_t(volume, 2, 3, 1,  3.1655306078e-7_wp), &
      term_t(volume, 3, 0, 1,  3.7470777305e-5_wp), &
      term_t(volume, 3, 1, 1, -9.8447117844e-6_wp), &
      term_t(volume, 3, 2, 1, -4.8826139200e-7_wp), &
      term_t(volume, 4, 0, 1, -1.7322218612e-5_wp), &
      term_t(volume, 4, 1, 1,  2.5909225260e-6_wp), &
      term_t(volume, 5, 0, 1,  3.0927427253e-6_wp), &
      term_t(volume, 0, 0, 2,  9.9856169219e-6_wp), &
      term_t(volume, 0, 1, 2, -1.1736386731e-6_wp), &
      term_t(volume, 0, 2, 2,  2.1305028740e-6_wp), &
      term_t(volume, 0, 3, 2, -4.6132540037e-7_wp), &
      term_t(volume, 0, 4, 2, -6.3352916514e-8_wp), &
      term_t(volume, 1, 0, 2, -5.8484432984e-7_wp), &
      term_t(volume, 1, 1, 2, -5.5699154557e-6_wp), &
      term_t(volume, 1, 2, 2,  3.9137387080e-7_wp), &
      term_t(volume, 1, 3, 2,  7.7618888092e-9_wp), &
      term_t(volume, 2, 0, 2, -4.8122251597e-6_wp), &
      term_t(volume, 2, 1, 2,  5.4620748834e-6_wp), &
      term_t(volume, 2, 2, 2, -6.5731104067e-7_wp), &
      term_t(volume, 3, 0, 2,  4.9263106998e-6_wp), &
      term_t(volume, 3, 1, 2, -1.3544185627e-6_wp), &
      term_t(volume, 4, 0, 2, -1.7811974727e-6_wp), &
      term_t(volume, 0, 0, 3, -1.1309361437e-6_wp), &
      term_t(volume, 0, 1, 3, -3.6527006553e-7_wp), &
      term_t(volume, 0, 2, 3,  2.8695905159e-7_wp), &
      term_t(volume, 1, 0, 3,  3.6310188515e-7_wp), &
      term_t(volume, 1, 1, 3, -2.7295696237e-7_wp), &
      term_t(volume, 2, 0, 3,  1.6746303780e-8_wp), &
      term_t(volume, 0, 0, 4,  1.0531153080e-7_wp), &
      term_t(volume, 0, 1, 4,  3.1454099902e-7_wp), &
      term_t(volume, 1, 0, 4, -1.1147125423e-7_wp), &
      term_t(volume, 0, 0, 5, -1.2647261286e-8_wp), &
      term_t(volume, 0, 0, 6,  1.9613503930e-9_wp)]

   include "fit_type.inc"
   include "point_names.inc"
   public :: enthalpy, p_from_z, z_from_p

contains

   include "fit_kernels.inc"
   include "point_functions.inc"
   include "teos10_points.inc"

end module eosf_teos75
