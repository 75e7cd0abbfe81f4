! Generated from fortran/equations/teos48.toml.
! Change that, and run `make generate`.
module eosf_teos48
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, standard_sa, teos10_cp0, &
      usual_rho_ref, usual_specvol_ref, nan
   use eosf_kernels, only: box_t, traits_t, job_rho, job_rho_excess, &
      job_volume_excess, job_alpha, job_beta, job_kappa, &
      job_expansion, job_slopes, job_gradient, job_curvature, &
      job_rho_layer, job_volume_layer, job_enthalpy
   use eosf_quantities, only: quantity_t, pressure_unit_t, eos_rho, &
      eos_sigma, eos_specvol, eos_alpha, eos_beta, eos_kappa, &
      eos_sound_speed, eos_cabbeling, eos_thermobaric, &
      eos_dynamic_enthalpy
   use eosf_teos10_funnel_rows, only: in_its_funnel => in_funnel
   implicit none
   private
   public :: rho, rho_alpha_beta, rho_first_derivatives, rho_anomaly, &
      specvol_anomaly, alpha, beta, enthalpy_diff, specvol, sigma, &
      kappa, sound_speed, cabbeling, thermobaric, dynamic_enthalpy, &
      enthalpy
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
      traits = traits_t(box_t(t = [-3.0_wp, 40.0_wp], p = [0.0_wp, &
      8000.0_wp]), standard_salinity = standard_sa, cp0 = teos10_cp0)
   real(wp), parameter :: c1 = 999.8420897506056_wp, &
      c2 = -0.02233269627352527_wp, c3 = -3.087032500374211e-07_wp, &
      c4 = 2.839940833161907_wp, c5 = -0.000343609007985188_wp, &
      c6 = -1.988366587925593e-08_wp, c7 = -0.03147759265588511_wp, &
      c8 = 3.726050720345733e-06_wp, c9 = -1.061519070296458e-11_wp, &
      c10 = 0.001181805545074306_wp, c11 = -6.698001071123802_wp, &
      c12 = -0.0001806789763745328_wp, c13 = 1.55093272922008e-10_wp, &
      c14 = -0.02986498947203215_wp, c15 = 6.876837219536232e-07_wp, &
      c16 = 0.0002327859407479162_wp, c17 = -0.0398882237896849_wp, &
      c18 = 0.00050954225738805_wp, c19 = -1.426984671633621e-05_wp, &
      c20 = 1.645039373682922e-07_wp, c21 = -2.742185394906099e-05_wp, &
      c22 = -1.11901159287511e-10_wp, c23 = -1.200507748551599e-15_wp, &
      c24 = 0.002775927747785646_wp, c25 = -3.212746477974189e-07_wp, &
      c26 = -1.941660213148725e-11_wp, c27 = 6.057902487546866e-17_wp, &
      c28 = -2.349607444135925e-05_wp, c29 = 3.191413910561627e-09_wp, &
      c30 = -1.8648264253656e-14_wp, c31 = 1.119513357486743e-06_wp, &
      c32 = -1.931012931541776e-12_wp, c33 = 6.743689325042773e-10_wp, &
      c34 = -0.007521448093615448_wp, c35 = -1.105097577149576e-07_wp, &
      c36 = -2.764306979894411e-05_wp, c37 = 6.211426728363857e-10_wp, &
      c38 = 1.119522344879478e-14_wp, c39 = 1.262937315098546e-07_wp, &
      c40 = 9.527875081696435e-10_wp, c41 = -1.811147201949891e-11_wp, &
      c42 = -3.303308871386421e-05_wp, c43 = 3.801564588876298e-07_wp, &
      c44 = -7.672876869259043e-09_wp, &
      c45 = -4.634182341116144e-11_wp, c46 = 2.681097235569143e-12_wp, &
      c47 = 5.41932655114874e-06_wp, c48 = -24.1579102493944_wp, &
      c49 = 0.005747282170313184_wp, c50 = -1.9411646292700985e-07_wp, &
      c51 = 1.2293199345168374e-12_wp, c52 = -0.002609180570594504_wp, &
      c53 = -1.4623768640631047e-05_wp, c54 = -1.065296612986e-12_wp, &
      c55 = -6.203292147247991e-14_wp, c56 = -0.007417612427933238_wp, &
      c57 = 4.5804287593062694e-07_wp, c58 = 8.480631892779165e-12_wp, &
      c59 = 3.542386700788117e-05_wp, c60 = 1.9773572418987786e-09_wp, &
      c61 = -6.9055378688438e-07_wp, c62 = 1.0039617767384168_wp, &
      c63 = -6.751698447441622e-05_wp, &
      c64 = -0.0015584859979133813_wp, c65 = 5.163362496916424e-08_wp, &
      c66 = -1.1463908811565855e-11_wp, &
      c67 = 0.00010346115968182509_wp, c68 = -9.75654408365715e-07_wp, &
      c69 = 1.8546147347966885e-08_wp, c70 = -0.006062340946687949_wp, &
      c71 = 0.00012026204348711709_wp, c72 = -6.41282080221495e-06_wp, &
      c73 = 2.1195796454132152e-07_wp, &
      c74 = -2.7454435692228026e-09_wp, c75 = -0.00554939038837631_wp, &
      c76 = -0.0009765625_wp, c77 = -0.06295518531177022_wp, &
      c78 = 7.452101440691466e-06_wp, c79 = -2.123038140592916e-11_wp, &
      c80 = 0.003545416635222918_wp, c81 = 0.0004655718814958324_wp, &
      c82 = -2.853969343267242e-05_wp, c83 = 4.935118121048766e-07_wp, &
      c84 = -4.69921488827185e-05_wp, c85 = 6.382827821123254e-09_wp, &
      c86 = -3.7296528507312e-14_wp, c87 = 3.358540072460229e-06_wp, &
      c88 = -5.793038794625328e-12_wp, &
      c89 = 2.6974757300171093e-09_wp, c90 = 2.525874630197092e-07_wp, &
      c91 = 2.8583625245089306e-09_wp, &
      c92 = -7.244588807799565e-11_wp, &
      c93 = -1.5345753738518085e-08_wp, &
      c94 = -1.390254702334843e-10_wp, &
      c95 = 1.0724388942276573e-11_wp, c96 = -0.05983233568452735_wp, &
      c97 = 0.000764313386082075_wp, c98 = -2.1404770074504313e-05_wp, &
      c99 = 2.467559060524383e-07_wp, &
      c100 = -4.9549633070796316e-05_wp
   real(wp), parameter :: c101 = 5.702346883314447e-07_wp, &
      c102 = -1.1509315303888565e-08_wp, &
      c103 = -6.951273511674215e-11_wp, &
      c104 = 4.0216458533537145e-12_wp, &
      c105 = 1.083865310229748e-05_wp, &
      c106 = -6.174065000748422e-07_wp, &
      c107 = -3.976733175851186e-08_wp, &
      c108 = 3.10186545844016e-10_wp, c109 = -2.23802318575022e-10_wp, &
      c110 = -3.601523245654797e-15_wp, &
      c111 = -3.88332042629745e-11_wp, &
      c112 = 1.8173707462640598e-16_wp, &
      c113 = 2.239044689758956e-14_wp, c114 = 0.0001_wp, &
      c115 = -0.029916167842263676_wp, &
      c116 = 0.0003821566930410375_wp, &
      c117 = -1.0702385037252157e-05_wp, &
      c118 = 1.2337795302621916e-07_wp, &
      c119 = -2.4774816535398158e-05_wp, &
      c120 = 2.8511734416572237e-07_wp, &
      c121 = -5.754657651944282e-09_wp, &
      c122 = -3.475636755837108e-11_wp, &
      c123 = 2.0108229266768572e-12_wp, &
      c124 = -4.280954014900863e-05_wp, &
      c125 = 7.402677181573149e-07_wp, &
      c126 = -2.301863060777713e-08_wp, &
      c127 = -2.085382053502265e-10_wp, &
      c128 = 1.6086583413414858e-11_wp, &
      c129 = 0.007090833270445836_wp, c130 = 9.870236242097533e-07_wp, &
      c131 = 6.717080144920458e-06_wp, &
      c132 = -1.1586077589250657e-11_wp, &
      c133 = 8.092427190051328e-09_wp, &
      c134 = 5.716725049017861e-09_wp, &
      c135 = -2.1733766423398692e-10_wp, &
      c136 = -2.780509404669686e-10_wp, &
      c137 = 3.2173166826829716e-11_wp, &
      c138 = -4.246076281185832e-11_wp, &
      c139 = -7.4593057014624e-14_wp, c140 = 0.5_wp, &
      c141 = -0.9815606342467192_wp, c142 = 0.9815606342467192_wp, &
      c143 = 0.023587668193255914_wp, c144 = -0.9041172563704749_wp, &
      c145 = 0.9041172563704749_wp, c146 = 0.05346966299765921_wp, &
      c147 = -0.7699026741943047_wp, c148 = 0.7699026741943047_wp, &
      c149 = 0.08003916427167311_wp, c150 = -0.5873179542866175_wp, &
      c151 = 0.5873179542866175_wp, c152 = 0.10158371336153296_wp, &
      c153 = -0.3678314989981802_wp, c154 = 0.3678314989981802_wp, &
      c155 = 0.1167462682691774_wp, c156 = -0.1252334085114689_wp, &
      c157 = 0.1252334085114689_wp, c158 = 0.12457352290670139_wp, &
      c159 = 0.02315272655217344_wp, c160 = 0.04834284500849755_wp, &
      c161 = 0.061622366613038375_wp, c162 = 0.059661938720333665_wp, &
      c163 = 0.0429429548598952_wp, c164 = 0.015600766883887765_wp, &
      c165 = 0.0009765625_wp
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
         w1 = sqrt(s)
         rho(i) = (c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 &
            + p*(c8 + p*c9) + t*c10)) + s*(c11 + p*(c12 + p*c13) &
            + t*(c14 + p*c15 + t*c16) + w1*(c17 + t*(c18 + t*(c19 &
            + t*c20)))))/(1 + p*(c21 + p*(c22 + p*c23)) + t*(c24 &
            + p*(c25 + p*(c26 + p*c27)) + t*(c28 + p*(c29 + p*c30) &
            + t*(c31 + p*c32 + t*c33))) + s*(c34 + p*c35 + t*(c36 &
            + p*(c37 + p*c38) + t*(c39 + t*(c40 + t*c41))) + w1*(c42 &
            + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w1*c47)))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c4 + p*(c5 + p*c6)
      w3 = c7 + p*(c8 + p*c9)
      w4 = c11 + p*(c12 + p*c13)
      w5 = c14 + p*c15
      w7 = 1 + p*(c21 + p*(c22 + p*c23))
      w8 = c24 + p*(c25 + p*(c26 + p*c27))
      w9 = c28 + p*(c29 + p*c30)
      w10 = c31 + p*c32
      w11 = c34 + p*c35
      w12 = c36 + p*(c37 + p*c38)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s)
         rho(i) = (w1 + t*(w2 + t*(w3 + t*c10)) + s*(w4 + t*(w5 &
            + t*c16) + w6*(c17 + t*(c18 + t*(c19 + t*c20)))))/(w7 &
            + t*(w8 + t*(w9 + t*(w10 + t*c33))) + s*(w11 + t*(w12 &
            + t*(c39 + t*(c40 + t*c41))) + w6*(c42 + t*(c43 + t*(c44 &
            + t*(c45 + t*c46))) + w6*c47)))
      end do
   end subroutine rho_level

   pure subroutine rho_excess_row(n, s_in, t_in, p_in, excess)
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
         w1 = sqrt(s)
         excess(i) = (c48 + p*(c49 + p*(c50 + p*c51)) + t*(c52 &
            + p*(c53 + p*(c54 + p*c55)) + t*(c56 + p*(c57 + p*c58) &
            + t*(c59 + p*c60 + t*c61))) + s*(c62 + p*(c63 + p*c13) &
            + t*(c64 + p*(c65 + p*c66) + t*(c67 + t*(c68 + t*c69))) &
            + w1*(c70 + t*(c71 + t*(c72 + t*(c73 + t*c74))) &
            + w1*c75)))/(1 + p*(c21 + p*(c22 + p*c23)) + t*(c24 &
            + p*(c25 + p*(c26 + p*c27)) + t*(c28 + p*(c29 + p*c30) &
            + t*(c31 + p*c32 + t*c33))) + s*(c34 + p*c35 + t*(c36 &
            + p*(c37 + p*c38) + t*(c39 + t*(c40 + t*c41))) + w1*(c42 &
            + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w1*c47)))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13
      integer :: i
      w1 = c48 + p*(c49 + p*(c50 + p*c51))
      w2 = c52 + p*(c53 + p*(c54 + p*c55))
      w3 = c56 + p*(c57 + p*c58)
      w4 = c59 + p*c60
      w5 = c62 + p*(c63 + p*c13)
      w6 = c64 + p*(c65 + p*c66)
      w8 = 1 + p*(c21 + p*(c22 + p*c23))
      w9 = c24 + p*(c25 + p*(c26 + p*c27))
      w10 = c28 + p*(c29 + p*c30)
      w11 = c31 + p*c32
      w12 = c34 + p*c35
      w13 = c36 + p*(c37 + p*c38)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = sqrt(s)
         excess(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*c61))) + s*(w5 &
            + t*(w6 + t*(c67 + t*(c68 + t*c69))) + w7*(c70 + t*(c71 &
            + t*(c72 + t*(c73 + t*c74))) + w7*c75)))/(w8 + t*(w9 &
            + t*(w10 + t*(w11 + t*c33))) + s*(w12 + t*(w13 + t*(c39 &
            + t*(c40 + t*c41))) + w7*(c42 + t*(c43 + t*(c44 + t*(c45 &
            + t*c46))) + w7*c47)))
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*c13
         w2 = sqrt(s)
         excess(i) = (c48 + p*(c49 + p*(c50 + p*c51)) + t*(c52 &
            + p*(c53 + p*(c54 + p*c55)) + t*(c56 + p*(c57 + p*c58) &
            + t*(c59 + p*c60 + t*c61))) + s*(c62 + p*(c63 + w1) &
            + t*(c64 + p*(c65 + p*c66) + t*(c67 + t*(c68 + t*c69))) &
            + w2*(c70 + t*(c71 + t*(c72 + t*(c73 + t*c74))) &
            + w2*c75)))/(c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) &
            + t*(c7 + p*(c8 + p*c9) + t*c10)) + s*(c11 + p*(c12 + w1) &
            + t*(c14 + p*c15 + t*c16) + w2*(c17 + t*(c18 + t*(c19 &
            + t*c20)))))*c76
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13
      integer :: i
      w1 = c48 + p*(c49 + p*(c50 + p*c51))
      w2 = c52 + p*(c53 + p*(c54 + p*c55))
      w3 = c56 + p*(c57 + p*c58)
      w4 = c59 + p*c60
      w5 = p*c13
      w6 = c62 + p*(c63 + w5)
      w7 = c64 + p*(c65 + p*c66)
      w9 = c1 + p*(c2 + p*c3)
      w10 = c4 + p*(c5 + p*c6)
      w11 = c7 + p*(c8 + p*c9)
      w12 = c11 + p*(c12 + w5)
      w13 = c14 + p*c15
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w8 = sqrt(s)
         excess(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*c61))) + s*(w6 &
            + t*(w7 + t*(c67 + t*(c68 + t*c69))) + w8*(c70 + t*(c71 &
            + t*(c72 + t*(c73 + t*c74))) + w8*c75)))/(w9 + t*(w10 &
            + t*(w11 + t*c10)) + s*(w12 + t*(w13 + t*c16) + w8*(c17 &
            + t*(c18 + t*(c19 + t*c20)))))*c76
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
         w1 = c4 + p*(c5 + p*c6)
         w2 = c14 + p*c15
         w3 = sqrt(s)
         w4 = c1 + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) &
            + t*c10)) + s*(c11 + p*(c12 + p*c13) + t*(w2 + t*c16) &
            + w3*(c17 + t*(c18 + t*(c19 + t*c20))))
         w5 = c24 + p*(c25 + p*(c26 + p*c27))
         w6 = c36 + p*(c37 + p*c38)
         w7 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(w5 + t*(c28 + p*(c29 &
            + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(c34 + p*c35 &
            + t*(w6 + t*(c39 + t*(c40 + t*c41))) + w3*(c42 + t*(c43 &
            + t*(c44 + t*(c45 + t*c46))) + w3*c47))
         w8 = 1/w7
         alpha(i) = -(w1 + t*(c77 + p*(c78 + p*c79) + t*c80) + s*(w2 &
            + t*c81 + w3*(c18 + t*(c82 + t*c83))) - w4*w8*(w5 + t*(c84 &
            + p*(c85 + p*c86) + t*(c87 + p*c88 + t*c89)) + s*(w6 &
            + t*(c90 + t*(c91 + t*c92)) + w3*(c43 + t*(c93 + t*(c94 &
            + t*c95))))))*w8*(1/(w4/w7))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18
      integer :: i
      w1 = c4 + p*(c5 + p*c6)
      w2 = c77 + p*(c78 + p*c79)
      w3 = c14 + p*c15
      w5 = c1 + p*(c2 + p*c3)
      w6 = c7 + p*(c8 + p*c9)
      w7 = c11 + p*(c12 + p*c13)
      w9 = 1 + p*(c21 + p*(c22 + p*c23))
      w10 = c24 + p*(c25 + p*(c26 + p*c27))
      w11 = c28 + p*(c29 + p*c30)
      w12 = c31 + p*c32
      w13 = c34 + p*c35
      w14 = c36 + p*(c37 + p*c38)
      w17 = c84 + p*(c85 + p*c86)
      w18 = c87 + p*c88
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w4 = sqrt(s)
         w8 = w5 + t*(w1 + t*(w6 + t*c10)) + s*(w7 + t*(w3 + t*c16) &
            + w4*(c17 + t*(c18 + t*(c19 + t*c20))))
         w15 = w9 + t*(w10 + t*(w11 + t*(w12 + t*c33))) + s*(w13 &
            + t*(w14 + t*(c39 + t*(c40 + t*c41))) + w4*(c42 + t*(c43 &
            + t*(c44 + t*(c45 + t*c46))) + w4*c47))
         w16 = 1/w15
         alpha(i) = -(w1 + t*(w2 + t*c80) + s*(w3 + t*c81 + w4*(c18 &
            + t*(c82 + t*c83))) - w8*w16*(w10 + t*(w17 + t*(w18 &
            + t*c89)) + s*(w14 + t*(c90 + t*(c91 + t*c92)) + w4*(c43 &
            + t*(c93 + t*(c94 + t*c95))))))*w16*(1/(w8/w15))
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
         w1 = c11 + p*(c12 + p*c13) + t*(c14 + p*c15 + t*c16)
         w2 = sqrt(s)
         w3 = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 &
            + p*(c8 + p*c9) + t*c10)) + s*(w1 + w2*(c17 + t*(c18 &
            + t*(c19 + t*c20))))
         w4 = c34 + p*c35 + t*(c36 + p*(c37 + p*c38) + t*(c39 + t*(c40 &
            + t*c41)))
         w5 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(c24 + p*(c25 + p*(c26 &
            + p*c27)) + t*(c28 + p*(c29 + p*c30) + t*(c31 + p*c32 &
            + t*c33))) + s*(w4 + w2*(c42 + t*(c43 + t*(c44 + t*(c45 &
            + t*c46))) + w2*c47))
         w6 = 1/w5
         beta(i) = (w1 + w2*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w3*w6*(w4 + w2*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w2*c105)))*w6*(1/(w3/w5))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17
      integer :: i
      w1 = c11 + p*(c12 + p*c13)
      w2 = c14 + p*c15
      w5 = c1 + p*(c2 + p*c3)
      w6 = c4 + p*(c5 + p*c6)
      w7 = c7 + p*(c8 + p*c9)
      w9 = 1 + p*(c21 + p*(c22 + p*c23))
      w10 = c24 + p*(c25 + p*(c26 + p*c27))
      w11 = c28 + p*(c29 + p*c30)
      w12 = c31 + p*c32
      w13 = c34 + p*c35
      w14 = c36 + p*(c37 + p*c38)
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w3 = w1 + t*(w2 + t*c16)
         w4 = sqrt(s)
         w8 = w5 + t*(w6 + t*(w7 + t*c10)) + s*(w3 + w4*(c17 + t*(c18 &
            + t*(c19 + t*c20))))
         w15 = w13 + t*(w14 + t*(c39 + t*(c40 + t*c41)))
         w16 = w9 + t*(w10 + t*(w11 + t*(w12 + t*c33))) + s*(w15 &
            + w4*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w4*c47))
         w17 = 1/w16
         beta(i) = (w3 + w4*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w8*w17*(w15 + w4*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w4*c105)))*w17*(1/(w8/w16))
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
         w2 = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 &
            + p*(c8 + p*c9) + t*c10)) + s*(c11 + p*(c12 + p*c13) &
            + t*(c14 + p*c15 + t*c16) + w1*(c17 + t*(c18 + t*(c19 &
            + t*c20))))
         w3 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(c24 + p*(c25 + p*(c26 &
            + p*c27)) + t*(c28 + p*(c29 + p*c30) + t*(c31 + p*c32 &
            + t*c33))) + s*(c34 + p*c35 + t*(c36 + p*(c37 + p*c38) &
            + t*(c39 + t*(c40 + t*c41))) + w1*(c42 + t*(c43 + t*(c44 &
            + t*(c45 + t*c46))) + w1*c47))
         w4 = w2/w3
         rho(i) = w4
         w5 = 1/w3
         kappa(i) = (c2 + p*c106 + t*(c5 + p*c107 + t*(c8 + p*c79)) &
            + s*(c12 + p*c108 + t*c15) - w2*w5*(c21 + p*(c109 &
            + p*c110) + t*(c25 + p*(c111 + p*c112) + t*(c29 + p*c86 &
            + t*c32)) + s*(c35 + t*(c37 + p*c113))))*w5*c114*(1/w4)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c4 + p*(c5 + p*c6)
      w3 = c7 + p*(c8 + p*c9)
      w4 = c11 + p*(c12 + p*c13)
      w5 = c14 + p*c15
      w8 = 1 + p*(c21 + p*(c22 + p*c23))
      w9 = c24 + p*(c25 + p*(c26 + p*c27))
      w10 = c28 + p*(c29 + p*c30)
      w11 = c31 + p*c32
      w12 = c34 + p*c35
      w13 = c36 + p*(c37 + p*c38)
      w16 = c2 + p*c106
      w17 = c5 + p*c107
      w18 = c8 + p*c79
      w19 = c12 + p*c108
      w21 = c21 + p*(c109 + p*c110)
      w22 = c25 + p*(c111 + p*c112)
      w23 = c29 + p*c86
      w24 = c37 + p*c113
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s)
         w7 = w1 + t*(w2 + t*(w3 + t*c10)) + s*(w4 + t*(w5 + t*c16) &
            + w6*(c17 + t*(c18 + t*(c19 + t*c20))))
         w14 = w8 + t*(w9 + t*(w10 + t*(w11 + t*c33))) + s*(w12 &
            + t*(w13 + t*(c39 + t*(c40 + t*c41))) + w6*(c42 + t*(c43 &
            + t*(c44 + t*(c45 + t*c46))) + w6*c47))
         w15 = w7/w14
         rho(i) = w15
         w20 = 1/w14
         kappa(i) = (w16 + t*(w17 + t*w18) + s*(w19 + t*c15) &
            - w7*w20*(w21 + t*(w22 + t*(w23 + t*c32)) + s*(c35 &
            + t*w24)))*w20*c114*(1/w15)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c4 + p*(c5 + p*c6)
         w2 = c14 + p*c15
         w3 = c11 + p*(c12 + p*c13) + t*(w2 + t*c16)
         w4 = sqrt(s)
         w5 = c1 + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) &
            + t*c10)) + s*(w3 + w4*(c17 + t*(c18 + t*(c19 + t*c20))))
         w6 = c24 + p*(c25 + p*(c26 + p*c27))
         w7 = c36 + p*(c37 + p*c38)
         w8 = c34 + p*c35 + t*(w7 + t*(c39 + t*(c40 + t*c41)))
         w9 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(w6 + t*(c28 + p*(c29 &
            + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w8 + w4*(c42 &
            + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w4*c47))
         w10 = w5/w9
         rho(i) = w10
         w11 = 1/w9
         w12 = w5*w11
         w13 = 1/w10
         alpha(i) = -(w1 + t*(c77 + p*(c78 + p*c79) + t*c80) + s*(w2 &
            + t*c81 + w4*(c18 + t*(c82 + t*c83))) - w12*(w6 + t*(c84 &
            + p*(c85 + p*c86) + t*(c87 + p*c88 + t*c89)) + s*(w7 &
            + t*(c90 + t*(c91 + t*c92)) + w4*(c43 + t*(c93 + t*(c94 &
            + t*c95))))))*w11*w13
         beta(i) = (w3 + w4*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w12*(w8 + w4*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w4*c105)))*w11*w13
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23
      integer :: i
      w1 = c1 + p*(c2 + p*c3)
      w2 = c4 + p*(c5 + p*c6)
      w3 = c7 + p*(c8 + p*c9)
      w4 = c11 + p*(c12 + p*c13)
      w5 = c14 + p*c15
      w9 = 1 + p*(c21 + p*(c22 + p*c23))
      w10 = c24 + p*(c25 + p*(c26 + p*c27))
      w11 = c28 + p*(c29 + p*c30)
      w12 = c31 + p*c32
      w13 = c34 + p*c35
      w14 = c36 + p*(c37 + p*c38)
      w18 = c77 + p*(c78 + p*c79)
      w21 = c84 + p*(c85 + p*c86)
      w22 = c87 + p*c88
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = w4 + t*(w5 + t*c16)
         w7 = sqrt(s)
         w8 = w1 + t*(w2 + t*(w3 + t*c10)) + s*(w6 + w7*(c17 + t*(c18 &
            + t*(c19 + t*c20))))
         w15 = w13 + t*(w14 + t*(c39 + t*(c40 + t*c41)))
         w16 = w9 + t*(w10 + t*(w11 + t*(w12 + t*c33))) + s*(w15 &
            + w7*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w7*c47))
         w17 = w8/w16
         rho(i) = w17
         w19 = 1/w16
         w20 = w8*w19
         w23 = 1/w17
         alpha(i) = -(w2 + t*(w18 + t*c80) + s*(w5 + t*c81 + w7*(c18 &
            + t*(c82 + t*c83))) - w20*(w10 + t*(w21 + t*(w22 + t*c89)) &
            + s*(w14 + t*(c90 + t*(c91 + t*c92)) + w7*(c43 + t*(c93 &
            + t*(c94 + t*c95))))))*w19*w23
         beta(i) = (w6 + w7*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w20*(w15 + w7*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w7*c105)))*w19*w23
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
         w1 = c14 + p*c15
         w2 = c11 + p*(c12 + p*c13) + t*(w1 + t*c16)
         w3 = sqrt(s)
         w4 = c4 + p*(c5 + p*c6)
         w5 = c24 + p*(c25 + p*(c26 + p*c27))
         w6 = c36 + p*(c37 + p*c38)
         w7 = c34 + p*c35 + t*(w6 + t*(c39 + t*(c40 + t*c41)))
         w8 = 1/(1 + p*(c21 + p*(c22 + p*c23)) + t*(w5 + t*(c28 &
            + p*(c29 + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w7 &
            + w3*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) &
            + w3*c47)))
         w9 = (c1 + p*(c2 + p*c3) + t*(w4 + t*(c7 + p*(c8 + p*c9) &
            + t*c10)) + s*(w2 + w3*(c17 + t*(c18 + t*(c19 &
            + t*c20)))))*w8
         rho_s(i) = (w2 + w3*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w9*(w7 + w3*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w3*c105)))*w8
         rho_t(i) = (w4 + t*(c77 + p*(c78 + p*c79) + t*c80) + s*(w1 &
            + t*c81 + w3*(c18 + t*(c82 + t*c83))) - w9*(w5 + t*(c84 &
            + p*(c85 + p*c86) + t*(c87 + p*c88 + t*c89)) + s*(w6 &
            + t*(c90 + t*(c91 + t*c92)) + w3*(c43 + t*(c93 + t*(c94 &
            + t*c95))))))*w8
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19
      integer :: i
      w1 = c11 + p*(c12 + p*c13)
      w2 = c14 + p*c15
      w5 = c1 + p*(c2 + p*c3)
      w6 = c4 + p*(c5 + p*c6)
      w7 = c7 + p*(c8 + p*c9)
      w8 = 1 + p*(c21 + p*(c22 + p*c23))
      w9 = c24 + p*(c25 + p*(c26 + p*c27))
      w10 = c28 + p*(c29 + p*c30)
      w11 = c31 + p*c32
      w12 = c34 + p*c35
      w13 = c36 + p*(c37 + p*c38)
      w17 = c77 + p*(c78 + p*c79)
      w18 = c84 + p*(c85 + p*c86)
      w19 = c87 + p*c88
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w3 = w1 + t*(w2 + t*c16)
         w4 = sqrt(s)
         w14 = w12 + t*(w13 + t*(c39 + t*(c40 + t*c41)))
         w15 = 1/(w8 + t*(w9 + t*(w10 + t*(w11 + t*c33))) + s*(w14 &
            + w4*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) &
            + w4*c47)))
         w16 = (w5 + t*(w6 + t*(w7 + t*c10)) + s*(w3 + w4*(c17 &
            + t*(c18 + t*(c19 + t*c20)))))*w15
         rho_s(i) = (w3 + w4*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w16*(w14 + w4*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w4*c105)))*w15
         rho_t(i) = (w6 + t*(w17 + t*c80) + s*(w2 + t*c81 + w4*(c18 &
            + t*(c82 + t*c83))) - w16*(w9 + t*(w18 + t*(w19 + t*c89)) &
            + s*(w13 + t*(c90 + t*(c91 + t*c92)) + w4*(c43 + t*(c93 &
            + t*(c94 + t*c95))))))*w15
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
         w1 = c14 + p*c15
         w2 = c11 + p*(c12 + p*c13) + t*(w1 + t*c16)
         w3 = sqrt(s)
         w4 = c4 + p*(c5 + p*c6)
         w5 = c1 + p*(c2 + p*c3) + t*(w4 + t*(c7 + p*(c8 + p*c9) &
            + t*c10)) + s*(w2 + w3*(c17 + t*(c18 + t*(c19 + t*c20))))
         w6 = c24 + p*(c25 + p*(c26 + p*c27))
         w7 = c36 + p*(c37 + p*c38)
         w8 = c34 + p*c35 + t*(w7 + t*(c39 + t*(c40 + t*c41)))
         w9 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(w6 + t*(c28 + p*(c29 &
            + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w8 + w3*(c42 &
            + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w3*c47))
         w10 = 1/w9
         w11 = w5*w10
         rho_s(i) = (w2 + w3*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w11*(w8 + w3*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w3*c105)))*w10
         w12 = p*c79
         w13 = p*c86
         rho_t(i) = (w4 + t*(c77 + p*(c78 + w12) + t*c80) + s*(w1 &
            + t*c81 + w3*(c18 + t*(c82 + t*c83))) - w11*(w6 + t*(c84 &
            + p*(c85 + w13) + t*(c87 + p*c88 + t*c89)) + s*(w7 &
            + t*(c90 + t*(c91 + t*c92)) + w3*(c43 + t*(c93 + t*(c94 &
            + t*c95))))))*w10
         rho_p(i) = (c2 + p*c106 + t*(c5 + p*c107 + t*(c8 + w12)) &
            + s*(c12 + p*c108 + t*c15) - w11*(c21 + p*(c109 + p*c110) &
            + t*(c25 + p*(c111 + p*c112) + t*(c29 + w13 + t*c32)) &
            + s*(c35 + t*(c37 + p*c113))))*w10*c114
         rho(i) = w5/w9
      end do
   end subroutine gradient_row

   pure subroutine gradient_level(n, s_in, t_in, p, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31
      integer :: i
      w1 = c11 + p*(c12 + p*c13)
      w2 = c14 + p*c15
      w5 = c1 + p*(c2 + p*c3)
      w6 = c4 + p*(c5 + p*c6)
      w7 = c7 + p*(c8 + p*c9)
      w9 = 1 + p*(c21 + p*(c22 + p*c23))
      w10 = c24 + p*(c25 + p*(c26 + p*c27))
      w11 = c28 + p*(c29 + p*c30)
      w12 = c31 + p*c32
      w13 = c34 + p*c35
      w14 = c36 + p*(c37 + p*c38)
      w19 = p*c79
      w20 = c77 + p*(c78 + w19)
      w21 = p*c86
      w22 = c84 + p*(c85 + w21)
      w23 = c87 + p*c88
      w24 = c2 + p*c106
      w25 = c5 + p*c107
      w26 = c8 + w19
      w27 = c12 + p*c108
      w28 = c21 + p*(c109 + p*c110)
      w29 = c25 + p*(c111 + p*c112)
      w30 = c29 + w21
      w31 = c37 + p*c113
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w3 = w1 + t*(w2 + t*c16)
         w4 = sqrt(s)
         w8 = w5 + t*(w6 + t*(w7 + t*c10)) + s*(w3 + w4*(c17 + t*(c18 &
            + t*(c19 + t*c20))))
         w15 = w13 + t*(w14 + t*(c39 + t*(c40 + t*c41)))
         w16 = w9 + t*(w10 + t*(w11 + t*(w12 + t*c33))) + s*(w15 &
            + w4*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w4*c47))
         w17 = 1/w16
         w18 = w8*w17
         rho_s(i) = (w3 + w4*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w18*(w15 + w4*(c100 + t*(c101 + t*(c102 + t*(c103 &
            + t*c104))) + w4*c105)))*w17
         rho_t(i) = (w6 + t*(w20 + t*c80) + s*(w2 + t*c81 + w4*(c18 &
            + t*(c82 + t*c83))) - w18*(w10 + t*(w22 + t*(w23 + t*c89)) &
            + s*(w14 + t*(c90 + t*(c91 + t*c92)) + w4*(c43 + t*(c93 &
            + t*(c94 + t*c95))))))*w17
         rho_p(i) = (w24 + t*(w25 + t*w26) + s*(w27 + t*c15) &
            - w18*(w28 + t*(w29 + t*(w30 + t*c32)) + s*(c35 &
            + t*w31)))*w17*c114
         rho(i) = w8/w16
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s)
         w2 = 1/w1
         w3 = c14 + p*c15
         w4 = c11 + p*(c12 + p*c13) + t*(w3 + t*c16)
         w5 = c4 + p*(c5 + p*c6)
         w6 = c24 + p*(c25 + p*(c26 + p*c27))
         w7 = c36 + p*(c37 + p*c38)
         w8 = c34 + p*c35 + t*(w7 + t*(c39 + t*(c40 + t*c41)))
         w9 = 1/(1 + p*(c21 + p*(c22 + p*c23)) + t*(w6 + t*(c28 &
            + p*(c29 + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w8 &
            + w1*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) &
            + w1*c47)))
         w10 = (c1 + p*(c2 + p*c3) + t*(w5 + t*(c7 + p*(c8 + p*c9) &
            + t*c10)) + s*(w4 + w1*(c17 + t*(c18 + t*(c19 &
            + t*c20)))))*w9
         w11 = w1*c105
         w12 = w8 + w1*(c100 + t*(c101 + t*(c102 + t*(c103 + t*c104))) &
            + w11)
         w13 = (w4 + w1*(c96 + t*(c97 + t*(c98 + t*c99))) &
            - w10*w12)*w9
         w14 = w13*w12
         ss(i) = (w2*(c115 + t*(c116 + t*(c117 + t*c118))) - (w14 &
            + w10*(w2*(c119 + t*(c120 + t*(c121 + t*(c122 + t*c123))) &
            + w11))) - w14)*w9
         w15 = w3 + t*c81
         w16 = p*c79
         w17 = c77 + p*(c78 + w16)
         w18 = p*c86
         w19 = c84 + p*(c85 + w18)
         w20 = w7 + t*(c90 + t*(c91 + t*c92))
         w21 = w6 + t*(w19 + t*(c87 + p*c88 + t*c89)) + s*(w20 &
            + w1*(c43 + t*(c93 + t*(c94 + t*c95))))
         w22 = (w5 + t*(w17 + t*c80) + s*(w15 + w1*(c18 + t*(c82 &
            + t*c83))) - w10*w21)*w9
         st(i) = (w15 + w1*(c97 + t*(c124 + t*c125)) - (w22*w12 &
            + w10*(w20 + w1*(c101 + t*(c126 + t*(c127 + t*c128))))) &
            - w13*w21)*w9
         w23 = w22*w21
         tt(i) = (w17 + t*c129 + s*(c81 + w1*(c82 + t*c130)) - (w23 &
            + w10*(w19 + t*(c131 + p*c132 + t*c133) + s*(c90 + t*(c134 &
            + t*c135) + w1*(c93 + t*(c136 + t*c137))))) - w23)*w9
         w24 = c12 + p*c108 + t*c15
         w25 = c5 + p*c107
         w26 = c25 + p*(c111 + p*c112)
         w27 = c37 + p*c113
         w28 = c35 + t*w27
         w29 = c21 + p*(c109 + p*c110) + t*(w26 + t*(c29 + w18 &
            + t*c32)) + s*w28
         w30 = (c2 + p*c106 + t*(w25 + t*(c8 + w16)) + s*w24 &
            - w10*w29)*w9
         sp(i) = (w24 - (w30*w12 + w10*w28) - w13*w29)*w9*c114
         tp(i) = (w25 + t*(c78 + p*c138) + s*c15 - (w30*w21 + w10*(w26 &
            + t*(c85 + p*c139 + t*c88) + s*w27)) - w22*w29)*w9*c114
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
         w1 = sqrt(s)
         w2 = c48 + t*(c52 + t*(c56 + t*(c59 + t*c61))) + s*(c62 &
            + t*(c64 + t*(c67 + t*(c68 + t*c69))) + w1*(c70 + t*(c71 &
            + t*(c72 + t*(c73 + t*c74))) + w1*c75))
         w3 = (p1 + p2)*c140
         w4 = (p2 - p1)*c140
         w5 = w3 + w4*c141
         w6 = c49 + t*(c53 + t*(c57 + t*c60)) + s*(c63 + t*c65)
         w7 = c50 + t*(c54 + t*c58) + s*(c13 + t*c66)
         w8 = c51 + t*c55
         w9 = 1 + t*(c24 + t*(c28 + t*(c31 + t*c33))) + s*(c34 &
            + t*(c36 + t*(c39 + t*(c40 + t*c41))) + w1*(c42 + t*(c43 &
            + t*(c44 + t*(c45 + t*c46))) + w1*c47))
         w10 = c21 + t*(c25 + t*(c29 + t*c32)) + s*(c35 + t*c37)
         w11 = c22 + t*(c26 + t*c30) + s*(t*c38)
         w12 = c23 + t*c27
         w13 = (w2 + w5*(w6 + w5*(w7 + w5*w8)))/(w9 + w5*(w10 &
            + w5*(w11 + w5*w12)))
         w14 = w3 + w4*c142
         w15 = (w2 + w14*(w6 + w14*(w7 + w14*w8)))/(w9 + w14*(w10 &
            + w14*(w11 + w14*w12)))
         w16 = w3 + w4*c144
         w17 = (w2 + w16*(w6 + w16*(w7 + w16*w8)))/(w9 + w16*(w10 &
            + w16*(w11 + w16*w12)))
         w18 = w3 + w4*c145
         w19 = (w2 + w18*(w6 + w18*(w7 + w18*w8)))/(w9 + w18*(w10 &
            + w18*(w11 + w18*w12)))
         w20 = w3 + w4*c147
         w21 = (w2 + w20*(w6 + w20*(w7 + w20*w8)))/(w9 + w20*(w10 &
            + w20*(w11 + w20*w12)))
         w22 = w3 + w4*c148
         w23 = (w2 + w22*(w6 + w22*(w7 + w22*w8)))/(w9 + w22*(w10 &
            + w22*(w11 + w22*w12)))
         w24 = w3 + w4*c150
         w25 = (w2 + w24*(w6 + w24*(w7 + w24*w8)))/(w9 + w24*(w10 &
            + w24*(w11 + w24*w12)))
         w26 = w3 + w4*c151
         w27 = (w2 + w26*(w6 + w26*(w7 + w26*w8)))/(w9 + w26*(w10 &
            + w26*(w11 + w26*w12)))
         w28 = w3 + w4*c153
         w29 = (w2 + w28*(w6 + w28*(w7 + w28*w8)))/(w9 + w28*(w10 &
            + w28*(w11 + w28*w12)))
         w30 = w3 + w4*c154
         w31 = (w2 + w30*(w6 + w30*(w7 + w30*w8)))/(w9 + w30*(w10 &
            + w30*(w11 + w30*w12)))
         w32 = w3 + w4*c156
         w33 = (w2 + w32*(w6 + w32*(w7 + w32*w8)))/(w9 + w32*(w10 &
            + w32*(w11 + w32*w12)))
         w34 = w3 + w4*c157
         w35 = (w2 + w34*(w6 + w34*(w7 + w34*w8)))/(w9 + w34*(w10 &
            + w34*(w11 + w34*w12)))
         w36 = (w13 + w15)*c143 + (w17 + w19)*c146 + (w21 + w23)*c149 &
            + (w25 + w27)*c152 + (w29 + w31)*c155 + (w33 + w35)*c158
         mean(i) = w36
         moment(i) = w36 - ((w15 - w13)*c159 + (w19 - w17)*c160 + (w23 &
            - w21)*c161 + (w27 - w25)*c162 + (w31 - w29)*c163 + (w35 &
            - w33)*c164)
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
         w34, w35
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = sqrt(s)
         w2 = c48 + t*(c52 + t*(c56 + t*(c59 + t*c61))) + s*(c62 &
            + t*(c64 + t*(c67 + t*(c68 + t*c69))) + w1*(c70 + t*(c71 &
            + t*(c72 + t*(c73 + t*c74))) + w1*c75))
         w3 = (p1 + p2)*c140
         w4 = (p2 - p1)*c140
         w5 = w3 + w4*c141
         w6 = c49 + t*(c53 + t*(c57 + t*c60)) + s*(c63 + t*c65)
         w7 = c50 + t*(c54 + t*c58) + s*(c13 + t*c66)
         w8 = c51 + t*c55
         w9 = c1 + t*(c4 + t*(c7 + t*c10)) + s*(c11 + t*(c14 + t*c16) &
            + w1*(c17 + t*(c18 + t*(c19 + t*c20))))
         w10 = c2 + t*(c5 + t*c8) + s*(c12 + t*c15)
         w11 = c3 + t*(c6 + t*c9) + s*c13
         w12 = (w2 + w5*(w6 + w5*(w7 + w5*w8)))*c76/(w9 + w5*(w10 &
            + w5*w11))
         w13 = w3 + w4*c142
         w14 = (w2 + w13*(w6 + w13*(w7 + w13*w8)))*c76/(w9 + w13*(w10 &
            + w13*w11))
         w15 = w3 + w4*c144
         w16 = (w2 + w15*(w6 + w15*(w7 + w15*w8)))*c76/(w9 + w15*(w10 &
            + w15*w11))
         w17 = w3 + w4*c145
         w18 = (w2 + w17*(w6 + w17*(w7 + w17*w8)))*c76/(w9 + w17*(w10 &
            + w17*w11))
         w19 = w3 + w4*c147
         w20 = (w2 + w19*(w6 + w19*(w7 + w19*w8)))*c76/(w9 + w19*(w10 &
            + w19*w11))
         w21 = w3 + w4*c148
         w22 = (w2 + w21*(w6 + w21*(w7 + w21*w8)))*c76/(w9 + w21*(w10 &
            + w21*w11))
         w23 = w3 + w4*c150
         w24 = (w2 + w23*(w6 + w23*(w7 + w23*w8)))*c76/(w9 + w23*(w10 &
            + w23*w11))
         w25 = w3 + w4*c151
         w26 = (w2 + w25*(w6 + w25*(w7 + w25*w8)))*c76/(w9 + w25*(w10 &
            + w25*w11))
         w27 = w3 + w4*c153
         w28 = (w2 + w27*(w6 + w27*(w7 + w27*w8)))*c76/(w9 + w27*(w10 &
            + w27*w11))
         w29 = w3 + w4*c154
         w30 = (w2 + w29*(w6 + w29*(w7 + w29*w8)))*c76/(w9 + w29*(w10 &
            + w29*w11))
         w31 = w3 + w4*c156
         w32 = (w2 + w31*(w6 + w31*(w7 + w31*w8)))*c76/(w9 + w31*(w10 &
            + w31*w11))
         w33 = w3 + w4*c157
         w34 = (w2 + w33*(w6 + w33*(w7 + w33*w8)))*c76/(w9 + w33*(w10 &
            + w33*w11))
         w35 = (w12 + w14)*c143 + (w16 + w18)*c146 + (w20 + w22)*c149 &
            + (w24 + w26)*c152 + (w28 + w30)*c155 + (w32 + w34)*c158
         mean(i) = w35
         moment(i) = w35 - ((w14 - w12)*c159 + (w18 - w16)*c160 + (w22 &
            - w20)*c161 + (w26 - w24)*c162 + (w30 - w28)*c163 + (w34 &
            - w32)*c164)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, &
         w22, w23
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = sqrt(s)
         w2 = c48 + t*(c52 + t*(c56 + t*(c59 + t*c61))) + s*(c62 &
            + t*(c64 + t*(c67 + t*(c68 + t*c69))) + w1*(c70 + t*(c71 &
            + t*(c72 + t*(c73 + t*c74))) + w1*c75))
         w3 = (p1 + p2)*c140
         w4 = p2 - p1
         w5 = w4*c140
         w6 = w3 + w5*c141
         w7 = c49 + t*(c53 + t*(c57 + t*c60)) + s*(c63 + t*c65)
         w8 = c50 + t*(c54 + t*c58) + s*(c13 + t*c66)
         w9 = c51 + t*c55
         w10 = c1 + t*(c4 + t*(c7 + t*c10)) + s*(c11 + t*(c14 + t*c16) &
            + w1*(c17 + t*(c18 + t*(c19 + t*c20))))
         w11 = c2 + t*(c5 + t*c8) + s*(c12 + t*c15)
         w12 = c3 + t*(c6 + t*c9) + s*c13
         w13 = w3 + w5*c142
         w14 = w3 + w5*c144
         w15 = w3 + w5*c145
         w16 = w3 + w5*c147
         w17 = w3 + w5*c148
         w18 = w3 + w5*c150
         w19 = w3 + w5*c151
         w20 = w3 + w5*c153
         w21 = w3 + w5*c154
         w22 = w3 + w5*c156
         w23 = w3 + w5*c157
         enthalpy(i) = (((w2 + w6*(w7 + w6*(w8 + w6*w9)))*c76/(w10 &
            + w6*(w11 + w6*w12)) + (w2 + w13*(w7 + w13*(w8 &
            + w13*w9)))*c76/(w10 + w13*(w11 + w13*w12)))*c143 + ((w2 &
            + w14*(w7 + w14*(w8 + w14*w9)))*c76/(w10 + w14*(w11 &
            + w14*w12)) + (w2 + w15*(w7 + w15*(w8 + w15*w9)))*c76/(w10 &
            + w15*(w11 + w15*w12)))*c146 + ((w2 + w16*(w7 + w16*(w8 &
            + w16*w9)))*c76/(w10 + w16*(w11 + w16*w12)) + (w2 &
            + w17*(w7 + w17*(w8 + w17*w9)))*c76/(w10 + w17*(w11 &
            + w17*w12)))*c149 + ((w2 + w18*(w7 + w18*(w8 &
            + w18*w9)))*c76/(w10 + w18*(w11 + w18*w12)) + (w2 &
            + w19*(w7 + w19*(w8 + w19*w9)))*c76/(w10 + w19*(w11 &
            + w19*w12)))*c152 + ((w2 + w20*(w7 + w20*(w8 &
            + w20*w9)))*c76/(w10 + w20*(w11 + w20*w12)) + (w2 &
            + w21*(w7 + w21*(w8 + w21*w9)))*c76/(w10 + w21*(w11 &
            + w21*w12)))*c155 + ((w2 + w22*(w7 + w22*(w8 &
            + w22*w9)))*c76/(w10 + w22*(w11 + w22*w12)) + (w2 &
            + w23*(w7 + w23*(w8 + w23*w9)))*c76/(w10 + w23*(w11 &
            + w23*w12)))*c158 + c165)*w4*10000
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
         w2 = c1 + t*(c4 + t*(c7 + t*c10)) + s*(c11 + t*(c14 + t*c16) &
            + w1*(c17 + t*(c18 + t*(c19 + t*c20))))
         w3 = 1 + t*(c24 + t*(c28 + t*(c31 + t*c33))) + s*(c34 &
            + t*(c36 + t*(c39 + t*(c40 + t*c41))) + w1*(c42 + t*(c43 &
            + t*(c44 + t*(c45 + t*c46))) + w1*c47))
         rho(i) = (w2 + p*(c2 + t*(c5 + t*c8) + s*(c12 + t*c15) &
            + p*(c3 + t*(c6 + t*c9) + s*c13)))/(w3 + p*(c21 + t*(c25 &
            + t*(c29 + t*c32)) + s*(c35 + t*c37) + p*(c22 + t*(c26 &
            + t*c30) + s*(t*c38) + p*(c23 + t*c27))))
         pden(i) = w2/w3
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5, w6, &
         w7, w8
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = sqrt(s)
         w2 = c1 + t*(c4 + t*(c7 + t*c10)) + s*(c11 + t*(c14 + t*c16) &
            + w1*(c17 + t*(c18 + t*(c19 + t*c20))))
         w3 = c2 + t*(c5 + t*c8) + s*(c12 + t*c15)
         w4 = c3 + t*(c6 + t*c9) + s*c13
         w5 = 1 + t*(c24 + t*(c28 + t*(c31 + t*c33))) + s*(c34 &
            + t*(c36 + t*(c39 + t*(c40 + t*c41))) + w1*(c42 + t*(c43 &
            + t*(c44 + t*(c45 + t*c46))) + w1*c47))
         w6 = c21 + t*(c25 + t*(c29 + t*c32)) + s*(c35 + t*c37)
         w7 = c22 + t*(c26 + t*c30) + s*(t*c38)
         w8 = c23 + t*c27
         rho(i) = (w2 + p*(w3 + p*w4))/(w5 + p*(w6 + p*(w7 + p*w8)))
         pden(i) = w2/w5
         below(i) = (w2 + p_below*(w3 + p_below*w4))/(w5 + p_below*(w6 &
            + p_below*(w7 + p_below*w8)))
         above(i) = (w2 + p_above*(w3 + p_above*w4))/(w5 + p_above*(w6 &
            + p_above*(w7 + p_above*w8)))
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
         w1 = c4 + p*(c5 + p*c6)
         w2 = c14 + p*c15
         w3 = sqrt(s)
         w4 = c11 + p*(c12 + p*c13) + t*(w2 + t*c16)
         w5 = c24 + p*(c25 + p*(c26 + p*c27))
         w6 = c36 + p*(c37 + p*c38)
         w7 = c34 + p*c35 + t*(w6 + t*(c39 + t*(c40 + t*c41)))
         w8 = 1/(1 + p*(c21 + p*(c22 + p*c23)) + t*(w5 + t*(c28 &
            + p*(c29 + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w7 &
            + w3*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) &
            + w3*c47)))
         w9 = (c1 + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) &
            + t*c10)) + s*(w4 + w3*(c17 + t*(c18 + t*(c19 &
            + t*c20)))))*w8
         ratio(i) = -(w1 + t*(c77 + p*(c78 + p*c79) + t*c80) + s*(w2 &
            + t*c81 + w3*(c18 + t*(c82 + t*c83))) - w9*(w5 + t*(c84 &
            + p*(c85 + p*c86) + t*(c87 + p*c88 + t*c89)) + s*(w6 &
            + t*(c90 + t*(c91 + t*c92)) + w3*(c43 + t*(c93 + t*(c94 &
            + t*c95))))))*w8/((w4 + w3*(c96 + t*(c97 + t*(c98 &
            + t*c99))) - w9*(w7 + w3*(c100 + t*(c101 + t*(c102 &
            + t*(c103 + t*c104))) + w3*c105)))*w8)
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
   w1 = sqrt(s)
   rho = (c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 + p*(c8 &
      + p*c9) + t*c10)) + s*(c11 + p*(c12 + p*c13) + t*(c14 + p*c15 &
      + t*c16) + w1*(c17 + t*(c18 + t*(c19 + t*c20)))))/(1 + p*(c21 &
      + p*(c22 + p*c23)) + t*(c24 + p*(c25 + p*(c26 + p*c27)) + t*(c28 &
      + p*(c29 + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(c34 + p*c35 &
      + t*(c36 + p*(c37 + p*c38) + t*(c39 + t*(c40 + t*c41))) &
      + w1*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) + w1*c47)))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13
   w1 = c4 + p*(c5 + p*c6)
   w2 = c14 + p*c15
   w3 = c11 + p*(c12 + p*c13) + t*(w2 + t*c16)
   w4 = sqrt(s)
   w5 = c1 + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) + t*c10)) &
      + s*(w3 + w4*(c17 + t*(c18 + t*(c19 + t*c20))))
   w6 = c24 + p*(c25 + p*(c26 + p*c27))
   w7 = c36 + p*(c37 + p*c38)
   w8 = c34 + p*c35 + t*(w7 + t*(c39 + t*(c40 + t*c41)))
   w9 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(w6 + t*(c28 + p*(c29 &
      + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w8 + w4*(c42 + t*(c43 &
      + t*(c44 + t*(c45 + t*c46))) + w4*c47))
   w10 = w5/w9
   rho = w10
   w11 = 1/w9
   w12 = w5*w11
   w13 = 1/w10
   alpha = -(w1 + t*(c77 + p*(c78 + p*c79) + t*c80) + s*(w2 + t*c81 &
      + w4*(c18 + t*(c82 + t*c83))) - w12*(w6 + t*(c84 + p*(c85 &
      + p*c86) + t*(c87 + p*c88 + t*c89)) + s*(w7 + t*(c90 + t*(c91 &
      + t*c92)) + w4*(c43 + t*(c93 + t*(c94 + t*c95))))))*w11*w13
   beta = (w3 + w4*(c96 + t*(c97 + t*(c98 + t*c99))) - w12*(w8 &
      + w4*(c100 + t*(c101 + t*(c102 + t*(c103 + t*c104))) &
      + w4*c105)))*w11*w13
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11
   w1 = c14 + p*c15
   w2 = c11 + p*(c12 + p*c13) + t*(w1 + t*c16)
   w3 = sqrt(s)
   w4 = c4 + p*(c5 + p*c6)
   w5 = c24 + p*(c25 + p*(c26 + p*c27))
   w6 = c36 + p*(c37 + p*c38)
   w7 = c34 + p*c35 + t*(w6 + t*(c39 + t*(c40 + t*c41)))
   w8 = 1/(1 + p*(c21 + p*(c22 + p*c23)) + t*(w5 + t*(c28 + p*(c29 &
      + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w7 + w3*(c42 + t*(c43 &
      + t*(c44 + t*(c45 + t*c46))) + w3*c47)))
   w9 = (c1 + p*(c2 + p*c3) + t*(w4 + t*(c7 + p*(c8 + p*c9) + t*c10)) &
      + s*(w2 + w3*(c17 + t*(c18 + t*(c19 + t*c20)))))*w8
   rho_s = (w2 + w3*(c96 + t*(c97 + t*(c98 + t*c99))) - w9*(w7 &
      + w3*(c100 + t*(c101 + t*(c102 + t*(c103 + t*c104))) &
      + w3*c105)))*w8
   w10 = p*c79
   w11 = p*c86
   rho_t = (w4 + t*(c77 + p*(c78 + w10) + t*c80) + s*(w1 + t*c81 &
      + w3*(c18 + t*(c82 + t*c83))) - w9*(w5 + t*(c84 + p*(c85 + w11) &
      + t*(c87 + p*c88 + t*c89)) + s*(w6 + t*(c90 + t*(c91 + t*c92)) &
      + w3*(c43 + t*(c93 + t*(c94 + t*c95))))))*w8
   if (present(rho_p)) rho_p = (c2 + p*c106 + t*(c5 + p*c107 + t*(c8 &
      + w10)) + s*(c12 + p*c108 + t*c15) - w9*(c21 + p*(c109 + p*c110) &
      + t*(c25 + p*(c111 + p*c112) + t*(c29 + w11 + t*c32)) + s*(c35 &
      + t*(c37 + p*c113))))*w8*c114
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1
   w1 = sqrt(s)
   rho_anomaly = (c48 + p*(c49 + p*(c50 + p*c51)) + t*(c52 + p*(c53 &
      + p*(c54 + p*c55)) + t*(c56 + p*(c57 + p*c58) + t*(c59 + p*c60 &
      + t*c61))) + s*(c62 + p*(c63 + p*c13) + t*(c64 + p*(c65 + p*c66) &
      + t*(c67 + t*(c68 + t*c69))) + w1*(c70 + t*(c71 + t*(c72 &
      + t*(c73 + t*c74))) + w1*c75)))/(1 + p*(c21 + p*(c22 + p*c23)) &
      + t*(c24 + p*(c25 + p*(c26 + p*c27)) + t*(c28 + p*(c29 + p*c30) &
      + t*(c31 + p*c32 + t*c33))) + s*(c34 + p*c35 + t*(c36 + p*(c37 &
      + p*c38) + t*(c39 + t*(c40 + t*c41))) + w1*(c42 + t*(c43 &
      + t*(c44 + t*(c45 + t*c46))) + w1*c47))) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2
   w1 = p*c13
   w2 = sqrt(s)
   specvol_anomaly = (c48 + p*(c49 + p*(c50 + p*c51)) + t*(c52 &
      + p*(c53 + p*(c54 + p*c55)) + t*(c56 + p*(c57 + p*c58) + t*(c59 &
      + p*c60 + t*c61))) + s*(c62 + p*(c63 + w1) + t*(c64 + p*(c65 &
      + p*c66) + t*(c67 + t*(c68 + t*c69))) + w2*(c70 + t*(c71 &
      + t*(c72 + t*(c73 + t*c74))) + w2*c75)))/(c1 + p*(c2 + p*c3) &
      + t*(c4 + p*(c5 + p*c6) + t*(c7 + p*(c8 + p*c9) + t*c10)) &
      + s*(c11 + p*(c12 + w1) + t*(c14 + p*c15 + t*c16) + w2*(c17 &
      + t*(c18 + t*(c19 + t*c20)))))*c76 + (c165 - specvol_ref)
end function specvol_anomaly

elemental real(wp) function alpha(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8
   w1 = c4 + p*(c5 + p*c6)
   w2 = c14 + p*c15
   w3 = sqrt(s)
   w4 = c1 + p*(c2 + p*c3) + t*(w1 + t*(c7 + p*(c8 + p*c9) + t*c10)) &
      + s*(c11 + p*(c12 + p*c13) + t*(w2 + t*c16) + w3*(c17 + t*(c18 &
      + t*(c19 + t*c20))))
   w5 = c24 + p*(c25 + p*(c26 + p*c27))
   w6 = c36 + p*(c37 + p*c38)
   w7 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(w5 + t*(c28 + p*(c29 &
      + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(c34 + p*c35 + t*(w6 &
      + t*(c39 + t*(c40 + t*c41))) + w3*(c42 + t*(c43 + t*(c44 &
      + t*(c45 + t*c46))) + w3*c47))
   w8 = 1/w7
   alpha = -(w1 + t*(c77 + p*(c78 + p*c79) + t*c80) + s*(w2 + t*c81 &
      + w3*(c18 + t*(c82 + t*c83))) - w4*w8*(w5 + t*(c84 + p*(c85 &
      + p*c86) + t*(c87 + p*c88 + t*c89)) + s*(w6 + t*(c90 + t*(c91 &
      + t*c92)) + w3*(c43 + t*(c93 + t*(c94 &
      + t*c95))))))*w8*(1/(w4/w7))
end function alpha

elemental real(wp) function beta(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: w1, w2, w3, w4, w5, w6
   w1 = c11 + p*(c12 + p*c13) + t*(c14 + p*c15 + t*c16)
   w2 = sqrt(s)
   w3 = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 + p*(c8 &
      + p*c9) + t*c10)) + s*(w1 + w2*(c17 + t*(c18 + t*(c19 &
      + t*c20))))
   w4 = c34 + p*c35 + t*(c36 + p*(c37 + p*c38) + t*(c39 + t*(c40 &
      + t*c41)))
   w5 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(c24 + p*(c25 + p*(c26 &
      + p*c27)) + t*(c28 + p*(c29 + p*c30) + t*(c31 + p*c32 + t*c33))) &
      + s*(w4 + w2*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) &
      + w2*c47))
   w6 = 1/w5
   beta = (w1 + w2*(c96 + t*(c97 + t*(c98 + t*c99))) - w3*w6*(w4 &
      + w2*(c100 + t*(c101 + t*(c102 + t*(c103 + t*c104))) &
      + w2*c105)))*w6*(1/(w3/w5))
end function beta

elemental subroutine rho_kappa(s, t, p, rho, kappa)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, kappa
   real(wp) :: w1, w2, w3, w4, w5
   w1 = sqrt(s)
   w2 = c1 + p*(c2 + p*c3) + t*(c4 + p*(c5 + p*c6) + t*(c7 + p*(c8 &
      + p*c9) + t*c10)) + s*(c11 + p*(c12 + p*c13) + t*(c14 + p*c15 &
      + t*c16) + w1*(c17 + t*(c18 + t*(c19 + t*c20))))
   w3 = 1 + p*(c21 + p*(c22 + p*c23)) + t*(c24 + p*(c25 + p*(c26 &
      + p*c27)) + t*(c28 + p*(c29 + p*c30) + t*(c31 + p*c32 + t*c33))) &
      + s*(c34 + p*c35 + t*(c36 + p*(c37 + p*c38) + t*(c39 + t*(c40 &
      + t*c41))) + w1*(c42 + t*(c43 + t*(c44 + t*(c45 + t*c46))) &
      + w1*c47))
   w4 = w2/w3
   rho = w4
   w5 = 1/w3
   kappa = (c2 + p*c106 + t*(c5 + p*c107 + t*(c8 + p*c79)) + s*(c12 &
      + p*c108 + t*c15) - w2*w5*(c21 + p*(c109 + p*c110) + t*(c25 &
      + p*(c111 + p*c112) + t*(c29 + p*c86 + t*c32)) + s*(c35 + t*(c37 &
      + p*c113))))*w5*c114*(1/w4)
end subroutine rho_kappa

elemental subroutine curvature(s, t, p, ss, st, tt, sp, tp)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: ss, st, tt, sp, tp
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, w24, w25, w26, &
      w27, w28, w29, w30
   w1 = sqrt(s)
   w2 = 1/w1
   w3 = c14 + p*c15
   w4 = c11 + p*(c12 + p*c13) + t*(w3 + t*c16)
   w5 = c4 + p*(c5 + p*c6)
   w6 = c24 + p*(c25 + p*(c26 + p*c27))
   w7 = c36 + p*(c37 + p*c38)
   w8 = c34 + p*c35 + t*(w7 + t*(c39 + t*(c40 + t*c41)))
   w9 = 1/(1 + p*(c21 + p*(c22 + p*c23)) + t*(w6 + t*(c28 + p*(c29 &
      + p*c30) + t*(c31 + p*c32 + t*c33))) + s*(w8 + w1*(c42 + t*(c43 &
      + t*(c44 + t*(c45 + t*c46))) + w1*c47)))
   w10 = (c1 + p*(c2 + p*c3) + t*(w5 + t*(c7 + p*(c8 + p*c9) + t*c10)) &
      + s*(w4 + w1*(c17 + t*(c18 + t*(c19 + t*c20)))))*w9
   w11 = w1*c105
   w12 = w8 + w1*(c100 + t*(c101 + t*(c102 + t*(c103 + t*c104))) &
      + w11)
   w13 = (w4 + w1*(c96 + t*(c97 + t*(c98 + t*c99))) - w10*w12)*w9
   w14 = w13*w12
   ss = (w2*(c115 + t*(c116 + t*(c117 + t*c118))) - (w14 &
      + w10*(w2*(c119 + t*(c120 + t*(c121 + t*(c122 + t*c123))) &
      + w11))) - w14)*w9
   w15 = w3 + t*c81
   w16 = p*c79
   w17 = c77 + p*(c78 + w16)
   w18 = p*c86
   w19 = c84 + p*(c85 + w18)
   w20 = w7 + t*(c90 + t*(c91 + t*c92))
   w21 = w6 + t*(w19 + t*(c87 + p*c88 + t*c89)) + s*(w20 + w1*(c43 &
      + t*(c93 + t*(c94 + t*c95))))
   w22 = (w5 + t*(w17 + t*c80) + s*(w15 + w1*(c18 + t*(c82 + t*c83))) &
      - w10*w21)*w9
   st = (w15 + w1*(c97 + t*(c124 + t*c125)) - (w22*w12 + w10*(w20 &
      + w1*(c101 + t*(c126 + t*(c127 + t*c128))))) - w13*w21)*w9
   w23 = w22*w21
   tt = (w17 + t*c129 + s*(c81 + w1*(c82 + t*c130)) - (w23 + w10*(w19 &
      + t*(c131 + p*c132 + t*c133) + s*(c90 + t*(c134 + t*c135) &
      + w1*(c93 + t*(c136 + t*c137))))) - w23)*w9
   w24 = c12 + p*c108 + t*c15
   w25 = c5 + p*c107
   w26 = c25 + p*(c111 + p*c112)
   w27 = c37 + p*c113
   w28 = c35 + t*w27
   w29 = c21 + p*(c109 + p*c110) + t*(w26 + t*(c29 + w18 + t*c32)) &
      + s*w28
   w30 = (c2 + p*c106 + t*(w25 + t*(c8 + w16)) + s*w24 - w10*w29)*w9
   sp = (w24 - (w30*w12 + w10*w28) - w13*w29)*w9*c114
   tp = (w25 + t*(c78 + p*c138) + s*c15 - (w30*w21 + w10*(w26 + t*(c85 &
      + p*c139 + t*c88) + s*w27)) - w22*w29)*w9*c114
end subroutine curvature

elemental real(wp) function between(s, t, p1, p2)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p1, p2
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21, w22, w23
   w1 = sqrt(s)
   w2 = c48 + t*(c52 + t*(c56 + t*(c59 + t*c61))) + s*(c62 + t*(c64 &
      + t*(c67 + t*(c68 + t*c69))) + w1*(c70 + t*(c71 + t*(c72 &
      + t*(c73 + t*c74))) + w1*c75))
   w3 = (p1 + p2)*c140
   w4 = p2 - p1
   w5 = w4*c140
   w6 = w3 + w5*c141
   w7 = c49 + t*(c53 + t*(c57 + t*c60)) + s*(c63 + t*c65)
   w8 = c50 + t*(c54 + t*c58) + s*(c13 + t*c66)
   w9 = c51 + t*c55
   w10 = c1 + t*(c4 + t*(c7 + t*c10)) + s*(c11 + t*(c14 + t*c16) &
      + w1*(c17 + t*(c18 + t*(c19 + t*c20))))
   w11 = c2 + t*(c5 + t*c8) + s*(c12 + t*c15)
   w12 = c3 + t*(c6 + t*c9) + s*c13
   w13 = w3 + w5*c142
   w14 = w3 + w5*c144
   w15 = w3 + w5*c145
   w16 = w3 + w5*c147
   w17 = w3 + w5*c148
   w18 = w3 + w5*c150
   w19 = w3 + w5*c151
   w20 = w3 + w5*c153
   w21 = w3 + w5*c154
   w22 = w3 + w5*c156
   w23 = w3 + w5*c157
   between = (((w2 + w6*(w7 + w6*(w8 + w6*w9)))*c76/(w10 + w6*(w11 &
      + w6*w12)) + (w2 + w13*(w7 + w13*(w8 + w13*w9)))*c76/(w10 &
      + w13*(w11 + w13*w12)))*c143 + ((w2 + w14*(w7 + w14*(w8 &
      + w14*w9)))*c76/(w10 + w14*(w11 + w14*w12)) + (w2 + w15*(w7 &
      + w15*(w8 + w15*w9)))*c76/(w10 + w15*(w11 + w15*w12)))*c146 &
      + ((w2 + w16*(w7 + w16*(w8 + w16*w9)))*c76/(w10 + w16*(w11 &
      + w16*w12)) + (w2 + w17*(w7 + w17*(w8 + w17*w9)))*c76/(w10 &
      + w17*(w11 + w17*w12)))*c149 + ((w2 + w18*(w7 + w18*(w8 &
      + w18*w9)))*c76/(w10 + w18*(w11 + w18*w12)) + (w2 + w19*(w7 &
      + w19*(w8 + w19*w9)))*c76/(w10 + w19*(w11 + w19*w12)))*c152 &
      + ((w2 + w20*(w7 + w20*(w8 + w20*w9)))*c76/(w10 + w20*(w11 &
      + w20*w12)) + (w2 + w21*(w7 + w21*(w8 + w21*w9)))*c76/(w10 &
      + w21*(w11 + w21*w12)))*c155 + ((w2 + w22*(w7 + w22*(w8 &
      + w22*w9)))*c76/(w10 + w22*(w11 + w22*w12)) + (w2 + w23*(w7 &
      + w23*(w8 + w23*w9)))*c76/(w10 + w23*(w11 + w23*w12)))*c158 &
      + c165)*w4*10000
end function between

include "eosf_point_quantities.inc"
include "eosf_point_enthalpy.inc"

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
      at = sigma(x, y, p)
   case (eos_specvol%code)
      at = specvol(x, y, p)
   case (eos_alpha%code)
      at = alpha(x, y, p)
   case (eos_beta%code)
      at = beta(x, y, p)
   case (eos_kappa%code)
      at = kappa(x, y, p)
   case (eos_sound_speed%code)
      at = sound_speed(x, y, p)
   case (eos_cabbeling%code)
      at = cabbeling(x, y, p)
   case (eos_thermobaric%code)
      at = thermobaric(x, y, p)
   case (eos_dynamic_enthalpy%code)
      at = dynamic_enthalpy(x, y, p)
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

end module eosf_teos48
