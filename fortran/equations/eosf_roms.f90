!> SCRUM and ROMS: Jackett and McDougall's fit with depth as pressure.
!> Practical salinity, potential temperature, and metres read as dbar.
!> The coefficients are in the SCRUM MP convention: every term is added.
module eosf_roms
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   ! allow(use-all)
   use eosf_quantities
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(secant_modulus)
   type(scaling_t), parameter :: scaling = fit%scaling
   integer, parameter :: rho1 = 1, bulk = 2  ! kg/m3 and bar
   type(term_t), parameter, public :: table(*) = [ &
      term_t(rho1, 0, 0, 0,  9.99842594e2_wp), &
      term_t(rho1, 0, 1, 0,  6.793952e-2_wp), &
      term_t(rho1, 0, 2, 0, -9.095290e-3_wp), &
      term_t(rho1, 0, 3, 0,  1.001685e-4_wp), &
      term_t(rho1, 0, 4, 0, -1.120083e-6_wp), &
      term_t(rho1, 0, 5, 0,  6.536332e-9_wp), &
      term_t(rho1, 2, 0, 0,  8.24493e-1_wp), &
      term_t(rho1, 2, 1, 0, -4.08990e-3_wp), &
      term_t(rho1, 2, 2, 0,  7.64380e-5_wp), &
      term_t(rho1, 2, 3, 0, -8.24670e-7_wp), &
      term_t(rho1, 2, 4, 0,  5.38750e-9_wp), &
      term_t(rho1, 3, 0, 0, -5.72466e-3_wp), &
      term_t(rho1, 3, 1, 0,  1.02270e-4_wp), &
      term_t(rho1, 3, 2, 0, -1.65460e-6_wp), &
      term_t(rho1, 4, 0, 0,  4.8314e-4_wp), &
      term_t(bulk, 0, 0, 0,  1.909256e4_wp), &
      term_t(bulk, 0, 1, 0,  2.098925e2_wp), &
      term_t(bulk, 0, 2, 0, -3.041638_wp), &
      term_t(bulk, 0, 3, 0, -1.852732e-3_wp), &
      term_t(bulk, 0, 4, 0, -1.361629e-5_wp), &
      term_t(bulk, 2, 0, 0,  1.044077e2_wp), &
      term_t(bulk, 2, 1, 0, -6.500517_wp), &
      term_t(bulk, 2, 2, 0,  1.553190e-1_wp), &
      term_t(bulk, 2, 3, 0,  2.326469e-4_wp), &
      term_t(bulk, 3, 0, 0, -5.587545_wp), &
      term_t(bulk, 3, 1, 0,  7.390729e-1_wp), &
      term_t(bulk, 3, 2, 0, -1.909078e-2_wp), &
      term_t(bulk, 0, 0, 1,  4.721788e-1_wp), &
      term_t(bulk, 0, 1, 1,  1.028859e-2_wp), &
      term_t(bulk, 0, 2, 1, -2.512549e-4_wp), &
      term_t(bulk, 0, 3, 1, -5.939910e-7_wp), &
      term_t(bulk, 2, 0, 1, -1.571896e-2_wp), &
      term_t(bulk, 2, 1, 1, -2.598241e-4_wp), &
      term_t(bulk, 2, 2, 1,  7.267926e-6_wp), &
      term_t(bulk, 3, 0, 1,  2.042967e-3_wp), &
      term_t(bulk, 0, 0, 2,  1.045941e-5_wp), &
      term_t(bulk, 0, 1, 2, -5.782165e-10_wp), &
      term_t(bulk, 0, 2, 2,  1.296821e-7_wp), &
      term_t(bulk, 2, 0, 2, -2.595994e-7_wp), &
      term_t(bulk, 2, 1, 2, -1.248266e-9_wp), &
      term_t(bulk, 2, 2, 2, -3.508914e-9_wp)]

   include "fit_type.inc"
   include "point_names.inc"
   public :: bulk_modulus, kernel_bulk_modulus

contains

   include "fit_kernels.inc"
   include "point_functions.inc"

   !> The secant bulk modulus, in bar.
   elemental real(wp) function bulk_modulus(s, t, p)
      real(wp), intent(in) :: s, t, p
      real(wp) :: values(1)
      call kernel_bulk_modulus(1, [s], [t], [p], values)
      bulk_modulus = values(1)
   end function bulk_modulus

   pure subroutine kernel_bulk_modulus(n, s, t, p, values)
      integer, parameter :: parts(2) = bulk
      integer, parameter :: orders(3, 1) = undifferentiated
      include "polynomial_array.inc"
   end subroutine kernel_bulk_modulus

end module eosf_roms
