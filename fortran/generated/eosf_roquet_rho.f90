! Generated from fortran/equations/roquet_rho.toml.
! Change that, and run `make generate`.
module eosf_roquet_rho
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, standard_sa, teos10_cp0, &
      usual_rho_ref, usual_specvol_ref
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
      traits = traits_t(box_t(t = [-6.0_wp, 40.0_wp]), &
      standard_salinity = standard_sa, cp0 = teos10_cp0)
   real(wp), parameter :: c1 = 1028.8273325197085_wp, &
      c2 = 0.004755249620550404_wp, c3 = -5.352035329372206e-08_wp, &
      c4 = 1.7859087489515958e-13_wp, c5 = 6.4326772569e-18_wp, &
      c6 = 1.5616995503e-22_wp, c7 = -1.7243708991e-27_wp, &
      c8 = -0.05726891113660902_wp, c9 = -3.0354671228162863e-05_wp, &
      c10 = 4.447725984761577e-10_wp, c11 = 9.49245511375e-15_wp, &
      c12 = -0.0066870930215247966_wp, c13 = 5.054955587639323e-07_wp, &
      c14 = -7.76248939125e-12_wp, c15 = 7.075416635353161e-05_wp, &
      c16 = -4.971447672427021e-09_wp, &
      c17 = -1.059996906337185e-06_wp, c18 = 2.184684998828125e-11_wp, &
      c19 = 1.1399992736284037e-08_wp, &
      c20 = -4.659074435546875e-11_wp, c21 = 8.25_wp, &
      c22 = 13.245598588492543_wp, c23 = -0.0001475418705212286_wp, &
      c24 = 2.4595575121904727e-09_wp, &
      c25 = -2.919439198526113e-15_wp, c26 = -0.051782172036870064_wp, &
      c27 = 2.056596571940436e-06_wp, c28 = -8.404265333193006e-12_wp, &
      c29 = 0.0004138254356951688_wp, &
      c30 = -1.3661055573006453e-08_wp, &
      c31 = 4.293007585275211e-06_wp, &
      c32 = -1.3574991608963893e-10_wp, &
      c33 = -1.6203405103869665e-07_wp, &
      c34 = 7.420360064932356e-10_wp, c35 = 0.8114674606400102_wp, &
      c36 = -7.198846307953125e-06_wp, c37 = 6.225552164450829e-10_wp, &
      c38 = -0.001839213403146347_wp, c39 = 1.5246852315432054e-07_wp, &
      c40 = -3.487580122612369e-05_wp, c41 = -2.9229938618547e-09_wp, &
      c42 = 2.847602241361484e-06_wp, &
      c43 = -5.2062417495489436e-08_wp, &
      c44 = -0.0020176638545319533_wp, &
      c45 = 1.3522433409368333e-06_wp, c46 = 0.0002599328982663791_wp, &
      c47 = -6.4173660474372684e-09_wp, &
      c48 = 1.5788662955259853e-06_wp, &
      c49 = -1.9467611442325917e-07_wp, &
      c50 = -0.0068739681497975635_wp, c51 = 4.089575434068752e-07_wp, &
      c52 = 8.037835366670587e-05_wp, &
      c53 = -2.1176261321017225e-06_wp, &
      c54 = -0.003979609365162114_wp, &
      c55 = -4.6863700468725326e-06_wp, &
      c56 = -0.0009332961686818675_wp, c57 = 4.827332519708498_wp, &
      c58 = -0.0009765625_wp, c59 = -0.013374186043049593_wp, &
      c60 = 1.0109911175278646e-06_wp, c61 = -1.55249787825e-11_wp, &
      c62 = 0.00021226249906059483_wp, &
      c63 = -1.4914343017281064e-08_wp, &
      c64 = -4.23998762534874e-06_wp, c65 = 8.7387399953125e-11_wp, &
      c66 = 5.6999963681420184e-08_wp, &
      c67 = -2.795444661328125e-10_wp, c68 = 0.0008276508713903376_wp, &
      c69 = -2.7322111146012906e-08_wp, &
      c70 = 1.2879022755825634e-05_wp, &
      c71 = -4.072497482689168e-10_wp, &
      c72 = -6.481362041547866e-07_wp, c73 = 3.710180032466178e-09_wp, &
      c74 = -6.975160245224738e-05_wp, c75 = -5.8459877237094e-09_wp, &
      c76 = 8.542806724084452e-06_wp, &
      c77 = -2.0824966998195774e-07_wp, &
      c78 = 3.1577325910519706e-06_wp, &
      c79 = -5.840283432697775e-07_wp, &
      c80 = -4.235252264203445e-06_wp, c81 = 1.6229349212800204_wp, &
      c82 = -1.439769261590625e-05_wp, &
      c83 = 1.2451104328901659e-09_wp, c84 = -0.003678426806292694_wp, &
      c85 = 3.049370463086411e-07_wp, c86 = 5.695204482722968e-06_wp, &
      c87 = -1.0412483499097887e-07_wp, c88 = -0.00605299156359586_wp, &
      c89 = 4.0567300228105e-06_wp, c90 = 0.0007797986947991372_wp, &
      c91 = -1.9252098142311803e-08_wp, &
      c92 = 4.736598886577956e-06_wp, c93 = -0.027495872599190254_wp, &
      c94 = 1.6358301736275008e-06_wp, c95 = 0.0003215134146668235_wp, &
      c96 = -8.47050452840689e-06_wp, c97 = -0.019898046825810572_wp, &
      c98 = -2.343185023436266e-05_wp, c99 = -0.005599777012091206_wp, &
      c100 = 0.5_wp
   real(wp), parameter :: c101 = -1.0704070658744411e-07_wp, &
      c102 = 5.357726246854787e-13_wp, c103 = 2.57307090276e-17_wp, &
      c104 = 7.8084977515e-22_wp, c105 = -1.03462253946e-26_wp, &
      c106 = 8.895451969523154e-10_wp, c107 = 2.847736534125e-14_wp, &
      c108 = 4.919115024380945e-09_wp, &
      c109 = -8.758317595578339e-15_wp, &
      c110 = -1.6808530666386013e-11_wp, c111 = 0.0001_wp, &
      c112 = -0.01210598312719172_wp, c113 = 8.113460045621e-06_wp, &
      c114 = 0.0015595973895982745_wp, &
      c115 = -3.8504196284623606e-08_wp, &
      c116 = 9.473197773155912e-06_wp, &
      c117 = -1.168056686539555e-06_wp, &
      c118 = -0.08248761779757076_wp, c119 = 4.907490520882503e-06_wp, &
      c120 = 0.0009645402440004705_wp, &
      c121 = -2.5411513585220672e-05_wp, &
      c122 = -0.07959218730324229_wp, &
      c123 = -9.372740093745064e-05_wp, &
      c124 = -0.027998885060456027_wp, &
      c125 = -0.00013950320490449476_wp, &
      c126 = -1.16919754474188e-08_wp, &
      c127 = 1.7085613448168903e-05_wp, &
      c128 = -4.164993399639155e-07_wp, &
      c129 = -1.7520850298093325e-06_wp, &
      c130 = -1.694100905681378e-05_wp, &
      c131 = 0.00042452499812118967_wp, &
      c132 = -2.982868603456213e-08_wp, &
      c133 = -1.2719962876046219e-05_wp, &
      c134 = 2.62162199859375e-10_wp, &
      c135 = 2.2799985472568074e-07_wp, &
      c136 = -1.3977223306640625e-09_wp, &
      c137 = 2.5758045511651268e-05_wp, &
      c138 = -8.144994965378336e-10_wp, &
      c139 = -1.94440861246436e-06_wp, &
      c140 = 1.4840720129864711e-08_wp, &
      c141 = -6.247490099458733e-07_wp, &
      c142 = 2.4902208657803317e-09_wp, c143 = -3.1049957565e-11_wp, &
      c144 = -0.8611363115940526_wp, c145 = 0.8611363115940526_wp, &
      c146 = 0.17392742256872692_wp, c147 = -0.33998104358485626_wp, &
      c148 = 0.33998104358485626_wp, c149 = 0.32607257743127305_wp, &
      c150 = 0.14977521915589367_wp, c151 = 0.11085849515948806_wp, &
      c152 = -0.9815606342467192_wp, c153 = 0.9815606342467192_wp, &
      c154 = 0.023587668193255914_wp, c155 = -0.9041172563704749_wp, &
      c156 = 0.9041172563704749_wp, c157 = 0.05346966299765921_wp, &
      c158 = -0.7699026741943047_wp, c159 = 0.7699026741943047_wp, &
      c160 = 0.08003916427167311_wp, c161 = -0.5873179542866175_wp, &
      c162 = 0.5873179542866175_wp, c163 = 0.10158371336153296_wp, &
      c164 = -0.3678314989981802_wp, c165 = 0.3678314989981802_wp, &
      c166 = 0.1167462682691774_wp, c167 = -0.1252334085114689_wp, &
      c168 = 0.1252334085114689_wp, c169 = 0.12457352290670139_wp, &
      c170 = 0.02315272655217344_wp, c171 = 0.04834284500849755_wp, &
      c172 = 0.061622366613038375_wp, c173 = 0.059661938720333665_wp, &
      c174 = 0.0429429548598952_wp, c175 = 0.015600766883887765_wp, &
      c176 = 0.0009765625_wp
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
         w1 = sqrt(s + 32) - c21
         rho(i) = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 &
            + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 &
            + t*(c19 + t*c20))))) + w1*(c22 + p*(c23 + p*(c24 &
            + p*c25)) + t*(c26 + p*(c27 + p*c28) + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 + p*(c36 &
            + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
            + t*c43))) + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 &
            + t*c49)) + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 &
            + t*c55 + w1*c56)))))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*c11))
      w3 = c12 + p*(c13 + p*c14)
      w4 = c15 + p*c16
      w5 = c17 + p*c18
      w7 = c22 + p*(c23 + p*(c24 + p*c25))
      w8 = c26 + p*(c27 + p*c28)
      w9 = c29 + p*c30
      w10 = c31 + p*c32
      w11 = c35 + p*(c36 + p*c37)
      w12 = c38 + p*c39
      w13 = c40 + p*c41
      w14 = c44 + p*c45
      w15 = c46 + p*c47
      w16 = c50 + p*c51
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 32) - c21
         rho(i) = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c33 &
            + t*c34)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c42 &
            + t*c43))) + w6*(w14 + t*(w15 + t*(c48 + t*c49)) + w6*(w16 &
            + t*(c52 + t*c53) + w6*(c54 + t*c55 + w6*c56)))))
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
         w1 = sqrt(s + 32) - c21
         excess(i) = c57 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 &
            + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 &
            + t*(c19 + t*c20))))) + w1*(c22 + p*(c23 + p*(c24 &
            + p*c25)) + t*(c26 + p*(c27 + p*c28) + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 + p*(c36 &
            + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
            + t*c43))) + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 &
            + t*c49)) + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 &
            + t*c55 + w1*c56)))))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w1 = c57 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*c11))
      w3 = c12 + p*(c13 + p*c14)
      w4 = c15 + p*c16
      w5 = c17 + p*c18
      w7 = c22 + p*(c23 + p*(c24 + p*c25))
      w8 = c26 + p*(c27 + p*c28)
      w9 = c29 + p*c30
      w10 = c31 + p*c32
      w11 = c35 + p*(c36 + p*c37)
      w12 = c38 + p*c39
      w13 = c40 + p*c41
      w14 = c44 + p*c45
      w15 = c46 + p*c47
      w16 = c50 + p*c51
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 32) - c21
         excess(i) = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c33 &
            + t*c34)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c42 &
            + t*c43))) + w6*(w14 + t*(w15 + t*(c48 + t*c49)) + w6*(w16 &
            + t*(c52 + t*c53) + w6*(c54 + t*c55 + w6*c56)))))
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
         w1 = p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
         w2 = t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 &
            + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 &
            + t*c20)))))
         w3 = sqrt(s + 32) - c21
         w4 = w3*(c22 + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 &
            + p*c28) + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 &
            + t*c34)))) + w3*(c35 + p*(c36 + p*c37) + t*(c38 + p*c39 &
            + t*(c40 + p*c41 + t*(c42 + t*c43))) + w3*(c44 + p*c45 &
            + t*(c46 + p*c47 + t*(c48 + t*c49)) + w3*(c50 + p*c51 &
            + t*(c52 + t*c53) + w3*(c54 + t*c55 + w3*c56)))))
         excess(i) = (c57 + w1 + w2 + w4)/(c1 + w1 + w2 + w4)*c58
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20
      integer :: i
      w1 = p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c57 + w1
      w3 = c8 + p*(c9 + p*(c10 + p*c11))
      w4 = c12 + p*(c13 + p*c14)
      w5 = c15 + p*c16
      w6 = c17 + p*c18
      w9 = c22 + p*(c23 + p*(c24 + p*c25))
      w10 = c26 + p*(c27 + p*c28)
      w11 = c29 + p*c30
      w12 = c31 + p*c32
      w13 = c35 + p*(c36 + p*c37)
      w14 = c38 + p*c39
      w15 = c40 + p*c41
      w16 = c44 + p*c45
      w17 = c46 + p*c47
      w18 = c50 + p*c51
      w20 = c1 + w1
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = t*(w3 + t*(w4 + t*(w5 + t*(w6 + t*(c19 + t*c20)))))
         w8 = sqrt(s + 32) - c21
         w19 = w8*(w9 + t*(w10 + t*(w11 + t*(w12 + t*(c33 + t*c34)))) &
            + w8*(w13 + t*(w14 + t*(w15 + t*(c42 + t*c43))) + w8*(w16 &
            + t*(w17 + t*(c48 + t*c49)) + w8*(w18 + t*(c52 + t*c53) &
            + w8*(c54 + t*c55 + w8*c56)))))
         excess(i) = (w2 + w7 + w19)/(w20 + w7 + w19)*c58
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
         w1 = c8 + p*(c9 + p*(c10 + p*c11))
         w2 = sqrt(s + 32) - c21
         w3 = c26 + p*(c27 + p*c28)
         w4 = c38 + p*c39
         w5 = c46 + p*c47
         alpha(i) = -(w1 + t*(c59 + p*(c60 + p*c61) + t*(c62 + p*c63 &
            + t*(c64 + p*c65 + t*(c66 + t*c67)))) + w2*(w3 + t*(c68 &
            + p*c69 + t*(c70 + p*c71 + t*(c72 + t*c73))) + w2*(w4 &
            + t*(c74 + p*c75 + t*(c76 + t*c77)) + w2*(w5 + t*(c78 &
            + t*c79) + w2*(c52 + t*c80 + w2*c55)))))*(1/(c1 + p*(c2 &
            + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) + t*(w1 &
            + t*(c12 + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 &
            + p*c18 + t*(c19 + t*c20))))) + w2*(c22 + p*(c23 + p*(c24 &
            + p*c25)) + t*(w3 + t*(c29 + p*c30 + t*(c31 + p*c32 &
            + t*(c33 + t*c34)))) + w2*(c35 + p*(c36 + p*c37) + t*(w4 &
            + t*(c40 + p*c41 + t*(c42 + t*c43))) + w2*(c44 + p*c45 &
            + t*(w5 + t*(c48 + t*c49)) + w2*(c50 + p*c51 + t*(c52 &
            + t*c53) + w2*(c54 + t*c55 + w2*c56)))))))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22
      integer :: i
      w1 = c8 + p*(c9 + p*(c10 + p*c11))
      w2 = c59 + p*(c60 + p*c61)
      w3 = c62 + p*c63
      w4 = c64 + p*c65
      w6 = c26 + p*(c27 + p*c28)
      w7 = c68 + p*c69
      w8 = c70 + p*c71
      w9 = c38 + p*c39
      w10 = c74 + p*c75
      w11 = c46 + p*c47
      w12 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w13 = c12 + p*(c13 + p*c14)
      w14 = c15 + p*c16
      w15 = c17 + p*c18
      w16 = c22 + p*(c23 + p*(c24 + p*c25))
      w17 = c29 + p*c30
      w18 = c31 + p*c32
      w19 = c35 + p*(c36 + p*c37)
      w20 = c40 + p*c41
      w21 = c44 + p*c45
      w22 = c50 + p*c51
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = sqrt(s + 32) - c21
         alpha(i) = -(w1 + t*(w2 + t*(w3 + t*(w4 + t*(c66 + t*c67)))) &
            + w5*(w6 + t*(w7 + t*(w8 + t*(c72 + t*c73))) + w5*(w9 &
            + t*(w10 + t*(c76 + t*c77)) + w5*(w11 + t*(c78 + t*c79) &
            + w5*(c52 + t*c80 + w5*c55)))))*(1/(w12 + t*(w1 + t*(w13 &
            + t*(w14 + t*(w15 + t*(c19 + t*c20))))) + w5*(w16 + t*(w6 &
            + t*(w17 + t*(w18 + t*(c33 + t*c34)))) + w5*(w19 + t*(w9 &
            + t*(w20 + t*(c42 + t*c43))) + w5*(w21 + t*(w11 + t*(c48 &
            + t*c49)) + w5*(w22 + t*(c52 + t*c53) + w5*(c54 + t*c55 &
            + w5*c56)))))))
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
         w1 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 &
            + p*c28) + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 &
            + t*c34))))
         w2 = sqrt(s + 32)
         w3 = w2 - c21
         beta(i) = (w1 + w3*(c81 + p*(c82 + p*c83) + t*(c84 + p*c85 &
            + t*(c74 + p*c75 + t*(c86 + t*c87))) + w3*(c88 + p*c89 &
            + t*(c90 + p*c91 + t*(c92 + t*c79)) + w3*(c93 + p*c94 &
            + t*(c95 + t*c96) + w3*(c97 + t*c98 &
            + w3*c99)))))*(c100*(1/w2))*(1/(c1 + p*(c2 + p*(c3 + p*(c4 &
            + p*(c5 + p*(c6 + p*c7))))) + t*(c8 + p*(c9 + p*(c10 &
            + p*c11)) + t*(c12 + p*(c13 + p*c14) + t*(c15 + p*c16 &
            + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w3*(w1 + w3*(c35 &
            + p*(c36 + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 &
            + t*(c42 + t*c43))) + w3*(c44 + p*c45 + t*(c46 + p*c47 &
            + t*(c48 + t*c49)) + w3*(c50 + p*c51 + t*(c52 + t*c53) &
            + w3*(c54 + t*c55 + w3*c56)))))))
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
      w1 = c22 + p*(c23 + p*(c24 + p*c25))
      w2 = c26 + p*(c27 + p*c28)
      w3 = c29 + p*c30
      w4 = c31 + p*c32
      w8 = c81 + p*(c82 + p*c83)
      w9 = c84 + p*c85
      w10 = c74 + p*c75
      w11 = c88 + p*c89
      w12 = c90 + p*c91
      w13 = c93 + p*c94
      w14 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w15 = c8 + p*(c9 + p*(c10 + p*c11))
      w16 = c12 + p*(c13 + p*c14)
      w17 = c15 + p*c16
      w18 = c17 + p*c18
      w19 = c35 + p*(c36 + p*c37)
      w20 = c38 + p*c39
      w21 = c40 + p*c41
      w22 = c44 + p*c45
      w23 = c46 + p*c47
      w24 = c50 + p*c51
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(c33 + t*c34))))
         w6 = sqrt(s + 32)
         w7 = w6 - c21
         beta(i) = (w5 + w7*(w8 + t*(w9 + t*(w10 + t*(c86 + t*c87))) &
            + w7*(w11 + t*(w12 + t*(c92 + t*c79)) + w7*(w13 + t*(c95 &
            + t*c96) + w7*(c97 + t*c98 &
            + w7*c99)))))*(c100*(1/w6))*(1/(w14 + t*(w15 + t*(w16 &
            + t*(w17 + t*(w18 + t*(c19 + t*c20))))) + w7*(w5 + w7*(w19 &
            + t*(w20 + t*(w21 + t*(c42 + t*c43))) + w7*(w22 + t*(w23 &
            + t*(c48 + t*c49)) + w7*(w24 + t*(c52 + t*c53) + w7*(c54 &
            + t*c55 + w7*c56)))))))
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
         w1 = sqrt(s + 32) - c21
         w2 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
            + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 &
            + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 &
            + t*c20))))) + w1*(c22 + p*(c23 + p*(c24 + p*c25)) &
            + t*(c26 + p*(c27 + p*c28) + t*(c29 + p*c30 + t*(c31 &
            + p*c32 + t*(c33 + t*c34)))) + w1*(c35 + p*(c36 + p*c37) &
            + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 + t*c43))) &
            + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 + t*c49)) &
            + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 + t*c55 &
            + w1*c56)))))
         rho(i) = w2
         kappa(i) = (c2 + p*(c101 + p*(c102 + p*(c103 + p*(c104 &
            + p*c105)))) + t*(c9 + p*(c106 + p*c107) + t*(c13 + p*c61 &
            + t*(c16 + t*c18))) + w1*(c23 + p*(c108 + p*c109) + t*(c27 &
            + p*c110 + t*(c30 + t*c32)) + w1*(c36 + p*c83 + t*(c39 &
            + t*c41) + w1*(c45 + t*c47 + w1*c51))))*c111*(1/w2)
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*c11))
      w3 = c12 + p*(c13 + p*c14)
      w4 = c15 + p*c16
      w5 = c17 + p*c18
      w7 = c22 + p*(c23 + p*(c24 + p*c25))
      w8 = c26 + p*(c27 + p*c28)
      w9 = c29 + p*c30
      w10 = c31 + p*c32
      w11 = c35 + p*(c36 + p*c37)
      w12 = c38 + p*c39
      w13 = c40 + p*c41
      w14 = c44 + p*c45
      w15 = c46 + p*c47
      w16 = c50 + p*c51
      w18 = c2 + p*(c101 + p*(c102 + p*(c103 + p*(c104 + p*c105))))
      w19 = c9 + p*(c106 + p*c107)
      w20 = c13 + p*c61
      w21 = c23 + p*(c108 + p*c109)
      w22 = c27 + p*c110
      w23 = c36 + p*c83
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 32) - c21
         w17 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c33 &
            + t*c34)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c42 &
            + t*c43))) + w6*(w14 + t*(w15 + t*(c48 + t*c49)) + w6*(w16 &
            + t*(c52 + t*c53) + w6*(c54 + t*c55 + w6*c56)))))
         rho(i) = w17
         kappa(i) = (w18 + t*(w19 + t*(w20 + t*(c16 + t*c18))) &
            + w6*(w21 + t*(w22 + t*(c30 + t*c32)) + w6*(w23 + t*(c39 &
            + t*c41) + w6*(c45 + t*c47 + w6*c51))))*c111*(1/w17)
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
         w1 = c8 + p*(c9 + p*(c10 + p*c11))
         w2 = sqrt(s + 32)
         w3 = w2 - c21
         w4 = c26 + p*(c27 + p*c28)
         w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34))))
         w6 = c38 + p*c39
         w7 = c46 + p*c47
         w8 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
            + t*(w1 + t*(c12 + p*(c13 + p*c14) + t*(c15 + p*c16 &
            + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w3*(w5 + w3*(c35 &
            + p*(c36 + p*c37) + t*(w6 + t*(c40 + p*c41 + t*(c42 &
            + t*c43))) + w3*(c44 + p*c45 + t*(w7 + t*(c48 + t*c49)) &
            + w3*(c50 + p*c51 + t*(c52 + t*c53) + w3*(c54 + t*c55 &
            + w3*c56)))))
         rho(i) = w8
         w9 = c74 + p*c75
         w10 = t*c79
         w11 = 1/w8
         alpha(i) = -(w1 + t*(c59 + p*(c60 + p*c61) + t*(c62 + p*c63 &
            + t*(c64 + p*c65 + t*(c66 + t*c67)))) + w3*(w4 + t*(c68 &
            + p*c69 + t*(c70 + p*c71 + t*(c72 + t*c73))) + w3*(w6 &
            + t*(w9 + t*(c76 + t*c77)) + w3*(w7 + t*(c78 + w10) &
            + w3*(c52 + t*c80 + w3*c55)))))*w11
         beta(i) = (w5 + w3*(c81 + p*(c82 + p*c83) + t*(c84 + p*c85 &
            + t*(w9 + t*(c86 + t*c87))) + w3*(c88 + p*c89 + t*(c90 &
            + p*c91 + t*(c92 + w10)) + w3*(c93 + p*c94 + t*(c95 &
            + t*c96) + w3*(c97 + t*c98 + w3*c99)))))*(c100*(1/w2))*w11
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
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*c11))
      w3 = c12 + p*(c13 + p*c14)
      w4 = c15 + p*c16
      w5 = c17 + p*c18
      w8 = c22 + p*(c23 + p*(c24 + p*c25))
      w9 = c26 + p*(c27 + p*c28)
      w10 = c29 + p*c30
      w11 = c31 + p*c32
      w13 = c35 + p*(c36 + p*c37)
      w14 = c38 + p*c39
      w15 = c40 + p*c41
      w16 = c44 + p*c45
      w17 = c46 + p*c47
      w18 = c50 + p*c51
      w20 = c59 + p*(c60 + p*c61)
      w21 = c62 + p*c63
      w22 = c64 + p*c65
      w23 = c68 + p*c69
      w24 = c70 + p*c71
      w25 = c74 + p*c75
      w28 = c81 + p*(c82 + p*c83)
      w29 = c84 + p*c85
      w30 = c88 + p*c89
      w31 = c90 + p*c91
      w32 = c93 + p*c94
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 32)
         w7 = w6 - c21
         w12 = w8 + t*(w9 + t*(w10 + t*(w11 + t*(c33 + t*c34))))
         w19 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w7*(w12 + w7*(w13 + t*(w14 + t*(w15 &
            + t*(c42 + t*c43))) + w7*(w16 + t*(w17 + t*(c48 + t*c49)) &
            + w7*(w18 + t*(c52 + t*c53) + w7*(c54 + t*c55 &
            + w7*c56)))))
         rho(i) = w19
         w26 = t*c79
         w27 = 1/w19
         alpha(i) = -(w2 + t*(w20 + t*(w21 + t*(w22 + t*(c66 &
            + t*c67)))) + w7*(w9 + t*(w23 + t*(w24 + t*(c72 + t*c73))) &
            + w7*(w14 + t*(w25 + t*(c76 + t*c77)) + w7*(w17 + t*(c78 &
            + w26) + w7*(c52 + t*c80 + w7*c55)))))*w27
         beta(i) = (w12 + w7*(w28 + t*(w29 + t*(w25 + t*(c86 &
            + t*c87))) + w7*(w30 + t*(w31 + t*(c92 + w26)) + w7*(w32 &
            + t*(c95 + t*c96) + w7*(c97 + t*c98 &
            + w7*c99)))))*(c100*(1/w6))*w27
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
         w1 = c26 + p*(c27 + p*c28)
         w2 = sqrt(s + 32)
         w3 = w2 - c21
         w4 = c74 + p*c75
         w5 = t*c79
         rho_s(i) = (c22 + p*(c23 + p*(c24 + p*c25)) + t*(w1 + t*(c29 &
            + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w3*(c81 &
            + p*(c82 + p*c83) + t*(c84 + p*c85 + t*(w4 + t*(c86 &
            + t*c87))) + w3*(c88 + p*c89 + t*(c90 + p*c91 + t*(c92 &
            + w5)) + w3*(c93 + p*c94 + t*(c95 + t*c96) + w3*(c97 &
            + t*c98 + w3*c99)))))*(c100*(1/w2))
         rho_t(i) = c8 + p*(c9 + p*(c10 + p*c11)) + t*(c59 + p*(c60 &
            + p*c61) + t*(c62 + p*c63 + t*(c64 + p*c65 + t*(c66 &
            + t*c67)))) + w3*(w1 + t*(c68 + p*c69 + t*(c70 + p*c71 &
            + t*(c72 + t*c73))) + w3*(c38 + p*c39 + t*(w4 + t*(c76 &
            + t*c77)) + w3*(c46 + p*c47 + t*(c78 + w5) + w3*(c52 &
            + t*c80 + w3*c55))))
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21
      integer :: i
      w1 = c22 + p*(c23 + p*(c24 + p*c25))
      w2 = c26 + p*(c27 + p*c28)
      w3 = c29 + p*c30
      w4 = c31 + p*c32
      w7 = c81 + p*(c82 + p*c83)
      w8 = c84 + p*c85
      w9 = c74 + p*c75
      w10 = c88 + p*c89
      w11 = c90 + p*c91
      w13 = c93 + p*c94
      w14 = c8 + p*(c9 + p*(c10 + p*c11))
      w15 = c59 + p*(c60 + p*c61)
      w16 = c62 + p*c63
      w17 = c64 + p*c65
      w18 = c68 + p*c69
      w19 = c70 + p*c71
      w20 = c38 + p*c39
      w21 = c46 + p*c47
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = sqrt(s + 32)
         w6 = w5 - c21
         w12 = t*c79
         rho_s(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*(c33 + t*c34)))) &
            + w6*(w7 + t*(w8 + t*(w9 + t*(c86 + t*c87))) + w6*(w10 &
            + t*(w11 + t*(c92 + w12)) + w6*(w13 + t*(c95 + t*c96) &
            + w6*(c97 + t*c98 + w6*c99)))))*(c100*(1/w5))
         rho_t(i) = w14 + t*(w15 + t*(w16 + t*(w17 + t*(c66 &
            + t*c67)))) + w6*(w2 + t*(w18 + t*(w19 + t*(c72 + t*c73))) &
            + w6*(w20 + t*(w9 + t*(c76 + t*c77)) + w6*(w21 + t*(c78 &
            + w12) + w6*(c52 + t*c80 + w6*c55))))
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
         w1 = c26 + p*(c27 + p*c28)
         w2 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w1 + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34))))
         w3 = sqrt(s + 32)
         w4 = w3 - c21
         w5 = p*c83
         w6 = c74 + p*c75
         w7 = t*c79
         rho_s(i) = (w2 + w4*(c81 + p*(c82 + w5) + t*(c84 + p*c85 &
            + t*(w6 + t*(c86 + t*c87))) + w4*(c88 + p*c89 + t*(c90 &
            + p*c91 + t*(c92 + w7)) + w4*(c93 + p*c94 + t*(c95 &
            + t*c96) + w4*(c97 + t*c98 + w4*c99)))))*(c100*(1/w3))
         w8 = c8 + p*(c9 + p*(c10 + p*c11))
         w9 = p*c61
         w10 = c38 + p*c39
         w11 = c46 + p*c47
         rho_t(i) = w8 + t*(c59 + p*(c60 + w9) + t*(c62 + p*c63 &
            + t*(c64 + p*c65 + t*(c66 + t*c67)))) + w4*(w1 + t*(c68 &
            + p*c69 + t*(c70 + p*c71 + t*(c72 + t*c73))) + w4*(w10 &
            + t*(w6 + t*(c76 + t*c77)) + w4*(w11 + t*(c78 + w7) &
            + w4*(c52 + t*c80 + w4*c55))))
         rho_p(i) = (c2 + p*(c101 + p*(c102 + p*(c103 + p*(c104 &
            + p*c105)))) + t*(c9 + p*(c106 + p*c107) + t*(c13 + w9 &
            + t*(c16 + t*c18))) + w4*(c23 + p*(c108 + p*c109) + t*(c27 &
            + p*c110 + t*(c30 + t*c32)) + w4*(c36 + w5 + t*(c39 &
            + t*c41) + w4*(c45 + t*c47 + w4*c51))))*c111
         rho(i) = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(w8 + t*(c12 + p*(c13 + p*c14) + t*(c15 &
            + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w4*(w2 &
            + w4*(c35 + p*(c36 + p*c37) + t*(w10 + t*(c40 + p*c41 &
            + t*(c42 + t*c43))) + w4*(c44 + p*c45 + t*(w11 + t*(c48 &
            + t*c49)) + w4*(c50 + p*c51 + t*(c52 + t*c53) + w4*(c54 &
            + t*c55 + w4*c56)))))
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
      w1 = c22 + p*(c23 + p*(c24 + p*c25))
      w2 = c26 + p*(c27 + p*c28)
      w3 = c29 + p*c30
      w4 = c31 + p*c32
      w8 = p*c83
      w9 = c81 + p*(c82 + w8)
      w10 = c84 + p*c85
      w11 = c74 + p*c75
      w12 = c88 + p*c89
      w13 = c90 + p*c91
      w15 = c93 + p*c94
      w16 = c8 + p*(c9 + p*(c10 + p*c11))
      w17 = p*c61
      w18 = c59 + p*(c60 + w17)
      w19 = c62 + p*c63
      w20 = c64 + p*c65
      w21 = c68 + p*c69
      w22 = c70 + p*c71
      w23 = c38 + p*c39
      w24 = c46 + p*c47
      w25 = c2 + p*(c101 + p*(c102 + p*(c103 + p*(c104 + p*c105))))
      w26 = c9 + p*(c106 + p*c107)
      w27 = c13 + w17
      w28 = c23 + p*(c108 + p*c109)
      w29 = c27 + p*c110
      w30 = c36 + w8
      w31 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w32 = c12 + p*(c13 + p*c14)
      w33 = c15 + p*c16
      w34 = c17 + p*c18
      w35 = c35 + p*(c36 + p*c37)
      w36 = c40 + p*c41
      w37 = c44 + p*c45
      w38 = c50 + p*c51
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w5 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(c33 + t*c34))))
         w6 = sqrt(s + 32)
         w7 = w6 - c21
         w14 = t*c79
         rho_s(i) = (w5 + w7*(w9 + t*(w10 + t*(w11 + t*(c86 + t*c87))) &
            + w7*(w12 + t*(w13 + t*(c92 + w14)) + w7*(w15 + t*(c95 &
            + t*c96) + w7*(c97 + t*c98 + w7*c99)))))*(c100*(1/w6))
         rho_t(i) = w16 + t*(w18 + t*(w19 + t*(w20 + t*(c66 &
            + t*c67)))) + w7*(w2 + t*(w21 + t*(w22 + t*(c72 + t*c73))) &
            + w7*(w23 + t*(w11 + t*(c76 + t*c77)) + w7*(w24 + t*(c78 &
            + w14) + w7*(c52 + t*c80 + w7*c55))))
         rho_p(i) = (w25 + t*(w26 + t*(w27 + t*(c16 + t*c18))) &
            + w7*(w28 + t*(w29 + t*(c30 + t*c32)) + w7*(w30 + t*(c39 &
            + t*c41) + w7*(c45 + t*c47 + w7*c51))))*c111
         rho(i) = w31 + t*(w16 + t*(w32 + t*(w33 + t*(w34 + t*(c19 &
            + t*c20))))) + w7*(w5 + w7*(w35 + t*(w23 + t*(w36 + t*(c42 &
            + t*c43))) + w7*(w37 + t*(w24 + t*(c48 + t*c49)) + w7*(w38 &
            + t*(c52 + t*c53) + w7*(c54 + t*c55 + w7*c56)))))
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
         w1 = c84 + p*c85
         w2 = c74 + p*c75
         w3 = c81 + p*(c82 + p*c83) + t*(w1 + t*(w2 + t*(c86 &
            + t*c87)))
         w4 = sqrt(s + 32)
         w5 = w4 - c21
         w6 = t*c117
         w7 = 1/w4
         w8 = c100*w7
         w9 = c26 + p*(c27 + p*c28)
         w10 = c90 + p*c91
         ss(i) = (w3 + w5*(c112 + p*c113 + t*(c114 + p*c115 + t*(c116 &
            + w6)) + w5*(c118 + p*c119 + t*(c120 + t*c121) + w5*(c122 &
            + t*c123 + w5*c124))))*w8*w8 - (c22 + p*(c23 + p*(c24 &
            + p*c25)) + t*(w9 + t*(c29 + p*c30 + t*(c31 + p*c32 &
            + t*(c33 + t*c34)))) + w5*(w3 + w5*(c88 + p*c89 + t*(w10 &
            + t*(c92 + t*c79)) + w5*(c93 + p*c94 + t*(c95 + t*c96) &
            + w5*(c97 + t*c98 + w5*c99)))))*(w8*w8*w7)
         w11 = c68 + p*c69
         st(i) = (w9 + t*(w11 + t*(c70 + p*c71 + t*(c72 + t*c73))) &
            + w5*(w1 + t*(c125 + p*c126 + t*(c127 + t*c128)) + w5*(w10 &
            + t*(c116 + t*c129) + w5*(c95 + t*c130 + w5*c98))))*w8
         tt(i) = c59 + p*(c60 + p*c61) + t*(c131 + p*c132 + t*(c133 &
            + p*c134 + t*(c135 + t*c136))) + w5*(w11 + t*(c137 &
            + p*c138 + t*(c139 + t*c140)) + w5*(w2 + t*(c127 + t*c141) &
            + w5*(c78 + w6 + w5*c80)))
         w12 = c27 + p*c110
         w13 = t*c75
         sp(i) = (c23 + p*(c108 + p*c109) + t*(w12 + t*(c30 + t*c32)) &
            + w5*(c82 + p*c142 + t*(c85 + w13) + w5*(c89 + t*c91 &
            + w5*c94)))*w8*c111
         tp(i) = (c9 + p*(c106 + p*c107) + t*(c60 + p*c143 + t*(c63 &
            + t*c65)) + w5*(w12 + t*(c69 + t*c71) + w5*(c39 + w13 &
            + w5*c47)))*c111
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
         w1 = sqrt(s + 32) - c21
         w2 = c57 + t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 &
            + t*c20))))) + w1*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 &
            + t*c34)))) + w1*(c35 + t*(c38 + t*(c40 + t*(c42 &
            + t*c43))) + w1*(c44 + t*(c46 + t*(c48 + t*c49)) + w1*(c50 &
            + t*(c52 + t*c53) + w1*(c54 + t*c55 + w1*c56)))))
         w3 = (p1 + p2)*c100
         w4 = (p2 - p1)*c100
         w5 = w3 + w4*c144
         w6 = c2 + t*(c9 + t*(c13 + t*(c16 + t*c18))) + w1*(c23 &
            + t*(c27 + t*(c30 + t*c32)) + w1*(c36 + t*(c39 + t*c41) &
            + w1*(c45 + t*c47 + w1*c51)))
         w7 = c3 + t*(c10 + t*c14) + w1*(c24 + t*c28 + w1*c37)
         w8 = c4 + t*c11 + w1*c25
         w9 = w2 + w5*(w6 + w5*(w7 + w5*(w8 + w5*(c5 + w5*(c6 &
            + w5*c7)))))
         w10 = w3 + w4*c145
         w11 = w2 + w10*(w6 + w10*(w7 + w10*(w8 + w10*(c5 + w10*(c6 &
            + w10*c7)))))
         w12 = w3 + w4*c147
         w13 = w2 + w12*(w6 + w12*(w7 + w12*(w8 + w12*(c5 + w12*(c6 &
            + w12*c7)))))
         w14 = w3 + w4*c148
         w15 = w2 + w14*(w6 + w14*(w7 + w14*(w8 + w14*(c5 + w14*(c6 &
            + w14*c7)))))
         w16 = (w9 + w11)*c146 + (w13 + w15)*c149
         mean(i) = w16
         moment(i) = w16 - ((w11 - w9)*c150 + (w15 - w13)*c151)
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
         w1 = t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 + t*c20)))))
         w2 = sqrt(s + 32) - c21
         w3 = w2*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 + t*c34)))) &
            + w2*(c35 + t*(c38 + t*(c40 + t*(c42 + t*c43))) + w2*(c44 &
            + t*(c46 + t*(c48 + t*c49)) + w2*(c50 + t*(c52 + t*c53) &
            + w2*(c54 + t*c55 + w2*c56)))))
         w4 = c57 + w1 + w3
         w5 = (p1 + p2)*c100
         w6 = (p2 - p1)*c100
         w7 = w5 + w6*c152
         w8 = c2 + t*(c9 + t*(c13 + t*(c16 + t*c18))) + w2*(c23 &
            + t*(c27 + t*(c30 + t*c32)) + w2*(c36 + t*(c39 + t*c41) &
            + w2*(c45 + t*c47 + w2*c51)))
         w9 = c3 + t*(c10 + t*c14) + w2*(c24 + t*c28 + w2*c37)
         w10 = c4 + t*c11 + w2*c25
         w11 = w7*(w8 + w7*(w9 + w7*(w10 + w7*(c5 + w7*(c6 &
            + w7*c7)))))
         w12 = c1 + w1 + w3
         w13 = (w4 + w11)*c58/(w12 + w11)
         w14 = w5 + w6*c153
         w15 = w14*(w8 + w14*(w9 + w14*(w10 + w14*(c5 + w14*(c6 &
            + w14*c7)))))
         w16 = (w4 + w15)*c58/(w12 + w15)
         w17 = w5 + w6*c155
         w18 = w17*(w8 + w17*(w9 + w17*(w10 + w17*(c5 + w17*(c6 &
            + w17*c7)))))
         w19 = (w4 + w18)*c58/(w12 + w18)
         w20 = w5 + w6*c156
         w21 = w20*(w8 + w20*(w9 + w20*(w10 + w20*(c5 + w20*(c6 &
            + w20*c7)))))
         w22 = (w4 + w21)*c58/(w12 + w21)
         w23 = w5 + w6*c158
         w24 = w23*(w8 + w23*(w9 + w23*(w10 + w23*(c5 + w23*(c6 &
            + w23*c7)))))
         w25 = (w4 + w24)*c58/(w12 + w24)
         w26 = w5 + w6*c159
         w27 = w26*(w8 + w26*(w9 + w26*(w10 + w26*(c5 + w26*(c6 &
            + w26*c7)))))
         w28 = (w4 + w27)*c58/(w12 + w27)
         w29 = w5 + w6*c161
         w30 = w29*(w8 + w29*(w9 + w29*(w10 + w29*(c5 + w29*(c6 &
            + w29*c7)))))
         w31 = (w4 + w30)*c58/(w12 + w30)
         w32 = w5 + w6*c162
         w33 = w32*(w8 + w32*(w9 + w32*(w10 + w32*(c5 + w32*(c6 &
            + w32*c7)))))
         w34 = (w4 + w33)*c58/(w12 + w33)
         w35 = w5 + w6*c164
         w36 = w35*(w8 + w35*(w9 + w35*(w10 + w35*(c5 + w35*(c6 &
            + w35*c7)))))
         w37 = (w4 + w36)*c58/(w12 + w36)
         w38 = w5 + w6*c165
         w39 = w38*(w8 + w38*(w9 + w38*(w10 + w38*(c5 + w38*(c6 &
            + w38*c7)))))
         w40 = (w4 + w39)*c58/(w12 + w39)
         w41 = w5 + w6*c167
         w42 = w41*(w8 + w41*(w9 + w41*(w10 + w41*(c5 + w41*(c6 &
            + w41*c7)))))
         w43 = (w4 + w42)*c58/(w12 + w42)
         w44 = w5 + w6*c168
         w45 = w44*(w8 + w44*(w9 + w44*(w10 + w44*(c5 + w44*(c6 &
            + w44*c7)))))
         w46 = (w4 + w45)*c58/(w12 + w45)
         w47 = (w13 + w16)*c154 + (w19 + w22)*c157 + (w25 + w28)*c160 &
            + (w31 + w34)*c163 + (w37 + w40)*c166 + (w43 + w46)*c169
         mean(i) = w47
         moment(i) = w47 - ((w16 - w13)*c170 + (w22 - w19)*c171 + (w28 &
            - w25)*c172 + (w34 - w31)*c173 + (w40 - w37)*c174 + (w46 &
            - w43)*c175)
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
         w1 = t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 + t*c20)))))
         w2 = sqrt(s + 32) - c21
         w3 = w2*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 + t*c34)))) &
            + w2*(c35 + t*(c38 + t*(c40 + t*(c42 + t*c43))) + w2*(c44 &
            + t*(c46 + t*(c48 + t*c49)) + w2*(c50 + t*(c52 + t*c53) &
            + w2*(c54 + t*c55 + w2*c56)))))
         w4 = c57 + w1 + w3
         w5 = (p1 + p2)*c100
         w6 = p2 - p1
         w7 = w6*c100
         w8 = w5 + w7*c152
         w9 = c2 + t*(c9 + t*(c13 + t*(c16 + t*c18))) + w2*(c23 &
            + t*(c27 + t*(c30 + t*c32)) + w2*(c36 + t*(c39 + t*c41) &
            + w2*(c45 + t*c47 + w2*c51)))
         w10 = c3 + t*(c10 + t*c14) + w2*(c24 + t*c28 + w2*c37)
         w11 = c4 + t*c11 + w2*c25
         w12 = w8*(w9 + w8*(w10 + w8*(w11 + w8*(c5 + w8*(c6 &
            + w8*c7)))))
         w13 = c1 + w1 + w3
         w14 = w5 + w7*c153
         w15 = w14*(w9 + w14*(w10 + w14*(w11 + w14*(c5 + w14*(c6 &
            + w14*c7)))))
         w16 = w5 + w7*c155
         w17 = w16*(w9 + w16*(w10 + w16*(w11 + w16*(c5 + w16*(c6 &
            + w16*c7)))))
         w18 = w5 + w7*c156
         w19 = w18*(w9 + w18*(w10 + w18*(w11 + w18*(c5 + w18*(c6 &
            + w18*c7)))))
         w20 = w5 + w7*c158
         w21 = w20*(w9 + w20*(w10 + w20*(w11 + w20*(c5 + w20*(c6 &
            + w20*c7)))))
         w22 = w5 + w7*c159
         w23 = w22*(w9 + w22*(w10 + w22*(w11 + w22*(c5 + w22*(c6 &
            + w22*c7)))))
         w24 = w5 + w7*c161
         w25 = w24*(w9 + w24*(w10 + w24*(w11 + w24*(c5 + w24*(c6 &
            + w24*c7)))))
         w26 = w5 + w7*c162
         w27 = w26*(w9 + w26*(w10 + w26*(w11 + w26*(c5 + w26*(c6 &
            + w26*c7)))))
         w28 = w5 + w7*c164
         w29 = w28*(w9 + w28*(w10 + w28*(w11 + w28*(c5 + w28*(c6 &
            + w28*c7)))))
         w30 = w5 + w7*c165
         w31 = w30*(w9 + w30*(w10 + w30*(w11 + w30*(c5 + w30*(c6 &
            + w30*c7)))))
         w32 = w5 + w7*c167
         w33 = w32*(w9 + w32*(w10 + w32*(w11 + w32*(c5 + w32*(c6 &
            + w32*c7)))))
         w34 = w5 + w7*c168
         w35 = w34*(w9 + w34*(w10 + w34*(w11 + w34*(c5 + w34*(c6 &
            + w34*c7)))))
         enthalpy(i) = (((w4 + w12)*c58/(w13 + w12) + (w4 &
            + w15)*c58/(w13 + w15))*c154 + ((w4 + w17)*c58/(w13 + w17) &
            + (w4 + w19)*c58/(w13 + w19))*c157 + ((w4 + w21)*c58/(w13 &
            + w21) + (w4 + w23)*c58/(w13 + w23))*c160 + ((w4 &
            + w25)*c58/(w13 + w25) + (w4 + w27)*c58/(w13 + w27))*c163 &
            + ((w4 + w29)*c58/(w13 + w29) + (w4 + w31)*c58/(w13 &
            + w31))*c166 + ((w4 + w33)*c58/(w13 + w33) + (w4 &
            + w35)*c58/(w13 + w35))*c169 + c176)*w6*10000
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
         w1 = sqrt(s + 32) - c21
         w2 = c1 + t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 &
            + t*c20))))) + w1*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 &
            + t*c34)))) + w1*(c35 + t*(c38 + t*(c40 + t*(c42 &
            + t*c43))) + w1*(c44 + t*(c46 + t*(c48 + t*c49)) + w1*(c50 &
            + t*(c52 + t*c53) + w1*(c54 + t*c55 + w1*c56)))))
         rho(i) = w2 + p*(c2 + t*(c9 + t*(c13 + t*(c16 + t*c18))) &
            + w1*(c23 + t*(c27 + t*(c30 + t*c32)) + w1*(c36 + t*(c39 &
            + t*c41) + w1*(c45 + t*c47 + w1*c51))) + p*(c3 + t*(c10 &
            + t*c14) + w1*(c24 + t*c28 + w1*c37) + p*(c4 + t*c11 &
            + w1*c25 + (p*(c5 + p*(c6 + p*c7)) + 0))))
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
         w1 = sqrt(s + 32) - c21
         w2 = c1 + t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 &
            + t*c20))))) + w1*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 &
            + t*c34)))) + w1*(c35 + t*(c38 + t*(c40 + t*(c42 &
            + t*c43))) + w1*(c44 + t*(c46 + t*(c48 + t*c49)) + w1*(c50 &
            + t*(c52 + t*c53) + w1*(c54 + t*c55 + w1*c56)))))
         w3 = c2 + t*(c9 + t*(c13 + t*(c16 + t*c18))) + w1*(c23 &
            + t*(c27 + t*(c30 + t*c32)) + w1*(c36 + t*(c39 + t*c41) &
            + w1*(c45 + t*c47 + w1*c51)))
         w4 = c3 + t*(c10 + t*c14) + w1*(c24 + t*c28 + w1*c37)
         w5 = c4 + t*c11 + w1*c25
         rho(i) = w2 + p*(w3 + p*(w4 + p*(w5 + (p*(c5 + p*(c6 + p*c7)) &
            + 0))))
         pden(i) = w2
         below(i) = w2 + p_below*(w3 + p_below*(w4 + p_below*(w5 &
            + p_below*(c5 + p_below*(c6 + p_below*c7)))))
         above(i) = w2 + p_above*(w3 + p_above*(w4 + p_above*(w5 &
            + p_above*(c5 + p_above*(c6 + p_above*c7)))))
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
         w1 = sqrt(s + 32)
         w2 = w1 - c21
         w3 = c26 + p*(c27 + p*c28)
         w4 = c74 + p*c75
         w5 = t*c79
         ratio(i) = -(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c59 + p*(c60 &
            + p*c61) + t*(c62 + p*c63 + t*(c64 + p*c65 + t*(c66 &
            + t*c67)))) + w2*(w3 + t*(c68 + p*c69 + t*(c70 + p*c71 &
            + t*(c72 + t*c73))) + w2*(c38 + p*c39 + t*(w4 + t*(c76 &
            + t*c77)) + w2*(c46 + p*c47 + t*(c78 + w5) + w2*(c52 &
            + t*c80 + w2*c55)))))/((c22 + p*(c23 + p*(c24 + p*c25)) &
            + t*(w3 + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 &
            + t*c34)))) + w2*(c81 + p*(c82 + p*c83) + t*(c84 + p*c85 &
            + t*(w4 + t*(c86 + t*c87))) + w2*(c88 + p*c89 + t*(c90 &
            + p*c91 + t*(c92 + w5)) + w2*(c93 + p*c94 + t*(c95 &
            + t*c96) + w2*(c97 + t*c98 + w2*c99)))))*(c100*(1/w1)))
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
   w1 = sqrt(s + 32) - c21
   rho = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 + p*c14) &
      + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) &
      + w1*(c22 + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 + p*c28) &
      + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 &
      + p*(c36 + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
      + t*c43))) + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 + t*c49)) &
      + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 + t*c55 &
      + w1*c56)))))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11
   w1 = c8 + p*(c9 + p*(c10 + p*c11))
   w2 = sqrt(s + 32)
   w3 = w2 - c21
   w4 = c26 + p*(c27 + p*c28)
   w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
      + t*(c31 + p*c32 + t*(c33 + t*c34))))
   w6 = c38 + p*c39
   w7 = c46 + p*c47
   w8 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) + t*(w1 &
      + t*(c12 + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 &
      + t*(c19 + t*c20))))) + w3*(w5 + w3*(c35 + p*(c36 + p*c37) &
      + t*(w6 + t*(c40 + p*c41 + t*(c42 + t*c43))) + w3*(c44 + p*c45 &
      + t*(w7 + t*(c48 + t*c49)) + w3*(c50 + p*c51 + t*(c52 + t*c53) &
      + w3*(c54 + t*c55 + w3*c56)))))
   rho = w8
   w9 = c74 + p*c75
   w10 = t*c79
   w11 = 1/w8
   alpha = -(w1 + t*(c59 + p*(c60 + p*c61) + t*(c62 + p*c63 + t*(c64 &
      + p*c65 + t*(c66 + t*c67)))) + w3*(w4 + t*(c68 + p*c69 + t*(c70 &
      + p*c71 + t*(c72 + t*c73))) + w3*(w6 + t*(w9 + t*(c76 + t*c77)) &
      + w3*(w7 + t*(c78 + w10) + w3*(c52 + t*c80 + w3*c55)))))*w11
   beta = (w5 + w3*(c81 + p*(c82 + p*c83) + t*(c84 + p*c85 + t*(w9 &
      + t*(c86 + t*c87))) + w3*(c88 + p*c89 + t*(c90 + p*c91 + t*(c92 &
      + w10)) + w3*(c93 + p*c94 + t*(c95 + t*c96) + w3*(c97 + t*c98 &
      + w3*c99)))))*(c100*(1/w2))*w11
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7
   w1 = c26 + p*(c27 + p*c28)
   w2 = sqrt(s + 32)
   w3 = w2 - c21
   w4 = p*c83
   w5 = c74 + p*c75
   w6 = t*c79
   rho_s = (c22 + p*(c23 + p*(c24 + p*c25)) + t*(w1 + t*(c29 + p*c30 &
      + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w3*(c81 + p*(c82 + w4) &
      + t*(c84 + p*c85 + t*(w5 + t*(c86 + t*c87))) + w3*(c88 + p*c89 &
      + t*(c90 + p*c91 + t*(c92 + w6)) + w3*(c93 + p*c94 + t*(c95 &
      + t*c96) + w3*(c97 + t*c98 + w3*c99)))))*(c100*(1/w2))
   w7 = p*c61
   rho_t = c8 + p*(c9 + p*(c10 + p*c11)) + t*(c59 + p*(c60 + w7) &
      + t*(c62 + p*c63 + t*(c64 + p*c65 + t*(c66 + t*c67)))) + w3*(w1 &
      + t*(c68 + p*c69 + t*(c70 + p*c71 + t*(c72 + t*c73))) + w3*(c38 &
      + p*c39 + t*(w5 + t*(c76 + t*c77)) + w3*(c46 + p*c47 + t*(c78 &
      + w6) + w3*(c52 + t*c80 + w3*c55))))
   if (present(rho_p)) rho_p = (c2 + p*(c101 + p*(c102 + p*(c103 &
      + p*(c104 + p*c105)))) + t*(c9 + p*(c106 + p*c107) + t*(c13 + w7 &
      + t*(c16 + t*c18))) + w3*(c23 + p*(c108 + p*c109) + t*(c27 &
      + p*c110 + t*(c30 + t*c32)) + w3*(c36 + w4 + t*(c39 + t*c41) &
      + w3*(c45 + t*c47 + w3*c51))))*c111
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1
   w1 = sqrt(s + 32) - c21
   rho_anomaly = c57 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
      + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 &
      + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) &
      + w1*(c22 + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 + p*c28) &
      + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 &
      + p*(c36 + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
      + t*c43))) + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 + t*c49)) &
      + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 + t*c55 &
      + w1*c56))))) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1, w2, w3, w4
   w1 = p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
   w2 = t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 + p*c14) &
      + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20)))))
   w3 = sqrt(s + 32) - c21
   w4 = w3*(c22 + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 + p*c28) &
      + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w3*(c35 &
      + p*(c36 + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
      + t*c43))) + w3*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 + t*c49)) &
      + w3*(c50 + p*c51 + t*(c52 + t*c53) + w3*(c54 + t*c55 &
      + w3*c56)))))
   specvol_anomaly = (c57 + w1 + w2 + w4)/(c1 + w1 + w2 + w4)*c58 &
      + (c176 - specvol_ref)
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

end module eosf_roquet_rho
