! Generated from fortran/equations/hycom_9term_sigma0.toml.
! Change that, and run `make generate`.
module eosf_hycom_9term_sigma0
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, usual_rho_ref, usual_specvol_ref
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature, &
      job_rho_layer, job_volume_layer, job_enthalpy
   use eosf_quantities, only: quantity_t, pressure_unit_t, eos_rho, &
      eos_sigma, eos_specvol
   implicit none
   private
   public :: rho, rho_alpha_beta, rho_first_derivatives, rho_anomaly, &
      specvol_anomaly
   ! Public, so that no compiler merges them all into `kernel`.
   public :: rho_row, rho_excess_row, volume_excess_row, alpha_row, &
      beta_row, kappa_row, expansion_row, slopes_row, gradient_row, &
      curvature_row, rho_layer_row, volume_layer_row, enthalpy_row, &
      pair_row, faces_row, ratio_row
   type, extends(eos_t), public :: equation_t
   contains
      procedure :: kernel, layer_kernel, cell_kernel
      procedure :: at, point_rho, point_rho_alpha_beta, &
         point_rho_first_derivatives, point_rho_anomaly, &
         point_specvol_anomaly
   end type equation_t
   type(traits_t), parameter, public :: &
      traits = traits_t(box_t(s = [18.0_wp, 38.0_wp], t = [-2.0_wp, &
      30.0_wp]))
   real(wp), parameter :: c1 = 999.95688171_wp, c2 = 0.05429948_wp, &
      c3 = -0.007641336_wp, c4 = 3.757643e-05_wp, c5 = 0.8011774_wp, &
      c6 = -0.003258442_wp, c7 = 3.630361e-05_wp, &
      c8 = 8.675546e-05_wp, c9 = 3.995086e-06_wp, &
      c10 = -24.04311829_wp, c11 = -0.0009765625_wp, &
      c12 = -0.015282672_wp, c13 = 0.00011272929_wp, &
      c14 = 7.260722e-05_wp, c15 = 0.00017351092_wp, &
      c16 = 7.990172e-06_wp, c17 = 0.00022545858_wp, &
      c18 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         rho(i) = c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 + t*c7) &
            + s*(c8 + t*c9))
      end do
   end subroutine rho_row

   pure subroutine rho_excess_row(n, s_in, t_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         excess(i) = c10 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 &
            + t*c7) + s*(c8 + t*c9))
      end do
   end subroutine rho_excess_row

   pure subroutine volume_excess_row(n, s_in, t_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*c4))
         w2 = s*(c5 + t*(c6 + t*c7) + s*(c8 + t*c9))
         excess(i) = (c10 + w1 + w2)/(c1 + w1 + w2)*c11
      end do
   end subroutine volume_excess_row

   pure subroutine alpha_row(n, s_in, t_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         alpha(i) = -(c2 + t*(c12 + t*c13) + s*(c6 + t*c14 &
            + s*c9))*(1/(c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 &
            + t*c7) + s*(c8 + t*c9))))
      end do
   end subroutine alpha_row

   pure subroutine beta_row(n, s_in, t_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*(c6 + t*c7)
         beta(i) = (w1 + s*(c15 + t*c16))*(1/(c1 + t*(c2 + t*(c3 &
            + t*c4)) + s*(w1 + s*(c8 + t*c9))))
      end do
   end subroutine beta_row

   pure subroutine kappa_row(n, s_in, t_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         rho(i) = c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 + t*c7) &
            + s*(c8 + t*c9))
         kappa(i) = 0
      end do
   end subroutine kappa_row

   pure subroutine expansion_row(n, s_in, t_in, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*(c6 + t*c7)
         w2 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*(c8 + t*c9))
         rho(i) = w2
         w3 = 1/w2
         alpha(i) = -(c2 + t*(c12 + t*c13) + s*(c6 + t*c14 + s*c9))*w3
         beta(i) = (w1 + s*(c15 + t*c16))*w3
      end do
   end subroutine expansion_row

   pure subroutine slopes_row(n, s_in, t_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         rho_s(i) = c5 + t*(c6 + t*c7) + s*(c15 + t*c16)
         rho_t(i) = c2 + t*(c12 + t*c13) + s*(c6 + t*c14 + s*c9)
      end do
   end subroutine slopes_row

   pure subroutine gradient_row(n, s_in, t_in, rho_s, rho_t, rho_p, &
      rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*(c6 + t*c7)
         rho_s(i) = w1 + s*(c15 + t*c16)
         rho_t(i) = c2 + t*(c12 + t*c13) + s*(c6 + t*c14 + s*c9)
         rho_p(i) = 0
         rho(i) = c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*(c8 + t*c9))
      end do
   end subroutine gradient_row

   pure subroutine curvature_row(n, s_in, t_in, ss, st, tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         ss(i) = c15 + t*c16
         st(i) = c6 + t*c14 + s*c16
         tt(i) = c12 + t*c17 + s*c14
         sp(i) = 0
         tp(i) = 0
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c10 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 + t*c7) &
            + s*(c8 + t*c9))
         mean(i) = w1
         moment(i) = w1
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*c4))
         w2 = s*(c5 + t*(c6 + t*c7) + s*(c8 + t*c9))
         w3 = (c10 + w1 + w2)*c11*(1/(c1 + w1 + w2))
         mean(i) = w3
         moment(i) = w3
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c2 + t*(c3 + t*c4))
         w2 = s*(c5 + t*(c6 + t*c7) + s*(c8 + t*c9))
         enthalpy(i) = ((c10 + w1 + w2)*c11*(1/(c1 + w1 + w2)) &
            + c18)*(p2 - p1)*10000
      end do
   end subroutine enthalpy_row

   pure subroutine kernel(self, job, n, np, s, t, p, x1, x2, x3, x4, &
      x5)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: job, n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      associate (unused => [size(p)])
   end associate
   select case (job)
   case (job_rho)
      call rho_row(n, s, t, x1)
   case (job_rho_excess)
      call rho_excess_row(n, s, t, x1)
   case (job_volume_excess)
      call volume_excess_row(n, s, t, x1)
   case (job_alpha)
      call alpha_row(n, s, t, x1)
   case (job_beta)
      call beta_row(n, s, t, x1)
   case (job_kappa)
      call kappa_row(n, s, t, x1, x2)
   case (job_expansion)
      call expansion_row(n, s, t, x1, x2, x3)
   case (job_slopes)
      call slopes_row(n, s, t, x1, x2)
   case (job_gradient)
      call gradient_row(n, s, t, x1, x2, x3, x4)
   case (job_curvature)
      call curvature_row(n, s, t, x1, x2, x3, x4, x5)
   case default
      x1 = self%unknown_job()
   end select
