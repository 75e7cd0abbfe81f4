! Generated from fortran/equations/mellor91.toml.
! Change that, and run `make generate`.
module eosf_mellor91
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, usual_rho_ref, usual_specvol_ref
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature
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
      gradient_level, curvature_row, pair_row, faces_row, ratio_row
   type, extends(eos_t), public :: equation_t
   contains
      procedure :: kernel, cell_kernel
      procedure :: at, point_rho, point_rho_alpha_beta, &
         point_rho_first_derivatives, point_rho_anomaly, &
         point_specvol_anomaly
   end type equation_t
   type(traits_t), parameter, public :: traits = traits_t(box_t())
   real(wp), parameter :: c1 = 999.842594_wp, c2 = 0.06793952_wp, &
      c3 = -0.00909529_wp, c4 = 0.0001001685_wp, &
      c5 = -1.120083e-06_wp, c6 = 6.536332e-09_wp, c7 = 0.824493_wp, &
      c8 = -0.0040899_wp, c9 = 7.6438e-05_wp, c10 = -8.2467e-07_wp, &
      c11 = 5.3875e-09_wp, c12 = -0.00572466_wp, c13 = 0.00010227_wp, &
      c14 = -1.6546e-06_wp, c15 = 0.00048314_wp, c16 = 0.1_wp, &
      c17 = 1449.1_wp, c18 = 0.00821_wp, c19 = 4.55_wp, &
      c20 = -0.045_wp, c21 = 1.34_wp, c22 = 100000.0_wp, &
      c23 = 200000.0_wp, c24 = -24.157406_wp, c25 = -0.0009765625_wp, &
      c26 = -0.01819058_wp, c27 = 0.0003005055_wp, &
      c28 = -4.480332e-06_wp, c29 = 3.268166e-08_wp, &
      c30 = 0.000152876_wp, c31 = -2.47401e-06_wp, c32 = 2.155e-08_wp, &
      c33 = -3.3092e-06_wp, c34 = -0.09_wp, c35 = -0.00858699_wp, &
      c36 = 0.000153405_wp, c37 = -2.4819e-06_wp, c38 = 0.00096628_wp, &
      c39 = 0.0001_wp, c40 = -0.004293495_wp, c41 = 7.67025e-05_wp, &
      c42 = -1.24095e-06_wp, c43 = 3.5912_wp, c44 = -4.9638e-06_wp, &
      c45 = 0.000601011_wp, c46 = -1.3440996e-05_wp, &
      c47 = 1.3072664e-07_wp, c48 = -4.94802e-06_wp, &
      c49 = 6.465e-08_wp, c50 = 0.0220028_wp, c51 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, p, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w3 = p*c16/(w2*w2)
         rho(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 &
            + t*(c13 + t*c14) + w1*c15)) + w3*(c22 - c23*w3)
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      w2 = p*c16
      w3 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w4 = w3 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w2/(w4*w4)
         rho(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 &
            + t*(c13 + t*c14) + w1*c15)) + w5*(c22 - c23*w5)
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w3 = p*c16/(w2*w2)
         excess(i) = c24 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 &
            + t*(c13 + t*c14) + w1*c15)) + w3*(c22 - c23*w3)
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      w2 = p*c16
      w3 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w4 = w3 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w2/(w4*w4)
         excess(i) = c24 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 &
            + t*(c13 + t*c14) + w1*c15)) + w5*(c22 - c23*w5)
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = p*c16/(w4*w4)
         w6 = w5*(c22 - c23*w5)
         excess(i) = (c24 + w1 + w3 + w6)/(c1 + w1 + w3 + w6)*c25
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      w4 = p*c16
      w5 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w6 = w5 + t*(c19 + t*c20) + (s - 35)*c21
         w7 = w4/(w6*w6)
         w8 = w7*(c22 - c23*w7)
         excess(i) = (c24 + w1 + w3 + w8)/(c1 + w1 + w3 + w8)*c25
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = p*c16
         w3 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w4 = w3*w3
         w5 = w2/w4
         w6 = 1/w4
         w7 = c19 + t*c34
         w8 = w2*w6*(w7*w3 + w3*w7)*w6
         w9 = c22 - c23*w5
         alpha(i) = -(c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w1*(c13 + t*c33)) &
            + (w5*(c23*w8) - w8*w9))*(1/(c1 + t*(c2 + t*(c3 + t*(c4 &
            + t*(c5 + t*c6)))) + s*(c7 + t*(c8 + t*(c9 + t*(c10 &
            + t*c11))) + w1*(c12 + t*(c13 + t*c14) + w1*c15)) &
            + w5*w9))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      w2 = p*c16
      w3 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w4 = w3 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w4*w4
         w6 = w2/w5
         w7 = 1/w5
         w8 = c19 + t*c34
         w9 = w2*w7*(w8*w4 + w4*w8)*w7
         w10 = c22 - c23*w6
         alpha(i) = -(c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w1*(c13 + t*c33)) &
            + (w6*(c23*w9) - w9*w10))*(1/(c1 + t*(c2 + t*(c3 + t*(c4 &
            + t*(c5 + t*c6)))) + s*(c7 + t*(c8 + t*(c9 + t*(c10 &
            + t*c11))) + w1*(c12 + t*(c13 + t*c14) + w1*c15)) &
            + w6*w10))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = p*c16
         w4 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w4*w4
         w6 = w3/w5
         w7 = 1/w5
         w8 = w3*w7*(c21*w4 + w4*c21)*w7
         w9 = c22 - c23*w6
         beta(i) = (w1 + w2*(c35 + t*(c36 + t*c37) + w2*c38) &
            + (w6*(c23*w8) - w8*w9))*(1/(c1 + t*(c2 + t*(c3 + t*(c4 &
            + t*(c5 + t*c6)))) + s*(w1 + w2*(c12 + t*(c13 + t*c14) &
            + w2*c15)) + w6*w9))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      w3 = p*c16
      w4 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w5 = w4 + t*(c19 + t*c20) + (s - 35)*c21
         w6 = w5*w5
         w7 = w3/w6
         w8 = 1/w6
         w9 = w3*w8*(c21*w5 + w5*c21)*w8
         w10 = c22 - c23*w7
         beta(i) = (w1 + w2*(c35 + t*(c36 + t*c37) + w2*c38) &
            + (w7*(c23*w9) - w9*w10))*(1/(c1 + t*(c2 + t*(c3 + t*(c4 &
            + t*(c5 + t*c6)))) + s*(w1 + w2*(c12 + t*(c13 + t*c14) &
            + w2*c15)) + w7*w10))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = p*c16
         w3 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w4 = w3*w3
         w5 = w2/w4
         w6 = c22 - c23*w5
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15)) + w5*w6
         rho(i) = w7
         w8 = 1/w4
         w9 = (c16 - w2*w8*(c18*w3 + w3*c18))*w8
         kappa(i) = (w9*w6 - w5*(c23*w9))*c39*(1/w7)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      w2 = p*c16
      w3 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w4 = w3 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w4*w4
         w6 = w2/w5
         w7 = c22 - c23*w6
         w8 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15)) + w6*w7
         rho(i) = w8
         w9 = 1/w5
         w10 = (c16 - w2*w9*(c18*w4 + w4*c18))*w9
         kappa(i) = (w10*w7 - w6*(c23*w10))*c39*(1/w8)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = p*c16
         w4 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w4*w4
         w6 = w3/w5
         w7 = c22 - c23*w6
         w8 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15)) + w6*w7
         rho(i) = w8
         w9 = 1/w5
         w10 = w3*w9
         w11 = c19 + t*c34
         w12 = w10*(w11*w4 + w4*w11)*w9
         w13 = 1/w8
         alpha(i) = -(c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w2*(c13 + t*c33)) &
            + (w6*(c23*w12) - w12*w7))*w13
         w14 = w10*(c21*w4 + w4*c21)*w9
         beta(i) = (w1 + w2*(c35 + t*(c36 + t*c37) + w2*c38) &
            + (w6*(c23*w14) - w14*w7))*w13
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15
      integer :: i
      w3 = p*c16
      w4 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w5 = w4 + t*(c19 + t*c20) + (s - 35)*c21
         w6 = w5*w5
         w7 = w3/w6
         w8 = c22 - c23*w7
         w9 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15)) + w7*w8
         rho(i) = w9
         w10 = 1/w6
         w11 = w3*w10
         w12 = c19 + t*c34
         w13 = w11*(w12*w5 + w5*w12)*w10
         w14 = 1/w9
         alpha(i) = -(c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w2*(c13 + t*c33)) &
            + (w7*(c23*w13) - w13*w8))*w14
         w15 = w11*(c21*w5 + w5*c21)*w10
         beta(i) = (w1 + w2*(c35 + t*(c36 + t*c37) + w2*c38) &
            + (w7*(c23*w15) - w15*w8))*w14
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = p*c16
         w3 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w4 = w3*w3
         w5 = w2/w4
         w6 = 1/w4
         w7 = w2*w6
         w8 = w7*(c21*w3 + w3*c21)*w6
         w9 = c22 - c23*w5
         rho_s(i) = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c35 &
            + t*(c36 + t*c37) + w1*c38) + (w5*(c23*w8) - w8*w9)
         w10 = c19 + t*c34
         w11 = w7*(w10*w3 + w3*w10)*w6
         rho_t(i) = c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w1*(c13 + t*c33)) &
            + (w5*(c23*w11) - w11*w9)
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12
      integer :: i
      w2 = p*c16
      w3 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w4 = w3 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w4*w4
         w6 = w2/w5
         w7 = 1/w5
         w8 = w2*w7
         w9 = w8*(c21*w4 + w4*c21)*w7
         w10 = c22 - c23*w6
         rho_s(i) = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c35 &
            + t*(c36 + t*c37) + w1*c38) + (w6*(c23*w9) - w9*w10)
         w11 = c19 + t*c34
         w12 = w8*(w11*w4 + w4*w11)*w7
         rho_t(i) = c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w1*(c13 + t*c33)) &
            + (w6*(c23*w12) - w12*w10)
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = p*c16
         w4 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w5 = w4*w4
         w6 = w3/w5
         w7 = 1/w5
         w8 = w3*w7
         w9 = w8*(c21*w4 + w4*c21)*w7
         w10 = c22 - c23*w6
         rho_s(i) = w1 + w2*(c35 + t*(c36 + t*c37) + w2*c38) &
            + (w6*(c23*w9) - w9*w10)
         w11 = c19 + t*c34
         w12 = w8*(w11*w4 + w4*w11)*w7
         rho_t(i) = c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w2*(c13 + t*c33)) &
            + (w6*(c23*w12) - w12*w10)
         w13 = (c16 - w8*(c18*w4 + w4*c18))*w7
         rho_p(i) = (w13*w10 - w6*(c23*w13))*c39
         rho(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(w1 + w2*(c12 + t*(c13 + t*c14) + w2*c15)) + w6*w10
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      w3 = p*c16
      w4 = c17 + p*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w5 = w4 + t*(c19 + t*c20) + (s - 35)*c21
         w6 = w5*w5
         w7 = w3/w6
         w8 = 1/w6
         w9 = w3*w8
         w10 = w9*(c21*w5 + w5*c21)*w8
         w11 = c22 - c23*w7
         rho_s(i) = w1 + w2*(c35 + t*(c36 + t*c37) + w2*c38) &
            + (w7*(c23*w10) - w10*w11)
         w12 = c19 + t*c34
         w13 = w9*(w12*w5 + w5*w12)*w8
         rho_t(i) = c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w2*(c13 + t*c33)) &
            + (w7*(c23*w13) - w13*w11)
         w14 = (c16 - w9*(c18*w5 + w5*c18))*w8
         rho_p(i) = (w14*w11 - w7*(c23*w14))*c39
         rho(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
            + s*(w1 + w2*(c12 + t*(c13 + t*c14) + w2*c15)) + w7*w11
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = p*c16
         w3 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w4 = w3*w3
         w5 = 1/w4
         w6 = w2*w5
         w7 = c21*w3 + w3*c21
         w8 = w6*w7*w5
         w9 = w8*w7
         w10 = (w9 - (w6*c43 - w9))*w5
         w11 = w2/w4
         w12 = c22 - c23*w11
         w13 = c23*w8
         w14 = w8*w13
         ss(i) = 1/w1*(c40 + t*(c41 + t*c42) + w1*c38) + (w10*w12 &
            - w14 - (w14 + w11*(c23*w10)))
         w15 = c19 + t*c34
         w16 = w15*w3 + w3*w15
         w17 = w6*w16*w5
         w18 = (w8*w16 - (w6*(c21*w15 + w15*c21) - w17*w7))*w5
         w19 = c23*w17
         st(i) = c8 + t*(c30 + t*(c31 + t*c32)) + w1*(c36 + t*c44) &
            + (w18*w12 - w8*w19 - (w17*w13 + w11*(c23*w18)))
         w20 = w17*w16
         w21 = w15*w15
         w22 = (w20 - (w6*(c34*w3 + w21 + (w21 + w3*c34)) - w20))*w5
         w23 = w17*w19
         tt(i) = c26 + t*(c45 + t*(c46 + t*c47)) + s*(c30 + t*(c48 &
            + t*c49) + w1*c33) + (w22*w12 - w23 - (w23 &
            + w11*(c23*w22)))
         w24 = c18*w3 + w3*c18
         w25 = (c16 - w6*w24)*w5
         w26 = (w8*w24 - (w25*w7 + w6*c50))*w5
         w27 = c23*w25
         sp(i) = (w26*w12 + w8*w27 - (w11*(c23*w26) - w25*w13))*c39
         w28 = (w17*w24 - (w25*w16 + w6*(w15*c18 + c18*w15)))*w5
         tp(i) = (w28*w12 + w17*w27 - (w11*(c23*w28) - w25*w19))*c39
      end do
   end subroutine curvature_row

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

   pure subroutine pair_row(n, s_in, t_in, p_in, rho, pden)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), pden(n)
      real(wp) :: s, t, p, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = c17 + t*(c19 + t*c20) + (s - 35)*c21 + (p*c18 + 0)
         w4 = p*c16/(w3*w3)
         rho(i) = w2 + w4*(c22 - c23*w4)
         pden(i) = w2
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5, w6, &
         w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = c17 + t*(c19 + t*c20) + (s - 35)*c21
         w4 = w3 + (p*c18 + 0)
         w5 = p*c16/(w4*w4)
         rho(i) = w2 + w5*(c22 - c23*w5)
         pden(i) = w2
         w6 = w3 + p_below*c18
         w7 = p_below*c16/(w6*w6)
         below(i) = w2 + w7*(c22 - c23*w7)
         w8 = w3 + p_above*c18
         w9 = p_above*c16/(w8*w8)
         above(i) = w2 + w9*(c22 - c23*w9)
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = p*c16
         w3 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
         w4 = w3*w3
         w5 = w2/w4
         w6 = 1/w4
         w7 = w2*w6
         w8 = c19 + t*c34
         w9 = w7*(w8*w3 + w3*w8)*w6
         w10 = c22 - c23*w5
         w11 = w7*(c21*w3 + w3*c21)*w6
         ratio(i) = -(c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 &
            + t*(c30 + t*(c31 + t*c32)) + w1*(c13 + t*c33)) &
            + (w5*(c23*w9) - w9*w10))/(c7 + t*(c8 + t*(c9 + t*(c10 &
            + t*c11))) + w1*(c35 + t*(c36 + t*c37) + w1*c38) &
            + (w5*(c23*w11) - w11*w10))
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
   real(wp) :: w1, w2, w3
   w1 = sqrt(s)
   w2 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
   w3 = p*c16/(w2*w2)
   rho = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 + t*(c8 &
      + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 + t*c14) &
      + w1*c15)) + w3*(c22 - c23*w3)
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14
   w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
   w2 = sqrt(s)
   w3 = p*c16
   w4 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
   w5 = w4*w4
   w6 = w3/w5
   w7 = c22 - c23*w6
   w8 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
      + w2*(c12 + t*(c13 + t*c14) + w2*c15)) + w6*w7
   rho = w8
   w9 = 1/w5
   w10 = w3*w9
   w11 = c19 + t*c34
   w12 = w10*(w11*w4 + w4*w11)*w9
   w13 = 1/w8
   alpha = -(c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 + t*(c30 &
      + t*(c31 + t*c32)) + w2*(c13 + t*c33)) + (w6*(c23*w12) &
      - w12*w7))*w13
   w14 = w10*(c21*w4 + w4*c21)*w9
   beta = (w1 + w2*(c35 + t*(c36 + t*c37) + w2*c38) + (w6*(c23*w14) &
      - w14*w7))*w13
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12
   w1 = sqrt(s)
   w2 = p*c16
   w3 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
   w4 = w3*w3
   w5 = w2/w4
   w6 = 1/w4
   w7 = w2*w6
   w8 = w7*(c21*w3 + w3*c21)*w6
   w9 = c22 - c23*w5
   rho_s = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c35 + t*(c36 &
      + t*c37) + w1*c38) + (w5*(c23*w8) - w8*w9)
   w10 = c19 + t*c34
   w11 = w7*(w10*w3 + w3*w10)*w6
   rho_t = c2 + t*(c26 + t*(c27 + t*(c28 + t*c29))) + s*(c8 + t*(c30 &
      + t*(c31 + t*c32)) + w1*(c13 + t*c33)) + (w5*(c23*w11) - w11*w9)
   w12 = (c16 - w7*(c18*w3 + w3*c18))*w6
   if (present(rho_p)) rho_p = (w12*w9 - w5*(c23*w12))*c39
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1, w2, w3
   w1 = sqrt(s)
   w2 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
   w3 = p*c16/(w2*w2)
   rho_anomaly = c24 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) &
      + s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
      + t*c14) + w1*c15)) + w3*(c22 - c23*w3) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2, w3, w4, w5, w6
   w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
   w2 = sqrt(s)
   w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 + t*(c13 &
      + t*c14) + w2*c15))
   w4 = c17 + p*c18 + t*(c19 + t*c20) + (s - 35)*c21
   w5 = p*c16/(w4*w4)
   w6 = w5*(c22 - c23*w5)
   specvol_anomaly = (c24 + w1 + w3 + w6)/(c1 + w1 + w3 + w6)*c25 &
      + (c51 - specvol_ref)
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

end module eosf_mellor91
