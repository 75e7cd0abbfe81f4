! Generated from fortran/equations/roquet_spv.toml.
! Change that, and run `make generate`.
module eosf_roquet_spv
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
   real(wp), parameter :: c1 = 0.0009719803840868138_wp, &
      c2 = -4.492496433007223e-09_wp, c3 = 7.131325476459511e-14_wp, &
      c4 = -7.295396629752368e-19_wp, c5 = 1.7009109288e-24_wp, &
      c6 = -1.6884162004e-28_wp, c7 = 1.961350393e-33_wp, &
      c8 = 5.411334691113629e-08_wp, c9 = 2.812196277526648e-11_wp, &
      c10 = -6.530904249179672e-16_wp, c11 = -2.82346785375e-21_wp, &
      c12 = 6.320295572992025e-09_wp, c13 = -5.228016655601514e-13_wp, &
      c14 = 1.073646447375e-17_wp, c15 = -6.62000649852472e-11_wp, &
      c16 = 5.0167090910564185e-15_wp, &
      c17 = 1.0353750406122975e-12_wp, &
      c18 = -2.2105567915234376e-17_wp, &
      c19 = -1.1223911544253621e-14_wp, &
      c20 = 4.648770891113281e-17_wp, c21 = 7.75_wp, &
      c22 = -1.1755308538705097e-05_wp, &
      c23 = 2.393401629358588e-10_wp, &
      c24 = -5.2645838992080635e-15_wp, &
      c25 = 5.619892111932427e-20_wp, c26 = 4.4635564615443773e-08_wp, &
      c27 = -2.8398871685709462e-12_wp, &
      c28 = 4.0057234478326816e-17_wp, &
      c29 = -5.107957341305927e-10_wp, &
      c30 = 2.7954647226872108e-14_wp, &
      c31 = -2.1135608554489636e-12_wp, &
      c32 = 1.960997674921526e-17_wp, c33 = 1.2469904900705522e-13_wp, &
      c34 = -5.34237788106818e-16_wp, c35 = -6.233734593655595e-07_wp, &
      c36 = 8.842425915899169e-12_wp, c37 = -5.391251285154233e-16_wp, &
      c38 = 7.220785610215414e-10_wp, &
      c39 = -1.1360511115603265e-13_wp, &
      c40 = 3.046941689687907e-11_wp, c41 = 2.253135903740441e-15_wp, &
      c42 = -2.357577618270343e-12_wp, &
      c43 = 4.3009147318759715e-14_wp, c44 = 1.838241675933107e-08_wp, &
      c45 = -1.4843780692522518e-12_wp, &
      c46 = -3.0106256994869615e-10_wp, &
      c47 = 1.0565488455723359e-14_wp, &
      c48 = -1.870577355928504e-13_wp, &
      c49 = 1.4285598518397059e-13_wp, c50 = 5.116356316640018e-09_wp, &
      c51 = -2.6752977114483367e-13_wp, &
      c52 = -5.32340287796231e-11_wp, c53 = 1.3917317969254048e-12_wp, &
      c54 = 2.4085758803084464e-09_wp, c55 = 2.625238877011447e-12_wp, &
      c56 = 5.034530368326607e-10_wp, c57 = 0.004692086695102676_wp, &
      c58 = 4.600316347399396e-06_wp, c59 = -7.302477287894539e-11_wp, &
      c60 = 7.470486148866425e-16_wp, c61 = -1.7417327910912e-21_wp, &
      c62 = 1.7289381892096e-25_wp, c63 = -2.008422802432e-30_wp, &
      c64 = -5.541206723700356e-05_wp, &
      c65 = -2.8796889881872876e-08_wp, &
      c66 = 6.687645951159984e-13_wp, c67 = 2.89123108224e-18_wp, &
      c68 = -6.4719826667438335e-06_wp, &
      c69 = 5.353489055335951e-10_wp, c70 = -1.099413962112e-14_wp, &
      c71 = 6.778886654489313e-08_wp, &
      c72 = -5.1371101092417725e-12_wp, &
      c73 = -1.0602240415869926e-09_wp, c74 = 2.26361015452e-14_wp, &
      c75 = 1.1493285421315708e-11_wp, c76 = -4.7603413925e-14_wp, &
      c77 = 0.012037435943634019_wp, c78 = -2.450843268463194e-07_wp, &
      c79 = 5.390933912789057e-12_wp, c80 = -5.754769522618806e-17_wp, &
      c81 = -4.5706818166214424e-05_wp, &
      c82 = 2.908044460616649e-09_wp, c83 = -4.101860810580666e-14_wp, &
      c84 = 5.230548317497269e-07_wp, c85 = -2.862555876031704e-11_wp, &
      c86 = 2.1642863159797388e-09_wp, &
      c87 = -2.0080616191196427e-14_wp, &
      c88 = -1.2769182618322455e-10_wp, &
      c89 = 5.470594950213817e-13_wp, c90 = 0.000638334422390333_wp, &
      c91 = -9.054644137880749e-09_wp, c92 = 5.520641315997934e-13_wp, &
      c93 = -7.394084464860584e-07_wp, &
      c94 = 1.1633163382377743e-10_wp, &
      c95 = -3.1200682902404166e-08_wp, &
      c96 = -2.3072111654302115e-12_wp, &
      c97 = 2.414159481108831e-09_wp, c98 = -4.404136685440995e-11_wp, &
      c99 = -1.8823594761555015e-05_wp, &
      c100 = 1.5200031429143058e-09_wp
   real(wp), parameter :: c101 = 3.0828807162746486e-07_wp, &
      c102 = -1.0819060178660719e-11_wp, &
      c103 = 1.915471212470788e-10_wp, &
      c104 = -1.4628452882838588e-10_wp, &
      c105 = -5.2391488682393785e-06_wp, &
      c106 = 2.739504856523097e-10_wp, &
      c107 = 5.451164547033406e-08_wp, &
      c108 = -1.4251333600516145e-09_wp, &
      c109 = -2.466381701435849e-06_wp, &
      c110 = -2.688244610059722e-09_wp, &
      c111 = -5.155359097166445e-07_wp, c112 = -0.0009765625_wp, &
      c113 = 1.264059114598405e-08_wp, &
      c114 = -1.0456033311203029e-12_wp, c115 = 2.14729289475e-17_wp, &
      c116 = -1.986001949557416e-10_wp, &
      c117 = 1.5050127273169255e-14_wp, &
      c118 = 4.14150016244919e-12_wp, c119 = -8.84222716609375e-17_wp, &
      c120 = -5.6119557721268106e-14_wp, &
      c121 = 2.789262534667969e-16_wp, &
      c122 = -1.0215914682611854e-09_wp, &
      c123 = 5.5909294453744216e-14_wp, &
      c124 = -6.340682566346891e-12_wp, &
      c125 = 5.882993024764578e-17_wp, &
      c126 = 4.987961960282209e-13_wp, &
      c127 = -2.67118894053409e-15_wp, &
      c128 = 6.093883379375814e-11_wp, &
      c129 = 4.506271807480882e-15_wp, &
      c130 = -7.072732854811028e-12_wp, &
      c131 = 1.7203658927503886e-13_wp, &
      c132 = -3.741154711857008e-13_wp, &
      c133 = 4.2856795555191176e-13_wp, &
      c134 = 2.7834635938508096e-12_wp, &
      c135 = -1.246746918731119e-06_wp, &
      c136 = 1.7684851831798338e-11_wp, &
      c137 = -1.0782502570308465e-15_wp, &
      c138 = 1.4441571220430829e-09_wp, &
      c139 = -2.272102223120653e-13_wp, &
      c140 = -4.715155236540686e-12_wp, &
      c141 = 8.601829463751943e-14_wp, &
      c142 = 5.5147250277993207e-08_wp, &
      c143 = -4.453134207756756e-12_wp, &
      c144 = -9.031877098460885e-10_wp, &
      c145 = 3.1696465367170076e-14_wp, &
      c146 = -5.611732067785512e-13_wp, &
      c147 = 2.0465425266560072e-08_wp, &
      c148 = -1.0701190845793347e-12_wp, &
      c149 = -2.129361151184924e-10_wp, &
      c150 = 5.566927187701619e-12_wp, &
      c151 = 1.2042879401542232e-08_wp, &
      c152 = 1.3126194385057237e-11_wp, &
      c153 = 3.020718220995964e-09_wp, c154 = 0.5_wp, &
      c155 = 1.4262650952919022e-13_wp, &
      c156 = -2.1886189889257106e-18_wp, c157 = 6.8036437152e-24_wp, &
      c158 = -8.442081002e-28_wp, c159 = 1.1768102358e-32_wp, &
      c160 = -1.3061808498359344e-15_wp, c161 = -8.47040356125e-21_wp, &
      c162 = -1.0529167798416127e-14_wp, &
      c163 = 1.6859676335797284e-19_wp, &
      c164 = 8.011446895665363e-17_wp, c165 = 0.0001_wp, &
      c166 = 1.1029450055598641e-07_wp, &
      c167 = -8.906268415513512e-12_wp, &
      c168 = -1.806375419692177e-09_wp, &
      c169 = 6.339293073434015e-14_wp, &
      c170 = -1.1223464135571024e-12_wp, &
      c171 = 8.571359111038235e-13_wp, &
      c172 = 6.139627579968021e-08_wp, &
      c173 = -3.2103572537380042e-12_wp, &
      c174 = -6.388083453554772e-10_wp, &
      c175 = 1.6700781563104856e-11_wp, &
      c176 = 4.817151760616893e-08_wp, &
      c177 = 5.250477754022895e-11_wp, &
      c178 = 1.510359110497982e-08_wp, &
      c179 = 1.2187766758751628e-10_wp, &
      c180 = 9.012543614961764e-15_wp, &
      c181 = -1.4145465709622056e-11_wp, &
      c182 = 3.440731785500777e-13_wp, &
      c183 = 1.2857038666557353e-12_wp, &
      c184 = 1.1133854375403238e-11_wp, &
      c185 = -3.972003899114832e-10_wp, &
      c186 = 3.010025454633851e-14_wp, &
      c187 = 1.242450048734757e-11_wp, &
      c188 = -2.652668149828125e-16_wp, &
      c189 = -2.2447823088507242e-13_wp, &
      c190 = 1.3946312673339843e-15_wp, &
      c191 = -1.2681365132693782e-11_wp, &
      c192 = 1.1765986049529157e-16_wp, &
      c193 = 1.4963885880846624e-12_wp, &
      c194 = -1.068475576213636e-14_wp, &
      c195 = 5.161097678251165e-13_wp, &
      c196 = -2.156500514061693e-15_wp, c197 = 4.2945857895e-17_wp, &
      c198 = -0.9815606342467192_wp, c199 = 0.9815606342467192_wp, &
      c200 = 0.023587668193255914_wp
   real(wp), parameter :: c201 = -0.9041172563704749_wp, &
      c202 = 0.9041172563704749_wp, c203 = 0.05346966299765921_wp, &
      c204 = -0.7699026741943047_wp, c205 = 0.7699026741943047_wp, &
      c206 = 0.08003916427167311_wp, c207 = -0.5873179542866175_wp, &
      c208 = 0.5873179542866175_wp, c209 = 0.10158371336153296_wp, &
      c210 = -0.3678314989981802_wp, c211 = 0.3678314989981802_wp, &
      c212 = 0.1167462682691774_wp, c213 = -0.1252334085114689_wp, &
      c214 = 0.1252334085114689_wp, c215 = 0.12457352290670139_wp, &
      c216 = 0.02315272655217344_wp, c217 = 0.04834284500849755_wp, &
      c218 = 0.061622366613038375_wp, c219 = 0.059661938720333665_wp, &
      c220 = 0.0429429548598952_wp, c221 = 0.015600766883887765_wp, &
      c222 = -0.8611363115940526_wp, c223 = 0.8611363115940526_wp, &
      c224 = 0.17392742256872692_wp, c225 = -0.33998104358485626_wp, &
      c226 = 0.33998104358485626_wp, c227 = 0.32607257743127305_wp, &
      c228 = 0.14977521915589367_wp, c229 = 0.11085849515948806_wp, &
      c230 = -2.2462482165036115e-09_wp, &
      c231 = 1.406098138763324e-11_wp, &
      c232 = -2.614008327800757e-13_wp, &
      c233 = 2.5083545455282092e-15_wp, &
      c234 = -1.1052783957617188e-17_wp, &
      c235 = 1.196700814679294e-10_wp, &
      c236 = -1.4199435842854731e-12_wp, &
      c237 = 1.3977323613436054e-14_wp, &
      c238 = 9.80498837460763e-18_wp, &
      c239 = 4.4212129579495845e-12_wp, &
      c240 = -5.680255557801632e-14_wp, &
      c241 = 1.1265679518702204e-15_wp, &
      c242 = -7.421890346261259e-13_wp, &
      c243 = 5.282744227861679e-15_wp, &
      c244 = -1.3376488557241683e-13_wp, &
      c245 = 2.3771084921531706e-14_wp, &
      c246 = -2.1769680830598905e-16_wp, c247 = 3.57882149125e-18_wp, &
      c248 = -1.7548612997360212e-15_wp, &
      c249 = 1.3352411492775605e-17_wp, &
      c250 = -1.7970837617180775e-16_wp, &
      c251 = -1.823849157438092e-19_wp, c252 = -7.058669634375e-22_wp, &
      c253 = 1.4049730279831068e-20_wp, c254 = 3.4018218576e-25_wp, &
      c255 = -2.814027000666667e-29_wp, &
      c256 = 2.801929132857143e-34_wp, c257 = 0.0009765625_wp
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
         w1 = sqrt(s + 24) - c21
         rho(i) = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 &
            + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 &
            + t*(c19 + t*c20))))) + w1*(c22 + p*(c23 + p*(c24 &
            + p*c25)) + t*(c26 + p*(c27 + p*c28) + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 + p*(c36 &
            + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
            + t*c43))) + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 &
            + t*c49)) + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 &
            + t*c55 + w1*c56))))))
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
         w6 = sqrt(s + 24) - c21
         rho(i) = 1/(w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c33 &
            + t*c34)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c42 &
            + t*c43))) + w6*(w14 + t*(w15 + t*(c48 + t*c49)) + w6*(w16 &
            + t*(c52 + t*c53) + w6*(c54 + t*c55 + w6*c56))))))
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
         w1 = sqrt(s + 24) - c21
         excess(i) = (c57 + p*(c58 + p*(c59 + p*(c60 + p*(c61 + p*(c62 &
            + p*c63))))) + t*(c64 + p*(c65 + p*(c66 + p*c67)) + t*(c68 &
            + p*(c69 + p*c70) + t*(c71 + p*c72 + t*(c73 + p*c74 &
            + t*(c75 + t*c76))))) + w1*(c77 + p*(c78 + p*(c79 &
            + p*c80)) + t*(c81 + p*(c82 + p*c83) + t*(c84 + p*c85 &
            + t*(c86 + p*c87 + t*(c88 + t*c89)))) + w1*(c90 + p*(c91 &
            + p*c92) + t*(c93 + p*c94 + t*(c95 + p*c96 + t*(c97 &
            + t*c98))) + w1*(c99 + p*c100 + t*(c101 + p*c102 + t*(c103 &
            + t*c104)) + w1*(c105 + p*c106 + t*(c107 + t*c108) &
            + w1*(c109 + t*c110 + w1*c111))))))/(c1 + p*(c2 + p*(c3 &
            + p*(c4 + p*(c5 + p*(c6 + p*c7))))) + t*(c8 + p*(c9 &
            + p*(c10 + p*c11)) + t*(c12 + p*(c13 + p*c14) + t*(c15 &
            + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w1*(c22 &
            + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 + p*c28) &
            + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) &
            + w1*(c35 + p*(c36 + p*c37) + t*(c38 + p*c39 + t*(c40 &
            + p*c41 + t*(c42 + t*c43))) + w1*(c44 + p*c45 + t*(c46 &
            + p*c47 + t*(c48 + t*c49)) + w1*(c50 + p*c51 + t*(c52 &
            + t*c53) + w1*(c54 + t*c55 + w1*c56))))))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31
      integer :: i
      w1 = c57 + p*(c58 + p*(c59 + p*(c60 + p*(c61 + p*(c62 &
         + p*c63)))))
      w2 = c64 + p*(c65 + p*(c66 + p*c67))
      w3 = c68 + p*(c69 + p*c70)
      w4 = c71 + p*c72
      w5 = c73 + p*c74
      w7 = c77 + p*(c78 + p*(c79 + p*c80))
      w8 = c81 + p*(c82 + p*c83)
      w9 = c84 + p*c85
      w10 = c86 + p*c87
      w11 = c90 + p*(c91 + p*c92)
      w12 = c93 + p*c94
      w13 = c95 + p*c96
      w14 = c99 + p*c100
      w15 = c101 + p*c102
      w16 = c105 + p*c106
      w17 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w18 = c8 + p*(c9 + p*(c10 + p*c11))
      w19 = c12 + p*(c13 + p*c14)
      w20 = c15 + p*c16
      w21 = c17 + p*c18
      w22 = c22 + p*(c23 + p*(c24 + p*c25))
      w23 = c26 + p*(c27 + p*c28)
      w24 = c29 + p*c30
      w25 = c31 + p*c32
      w26 = c35 + p*(c36 + p*c37)
      w27 = c38 + p*c39
      w28 = c40 + p*c41
      w29 = c44 + p*c45
      w30 = c46 + p*c47
      w31 = c50 + p*c51
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 24) - c21
         excess(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c75 &
            + t*c76))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c88 &
            + t*c89)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c97 &
            + t*c98))) + w6*(w14 + t*(w15 + t*(c103 + t*c104)) &
            + w6*(w16 + t*(c107 + t*c108) + w6*(c109 + t*c110 &
            + w6*c111))))))/(w17 + t*(w18 + t*(w19 + t*(w20 + t*(w21 &
            + t*(c19 + t*c20))))) + w6*(w22 + t*(w23 + t*(w24 + t*(w25 &
            + t*(c33 + t*c34)))) + w6*(w26 + t*(w27 + t*(w28 + t*(c42 &
            + t*c43))) + w6*(w29 + t*(w30 + t*(c48 + t*c49)) + w6*(w31 &
            + t*(c52 + t*c53) + w6*(c54 + t*c55 + w6*c56))))))
      end do
   end subroutine rho_excess_level

   pure subroutine volume_excess_row(n, s_in, t_in, p_in, excess)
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
         w1 = sqrt(s + 24) - c21
         excess(i) = (c57 + p*(c58 + p*(c59 + p*(c60 + p*(c61 + p*(c62 &
            + p*c63))))) + t*(c64 + p*(c65 + p*(c66 + p*c67)) + t*(c68 &
            + p*(c69 + p*c70) + t*(c71 + p*c72 + t*(c73 + p*c74 &
            + t*(c75 + t*c76))))) + w1*(c77 + p*(c78 + p*(c79 &
            + p*c80)) + t*(c81 + p*(c82 + p*c83) + t*(c84 + p*c85 &
            + t*(c86 + p*c87 + t*(c88 + t*c89)))) + w1*(c90 + p*(c91 &
            + p*c92) + t*(c93 + p*c94 + t*(c95 + p*c96 + t*(c97 &
            + t*c98))) + w1*(c99 + p*c100 + t*(c101 + p*c102 + t*(c103 &
            + t*c104)) + w1*(c105 + p*c106 + t*(c107 + t*c108) &
            + w1*(c109 + t*c110 + w1*c111))))))*c112
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16
      integer :: i
      w1 = c57 + p*(c58 + p*(c59 + p*(c60 + p*(c61 + p*(c62 &
         + p*c63)))))
      w2 = c64 + p*(c65 + p*(c66 + p*c67))
      w3 = c68 + p*(c69 + p*c70)
      w4 = c71 + p*c72
      w5 = c73 + p*c74
      w7 = c77 + p*(c78 + p*(c79 + p*c80))
      w8 = c81 + p*(c82 + p*c83)
      w9 = c84 + p*c85
      w10 = c86 + p*c87
      w11 = c90 + p*(c91 + p*c92)
      w12 = c93 + p*c94
      w13 = c95 + p*c96
      w14 = c99 + p*c100
      w15 = c101 + p*c102
      w16 = c105 + p*c106
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 24) - c21
         excess(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c75 &
            + t*c76))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c88 &
            + t*c89)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c97 &
            + t*c98))) + w6*(w14 + t*(w15 + t*(c103 + t*c104)) &
            + w6*(w16 + t*(c107 + t*c108) + w6*(c109 + t*c110 &
            + w6*c111))))))*c112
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
         w2 = sqrt(s + 24) - c21
         w3 = c26 + p*(c27 + p*c28)
         w4 = c38 + p*c39
         w5 = c46 + p*c47
         alpha(i) = (w1 + t*(c113 + p*(c114 + p*c115) + t*(c116 &
            + p*c117 + t*(c118 + p*c119 + t*(c120 + t*c121)))) &
            + w2*(w3 + t*(c122 + p*c123 + t*(c124 + p*c125 + t*(c126 &
            + t*c127))) + w2*(w4 + t*(c128 + p*c129 + t*(c130 &
            + t*c131)) + w2*(w5 + t*(c132 + t*c133) + w2*(c52 + t*c134 &
            + w2*c55)))))*(1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 &
            + p*(c6 + p*c7))))) + t*(w1 + t*(c12 + p*(c13 + p*c14) &
            + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) &
            + w2*(c22 + p*(c23 + p*(c24 + p*c25)) + t*(w3 + t*(c29 &
            + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w2*(c35 &
            + p*(c36 + p*c37) + t*(w4 + t*(c40 + p*c41 + t*(c42 &
            + t*c43))) + w2*(c44 + p*c45 + t*(w5 + t*(c48 + t*c49)) &
            + w2*(c50 + p*c51 + t*(c52 + t*c53) + w2*(c54 + t*c55 &
            + w2*c56)))))))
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
      w2 = c113 + p*(c114 + p*c115)
      w3 = c116 + p*c117
      w4 = c118 + p*c119
      w6 = c26 + p*(c27 + p*c28)
      w7 = c122 + p*c123
      w8 = c124 + p*c125
      w9 = c38 + p*c39
      w10 = c128 + p*c129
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
         w5 = sqrt(s + 24) - c21
         alpha(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*(c120 + t*c121)))) &
            + w5*(w6 + t*(w7 + t*(w8 + t*(c126 + t*c127))) + w5*(w9 &
            + t*(w10 + t*(c130 + t*c131)) + w5*(w11 + t*(c132 &
            + t*c133) + w5*(c52 + t*c134 + w5*c55)))))*(1/(w12 + t*(w1 &
            + t*(w13 + t*(w14 + t*(w15 + t*(c19 + t*c20))))) + w5*(w16 &
            + t*(w6 + t*(w17 + t*(w18 + t*(c33 + t*c34)))) + w5*(w19 &
            + t*(w9 + t*(w20 + t*(c42 + t*c43))) + w5*(w21 + t*(w11 &
            + t*(c48 + t*c49)) + w5*(w22 + t*(c52 + t*c53) + w5*(c54 &
            + t*c55 + w5*c56)))))))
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
         w2 = sqrt(s + 24)
         w3 = w2 - c21
         beta(i) = -(w1 + w3*(c135 + p*(c136 + p*c137) + t*(c138 &
            + p*c139 + t*(c128 + p*c129 + t*(c140 + t*c141))) &
            + w3*(c142 + p*c143 + t*(c144 + p*c145 + t*(c146 &
            + t*c133)) + w3*(c147 + p*c148 + t*(c149 + t*c150) &
            + w3*(c151 + t*c152 + w3*c153)))))*(c154*(1/w2))*(1/(c1 &
            + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
            + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 &
            + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 &
            + t*c20))))) + w3*(w1 + w3*(c35 + p*(c36 + p*c37) + t*(c38 &
            + p*c39 + t*(c40 + p*c41 + t*(c42 + t*c43))) + w3*(c44 &
            + p*c45 + t*(c46 + p*c47 + t*(c48 + t*c49)) + w3*(c50 &
            + p*c51 + t*(c52 + t*c53) + w3*(c54 + t*c55 &
            + w3*c56)))))))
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
      w8 = c135 + p*(c136 + p*c137)
      w9 = c138 + p*c139
      w10 = c128 + p*c129
      w11 = c142 + p*c143
      w12 = c144 + p*c145
      w13 = c147 + p*c148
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
         w6 = sqrt(s + 24)
         w7 = w6 - c21
         beta(i) = -(w5 + w7*(w8 + t*(w9 + t*(w10 + t*(c140 &
            + t*c141))) + w7*(w11 + t*(w12 + t*(c146 + t*c133)) &
            + w7*(w13 + t*(c149 + t*c150) + w7*(c151 + t*c152 &
            + w7*c153)))))*(c154*(1/w6))*(1/(w14 + t*(w15 + t*(w16 &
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
         w1 = sqrt(s + 24) - c21
         w2 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 &
            + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 + p*c18 &
            + t*(c19 + t*c20))))) + w1*(c22 + p*(c23 + p*(c24 &
            + p*c25)) + t*(c26 + p*(c27 + p*c28) + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 + p*(c36 &
            + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
            + t*c43))) + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 &
            + t*c49)) + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 &
            + t*c55 + w1*c56))))))
         rho(i) = w2
         kappa(i) = -(c2 + p*(c155 + p*(c156 + p*(c157 + p*(c158 &
            + p*c159)))) + t*(c9 + p*(c160 + p*c161) + t*(c13 + p*c115 &
            + t*(c16 + t*c18))) + w1*(c23 + p*(c162 + p*c163) + t*(c27 &
            + p*c164 + t*(c30 + t*c32)) + w1*(c36 + p*c137 + t*(c39 &
            + t*c41) + w1*(c45 + t*c47 + w1*c51))))*w2*c165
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
      w18 = c2 + p*(c155 + p*(c156 + p*(c157 + p*(c158 + p*c159))))
      w19 = c9 + p*(c160 + p*c161)
      w20 = c13 + p*c115
      w21 = c23 + p*(c162 + p*c163)
      w22 = c27 + p*c164
      w23 = c36 + p*c137
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 24) - c21
         w17 = 1/(w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w6*(w7 + t*(w8 + t*(w9 + t*(w10 + t*(c33 &
            + t*c34)))) + w6*(w11 + t*(w12 + t*(w13 + t*(c42 &
            + t*c43))) + w6*(w14 + t*(w15 + t*(c48 + t*c49)) + w6*(w16 &
            + t*(c52 + t*c53) + w6*(c54 + t*c55 + w6*c56))))))
         rho(i) = w17
         kappa(i) = -(w18 + t*(w19 + t*(w20 + t*(c16 + t*c18))) &
            + w6*(w21 + t*(w22 + t*(c30 + t*c32)) + w6*(w23 + t*(c39 &
            + t*c41) + w6*(c45 + t*c47 + w6*c51))))*w17*c165
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c8 + p*(c9 + p*(c10 + p*c11))
         w2 = sqrt(s + 24)
         w3 = w2 - c21
         w4 = c26 + p*(c27 + p*c28)
         w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34))))
         w6 = c38 + p*c39
         w7 = c46 + p*c47
         w8 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(w1 + t*(c12 + p*(c13 + p*c14) + t*(c15 &
            + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w3*(w5 &
            + w3*(c35 + p*(c36 + p*c37) + t*(w6 + t*(c40 + p*c41 &
            + t*(c42 + t*c43))) + w3*(c44 + p*c45 + t*(w7 + t*(c48 &
            + t*c49)) + w3*(c50 + p*c51 + t*(c52 + t*c53) + w3*(c54 &
            + t*c55 + w3*c56))))))
         rho(i) = w8
         w9 = c128 + p*c129
         w10 = t*c133
         alpha(i) = (w1 + t*(c113 + p*(c114 + p*c115) + t*(c116 &
            + p*c117 + t*(c118 + p*c119 + t*(c120 + t*c121)))) &
            + w3*(w4 + t*(c122 + p*c123 + t*(c124 + p*c125 + t*(c126 &
            + t*c127))) + w3*(w6 + t*(w9 + t*(c130 + t*c131)) + w3*(w7 &
            + t*(c132 + w10) + w3*(c52 + t*c134 + w3*c55)))))*w8
         beta(i) = -(w5 + w3*(c135 + p*(c136 + p*c137) + t*(c138 &
            + p*c139 + t*(w9 + t*(c140 + t*c141))) + w3*(c142 + p*c143 &
            + t*(c144 + p*c145 + t*(c146 + w10)) + w3*(c147 + p*c148 &
            + t*(c149 + t*c150) + w3*(c151 + t*c152 &
            + w3*c153)))))*(c154*(1/w2))*w8
      end do
   end subroutine expansion_row

   pure subroutine expansion_level(n, s_in, t_in, p, rho, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31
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
      w20 = c113 + p*(c114 + p*c115)
      w21 = c116 + p*c117
      w22 = c118 + p*c119
      w23 = c122 + p*c123
      w24 = c124 + p*c125
      w25 = c128 + p*c129
      w27 = c135 + p*(c136 + p*c137)
      w28 = c138 + p*c139
      w29 = c142 + p*c143
      w30 = c144 + p*c145
      w31 = c147 + p*c148
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 24)
         w7 = w6 - c21
         w12 = w8 + t*(w9 + t*(w10 + t*(w11 + t*(c33 + t*c34))))
         w19 = 1/(w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w7*(w12 + w7*(w13 + t*(w14 + t*(w15 &
            + t*(c42 + t*c43))) + w7*(w16 + t*(w17 + t*(c48 + t*c49)) &
            + w7*(w18 + t*(c52 + t*c53) + w7*(c54 + t*c55 &
            + w7*c56))))))
         rho(i) = w19
         w26 = t*c133
         alpha(i) = (w2 + t*(w20 + t*(w21 + t*(w22 + t*(c120 &
            + t*c121)))) + w7*(w9 + t*(w23 + t*(w24 + t*(c126 &
            + t*c127))) + w7*(w14 + t*(w25 + t*(c130 + t*c131)) &
            + w7*(w17 + t*(c132 + w26) + w7*(c52 + t*c134 &
            + w7*c55)))))*w19
         beta(i) = -(w12 + w7*(w27 + t*(w28 + t*(w25 + t*(c140 &
            + t*c141))) + w7*(w29 + t*(w30 + t*(c146 + w26)) + w7*(w31 &
            + t*(c149 + t*c150) + w7*(c151 + t*c152 &
            + w7*c153)))))*(c154*(1/w6))*w19
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c8 + p*(c9 + p*(c10 + p*c11))
         w2 = sqrt(s + 24)
         w3 = w2 - c21
         w4 = c26 + p*(c27 + p*c28)
         w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34))))
         w6 = c38 + p*c39
         w7 = c46 + p*c47
         w8 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(w1 + t*(c12 + p*(c13 + p*c14) + t*(c15 &
            + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w3*(w5 &
            + w3*(c35 + p*(c36 + p*c37) + t*(w6 + t*(c40 + p*c41 &
            + t*(c42 + t*c43))) + w3*(c44 + p*c45 + t*(w7 + t*(c48 &
            + t*c49)) + w3*(c50 + p*c51 + t*(c52 + t*c53) + w3*(c54 &
            + t*c55 + w3*c56))))))
         w9 = c128 + p*c129
         w10 = t*c133
         rho_s(i) = -w8*((w5 + w3*(c135 + p*(c136 + p*c137) + t*(c138 &
            + p*c139 + t*(w9 + t*(c140 + t*c141))) + w3*(c142 + p*c143 &
            + t*(c144 + p*c145 + t*(c146 + w10)) + w3*(c147 + p*c148 &
            + t*(c149 + t*c150) + w3*(c151 + t*c152 &
            + w3*c153)))))*(c154*(1/w2)))*w8
         rho_t(i) = -w8*(w1 + t*(c113 + p*(c114 + p*c115) + t*(c116 &
            + p*c117 + t*(c118 + p*c119 + t*(c120 + t*c121)))) &
            + w3*(w4 + t*(c122 + p*c123 + t*(c124 + p*c125 + t*(c126 &
            + t*c127))) + w3*(w6 + t*(w9 + t*(c130 + t*c131)) + w3*(w7 &
            + t*(c132 + w10) + w3*(c52 + t*c134 + w3*c55)))))*w8
      end do
   end subroutine slopes_row

   pure subroutine slopes_level(n, s_in, t_in, p, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31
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
      w20 = c135 + p*(c136 + p*c137)
      w21 = c138 + p*c139
      w22 = c128 + p*c129
      w23 = c142 + p*c143
      w24 = c144 + p*c145
      w26 = c147 + p*c148
      w27 = c113 + p*(c114 + p*c115)
      w28 = c116 + p*c117
      w29 = c118 + p*c119
      w30 = c122 + p*c123
      w31 = c124 + p*c125
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 24)
         w7 = w6 - c21
         w12 = w8 + t*(w9 + t*(w10 + t*(w11 + t*(c33 + t*c34))))
         w19 = 1/(w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w7*(w12 + w7*(w13 + t*(w14 + t*(w15 &
            + t*(c42 + t*c43))) + w7*(w16 + t*(w17 + t*(c48 + t*c49)) &
            + w7*(w18 + t*(c52 + t*c53) + w7*(c54 + t*c55 &
            + w7*c56))))))
         w25 = t*c133
         rho_s(i) = -w19*((w12 + w7*(w20 + t*(w21 + t*(w22 + t*(c140 &
            + t*c141))) + w7*(w23 + t*(w24 + t*(c146 + w25)) + w7*(w26 &
            + t*(c149 + t*c150) + w7*(c151 + t*c152 &
            + w7*c153)))))*(c154*(1/w6)))*w19
         rho_t(i) = -w19*(w2 + t*(w27 + t*(w28 + t*(w29 + t*(c120 &
            + t*c121)))) + w7*(w9 + t*(w30 + t*(w31 + t*(c126 &
            + t*c127))) + w7*(w14 + t*(w22 + t*(c130 + t*c131)) &
            + w7*(w17 + t*(c132 + w25) + w7*(c52 + t*c134 &
            + w7*c55)))))*w19
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c8 + p*(c9 + p*(c10 + p*c11))
         w2 = sqrt(s + 24)
         w3 = w2 - c21
         w4 = c26 + p*(c27 + p*c28)
         w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34))))
         w6 = c38 + p*c39
         w7 = c46 + p*c47
         w8 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(w1 + t*(c12 + p*(c13 + p*c14) + t*(c15 &
            + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w3*(w5 &
            + w3*(c35 + p*(c36 + p*c37) + t*(w6 + t*(c40 + p*c41 &
            + t*(c42 + t*c43))) + w3*(c44 + p*c45 + t*(w7 + t*(c48 &
            + t*c49)) + w3*(c50 + p*c51 + t*(c52 + t*c53) + w3*(c54 &
            + t*c55 + w3*c56))))))
         w9 = p*c137
         w10 = c128 + p*c129
         w11 = t*c133
         rho_s(i) = -w8*((w5 + w3*(c135 + p*(c136 + w9) + t*(c138 &
            + p*c139 + t*(w10 + t*(c140 + t*c141))) + w3*(c142 &
            + p*c143 + t*(c144 + p*c145 + t*(c146 + w11)) + w3*(c147 &
            + p*c148 + t*(c149 + t*c150) + w3*(c151 + t*c152 &
            + w3*c153)))))*(c154*(1/w2)))*w8
         w12 = p*c115
         rho_t(i) = -w8*(w1 + t*(c113 + p*(c114 + w12) + t*(c116 &
            + p*c117 + t*(c118 + p*c119 + t*(c120 + t*c121)))) &
            + w3*(w4 + t*(c122 + p*c123 + t*(c124 + p*c125 + t*(c126 &
            + t*c127))) + w3*(w6 + t*(w10 + t*(c130 + t*c131)) &
            + w3*(w7 + t*(c132 + w11) + w3*(c52 + t*c134 &
            + w3*c55)))))*w8
         rho_p(i) = -w8*(c2 + p*(c155 + p*(c156 + p*(c157 + p*(c158 &
            + p*c159)))) + t*(c9 + p*(c160 + p*c161) + t*(c13 + w12 &
            + t*(c16 + t*c18))) + w3*(c23 + p*(c162 + p*c163) + t*(c27 &
            + p*c164 + t*(c30 + t*c32)) + w3*(c36 + w9 + t*(c39 &
            + t*c41) + w3*(c45 + t*c47 + w3*c51))))*w8*c165
         rho(i) = w8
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
         w36, w37, w38, w39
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
      w20 = p*c137
      w21 = c135 + p*(c136 + w20)
      w22 = c138 + p*c139
      w23 = c128 + p*c129
      w24 = c142 + p*c143
      w25 = c144 + p*c145
      w27 = c147 + p*c148
      w28 = p*c115
      w29 = c113 + p*(c114 + w28)
      w30 = c116 + p*c117
      w31 = c118 + p*c119
      w32 = c122 + p*c123
      w33 = c124 + p*c125
      w34 = c2 + p*(c155 + p*(c156 + p*(c157 + p*(c158 + p*c159))))
      w35 = c9 + p*(c160 + p*c161)
      w36 = c13 + w28
      w37 = c23 + p*(c162 + p*c163)
      w38 = c27 + p*c164
      w39 = c36 + w20
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 24)
         w7 = w6 - c21
         w12 = w8 + t*(w9 + t*(w10 + t*(w11 + t*(c33 + t*c34))))
         w19 = 1/(w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(c19 &
            + t*c20))))) + w7*(w12 + w7*(w13 + t*(w14 + t*(w15 &
            + t*(c42 + t*c43))) + w7*(w16 + t*(w17 + t*(c48 + t*c49)) &
            + w7*(w18 + t*(c52 + t*c53) + w7*(c54 + t*c55 &
            + w7*c56))))))
         w26 = t*c133
         rho_s(i) = -w19*((w12 + w7*(w21 + t*(w22 + t*(w23 + t*(c140 &
            + t*c141))) + w7*(w24 + t*(w25 + t*(c146 + w26)) + w7*(w27 &
            + t*(c149 + t*c150) + w7*(c151 + t*c152 &
            + w7*c153)))))*(c154*(1/w6)))*w19
         rho_t(i) = -w19*(w2 + t*(w29 + t*(w30 + t*(w31 + t*(c120 &
            + t*c121)))) + w7*(w9 + t*(w32 + t*(w33 + t*(c126 &
            + t*c127))) + w7*(w14 + t*(w23 + t*(c130 + t*c131)) &
            + w7*(w17 + t*(c132 + w26) + w7*(c52 + t*c134 &
            + w7*c55)))))*w19
         rho_p(i) = -w19*(w34 + t*(w35 + t*(w36 + t*(c16 + t*c18))) &
            + w7*(w37 + t*(w38 + t*(c30 + t*c32)) + w7*(w39 + t*(c39 &
            + t*c41) + w7*(c45 + t*c47 + w7*c51))))*w19*c165
         rho(i) = w19
      end do
   end subroutine gradient_level

   pure subroutine curvature_row(n, s_in, t_in, p_in, ss, st, tt, sp, &
      tp)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c8 + p*(c9 + p*(c10 + p*c11))
         w2 = sqrt(s + 24)
         w3 = w2 - c21
         w4 = c26 + p*(c27 + p*c28)
         w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
            + t*(c31 + p*c32 + t*(c33 + t*c34))))
         w6 = c38 + p*c39
         w7 = c46 + p*c47
         w8 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(w1 + t*(c12 + p*(c13 + p*c14) + t*(c15 &
            + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w3*(w5 &
            + w3*(c35 + p*(c36 + p*c37) + t*(w6 + t*(c40 + p*c41 &
            + t*(c42 + t*c43))) + w3*(c44 + p*c45 + t*(w7 + t*(c48 &
            + t*c49)) + w3*(c50 + p*c51 + t*(c52 + t*c53) + w3*(c54 &
            + t*c55 + w3*c56))))))
         w9 = p*c137
         w10 = c138 + p*c139
         w11 = c128 + p*c129
         w12 = c135 + p*(c136 + w9) + t*(w10 + t*(w11 + t*(c140 &
            + t*c141)))
         w13 = c144 + p*c145
         w14 = t*c133
         w15 = w5 + w3*(w12 + w3*(c142 + p*c143 + t*(w13 + t*(c146 &
            + w14)) + w3*(c147 + p*c148 + t*(c149 + t*c150) + w3*(c151 &
            + t*c152 + w3*c153))))
         w16 = 1/w2
         w17 = c154*w16
         w18 = w15*w17
         w19 = w8*w18*w8
         w20 = w19*w18
         w21 = t*c171
         ss(i) = (w20 - (w8*((w12 + w3*(c166 + p*c167 + t*(c168 &
            + p*c169 + t*(c170 + w21)) + w3*(c172 + p*c173 + t*(c174 &
            + t*c175) + w3*(c176 + t*c177 + w3*c178))))*w17*w17 &
            - w15*(w17*w17*w16)) - w20))*w8
         w22 = p*c115
         w23 = c113 + p*(c114 + w22)
         w24 = c122 + p*c123
         w25 = w4 + t*(w24 + t*(c124 + p*c125 + t*(c126 + t*c127)))
         w26 = w1 + t*(w23 + t*(c116 + p*c117 + t*(c118 + p*c119 &
            + t*(c120 + t*c121)))) + w3*(w25 + w3*(w6 + t*(w11 &
            + t*(c130 + t*c131)) + w3*(w7 + t*(c132 + w14) + w3*(c52 &
            + t*c134 + w3*c55))))
         w27 = w8*w26*w8
         st(i) = (w19*w26 - (w8*((w25 + w3*(w10 + t*(c179 + p*c180 &
            + t*(c181 + t*c182)) + w3*(w13 + t*(c170 + t*c183) &
            + w3*(c149 + t*c184 + w3*c152))))*w17) - w27*w18))*w8
         w28 = w27*w26
         tt(i) = (w28 - (w8*(w23 + t*(c185 + p*c186 + t*(c187 + p*c188 &
            + t*(c189 + t*c190))) + w3*(w24 + t*(c191 + p*c192 &
            + t*(c193 + t*c194)) + w3*(w11 + t*(c181 + t*c195) &
            + w3*(c132 + w21 + w3*c134)))) - w28))*w8
         w29 = c9 + p*(c160 + p*c161)
         w30 = c27 + p*c164
         w31 = c23 + p*(c162 + p*c163) + t*(w30 + t*(c30 + t*c32))
         w32 = c2 + p*(c155 + p*(c156 + p*(c157 + p*(c158 + p*c159)))) &
            + t*(w29 + t*(c13 + w22 + t*(c16 + t*c18))) + w3*(w31 &
            + w3*(c36 + w9 + t*(c39 + t*c41) + w3*(c45 + t*c47 &
            + w3*c51)))
         w33 = t*c129
         w34 = w8*w32*w8
         sp(i) = (w19*w32 - (w8*((w31 + w3*(c136 + p*c196 + t*(c139 &
            + w33) + w3*(c143 + t*c145 + w3*c148)))*w17) &
            - w34*w18))*w8*c165
         tp(i) = (w27*w32 - (w8*(w29 + t*(c114 + p*c197 + t*(c117 &
            + t*c119)) + w3*(w30 + t*(c123 + t*c125) + w3*(c39 + w33 &
            + w3*c47))) - w34*w26))*w8*c165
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
         w1 = sqrt(s + 24) - c21
         w2 = c57 + t*(c64 + t*(c68 + t*(c71 + t*(c73 + t*(c75 &
            + t*c76))))) + w1*(c77 + t*(c81 + t*(c84 + t*(c86 + t*(c88 &
            + t*c89)))) + w1*(c90 + t*(c93 + t*(c95 + t*(c97 &
            + t*c98))) + w1*(c99 + t*(c101 + t*(c103 + t*c104)) &
            + w1*(c105 + t*(c107 + t*c108) + w1*(c109 + t*c110 &
            + w1*c111)))))
         w3 = (p1 + p2)*c154
         w4 = (p2 - p1)*c154
         w5 = w3 + w4*c198
         w6 = c58 + t*(c65 + t*(c69 + t*(c72 + t*c74))) + w1*(c78 &
            + t*(c82 + t*(c85 + t*c87)) + w1*(c91 + t*(c94 + t*c96) &
            + w1*(c100 + t*c102 + w1*c106)))
         w7 = c59 + t*(c66 + t*c70) + w1*(c79 + t*c83 + w1*c92)
         w8 = c60 + t*c67 + w1*c80
         w9 = c1 + t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 &
            + t*c20))))) + w1*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 &
            + t*c34)))) + w1*(c35 + t*(c38 + t*(c40 + t*(c42 &
            + t*c43))) + w1*(c44 + t*(c46 + t*(c48 + t*c49)) + w1*(c50 &
            + t*(c52 + t*c53) + w1*(c54 + t*c55 + w1*c56)))))
         w10 = c2 + t*(c9 + t*(c13 + t*(c16 + t*c18))) + w1*(c23 &
            + t*(c27 + t*(c30 + t*c32)) + w1*(c36 + t*(c39 + t*c41) &
            + w1*(c45 + t*c47 + w1*c51)))
         w11 = c3 + t*(c10 + t*c14) + w1*(c24 + t*c28 + w1*c37)
         w12 = c4 + t*c11 + w1*c25
         w13 = (w2 + w5*(w6 + w5*(w7 + w5*(w8 + w5*(c61 + w5*(c62 &
            + w5*c63))))))/(w9 + w5*(w10 + w5*(w11 + w5*(w12 + w5*(c5 &
            + w5*(c6 + w5*c7))))))
         w14 = w3 + w4*c199
         w15 = (w2 + w14*(w6 + w14*(w7 + w14*(w8 + w14*(c61 + w14*(c62 &
            + w14*c63))))))/(w9 + w14*(w10 + w14*(w11 + w14*(w12 &
            + w14*(c5 + w14*(c6 + w14*c7))))))
         w16 = w3 + w4*c201
         w17 = (w2 + w16*(w6 + w16*(w7 + w16*(w8 + w16*(c61 + w16*(c62 &
            + w16*c63))))))/(w9 + w16*(w10 + w16*(w11 + w16*(w12 &
            + w16*(c5 + w16*(c6 + w16*c7))))))
         w18 = w3 + w4*c202
         w19 = (w2 + w18*(w6 + w18*(w7 + w18*(w8 + w18*(c61 + w18*(c62 &
            + w18*c63))))))/(w9 + w18*(w10 + w18*(w11 + w18*(w12 &
            + w18*(c5 + w18*(c6 + w18*c7))))))
         w20 = w3 + w4*c204
         w21 = (w2 + w20*(w6 + w20*(w7 + w20*(w8 + w20*(c61 + w20*(c62 &
            + w20*c63))))))/(w9 + w20*(w10 + w20*(w11 + w20*(w12 &
            + w20*(c5 + w20*(c6 + w20*c7))))))
         w22 = w3 + w4*c205
         w23 = (w2 + w22*(w6 + w22*(w7 + w22*(w8 + w22*(c61 + w22*(c62 &
            + w22*c63))))))/(w9 + w22*(w10 + w22*(w11 + w22*(w12 &
            + w22*(c5 + w22*(c6 + w22*c7))))))
         w24 = w3 + w4*c207
         w25 = (w2 + w24*(w6 + w24*(w7 + w24*(w8 + w24*(c61 + w24*(c62 &
            + w24*c63))))))/(w9 + w24*(w10 + w24*(w11 + w24*(w12 &
            + w24*(c5 + w24*(c6 + w24*c7))))))
         w26 = w3 + w4*c208
         w27 = (w2 + w26*(w6 + w26*(w7 + w26*(w8 + w26*(c61 + w26*(c62 &
            + w26*c63))))))/(w9 + w26*(w10 + w26*(w11 + w26*(w12 &
            + w26*(c5 + w26*(c6 + w26*c7))))))
         w28 = w3 + w4*c210
         w29 = (w2 + w28*(w6 + w28*(w7 + w28*(w8 + w28*(c61 + w28*(c62 &
            + w28*c63))))))/(w9 + w28*(w10 + w28*(w11 + w28*(w12 &
            + w28*(c5 + w28*(c6 + w28*c7))))))
         w30 = w3 + w4*c211
         w31 = (w2 + w30*(w6 + w30*(w7 + w30*(w8 + w30*(c61 + w30*(c62 &
            + w30*c63))))))/(w9 + w30*(w10 + w30*(w11 + w30*(w12 &
            + w30*(c5 + w30*(c6 + w30*c7))))))
         w32 = w3 + w4*c213
         w33 = (w2 + w32*(w6 + w32*(w7 + w32*(w8 + w32*(c61 + w32*(c62 &
            + w32*c63))))))/(w9 + w32*(w10 + w32*(w11 + w32*(w12 &
            + w32*(c5 + w32*(c6 + w32*c7))))))
         w34 = w3 + w4*c214
         w35 = (w2 + w34*(w6 + w34*(w7 + w34*(w8 + w34*(c61 + w34*(c62 &
            + w34*c63))))))/(w9 + w34*(w10 + w34*(w11 + w34*(w12 &
            + w34*(c5 + w34*(c6 + w34*c7))))))
         w36 = (w13 + w15)*c200 + (w17 + w19)*c203 + (w21 + w23)*c206 &
            + (w25 + w27)*c209 + (w29 + w31)*c212 + (w33 + w35)*c215
         mean(i) = w36
         moment(i) = w36 - ((w15 - w13)*c216 + (w19 - w17)*c217 + (w23 &
            - w21)*c218 + (w27 - w25)*c219 + (w31 - w29)*c220 + (w35 &
            - w33)*c221)
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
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
         w1 = sqrt(s + 24) - c21
         w2 = c57 + t*(c64 + t*(c68 + t*(c71 + t*(c73 + t*(c75 &
            + t*c76))))) + w1*(c77 + t*(c81 + t*(c84 + t*(c86 + t*(c88 &
            + t*c89)))) + w1*(c90 + t*(c93 + t*(c95 + t*(c97 &
            + t*c98))) + w1*(c99 + t*(c101 + t*(c103 + t*c104)) &
            + w1*(c105 + t*(c107 + t*c108) + w1*(c109 + t*c110 &
            + w1*c111)))))
         w3 = (p1 + p2)*c154
         w4 = (p2 - p1)*c154
         w5 = w3 + w4*c222
         w6 = c58 + t*(c65 + t*(c69 + t*(c72 + t*c74))) + w1*(c78 &
            + t*(c82 + t*(c85 + t*c87)) + w1*(c91 + t*(c94 + t*c96) &
            + w1*(c100 + t*c102 + w1*c106)))
         w7 = c59 + t*(c66 + t*c70) + w1*(c79 + t*c83 + w1*c92)
         w8 = c60 + t*c67 + w1*c80
         w9 = (w2 + w5*(w6 + w5*(w7 + w5*(w8 + w5*(c61 + w5*(c62 &
            + w5*c63))))))*c112
         w10 = w3 + w4*c223
         w11 = (w2 + w10*(w6 + w10*(w7 + w10*(w8 + w10*(c61 + w10*(c62 &
            + w10*c63))))))*c112
         w12 = w3 + w4*c225
         w13 = (w2 + w12*(w6 + w12*(w7 + w12*(w8 + w12*(c61 + w12*(c62 &
            + w12*c63))))))*c112
         w14 = w3 + w4*c226
         w15 = (w2 + w14*(w6 + w14*(w7 + w14*(w8 + w14*(c61 + w14*(c62 &
            + w14*c63))))))*c112
         w16 = (w9 + w11)*c224 + (w13 + w15)*c227
         mean(i) = w16
         moment(i) = w16 - ((w11 - w9)*c228 + (w15 - w13)*c229)
      end do
   end subroutine volume_layer_row

   pure subroutine enthalpy_row(n, s_in, t_in, p1_in, p2_in, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = sqrt(s + 24) - c21
         w2 = c255 + p1*c256
         w3 = c254 + p1*w2
         w4 = c251 + t*c252 + w1*c253 + p1*w3
         w5 = c245 + t*(c246 + t*c247) + w1*(c248 + t*c249 + w1*c250) &
            + p1*w4
         w6 = c230 + t*(c231 + t*(c232 + t*(c233 + t*c234))) &
            + w1*(c235 + t*(c236 + t*(c237 + t*c238)) + w1*(c239 &
            + t*(c240 + t*c241) + w1*(c242 + t*c243 + w1*c244))) &
            + p1*w5
         enthalpy(i) = (c1 + t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 &
            + t*c20))))) + w1*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 &
            + t*c34)))) + w1*(c35 + t*(c38 + t*(c40 + t*(c42 &
            + t*c43))) + w1*(c44 + t*(c46 + t*(c48 + t*c49)) + w1*(c50 &
            + t*(c52 + t*c53) + w1*(c54 + t*c55 + w1*c56))))) + p1*w6 &
            + p2*(w6 + p2*(w5 + p2*(w4 + p2*(w3 + p2*(w2 &
            + p2*c256))))))*(p2 - p1)*10000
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
         w1 = sqrt(s + 24) - c21
         w2 = c1 + t*(c8 + t*(c12 + t*(c15 + t*(c17 + t*(c19 &
            + t*c20))))) + w1*(c22 + t*(c26 + t*(c29 + t*(c31 + t*(c33 &
            + t*c34)))) + w1*(c35 + t*(c38 + t*(c40 + t*(c42 &
            + t*c43))) + w1*(c44 + t*(c46 + t*(c48 + t*c49)) + w1*(c50 &
            + t*(c52 + t*c53) + w1*(c54 + t*c55 + w1*c56)))))
         rho(i) = 1/(w2 + p*(c2 + t*(c9 + t*(c13 + t*(c16 + t*c18))) &
            + w1*(c23 + t*(c27 + t*(c30 + t*c32)) + w1*(c36 + t*(c39 &
            + t*c41) + w1*(c45 + t*c47 + w1*c51))) + p*(c3 + t*(c10 &
            + t*c14) + w1*(c24 + t*c28 + w1*c37) + p*(c4 + t*c11 &
            + w1*c25 + (p*(c5 + p*(c6 + p*c7)) + 0)))))
         pden(i) = 1/w2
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
         w1 = sqrt(s + 24) - c21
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
         rho(i) = 1/(w2 + p*(w3 + p*(w4 + p*(w5 + (p*(c5 + p*(c6 &
            + p*c7)) + 0)))))
         pden(i) = 1/w2
         below(i) = 1/(w2 + p_below*(w3 + p_below*(w4 + p_below*(w5 &
            + p_below*(c5 + p_below*(c6 + p_below*c7))))))
         above(i) = 1/(w2 + p_above*(w3 + p_above*(w4 + p_above*(w5 &
            + p_above*(c5 + p_above*(c6 + p_above*c7))))))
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
         w1 = sqrt(s + 24)
         w2 = w1 - c21
         w3 = c26 + p*(c27 + p*c28)
         w4 = c128 + p*c129
         w5 = t*c133
         ratio(i) = -(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c113 &
            + p*(c114 + p*c115) + t*(c116 + p*c117 + t*(c118 + p*c119 &
            + t*(c120 + t*c121)))) + w2*(w3 + t*(c122 + p*c123 &
            + t*(c124 + p*c125 + t*(c126 + t*c127))) + w2*(c38 + p*c39 &
            + t*(w4 + t*(c130 + t*c131)) + w2*(c46 + p*c47 + t*(c132 &
            + w5) + w2*(c52 + t*c134 + w2*c55)))))/((c22 + p*(c23 &
            + p*(c24 + p*c25)) + t*(w3 + t*(c29 + p*c30 + t*(c31 &
            + p*c32 + t*(c33 + t*c34)))) + w2*(c135 + p*(c136 &
            + p*c137) + t*(c138 + p*c139 + t*(w4 + t*(c140 + t*c141))) &
            + w2*(c142 + p*c143 + t*(c144 + p*c145 + t*(c146 + w5)) &
            + w2*(c147 + p*c148 + t*(c149 + t*c150) + w2*(c151 &
            + t*c152 + w2*c153)))))*(c154*(1/w1)))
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
   w1 = sqrt(s + 24) - c21
   rho = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*(c8 + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 + p*c14) &
      + t*(c15 + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) &
      + w1*(c22 + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 + p*c28) &
      + t*(c29 + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 &
      + p*(c36 + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 &
      + t*c43))) + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 + t*c49)) &
      + w1*(c50 + p*c51 + t*(c52 + t*c53) + w1*(c54 + t*c55 &
      + w1*c56))))))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10
   w1 = c8 + p*(c9 + p*(c10 + p*c11))
   w2 = sqrt(s + 24)
   w3 = w2 - c21
   w4 = c26 + p*(c27 + p*c28)
   w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
      + t*(c31 + p*c32 + t*(c33 + t*c34))))
   w6 = c38 + p*c39
   w7 = c46 + p*c47
   w8 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*(w1 + t*(c12 + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 &
      + p*c18 + t*(c19 + t*c20))))) + w3*(w5 + w3*(c35 + p*(c36 &
      + p*c37) + t*(w6 + t*(c40 + p*c41 + t*(c42 + t*c43))) + w3*(c44 &
      + p*c45 + t*(w7 + t*(c48 + t*c49)) + w3*(c50 + p*c51 + t*(c52 &
      + t*c53) + w3*(c54 + t*c55 + w3*c56))))))
   rho = w8
   w9 = c128 + p*c129
   w10 = t*c133
   alpha = (w1 + t*(c113 + p*(c114 + p*c115) + t*(c116 + p*c117 &
      + t*(c118 + p*c119 + t*(c120 + t*c121)))) + w3*(w4 + t*(c122 &
      + p*c123 + t*(c124 + p*c125 + t*(c126 + t*c127))) + w3*(w6 &
      + t*(w9 + t*(c130 + t*c131)) + w3*(w7 + t*(c132 + w10) + w3*(c52 &
      + t*c134 + w3*c55)))))*w8
   beta = -(w5 + w3*(c135 + p*(c136 + p*c137) + t*(c138 + p*c139 &
      + t*(w9 + t*(c140 + t*c141))) + w3*(c142 + p*c143 + t*(c144 &
      + p*c145 + t*(c146 + w10)) + w3*(c147 + p*c148 + t*(c149 &
      + t*c150) + w3*(c151 + t*c152 + w3*c153)))))*(c154*(1/w2))*w8
