!> eos_t: any equation of state, on arrays of any length.
!>
!> Arguments are salinity, temperature (degC) and sea pressure (dbar).
!> If the arrays of a call differ in shape, its results are NaN.
module eosf_base
   use, intrinsic :: iso_fortran_env, only: int64, real32
   use eosf_arguments, only: widen, widened, narrow, to_dbar, spoil
   use eosf_constants, only: wp, chunk, nan
   use eosf_inverses, only: solve_for_s, solve_for_t
   use eosf_kernels, only: kernels_t, run_kernel, run_layer_kernel, &
      limit, job_rho, job_expansion, job_slopes, job_curvature, &
      job_enthalpy
   use eosf_quantities, only: quantity_t, compute, inside_range, &
      rho_less, specvol_less, rho_gradient, specvol_gradient, &
      layer_rho_less, layer_specvol_less, rho_and_pden, pressure_unit_t
   implicit none
   private
   public :: eos_clamp

   integer, parameter, public :: eos_bad_limits = 5

   type, abstract, extends(kernels_t), public :: eos_t
   contains
      procedure :: at => at_by_kernel
      procedure, non_overridable :: at_by_kernel
      ! The calls on one point. An equation with a table has faster ones.
      procedure :: point_rho, point_rho_alpha_beta
      procedure :: point_rho_first_derivatives
      procedure :: point_rho_anomaly, point_specvol_anomaly
      generic :: rho => point_rho
      generic :: rho_alpha_beta => point_rho_alpha_beta
      generic :: rho_first_derivatives => point_rho_first_derivatives
      generic :: rho_anomaly => point_rho_anomaly
      generic :: specvol_anomaly => point_specvol_anomaly
      procedure :: in_range
      include "eosf_array_bindings.inc"
   end type eos_t

contains

   !> Makes eos limit its input to [least, greatest] from now on. Limits
   !> that are reversed or NaN change nothing, and stat is eos_bad_limits;
   !> without stat, they leave no later result finite.
   subroutine eos_clamp(eos, s_limits, t_limits, stat)
      class(eos_t), allocatable, intent(inout) :: eos
      real(wp), intent(in) :: s_limits(2), t_limits(2)
      integer, intent(out), optional :: stat
      real(wp), parameter :: minus_infinity = &
         transfer(-4503599627370496_int64, 1.0_wp)
      logical :: are_sound

      are_sound = s_limits(1) <= s_limits(2) .and. t_limits(1) <= t_limits(2)
      if (present(stat)) stat = merge(0, eos_bad_limits, are_sound)
      if (are_sound) then
         call limit(2, s_limits, (eos%s_limits), eos%s_limits)
         call limit(2, t_limits, (eos%t_limits), eos%t_limits)
      else if (.not. present(stat)) then
         eos%s_limits = minus_infinity
         eos%t_limits = minus_infinity
      end if
      eos%is_limited = &
         max(eos%s_limits(1), eos%t_limits(1)) > -huge(nan) .or. &
         min(eos%s_limits(2), eos%t_limits(2)) < huge(nan)
   end subroutine eos_clamp

   !> One quantity, point by point.
   elemental real(wp) function at_by_kernel(self, quantity, s, t, p)
      class(eos_t), intent(in) :: self
      type(quantity_t), intent(in) :: quantity
      real(wp), intent(in) :: s, t, p
      real(wp) :: values(1)
      call compute(self, quantity, 1, 1, [s], [t], [p], values)
      at_by_kernel = values(1)
   end function at_by_kernel

   !> Is the water of the kind that the equation was fitted to?
   elemental logical function in_range(self, s, t, p)
      class(eos_t), intent(in) :: self
      real(wp), intent(in) :: s, t, p
      real(wp) :: inside(1)
      call inside_range(self, 1, 1, [s], [t], [p], inside)
      in_range = inside(1) > 0
   end function in_range

   include "eosf_points_by_rows.inc"
   include "eosf_array_calls.inc"

end module eosf_base
