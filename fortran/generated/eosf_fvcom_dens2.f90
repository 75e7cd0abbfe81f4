! Generated from fortran/equations/fvcom_dens2.toml.
! Change that, and run `make generate`.
module eosf_fvcom_dens2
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
   type(traits_t), parameter, public :: traits = traits_t(box_t())
   real(wp), parameter :: c1 = -0.22584586_wp, c2 = 0.814876577_wp, &
      c3 = -0.00048249614_wp, c4 = 6.76786136e-06_wp, &
      c5 = 1.803e-05_wp, c6 = -8.164e-07_wp, c7 = 1.667e-08_wp, &
      c8 = -0.004786_wp, c9 = 9.8185e-05_wp, c10 = -1.0843e-06_wp, &
      c11 = 0.03895414_wp, c12 = 3.98_wp, c13 = 503.57_wp, &
      c14 = 67.26_wp, c15 = -0.0009765625_wp, c16 = -1.6328e-06_wp, &
      c17 = 5.001e-08_wp, c18 = 0.00019637_wp, c19 = -3.2529e-06_wp, &
      c20 = -0.00096499228_wp, c21 = 2.030358408e-05_wp, &
      c22 = 4.060716816e-05_wp, c23 = 1.0002e-07_wp, &
      c24 = -6.5058e-06_wp, c25 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = t - c12
         rho(i) = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 &
            + t*(c9 + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t &
            + c14)) + 1000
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
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = t - c12
         excess(i) = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 &
            + t*(c9 + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t &
            + c14)) - 24
      end do
   end subroutine rho_excess_row

   pure subroutine volume_excess_row(n, s_in, t_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = t - c12
         w3 = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
            + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14))
         excess(i) = (w3 - 24)/(w3 + 1000)*c15
      end do
   end subroutine volume_excess_row

   pure subroutine alpha_row(n, s_in, t_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = c1 + w1
         w3 = c11 + w1
         w4 = t - c12
         w5 = t + 283
         w6 = w4*w4
         w7 = w6*w5
         w8 = c13*(t + c14)
         w9 = 1/w8
         alpha(i) = -((w2*(c5 + t*(c16 + t*c17)) + (c8 + t*(c18 &
            + t*c19)))*w3 - ((w4 + w4)*w5 + w6 &
            - w7*w9*c13)*w9)*(1/((w2*(t*(c5 + t*(c6 + t*c7))) + (1 &
            + t*(c8 + t*(c9 + t*c10))))*w3 - w7/w8 + 1000))
      end do
   end subroutine alpha_row

   pure subroutine beta_row(n, s_in, t_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c2 + s*(c20 + s*c21)
         w2 = t*(c5 + t*(c6 + t*c7))
         w3 = s*(c2 + s*(c3 + s*c4))
         w4 = c11 + w3
         w5 = (c1 + w3)*w2 + (1 + t*(c8 + t*(c9 + t*c10)))
         w6 = t - c12
         beta(i) = (w1*w2*w4 + w5*w1)*(1/(w5*w4 - w6*w6*(t &
            + 283)/(c13*(t + c14)) + 1000))
      end do
   end subroutine beta_row

   pure subroutine kappa_row(n, s_in, t_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = t - c12
         rho(i) = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 &
            + t*(c9 + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t &
            + c14)) + 1000
         kappa(i) = 0
      end do
   end subroutine kappa_row

   pure subroutine expansion_row(n, s_in, t_in, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = c1 + w1
         w3 = t*(c5 + t*(c6 + t*c7))
         w4 = w2*w3 + (1 + t*(c8 + t*(c9 + t*c10)))
         w5 = c11 + w1
         w6 = t - c12
         w7 = w6*w6
         w8 = t + 283
         w9 = w7*w8
         w10 = c13*(t + c14)
         w11 = w4*w5 - w9/w10 + 1000
         rho(i) = w11
         w12 = 1/w10
         w13 = 1/w11
         alpha(i) = -((w2*(c5 + t*(c16 + t*c17)) + (c8 + t*(c18 &
            + t*c19)))*w5 - ((w6 + w6)*w8 + w7 - w9*w12*c13)*w12)*w13
         w14 = c2 + s*(c20 + s*c21)
         beta(i) = (w14*w3*w5 + w4*w14)*w13
      end do
   end subroutine expansion_row

   pure subroutine slopes_row(n, s_in, t_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c2 + s*(c20 + s*c21)
         w2 = t*(c5 + t*(c6 + t*c7))
         w3 = s*(c2 + s*(c3 + s*c4))
         w4 = c11 + w3
         w5 = c1 + w3
         rho_s(i) = w1*w2*w4 + (w5*w2 + (1 + t*(c8 + t*(c9 &
            + t*c10))))*w1
         w6 = t - c12
         w7 = t + 283
         w8 = w6*w6
         w9 = 1/(c13*(t + c14))
         rho_t(i) = (w5*(c5 + t*(c16 + t*c17)) + (c8 + t*(c18 &
            + t*c19)))*w4 - ((w6 + w6)*w7 + w8 - w8*w7*w9*c13)*w9
      end do
   end subroutine slopes_row

   pure subroutine gradient_row(n, s_in, t_in, rho_s, rho_t, rho_p, &
      rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c2 + s*(c20 + s*c21)
         w2 = t*(c5 + t*(c6 + t*c7))
         w3 = s*(c2 + s*(c3 + s*c4))
         w4 = c11 + w3
         w5 = c1 + w3
         w6 = w5*w2 + (1 + t*(c8 + t*(c9 + t*c10)))
         rho_s(i) = w1*w2*w4 + w6*w1
         w7 = t - c12
         w8 = t + 283
         w9 = w7*w7
         w10 = w9*w8
         w11 = c13*(t + c14)
         w12 = 1/w11
         rho_t(i) = (w5*(c5 + t*(c16 + t*c17)) + (c8 + t*(c18 &
            + t*c19)))*w4 - ((w7 + w7)*w8 + w9 - w10*w12*c13)*w12
         rho_p(i) = 0
         rho(i) = w6*w4 - w10/w11 + 1000
      end do
   end subroutine gradient_row

   pure subroutine curvature_row(n, s_in, t_in, ss, st, tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c20 + s*c22
         w2 = t*(c5 + t*(c6 + t*c7))
         w3 = s*(c2 + s*(c3 + s*c4))
         w4 = c11 + w3
         w5 = c2 + s*(c20 + s*c21)
         w6 = w5*w2*w5
         w7 = c1 + w3
         ss(i) = w1*w2*w4 + w6 + (w6 + (w7*w2 + (1 + t*(c8 + t*(c9 &
            + t*c10))))*w1)
         w8 = c5 + t*(c16 + t*c17)
         st(i) = w5*w8*w4 + (w7*w8 + (c8 + t*(c18 + t*c19)))*w5
         w9 = t + 283
         w10 = t - c12
         w11 = w10 + w10
         w12 = w10*w10
         w13 = 1/(c13*(t + c14))
         w14 = (w11*w9 + w12 - w12*w9*w13*c13)*w13*c13
         tt(i) = (w7*(c16 + t*c23) + (c18 + t*c24))*w4 - (2*w9 + w11 &
            + w11 - w14 - w14)*w13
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
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = t - c12
         w3 = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
            + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14)) &
            - 24
         mean(i) = w3
         moment(i) = w3
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = t - c12
         w3 = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
            + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14))
         w4 = (w3 - 24)*c15*(1/(w3 + 1000))
         mean(i) = w4
         moment(i) = w4
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = s*(c2 + s*(c3 + s*c4))
         w2 = t - c12
         w3 = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
            + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14))
         enthalpy(i) = ((w3 - 24)*c15*(1/(w3 + 1000)) + c25)*(p2 &
            - p1)*10000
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
   real(wp) :: s, t, w1, w2, w3
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = s*(c2 + s*(c3 + s*c4))
      w2 = t - c12
      w3 = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
         + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14)) &
         + 1000
      rho(i) = w3
      pden(i) = w3
   end do
