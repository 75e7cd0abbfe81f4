! Generated from fortran/equations/jackett06_pt.toml.
! Change that, and run `make generate`.
module eosf_jackett06_pt
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, usual_rho_ref, usual_specvol_ref
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature, &
      job_rho_layer, job_volume_layer, job_enthalpy
   use eosf_quantities, only: quantity_t, pressure_unit_t, eos_rho, &
      eos_sigma, eos_specvol
   use eosf_jackett06_funnel_rows, only: in_its_funnel => in_pt_funnel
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
      procedure, nopass :: funnel
   end type equation_t
   type(traits_t), parameter, public :: &
      traits = traits_t(box_t(t = [-3.0_wp, 35.0_wp], p = [0.0_wp, &
      8000.0_wp]))
   real(wp), parameter :: c1 = 999.8408544484935_wp, &
      c2 = 0.011798263740430364_wp, c3 = -2.5862187075154352e-08_wp, &
      c4 = 7.347162586098158_wp, c5 = -0.05321123179284177_wp, &
      c6 = 9.892021926639912e-08_wp, c7 = -3.292141400796066e-12_wp, &
      c8 = 0.0003649243910981455_wp, c9 = 2.588057102399139_wp, &
      c10 = 4.699664277175473e-06_wp, c11 = -0.0067168282786692355_wp, &
      c12 = 0.001920320205576015_wp, c13 = 6.7103246285651894e-06_wp, &
      c14 = 0.007281521011332709_wp, c15 = -9.153441760428906e-18_wp, &
      c16 = -4.478726546198392e-05_wp, c17 = 3.385100296580243e-07_wp, &
      c18 = -2.4461698007024582e-17_wp, &
      c19 = 1.3651202389758572e-10_wp, c20 = 0.0017632126669040377_wp, &
      c21 = -8.806658325120647e-06_wp, &
      c22 = -1.8832689434804897e-10_wp, c23 = 5.74637767454321e-06_wp, &
      c24 = 1.4716275472242334e-09_wp, c25 = -24.15914555150653_wp, &
      c26 = 0.00492689132077961_wp, c27 = -0.10911492950653572_wp, &
      c28 = 9.3731243626792e-15_wp, c29 = -0.007349071959770234_wp, &
      c30 = 1.8290120728328606e-05_wp, &
      c31 = 2.5048778759193172e-14_wp, &
      c32 = -1.3978831247112777e-07_wp, c33 = 0.7825273314894043_wp, &
      c34 = 0.0023011898462543074_wp, c35 = 1.9284673981240215e-07_wp, &
      c36 = -0.005884290738732247_wp, c37 = -1.506946608357615e-06_wp, &
      c38 = -0.0009765625_wp, c39 = -0.10642246358568354_wp, &
      c40 = 1.9784043853279823e-07_wp, &
      c41 = -6.584282801592132e-12_wp, c42 = 0.0010947731732944364_wp, &
      c43 = -8.957453092396784e-05_wp, c44 = 1.015530088974073e-06_wp, &
      c45 = -7.338509402107375e-17_wp, c46 = 5.460480955903429e-10_wp, &
      c47 = -5.64980683044147e-10_wp, c48 = 2.9432550944484668e-09_wp, &
      c49 = 0.00384064041115203_wp, c50 = 8.619566511814815e-06_wp, &
      c51 = 2.20744132083635e-09_wp, c52 = -5.1724374150308704e-08_wp, &
      c53 = -2.746032528128672e-17_wp, &
      c54 = -4.8923396014049164e-17_wp, c55 = 0.0001_wp, &
      c56 = 4.3097832559074075e-06_wp, c57 = 1.103720660418175e-09_wp, &
      c58 = 4.4148826416727e-09_wp, c59 = 0.0021895463465888727_wp, &
      c60 = 2.031060177948146e-06_wp, c61 = -1.467701880421475e-16_wp, &
      c62 = 1.6381442867710287e-09_wp, &
      c63 = -1.129961366088294e-09_wp, &
      c64 = -1.3168565603184265e-11_wp, c65 = 0.5_wp, &
      c66 = -0.9815606342467192_wp, c67 = 0.9815606342467192_wp, &
      c68 = 0.023587668193255914_wp, c69 = -0.9041172563704749_wp, &
      c70 = 0.9041172563704749_wp, c71 = 0.05346966299765921_wp, &
      c72 = -0.7699026741943047_wp, c73 = 0.7699026741943047_wp, &
      c74 = 0.08003916427167311_wp, c75 = -0.5873179542866175_wp, &
      c76 = 0.5873179542866175_wp, c77 = 0.10158371336153296_wp, &
      c78 = -0.3678314989981802_wp, c79 = 0.3678314989981802_wp, &
      c80 = 0.1167462682691774_wp, c81 = -0.1252334085114689_wp, &
      c82 = 0.1252334085114689_wp, c83 = 0.12457352290670139_wp, &
      c84 = 0.02315272655217344_wp, c85 = 0.04834284500849755_wp, &
      c86 = 0.061622366613038375_wp, c87 = 0.059661938720333665_wp, &
      c88 = 0.0429429548598952_wp, c89 = 0.015600766883887765_wp, &
      c90 = 0.0009765625_wp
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
         w1 = p*p
         w2 = t*t
         rho(i) = (c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(c9 + p*c10 + t*c11 + s*c12))/(1 + p*c13 &
            + t*(c14 + p*w1*c15 + t*(c16 + t*(c17 + w1*c18 + t*c19))) &
            + s*(c20 + t*(c21 + w2*c22) + sqrt(s)*(c23 + w2*c24)))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c9 + p*c10
      w4 = 1 + p*c13
      w5 = p*p
      w6 = c14 + p*w5*c15
      w7 = c17 + w5*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w8 = t*t
         rho(i) = (w1 + t*(c4 + t*(w2 + t*c8)) + s*(w3 + t*c11 &
            + s*c12))/(w4 + t*(w6 + t*(c16 + t*(w7 + t*c19))) + s*(c20 &
            + t*(c21 + w8*c22) + sqrt(s)*(c23 + w8*c24)))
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
         w1 = p*p
         w2 = p*w1
         w3 = t*t
         w4 = sqrt(s)
         excess(i) = (c25 + p*(c26 + p*c3) + t*(c27 + w2*c28 + t*(c29 &
            + p*(c6 + p*c7) + t*(c30 + w1*c31 + t*c32))) + s*(c33 &
            + p*c10 + t*(c34 + w3*c35) + w4*(c36 + w3*c37 &
            + w4*c12)))/(1 + p*c13 + t*(c14 + w2*c15 + t*(c16 + t*(c17 &
            + w1*c18 + t*c19))) + s*(c20 + t*(c21 + w3*c22) + w4*(c23 &
            + w3*c24)))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12
      integer :: i
      w1 = c25 + p*(c26 + p*c3)
      w2 = p*p
      w3 = p*w2
      w4 = c27 + w3*c28
      w5 = c29 + p*(c6 + p*c7)
      w6 = c30 + w2*c31
      w7 = c33 + p*c10
      w10 = 1 + p*c13
      w11 = c14 + w3*c15
      w12 = c17 + w2*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w8 = t*t
         w9 = sqrt(s)
         excess(i) = (w1 + t*(w4 + t*(w5 + t*(w6 + t*c32))) + s*(w7 &
            + t*(c34 + w8*c35) + w9*(c36 + w8*c37 + w9*c12)))/(w10 &
            + t*(w11 + t*(c16 + t*(w12 + t*c19))) + s*(c20 + t*(c21 &
            + w8*c22) + w9*(c23 + w8*c24)))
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
         w1 = p*c3
         w2 = p*p
         w3 = p*(c6 + p*c7)
         w4 = p*c10
         w5 = t*t
         w6 = sqrt(s)
         excess(i) = (c25 + p*(c26 + w1) + t*(c27 + p*w2*c28 + t*(c29 &
            + w3 + t*(c30 + w2*c31 + t*c32))) + s*(c33 + w4 + t*(c34 &
            + w5*c35) + w6*(c36 + w5*c37 + w6*c12)))/(c1 + p*(c2 + w1) &
            + t*(c4 + t*(c5 + w3 + t*c8)) + s*(c9 + w4 + t*c11 &
            + s*c12))*c38
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      w1 = p*c3
      w2 = c25 + p*(c26 + w1)
      w3 = p*p
      w4 = c27 + p*w3*c28
      w5 = p*(c6 + p*c7)
      w6 = c29 + w5
      w7 = c30 + w3*c31
      w8 = p*c10
      w9 = c33 + w8
      w12 = c1 + p*(c2 + w1)
      w13 = c5 + w5
      w14 = c9 + w8
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w10 = t*t
         w11 = sqrt(s)
         excess(i) = (w2 + t*(w4 + t*(w6 + t*(w7 + t*c32))) + s*(w9 &
            + t*(c34 + w10*c35) + w11*(c36 + w10*c37 + w11*c12)))/(w12 &
            + t*(c4 + t*(w13 + t*c8)) + s*(w14 + t*c11 + s*c12))*c38
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(c9 + p*c10 + t*c11 + s*c12)
         w2 = p*p
         w3 = c14 + p*w2*c15
         w4 = t*t
         w5 = sqrt(s)
         w6 = 1 + p*c13 + t*(w3 + t*(c16 + t*(c17 + w2*c18 + t*c19))) &
            + s*(c20 + t*(c21 + w4*c22) + w5*(c23 + w4*c24))
         w7 = 1/w6
         alpha(i) = -(c4 + t*(c39 + p*(c40 + p*c41) + t*c42) + s*c11 &
            - w1*w7*(w3 + t*(c43 + t*(c44 + w2*c45 + t*c46)) + s*(c21 &
            + w4*c47 + w5*(t*c48))))*w7*(1/(w1/w6))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      w1 = c39 + p*(c40 + p*c41)
      w2 = c1 + p*(c2 + p*c3)
      w3 = c5 + p*(c6 + p*c7)
      w4 = c9 + p*c10
      w6 = 1 + p*c13
      w7 = p*p
      w8 = c14 + p*w7*c15
      w9 = c17 + w7*c18
      w14 = c44 + w7*c45
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = w2 + t*(c4 + t*(w3 + t*c8)) + s*(w4 + t*c11 + s*c12)
         w10 = t*t
         w11 = sqrt(s)
         w12 = w6 + t*(w8 + t*(c16 + t*(w9 + t*c19))) + s*(c20 &
            + t*(c21 + w10*c22) + w11*(c23 + w10*c24))
         w13 = 1/w12
         alpha(i) = -(c4 + t*(w1 + t*c42) + s*c11 - w5*w13*(w8 &
            + t*(c43 + t*(w14 + t*c46)) + s*(c21 + w10*c47 &
            + w11*(t*c48))))*w13*(1/(w5/w12))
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
         w1 = c9 + p*c10 + t*c11
         w2 = c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(w1 + s*c12)
         w3 = p*p
         w4 = t*t
         w5 = c20 + t*(c21 + w4*c22)
         w6 = sqrt(s)
         w7 = 1 + p*c13 + t*(c14 + p*w3*c15 + t*(c16 + t*(c17 + w3*c18 &
            + t*c19))) + s*(w5 + w6*(c23 + w4*c24))
         w8 = 1/w7
         beta(i) = (w1 + s*c49 - w2*w8*(w5 + w6*(c50 &
            + w4*c51)))*w8*(1/(w2/w7))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14
      integer :: i
      w1 = c9 + p*c10
      w3 = c1 + p*(c2 + p*c3)
      w4 = c5 + p*(c6 + p*c7)
      w6 = 1 + p*c13
      w7 = p*p
      w8 = c14 + p*w7*c15
      w9 = c17 + w7*c18
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = w1 + t*c11
         w5 = w3 + t*(c4 + t*(w4 + t*c8)) + s*(w2 + s*c12)
         w10 = t*t
         w11 = c20 + t*(c21 + w10*c22)
         w12 = sqrt(s)
         w13 = w6 + t*(w8 + t*(c16 + t*(w9 + t*c19))) + s*(w11 &
            + w12*(c23 + w10*c24))
         w14 = 1/w13
         beta(i) = (w2 + s*c49 - w5*w14*(w11 + w12*(c50 &
            + w10*c51)))*w14*(1/(w5/w13))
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
         w1 = c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(c9 + p*c10 + t*c11 + s*c12)
         w2 = p*p
         w3 = t*t
         w4 = 1 + p*c13 + t*(c14 + p*w2*c15 + t*(c16 + t*(c17 + w2*c18 &
            + t*c19))) + s*(c20 + t*(c21 + w3*c22) + sqrt(s)*(c23 &
            + w3*c24))
         w5 = w1/w4
         rho(i) = w5
         w6 = 1/w4
         kappa(i) = (c2 + p*c52 + w3*(c6 + p*c41) + s*c10 - w1*w6*(c13 &
            + t*(w2*c53 + 0 + w3*(p*c54))))*w6*c55*(1/w5)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c9 + p*c10
      w5 = 1 + p*c13
      w6 = p*p
      w7 = c14 + p*w6*c15
      w8 = c17 + w6*c18
      w12 = c2 + p*c52
      w13 = c6 + p*c41
      w15 = w6*c53 + 0
      w16 = p*c54
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = w1 + t*(c4 + t*(w2 + t*c8)) + s*(w3 + t*c11 + s*c12)
         w9 = t*t
         w10 = w5 + t*(w7 + t*(c16 + t*(w8 + t*c19))) + s*(c20 &
            + t*(c21 + w9*c22) + sqrt(s)*(c23 + w9*c24))
         w11 = w4/w10
         rho(i) = w11
         w14 = 1/w10
         kappa(i) = (w12 + w9*w13 + s*c10 - w4*w14*(c13 + t*(w15 &
            + w9*w16)))*w14*c55*(1/w11)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c9 + p*c10 + t*c11
         w2 = c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(w1 + s*c12)
         w3 = p*p
         w4 = c14 + p*w3*c15
         w5 = t*t
         w6 = c20 + t*(c21 + w5*c22)
         w7 = sqrt(s)
         w8 = 1 + p*c13 + t*(w4 + t*(c16 + t*(c17 + w3*c18 + t*c19))) &
            + s*(w6 + w7*(c23 + w5*c24))
         w9 = w2/w8
         rho(i) = w9
         w10 = 1/w8
         w11 = w2*w10
         w12 = 1/w9
         alpha(i) = -(c4 + t*(c39 + p*(c40 + p*c41) + t*c42) + s*c11 &
            - w11*(w4 + t*(c43 + t*(c44 + w3*c45 + t*c46)) + s*(c21 &
            + w5*c47 + w7*(t*c48))))*w10*w12
         beta(i) = (w1 + s*c49 - w11*(w6 + w7*(c50 + w5*c51)))*w10*w12
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c5 + p*(c6 + p*c7)
      w3 = c9 + p*c10
      w6 = 1 + p*c13
      w7 = p*p
      w8 = c14 + p*w7*c15
      w9 = c17 + w7*c18
      w15 = c39 + p*(c40 + p*c41)
      w18 = c44 + w7*c45
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = w3 + t*c11
         w5 = w1 + t*(c4 + t*(w2 + t*c8)) + s*(w4 + s*c12)
         w10 = t*t
         w11 = c20 + t*(c21 + w10*c22)
         w12 = sqrt(s)
         w13 = w6 + t*(w8 + t*(c16 + t*(w9 + t*c19))) + s*(w11 &
            + w12*(c23 + w10*c24))
         w14 = w5/w13
         rho(i) = w14
         w16 = 1/w13
         w17 = w5*w16
         w19 = 1/w14
         alpha(i) = -(c4 + t*(w15 + t*c42) + s*c11 - w17*(w8 + t*(c43 &
            + t*(w18 + t*c46)) + s*(c21 + w10*c47 &
            + w12*(t*c48))))*w16*w19
         beta(i) = (w4 + s*c49 - w17*(w11 + w12*(c50 &
            + w10*c51)))*w16*w19
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c9 + p*c10 + t*c11
         w2 = p*p
         w3 = c14 + p*w2*c15
         w4 = t*t
         w5 = c20 + t*(c21 + w4*c22)
         w6 = sqrt(s)
         w7 = 1/(1 + p*c13 + t*(w3 + t*(c16 + t*(c17 + w2*c18 &
            + t*c19))) + s*(w5 + w6*(c23 + w4*c24)))
         w8 = (c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(w1 + s*c12))*w7
         rho_s(i) = (w1 + s*c49 - w8*(w5 + w6*(c50 + w4*c51)))*w7
         rho_t(i) = (c4 + t*(c39 + p*(c40 + p*c41) + t*c42) + s*c11 &
            - w8*(w3 + t*(c43 + t*(c44 + w2*c45 + t*c46)) + s*(c21 &
            + w4*c47 + w6*(t*c48))))*w7
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15
      integer :: i
      w1 = c9 + p*c10
      w3 = c1 + p*(c2 + p*c3)
      w4 = c5 + p*(c6 + p*c7)
      w5 = 1 + p*c13
      w6 = p*p
      w7 = c14 + p*w6*c15
      w8 = c17 + w6*c18
      w14 = c39 + p*(c40 + p*c41)
      w15 = c44 + w6*c45
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = w1 + t*c11
         w9 = t*t
         w10 = c20 + t*(c21 + w9*c22)
         w11 = sqrt(s)
         w12 = 1/(w5 + t*(w7 + t*(c16 + t*(w8 + t*c19))) + s*(w10 &
            + w11*(c23 + w9*c24)))
         w13 = (w3 + t*(c4 + t*(w4 + t*c8)) + s*(w2 + s*c12))*w12
         rho_s(i) = (w2 + s*c49 - w13*(w10 + w11*(c50 + w9*c51)))*w12
         rho_t(i) = (c4 + t*(w14 + t*c42) + s*c11 - w13*(w7 + t*(c43 &
            + t*(w15 + t*c46)) + s*(c21 + w9*c47 + w11*(t*c48))))*w12
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c9 + p*c10 + t*c11
         w2 = c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(w1 + s*c12)
         w3 = p*p
         w4 = c14 + p*w3*c15
         w5 = t*t
         w6 = c20 + t*(c21 + w5*c22)
         w7 = sqrt(s)
         w8 = 1 + p*c13 + t*(w4 + t*(c16 + t*(c17 + w3*c18 + t*c19))) &
            + s*(w6 + w7*(c23 + w5*c24))
         w9 = 1/w8
         w10 = w2*w9
         rho_s(i) = (w1 + s*c49 - w10*(w6 + w7*(c50 + w5*c51)))*w9
         w11 = p*c41
         rho_t(i) = (c4 + t*(c39 + p*(c40 + w11) + t*c42) + s*c11 &
            - w10*(w4 + t*(c43 + t*(c44 + w3*c45 + t*c46)) + s*(c21 &
            + w5*c47 + w7*(t*c48))))*w9
         rho_p(i) = (c2 + p*c52 + w5*(c6 + w11) + s*c10 - w10*(c13 &
            + t*(w3*c53 + 0 + w5*(p*c54))))*w9*c55
         rho(i) = w2/w8
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22
      integer :: i
      w1 = c9 + p*c10
      w3 = c1 + p*(c2 + p*c3)
      w4 = c5 + p*(c6 + p*c7)
      w6 = 1 + p*c13
      w7 = p*p
      w8 = c14 + p*w7*c15
      w9 = c17 + w7*c18
      w16 = p*c41
      w17 = c39 + p*(c40 + w16)
      w18 = c44 + w7*c45
      w19 = c2 + p*c52
      w20 = c6 + w16
      w21 = w7*c53 + 0
      w22 = p*c54
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w2 = w1 + t*c11
         w5 = w3 + t*(c4 + t*(w4 + t*c8)) + s*(w2 + s*c12)
         w10 = t*t
         w11 = c20 + t*(c21 + w10*c22)
         w12 = sqrt(s)
         w13 = w6 + t*(w8 + t*(c16 + t*(w9 + t*c19))) + s*(w11 &
            + w12*(c23 + w10*c24))
         w14 = 1/w13
         w15 = w5*w14
         rho_s(i) = (w2 + s*c49 - w15*(w11 + w12*(c50 + w10*c51)))*w14
         rho_t(i) = (c4 + t*(w17 + t*c42) + s*c11 - w15*(w8 + t*(c43 &
            + t*(w18 + t*c46)) + s*(c21 + w10*c47 + w12*(t*c48))))*w14
         rho_p(i) = (w19 + w10*w20 + s*c10 - w15*(c13 + t*(w21 &
            + w10*w22)))*w14*c55
         rho(i) = w5/w13
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c9 + p*c10 + t*c11
         w2 = p*p
         w3 = c14 + p*w2*c15
         w4 = t*t
         w5 = c20 + t*(c21 + w4*c22)
         w6 = sqrt(s)
         w7 = 1/(1 + p*c13 + t*(w3 + t*(c16 + t*(c17 + w2*c18 &
            + t*c19))) + s*(w5 + w6*(c23 + w4*c24)))
         w8 = (c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(w1 + s*c12))*w7
         w9 = w5 + w6*(c50 + w4*c51)
         w10 = (w1 + s*c49 - w8*w9)*w7
         w11 = w10*w9
         ss(i) = (c49 - (w11 + w8*(1/w6*(c56 + w4*c57))) - w11)*w7
         w12 = p*c41
         w13 = c39 + p*(c40 + w12)
         w14 = c21 + w4*c47
         w15 = w3 + t*(c43 + t*(c44 + w2*c45 + t*c46)) + s*(w14 &
            + w6*(t*c48))
         w16 = (c4 + t*(w13 + t*c42) + s*c11 - w8*w15)*w7
         st(i) = (c11 - (w16*w9 + w8*(w14 + w6*(t*c58))) - w10*w15)*w7
         w17 = w16*w15
         tt(i) = (w13 + t*c59 - (w17 + w8*(c43 + t*(c60 + w2*c61 &
            + t*c62) + s*(t*c63 + w6*c48))) - w17)*w7
         w18 = w2*c53 + 0
         w19 = c13 + t*(w18 + w4*(p*c54))
         w20 = (c2 + p*c52 + w4*(c6 + w12) + s*c10 - w8*w19)*w7
         sp(i) = (c10 - w20*w9 - w10*w19)*w7*c55
         tp(i) = (t*(c40 + p*c64) - (w20*w15 + w8*(w18 + w4*(p*c61))) &
            - w16*w19)*w7*c55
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
         w34, w35, w36
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*t
         w2 = sqrt(s)
         w3 = c25 + t*(c27 + t*(c29 + t*(c30 + t*c32))) + s*(c33 &
            + t*(c34 + w1*c35) + w2*(c36 + w1*c37 + w2*c12))
         w4 = (p1 + p2)*c65
         w5 = (p2 - p1)*c65
         w6 = w4 + w5*c66
         w7 = c26 + w1*c6 + s*c10
         w8 = c3 + w1*(c7 + t*c31)
         w9 = t*c28
         w10 = 1 + t*(c14 + t*(c16 + t*(c17 + t*c19))) + s*(c20 &
            + t*(c21 + w1*c22) + w2*(c23 + w1*c24))
         w11 = t*w1*c18
         w12 = t*c15
         w13 = (w3 + w6*(w7 + w6*(w8 + w6*w9)))/(w10 + w6*(c13 &
            + w6*(w11 + w6*w12)))
         w14 = w4 + w5*c67
         w15 = (w3 + w14*(w7 + w14*(w8 + w14*w9)))/(w10 + w14*(c13 &
            + w14*(w11 + w14*w12)))
         w16 = w4 + w5*c69
         w17 = (w3 + w16*(w7 + w16*(w8 + w16*w9)))/(w10 + w16*(c13 &
            + w16*(w11 + w16*w12)))
         w18 = w4 + w5*c70
         w19 = (w3 + w18*(w7 + w18*(w8 + w18*w9)))/(w10 + w18*(c13 &
            + w18*(w11 + w18*w12)))
         w20 = w4 + w5*c72
         w21 = (w3 + w20*(w7 + w20*(w8 + w20*w9)))/(w10 + w20*(c13 &
            + w20*(w11 + w20*w12)))
         w22 = w4 + w5*c73
         w23 = (w3 + w22*(w7 + w22*(w8 + w22*w9)))/(w10 + w22*(c13 &
            + w22*(w11 + w22*w12)))
         w24 = w4 + w5*c75
         w25 = (w3 + w24*(w7 + w24*(w8 + w24*w9)))/(w10 + w24*(c13 &
            + w24*(w11 + w24*w12)))
         w26 = w4 + w5*c76
         w27 = (w3 + w26*(w7 + w26*(w8 + w26*w9)))/(w10 + w26*(c13 &
            + w26*(w11 + w26*w12)))
         w28 = w4 + w5*c78
         w29 = (w3 + w28*(w7 + w28*(w8 + w28*w9)))/(w10 + w28*(c13 &
            + w28*(w11 + w28*w12)))
         w30 = w4 + w5*c79
         w31 = (w3 + w30*(w7 + w30*(w8 + w30*w9)))/(w10 + w30*(c13 &
            + w30*(w11 + w30*w12)))
         w32 = w4 + w5*c81
         w33 = (w3 + w32*(w7 + w32*(w8 + w32*w9)))/(w10 + w32*(c13 &
            + w32*(w11 + w32*w12)))
         w34 = w4 + w5*c82
         w35 = (w3 + w34*(w7 + w34*(w8 + w34*w9)))/(w10 + w34*(c13 &
            + w34*(w11 + w34*w12)))
         w36 = (w13 + w15)*c68 + (w17 + w19)*c71 + (w21 + w23)*c74 &
            + (w25 + w27)*c77 + (w29 + w31)*c80 + (w33 + w35)*c83
         mean(i) = w36
         moment(i) = w36 - ((w15 - w13)*c84 + (w19 - w17)*c85 + (w23 &
            - w21)*c86 + (w27 - w25)*c87 + (w31 - w29)*c88 + (w35 &
            - w33)*c89)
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
         w34, w35, w36, w37, w38
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*t
         w2 = sqrt(s)
         w3 = c25 + t*(c27 + t*(c29 + t*(c30 + t*c32))) + s*(c33 &
            + t*(c34 + w1*c35) + w2*(c36 + w1*c37 + w2*c12))
         w4 = (p1 + p2)*c65
         w5 = (p2 - p1)*c65
         w6 = w4 + w5*c66
         w7 = w1*c6
         w8 = s*c10
         w9 = c26 + w7 + w8
         w10 = c3 + w1*(c7 + t*c31)
         w11 = t*c28
         w12 = c1 + t*(c4 + t*(c5 + t*c8)) + s*(c9 + t*c11 + s*c12)
         w13 = c2 + w7 + w8
         w14 = c3 + w1*c7
         w15 = (w3 + w6*(w9 + w6*(w10 + w6*w11)))*c38/(w12 + w6*(w13 &
            + w6*w14))
         w16 = w4 + w5*c67
         w17 = (w3 + w16*(w9 + w16*(w10 + w16*w11)))*c38/(w12 &
            + w16*(w13 + w16*w14))
         w18 = w4 + w5*c69
         w19 = (w3 + w18*(w9 + w18*(w10 + w18*w11)))*c38/(w12 &
            + w18*(w13 + w18*w14))
         w20 = w4 + w5*c70
         w21 = (w3 + w20*(w9 + w20*(w10 + w20*w11)))*c38/(w12 &
            + w20*(w13 + w20*w14))
         w22 = w4 + w5*c72
         w23 = (w3 + w22*(w9 + w22*(w10 + w22*w11)))*c38/(w12 &
            + w22*(w13 + w22*w14))
         w24 = w4 + w5*c73
         w25 = (w3 + w24*(w9 + w24*(w10 + w24*w11)))*c38/(w12 &
            + w24*(w13 + w24*w14))
         w26 = w4 + w5*c75
         w27 = (w3 + w26*(w9 + w26*(w10 + w26*w11)))*c38/(w12 &
            + w26*(w13 + w26*w14))
         w28 = w4 + w5*c76
         w29 = (w3 + w28*(w9 + w28*(w10 + w28*w11)))*c38/(w12 &
            + w28*(w13 + w28*w14))
         w30 = w4 + w5*c78
         w31 = (w3 + w30*(w9 + w30*(w10 + w30*w11)))*c38/(w12 &
            + w30*(w13 + w30*w14))
         w32 = w4 + w5*c79
         w33 = (w3 + w32*(w9 + w32*(w10 + w32*w11)))*c38/(w12 &
            + w32*(w13 + w32*w14))
         w34 = w4 + w5*c81
         w35 = (w3 + w34*(w9 + w34*(w10 + w34*w11)))*c38/(w12 &
            + w34*(w13 + w34*w14))
         w36 = w4 + w5*c82
         w37 = (w3 + w36*(w9 + w36*(w10 + w36*w11)))*c38/(w12 &
            + w36*(w13 + w36*w14))
         w38 = (w15 + w17)*c68 + (w19 + w21)*c71 + (w23 + w25)*c74 &
            + (w27 + w29)*c77 + (w31 + w33)*c80 + (w35 + w37)*c83
         mean(i) = w38
         moment(i) = w38 - ((w17 - w15)*c84 + (w21 - w19)*c85 + (w25 &
            - w23)*c86 + (w29 - w27)*c87 + (w33 - w31)*c88 + (w37 &
            - w35)*c89)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23, w24, w25, w26
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = t*t
         w2 = sqrt(s)
         w3 = c25 + t*(c27 + t*(c29 + t*(c30 + t*c32))) + s*(c33 &
            + t*(c34 + w1*c35) + w2*(c36 + w1*c37 + w2*c12))
         w4 = (p1 + p2)*c65
         w5 = p2 - p1
         w6 = w5*c65
         w7 = w4 + w6*c66
         w8 = w1*c6
         w9 = s*c10
         w10 = c26 + w8 + w9
         w11 = c3 + w1*(c7 + t*c31)
         w12 = t*c28
         w13 = c1 + t*(c4 + t*(c5 + t*c8)) + s*(c9 + t*c11 + s*c12)
         w14 = c2 + w8 + w9
         w15 = c3 + w1*c7
         w16 = w4 + w6*c67
         w17 = w4 + w6*c69
         w18 = w4 + w6*c70
         w19 = w4 + w6*c72
         w20 = w4 + w6*c73
         w21 = w4 + w6*c75
         w22 = w4 + w6*c76
         w23 = w4 + w6*c78
         w24 = w4 + w6*c79
         w25 = w4 + w6*c81
         w26 = w4 + w6*c82
         enthalpy(i) = (((w3 + w7*(w10 + w7*(w11 + w7*w12)))*c38/(w13 &
            + w7*(w14 + w7*w15)) + (w3 + w16*(w10 + w16*(w11 &
            + w16*w12)))*c38/(w13 + w16*(w14 + w16*w15)))*c68 + ((w3 &
            + w17*(w10 + w17*(w11 + w17*w12)))*c38/(w13 + w17*(w14 &
            + w17*w15)) + (w3 + w18*(w10 + w18*(w11 &
            + w18*w12)))*c38/(w13 + w18*(w14 + w18*w15)))*c71 + ((w3 &
            + w19*(w10 + w19*(w11 + w19*w12)))*c38/(w13 + w19*(w14 &
            + w19*w15)) + (w3 + w20*(w10 + w20*(w11 &
            + w20*w12)))*c38/(w13 + w20*(w14 + w20*w15)))*c74 + ((w3 &
            + w21*(w10 + w21*(w11 + w21*w12)))*c38/(w13 + w21*(w14 &
            + w21*w15)) + (w3 + w22*(w10 + w22*(w11 &
            + w22*w12)))*c38/(w13 + w22*(w14 + w22*w15)))*c77 + ((w3 &
            + w23*(w10 + w23*(w11 + w23*w12)))*c38/(w13 + w23*(w14 &
            + w23*w15)) + (w3 + w24*(w10 + w24*(w11 &
            + w24*w12)))*c38/(w13 + w24*(w14 + w24*w15)))*c80 + ((w3 &
            + w25*(w10 + w25*(w11 + w25*w12)))*c38/(w13 + w25*(w14 &
            + w25*w15)) + (w3 + w26*(w10 + w26*(w11 &
            + w26*w12)))*c38/(w13 + w26*(w14 + w26*w15)))*c83 &
            + c90)*w5*10000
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
         w1 = c1 + t*(c4 + t*(c5 + t*c8)) + s*(c9 + t*c11 + s*c12)
         w2 = t*t
         w3 = 1 + t*(c14 + t*(c16 + t*(c17 + t*c19))) + s*(c20 &
            + t*(c21 + w2*c22) + sqrt(s)*(c23 + w2*c24))
         rho(i) = (w1 + p*(c2 + w2*c6 + s*c10 + p*(c3 + w2*c7)))/(w3 &
            + p*(c13 + p*(t*w2*c18 + p*(t*c15))))
         pden(i) = w1/w3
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
         w1 = c1 + t*(c4 + t*(c5 + t*c8)) + s*(c9 + t*c11 + s*c12)
         w2 = t*t
         w3 = c2 + w2*c6 + s*c10
         w4 = c3 + w2*c7
         w5 = 1 + t*(c14 + t*(c16 + t*(c17 + t*c19))) + s*(c20 &
            + t*(c21 + w2*c22) + sqrt(s)*(c23 + w2*c24))
         w6 = t*w2*c18
         w7 = t*c15
         rho(i) = (w1 + p*(w3 + p*w4))/(w5 + p*(c13 + p*(w6 + p*w7)))
         pden(i) = w1/w5
         below(i) = (w1 + p_below*(w3 + p_below*w4))/(w5 &
            + p_below*(c13 + p_below*(w6 + p_below*w7)))
         above(i) = (w1 + p_above*(w3 + p_above*w4))/(w5 &
            + p_above*(c13 + p_above*(w6 + p_above*w7)))
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c9 + p*c10 + t*c11
         w2 = p*p
         w3 = c14 + p*w2*c15
         w4 = t*t
         w5 = c20 + t*(c21 + w4*c22)
         w6 = sqrt(s)
         w7 = 1/(1 + p*c13 + t*(w3 + t*(c16 + t*(c17 + w2*c18 &
            + t*c19))) + s*(w5 + w6*(c23 + w4*c24)))
         w8 = (c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) &
            + t*c8)) + s*(w1 + s*c12))*w7
         ratio(i) = -(c4 + t*(c39 + p*(c40 + p*c41) + t*c42) + s*c11 &
            - w8*(w3 + t*(c43 + t*(c44 + w2*c45 + t*c46)) + s*(c21 &
            + w4*c47 + w6*(t*c48))))*w7/((w1 + s*c49 - w8*(w5 &
            + w6*(c50 + w4*c51)))*w7)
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
   w1 = p*p
   w2 = t*t
   rho = (c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) + t*c8)) &
      + s*(c9 + p*c10 + t*c11 + s*c12))/(1 + p*c13 + t*(c14 + p*w1*c15 &
      + t*(c16 + t*(c17 + w1*c18 + t*c19))) + s*(c20 + t*(c21 &
      + w2*c22) + sqrt(s)*(c23 + w2*c24)))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12
   w1 = c9 + p*c10 + t*c11
   w2 = c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) + t*c8)) &
      + s*(w1 + s*c12)
   w3 = p*p
   w4 = c14 + p*w3*c15
   w5 = t*t
   w6 = c20 + t*(c21 + w5*c22)
   w7 = sqrt(s)
   w8 = 1 + p*c13 + t*(w4 + t*(c16 + t*(c17 + w3*c18 + t*c19))) &
      + s*(w6 + w7*(c23 + w5*c24))
   w9 = w2/w8
   rho = w9
   w10 = 1/w8
   w11 = w2*w10
   w12 = 1/w9
   alpha = -(c4 + t*(c39 + p*(c40 + p*c41) + t*c42) + s*c11 - w11*(w4 &
      + t*(c43 + t*(c44 + w3*c45 + t*c46)) + s*(c21 + w5*c47 &
      + w7*(t*c48))))*w10*w12
   beta = (w1 + s*c49 - w11*(w6 + w7*(c50 + w5*c51)))*w10*w12
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9
   w1 = c9 + p*c10 + t*c11
   w2 = p*p
   w3 = c14 + p*w2*c15
   w4 = t*t
   w5 = c20 + t*(c21 + w4*c22)
   w6 = sqrt(s)
   w7 = 1/(1 + p*c13 + t*(w3 + t*(c16 + t*(c17 + w2*c18 + t*c19))) &
      + s*(w5 + w6*(c23 + w4*c24)))
   w8 = (c1 + p*(c2 + p*c3) + t*(c4 + t*(c5 + p*(c6 + p*c7) + t*c8)) &
      + s*(w1 + s*c12))*w7
   rho_s = (w1 + s*c49 - w8*(w5 + w6*(c50 + w4*c51)))*w7
   w9 = p*c41
   rho_t = (c4 + t*(c39 + p*(c40 + w9) + t*c42) + s*c11 - w8*(w3 &
      + t*(c43 + t*(c44 + w2*c45 + t*c46)) + s*(c21 + w4*c47 &
      + w6*(t*c48))))*w7
   if (present(rho_p)) rho_p = (c2 + p*c52 + w4*(c6 + w9) + s*c10 &
      - w8*(c13 + t*(w2*c53 + 0 + w4*(p*c54))))*w7*c55
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1, w2, w3, w4
   w1 = p*p
   w2 = p*w1
   w3 = t*t
   w4 = sqrt(s)
   rho_anomaly = (c25 + p*(c26 + p*c3) + t*(c27 + w2*c28 + t*(c29 &
      + p*(c6 + p*c7) + t*(c30 + w1*c31 + t*c32))) + s*(c33 + p*c10 &
      + t*(c34 + w3*c35) + w4*(c36 + w3*c37 + w4*c12)))/(1 + p*c13 &
      + t*(c14 + w2*c15 + t*(c16 + t*(c17 + w1*c18 + t*c19))) + s*(c20 &
      + t*(c21 + w3*c22) + w4*(c23 + w3*c24))) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2, w3, w4, w5, w6
   w1 = p*c3
   w2 = p*p
   w3 = p*(c6 + p*c7)
   w4 = p*c10
   w5 = t*t
   w6 = sqrt(s)
   specvol_anomaly = (c25 + p*(c26 + w1) + t*(c27 + p*w2*c28 + t*(c29 &
      + w3 + t*(c30 + w2*c31 + t*c32))) + s*(c33 + w4 + t*(c34 &
      + w5*c35) + w6*(c36 + w5*c37 + w6*c12)))/(c1 + p*(c2 + w1) &
      + t*(c4 + t*(c5 + w3 + t*c8)) + s*(c9 + w4 + t*c11 + s*c12))*c38 &
      + (c90 - specvol_ref)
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

pure function funnel(n, s, t, p)
   integer, intent(in) :: n
   real(wp), intent(in) :: s(n), t(n), p(n)
   real(wp) :: funnel(n)
   funnel = in_its_funnel(n, s, t, p)
end function funnel

end module eosf_jackett06_pt
