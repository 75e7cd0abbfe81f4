! Generated from fortran/equations/fvcom_dens1.toml.
! Change that, and run `make generate`.
module eosf_fvcom_dens1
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
   real(wp), parameter :: c1 = 999.842594_wp, c2 = 3.5803e-05_wp, &
      c3 = 1.8741e-08_wp, c4 = -4.6206e-13_wp, c5 = 8.5258e-06_wp, &
      c6 = -6.7795e-10_wp, c7 = 1.8676e-14_wp, c8 = -6.836e-08_wp, &
      c9 = 8.733e-12_wp, c10 = -2.1687e-16_wp, c11 = 6.6228e-10_wp, &
      c12 = -5.4481e-14_wp, c13 = 1.8932e-06_wp, c14 = -1.1351e-10_wp, &
      c15 = -4.2393e-08_wp, c16 = 2.7759e-12_wp, c17 = 0.5_wp, &
      c18 = 0.29289322_wp, c19 = 1.707106781_wp, c20 = 0.58578644_wp, &
      c21 = 0.121320344_wp, c22 = -4.121320344_wp, &
      c23 = 3.414213562_wp, c24 = 0.16666666666666666_wp, &
      c25 = 0.06793952_wp, c26 = -0.00909529_wp, &
      c27 = 0.0001001685_wp, c28 = -1.120083e-06_wp, &
      c29 = 6.536332e-09_wp, c30 = 0.824493_wp, c31 = -0.0040899_wp, &
      c32 = 7.6438e-05_wp, c33 = -8.2467e-07_wp, c34 = 5.3875e-09_wp, &
      c35 = -0.00572466_wp, c36 = 0.00010227_wp, c37 = -1.6546e-06_wp, &
      c38 = 0.00048314_wp, c39 = 999.842563_wp, c40 = 196522.1_wp, &
      c41 = 2.2399085_wp, c42 = 8.50935e-06_wp, c43 = 1484.206_wp, &
      c44 = 0.00143713_wp, c45 = -6.12293e-07_wp, c46 = -23.27105_wp, &
      c47 = 0.000116092_wp, c48 = 5.2787e-09_wp, c49 = 0.1360477_wp, &
      c50 = -5.77905e-07_wp, c51 = -0.0005155288_wp, &
      c52 = 546.7459869384766_wp, c53 = 0.0022838_wp, &
      c54 = -9.9348e-08_wp, c55 = -6.03459_wp, c56 = -1.0981e-05_wp, &
      c57 = 2.0816e-09_wp, c58 = 0.109987_wp, c59 = -1.6078e-06_wp, &
      c60 = 9.169699999311831e-11_wp, c61 = -0.0006167_wp, &
      c62 = 0.7944_wp, c63 = 0.00019107499974779785_wp, &
      c64 = 0.16483_wp, c65 = -0.0053009_wp, c66 = -24.157406_wp, &
      c67 = -0.0009765625_wp, c68 = -0.01819058_wp, &
      c69 = 0.0003005055_wp, c70 = -4.480332e-06_wp, &
      c71 = 3.268166e-08_wp, c72 = 0.000152876_wp, &
      c73 = -2.47401e-06_wp, c74 = 2.155e-08_wp, c75 = -3.3092e-06_wp, &
      c76 = -1.3672e-07_wp, c77 = 1.7466e-11_wp, c78 = -4.3374e-16_wp, &
      c79 = 1.98684e-09_wp, c80 = -1.63443e-13_wp, c81 = -46.5421_wp, &
      c82 = 0.000232184_wp, c83 = 1.05574e-08_wp, c84 = 0.4081431_wp, &
      c85 = -1.733715e-06_wp, c86 = -0.0020621152_wp, &
      c87 = 0.219974_wp, c88 = -3.2156e-06_wp, &
      c89 = 1.8339399998623663e-10_wp, c90 = -0.0018501_wp, &
      c91 = -0.0106018_wp, c92 = -0.00858699_wp, c93 = 0.000153405_wp, &
      c94 = -2.4819e-06_wp, c95 = 0.00096628_wp, c96 = 1.1916_wp, &
      c97 = 0.00028661249962169677_wp, c98 = 0.247245_wp, &
      c99 = -0.00795135_wp, c100 = -9.2412e-13_wp
   real(wp), parameter :: c101 = 3.7352e-14_wp, c102 = 1.70187e-05_wp, &
      c103 = -1.224586e-06_wp, c104 = -1.98696e-07_wp, &
      c105 = 4.1632e-09_wp, c106 = 0.0001_wp, c107 = -0.004293495_wp, &
      c108 = 7.67025e-05_wp, c109 = -1.24095e-06_wp, &
      c110 = -4.9638e-06_wp, c111 = 0.000601011_wp, &
      c112 = -1.3440996e-05_wp, c113 = 1.3072664e-07_wp, &
      c114 = -4.94802e-06_wp, c115 = 6.465e-08_wp, &
      c116 = 3.97368e-09_wp, c117 = -3.26886e-13_wp, c118 = 0.5958_wp, &
      c119 = 0.00014330624981084839_wp, c120 = 0.1236225_wp, &
      c121 = -0.003975675_wp, c122 = -0.0159027_wp, &
      c123 = 0.8162862_wp, c124 = -3.46743e-06_wp, &
      c125 = -0.0061863456_wp, c126 = -0.0037002_wp, &
      c127 = 2.11148e-08_wp, c128 = 3.6678799997247325e-10_wp, &
      c129 = -8.6748e-16_wp, c130 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - 35
         w2 = (c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 &
            + p*(c9 + p*c10) + t*(c11 + p*c12))) + w1*(c13 + p*c14 &
            + t*(c15 + p*c16)))*p
         w3 = t - w2*c17
         w4 = p*c17
         w5 = (c2 + w3*(c5 + w3*(c8 + w3*c11)) + w1*(c13 + w3*c15) &
            + w4*(c3 + w3*(c6 + w3*(c9 + w3*c12)) + w1*(c14 + w3*c16) &
            + w4*(c4 + w3*(c7 + w3*c10))))*p
         w6 = w3 + c18*(w2 - w5)
         w7 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) &
            + w4*(c3 + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) &
            + w4*(c4 + w6*(c7 + w6*c10))))*p
         w8 = -c20*w5 - c21*w2
         w9 = w6 + c19*(-w7 - w8)
         w10 = w9 + (-(c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 &
            + w9*c15))*p - 2*(c22*w8 - c23*w7))*c24
         w11 = w10*(c25 + w10*(c26 + w10*(c27 + w10*(c28 + w10*c29))))
         w12 = sqrt(s)
         w13 = s*(c30 + w10*(c31 + w10*(c32 + w10*(c33 + w10*c34))) &
            + w12*(c35 + w10*(c36 + w10*c37) + w12*c38))
         rho(i) = c1 + w11 + w13 + (c39 + w11 + w13)*p/(c40 + p*(c41 &
            + p*c42) + w10*(c43 + p*(c44 + p*c45) + w10*(c46 + p*(c47 &
            + p*c48) + w10*(c49 + p*c50 + w10*c51))) + s*(c52 + p*(c53 &
            + p*c54) + w10*(c55 + p*(c56 + p*c57) + w10*(c58 + p*(c59 &
            + p*c60) + w10*c61)) + w12*(c62 + p*c63 + w10*(c64 &
            + w10*c65))))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w10 = p*c17
      w20 = c40 + p*(c41 + p*c42)
      w21 = c43 + p*(c44 + p*c45)
      w22 = c46 + p*(c47 + p*c48)
      w23 = c49 + p*c50
      w24 = c52 + p*(c53 + p*c54)
      w25 = c55 + p*(c56 + p*c57)
      w26 = c58 + p*(c59 + p*c60)
      w27 = c62 + p*c63
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = (w1 + t*(w2 + t*(w3 + t*w4)) + w5*(w6 + t*w7))*p
         w9 = t - w8*c17
         w11 = (c2 + w9*(c5 + w9*(c8 + w9*c11)) + w5*(c13 + w9*c15) &
            + w10*(c3 + w9*(c6 + w9*(c9 + w9*c12)) + w5*(c14 + w9*c16) &
            + w10*(c4 + w9*(c7 + w9*c10))))*p
         w12 = w9 + c18*(w8 - w11)
         w13 = (c2 + w12*(c5 + w12*(c8 + w12*c11)) + w5*(c13 &
            + w12*c15) + w10*(c3 + w12*(c6 + w12*(c9 + w12*c12)) &
            + w5*(c14 + w12*c16) + w10*(c4 + w12*(c7 + w12*c10))))*p
         w14 = -c20*w11 - c21*w8
         w15 = w12 + c19*(-w13 - w14)
         w16 = w15 + (-(c2 + w15*(c5 + w15*(c8 + w15*c11)) + w5*(c13 &
            + w15*c15))*p - 2*(c22*w14 - c23*w13))*c24
         w17 = w16*(c25 + w16*(c26 + w16*(c27 + w16*(c28 + w16*c29))))
         w18 = sqrt(s)
         w19 = s*(c30 + w16*(c31 + w16*(c32 + w16*(c33 + w16*c34))) &
            + w18*(c35 + w16*(c36 + w16*c37) + w18*c38))
         rho(i) = c1 + w17 + w19 + (c39 + w17 + w19)*p/(w20 + w16*(w21 &
            + w16*(w22 + w16*(w23 + w16*c51))) + s*(w24 + w16*(w25 &
            + w16*(w26 + w16*c61)) + w18*(w27 + w16*(c64 + w16*c65))))
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, excess)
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
         w1 = s - 35
         w2 = (c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 &
            + p*(c9 + p*c10) + t*(c11 + p*c12))) + w1*(c13 + p*c14 &
            + t*(c15 + p*c16)))*p
         w3 = t - w2*c17
         w4 = p*c17
         w5 = (c2 + w3*(c5 + w3*(c8 + w3*c11)) + w1*(c13 + w3*c15) &
            + w4*(c3 + w3*(c6 + w3*(c9 + w3*c12)) + w1*(c14 + w3*c16) &
            + w4*(c4 + w3*(c7 + w3*c10))))*p
         w6 = w3 + c18*(w2 - w5)
         w7 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) &
            + w4*(c3 + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) &
            + w4*(c4 + w6*(c7 + w6*c10))))*p
         w8 = -c20*w5 - c21*w2
         w9 = w6 + c19*(-w7 - w8)
         w10 = w9 + (-(c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 &
            + w9*c15))*p - 2*(c22*w8 - c23*w7))*c24
         w11 = w10*(c25 + w10*(c26 + w10*(c27 + w10*(c28 + w10*c29))))
         w12 = sqrt(s)
         w13 = s*(c30 + w10*(c31 + w10*(c32 + w10*(c33 + w10*c34))) &
            + w12*(c35 + w10*(c36 + w10*c37) + w12*c38))
         w14 = c40 + p*(c41 + p*c42) + w10*(c43 + p*(c44 + p*c45) &
            + w10*(c46 + p*(c47 + p*c48) + w10*(c49 + p*c50 &
            + w10*c51))) + s*(c52 + p*(c53 + p*c54) + w10*(c55 &
            + p*(c56 + p*c57) + w10*(c58 + p*(c59 + p*c60) + w10*c61)) &
            + w12*(c62 + p*c63 + w10*(c64 + w10*c65)))
         excess(i) = ((c66 + w11 + w13)*w14 + (c39 + w11 + w13)*p)/w14
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w10 = p*c17
      w20 = c40 + p*(c41 + p*c42)
      w21 = c43 + p*(c44 + p*c45)
      w22 = c46 + p*(c47 + p*c48)
      w23 = c49 + p*c50
      w24 = c52 + p*(c53 + p*c54)
      w25 = c55 + p*(c56 + p*c57)
      w26 = c58 + p*(c59 + p*c60)
      w27 = c62 + p*c63
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = (w1 + t*(w2 + t*(w3 + t*w4)) + w5*(w6 + t*w7))*p
         w9 = t - w8*c17
         w11 = (c2 + w9*(c5 + w9*(c8 + w9*c11)) + w5*(c13 + w9*c15) &
            + w10*(c3 + w9*(c6 + w9*(c9 + w9*c12)) + w5*(c14 + w9*c16) &
            + w10*(c4 + w9*(c7 + w9*c10))))*p
         w12 = w9 + c18*(w8 - w11)
         w13 = (c2 + w12*(c5 + w12*(c8 + w12*c11)) + w5*(c13 &
            + w12*c15) + w10*(c3 + w12*(c6 + w12*(c9 + w12*c12)) &
            + w5*(c14 + w12*c16) + w10*(c4 + w12*(c7 + w12*c10))))*p
         w14 = -c20*w11 - c21*w8
         w15 = w12 + c19*(-w13 - w14)
         w16 = w15 + (-(c2 + w15*(c5 + w15*(c8 + w15*c11)) + w5*(c13 &
            + w15*c15))*p - 2*(c22*w14 - c23*w13))*c24
         w17 = w16*(c25 + w16*(c26 + w16*(c27 + w16*(c28 + w16*c29))))
         w18 = sqrt(s)
         w19 = s*(c30 + w16*(c31 + w16*(c32 + w16*(c33 + w16*c34))) &
            + w18*(c35 + w16*(c36 + w16*c37) + w18*c38))
         w28 = w20 + w16*(w21 + w16*(w22 + w16*(w23 + w16*c51))) &
            + s*(w24 + w16*(w25 + w16*(w26 + w16*c61)) + w18*(w27 &
            + w16*(c64 + w16*c65)))
         excess(i) = ((c66 + w17 + w19)*w28 + (c39 + w17 + w19)*p)/w28
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - 35
         w2 = (c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 &
            + p*(c9 + p*c10) + t*(c11 + p*c12))) + w1*(c13 + p*c14 &
            + t*(c15 + p*c16)))*p
         w3 = t - w2*c17
         w4 = p*c17
         w5 = (c2 + w3*(c5 + w3*(c8 + w3*c11)) + w1*(c13 + w3*c15) &
            + w4*(c3 + w3*(c6 + w3*(c9 + w3*c12)) + w1*(c14 + w3*c16) &
            + w4*(c4 + w3*(c7 + w3*c10))))*p
         w6 = w3 + c18*(w2 - w5)
         w7 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) &
            + w4*(c3 + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) &
            + w4*(c4 + w6*(c7 + w6*c10))))*p
         w8 = -c20*w5 - c21*w2
         w9 = w6 + c19*(-w7 - w8)
         w10 = w9 + (-(c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 &
            + w9*c15))*p - 2*(c22*w8 - c23*w7))*c24
         w11 = w10*(c25 + w10*(c26 + w10*(c27 + w10*(c28 + w10*c29))))
         w12 = sqrt(s)
         w13 = s*(c30 + w10*(c31 + w10*(c32 + w10*(c33 + w10*c34))) &
            + w12*(c35 + w10*(c36 + w10*c37) + w12*c38))
         w14 = c40 + p*(c41 + p*c42) + w10*(c43 + p*(c44 + p*c45) &
            + w10*(c46 + p*(c47 + p*c48) + w10*(c49 + p*c50 &
            + w10*c51))) + s*(c52 + p*(c53 + p*c54) + w10*(c55 &
            + p*(c56 + p*c57) + w10*(c58 + p*(c59 + p*c60) + w10*c61)) &
            + w12*(c62 + p*c63 + w10*(c64 + w10*c65)))
         w15 = (c39 + w11 + w13)*p
         excess(i) = ((c66 + w11 + w13)*w14 + w15)/((c1 + w11 &
            + w13)*w14 + w15)*c67
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w10 = p*c17
      w20 = c40 + p*(c41 + p*c42)
      w21 = c43 + p*(c44 + p*c45)
      w22 = c46 + p*(c47 + p*c48)
      w23 = c49 + p*c50
      w24 = c52 + p*(c53 + p*c54)
      w25 = c55 + p*(c56 + p*c57)
      w26 = c58 + p*(c59 + p*c60)
      w27 = c62 + p*c63
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = (w1 + t*(w2 + t*(w3 + t*w4)) + w5*(w6 + t*w7))*p
         w9 = t - w8*c17
         w11 = (c2 + w9*(c5 + w9*(c8 + w9*c11)) + w5*(c13 + w9*c15) &
            + w10*(c3 + w9*(c6 + w9*(c9 + w9*c12)) + w5*(c14 + w9*c16) &
            + w10*(c4 + w9*(c7 + w9*c10))))*p
         w12 = w9 + c18*(w8 - w11)
         w13 = (c2 + w12*(c5 + w12*(c8 + w12*c11)) + w5*(c13 &
            + w12*c15) + w10*(c3 + w12*(c6 + w12*(c9 + w12*c12)) &
            + w5*(c14 + w12*c16) + w10*(c4 + w12*(c7 + w12*c10))))*p
         w14 = -c20*w11 - c21*w8
         w15 = w12 + c19*(-w13 - w14)
         w16 = w15 + (-(c2 + w15*(c5 + w15*(c8 + w15*c11)) + w5*(c13 &
            + w15*c15))*p - 2*(c22*w14 - c23*w13))*c24
         w17 = w16*(c25 + w16*(c26 + w16*(c27 + w16*(c28 + w16*c29))))
         w18 = sqrt(s)
         w19 = s*(c30 + w16*(c31 + w16*(c32 + w16*(c33 + w16*c34))) &
            + w18*(c35 + w16*(c36 + w16*c37) + w18*c38))
         w28 = w20 + w16*(w21 + w16*(w22 + w16*(w23 + w16*c51))) &
            + s*(w24 + w16*(w25 + w16*(w26 + w16*c61)) + w18*(w27 &
            + w16*(c64 + w16*c65)))
         w29 = (c39 + w17 + w19)*p
         excess(i) = ((c66 + w17 + w19)*w28 + w29)/((c1 + w17 &
            + w19)*w28 + w29)*c67
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + p*(c6 + p*c7)
         w2 = s - 35
         w3 = c15 + p*c16
         w4 = (c2 + p*(c3 + p*c4) + t*(w1 + t*(c8 + p*(c9 + p*c10) &
            + t*(c11 + p*c12))) + w2*(c13 + p*c14 + t*w3))*p
         w5 = t - w4*c17
         w6 = p*c17
         w7 = (c2 + w5*(c5 + w5*(c8 + w5*c11)) + w2*(c13 + w5*c15) &
            + w6*(c3 + w5*(c6 + w5*(c9 + w5*c12)) + w2*(c14 + w5*c16) &
            + w6*(c4 + w5*(c7 + w5*c10))))*p
         w8 = w5 + c18*(w4 - w7)
         w9 = (c2 + w8*(c5 + w8*(c8 + w8*c11)) + w2*(c13 + w8*c15) &
            + w6*(c3 + w8*(c6 + w8*(c9 + w8*c12)) + w2*(c14 + w8*c16) &
            + w6*(c4 + w8*(c7 + w8*c10))))*p
         w10 = -c20*w7 - c21*w4
         w11 = w8 + c19*(-w9 - w10)
         w12 = w11 + (-(c2 + w11*(c5 + w11*(c8 + w11*c11)) + w2*(c13 &
            + w11*c15))*p - 2*(c22*w10 - c23*w9))*c24
         w13 = sqrt(s)
         w14 = c25 + w12*(c68 + w12*(c69 + w12*(c70 + w12*c71))) &
            + s*(c31 + w12*(c72 + w12*(c73 + w12*c74)) + w13*(c36 &
            + w12*c75))
         w15 = (w1 + t*(c76 + p*(c77 + p*c78) + t*(c79 + p*c80)) &
            + w2*w3)*p
         w16 = 1 - w15*c17
         w17 = w2*c15
         w18 = w2*c16
         w19 = (c5 + w5*(c76 + w5*c79) + w17 + w6*(c6 + w5*(c77 &
            + w5*c80) + w18 + w6*(c7 + w5*c78)))*w16*p
         w20 = w16 + c18*(w15 - w19)
         w21 = (c5 + w8*(c76 + w8*c79) + w17 + w6*(c6 + w8*(c77 &
            + w8*c80) + w18 + w6*(c7 + w8*c78)))*w20*p
         w22 = -c20*w19 - c21*w15
         w23 = w20 + c19*(-w21 - w22)
         w24 = w23 + (-(c5 + w11*(c76 + w11*c79) + w17)*w23*p &
            - 2*(c22*w22 - c23*w21))*c24
         w25 = w12*(c25 + w12*(c26 + w12*(c27 + w12*(c28 + w12*c29))))
         w26 = s*(c30 + w12*(c31 + w12*(c32 + w12*(c33 + w12*c34))) &
            + w13*(c35 + w12*(c36 + w12*c37) + w13*c38))
         w27 = (c39 + w25 + w26)*p
         w28 = c43 + p*(c44 + p*c45)
         w29 = c55 + p*(c56 + p*c57)
         w30 = c40 + p*(c41 + p*c42) + w12*(w28 + w12*(c46 + p*(c47 &
            + p*c48) + w12*(c49 + p*c50 + w12*c51))) + s*(c52 + p*(c53 &
            + p*c54) + w12*(w29 + w12*(c58 + p*(c59 + p*c60) &
            + w12*c61)) + w13*(c62 + p*c63 + w12*(c64 + w12*c65)))
         w31 = 1/w30
         alpha(i) = -(w14*w24 + (w14*p*w24 - w27*w31*((w28 + w12*(c81 &
            + p*(c82 + p*c83) + w12*(c84 + p*c85 + w12*c86)) + s*(w29 &
            + w12*(c87 + p*(c88 + p*c89) + w12*c90) + w13*(c64 &
            + w12*c91)))*w24))*w31)*(1/(c1 + w25 + w26 + w27/w30))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w10 = p*c17
      w19 = c76 + p*(c77 + p*c78)
      w20 = c79 + p*c80
      w34 = c40 + p*(c41 + p*c42)
      w35 = c43 + p*(c44 + p*c45)
      w36 = c46 + p*(c47 + p*c48)
      w37 = c49 + p*c50
      w38 = c52 + p*(c53 + p*c54)
      w39 = c55 + p*(c56 + p*c57)
      w40 = c58 + p*(c59 + p*c60)
      w41 = c62 + p*c63
      w44 = c81 + p*(c82 + p*c83)
      w45 = c84 + p*c85
      w46 = c87 + p*(c88 + p*c89)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = (w1 + t*(w2 + t*(w3 + t*w4)) + w5*(w6 + t*w7))*p
         w9 = t - w8*c17
         w11 = (c2 + w9*(c5 + w9*(c8 + w9*c11)) + w5*(c13 + w9*c15) &
            + w10*(c3 + w9*(c6 + w9*(c9 + w9*c12)) + w5*(c14 + w9*c16) &
            + w10*(c4 + w9*(c7 + w9*c10))))*p
         w12 = w9 + c18*(w8 - w11)
         w13 = (c2 + w12*(c5 + w12*(c8 + w12*c11)) + w5*(c13 &
            + w12*c15) + w10*(c3 + w12*(c6 + w12*(c9 + w12*c12)) &
            + w5*(c14 + w12*c16) + w10*(c4 + w12*(c7 + w12*c10))))*p
         w14 = -c20*w11 - c21*w8
         w15 = w12 + c19*(-w13 - w14)
         w16 = w15 + (-(c2 + w15*(c5 + w15*(c8 + w15*c11)) + w5*(c13 &
            + w15*c15))*p - 2*(c22*w14 - c23*w13))*c24
         w17 = sqrt(s)
         w18 = c25 + w16*(c68 + w16*(c69 + w16*(c70 + w16*c71))) &
            + s*(c31 + w16*(c72 + w16*(c73 + w16*c74)) + w17*(c36 &
            + w16*c75))
         w21 = (w2 + t*(w19 + t*w20) + w5*w7)*p
         w22 = 1 - w21*c17
         w23 = w5*c15
         w24 = w5*c16
         w25 = (c5 + w9*(c76 + w9*c79) + w23 + w10*(c6 + w9*(c77 &
            + w9*c80) + w24 + w10*(c7 + w9*c78)))*w22*p
         w26 = w22 + c18*(w21 - w25)
         w27 = (c5 + w12*(c76 + w12*c79) + w23 + w10*(c6 + w12*(c77 &
            + w12*c80) + w24 + w10*(c7 + w12*c78)))*w26*p
         w28 = -c20*w25 - c21*w21
         w29 = w26 + c19*(-w27 - w28)
         w30 = w29 + (-(c5 + w15*(c76 + w15*c79) + w23)*w29*p &
            - 2*(c22*w28 - c23*w27))*c24
         w31 = w16*(c25 + w16*(c26 + w16*(c27 + w16*(c28 + w16*c29))))
         w32 = s*(c30 + w16*(c31 + w16*(c32 + w16*(c33 + w16*c34))) &
            + w17*(c35 + w16*(c36 + w16*c37) + w17*c38))
         w33 = (c39 + w31 + w32)*p
         w42 = w34 + w16*(w35 + w16*(w36 + w16*(w37 + w16*c51))) &
            + s*(w38 + w16*(w39 + w16*(w40 + w16*c61)) + w17*(w41 &
            + w16*(c64 + w16*c65)))
         w43 = 1/w42
         alpha(i) = -(w18*w30 + (w18*p*w30 - w33*w43*((w35 + w16*(w44 &
            + w16*(w45 + w16*c86)) + s*(w39 + w16*(w46 + w16*c90) &
            + w17*(c64 + w16*c91)))*w30))*w43)*(1/(c1 + w31 + w32 &
            + w33/w42))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36, w37, w38
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - 35
         w2 = c13 + p*c14 + t*(c15 + p*c16)
         w3 = (c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 &
            + p*(c9 + p*c10) + t*(c11 + p*c12))) + w1*w2)*p
         w4 = t - w3*c17
         w5 = c13 + w4*c15
         w6 = p*c17
         w7 = c14 + w4*c16
         w8 = (c2 + w4*(c5 + w4*(c8 + w4*c11)) + w1*w5 + w6*(c3 &
            + w4*(c6 + w4*(c9 + w4*c12)) + w1*w7 + w6*(c4 + w4*(c7 &
            + w4*c10))))*p
         w9 = w4 + c18*(w3 - w8)
         w10 = c13 + w9*c15
         w11 = c14 + w9*c16
         w12 = (c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*w10 + w6*(c3 &
            + w9*(c6 + w9*(c9 + w9*c12)) + w1*w11 + w6*(c4 + w9*(c7 &
            + w9*c10))))*p
         w13 = -c20*w8 - c21*w3
         w14 = w9 + c19*(-w12 - w13)
         w15 = c13 + w14*c15
         w16 = w14 + (-(c2 + w14*(c5 + w14*(c8 + w14*c11)) + w1*w15)*p &
            - 2*(c22*w13 - c23*w12))*c24
         w17 = c30 + w16*(c31 + w16*(c32 + w16*(c33 + w16*c34)))
         w18 = sqrt(s)
         w19 = w17 + w18*(c92 + w16*(c93 + w16*c94) + w18*c95)
         w20 = c25 + w16*(c68 + w16*(c69 + w16*(c70 + w16*c71))) &
            + s*(c31 + w16*(c72 + w16*(c73 + w16*c74)) + w18*(c36 &
            + w16*c75))
         w21 = w2*p
         w22 = w1*c15
         w23 = w1*c16
         w24 = w21*c17
         w25 = (w5 + w6*w7 - (c5 + w4*(c76 + w4*c79) + w22 + w6*(c6 &
            + w4*(c77 + w4*c80) + w23 + w6*(c7 + w4*c78)))*w24)*p
         w26 = c18*(w21 - w25) - w24
         w27 = (w10 + w6*w11 + (c5 + w9*(c76 + w9*c79) + w22 + w6*(c6 &
            + w9*(c77 + w9*c80) + w23 + w6*(c7 + w9*c78)))*w26)*p
         w28 = -c20*w25 - c21*w21
         w29 = w26 + c19*(-w27 - w28)
         w30 = w29 + (-(w15 + (c5 + w14*(c76 + w14*c79) + w22)*w29)*p &
            - 2*(c22*w28 - c23*w27))*c24
         w31 = w16*(c25 + w16*(c26 + w16*(c27 + w16*(c28 + w16*c29))))
         w32 = s*(w17 + w18*(c35 + w16*(c36 + w16*c37) + w18*c38))
         w33 = (c39 + w31 + w32)*p
         w34 = c43 + p*(c44 + p*c45)
         w35 = c55 + p*(c56 + p*c57)
         w36 = c52 + p*(c53 + p*c54) + w16*(w35 + w16*(c58 + p*(c59 &
            + p*c60) + w16*c61))
         w37 = c40 + p*(c41 + p*c42) + w16*(w34 + w16*(c46 + p*(c47 &
            + p*c48) + w16*(c49 + p*c50 + w16*c51))) + s*(w36 &
            + w18*(c62 + p*c63 + w16*(c64 + w16*c65)))
         w38 = 1/w37
         beta(i) = (w19 + w20*w30 + (w19*p + w20*p*w30 - w33*w38*(w36 &
            + w18*(c96 + p*c97 + w16*(c98 + w16*c99)) + (w34 &
            + w16*(c81 + p*(c82 + p*c83) + w16*(c84 + p*c85 &
            + w16*c86)) + s*(w35 + w16*(c87 + p*(c88 + p*c89) &
            + w16*c90) + w18*(c64 + w16*c91)))*w30))*w38)*(1/(c1 + w31 &
            + w32 + w33/w37))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, w47, &
         w48, w49, w50, w51, w52, w53, w54
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w12 = p*c17
      w40 = c40 + p*(c41 + p*c42)
      w41 = c43 + p*(c44 + p*c45)
      w42 = c46 + p*(c47 + p*c48)
      w43 = c49 + p*c50
      w44 = c52 + p*(c53 + p*c54)
      w45 = c55 + p*(c56 + p*c57)
      w46 = c58 + p*(c59 + p*c60)
      w48 = c62 + p*c63
      w51 = c96 + p*c97
      w52 = c81 + p*(c82 + p*c83)
      w53 = c84 + p*c85
      w54 = c87 + p*(c88 + p*c89)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = w6 + t*w7
         w9 = (w1 + t*(w2 + t*(w3 + t*w4)) + w5*w8)*p
         w10 = t - w9*c17
         w11 = c13 + w10*c15
         w13 = c14 + w10*c16
         w14 = (c2 + w10*(c5 + w10*(c8 + w10*c11)) + w5*w11 + w12*(c3 &
            + w10*(c6 + w10*(c9 + w10*c12)) + w5*w13 + w12*(c4 &
            + w10*(c7 + w10*c10))))*p
         w15 = w10 + c18*(w9 - w14)
         w16 = c13 + w15*c15
         w17 = c14 + w15*c16
         w18 = (c2 + w15*(c5 + w15*(c8 + w15*c11)) + w5*w16 + w12*(c3 &
            + w15*(c6 + w15*(c9 + w15*c12)) + w5*w17 + w12*(c4 &
            + w15*(c7 + w15*c10))))*p
         w19 = -c20*w14 - c21*w9
         w20 = w15 + c19*(-w18 - w19)
         w21 = c13 + w20*c15
         w22 = w20 + (-(c2 + w20*(c5 + w20*(c8 + w20*c11)) + w5*w21)*p &
            - 2*(c22*w19 - c23*w18))*c24
         w23 = c30 + w22*(c31 + w22*(c32 + w22*(c33 + w22*c34)))
         w24 = sqrt(s)
         w25 = w23 + w24*(c92 + w22*(c93 + w22*c94) + w24*c95)
         w26 = c25 + w22*(c68 + w22*(c69 + w22*(c70 + w22*c71))) &
            + s*(c31 + w22*(c72 + w22*(c73 + w22*c74)) + w24*(c36 &
            + w22*c75))
         w27 = w8*p
         w28 = w5*c15
         w29 = w5*c16
         w30 = w27*c17
         w31 = (w11 + w12*w13 - (c5 + w10*(c76 + w10*c79) + w28 &
            + w12*(c6 + w10*(c77 + w10*c80) + w29 + w12*(c7 &
            + w10*c78)))*w30)*p
         w32 = c18*(w27 - w31) - w30
         w33 = (w16 + w12*w17 + (c5 + w15*(c76 + w15*c79) + w28 &
            + w12*(c6 + w15*(c77 + w15*c80) + w29 + w12*(c7 &
            + w15*c78)))*w32)*p
         w34 = -c20*w31 - c21*w27
         w35 = w32 + c19*(-w33 - w34)
         w36 = w35 + (-(w21 + (c5 + w20*(c76 + w20*c79) + w28)*w35)*p &
            - 2*(c22*w34 - c23*w33))*c24
         w37 = w22*(c25 + w22*(c26 + w22*(c27 + w22*(c28 + w22*c29))))
         w38 = s*(w23 + w24*(c35 + w22*(c36 + w22*c37) + w24*c38))
         w39 = (c39 + w37 + w38)*p
         w47 = w44 + w22*(w45 + w22*(w46 + w22*c61))
         w49 = w40 + w22*(w41 + w22*(w42 + w22*(w43 + w22*c51))) &
            + s*(w47 + w24*(w48 + w22*(c64 + w22*c65)))
         w50 = 1/w49
         beta(i) = (w25 + w26*w36 + (w25*p + w26*p*w36 - w39*w50*(w47 &
            + w24*(w51 + w22*(c98 + w22*c99)) + (w41 + w22*(w52 &
            + w22*(w53 + w22*c86)) + s*(w45 + w22*(w54 + w22*c90) &
            + w24*(c64 + w22*c91)))*w36))*w50)*(1/(c1 + w37 + w38 &
            + w39/w49))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36, w37, w38, w39, w40, w41
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - 35
         w2 = c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 &
            + p*(c9 + p*c10) + t*(c11 + p*c12))) + w1*(c13 + p*c14 &
            + t*(c15 + p*c16))
         w3 = w2*p
         w4 = t - w3*c17
         w5 = p*c17
         w6 = c4 + w4*(c7 + w4*c10)
         w7 = c3 + w4*(c6 + w4*(c9 + w4*c12)) + w1*(c14 + w4*c16) &
            + w5*w6
         w8 = c2 + w4*(c5 + w4*(c8 + w4*c11)) + w1*(c13 + w4*c15) &
            + w5*w7
         w9 = w8*p
         w10 = w4 + c18*(w3 - w9)
         w11 = c4 + w10*(c7 + w10*c10)
         w12 = c3 + w10*(c6 + w10*(c9 + w10*c12)) + w1*(c14 + w10*c16) &
            + w5*w11
         w13 = c2 + w10*(c5 + w10*(c8 + w10*c11)) + w1*(c13 + w10*c15) &
            + w5*w12
         w14 = w13*p
         w15 = -c20*w9 - c21*w3
         w16 = w10 + c19*(-w14 - w15)
         w17 = c2 + w16*(c5 + w16*(c8 + w16*c11)) + w1*(c13 + w16*c15)
         w18 = w16 + (-w17*p - 2*(c22*w15 - c23*w14))*c24
         w19 = w18*(c25 + w18*(c26 + w18*(c27 + w18*(c28 + w18*c29))))
         w20 = sqrt(s)
         w21 = s*(c30 + w18*(c31 + w18*(c32 + w18*(c33 + w18*c34))) &
            + w20*(c35 + w18*(c36 + w18*c37) + w20*c38))
         w22 = c39 + w19 + w21
         w23 = w22*p
         w24 = c43 + p*(c44 + p*c45)
         w25 = c55 + p*(c56 + p*c57)
         w26 = c40 + p*(c41 + p*c42) + w18*(w24 + w18*(c46 + p*(c47 &
            + p*c48) + w18*(c49 + p*c50 + w18*c51))) + s*(c52 + p*(c53 &
            + p*c54) + w18*(w25 + w18*(c58 + p*(c59 + p*c60) &
            + w18*c61)) + w20*(c62 + p*c63 + w18*(c64 + w18*c65)))
         w27 = c1 + w19 + w21 + w23/w26
         rho(i) = w27
         w28 = c25 + w18*(c68 + w18*(c69 + w18*(c70 + w18*c71))) &
            + s*(c31 + w18*(c72 + w18*(c73 + w18*c74)) + w20*(c36 &
            + w18*c75))
         w29 = (c3 + p*c100 + t*(c6 + p*c101 + t*(c9 + p*c78 + t*c12)) &
            + w1*(c14 + t*c16))*p + w2
         w30 = w1*c15
         w31 = w1*c16
         w32 = w29*c17
         w33 = (c17*w7 + w5*(c17*w6) - (c5 + w4*(c76 + w4*c79) + w30 &
            + w5*(c6 + w4*(c77 + w4*c80) + w31 + w5*(c7 &
            + w4*c78)))*w32)*p + w8
         w34 = c18*(w29 - w33) - w32
         w35 = (c17*w12 + w5*(c17*w11) + (c5 + w10*(c76 + w10*c79) &
            + w30 + w5*(c6 + w10*(c77 + w10*c80) + w31 + w5*(c7 &
            + w10*c78)))*w34)*p + w13
         w36 = -c20*w33 - c21*w29
         w37 = w34 + c19*(-w35 - w36)
         w38 = w37 + (-((c5 + w16*(c76 + w16*c79) + w30)*w37*p + w17) &
            - 2*(c22*w36 - c23*w35))*c24
         w39 = 1/w26
         w40 = p*c83
         w41 = p*c89
         kappa(i) = (w28*w38 + (w22 + w28*p*w38 - w23*w39*(c41 &
            + p*c102 + w18*(c44 + p*c103 + w18*(c47 + w40 + w18*c50)) &
            + s*(c53 + p*c104 + w18*(c56 + p*c105 + w18*(c59 + w41)) &
            + w20*c63) + (w24 + w18*(c81 + p*(c82 + w40) + w18*(c84 &
            + p*c85 + w18*c86)) + s*(w25 + w18*(c87 + p*(c88 + w41) &
            + w18*c90) + w20*(c64 + w18*c91)))*w38))*w39)*c106*(1/w27)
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
         w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, w58, w59, &
         w60, w61, w62, w63, w64, w65
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w11 = p*c17
      w30 = c40 + p*(c41 + p*c42)
      w31 = c43 + p*(c44 + p*c45)
      w32 = c46 + p*(c47 + p*c48)
      w33 = c49 + p*c50
      w34 = c52 + p*(c53 + p*c54)
      w35 = c55 + p*(c56 + p*c57)
      w36 = c58 + p*(c59 + p*c60)
      w37 = c62 + p*c63
      w41 = c3 + p*c100
      w42 = c6 + p*c101
      w43 = c9 + p*c78
      w55 = c41 + p*c102
      w56 = c44 + p*c103
      w57 = p*c83
      w58 = c47 + w57
      w59 = c53 + p*c104
      w60 = c56 + p*c105
      w61 = p*c89
      w62 = c59 + w61
      w63 = c81 + p*(c82 + w57)
      w64 = c84 + p*c85
      w65 = c87 + p*(c88 + w61)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = w1 + t*(w2 + t*(w3 + t*w4)) + w5*(w6 + t*w7)
         w9 = w8*p
         w10 = t - w9*c17
         w12 = c4 + w10*(c7 + w10*c10)
         w13 = c3 + w10*(c6 + w10*(c9 + w10*c12)) + w5*(c14 + w10*c16) &
            + w11*w12
         w14 = c2 + w10*(c5 + w10*(c8 + w10*c11)) + w5*(c13 + w10*c15) &
            + w11*w13
         w15 = w14*p
         w16 = w10 + c18*(w9 - w15)
         w17 = c4 + w16*(c7 + w16*c10)
         w18 = c3 + w16*(c6 + w16*(c9 + w16*c12)) + w5*(c14 + w16*c16) &
            + w11*w17
         w19 = c2 + w16*(c5 + w16*(c8 + w16*c11)) + w5*(c13 + w16*c15) &
            + w11*w18
         w20 = w19*p
         w21 = -c20*w15 - c21*w9
         w22 = w16 + c19*(-w20 - w21)
         w23 = c2 + w22*(c5 + w22*(c8 + w22*c11)) + w5*(c13 + w22*c15)
         w24 = w22 + (-w23*p - 2*(c22*w21 - c23*w20))*c24
         w25 = w24*(c25 + w24*(c26 + w24*(c27 + w24*(c28 + w24*c29))))
         w26 = sqrt(s)
         w27 = s*(c30 + w24*(c31 + w24*(c32 + w24*(c33 + w24*c34))) &
            + w26*(c35 + w24*(c36 + w24*c37) + w26*c38))
         w28 = c39 + w25 + w27
         w29 = w28*p
         w38 = w30 + w24*(w31 + w24*(w32 + w24*(w33 + w24*c51))) &
            + s*(w34 + w24*(w35 + w24*(w36 + w24*c61)) + w26*(w37 &
            + w24*(c64 + w24*c65)))
         w39 = c1 + w25 + w27 + w29/w38
         rho(i) = w39
         w40 = c25 + w24*(c68 + w24*(c69 + w24*(c70 + w24*c71))) &
            + s*(c31 + w24*(c72 + w24*(c73 + w24*c74)) + w26*(c36 &
            + w24*c75))
         w44 = (w41 + t*(w42 + t*(w43 + t*c12)) + w5*(c14 + t*c16))*p &
            + w8
         w45 = w5*c15
         w46 = w5*c16
         w47 = w44*c17
         w48 = (c17*w13 + w11*(c17*w12) - (c5 + w10*(c76 + w10*c79) &
            + w45 + w11*(c6 + w10*(c77 + w10*c80) + w46 + w11*(c7 &
            + w10*c78)))*w47)*p + w14
         w49 = c18*(w44 - w48) - w47
         w50 = (c17*w18 + w11*(c17*w17) + (c5 + w16*(c76 + w16*c79) &
            + w45 + w11*(c6 + w16*(c77 + w16*c80) + w46 + w11*(c7 &
            + w16*c78)))*w49)*p + w19
         w51 = -c20*w48 - c21*w44
         w52 = w49 + c19*(-w50 - w51)
         w53 = w52 + (-((c5 + w22*(c76 + w22*c79) + w45)*w52*p + w23) &
            - 2*(c22*w51 - c23*w50))*c24
         w54 = 1/w38
         kappa(i) = (w40*w53 + (w28 + w40*p*w53 - w29*w54*(w55 &
            + w24*(w56 + w24*(w58 + w24*c50)) + s*(w59 + w24*(w60 &
            + w24*w62) + w26*c63) + (w31 + w24*(w63 + w24*(w64 &
            + w24*c86)) + s*(w35 + w24*(w65 + w24*c90) + w26*(c64 &
            + w24*c91)))*w53))*w54)*c106*(1/w39)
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
         w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, &
         w47, w48, w49, w50, w51, w52, w53, w54, w55, w56
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + p*(c6 + p*c7)
         w2 = s - 35
         w3 = c15 + p*c16
         w4 = c13 + p*c14 + t*w3
         w5 = (c2 + p*(c3 + p*c4) + t*(w1 + t*(c8 + p*(c9 + p*c10) &
            + t*(c11 + p*c12))) + w2*w4)*p
         w6 = t - w5*c17
         w7 = c13 + w6*c15
         w8 = p*c17
         w9 = c14 + w6*c16
         w10 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w2*w7 + w8*(c3 &
            + w6*(c6 + w6*(c9 + w6*c12)) + w2*w9 + w8*(c4 + w6*(c7 &
            + w6*c10))))*p
         w11 = w6 + c18*(w5 - w10)
         w12 = c13 + w11*c15
         w13 = c14 + w11*c16
         w14 = (c2 + w11*(c5 + w11*(c8 + w11*c11)) + w2*w12 + w8*(c3 &
            + w11*(c6 + w11*(c9 + w11*c12)) + w2*w13 + w8*(c4 &
            + w11*(c7 + w11*c10))))*p
         w15 = -c20*w10 - c21*w5
         w16 = w11 + c19*(-w14 - w15)
         w17 = c13 + w16*c15
         w18 = w16 + (-(c2 + w16*(c5 + w16*(c8 + w16*c11)) + w2*w17)*p &
            - 2*(c22*w15 - c23*w14))*c24
         w19 = w18*(c25 + w18*(c26 + w18*(c27 + w18*(c28 + w18*c29))))
         w20 = c30 + w18*(c31 + w18*(c32 + w18*(c33 + w18*c34)))
         w21 = sqrt(s)
         w22 = s*(w20 + w21*(c35 + w18*(c36 + w18*c37) + w21*c38))
         w23 = (c39 + w19 + w22)*p
         w24 = c43 + p*(c44 + p*c45)
         w25 = c55 + p*(c56 + p*c57)
         w26 = c52 + p*(c53 + p*c54) + w18*(w25 + w18*(c58 + p*(c59 &
            + p*c60) + w18*c61))
         w27 = c40 + p*(c41 + p*c42) + w18*(w24 + w18*(c46 + p*(c47 &
            + p*c48) + w18*(c49 + p*c50 + w18*c51))) + s*(w26 &
            + w21*(c62 + p*c63 + w18*(c64 + w18*c65)))
         w28 = c1 + w19 + w22 + w23/w27
         rho(i) = w28
         w29 = c25 + w18*(c68 + w18*(c69 + w18*(c70 + w18*c71))) &
            + s*(c31 + w18*(c72 + w18*(c73 + w18*c74)) + w21*(c36 &
            + w18*c75))
         w30 = (w1 + t*(c76 + p*(c77 + p*c78) + t*(c79 + p*c80)) &
            + w2*w3)*p
         w31 = 1 - w30*c17
         w32 = w2*c15
         w33 = w2*c16
         w34 = c5 + w6*(c76 + w6*c79) + w32 + w8*(c6 + w6*(c77 &
            + w6*c80) + w33 + w8*(c7 + w6*c78))
         w35 = w34*w31*p
         w36 = w31 + c18*(w30 - w35)
         w37 = c5 + w11*(c76 + w11*c79) + w32 + w8*(c6 + w11*(c77 &
            + w11*c80) + w33 + w8*(c7 + w11*c78))
         w38 = w37*w36*p
         w39 = -c20*w35 - c21*w30
         w40 = w36 + c19*(-w38 - w39)
         w41 = c5 + w16*(c76 + w16*c79) + w32
         w42 = w40 + (-w41*w40*p - 2*(c22*w39 - c23*w38))*c24
         w43 = w29*p
         w44 = 1/w27
         w45 = w23*w44
         w46 = w24 + w18*(c81 + p*(c82 + p*c83) + w18*(c84 + p*c85 &
            + w18*c86)) + s*(w25 + w18*(c87 + p*(c88 + p*c89) &
            + w18*c90) + w21*(c64 + w18*c91))
         w47 = 1/w28
         alpha(i) = -(w29*w42 + (w43*w42 - w45*(w46*w42))*w44)*w47
         w48 = w20 + w21*(c92 + w18*(c93 + w18*c94) + w21*c95)
         w49 = w4*p
         w50 = w49*c17
         w51 = (w7 + w8*w9 - w34*w50)*p
         w52 = c18*(w49 - w51) - w50
         w53 = (w12 + w8*w13 + w37*w52)*p
         w54 = -c20*w51 - c21*w49
         w55 = w52 + c19*(-w53 - w54)
         w56 = w55 + (-(w17 + w41*w55)*p - 2*(c22*w54 - c23*w53))*c24
         beta(i) = (w48 + w29*w56 + (w48*p + w43*w56 - w45*(w26 &
            + w21*(c96 + p*c97 + w18*(c98 + w18*c99)) &
            + w46*w56))*w44)*w47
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
         w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, w58, w59, &
         w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, w70, w71, &
         w72
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w12 = p*c17
      w28 = c40 + p*(c41 + p*c42)
      w29 = c43 + p*(c44 + p*c45)
      w30 = c46 + p*(c47 + p*c48)
      w31 = c49 + p*c50
      w32 = c52 + p*(c53 + p*c54)
      w33 = c55 + p*(c56 + p*c57)
      w34 = c58 + p*(c59 + p*c60)
      w36 = c62 + p*c63
      w40 = c76 + p*(c77 + p*c78)
      w41 = c79 + p*c80
      w58 = c81 + p*(c82 + p*c83)
      w59 = c84 + p*c85
      w60 = c87 + p*(c88 + p*c89)
      w72 = c96 + p*c97
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = w6 + t*w7
         w9 = (w1 + t*(w2 + t*(w3 + t*w4)) + w5*w8)*p
         w10 = t - w9*c17
         w11 = c13 + w10*c15
         w13 = c14 + w10*c16
         w14 = (c2 + w10*(c5 + w10*(c8 + w10*c11)) + w5*w11 + w12*(c3 &
            + w10*(c6 + w10*(c9 + w10*c12)) + w5*w13 + w12*(c4 &
            + w10*(c7 + w10*c10))))*p
         w15 = w10 + c18*(w9 - w14)
         w16 = c13 + w15*c15
         w17 = c14 + w15*c16
         w18 = (c2 + w15*(c5 + w15*(c8 + w15*c11)) + w5*w16 + w12*(c3 &
            + w15*(c6 + w15*(c9 + w15*c12)) + w5*w17 + w12*(c4 &
            + w15*(c7 + w15*c10))))*p
         w19 = -c20*w14 - c21*w9
         w20 = w15 + c19*(-w18 - w19)
         w21 = c13 + w20*c15
         w22 = w20 + (-(c2 + w20*(c5 + w20*(c8 + w20*c11)) + w5*w21)*p &
            - 2*(c22*w19 - c23*w18))*c24
         w23 = w22*(c25 + w22*(c26 + w22*(c27 + w22*(c28 + w22*c29))))
         w24 = c30 + w22*(c31 + w22*(c32 + w22*(c33 + w22*c34)))
         w25 = sqrt(s)
         w26 = s*(w24 + w25*(c35 + w22*(c36 + w22*c37) + w25*c38))
         w27 = (c39 + w23 + w26)*p
         w35 = w32 + w22*(w33 + w22*(w34 + w22*c61))
         w37 = w28 + w22*(w29 + w22*(w30 + w22*(w31 + w22*c51))) &
            + s*(w35 + w25*(w36 + w22*(c64 + w22*c65)))
         w38 = c1 + w23 + w26 + w27/w37
         rho(i) = w38
         w39 = c25 + w22*(c68 + w22*(c69 + w22*(c70 + w22*c71))) &
            + s*(c31 + w22*(c72 + w22*(c73 + w22*c74)) + w25*(c36 &
            + w22*c75))
         w42 = (w2 + t*(w40 + t*w41) + w5*w7)*p
         w43 = 1 - w42*c17
         w44 = w5*c15
         w45 = w5*c16
         w46 = c5 + w10*(c76 + w10*c79) + w44 + w12*(c6 + w10*(c77 &
            + w10*c80) + w45 + w12*(c7 + w10*c78))
         w47 = w46*w43*p
         w48 = w43 + c18*(w42 - w47)
         w49 = c5 + w15*(c76 + w15*c79) + w44 + w12*(c6 + w15*(c77 &
            + w15*c80) + w45 + w12*(c7 + w15*c78))
         w50 = w49*w48*p
         w51 = -c20*w47 - c21*w42
         w52 = w48 + c19*(-w50 - w51)
         w53 = c5 + w20*(c76 + w20*c79) + w44
         w54 = w52 + (-w53*w52*p - 2*(c22*w51 - c23*w50))*c24
         w55 = w39*p
         w56 = 1/w37
         w57 = w27*w56
         w61 = w29 + w22*(w58 + w22*(w59 + w22*c86)) + s*(w33 &
            + w22*(w60 + w22*c90) + w25*(c64 + w22*c91))
         w62 = 1/w38
         alpha(i) = -(w39*w54 + (w55*w54 - w57*(w61*w54))*w56)*w62
         w63 = w24 + w25*(c92 + w22*(c93 + w22*c94) + w25*c95)
         w64 = w8*p
         w65 = w64*c17
         w66 = (w11 + w12*w13 - w46*w65)*p
         w67 = c18*(w64 - w66) - w65
         w68 = (w16 + w12*w17 + w49*w67)*p
         w69 = -c20*w66 - c21*w64
         w70 = w67 + c19*(-w68 - w69)
         w71 = w70 + (-(w21 + w53*w70)*p - 2*(c22*w69 - c23*w68))*c24
         beta(i) = (w63 + w39*w71 + (w63*p + w55*w71 - w57*(w35 &
            + w25*(w72 + w22*(c98 + w22*c99)) + w61*w71))*w56)*w62
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, &
         w47, w48, w49, w50
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + p*(c6 + p*c7)
         w2 = s - 35
         w3 = c15 + p*c16
         w4 = c13 + p*c14 + t*w3
         w5 = (c2 + p*(c3 + p*c4) + t*(w1 + t*(c8 + p*(c9 + p*c10) &
            + t*(c11 + p*c12))) + w2*w4)*p
         w6 = t - w5*c17
         w7 = c13 + w6*c15
         w8 = p*c17
         w9 = c14 + w6*c16
         w10 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w2*w7 + w8*(c3 &
            + w6*(c6 + w6*(c9 + w6*c12)) + w2*w9 + w8*(c4 + w6*(c7 &
            + w6*c10))))*p
         w11 = w6 + c18*(w5 - w10)
         w12 = c13 + w11*c15
         w13 = c14 + w11*c16
         w14 = (c2 + w11*(c5 + w11*(c8 + w11*c11)) + w2*w12 + w8*(c3 &
            + w11*(c6 + w11*(c9 + w11*c12)) + w2*w13 + w8*(c4 &
            + w11*(c7 + w11*c10))))*p
         w15 = -c20*w10 - c21*w5
         w16 = w11 + c19*(-w14 - w15)
         w17 = c13 + w16*c15
         w18 = w16 + (-(c2 + w16*(c5 + w16*(c8 + w16*c11)) + w2*w17)*p &
            - 2*(c22*w15 - c23*w14))*c24
         w19 = c30 + w18*(c31 + w18*(c32 + w18*(c33 + w18*c34)))
         w20 = sqrt(s)
         w21 = w19 + w20*(c92 + w18*(c93 + w18*c94) + w20*c95)
         w22 = c25 + w18*(c68 + w18*(c69 + w18*(c70 + w18*c71))) &
            + s*(c31 + w18*(c72 + w18*(c73 + w18*c74)) + w20*(c36 &
            + w18*c75))
         w23 = w4*p
         w24 = w2*c15
         w25 = w2*c16
         w26 = c5 + w6*(c76 + w6*c79) + w24 + w8*(c6 + w6*(c77 &
            + w6*c80) + w25 + w8*(c7 + w6*c78))
         w27 = w23*c17
         w28 = (w7 + w8*w9 - w26*w27)*p
         w29 = c18*(w23 - w28) - w27
         w30 = c5 + w11*(c76 + w11*c79) + w24 + w8*(c6 + w11*(c77 &
            + w11*c80) + w25 + w8*(c7 + w11*c78))
         w31 = (w12 + w8*w13 + w30*w29)*p
         w32 = -c20*w28 - c21*w23
         w33 = w29 + c19*(-w31 - w32)
         w34 = c5 + w16*(c76 + w16*c79) + w24
         w35 = w33 + (-(w17 + w34*w33)*p - 2*(c22*w32 - c23*w31))*c24
         w36 = w22*p
         w37 = c43 + p*(c44 + p*c45)
         w38 = c55 + p*(c56 + p*c57)
         w39 = c52 + p*(c53 + p*c54) + w18*(w38 + w18*(c58 + p*(c59 &
            + p*c60) + w18*c61))
         w40 = 1/(c40 + p*(c41 + p*c42) + w18*(w37 + w18*(c46 + p*(c47 &
            + p*c48) + w18*(c49 + p*c50 + w18*c51))) + s*(w39 &
            + w20*(c62 + p*c63 + w18*(c64 + w18*c65))))
         w41 = (c39 + w18*(c25 + w18*(c26 + w18*(c27 + w18*(c28 &
            + w18*c29)))) + s*(w19 + w20*(c35 + w18*(c36 + w18*c37) &
            + w20*c38)))*p*w40
         w42 = w37 + w18*(c81 + p*(c82 + p*c83) + w18*(c84 + p*c85 &
            + w18*c86)) + s*(w38 + w18*(c87 + p*(c88 + p*c89) &
            + w18*c90) + w20*(c64 + w18*c91))
         rho_s(i) = w21 + w22*w35 + (w21*p + w36*w35 - w41*(w39 &
            + w20*(c96 + p*c97 + w18*(c98 + w18*c99)) + w42*w35))*w40
         w43 = (w1 + t*(c76 + p*(c77 + p*c78) + t*(c79 + p*c80)) &
            + w2*w3)*p
         w44 = 1 - w43*c17
         w45 = w26*w44*p
         w46 = w44 + c18*(w43 - w45)
         w47 = w30*w46*p
         w48 = -c20*w45 - c21*w43
         w49 = w46 + c19*(-w47 - w48)
         w50 = w49 + (-w34*w49*p - 2*(c22*w48 - c23*w47))*c24
         rho_t(i) = w22*w50 + (w36*w50 - w41*(w42*w50))*w40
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
         w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, w58, w59, &
         w60, w61, w62, w63, w64, w65, w66
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w12 = p*c17
      w41 = c40 + p*(c41 + p*c42)
      w42 = c43 + p*(c44 + p*c45)
      w43 = c46 + p*(c47 + p*c48)
      w44 = c49 + p*c50
      w45 = c52 + p*(c53 + p*c54)
      w46 = c55 + p*(c56 + p*c57)
      w47 = c58 + p*(c59 + p*c60)
      w49 = c62 + p*c63
      w52 = c96 + p*c97
      w53 = c81 + p*(c82 + p*c83)
      w54 = c84 + p*c85
      w55 = c87 + p*(c88 + p*c89)
      w57 = c76 + p*(c77 + p*c78)
      w58 = c79 + p*c80
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = w6 + t*w7
         w9 = (w1 + t*(w2 + t*(w3 + t*w4)) + w5*w8)*p
         w10 = t - w9*c17
         w11 = c13 + w10*c15
         w13 = c14 + w10*c16
         w14 = (c2 + w10*(c5 + w10*(c8 + w10*c11)) + w5*w11 + w12*(c3 &
            + w10*(c6 + w10*(c9 + w10*c12)) + w5*w13 + w12*(c4 &
            + w10*(c7 + w10*c10))))*p
         w15 = w10 + c18*(w9 - w14)
         w16 = c13 + w15*c15
         w17 = c14 + w15*c16
         w18 = (c2 + w15*(c5 + w15*(c8 + w15*c11)) + w5*w16 + w12*(c3 &
            + w15*(c6 + w15*(c9 + w15*c12)) + w5*w17 + w12*(c4 &
            + w15*(c7 + w15*c10))))*p
         w19 = -c20*w14 - c21*w9
         w20 = w15 + c19*(-w18 - w19)
         w21 = c13 + w20*c15
         w22 = w20 + (-(c2 + w20*(c5 + w20*(c8 + w20*c11)) + w5*w21)*p &
            - 2*(c22*w19 - c23*w18))*c24
         w23 = c30 + w22*(c31 + w22*(c32 + w22*(c33 + w22*c34)))
         w24 = sqrt(s)
         w25 = w23 + w24*(c92 + w22*(c93 + w22*c94) + w24*c95)
         w26 = c25 + w22*(c68 + w22*(c69 + w22*(c70 + w22*c71))) &
            + s*(c31 + w22*(c72 + w22*(c73 + w22*c74)) + w24*(c36 &
            + w22*c75))
         w27 = w8*p
         w28 = w5*c15
         w29 = w5*c16
         w30 = c5 + w10*(c76 + w10*c79) + w28 + w12*(c6 + w10*(c77 &
            + w10*c80) + w29 + w12*(c7 + w10*c78))
         w31 = w27*c17
         w32 = (w11 + w12*w13 - w30*w31)*p
         w33 = c18*(w27 - w32) - w31
         w34 = c5 + w15*(c76 + w15*c79) + w28 + w12*(c6 + w15*(c77 &
            + w15*c80) + w29 + w12*(c7 + w15*c78))
         w35 = (w16 + w12*w17 + w34*w33)*p
         w36 = -c20*w32 - c21*w27
         w37 = w33 + c19*(-w35 - w36)
         w38 = c5 + w20*(c76 + w20*c79) + w28
         w39 = w37 + (-(w21 + w38*w37)*p - 2*(c22*w36 - c23*w35))*c24
         w40 = w26*p
         w48 = w45 + w22*(w46 + w22*(w47 + w22*c61))
         w50 = 1/(w41 + w22*(w42 + w22*(w43 + w22*(w44 + w22*c51))) &
            + s*(w48 + w24*(w49 + w22*(c64 + w22*c65))))
         w51 = (c39 + w22*(c25 + w22*(c26 + w22*(c27 + w22*(c28 &
            + w22*c29)))) + s*(w23 + w24*(c35 + w22*(c36 + w22*c37) &
            + w24*c38)))*p*w50
         w56 = w42 + w22*(w53 + w22*(w54 + w22*c86)) + s*(w46 &
            + w22*(w55 + w22*c90) + w24*(c64 + w22*c91))
         rho_s(i) = w25 + w26*w39 + (w25*p + w40*w39 - w51*(w48 &
            + w24*(w52 + w22*(c98 + w22*c99)) + w56*w39))*w50
         w59 = (w2 + t*(w57 + t*w58) + w5*w7)*p
         w60 = 1 - w59*c17
         w61 = w30*w60*p
         w62 = w60 + c18*(w59 - w61)
         w63 = w34*w62*p
         w64 = -c20*w61 - c21*w59
         w65 = w62 + c19*(-w63 - w64)
         w66 = w65 + (-w38*w65*p - 2*(c22*w64 - c23*w63))*c24
         rho_t(i) = w26*w66 + (w40*w66 - w51*(w56*w66))*w50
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
         w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, &
         w47, w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, w58, &
         w59, w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, w70, &
         w71, w72, w73, w74
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + p*(c6 + p*c7)
         w2 = s - 35
         w3 = c15 + p*c16
         w4 = c13 + p*c14 + t*w3
         w5 = c2 + p*(c3 + p*c4) + t*(w1 + t*(c8 + p*(c9 + p*c10) &
            + t*(c11 + p*c12))) + w2*w4
         w6 = w5*p
         w7 = t - w6*c17
         w8 = c13 + w7*c15
         w9 = p*c17
         w10 = c14 + w7*c16
         w11 = c4 + w7*(c7 + w7*c10)
         w12 = c3 + w7*(c6 + w7*(c9 + w7*c12)) + w2*w10 + w9*w11
         w13 = c2 + w7*(c5 + w7*(c8 + w7*c11)) + w2*w8 + w9*w12
         w14 = w13*p
         w15 = w7 + c18*(w6 - w14)
         w16 = c13 + w15*c15
         w17 = c14 + w15*c16
         w18 = c4 + w15*(c7 + w15*c10)
         w19 = c3 + w15*(c6 + w15*(c9 + w15*c12)) + w2*w17 + w9*w18
         w20 = c2 + w15*(c5 + w15*(c8 + w15*c11)) + w2*w16 + w9*w19
         w21 = w20*p
         w22 = -c20*w14 - c21*w6
         w23 = w15 + c19*(-w21 - w22)
         w24 = c13 + w23*c15
         w25 = c2 + w23*(c5 + w23*(c8 + w23*c11)) + w2*w24
         w26 = w23 + (-w25*p - 2*(c22*w22 - c23*w21))*c24
         w27 = c30 + w26*(c31 + w26*(c32 + w26*(c33 + w26*c34)))
         w28 = sqrt(s)
         w29 = w27 + w28*(c92 + w26*(c93 + w26*c94) + w28*c95)
         w30 = c25 + w26*(c68 + w26*(c69 + w26*(c70 + w26*c71))) &
            + s*(c31 + w26*(c72 + w26*(c73 + w26*c74)) + w28*(c36 &
            + w26*c75))
         w31 = w4*p
         w32 = w2*c15
         w33 = w2*c16
         w34 = c5 + w7*(c76 + w7*c79) + w32 + w9*(c6 + w7*(c77 &
            + w7*c80) + w33 + w9*(c7 + w7*c78))
         w35 = w31*c17
         w36 = (w8 + w9*w10 - w34*w35)*p
         w37 = c18*(w31 - w36) - w35
         w38 = c5 + w15*(c76 + w15*c79) + w32 + w9*(c6 + w15*(c77 &
            + w15*c80) + w33 + w9*(c7 + w15*c78))
         w39 = (w16 + w9*w17 + w38*w37)*p
         w40 = -c20*w36 - c21*w31
         w41 = w37 + c19*(-w39 - w40)
         w42 = c5 + w23*(c76 + w23*c79) + w32
         w43 = w41 + (-(w24 + w42*w41)*p - 2*(c22*w40 - c23*w39))*c24
         w44 = w30*p
         w45 = w26*(c25 + w26*(c26 + w26*(c27 + w26*(c28 + w26*c29))))
         w46 = s*(w27 + w28*(c35 + w26*(c36 + w26*c37) + w28*c38))
         w47 = c39 + w45 + w46
         w48 = w47*p
         w49 = c43 + p*(c44 + p*c45)
         w50 = c55 + p*(c56 + p*c57)
         w51 = c52 + p*(c53 + p*c54) + w26*(w50 + w26*(c58 + p*(c59 &
            + p*c60) + w26*c61))
         w52 = c40 + p*(c41 + p*c42) + w26*(w49 + w26*(c46 + p*(c47 &
            + p*c48) + w26*(c49 + p*c50 + w26*c51))) + s*(w51 &
            + w28*(c62 + p*c63 + w26*(c64 + w26*c65)))
         w53 = 1/w52
         w54 = w48*w53
         w55 = p*c83
         w56 = p*c89
         w57 = w49 + w26*(c81 + p*(c82 + w55) + w26*(c84 + p*c85 &
            + w26*c86)) + s*(w50 + w26*(c87 + p*(c88 + w56) + w26*c90) &
            + w28*(c64 + w26*c91))
         rho_s(i) = w29 + w30*w43 + (w29*p + w44*w43 - w54*(w51 &
            + w28*(c96 + p*c97 + w26*(c98 + w26*c99)) + w57*w43))*w53
         w58 = p*c78
         w59 = (w1 + t*(c76 + p*(c77 + w58) + t*(c79 + p*c80)) &
            + w2*w3)*p
         w60 = 1 - w59*c17
         w61 = w34*w60*p
         w62 = w60 + c18*(w59 - w61)
         w63 = w38*w62*p
         w64 = -c20*w61 - c21*w59
         w65 = w62 + c19*(-w63 - w64)
         w66 = w65 + (-w42*w65*p - 2*(c22*w64 - c23*w63))*c24
         rho_t(i) = w30*w66 + (w44*w66 - w54*(w57*w66))*w53
         w67 = (c3 + p*c100 + t*(c6 + p*c101 + t*(c9 + w58 + t*c12)) &
            + w2*(c14 + t*c16))*p + w5
         w68 = w67*c17
         w69 = (c17*w12 + w9*(c17*w11) - w34*w68)*p + w13
         w70 = c18*(w67 - w69) - w68
         w71 = (c17*w19 + w9*(c17*w18) + w38*w70)*p + w20
         w72 = -c20*w69 - c21*w67
         w73 = w70 + c19*(-w71 - w72)
         w74 = w73 + (-(w42*w73*p + w25) - 2*(c22*w72 - c23*w71))*c24
         rho_p(i) = (w30*w74 + (w47 + w44*w74 - w54*(c41 + p*c102 &
            + w26*(c44 + p*c103 + w26*(c47 + w55 + w26*c50)) + s*(c53 &
            + p*c104 + w26*(c56 + p*c105 + w26*(c59 + w56)) + w28*c63) &
            + w57*w74))*w53)*c106
         rho(i) = c1 + w45 + w46 + w48/w52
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
         w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, w70, w71, &
         w72, w73, w74, w75, w76, w77, w78, w79, w80, w81, w82, w83, &
         w84, w85, w86, w87, w88, w89, w90, w91, w92, w93, w94, w95, &
         w96, w97, w98, w99
      integer :: i
      w1 = c2 + p*(c3 + p*c4)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c8 + p*(c9 + p*c10)
      w4 = c11 + p*c12
      w6 = c13 + p*c14
      w7 = c15 + p*c16
      w13 = p*c17
      w53 = c40 + p*(c41 + p*c42)
      w54 = c43 + p*(c44 + p*c45)
      w55 = c46 + p*(c47 + p*c48)
      w56 = c49 + p*c50
      w57 = c52 + p*(c53 + p*c54)
      w58 = c55 + p*(c56 + p*c57)
      w59 = c58 + p*(c59 + p*c60)
      w61 = c62 + p*c63
      w65 = c96 + p*c97
      w66 = p*c83
      w67 = c81 + p*(c82 + w66)
      w68 = c84 + p*c85
      w69 = p*c89
      w70 = c87 + p*(c88 + w69)
      w72 = p*c78
      w73 = c76 + p*(c77 + w72)
      w74 = c79 + p*c80
      w83 = c3 + p*c100
      w84 = c6 + p*c101
      w85 = c9 + w72
      w94 = c41 + p*c102
      w95 = c44 + p*c103
      w96 = c47 + w66
      w97 = c53 + p*c104
      w98 = c56 + p*c105
      w99 = c59 + w69
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = s - 35
         w8 = w6 + t*w7
         w9 = w1 + t*(w2 + t*(w3 + t*w4)) + w5*w8
         w10 = w9*p
         w11 = t - w10*c17
         w12 = c13 + w11*c15
         w14 = c14 + w11*c16
         w15 = c4 + w11*(c7 + w11*c10)
         w16 = c3 + w11*(c6 + w11*(c9 + w11*c12)) + w5*w14 + w13*w15
         w17 = c2 + w11*(c5 + w11*(c8 + w11*c11)) + w5*w12 + w13*w16
         w18 = w17*p
         w19 = w11 + c18*(w10 - w18)
         w20 = c13 + w19*c15
         w21 = c14 + w19*c16
         w22 = c4 + w19*(c7 + w19*c10)
         w23 = c3 + w19*(c6 + w19*(c9 + w19*c12)) + w5*w21 + w13*w22
         w24 = c2 + w19*(c5 + w19*(c8 + w19*c11)) + w5*w20 + w13*w23
         w25 = w24*p
         w26 = -c20*w18 - c21*w10
         w27 = w19 + c19*(-w25 - w26)
         w28 = c13 + w27*c15
         w29 = c2 + w27*(c5 + w27*(c8 + w27*c11)) + w5*w28
         w30 = w27 + (-w29*p - 2*(c22*w26 - c23*w25))*c24
         w31 = c30 + w30*(c31 + w30*(c32 + w30*(c33 + w30*c34)))
         w32 = sqrt(s)
         w33 = w31 + w32*(c92 + w30*(c93 + w30*c94) + w32*c95)
         w34 = c25 + w30*(c68 + w30*(c69 + w30*(c70 + w30*c71))) &
            + s*(c31 + w30*(c72 + w30*(c73 + w30*c74)) + w32*(c36 &
            + w30*c75))
         w35 = w8*p
         w36 = w5*c15
         w37 = w5*c16
         w38 = c5 + w11*(c76 + w11*c79) + w36 + w13*(c6 + w11*(c77 &
            + w11*c80) + w37 + w13*(c7 + w11*c78))
         w39 = w35*c17
         w40 = (w12 + w13*w14 - w38*w39)*p
         w41 = c18*(w35 - w40) - w39
         w42 = c5 + w19*(c76 + w19*c79) + w36 + w13*(c6 + w19*(c77 &
            + w19*c80) + w37 + w13*(c7 + w19*c78))
         w43 = (w20 + w13*w21 + w42*w41)*p
         w44 = -c20*w40 - c21*w35
         w45 = w41 + c19*(-w43 - w44)
         w46 = c5 + w27*(c76 + w27*c79) + w36
         w47 = w45 + (-(w28 + w46*w45)*p - 2*(c22*w44 - c23*w43))*c24
         w48 = w34*p
         w49 = w30*(c25 + w30*(c26 + w30*(c27 + w30*(c28 + w30*c29))))
         w50 = s*(w31 + w32*(c35 + w30*(c36 + w30*c37) + w32*c38))
         w51 = c39 + w49 + w50
         w52 = w51*p
         w60 = w57 + w30*(w58 + w30*(w59 + w30*c61))
         w62 = w53 + w30*(w54 + w30*(w55 + w30*(w56 + w30*c51))) &
            + s*(w60 + w32*(w61 + w30*(c64 + w30*c65)))
         w63 = 1/w62
         w64 = w52*w63
         w71 = w54 + w30*(w67 + w30*(w68 + w30*c86)) + s*(w58 &
            + w30*(w70 + w30*c90) + w32*(c64 + w30*c91))
         rho_s(i) = w33 + w34*w47 + (w33*p + w48*w47 - w64*(w60 &
            + w32*(w65 + w30*(c98 + w30*c99)) + w71*w47))*w63
         w75 = (w2 + t*(w73 + t*w74) + w5*w7)*p
         w76 = 1 - w75*c17
         w77 = w38*w76*p
         w78 = w76 + c18*(w75 - w77)
         w79 = w42*w78*p
         w80 = -c20*w77 - c21*w75
         w81 = w78 + c19*(-w79 - w80)
         w82 = w81 + (-w46*w81*p - 2*(c22*w80 - c23*w79))*c24
         rho_t(i) = w34*w82 + (w48*w82 - w64*(w71*w82))*w63
         w86 = (w83 + t*(w84 + t*(w85 + t*c12)) + w5*(c14 + t*c16))*p &
            + w9
         w87 = w86*c17
         w88 = (c17*w16 + w13*(c17*w15) - w38*w87)*p + w17
         w89 = c18*(w86 - w88) - w87
         w90 = (c17*w23 + w13*(c17*w22) + w42*w89)*p + w24
         w91 = -c20*w88 - c21*w86
         w92 = w89 + c19*(-w90 - w91)
         w93 = w92 + (-(w46*w92*p + w29) - 2*(c22*w91 - c23*w90))*c24
         rho_p(i) = (w34*w93 + (w51 + w48*w93 - w64*(w94 + w30*(w95 &
            + w30*(w96 + w30*c50)) + s*(w97 + w30*(w98 + w30*w99) &
            + w32*c63) + w71*w93))*w63)*c106
         rho(i) = c1 + w49 + w50 + w52/w62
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
         w95, w96, w97, w98, w99, w100, w101, w102, w103, w104, w105, &
         w106, w107, w108, w109, w110, w111, w112, w113, w114, w115, &
         w116, w117, w118, w119, w120, w121, w122, w123, w124, w125, &
         w126, w127, w128, w129, w130, w131, w132, w133, w134, w135, &
         w136, w137, w138, w139, w140, w141, w142, w143, w144, w145, &
         w146, w147, w148, w149, w150, w151, w152, w153, w154, w155, &
         w156, w157, w158, w159, w160, w161, w162, w163
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = 1/w1
         w3 = c5 + p*(c6 + p*c7)
         w4 = s - 35
         w5 = c15 + p*c16
         w6 = c13 + p*c14 + t*w5
         w7 = c2 + p*(c3 + p*c4) + t*(w3 + t*(c8 + p*(c9 + p*c10) &
            + t*(c11 + p*c12))) + w4*w6
         w8 = w7*p
         w9 = t - w8*c17
         w10 = c13 + w9*c15
         w11 = p*c17
         w12 = c14 + w9*c16
         w13 = c4 + w9*(c7 + w9*c10)
         w14 = c3 + w9*(c6 + w9*(c9 + w9*c12)) + w4*w12 + w11*w13
         w15 = c2 + w9*(c5 + w9*(c8 + w9*c11)) + w4*w10 + w11*w14
         w16 = w15*p
         w17 = w9 + c18*(w8 - w16)
         w18 = c13 + w17*c15
         w19 = c14 + w17*c16
         w20 = c4 + w17*(c7 + w17*c10)
         w21 = c3 + w17*(c6 + w17*(c9 + w17*c12)) + w4*w19 + w11*w20
         w22 = c2 + w17*(c5 + w17*(c8 + w17*c11)) + w4*w18 + w11*w21
         w23 = w22*p
         w24 = -c20*w16 - c21*w8
         w25 = w17 + c19*(-w23 - w24)
         w26 = c13 + w25*c15
         w27 = c2 + w25*(c5 + w25*(c8 + w25*c11)) + w4*w26
         w28 = w25 + (-w27*p - 2*(c22*w24 - c23*w23))*c24
         w29 = w1*c95
         w30 = w2*(c107 + w28*(c108 + w28*c109) + w29)
         w31 = c31 + w28*(c72 + w28*(c73 + w28*c74))
         w32 = w31 + w1*(c93 + w28*c110)
         w33 = w6*p
         w34 = w4*c15
         w35 = w4*c16
         w36 = c7 + w9*c78
         w37 = c6 + w9*(c77 + w9*c80) + w35 + w11*w36
         w38 = c5 + w9*(c76 + w9*c79) + w34 + w11*w37
         w39 = w33*c17
         w40 = w10 + w11*w12 - w38*w39
         w41 = w40*p
         w42 = c18*(w33 - w41) - w39
         w43 = c7 + w17*c78
         w44 = c6 + w17*(c77 + w17*c80) + w35 + w11*w43
         w45 = c5 + w17*(c76 + w17*c79) + w34 + w11*w44
         w46 = w18 + w11*w19 + w45*w42
         w47 = w46*p
         w48 = -c20*w41 - c21*w33
         w49 = w42 + c19*(-w47 - w48)
         w50 = c5 + w25*(c76 + w25*c79) + w34
         w51 = w26 + w50*w49
         w52 = w49 + (-w51*p - 2*(c22*w48 - c23*w47))*c24
         w53 = c68 + w28*(c111 + w28*(c112 + w28*c113)) + s*(c72 &
            + w28*(c114 + w28*c115) + w1*c75)
         w54 = c25 + w28*(c68 + w28*(c69 + w28*(c70 + w28*c71))) &
            + s*(w31 + w1*(c36 + w28*c75))
         w55 = c15 + w11*c16
         w56 = w11*c78 + 0
         w57 = c76 + w9*c116 + w11*(c77 + w9*c117 + w56)
         w58 = (-w55*w39 - (w55 - w57*w39)*w39)*p
         w59 = c20*w58
         w60 = c76 + w17*c116 + w11*(c77 + w17*c117 + w56)
         w61 = c18*w58
         w62 = (w55*w42 + ((w55 + w60*w42)*w42 - w45*w61))*p
         w63 = c19*(w59 - w62) - w61
         w64 = c76 + w25*c116
         w65 = w63 + (-(c15*w49 + ((c15 + w64*w49)*w49 + w50*w63))*p &
            - 2*(-c22*w59 - c23*w62))*c24
         w66 = w32*p
         w67 = w53*p
         w68 = w54*p
         w69 = c30 + w28*(c31 + w28*(c32 + w28*(c33 + w28*c34)))
         w70 = w69 + w1*(c92 + w28*(c93 + w28*c94) + w29)
         w71 = c39 + w28*(c25 + w28*(c26 + w28*(c27 + w28*(c28 &
            + w28*c29)))) + s*(w69 + w1*(c35 + w28*(c36 + w28*c37) &
            + w1*c38))
         w72 = c43 + p*(c44 + p*c45)
         w73 = c55 + p*(c56 + p*c57)
         w74 = c52 + p*(c53 + p*c54) + w28*(w73 + w28*(c58 + p*(c59 &
            + p*c60) + w28*c61))
         w75 = 1/(c40 + p*(c41 + p*c42) + w28*(w72 + w28*(c46 + p*(c47 &
            + p*c48) + w28*(c49 + p*c50 + w28*c51))) + s*(w74 &
            + w1*(c62 + p*c63 + w28*(c64 + w28*c65))))
         w76 = w71*p*w75
         w77 = p*c83
         w78 = c81 + p*(c82 + w77)
         w79 = p*c89
         w80 = c87 + p*(c88 + w79)
         w81 = w73 + w28*(w80 + w28*c90)
         w82 = w72 + w28*(w78 + w28*(c84 + p*c85 + w28*c86)) + s*(w81 &
            + w1*(c64 + w28*c91))
         w83 = w74 + w1*(c96 + p*c97 + w28*(c98 + w28*c99)) + w82*w52
         w84 = (w70*p + w68*w52 - w76*w83)*w75
         w85 = w84*w83
         w86 = w81 + w1*(c98 + w28*c122)
         w87 = w78 + w28*(c123 + p*c124 + w28*c125) + s*(w80 &
            + w28*c126 + w1*c91)
         ss(i) = w30 + w32*w52 + ((w32 + w53*w52)*w52 + w54*w65) &
            + (w30*p + w66*w52 + ((w66 + w67*w52)*w52 + w68*w65) &
            - (w85 + w76*(w2*(c118 + p*c119 + w28*(c120 + w28*c121)) &
            + w86*w52 + ((w86 + w87*w52)*w52 + w82*w65))) - w85)*w75
         w88 = p*c78
         w89 = c76 + p*(c77 + w88)
         w90 = w3 + t*(w89 + t*(c79 + p*c80)) + w4*w5
         w91 = w90*p
         w92 = 1 - w91*c17
         w93 = w38*w92
         w94 = w93*p
         w95 = w92 + c18*(w91 - w94)
         w96 = w45*w95
         w97 = w96*p
         w98 = -c20*w94 - c21*w91
         w99 = w95 + c19*(-w97 - w98)
         w100 = w50*w99
         w101 = w99 + (-w100*p - 2*(c22*w98 - c23*w97))*c24
         w102 = w53*w101
         w103 = w5*p
         w104 = w57*w92
         w105 = w103*c17
         w106 = (w55*w92 - (w104*w39 + w38*w105))*p
         w107 = c18*(w103 + 0 - w106) - (w105 + 0)
         w108 = w60*w95
         w109 = (w55*w95 + (w108*w42 + w45*w107))*p
         w110 = -c20*w106 - (c21*w103 + 0)
         w111 = w107 + c19*(-w109 - w110)
         w112 = w64*w99
         w113 = w111 + (-(c15*w99 + (w112*w49 + w50*w111))*p &
            - 2*(c22*w110 - c23*w109))*c24
         w114 = w67*w101
         w115 = w82*w101
         w116 = (w68*w101 - w76*w115)*w75
         w117 = w87*w101
         st(i) = w32*w101 + (w102*w52 + w54*w113) + (w66*w101 &
            + (w114*w52 + w68*w113) - (w116*w83 + w76*(w86*w101 &
            + (w117*w52 + w82*w113))) - w84*w115)*w75
         w118 = (w89 + t*(c116 + p*c117))*p
         w119 = w118*c17
         w120 = (w104*w92 - w38*w119)*p
         w121 = c18*(w118 - w120) - w119
         w122 = (w108*w95 + w45*w121)*p
         w123 = -c20*w120 - c21*w118
         w124 = w121 + c19*(-w122 - w123)
         w125 = w124 + (-(w112*w99 + w50*w124)*p - 2*(c22*w123 &
            - c23*w122))*c24
         w126 = w116*w115
         tt(i) = w102*w101 + w54*w125 + (w114*w101 + w68*w125 - (w126 &
            + w76*(w117*w101 + w82*w125)) - w126)*w75
         w127 = c6 + p*c101
         w128 = c14 + t*c16
         w129 = (c3 + p*c100 + t*(w127 + t*(c9 + w88 + t*c12)) &
            + w4*w128)*p + w7
         w130 = w129*c17
         w131 = (c17*w14 + w11*(c17*w13) - w38*w130)*p + w15
         w132 = c18*(w129 - w131) - w130
         w133 = (c17*w21 + w11*(c17*w20) + w45*w132)*p + w22
         w134 = -c20*w131 - c21*w129
         w135 = w132 + c19*(-w133 - w134)
         w136 = w135 + (-(w50*w135*p + w27) - 2*(c22*w134 &
            - c23*w133))*c24
         w137 = w53*w136
         w138 = w128*p + w6
         w139 = c17*w37 + w11*(c17*w36) - w57*w130
         w140 = w138*c17
         w141 = (c17*w12 - w55*w130 - (w139*w39 + w38*w140))*p + w40
         w142 = c18*(w138 - w141) - w140
         w143 = c17*w44 + w11*(c17*w43) + w60*w132
         w144 = (c17*w19 + w55*w132 + (w143*w42 + w45*w142))*p + w46
         w145 = -c20*w141 - c21*w138
         w146 = w142 + c19*(-w144 - w145)
         w147 = w64*w135
         w148 = w146 + (-((c15*w135 + (w147*w49 + w50*w146))*p + w51) &
            - 2*(c22*w145 - c23*w144))*c24
         w149 = w54 + w67*w136
         w150 = c44 + p*c103
         w151 = c56 + p*c105
         w152 = c53 + p*c104 + w28*(w151 + w28*(c59 + w79))
         w153 = c41 + p*c102 + w28*(w150 + w28*(c47 + w77 + w28*c50)) &
            + s*(w152 + w1*c63) + w82*w136
         w154 = (w71 + w68*w136 - w76*w153)*w75
         w155 = w150 + w28*(c82 + p*c127 + w28*c85) + s*(w151 &
            + w28*(c88 + p*c128)) + w87*w136
         sp(i) = (w32*w136 + (w137*w52 + w54*w148) + (w70 + w66*w136 &
            + (w149*w52 + w68*w148) - (w154*w83 + w76*(w152 + w1*c97 &
            + w86*w136 + (w155*w52 + w82*w148))) - w84*w153)*w75)*c106
         w156 = (w127 + t*(c77 + p*c129 + t*c80) + w35)*p + w90
         w157 = w156*c17
         w158 = (w139*w92 - w38*w157)*p + w93
         w159 = c18*(w156 - w158) - w157
         w160 = (w143*w95 + w45*w159)*p + w96
         w161 = -c20*w158 - c21*w156
         w162 = w159 + c19*(-w160 - w161)
         w163 = w162 + (-((w147*w99 + w50*w162)*p + w100) &
            - 2*(c22*w161 - c23*w160))*c24
         tp(i) = (w137*w101 + w54*w163 + (w149*w101 + w68*w163 &
            - (w154*w115 + w76*(w155*w101 + w82*w163)) &
            - w116*w153)*w75)*c106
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
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = s - 35
         w2 = (c2 + t*(c5 + t*(c8 + t*c11)) + w1*(c13 + t*c15) + p*(c3 &
            + t*(c6 + t*(c9 + t*c12)) + w1*(c14 + t*c16) + p*(c4 &
            + t*(c7 + t*c10))))*p
         w3 = t - w2*c17
         w4 = p*c17
         w5 = (c2 + w3*(c5 + w3*(c8 + w3*c11)) + w1*(c13 + w3*c15) &
            + w4*(c3 + w3*(c6 + w3*(c9 + w3*c12)) + w1*(c14 + w3*c16) &
            + w4*(c4 + w3*(c7 + w3*c10))))*p
         w6 = w3 + c18*(w2 - w5)
         w7 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) &
            + w4*(c3 + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) &
            + w4*(c4 + w6*(c7 + w6*c10))))*p
         w8 = -c20*w5 - c21*w2
         w9 = w6 + c19*(-w7 - w8)
         w10 = w9 + (-(c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 &
            + w9*c15))*p - 2*(c22*w8 - c23*w7))*c24
         w11 = w10*(c25 + w10*(c26 + w10*(c27 + w10*(c28 + w10*c29))))
         w12 = sqrt(s)
         w13 = w12*c38
         w14 = s*(c30 + w10*(c31 + w10*(c32 + w10*(c33 + w10*c34))) &
            + w12*(c35 + w10*(c36 + w10*c37) + w13))
         rho(i) = c1 + w11 + w14 + (c39 + w11 + w14)*p/(c40 + w10*(c43 &
            + w10*(c46 + w10*(c49 + w10*c51))) + s*(c52 + w10*(c55 &
            + w10*(c58 + w10*c61)) + w12*(c62 + w10*(c64 + w10*c65))) &
            + p*(c41 + w10*(c44 + w10*(c47 + w10*c50)) + s*(c53 &
            + w10*(c56 + w10*c59) + w12*c63) + p*(c42 + w10*(c45 &
            + w10*c48) + s*(c54 + w10*(c57 + w10*c60)))))
         pden(i) = c1 + t*(c25 + t*(c26 + t*(c27 + t*(c28 + t*c29)))) &
            + s*(c30 + t*(c31 + t*(c32 + t*(c33 + t*c34))) + w12*(c35 &
            + t*(c36 + t*c37) + w13))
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
         w20, w21, w22, w23, w24, w25, w26, w27, w28, w29, w30, w31, &
         w32, w33, w34, w35, w36, w37, w38, w39, w40
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = s - 35
         w2 = c2 + t*(c5 + t*(c8 + t*c11)) + w1*(c13 + t*c15)
         w3 = c3 + t*(c6 + t*(c9 + t*c12)) + w1*(c14 + t*c16)
         w4 = c4 + t*(c7 + t*c10)
         w5 = (w2 + p*(w3 + p*w4))*p
         w6 = t - w5*c17
         w7 = p*c17
         w8 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) &
            + w7*(c3 + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) &
            + w7*(c4 + w6*(c7 + w6*c10))))*p
         w9 = w6 + c18*(w5 - w8)
         w10 = (c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 + w9*c15) &
            + w7*(c3 + w9*(c6 + w9*(c9 + w9*c12)) + w1*(c14 + w9*c16) &
            + w7*(c4 + w9*(c7 + w9*c10))))*p
         w11 = -c20*w8 - c21*w5
         w12 = w9 + c19*(-w10 - w11)
         w13 = w12 + (-(c2 + w12*(c5 + w12*(c8 + w12*c11)) + w1*(c13 &
            + w12*c15))*p - 2*(c22*w11 - c23*w10))*c24
         w14 = w13*(c25 + w13*(c26 + w13*(c27 + w13*(c28 + w13*c29))))
         w15 = sqrt(s)
         w16 = w15*c38
         w17 = s*(c30 + w13*(c31 + w13*(c32 + w13*(c33 + w13*c34))) &
            + w15*(c35 + w13*(c36 + w13*c37) + w16))
         w18 = w15*c63
         rho(i) = c1 + w14 + w17 + (c39 + w14 + w17)*p/(c40 + w13*(c43 &
            + w13*(c46 + w13*(c49 + w13*c51))) + s*(c52 + w13*(c55 &
            + w13*(c58 + w13*c61)) + w15*(c62 + w13*(c64 + w13*c65))) &
            + p*(c41 + w13*(c44 + w13*(c47 + w13*c50)) + s*(c53 &
            + w13*(c56 + w13*c59) + w18) + p*(c42 + w13*(c45 &
            + w13*c48) + s*(c54 + w13*(c57 + w13*c60)))))
         pden(i) = c1 + t*(c25 + t*(c26 + t*(c27 + t*(c28 + t*c29)))) &
            + s*(c30 + t*(c31 + t*(c32 + t*(c33 + t*c34))) + w15*(c35 &
            + t*(c36 + t*c37) + w16))
         w19 = (w2 + p_below*(w3 + p_below*w4))*p_below
         w20 = t - w19*c17
         w21 = p_below*c17
         w22 = (c2 + w20*(c5 + w20*(c8 + w20*c11)) + w1*(c13 &
            + w20*c15) + w21*(c3 + w20*(c6 + w20*(c9 + w20*c12)) &
            + w1*(c14 + w20*c16) + w21*(c4 + w20*(c7 &
            + w20*c10))))*p_below
         w23 = w20 + c18*(w19 - w22)
         w24 = (c2 + w23*(c5 + w23*(c8 + w23*c11)) + w1*(c13 &
            + w23*c15) + w21*(c3 + w23*(c6 + w23*(c9 + w23*c12)) &
            + w1*(c14 + w23*c16) + w21*(c4 + w23*(c7 &
            + w23*c10))))*p_below
         w25 = -c20*w22 - c21*w19
         w26 = w23 + c19*(-w24 - w25)
         w27 = w26 + (-(c2 + w26*(c5 + w26*(c8 + w26*c11)) + w1*(c13 &
            + w26*c15))*p_below - 2*(c22*w25 - c23*w24))*c24
         w28 = w27*(c25 + w27*(c26 + w27*(c27 + w27*(c28 + w27*c29))))
         w29 = s*(c30 + w27*(c31 + w27*(c32 + w27*(c33 + w27*c34))) &
            + w15*(c35 + w27*(c36 + w27*c37) + w16))
         below(i) = c1 + w28 + w29 + (c39 + w28 + w29)*p_below/(c40 &
            + w27*(c43 + w27*(c46 + w27*(c49 + w27*c51))) + s*(c52 &
            + w27*(c55 + w27*(c58 + w27*c61)) + w15*(c62 + w27*(c64 &
            + w27*c65))) + p_below*(c41 + w27*(c44 + w27*(c47 &
            + w27*c50)) + s*(c53 + w27*(c56 + w27*c59) + w18) &
            + p_below*(c42 + w27*(c45 + w27*c48) + s*(c54 + w27*(c57 &
            + w27*c60)))))
         w30 = (w2 + p_above*(w3 + p_above*w4))*p_above
         w31 = t - w30*c17
         w32 = p_above*c17
         w33 = (c2 + w31*(c5 + w31*(c8 + w31*c11)) + w1*(c13 &
            + w31*c15) + w32*(c3 + w31*(c6 + w31*(c9 + w31*c12)) &
            + w1*(c14 + w31*c16) + w32*(c4 + w31*(c7 &
            + w31*c10))))*p_above
         w34 = w31 + c18*(w30 - w33)
         w35 = (c2 + w34*(c5 + w34*(c8 + w34*c11)) + w1*(c13 &
            + w34*c15) + w32*(c3 + w34*(c6 + w34*(c9 + w34*c12)) &
            + w1*(c14 + w34*c16) + w32*(c4 + w34*(c7 &
            + w34*c10))))*p_above
         w36 = -c20*w33 - c21*w30
         w37 = w34 + c19*(-w35 - w36)
         w38 = w37 + (-(c2 + w37*(c5 + w37*(c8 + w37*c11)) + w1*(c13 &
            + w37*c15))*p_above - 2*(c22*w36 - c23*w35))*c24
         w39 = w38*(c25 + w38*(c26 + w38*(c27 + w38*(c28 + w38*c29))))
         w40 = s*(c30 + w38*(c31 + w38*(c32 + w38*(c33 + w38*c34))) &
            + w15*(c35 + w38*(c36 + w38*c37) + w16))
         above(i) = c1 + w39 + w40 + (c39 + w39 + w40)*p_above/(c40 &
            + w38*(c43 + w38*(c46 + w38*(c49 + w38*c51))) + s*(c52 &
            + w38*(c55 + w38*(c58 + w38*c61)) + w15*(c62 + w38*(c64 &
            + w38*c65))) + p_above*(c41 + w38*(c44 + w38*(c47 &
            + w38*c50)) + s*(c53 + w38*(c56 + w38*c59) + w18) &
            + p_above*(c42 + w38*(c45 + w38*c48) + s*(c54 + w38*(c57 &
            + w38*c60)))))
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46, &
         w47, w48, w49, w50
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + p*(c6 + p*c7)
         w2 = s - 35
         w3 = c15 + p*c16
         w4 = c13 + p*c14 + t*w3
         w5 = (c2 + p*(c3 + p*c4) + t*(w1 + t*(c8 + p*(c9 + p*c10) &
            + t*(c11 + p*c12))) + w2*w4)*p
         w6 = t - w5*c17
         w7 = c13 + w6*c15
         w8 = p*c17
         w9 = c14 + w6*c16
         w10 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w2*w7 + w8*(c3 &
            + w6*(c6 + w6*(c9 + w6*c12)) + w2*w9 + w8*(c4 + w6*(c7 &
            + w6*c10))))*p
         w11 = w6 + c18*(w5 - w10)
         w12 = c13 + w11*c15
         w13 = c14 + w11*c16
         w14 = (c2 + w11*(c5 + w11*(c8 + w11*c11)) + w2*w12 + w8*(c3 &
            + w11*(c6 + w11*(c9 + w11*c12)) + w2*w13 + w8*(c4 &
            + w11*(c7 + w11*c10))))*p
         w15 = -c20*w10 - c21*w5
         w16 = w11 + c19*(-w14 - w15)
         w17 = c13 + w16*c15
         w18 = w16 + (-(c2 + w16*(c5 + w16*(c8 + w16*c11)) + w2*w17)*p &
            - 2*(c22*w15 - c23*w14))*c24
         w19 = sqrt(s)
         w20 = c25 + w18*(c68 + w18*(c69 + w18*(c70 + w18*c71))) &
            + s*(c31 + w18*(c72 + w18*(c73 + w18*c74)) + w19*(c36 &
            + w18*c75))
         w21 = (w1 + t*(c76 + p*(c77 + p*c78) + t*(c79 + p*c80)) &
            + w2*w3)*p
         w22 = 1 - w21*c17
         w23 = w2*c15
         w24 = w2*c16
         w25 = c5 + w6*(c76 + w6*c79) + w23 + w8*(c6 + w6*(c77 &
            + w6*c80) + w24 + w8*(c7 + w6*c78))
         w26 = w25*w22*p
         w27 = w22 + c18*(w21 - w26)
         w28 = c5 + w11*(c76 + w11*c79) + w23 + w8*(c6 + w11*(c77 &
            + w11*c80) + w24 + w8*(c7 + w11*c78))
         w29 = w28*w27*p
         w30 = -c20*w26 - c21*w21
         w31 = w27 + c19*(-w29 - w30)
         w32 = c5 + w16*(c76 + w16*c79) + w23
         w33 = w31 + (-w32*w31*p - 2*(c22*w30 - c23*w29))*c24
         w34 = w20*p
         w35 = c30 + w18*(c31 + w18*(c32 + w18*(c33 + w18*c34)))
         w36 = c43 + p*(c44 + p*c45)
         w37 = c55 + p*(c56 + p*c57)
         w38 = c52 + p*(c53 + p*c54) + w18*(w37 + w18*(c58 + p*(c59 &
            + p*c60) + w18*c61))
         w39 = 1/(c40 + p*(c41 + p*c42) + w18*(w36 + w18*(c46 + p*(c47 &
            + p*c48) + w18*(c49 + p*c50 + w18*c51))) + s*(w38 &
            + w19*(c62 + p*c63 + w18*(c64 + w18*c65))))
         w40 = (c39 + w18*(c25 + w18*(c26 + w18*(c27 + w18*(c28 &
            + w18*c29)))) + s*(w35 + w19*(c35 + w18*(c36 + w18*c37) &
            + w19*c38)))*p*w39
         w41 = w36 + w18*(c81 + p*(c82 + p*c83) + w18*(c84 + p*c85 &
            + w18*c86)) + s*(w37 + w18*(c87 + p*(c88 + p*c89) &
            + w18*c90) + w19*(c64 + w18*c91))
         w42 = w35 + w19*(c92 + w18*(c93 + w18*c94) + w19*c95)
         w43 = w4*p
         w44 = w43*c17
         w45 = (w7 + w8*w9 - w25*w44)*p
         w46 = c18*(w43 - w45) - w44
         w47 = (w12 + w8*w13 + w28*w46)*p
         w48 = -c20*w45 - c21*w43
         w49 = w46 + c19*(-w47 - w48)
         w50 = w49 + (-(w17 + w32*w49)*p - 2*(c22*w48 - c23*w47))*c24
         ratio(i) = -(w20*w33 + (w34*w33 - w40*(w41*w33))*w39)/(w42 &
            + w20*w50 + (w42*p + w34*w50 - w40*(w38 + w19*(c96 + p*c97 &
            + w18*(c98 + w18*c99)) + w41*w50))*w39)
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
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13
   w1 = s - 35
   w2 = (c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 + p*(c9 &
      + p*c10) + t*(c11 + p*c12))) + w1*(c13 + p*c14 + t*(c15 &
      + p*c16)))*p
   w3 = t - w2*c17
   w4 = p*c17
   w5 = (c2 + w3*(c5 + w3*(c8 + w3*c11)) + w1*(c13 + w3*c15) + w4*(c3 &
      + w3*(c6 + w3*(c9 + w3*c12)) + w1*(c14 + w3*c16) + w4*(c4 &
      + w3*(c7 + w3*c10))))*p
   w6 = w3 + c18*(w2 - w5)
   w7 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) + w4*(c3 &
      + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) + w4*(c4 &
      + w6*(c7 + w6*c10))))*p
   w8 = -c20*w5 - c21*w2
   w9 = w6 + c19*(-w7 - w8)
   w10 = w9 + (-(c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 &
      + w9*c15))*p - 2*(c22*w8 - c23*w7))*c24
   w11 = w10*(c25 + w10*(c26 + w10*(c27 + w10*(c28 + w10*c29))))
   w12 = sqrt(s)
   w13 = s*(c30 + w10*(c31 + w10*(c32 + w10*(c33 + w10*c34))) &
      + w12*(c35 + w10*(c36 + w10*c37) + w12*c38))
   rho = c1 + w11 + w13 + (c39 + w11 + w13)*p/(c40 + p*(c41 + p*c42) &
      + w10*(c43 + p*(c44 + p*c45) + w10*(c46 + p*(c47 + p*c48) &
      + w10*(c49 + p*c50 + w10*c51))) + s*(c52 + p*(c53 + p*c54) &
      + w10*(c55 + p*(c56 + p*c57) + w10*(c58 + p*(c59 + p*c60) &
      + w10*c61)) + w12*(c62 + p*c63 + w10*(c64 + w10*c65))))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, w24, w25, w26, &
      w27, w28, w29, w30, w31, w32, w33, w34, w35, w36, w37, w38, w39, &
      w40, w41, w42, w43, w44, w45, w46, w47, w48, w49, w50, w51, w52, &
      w53, w54, w55, w56
   w1 = c5 + p*(c6 + p*c7)
   w2 = s - 35
   w3 = c15 + p*c16
   w4 = c13 + p*c14 + t*w3
   w5 = (c2 + p*(c3 + p*c4) + t*(w1 + t*(c8 + p*(c9 + p*c10) + t*(c11 &
      + p*c12))) + w2*w4)*p
   w6 = t - w5*c17
   w7 = c13 + w6*c15
   w8 = p*c17
   w9 = c14 + w6*c16
   w10 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w2*w7 + w8*(c3 + w6*(c6 &
      + w6*(c9 + w6*c12)) + w2*w9 + w8*(c4 + w6*(c7 + w6*c10))))*p
   w11 = w6 + c18*(w5 - w10)
   w12 = c13 + w11*c15
   w13 = c14 + w11*c16
   w14 = (c2 + w11*(c5 + w11*(c8 + w11*c11)) + w2*w12 + w8*(c3 &
      + w11*(c6 + w11*(c9 + w11*c12)) + w2*w13 + w8*(c4 + w11*(c7 &
      + w11*c10))))*p
   w15 = -c20*w10 - c21*w5
   w16 = w11 + c19*(-w14 - w15)
   w17 = c13 + w16*c15
   w18 = w16 + (-(c2 + w16*(c5 + w16*(c8 + w16*c11)) + w2*w17)*p &
      - 2*(c22*w15 - c23*w14))*c24
   w19 = w18*(c25 + w18*(c26 + w18*(c27 + w18*(c28 + w18*c29))))
   w20 = c30 + w18*(c31 + w18*(c32 + w18*(c33 + w18*c34)))
   w21 = sqrt(s)
   w22 = s*(w20 + w21*(c35 + w18*(c36 + w18*c37) + w21*c38))
   w23 = (c39 + w19 + w22)*p
   w24 = c43 + p*(c44 + p*c45)
   w25 = c55 + p*(c56 + p*c57)
   w26 = c52 + p*(c53 + p*c54) + w18*(w25 + w18*(c58 + p*(c59 + p*c60) &
      + w18*c61))
   w27 = c40 + p*(c41 + p*c42) + w18*(w24 + w18*(c46 + p*(c47 + p*c48) &
      + w18*(c49 + p*c50 + w18*c51))) + s*(w26 + w21*(c62 + p*c63 &
      + w18*(c64 + w18*c65)))
   w28 = c1 + w19 + w22 + w23/w27
   rho = w28
   w29 = c25 + w18*(c68 + w18*(c69 + w18*(c70 + w18*c71))) + s*(c31 &
      + w18*(c72 + w18*(c73 + w18*c74)) + w21*(c36 + w18*c75))
   w30 = (w1 + t*(c76 + p*(c77 + p*c78) + t*(c79 + p*c80)) + w2*w3)*p
   w31 = 1 - w30*c17
   w32 = w2*c15
   w33 = w2*c16
   w34 = c5 + w6*(c76 + w6*c79) + w32 + w8*(c6 + w6*(c77 + w6*c80) &
      + w33 + w8*(c7 + w6*c78))
   w35 = w34*w31*p
   w36 = w31 + c18*(w30 - w35)
   w37 = c5 + w11*(c76 + w11*c79) + w32 + w8*(c6 + w11*(c77 + w11*c80) &
      + w33 + w8*(c7 + w11*c78))
   w38 = w37*w36*p
   w39 = -c20*w35 - c21*w30
   w40 = w36 + c19*(-w38 - w39)
   w41 = c5 + w16*(c76 + w16*c79) + w32
   w42 = w40 + (-w41*w40*p - 2*(c22*w39 - c23*w38))*c24
   w43 = w29*p
   w44 = 1/w27
   w45 = w23*w44
   w46 = w24 + w18*(c81 + p*(c82 + p*c83) + w18*(c84 + p*c85 &
      + w18*c86)) + s*(w25 + w18*(c87 + p*(c88 + p*c89) + w18*c90) &
      + w21*(c64 + w18*c91))
   w47 = 1/w28
   alpha = -(w29*w42 + (w43*w42 - w45*(w46*w42))*w44)*w47
   w48 = w20 + w21*(c92 + w18*(c93 + w18*c94) + w21*c95)
   w49 = w4*p
   w50 = w49*c17
   w51 = (w7 + w8*w9 - w34*w50)*p
   w52 = c18*(w49 - w51) - w50
   w53 = (w12 + w8*w13 + w37*w52)*p
   w54 = -c20*w51 - c21*w49
   w55 = w52 + c19*(-w53 - w54)
   w56 = w55 + (-(w17 + w41*w55)*p - 2*(c22*w54 - c23*w53))*c24
   beta = (w48 + w29*w56 + (w48*p + w43*w56 - w45*(w26 + w21*(c96 &
      + p*c97 + w18*(c98 + w18*c99)) + w46*w56))*w44)*w47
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
      w40, w41, w42, w43, w44, w45, w46, w47, w48, w49, w50, w51, w52, &
      w53, w54, w55, w56, w57, w58, w59, w60, w61, w62, w63, w64, w65, &
      w66, w67, w68, w69, w70
   w1 = c5 + p*(c6 + p*c7)
   w2 = s - 35
   w3 = c15 + p*c16
   w4 = c13 + p*c14 + t*w3
   w5 = c2 + p*(c3 + p*c4) + t*(w1 + t*(c8 + p*(c9 + p*c10) + t*(c11 &
      + p*c12))) + w2*w4
   w6 = w5*p
   w7 = t - w6*c17
   w8 = c13 + w7*c15
   w9 = p*c17
   w10 = c14 + w7*c16
   w11 = c4 + w7*(c7 + w7*c10)
   w12 = c3 + w7*(c6 + w7*(c9 + w7*c12)) + w2*w10 + w9*w11
   w13 = c2 + w7*(c5 + w7*(c8 + w7*c11)) + w2*w8 + w9*w12
   w14 = w13*p
   w15 = w7 + c18*(w6 - w14)
   w16 = c13 + w15*c15
   w17 = c14 + w15*c16
   w18 = c4 + w15*(c7 + w15*c10)
   w19 = c3 + w15*(c6 + w15*(c9 + w15*c12)) + w2*w17 + w9*w18
   w20 = c2 + w15*(c5 + w15*(c8 + w15*c11)) + w2*w16 + w9*w19
   w21 = w20*p
   w22 = -c20*w14 - c21*w6
   w23 = w15 + c19*(-w21 - w22)
   w24 = c13 + w23*c15
   w25 = c2 + w23*(c5 + w23*(c8 + w23*c11)) + w2*w24
   w26 = w23 + (-w25*p - 2*(c22*w22 - c23*w21))*c24
   w27 = c30 + w26*(c31 + w26*(c32 + w26*(c33 + w26*c34)))
   w28 = sqrt(s)
   w29 = w27 + w28*(c92 + w26*(c93 + w26*c94) + w28*c95)
   w30 = c25 + w26*(c68 + w26*(c69 + w26*(c70 + w26*c71))) + s*(c31 &
      + w26*(c72 + w26*(c73 + w26*c74)) + w28*(c36 + w26*c75))
   w31 = w4*p
   w32 = w2*c15
   w33 = w2*c16
   w34 = c5 + w7*(c76 + w7*c79) + w32 + w9*(c6 + w7*(c77 + w7*c80) &
      + w33 + w9*(c7 + w7*c78))
   w35 = w31*c17
   w36 = (w8 + w9*w10 - w34*w35)*p
   w37 = c18*(w31 - w36) - w35
   w38 = c5 + w15*(c76 + w15*c79) + w32 + w9*(c6 + w15*(c77 + w15*c80) &
      + w33 + w9*(c7 + w15*c78))
   w39 = (w16 + w9*w17 + w38*w37)*p
   w40 = -c20*w36 - c21*w31
   w41 = w37 + c19*(-w39 - w40)
   w42 = c5 + w23*(c76 + w23*c79) + w32
   w43 = w41 + (-(w24 + w42*w41)*p - 2*(c22*w40 - c23*w39))*c24
   w44 = w30*p
   w45 = c39 + w26*(c25 + w26*(c26 + w26*(c27 + w26*(c28 + w26*c29)))) &
      + s*(w27 + w28*(c35 + w26*(c36 + w26*c37) + w28*c38))
   w46 = c43 + p*(c44 + p*c45)
   w47 = c55 + p*(c56 + p*c57)
   w48 = c52 + p*(c53 + p*c54) + w26*(w47 + w26*(c58 + p*(c59 + p*c60) &
      + w26*c61))
   w49 = 1/(c40 + p*(c41 + p*c42) + w26*(w46 + w26*(c46 + p*(c47 &
      + p*c48) + w26*(c49 + p*c50 + w26*c51))) + s*(w48 + w28*(c62 &
      + p*c63 + w26*(c64 + w26*c65))))
   w50 = w45*p*w49
   w51 = p*c83
   w52 = p*c89
   w53 = w46 + w26*(c81 + p*(c82 + w51) + w26*(c84 + p*c85 + w26*c86)) &
      + s*(w47 + w26*(c87 + p*(c88 + w52) + w26*c90) + w28*(c64 &
      + w26*c91))
   rho_s = w29 + w30*w43 + (w29*p + w44*w43 - w50*(w48 + w28*(c96 &
      + p*c97 + w26*(c98 + w26*c99)) + w53*w43))*w49
   w54 = p*c78
   w55 = (w1 + t*(c76 + p*(c77 + w54) + t*(c79 + p*c80)) + w2*w3)*p
   w56 = 1 - w55*c17
   w57 = w34*w56*p
   w58 = w56 + c18*(w55 - w57)
   w59 = w38*w58*p
   w60 = -c20*w57 - c21*w55
   w61 = w58 + c19*(-w59 - w60)
   w62 = w61 + (-w42*w61*p - 2*(c22*w60 - c23*w59))*c24
   rho_t = w30*w62 + (w44*w62 - w50*(w53*w62))*w49
   w63 = (c3 + p*c100 + t*(c6 + p*c101 + t*(c9 + w54 + t*c12)) &
      + w2*(c14 + t*c16))*p + w5
   w64 = w63*c17
   w65 = (c17*w12 + w9*(c17*w11) - w34*w64)*p + w13
   w66 = c18*(w63 - w65) - w64
   w67 = (c17*w19 + w9*(c17*w18) + w38*w66)*p + w20
   w68 = -c20*w65 - c21*w63
   w69 = w66 + c19*(-w67 - w68)
   w70 = w69 + (-(w42*w69*p + w25) - 2*(c22*w68 - c23*w67))*c24
   if (present(rho_p)) rho_p = (w30*w70 + (w45 + w44*w70 - w50*(c41 &
      + p*c102 + w26*(c44 + p*c103 + w26*(c47 + w51 + w26*c50)) &
      + s*(c53 + p*c104 + w26*(c56 + p*c105 + w26*(c59 + w52)) &
      + w28*c63) + w53*w70))*w49)*c106
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14
   w1 = s - 35
   w2 = (c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 + p*(c9 &
      + p*c10) + t*(c11 + p*c12))) + w1*(c13 + p*c14 + t*(c15 &
      + p*c16)))*p
   w3 = t - w2*c17
   w4 = p*c17
   w5 = (c2 + w3*(c5 + w3*(c8 + w3*c11)) + w1*(c13 + w3*c15) + w4*(c3 &
      + w3*(c6 + w3*(c9 + w3*c12)) + w1*(c14 + w3*c16) + w4*(c4 &
      + w3*(c7 + w3*c10))))*p
   w6 = w3 + c18*(w2 - w5)
   w7 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) + w4*(c3 &
      + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) + w4*(c4 &
      + w6*(c7 + w6*c10))))*p
   w8 = -c20*w5 - c21*w2
   w9 = w6 + c19*(-w7 - w8)
   w10 = w9 + (-(c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 &
      + w9*c15))*p - 2*(c22*w8 - c23*w7))*c24
   w11 = w10*(c25 + w10*(c26 + w10*(c27 + w10*(c28 + w10*c29))))
   w12 = sqrt(s)
   w13 = s*(c30 + w10*(c31 + w10*(c32 + w10*(c33 + w10*c34))) &
      + w12*(c35 + w10*(c36 + w10*c37) + w12*c38))
   w14 = c40 + p*(c41 + p*c42) + w10*(c43 + p*(c44 + p*c45) + w10*(c46 &
      + p*(c47 + p*c48) + w10*(c49 + p*c50 + w10*c51))) + s*(c52 &
      + p*(c53 + p*c54) + w10*(c55 + p*(c56 + p*c57) + w10*(c58 &
      + p*(c59 + p*c60) + w10*c61)) + w12*(c62 + p*c63 + w10*(c64 &
      + w10*c65)))
   rho_anomaly = ((c66 + w11 + w13)*w14 + (c39 + w11 + w13)*p)/w14 &
      + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15
   w1 = s - 35
   w2 = (c2 + p*(c3 + p*c4) + t*(c5 + p*(c6 + p*c7) + t*(c8 + p*(c9 &
      + p*c10) + t*(c11 + p*c12))) + w1*(c13 + p*c14 + t*(c15 &
      + p*c16)))*p
   w3 = t - w2*c17
   w4 = p*c17
   w5 = (c2 + w3*(c5 + w3*(c8 + w3*c11)) + w1*(c13 + w3*c15) + w4*(c3 &
      + w3*(c6 + w3*(c9 + w3*c12)) + w1*(c14 + w3*c16) + w4*(c4 &
      + w3*(c7 + w3*c10))))*p
   w6 = w3 + c18*(w2 - w5)
   w7 = (c2 + w6*(c5 + w6*(c8 + w6*c11)) + w1*(c13 + w6*c15) + w4*(c3 &
      + w6*(c6 + w6*(c9 + w6*c12)) + w1*(c14 + w6*c16) + w4*(c4 &
      + w6*(c7 + w6*c10))))*p
   w8 = -c20*w5 - c21*w2
   w9 = w6 + c19*(-w7 - w8)
   w10 = w9 + (-(c2 + w9*(c5 + w9*(c8 + w9*c11)) + w1*(c13 &
      + w9*c15))*p - 2*(c22*w8 - c23*w7))*c24
   w11 = w10*(c25 + w10*(c26 + w10*(c27 + w10*(c28 + w10*c29))))
   w12 = sqrt(s)
   w13 = s*(c30 + w10*(c31 + w10*(c32 + w10*(c33 + w10*c34))) &
      + w12*(c35 + w10*(c36 + w10*c37) + w12*c38))
   w14 = c40 + p*(c41 + p*c42) + w10*(c43 + p*(c44 + p*c45) + w10*(c46 &
      + p*(c47 + p*c48) + w10*(c49 + p*c50 + w10*c51))) + s*(c52 &
      + p*(c53 + p*c54) + w10*(c55 + p*(c56 + p*c57) + w10*(c58 &
      + p*(c59 + p*c60) + w10*c61)) + w12*(c62 + p*c63 + w10*(c64 &
      + w10*c65)))
   w15 = (c39 + w11 + w13)*p
   specvol_anomaly = ((c66 + w11 + w13)*w14 + w15)/((c1 + w11 &
      + w13)*w14 + w15)*c67 + (c130 - specvol_ref)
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

end module eosf_fvcom_dens1
