! Generated from fortran/equations/croco_nonlin.toml.
! Change that, and run `make generate`.
module eosf_croco_nonlin
   use eosf_base, only: eos_t
   use eosf_constants, only: wp
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature, &
      job_rho_layer, job_volume_layer, job_enthalpy
   implicit none
   private
   ! Public, so that no compiler merges them all into `kernel`.
   public :: rho_row, rho_level, rho_excess_row, rho_excess_level, &
      volume_excess_row, volume_excess_level, alpha_row, alpha_level, &
      beta_row, beta_level, kappa_row, kappa_level, expansion_row, &
      expansion_level, slopes_row, slopes_level, gradient_row, &
      gradient_level, curvature_row, rho_layer_row, volume_layer_row, &
      enthalpy_row, pair_row, faces_row, ratio_row
   type, extends(eos_t), public :: equation_t
      real(wp) :: rho0 = 0
   contains
      procedure :: kernel, layer_kernel, cell_kernel
   end type equation_t
   type(traits_t), parameter, public :: traits = traits_t(box_t())
   real(wp), parameter :: c1 = 999.842594_wp, c2 = 0.06793952_wp, &
      c3 = -0.00909529_wp, c4 = 0.0001001685_wp, &
      c5 = -1.120083e-06_wp, c6 = 6.536332e-09_wp, c7 = 0.824493_wp, &
      c8 = -0.0040899_wp, c9 = 7.6438e-05_wp, c10 = -8.2467e-07_wp, &
      c11 = 5.3875e-09_wp, c12 = -0.00572466_wp, c13 = 0.00010227_wp, &
      c14 = -1.6546e-06_wp, c15 = 0.00048314_wp, c16 = 190925.6_wp, &
      c17 = 3.721788_wp, c18 = 0.0001045941_wp, c19 = 2098.925_wp, &
      c20 = 0.1028859_wp, c21 = -5.782165e-09_wp, c22 = -30.41638_wp, &
      c23 = -0.002512549_wp, c24 = 1.296821e-06_wp, &
      c25 = -0.01852732_wp, c26 = -5.93991e-06_wp, &
      c27 = -0.0001361629_wp, c28 = 1044.077_wp, c29 = -0.1571896_wp, &
      c30 = -2.595994e-06_wp, c31 = -65.00517_wp, &
      c32 = -0.002598241_wp, c33 = -1.248266e-08_wp, c34 = 1.55319_wp, &
      c35 = 7.267926e-05_wp, c36 = -3.508914e-08_wp, &
      c37 = 0.002326469_wp, c38 = -55.87545_wp, c39 = 0.02042967_wp, &
      c40 = 7.390729_wp, c41 = -0.1909078_wp, c42 = -24.157406_wp, &
      c43 = -0.0009765625_wp, c44 = -0.01819058_wp, &
      c45 = 0.0003005055_wp, c46 = -4.480332e-06_wp, &
      c47 = 3.268166e-08_wp, c48 = 0.000152876_wp, &
      c49 = -2.47401e-06_wp, c50 = 2.155e-08_wp, c51 = -3.3092e-06_wp, &
      c52 = -60.83276_wp, c53 = -0.005025098_wp, &
      c54 = 2.593642e-06_wp, c55 = -0.05558196_wp, &
      c56 = -1.781973e-05_wp, c57 = -0.0005446516_wp, &
      c58 = 3.10638_wp, c59 = 0.00014535852_wp, &
      c60 = -7.017828e-08_wp, c61 = 0.006979407_wp, &
      c62 = -0.3818156_wp, c63 = -0.00858699_wp, c64 = 0.000153405_wp, &
      c65 = -2.4819e-06_wp, c66 = 0.00096628_wp, c67 = -83.813175_wp, &
      c68 = 0.030644505_wp, c69 = 11.0860935_wp, c70 = -0.2863617_wp, &
      c71 = -1.0_wp, c72 = 0.0002091882_wp, c73 = -1.156433e-08_wp, &
      c74 = -5.191988e-06_wp, c75 = -2.496532e-08_wp, c76 = 0.0001_wp, &
      c77 = -0.004293495_wp, c78 = 7.67025e-05_wp, &
      c79 = -1.24095e-06_wp, c80 = -41.9065875_wp, &
      c81 = 0.0153222525_wp, c82 = 5.54304675_wp, &
      c83 = -0.14318085_wp, c84 = -4.9638e-06_wp, c85 = -0.5727234_wp, &
      c86 = 0.000601011_wp, c87 = -1.3440996e-05_wp, &
      c88 = 1.3072664e-07_wp, c89 = -4.94802e-06_wp, &
      c90 = 6.465e-08_wp, c91 = -0.11116392_wp, &
      c92 = -3.563946e-05_wp, c93 = -0.0016339548_wp, &
      c94 = 0.013958814_wp, c95 = 5.187284e-06_wp, &
      c96 = -1.4035656e-07_wp, c97 = 0.5_wp, &
      c98 = -0.9815606342467192_wp, c99 = 0.9815606342467192_wp, &
      c100 = 0.023587668193255914_wp
   real(wp), parameter :: c101 = -0.9041172563704749_wp, &
      c102 = 0.9041172563704749_wp, c103 = 0.05346966299765921_wp, &
      c104 = -0.7699026741943047_wp, c105 = 0.7699026741943047_wp, &
      c106 = 0.08003916427167311_wp, c107 = -0.5873179542866175_wp, &
      c108 = 0.5873179542866175_wp, c109 = 0.10158371336153296_wp, &
      c110 = -0.3678314989981802_wp, c111 = 0.3678314989981802_wp, &
      c112 = 0.1167462682691774_wp, c113 = -0.1252334085114689_wp, &
      c114 = 0.1252334085114689_wp, c115 = 0.12457352290670139_wp, &
      c116 = 0.02315272655217344_wp, c117 = 0.04834284500849755_wp, &
      c118 = 0.061622366613038375_wp, c119 = 0.059661938720333665_wp, &
      c120 = 0.0429429548598952_wp, c121 = 0.015600766883887765_wp, &
      c122 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho0, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: rho(n)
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
         w3 = c16 - p
         w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37)) + w1*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         rho(i) = w2 + (w2*p*w3 - rho0*p*w4)/(w4*w3)
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho0, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13
      integer :: i
      w3 = c16 - p
      w4 = rho0*p
      w5 = c16 + p*(c17 + p*c18)
      w6 = c19 + p*(c20 + p*c21)
      w7 = c22 + p*(c23 + p*c24)
      w8 = c25 + p*c26
      w9 = c28 + p*(c29 + p*c30)
      w10 = c31 + p*(c32 + p*c33)
      w11 = c34 + p*(c35 + p*c36)
      w12 = c38 + p*c39
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w13 = w5 + t*(w6 + t*(w7 + t*(w8 + t*c27))) + s*(w9 + t*(w10 &
            + t*(w11 + t*c37)) + w1*(w12 + t*(c40 + t*c41)))
         rho(i) = w2 + (w2*p*w3 - w4*w13)/(w13*w3)
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, rho0, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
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
         w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37)) + w2*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w5 = c16 - p
         w6 = w4*w5
         excess(i) = ((c42 + w1 + w3)*w6 + ((c1 + w1 + w3)*p*w5 &
            - rho0*p*w4))/w6
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, rho0, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15
      integer :: i
      w4 = c16 + p*(c17 + p*c18)
      w5 = c19 + p*(c20 + p*c21)
      w6 = c22 + p*(c23 + p*c24)
      w7 = c25 + p*c26
      w8 = c28 + p*(c29 + p*c30)
      w9 = c31 + p*(c32 + p*c33)
      w10 = c34 + p*(c35 + p*c36)
      w11 = c38 + p*c39
      w13 = c16 - p
      w15 = rho0*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w12 = w4 + t*(w5 + t*(w6 + t*(w7 + t*c27))) + s*(w8 + t*(w9 &
            + t*(w10 + t*c37)) + w2*(w11 + t*(c40 + t*c41)))
         w14 = w12*w13
         excess(i) = ((c42 + w1 + w3)*w14 + ((c1 + w1 + w3)*p*w13 &
            - w15*w12))/w14
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, rho0, &
      excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8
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
         w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37)) + w2*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w5 = c16 - p
         w6 = w4*w5
         w7 = c1 + w1 + w3
         w8 = w7*p*w5 - rho0*p*w4
         excess(i) = ((c42 + w1 + w3)*w6 + w8)/(w7*w6 + w8)*c43
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, rho0, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17
      integer :: i
      w4 = c16 + p*(c17 + p*c18)
      w5 = c19 + p*(c20 + p*c21)
      w6 = c22 + p*(c23 + p*c24)
      w7 = c25 + p*c26
      w8 = c28 + p*(c29 + p*c30)
      w9 = c31 + p*(c32 + p*c33)
      w10 = c34 + p*(c35 + p*c36)
      w11 = c38 + p*c39
      w13 = c16 - p
      w16 = rho0*p
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6))))
         w2 = sqrt(s)
         w3 = s*(c7 + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w2*(c12 &
            + t*(c13 + t*c14) + w2*c15))
         w12 = w4 + t*(w5 + t*(w6 + t*(w7 + t*c27))) + s*(w8 + t*(w9 &
            + t*(w10 + t*c37)) + w2*(w11 + t*(c40 + t*c41)))
         w14 = w12*w13
         w15 = c1 + w1 + w3
         w17 = w15*p*w13 - w16*w12
         excess(i) = ((c42 + w1 + w3)*w14 + w17)/(w15*w14 + w17)*c43
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, rho0, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w1*(c13 + t*c51))
         w3 = c16 - p
         w4 = rho0*p
         w5 = c19 + p*(c20 + p*c21)
         w6 = c31 + p*(c32 + p*c33)
         w7 = w5 + t*(c52 + p*(c53 + p*c54) + t*(c55 + p*c56 + t*c57)) &
            + s*(w6 + t*(c58 + p*(c59 + p*c60) + t*c61) + w1*(c40 &
            + t*c62))
         w8 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w9 = c16 + p*(c17 + p*c18) + t*(w5 + t*(c22 + p*(c23 + p*c24) &
            + t*(c25 + p*c26 + t*c27))) + s*(c28 + p*(c29 + p*c30) &
            + t*(w6 + t*(c34 + p*(c35 + p*c36) + t*c37)) + w1*(c38 &
            + p*c39 + t*(c40 + t*c41)))
         w10 = w8*p*w3 - w4*w9
         w11 = w9*w3
         w12 = 1/w11
         alpha(i) = -(w2 + (w2*p*w3 - w4*w7 &
            - w10*w12*(w7*w3))*w12)*(1/(w8 + w10/w11))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, rho0, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21
      integer :: i
      w3 = c16 - p
      w4 = rho0*p
      w5 = c19 + p*(c20 + p*c21)
      w6 = c52 + p*(c53 + p*c54)
      w7 = c55 + p*c56
      w8 = c31 + p*(c32 + p*c33)
      w9 = c58 + p*(c59 + p*c60)
      w12 = c16 + p*(c17 + p*c18)
      w13 = c22 + p*(c23 + p*c24)
      w14 = c25 + p*c26
      w15 = c28 + p*(c29 + p*c30)
      w16 = c34 + p*(c35 + p*c36)
      w17 = c38 + p*c39
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w1*(c13 + t*c51))
         w10 = w5 + t*(w6 + t*(w7 + t*c57)) + s*(w8 + t*(w9 + t*c61) &
            + w1*(c40 + t*c62))
         w11 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w18 = w12 + t*(w5 + t*(w13 + t*(w14 + t*c27))) + s*(w15 &
            + t*(w8 + t*(w16 + t*c37)) + w1*(w17 + t*(c40 + t*c41)))
         w19 = w11*p*w3 - w4*w18
         w20 = w18*w3
         w21 = 1/w20
         alpha(i) = -(w2 + (w2*p*w3 - w4*w10 &
            - w19*w21*(w10*w3))*w21)*(1/(w11 + w19/w20))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, rho0, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w4 = c16 - p
         w5 = rho0*p
         w6 = c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37))
         w7 = w6 + w2*(c67 + p*c68 + t*(c69 + t*c70))
         w8 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w9 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(w6 + w2*(c38 + p*c39 + t*(c40 + t*c41)))
         w10 = w8*p*w4 - w5*w9
         w11 = w9*w4
         w12 = 1/w11
         beta(i) = (w3 + (w3*p*w4 - w5*w7 &
            - w10*w12*(w7*w4))*w12)*(1/(w8 + w10/w11))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, rho0, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21
      integer :: i
      w4 = c16 - p
      w5 = rho0*p
      w6 = c28 + p*(c29 + p*c30)
      w7 = c31 + p*(c32 + p*c33)
      w8 = c34 + p*(c35 + p*c36)
      w10 = c67 + p*c68
      w13 = c16 + p*(c17 + p*c18)
      w14 = c19 + p*(c20 + p*c21)
      w15 = c22 + p*(c23 + p*c24)
      w16 = c25 + p*c26
      w17 = c38 + p*c39
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w9 = w6 + t*(w7 + t*(w8 + t*c37))
         w11 = w9 + w2*(w10 + t*(c69 + t*c70))
         w12 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w18 = w13 + t*(w14 + t*(w15 + t*(w16 + t*c27))) + s*(w9 &
            + w2*(w17 + t*(c40 + t*c41)))
         w19 = w12*p*w4 - w5*w18
         w20 = w18*w4
         w21 = 1/w20
         beta(i) = (w3 + (w3*p*w4 - w5*w11 &
            - w19*w21*(w11*w4))*w21)*(1/(w12 + w19/w20))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho0, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11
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
         w3 = w2*p
         w4 = c16 - p
         w5 = rho0*p
         w6 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37)) + w1*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w7 = w3*w4 - w5*w6
         w8 = w6*w4
         w9 = w2 + w7/w8
         rho(i) = w9
         w10 = c17 + p*c72 + t*(c20 + p*c73 + t*(c23 + p*c54 + t*c26)) &
            + s*(c29 + p*c74 + t*(c32 + p*c75 + t*(c35 + p*c60)) &
            + w1*c39)
         w11 = 1/w8
         kappa(i) = (w2*w4 + w3*c71 - (rho0*w6 + w5*w10) &
            - w7*w11*(w10*w4 + w6*c71))*w11*c76*(1/w9)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho0, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25
      integer :: i
      w4 = c16 - p
      w5 = rho0*p
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      w8 = c22 + p*(c23 + p*c24)
      w9 = c25 + p*c26
      w10 = c28 + p*(c29 + p*c30)
      w11 = c31 + p*(c32 + p*c33)
      w12 = c34 + p*(c35 + p*c36)
      w13 = c38 + p*c39
      w18 = c17 + p*c72
      w19 = c20 + p*c73
      w20 = c23 + p*c54
      w21 = c29 + p*c74
      w22 = c32 + p*c75
      w23 = c35 + p*c60
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = w2*p
         w14 = w6 + t*(w7 + t*(w8 + t*(w9 + t*c27))) + s*(w10 + t*(w11 &
            + t*(w12 + t*c37)) + w1*(w13 + t*(c40 + t*c41)))
         w15 = w3*w4 - w5*w14
         w16 = w14*w4
         w17 = w2 + w15/w16
         rho(i) = w17
         w24 = w18 + t*(w19 + t*(w20 + t*c26)) + s*(w21 + t*(w22 &
            + t*w23) + w1*c39)
         w25 = 1/w16
         kappa(i) = (w2*w4 + w3*c71 - (rho0*w14 + w5*w24) &
            - w15*w25*(w24*w4 + w14*c71))*w25*c76*(1/w17)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho0, rho, &
      alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19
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
         w4 = c16 - p
         w5 = rho0*p
         w6 = c19 + p*(c20 + p*c21)
         w7 = c31 + p*(c32 + p*c33)
         w8 = c28 + p*(c29 + p*c30) + t*(w7 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w9 = c16 + p*(c17 + p*c18) + t*(w6 + t*(c22 + p*(c23 + p*c24) &
            + t*(c25 + p*c26 + t*c27))) + s*(w8 + w2*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w10 = w3*p*w4 - w5*w9
         w11 = w9*w4
         w12 = w3 + w10/w11
         rho(i) = w12
         w13 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w14 = w6 + t*(c52 + p*(c53 + p*c54) + t*(c55 + p*c56 &
            + t*c57)) + s*(w7 + t*(c58 + p*(c59 + p*c60) + t*c61) &
            + w2*(c40 + t*c62))
         w15 = 1/w11
         w16 = w10*w15
         w17 = 1/w12
         alpha(i) = -(w13 + (w13*p*w4 - w5*w14 &
            - w16*(w14*w4))*w15)*w17
         w18 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w19 = w8 + w2*(c67 + p*c68 + t*(c69 + t*c70))
         beta(i) = (w18 + (w18*p*w4 - w5*w19 - w16*(w19*w4))*w15)*w17
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho0, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29
      integer :: i
      w4 = c16 - p
      w5 = rho0*p
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      w8 = c22 + p*(c23 + p*c24)
      w9 = c25 + p*c26
      w10 = c28 + p*(c29 + p*c30)
      w11 = c31 + p*(c32 + p*c33)
      w12 = c34 + p*(c35 + p*c36)
      w14 = c38 + p*c39
      w20 = c52 + p*(c53 + p*c54)
      w21 = c55 + p*c56
      w22 = c58 + p*(c59 + p*c60)
      w28 = c67 + p*c68
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w13 = w10 + t*(w11 + t*(w12 + t*c37))
         w15 = w6 + t*(w7 + t*(w8 + t*(w9 + t*c27))) + s*(w13 &
            + w2*(w14 + t*(c40 + t*c41)))
         w16 = w3*p*w4 - w5*w15
         w17 = w15*w4
         w18 = w3 + w16/w17
         rho(i) = w18
         w19 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w23 = w7 + t*(w20 + t*(w21 + t*c57)) + s*(w11 + t*(w22 &
            + t*c61) + w2*(c40 + t*c62))
         w24 = 1/w17
         w25 = w16*w24
         w26 = 1/w18
         alpha(i) = -(w19 + (w19*p*w4 - w5*w23 &
            - w25*(w23*w4))*w24)*w26
         w27 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w29 = w13 + w2*(w28 + t*(c69 + t*c70))
         beta(i) = (w27 + (w27*p*w4 - w5*w29 - w25*(w29*w4))*w24)*w26
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho0, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: rho_s(n), rho_t(n)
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
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w4 = c16 - p
         w5 = rho0*p
         w6 = c31 + p*(c32 + p*c33)
         w7 = c28 + p*(c29 + p*c30) + t*(w6 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w8 = w7 + w2*(c67 + p*c68 + t*(c69 + t*c70))
         w9 = c19 + p*(c20 + p*c21)
         w10 = c16 + p*(c17 + p*c18) + t*(w9 + t*(c22 + p*(c23 &
            + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(w7 + w2*(c38 &
            + p*c39 + t*(c40 + t*c41)))
         w11 = 1/(w10*w4)
         w12 = ((c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15)))*p*w4 - w5*w10)*w11
         rho_s(i) = w3 + (w3*p*w4 - w5*w8 - w12*(w8*w4))*w11
         w13 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w14 = w9 + t*(c52 + p*(c53 + p*c54) + t*(c55 + p*c56 &
            + t*c57)) + s*(w6 + t*(c58 + p*(c59 + p*c60) + t*c61) &
            + w2*(c40 + t*c62))
         rho_t(i) = w13 + (w13*p*w4 - w5*w14 - w12*(w14*w4))*w11
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho0, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24
      integer :: i
      w4 = c16 - p
      w5 = rho0*p
      w6 = c28 + p*(c29 + p*c30)
      w7 = c31 + p*(c32 + p*c33)
      w8 = c34 + p*(c35 + p*c36)
      w10 = c67 + p*c68
      w12 = c16 + p*(c17 + p*c18)
      w13 = c19 + p*(c20 + p*c21)
      w14 = c22 + p*(c23 + p*c24)
      w15 = c25 + p*c26
      w16 = c38 + p*c39
      w21 = c52 + p*(c53 + p*c54)
      w22 = c55 + p*c56
      w23 = c58 + p*(c59 + p*c60)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w9 = w6 + t*(w7 + t*(w8 + t*c37))
         w11 = w9 + w2*(w10 + t*(c69 + t*c70))
         w17 = w12 + t*(w13 + t*(w14 + t*(w15 + t*c27))) + s*(w9 &
            + w2*(w16 + t*(c40 + t*c41)))
         w18 = 1/(w17*w4)
         w19 = ((c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15)))*p*w4 - w5*w17)*w18
         rho_s(i) = w3 + (w3*p*w4 - w5*w11 - w19*(w11*w4))*w18
         w20 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w24 = w13 + t*(w21 + t*(w22 + t*c57)) + s*(w7 + t*(w23 &
            + t*c61) + w2*(c40 + t*c62))
         rho_t(i) = w20 + (w20*p*w4 - w5*w24 - w19*(w24*w4))*w18
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho0, rho_s, &
      rho_t, rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w4 = c16 - p
         w5 = rho0*p
         w6 = c31 + p*(c32 + p*c33)
         w7 = c28 + p*(c29 + p*c30) + t*(w6 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w8 = w7 + w2*(c67 + p*c68 + t*(c69 + t*c70))
         w9 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w10 = w9*p
         w11 = c19 + p*(c20 + p*c21)
         w12 = c16 + p*(c17 + p*c18) + t*(w11 + t*(c22 + p*(c23 &
            + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(w7 + w2*(c38 &
            + p*c39 + t*(c40 + t*c41)))
         w13 = w10*w4 - w5*w12
         w14 = w12*w4
         w15 = 1/w14
         w16 = w13*w15
         rho_s(i) = w3 + (w3*p*w4 - w5*w8 - w16*(w8*w4))*w15
         w17 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w18 = p*c54
         w19 = p*c60
         w20 = w11 + t*(c52 + p*(c53 + w18) + t*(c55 + p*c56 + t*c57)) &
            + s*(w6 + t*(c58 + p*(c59 + w19) + t*c61) + w2*(c40 &
            + t*c62))
         rho_t(i) = w17 + (w17*p*w4 - w5*w20 - w16*(w20*w4))*w15
         w21 = c17 + p*c72 + t*(c20 + p*c73 + t*(c23 + w18 + t*c26)) &
            + s*(c29 + p*c74 + t*(c32 + p*c75 + t*(c35 + w19)) &
            + w2*c39)
         rho_p(i) = (w9*w4 + w10*c71 - (rho0*w12 + w5*w21) &
            - w16*(w21*w4 + w12*c71))*w15*c76
         rho(i) = w9 + w13/w14
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho0, rho_s, &
      rho_t, rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p, rho0
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37
      integer :: i
      w4 = c16 - p
      w5 = rho0*p
      w6 = c28 + p*(c29 + p*c30)
      w7 = c31 + p*(c32 + p*c33)
      w8 = c34 + p*(c35 + p*c36)
      w10 = c67 + p*c68
      w14 = c16 + p*(c17 + p*c18)
      w15 = c19 + p*(c20 + p*c21)
      w16 = c22 + p*(c23 + p*c24)
      w17 = c25 + p*c26
      w18 = c38 + p*c39
      w25 = p*c54
      w26 = c52 + p*(c53 + w25)
      w27 = c55 + p*c56
      w28 = p*c60
      w29 = c58 + p*(c59 + w28)
      w31 = c17 + p*c72
      w32 = c20 + p*c73
      w33 = c23 + w25
      w34 = c29 + p*c74
      w35 = c32 + p*c75
      w36 = c35 + w28
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w9 = w6 + t*(w7 + t*(w8 + t*c37))
         w11 = w9 + w2*(w10 + t*(c69 + t*c70))
         w12 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w13 = w12*p
         w19 = w14 + t*(w15 + t*(w16 + t*(w17 + t*c27))) + s*(w9 &
            + w2*(w18 + t*(c40 + t*c41)))
         w20 = w13*w4 - w5*w19
         w21 = w19*w4
         w22 = 1/w21
         w23 = w20*w22
         rho_s(i) = w3 + (w3*p*w4 - w5*w11 - w23*(w11*w4))*w22
         w24 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w30 = w15 + t*(w26 + t*(w27 + t*c57)) + s*(w7 + t*(w29 &
            + t*c61) + w2*(c40 + t*c62))
         rho_t(i) = w24 + (w24*p*w4 - w5*w30 - w23*(w30*w4))*w22
         w37 = w31 + t*(w32 + t*(w33 + t*c26)) + s*(w34 + t*(w35 &
            + t*w36) + w2*c39)
         rho_p(i) = (w12*w4 + w13*c71 - (rho0*w19 + w5*w37) &
            - w23*(w37*w4 + w19*c71))*w22*c76
         rho(i) = w12 + w20/w21
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, rho0, ss, st, &
      tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, &
         w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, w46
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = 1/w1
         w3 = w1*c66
         w4 = w2*(c77 + t*(c78 + t*c79) + w3)
         w5 = c16 - p
         w6 = rho0*p
         w7 = w2*(c80 + p*c81 + t*(c82 + t*c83))
         w8 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w9 = w8 + w1*(c63 + t*(c64 + t*c65) + w3)
         w10 = w9*p
         w11 = c31 + p*(c32 + p*c33)
         w12 = c28 + p*(c29 + p*c30) + t*(w11 + t*(c34 + p*(c35 &
            + p*c36) + t*c37))
         w13 = w12 + w1*(c67 + p*c68 + t*(c69 + t*c70))
         w14 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w8 &
            + w1*(c12 + t*(c13 + t*c14) + w1*c15))
         w15 = w14*p
         w16 = c19 + p*(c20 + p*c21)
         w17 = c16 + p*(c17 + p*c18) + t*(w16 + t*(c22 + p*(c23 &
            + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(w12 + w1*(c38 &
            + p*c39 + t*(c40 + t*c41)))
         w18 = 1/(w17*w5)
         w19 = (w15*w5 - w6*w17)*w18
         w20 = w13*w5
         w21 = (w10*w5 - w6*w13 - w19*w20)*w18
         w22 = w21*w20
         ss(i) = w4 + (w4*p*w5 - w6*w7 - (w22 + w19*(w7*w5)) &
            - w22)*w18
         w23 = c8 + t*(c48 + t*(c49 + t*c50))
         w24 = w23 + w1*(c64 + t*c84)
         w25 = p*c60
         w26 = c58 + p*(c59 + w25)
         w27 = w11 + t*(w26 + t*c61)
         w28 = w27 + w1*(c69 + t*c85)
         w29 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(w23 &
            + w1*(c13 + t*c51))
         w30 = w29*p
         w31 = p*c54
         w32 = c52 + p*(c53 + w31)
         w33 = w16 + t*(w32 + t*(c55 + p*c56 + t*c57)) + s*(w27 &
            + w1*(c40 + t*c62))
         w34 = w33*w5
         w35 = (w30*w5 - w6*w33 - w19*w34)*w18
         st(i) = w24 + (w24*p*w5 - w6*w28 - (w35*w20 + w19*(w28*w5)) &
            - w21*w34)*w18
         w36 = c44 + t*(c86 + t*(c87 + t*c88)) + s*(c48 + t*(c89 &
            + t*c90) + w1*c51)
         w37 = w32 + t*(c91 + p*c92 + t*c93) + s*(w26 + t*c94 &
            + w1*c62)
         w38 = w35*w34
         tt(i) = w36 + (w36*p*w5 - w6*w37 - (w38 + w19*(w37*w5)) &
            - w38)*w18
         w39 = c32 + p*c75
         w40 = c29 + p*c74 + t*(w39 + t*(c35 + w25))
         w41 = w40 + w1*c68
         w42 = c20 + p*c73
         w43 = c17 + p*c72 + t*(w42 + t*(c23 + w31 + t*c26)) + s*(w40 &
            + w1*c39)
         w44 = w43*w5 + w17*c71
         w45 = (w14*w5 + w15*c71 - (rho0*w17 + w6*w43) - w19*w44)*w18
         sp(i) = (w9*w5 + w10*c71 - (rho0*w13 + w6*w41) - (w45*w20 &
            + w19*(w41*w5 + w13*c71)) - w21*w44)*w18*c76
         w46 = w42 + t*(c53 + p*c95 + t*c56) + s*(w39 + t*(c59 &
            + p*c96))
         tp(i) = (w29*w5 + w30*c71 - (rho0*w33 + w6*w46) - (w45*w34 &
            + w19*(w46*w5 + w33*c71)) - w35*w44)*w18*c76
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, rho0, &
      mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n), &
         rho0
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, &
         w34, w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, &
         w46, w47, w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, &
         w58, w59, w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, &
         w70, w71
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
         w4 = c42 + w1 + w3
         w5 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w2*(c38 + t*(c40 + t*c41)))
         w6 = (p1 + p2)*c97
         w7 = (p2 - p1)*c97
         w8 = w6 + w7*c98
         w9 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w2*c39)
         w10 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         w11 = w5 + w8*(w9 + w8*w10)
         w12 = c16 - w8
         w13 = w11*w12
         w14 = c1 + w1 + w3
         w15 = (w4*w13 + (w14*w8*w12 - rho0*w8*w11))/w13
         w16 = w6 + w7*c99
         w17 = w5 + w16*(w9 + w16*w10)
         w18 = c16 - w16
         w19 = w17*w18
         w20 = (w4*w19 + (w14*w16*w18 - rho0*w16*w17))/w19
         w21 = w6 + w7*c101
         w22 = w5 + w21*(w9 + w21*w10)
         w23 = c16 - w21
         w24 = w22*w23
         w25 = (w4*w24 + (w14*w21*w23 - rho0*w21*w22))/w24
         w26 = w6 + w7*c102
         w27 = w5 + w26*(w9 + w26*w10)
         w28 = c16 - w26
         w29 = w27*w28
         w30 = (w4*w29 + (w14*w26*w28 - rho0*w26*w27))/w29
         w31 = w6 + w7*c104
         w32 = w5 + w31*(w9 + w31*w10)
         w33 = c16 - w31
         w34 = w32*w33
         w35 = (w4*w34 + (w14*w31*w33 - rho0*w31*w32))/w34
         w36 = w6 + w7*c105
         w37 = w5 + w36*(w9 + w36*w10)
         w38 = c16 - w36
         w39 = w37*w38
         w40 = (w4*w39 + (w14*w36*w38 - rho0*w36*w37))/w39
         w41 = w6 + w7*c107
         w42 = w5 + w41*(w9 + w41*w10)
         w43 = c16 - w41
         w44 = w42*w43
         w45 = (w4*w44 + (w14*w41*w43 - rho0*w41*w42))/w44
         w46 = w6 + w7*c108
         w47 = w5 + w46*(w9 + w46*w10)
         w48 = c16 - w46
         w49 = w47*w48
         w50 = (w4*w49 + (w14*w46*w48 - rho0*w46*w47))/w49
         w51 = w6 + w7*c110
         w52 = w5 + w51*(w9 + w51*w10)
         w53 = c16 - w51
         w54 = w52*w53
         w55 = (w4*w54 + (w14*w51*w53 - rho0*w51*w52))/w54
         w56 = w6 + w7*c111
         w57 = w5 + w56*(w9 + w56*w10)
         w58 = c16 - w56
         w59 = w57*w58
         w60 = (w4*w59 + (w14*w56*w58 - rho0*w56*w57))/w59
         w61 = w6 + w7*c113
         w62 = w5 + w61*(w9 + w61*w10)
         w63 = c16 - w61
         w64 = w62*w63
         w65 = (w4*w64 + (w14*w61*w63 - rho0*w61*w62))/w64
         w66 = w6 + w7*c114
         w67 = w5 + w66*(w9 + w66*w10)
         w68 = c16 - w66
         w69 = w67*w68
         w70 = (w4*w69 + (w14*w66*w68 - rho0*w66*w67))/w69
         w71 = (w15 + w20)*c100 + (w25 + w30)*c103 + (w35 + w40)*c106 &
            + (w45 + w50)*c109 + (w55 + w60)*c112 + (w65 + w70)*c115
         mean(i) = w71
         moment(i) = w71 - ((w20 - w15)*c116 + (w30 - w25)*c117 + (w40 &
            - w35)*c118 + (w50 - w45)*c119 + (w60 - w55)*c120 + (w70 &
            - w65)*c121)
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, p1_in, p2_in, rho0, &
      mean, moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n), &
         rho0
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, &
         w34, w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, &
         w46, w47, w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, &
         w58, w59, w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, &
         w70, w71, w72, w73, w74, w75, w76, w77, w78, w79, w80, w81, &
         w82, w83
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
         w4 = c42 + w1 + w3
         w5 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w2*(c38 + t*(c40 + t*c41)))
         w6 = (p1 + p2)*c97
         w7 = (p2 - p1)*c97
         w8 = w6 + w7*c98
         w9 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w2*c39)
         w10 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         w11 = w5 + w8*(w9 + w8*w10)
         w12 = c16 - w8
         w13 = w11*w12
         w14 = c1 + w1 + w3
         w15 = w14*w8*w12 - rho0*w8*w11
         w16 = (w4*w13 + w15)*c43/(w14*w13 + w15)
         w17 = w6 + w7*c99
         w18 = w5 + w17*(w9 + w17*w10)
         w19 = c16 - w17
         w20 = w18*w19
         w21 = w14*w17*w19 - rho0*w17*w18
         w22 = (w4*w20 + w21)*c43/(w14*w20 + w21)
         w23 = w6 + w7*c101
         w24 = w5 + w23*(w9 + w23*w10)
         w25 = c16 - w23
         w26 = w24*w25
         w27 = w14*w23*w25 - rho0*w23*w24
         w28 = (w4*w26 + w27)*c43/(w14*w26 + w27)
         w29 = w6 + w7*c102
         w30 = w5 + w29*(w9 + w29*w10)
         w31 = c16 - w29
         w32 = w30*w31
         w33 = w14*w29*w31 - rho0*w29*w30
         w34 = (w4*w32 + w33)*c43/(w14*w32 + w33)
         w35 = w6 + w7*c104
         w36 = w5 + w35*(w9 + w35*w10)
         w37 = c16 - w35
         w38 = w36*w37
         w39 = w14*w35*w37 - rho0*w35*w36
         w40 = (w4*w38 + w39)*c43/(w14*w38 + w39)
         w41 = w6 + w7*c105
         w42 = w5 + w41*(w9 + w41*w10)
         w43 = c16 - w41
         w44 = w42*w43
         w45 = w14*w41*w43 - rho0*w41*w42
         w46 = (w4*w44 + w45)*c43/(w14*w44 + w45)
         w47 = w6 + w7*c107
         w48 = w5 + w47*(w9 + w47*w10)
         w49 = c16 - w47
         w50 = w48*w49
         w51 = w14*w47*w49 - rho0*w47*w48
         w52 = (w4*w50 + w51)*c43/(w14*w50 + w51)
         w53 = w6 + w7*c108
         w54 = w5 + w53*(w9 + w53*w10)
         w55 = c16 - w53
         w56 = w54*w55
         w57 = w14*w53*w55 - rho0*w53*w54
         w58 = (w4*w56 + w57)*c43/(w14*w56 + w57)
         w59 = w6 + w7*c110
         w60 = w5 + w59*(w9 + w59*w10)
         w61 = c16 - w59
         w62 = w60*w61
         w63 = w14*w59*w61 - rho0*w59*w60
         w64 = (w4*w62 + w63)*c43/(w14*w62 + w63)
         w65 = w6 + w7*c111
         w66 = w5 + w65*(w9 + w65*w10)
         w67 = c16 - w65
         w68 = w66*w67
         w69 = w14*w65*w67 - rho0*w65*w66
         w70 = (w4*w68 + w69)*c43/(w14*w68 + w69)
         w71 = w6 + w7*c113
         w72 = w5 + w71*(w9 + w71*w10)
         w73 = c16 - w71
         w74 = w72*w73
         w75 = w14*w71*w73 - rho0*w71*w72
         w76 = (w4*w74 + w75)*c43/(w14*w74 + w75)
         w77 = w6 + w7*c114
         w78 = w5 + w77*(w9 + w77*w10)
         w79 = c16 - w77
         w80 = w78*w79
         w81 = w14*w77*w79 - rho0*w77*w78
         w82 = (w4*w80 + w81)*c43/(w14*w80 + w81)
         w83 = (w16 + w22)*c100 + (w28 + w34)*c103 + (w40 + w46)*c106 &
            + (w52 + w58)*c109 + (w64 + w70)*c112 + (w76 + w82)*c115
         mean(i) = w83
         moment(i) = w83 - ((w22 - w16)*c116 + (w34 - w28)*c117 + (w46 &
            - w40)*c118 + (w58 - w52)*c119 + (w70 - w64)*c120 + (w82 &
            - w76)*c121)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, rho0, &
      enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n), &
         rho0
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, &
         w34, w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45, &
         w46, w47, w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, &
         w58, w59, w60, w61, w62, w63, w64, w65, w66, w67, w68, w69, &
         w70, w71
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
         w4 = c42 + w1 + w3
         w5 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w2*(c38 + t*(c40 + t*c41)))
         w6 = (p1 + p2)*c97
         w7 = p2 - p1
         w8 = w7*c97
         w9 = w6 + w8*c98
         w10 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w2*c39)
         w11 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         w12 = w5 + w9*(w10 + w9*w11)
         w13 = c16 - w9
         w14 = w12*w13
         w15 = c1 + w1 + w3
         w16 = w15*w9*w13 - rho0*w9*w12
         w17 = w6 + w8*c99
         w18 = w5 + w17*(w10 + w17*w11)
         w19 = c16 - w17
         w20 = w18*w19
         w21 = w15*w17*w19 - rho0*w17*w18
         w22 = w6 + w8*c101
         w23 = w5 + w22*(w10 + w22*w11)
         w24 = c16 - w22
         w25 = w23*w24
         w26 = w15*w22*w24 - rho0*w22*w23
         w27 = w6 + w8*c102
         w28 = w5 + w27*(w10 + w27*w11)
         w29 = c16 - w27
         w30 = w28*w29
         w31 = w15*w27*w29 - rho0*w27*w28
         w32 = w6 + w8*c104
         w33 = w5 + w32*(w10 + w32*w11)
         w34 = c16 - w32
         w35 = w33*w34
         w36 = w15*w32*w34 - rho0*w32*w33
         w37 = w6 + w8*c105
         w38 = w5 + w37*(w10 + w37*w11)
         w39 = c16 - w37
         w40 = w38*w39
         w41 = w15*w37*w39 - rho0*w37*w38
         w42 = w6 + w8*c107
         w43 = w5 + w42*(w10 + w42*w11)
         w44 = c16 - w42
         w45 = w43*w44
         w46 = w15*w42*w44 - rho0*w42*w43
         w47 = w6 + w8*c108
         w48 = w5 + w47*(w10 + w47*w11)
         w49 = c16 - w47
         w50 = w48*w49
         w51 = w15*w47*w49 - rho0*w47*w48
         w52 = w6 + w8*c110
         w53 = w5 + w52*(w10 + w52*w11)
         w54 = c16 - w52
         w55 = w53*w54
         w56 = w15*w52*w54 - rho0*w52*w53
         w57 = w6 + w8*c111
         w58 = w5 + w57*(w10 + w57*w11)
         w59 = c16 - w57
         w60 = w58*w59
         w61 = w15*w57*w59 - rho0*w57*w58
         w62 = w6 + w8*c113
         w63 = w5 + w62*(w10 + w62*w11)
         w64 = c16 - w62
         w65 = w63*w64
         w66 = w15*w62*w64 - rho0*w62*w63
         w67 = w6 + w8*c114
         w68 = w5 + w67*(w10 + w67*w11)
         w69 = c16 - w67
         w70 = w68*w69
         w71 = w15*w67*w69 - rho0*w67*w68
         enthalpy(i) = (((w4*w14 + w16)*c43/(w15*w14 + w16) + (w4*w20 &
            + w21)*c43/(w15*w20 + w21))*c100 + ((w4*w25 &
            + w26)*c43/(w15*w25 + w26) + (w4*w30 + w31)*c43/(w15*w30 &
            + w31))*c103 + ((w4*w35 + w36)*c43/(w15*w35 + w36) &
            + (w4*w40 + w41)*c43/(w15*w40 + w41))*c106 + ((w4*w45 &
            + w46)*c43/(w15*w45 + w46) + (w4*w50 + w51)*c43/(w15*w50 &
            + w51))*c109 + ((w4*w55 + w56)*c43/(w15*w55 + w56) &
            + (w4*w60 + w61)*c43/(w15*w60 + w61))*c112 + ((w4*w65 &
            + w66)*c43/(w15*w65 + w66) + (w4*w70 + w71)*c43/(w15*w70 &
            + w71))*c115 + c122)*w7*10000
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
            call rho_row(n, s, t, p, self%rho0, x1)
         else
            call rho_level(n, s, t, p(1), self%rho0, x1)
         end if
      case (job_rho_excess)
         if (np == n) then
            call rho_excess_row(n, s, t, p, self%rho0, x1)
         else
            call rho_excess_level(n, s, t, p(1), self%rho0, x1)
         end if
      case (job_volume_excess)
         if (np == n) then
            call volume_excess_row(n, s, t, p, self%rho0, x1)
         else
            call volume_excess_level(n, s, t, p(1), self%rho0, x1)
         end if
      case (job_alpha)
         if (np == n) then
            call alpha_row(n, s, t, p, self%rho0, x1)
         else
            call alpha_level(n, s, t, p(1), self%rho0, x1)
         end if
      case (job_beta)
         if (np == n) then
            call beta_row(n, s, t, p, self%rho0, x1)
         else
            call beta_level(n, s, t, p(1), self%rho0, x1)
         end if
      case (job_kappa)
         if (np == n) then
            call kappa_row(n, s, t, p, self%rho0, x1, x2)
         else
            call kappa_level(n, s, t, p(1), self%rho0, x1, x2)
         end if
      case (job_expansion)
         if (np == n) then
            call expansion_row(n, s, t, p, self%rho0, x1, x2, x3)
         else
            call expansion_level(n, s, t, p(1), self%rho0, x1, x2, x3)
         end if
      case (job_slopes)
         if (np == n) then
            call slopes_row(n, s, t, p, self%rho0, x1, x2)
         else
            call slopes_level(n, s, t, p(1), self%rho0, x1, x2)
         end if
      case (job_gradient)
         if (np == n) then
            call gradient_row(n, s, t, p, self%rho0, x1, x2, x3, x4)
         else
            call gradient_level(n, s, t, p(1), self%rho0, x1, x2, x3, &
               x4)
         end if
      case (job_curvature)
         call curvature_row(n, s, t, p, self%rho0, x1, x2, x3, x4, x5)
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
         call rho_layer_row(n, s, t, p1, p2, self%rho0, x1, x2)
      case (job_volume_layer)
         call volume_layer_row(n, s, t, p1, p2, self%rho0, x1, x2)
      case (job_enthalpy)
         call enthalpy_row(n, s, t, p1, p2, self%rho0, x1)
      case default
         x1 = self%unknown_job()
      end select
   end subroutine layer_kernel

   pure subroutine pair_row(n, s_in, t_in, p_in, rho0, rho, pden)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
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
         w3 = c16 - p
         w4 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w1*(c38 + t*(c40 + t*c41))) &
            + p*(c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w1*c39) + p*(c18 + t*(c21 + t*c24) + s*(c30 &
            + t*(c33 + t*c36))))
         rho(i) = w2 + (w2*p*w3 - rho0*p*w4)/(w4*w3)
         pden(i) = w2
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho0, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n), rho0
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5, w6, &
         w7, w8, w9, w10, w11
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
         w3 = c16 - p
         w4 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w1*(c38 + t*(c40 + t*c41)))
         w5 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w1*c39)
         w6 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         w7 = w4 + p*(w5 + p*w6)
         rho(i) = w2 + (w2*p*w3 - rho0*p*w7)/(w7*w3)
         pden(i) = w2
         w8 = c16 - p_below
         w9 = w4 + p_below*(w5 + p_below*w6)
         below(i) = w2 + (w2*p_below*w8 - rho0*p_below*w9)/(w9*w8)
         w10 = c16 - p_above
         w11 = w4 + p_above*(w5 + p_above*w6)
         above(i) = w2 + (w2*p_above*w10 - rho0*p_above*w11)/(w11*w10)
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, rho0, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), rho0
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w1*(c13 + t*c51))
         w3 = c16 - p
         w4 = rho0*p
         w5 = c19 + p*(c20 + p*c21)
         w6 = c31 + p*(c32 + p*c33)
         w7 = w5 + t*(c52 + p*(c53 + p*c54) + t*(c55 + p*c56 + t*c57)) &
            + s*(w6 + t*(c58 + p*(c59 + p*c60) + t*c61) + w1*(c40 &
            + t*c62))
         w8 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w9 = c28 + p*(c29 + p*c30) + t*(w6 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w10 = c16 + p*(c17 + p*c18) + t*(w5 + t*(c22 + p*(c23 &
            + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(w9 + w1*(c38 &
            + p*c39 + t*(c40 + t*c41)))
         w11 = 1/(w10*w3)
         w12 = ((c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w8 &
            + w1*(c12 + t*(c13 + t*c14) + w1*c15)))*p*w3 - w4*w10)*w11
         w13 = w8 + w1*(c63 + t*(c64 + t*c65) + w1*c66)
         w14 = w9 + w1*(c67 + p*c68 + t*(c69 + t*c70))
         ratio(i) = -(w2 + (w2*p*w3 - w4*w7 - w12*(w7*w3))*w11)/(w13 &
            + (w13*p*w3 - w4*w14 - w12*(w14*w3))*w11)
      end do
   end subroutine ratio_row

   pure subroutine cell_kernel(self, n, s, t, p, rho, pden, p_below, &
      p_above, below, above, ratio)
      class(equation_t), intent(in) :: self
      include "eosf_cell_arguments.inc"
      associate (unused => self%is_limited)
   end associate
   if (present(ratio)) call ratio_row(n, s, t, p, self%rho0, ratio)
   if (present(below)) then
      call faces_row(n, s, t, p, p_below, p_above, self%rho0, rho, &
         pden, below, above)
   else
      call pair_row(n, s, t, p, self%rho0, rho, pden)
   end if
end subroutine cell_kernel

end module eosf_croco_nonlin
