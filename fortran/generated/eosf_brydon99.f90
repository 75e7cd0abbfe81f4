! Generated from fortran/equations/brydon99.toml.
! Change that, and run `make generate`.
module eosf_brydon99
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
      traits = traits_t(box_t(s = [30.0_wp, 38.0_wp], t = [-2.0_wp, &
      30.0_wp], p = [0.0_wp, 5000.0_wp]))
   real(wp), parameter :: c1 = 999.8635294372787_wp, &
      c2 = 0.005064226654169138_wp, c3 = -5.526396144304812e-08_wp, &
      c4 = 0.04681812123458564_wp, c5 = -3.571087848996894e-05_wp, &
      c6 = 4.885838128243163e-10_wp, c7 = -0.007453530323180844_wp, &
      c8 = 5.252431910751829e-07_wp, c9 = -7.251389796582352e-12_wp, &
      c10 = 3.435702568990446e-05_wp, c11 = -3.466867400295792e-09_wp, &
      c12 = 4.006307891935698e-14_wp, c13 = 0.80700383913187_wp, &
      c14 = -8.76148051892879e-06_wp, c15 = 9.96026931578033e-11_wp, &
      c16 = -0.002944183249153631_wp, c17 = 1.579762259448864e-07_wp, &
      c18 = -3.987360250058777e-13_wp, c19 = 3.48657661057688e-05_wp, &
      c20 = -1.687643078774232e-09_wp, c21 = 8.26367520608008e-15_wp, &
      c22 = -24.13647056272135_wp, c23 = -0.0009765625_wp, &
      c24 = -0.014907060646361688_wp, c25 = 1.0504863821503658e-06_wp, &
      c26 = -1.4502779593164705e-11_wp, &
      c27 = 0.00010307107706971338_wp, &
      c28 = -1.0400602200887377e-08_wp, &
      c29 = 1.2018923675807095e-13_wp, c30 = 6.97315322115376e-05_wp, &
      c31 = -3.375286157548464e-09_wp, c32 = 1.652735041216016e-14_wp, &
      c33 = -1.1052792288609624e-07_wp, &
      c34 = 9.771676256486326e-10_wp, c35 = 8.012615783871396e-14_wp, &
      c36 = 1.992053863156066e-10_wp, c37 = -7.974720500117554e-13_wp, &
      c38 = 0.0001_wp, c39 = 0.00020614215413942676_wp, &
      c40 = -2.0801204401774753e-08_wp, &
      c41 = 2.403784735161419e-13_wp, c42 = -2.900555918632941e-11_wp, &
      c43 = 3.305470082432032e-14_wp, c44 = 0.5_wp, &
      c45 = -0.8611363115940526_wp, c46 = 0.8611363115940526_wp, &
      c47 = 0.17392742256872692_wp, c48 = -0.33998104358485626_wp, &
      c49 = 0.33998104358485626_wp, c50 = 0.32607257743127305_wp, &
      c51 = 0.14977521915589367_wp, c52 = 0.11085849515948806_wp, &
      c53 = -0.9815606342467192_wp, c54 = 0.9815606342467192_wp, &
      c55 = 0.023587668193255914_wp, c56 = -0.9041172563704749_wp, &
      c57 = 0.9041172563704749_wp, c58 = 0.05346966299765921_wp, &
      c59 = -0.7699026741943047_wp, c60 = 0.7699026741943047_wp, &
      c61 = 0.08003916427167311_wp, c62 = -0.5873179542866175_wp, &
      c63 = 0.5873179542866175_wp, c64 = 0.10158371336153296_wp, &
      c65 = -0.3678314989981802_wp, c66 = 0.3678314989981802_wp, &
      c67 = 0.1167462682691774_wp, c68 = -0.1252334085114689_wp, &
      c69 = 0.1252334085114689_wp, c70 = 0.12457352290670139_wp, &
      c71 = 0.02315272655217344_wp, c72 = 0.04834284500849755_wp, &
      c73 = 0.061622366613038375_wp, c74 = 0.059661938720333665_wp, &
      c75 = 0.0429429548598952_wp, c76 = 0.015600766883887765_wp, &
      c77 = 0.0009765625_wp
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
         rho(i) = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 &
            + p*(c8 + p*c9) + t*(c10 + p*(c11 + p*c12)))) + s*(c13 &
            + p*(c14 + p*c15) + t*(c16 + p*(c17 + p*c18) + t*(c19 &
            + p*(c20 + p*c21))))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c4 + p*(c5 + p*c6)
      w3 = c7 + p*(c8 + p*c9)
      w4 = c10 + p*(c11 + p*c12)
      w5 = c13 + p*(c14 + p*c15)
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         rho(i) = w1 + t*(w2 + t*(w3 + t*w4)) + s*(w5 + t*(w6 + t*w7))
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
         excess(i) = c22 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) &
            + t*(c7 + p*(c8 + p*c9) + t*(c10 + p*(c11 + p*c12)))) &
            + s*(c13 + p*(c14 + p*c15) + t*(c16 + p*(c17 + p*c18) &
            + t*(c19 + p*(c20 + p*c21))))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      w1 = c22 + p*(c2 + p*c3)
      w2 = c4 + p*(c5 + p*c6)
      w3 = c7 + p*(c8 + p*c9)
      w4 = c10 + p*(c11 + p*c12)
      w5 = c13 + p*(c14 + p*c15)
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         excess(i) = w1 + t*(w2 + t*(w3 + t*w4)) + s*(w5 + t*(w6 &
            + t*w7))
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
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
         w1 = p*(c2 + p*c3)
         w2 = t*(c4 + p*(c5 + p*c6) + t*(c7 + p*(c8 + p*c9) + t*(c10 &
            + p*(c11 + p*c12))))
         w3 = s*(c13 + p*(c14 + p*c15) + t*(c16 + p*(c17 + p*c18) &
            + t*(c19 + p*(c20 + p*c21))))
         excess(i) = (c22 + w1 + w2 + w3)/(c1 + w1 + w2 + w3)*c23
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11
      integer :: i
      w1 = p*(c2 + p*c3)
      w2 = c22 + w1
      w3 = c4 + p*(c5 + p*c6)
      w4 = c7 + p*(c8 + p*c9)
      w5 = c10 + p*(c11 + p*c12)
      w7 = c13 + p*(c14 + p*c15)
      w8 = c16 + p*(c17 + p*c18)
      w9 = c19 + p*(c20 + p*c21)
      w11 = c1 + w1
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = t*(w3 + t*(w4 + t*w5))
         w10 = s*(w7 + t*(w8 + t*w9))
         excess(i) = (w2 + w6 + w10)/(w11 + w6 + w10)*c23
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c4 + p*(c5 + p*c6)
         w2 = c16 + p*(c17 + p*c18)
         alpha(i) = -(w1 + t*(c24 + p*(c25 + p*c26) + t*(c27 + p*(c28 &
            + p*c29))) + s*(w2 + t*(c30 + p*(c31 + p*c32))))*(1/(c1 &
            + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) + t*(c10 &
            + p*(c11 + p*c12)))) + s*(c13 + p*(c14 + p*c15) + t*(w2 &
            + t*(c19 + p*(c20 + p*c21))))))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      w1 = c4 + p*(c5 + p*c6)
      w2 = c24 + p*(c25 + p*c26)
      w3 = c27 + p*(c28 + p*c29)
      w4 = c16 + p*(c17 + p*c18)
      w5 = c30 + p*(c31 + p*c32)
      w6 = c1 + p*(c2 + p*c3)
      w7 = c7 + p*(c8 + p*c9)
      w8 = c10 + p*(c11 + p*c12)
      w9 = c13 + p*(c14 + p*c15)
      w10 = c19 + p*(c20 + p*c21)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         alpha(i) = -(w1 + t*(w2 + t*w3) + s*(w4 + t*w5))*(1/(w6 &
            + t*(w1 + t*(w7 + t*w8)) + s*(w9 + t*(w4 + t*w10))))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c13 + p*(c14 + p*c15) + t*(c16 + p*(c17 + p*c18) &
            + t*(c19 + p*(c20 + p*c21)))
         beta(i) = w1*(1/(c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) &
            + t*(c7 + p*(c8 + p*c9) + t*(c10 + p*(c11 + p*c12)))) &
            + s*w1))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      w1 = c13 + p*(c14 + p*c15)
      w2 = c16 + p*(c17 + p*c18)
      w3 = c19 + p*(c20 + p*c21)
      w5 = c1 + p*(c2 + p*c3)
      w6 = c4 + p*(c5 + p*c6)
      w7 = c7 + p*(c8 + p*c9)
      w8 = c10 + p*(c11 + p*c12)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = w1 + t*(w2 + t*w3)
         beta(i) = w4*(1/(w5 + t*(w6 + t*(w7 + t*w8)) + s*w4))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 &
            + p*(c8 + p*c9) + t*(c10 + p*(c11 + p*c12)))) + s*(c13 &
            + p*(c14 + p*c15) + t*(c16 + p*(c17 + p*c18) + t*(c19 &
            + p*(c20 + p*c21))))
         rho(i) = w1
         kappa(i) = (c2 + p*c33 + t*(c5 + p*c34 + t*(c8 + p*c26 &
            + t*(c11 + p*c35))) + s*(c14 + p*c36 + t*(c17 + p*c37 &
            + t*(c20 + p*c32))))*c38*(1/w1)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c4 + p*(c5 + p*c6)
      w3 = c7 + p*(c8 + p*c9)
      w4 = c10 + p*(c11 + p*c12)
      w5 = c13 + p*(c14 + p*c15)
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      w9 = c2 + p*c33
      w10 = c5 + p*c34
      w11 = c8 + p*c26
      w12 = c11 + p*c35
      w13 = c14 + p*c36
      w14 = c17 + p*c37
      w15 = c20 + p*c32
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w8 = w1 + t*(w2 + t*(w3 + t*w4)) + s*(w5 + t*(w6 + t*w7))
         rho(i) = w8
         kappa(i) = (w9 + t*(w10 + t*(w11 + t*w12)) + s*(w13 + t*(w14 &
            + t*w15)))*c38*(1/w8)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c4 + p*(c5 + p*c6)
         w2 = c16 + p*(c17 + p*c18)
         w3 = c13 + p*(c14 + p*c15) + t*(w2 + t*(c19 + p*(c20 &
            + p*c21)))
         w4 = c1 + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) &
            + t*(c10 + p*(c11 + p*c12)))) + s*w3
         rho(i) = w4
         w5 = 1/w4
         alpha(i) = -(w1 + t*(c24 + p*(c25 + p*c26) + t*(c27 + p*(c28 &
            + p*c29))) + s*(w2 + t*(c30 + p*(c31 + p*c32))))*w5
         beta(i) = w3*w5
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c4 + p*(c5 + p*c6)
      w3 = c7 + p*(c8 + p*c9)
      w4 = c10 + p*(c11 + p*c12)
      w5 = c13 + p*(c14 + p*c15)
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      w10 = c24 + p*(c25 + p*c26)
      w11 = c27 + p*(c28 + p*c29)
      w12 = c30 + p*(c31 + p*c32)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w8 = w5 + t*(w6 + t*w7)
         w9 = w1 + t*(w2 + t*(w3 + t*w4)) + s*w8
         rho(i) = w9
         w13 = 1/w9
         alpha(i) = -(w2 + t*(w10 + t*w11) + s*(w6 + t*w12))*w13
         beta(i) = w8*w13
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c16 + p*(c17 + p*c18)
         rho_s(i) = c13 + p*(c14 + p*c15) + t*(w1 + t*(c19 + p*(c20 &
            + p*c21)))
         rho_t(i) = c4 + p*(c5 + p*c6) + t*(c24 + p*(c25 + p*c26) &
            + t*(c27 + p*(c28 + p*c29))) + s*(w1 + t*(c30 + p*(c31 &
            + p*c32)))
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      w1 = c13 + p*(c14 + p*c15)
      w2 = c16 + p*(c17 + p*c18)
      w3 = c19 + p*(c20 + p*c21)
      w4 = c4 + p*(c5 + p*c6)
      w5 = c24 + p*(c25 + p*c26)
      w6 = c27 + p*(c28 + p*c29)
      w7 = c30 + p*(c31 + p*c32)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         rho_s(i) = w1 + t*(w2 + t*w3)
         rho_t(i) = w4 + t*(w5 + t*w6) + s*(w2 + t*w7)
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c16 + p*(c17 + p*c18)
         w2 = c13 + p*(c14 + p*c15) + t*(w1 + t*(c19 + p*(c20 &
            + p*c21)))
         rho_s(i) = w2
         w3 = c4 + p*(c5 + p*c6)
         w4 = p*c26
         w5 = p*c32
         rho_t(i) = w3 + t*(c24 + p*(c25 + w4) + t*(c27 + p*(c28 &
            + p*c29))) + s*(w1 + t*(c30 + p*(c31 + w5)))
         rho_p(i) = (c2 + p*c33 + t*(c5 + p*c34 + t*(c8 + w4 + t*(c11 &
            + p*c35))) + s*(c14 + p*c36 + t*(c17 + p*c37 + t*(c20 &
            + w5))))*c38
         rho(i) = c1 + p*(c2 + p*c3) + t*(w3 + t*(c7 + p*(c8 + p*c9) &
            + t*(c10 + p*(c11 + p*c12)))) + s*w2
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20
      integer :: i
      w1 = c13 + p*(c14 + p*c15)
      w2 = c16 + p*(c17 + p*c18)
      w3 = c19 + p*(c20 + p*c21)
      w5 = c4 + p*(c5 + p*c6)
      w6 = p*c26
      w7 = c24 + p*(c25 + w6)
      w8 = c27 + p*(c28 + p*c29)
      w9 = p*c32
      w10 = c30 + p*(c31 + w9)
      w11 = c2 + p*c33
      w12 = c5 + p*c34
      w13 = c8 + w6
      w14 = c11 + p*c35
      w15 = c14 + p*c36
      w16 = c17 + p*c37
      w17 = c20 + w9
      w18 = c1 + p*(c2 + p*c3)
      w19 = c7 + p*(c8 + p*c9)
      w20 = c10 + p*(c11 + p*c12)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = w1 + t*(w2 + t*w3)
         rho_s(i) = w4
         rho_t(i) = w5 + t*(w7 + t*w8) + s*(w2 + t*w10)
         rho_p(i) = (w11 + t*(w12 + t*(w13 + t*w14)) + s*(w15 + t*(w16 &
            + t*w17)))*c38
         rho(i) = w18 + t*(w5 + t*(w19 + t*w20)) + s*w4
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         ss(i) = 0
         w1 = p*c32
         w2 = c30 + p*(c31 + w1)
         st(i) = c16 + p*(c17 + p*c18) + t*w2
         w3 = p*c41
         tt(i) = c24 + p*(c25 + p*c26) + t*(c39 + p*(c40 + w3)) + s*w2
         w4 = c17 + p*c37
         sp(i) = (c14 + p*c36 + t*(w4 + t*(c20 + w1)))*c38
         tp(i) = (c5 + p*c34 + t*(c25 + p*c42 + t*(c28 + w3)) + s*(w4 &
            + t*(c31 + p*c43)))*c38
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = c22 + t*(c4 + t*(c7 + t*c10)) + s*(c13 + t*(c16 &
            + t*c19))
         w2 = (p1 + p2)*c44
         w3 = (p2 - p1)*c44
         w4 = w2 + w3*c45
         w5 = c2 + t*(c5 + t*(c8 + t*c11)) + s*(c14 + t*(c17 + t*c20))
         w6 = c3 + t*(c6 + t*(c9 + t*c12)) + s*(c15 + t*(c18 + t*c21))
         w7 = w1 + w4*(w5 + w4*w6)
         w8 = w2 + w3*c46
         w9 = w1 + w8*(w5 + w8*w6)
         w10 = w2 + w3*c48
         w11 = w1 + w10*(w5 + w10*w6)
         w12 = w2 + w3*c49
         w13 = w1 + w12*(w5 + w12*w6)
         w14 = (w7 + w9)*c47 + (w11 + w13)*c50
         mean(i) = w14
         moment(i) = w14 - ((w9 - w7)*c51 + (w13 - w11)*c52)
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
         w34, w35, w36, w37, w38, w39, w40, w41, w42, w43, w44, w45
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*(c4 + t*(c7 + t*c10))
         w2 = s*(c13 + t*(c16 + t*c19))
         w3 = c22 + w1 + w2
         w4 = (p1 + p2)*c44
         w5 = (p2 - p1)*c44
         w6 = w4 + w5*c53
         w7 = c2 + t*(c5 + t*(c8 + t*c11)) + s*(c14 + t*(c17 + t*c20))
         w8 = c3 + t*(c6 + t*(c9 + t*c12)) + s*(c15 + t*(c18 + t*c21))
         w9 = w6*(w7 + w6*w8)
         w10 = c1 + w1 + w2
         w11 = (w3 + w9)*c23/(w10 + w9)
         w12 = w4 + w5*c54
         w13 = w12*(w7 + w12*w8)
         w14 = (w3 + w13)*c23/(w10 + w13)
         w15 = w4 + w5*c56
         w16 = w15*(w7 + w15*w8)
         w17 = (w3 + w16)*c23/(w10 + w16)
         w18 = w4 + w5*c57
         w19 = w18*(w7 + w18*w8)
         w20 = (w3 + w19)*c23/(w10 + w19)
         w21 = w4 + w5*c59
         w22 = w21*(w7 + w21*w8)
         w23 = (w3 + w22)*c23/(w10 + w22)
         w24 = w4 + w5*c60
         w25 = w24*(w7 + w24*w8)
         w26 = (w3 + w25)*c23/(w10 + w25)
         w27 = w4 + w5*c62
         w28 = w27*(w7 + w27*w8)
         w29 = (w3 + w28)*c23/(w10 + w28)
         w30 = w4 + w5*c63
         w31 = w30*(w7 + w30*w8)
         w32 = (w3 + w31)*c23/(w10 + w31)
         w33 = w4 + w5*c65
         w34 = w33*(w7 + w33*w8)
         w35 = (w3 + w34)*c23/(w10 + w34)
         w36 = w4 + w5*c66
         w37 = w36*(w7 + w36*w8)
         w38 = (w3 + w37)*c23/(w10 + w37)
         w39 = w4 + w5*c68
         w40 = w39*(w7 + w39*w8)
         w41 = (w3 + w40)*c23/(w10 + w40)
         w42 = w4 + w5*c69
         w43 = w42*(w7 + w42*w8)
         w44 = (w3 + w43)*c23/(w10 + w43)
         w45 = (w11 + w14)*c55 + (w17 + w20)*c58 + (w23 + w26)*c61 &
            + (w29 + w32)*c64 + (w35 + w38)*c67 + (w41 + w44)*c70
         mean(i) = w45
         moment(i) = w45 - ((w14 - w11)*c71 + (w20 - w17)*c72 + (w26 &
            - w23)*c73 + (w32 - w29)*c74 + (w38 - w35)*c75 + (w44 &
            - w41)*c76)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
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
         w1 = t*(c4 + t*(c7 + t*c10))
         w2 = s*(c13 + t*(c16 + t*c19))
         w3 = c22 + w1 + w2
         w4 = (p1 + p2)*c44
         w5 = p2 - p1
         w6 = w5*c44
         w7 = w4 + w6*c53
         w8 = c2 + t*(c5 + t*(c8 + t*c11)) + s*(c14 + t*(c17 + t*c20))
         w9 = c3 + t*(c6 + t*(c9 + t*c12)) + s*(c15 + t*(c18 + t*c21))
         w10 = w7*(w8 + w7*w9)
         w11 = c1 + w1 + w2
         w12 = w4 + w6*c54
         w13 = w12*(w8 + w12*w9)
         w14 = w4 + w6*c56
         w15 = w14*(w8 + w14*w9)
         w16 = w4 + w6*c57
         w17 = w16*(w8 + w16*w9)
         w18 = w4 + w6*c59
         w19 = w18*(w8 + w18*w9)
         w20 = w4 + w6*c60
         w21 = w20*(w8 + w20*w9)
         w22 = w4 + w6*c62
         w23 = w22*(w8 + w22*w9)
         w24 = w4 + w6*c63
         w25 = w24*(w8 + w24*w9)
         w26 = w4 + w6*c65
         w27 = w26*(w8 + w26*w9)
         w28 = w4 + w6*c66
         w29 = w28*(w8 + w28*w9)
         w30 = w4 + w6*c68
         w31 = w30*(w8 + w30*w9)
         w32 = w4 + w6*c69
         w33 = w32*(w8 + w32*w9)
         enthalpy(i) = (((w3 + w10)*c23/(w11 + w10) + (w3 &
            + w13)*c23/(w11 + w13))*c55 + ((w3 + w15)*c23/(w11 + w15) &
            + (w3 + w17)*c23/(w11 + w17))*c58 + ((w3 + w19)*c23/(w11 &
            + w19) + (w3 + w21)*c23/(w11 + w21))*c61 + ((w3 &
            + w23)*c23/(w11 + w23) + (w3 + w25)*c23/(w11 + w25))*c64 &
            + ((w3 + w27)*c23/(w11 + w27) + (w3 + w29)*c23/(w11 &
            + w29))*c67 + ((w3 + w31)*c23/(w11 + w31) + (w3 &
            + w33)*c23/(w11 + w33))*c70 + c77)*w5*10000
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
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c1 + t*(c4 + t*(c7 + t*c10)) + s*(c13 + t*(c16 + t*c19))
         rho(i) = w1 + p*(c2 + t*(c5 + t*(c8 + t*c11)) + s*(c14 &
            + t*(c17 + t*c20)) + p*(c3 + t*(c6 + t*(c9 + t*c12)) &
            + s*(c15 + t*(c18 + t*c21))))
         pden(i) = w1
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = c1 + t*(c4 + t*(c7 + t*c10)) + s*(c13 + t*(c16 + t*c19))
         w2 = c2 + t*(c5 + t*(c8 + t*c11)) + s*(c14 + t*(c17 + t*c20))
         w3 = c3 + t*(c6 + t*(c9 + t*c12)) + s*(c15 + t*(c18 + t*c21))
         rho(i) = w1 + p*(w2 + p*w3)
         pden(i) = w1
         below(i) = w1 + p_below*(w2 + p_below*w3)
         above(i) = w1 + p_above*(w2 + p_above*w3)
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c16 + p*(c17 + p*c18)
         ratio(i) = -(c4 + p*(c5 + p*c6) + t*(c24 + p*(c25 + p*c26) &
            + t*(c27 + p*(c28 + p*c29))) + s*(w1 + t*(c30 + p*(c31 &
            + p*c32))))/(c13 + p*(c14 + p*c15) + t*(w1 + t*(c19 &
            + p*(c20 + p*c21))))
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
   rho = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 + p*(c8 &
      + p*c9) + t*(c10 + p*(c11 + p*c12)))) + s*(c13 + p*(c14 + p*c15) &
      + t*(c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21))))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5
   w1 = c4 + p*(c5 + p*c6)
   w2 = c16 + p*(c17 + p*c18)
   w3 = c13 + p*(c14 + p*c15) + t*(w2 + t*(c19 + p*(c20 + p*c21)))
   w4 = c1 + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) + t*(c10 &
      + p*(c11 + p*c12)))) + s*w3
   rho = w4
   w5 = 1/w4
   alpha = -(w1 + t*(c24 + p*(c25 + p*c26) + t*(c27 + p*(c28 &
      + p*c29))) + s*(w2 + t*(c30 + p*(c31 + p*c32))))*w5
   beta = w3*w5
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3
   w1 = c16 + p*(c17 + p*c18)
   rho_s = c13 + p*(c14 + p*c15) + t*(w1 + t*(c19 + p*(c20 + p*c21)))
   w2 = p*c26
   w3 = p*c32
   rho_t = c4 + p*(c5 + p*c6) + t*(c24 + p*(c25 + w2) + t*(c27 &
      + p*(c28 + p*c29))) + s*(w1 + t*(c30 + p*(c31 + w3)))
   if (present(rho_p)) rho_p = (c2 + p*c33 + t*(c5 + p*c34 + t*(c8 &
      + w2 + t*(c11 + p*c35))) + s*(c14 + p*c36 + t*(c17 + p*c37 &
      + t*(c20 + w3))))*c38
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   rho_anomaly = c22 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 &
      + p*(c8 + p*c9) + t*(c10 + p*(c11 + p*c12)))) + s*(c13 + p*(c14 &
      + p*c15) + t*(c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 &
      + p*c21)))) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2, w3
   w1 = p*(c2 + p*c3)
   w2 = t*(c4 + p*(c5 + p*c6) + t*(c7 + p*(c8 + p*c9) + t*(c10 &
      + p*(c11 + p*c12))))
   w3 = s*(c13 + p*(c14 + p*c15) + t*(c16 + p*(c17 + p*c18) + t*(c19 &
      + p*(c20 + p*c21))))
   specvol_anomaly = (c22 + w1 + w2 + w3)/(c1 + w1 + w2 + w3)*c23 &
      + (c77 - specvol_ref)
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

end module eosf_brydon99
