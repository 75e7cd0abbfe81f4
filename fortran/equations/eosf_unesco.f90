!> EOS-80 (Fofonoff and Millard 1983, UNESCO Tech. Pap. Mar. Sci. 44), in
!> practical salinity and in-situ temperature on the IPTS-68 scale.
module eosf_unesco
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   use eosf_roms, only: roms_table => table
   use eosf_eos80, only: kernel_eos80_lapse_rate
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(secant_modulus, &
      scaling_t(p=bar_per_dbar))
   integer, parameter :: bulk = 2  ! bar
   ! Density at the surface is EOS-80's, as in roms.
   type(term_t), parameter, public :: table(*) = [ &
      roms_table(:count(roms_table%part == 1)), &
      term_t(bulk, 0, 0, 0,  1.965221e4_wp), &
      term_t(bulk, 0, 1, 0,  1.484206e2_wp), &
      term_t(bulk, 0, 2, 0, -2.327105_wp), &
      term_t(bulk, 0, 3, 0,  1.360477e-2_wp), &
      term_t(bulk, 0, 4, 0, -5.155288e-5_wp), &
      term_t(bulk, 2, 0, 0,  5.46746e1_wp), &
      term_t(bulk, 2, 1, 0, -6.03459e-1_wp), &
      term_t(bulk, 2, 2, 0,  1.09987e-2_wp), &
      term_t(bulk, 2, 3, 0, -6.1670e-5_wp), &
      term_t(bulk, 3, 0, 0,  7.944e-2_wp), &
      term_t(bulk, 3, 1, 0,  1.6483e-2_wp), &
      term_t(bulk, 3, 2, 0, -5.3009e-4_wp), &
      term_t(bulk, 0, 0, 1,  3.239908_wp), &
      term_t(bulk, 0, 1, 1,  1.43713e-3_wp), &
      term_t(bulk, 0, 2, 1,  1.16092e-4_wp), &
      term_t(bulk, 0, 3, 1, -5.77905e-7_wp), &
      term_t(bulk, 2, 0, 1,  2.2838e-3_wp), &
      term_t(bulk, 2, 1, 1, -1.0981e-5_wp), &
      term_t(bulk, 2, 2, 1, -1.6078e-6_wp), &
      term_t(bulk, 3, 0, 1,  1.91075e-4_wp), &
      term_t(bulk, 0, 0, 2,  8.50935e-5_wp), &
      term_t(bulk, 0, 1, 2, -6.12293e-6_wp), &
      term_t(bulk, 0, 2, 2,  5.2787e-8_wp), &
      term_t(bulk, 2, 0, 2, -9.9348e-7_wp), &
      term_t(bulk, 2, 1, 2,  2.0816e-8_wp), &
      term_t(bulk, 2, 2, 2,  9.1697e-10_wp)]

   include "fit_type.inc"

   type, extends(equation_t), public :: unesco_t
   contains
      procedure :: kernel_lapse_rate => lapse_rate
   end type unesco_t

contains

   include "fit_kernels.inc"

   pure subroutine lapse_rate(self, n, s, t, p, rate)
      class(unesco_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rate(n)
      associate (unused => self)
         call kernel_eos80_lapse_rate(n, s, t, p, rate)
      end associate
   end subroutine lapse_rate

end module eosf_unesco
