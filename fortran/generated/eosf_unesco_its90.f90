! Generated from fortran/equations/unesco_its90.toml.
! Change that, and run `make generate`.
module eosf_unesco_its90
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, t68_per_t90, usual_rho_ref, &
      usual_specvol_ref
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
   type(traits_t), parameter, public :: traits = traits_t(box_t(), &
      t68_per_t = t68_per_t90)
   real(wp), parameter :: c1 = 999.842594_wp, c2 = 0.0679558254848_wp, &
      c3 = -0.009099656263088705_wp, c4 = 0.00010024063863050152_wp, &
      c5 = -1.1211586668426247e-06_wp, c6 = 6.544179364230923e-09_wp, &
      c7 = 0.824493_wp, c8 = -0.004090881576_wp, &
      c9 = 7.64746946428288e-05_wp, c10 = -8.252639049143762e-07_wp, &
      c11 = 5.392673862217925e-09_wp, c12 = -0.00572466_wp, &
      c13 = 0.0001022945448_wp, c14 = -1.65539430330496e-06_wp, &
      c15 = 0.00048314_wp, c16 = 196522.1_wp, c17 = 2.239908_wp, &
      c18 = 8.50935e-06_wp, c19 = 1484.56220944_wp, &
      c20 = 0.0014374749112_wp, c21 = -6.1243995032e-07_wp, &
      c22 = -23.28222144441248_wp, c23 = 0.0001161477308468992_wp, &
      c24 = 5.28123408005312e-09_wp, c25 = 0.1361456778549233_wp, &
      c26 = -5.78321191469973e-07_wp, c27 = -0.0005160238858432617_wp, &
      c28 = 546.746_wp, c29 = 0.0022838_wp, c30 = -9.9348e-08_wp, &
      c31 = -6.0360383016_wp, c32 = -1.098363544e-05_wp, &
      c33 = 2.082099584e-09_wp, c34 = 0.1100398000952512_wp, &
      c35 = -1.60857183660928e-06_wp, c36 = 9.17410198417472e-11_wp, &
      c37 = -0.0006171441305742852_wp, c38 = 0.7944_wp, &
      c39 = 0.000191075_wp, c40 = 0.1648695592_wp, &
      c41 = -0.00530344473733184_wp, c42 = -24.157406_wp, &
      c43 = -0.0009765625_wp, c44 = -0.01819931252617741_wp, &
      c45 = 0.00030072191589150456_wp, &
      c46 = -4.484634667370499e-06_wp, &
      c47 = 3.2720896821154614e-08_wp, c48 = 0.0001529493892856576_wp, &
      c49 = -2.4757917147431286e-06_wp, c50 = 2.15706954488717e-08_wp, &
      c51 = -3.31078860660992e-06_wp, c52 = -46.56444288882496_wp, &
      c53 = 0.0002322954616937984_wp, c54 = 1.056246816010624e-08_wp, &
      c55 = 0.40843703356476985_wp, c56 = -1.734963574409919e-06_wp, &
      c57 = -0.002064095543373047_wp, c58 = 0.2200796001905024_wp, &
      c59 = -3.21714367321856e-06_wp, c60 = 1.834820396834944e-10_wp, &
      c61 = -0.0018514323917228558_wp, c62 = -0.01060688947466368_wp, &
      c63 = -0.00858699_wp, c64 = 0.0001534418172_wp, &
      c65 = -2.48309145495744e-06_wp, c66 = 0.00096628_wp, &
      c67 = 1.1916_wp, c68 = 0.0002866125_wp, c69 = 0.2473043388_wp, &
      c70 = -0.00795516710599776_wp, c71 = 1.70187e-05_wp, &
      c72 = -1.22487990064e-06_wp, c73 = -1.98696e-07_wp, &
      c74 = 4.164199168e-09_wp, c75 = 0.0001_wp, &
      c76 = -0.004293495_wp, c77 = 7.67209086e-05_wp, &
      c78 = -1.24154572747872e-06_wp, c79 = 0.5958_wp, &
      c80 = 0.00014330625_wp, c81 = 0.1236521694_wp, &
      c82 = -0.00397758355299888_wp, c83 = -4.96618290991488e-06_wp, &
      c84 = -0.01591033421199552_wp, c85 = 0.0006014438317830091_wp, &
      c86 = -1.3453904002111495e-05_wp, &
      c87 = 1.3088358728461846e-07_wp, &
      c88 = -4.951583429486257e-06_wp, c89 = 6.47120863466151e-08_wp, &
      c90 = 0.8168740671295397_wp, c91 = -3.469927148819838e-06_wp, &
      c92 = -0.00619228663011914_wp, c93 = -0.0037028647834457117_wp, &
      c94 = 2.112493632021248e-08_wp, c95 = 3.669640793669888e-10_wp, &
      c96 = 0.5_wp, c97 = -0.9815606342467192_wp, &
      c98 = 0.9815606342467192_wp, c99 = 0.023587668193255914_wp, &
      c100 = -0.9041172563704749_wp
   real(wp), parameter :: c101 = 0.9041172563704749_wp, &
      c102 = 0.05346966299765921_wp, c103 = -0.7699026741943047_wp, &
      c104 = 0.7699026741943047_wp, c105 = 0.08003916427167311_wp, &
      c106 = -0.5873179542866175_wp, c107 = 0.5873179542866175_wp, &
      c108 = 0.10158371336153296_wp, c109 = -0.3678314989981802_wp, &
      c110 = 0.3678314989981802_wp, c111 = 0.1167462682691774_wp, &
      c112 = -0.1252334085114689_wp, c113 = 0.1252334085114689_wp, &
      c114 = 0.12457352290670139_wp, c115 = 0.02315272655217344_wp, &
      c116 = 0.04834284500849755_wp, c117 = 0.061622366613038375_wp, &
      c118 = 0.059661938720333665_wp, c119 = 0.0429429548598952_wp, &
      c120 = 0.015600766883887765_wp, c121 = 0.0009765625_wp