end subroutine pair_row

pure subroutine faces_row(n, s_in, t_in, rho, pden, below, above)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
   real(wp) :: s, t, w1, w2, w3
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = s*(c2 + s*(c3 + s*c4))
      w2 = t - c12
      w3 = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
         + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14)) &
         + 1000
      rho(i) = w3
      pden(i) = w3
      below(i) = w3
      above(i) = w3
   end do
end subroutine faces_row

pure subroutine ratio_row(n, s_in, t_in, ratio)
   integer, intent(in) :: n
   real(wp), intent(in) :: s_in(n), t_in(n)
   real(wp), intent(out) :: ratio(n)
   real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = s*(c2 + s*(c3 + s*c4))
      w2 = c1 + w1
      w3 = c11 + w1
      w4 = t - c12
      w5 = t + 283
      w6 = w4*w4
      w7 = 1/(c13*(t + c14))
      w8 = c2 + s*(c20 + s*c21)
      w9 = t*(c5 + t*(c6 + t*c7))
      ratio(i) = -((w2*(c5 + t*(c16 + t*c17)) + (c8 + t*(c18 &
         + t*c19)))*w3 - ((w4 + w4)*w5 + w6 &
         - w6*w5*w7*c13)*w7)/(w8*w9*w3 + (w2*w9 + (1 + t*(c8 + t*(c9 &
         + t*c10))))*w8)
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
real(wp) :: w1, w2
if (.false.) rho = p  ! unused
w1 = s*(c2 + s*(c3 + s*c4))
w2 = t - c12
rho = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
   + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14)) + 1000
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho, alpha, beta
real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
   w14
