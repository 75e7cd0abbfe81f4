! Generated from fortran/equations/hycom_17term_sigma0.toml.
! Change that, and run `make generate`.
module eosf_hycom_17term_sigma0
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
      traits = traits_t(box_t(t = [-3.0_wp, 35.0_wp]))
   real(wp), parameter :: c1 = 999.8408544484935_wp, &
      c2 = 7.347162586098158_wp, c3 = -0.05321123179284177_wp, &
      c4 = 0.0003649243910981455_wp, c5 = 2.588057102399139_wp, &
      c6 = -0.0067168282786692355_wp, c7 = 0.001920320205576015_wp, &
      c8 = 0.007281521011332709_wp, c9 = -4.478726546198392e-05_wp, &
      c10 = 3.385100296580243e-07_wp, c11 = 1.3651202389758572e-10_wp, &
      c12 = 0.0017632126669040377_wp, c13 = -8.806658325120647e-06_wp, &
      c14 = -1.8832689434804897e-10_wp, c15 = 5.74637767454321e-06_wp, &
      c16 = 1.4716275472242334e-09_wp, c17 = -24.15914555150653_wp, &
      c18 = -0.10911492950653572_wp, c19 = -0.007349071959770234_wp, &
      c20 = 1.8290120728328606e-05_wp, &
      c21 = -1.3978831247112777e-07_wp, c22 = 0.7825273314894043_wp, &
      c23 = 0.0023011898462543074_wp, c24 = 1.9284673981240215e-07_wp, &
      c25 = -0.005884290738732247_wp, c26 = -1.506946608357615e-06_wp, &
      c27 = -0.0009765625_wp, c28 = -0.10642246358568354_wp, &
      c29 = 0.0010947731732944364_wp, c30 = -8.957453092396784e-05_wp, &
      c31 = 1.015530088974073e-06_wp, c32 = 5.460480955903429e-10_wp, &
      c33 = -5.64980683044147e-10_wp, c34 = 2.9432550944484668e-09_wp, &
      c35 = 0.00384064041115203_wp, c36 = 8.619566511814815e-06_wp, &
      c37 = 2.20744132083635e-09_wp, c38 = 4.3097832559074075e-06_wp, &
      c39 = 1.103720660418175e-09_wp, c40 = 4.4148826416727e-09_wp, &
      c41 = 0.0021895463465888727_wp, c42 = 2.031060177948146e-06_wp, &
      c43 = 1.6381442867710287e-09_wp, &
      c44 = -1.129961366088294e-09_wp, c45 = 0.0009765625_wp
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
         w1 = t*t
         rho(i) = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6 &
            + s*c7))/(1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(c12 &
            + t*(c13 + w1*c14) + sqrt(s)*(c15 + w1*c16)))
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
         w1 = t*t
         w2 = sqrt(s)
         excess(i) = (c17 + t*(c18 + t*(c19 + t*(c20 + t*c21))) &
            + s*(c22 + t*(c23 + w1*c24) + w2*(c25 + w1*c26 &
            + w2*c7)))/(1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(c12 &
            + t*(c13 + w1*c14) + w2*(c15 + w1*c16)))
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
         w1 = t*t
         w2 = sqrt(s)
         excess(i) = (c17 + t*(c18 + t*(c19 + t*(c20 + t*c21))) &
            + s*(c22 + t*(c23 + w1*c24) + w2*(c25 + w1*c26 &
            + w2*c7)))/(c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6 &
            + s*c7))*c27
      end do
   end subroutine volume_excess_row

   pure subroutine alpha_row(n, s_in, t_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6 + s*c7)
         w2 = t*t
         w3 = sqrt(s)
         w4 = 1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(c12 + t*(c13 &
            + w2*c14) + w3*(c15 + w2*c16))
         w5 = 1/w4
         alpha(i) = -(c2 + t*(c28 + t*c29) + s*c6 - w1*w5*(c8 + t*(c30 &
            + t*(c31 + t*c32)) + s*(c13 + w2*c33 &
            + w3*(t*c34))))*w5*(1/(w1/w4))
      end do
   end subroutine alpha_row

   pure subroutine beta_row(n, s_in, t_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7)
         w3 = t*t
         w4 = c12 + t*(c13 + w3*c14)
         w5 = sqrt(s)
         w6 = 1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w4 + w5*(c15 &
            + w3*c16))
         w7 = 1/w6
         beta(i) = (w1 + s*c35 - w2*w7*(w4 + w5*(c36 &
            + w3*c37)))*w7*(1/(w2/w6))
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
         w1 = t*t
         rho(i) = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6 &
            + s*c7))/(1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(c12 &
            + t*(c13 + w1*c14) + sqrt(s)*(c15 + w1*c16)))
         kappa(i) = 0
      end do
   end subroutine kappa_row

   pure subroutine expansion_row(n, s_in, t_in, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7)
         w3 = t*t
         w4 = c12 + t*(c13 + w3*c14)
         w5 = sqrt(s)
         w6 = 1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w4 + w5*(c15 &
            + w3*c16))
         w7 = w2/w6
         rho(i) = w7
         w8 = 1/w6
         w9 = w2*w8
         w10 = 1/w7
         alpha(i) = -(c2 + t*(c28 + t*c29) + s*c6 - w9*(c8 + t*(c30 &
            + t*(c31 + t*c32)) + s*(c13 + w3*c33 &
            + w5*(t*c34))))*w8*w10
         beta(i) = (w1 + s*c35 - w9*(w4 + w5*(c36 + w3*c37)))*w8*w10
      end do
   end subroutine expansion_row

   pure subroutine slopes_row(n, s_in, t_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = t*t
         w3 = c12 + t*(c13 + w2*c14)
         w4 = sqrt(s)
         w5 = 1/(1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w3 &
            + w4*(c15 + w2*c16)))
         w6 = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7))*w5
         rho_s(i) = (w1 + s*c35 - w6*(w3 + w4*(c36 + w2*c37)))*w5
         rho_t(i) = (c2 + t*(c28 + t*c29) + s*c6 - w6*(c8 + t*(c30 &
            + t*(c31 + t*c32)) + s*(c13 + w2*c33 + w4*(t*c34))))*w5
      end do
   end subroutine slopes_row

   pure subroutine gradient_row(n, s_in, t_in, rho_s, rho_t, rho_p, &
      rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7)
         w3 = t*t
         w4 = c12 + t*(c13 + w3*c14)
         w5 = sqrt(s)
         w6 = 1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w4 + w5*(c15 &
            + w3*c16))
         w7 = 1/w6
         w8 = w2*w7
         rho_s(i) = (w1 + s*c35 - w8*(w4 + w5*(c36 + w3*c37)))*w7
         rho_t(i) = (c2 + t*(c28 + t*c29) + s*c6 - w8*(c8 + t*(c30 &
            + t*(c31 + t*c32)) + s*(c13 + w3*c33 + w5*(t*c34))))*w7
         rho_p(i) = 0
         rho(i) = w2/w6
      end do
   end subroutine gradient_row

   pure subroutine curvature_row(n, s_in, t_in, ss, st, tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = t*t
         w3 = c12 + t*(c13 + w2*c14)
         w4 = sqrt(s)
         w5 = 1/(1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w3 &
            + w4*(c15 + w2*c16)))
         w6 = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7))*w5
         w7 = w3 + w4*(c36 + w2*c37)
         w8 = (w1 + s*c35 - w6*w7)*w5
         w9 = w8*w7
         ss(i) = (c35 - (w9 + w6*(1/w4*(c38 + w2*c39))) - w9)*w5
         w10 = c13 + w2*c33
         w11 = c8 + t*(c30 + t*(c31 + t*c32)) + s*(w10 + w4*(t*c34))
         w12 = (c2 + t*(c28 + t*c29) + s*c6 - w6*w11)*w5
         st(i) = (c6 - (w12*w7 + w6*(w10 + w4*(t*c40))) - w8*w11)*w5
         w13 = w12*w11
         tt(i) = (c28 + t*c41 - (w13 + w6*(c30 + t*(c42 + t*c43) &
            + s*(t*c44 + w4*c34))) - w13)*w5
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
         w1 = t*t
         w2 = sqrt(s)
         w3 = (c17 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c22 &
            + t*(c23 + w1*c24) + w2*(c25 + w1*c26 + w2*c7)))*(1/(1 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(c12 + t*(c13 &
            + w1*c14) + w2*(c15 + w1*c16))))
         mean(i) = w3
         moment(i) = w3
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
         w1 = t*t
         w2 = sqrt(s)
         w3 = (c17 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c22 &
            + t*(c23 + w1*c24) + w2*(c25 + w1*c26 &
            + w2*c7)))*c27*(1/(c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 &
            + t*c6 + s*c7)))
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
         w1 = t*t
         w2 = sqrt(s)
         enthalpy(i) = ((c17 + t*(c18 + t*(c19 + t*(c20 + t*c21))) &
            + s*(c22 + t*(c23 + w1*c24) + w2*(c25 + w1*c26 &
            + w2*c7)))*c27*(1/(c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 &
            + t*c6 + s*c7))) + c45)*(p2 - p1)*10000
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
      w1 = t*t
      w2 = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6 + s*c7))/(1 &
         + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(c12 + t*(c13 &
         + w1*c14) + sqrt(s)*(c15 + w1*c16)))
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
      w1 = t*t
      w2 = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6 + s*c7))/(1 &
         + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(c12 + t*(c13 &
         + w1*c14) + sqrt(s)*(c15 + w1*c16)))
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
   real(wp) :: s, t, w1, w2, w3, w4, w5, w6
   integer :: i
   !GCC$ vector
   do i = 1, n
      s = s_in(i)
      t = t_in(i)
      w1 = c5 + t*c6
      w2 = t*t
      w3 = c12 + t*(c13 + w2*c14)
      w4 = sqrt(s)
      w5 = 1/(1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w3 + w4*(c15 &
         + w2*c16)))
      w6 = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7))*w5
      ratio(i) = -(c2 + t*(c28 + t*c29) + s*c6 - w6*(c8 + t*(c30 &
         + t*(c31 + t*c32)) + s*(c13 + w2*c33 + w4*(t*c34))))*w5/((w1 &
         + s*c35 - w6*(w3 + w4*(c36 + w2*c37)))*w5)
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
w1 = t*t
rho = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6 + s*c7))/(1 + t*(c8 &
   + t*(c9 + t*(c10 + t*c11))) + s*(c12 + t*(c13 + w1*c14) &
   + sqrt(s)*(c15 + w1*c16)))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho, alpha, beta
