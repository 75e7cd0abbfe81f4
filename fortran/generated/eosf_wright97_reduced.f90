! Generated from fortran/equations/wright97_reduced.toml.
! Change that, and run `make generate`.
module eosf_wright97_reduced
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
   public :: rho_row, rho_level, rho_excess_row, rho_excess_level, &
      volume_excess_row, volume_excess_level, alpha_row, alpha_level, &
      beta_row, beta_level, kappa_row, kappa_level, expansion_row, &
      expansion_level, slopes_row, slopes_level, gradient_row, &
      gradient_level, curvature_row, rho_layer_row, volume_layer_row, &
      enthalpy_row, pair_row, faces_row, ratio_row
   type, extends(eos_t), public :: equation_t
   contains
      procedure :: kernel, layer_kernel, cell_kernel
      procedure :: at, point_rho, point_rho_alpha_beta, &
         point_rho_first_derivatives, point_rho_anomaly, &
         point_specvol_anomaly
   end type equation_t
   type(traits_t), parameter, public :: &
      traits = traits_t(box_t(s = [28.0_wp, 38.0_wp], t = [-2.0_wp, &
      30.0_wp], p = [0.0_wp, 5000.0_wp]))
   real(wp), parameter :: c1 = 57907.49_wp, c2 = 351.6535_wp, &
      c3 = -4.002714_wp, c4 = 0.02084372_wp, c5 = 59.44068_wp, &
      c6 = -0.9643486_wp, c7 = 17.04853_wp, c8 = 0.07904722_wp, &
      c9 = -0.0007984422_wp, c10 = 5.140652e-06_wp, &
      c11 = -0.02302158_wp, c12 = -0.0003079464_wp, &
      c13 = 0.0007057924_wp, c14 = 3.480336e-07_wp, &
      c15 = -1.112733e-07_wp, c16 = -1401.767057357824_wp, &
      c17 = 0.2772685824_wp, c18 = 1.368913141951_wp, &
      c19 = -0.0002707701_wp, c20 = -8.005428_wp, c21 = 0.06253116_wp, &
      c22 = -0.0015968844_wp, c23 = 1.5421956e-05_wp, c24 = 0.0001_wp, &
      c25 = 0.12506232_wp, c26 = 3.0843912e-05_wp, c27 = 0.5_wp, &
      c28 = 0.3333333333333333_wp, c29 = 0.2_wp, &
      c30 = 0.14285714285714285_wp, c31 = 0.1111111111111111_wp, &
      c32 = 0.09090909090909091_wp, c33 = 0.07692307692307693_wp, &
      c34 = 0.06666666666666667_wp, c35 = -0.0009765625_wp, &
      c36 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6))
         rho(i) = w1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)) &
            + (c13 + (t*c14 + s*c15))*w1)
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6))
         rho(i) = w1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)) &
            + (c13 + (t*c14 + s*c15))*w1)
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
         w2 = t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)
         w3 = t*c14 + s*c15
         w4 = c1 + w1
         excess(i) = (c16 + c17*w1 - 1024*(w2 + w3*w4))/(c7 + w2 &
            + (c13 + w3)*w4)
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
         w2 = t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)
         w3 = t*c14 + s*c15
         w4 = c1 + w1
         excess(i) = (c16 + c17*w1 - 1024*(w2 + w3*w4))/(c7 + w2 &
            + (c13 + w3)*w4)
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
         excess(i) = t*c14 + s*c15 + (c18 + (t*(c8 + t*(c9 + t*c10)) &
            + s*(c11 + t*c12)) + c19*w1)/(c1 + w1)
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
         excess(i) = t*c14 + s*c15 + (c18 + (t*(c8 + t*(c9 + t*c10)) &
            + s*(c11 + t*c12)) + c19*w1)/(c1 + w1)
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c2 + t*(c20 + t*c21) + s*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6))
         w3 = c13 + (t*c14 + s*c15)
         w4 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)) + w3*w2
         w5 = 1/w4
         alpha(i) = -(w1 - w2*w5*(c8 + t*(c22 + t*c23) + s*c12 &
            + (c14*w2 + w3*w1)))*w5*(1/(w2/w4))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c2 + t*(c20 + t*c21) + s*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6))
         w3 = c13 + (t*c14 + s*c15)
         w4 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)) + w3*w2
         w5 = 1/w4
         alpha(i) = -(w1 - w2*w5*(c8 + t*(c22 + t*c23) + s*c12 &
            + (c14*w2 + w3*w1)))*w5*(1/(w2/w4))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2
         w6 = 1/w5
         beta(i) = (w1 - w2*w6*(w3 + (c15*w2 + w4*w1)))*w6*(1/(w2/w5))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2
         w6 = 1/w5
         beta(i) = (w1 - w2*w6*(w3 + (c15*w2 + w4*w1)))*w6*(1/(w2/w5))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6))
         w2 = c13 + (t*c14 + s*c15)
         w3 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)) + w2*w1
         w4 = w1/w3
         rho(i) = w4
         w5 = 1/w3
         kappa(i) = (1 - w1*w5*w2)*w5*c24*(1/w4)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6))
         w2 = c13 + (t*c14 + s*c15)
         w3 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)) + w2*w1
         w4 = w1/w3
         rho(i) = w4
         w5 = 1/w3
         kappa(i) = (1 - w1*w5*w2)*w5*c24*(1/w4)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2
         w6 = w2/w5
         rho(i) = w6
         w7 = c2 + t*(c20 + t*c21) + s*c6
         w8 = 1/w5
         w9 = w2*w8
         w10 = 1/w6
         alpha(i) = -(w7 - w9*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
            + w4*w7)))*w8*w10
         beta(i) = (w1 - w9*(w3 + (c15*w2 + w4*w1)))*w8*w10
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2
         w6 = w2/w5
         rho(i) = w6
         w7 = c2 + t*(c20 + t*c21) + s*c6
         w8 = 1/w5
         w9 = w2*w8
         w10 = 1/w6
         alpha(i) = -(w7 - w9*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
            + w4*w7)))*w8*w10
         beta(i) = (w1 - w9*(w3 + (c15*w2 + w4*w1)))*w8*w10
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = 1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2)
         w6 = w2*w5
         rho_s(i) = (w1 - w6*(w3 + (c15*w2 + w4*w1)))*w5
         w7 = c2 + t*(c20 + t*c21) + s*c6
         rho_t(i) = (w7 - w6*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
            + w4*w7)))*w5
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = 1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2)
         w6 = w2*w5
         rho_s(i) = (w1 - w6*(w3 + (c15*w2 + w4*w1)))*w5
         w7 = c2 + t*(c20 + t*c21) + s*c6
         rho_t(i) = (w7 - w6*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
            + w4*w7)))*w5
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2
         w6 = 1/w5
         w7 = w2*w6
         rho_s(i) = (w1 - w7*(w3 + (c15*w2 + w4*w1)))*w6
         w8 = c2 + t*(c20 + t*c21) + s*c6
         rho_t(i) = (w8 - w7*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
            + w4*w8)))*w6
         rho_p(i) = (1 - w7*w4)*w6*c24
         rho(i) = w2/w5
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2
         w6 = 1/w5
         w7 = w2*w6
         rho_s(i) = (w1 - w7*(w3 + (c15*w2 + w4*w1)))*w6
         w8 = c2 + t*(c20 + t*c21) + s*c6
         rho_t(i) = (w8 - w7*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
            + w4*w8)))*w6
         rho_p(i) = (1 - w7*w4)*w6*c24
         rho(i) = w2/w5
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + t*c6
         w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
         w3 = c11 + t*c12
         w4 = c13 + (t*c14 + s*c15)
         w5 = 1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2)
         w6 = w2*w5
         w7 = w3 + (c15*w2 + w4*w1)
         w8 = (w1 - w6*w7)*w5
         w9 = w8*w7
         w10 = c15*w1
         ss(i) = (-(w9 + w6*(w10 + w10)) - w9)*w5
         w11 = c2 + t*(c20 + t*c21) + s*c6
         w12 = c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 + w4*w11)
         w13 = (w11 - w6*w12)*w5
         st(i) = (c6 - (w13*w7 + w6*(c12 + (c15*w11 + (c14*w1 &
            + w4*c6)))) - w8*w12)*w5
         w14 = c20 + t*c25
         w15 = w13*w12
         w16 = c14*w11
         tt(i) = (w14 - (w15 + w6*(c22 + t*c26 + (w16 + (w16 &
            + w4*w14)))) - w15)*w5
         w17 = (1 - w6*w4)*w5
         sp(i) = (-(w17*w7 + w6*c15) - w8*w4)*w5*c24
         tp(i) = (-(w17*w12 + w6*c14) - w13*w4)*w5*c24
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6) + (p1 + p2)*c27
         w2 = t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)
         w3 = t*c14 + s*c15
         w4 = c1 + w1
         w5 = c13 + w3
         w6 = 1/(c7 + w2 + w5*w4)
         w7 = (c16 + c17*w1 - 1024*(w2 + w3*w4))*w6
         w8 = (p2 - p1)*c27
         w9 = w8*(w5*w6)
         w10 = w9*w9
         w11 = (c17 - 1024*w3 - w7*w5)*w6*w8*(c28 + w10*(c29 &
            + w10*(c30 + w10*(c31 + w10*(c32 + w10*(c33 &
            + w10*c34))))))
         w12 = w7 - w11*w9
         mean(i) = w12
         moment(i) = w12 - w11
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6) + (p1 + p2)*c27
         w2 = t*c14 + s*c15
         w3 = c1 + w1
         w4 = 1/w3
         w5 = (c16 + c17*w1 - 1024*(t*(c8 + t*(c9 + t*c10)) + s*(c11 &
            + t*c12) + w2*w3))*c35*w4
         w6 = (p2 - p1)*c27
         w7 = w6*w4
         w8 = w7*w7
         w9 = ((c17 - 1024*w2)*c35 - w5)*w4*w6*(c28 + w8*(c29 &
            + w8*(c30 + w8*(c31 + w8*(c32 + w8*(c33 + w8*c34))))))
         w10 = w5 - w9*w7
         mean(i) = w10
         moment(i) = w10 - w9
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6) + (p1 + p2)*c27
         w2 = t*c14 + s*c15
         w3 = c1 + w1
         w4 = 1/w3
         w5 = (c16 + c17*w1 - 1024*(t*(c8 + t*(c9 + t*c10)) + s*(c11 &
            + t*c12) + w2*w3))*c35*w4
         w6 = p2 - p1
         w7 = w6*c27
         w8 = w7*w4
         w9 = w8*w8
         enthalpy(i) = (w5 - ((c17 - 1024*w2)*c35 - w5)*w4*w7*(c28 &
            + w9*(c29 + w9*(c30 + w9*(c31 + w9*(c32 + w9*(c33 &
            + w9*c34))))))*w8 + c36)*w6*10000
      end do
   end subroutine enthalpy_row

   pure subroutine kernel(self, job, n, np, s, t, p, x1, x2, x3, x4, &
      x5)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: job, n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x1(n)
      real(wp), intent(out), dimension(n), optional :: x2, x3, x4, x5
      select case (job)
      case (job_rho)
         if (np == n) then
            call rho_row(n, s, t, p, x1)
         else
            call rho_level(n, s, t, p(1), x1)
         end if
      case (job_rho_excess)
         if (np == n) then
            call rho_excess_row(n, s, t, p, x1)
         else
            call rho_excess_level(n, s, t, p(1), x1)
         end if
      case (job_volume_excess)
         if (np == n) then
            call volume_excess_row(n, s, t, p, x1)
         else
            call volume_excess_level(n, s, t, p(1), x1)
         end if
      case (job_alpha)
         if (np == n) then
            call alpha_row(n, s, t, p, x1)
         else
            call alpha_level(n, s, t, p(1), x1)
         end if
      case (job_beta)
         if (np == n) then
            call beta_row(n, s, t, p, x1)
         else
            call beta_level(n, s, t, p(1), x1)
         end if
      case (job_kappa)
         if (np == n) then
            call kappa_row(n, s, t, p, x1, x2)
         else
            call kappa_level(n, s, t, p(1), x1, x2)
         end if
      case (job_expansion)
         if (np == n) then
            call expansion_row(n, s, t, p, x1, x2, x3)
         else
            call expansion_level(n, s, t, p(1), x1, x2, x3)
         end if
      case (job_slopes)
         if (np == n) then
            call slopes_row(n, s, t, p, x1, x2)
         else
            call slopes_level(n, s, t, p(1), x1, x2)
         end if
      case (job_gradient)
         if (np == n) then
            call gradient_row(n, s, t, p, x1, x2, x3, x4)
         else
            call gradient_level(n, s, t, p(1), x1, x2, x3, x4)
         end if
      case (job_curvature)
         call curvature_row(n, s, t, p, x1, x2, x3, x4, x5)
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
         call rho_layer_row(n, s, t, p1, p2, x1, x2)
      case (job_volume_layer)
         call volume_layer_row(n, s, t, p1, p2, x1, x2)
      case (job_enthalpy)
         call enthalpy_row(n, s, t, p1, p2, x1)
      case default
         x1 = self%unknown_job()
      end select
   end subroutine layer_kernel

   pure subroutine pair_row(n, s_in, t_in, p_in, rho, pden)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), pden(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
         w2 = c1 + (w1 + p)
         w3 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12))
         w4 = c13 + (t*c14 + s*c15)
         rho(i) = w2/(w3 + w4*w2)
         w5 = c1 + w1
         pden(i) = w5/(w3 + w4*w5)
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5, w6, &
         w7
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
         w2 = c1 + (w1 + p)
         w3 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12))
         w4 = c13 + (t*c14 + s*c15)
         rho(i) = w2/(w3 + w4*w2)
         w5 = c1 + w1
         pden(i) = w5/(w3 + w4*w5)
         w6 = c1 + (w1 + p_below)
         below(i) = w6/(w3 + w4*w6)
         w7 = c1 + (w1 + p_above)
         above(i) = w7/(w3 + w4*w7)
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c2 + t*(c20 + t*c21) + s*c6
         w2 = c5 + t*c6
         w3 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w2)
         w4 = c11 + t*c12
         w5 = c13 + (t*c14 + s*c15)
         w6 = 1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*w4) + w5*w3)
         w7 = w3*w6
         ratio(i) = -(w1 - w7*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w3 &
            + w5*w1)))*w6/((w2 - w7*(w4 + (c15*w3 + w5*w2)))*w6)
      end do
   end subroutine ratio_row

   pure subroutine cell_kernel(self, n, s, t, p, rho, pden, p_below, &
      p_above, below, above, ratio)
      class(equation_t), intent(in) :: self
      include "eosf_cell_arguments.inc"
      associate (unused => self%is_limited)
   end associate
   if (present(ratio)) call ratio_row(n, s, t, p, ratio)
   if (present(below)) then
      call faces_row(n, s, t, p, p_below, p_above, rho, pden, below, &
         above)
   else
      call pair_row(n, s, t, p, rho, pden)
   end if
