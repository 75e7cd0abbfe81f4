!> eos_t: any equation of state, on arrays of any length.
!>
!> Arguments are salinity, temperature (degC) and sea pressure (dbar).
!> If the arrays of a call differ in shape, its results are NaN.
module eosf_base
   use, intrinsic :: iso_fortran_env, only: int64, real32
   use eosf_constants, only: wp, chunk, nan
   use eosf_kernels, only: kernels_t
   use eosf_quantities, only: quantity_t, compute, eos_rho
   implicit none
   private

   real(real32), parameter :: nan32 = transfer(2143289344, 1.0_real32)

   type, abstract, extends(kernels_t), public :: eos_t
   contains
      generic :: rho => rho_1, rho_2, rho_3, &
         rho_1_single, rho_2_single, rho_3_single
      generic :: evaluate => evaluate_1, evaluate_2, evaluate_3, &
         evaluate_1_single, evaluate_2_single, evaluate_3_single
      generic :: rho_alpha_beta => fused_1, fused_2, fused_3, &
         fused_1_single, fused_2_single, fused_3_single
      procedure :: at
      procedure :: rho_first_derivatives
      procedure :: rho_second_derivatives
      procedure :: enthalpy_diff
      procedure :: in_range
      procedure, private :: rho_1, rho_2, rho_3
      procedure, private :: rho_1_single, rho_2_single, rho_3_single
      procedure, private :: evaluate_1, evaluate_2, evaluate_3
      procedure, private :: evaluate_1_single, evaluate_2_single
      procedure, private :: evaluate_3_single
      procedure, private :: fused_1, fused_2, fused_3
      procedure, private :: fused_1_single, fused_2_single
      procedure, private :: fused_3_single
   end type eos_t

contains

   !> One quantity, point by point.
   elemental real(wp) function at(self, quantity, s, t, p)
      class(eos_t), intent(in) :: self
      type(quantity_t), intent(in) :: quantity
      real(wp), intent(in) :: s, t, p
      real(wp) :: values(1)
      call compute(self, quantity, 1, [s], [t], [p], values)
      at = values(1)
   end function at

   pure subroutine evaluate_1(self, quantity, s, t, p, values)
      class(eos_t), intent(in) :: self
      type(quantity_t), intent(in) :: quantity
      real(wp), intent(in) :: s(:), t(:), p(:)
      real(wp), intent(out) :: values(:)
      integer(int64) :: i, j

      if (differ([length(s), length(t), length(p), length(values)])) then
         values = nan
         return
      end if
      do i = 1, length(s), chunk
         j = min(i + chunk - 1, length(s))
         call compute(self, quantity, int(j - i + 1), &
            s(i:j), t(i:j), p(i:j), values(i:j))
      end do
   end subroutine evaluate_1

   pure subroutine fused_1(self, s, t, p, rho, alpha, beta)
      class(eos_t), intent(in) :: self
      real(wp), intent(in) :: s(:), t(:), p(:)
      real(wp), intent(out) :: rho(:), alpha(:), beta(:)
      real(wp) :: kappa(chunk)
      integer(int64) :: i, j

      if (differ([length(s), length(t), length(p), &
                  length(rho), length(alpha), length(beta)])) then
         rho = nan
         alpha = nan
         beta = nan
         return
      end if
      do i = 1, length(s), chunk
         j = min(i + chunk - 1, length(s))
         call self%kernel_expansion(int(j - i + 1), s(i:j), t(i:j), &
            p(i:j), rho(i:j), alpha(i:j), beta(i:j), kappa)
      end do
   end subroutine fused_1

   !> By salinity, temperature and pressure (per Pa).
   pure subroutine rho_first_derivatives( &
      self, s, t, p, rho_s, rho_t, rho_p)
      class(eos_t), intent(in) :: self
      real(wp), intent(in) :: s(:), t(:), p(:)
      real(wp), intent(out) :: rho_s(:), rho_t(:), rho_p(:)
      real(wp), dimension(chunk) :: rho, alpha, beta, kappa
      integer(int64) :: i, j
      integer :: n

      if (differ([length(s), length(t), length(p), &
                  length(rho_s), length(rho_t), length(rho_p)])) then
         rho_s = nan
         rho_t = nan
         rho_p = nan
         return
      end if
      do i = 1, length(s), chunk
         j = min(i + chunk - 1, length(s))
         n = int(j - i + 1)
         call self%kernel_expansion( &
            n, s(i:j), t(i:j), p(i:j), rho, alpha, beta, kappa)
         rho_s(i:j) = rho(:n)*beta(:n)
         rho_t(i:j) = -rho(:n)*alpha(:n)
         rho_p(i:j) = rho(:n)*kappa(:n)
      end do
   end subroutine rho_first_derivatives

   pure subroutine rho_second_derivatives( &
      self, s, t, p, ss, st, tt, sp, tp)
      class(eos_t), intent(in) :: self
      real(wp), intent(in) :: s(:), t(:), p(:)
      real(wp), intent(out) :: ss(:), st(:), tt(:), sp(:), tp(:)
      integer(int64) :: i, j

      if (differ([length(s), length(t), length(p), length(ss), &
                  length(st), length(tt), length(sp), length(tp)])) then
         ss = nan
         st = nan
         tt = nan
         sp = nan
         tp = nan
         return
      end if
      do i = 1, length(s), chunk
         j = min(i + chunk - 1, length(s))
         call self%kernel_curvature(int(j - i + 1), s(i:j), t(i:j), &
            p(i:j), ss(i:j), st(i:j), tt(i:j), sp(i:j), tp(i:j))
      end do
   end subroutine rho_second_derivatives

   !> Enthalpy at p_deep less that at p_shallow, in J/kg.
   pure subroutine enthalpy_diff(self, s, t, p_shallow, p_deep, values)
      class(eos_t), intent(in) :: self
      real(wp), intent(in) :: s(:), t(:), p_shallow(:), p_deep(:)
      real(wp), intent(out) :: values(:)
      integer(int64) :: i, j

      if (differ([length(s), length(t), length(p_shallow), &
                  length(p_deep), length(values)])) then
         values = nan
         return
      end if
      do i = 1, length(s), chunk
         j = min(i + chunk - 1, length(s))
         call self%kernel_integral(int(j - i + 1), s(i:j), t(i:j), &
            p_shallow(i:j), p_deep(i:j), values(i:j))
      end do
   end subroutine enthalpy_diff

   !> Is the water of the kind that the equation was fitted to?
   elemental logical function in_range(self, s, t, p)
      class(eos_t), intent(in) :: self
      real(wp), intent(in) :: s, t, p
      logical :: inside(1)
      call self%kernel_in_range(1, [s], [t], [p], inside)
      in_range = inside(1)
   end function in_range

   pure integer(int64) function length(x)
      real(wp), intent(in) :: x(:)
      length = size(x, kind=int64)
   end function length

   pure logical function differ(lengths)
      integer(int64), intent(in) :: lengths(:)
      differ = any(lengths /= lengths(1))
   end function differ

   include "ranks.inc"

end module eosf_base
