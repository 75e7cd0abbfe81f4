! Generated from fortran/equations/croco_split.toml.
! Change that, and run `make generate`.
module eosf_croco_split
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
   real(wp), parameter :: c1 = 999.842594_wp, c2 = 0.06793952_wp, &
      c3 = -0.00909529_wp, c4 = 0.0001001685_wp, &
      c5 = -1.120083e-06_wp, c6 = 6.536332e-09_wp, c7 = 0.824493_wp, &
      c8 = -0.0040899_wp, c9 = 7.6438e-05_wp, c10 = -8.2467e-07_wp, &
      c11 = 5.3875e-09_wp, c12 = -0.00572466_wp, c13 = 0.00010227_wp, &
      c14 = -1.6546e-06_wp, c15 = 0.00048314_wp, c16 = 19092.56_wp, &
      c17 = 209.8925_wp, c18 = -3.041638_wp, c19 = -0.001852732_wp, &
      c20 = -1.361629e-05_wp, c21 = 104.4077_wp, c22 = -6.500517_wp, &
      c23 = 0.155319_wp, c24 = 0.0002326469_wp, c25 = -5.587545_wp, &
      c26 = 0.7390729_wp, c27 = -0.01909078_wp, &
      c28 = 4.5341657841216307e-05_wp, c29 = 0.1_wp, &
      c30 = -1.72e-06_wp, c31 = -24.157406_wp, c32 = -0.0009765625_wp, &
      c33 = -0.01819058_wp, c34 = 0.0003005055_wp, &
      c35 = -4.480332e-06_wp, c36 = 3.268166e-08_wp, &
      c37 = 0.000152876_wp, c38 = -2.47401e-06_wp, c39 = 2.155e-08_wp, &
      c40 = -3.3092e-06_wp, c41 = -6.083276_wp, c42 = -0.005558196_wp, &
      c43 = -5.446516e-05_wp, c44 = 0.310638_wp, &
      c45 = 0.0006979407_wp, c46 = -0.03818156_wp, &
      c47 = -0.00858699_wp, c48 = 0.000153405_wp, &
      c49 = -2.4819e-06_wp, c50 = 0.00096628_wp, c51 = -8.3813175_wp, &
      c52 = 1.10860935_wp, c53 = -0.02863617_wp, c54 = -3.44e-06_wp, &
      c55 = 0.0001_wp, c56 = -0.004293495_wp, c57 = 7.67025e-05_wp, &
      c58 = -1.24095e-06_wp, c59 = -4.19065875_wp, &
      c60 = 0.554304675_wp, c61 = -0.014318085_wp, &
      c62 = -4.9638e-06_wp, c63 = -0.05727234_wp, &
      c64 = 0.000601011_wp, c65 = -1.3440996e-05_wp, &
      c66 = 1.3072664e-07_wp, c67 = -4.94802e-06_wp, &
      c68 = 6.465e-08_wp, c69 = -0.011116392_wp, &
      c70 = -0.00016339548_wp, c71 = 0.0013958814_wp, c72 = 0.5_wp, &
      c73 = -0.9815606342467192_wp, c74 = 0.9815606342467192_wp, &
      c75 = 0.023587668193255914_wp, c76 = -0.9041172563704749_wp, &
      c77 = 0.9041172563704749_wp, c78 = 0.05346966299765921_wp, &
      c79 = -0.7699026741943047_wp, c80 = 0.7699026741943047_wp, &
      c81 = 0.08003916427167311_wp, c82 = -0.5873179542866175_wp, &
      c83 = 0.5873179542866175_wp, c84 = 0.10158371336153296_wp, &
      c85 = -0.3678314989981802_wp, c86 = 0.3678314989981802_wp, &
      c87 = 0.1167462682691774_wp, c88 = -0.1252334085114689_wp, &
      c89 = 0.1252334085114689_wp, c90 = 0.12457352290670139_wp, &
      c91 = 0.02315272655217344_wp, c92 = 0.04834284500849755_wp, &
      c93 = 0.061622366613038375_wp, c94 = 0.059661938720333665_wp, &
      c95 = 0.0429429548598952_wp, c96 = 0.015600766883887765_wp, &
      c97 = 0.0009765625_wp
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
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         rho(i) = w2 + w2*(1 - w3*c28)*(p*(c29 + p*c30))/w3
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4
      integer :: i
      w4 = p*(c29 + p*c30)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         rho(i) = w2 + w2*(1 - w3*c28)*w4/w3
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
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
         excess(i) = ((c31 + w1 + w3)*w4 + (c1 + w1 + w3)*(1 &
            - w4*c28)*(p*(c29 + p*c30)))/w4
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5
      integer :: i
      w5 = p*(c29 + p*c30)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
         excess(i) = ((c31 + w1 + w3)*w4 + (c1 + w1 + w3)*(1 &
            - w4*c28)*w5)/w4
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
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
         w5 = c1 + w1 + w3
         w6 = w5*(1 - w4*c28)*(p*(c29 + p*c30))
         excess(i) = ((c31 + w1 + w3)*w4 + w6)/(w5*w4 + w6)*c32
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      w6 = p*(c29 + p*c30)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
         w5 = c1 + w1 + w3
         w7 = w5*(1 - w4*c28)*w6
         excess(i) = ((c31 + w1 + w3)*w4 + w7)/(w5*w4 + w7)*c32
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
         w2 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w1*(c13 + t*c40))
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         w4 = 1 - w3*c28
         w5 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w6 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w1*(c26 + t*c46))
         w7 = p*(c29 + p*c30)
         w8 = w5*w4*w7
         w9 = 1/w3
         alpha(i) = -(w2 + ((w2*w4 - w5*(w6*c28))*w7 &
            - w8*w9*w6)*w9)*(1/(w5 + w8/w3))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      w7 = p*(c29 + p*c30)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w1*(c13 + t*c40))
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         w4 = 1 - w3*c28
         w5 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w6 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w1*(c26 + t*c46))
         w8 = w5*w4*w7
         w9 = 1/w3
         alpha(i) = -(w2 + ((w2*w4 - w5*(w6*c28))*w7 &
            - w8*w9*w6)*w9)*(1/(w5 + w8/w3))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w8 = w4 + w2*(c51 + t*(c52 + t*c53))
         w9 = p*(c29 + p*c30)
         w10 = w7*w6*w9
         w11 = 1/w5
         beta(i) = (w3 + ((w3*w6 - w7*(w8*c28))*w9 &
            - w10*w11*w8)*w11)*(1/(w7 + w10/w5))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11
      integer :: i
      w9 = p*(c29 + p*c30)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w8 = w4 + w2*(c51 + t*(c52 + t*c53))
         w10 = w7*w6*w9
         w11 = 1/w5
         beta(i) = (w3 + ((w3*w6 - w7*(w8*c28))*w9 &
            - w10*w11*w8)*w11)*(1/(w7 + w10/w5))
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
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         w4 = w2*(1 - w3*c28)
         w5 = w2 + w4*(p*(c29 + p*c30))/w3
         rho(i) = w5
         kappa(i) = w4*(c29 + p*c54)*(1/w3)*c55*(1/w5)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      w5 = p*(c29 + p*c30)
      w7 = c29 + p*c54
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         w4 = w2*(1 - w3*c28)
         w6 = w2 + w4*w5/w3
         rho(i) = w6
         kappa(i) = w4*w7*(1/w3)*c55*(1/w6)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w7 = p*(c29 + p*c30)
         w8 = w3*w6*w7
         w9 = w3 + w8/w5
         rho(i) = w9
         w10 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w2*(c13 + t*c40))
         w11 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w2*(c26 + t*c46))
         w12 = 1/w5
         w13 = w8*w12
         w14 = 1/w9
         alpha(i) = -(w10 + ((w10*w6 - w3*(w11*c28))*w7 &
            - w13*w11)*w12)*w14
         w15 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w16 = w4 + w2*(c51 + t*(c52 + t*c53))
         beta(i) = (w15 + ((w15*w6 - w3*(w16*c28))*w7 &
            - w13*w16)*w12)*w14
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w7 = p*(c29 + p*c30)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w8 = w3*w6*w7
         w9 = w3 + w8/w5
         rho(i) = w9
         w10 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w2*(c13 + t*c40))
         w11 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w2*(c26 + t*c46))
         w12 = 1/w5
         w13 = w8*w12
         w14 = 1/w9
         alpha(i) = -(w10 + ((w10*w6 - w3*(w11*c28))*w7 &
            - w13*w11)*w12)*w14
         w15 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w16 = w4 + w2*(c51 + t*(c52 + t*c53))
         beta(i) = (w15 + ((w15*w6 - w3*(w16*c28))*w7 &
            - w13*w16)*w12)*w14
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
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
         w3 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w8 = w4 + w2*(c51 + t*(c52 + t*c53))
         w9 = p*(c29 + p*c30)
         w10 = 1/w5
         w11 = w7*w6*w9*w10
         rho_s(i) = w3 + ((w3*w6 - w7*(w8*c28))*w9 - w11*w8)*w10
         w12 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w2*(c13 + t*c40))
         w13 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w2*(c26 + t*c46))
         rho_t(i) = w12 + ((w12*w6 - w7*(w13*c28))*w9 - w11*w13)*w10
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13
      integer :: i
      w9 = p*(c29 + p*c30)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w8 = w4 + w2*(c51 + t*(c52 + t*c53))
         w10 = 1/w5
         w11 = w7*w6*w9*w10
         rho_s(i) = w3 + ((w3*w6 - w7*(w8*c28))*w9 - w11*w8)*w10
         w12 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w2*(c13 + t*c40))
         w13 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w2*(c26 + t*c46))
         rho_t(i) = w12 + ((w12*w6 - w7*(w13*c28))*w9 - w11*w13)*w10
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w8 = w4 + w2*(c51 + t*(c52 + t*c53))
         w9 = p*(c29 + p*c30)
         w10 = w7*w6
         w11 = w10*w9
         w12 = 1/w5
         w13 = w11*w12
         rho_s(i) = w3 + ((w3*w6 - w7*(w8*c28))*w9 - w13*w8)*w12
         w14 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w2*(c13 + t*c40))
         w15 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w2*(c26 + t*c46))
         rho_t(i) = w14 + ((w14*w6 - w7*(w15*c28))*w9 - w13*w15)*w12
         rho_p(i) = w10*(c29 + p*c54)*w12*c55
         rho(i) = w7 + w11/w5
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w9 = p*(c29 + p*c30)
      w16 = c29 + p*c54
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
         w4 = c21 + t*(c22 + t*(c23 + t*c24))
         w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 &
            + w2*(c25 + t*(c26 + t*c27)))
         w6 = 1 - w5*c28
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w8 = w4 + w2*(c51 + t*(c52 + t*c53))
         w10 = w7*w6
         w11 = w10*w9
         w12 = 1/w5
         w13 = w11*w12
         rho_s(i) = w3 + ((w3*w6 - w7*(w8*c28))*w9 - w13*w8)*w12
         w14 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w2*(c13 + t*c40))
         w15 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w2*(c26 + t*c46))
         rho_t(i) = w14 + ((w14*w6 - w7*(w15*c28))*w9 - w13*w15)*w12
         rho_p(i) = w10*w16*w12*c55
         rho(i) = w7 + w11/w5
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = 1/w1
         w3 = w1*c50
         w4 = w2*(c56 + t*(c57 + t*c58) + w3)
         w5 = c21 + t*(c22 + t*(c23 + t*c24))
         w6 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w5 &
            + w1*(c25 + t*(c26 + t*c27)))
         w7 = 1 - w6*c28
         w8 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w9 = w8 + w1*(c47 + t*(c48 + t*c49) + w3)
         w10 = w5 + w1*(c51 + t*(c52 + t*c53))
         w11 = w10*c28
         w12 = w9*w11
         w13 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w8 &
            + w1*(c12 + t*(c13 + t*c14) + w1*c15))
         w14 = w2*(c59 + t*(c60 + t*c61))
         w15 = p*(c29 + p*c30)
         w16 = w9*w7 - w13*w11
         w17 = w13*w7
         w18 = 1/w6
         w19 = w17*w15*w18
         w20 = (w16*w15 - w19*w10)*w18
         w21 = w20*w10
         ss(i) = w4 + ((w4*w7 - w12 - (w12 + w13*(w14*c28)))*w15 &
            - (w21 + w19*w14) - w21)*w18
         w22 = c8 + t*(c37 + t*(c38 + t*c39))
         w23 = w22 + w1*(c48 + t*c62)
         w24 = c22 + t*(c44 + t*c45)
         w25 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(w24 + w1*(c26 &
            + t*c46))
         w26 = w25*c28
         w27 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(w22 &
            + w1*(c13 + t*c40))
         w28 = w24 + w1*(c52 + t*c63)
         w29 = w27*w7 - w13*w26
         w30 = (w29*w15 - w19*w25)*w18
         st(i) = w23 + ((w23*w7 - w9*w26 - (w27*w11 &
            + w13*(w28*c28)))*w15 - (w30*w10 + w19*w28) - w20*w25)*w18
         w31 = c33 + t*(c64 + t*(c65 + t*c66)) + s*(c37 + t*(c67 &
            + t*c68) + w1*c40)
         w32 = w27*w26
         w33 = c41 + t*(c69 + t*c70) + s*(c44 + t*c71 + w1*c46)
         w34 = w30*w25
         tt(i) = w31 + ((w31*w7 - w32 - (w32 + w13*(w33*c28)))*w15 &
            - (w34 + w19*w33) - w34)*w18
         w35 = c29 + p*c54
         w36 = w17*w35*w18
         sp(i) = (w16*w35 - w36*w10)*w18*c55
         tp(i) = (w29*w35 - w36*w25)*w18*c55
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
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
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
         w5 = (c31 + w1 + w3)*w4
         w6 = (c1 + w1 + w3)*(1 - w4*c28)
         w7 = (p1 + p2)*c72
         w8 = (p2 - p1)*c72
         w9 = w7 + w8*c73
         w10 = (w5 + w6*(w9*(c29 + w9*c30)))/w4
         w11 = w7 + w8*c74
         w12 = (w5 + w6*(w11*(c29 + w11*c30)))/w4
         w13 = w7 + w8*c76
         w14 = (w5 + w6*(w13*(c29 + w13*c30)))/w4
         w15 = w7 + w8*c77
         w16 = (w5 + w6*(w15*(c29 + w15*c30)))/w4
         w17 = w7 + w8*c79
         w18 = (w5 + w6*(w17*(c29 + w17*c30)))/w4
         w19 = w7 + w8*c80
         w20 = (w5 + w6*(w19*(c29 + w19*c30)))/w4
         w21 = w7 + w8*c82
         w22 = (w5 + w6*(w21*(c29 + w21*c30)))/w4
         w23 = w7 + w8*c83
         w24 = (w5 + w6*(w23*(c29 + w23*c30)))/w4
         w25 = w7 + w8*c85
         w26 = (w5 + w6*(w25*(c29 + w25*c30)))/w4
         w27 = w7 + w8*c86
         w28 = (w5 + w6*(w27*(c29 + w27*c30)))/w4
         w29 = w7 + w8*c88
         w30 = (w5 + w6*(w29*(c29 + w29*c30)))/w4
         w31 = w7 + w8*c89
         w32 = (w5 + w6*(w31*(c29 + w31*c30)))/w4
         w33 = (w10 + w12)*c75 + (w14 + w16)*c78 + (w18 + w20)*c81 &
            + (w22 + w24)*c84 + (w26 + w28)*c87 + (w30 + w32)*c90
         mean(i) = w33
         moment(i) = w33 - ((w12 - w10)*c91 + (w16 - w14)*c92 + (w20 &
            - w18)*c93 + (w24 - w22)*c94 + (w28 - w26)*c95 + (w32 &
            - w30)*c96)
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, &
         w34, w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, &
         w46, w47
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
         w5 = (c31 + w1 + w3)*w4
         w6 = c1 + w1 + w3
         w7 = w6*(1 - w4*c28)
         w8 = (p1 + p2)*c72
         w9 = (p2 - p1)*c72
         w10 = w8 + w9*c73
         w11 = w7*(w10*(c29 + w10*c30))
         w12 = w6*w4
         w13 = (w5 + w11)*c32/(w12 + w11)
         w14 = w8 + w9*c74
         w15 = w7*(w14*(c29 + w14*c30))
         w16 = (w5 + w15)*c32/(w12 + w15)
         w17 = w8 + w9*c76
         w18 = w7*(w17*(c29 + w17*c30))
         w19 = (w5 + w18)*c32/(w12 + w18)
         w20 = w8 + w9*c77
         w21 = w7*(w20*(c29 + w20*c30))
         w22 = (w5 + w21)*c32/(w12 + w21)
         w23 = w8 + w9*c79
         w24 = w7*(w23*(c29 + w23*c30))
         w25 = (w5 + w24)*c32/(w12 + w24)
         w26 = w8 + w9*c80
         w27 = w7*(w26*(c29 + w26*c30))
         w28 = (w5 + w27)*c32/(w12 + w27)
         w29 = w8 + w9*c82
         w30 = w7*(w29*(c29 + w29*c30))
         w31 = (w5 + w30)*c32/(w12 + w30)
         w32 = w8 + w9*c83
         w33 = w7*(w32*(c29 + w32*c30))
         w34 = (w5 + w33)*c32/(w12 + w33)
         w35 = w8 + w9*c85
         w36 = w7*(w35*(c29 + w35*c30))
         w37 = (w5 + w36)*c32/(w12 + w36)
         w38 = w8 + w9*c86
         w39 = w7*(w38*(c29 + w38*c30))
         w40 = (w5 + w39)*c32/(w12 + w39)
         w41 = w8 + w9*c88
         w42 = w7*(w41*(c29 + w41*c30))
         w43 = (w5 + w42)*c32/(w12 + w42)
         w44 = w8 + w9*c89
         w45 = w7*(w44*(c29 + w44*c30))
         w46 = (w5 + w45)*c32/(w12 + w45)
         w47 = (w13 + w16)*c75 + (w19 + w22)*c78 + (w25 + w28)*c81 &
            + (w31 + w34)*c84 + (w37 + w40)*c87 + (w43 + w46)*c90
         mean(i) = w47
         moment(i) = w47 - ((w16 - w13)*c91 + (w22 - w19)*c92 + (w28 &
            - w25)*c93 + (w34 - w31)*c94 + (w40 - w37)*c95 + (w46 &
            - w43)*c96)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, &
         w34, w35
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
         w5 = (c31 + w1 + w3)*w4
         w6 = c1 + w1 + w3
         w7 = w6*(1 - w4*c28)
         w8 = (p1 + p2)*c72
         w9 = p2 - p1
         w10 = w9*c72
         w11 = w8 + w10*c73
         w12 = w7*(w11*(c29 + w11*c30))
         w13 = w6*w4
         w14 = w8 + w10*c74
         w15 = w7*(w14*(c29 + w14*c30))
         w16 = w8 + w10*c76
         w17 = w7*(w16*(c29 + w16*c30))
         w18 = w8 + w10*c77
         w19 = w7*(w18*(c29 + w18*c30))
         w20 = w8 + w10*c79
         w21 = w7*(w20*(c29 + w20*c30))
         w22 = w8 + w10*c80
         w23 = w7*(w22*(c29 + w22*c30))
         w24 = w8 + w10*c82
         w25 = w7*(w24*(c29 + w24*c30))
         w26 = w8 + w10*c83
         w27 = w7*(w26*(c29 + w26*c30))
         w28 = w8 + w10*c85
         w29 = w7*(w28*(c29 + w28*c30))
         w30 = w8 + w10*c86
         w31 = w7*(w30*(c29 + w30*c30))
         w32 = w8 + w10*c88
         w33 = w7*(w32*(c29 + w32*c30))
         w34 = w8 + w10*c89
         w35 = w7*(w34*(c29 + w34*c30))
         enthalpy(i) = (((w5 + w12)*c32/(w13 + w12) + (w5 &
            + w15)*c32/(w13 + w15))*c75 + ((w5 + w17)*c32/(w13 + w17) &
            + (w5 + w19)*c32/(w13 + w19))*c78 + ((w5 + w21)*c32/(w13 &
            + w21) + (w5 + w23)*c32/(w13 + w23))*c81 + ((w5 &
            + w25)*c32/(w13 + w25) + (w5 + w27)*c32/(w13 + w27))*c84 &
            + ((w5 + w29)*c32/(w13 + w29) + (w5 + w31)*c32/(w13 &
            + w31))*c87 + ((w5 + w33)*c32/(w13 + w33) + (w5 &
            + w35)*c32/(w13 + w35))*c90 + c97)*w9*10000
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
      real(wp) :: s, t, p, w1, w2, w3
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
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         rho(i) = w2 + w2*(1 - w3*c28)*(p*(c29 + p*c30))/w3
         pden(i) = w2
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
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 &
            + t*(c22 + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
         w4 = w2*(1 - w3*c28)
         rho(i) = w2 + w4*(p*(c29 + p*c30))/w3
         pden(i) = w2
         below(i) = w2 + w4*(p_below*(c29 + p_below*c30))/w3
         above(i) = w2 + w4*(p_above*(c29 + p_above*c30))/w3
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 &
            + t*(c37 + t*(c38 + t*c39)) + w1*(c13 + t*c40))
         w3 = c21 + t*(c22 + t*(c23 + t*c24))
         w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w3 &
            + w1*(c25 + t*(c26 + t*c27)))
         w5 = 1 - w4*c28
         w6 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w6 &
            + w1*(c12 + t*(c13 + t*c14) + w1*c15))
         w8 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 &
            + t*c45) + w1*(c26 + t*c46))
         w9 = p*(c29 + p*c30)
         w10 = 1/w4
         w11 = w7*w5*w9*w10
         w12 = w6 + w1*(c47 + t*(c48 + t*c49) + w1*c50)
         w13 = w3 + w1*(c51 + t*(c52 + t*c53))
         ratio(i) = -(w2 + ((w2*w5 - w7*(w8*c28))*w9 &
            - w11*w8)*w10)/(w12 + ((w12*w5 - w7*(w13*c28))*w9 &
            - w11*w13)*w10)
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
   w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 + t*(c8 &
      + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 + t*c14) &
      + w1*c15))
   w3 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 + t*(c22 &
      + t*(c23 + t*c24)) + w1*(c25 + t*(c26 + t*c27)))
   rho = w2 + w2*(1 - w3*c28)*(p*(c29 + p*c30))/w3
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16
   w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
   w2 = sqrt(s)
   w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
      + w2*(c12 + t*(c13 + t*c14) + w2*c15))
   w4 = c21 + t*(c22 + t*(c23 + t*c24))
   w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 + w2*(c25 &
      + t*(c26 + t*c27)))
   w6 = 1 - w5*c28
   w7 = p*(c29 + p*c30)
   w8 = w3*w6*w7
   w9 = w3 + w8/w5
   rho = w9
   w10 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 + t*(c37 &
      + t*(c38 + t*c39)) + w2*(c13 + t*c40))
   w11 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 + t*c45) &
      + w2*(c26 + t*c46))
   w12 = 1/w5
   w13 = w8*w12
   w14 = 1/w9
   alpha = -(w10 + ((w10*w6 - w3*(w11*c28))*w7 - w13*w11)*w12)*w14
   w15 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
   w16 = w4 + w2*(c51 + t*(c52 + t*c53))
   beta = (w15 + ((w15*w6 - w3*(w16*c28))*w7 - w13*w16)*w12)*w14
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14
   w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
   w2 = sqrt(s)
   w3 = w1 + w2*(c47 + t*(c48 + t*c49) + w2*c50)
   w4 = c21 + t*(c22 + t*(c23 + t*c24))
   w5 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(w4 + w2*(c25 &
      + t*(c26 + t*c27)))
   w6 = 1 - w5*c28
   w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
      + w2*(c12 + t*(c13 + t*c14) + w2*c15))
   w8 = w4 + w2*(c51 + t*(c52 + t*c53))
   w9 = p*(c29 + p*c30)
   w10 = w7*w6
   w11 = 1/w5
   w12 = w10*w9*w11
   rho_s = w3 + ((w3*w6 - w7*(w8*c28))*w9 - w12*w8)*w11
   w13 = c2 + t*(c33 + t*(c34 + t*(c35 + t*c36))) + s*(c8 + t*(c37 &
      + t*(c38 + t*c39)) + w2*(c13 + t*c40))
   w14 = c17 + t*(c41 + t*(c42 + t*c43)) + s*(c22 + t*(c44 + t*c45) &
      + w2*(c26 + t*c46))
   rho_t = w13 + ((w13*w6 - w7*(w14*c28))*w9 - w12*w14)*w11
   if (present(rho_p)) rho_p = w10*(c29 + p*c54)*w11*c55
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1, w2, w3, w4
   w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
   w2 = sqrt(s)
   w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 + t*(c13 &
      + t*c14) + w2*c15))
   w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 + t*(c22 &
      + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
   rho_anomaly = ((c31 + w1 + w3)*w4 + (c1 + w1 + w3)*(1 &
      - w4*c28)*(p*(c29 + p*c30)))/w4 + (1024 - rho_ref)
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
   w4 = c16 + t*(c17 + t*(c18 + t*(c19 + t*c20))) + s*(c21 + t*(c22 &
      + t*(c23 + t*c24)) + w2*(c25 + t*(c26 + t*c27)))
   w5 = c1 + w1 + w3
   w6 = w5*(1 - w4*c28)*(p*(c29 + p*c30))
   specvol_anomaly = ((c31 + w1 + w3)*w4 + w6)/(w5*w4 + w6)*c32 + (c97 &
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

end module eosf_croco_split
