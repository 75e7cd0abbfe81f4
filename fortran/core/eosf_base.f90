!> eos_t: any equation of state, on arrays of any length.
!>
!> Arguments are salinity, temperature (degC) and sea pressure (dbar).
!> If the arrays of a call differ in shape, its results are NaN.
module eosf_base
   use, intrinsic :: iso_fortran_env, only: int64, real32
   use eosf_constants, only: wp, chunk, nan
   use eosf_inverses, only: solve_for_s, solve_for_t
   use eosf_kernels, only: kernels_t, run_kernel, run_layer_kernel, &
      limit, job_rho, job_expansion, job_slopes, job_curvature, &
      job_enthalpy
   use eosf_quantities, only: quantity_t, compute, inside_range, &
      rho_less, specvol_less, rho_gradient, specvol_gradient, &
      layer_rho_less, layer_specvol_less
   implicit none
   private
   public :: eos_clamp

   real(real32), parameter :: nan32 = transfer(2143289344, 1.0_real32)

   type, abstract, extends(kernels_t), public :: eos_t
   contains
      procedure :: at
      procedure :: in_range
      include "eosf_array_bindings.inc"
   end type eos_t

contains

   !> Makes eos limit its input to [least, greatest] from now on.
   subroutine eos_clamp(eos, s_limits, t_limits)
      class(eos_t), allocatable, intent(inout) :: eos
      real(wp), intent(in) :: s_limits(2), t_limits(2)
      call limit(2, s_limits, (eos%s_limits), eos%s_limits)
      call limit(2, t_limits, (eos%t_limits), eos%t_limits)
      eos%is_limited = any(abs([eos%s_limits, eos%t_limits]) < huge(nan))
   end subroutine eos_clamp

   !> One quantity, point by point.
   elemental real(wp) function at(self, quantity, s, t, p)
      class(eos_t), intent(in) :: self
      type(quantity_t), intent(in) :: quantity
      real(wp), intent(in) :: s, t, p
      real(wp) :: values(1)
      call compute(self, quantity, 1, 1, [s], [t], [p], values)
      at = values(1)
   end function at

   !> Is the water of the kind that the equation was fitted to?
   elemental logical function in_range(self, s, t, p)
      class(eos_t), intent(in) :: self
      real(wp), intent(in) :: s, t, p
      real(wp) :: inside(1)
      call inside_range(self, 1, 1, [s], [t], [p], inside)
      in_range = inside(1) > 0
   end function in_range

   include "eosf_array_calls.inc"

end module eosf_base