if (.false.) rho = p  ! unused
w1 = s*(c2 + s*(c3 + s*c4))
w2 = c1 + w1
w3 = t*(c5 + t*(c6 + t*c7))
w4 = w2*w3 + (1 + t*(c8 + t*(c9 + t*c10)))
w5 = c11 + w1
w6 = t - c12
w7 = w6*w6
w8 = t + 283
w9 = w7*w8
w10 = c13*(t + c14)
w11 = w4*w5 - w9/w10 + 1000
rho = w11
w12 = 1/w10
w13 = 1/w11
alpha = -((w2*(c5 + t*(c16 + t*c17)) + (c8 + t*(c18 + t*c19)))*w5 &
   - ((w6 + w6)*w8 + w7 - w9*w12*c13)*w12)*w13
w14 = c2 + s*(c20 + s*c21)
beta = (w14*w3*w5 + w4*w14)*w13
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho_s, rho_t
real(wp), intent(out), optional :: rho_p
real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9
if (.false.) rho_s = p  ! unused
w1 = c2 + s*(c20 + s*c21)
w2 = t*(c5 + t*(c6 + t*c7))
w3 = s*(c2 + s*(c3 + s*c4))
w4 = c11 + w3
w5 = c1 + w3
rho_s = w1*w2*w4 + (w5*w2 + (1 + t*(c8 + t*(c9 + t*c10))))*w1
w6 = t - c12
w7 = t + 283
w8 = w6*w6
w9 = 1/(c13*(t + c14))
rho_t = (w5*(c5 + t*(c16 + t*c17)) + (c8 + t*(c18 + t*c19)))*w4 - ((w6 &
   + w6)*w7 + w8 - w8*w7*w9*c13)*w9
if (present(rho_p)) rho_p = 0
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, rho_ref
real(wp) :: w1, w2
if (.false.) rho_anomaly = p  ! unused
w1 = s*(c2 + s*(c3 + s*c4))
w2 = t - c12
rho_anomaly = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
   + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14)) - 24 &
   + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, specvol_ref
real(wp) :: w1, w2, w3
if (.false.) specvol_anomaly = p  ! unused
w1 = s*(c2 + s*(c3 + s*c4))
w2 = t - c12
w3 = ((c1 + w1)*(t*(c5 + t*(c6 + t*c7))) + (1 + t*(c8 + t*(c9 &
   + t*c10))))*(c11 + w1) - w2*w2*(t + 283)/(c13*(t + c14))
specvol_anomaly = (w3 - 24)/(w3 + 1000)*c15 + (c25 - specvol_ref)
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

end module eosf_fvcom_dens2
