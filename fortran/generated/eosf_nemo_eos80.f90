! Generated from fortran/equations/nemo_eos80.toml.
! Change that, and run `make generate`.
module eosf_nemo_eos80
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
   real(wp), parameter :: c1 = 1029.11549835337_wp, &
      c2 = 0.00010266842379894957_wp, c3 = -1.3519747282236567e-09_wp, &
      c4 = -4.914742712266479e-14_wp, c5 = -0.05811429668868073_wp, &
      c6 = -3.0230184504592045e-05_wp, c7 = 4.437655410254503e-10_wp, &
      c8 = 9.57653417175e-15_wp, c9 = -0.006647880610068913_wp, &
      c10 = 5.035104114030906e-07_wp, c11 = -7.842601935625e-12_wp, &
      c12 = 7.095877542330935e-05_wp, c13 = -5.035945067764459e-09_wp, &
      c14 = -1.1324813770677197e-06_wp, &
      c15 = 2.324336275078125e-11_wp, c16 = 1.3129613285773357e-08_wp, &
      c17 = -5.986398641845704e-11_wp, c18 = 7.5_wp, &
      c19 = 12.103153165117895_wp, c20 = -0.0001327142203520277_wp, &
      c21 = 2.2879431187410126e-09_wp, &
      c22 = -9.050200739955306e-15_wp, c23 = -0.04482876741302922_wp, &
      c24 = 2.4378039063836756e-06_wp, &
      c25 = -1.3619010576606623e-11_wp, c26 = 0.000627601378599457_wp, &
      c27 = -3.046490151005667e-08_wp, &
      c28 = -3.744801887815509e-07_wp, c29 = 5.491778298557217e-11_wp, &
      c30 = -8.415550280352801e-08_wp, &
      c31 = 1.7780679708748927e-10_wp, c32 = 0.818536518889794_wp, &
      c33 = -6.616702294628829e-06_wp, c34 = 5.13550660725e-10_wp, &
      c35 = -0.000672842377697914_wp, c36 = 1.0827910194710627e-07_wp, &
      c37 = -5.738819946759384e-05_wp, c38 = -1.9027428640625e-09_wp, &
      c39 = 3.0778195281168987e-06_wp, &
      c40 = -4.720739124121094e-08_wp, &
      c41 = -0.0002548906334172876_wp, &
      c42 = 1.1040371351866353e-06_wp, &
      c43 = 0.00025622782465890023_wp, &
      c44 = -6.616658608461944e-09_wp, &
      c45 = -2.4633144534208373e-06_wp, &
      c46 = -3.871069552119339e-08_wp, c47 = -0.004212882534092159_wp, &
      c48 = 2.5751394001875e-07_wp, c49 = 4.164800694720367e-05_wp, &
      c50 = -7.7230703875e-07_wp, c51 = -0.0019371293340080826_wp, &
      c52 = 4.950130764670978e-07_wp, c53 = -0.00035713470565625_wp, &
      c54 = 5.115498353369903_wp, c55 = -0.0009765625_wp, &
      c56 = -0.013295761220137826_wp, c57 = 1.0070208228061812e-06_wp, &
      c58 = -1.568520387125e-11_wp, c59 = 0.00021287632626992807_wp, &
      c60 = -1.5107835203293376e-08_wp, &
      c61 = -4.529925508270879e-06_wp, c62 = 9.2973451003125e-11_wp, &
      c63 = 6.564806642886679e-08_wp, c64 = -3.591839185107422e-10_wp, &
      c65 = 0.001255202757198914_wp, c66 = -6.092980302011334e-08_wp, &
      c67 = -1.1234405663446527e-06_wp, &
      c68 = 1.6475334895671652e-10_wp, &
      c69 = -3.3662201121411203e-07_wp, &
      c70 = 8.890339854374463e-10_wp, &
      c71 = -0.00011477639893518769_wp, c72 = -3.805485728125e-09_wp, &
      c73 = 9.233458584350696e-06_wp, &
      c74 = -1.8882956496484375e-07_wp, &
      c75 = -4.926628906841675e-06_wp, &
      c76 = -1.1613208656358018e-07_wp, c77 = -1.5446140775e-06_wp, &
      c78 = 1.637073037779588_wp, c79 = -1.3233404589257659e-05_wp, &
      c80 = 1.02710132145e-09_wp, c81 = -0.001345684755395828_wp, &
      c82 = 2.1655820389421254e-07_wp, c83 = 6.155639056233797e-06_wp, &
      c84 = -9.441478248242188e-08_wp, &
      c85 = -0.0007646719002518628_wp, c86 = 3.312111405559906e-06_wp, &
      c87 = 0.0007686834739767006_wp, c88 = -1.984997582538583e-08_wp, &
      c89 = -7.389943360262512e-06_wp, c90 = -0.016851530136368635_wp, &
      c91 = 1.030055760075e-06_wp, c92 = 0.00016659202778881467_wp, &
      c93 = -3.089228155e-06_wp, c94 = -0.009685646670040413_wp, &
      c95 = 2.475065382335489e-06_wp, c96 = -0.0021428082339375_wp, &
      c97 = 0.5_wp, c98 = -2.7039494564473135e-09_wp, &
      c99 = -1.4744228136799439e-13_wp, &
      c100 = 8.875310820509006e-10_wp
   real(wp), parameter :: c101 = 2.872960251525e-14_wp, &
      c102 = 4.575886237482025e-09_wp, &
      c103 = -2.7150602219865918e-14_wp, &
      c104 = -2.7238021153213245e-11_wp, c105 = 0.0001_wp, &
      c106 = -0.0015293438005037257_wp, &
      c107 = 6.624222811119812e-06_wp, &
      c108 = 0.0015373669479534012_wp, &
      c109 = -3.969995165077166e-08_wp, &
      c110 = -1.4779886720525025e-05_wp, &
      c111 = -2.3226417312716036e-07_wp, &
      c112 = -0.050554590409105905_wp, c113 = 3.090167280225e-06_wp, &
      c114 = 0.000499776083366444_wp, c115 = -9.267684465e-06_wp, &
      c116 = -0.03874258668016165_wp, c117 = 9.900261529341955e-06_wp, &
      c118 = -0.0107140411696875_wp, &
      c119 = -0.00022955279787037537_wp, c120 = -7.61097145625e-09_wp, &
      c121 = 1.846691716870139e-05_wp, &
      c122 = -3.776591299296875e-07_wp, &
      c123 = -3.4839625969074055e-07_wp, c124 = -6.17845631e-06_wp, &
      c125 = 0.00042575265253985613_wp, &
      c126 = -3.021567040658675e-08_wp, &
      c127 = -1.3589776524812638e-05_wp, &
      c128 = 2.78920353009375e-10_wp, &
      c129 = 2.6259226571546717e-07_wp, &
      c130 = -1.7959195925537108e-09_wp, &
      c131 = -2.2468811326893055e-06_wp, &
      c132 = 3.2950669791343304e-10_wp, &
      c133 = -1.009866033642336e-06_wp, &
      c134 = 3.5561359417497854e-09_wp, &
      c135 = -5.664886948945312e-07_wp, c136 = 2.0542026429e-09_wp, &
      c137 = -3.13704077425e-11_wp, c138 = -0.8611363115940526_wp, &
      c139 = 0.8611363115940526_wp, c140 = 0.17392742256872692_wp, &
      c141 = -0.33998104358485626_wp, c142 = 0.33998104358485626_wp, &
      c143 = 0.32607257743127305_wp, c144 = 0.14977521915589367_wp, &
      c145 = 0.11085849515948806_wp, c146 = -0.9815606342467192_wp, &
      c147 = 0.9815606342467192_wp, c148 = 0.023587668193255914_wp, &
      c149 = -0.9041172563704749_wp, c150 = 0.9041172563704749_wp, &
      c151 = 0.05346966299765921_wp, c152 = -0.7699026741943047_wp, &
      c153 = 0.7699026741943047_wp, c154 = 0.08003916427167311_wp, &
      c155 = -0.5873179542866175_wp, c156 = 0.5873179542866175_wp, &
      c157 = 0.10158371336153296_wp, c158 = -0.3678314989981802_wp, &
      c159 = 0.3678314989981802_wp, c160 = 0.1167462682691774_wp, &
      c161 = -0.1252334085114689_wp, c162 = 0.1252334085114689_wp, &
      c163 = 0.12457352290670139_wp, c164 = 0.02315272655217344_wp, &
      c165 = 0.04834284500849755_wp, c166 = 0.061622366613038375_wp, &
      c167 = 0.059661938720333665_wp, c168 = 0.0429429548598952_wp, &
      c169 = 0.015600766883887765_wp, c170 = 0.0009765625_wp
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
         w1 = sqrt(s + 20) - c18
         rho(i) = c1 + p*(c2 + p*(c3 + p*c4)) + t*(c5 + p*(c6 + p*(c7 &
            + p*c8)) + t*(c9 + p*(c10 + p*c11) + t*(c12 + p*c13 &
            + t*(c14 + p*c15 + t*(c16 + t*c17))))) + w1*(c19 + p*(c20 &
            + p*(c21 + p*c22)) + t*(c23 + p*(c24 + p*c25) + t*(c26 &
            + p*c27 + t*(c28 + p*c29 + t*(c30 + t*c31)))) + w1*(c32 &
            + p*(c33 + p*c34) + t*(c35 + p*c36 + t*(c37 + p*c38 &
            + t*(c39 + t*c40))) + w1*(c41 + p*c42 + t*(c43 + p*c44 &
            + t*(c45 + t*c46)) + w1*(c47 + p*c48 + t*(c49 + t*c50) &
            + w1*(c51 + t*c52 + w1*c53)))))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*c4))
      w2 = c5 + p*(c6 + p*(c7 + p*c8))
      w3 = c9 + p*(c10 + p*c11)
      w4 = c12 + p*c13
      w5 = c14 + p*c15
      w7 = c19 + p*(c20 + p*(c21 + p*c22))
      w8 = c23 + p*(c24 + p*c25)
      w9 = c26 + p*c27
      w10 = c28 + p*c29
      w11 = c32 + p*(c33 + p*c34)
      w12 = c35 + p*c36
      w13 = c37 + p*c38
      w14 = c41 + p*c42
      w15 = c43 + p*c44
      w16 = c47 + p*c48
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 20) - c18
         rho(i) = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c16 &
            + t*c17))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c30 &
            + t*c31)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c39 &
            + t*c40))) + w6*(w14 + t*(w15 + t*(c45 + t*c46)) + w6*(w16 &
            + t*(c49 + t*c50) + w6*(c51 + t*c52 + w6*c53)))))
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
         w1 = sqrt(s + 20) - c18
         excess(i) = c54 + p*(c2 + p*(c3 + p*c4)) + t*(c5 + p*(c6 &
            + p*(c7 + p*c8)) + t*(c9 + p*(c10 + p*c11) + t*(c12 &
            + p*c13 + t*(c14 + p*c15 + t*(c16 + t*c17))))) + w1*(c19 &
            + p*(c20 + p*(c21 + p*c22)) + t*(c23 + p*(c24 + p*c25) &
            + t*(c26 + p*c27 + t*(c28 + p*c29 + t*(c30 + t*c31)))) &
            + w1*(c32 + p*(c33 + p*c34) + t*(c35 + p*c36 + t*(c37 &
            + p*c38 + t*(c39 + t*c40))) + w1*(c41 + p*c42 + t*(c43 &
            + p*c44 + t*(c45 + t*c46)) + w1*(c47 + p*c48 + t*(c49 &
            + t*c50) + w1*(c51 + t*c52 + w1*c53)))))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w1 = c54 + p*(c2 + p*(c3 + p*c4))
      w2 = c5 + p*(c6 + p*(c7 + p*c8))
      w3 = c9 + p*(c10 + p*c11)
      w4 = c12 + p*c13
      w5 = c14 + p*c15
      w7 = c19 + p*(c20 + p*(c21 + p*c22))
      w8 = c23 + p*(c24 + p*c25)
      w9 = c26 + p*c27
      w10 = c28 + p*c29
      w11 = c32 + p*(c33 + p*c34)
      w12 = c35 + p*c36
      w13 = c37 + p*c38
      w14 = c41 + p*c42
      w15 = c43 + p*c44
      w16 = c47 + p*c48
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 20) - c18
         excess(i) = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c16 &
            + t*c17))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c30 &
            + t*c31)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c39 &
            + t*c40))) + w6*(w14 + t*(w15 + t*(c45 + t*c46)) + w6*(w16 &
            + t*(c49 + t*c50) + w6*(c51 + t*c52 + w6*c53)))))
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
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
         w1 = p*(c2 + p*(c3 + p*c4))
         w2 = t*(c5 + p*(c6 + p*(c7 + p*c8)) + t*(c9 + p*(c10 + p*c11) &
            + t*(c12 + p*c13 + t*(c14 + p*c15 + t*(c16 + t*c17)))))
         w3 = sqrt(s + 20) - c18
         w4 = w3*(c19 + p*(c20 + p*(c21 + p*c22)) + t*(c23 + p*(c24 &
            + p*c25) + t*(c26 + p*c27 + t*(c28 + p*c29 + t*(c30 &
            + t*c31)))) + w3*(c32 + p*(c33 + p*c34) + t*(c35 + p*c36 &
            + t*(c37 + p*c38 + t*(c39 + t*c40))) + w3*(c41 + p*c42 &
            + t*(c43 + p*c44 + t*(c45 + t*c46)) + w3*(c47 + p*c48 &
            + t*(c49 + t*c50) + w3*(c51 + t*c52 + w3*c53)))))
         excess(i) = (c54 + w1 + w2 + w4)/(c1 + w1 + w2 + w4)*c55
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20
      integer :: i
      w1 = p*(c2 + p*(c3 + p*c4))
      w2 = c54 + w1
      w3 = c5 + p*(c6 + p*(c7 + p*c8))
      w4 = c9 + p*(c10 + p*c11)
      w5 = c12 + p*c13
      w6 = c14 + p*c15
      w9 = c19 + p*(c20 + p*(c21 + p*c22))
      w10 = c23 + p*(c24 + p*c25)
      w11 = c26 + p*c27
      w12 = c28 + p*c29
      w13 = c32 + p*(c33 + p*c34)
      w14 = c35 + p*c36
      w15 = c37 + p*c38
      w16 = c41 + p*c42
      w17 = c43 + p*c44
      w18 = c47 + p*c48
      w20 = c1 + w1
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = t*(w3 + t*(w4 + t*(w5 + t*(w6 + t*(c16 + t*c17)))))
         w8 = sqrt(s + 20) - c18
         w19 = w8*(w9 + t*(w10 + t*(w11 + t*(w12 + t*(c30 + t*c31)))) &
            + w8*(w13 + t*(w14 + t*(w15 + t*(c39 + t*c40))) + w8*(w16 &
            + t*(w17 + t*(c45 + t*c46)) + w8*(w18 + t*(c49 + t*c50) &
            + w8*(c51 + t*c52 + w8*c53)))))
         excess(i) = (w2 + w7 + w19)/(w20 + w7 + w19)*c55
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
         w1 = c5 + p*(c6 + p*(c7 + p*c8))
         w2 = sqrt(s + 20) - c18
         w3 = c23 + p*(c24 + p*c25)
         w4 = c35 + p*c36
         w5 = c43 + p*c44
         alpha(i) = -(w1 + t*(c56 + p*(c57 + p*c58) + t*(c59 + p*c60 &
            + t*(c61 + p*c62 + t*(c63 + t*c64)))) + w2*(w3 + t*(c65 &
            + p*c66 + t*(c67 + p*c68 + t*(c69 + t*c70))) + w2*(w4 &
            + t*(c71 + p*c72 + t*(c73 + t*c74)) + w2*(w5 + t*(c75 &
            + t*c76) + w2*(c49 + t*c77 + w2*c52)))))*(1/(c1 + p*(c2 &
            + p*(c3 + p*c4)) + t*(w1 + t*(c9 + p*(c10 + p*c11) &
            + t*(c12 + p*c13 + t*(c14 + p*c15 + t*(c16 + t*c17))))) &
            + w2*(c19 + p*(c20 + p*(c21 + p*c22)) + t*(w3 + t*(c26 &
            + p*c27 + t*(c28 + p*c29 + t*(c30 + t*c31)))) + w2*(c32 &
            + p*(c33 + p*c34) + t*(w4 + t*(c37 + p*c38 + t*(c39 &
            + t*c40))) + w2*(c41 + p*c42 + t*(w5 + t*(c45 + t*c46)) &
            + w2*(c47 + p*c48 + t*(c49 + t*c50) + w2*(c51 + t*c52 &
            + w2*c53)))))))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22
      integer :: i
      w1 = c5 + p*(c6 + p*(c7 + p*c8))
      w2 = c56 + p*(c57 + p*c58)
      w3 = c59 + p*c60
      w4 = c61 + p*c62
      w6 = c23 + p*(c24 + p*c25)
      w7 = c65 + p*c66
      w8 = c67 + p*c68
      w9 = c35 + p*c36
      w10 = c71 + p*c72
      w11 = c43 + p*c44
      w12 = c1 + p*(c2 + p*(c3 + p*c4))
      w13 = c9 + p*(c10 + p*c11)
      w14 = c12 + p*c13
      w15 = c14 + p*c15
      w16 = c19 + p*(c20 + p*(c21 + p*c22))
      w17 = c26 + p*c27
      w18 = c28 + p*c29
      w19 = c32 + p*(c33 + p*c34)
      w20 = c37 + p*c38
      w21 = c41 + p*c42
      w22 = c47 + p*c48
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = sqrt(s + 20) - c18
         alpha(i) = -(w1 + t*(w2 + t*(w3 + t*(w4 + t*(c63 + t*c64)))) &
            + w5*(w6 + t*(w7 + t*(w8 + t*(c69 + t*c70))) + w5*(w9 &
            + t*(w10 + t*(c73 + t*c74)) + w5*(w11 + t*(c75 + t*c76) &
            + w5*(c49 + t*c77 + w5*c52)))))*(1/(w12 + t*(w1 + t*(w13 &
            + t*(w14 + t*(w15 + t*(c16 + t*c17))))) + w5*(w16 + t*(w6 &
            + t*(w17 + t*(w18 + t*(c30 + t*c31)))) + w5*(w19 + t*(w9 &
            + t*(w20 + t*(c39 + t*c40))) + w5*(w21 + t*(w11 + t*(c45 &
            + t*c46)) + w5*(w22 + t*(c49 + t*c50) + w5*(c51 + t*c52 &
            + w5*c53)))))))
      end do
   end subroutine alpha_level

   pure subroutine beta_row(n, s_in, t_in, p_in, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, p, w1, w2, w3
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c19 + p*(c20 + p*(c21 + p*c22)) + t*(c23 + p*(c24 &
            + p*c25) + t*(c26 + p*c27 + t*(c28 + p*c29 + t*(c30 &
            + t*c31))))
         w2 = sqrt(s + 20)
         w3 = w2 - c18
         beta(i) = (w1 + w3*(c78 + p*(c79 + p*c80) + t*(c81 + p*c82 &
            + t*(c71 + p*c72 + t*(c83 + t*c84))) + w3*(c85 + p*c86 &
            + t*(c87 + p*c88 + t*(c89 + t*c76)) + w3*(c90 + p*c91 &
            + t*(c92 + t*c93) + w3*(c94 + t*c95 &
            + w3*c96)))))*(c97*(1/w2))*(1/(c1 + p*(c2 + p*(c3 + p*c4)) &
            + t*(c5 + p*(c6 + p*(c7 + p*c8)) + t*(c9 + p*(c10 + p*c11) &
            + t*(c12 + p*c13 + t*(c14 + p*c15 + t*(c16 + t*c17))))) &
            + w3*(w1 + w3*(c32 + p*(c33 + p*c34) + t*(c35 + p*c36 &
            + t*(c37 + p*c38 + t*(c39 + t*c40))) + w3*(c41 + p*c42 &
            + t*(c43 + p*c44 + t*(c45 + t*c46)) + w3*(c47 + p*c48 &
            + t*(c49 + t*c50) + w3*(c51 + t*c52 + w3*c53)))))))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24
      integer :: i
      w1 = c19 + p*(c20 + p*(c21 + p*c22))
      w2 = c23 + p*(c24 + p*c25)
      w3 = c26 + p*c27
      w4 = c28 + p*c29
      w8 = c78 + p*(c79 + p*c80)
      w9 = c81 + p*c82
      w10 = c71 + p*c72
      w11 = c85 + p*c86
      w12 = c87 + p*c88
      w13 = c90 + p*c91
      w14 = c1 + p*(c2 + p*(c3 + p*c4))
      w15 = c5 + p*(c6 + p*(c7 + p*c8))
      w16 = c9 + p*(c10 + p*c11)
      w17 = c12 + p*c13
      w18 = c14 + p*c15
      w19 = c32 + p*(c33 + p*c34)
      w20 = c35 + p*c36
      w21 = c37 + p*c38
      w22 = c41 + p*c42
      w23 = c43 + p*c44
      w24 = c47 + p*c48
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(c30 + t*c31))))
         w6 = sqrt(s + 20)
         w7 = w6 - c18
         beta(i) = (w5 + w7*(w8 + t*(w9 + t*(w10 + t*(c83 + t*c84))) &
            + w7*(w11 + t*(w12 + t*(c89 + t*c76)) + w7*(w13 + t*(c92 &
            + t*c93) + w7*(c94 + t*c95 &
            + w7*c96)))))*(c97*(1/w6))*(1/(w14 + t*(w15 + t*(w16 &
            + t*(w17 + t*(w18 + t*(c16 + t*c17))))) + w7*(w5 + w7*(w19 &
            + t*(w20 + t*(w21 + t*(c39 + t*c40))) + w7*(w22 + t*(w23 &
            + t*(c45 + t*c46)) + w7*(w24 + t*(c49 + t*c50) + w7*(c51 &
            + t*c52 + w7*c53)))))))
      end do
   end subroutine beta_level

   pure subroutine kappa_row(n, s_in, t_in, p_in, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 20) - c18
         w2 = c1 + p*(c2 + p*(c3 + p*c4)) + t*(c5 + p*(c6 + p*(c7 &
            + p*c8)) + t*(c9 + p*(c10 + p*c11) + t*(c12 + p*c13 &
            + t*(c14 + p*c15 + t*(c16 + t*c17))))) + w1*(c19 + p*(c20 &
            + p*(c21 + p*c22)) + t*(c23 + p*(c24 + p*c25) + t*(c26 &
            + p*c27 + t*(c28 + p*c29 + t*(c30 + t*c31)))) + w1*(c32 &
            + p*(c33 + p*c34) + t*(c35 + p*c36 + t*(c37 + p*c38 &
            + t*(c39 + t*c40))) + w1*(c41 + p*c42 + t*(c43 + p*c44 &
            + t*(c45 + t*c46)) + w1*(c47 + p*c48 + t*(c49 + t*c50) &
            + w1*(c51 + t*c52 + w1*c53)))))
         rho(i) = w2
         kappa(i) = (c2 + p*(c98 + p*c99) + t*(c6 + p*(c100 + p*c101) &
            + t*(c10 + p*c58 + t*(c13 + t*c15))) + w1*(c20 + p*(c102 &
            + p*c103) + t*(c24 + p*c104 + t*(c27 + t*c29)) + w1*(c33 &
            + p*c80 + t*(c36 + t*c38) + w1*(c42 + t*c44 &
            + w1*c48))))*c105*(1/w2)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*c4))
      w2 = c5 + p*(c6 + p*(c7 + p*c8))
      w3 = c9 + p*(c10 + p*c11)
      w4 = c12 + p*c13
      w5 = c14 + p*c15
      w7 = c19 + p*(c20 + p*(c21 + p*c22))
      w8 = c23 + p*(c24 + p*c25)
      w9 = c26 + p*c27
      w10 = c28 + p*c29
      w11 = c32 + p*(c33 + p*c34)
      w12 = c35 + p*c36
      w13 = c37 + p*c38
      w14 = c41 + p*c42
      w15 = c43 + p*c44
      w16 = c47 + p*c48
      w18 = c2 + p*(c98 + p*c99)
      w19 = c6 + p*(c100 + p*c101)
      w20 = c10 + p*c58
      w21 = c20 + p*(c102 + p*c103)
      w22 = c24 + p*c104
      w23 = c33 + p*c80
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 20) - c18
         w17 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c16 &
            + t*c17))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c30 &
            + t*c31)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c39 &
            + t*c40))) + w6*(w14 + t*(w15 + t*(c45 + t*c46)) + w6*(w16 &
            + t*(c49 + t*c50) + w6*(c51 + t*c52 + w6*c53)))))
         rho(i) = w17
         kappa(i) = (w18 + t*(w19 + t*(w20 + t*(c13 + t*c15))) &
            + w6*(w21 + t*(w22 + t*(c27 + t*c29)) + w6*(w23 + t*(c36 &
            + t*c38) + w6*(c42 + t*c44 + w6*c48))))*c105*(1/w17)
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c5 + p*(c6 + p*(c7 + p*c8))
         w2 = sqrt(s + 20)
         w3 = w2 - c18
         w4 = c23 + p*(c24 + p*c25)
         w5 = c19 + p*(c20 + p*(c21 + p*c22)) + t*(w4 + t*(c26 + p*c27 &
            + t*(c28 + p*c29 + t*(c30 + t*c31))))
         w6 = c35 + p*c36
         w7 = c43 + p*c44
         w8 = c1 + p*(c2 + p*(c3 + p*c4)) + t*(w1 + t*(c9 + p*(c10 &
            + p*c11) + t*(c12 + p*c13 + t*(c14 + p*c15 + t*(c16 &
            + t*c17))))) + w3*(w5 + w3*(c32 + p*(c33 + p*c34) + t*(w6 &
            + t*(c37 + p*c38 + t*(c39 + t*c40))) + w3*(c41 + p*c42 &
            + t*(w7 + t*(c45 + t*c46)) + w3*(c47 + p*c48 + t*(c49 &
            + t*c50) + w3*(c51 + t*c52 + w3*c53)))))
         rho(i) = w8
         w9 = c71 + p*c72
         w10 = t*c76
         w11 = 1/w8
         alpha(i) = -(w1 + t*(c56 + p*(c57 + p*c58) + t*(c59 + p*c60 &
            + t*(c61 + p*c62 + t*(c63 + t*c64)))) + w3*(w4 + t*(c65 &
            + p*c66 + t*(c67 + p*c68 + t*(c69 + t*c70))) + w3*(w6 &
            + t*(w9 + t*(c73 + t*c74)) + w3*(w7 + t*(c75 + w10) &
            + w3*(c49 + t*c77 + w3*c52)))))*w11
         beta(i) = (w5 + w3*(c78 + p*(c79 + p*c80) + t*(c81 + p*c82 &
            + t*(w9 + t*(c83 + t*c84))) + w3*(c85 + p*c86 + t*(c87 &
            + p*c88 + t*(c89 + w10)) + w3*(c90 + p*c91 + t*(c92 &
            + t*c93) + w3*(c94 + t*c95 + w3*c96)))))*(c97*(1/w2))*w11
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*c4))
      w2 = c5 + p*(c6 + p*(c7 + p*c8))
      w3 = c9 + p*(c10 + p*c11)
      w4 = c12 + p*c13
      w5 = c14 + p*c15
      w8 = c19 + p*(c20 + p*(c21 + p*c22))
      w9 = c23 + p*(c24 + p*c25)
      w10 = c26 + p*c27
      w11 = c28 + p*c29
      w13 = c32 + p*(c33 + p*c34)
      w14 = c35 + p*c36
      w15 = c37 + p*c38
      w16 = c41 + p*c42
      w17 = c43 + p*c44
      w18 = c47 + p*c48
      w20 = c56 + p*(c57 + p*c58)
      w21 = c59 + p*c60
      w22 = c61 + p*c62
      w23 = c65 + p*c66
      w24 = c67 + p*c68
      w25 = c71 + p*c72
      w28 = c78 + p*(c79 + p*c80)
      w29 = c81 + p*c82
      w30 = c85 + p*c86
      w31 = c87 + p*c88
      w32 = c90 + p*c91
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 20)
         w7 = w6 - c18
         w12 = w8 + t*(w9 + t*(w10 + t*(w11 + t*(c30 + t*c31))))
         w19 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c16 &
            + t*c17))))) + w7*(w12 + w7*(w13 + t*(w14 + t*(w15 &
            + t*(c39 + t*c40))) + w7*(w16 + t*(w17 + t*(c45 + t*c46)) &
            + w7*(w18 + t*(c49 + t*c50) + w7*(c51 + t*c52 &
            + w7*c53)))))
         rho(i) = w19
         w26 = t*c76
         w27 = 1/w19
         alpha(i) = -(w2 + t*(w20 + t*(w21 + t*(w22 + t*(c63 &
            + t*c64)))) + w7*(w9 + t*(w23 + t*(w24 + t*(c69 + t*c70))) &
            + w7*(w14 + t*(w25 + t*(c73 + t*c74)) + w7*(w17 + t*(c75 &
            + w26) + w7*(c49 + t*c77 + w7*c52)))))*w27
         beta(i) = (w12 + w7*(w28 + t*(w29 + t*(w25 + t*(c83 &
            + t*c84))) + w7*(w30 + t*(w31 + t*(c89 + w26)) + w7*(w32 &
            + t*(c92 + t*c93) + w7*(c94 + t*c95 &
            + w7*c96)))))*(c97*(1/w6))*w27
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c23 + p*(c24 + p*c25)
         w2 = sqrt(s + 20)
         w3 = w2 - c18
         w4 = c71 + p*c72
         w5 = t*c76
         rho_s(i) = (c19 + p*(c20 + p*(c21 + p*c22)) + t*(w1 + t*(c26 &
            + p*c27 + t*(c28 + p*c29 + t*(c30 + t*c31)))) + w3*(c78 &
            + p*(c79 + p*c80) + t*(c81 + p*c82 + t*(w4 + t*(c83 &
            + t*c84))) + w3*(c85 + p*c86 + t*(c87 + p*c88 + t*(c89 &
            + w5)) + w3*(c90 + p*c91 + t*(c92 + t*c93) + w3*(c94 &
            + t*c95 + w3*c96)))))*(c97*(1/w2))
         rho_t(i) = c5 + p*(c6 + p*(c7 + p*c8)) + t*(c56 + p*(c57 &
            + p*c58) + t*(c59 + p*c60 + t*(c61 + p*c62 + t*(c63 &
            + t*c64)))) + w3*(w1 + t*(c65 + p*c66 + t*(c67 + p*c68 &
            + t*(c69 + t*c70))) + w3*(c35 + p*c36 + t*(w4 + t*(c73 &
            + t*c74)) + w3*(c43 + p*c44 + t*(c75 + w5) + w3*(c49 &
            + t*c77 + w3*c52))))
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21
      integer :: i
      w1 = c19 + p*(c20 + p*(c21 + p*c22))
      w2 = c23 + p*(c24 + p*c25)
      w3 = c26 + p*c27
      w4 = c28 + p*c29
      w7 = c78 + p*(c79 + p*c80)
      w8 = c81 + p*c82
      w9 = c71 + p*c72
      w10 = c85 + p*c86
      w11 = c87 + p*c88
      w13 = c90 + p*c91
      w14 = c5 + p*(c6 + p*(c7 + p*c8))
      w15 = c56 + p*(c57 + p*c58)
      w16 = c59 + p*c60
      w17 = c61 + p*c62
      w18 = c65 + p*c66
      w19 = c67 + p*c68
      w20 = c35 + p*c36
      w21 = c43 + p*c44
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = sqrt(s + 20)
         w6 = w5 - c18
         w12 = t*c76
         rho_s(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*(c30 + t*c31)))) &
            + w6*(w7 + t*(w8 + t*(w9 + t*(c83 + t*c84))) + w6*(w10 &
            + t*(w11 + t*(c89 + w12)) + w6*(w13 + t*(c92 + t*c93) &
            + w6*(c94 + t*c95 + w6*c96)))))*(c97*(1/w5))
         rho_t(i) = w14 + t*(w15 + t*(w16 + t*(w17 + t*(c63 &
            + t*c64)))) + w6*(w2 + t*(w18 + t*(w19 + t*(c69 + t*c70))) &
            + w6*(w20 + t*(w9 + t*(c73 + t*c74)) + w6*(w21 + t*(c75 &
            + w12) + w6*(c49 + t*c77 + w6*c52))))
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
         w1 = c23 + p*(c24 + p*c25)
         w2 = c19 + p*(c20 + p*(c21 + p*c22)) + t*(w1 + t*(c26 + p*c27 &
            + t*(c28 + p*c29 + t*(c30 + t*c31))))
         w3 = sqrt(s + 20)
         w4 = w3 - c18
         w5 = p*c80
         w6 = c71 + p*c72
         w7 = t*c76
         rho_s(i) = (w2 + w4*(c78 + p*(c79 + w5) + t*(c81 + p*c82 &
            + t*(w6 + t*(c83 + t*c84))) + w4*(c85 + p*c86 + t*(c87 &
            + p*c88 + t*(c89 + w7)) + w4*(c90 + p*c91 + t*(c92 &
            + t*c93) + w4*(c94 + t*c95 + w4*c96)))))*(c97*(1/w3))
         w8 = c5 + p*(c6 + p*(c7 + p*c8))
         w9 = p*c58
         w10 = c35 + p*c36
         w11 = c43 + p*c44
         rho_t(i) = w8 + t*(c56 + p*(c57 + w9) + t*(c59 + p*c60 &
            + t*(c61 + p*c62 + t*(c63 + t*c64)))) + w4*(w1 + t*(c65 &
            + p*c66 + t*(c67 + p*c68 + t*(c69 + t*c70))) + w4*(w10 &
            + t*(w6 + t*(c73 + t*c74)) + w4*(w11 + t*(c75 + w7) &
            + w4*(c49 + t*c77 + w4*c52))))
         rho_p(i) = (c2 + p*(c98 + p*c99) + t*(c6 + p*(c100 + p*c101) &
            + t*(c10 + w9 + t*(c13 + t*c15))) + w4*(c20 + p*(c102 &
            + p*c103) + t*(c24 + p*c104 + t*(c27 + t*c29)) + w4*(c33 &
            + w5 + t*(c36 + t*c38) + w4*(c42 + t*c44 + w4*c48))))*c105
         rho(i) = c1 + p*(c2 + p*(c3 + p*c4)) + t*(w8 + t*(c9 + p*(c10 &
            + p*c11) + t*(c12 + p*c13 + t*(c14 + p*c15 + t*(c16 &
            + t*c17))))) + w4*(w2 + w4*(c32 + p*(c33 + p*c34) + t*(w10 &
            + t*(c37 + p*c38 + t*(c39 + t*c40))) + w4*(c41 + p*c42 &
            + t*(w11 + t*(c45 + t*c46)) + w4*(c47 + p*c48 + t*(c49 &
            + t*c50) + w4*(c51 + t*c52 + w4*c53)))))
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
         w36, w37, w38
      integer :: i
      w1 = c19 + p*(c20 + p*(c21 + p*c22))
      w2 = c23 + p*(c24 + p*c25)
      w3 = c26 + p*c27
      w4 = c28 + p*c29
      w8 = p*c80
      w9 = c78 + p*(c79 + w8)
      w10 = c81 + p*c82
      w11 = c71 + p*c72
      w12 = c85 + p*c86
      w13 = c87 + p*c88
      w15 = c90 + p*c91
      w16 = c5 + p*(c6 + p*(c7 + p*c8))
      w17 = p*c58
      w18 = c56 + p*(c57 + w17)
      w19 = c59 + p*c60
      w20 = c61 + p*c62
      w21 = c65 + p*c66
      w22 = c67 + p*c68
      w23 = c35 + p*c36
      w24 = c43 + p*c44
      w25 = c2 + p*(c98 + p*c99)
      w26 = c6 + p*(c100 + p*c101)
      w27 = c10 + w17
      w28 = c20 + p*(c102 + p*c103)
      w29 = c24 + p*c104
      w30 = c33 + w8
      w31 = c1 + p*(c2 + p*(c3 + p*c4))
      w32 = c9 + p*(c10 + p*c11)
      w33 = c12 + p*c13
      w34 = c14 + p*c15
      w35 = c32 + p*(c33 + p*c34)
      w36 = c37 + p*c38
      w37 = c41 + p*c42
      w38 = c47 + p*c48
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(c30 + t*c31))))
         w6 = sqrt(s + 20)
         w7 = w6 - c18
         w14 = t*c76
         rho_s(i) = (w5 + w7*(w9 + t*(w10 + t*(w11 + t*(c83 + t*c84))) &
            + w7*(w12 + t*(w13 + t*(c89 + w14)) + w7*(w15 + t*(c92 &
            + t*c93) + w7*(c94 + t*c95 + w7*c96)))))*(c97*(1/w6))
         rho_t(i) = w16 + t*(w18 + t*(w19 + t*(w20 + t*(c63 &
            + t*c64)))) + w7*(w2 + t*(w21 + t*(w22 + t*(c69 + t*c70))) &
            + w7*(w23 + t*(w11 + t*(c73 + t*c74)) + w7*(w24 + t*(c75 &
            + w14) + w7*(c49 + t*c77 + w7*c52))))
         rho_p(i) = (w25 + t*(w26 + t*(w27 + t*(c13 + t*c15))) &
            + w7*(w28 + t*(w29 + t*(c27 + t*c29)) + w7*(w30 + t*(c36 &
            + t*c38) + w7*(c42 + t*c44 + w7*c48))))*c105
         rho(i) = w31 + t*(w16 + t*(w32 + t*(w33 + t*(w34 + t*(c16 &
            + t*c17))))) + w7*(w5 + w7*(w35 + t*(w23 + t*(w36 + t*(c39 &
            + t*c40))) + w7*(w37 + t*(w24 + t*(c45 + t*c46)) + w7*(w38 &
            + t*(c49 + t*c50) + w7*(c51 + t*c52 + w7*c53)))))
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c81 + p*c82
         w2 = c71 + p*c72
         w3 = c78 + p*(c79 + p*c80) + t*(w1 + t*(w2 + t*(c83 &
            + t*c84)))
         w4 = sqrt(s + 20)
         w5 = w4 - c18
         w6 = t*c111
         w7 = 1/w4
         w8 = c97*w7
         w9 = c23 + p*(c24 + p*c25)
         w10 = c87 + p*c88
         ss(i) = (w3 + w5*(c106 + p*c107 + t*(c108 + p*c109 + t*(c110 &
            + w6)) + w5*(c112 + p*c113 + t*(c114 + t*c115) + w5*(c116 &
            + t*c117 + w5*c118))))*w8*w8 - (c19 + p*(c20 + p*(c21 &
            + p*c22)) + t*(w9 + t*(c26 + p*c27 + t*(c28 + p*c29 &
            + t*(c30 + t*c31)))) + w5*(w3 + w5*(c85 + p*c86 + t*(w10 &
            + t*(c89 + t*c76)) + w5*(c90 + p*c91 + t*(c92 + t*c93) &
            + w5*(c94 + t*c95 + w5*c96)))))*(w8*w8*w7)
         w11 = c65 + p*c66
         st(i) = (w9 + t*(w11 + t*(c67 + p*c68 + t*(c69 + t*c70))) &
            + w5*(w1 + t*(c119 + p*c120 + t*(c121 + t*c122)) + w5*(w10 &
            + t*(c110 + t*c123) + w5*(c92 + t*c124 + w5*c95))))*w8
         tt(i) = c56 + p*(c57 + p*c58) + t*(c125 + p*c126 + t*(c127 &
            + p*c128 + t*(c129 + t*c130))) + w5*(w11 + t*(c131 &
            + p*c132 + t*(c133 + t*c134)) + w5*(w2 + t*(c121 + t*c135) &
            + w5*(c75 + w6 + w5*c77)))
         w12 = c24 + p*c104
         w13 = t*c72
         sp(i) = (c20 + p*(c102 + p*c103) + t*(w12 + t*(c27 + t*c29)) &
            + w5*(c79 + p*c136 + t*(c82 + w13) + w5*(c86 + t*c88 &
            + w5*c91)))*w8*c105
         tp(i) = (c6 + p*(c100 + p*c101) + t*(c57 + p*c137 + t*(c60 &
            + t*c62)) + w5*(w12 + t*(c66 + t*c68) + w5*(c36 + w13 &
            + w5*c44)))*c105
      end do
   end subroutine curvature_row

   pure subroutine rho_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = sqrt(s + 20) - c18
         w2 = c54 + t*(c5 + t*(c9 + t*(c12 + t*(c14 + t*(c16 &
            + t*c17))))) + w1*(c19 + t*(c23 + t*(c26 + t*(c28 + t*(c30 &
            + t*c31)))) + w1*(c32 + t*(c35 + t*(c37 + t*(c39 &
            + t*c40))) + w1*(c41 + t*(c43 + t*(c45 + t*c46)) + w1*(c47 &
            + t*(c49 + t*c50) + w1*(c51 + t*c52 + w1*c53)))))
         w3 = (p1 + p2)*c97
         w4 = (p2 - p1)*c97
         w5 = w3 + w4*c138
         w6 = c2 + t*(c6 + t*(c10 + t*(c13 + t*c15))) + w1*(c20 &
            + t*(c24 + t*(c27 + t*c29)) + w1*(c33 + t*(c36 + t*c38) &
            + w1*(c42 + t*c44 + w1*c48)))
         w7 = c3 + t*(c7 + t*c11) + w1*(c21 + t*c25 + w1*c34)
         w8 = c4 + t*c8 + w1*c22
         w9 = w2 + w5*(w6 + w5*(w7 + w5*w8))
         w10 = w3 + w4*c139
         w11 = w2 + w10*(w6 + w10*(w7 + w10*w8))
         w12 = w3 + w4*c141
         w13 = w2 + w12*(w6 + w12*(w7 + w12*w8))
         w14 = w3 + w4*c142
         w15 = w2 + w14*(w6 + w14*(w7 + w14*w8))
         w16 = (w9 + w11)*c140 + (w13 + w15)*c143
         mean(i) = w16
         moment(i) = w16 - ((w11 - w9)*c144 + (w15 - w13)*c145)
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
         w1 = t*(c5 + t*(c9 + t*(c12 + t*(c14 + t*(c16 + t*c17)))))
         w2 = sqrt(s + 20) - c18
         w3 = w2*(c19 + t*(c23 + t*(c26 + t*(c28 + t*(c30 + t*c31)))) &
            + w2*(c32 + t*(c35 + t*(c37 + t*(c39 + t*c40))) + w2*(c41 &
            + t*(c43 + t*(c45 + t*c46)) + w2*(c47 + t*(c49 + t*c50) &
            + w2*(c51 + t*c52 + w2*c53)))))
         w4 = c54 + w1 + w3
         w5 = (p1 + p2)*c97
         w6 = (p2 - p1)*c97
         w7 = w5 + w6*c146
         w8 = c2 + t*(c6 + t*(c10 + t*(c13 + t*c15))) + w2*(c20 &
            + t*(c24 + t*(c27 + t*c29)) + w2*(c33 + t*(c36 + t*c38) &
            + w2*(c42 + t*c44 + w2*c48)))
         w9 = c3 + t*(c7 + t*c11) + w2*(c21 + t*c25 + w2*c34)
         w10 = c4 + t*c8 + w2*c22
         w11 = w7*(w8 + w7*(w9 + w7*w10))
         w12 = c1 + w1 + w3
         w13 = (w4 + w11)*c55/(w12 + w11)
         w14 = w5 + w6*c147
         w15 = w14*(w8 + w14*(w9 + w14*w10))
         w16 = (w4 + w15)*c55/(w12 + w15)
         w17 = w5 + w6*c149
         w18 = w17*(w8 + w17*(w9 + w17*w10))
         w19 = (w4 + w18)*c55/(w12 + w18)
         w20 = w5 + w6*c150
         w21 = w20*(w8 + w20*(w9 + w20*w10))
         w22 = (w4 + w21)*c55/(w12 + w21)
         w23 = w5 + w6*c152
         w24 = w23*(w8 + w23*(w9 + w23*w10))
         w25 = (w4 + w24)*c55/(w12 + w24)
         w26 = w5 + w6*c153
         w27 = w26*(w8 + w26*(w9 + w26*w10))
         w28 = (w4 + w27)*c55/(w12 + w27)
         w29 = w5 + w6*c155
         w30 = w29*(w8 + w29*(w9 + w29*w10))
         w31 = (w4 + w30)*c55/(w12 + w30)
         w32 = w5 + w6*c156
         w33 = w32*(w8 + w32*(w9 + w32*w10))
         w34 = (w4 + w33)*c55/(w12 + w33)
         w35 = w5 + w6*c158
         w36 = w35*(w8 + w35*(w9 + w35*w10))
         w37 = (w4 + w36)*c55/(w12 + w36)
         w38 = w5 + w6*c159
         w39 = w38*(w8 + w38*(w9 + w38*w10))
         w40 = (w4 + w39)*c55/(w12 + w39)
         w41 = w5 + w6*c161
         w42 = w41*(w8 + w41*(w9 + w41*w10))
         w43 = (w4 + w42)*c55/(w12 + w42)
         w44 = w5 + w6*c162
         w45 = w44*(w8 + w44*(w9 + w44*w10))
         w46 = (w4 + w45)*c55/(w12 + w45)
         w47 = (w13 + w16)*c148 + (w19 + w22)*c151 + (w25 + w28)*c154 &
            + (w31 + w34)*c157 + (w37 + w40)*c160 + (w43 + w46)*c163
         mean(i) = w47
         moment(i) = w47 - ((w16 - w13)*c164 + (w22 - w19)*c165 + (w28 &
            - w25)*c166 + (w34 - w31)*c167 + (w40 - w37)*c168 + (w46 &
            - w43)*c169)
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
         w1 = t*(c5 + t*(c9 + t*(c12 + t*(c14 + t*(c16 + t*c17)))))
         w2 = sqrt(s + 20) - c18
         w3 = w2*(c19 + t*(c23 + t*(c26 + t*(c28 + t*(c30 + t*c31)))) &
            + w2*(c32 + t*(c35 + t*(c37 + t*(c39 + t*c40))) + w2*(c41 &
            + t*(c43 + t*(c45 + t*c46)) + w2*(c47 + t*(c49 + t*c50) &
            + w2*(c51 + t*c52 + w2*c53)))))
         w4 = c54 + w1 + w3
         w5 = (p1 + p2)*c97
         w6 = p2 - p1
         w7 = w6*c97
         w8 = w5 + w7*c146
         w9 = c2 + t*(c6 + t*(c10 + t*(c13 + t*c15))) + w2*(c20 &
            + t*(c24 + t*(c27 + t*c29)) + w2*(c33 + t*(c36 + t*c38) &
            + w2*(c42 + t*c44 + w2*c48)))
         w10 = c3 + t*(c7 + t*c11) + w2*(c21 + t*c25 + w2*c34)
         w11 = c4 + t*c8 + w2*c22
         w12 = w8*(w9 + w8*(w10 + w8*w11))
         w13 = c1 + w1 + w3
         w14 = w5 + w7*c147
         w15 = w14*(w9 + w14*(w10 + w14*w11))
         w16 = w5 + w7*c149
         w17 = w16*(w9 + w16*(w10 + w16*w11))
         w18 = w5 + w7*c150
         w19 = w18*(w9 + w18*(w10 + w18*w11))
         w20 = w5 + w7*c152
         w21 = w20*(w9 + w20*(w10 + w20*w11))
         w22 = w5 + w7*c153
         w23 = w22*(w9 + w22*(w10 + w22*w11))
         w24 = w5 + w7*c155
         w25 = w24*(w9 + w24*(w10 + w24*w11))
         w26 = w5 + w7*c156
         w27 = w26*(w9 + w26*(w10 + w26*w11))
         w28 = w5 + w7*c158
         w29 = w28*(w9 + w28*(w10 + w28*w11))
         w30 = w5 + w7*c159
         w31 = w30*(w9 + w30*(w10 + w30*w11))
         w32 = w5 + w7*c161
         w33 = w32*(w9 + w32*(w10 + w32*w11))
         w34 = w5 + w7*c162
         w35 = w34*(w9 + w34*(w10 + w34*w11))
         enthalpy(i) = (((w4 + w12)*c55/(w13 + w12) + (w4 &
            + w15)*c55/(w13 + w15))*c148 + ((w4 + w17)*c55/(w13 + w17) &
            + (w4 + w19)*c55/(w13 + w19))*c151 + ((w4 + w21)*c55/(w13 &
            + w21) + (w4 + w23)*c55/(w13 + w23))*c154 + ((w4 &
            + w25)*c55/(w13 + w25) + (w4 + w27)*c55/(w13 + w27))*c157 &
            + ((w4 + w29)*c55/(w13 + w29) + (w4 + w31)*c55/(w13 &
            + w31))*c160 + ((w4 + w33)*c55/(w13 + w33) + (w4 &
            + w35)*c55/(w13 + w35))*c163 + c170)*w6*10000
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
         w1 = sqrt(s + 20) - c18
         w2 = c1 + t*(c5 + t*(c9 + t*(c12 + t*(c14 + t*(c16 &
            + t*c17))))) + w1*(c19 + t*(c23 + t*(c26 + t*(c28 + t*(c30 &
            + t*c31)))) + w1*(c32 + t*(c35 + t*(c37 + t*(c39 &
            + t*c40))) + w1*(c41 + t*(c43 + t*(c45 + t*c46)) + w1*(c47 &
            + t*(c49 + t*c50) + w1*(c51 + t*c52 + w1*c53)))))
         rho(i) = w2 + p*(c2 + t*(c6 + t*(c10 + t*(c13 + t*c15))) &
            + w1*(c20 + t*(c24 + t*(c27 + t*c29)) + w1*(c33 + t*(c36 &
            + t*c38) + w1*(c42 + t*c44 + w1*c48))) + p*(c3 + t*(c7 &
            + t*c11) + w1*(c21 + t*c25 + w1*c34) + p*(c4 + t*c8 &
            + w1*c22)))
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
         w1 = sqrt(s + 20) - c18
         w2 = c1 + t*(c5 + t*(c9 + t*(c12 + t*(c14 + t*(c16 &
            + t*c17))))) + w1*(c19 + t*(c23 + t*(c26 + t*(c28 + t*(c30 &
            + t*c31)))) + w1*(c32 + t*(c35 + t*(c37 + t*(c39 &
            + t*c40))) + w1*(c41 + t*(c43 + t*(c45 + t*c46)) + w1*(c47 &
            + t*(c49 + t*c50) + w1*(c51 + t*c52 + w1*c53)))))
         w3 = c2 + t*(c6 + t*(c10 + t*(c13 + t*c15))) + w1*(c20 &
            + t*(c24 + t*(c27 + t*c29)) + w1*(c33 + t*(c36 + t*c38) &
            + w1*(c42 + t*c44 + w1*c48)))
         w4 = c3 + t*(c7 + t*c11) + w1*(c21 + t*c25 + w1*c34)
         w5 = c4 + t*c8 + w1*c22
         rho(i) = w2 + p*(w3 + p*(w4 + p*w5))
         pden(i) = w2
         below(i) = w2 + p_below*(w3 + p_below*(w4 + p_below*w5))
         above(i) = w2 + p_above*(w3 + p_above*(w4 + p_above*w5))
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 20)
         w2 = w1 - c18
         w3 = c23 + p*(c24 + p*c25)
         w4 = c71 + p*c72
         w5 = t*c76
         ratio(i) = -(c5 + p*(c6 + p*(c7 + p*c8)) + t*(c56 + p*(c57 &
            + p*c58) + t*(c59 + p*c60 + t*(c61 + p*c62 + t*(c63 &
            + t*c64)))) + w2*(w3 + t*(c65 + p*c66 + t*(c67 + p*c68 &
            + t*(c69 + t*c70))) + w2*(c35 + p*c36 + t*(w4 + t*(c73 &
            + t*c74)) + w2*(c43 + p*c44 + t*(c75 + w5) + w2*(c49 &
            + t*c77 + w2*c52)))))/((c19 + p*(c20 + p*(c21 + p*c22)) &
            + t*(w3 + t*(c26 + p*c27 + t*(c28 + p*c29 + t*(c30 &
            + t*c31)))) + w2*(c78 + p*(c79 + p*c80) + t*(c81 + p*c82 &
            + t*(w4 + t*(c83 + t*c84))) + w2*(c85 + p*c86 + t*(c87 &
            + p*c88 + t*(c89 + w5)) + w2*(c90 + p*c91 + t*(c92 &
            + t*c93) + w2*(c94 + t*c95 + w2*c96)))))*(c97*(1/w1)))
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
   w1 = sqrt(s + 20) - c18
   rho = c1 + p*(c2 + p*(c3 + p*c4)) + t*(c5 + p*(c6 + p*(c7 + p*c8)) &
      + t*(c9 + p*(c10 + p*c11) + t*(c12 + p*c13 + t*(c14 + p*c15 &
      + t*(c16 + t*c17))))) + w1*(c19 + p*(c20 + p*(c21 + p*c22)) &
      + t*(c23 + p*(c24 + p*c25) + t*(c26 + p*c27 + t*(c28 + p*c29 &
      + t*(c30 + t*c31)))) + w1*(c32 + p*(c33 + p*c34) + t*(c35 &
      + p*c36 + t*(c37 + p*c38 + t*(c39 + t*c40))) + w1*(c41 + p*c42 &
      + t*(c43 + p*c44 + t*(c45 + t*c46)) + w1*(c47 + p*c48 + t*(c49 &
      + t*c50) + w1*(c51 + t*c52 + w1*c53)))))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11
   w1 = c5 + p*(c6 + p*(c7 + p*c8))
   w2 = sqrt(s + 20)
   w3 = w2 - c18
   w4 = c23 + p*(c24 + p*c25)
   w5 = c19 + p*(c20 + p*(c21 + p*c22)) + t*(w4 + t*(c26 + p*c27 &
      + t*(c28 + p*c29 + t*(c30 + t*c31))))
   w6 = c35 + p*c36
   w7 = c43 + p*c44
   w8 = c1 + p*(c2 + p*(c3 + p*c4)) + t*(w1 + t*(c9 + p*(c10 + p*c11) &
      + t*(c12 + p*c13 + t*(c14 + p*c15 + t*(c16 + t*c17))))) + w3*(w5 &
      + w3*(c32 + p*(c33 + p*c34) + t*(w6 + t*(c37 + p*c38 + t*(c39 &
      + t*c40))) + w3*(c41 + p*c42 + t*(w7 + t*(c45 + t*c46)) &
      + w3*(c47 + p*c48 + t*(c49 + t*c50) + w3*(c51 + t*c52 &
      + w3*c53)))))
   rho = w8
   w9 = c71 + p*c72
   w10 = t*c76
   w11 = 1/w8
   alpha = -(w1 + t*(c56 + p*(c57 + p*c58) + t*(c59 + p*c60 + t*(c61 &
      + p*c62 + t*(c63 + t*c64)))) + w3*(w4 + t*(c65 + p*c66 + t*(c67 &
      + p*c68 + t*(c69 + t*c70))) + w3*(w6 + t*(w9 + t*(c73 + t*c74)) &
      + w3*(w7 + t*(c75 + w10) + w3*(c49 + t*c77 + w3*c52)))))*w11
   beta = (w5 + w3*(c78 + p*(c79 + p*c80) + t*(c81 + p*c82 + t*(w9 &
      + t*(c83 + t*c84))) + w3*(c85 + p*c86 + t*(c87 + p*c88 + t*(c89 &
      + w10)) + w3*(c90 + p*c91 + t*(c92 + t*c93) + w3*(c94 + t*c95 &
      + w3*c96)))))*(c97*(1/w2))*w11
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7
   w1 = c23 + p*(c24 + p*c25)
   w2 = sqrt(s + 20)
   w3 = w2 - c18
   w4 = p*c80
   w5 = c71 + p*c72
   w6 = t*c76
   rho_s = (c19 + p*(c20 + p*(c21 + p*c22)) + t*(w1 + t*(c26 + p*c27 &
      + t*(c28 + p*c29 + t*(c30 + t*c31)))) + w3*(c78 + p*(c79 + w4) &
      + t*(c81 + p*c82 + t*(w5 + t*(c83 + t*c84))) + w3*(c85 + p*c86 &
      + t*(c87 + p*c88 + t*(c89 + w6)) + w3*(c90 + p*c91 + t*(c92 &
      + t*c93) + w3*(c94 + t*c95 + w3*c96)))))*(c97*(1/w2))
   w7 = p*c58
   rho_t = c5 + p*(c6 + p*(c7 + p*c8)) + t*(c56 + p*(c57 + w7) &
      + t*(c59 + p*c60 + t*(c61 + p*c62 + t*(c63 + t*c64)))) + w3*(w1 &
      + t*(c65 + p*c66 + t*(c67 + p*c68 + t*(c69 + t*c70))) + w3*(c35 &
      + p*c36 + t*(w5 + t*(c73 + t*c74)) + w3*(c43 + p*c44 + t*(c75 &
      + w6) + w3*(c49 + t*c77 + w3*c52))))
   if (present(rho_p)) rho_p = (c2 + p*(c98 + p*c99) + t*(c6 + p*(c100 &
      + p*c101) + t*(c10 + w7 + t*(c13 + t*c15))) + w3*(c20 + p*(c102 &
      + p*c103) + t*(c24 + p*c104 + t*(c27 + t*c29)) + w3*(c33 + w4 &
      + t*(c36 + t*c38) + w3*(c42 + t*c44 + w3*c48))))*c105
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1
   w1 = sqrt(s + 20) - c18
   rho_anomaly = c54 + p*(c2 + p*(c3 + p*c4)) + t*(c5 + p*(c6 + p*(c7 &
      + p*c8)) + t*(c9 + p*(c10 + p*c11) + t*(c12 + p*c13 + t*(c14 &
      + p*c15 + t*(c16 + t*c17))))) + w1*(c19 + p*(c20 + p*(c21 &
      + p*c22)) + t*(c23 + p*(c24 + p*c25) + t*(c26 + p*c27 + t*(c28 &
      + p*c29 + t*(c30 + t*c31)))) + w1*(c32 + p*(c33 + p*c34) &
      + t*(c35 + p*c36 + t*(c37 + p*c38 + t*(c39 + t*c40))) + w1*(c41 &
      + p*c42 + t*(c43 + p*c44 + t*(c45 + t*c46)) + w1*(c47 + p*c48 &
      + t*(c49 + t*c50) + w1*(c51 + t*c52 + w1*c53))))) + (1024 &
      - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2, w3, w4
   w1 = p*(c2 + p*(c3 + p*c4))
   w2 = t*(c5 + p*(c6 + p*(c7 + p*c8)) + t*(c9 + p*(c10 + p*c11) &
      + t*(c12 + p*c13 + t*(c14 + p*c15 + t*(c16 + t*c17)))))
   w3 = sqrt(s + 20) - c18
   w4 = w3*(c19 + p*(c20 + p*(c21 + p*c22)) + t*(c23 + p*(c24 + p*c25) &
      + t*(c26 + p*c27 + t*(c28 + p*c29 + t*(c30 + t*c31)))) + w3*(c32 &
      + p*(c33 + p*c34) + t*(c35 + p*c36 + t*(c37 + p*c38 + t*(c39 &
      + t*c40))) + w3*(c41 + p*c42 + t*(c43 + p*c44 + t*(c45 + t*c46)) &
      + w3*(c47 + p*c48 + t*(c49 + t*c50) + w3*(c51 + t*c52 &
      + w3*c53)))))
   specvol_anomaly = (c54 + w1 + w2 + w4)/(c1 + w1 + w2 + w4)*c55 &
      + (c170 - specvol_ref)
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

end module eosf_nemo_eos80
