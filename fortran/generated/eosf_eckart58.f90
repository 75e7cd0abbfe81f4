! Generated from fortran/equations/eckart58.toml.
! Change that, and run `make generate`.
module eosf_eckart58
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
      traits = traits_t(box_t(s = [0.0_wp, 40.0_wp], t = [0.0_wp, &
      40.0_wp]))
   real(wp), parameter :: c1 = -3.75_wp, c2 = 17.795_wp, &
      c3 = 0.1125_wp, c4 = -0.000745_wp, c5 = -0.038_wp, &
      c6 = -0.0001_wp, c7 = 0.000698_wp, c8 = -1420.9728_wp, &
      c9 = 0.285248_wp, c10 = 1.38766875_wp, c11 = -0.0002785625_wp, &
      c12 = -7.5_wp, c13 = -0.00149_wp, c14 = 0.02094_wp, &
      c15 = -0.006725_wp, c16 = -0.0009765625_wp, &
      c17 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 58900 + (t*(380 + t*c1) + s*30)
         rho(i) = w1/(c2 + (t*(c3 + t*c4) + s*(c5 + t*c6)) + c7*w1)
      end do
   end subroutine rho_row

   pure subroutine rho_excess_row(n, s_in, t_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(380 + t*c1) + s*30
         w2 = t*(c3 + t*c4) + s*(c5 + t*c6)
         excess(i) = (c8 + c9*w1 - 1024*w2)/(c2 + w2 + c7*(58900 &
            + w1))
      end do
   end subroutine rho_excess_row

   pure subroutine volume_excess_row(n, s_in, t_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(380 + t*c1) + s*30
         excess(i) = (c10 + (t*(c3 + t*c4) + s*(c5 + t*c6)) &
            + c11*w1)/(58900 + w1)
      end do
   end subroutine volume_excess_row

   pure subroutine alpha_row(n, s_in, t_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 380 + t*c12
         w2 = 58900 + (t*(380 + t*c1) + s*30)
         w3 = c2 + (t*(c3 + t*c4) + s*(c5 + t*c6)) + c7*w2
         w4 = 1/w3
         alpha(i) = -(w1 - w2*w4*(c3 + t*c13 + s*c6 &
            + c7*w1))*w4*(1/(w2/w3))
      end do
   end subroutine alpha_row

   pure subroutine beta_row(n, s_in, t_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 58900 + (t*(380 + t*c1) + s*30)
         w2 = c5 + t*c6
         w3 = c2 + (t*(c3 + t*c4) + s*w2) + c7*w1
         w4 = 1/w3
         beta(i) = (30 - w1*w4*(w2 + c14))*w4*(1/(w1/w3))
      end do
   end subroutine beta_row

   pure subroutine kappa_row(n, s_in, t_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 58900 + (t*(380 + t*c1) + s*30)
         rho(i) = w1/(c2 + (t*(c3 + t*c4) + s*(c5 + t*c6)) + c7*w1)
         kappa(i) = 0
      end do
   end subroutine kappa_row

   pure subroutine expansion_row(n, s_in, t_in, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 58900 + (t*(380 + t*c1) + s*30)
         w2 = c5 + t*c6
         w3 = c2 + (t*(c3 + t*c4) + s*w2) + c7*w1
         w4 = w1/w3
         rho(i) = w4
         w5 = 380 + t*c12
         w6 = 1/w3
         w7 = w1*w6
         w8 = 1/w4
         alpha(i) = -(w5 - w7*(c3 + t*c13 + s*c6 + c7*w5))*w6*w8
         beta(i) = (30 - w7*(w2 + c14))*w6*w8
      end do
   end subroutine expansion_row

   pure subroutine slopes_row(n, s_in, t_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 58900 + (t*(380 + t*c1) + s*30)
         w2 = c5 + t*c6
         w3 = 1/(c2 + (t*(c3 + t*c4) + s*w2) + c7*w1)
         w4 = w1*w3
         rho_s(i) = (30 - w4*(w2 + c14))*w3
         w5 = 380 + t*c12
         rho_t(i) = (w5 - w4*(c3 + t*c13 + s*c6 + c7*w5))*w3
      end do
   end subroutine slopes_row

   pure subroutine gradient_row(n, s_in, t_in, rho_s, rho_t, rho_p, &
      rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 58900 + (t*(380 + t*c1) + s*30)
         w2 = c5 + t*c6
         w3 = c2 + (t*(c3 + t*c4) + s*w2) + c7*w1
         w4 = 1/w3
         w5 = w1*w4
         rho_s(i) = (30 - w5*(w2 + c14))*w4
         w6 = 380 + t*c12
         rho_t(i) = (w6 - w5*(c3 + t*c13 + s*c6 + c7*w6))*w4
         rho_p(i) = 0
         rho(i) = w1/w3
      end do
   end subroutine gradient_row

   pure subroutine curvature_row(n, s_in, t_in, ss, st, tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = 58900 + (t*(380 + t*c1) + s*30)
         w2 = c5 + t*c6
         w3 = 1/(c2 + (t*(c3 + t*c4) + s*w2) + c7*w1)
         w4 = w1*w3
         w5 = w2 + c14
         w6 = (30 - w4*w5)*w3
         w7 = w6*w5
         ss(i) = (-w7 - w7)*w3
         w8 = 380 + t*c12
         w9 = c3 + t*c13 + s*c6 + c7*w8
         w10 = (w8 - w4*w9)*w3
         st(i) = (-(w10*w5 + w4*c6) - w6*w9)*w3
         w11 = w10*w9
         tt(i) = (c12 - (w11 + w4*c15) - w11)*w3
         sp(i) = 0
         tp(i) = 0
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(380 + t*c1) + s*30
         w2 = t*(c3 + t*c4) + s*(c5 + t*c6)
         w3 = (c8 + c9*w1 - 1024*w2)*(1/(c2 + w2 + c7*(58900 + w1)))
         mean(i) = w3
         moment(i) = w3
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(380 + t*c1) + s*30
         w2 = (c8 + c9*w1 - 1024*(t*(c3 + t*c4) + s*(c5 &
            + t*c6)))*c16*(1/(58900 + w1))
         mean(i) = w2
         moment(i) = w2
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(380 + t*c1) + s*30
         enthalpy(i) = ((c8 + c9*w1 - 1024*(t*(c3 + t*c4) + s*(c5 &
            + t*c6)))*c16*(1/(58900 + w1)) + c17)*(p2 - p1)*10000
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
   real(wp) :: s, t, w1, w2
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = 58900 + (t*(380 + t*c1) + s*30)
      w2 = w1/(c2 + (t*(c3 + t*c4) + s*(c5 + t*c6)) + c7*w1)
      rho(i) = w2
      pden(i) = w2
   end do
end subroutine pair_row

pure subroutine faces_row(n, s_in, t_in, rho, pden, below, above)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
   real(wp) :: s, t, w1, w2
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = 58900 + (t*(380 + t*c1) + s*30)
      w2 = w1/(c2 + (t*(c3 + t*c4) + s*(c5 + t*c6)) + c7*w1)
      rho(i) = w2
      pden(i) = w2
      below(i) = w2
      above(i) = w2
   end do
end subroutine faces_row

pure subroutine ratio_row(n, s_in, t_in, ratio)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: ratio(n)
   real(wp) :: s, t, w1, w2, w3, w4, w5
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = 380 + t*c12
      w2 = 58900 + (t*(380 + t*c1) + s*30)
      w3 = c5 + t*c6
      w4 = 1/(c2 + (t*(c3 + t*c4) + s*w3) + c7*w2)
      w5 = w2*w4
      ratio(i) = -(w1 - w5*(c3 + t*c13 + s*c6 + c7*w1))*w4/((30 &
         - w5*(w3 + c14))*w4)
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
real(wp) :: w1
if (.false.) rho = p  ! unused
w1 = 58900 + (t*(380 + t*c1) + s*30)
rho = w1/(c2 + (t*(c3 + t*c4) + s*(c5 + t*c6)) + c7*w1)
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho, alpha, beta
real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8
if (.false.) rho = p  ! unused
w1 = 58900 + (t*(380 + t*c1) + s*30)
w2 = c5 + t*c6
w3 = c2 + (t*(c3 + t*c4) + s*w2) + c7*w1
w4 = w1/w3
rho = w4
w5 = 380 + t*c12
w6 = 1/w3
w7 = w1*w6
w8 = 1/w4
alpha = -(w5 - w7*(c3 + t*c13 + s*c6 + c7*w5))*w6*w8
beta = (30 - w7*(w2 + c14))*w6*w8
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho_s, rho_t
real(wp), intent(out), optional :: rho_p
real(wp) :: w1, w2, w3, w4, w5
if (.false.) rho_s = p  ! unused
w1 = 58900 + (t*(380 + t*c1) + s*30)
w2 = c5 + t*c6
w3 = 1/(c2 + (t*(c3 + t*c4) + s*w2) + c7*w1)
w4 = w1*w3
rho_s = (30 - w4*(w2 + c14))*w3
w5 = 380 + t*c12
rho_t = (w5 - w4*(c3 + t*c13 + s*c6 + c7*w5))*w3
if (present(rho_p)) rho_p = 0
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, rho_ref
real(wp) :: w1, w2
if (.false.) rho_anomaly = p  ! unused
w1 = t*(380 + t*c1) + s*30
w2 = t*(c3 + t*c4) + s*(c5 + t*c6)
rho_anomaly = (c8 + c9*w1 - 1024*w2)/(c2 + w2 + c7*(58900 + w1)) &
   + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, specvol_ref
real(wp) :: w1
if (.false.) specvol_anomaly = p  ! unused
w1 = t*(380 + t*c1) + s*30
specvol_anomaly = (c10 + (t*(c3 + t*c4) + s*(c5 + t*c6)) &
   + c11*w1)/(58900 + w1) + (c17 - specvol_ref)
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

end module eosf_eckart58
