!> EOS-80 for in-situ temperature on the ITS-90 scale.
module eosf_unesco_its90
   ! allow(use-all)
   use eosf_fit, in_funnel => no_funnel
   use eosf_eos80, only: kernel_eos80_lapse_rate, t68_per_t90
   use eosf_unesco, only: table
   implicit none
   private

   type(fit_t), parameter :: fit = fit_t(secant_modulus, &
      scaling_t(t=t68_per_t90, p=bar_per_dbar))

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
         call kernel_eos80_lapse_rate(n, s, t*t68_per_t90, p, rate)
         rate = rate/t68_per_t90
      end associate
   end subroutine lapse_rate

end module eosf_unesco_its90
