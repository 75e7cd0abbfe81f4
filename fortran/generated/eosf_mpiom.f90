! Generated from fortran/equations/mpiom.toml.
! Change that, and run `make generate`.
module eosf_mpiom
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
   real(wp), parameter :: c1 = 999.842594_wp, c2 = -3.6504e-05_wp, &
      c3 = -8.9309e-09_wp, c4 = 1.6056e-13_wp, c5 = -1.7439e-06_wp, &
      c6 = 4.1057e-11_wp, c7 = -8.3198e-06_wp, c8 = 3.1628e-10_wp, &
      c9 = -5.0484e-15_wp, c10 = 2.9778e-08_wp, c11 = 5.4065e-08_wp, &
      c12 = -2.1987e-12_wp, c13 = -4.0274e-10_wp, c14 = 1.0813e-07_wp, &
      c15 = -4.3974e-12_wp, c16 = -1.20822e-09_wp, &
      c17 = 0.06793952_wp, c18 = -0.00909529_wp, &
      c19 = 0.0001001685_wp, c20 = -1.120083e-06_wp, &
      c21 = 6.536332e-09_wp, c22 = 0.824493_wp, c23 = -0.0040899_wp, &
      c24 = 7.6438e-05_wp, c25 = -8.2467e-07_wp, c26 = 5.3875e-09_wp, &
      c27 = -0.00572466_wp, c28 = 0.00010227_wp, c29 = -1.6546e-06_wp, &
      c30 = 0.00048314_wp, c31 = 196522.1_wp, c32 = 2.239908_wp, &
      c33 = 8.50935e-06_wp, c34 = 1484.206_wp, c35 = 0.00143713_wp, &
      c36 = -6.12293e-07_wp, c37 = -23.27105_wp, c38 = 0.000116092_wp, &
      c39 = 5.2787e-09_wp, c40 = 0.1360477_wp, c41 = -5.77905e-07_wp, &
      c42 = -0.0005155288_wp, c43 = 546.746_wp, c44 = 0.0022838_wp, &
      c45 = -9.9348e-08_wp, c46 = -6.03459_wp, c47 = -1.0981e-05_wp, &
      c48 = 2.0816e-09_wp, c49 = 0.109987_wp, c50 = -1.6078e-06_wp, &
      c51 = 9.1697e-11_wp, c52 = -0.0006167_wp, c53 = 0.7944_wp, &
      c54 = 0.000191075_wp, c55 = 0.16483_wp, c56 = -0.0053009_wp, &
      c57 = -24.157406_wp, c58 = -0.0009765625_wp, &
      c59 = -0.01819058_wp, c60 = 0.0003005055_wp, &
      c61 = -4.480332e-06_wp, c62 = 3.268166e-08_wp, &
      c63 = 0.000152876_wp, c64 = -2.47401e-06_wp, c65 = 2.155e-08_wp, &
      c66 = -3.3092e-06_wp, c67 = -2.41644e-09_wp, c68 = -46.5421_wp, &
      c69 = 0.000232184_wp, c70 = 1.05574e-08_wp, c71 = 0.4081431_wp, &
      c72 = -1.733715e-06_wp, c73 = -0.0020621152_wp, &
      c74 = 0.219974_wp, c75 = -3.2156e-06_wp, c76 = 1.83394e-10_wp, &
      c77 = -0.0018501_wp, c78 = -0.0106018_wp, c79 = -0.00858699_wp, &
      c80 = 0.000153405_wp, c81 = -2.4819e-06_wp, c82 = 0.00096628_wp, &
      c83 = 1.1916_wp, c84 = 0.0002866125_wp, c85 = 0.247245_wp, &
      c86 = -0.00795135_wp, c87 = -1.78618e-08_wp, &
      c88 = 4.8168e-13_wp, c89 = 8.2114e-11_wp, c90 = 6.3256e-10_wp, &
      c91 = -1.51452e-14_wp, c92 = -8.7948e-12_wp, &
      c93 = 1.70187e-05_wp, c94 = -1.224586e-06_wp, &
      c95 = -1.98696e-07_wp, c96 = 4.1632e-09_wp, c97 = 0.0001_wp, &
      c98 = -0.004293495_wp, c99 = 7.67025e-05_wp, &
      c100 = -1.24095e-06_wp
   real(wp), parameter :: c101 = -4.9638e-06_wp, &
      c102 = 0.000601011_wp, c103 = -1.3440996e-05_wp, &
      c104 = 1.3072664e-07_wp, c105 = -4.94802e-06_wp, &
      c106 = 6.465e-08_wp, c107 = 0.5958_wp, c108 = 0.00014330625_wp, &
      c109 = 0.1236225_wp, c110 = -0.003975675_wp, &
      c111 = -0.0159027_wp, c112 = 0.8162862_wp, &
      c113 = -3.46743e-06_wp, c114 = -0.0061863456_wp, &
      c115 = -0.0037002_wp, c116 = 2.11148e-08_wp, &
      c117 = 3.66788e-10_wp, c118 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = 1 + p*(c7 + p*(c8 + p*c9))
         w5 = p*c10
         w6 = w2*w5
         w7 = (t - (w1 + w2*w3))/(w4 + w6)
         w8 = w7 - (w1 + w7*(w4 + w7*(p*(c11 + p*c12) + 0 &
            + w7*(p*c13))) + w2*(w3 + 0 + w7*w5) - t)/(w4 + w7*(p*(c14 &
            + p*c15) + 0 + w7*(p*c16)) + w6)
         w9 = sqrt(s)
         w10 = c1 + w8*(c17 + w8*(c18 + w8*(c19 + w8*(c20 + w8*c21)))) &
            + s*(c22 + w8*(c23 + w8*(c24 + w8*(c25 + w8*c26))) &
            + w9*(c27 + w8*(c28 + w8*c29) + w9*c30))
         rho(i) = w10 + w10*p/(c31 + p*(c32 + p*c33) + w8*(c34 &
            + p*(c35 + p*c36) + w8*(c37 + p*(c38 + p*c39) + w8*(c40 &
            + p*c41 + w8*c42))) + s*(c43 + p*(c44 + p*c45) + w8*(c46 &
            + p*(c47 + p*c48) + w8*(c49 + p*(c50 + p*c51) + w8*c52)) &
            + w9*(c53 + p*c54 + w8*(c55 + w8*c56))))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w4 = 1 + p*(c7 + p*(c8 + p*c9))
      w5 = p*c10
      w8 = p*(c11 + p*c12) + 0
      w9 = p*c13
      w10 = w3 + 0
      w11 = p*(c14 + p*c15) + 0
      w12 = p*c16
      w16 = c31 + p*(c32 + p*c33)
      w17 = c34 + p*(c35 + p*c36)
      w18 = c37 + p*(c38 + p*c39)
      w19 = c40 + p*c41
      w20 = c43 + p*(c44 + p*c45)
      w21 = c46 + p*(c47 + p*c48)
      w22 = c49 + p*(c50 + p*c51)
      w23 = c53 + p*c54
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w6 = w2*w5
         w7 = (t - (w1 + w2*w3))/(w4 + w6)
         w13 = w7 - (w1 + w7*(w4 + w7*(w8 + w7*w9)) + w2*(w10 + w7*w5) &
            - t)/(w4 + w7*(w11 + w7*w12) + w6)
         w14 = sqrt(s)
         w15 = c1 + w13*(c17 + w13*(c18 + w13*(c19 + w13*(c20 &
            + w13*c21)))) + s*(c22 + w13*(c23 + w13*(c24 + w13*(c25 &
            + w13*c26))) + w14*(c27 + w13*(c28 + w13*c29) + w14*c30))
         rho(i) = w15 + w15*p/(w16 + w13*(w17 + w13*(w18 + w13*(w19 &
            + w13*c42))) + s*(w20 + w13*(w21 + w13*(w22 + w13*c52)) &
            + w14*(w23 + w13*(c55 + w13*c56))))
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = 1 + p*(c7 + p*(c8 + p*c9))
         w5 = p*c10
         w6 = w2*w5
         w7 = (t - (w1 + w2*w3))/(w4 + w6)
         w8 = w7 - (w1 + w7*(w4 + w7*(p*(c11 + p*c12) + 0 &
            + w7*(p*c13))) + w2*(w3 + 0 + w7*w5) - t)/(w4 + w7*(p*(c14 &
            + p*c15) + 0 + w7*(p*c16)) + w6)
         w9 = w8*(c17 + w8*(c18 + w8*(c19 + w8*(c20 + w8*c21))))
         w10 = sqrt(s)
         w11 = s*(c22 + w8*(c23 + w8*(c24 + w8*(c25 + w8*c26))) &
            + w10*(c27 + w8*(c28 + w8*c29) + w10*c30))
         w12 = c31 + p*(c32 + p*c33) + w8*(c34 + p*(c35 + p*c36) &
            + w8*(c37 + p*(c38 + p*c39) + w8*(c40 + p*c41 + w8*c42))) &
            + s*(c43 + p*(c44 + p*c45) + w8*(c46 + p*(c47 + p*c48) &
            + w8*(c49 + p*(c50 + p*c51) + w8*c52)) + w10*(c53 + p*c54 &
            + w8*(c55 + w8*c56)))
         excess(i) = ((c57 + w9 + w11)*w12 + (c1 + w9 + w11)*p)/w12
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w4 = 1 + p*(c7 + p*(c8 + p*c9))
      w5 = p*c10
      w8 = p*(c11 + p*c12) + 0
      w9 = p*c13
      w10 = w3 + 0
      w11 = p*(c14 + p*c15) + 0
      w12 = p*c16
      w17 = c31 + p*(c32 + p*c33)
      w18 = c34 + p*(c35 + p*c36)
      w19 = c37 + p*(c38 + p*c39)
      w20 = c40 + p*c41
      w21 = c43 + p*(c44 + p*c45)
      w22 = c46 + p*(c47 + p*c48)
      w23 = c49 + p*(c50 + p*c51)
      w24 = c53 + p*c54
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w6 = w2*w5
         w7 = (t - (w1 + w2*w3))/(w4 + w6)
         w13 = w7 - (w1 + w7*(w4 + w7*(w8 + w7*w9)) + w2*(w10 + w7*w5) &
            - t)/(w4 + w7*(w11 + w7*w12) + w6)
         w14 = w13*(c17 + w13*(c18 + w13*(c19 + w13*(c20 + w13*c21))))
         w15 = sqrt(s)
         w16 = s*(c22 + w13*(c23 + w13*(c24 + w13*(c25 + w13*c26))) &
            + w15*(c27 + w13*(c28 + w13*c29) + w15*c30))
         w25 = w17 + w13*(w18 + w13*(w19 + w13*(w20 + w13*c42))) &
            + s*(w21 + w13*(w22 + w13*(w23 + w13*c52)) + w15*(w24 &
            + w13*(c55 + w13*c56)))
         excess(i) = ((c57 + w14 + w16)*w25 + (c1 + w14 + w16)*p)/w25
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = 1 + p*(c7 + p*(c8 + p*c9))
         w5 = p*c10
         w6 = w2*w5
         w7 = (t - (w1 + w2*w3))/(w4 + w6)
         w8 = w7 - (w1 + w7*(w4 + w7*(p*(c11 + p*c12) + 0 &
            + w7*(p*c13))) + w2*(w3 + 0 + w7*w5) - t)/(w4 + w7*(p*(c14 &
            + p*c15) + 0 + w7*(p*c16)) + w6)
         w9 = w8*(c17 + w8*(c18 + w8*(c19 + w8*(c20 + w8*c21))))
         w10 = sqrt(s)
         w11 = s*(c22 + w8*(c23 + w8*(c24 + w8*(c25 + w8*c26))) &
            + w10*(c27 + w8*(c28 + w8*c29) + w10*c30))
         w12 = c31 + p*(c32 + p*c33) + w8*(c34 + p*(c35 + p*c36) &
            + w8*(c37 + p*(c38 + p*c39) + w8*(c40 + p*c41 + w8*c42))) &
            + s*(c43 + p*(c44 + p*c45) + w8*(c46 + p*(c47 + p*c48) &
            + w8*(c49 + p*(c50 + p*c51) + w8*c52)) + w10*(c53 + p*c54 &
            + w8*(c55 + w8*c56)))
         w13 = c1 + w9 + w11
         w14 = w13*p
         excess(i) = ((c57 + w9 + w11)*w12 + w14)/(w13*w12 + w14)*c58
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w4 = 1 + p*(c7 + p*(c8 + p*c9))
      w5 = p*c10
      w8 = p*(c11 + p*c12) + 0
      w9 = p*c13
      w10 = w3 + 0
      w11 = p*(c14 + p*c15) + 0
      w12 = p*c16
      w17 = c31 + p*(c32 + p*c33)
      w18 = c34 + p*(c35 + p*c36)
      w19 = c37 + p*(c38 + p*c39)
      w20 = c40 + p*c41
      w21 = c43 + p*(c44 + p*c45)
      w22 = c46 + p*(c47 + p*c48)
      w23 = c49 + p*(c50 + p*c51)
      w24 = c53 + p*c54
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w6 = w2*w5
         w7 = (t - (w1 + w2*w3))/(w4 + w6)
         w13 = w7 - (w1 + w7*(w4 + w7*(w8 + w7*w9)) + w2*(w10 + w7*w5) &
            - t)/(w4 + w7*(w11 + w7*w12) + w6)
         w14 = w13*(c17 + w13*(c18 + w13*(c19 + w13*(c20 + w13*c21))))
         w15 = sqrt(s)
         w16 = s*(c22 + w13*(c23 + w13*(c24 + w13*(c25 + w13*c26))) &
            + w15*(c27 + w13*(c28 + w13*c29) + w15*c30))
         w25 = w17 + w13*(w18 + w13*(w19 + w13*(w20 + w13*c42))) &
            + s*(w21 + w13*(w22 + w13*(w23 + w13*c52)) + w15*(w24 &
            + w13*(c55 + w13*c56)))
         w26 = c1 + w14 + w16
         w27 = w26*p
         excess(i) = ((c57 + w14 + w16)*w25 + w27)/(w26*w25 + w27)*c58
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = 1 + p*(c7 + p*(c8 + p*c9))
         w5 = p*c10
         w6 = w2*w5
         w7 = w4 + w6
         w8 = (t - (w1 + w2*w3))/w7
         w9 = w1 + w8*(w4 + w8*(p*(c11 + p*c12) + 0 + w8*(p*c13))) &
            + w2*(w3 + 0 + w8*w5) - t
         w10 = p*(c14 + p*c15) + 0
         w11 = w4 + w8*(w10 + w8*(p*c16)) + w6
         w12 = w8 - w9/w11
         w13 = sqrt(s)
         w14 = c17 + w12*(c59 + w12*(c60 + w12*(c61 + w12*c62))) &
            + s*(c23 + w12*(c63 + w12*(c64 + w12*c65)) + w13*(c28 &
            + w12*c66))
         w15 = 1/w7
         w16 = 1/w11
         w17 = w15 - (w11*w15 - 1 - w9*w16*((w10 &
            + w8*(p*c67))*w15))*w16
         w18 = c1 + w12*(c17 + w12*(c18 + w12*(c19 + w12*(c20 &
            + w12*c21)))) + s*(c22 + w12*(c23 + w12*(c24 + w12*(c25 &
            + w12*c26))) + w13*(c27 + w12*(c28 + w12*c29) + w13*c30))
         w19 = w18*p
         w20 = c34 + p*(c35 + p*c36)
         w21 = c46 + p*(c47 + p*c48)
         w22 = c31 + p*(c32 + p*c33) + w12*(w20 + w12*(c37 + p*(c38 &
            + p*c39) + w12*(c40 + p*c41 + w12*c42))) + s*(c43 + p*(c44 &
            + p*c45) + w12*(w21 + w12*(c49 + p*(c50 + p*c51) &
            + w12*c52)) + w13*(c53 + p*c54 + w12*(c55 + w12*c56)))
         w23 = 1/w22
         alpha(i) = -(w14*w17 + (w14*p*w17 - w19*w23*((w20 + w12*(c68 &
            + p*(c69 + p*c70) + w12*(c71 + p*c72 + w12*c73)) + s*(w21 &
            + w12*(c74 + p*(c75 + p*c76) + w12*c77) + w13*(c55 &
            + w12*c78)))*w17))*w23)*(1/(w18 + w19/w22))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w4 = 1 + p*(c7 + p*(c8 + p*c9))
      w5 = p*c10
      w9 = p*(c11 + p*c12) + 0
      w10 = p*c13
      w11 = w3 + 0
      w13 = p*(c14 + p*c15) + 0
      w14 = p*c16
      w21 = p*c67
      w25 = c31 + p*(c32 + p*c33)
      w26 = c34 + p*(c35 + p*c36)
      w27 = c37 + p*(c38 + p*c39)
      w28 = c40 + p*c41
      w29 = c43 + p*(c44 + p*c45)
      w30 = c46 + p*(c47 + p*c48)
      w31 = c49 + p*(c50 + p*c51)
      w32 = c53 + p*c54
      w35 = c68 + p*(c69 + p*c70)
      w36 = c71 + p*c72
      w37 = c74 + p*(c75 + p*c76)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w6 = w2*w5
         w7 = w4 + w6
         w8 = (t - (w1 + w2*w3))/w7
         w12 = w1 + w8*(w4 + w8*(w9 + w8*w10)) + w2*(w11 + w8*w5) - t
         w15 = w4 + w8*(w13 + w8*w14) + w6
         w16 = w8 - w12/w15
         w17 = sqrt(s)
         w18 = c17 + w16*(c59 + w16*(c60 + w16*(c61 + w16*c62))) &
            + s*(c23 + w16*(c63 + w16*(c64 + w16*c65)) + w17*(c28 &
            + w16*c66))
         w19 = 1/w7
         w20 = 1/w15
         w22 = w19 - (w15*w19 - 1 - w12*w20*((w13 + w8*w21)*w19))*w20
         w23 = c1 + w16*(c17 + w16*(c18 + w16*(c19 + w16*(c20 &
            + w16*c21)))) + s*(c22 + w16*(c23 + w16*(c24 + w16*(c25 &
            + w16*c26))) + w17*(c27 + w16*(c28 + w16*c29) + w17*c30))
         w24 = w23*p
         w33 = w25 + w16*(w26 + w16*(w27 + w16*(w28 + w16*c42))) &
            + s*(w29 + w16*(w30 + w16*(w31 + w16*c52)) + w17*(w32 &
            + w16*(c55 + w16*c56)))
         w34 = 1/w33
         alpha(i) = -(w18*w22 + (w18*p*w22 - w24*w34*((w26 + w16*(w35 &
            + w16*(w36 + w16*c73)) + s*(w30 + w16*(w37 + w16*c77) &
            + w17*(c55 + w16*c78)))*w22))*w34)*(1/(w23 + w24/w33))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = t - (w1 + w2*w3)
         w5 = 1 + p*(c7 + p*(c8 + p*c9))
         w6 = p*c10
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w10 = w3 + 0 + w9*w6
         w11 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) &
            + w2*w10 - t
         w12 = p*(c14 + p*c15) + 0
         w13 = w5 + w9*(w12 + w9*(p*c16)) + w7
         w14 = w9 - w11/w13
         w15 = c22 + w14*(c23 + w14*(c24 + w14*(c25 + w14*c26)))
         w16 = sqrt(s)
         w17 = w15 + w16*(c79 + w14*(c80 + w14*c81) + w16*c82)
         w18 = c17 + w14*(c59 + w14*(c60 + w14*(c61 + w14*c62))) &
            + s*(c23 + w14*(c63 + w14*(c64 + w14*c65)) + w16*(c28 &
            + w14*c66))
         w19 = 1/w8
         w20 = (-w3 + 0 - w4*w19*w6)*w19
         w21 = 1/w13
         w22 = w20 - (w10 + w13*w20 - w11*w21*(w6 + 0 + (w12 &
            + w9*(p*c67))*w20))*w21
         w23 = c1 + w14*(c17 + w14*(c18 + w14*(c19 + w14*(c20 &
            + w14*c21)))) + s*(w15 + w16*(c27 + w14*(c28 + w14*c29) &
            + w16*c30))
         w24 = w23*p
         w25 = c34 + p*(c35 + p*c36)
         w26 = c46 + p*(c47 + p*c48)
         w27 = c43 + p*(c44 + p*c45) + w14*(w26 + w14*(c49 + p*(c50 &
            + p*c51) + w14*c52))
         w28 = c31 + p*(c32 + p*c33) + w14*(w25 + w14*(c37 + p*(c38 &
            + p*c39) + w14*(c40 + p*c41 + w14*c42))) + s*(w27 &
            + w16*(c53 + p*c54 + w14*(c55 + w14*c56)))
         w29 = 1/w28
         beta(i) = (w17 + w18*w22 + (w17*p + w18*p*w22 - w24*w29*(w27 &
            + w16*(c83 + p*c84 + w14*(c85 + w14*c86)) + (w25 &
            + w14*(c68 + p*(c69 + p*c70) + w14*(c71 + p*c72 &
            + w14*c73)) + s*(w26 + w14*(c74 + p*(c75 + p*c76) &
            + w14*c77) + w16*(c55 + w14*c78)))*w22))*w29)*(1/(w23 &
            + w24/w28))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w5 = 1 + p*(c7 + p*(c8 + p*c9))
      w6 = p*c10
      w10 = p*(c11 + p*c12) + 0
      w11 = p*c13
      w12 = w3 + 0
      w15 = p*(c14 + p*c15) + 0
      w16 = p*c16
      w23 = -w3 + 0
      w27 = w6 + 0
      w28 = p*c67
      w32 = c31 + p*(c32 + p*c33)
      w33 = c34 + p*(c35 + p*c36)
      w34 = c37 + p*(c38 + p*c39)
      w35 = c40 + p*c41
      w36 = c43 + p*(c44 + p*c45)
      w37 = c46 + p*(c47 + p*c48)
      w38 = c49 + p*(c50 + p*c51)
      w40 = c53 + p*c54
      w43 = c83 + p*c84
      w44 = c68 + p*(c69 + p*c70)
      w45 = c71 + p*c72
      w46 = c74 + p*(c75 + p*c76)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w4 = t - (w1 + w2*w3)
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w13 = w12 + w9*w6
         w14 = w1 + w9*(w5 + w9*(w10 + w9*w11)) + w2*w13 - t
         w17 = w5 + w9*(w15 + w9*w16) + w7
         w18 = w9 - w14/w17
         w19 = c22 + w18*(c23 + w18*(c24 + w18*(c25 + w18*c26)))
         w20 = sqrt(s)
         w21 = w19 + w20*(c79 + w18*(c80 + w18*c81) + w20*c82)
         w22 = c17 + w18*(c59 + w18*(c60 + w18*(c61 + w18*c62))) &
            + s*(c23 + w18*(c63 + w18*(c64 + w18*c65)) + w20*(c28 &
            + w18*c66))
         w24 = 1/w8
         w25 = (w23 - w4*w24*w6)*w24
         w26 = 1/w17
         w29 = w25 - (w13 + w17*w25 - w14*w26*(w27 + (w15 &
            + w9*w28)*w25))*w26
         w30 = c1 + w18*(c17 + w18*(c18 + w18*(c19 + w18*(c20 &
            + w18*c21)))) + s*(w19 + w20*(c27 + w18*(c28 + w18*c29) &
            + w20*c30))
         w31 = w30*p
         w39 = w36 + w18*(w37 + w18*(w38 + w18*c52))
         w41 = w32 + w18*(w33 + w18*(w34 + w18*(w35 + w18*c42))) &
            + s*(w39 + w20*(w40 + w18*(c55 + w18*c56)))
         w42 = 1/w41
         beta(i) = (w21 + w22*w29 + (w21*p + w22*p*w29 - w31*w42*(w39 &
            + w20*(w43 + w18*(c85 + w18*c86)) + (w33 + w18*(w44 &
            + w18*(w45 + w18*c73)) + s*(w37 + w18*(w46 + w18*c77) &
            + w20*(c55 + w18*c78)))*w29))*w42)*(1/(w30 + w31/w41))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = t - (w1 + w2*w3)
         w5 = 1 + p*(c7 + p*(c8 + p*c9))
         w6 = p*c10
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w10 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) &
            + w2*(w3 + 0 + w9*w6) - t
         w11 = p*c15
         w12 = p*(c14 + w11) + 0
         w13 = w5 + w9*(w12 + w9*(p*c16)) + w7
         w14 = w9 - w10/w13
         w15 = sqrt(s)
         w16 = c1 + w14*(c17 + w14*(c18 + w14*(c19 + w14*(c20 &
            + w14*c21)))) + s*(c22 + w14*(c23 + w14*(c24 + w14*(c25 &
            + w14*c26))) + w15*(c27 + w14*(c28 + w14*c29) + w15*c30))
         w17 = w16*p
         w18 = c34 + p*(c35 + p*c36)
         w19 = c46 + p*(c47 + p*c48)
         w20 = c31 + p*(c32 + p*c33) + w14*(w18 + w14*(c37 + p*(c38 &
            + p*c39) + w14*(c40 + p*c41 + w14*c42))) + s*(c43 + p*(c44 &
            + p*c45) + w14*(w19 + w14*(c49 + p*(c50 + p*c51) &
            + w14*c52)) + w15*(c53 + p*c54 + w14*(c55 + w14*c56)))
         w21 = w16 + w17/w20
         rho(i) = w21
         w22 = c17 + w14*(c59 + w14*(c60 + w14*(c61 + w14*c62))) &
            + s*(c23 + w14*(c63 + w14*(c64 + w14*c65)) + w15*(c28 &
            + w14*c66))
         w23 = c2 + p*(c87 + p*c88)
         w24 = c5 + p*c89
         w25 = 1/w8
         w26 = c7 + p*(c90 + p*c91)
         w27 = w2*c10
         w28 = (-(w23 + w2*w24) - w4*w25*(w26 + w27))*w25
         w29 = 1/w13
         w30 = w28 - (w23 + w9*(w26 + w9*(c11 + w11 + w9*c13)) &
            + w2*(w24 + w9*c10) + w13*w28 - w10*w29*(w26 + w9*(c14 &
            + p*c92 + w9*c16) + w27 + (w12 + w9*(p*c67))*w28))*w29
         w31 = 1/w20
         w32 = p*c70
         w33 = p*c76
         kappa(i) = (w22*w30 + (w16 + w22*p*w30 - w17*w31*(c32 + p*c93 &
            + w14*(c35 + p*c94 + w14*(c38 + w32 + w14*c41)) + s*(c44 &
            + p*c95 + w14*(c47 + p*c96 + w14*(c50 + w33)) + w15*c54) &
            + (w18 + w14*(c68 + p*(c69 + w32) + w14*(c71 + p*c72 &
            + w14*c73)) + s*(w19 + w14*(c74 + p*(c75 + w33) + w14*c77) &
            + w15*(c55 + w14*c78)))*w30))*w31)*c97*(1/w21)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, w47, &
         w48, w49, w50, w51, w52, w53, w54, w55
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w5 = 1 + p*(c7 + p*(c8 + p*c9))
      w6 = p*c10
      w10 = p*(c11 + p*c12) + 0
      w11 = p*c13
      w12 = w3 + 0
      w14 = p*c15
      w15 = p*(c14 + w14) + 0
      w16 = p*c16
      w22 = c31 + p*(c32 + p*c33)
      w23 = c34 + p*(c35 + p*c36)
      w24 = c37 + p*(c38 + p*c39)
      w25 = c40 + p*c41
      w26 = c43 + p*(c44 + p*c45)
      w27 = c46 + p*(c47 + p*c48)
      w28 = c49 + p*(c50 + p*c51)
      w29 = c53 + p*c54
      w33 = c2 + p*(c87 + p*c88)
      w34 = c5 + p*c89
      w36 = c7 + p*(c90 + p*c91)
      w39 = c11 + w14
      w41 = c14 + p*c92
      w42 = p*c67
      w45 = c32 + p*c93
      w46 = c35 + p*c94
      w47 = p*c70
      w48 = c38 + w47
      w49 = c44 + p*c95
      w50 = c47 + p*c96
      w51 = p*c76
      w52 = c50 + w51
      w53 = c68 + p*(c69 + w47)
      w54 = c71 + p*c72
      w55 = c74 + p*(c75 + w51)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w4 = t - (w1 + w2*w3)
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w13 = w1 + w9*(w5 + w9*(w10 + w9*w11)) + w2*(w12 + w9*w6) - t
         w17 = w5 + w9*(w15 + w9*w16) + w7
         w18 = w9 - w13/w17
         w19 = sqrt(s)
         w20 = c1 + w18*(c17 + w18*(c18 + w18*(c19 + w18*(c20 &
            + w18*c21)))) + s*(c22 + w18*(c23 + w18*(c24 + w18*(c25 &
            + w18*c26))) + w19*(c27 + w18*(c28 + w18*c29) + w19*c30))
         w21 = w20*p
         w30 = w22 + w18*(w23 + w18*(w24 + w18*(w25 + w18*c42))) &
            + s*(w26 + w18*(w27 + w18*(w28 + w18*c52)) + w19*(w29 &
            + w18*(c55 + w18*c56)))
         w31 = w20 + w21/w30
         rho(i) = w31
         w32 = c17 + w18*(c59 + w18*(c60 + w18*(c61 + w18*c62))) &
            + s*(c23 + w18*(c63 + w18*(c64 + w18*c65)) + w19*(c28 &
            + w18*c66))
         w35 = 1/w8
         w37 = w2*c10
         w38 = (-(w33 + w2*w34) - w4*w35*(w36 + w37))*w35
         w40 = 1/w17
         w43 = w38 - (w33 + w9*(w36 + w9*(w39 + w9*c13)) + w2*(w34 &
            + w9*c10) + w17*w38 - w13*w40*(w36 + w9*(w41 + w9*c16) &
            + w37 + (w15 + w9*w42)*w38))*w40
         w44 = 1/w30
         kappa(i) = (w32*w43 + (w20 + w32*p*w43 - w21*w44*(w45 &
            + w18*(w46 + w18*(w48 + w18*c41)) + s*(w49 + w18*(w50 &
            + w18*w52) + w19*c54) + (w23 + w18*(w53 + w18*(w54 &
            + w18*c73)) + s*(w27 + w18*(w55 + w18*c77) + w19*(c55 &
            + w18*c78)))*w43))*w44)*c97*(1/w31)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36, w37
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = t - (w1 + w2*w3)
         w5 = 1 + p*(c7 + p*(c8 + p*c9))
         w6 = p*c10
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w10 = w3 + 0 + w9*w6
         w11 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) &
            + w2*w10 - t
         w12 = p*(c14 + p*c15) + 0
         w13 = w5 + w9*(w12 + w9*(p*c16)) + w7
         w14 = w9 - w11/w13
         w15 = c22 + w14*(c23 + w14*(c24 + w14*(c25 + w14*c26)))
         w16 = sqrt(s)
         w17 = c1 + w14*(c17 + w14*(c18 + w14*(c19 + w14*(c20 &
            + w14*c21)))) + s*(w15 + w16*(c27 + w14*(c28 + w14*c29) &
            + w16*c30))
         w18 = w17*p
         w19 = c34 + p*(c35 + p*c36)
         w20 = c46 + p*(c47 + p*c48)
         w21 = c43 + p*(c44 + p*c45) + w14*(w20 + w14*(c49 + p*(c50 &
            + p*c51) + w14*c52))
         w22 = c31 + p*(c32 + p*c33) + w14*(w19 + w14*(c37 + p*(c38 &
            + p*c39) + w14*(c40 + p*c41 + w14*c42))) + s*(w21 &
            + w16*(c53 + p*c54 + w14*(c55 + w14*c56)))
         w23 = w17 + w18/w22
         rho(i) = w23
         w24 = c17 + w14*(c59 + w14*(c60 + w14*(c61 + w14*c62))) &
            + s*(c23 + w14*(c63 + w14*(c64 + w14*c65)) + w16*(c28 &
            + w14*c66))
         w25 = 1/w8
         w26 = 1/w13
         w27 = w11*w26
         w28 = w12 + w9*(p*c67)
         w29 = w25 - (w13*w25 - 1 - w27*(w28*w25))*w26
         w30 = w24*p
         w31 = 1/w22
         w32 = w18*w31
         w33 = w19 + w14*(c68 + p*(c69 + p*c70) + w14*(c71 + p*c72 &
            + w14*c73)) + s*(w20 + w14*(c74 + p*(c75 + p*c76) &
            + w14*c77) + w16*(c55 + w14*c78))
         w34 = 1/w23
         alpha(i) = -(w24*w29 + (w30*w29 - w32*(w33*w29))*w31)*w34
         w35 = w15 + w16*(c79 + w14*(c80 + w14*c81) + w16*c82)
         w36 = (-w3 + 0 - w4*w25*w6)*w25
         w37 = w36 - (w10 + w13*w36 - w27*(w6 + 0 + w28*w36))*w26
         beta(i) = (w35 + w24*w37 + (w35*p + w30*w37 - w32*(w21 &
            + w16*(c83 + p*c84 + w14*(c85 + w14*c86)) &
            + w33*w37))*w31)*w34
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, w47, &
         w48, w49, w50, w51, w52, w53, w54
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w5 = 1 + p*(c7 + p*(c8 + p*c9))
      w6 = p*c10
      w10 = p*(c11 + p*c12) + 0
      w11 = p*c13
      w12 = w3 + 0
      w15 = p*(c14 + p*c15) + 0
      w16 = p*c16
      w23 = c31 + p*(c32 + p*c33)
      w24 = c34 + p*(c35 + p*c36)
      w25 = c37 + p*(c38 + p*c39)
      w26 = c40 + p*c41
      w27 = c43 + p*(c44 + p*c45)
      w28 = c46 + p*(c47 + p*c48)
      w29 = c49 + p*(c50 + p*c51)
      w31 = c53 + p*c54
      w38 = p*c67
      w44 = c68 + p*(c69 + p*c70)
      w45 = c71 + p*c72
      w46 = c74 + p*(c75 + p*c76)
      w50 = -w3 + 0
      w52 = w6 + 0
      w54 = c83 + p*c84
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w4 = t - (w1 + w2*w3)
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w13 = w12 + w9*w6
         w14 = w1 + w9*(w5 + w9*(w10 + w9*w11)) + w2*w13 - t
         w17 = w5 + w9*(w15 + w9*w16) + w7
         w18 = w9 - w14/w17
         w19 = c22 + w18*(c23 + w18*(c24 + w18*(c25 + w18*c26)))
         w20 = sqrt(s)
         w21 = c1 + w18*(c17 + w18*(c18 + w18*(c19 + w18*(c20 &
            + w18*c21)))) + s*(w19 + w20*(c27 + w18*(c28 + w18*c29) &
            + w20*c30))
         w22 = w21*p
         w30 = w27 + w18*(w28 + w18*(w29 + w18*c52))
         w32 = w23 + w18*(w24 + w18*(w25 + w18*(w26 + w18*c42))) &
            + s*(w30 + w20*(w31 + w18*(c55 + w18*c56)))
         w33 = w21 + w22/w32
         rho(i) = w33
         w34 = c17 + w18*(c59 + w18*(c60 + w18*(c61 + w18*c62))) &
            + s*(c23 + w18*(c63 + w18*(c64 + w18*c65)) + w20*(c28 &
            + w18*c66))
         w35 = 1/w8
         w36 = 1/w17
         w37 = w14*w36
         w39 = w15 + w9*w38
         w40 = w35 - (w17*w35 - 1 - w37*(w39*w35))*w36
         w41 = w34*p
         w42 = 1/w32
         w43 = w22*w42
         w47 = w24 + w18*(w44 + w18*(w45 + w18*c73)) + s*(w28 &
            + w18*(w46 + w18*c77) + w20*(c55 + w18*c78))
         w48 = 1/w33
         alpha(i) = -(w34*w40 + (w41*w40 - w43*(w47*w40))*w42)*w48
         w49 = w19 + w20*(c79 + w18*(c80 + w18*c81) + w20*c82)
         w51 = (w50 - w4*w35*w6)*w35
         w53 = w51 - (w13 + w17*w51 - w37*(w52 + w39*w51))*w36
         beta(i) = (w49 + w34*w53 + (w49*p + w41*w53 - w43*(w30 &
            + w20*(w54 + w18*(c85 + w18*c86)) + w47*w53))*w42)*w48
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = t - (w1 + w2*w3)
         w5 = 1 + p*(c7 + p*(c8 + p*c9))
         w6 = p*c10
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w10 = w3 + 0 + w9*w6
         w11 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) &
            + w2*w10 - t
         w12 = p*(c14 + p*c15) + 0
         w13 = w5 + w9*(w12 + w9*(p*c16)) + w7
         w14 = w9 - w11/w13
         w15 = c22 + w14*(c23 + w14*(c24 + w14*(c25 + w14*c26)))
         w16 = sqrt(s)
         w17 = w15 + w16*(c79 + w14*(c80 + w14*c81) + w16*c82)
         w18 = c17 + w14*(c59 + w14*(c60 + w14*(c61 + w14*c62))) &
            + s*(c23 + w14*(c63 + w14*(c64 + w14*c65)) + w16*(c28 &
            + w14*c66))
         w19 = 1/w8
         w20 = (-w3 + 0 - w4*w19*w6)*w19
         w21 = 1/w13
         w22 = w11*w21
         w23 = w12 + w9*(p*c67)
         w24 = w20 - (w10 + w13*w20 - w22*(w6 + 0 + w23*w20))*w21
         w25 = w18*p
         w26 = c34 + p*(c35 + p*c36)
         w27 = c46 + p*(c47 + p*c48)
         w28 = c43 + p*(c44 + p*c45) + w14*(w27 + w14*(c49 + p*(c50 &
            + p*c51) + w14*c52))
         w29 = 1/(c31 + p*(c32 + p*c33) + w14*(w26 + w14*(c37 + p*(c38 &
            + p*c39) + w14*(c40 + p*c41 + w14*c42))) + s*(w28 &
            + w16*(c53 + p*c54 + w14*(c55 + w14*c56))))
         w30 = (c1 + w14*(c17 + w14*(c18 + w14*(c19 + w14*(c20 &
            + w14*c21)))) + s*(w15 + w16*(c27 + w14*(c28 + w14*c29) &
            + w16*c30)))*p*w29
         w31 = w26 + w14*(c68 + p*(c69 + p*c70) + w14*(c71 + p*c72 &
            + w14*c73)) + s*(w27 + w14*(c74 + p*(c75 + p*c76) &
            + w14*c77) + w16*(c55 + w14*c78))
         rho_s(i) = w17 + w18*w24 + (w17*p + w25*w24 - w30*(w28 &
            + w16*(c83 + p*c84 + w14*(c85 + w14*c86)) + w31*w24))*w29
         w32 = w19 - (w13*w19 - 1 - w22*(w23*w19))*w21
         rho_t(i) = w18*w32 + (w25*w32 - w30*(w31*w32))*w29
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, w47, &
         w48, w49
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w5 = 1 + p*(c7 + p*(c8 + p*c9))
      w6 = p*c10
      w10 = p*(c11 + p*c12) + 0
      w11 = p*c13
      w12 = w3 + 0
      w15 = p*(c14 + p*c15) + 0
      w16 = p*c16
      w23 = -w3 + 0
      w28 = w6 + 0
      w29 = p*c67
      w33 = c31 + p*(c32 + p*c33)
      w34 = c34 + p*(c35 + p*c36)
      w35 = c37 + p*(c38 + p*c39)
      w36 = c40 + p*c41
      w37 = c43 + p*(c44 + p*c45)
      w38 = c46 + p*(c47 + p*c48)
      w39 = c49 + p*(c50 + p*c51)
      w41 = c53 + p*c54
      w44 = c83 + p*c84
      w45 = c68 + p*(c69 + p*c70)
      w46 = c71 + p*c72
      w47 = c74 + p*(c75 + p*c76)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w4 = t - (w1 + w2*w3)
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w13 = w12 + w9*w6
         w14 = w1 + w9*(w5 + w9*(w10 + w9*w11)) + w2*w13 - t
         w17 = w5 + w9*(w15 + w9*w16) + w7
         w18 = w9 - w14/w17
         w19 = c22 + w18*(c23 + w18*(c24 + w18*(c25 + w18*c26)))
         w20 = sqrt(s)
         w21 = w19 + w20*(c79 + w18*(c80 + w18*c81) + w20*c82)
         w22 = c17 + w18*(c59 + w18*(c60 + w18*(c61 + w18*c62))) &
            + s*(c23 + w18*(c63 + w18*(c64 + w18*c65)) + w20*(c28 &
            + w18*c66))
         w24 = 1/w8
         w25 = (w23 - w4*w24*w6)*w24
         w26 = 1/w17
         w27 = w14*w26
         w30 = w15 + w9*w29
         w31 = w25 - (w13 + w17*w25 - w27*(w28 + w30*w25))*w26
         w32 = w22*p
         w40 = w37 + w18*(w38 + w18*(w39 + w18*c52))
         w42 = 1/(w33 + w18*(w34 + w18*(w35 + w18*(w36 + w18*c42))) &
            + s*(w40 + w20*(w41 + w18*(c55 + w18*c56))))
         w43 = (c1 + w18*(c17 + w18*(c18 + w18*(c19 + w18*(c20 &
            + w18*c21)))) + s*(w19 + w20*(c27 + w18*(c28 + w18*c29) &
            + w20*c30)))*p*w42
         w48 = w34 + w18*(w45 + w18*(w46 + w18*c73)) + s*(w38 &
            + w18*(w47 + w18*c77) + w20*(c55 + w18*c78))
         rho_s(i) = w21 + w22*w31 + (w21*p + w32*w31 - w43*(w40 &
            + w20*(w44 + w18*(c85 + w18*c86)) + w48*w31))*w42
         w49 = w24 - (w17*w24 - 1 - w27*(w30*w24))*w26
         rho_t(i) = w22*w49 + (w32*w49 - w43*(w48*w49))*w42
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = t - (w1 + w2*w3)
         w5 = 1 + p*(c7 + p*(c8 + p*c9))
         w6 = p*c10
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w10 = w3 + 0 + w9*w6
         w11 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) &
            + w2*w10 - t
         w12 = p*c15
         w13 = p*(c14 + w12) + 0
         w14 = w5 + w9*(w13 + w9*(p*c16)) + w7
         w15 = w9 - w11/w14
         w16 = c22 + w15*(c23 + w15*(c24 + w15*(c25 + w15*c26)))
         w17 = sqrt(s)
         w18 = w16 + w17*(c79 + w15*(c80 + w15*c81) + w17*c82)
         w19 = c17 + w15*(c59 + w15*(c60 + w15*(c61 + w15*c62))) &
            + s*(c23 + w15*(c63 + w15*(c64 + w15*c65)) + w17*(c28 &
            + w15*c66))
         w20 = 1/w8
         w21 = w4*w20
         w22 = (-w3 + 0 - w21*w6)*w20
         w23 = 1/w14
         w24 = w11*w23
         w25 = w13 + w9*(p*c67)
         w26 = w22 - (w10 + w14*w22 - w24*(w6 + 0 + w25*w22))*w23
         w27 = w19*p
         w28 = c1 + w15*(c17 + w15*(c18 + w15*(c19 + w15*(c20 &
            + w15*c21)))) + s*(w16 + w17*(c27 + w15*(c28 + w15*c29) &
            + w17*c30))
         w29 = w28*p
         w30 = c34 + p*(c35 + p*c36)
         w31 = c46 + p*(c47 + p*c48)
         w32 = c43 + p*(c44 + p*c45) + w15*(w31 + w15*(c49 + p*(c50 &
            + p*c51) + w15*c52))
         w33 = c31 + p*(c32 + p*c33) + w15*(w30 + w15*(c37 + p*(c38 &
            + p*c39) + w15*(c40 + p*c41 + w15*c42))) + s*(w32 &
            + w17*(c53 + p*c54 + w15*(c55 + w15*c56)))
         w34 = 1/w33
         w35 = w29*w34
         w36 = p*c70
         w37 = p*c76
         w38 = w30 + w15*(c68 + p*(c69 + w36) + w15*(c71 + p*c72 &
            + w15*c73)) + s*(w31 + w15*(c74 + p*(c75 + w37) + w15*c77) &
            + w17*(c55 + w15*c78))
         rho_s(i) = w18 + w19*w26 + (w18*p + w27*w26 - w35*(w32 &
            + w17*(c83 + p*c84 + w15*(c85 + w15*c86)) + w38*w26))*w34
         w39 = w20 - (w14*w20 - 1 - w24*(w25*w20))*w23
         rho_t(i) = w19*w39 + (w27*w39 - w35*(w38*w39))*w34
         w40 = c2 + p*(c87 + p*c88)
         w41 = c5 + p*c89
         w42 = c7 + p*(c90 + p*c91)
         w43 = w2*c10
         w44 = (-(w40 + w2*w41) - w21*(w42 + w43))*w20
         w45 = w44 - (w40 + w9*(w42 + w9*(c11 + w12 + w9*c13)) &
            + w2*(w41 + w9*c10) + w14*w44 - w24*(w42 + w9*(c14 + p*c92 &
            + w9*c16) + w43 + w25*w44))*w23
         rho_p(i) = (w19*w45 + (w28 + w27*w45 - w35*(c32 + p*c93 &
            + w15*(c35 + p*c94 + w15*(c38 + w36 + w15*c41)) + s*(c44 &
            + p*c95 + w15*(c47 + p*c96 + w15*(c50 + w37)) + w17*c54) &
            + w38*w45))*w34)*c97
         rho(i) = w28 + w29/w33
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, w47, &
         w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, w58, w59, &
         w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, w70
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4)) + 0
      w3 = p*(c5 + p*c6)
      w5 = 1 + p*(c7 + p*(c8 + p*c9))
      w6 = p*c10
      w10 = p*(c11 + p*c12) + 0
      w11 = p*c13
      w12 = w3 + 0
      w15 = p*c15
      w16 = p*(c14 + w15) + 0
      w17 = p*c16
      w24 = -w3 + 0
      w30 = w6 + 0
      w31 = p*c67
      w37 = c31 + p*(c32 + p*c33)
      w38 = c34 + p*(c35 + p*c36)
      w39 = c37 + p*(c38 + p*c39)
      w40 = c40 + p*c41
      w41 = c43 + p*(c44 + p*c45)
      w42 = c46 + p*(c47 + p*c48)
      w43 = c49 + p*(c50 + p*c51)
      w45 = c53 + p*c54
      w49 = c83 + p*c84
      w50 = p*c70
      w51 = c68 + p*(c69 + w50)
      w52 = c71 + p*c72
      w53 = p*c76
      w54 = c74 + p*(c75 + w53)
      w57 = c2 + p*(c87 + p*c88)
      w58 = c5 + p*c89
      w59 = c7 + p*(c90 + p*c91)
      w62 = c11 + w15
      w63 = c14 + p*c92
      w65 = c32 + p*c93
      w66 = c35 + p*c94
      w67 = c38 + w50
      w68 = c44 + p*c95
      w69 = c47 + p*c96
      w70 = c50 + w53
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = s - 35
         w4 = t - (w1 + w2*w3)
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w13 = w12 + w9*w6
         w14 = w1 + w9*(w5 + w9*(w10 + w9*w11)) + w2*w13 - t
         w18 = w5 + w9*(w16 + w9*w17) + w7
         w19 = w9 - w14/w18
         w20 = c22 + w19*(c23 + w19*(c24 + w19*(c25 + w19*c26)))
         w21 = sqrt(s)
         w22 = w20 + w21*(c79 + w19*(c80 + w19*c81) + w21*c82)
         w23 = c17 + w19*(c59 + w19*(c60 + w19*(c61 + w19*c62))) &
            + s*(c23 + w19*(c63 + w19*(c64 + w19*c65)) + w21*(c28 &
            + w19*c66))
         w25 = 1/w8
         w26 = w4*w25
         w27 = (w24 - w26*w6)*w25
         w28 = 1/w18
         w29 = w14*w28
         w32 = w16 + w9*w31
         w33 = w27 - (w13 + w18*w27 - w29*(w30 + w32*w27))*w28
         w34 = w23*p
         w35 = c1 + w19*(c17 + w19*(c18 + w19*(c19 + w19*(c20 &
            + w19*c21)))) + s*(w20 + w21*(c27 + w19*(c28 + w19*c29) &
            + w21*c30))
         w36 = w35*p
         w44 = w41 + w19*(w42 + w19*(w43 + w19*c52))
         w46 = w37 + w19*(w38 + w19*(w39 + w19*(w40 + w19*c42))) &
            + s*(w44 + w21*(w45 + w19*(c55 + w19*c56)))
         w47 = 1/w46
         w48 = w36*w47
         w55 = w38 + w19*(w51 + w19*(w52 + w19*c73)) + s*(w42 &
            + w19*(w54 + w19*c77) + w21*(c55 + w19*c78))
         rho_s(i) = w22 + w23*w33 + (w22*p + w34*w33 - w48*(w44 &
            + w21*(w49 + w19*(c85 + w19*c86)) + w55*w33))*w47
         w56 = w25 - (w18*w25 - 1 - w29*(w32*w25))*w28
         rho_t(i) = w23*w56 + (w34*w56 - w48*(w55*w56))*w47
         w60 = w2*c10
         w61 = (-(w57 + w2*w58) - w26*(w59 + w60))*w25
         w64 = w61 - (w57 + w9*(w59 + w9*(w62 + w9*c13)) + w2*(w58 &
            + w9*c10) + w18*w61 - w29*(w59 + w9*(w63 + w9*c16) + w60 &
            + w32*w61))*w28
         rho_p(i) = (w23*w64 + (w35 + w34*w64 - w48*(w65 + w19*(w66 &
            + w19*(w67 + w19*c41)) + s*(w68 + w19*(w69 + w19*w70) &
            + w21*c54) + w55*w64))*w47)*c97
         rho(i) = w35 + w36/w46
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
         w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, &
         w47, w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, w58, &
         w59, w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, w70, &
         w71, w72, w73, w74, w75, w76, w77, w78, w79, w80, w81, w82, &
         w83, w84, w85, w86, w87, w88, w89, w90, w91, w92, w93, w94, &
         w95, w96, w97
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = 1/w1
         w3 = p*(c2 + p*(c3 + p*c4)) + 0
         w4 = s - 35
         w5 = p*(c5 + p*c6)
         w6 = t - (w3 + w4*w5)
         w7 = 1 + p*(c7 + p*(c8 + p*c9))
         w8 = p*c10
         w9 = w4*w8
         w10 = w7 + w9
         w11 = w6/w10
         w12 = w5 + 0 + w11*w8
         w13 = w3 + w11*(w7 + w11*(p*(c11 + p*c12) + 0 + w11*(p*c13))) &
            + w4*w12 - t
         w14 = p*c15
         w15 = p*(c14 + w14) + 0
         w16 = w7 + w11*(w15 + w11*(p*c16)) + w9
         w17 = w11 - w13/w16
         w18 = w1*c82
         w19 = w2*(c98 + w17*(c99 + w17*c100) + w18)
         w20 = c23 + w17*(c63 + w17*(c64 + w17*c65))
         w21 = w20 + w1*(c80 + w17*c101)
         w22 = 1/w10
         w23 = w6*w22
         w24 = (-w5 + 0 - w23*w8)*w22
         w25 = 1/w16
         w26 = w13*w25
         w27 = p*c67
         w28 = w15 + w11*w27
         w29 = w8 + 0 + w28*w24
         w30 = (w12 + w16*w24 - w26*w29)*w25
         w31 = w24 - w30
         w32 = c59 + w17*(c102 + w17*(c103 + w17*c104)) + s*(c63 &
            + w17*(c105 + w17*c106) + w1*c66)
         w33 = c17 + w17*(c59 + w17*(c60 + w17*(c61 + w17*c62))) &
            + s*(w20 + w1*(c28 + w17*c66))
         w34 = w24*w8
         w35 = (-w34 - w34)*w22
         w36 = w30*w29
         w37 = w35 - (w8*w24 + (w29*w24 + w16*w35) - (w36 &
            + w26*(w27*w24*w24 + w28*w35)) - w36)*w25
         w38 = w21*p
         w39 = w32*p
         w40 = w33*p
         w41 = c22 + w17*(c23 + w17*(c24 + w17*(c25 + w17*c26)))
         w42 = w41 + w1*(c79 + w17*(c80 + w17*c81) + w18)
         w43 = c1 + w17*(c17 + w17*(c18 + w17*(c19 + w17*(c20 &
            + w17*c21)))) + s*(w41 + w1*(c27 + w17*(c28 + w17*c29) &
            + w1*c30))
         w44 = c34 + p*(c35 + p*c36)
         w45 = c46 + p*(c47 + p*c48)
         w46 = c43 + p*(c44 + p*c45) + w17*(w45 + w17*(c49 + p*(c50 &
            + p*c51) + w17*c52))
         w47 = 1/(c31 + p*(c32 + p*c33) + w17*(w44 + w17*(c37 + p*(c38 &
            + p*c39) + w17*(c40 + p*c41 + w17*c42))) + s*(w46 &
            + w1*(c53 + p*c54 + w17*(c55 + w17*c56))))
         w48 = w43*p*w47
         w49 = p*c70
         w50 = c68 + p*(c69 + w49)
         w51 = p*c76
         w52 = c74 + p*(c75 + w51)
         w53 = w45 + w17*(w52 + w17*c77)
         w54 = w44 + w17*(w50 + w17*(c71 + p*c72 + w17*c73)) + s*(w53 &
            + w1*(c55 + w17*c78))
         w55 = w46 + w1*(c83 + p*c84 + w17*(c85 + w17*c86)) + w54*w31
         w56 = (w42*p + w40*w31 - w48*w55)*w47
         w57 = w56*w55
         w58 = w53 + w1*(c85 + w17*c111)
         w59 = w50 + w17*(c112 + p*c113 + w17*c114) + s*(w52 &
            + w17*c115 + w1*c78)
         ss(i) = w19 + w21*w31 + ((w21 + w32*w31)*w31 + w33*w37) &
            + (w19*p + w38*w31 + ((w38 + w39*w31)*w31 + w40*w37) &
            - (w57 + w48*(w2*(c107 + p*c108 + w17*(c109 + w17*c110)) &
            + w58*w31 + ((w58 + w59*w31)*w31 + w54*w37))) - w57)*w47
         w60 = w28*w22
         w61 = (w16*w22 - 1 - w26*w60)*w25
         w62 = w22 - w61
         w63 = w32*w62
         w64 = w22*w8*w22
         w65 = w27*w22
         w66 = -w64 - (w8*w22 + (w60*w24 - w16*w64) - (w61*w29 &
            + w26*(w65*w24 - w28*w64)) - w30*w60)*w25
         w67 = w39*w62
         w68 = w54*w62
         w69 = (w40*w62 - w48*w68)*w47
         w70 = w59*w62
         st(i) = w21*w62 + (w63*w31 + w33*w66) + (w38*w62 + (w67*w31 &
            + w40*w66) - (w69*w55 + w48*(w58*w62 + (w70*w31 &
            + w54*w66))) - w56*w68)*w47
         w71 = w61*w60
         w72 = (w60*w22 - (w71 + w26*(w65*w22)) - w71)*w25
         w73 = w69*w68
         tt(i) = w63*w62 - w33*w72 + (w67*w62 - w40*w72 - (w73 &
            + w48*(w70*w62 - w54*w72)) - w73)*w47
         w74 = c2 + p*(c87 + p*c88)
         w75 = c5 + p*c89
         w76 = c7 + p*(c90 + p*c91)
         w77 = w4*c10
         w78 = w76 + w77
         w79 = (-(w74 + w4*w75) - w23*w78)*w22
         w80 = w75 + w11*c10
         w81 = c14 + p*c92
         w82 = w76 + w11*(w81 + w11*c16) + w77 + w28*w79
         w83 = (w74 + w11*(w76 + w11*(c11 + w14 + w11*c13)) + w4*w80 &
            + w16*w79 - w26*w82)*w25
         w84 = w79 - w83
         w85 = w32*w84
         w86 = (-w75 - (w79*w8 + w23*c10) - w24*w78)*w22
         w87 = w81 + w11*c67 + w27*w79
         w88 = w86 - (w80 + w8*w79 + (w82*w24 + w16*w86) - (w83*w29 &
            + w26*(c10 + (w87*w24 + w28*w86))) - w30*w82)*w25
         w89 = w33 + w39*w84
         w90 = c35 + p*c94
         w91 = c47 + p*c96
         w92 = c44 + p*c95 + w17*(w91 + w17*(c50 + w51))
         w93 = c32 + p*c93 + w17*(w90 + w17*(c38 + w49 + w17*c41)) &
            + s*(w92 + w1*c54) + w54*w84
         w94 = (w43 + w40*w84 - w48*w93)*w47
         w95 = w90 + w17*(c69 + p*c116 + w17*c72) + s*(w91 + w17*(c75 &
            + p*c117)) + w59*w84
         sp(i) = (w21*w84 + (w85*w31 + w33*w88) + (w42 + w38*w84 &
            + (w89*w31 + w40*w88) - (w94*w55 + w48*(w92 + w1*c84 &
            + w58*w84 + (w95*w31 + w54*w88))) - w56*w93)*w47)*c97
         w96 = w22*w78*w22
         w97 = -w96 - (w82*w22 - w16*w96 - (w83*w60 + w26*(w87*w22 &
            - w28*w96)) - w61*w82)*w25
         tp(i) = (w85*w62 + w33*w97 + (w89*w62 + w40*w97 - (w94*w68 &
            + w48*(w95*w62 + w54*w97)) - w69*w93)*w47)*c97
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
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - 35
         w2 = w1*c6
         w3 = w1*c10
         w4 = p*c9
         w5 = (t - p*(c2 + w1*c5 + p*(c3 + w2 + (p*c4 + 0))))/(1 &
            + p*(c7 + w3 + (p*(c8 + w4) + 0)))
         w6 = w5 - (w5 + p*(c2 + w5*(c7 + w5*(c11 + w5*c13)) + w1*(c5 &
            + w5*c10) + p*(c3 + w5*(c8 + w5*c12) + w2 + p*(c4 &
            + w5*c9))) - t)/(1 + p*(c7 + w5*(c14 + w5*c16) + w3 &
            + p*(c8 + w5*c15 + (w4 + 0))))
         w7 = sqrt(s)
         w8 = w7*c30
         w9 = c1 + w6*(c17 + w6*(c18 + w6*(c19 + w6*(c20 + w6*c21)))) &
            + s*(c22 + w6*(c23 + w6*(c24 + w6*(c25 + w6*c26))) &
            + w7*(c27 + w6*(c28 + w6*c29) + w8))
         rho(i) = w9 + w9*p/(c31 + w6*(c34 + w6*(c37 + w6*(c40 &
            + w6*c42))) + s*(c43 + w6*(c46 + w6*(c49 + w6*c52)) &
            + w7*(c53 + w6*(c55 + w6*c56))) + p*(c32 + w6*(c35 &
            + w6*(c38 + w6*c41)) + s*(c44 + w6*(c47 + w6*c50) &
            + w7*c54) + p*(c33 + w6*(c36 + w6*c39) + s*(c45 + w6*(c48 &
            + w6*c51)))))
         w10 = t - (t - t)
         pden(i) = c1 + w10*(c17 + w10*(c18 + w10*(c19 + w10*(c20 &
            + w10*c21)))) + s*(c22 + w10*(c23 + w10*(c24 + w10*(c25 &
            + w10*c26))) + w7*(c27 + w10*(c28 + w10*c29) + w8))
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5, w6, &
         w7, w8, w9, w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, &
         w20, w21, w22
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = s - 35
         w2 = c2 + w1*c5
         w3 = w1*c6
         w4 = c3 + w3
         w5 = w1*c10
         w6 = c7 + w5
         w7 = p*c9
         w8 = (t - p*(w2 + p*(w4 + (p*c4 + 0))))/(1 + p*(w6 + (p*(c8 &
            + w7) + 0)))
         w9 = w8 - (w8 + p*(c2 + w8*(c7 + w8*(c11 + w8*c13)) + w1*(c5 &
            + w8*c10) + p*(c3 + w8*(c8 + w8*c12) + w3 + p*(c4 &
            + w8*c9))) - t)/(1 + p*(c7 + w8*(c14 + w8*c16) + w5 &
            + p*(c8 + w8*c15 + (w7 + 0))))
         w10 = sqrt(s)
         w11 = w10*c30
         w12 = c1 + w9*(c17 + w9*(c18 + w9*(c19 + w9*(c20 + w9*c21)))) &
            + s*(c22 + w9*(c23 + w9*(c24 + w9*(c25 + w9*c26))) &
            + w10*(c27 + w9*(c28 + w9*c29) + w11))
         w13 = w10*c54
         rho(i) = w12 + w12*p/(c31 + w9*(c34 + w9*(c37 + w9*(c40 &
            + w9*c42))) + s*(c43 + w9*(c46 + w9*(c49 + w9*c52)) &
            + w10*(c53 + w9*(c55 + w9*c56))) + p*(c32 + w9*(c35 &
            + w9*(c38 + w9*c41)) + s*(c44 + w9*(c47 + w9*c50) + w13) &
            + p*(c33 + w9*(c36 + w9*c39) + s*(c45 + w9*(c48 &
            + w9*c51)))))
         w14 = t - (t - t)
         pden(i) = c1 + w14*(c17 + w14*(c18 + w14*(c19 + w14*(c20 &
            + w14*c21)))) + s*(c22 + w14*(c23 + w14*(c24 + w14*(c25 &
            + w14*c26))) + w10*(c27 + w14*(c28 + w14*c29) + w11))
         w15 = p_below*c9
         w16 = (t - p_below*(w2 + p_below*(w4 + p_below*c4)))/(1 &
            + p_below*(w6 + p_below*(c8 + w15)))
         w17 = w16 - (w16 + p_below*(c2 + w16*(c7 + w16*(c11 &
            + w16*c13)) + w1*(c5 + w16*c10) + p_below*(c3 + w16*(c8 &
            + w16*c12) + w3 + p_below*(c4 + w16*c9))) - t)/(1 &
            + p_below*(c7 + w16*(c14 + w16*c16) + w5 + p_below*(c8 &
            + w16*c15 + w15)))
         w18 = c1 + w17*(c17 + w17*(c18 + w17*(c19 + w17*(c20 &
            + w17*c21)))) + s*(c22 + w17*(c23 + w17*(c24 + w17*(c25 &
            + w17*c26))) + w10*(c27 + w17*(c28 + w17*c29) + w11))
         below(i) = w18 + w18*p_below/(c31 + w17*(c34 + w17*(c37 &
            + w17*(c40 + w17*c42))) + s*(c43 + w17*(c46 + w17*(c49 &
            + w17*c52)) + w10*(c53 + w17*(c55 + w17*c56))) &
            + p_below*(c32 + w17*(c35 + w17*(c38 + w17*c41)) + s*(c44 &
            + w17*(c47 + w17*c50) + w13) + p_below*(c33 + w17*(c36 &
            + w17*c39) + s*(c45 + w17*(c48 + w17*c51)))))
         w19 = p_above*c9
         w20 = (t - p_above*(w2 + p_above*(w4 + p_above*c4)))/(1 &
            + p_above*(w6 + p_above*(c8 + w19)))
         w21 = w20 - (w20 + p_above*(c2 + w20*(c7 + w20*(c11 &
            + w20*c13)) + w1*(c5 + w20*c10) + p_above*(c3 + w20*(c8 &
            + w20*c12) + w3 + p_above*(c4 + w20*c9))) - t)/(1 &
            + p_above*(c7 + w20*(c14 + w20*c16) + w5 + p_above*(c8 &
            + w20*c15 + w19)))
         w22 = c1 + w21*(c17 + w21*(c18 + w21*(c19 + w21*(c20 &
            + w21*c21)))) + s*(c22 + w21*(c23 + w21*(c24 + w21*(c25 &
            + w21*c26))) + w10*(c27 + w21*(c28 + w21*c29) + w11))
         above(i) = w22 + w22*p_above/(c31 + w21*(c34 + w21*(c37 &
            + w21*(c40 + w21*c42))) + s*(c43 + w21*(c46 + w21*(c49 &
            + w21*c52)) + w10*(c53 + w21*(c55 + w21*c56))) &
            + p_above*(c32 + w21*(c35 + w21*(c38 + w21*c41)) + s*(c44 &
            + w21*(c47 + w21*c50) + w13) + p_above*(c33 + w21*(c36 &
            + w21*c39) + s*(c45 + w21*(c48 + w21*c51)))))
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c2 + p*(c3 + p*c4)) + 0
         w2 = s - 35
         w3 = p*(c5 + p*c6)
         w4 = t - (w1 + w2*w3)
         w5 = 1 + p*(c7 + p*(c8 + p*c9))
         w6 = p*c10
         w7 = w2*w6
         w8 = w5 + w7
         w9 = w4/w8
         w10 = w3 + 0 + w9*w6
         w11 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) &
            + w2*w10 - t
         w12 = p*(c14 + p*c15) + 0
         w13 = w5 + w9*(w12 + w9*(p*c16)) + w7
         w14 = w9 - w11/w13
         w15 = sqrt(s)
         w16 = c17 + w14*(c59 + w14*(c60 + w14*(c61 + w14*c62))) &
            + s*(c23 + w14*(c63 + w14*(c64 + w14*c65)) + w15*(c28 &
            + w14*c66))
         w17 = 1/w8
         w18 = 1/w13
         w19 = w11*w18
         w20 = w12 + w9*(p*c67)
         w21 = w17 - (w13*w17 - 1 - w19*(w20*w17))*w18
         w22 = w16*p
         w23 = c22 + w14*(c23 + w14*(c24 + w14*(c25 + w14*c26)))
         w24 = c34 + p*(c35 + p*c36)
         w25 = c46 + p*(c47 + p*c48)
         w26 = c43 + p*(c44 + p*c45) + w14*(w25 + w14*(c49 + p*(c50 &
            + p*c51) + w14*c52))
         w27 = 1/(c31 + p*(c32 + p*c33) + w14*(w24 + w14*(c37 + p*(c38 &
            + p*c39) + w14*(c40 + p*c41 + w14*c42))) + s*(w26 &
            + w15*(c53 + p*c54 + w14*(c55 + w14*c56))))
         w28 = (c1 + w14*(c17 + w14*(c18 + w14*(c19 + w14*(c20 &
            + w14*c21)))) + s*(w23 + w15*(c27 + w14*(c28 + w14*c29) &
            + w15*c30)))*p*w27
         w29 = w24 + w14*(c68 + p*(c69 + p*c70) + w14*(c71 + p*c72 &
            + w14*c73)) + s*(w25 + w14*(c74 + p*(c75 + p*c76) &
            + w14*c77) + w15*(c55 + w14*c78))
         w30 = w23 + w15*(c79 + w14*(c80 + w14*c81) + w15*c82)
         w31 = (-w3 + 0 - w4*w17*w6)*w17
         w32 = w31 - (w10 + w13*w31 - w19*(w6 + 0 + w20*w31))*w18
         ratio(i) = -(w16*w21 + (w22*w21 - w28*(w29*w21))*w27)/(w30 &
            + w16*w32 + (w30*p + w22*w32 - w28*(w26 + w15*(c83 + p*c84 &
            + w14*(c85 + w14*c86)) + w29*w32))*w27)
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
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
   w1 = p*(c2 + p*(c3 + p*c4)) + 0
   w2 = s - 35
   w3 = p*(c5 + p*c6)
   w4 = 1 + p*(c7 + p*(c8 + p*c9))
   w5 = p*c10
   w6 = w2*w5
   w7 = (t - (w1 + w2*w3))/(w4 + w6)
   w8 = w7 - (w1 + w7*(w4 + w7*(p*(c11 + p*c12) + 0 + w7*(p*c13))) &
      + w2*(w3 + 0 + w7*w5) - t)/(w4 + w7*(p*(c14 + p*c15) + 0 &
      + w7*(p*c16)) + w6)
   w9 = sqrt(s)
   w10 = c1 + w8*(c17 + w8*(c18 + w8*(c19 + w8*(c20 + w8*c21)))) &
      + s*(c22 + w8*(c23 + w8*(c24 + w8*(c25 + w8*c26))) + w9*(c27 &
      + w8*(c28 + w8*c29) + w9*c30))
   rho = w10 + w10*p/(c31 + p*(c32 + p*c33) + w8*(c34 + p*(c35 &
      + p*c36) + w8*(c37 + p*(c38 + p*c39) + w8*(c40 + p*c41 &
      + w8*c42))) + s*(c43 + p*(c44 + p*c45) + w8*(c46 + p*(c47 &
      + p*c48) + w8*(c49 + p*(c50 + p*c51) + w8*c52)) + w9*(c53 &
      + p*c54 + w8*(c55 + w8*c56))))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, w24, w25, w26, &
      w27, w28, w29, w30, w31, w32, w33, w34, w35, w36, w37
   w1 = p*(c2 + p*(c3 + p*c4)) + 0
   w2 = s - 35
   w3 = p*(c5 + p*c6)
   w4 = t - (w1 + w2*w3)
   w5 = 1 + p*(c7 + p*(c8 + p*c9))
   w6 = p*c10
   w7 = w2*w6
   w8 = w5 + w7
   w9 = w4/w8
   w10 = w3 + 0 + w9*w6
   w11 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) + w2*w10 &
      - t
   w12 = p*(c14 + p*c15) + 0
   w13 = w5 + w9*(w12 + w9*(p*c16)) + w7
   w14 = w9 - w11/w13
   w15 = c22 + w14*(c23 + w14*(c24 + w14*(c25 + w14*c26)))
   w16 = sqrt(s)
   w17 = c1 + w14*(c17 + w14*(c18 + w14*(c19 + w14*(c20 + w14*c21)))) &
      + s*(w15 + w16*(c27 + w14*(c28 + w14*c29) + w16*c30))
   w18 = w17*p
   w19 = c34 + p*(c35 + p*c36)
   w20 = c46 + p*(c47 + p*c48)
   w21 = c43 + p*(c44 + p*c45) + w14*(w20 + w14*(c49 + p*(c50 + p*c51) &
      + w14*c52))
   w22 = c31 + p*(c32 + p*c33) + w14*(w19 + w14*(c37 + p*(c38 + p*c39) &
      + w14*(c40 + p*c41 + w14*c42))) + s*(w21 + w16*(c53 + p*c54 &
      + w14*(c55 + w14*c56)))
   w23 = w17 + w18/w22
   rho = w23
   w24 = c17 + w14*(c59 + w14*(c60 + w14*(c61 + w14*c62))) + s*(c23 &
      + w14*(c63 + w14*(c64 + w14*c65)) + w16*(c28 + w14*c66))
   w25 = 1/w8
   w26 = 1/w13
   w27 = w11*w26
   w28 = w12 + w9*(p*c67)
   w29 = w25 - (w13*w25 - 1 - w27*(w28*w25))*w26
   w30 = w24*p
   w31 = 1/w22
   w32 = w18*w31
   w33 = w19 + w14*(c68 + p*(c69 + p*c70) + w14*(c71 + p*c72 &
      + w14*c73)) + s*(w20 + w14*(c74 + p*(c75 + p*c76) + w14*c77) &
      + w16*(c55 + w14*c78))
   w34 = 1/w23
   alpha = -(w24*w29 + (w30*w29 - w32*(w33*w29))*w31)*w34
   w35 = w15 + w16*(c79 + w14*(c80 + w14*c81) + w16*c82)
   w36 = (-w3 + 0 - w4*w25*w6)*w25
   w37 = w36 - (w10 + w13*w36 - w27*(w6 + 0 + w28*w36))*w26
   beta = (w35 + w24*w37 + (w35*p + w30*w37 - w32*(w21 + w16*(c83 &
      + p*c84 + w14*(c85 + w14*c86)) + w33*w37))*w31)*w34
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, w24, w25, w26, &
      w27, w28, w29, w30, w31, w32, w33, w34, w35, w36, w37, w38, w39, &
      w40, w41, w42, w43
   w1 = p*(c2 + p*(c3 + p*c4)) + 0
   w2 = s - 35
   w3 = p*(c5 + p*c6)
   w4 = t - (w1 + w2*w3)
   w5 = 1 + p*(c7 + p*(c8 + p*c9))
   w6 = p*c10
   w7 = w2*w6
   w8 = w5 + w7
   w9 = w4/w8
   w10 = w3 + 0 + w9*w6
   w11 = w1 + w9*(w5 + w9*(p*(c11 + p*c12) + 0 + w9*(p*c13))) + w2*w10 &
      - t
   w12 = p*c15
   w13 = p*(c14 + w12) + 0
   w14 = w5 + w9*(w13 + w9*(p*c16)) + w7
   w15 = w9 - w11/w14
   w16 = c22 + w15*(c23 + w15*(c24 + w15*(c25 + w15*c26)))
   w17 = sqrt(s)
   w18 = w16 + w17*(c79 + w15*(c80 + w15*c81) + w17*c82)
   w19 = c17 + w15*(c59 + w15*(c60 + w15*(c61 + w15*c62))) + s*(c23 &
      + w15*(c63 + w15*(c64 + w15*c65)) + w17*(c28 + w15*c66))
   w20 = 1/w8
   w21 = w4*w20
   w22 = (-w3 + 0 - w21*w6)*w20
   w23 = 1/w14
   w24 = w11*w23
   w25 = w13 + w9*(p*c67)
   w26 = w22 - (w10 + w14*w22 - w24*(w6 + 0 + w25*w22))*w23
   w27 = w19*p
   w28 = c1 + w15*(c17 + w15*(c18 + w15*(c19 + w15*(c20 + w15*c21)))) &
      + s*(w16 + w17*(c27 + w15*(c28 + w15*c29) + w17*c30))
   w29 = c34 + p*(c35 + p*c36)
   w30 = c46 + p*(c47 + p*c48)
   w31 = c43 + p*(c44 + p*c45) + w15*(w30 + w15*(c49 + p*(c50 + p*c51) &
      + w15*c52))
   w32 = 1/(c31 + p*(c32 + p*c33) + w15*(w29 + w15*(c37 + p*(c38 &
      + p*c39) + w15*(c40 + p*c41 + w15*c42))) + s*(w31 + w17*(c53 &
      + p*c54 + w15*(c55 + w15*c56))))
   w33 = w28*p*w32
   w34 = p*c70
   w35 = p*c76
   w36 = w29 + w15*(c68 + p*(c69 + w34) + w15*(c71 + p*c72 + w15*c73)) &
      + s*(w30 + w15*(c74 + p*(c75 + w35) + w15*c77) + w17*(c55 &
      + w15*c78))
   rho_s = w18 + w19*w26 + (w18*p + w27*w26 - w33*(w31 + w17*(c83 &
      + p*c84 + w15*(c85 + w15*c86)) + w36*w26))*w32
   w37 = w20 - (w14*w20 - 1 - w24*(w25*w20))*w23
   rho_t = w19*w37 + (w27*w37 - w33*(w36*w37))*w32
   w38 = c2 + p*(c87 + p*c88)
   w39 = c5 + p*c89
   w40 = c7 + p*(c90 + p*c91)
   w41 = w2*c10
   w42 = (-(w38 + w2*w39) - w21*(w40 + w41))*w20
   w43 = w42 - (w38 + w9*(w40 + w9*(c11 + w12 + w9*c13)) + w2*(w39 &
      + w9*c10) + w14*w42 - w24*(w40 + w9*(c14 + p*c92 + w9*c16) + w41 &
      + w25*w42))*w23
   if (present(rho_p)) rho_p = (w19*w43 + (w28 + w27*w43 - w33*(c32 &
      + p*c93 + w15*(c35 + p*c94 + w15*(c38 + w34 + w15*c41)) + s*(c44 &
      + p*c95 + w15*(c47 + p*c96 + w15*(c50 + w35)) + w17*c54) &
      + w36*w43))*w32)*c97
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12
   w1 = p*(c2 + p*(c3 + p*c4)) + 0
   w2 = s - 35
   w3 = p*(c5 + p*c6)
   w4 = 1 + p*(c7 + p*(c8 + p*c9))
   w5 = p*c10
   w6 = w2*w5
   w7 = (t - (w1 + w2*w3))/(w4 + w6)
   w8 = w7 - (w1 + w7*(w4 + w7*(p*(c11 + p*c12) + 0 + w7*(p*c13))) &
      + w2*(w3 + 0 + w7*w5) - t)/(w4 + w7*(p*(c14 + p*c15) + 0 &
      + w7*(p*c16)) + w6)
   w9 = w8*(c17 + w8*(c18 + w8*(c19 + w8*(c20 + w8*c21))))
   w10 = sqrt(s)
   w11 = s*(c22 + w8*(c23 + w8*(c24 + w8*(c25 + w8*c26))) + w10*(c27 &
      + w8*(c28 + w8*c29) + w10*c30))
   w12 = c31 + p*(c32 + p*c33) + w8*(c34 + p*(c35 + p*c36) + w8*(c37 &
      + p*(c38 + p*c39) + w8*(c40 + p*c41 + w8*c42))) + s*(c43 &
      + p*(c44 + p*c45) + w8*(c46 + p*(c47 + p*c48) + w8*(c49 + p*(c50 &
      + p*c51) + w8*c52)) + w10*(c53 + p*c54 + w8*(c55 + w8*c56)))
   rho_anomaly = ((c57 + w9 + w11)*w12 + (c1 + w9 + w11)*p)/w12 &
      + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14
   w1 = p*(c2 + p*(c3 + p*c4)) + 0
   w2 = s - 35
   w3 = p*(c5 + p*c6)
   w4 = 1 + p*(c7 + p*(c8 + p*c9))
   w5 = p*c10
   w6 = w2*w5
   w7 = (t - (w1 + w2*w3))/(w4 + w6)
   w8 = w7 - (w1 + w7*(w4 + w7*(p*(c11 + p*c12) + 0 + w7*(p*c13))) &
      + w2*(w3 + 0 + w7*w5) - t)/(w4 + w7*(p*(c14 + p*c15) + 0 &
      + w7*(p*c16)) + w6)
   w9 = w8*(c17 + w8*(c18 + w8*(c19 + w8*(c20 + w8*c21))))
   w10 = sqrt(s)
   w11 = s*(c22 + w8*(c23 + w8*(c24 + w8*(c25 + w8*c26))) + w10*(c27 &
      + w8*(c28 + w8*c29) + w10*c30))
   w12 = c31 + p*(c32 + p*c33) + w8*(c34 + p*(c35 + p*c36) + w8*(c37 &
      + p*(c38 + p*c39) + w8*(c40 + p*c41 + w8*c42))) + s*(c43 &
      + p*(c44 + p*c45) + w8*(c46 + p*(c47 + p*c48) + w8*(c49 + p*(c50 &
      + p*c51) + w8*c52)) + w10*(c53 + p*c54 + w8*(c55 + w8*c56)))
   w13 = c1 + w9 + w11
   w14 = w13*p
   specvol_anomaly = ((c57 + w9 + w11)*w12 + w14)/(w13*w12 + w14)*c58 &
      + (c118 - specvol_ref)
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

end module eosf_mpiom