end subroutine kernel

pure subroutine layer_kernel(self, job, n, s, t, p1, p2, x1, x2)
   class(equation_t), intent(in) :: self
   integer, intent(in) :: job, n
   real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
   real(wp), intent(out) :: x1(n)
   real(wp), intent(out), optional :: x2(n)
   select case (job)
   case (job_rho_layer)
      call rho_layer_row(n, s, t, x1, x2)
   case (job_volume_layer)
      call volume_layer_row(n, s, t, x1, x2)
   case (job_enthalpy)
      call enthalpy_row(n, s, t, p1, p2, x1)
   case default
      x1 = self%unknown_job()
   end select
end subroutine layer_kernel

pure subroutine pair_row(n, s_in, t_in, rho, pden)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: rho(n), pden(n)
   real(wp) :: s, t, w1
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 + t*c7) + s*(c8 &
         + t*c9))
      rho(i) = w1
      pden(i) = w1
   end do
end subroutine pair_row

pure subroutine faces_row(n, s_in, t_in, rho, pden, below, above)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
   real(wp) :: s, t, w1
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 + t*c7) + s*(c8 &
         + t*c9))
      rho(i) = w1
      pden(i) = w1
      below(i) = w1
      above(i) = w1
   end do
end subroutine faces_row

pure subroutine ratio_row(n, s_in, t_in, ratio)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: ratio(n)
   real(wp) :: s, t
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      ratio(i) = -(c2 + t*(c12 + t*c13) + s*(c6 + t*c14 + s*c9))/(c5 &
         + t*(c6 + t*c7) + s*(c15 + t*c16))
   end do
end subroutine ratio_row

pure subroutine cell_kernel(self, n, s, t, p, rho, pden, p_below, &
   p_above, below, above, ratio)
   class(equation_t), intent(in) :: self
   include "eosf_cell_arguments.inc"
   associate (unused => self%is_limited)
end associate
associate (unused => [size(p) > 0, present(p_below), &
   present(p_above)])
end associate
if (present(ratio)) call ratio_row(n, s, t, ratio)
if (present(below)) then
call faces_row(n, s, t, rho, pden, below, above)
else
call pair_row(n, s, t, rho, pden)
end if
end subroutine cell_kernel

elemental real(wp) function rho(s, t, p)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
if (.false.) rho = p  ! unused
rho = c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 + t*c7) + s*(c8 &
   + t*c9))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho, alpha, beta
real(wp) :: w1, w2, w3
if (.false.) rho = p  ! unused
w1 = c5 + t*(c6 + t*c7)
w2 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*(c8 + t*c9))
rho = w2
w3 = 1/w2
alpha = -(c2 + t*(c12 + t*c13) + s*(c6 + t*c14 + s*c9))*w3
beta = (w1 + s*(c15 + t*c16))*w3
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho_s, rho_t
real(wp), intent(out), optional :: rho_p
if (.false.) rho_s = p  ! unused
rho_s = c5 + t*(c6 + t*c7) + s*(c15 + t*c16)
rho_t = c2 + t*(c12 + t*c13) + s*(c6 + t*c14 + s*c9)
if (present(rho_p)) rho_p = 0
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, rho_ref
if (.false.) rho_anomaly = p  ! unused
rho_anomaly = c10 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*(c6 + t*c7) &
   + s*(c8 + t*c9)) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, specvol_ref
real(wp) :: w1, w2
if (.false.) specvol_anomaly = p  ! unused
w1 = t*(c2 + t*(c3 + t*c4))
w2 = s*(c5 + t*(c6 + t*c7) + s*(c8 + t*c9))
specvol_anomaly = (c10 + w1 + w2)/(c1 + w1 + w2)*c11 + (c18 &
   - specvol_ref)
end function specvol_anomaly

elemental real(wp) function at(self, quantity, s, t, p)
class(equation_t), intent(in) :: self
type(quantity_t), intent(in) :: quantity
real(wp), intent(in) :: s, t, p
real(wp) :: x, y
include "eosf_point_limits.inc"
select case (quantity%code)
case (eos_rho%code)
at = rho(x, y, p)
case (eos_sigma%code)
at = rho(x, y, p) - 1000
case (eos_specvol%code)
at = specvol_anomaly(x, y, p, 0.0_wp)
case default
at = self%at_by_kernel(quantity, s, t, p)
end select
end function at

include "eosf_point_calls.inc"

end module eosf_hycom_9term_sigma0