real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
if (.false.) rho = p  ! unused
w1 = c5 + t*c6
w2 = c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7)
w3 = t*t
w4 = c12 + t*(c13 + w3*c14)
w5 = sqrt(s)
w6 = 1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w4 + w5*(c15 &
   + w3*c16))
w7 = w2/w6
rho = w7
w8 = 1/w6
w9 = w2*w8
w10 = 1/w7
alpha = -(c2 + t*(c28 + t*c29) + s*c6 - w9*(c8 + t*(c30 + t*(c31 &
   + t*c32)) + s*(c13 + w3*c33 + w5*(t*c34))))*w8*w10
beta = (w1 + s*c35 - w9*(w4 + w5*(c36 + w3*c37)))*w8*w10
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p
real(wp), intent(out) :: rho_s, rho_t
real(wp), intent(out), optional :: rho_p
real(wp) :: w1, w2, w3, w4, w5, w6
if (.false.) rho_s = p  ! unused
w1 = c5 + t*c6
w2 = t*t
w3 = c12 + t*(c13 + w2*c14)
w4 = sqrt(s)
w5 = 1/(1 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + s*(w3 + w4*(c15 &
   + w2*c16)))
w6 = (c1 + t*(c2 + t*(c3 + t*c4)) + s*(w1 + s*c7))*w5
rho_s = (w1 + s*c35 - w6*(w3 + w4*(c36 + w2*c37)))*w5
rho_t = (c2 + t*(c28 + t*c29) + s*c6 - w6*(c8 + t*(c30 + t*(c31 &
   + t*c32)) + s*(c13 + w2*c33 + w4*(t*c34))))*w5
if (present(rho_p)) rho_p = 0
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, rho_ref
real(wp) :: w1, w2
if (.false.) rho_anomaly = p  ! unused
w1 = t*t
w2 = sqrt(s)
rho_anomaly = (c17 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c22 &
   + t*(c23 + w1*c24) + w2*(c25 + w1*c26 + w2*c7)))/(1 + t*(c8 + t*(c9 &
   + t*(c10 + t*c11))) + s*(c12 + t*(c13 + w1*c14) + w2*(c15 &
   + w1*c16))) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
!$omp declare target
!$acc routine seq
real(wp), intent(in) :: s, t, p, specvol_ref
real(wp) :: w1, w2
if (.false.) specvol_anomaly = p  ! unused
w1 = t*t
w2 = sqrt(s)
specvol_anomaly = (c17 + t*(c18 + t*(c19 + t*(c20 + t*c21))) + s*(c22 &
   + t*(c23 + w1*c24) + w2*(c25 + w1*c26 + w2*c7)))/(c1 + t*(c2 &
   + t*(c3 + t*c4)) + s*(c5 + t*c6 + s*c7))*c27 + (c45 - specvol_ref)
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

end module eosf_hycom_17term_sigma0