end subroutine cell_kernel

elemental real(wp) function rho(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: w1
   w1 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6))
   rho = w1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)) + (c13 &
      + (t*c14 + s*c15))*w1)
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
   w1 = c5 + t*c6
   w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
   w3 = c11 + t*c12
   w4 = c13 + (t*c14 + s*c15)
   w5 = c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2
   w6 = w2/w5
   rho = w6
   w7 = c2 + t*(c20 + t*c21) + s*c6
   w8 = 1/w5
   w9 = w2*w8
   w10 = 1/w6
   alpha = -(w7 - w9*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
      + w4*w7)))*w8*w10
   beta = (w1 - w9*(w3 + (c15*w2 + w4*w1)))*w8*w10
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7
   w1 = c5 + t*c6
   w2 = c1 + (p + t*(c2 + t*(c3 + t*c4)) + s*w1)
   w3 = c11 + t*c12
   w4 = c13 + (t*c14 + s*c15)
   w5 = 1/(c7 + (t*(c8 + t*(c9 + t*c10)) + s*w3) + w4*w2)
   w6 = w2*w5
   rho_s = (w1 - w6*(w3 + (c15*w2 + w4*w1)))*w5
   w7 = c2 + t*(c20 + t*c21) + s*c6
   rho_t = (w7 - w6*(c8 + t*(c22 + t*c23) + s*c12 + (c14*w2 &
      + w4*w7)))*w5
   if (present(rho_p)) rho_p = (1 - w6*w4)*w5*c24
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1, w2, w3, w4
   w1 = p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
   w2 = t*(c8 + t*(c9 + t*c10)) + s*(c11 + t*c12)
   w3 = t*c14 + s*c15
   w4 = c1 + w1
   rho_anomaly = (c16 + c17*w1 - 1024*(w2 + w3*w4))/(c7 + w2 + (c13 &
      + w3)*w4) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1
   w1 = p + t*(c2 + t*(c3 + t*c4)) + s*(c5 + t*c6)
   specvol_anomaly = t*c14 + s*c15 + (c18 + (t*(c8 + t*(c9 + t*c10)) &
      + s*(c11 + t*c12)) + c19*w1)/(c1 + w1) + (c36 - specvol_ref)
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

end module eosf_wright97_reduced
