! Generated from fortran/equations/hycom_18term.toml.
! Change that, and run `make generate`.
module eosf_hycom_18term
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
   type(traits_t), parameter, public :: traits = traits_t(box_t())
   real(wp), parameter :: c1 = -0.14627567840659594_wp, &
      c2 = 0.005087949867503962_wp, c3 = 0.0642473928326357_wp, &
      c4 = 1.633391301830508e-05_wp, c5 = -0.008132148944190969_wp, &
      c6 = 0.8121397959170462_wp, c7 = 4.3899924880543975e-06_wp, &
      c8 = 0.00451998450910903_wp, c9 = 0.0004634788813278139_wp, &
      c10 = 1.1995545126831477e-05_wp, c11 = 0.010316374535350838_wp, &
      c12 = 5.523400838464838e-08_wp, c13 = -2.843834155214271e-05_wp, &
      c14 = 0.0008952179236514252_wp, c15 = 8.431033591995087e-09_wp, &
      c16 = -1.1887778959461776e-05_wp, &
      c17 = -4.016396481292149e-06_wp, c18 = -24.146275678406596_wp, &
      c19 = 0.004800056784460007_wp, c20 = -0.1833455960157844_wp, &
      c21 = 1.5008296817073518e-05_wp, c22 = -0.007449628746939545_wp, &
      c23 = 0.790654565749412_wp, c24 = 4.187647681846515e-06_wp, &
      c25 = 0.004805291204136112_wp, c26 = 0.0005598723968788255_wp, &
      c27 = -0.0009765625_wp, c28 = -0.016264297888381938_wp, &
      c29 = -5.687668310428542e-05_wp, c30 = 0.0009269577626556278_wp, &
      c31 = -8.032792962584298e-06_wp, c32 = 0.0001_wp, c33 = 0.5_wp, &
      c34 = -0.9815606342467192_wp, c35 = 0.9815606342467192_wp, &
      c36 = 0.023587668193255914_wp, c37 = -0.9041172563704749_wp, &
      c38 = 0.9041172563704749_wp, c39 = 0.05346966299765921_wp, &
      c40 = -0.7699026741943047_wp, c41 = 0.7699026741943047_wp, &
      c42 = 0.08003916427167311_wp, c43 = -0.5873179542866175_wp, &
      c44 = 0.5873179542866175_wp, c45 = 0.10158371336153296_wp, &
      c46 = -0.3678314989981802_wp, c47 = 0.3678314989981802_wp, &
      c48 = 0.1167462682691774_wp, c49 = -0.1252334085114689_wp, &
      c50 = 0.1252334085114689_wp, c51 = 0.12457352290670139_wp, &
      c52 = 0.02315272655217344_wp, c53 = 0.04834284500849755_wp, &
      c54 = 0.061622366613038375_wp, c55 = 0.059661938720333665_wp, &
      c56 = 0.0429429548598952_wp, c57 = 0.015600766883887765_wp, &
      c58 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         rho(i) = 1000 + (c1 + p*c2 + t*(c3 + p*c4 + t*c5) + s*(c6 &
            + p*c7 + t*c8 + s*c9))/(1 + p*c10 + t*(c11 + p*c12 &
            + t*c13) + s*(c14 + p*c15 + t*c16 + s*c17))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      w1 = c1 + p*c2
      w2 = c3 + p*c4
      w3 = c6 + p*c7
      w4 = 1 + p*c10
      w5 = c11 + p*c12
      w6 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         rho(i) = 1000 + (w1 + t*(w2 + t*c5) + s*(w3 + t*c8 &
            + s*c9))/(w4 + t*(w5 + t*c13) + s*(w6 + t*c16 + s*c17))
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         excess(i) = (c18 + p*c19 + t*(c20 + p*c21 + t*c22) + s*(c23 &
            + p*c24 + t*c25 + s*c26))/(1 + p*c10 + t*(c11 + p*c12 &
            + t*c13) + s*(c14 + p*c15 + t*c16 + s*c17))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6
      integer :: i
      w1 = c18 + p*c19
      w2 = c20 + p*c21
      w3 = c23 + p*c24
      w4 = 1 + p*c10
      w5 = c11 + p*c12
      w6 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         excess(i) = (w1 + t*(w2 + t*c22) + s*(w3 + t*c25 &
            + s*c26))/(w4 + t*(w5 + t*c13) + s*(w6 + t*c16 + s*c17))
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         excess(i) = (c18 + p*c19 + t*(c20 + p*c21 + t*c22) + s*(c23 &
            + p*c24 + t*c25 + s*c26))/(1000*(1 + p*c10 + t*(c11 &
            + p*c12 + t*c13) + s*(c14 + p*c15 + t*c16 + s*c17)) + (c1 &
            + p*c2 + t*(c3 + p*c4 + t*c5) + s*(c6 + p*c7 + t*c8 &
            + s*c9)))*c27
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      w1 = c18 + p*c19
      w2 = c20 + p*c21
      w3 = c23 + p*c24
      w4 = 1 + p*c10
      w5 = c11 + p*c12
      w6 = c14 + p*c15
      w7 = c1 + p*c2
      w8 = c3 + p*c4
      w9 = c6 + p*c7
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         excess(i) = (w1 + t*(w2 + t*c22) + s*(w3 + t*c25 &
            + s*c26))/(1000*(w4 + t*(w5 + t*c13) + s*(w6 + t*c16 &
            + s*c17)) + (w7 + t*(w8 + t*c5) + s*(w9 + t*c8 &
            + s*c9)))*c27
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
         w1 = c3 + p*c4
         w2 = c1 + p*c2 + t*(w1 + t*c5) + s*(c6 + p*c7 + t*c8 + s*c9)
         w3 = c11 + p*c12
         w4 = 1 + p*c10 + t*(w3 + t*c13) + s*(c14 + p*c15 + t*c16 &
            + s*c17)
         w5 = 1/w4
         alpha(i) = -(w1 + t*c28 + s*c8 - w2*w5*(w3 + t*c29 &
            + s*c16))*w5*(1/(1000 + w2/w4))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      w1 = c3 + p*c4
      w2 = c1 + p*c2
      w3 = c6 + p*c7
      w5 = 1 + p*c10
      w6 = c11 + p*c12
      w7 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = w2 + t*(w1 + t*c5) + s*(w3 + t*c8 + s*c9)
         w8 = w5 + t*(w6 + t*c13) + s*(w7 + t*c16 + s*c17)
         w9 = 1/w8
         alpha(i) = -(w1 + t*c28 + s*c8 - w4*w9*(w6 + t*c29 &
            + s*c16))*w9*(1/(1000 + w4/w8))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c6 + p*c7 + t*c8
         w2 = c1 + p*c2 + t*(c3 + p*c4 + t*c5) + s*(w1 + s*c9)
         w3 = c14 + p*c15 + t*c16
         w4 = 1 + p*c10 + t*(c11 + p*c12 + t*c13) + s*(w3 + s*c17)
         w5 = 1/w4
         beta(i) = (w1 + s*c30 - w2*w5*(w3 + s*c31))*w5*(1/(1000 &
            + w2/w4))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11
      integer :: i
      w1 = c6 + p*c7
      w3 = c1 + p*c2
      w4 = c3 + p*c4
      w6 = 1 + p*c10
      w7 = c11 + p*c12
      w8 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = w1 + t*c8
         w5 = w3 + t*(w4 + t*c5) + s*(w2 + s*c9)
         w9 = w8 + t*c16
         w10 = w6 + t*(w7 + t*c13) + s*(w9 + s*c17)
         w11 = 1/w10
         beta(i) = (w2 + s*c30 - w5*w11*(w9 + s*c31))*w11*(1/(1000 &
            + w5/w10))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c1 + p*c2 + t*(c3 + p*c4 + t*c5) + s*(c6 + p*c7 + t*c8 &
            + s*c9)
         w2 = 1 + p*c10 + t*(c11 + p*c12 + t*c13) + s*(c14 + p*c15 &
            + t*c16 + s*c17)
         w3 = 1000 + w1/w2
         rho(i) = w3
         w4 = 1/w2
         kappa(i) = (c2 + t*c4 + s*c7 - w1*w4*(c10 + t*c12 &
            + s*c15))*w4*c32*(1/w3)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      w1 = c1 + p*c2
      w2 = c3 + p*c4
      w3 = c6 + p*c7
      w5 = 1 + p*c10
      w6 = c11 + p*c12
      w7 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = w1 + t*(w2 + t*c5) + s*(w3 + t*c8 + s*c9)
         w8 = w5 + t*(w6 + t*c13) + s*(w7 + t*c16 + s*c17)
         w9 = 1000 + w4/w8
         rho(i) = w9
         w10 = 1/w8
         kappa(i) = (c2 + t*c4 + s*c7 - w4*w10*(c10 + t*c12 &
            + s*c15))*w10*c32*(1/w9)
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
         w1 = c3 + p*c4
         w2 = c6 + p*c7 + t*c8
         w3 = c1 + p*c2 + t*(w1 + t*c5) + s*(w2 + s*c9)
         w4 = c11 + p*c12
         w5 = c14 + p*c15 + t*c16
         w6 = 1 + p*c10 + t*(w4 + t*c13) + s*(w5 + s*c17)
         w7 = 1000 + w3/w6
         rho(i) = w7
         w8 = 1/w6
         w9 = w3*w8
         w10 = 1/w7
         alpha(i) = -(w1 + t*c28 + s*c8 - w9*(w4 + t*c29 &
            + s*c16))*w8*w10
         beta(i) = (w2 + s*c30 - w9*(w5 + s*c31))*w8*w10
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      w1 = c1 + p*c2
      w2 = c3 + p*c4
      w3 = c6 + p*c7
      w6 = 1 + p*c10
      w7 = c11 + p*c12
      w8 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = w3 + t*c8
         w5 = w1 + t*(w2 + t*c5) + s*(w4 + s*c9)
         w9 = w8 + t*c16
         w10 = w6 + t*(w7 + t*c13) + s*(w9 + s*c17)
         w11 = 1000 + w5/w10
         rho(i) = w11
         w12 = 1/w10
         w13 = w5*w12
         w14 = 1/w11
         alpha(i) = -(w2 + t*c28 + s*c8 - w13*(w7 + t*c29 &
            + s*c16))*w12*w14
         beta(i) = (w4 + s*c30 - w13*(w9 + s*c31))*w12*w14
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c6 + p*c7 + t*c8
         w2 = c3 + p*c4
         w3 = c11 + p*c12
         w4 = c14 + p*c15 + t*c16
         w5 = 1/(1 + p*c10 + t*(w3 + t*c13) + s*(w4 + s*c17))
         w6 = (c1 + p*c2 + t*(w2 + t*c5) + s*(w1 + s*c9))*w5
         rho_s(i) = (w1 + s*c30 - w6*(w4 + s*c31))*w5
         rho_t(i) = (w2 + t*c28 + s*c8 - w6*(w3 + t*c29 + s*c16))*w5
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      w1 = c6 + p*c7
      w3 = c1 + p*c2
      w4 = c3 + p*c4
      w5 = 1 + p*c10
      w6 = c11 + p*c12
      w7 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = w1 + t*c8
         w8 = w7 + t*c16
         w9 = 1/(w5 + t*(w6 + t*c13) + s*(w8 + s*c17))
         w10 = (w3 + t*(w4 + t*c5) + s*(w2 + s*c9))*w9
         rho_s(i) = (w2 + s*c30 - w10*(w8 + s*c31))*w9
         rho_t(i) = (w4 + t*c28 + s*c8 - w10*(w6 + t*c29 + s*c16))*w9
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
         w1 = c6 + p*c7 + t*c8
         w2 = c3 + p*c4
         w3 = c1 + p*c2 + t*(w2 + t*c5) + s*(w1 + s*c9)
         w4 = c11 + p*c12
         w5 = c14 + p*c15 + t*c16
         w6 = 1 + p*c10 + t*(w4 + t*c13) + s*(w5 + s*c17)
         w7 = 1/w6
         w8 = w3*w7
         rho_s(i) = (w1 + s*c30 - w8*(w5 + s*c31))*w7
         rho_t(i) = (w2 + t*c28 + s*c8 - w8*(w4 + t*c29 + s*c16))*w7
         rho_p(i) = (c2 + t*c4 + s*c7 - w8*(c10 + t*c12 &
            + s*c15))*w7*c32
         rho(i) = 1000 + w3/w6
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12
      integer :: i
      w1 = c6 + p*c7
      w3 = c1 + p*c2
      w4 = c3 + p*c4
      w6 = 1 + p*c10
      w7 = c11 + p*c12
      w8 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = w1 + t*c8
         w5 = w3 + t*(w4 + t*c5) + s*(w2 + s*c9)
         w9 = w8 + t*c16
         w10 = w6 + t*(w7 + t*c13) + s*(w9 + s*c17)
         w11 = 1/w10
         w12 = w5*w11
         rho_s(i) = (w2 + s*c30 - w12*(w9 + s*c31))*w11
         rho_t(i) = (w4 + t*c28 + s*c8 - w12*(w7 + t*c29 + s*c16))*w11
         rho_p(i) = (c2 + t*c4 + s*c7 - w12*(c10 + t*c12 &
            + s*c15))*w11*c32
         rho(i) = 1000 + w5/w10
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c6 + p*c7 + t*c8
         w2 = c3 + p*c4
         w3 = c11 + p*c12
         w4 = c14 + p*c15 + t*c16
         w5 = 1/(1 + p*c10 + t*(w3 + t*c13) + s*(w4 + s*c17))
         w6 = (c1 + p*c2 + t*(w2 + t*c5) + s*(w1 + s*c9))*w5
         w7 = w4 + s*c31
         w8 = (w1 + s*c30 - w6*w7)*w5
         w9 = w8*w7
         ss(i) = (c30 - (w9 + w6*c31) - w9)*w5
         w10 = w3 + t*c29 + s*c16
         w11 = (w2 + t*c28 + s*c8 - w6*w10)*w5
         st(i) = (c8 - (w11*w7 + w6*c16) - w8*w10)*w5
         w12 = w11*w10
         tt(i) = (c28 - (w12 + w6*c29) - w12)*w5
         w13 = c10 + t*c12 + s*c15
         w14 = (c2 + t*c4 + s*c7 - w6*w13)*w5
         sp(i) = (c7 - (w14*w7 + w6*c15) - w8*w13)*w5*c32
         tp(i) = (c4 - (w14*w10 + w6*c12) - w11*w13)*w5*c32
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26, w27, w28, w29, w30, w31
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = c18 + t*(c20 + t*c22) + s*(c23 + t*c25 + s*c26)
         w2 = (p1 + p2)*c33
         w3 = (p2 - p1)*c33
         w4 = w2 + w3*c34
         w5 = c19 + t*c21 + s*c24
         w6 = 1 + t*(c11 + t*c13) + s*(c14 + t*c16 + s*c17)
         w7 = c10 + t*c12 + s*c15
         w8 = (w1 + w4*w5)/(w6 + w4*w7)
         w9 = w2 + w3*c35
         w10 = (w1 + w9*w5)/(w6 + w9*w7)
         w11 = w2 + w3*c37
         w12 = (w1 + w11*w5)/(w6 + w11*w7)
         w13 = w2 + w3*c38
         w14 = (w1 + w13*w5)/(w6 + w13*w7)
         w15 = w2 + w3*c40
         w16 = (w1 + w15*w5)/(w6 + w15*w7)
         w17 = w2 + w3*c41
         w18 = (w1 + w17*w5)/(w6 + w17*w7)
         w19 = w2 + w3*c43
         w20 = (w1 + w19*w5)/(w6 + w19*w7)
         w21 = w2 + w3*c44
         w22 = (w1 + w21*w5)/(w6 + w21*w7)
         w23 = w2 + w3*c46
         w24 = (w1 + w23*w5)/(w6 + w23*w7)
         w25 = w2 + w3*c47
         w26 = (w1 + w25*w5)/(w6 + w25*w7)
         w27 = w2 + w3*c49
         w28 = (w1 + w27*w5)/(w6 + w27*w7)
         w29 = w2 + w3*c50
         w30 = (w1 + w29*w5)/(w6 + w29*w7)
         w31 = (w8 + w10)*c36 + (w12 + w14)*c39 + (w16 + w18)*c42 &
            + (w20 + w22)*c45 + (w24 + w26)*c48 + (w28 + w30)*c51
         mean(i) = w31
         moment(i) = w31 - ((w10 - w8)*c52 + (w14 - w12)*c53 + (w18 &
            - w16)*c54 + (w22 - w20)*c55 + (w26 - w24)*c56 + (w30 &
            - w28)*c57)
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = c18 + t*(c20 + t*c22) + s*(c23 + t*c25 + s*c26)
         w2 = (p1 + p2)*c33
         w3 = (p2 - p1)*c33
         w4 = w2 + w3*c34
         w5 = c19 + t*c21 + s*c24
         w6 = 1 + t*(c11 + t*c13) + s*(c14 + t*c16 + s*c17)
         w7 = c10 + t*c12 + s*c15
         w8 = c1 + t*(c3 + t*c5) + s*(c6 + t*c8 + s*c9)
         w9 = c2 + t*c4 + s*c7
         w10 = (w1 + w4*w5)*c27/(1000*(w6 + w4*w7) + (w8 + w4*w9))
         w11 = w2 + w3*c35
         w12 = (w1 + w11*w5)*c27/(1000*(w6 + w11*w7) + (w8 + w11*w9))
         w13 = w2 + w3*c37
         w14 = (w1 + w13*w5)*c27/(1000*(w6 + w13*w7) + (w8 + w13*w9))
         w15 = w2 + w3*c38
         w16 = (w1 + w15*w5)*c27/(1000*(w6 + w15*w7) + (w8 + w15*w9))
         w17 = w2 + w3*c40
         w18 = (w1 + w17*w5)*c27/(1000*(w6 + w17*w7) + (w8 + w17*w9))
         w19 = w2 + w3*c41
         w20 = (w1 + w19*w5)*c27/(1000*(w6 + w19*w7) + (w8 + w19*w9))
         w21 = w2 + w3*c43
         w22 = (w1 + w21*w5)*c27/(1000*(w6 + w21*w7) + (w8 + w21*w9))
         w23 = w2 + w3*c44
         w24 = (w1 + w23*w5)*c27/(1000*(w6 + w23*w7) + (w8 + w23*w9))
         w25 = w2 + w3*c46
         w26 = (w1 + w25*w5)*c27/(1000*(w6 + w25*w7) + (w8 + w25*w9))
         w27 = w2 + w3*c47
         w28 = (w1 + w27*w5)*c27/(1000*(w6 + w27*w7) + (w8 + w27*w9))
         w29 = w2 + w3*c49
         w30 = (w1 + w29*w5)*c27/(1000*(w6 + w29*w7) + (w8 + w29*w9))
         w31 = w2 + w3*c50
         w32 = (w1 + w31*w5)*c27/(1000*(w6 + w31*w7) + (w8 + w31*w9))
         w33 = (w10 + w12)*c36 + (w14 + w16)*c39 + (w18 + w20)*c42 &
            + (w22 + w24)*c45 + (w26 + w28)*c48 + (w30 + w32)*c51
         mean(i) = w33
         moment(i) = w33 - ((w12 - w10)*c52 + (w16 - w14)*c53 + (w20 &
            - w18)*c54 + (w24 - w22)*c55 + (w28 - w26)*c56 + (w32 &
            - w30)*c57)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = c18 + t*(c20 + t*c22) + s*(c23 + t*c25 + s*c26)
         w2 = (p1 + p2)*c33
         w3 = p2 - p1
         w4 = w3*c33
         w5 = w2 + w4*c34
         w6 = c19 + t*c21 + s*c24
         w7 = 1 + t*(c11 + t*c13) + s*(c14 + t*c16 + s*c17)
         w8 = c10 + t*c12 + s*c15
         w9 = c1 + t*(c3 + t*c5) + s*(c6 + t*c8 + s*c9)
         w10 = c2 + t*c4 + s*c7
         w11 = w2 + w4*c35
         w12 = w2 + w4*c37
         w13 = w2 + w4*c38
         w14 = w2 + w4*c40
         w15 = w2 + w4*c41
         w16 = w2 + w4*c43
         w17 = w2 + w4*c44
         w18 = w2 + w4*c46
         w19 = w2 + w4*c47
         w20 = w2 + w4*c49
         w21 = w2 + w4*c50
         enthalpy(i) = (((w1 + w5*w6)*c27/(1000*(w7 + w5*w8) + (w9 &
            + w5*w10)) + (w1 + w11*w6)*c27/(1000*(w7 + w11*w8) + (w9 &
            + w11*w10)))*c36 + ((w1 + w12*w6)*c27/(1000*(w7 + w12*w8) &
            + (w9 + w12*w10)) + (w1 + w13*w6)*c27/(1000*(w7 + w13*w8) &
            + (w9 + w13*w10)))*c39 + ((w1 + w14*w6)*c27/(1000*(w7 &
            + w14*w8) + (w9 + w14*w10)) + (w1 + w15*w6)*c27/(1000*(w7 &
            + w15*w8) + (w9 + w15*w10)))*c42 + ((w1 &
            + w16*w6)*c27/(1000*(w7 + w16*w8) + (w9 + w16*w10)) + (w1 &
            + w17*w6)*c27/(1000*(w7 + w17*w8) + (w9 + w17*w10)))*c45 &
            + ((w1 + w18*w6)*c27/(1000*(w7 + w18*w8) + (w9 + w18*w10)) &
            + (w1 + w19*w6)*c27/(1000*(w7 + w19*w8) + (w9 &
            + w19*w10)))*c48 + ((w1 + w20*w6)*c27/(1000*(w7 + w20*w8) &
            + (w9 + w20*w10)) + (w1 + w21*w6)*c27/(1000*(w7 + w21*w8) &
            + (w9 + w21*w10)))*c51 + c58)*w3*10000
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
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c1 + t*(c3 + t*c5) + s*(c6 + t*c8 + s*c9)
         w2 = 1 + t*(c11 + t*c13) + s*(c14 + t*c16 + s*c17)
         rho(i) = 1000 + (w1 + p*(c2 + t*c4 + s*c7))/(w2 + p*(c10 &
            + t*c12 + s*c15))
         pden(i) = 1000 + w1/w2
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = c1 + t*(c3 + t*c5) + s*(c6 + t*c8 + s*c9)
         w2 = c2 + t*c4 + s*c7
         w3 = 1 + t*(c11 + t*c13) + s*(c14 + t*c16 + s*c17)
         w4 = c10 + t*c12 + s*c15
         rho(i) = 1000 + (w1 + p*w2)/(w3 + p*w4)
         pden(i) = 1000 + w1/w3
         below(i) = 1000 + (w1 + p_below*w2)/(w3 + p_below*w4)
         above(i) = 1000 + (w1 + p_above*w2)/(w3 + p_above*w4)
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c3 + p*c4
         w2 = c6 + p*c7 + t*c8
         w3 = c11 + p*c12
         w4 = c14 + p*c15 + t*c16
         w5 = 1/(1 + p*c10 + t*(w3 + t*c13) + s*(w4 + s*c17))
         w6 = (c1 + p*c2 + t*(w1 + t*c5) + s*(w2 + s*c9))*w5
         ratio(i) = -(w1 + t*c28 + s*c8 - w6*(w3 + t*c29 &
            + s*c16))*w5/((w2 + s*c30 - w6*(w4 + s*c31))*w5)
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
   rho = 1000 + (c1 + p*c2 + t*(c3 + p*c4 + t*c5) + s*(c6 + p*c7 &
      + t*c8 + s*c9))/(1 + p*c10 + t*(c11 + p*c12 + t*c13) + s*(c14 &
      + p*c15 + t*c16 + s*c17))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
   w1 = c3 + p*c4
   w2 = c6 + p*c7 + t*c8
   w3 = c1 + p*c2 + t*(w1 + t*c5) + s*(w2 + s*c9)
   w4 = c11 + p*c12
   w5 = c14 + p*c15 + t*c16
   w6 = 1 + p*c10 + t*(w4 + t*c13) + s*(w5 + s*c17)
   w7 = 1000 + w3/w6
   rho = w7
   w8 = 1/w6
   w9 = w3*w8
   w10 = 1/w7
   alpha = -(w1 + t*c28 + s*c8 - w9*(w4 + t*c29 + s*c16))*w8*w10
   beta = (w2 + s*c30 - w9*(w5 + s*c31))*w8*w10
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6
   w1 = c6 + p*c7 + t*c8
   w2 = c3 + p*c4
   w3 = c11 + p*c12
   w4 = c14 + p*c15 + t*c16
   w5 = 1/(1 + p*c10 + t*(w3 + t*c13) + s*(w4 + s*c17))
   w6 = (c1 + p*c2 + t*(w2 + t*c5) + s*(w1 + s*c9))*w5
   rho_s = (w1 + s*c30 - w6*(w4 + s*c31))*w5
   rho_t = (w2 + t*c28 + s*c8 - w6*(w3 + t*c29 + s*c16))*w5
   if (present(rho_p)) rho_p = (c2 + t*c4 + s*c7 - w6*(c10 + t*c12 &
      + s*c15))*w5*c32
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   rho_anomaly = (c18 + p*c19 + t*(c20 + p*c21 + t*c22) + s*(c23 &
      + p*c24 + t*c25 + s*c26))/(1 + p*c10 + t*(c11 + p*c12 + t*c13) &
      + s*(c14 + p*c15 + t*c16 + s*c17)) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   specvol_anomaly = (c18 + p*c19 + t*(c20 + p*c21 + t*c22) + s*(c23 &
      + p*c24 + t*c25 + s*c26))/(1000*(1 + p*c10 + t*(c11 + p*c12 &
      + t*c13) + s*(c14 + p*c15 + t*c16 + s*c17)) + (c1 + p*c2 + t*(c3 &
      + p*c4 + t*c5) + s*(c6 + p*c7 + t*c8 + s*c9)))*c27 + (c58 &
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

end module eosf_hycom_18term