end subroutine rho_alpha_beta

elemental subroutine rho_first_derivatives(s, t, p, rho_s, rho_t, &
   rho_p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho_s, rho_t
   real(wp), intent(out), optional :: rho_p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12
   w1 = c8 + p*(c9 + p*(c10 + p*c11))
   w2 = sqrt(s + 24)
   w3 = w2 - c21
   w4 = c26 + p*(c27 + p*c28)
   w5 = c22 + p*(c23 + p*(c24 + p*c25)) + t*(w4 + t*(c29 + p*c30 &
      + t*(c31 + p*c32 + t*(c33 + t*c34))))
   w6 = c38 + p*c39
   w7 = c46 + p*c47
   w8 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*(w1 + t*(c12 + p*(c13 + p*c14) + t*(c15 + p*c16 + t*(c17 &
      + p*c18 + t*(c19 + t*c20))))) + w3*(w5 + w3*(c35 + p*(c36 &
      + p*c37) + t*(w6 + t*(c40 + p*c41 + t*(c42 + t*c43))) + w3*(c44 &
      + p*c45 + t*(w7 + t*(c48 + t*c49)) + w3*(c50 + p*c51 + t*(c52 &
      + t*c53) + w3*(c54 + t*c55 + w3*c56))))))
   w9 = p*c137
   w10 = c128 + p*c129
   w11 = t*c133
   rho_s = -w8*((w5 + w3*(c135 + p*(c136 + w9) + t*(c138 + p*c139 &
      + t*(w10 + t*(c140 + t*c141))) + w3*(c142 + p*c143 + t*(c144 &
      + p*c145 + t*(c146 + w11)) + w3*(c147 + p*c148 + t*(c149 &
      + t*c150) + w3*(c151 + t*c152 + w3*c153)))))*(c154*(1/w2)))*w8
   w12 = p*c115
   rho_t = -w8*(w1 + t*(c113 + p*(c114 + w12) + t*(c116 + p*c117 &
      + t*(c118 + p*c119 + t*(c120 + t*c121)))) + w3*(w4 + t*(c122 &
      + p*c123 + t*(c124 + p*c125 + t*(c126 + t*c127))) + w3*(w6 &
      + t*(w10 + t*(c130 + t*c131)) + w3*(w7 + t*(c132 + w11) &
      + w3*(c52 + t*c134 + w3*c55)))))*w8
   if (present(rho_p)) rho_p = -w8*(c2 + p*(c155 + p*(c156 + p*(c157 &
      + p*(c158 + p*c159)))) + t*(c9 + p*(c160 + p*c161) + t*(c13 &
      + w12 + t*(c16 + t*c18))) + w3*(c23 + p*(c162 + p*c163) + t*(c27 &
      + p*c164 + t*(c30 + t*c32)) + w3*(c36 + w9 + t*(c39 + t*c41) &
      + w3*(c45 + t*c47 + w3*c51))))*w8*c165
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1
   w1 = sqrt(s + 24) - c21
   rho_anomaly = (c57 + p*(c58 + p*(c59 + p*(c60 + p*(c61 + p*(c62 &
      + p*c63))))) + t*(c64 + p*(c65 + p*(c66 + p*c67)) + t*(c68 &
      + p*(c69 + p*c70) + t*(c71 + p*c72 + t*(c73 + p*c74 + t*(c75 &
      + t*c76))))) + w1*(c77 + p*(c78 + p*(c79 + p*c80)) + t*(c81 &
      + p*(c82 + p*c83) + t*(c84 + p*c85 + t*(c86 + p*c87 + t*(c88 &
      + t*c89)))) + w1*(c90 + p*(c91 + p*c92) + t*(c93 + p*c94 &
      + t*(c95 + p*c96 + t*(c97 + t*c98))) + w1*(c99 + p*c100 &
      + t*(c101 + p*c102 + t*(c103 + t*c104)) + w1*(c105 + p*c106 &
      + t*(c107 + t*c108) + w1*(c109 + t*c110 + w1*c111))))))/(c1 &
      + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) + t*(c8 &
      + p*(c9 + p*(c10 + p*c11)) + t*(c12 + p*(c13 + p*c14) + t*(c15 &
      + p*c16 + t*(c17 + p*c18 + t*(c19 + t*c20))))) + w1*(c22 &
      + p*(c23 + p*(c24 + p*c25)) + t*(c26 + p*(c27 + p*c28) + t*(c29 &
      + p*c30 + t*(c31 + p*c32 + t*(c33 + t*c34)))) + w1*(c35 + p*(c36 &
      + p*c37) + t*(c38 + p*c39 + t*(c40 + p*c41 + t*(c42 + t*c43))) &
      + w1*(c44 + p*c45 + t*(c46 + p*c47 + t*(c48 + t*c49)) + w1*(c50 &
      + p*c51 + t*(c52 + t*c53) + w1*(c54 + t*c55 + w1*c56)))))) &
      + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1
   w1 = sqrt(s + 24) - c21
   specvol_anomaly = (c57 + p*(c58 + p*(c59 + p*(c60 + p*(c61 + p*(c62 &
      + p*c63))))) + t*(c64 + p*(c65 + p*(c66 + p*c67)) + t*(c68 &
      + p*(c69 + p*c70) + t*(c71 + p*c72 + t*(c73 + p*c74 + t*(c75 &
      + t*c76))))) + w1*(c77 + p*(c78 + p*(c79 + p*c80)) + t*(c81 &
      + p*(c82 + p*c83) + t*(c84 + p*c85 + t*(c86 + p*c87 + t*(c88 &
      + t*c89)))) + w1*(c90 + p*(c91 + p*c92) + t*(c93 + p*c94 &
      + t*(c95 + p*c96 + t*(c97 + t*c98))) + w1*(c99 + p*c100 &
      + t*(c101 + p*c102 + t*(c103 + t*c104)) + w1*(c105 + p*c106 &
      + t*(c107 + t*c108) + w1*(c109 + t*c110 + w1*c111))))))*c112 &
      + (c257 - specvol_ref)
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

end module eosf_roquet_spv