contains

   pure subroutine rho_row(n, s_in, t_in, p_in, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, p, w1, w2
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
         rho(i) = w2 + w2*p/(c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 &
            + p*c21) + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 &
            + t*c27))) + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 &
            + p*c33) + t*(c34 + p*(c35 + p*c36) + t*c37)) + w1*(c38 &
            + p*c39 + t*(c40 + t*c41))))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      w3 = c16 + p*(c17 + p*c18)
      w4 = c19 + p*(c20 + p*c21)
      w5 = c22 + p*(c23 + p*c24)
      w6 = c25 + p*c26
      w7 = c28 + p*(c29 + p*c30)
      w8 = c31 + p*(c32 + p*c33)
      w9 = c34 + p*(c35 + p*c36)
      w10 = c38 + p*c39
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         rho(i) = w2 + w2*p/(w3 + t*(w4 + t*(w5 + t*(w6 + t*c27))) &
            + s*(w7 + t*(w8 + t*(w9 + t*c37)) + w1*(w10 + t*(c40 &
            + t*c41))))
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
         w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37)) + w2*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         excess(i) = ((c42 + w1 + w3)*w4 + (c1 + w1 + w3)*p)/w4
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12
      integer :: i
      w4 = c16 + p*(c17 + p*c18)
      w5 = c19 + p*(c20 + p*c21)
      w6 = c22 + p*(c23 + p*c24)
      w7 = c25 + p*c26
      w8 = c28 + p*(c29 + p*c30)
      w9 = c31 + p*(c32 + p*c33)
      w10 = c34 + p*(c35 + p*c36)
      w11 = c38 + p*c39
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
         excess(i) = ((c42 + w1 + w3)*w12 + (c1 + w1 + w3)*p)/w12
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
         w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37)) + w2*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w5 = c1 + w1 + w3
         w6 = w5*p
         excess(i) = ((c42 + w1 + w3)*w4 + w6)/(w5*w4 + w6)*c43
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      w4 = c16 + p*(c17 + p*c18)
      w5 = c19 + p*(c20 + p*c21)
      w6 = c22 + p*(c23 + p*c24)
      w7 = c25 + p*c26
      w8 = c28 + p*(c29 + p*c30)
      w9 = c31 + p*(c32 + p*c33)
      w10 = c34 + p*(c35 + p*c36)
      w11 = c38 + p*c39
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
         w13 = c1 + w1 + w3
         w14 = w13*p
         excess(i) = ((c42 + w1 + w3)*w12 + w14)/(w13*w12 + w14)*c43
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w1*(c13 + t*c51))
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w4 = w3*p
         w5 = c19 + p*(c20 + p*c21)
         w6 = c31 + p*(c32 + p*c33)
         w7 = c16 + p*(c17 + p*c18) + t*(w5 + t*(c22 + p*(c23 + p*c24) &
            + t*(c25 + p*c26 + t*c27))) + s*(c28 + p*(c29 + p*c30) &
            + t*(w6 + t*(c34 + p*(c35 + p*c36) + t*c37)) + w1*(c38 &
            + p*c39 + t*(c40 + t*c41)))
         w8 = 1/w7
         alpha(i) = -(w2 + (w2*p - w4*w8*(w5 + t*(c52 + p*(c53 &
            + p*c54) + t*(c55 + p*c56 + t*c57)) + s*(w6 + t*(c58 &
            + p*(c59 + p*c60) + t*c61) + w1*(c40 &
            + t*c62))))*w8)*(1/(w3 + w4/w7))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17
      integer :: i
      w5 = c16 + p*(c17 + p*c18)
      w6 = c19 + p*(c20 + p*c21)
      w7 = c22 + p*(c23 + p*c24)
      w8 = c25 + p*c26
      w9 = c28 + p*(c29 + p*c30)
      w10 = c31 + p*(c32 + p*c33)
      w11 = c34 + p*(c35 + p*c36)
      w12 = c38 + p*c39
      w15 = c52 + p*(c53 + p*c54)
      w16 = c55 + p*c56
      w17 = c58 + p*(c59 + p*c60)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w1*(c13 + t*c51))
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w4 = w3*p
         w13 = w5 + t*(w6 + t*(w7 + t*(w8 + t*c27))) + s*(w9 + t*(w10 &
            + t*(w11 + t*c37)) + w1*(w12 + t*(c40 + t*c41)))
         w14 = 1/w13
         alpha(i) = -(w2 + (w2*p - w4*w14*(w6 + t*(w15 + t*(w16 &
            + t*c57)) + s*(w10 + t*(w17 + t*c61) + w1*(c40 &
            + t*c62))))*w14)*(1/(w3 + w4/w13))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w4 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w5 = w4*p
         w6 = c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37))
         w7 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(w6 + w2*(c38 + p*c39 + t*(c40 + t*c41)))
         w8 = 1/w7
         beta(i) = (w3 + (w3*p - w5*w8*(w6 + w2*(c67 + p*c68 + t*(c69 &
            + t*c70))))*w8)*(1/(w4 + w5/w7))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17
      integer :: i
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      w8 = c22 + p*(c23 + p*c24)
      w9 = c25 + p*c26
      w10 = c28 + p*(c29 + p*c30)
      w11 = c31 + p*(c32 + p*c33)
      w12 = c34 + p*(c35 + p*c36)
      w14 = c38 + p*c39
      w17 = c67 + p*c68
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w4 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w5 = w4*p
         w13 = w10 + t*(w11 + t*(w12 + t*c37))
         w15 = w6 + t*(w7 + t*(w8 + t*(w9 + t*c27))) + s*(w13 &
            + w2*(w14 + t*(c40 + t*c41)))
         w16 = 1/w15
         beta(i) = (w3 + (w3*p - w5*w16*(w13 + w2*(w17 + t*(c69 &
            + t*c70))))*w16)*(1/(w4 + w5/w15))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6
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
         w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
            + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) &
            + s*(c28 + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) &
            + t*(c34 + p*(c35 + p*c36) + t*c37)) + w1*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w5 = w2 + w3/w4
         rho(i) = w5
         w6 = 1/w4
         kappa(i) = (w2 - w3*w6*(c17 + p*c71 + t*(c20 + p*c72 + t*(c23 &
            + p*c54 + t*c26)) + s*(c29 + p*c73 + t*(c32 + p*c74 &
            + t*(c35 + p*c60)) + w1*c39)))*w6*c75*(1/w5)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20
      integer :: i
      w4 = c16 + p*(c17 + p*c18)
      w5 = c19 + p*(c20 + p*c21)
      w6 = c22 + p*(c23 + p*c24)
      w7 = c25 + p*c26
      w8 = c28 + p*(c29 + p*c30)
      w9 = c31 + p*(c32 + p*c33)
      w10 = c34 + p*(c35 + p*c36)
      w11 = c38 + p*c39
      w15 = c17 + p*c71
      w16 = c20 + p*c72
      w17 = c23 + p*c54
      w18 = c29 + p*c73
      w19 = c32 + p*c74
      w20 = c35 + p*c60
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         w3 = w2*p
         w12 = w4 + t*(w5 + t*(w6 + t*(w7 + t*c27))) + s*(w8 + t*(w9 &
            + t*(w10 + t*c37)) + w1*(w11 + t*(c40 + t*c41)))
         w13 = w2 + w3/w12
         rho(i) = w13
         w14 = 1/w12
         kappa(i) = (w2 - w3*w14*(w15 + t*(w16 + t*(w17 + t*c26)) &
            + s*(w18 + t*(w19 + t*w20) + w1*c39)))*w14*c75*(1/w13)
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
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w4 = w3*p
         w5 = c19 + p*(c20 + p*c21)
         w6 = c31 + p*(c32 + p*c33)
         w7 = c28 + p*(c29 + p*c30) + t*(w6 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w8 = c16 + p*(c17 + p*c18) + t*(w5 + t*(c22 + p*(c23 + p*c24) &
            + t*(c25 + p*c26 + t*c27))) + s*(w7 + w2*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w9 = w3 + w4/w8
         rho(i) = w9
         w10 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w11 = 1/w8
         w12 = w4*w11
         w13 = 1/w9
         alpha(i) = -(w10 + (w10*p - w12*(w5 + t*(c52 + p*(c53 &
            + p*c54) + t*(c55 + p*c56 + t*c57)) + s*(w6 + t*(c58 &
            + p*(c59 + p*c60) + t*c61) + w2*(c40 + t*c62))))*w11)*w13
         w14 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         beta(i) = (w14 + (w14*p - w12*(w7 + w2*(c67 + p*c68 + t*(c69 &
            + t*c70))))*w11)*w13
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24
      integer :: i
      w5 = c16 + p*(c17 + p*c18)
      w6 = c19 + p*(c20 + p*c21)
      w7 = c22 + p*(c23 + p*c24)
      w8 = c25 + p*c26
      w9 = c28 + p*(c29 + p*c30)
      w10 = c31 + p*(c32 + p*c33)
      w11 = c34 + p*(c35 + p*c36)
      w13 = c38 + p*c39
      w19 = c52 + p*(c53 + p*c54)
      w20 = c55 + p*c56
      w21 = c58 + p*(c59 + p*c60)
      w24 = c67 + p*c68
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w4 = w3*p
         w12 = w9 + t*(w10 + t*(w11 + t*c37))
         w14 = w5 + t*(w6 + t*(w7 + t*(w8 + t*c27))) + s*(w12 &
            + w2*(w13 + t*(c40 + t*c41)))
         w15 = w3 + w4/w14
         rho(i) = w15
         w16 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w17 = 1/w14
         w18 = w4*w17
         w22 = 1/w15
         alpha(i) = -(w16 + (w16*p - w18*(w6 + t*(w19 + t*(w20 &
            + t*c57)) + s*(w10 + t*(w21 + t*c61) + w2*(c40 &
            + t*c62))))*w17)*w22
         w23 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         beta(i) = (w23 + (w23*p - w18*(w12 + w2*(w24 + t*(c69 &
            + t*c70))))*w17)*w22
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w4 = c19 + p*(c20 + p*c21)
         w5 = c31 + p*(c32 + p*c33)
         w6 = c28 + p*(c29 + p*c30) + t*(w5 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w7 = 1/(c16 + p*(c17 + p*c18) + t*(w4 + t*(c22 + p*(c23 &
            + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(w6 + w2*(c38 &
            + p*c39 + t*(c40 + t*c41))))
         w8 = (c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15)))*p*w7
         rho_s(i) = w3 + (w3*p - w8*(w6 + w2*(c67 + p*c68 + t*(c69 &
            + t*c70))))*w7
         w9 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         rho_t(i) = w9 + (w9*p - w8*(w4 + t*(c52 + p*(c53 + p*c54) &
            + t*(c55 + p*c56 + t*c57)) + s*(w5 + t*(c58 + p*(c59 &
            + p*c60) + t*c61) + w2*(c40 + t*c62))))*w7
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19
      integer :: i
      w4 = c16 + p*(c17 + p*c18)
      w5 = c19 + p*(c20 + p*c21)
      w6 = c22 + p*(c23 + p*c24)
      w7 = c25 + p*c26
      w8 = c28 + p*(c29 + p*c30)
      w9 = c31 + p*(c32 + p*c33)
      w10 = c34 + p*(c35 + p*c36)
      w12 = c38 + p*c39
      w15 = c67 + p*c68
      w17 = c52 + p*(c53 + p*c54)
      w18 = c55 + p*c56
      w19 = c58 + p*(c59 + p*c60)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w11 = w8 + t*(w9 + t*(w10 + t*c37))
         w13 = 1/(w4 + t*(w5 + t*(w6 + t*(w7 + t*c27))) + s*(w11 &
            + w2*(w12 + t*(c40 + t*c41))))
         w14 = (c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15)))*p*w13
         rho_s(i) = w3 + (w3*p - w14*(w11 + w2*(w15 + t*(c69 &
            + t*c70))))*w13
         w16 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         rho_t(i) = w16 + (w16*p - w14*(w5 + t*(w17 + t*(w18 + t*c57)) &
            + s*(w9 + t*(w19 + t*c61) + w2*(c40 + t*c62))))*w13
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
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
         w4 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w5 = w4*p
         w6 = c19 + p*(c20 + p*c21)
         w7 = c31 + p*(c32 + p*c33)
         w8 = c28 + p*(c29 + p*c30) + t*(w7 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w9 = c16 + p*(c17 + p*c18) + t*(w6 + t*(c22 + p*(c23 + p*c24) &
            + t*(c25 + p*c26 + t*c27))) + s*(w8 + w2*(c38 + p*c39 &
            + t*(c40 + t*c41)))
         w10 = 1/w9
         w11 = w5*w10
         rho_s(i) = w3 + (w3*p - w11*(w8 + w2*(c67 + p*c68 + t*(c69 &
            + t*c70))))*w10
         w12 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         w13 = p*c54
         w14 = p*c60
         rho_t(i) = w12 + (w12*p - w11*(w6 + t*(c52 + p*(c53 + w13) &
            + t*(c55 + p*c56 + t*c57)) + s*(w7 + t*(c58 + p*(c59 &
            + w14) + t*c61) + w2*(c40 + t*c62))))*w10
         rho_p(i) = (w4 - w11*(c17 + p*c71 + t*(c20 + p*c72 + t*(c23 &
            + w13 + t*c26)) + s*(c29 + p*c73 + t*(c32 + p*c74 + t*(c35 &
            + w14)) + w2*c39)))*w10*c75
         rho(i) = w4 + w5/w9
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30
      integer :: i
      w6 = c16 + p*(c17 + p*c18)
      w7 = c19 + p*(c20 + p*c21)
      w8 = c22 + p*(c23 + p*c24)
      w9 = c25 + p*c26
      w10 = c28 + p*(c29 + p*c30)
      w11 = c31 + p*(c32 + p*c33)
      w12 = c34 + p*(c35 + p*c36)
      w14 = c38 + p*c39
      w18 = c67 + p*c68
      w20 = p*c54
      w21 = c52 + p*(c53 + w20)
      w22 = c55 + p*c56
      w23 = p*c60
      w24 = c58 + p*(c59 + w23)
      w25 = c17 + p*c71
      w26 = c20 + p*c72
      w27 = c23 + w20
      w28 = c29 + p*c73
      w29 = c32 + p*c74
      w30 = c35 + w23
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w2 = sqrt(s)
         w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
         w4 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
            + w2*(c12 + t*(c13 + t*c14) + w2*c15))
         w5 = w4*p
         w13 = w10 + t*(w11 + t*(w12 + t*c37))
         w15 = w6 + t*(w7 + t*(w8 + t*(w9 + t*c27))) + s*(w13 &
            + w2*(w14 + t*(c40 + t*c41)))
         w16 = 1/w15
         w17 = w5*w16
         rho_s(i) = w3 + (w3*p - w17*(w13 + w2*(w18 + t*(c69 &
            + t*c70))))*w16
         w19 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w2*(c13 + t*c51))
         rho_t(i) = w19 + (w19*p - w17*(w7 + t*(w21 + t*(w22 + t*c57)) &
            + s*(w11 + t*(w24 + t*c61) + w2*(c40 + t*c62))))*w16
         rho_p(i) = (w4 - w17*(w25 + t*(w26 + t*(w27 + t*c26)) &
            + s*(w28 + t*(w29 + t*w30) + w2*c39)))*w16*c75
         rho(i) = w4 + w5/w15
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = 1/w1
         w3 = w1*c66
         w4 = w2*(c76 + t*(c77 + t*c78) + w3)
         w5 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w6 = w5 + w1*(c63 + t*(c64 + t*c65) + w3)
         w7 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w5 &
            + w1*(c12 + t*(c13 + t*c14) + w1*c15))
         w8 = c19 + p*(c20 + p*c21)
         w9 = c31 + p*(c32 + p*c33)
         w10 = c28 + p*(c29 + p*c30) + t*(w9 + t*(c34 + p*(c35 &
            + p*c36) + t*c37))
         w11 = 1/(c16 + p*(c17 + p*c18) + t*(w8 + t*(c22 + p*(c23 &
            + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(w10 + w1*(c38 &
            + p*c39 + t*(c40 + t*c41))))
         w12 = w7*p*w11
         w13 = w10 + w1*(c67 + p*c68 + t*(c69 + t*c70))
         w14 = (w6*p - w12*w13)*w11
         w15 = w14*w13
         ss(i) = w4 + (w4*p - (w15 + w12*(w2*(c79 + p*c80 + t*(c81 &
            + t*c82)))) - w15)*w11
         w16 = c8 + t*(c48 + t*(c49 + t*c50))
         w17 = w16 + w1*(c64 + t*c83)
         w18 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(w16 &
            + w1*(c13 + t*c51))
         w19 = p*c54
         w20 = c52 + p*(c53 + w19)
         w21 = p*c60
         w22 = c58 + p*(c59 + w21)
         w23 = w9 + t*(w22 + t*c61)
         w24 = w8 + t*(w20 + t*(c55 + p*c56 + t*c57)) + s*(w23 &
            + w1*(c40 + t*c62))
         w25 = (w18*p - w12*w24)*w11
         st(i) = w17 + (w17*p - (w25*w13 + w12*(w23 + w1*(c69 &
            + t*c84))) - w14*w24)*w11
         w26 = c44 + t*(c85 + t*(c86 + t*c87)) + s*(c48 + t*(c88 &
            + t*c89) + w1*c51)
         w27 = w25*w24
         tt(i) = w26 + (w26*p - (w27 + w12*(w20 + t*(c90 + p*c91 &
            + t*c92) + s*(w22 + t*c93 + w1*c62))) - w27)*w11
         w28 = c20 + p*c72
         w29 = c32 + p*c74
         w30 = c29 + p*c73 + t*(w29 + t*(c35 + w21))
         w31 = c17 + p*c71 + t*(w28 + t*(c23 + w19 + t*c26)) + s*(w30 &
            + w1*c39)
         w32 = (w7 - w12*w31)*w11
         sp(i) = (w6 - (w32*w13 + w12*(w30 + w1*c68)) &
            - w14*w31)*w11*c75
         tp(i) = (w18 - (w32*w24 + w12*(w28 + t*(c53 + p*c94 + t*c56) &
            + s*(w29 + t*(c59 + p*c95)))) - w25*w31)*w11*c75
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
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
         w4 = c42 + w1 + w3
         w5 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w2*(c38 + t*(c40 + t*c41)))
         w6 = (p1 + p2)*c96
         w7 = (p2 - p1)*c96
         w8 = w6 + w7*c97
         w9 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w2*c39)
         w10 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         w11 = w5 + w8*(w9 + w8*w10)
         w12 = c1 + w1 + w3
         w13 = (w4*w11 + w12*w8)/w11
         w14 = w6 + w7*c98
         w15 = w5 + w14*(w9 + w14*w10)
         w16 = (w4*w15 + w12*w14)/w15
         w17 = w6 + w7*c100
         w18 = w5 + w17*(w9 + w17*w10)
         w19 = (w4*w18 + w12*w17)/w18
         w20 = w6 + w7*c101
         w21 = w5 + w20*(w9 + w20*w10)
         w22 = (w4*w21 + w12*w20)/w21
         w23 = w6 + w7*c103
         w24 = w5 + w23*(w9 + w23*w10)
         w25 = (w4*w24 + w12*w23)/w24
         w26 = w6 + w7*c104
         w27 = w5 + w26*(w9 + w26*w10)
         w28 = (w4*w27 + w12*w26)/w27
         w29 = w6 + w7*c106
         w30 = w5 + w29*(w9 + w29*w10)
         w31 = (w4*w30 + w12*w29)/w30
         w32 = w6 + w7*c107
         w33 = w5 + w32*(w9 + w32*w10)
         w34 = (w4*w33 + w12*w32)/w33
         w35 = w6 + w7*c109
         w36 = w5 + w35*(w9 + w35*w10)
         w37 = (w4*w36 + w12*w35)/w36
         w38 = w6 + w7*c110
         w39 = w5 + w38*(w9 + w38*w10)
         w40 = (w4*w39 + w12*w38)/w39
         w41 = w6 + w7*c112
         w42 = w5 + w41*(w9 + w41*w10)
         w43 = (w4*w42 + w12*w41)/w42
         w44 = w6 + w7*c113
         w45 = w5 + w44*(w9 + w44*w10)
         w46 = (w4*w45 + w12*w44)/w45
         w47 = (w13 + w16)*c99 + (w19 + w22)*c102 + (w25 + w28)*c105 &
            + (w31 + w34)*c108 + (w37 + w40)*c111 + (w43 + w46)*c114
         mean(i) = w47
         moment(i) = w47 - ((w16 - w13)*c115 + (w22 - w19)*c116 + (w28 &
            - w25)*c117 + (w34 - w31)*c118 + (w40 - w37)*c119 + (w46 &
            - w43)*c120)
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
         w46, w47, w48, w49, w50, w51, w52, w53, w54, w55, w56, w57, &
         w58, w59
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
         w6 = (p1 + p2)*c96
         w7 = (p2 - p1)*c96
         w8 = w6 + w7*c97
         w9 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w2*c39)
         w10 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         w11 = w5 + w8*(w9 + w8*w10)
         w12 = c1 + w1 + w3
         w13 = w12*w8
         w14 = (w4*w11 + w13)*c43/(w12*w11 + w13)
         w15 = w6 + w7*c98
         w16 = w5 + w15*(w9 + w15*w10)
         w17 = w12*w15
         w18 = (w4*w16 + w17)*c43/(w12*w16 + w17)
         w19 = w6 + w7*c100
         w20 = w5 + w19*(w9 + w19*w10)
         w21 = w12*w19
         w22 = (w4*w20 + w21)*c43/(w12*w20 + w21)
         w23 = w6 + w7*c101
         w24 = w5 + w23*(w9 + w23*w10)
         w25 = w12*w23
         w26 = (w4*w24 + w25)*c43/(w12*w24 + w25)
         w27 = w6 + w7*c103
         w28 = w5 + w27*(w9 + w27*w10)
         w29 = w12*w27
         w30 = (w4*w28 + w29)*c43/(w12*w28 + w29)
         w31 = w6 + w7*c104
         w32 = w5 + w31*(w9 + w31*w10)
         w33 = w12*w31
         w34 = (w4*w32 + w33)*c43/(w12*w32 + w33)
         w35 = w6 + w7*c106
         w36 = w5 + w35*(w9 + w35*w10)
         w37 = w12*w35
         w38 = (w4*w36 + w37)*c43/(w12*w36 + w37)
         w39 = w6 + w7*c107
         w40 = w5 + w39*(w9 + w39*w10)
         w41 = w12*w39
         w42 = (w4*w40 + w41)*c43/(w12*w40 + w41)
         w43 = w6 + w7*c109
         w44 = w5 + w43*(w9 + w43*w10)
         w45 = w12*w43
         w46 = (w4*w44 + w45)*c43/(w12*w44 + w45)
         w47 = w6 + w7*c110
         w48 = w5 + w47*(w9 + w47*w10)
         w49 = w12*w47
         w50 = (w4*w48 + w49)*c43/(w12*w48 + w49)
         w51 = w6 + w7*c112
         w52 = w5 + w51*(w9 + w51*w10)
         w53 = w12*w51
         w54 = (w4*w52 + w53)*c43/(w12*w52 + w53)
         w55 = w6 + w7*c113
         w56 = w5 + w55*(w9 + w55*w10)
         w57 = w12*w55
         w58 = (w4*w56 + w57)*c43/(w12*w56 + w57)
         w59 = (w14 + w18)*c99 + (w22 + w26)*c102 + (w30 + w34)*c105 &
            + (w38 + w42)*c108 + (w46 + w50)*c111 + (w54 + w58)*c114
         mean(i) = w59
         moment(i) = w59 - ((w18 - w14)*c115 + (w26 - w22)*c116 + (w34 &
            - w30)*c117 + (w42 - w38)*c118 + (w50 - w46)*c119 + (w58 &
            - w54)*c120)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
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
         w4 = c42 + w1 + w3
         w5 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w2*(c38 + t*(c40 + t*c41)))
         w6 = (p1 + p2)*c96
         w7 = p2 - p1
         w8 = w7*c96
         w9 = w6 + w8*c97
         w10 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w2*c39)
         w11 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         w12 = w5 + w9*(w10 + w9*w11)
         w13 = c1 + w1 + w3
         w14 = w13*w9
         w15 = w6 + w8*c98
         w16 = w5 + w15*(w10 + w15*w11)
         w17 = w13*w15
         w18 = w6 + w8*c100
         w19 = w5 + w18*(w10 + w18*w11)
         w20 = w13*w18
         w21 = w6 + w8*c101
         w22 = w5 + w21*(w10 + w21*w11)
         w23 = w13*w21
         w24 = w6 + w8*c103
         w25 = w5 + w24*(w10 + w24*w11)
         w26 = w13*w24
         w27 = w6 + w8*c104
         w28 = w5 + w27*(w10 + w27*w11)
         w29 = w13*w27
         w30 = w6 + w8*c106
         w31 = w5 + w30*(w10 + w30*w11)
         w32 = w13*w30
         w33 = w6 + w8*c107
         w34 = w5 + w33*(w10 + w33*w11)
         w35 = w13*w33
         w36 = w6 + w8*c109
         w37 = w5 + w36*(w10 + w36*w11)
         w38 = w13*w36
         w39 = w6 + w8*c110
         w40 = w5 + w39*(w10 + w39*w11)
         w41 = w13*w39
         w42 = w6 + w8*c112
         w43 = w5 + w42*(w10 + w42*w11)
         w44 = w13*w42
         w45 = w6 + w8*c113
         w46 = w5 + w45*(w10 + w45*w11)
         w47 = w13*w45
         enthalpy(i) = (((w4*w12 + w14)*c43/(w13*w12 + w14) + (w4*w16 &
            + w17)*c43/(w13*w16 + w17))*c99 + ((w4*w19 &
            + w20)*c43/(w13*w19 + w20) + (w4*w22 + w23)*c43/(w13*w22 &
            + w23))*c102 + ((w4*w25 + w26)*c43/(w13*w25 + w26) &
            + (w4*w28 + w29)*c43/(w13*w28 + w29))*c105 + ((w4*w31 &
            + w32)*c43/(w13*w31 + w32) + (w4*w34 + w35)*c43/(w13*w34 &
            + w35))*c108 + ((w4*w37 + w38)*c43/(w13*w37 + w38) &
            + (w4*w40 + w41)*c43/(w13*w40 + w41))*c111 + ((w4*w43 &
            + w44)*c43/(w13*w43 + w44) + (w4*w46 + w47)*c43/(w13*w46 &
            + w47))*c114 + c121)*w7*10000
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
         w1 = sqrt(s)
         w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 &
            + t*c14) + w1*c15))
         rho(i) = w2 + w2*p/(c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) &
            + s*(c28 + t*(c31 + t*(c34 + t*c37)) + w1*(c38 + t*(c40 &
            + t*c41))) + p*(c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 &
            + t*(c32 + t*c35) + w1*c39) + p*(c18 + t*(c21 + t*c24) &
            + s*(c30 + t*(c33 + t*c36)))))
         pden(i) = w2
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5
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
         w3 = c16 + t*(c19 + t*(c22 + t*(c25 + t*c27))) + s*(c28 &
            + t*(c31 + t*(c34 + t*c37)) + w1*(c38 + t*(c40 + t*c41)))
         w4 = c17 + t*(c20 + t*(c23 + t*c26)) + s*(c29 + t*(c32 &
            + t*c35) + w1*c39)
         w5 = c18 + t*(c21 + t*c24) + s*(c30 + t*(c33 + t*c36))
         rho(i) = w2 + w2*p/(w3 + p*(w4 + p*w5))
         pden(i) = w2
         below(i) = w2 + w2*p_below/(w3 + p_below*(w4 + p_below*w5))
         above(i) = w2 + w2*p_above/(w3 + p_above*(w4 + p_above*w5))
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 &
            + t*(c48 + t*(c49 + t*c50)) + w1*(c13 + t*c51))
         w3 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
         w4 = c19 + p*(c20 + p*c21)
         w5 = c31 + p*(c32 + p*c33)
         w6 = c28 + p*(c29 + p*c30) + t*(w5 + t*(c34 + p*(c35 + p*c36) &
            + t*c37))
         w7 = 1/(c16 + p*(c17 + p*c18) + t*(w4 + t*(c22 + p*(c23 &
            + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(w6 + w1*(c38 &
            + p*c39 + t*(c40 + t*c41))))
         w8 = (c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w3 &
            + w1*(c12 + t*(c13 + t*c14) + w1*c15)))*p*w7
         w9 = w3 + w1*(c63 + t*(c64 + t*c65) + w1*c66)
         ratio(i) = -(w2 + (w2*p - w8*(w4 + t*(c52 + p*(c53 + p*c54) &
            + t*(c55 + p*c56 + t*c57)) + s*(w5 + t*(c58 + p*(c59 &
            + p*c60) + t*c61) + w1*(c40 + t*c62))))*w7)/(w9 + (w9*p &
            - w8*(w6 + w1*(c67 + p*c68 + t*(c69 + t*c70))))*w7)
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
   real(wp) :: w1, w2
   w1 = sqrt(s)
   w2 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 + t*(c8 &
      + t*(c9 + t*(c10 + t*c11))) + w1*(c12 + t*(c13 + t*c14) &
      + w1*c15))
   rho = w2 + w2*p/(c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) &
      + t*(c22 + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(c28 &
      + p*(c29 + p*c30) + t*(c31 + p*(c32 + p*c33) + t*(c34 + p*(c35 &
      + p*c36) + t*c37)) + w1*(c38 + p*c39 + t*(c40 + t*c41))))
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
   w3 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
      + w2*(c12 + t*(c13 + t*c14) + w2*c15))
   w4 = w3*p
   w5 = c19 + p*(c20 + p*c21)
   w6 = c31 + p*(c32 + p*c33)
   w7 = c28 + p*(c29 + p*c30) + t*(w6 + t*(c34 + p*(c35 + p*c36) &
      + t*c37))
   w8 = c16 + p*(c17 + p*c18) + t*(w5 + t*(c22 + p*(c23 + p*c24) &
      + t*(c25 + p*c26 + t*c27))) + s*(w7 + w2*(c38 + p*c39 + t*(c40 &
      + t*c41)))
   w9 = w3 + w4/w8
   rho = w9
   w10 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 + t*(c48 &
      + t*(c49 + t*c50)) + w2*(c13 + t*c51))
   w11 = 1/w8
   w12 = w4*w11
   w13 = 1/w9
   alpha = -(w10 + (w10*p - w12*(w5 + t*(c52 + p*(c53 + p*c54) &
      + t*(c55 + p*c56 + t*c57)) + s*(w6 + t*(c58 + p*(c59 + p*c60) &
      + t*c61) + w2*(c40 + t*c62))))*w11)*w13
   w14 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
   beta = (w14 + (w14*p - w12*(w7 + w2*(c67 + p*c68 + t*(c69 &
      + t*c70))))*w11)*w13
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12
   w1 = c7 + t*(c8 + t*(c9 + t*(c10 + t*c11)))
   w2 = sqrt(s)
   w3 = w1 + w2*(c63 + t*(c64 + t*c65) + w2*c66)
   w4 = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(w1 &
      + w2*(c12 + t*(c13 + t*c14) + w2*c15))
   w5 = c19 + p*(c20 + p*c21)
   w6 = c31 + p*(c32 + p*c33)
   w7 = c28 + p*(c29 + p*c30) + t*(w6 + t*(c34 + p*(c35 + p*c36) &
      + t*c37))
   w8 = 1/(c16 + p*(c17 + p*c18) + t*(w5 + t*(c22 + p*(c23 + p*c24) &
      + t*(c25 + p*c26 + t*c27))) + s*(w7 + w2*(c38 + p*c39 + t*(c40 &
      + t*c41))))
   w9 = w4*p*w8
   rho_s = w3 + (w3*p - w9*(w7 + w2*(c67 + p*c68 + t*(c69 &
      + t*c70))))*w8
   w10 = c2 + t*(c44 + t*(c45 + t*(c46 + t*c47))) + s*(c8 + t*(c48 &
      + t*(c49 + t*c50)) + w2*(c13 + t*c51))
   w11 = p*c54
   w12 = p*c60
   rho_t = w10 + (w10*p - w9*(w5 + t*(c52 + p*(c53 + w11) + t*(c55 &
      + p*c56 + t*c57)) + s*(w6 + t*(c58 + p*(c59 + w12) + t*c61) &
      + w2*(c40 + t*c62))))*w8
   if (present(rho_p)) rho_p = (w4 - w9*(c17 + p*c71 + t*(c20 + p*c72 &
      + t*(c23 + w11 + t*c26)) + s*(c29 + p*c73 + t*(c32 + p*c74 &
      + t*(c35 + w12)) + w2*c39)))*w8*c75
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
   w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) + t*(c22 &
      + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(c28 + p*(c29 &
      + p*c30) + t*(c31 + p*(c32 + p*c33) + t*(c34 + p*(c35 + p*c36) &
      + t*c37)) + w2*(c38 + p*c39 + t*(c40 + t*c41)))
   rho_anomaly = ((c42 + w1 + w3)*w4 + (c1 + w1 + w3)*p)/w4 + (1024 &
      - rho_ref)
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
   w4 = c16 + p*(c17 + p*c18) + t*(c19 + p*(c20 + p*c21) + t*(c22 &
      + p*(c23 + p*c24) + t*(c25 + p*c26 + t*c27))) + s*(c28 + p*(c29 &
      + p*c30) + t*(c31 + p*(c32 + p*c33) + t*(c34 + p*(c35 + p*c36) &
      + t*c37)) + w2*(c38 + p*c39 + t*(c40 + t*c41)))
   w5 = c1 + w1 + w3
   w6 = w5*p
   specvol_anomaly = ((c42 + w1 + w3)*w4 + w6)/(w5*w4 + w6)*c43 &
      + (c121 - specvol_ref)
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

end module eosf_unesco_its90
