! Generated from fortran/equations/teos75.toml.
! Change that, and run `make generate`.
module eosf_teos75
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
   real(wp), parameter :: c1 = 0.0009719803122686631_wp, &
      c2 = -4.492063744126675e-09_wp, c3 = 7.100877007317443e-14_wp, &
      c4 = -6.620151510740282e-19_wp, c5 = -3.0962486461941335e-24_wp, &
      c6 = -1.2647261286e-28_wp, c7 = 1.961350393e-33_wp, &
      c8 = 5.414523892850543e-08_wp, c9 = 2.7999526274543124e-11_wp, &
      c10 = -5.735794001368787e-16_wp, &
      c11 = -1.7474023836297478e-20_wp, c12 = 7.8635249755e-25_wp, &
      c13 = 6.324216422451038e-09_wp, c14 = -5.326070318673585e-13_wp, &
      c15 = 1.0166234451368514e-17_wp, c16 = 1.7934940724375e-22_wp, &
      c17 = -6.691547791686554e-11_wp, c18 = 6.525369103747828e-15_wp, &
      c19 = -7.059944731623959e-20_wp, &
      c20 = 1.0680024309866604e-12_wp, c21 = -7.13380955338787e-17_wp, &
      c22 = -2.474723301328125e-22_wp, &
      c23 = -1.1811204546798867e-14_wp, &
      c24 = 4.954762384179688e-19_wp, c25 = 5.0154038740234376e-17_wp, &
      c26 = 7.75_wp, c27 = -1.175498438701275e-05_wp, &
      c28 = 2.3884884559066603e-10_wp, &
      c29 = -5.175182956121462e-15_wp, c30 = 6.373530303326175e-20_wp, &
      c31 = -1.758374416283114e-24_wp, c32 = 4.470059585911232e-08_wp, &
      c33 = -3.0090617114752075e-12_wp, &
      c34 = 6.752559127034444e-17_wp, &
      c35 = -1.0764222191029003e-21_wp, &
      c36 = -5.196288459105245e-10_wp, c37 = 4.667079622982515e-14_wp, &
      c38 = -1.1986021907158338e-18_wp, &
      c39 = -1.731180249338451e-12_wp, &
      c40 = -6.610153273296894e-16_wp, &
      c41 = 1.9130922471908608e-22_wp, &
      c42 = 1.1867618631574636e-13_wp, c43 = 7.983687008733393e-18_wp, &
      c44 = -5.091622860284828e-16_wp, c45 = -6.23548947076252e-07_wp, &
      c46 = 9.475512646371629e-12_wp, c47 = -6.760836872511435e-16_wp, &
      c48 = 4.1669270979074674e-22_wp, c49 = 7.127004326593789e-10_wp, &
      c50 = -1.1021249845252088e-13_wp, &
      c51 = 3.077549892209722e-18_wp, c52 = 3.016016639166318e-11_wp, &
      c53 = 1.7692052520361964e-15_wp, &
      c54 = -1.0222282567186224e-19_wp, &
      c55 = -2.320496770570211e-12_wp, c56 = 1.230731965000342e-17_wp, &
      c57 = 4.2479068570360025e-14_wp, &
      c58 = 1.7644164794880492e-08_wp, &
      c59 = -3.978492139888042e-13_wp, &
      c60 = -1.4851497946726484e-16_wp, &
      c61 = -3.167889699313968e-10_wp, &
      c62 = 2.7720064816506323e-14_wp, &
      c63 = -1.3290407949916723e-18_wp, &
      c64 = 4.283049594896259e-13_wp, &
      c65 = -1.1977820713225752e-16_wp, &
      c66 = 1.402183374146751e-13_wp, c67 = 4.6057334077072606e-09_wp, &
      c68 = 9.79631967033859e-14_wp, c69 = -1.1028233295915523e-17_wp, &
      c70 = -5.3937791651617965e-11_wp, &
      c71 = 4.010405711088616e-15_wp, c72 = 1.4935121310294649e-12_wp, &
      c73 = 2.275765804978858e-09_wp, c74 = 3.020550751661056e-14_wp, &
      c75 = 3.385240489010694e-12_wp, c76 = 4.919524774230274e-10_wp, &
      c77 = 0.0046921602368889875_wp, c78 = 4.599873273985715e-06_wp, &
      c79 = -7.271298055493062e-11_wp, c80 = 6.779035146998049e-16_wp, &
      c81 = 3.1705586137027927e-21_wp, c82 = 1.2950795556864e-25_wp, &
      c83 = -2.008422802432e-30_wp, c84 = -5.544472466278956e-05_wp, &
      c85 = -2.867151490513216e-08_wp, c86 = 5.873453057401637e-13_wp, &
      c87 = 1.7893400408368618e-17_wp, c88 = -8.052249574912e-22_wp, &
      c89 = -6.475997616589863e-06_wp, c90 = 5.453896006321752e-10_wp, &
      c91 = -1.0410224078201358e-14_wp, c92 = -1.836537930176e-19_wp, &
      c93 = 6.852144938687032e-08_wp, &
      c94 = -6.6819779622377755e-12_wp, &
      c95 = 7.229383405182934e-17_wp, &
      c96 = -1.0936344893303402e-09_wp, &
      c97 = 7.305020982669179e-14_wp, c98 = 2.53411666056e-19_wp, &
      c99 = 1.209467345592204e-11_wp, c100 = -5.0736766814e-16_wp
   real(wp), parameter :: c101 = -5.135773567e-14_wp, &
      c102 = 0.012037104012301056_wp, c103 = -2.44581217884842e-07_wp, &
      c104 = 5.299387347068377e-12_wp, &
      c105 = -6.526495030606003e-17_wp, &
      c106 = 1.800575402273909e-21_wp, &
      c107 = -4.577341015973102e-05_wp, &
      c108 = 3.0812791925506125e-09_wp, &
      c109 = -6.914620546083271e-14_wp, &
      c110 = 1.10225635236137e-18_wp, c111 = 5.32099938212377e-07_wp, &
      c112 = -4.7790895339340956e-11_wp, &
      c113 = 1.2273686432930138e-15_wp, &
      c114 = 1.7727285753225739e-09_wp, &
      c115 = 6.768796951856019e-13_wp, &
      c116 = -1.9590064611234415e-19_wp, &
      c117 = -1.2152441478732427e-10_wp, &
      c118 = -8.175295496942995e-15_wp, &
      c119 = 5.213821808931664e-13_wp, c120 = 0.000638514121806082_wp, &
      c121 = -9.702924949884548e-09_wp, &
      c122 = 6.92309695745171e-13_wp, &
      c123 = -4.2669333482572466e-19_wp, &
      c124 = -7.29805243043204e-07_wp, &
      c125 = 1.1285759841538138e-10_wp, &
      c126 = -3.151411089622755e-15_wp, &
      c127 = -3.0884010385063094e-08_wp, &
      c128 = -1.8116661780850651e-12_wp, &
      c129 = 1.0467617348798693e-16_wp, &
      c130 = 2.376188693063896e-09_wp, &
      c131 = -1.2602695321603502e-14_wp, &
      c132 = -4.3498566216048665e-11_wp, &
      c133 = -1.8067624749957624e-05_wp, &
      c134 = 4.073975951245355e-10_wp, &
      c135 = 1.520793389744792e-13_wp, &
      c136 = 3.2439190520975033e-07_wp, &
      c137 = -2.8385346372102475e-11_wp, &
      c138 = 1.3609377740714724e-15_wp, &
      c139 = -4.385842785173769e-10_wp, &
      c140 = 1.226528841034317e-13_wp, &
      c141 = -1.435835775126273e-10_wp, &
      c142 = -4.716271009492235e-06_wp, &
      c143 = -1.0031431342426716e-10_wp, &
      c144 = 1.1292910895017496e-14_wp, &
      c145 = 5.5232298651256796e-08_wp, &
      c146 = -4.106655448154743e-12_wp, &
      c147 = -1.529356422174172e-09_wp, &
      c148 = -2.3303841842983504e-06_wp, &
      c149 = -3.0930439697009214e-11_wp, &
      c150 = -3.4664862607469507e-09_wp, &
      c151 = -5.037593368811801e-07_wp, c152 = -0.0009765625_wp, &
      c153 = 0.5_wp, c154 = 1.4201754014634887e-13_wp, &
      c155 = -1.9860454532220846e-18_wp, &
      c156 = -1.2384994584776534e-23_wp, c157 = -6.323630643e-28_wp, &
      c158 = 1.1768102358e-32_wp, c159 = -1.1471588002737573e-15_wp, &
      c160 = -5.2422071508892435e-20_wp, c161 = 3.1454099902e-24_wp, &
      c162 = 2.0332468902737028e-17_wp, c163 = 5.3804822173125e-22_wp, &
      c164 = -1.4119889463247917e-19_wp, &
      c165 = -4.94944660265625e-22_wp, &
      c166 = -1.0350365912242924e-14_wp, &
      c167 = 1.9120590909978525e-19_wp, &
      c168 = -7.033497665132456e-24_wp, &
      c169 = 1.3505118254068888e-16_wp, &
      c170 = -3.229266657308701e-21_wp, &
      c171 = -2.3972043814316675e-18_wp, &
      c172 = 3.8261844943817216e-22_wp, &
      c173 = -1.352167374502287e-15_wp, &
      c174 = 1.2500781293722401e-21_wp, &
      c175 = 6.155099784419444e-18_wp, &
      c176 = -2.0444565134372447e-19_wp, &
      c177 = -2.970299589345297e-16_wp, &
      c178 = -2.6580815899833446e-18_wp, &
      c179 = -2.2056466591831047e-17_wp, c180 = 0.0001_wp, &
      c181 = 9.839049548460548e-10_wp, &
      c182 = 1.0030807748046875e-16_wp, &
      c183 = -1.0183245720569656e-15_wp, &
      c184 = 8.495813714072005e-14_wp, &
      c185 = 2.804366748293502e-13_wp, &
      c186 = 2.9870242620589297e-12_wp, c187 = -0.9815606342467192_wp, &
      c188 = 0.9815606342467192_wp, c189 = 0.023587668193255914_wp, &
      c190 = -0.9041172563704749_wp, c191 = 0.9041172563704749_wp, &
      c192 = 0.05346966299765921_wp, c193 = -0.7699026741943047_wp, &
      c194 = 0.7699026741943047_wp, c195 = 0.08003916427167311_wp, &
      c196 = -0.5873179542866175_wp, c197 = 0.5873179542866175_wp, &
      c198 = 0.10158371336153296_wp, c199 = -0.3678314989981802_wp, &
      c200 = 0.3678314989981802_wp
   real(wp), parameter :: c201 = 0.1167462682691774_wp, &
      c202 = -0.1252334085114689_wp, c203 = 0.1252334085114689_wp, &
      c204 = 0.12457352290670139_wp, c205 = 0.02315272655217344_wp, &
      c206 = 0.04834284500849755_wp, c207 = 0.061622366613038375_wp, &
      c208 = 0.059661938720333665_wp, c209 = 0.0429429548598952_wp, &
      c210 = 0.015600766883887765_wp, c211 = -0.8611363115940526_wp, &
      c212 = 0.8611363115940526_wp, c213 = 0.17392742256872692_wp, &
      c214 = -0.33998104358485626_wp, c215 = 0.33998104358485626_wp, &
      c216 = 0.32607257743127305_wp, c217 = 0.14977521915589367_wp, &
      c218 = 0.11085849515948806_wp, &
      c219 = -2.2460318720633373e-09_wp, &
      c220 = 1.3999763137271562e-11_wp, &
      c221 = -2.6630351593367927e-13_wp, &
      c222 = 3.262684551873914e-15_wp, &
      c223 = -3.566904776693935e-17_wp, &
      c224 = 2.477381192089844e-19_wp, &
      c225 = 1.1942442279533301e-10_wp, &
      c226 = -1.5045308557376038e-12_wp, &
      c227 = 2.3335398114912576e-14_wp, &
      c228 = -3.305076636648447e-16_wp, &
      c229 = 3.9918435043666966e-18_wp, &
      c230 = 4.7377563231858145e-12_wp, &
      c231 = -5.510624922626044e-14_wp, &
      c232 = 8.846026260180982e-16_wp, c233 = 6.15365982500171e-18_wp, &
      c234 = -1.989246069944021e-13_wp, &
      c235 = 1.3860032408253161e-14_wp, &
      c236 = -5.988910356612876e-17_wp, &
      c237 = 4.898159835169295e-14_wp, &
      c238 = 2.005202855544308e-15_wp, &
      c239 = 1.510275375830528e-14_wp, &
      c240 = 2.3669590024391478e-14_wp, &
      c241 = -1.9119313337895955e-16_wp, &
      c242 = 3.388744817122838e-18_wp, &
      c243 = -2.3533149105413196e-20_wp, &
      c244 = -8.24907767109375e-23_wp, &
      c245 = -1.7250609853738206e-15_wp, &
      c246 = 2.2508530423448147e-17_wp, &
      c247 = -3.995340635719446e-19_wp, &
      c248 = 6.376974157302869e-23_wp, &
      c249 = -2.2536122908371454e-16_wp, &
      c250 = 1.0258499640699072e-18_wp, &
      c251 = -3.407427522395408e-20_wp, &
      c252 = -4.950499315575495e-17_wp, &
      c253 = -4.430135983305575e-19_wp, &
      c254 = -3.676077765305175e-18_wp, &
      c255 = -1.6550378776850705e-19_wp, &
      c256 = -4.3685059590743696e-21_wp, &
      c257 = 4.48373518109375e-23_wp, &
      c258 = 1.5933825758315437e-20_wp, &
      c259 = -2.6910555477572507e-22_wp, &
      c260 = 1.0417317744768668e-22_wp, &
      c261 = -6.192497292388267e-25_wp, c262 = 1.5727049951e-25_wp, &
      c263 = -3.516748832566228e-25_wp, c264 = -2.107876881e-29_wp, &
      c265 = 2.801929132857143e-34_wp, c266 = 0.0009765625_wp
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
         w1 = sqrt(s + 24) - c26
         rho(i) = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) &
            + t*(c13 + p*(c14 + p*(c15 + p*c16)) + t*(c17 + p*(c18 &
            + p*c19) + t*(c20 + p*(c21 + p*c22) + t*(c23 + p*c24 &
            + t*c25))))) + w1*(c27 + p*(c28 + p*(c29 + p*(c30 &
            + p*c31))) + t*(c32 + p*(c33 + p*(c34 + p*c35)) + t*(c36 &
            + p*(c37 + p*c38) + t*(c39 + p*(c40 + p*c41) + t*(c42 &
            + p*c43 + t*c44)))) + w1*(c45 + p*(c46 + p*(c47 + p*c48)) &
            + t*(c49 + p*(c50 + p*c51) + t*(c52 + p*(c53 + p*c54) &
            + t*(c55 + p*c56 + t*c57))) + w1*(c58 + p*(c59 + p*c60) &
            + t*(c61 + p*(c62 + p*c63) + t*(c64 + p*c65 + t*c66)) &
            + w1*(c67 + p*(c68 + p*c69) + t*(c70 + p*c71 + t*c72) &
            + w1*(c73 + p*c74 + t*c75 + w1*c76))))))
      end do
   end subroutine rho_row

   pure subroutine rho_level(n, s_in, t_in, p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w3 = c13 + p*(c14 + p*(c15 + p*c16))
      w4 = c17 + p*(c18 + p*c19)
      w5 = c20 + p*(c21 + p*c22)
      w6 = c23 + p*c24
      w8 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w9 = c32 + p*(c33 + p*(c34 + p*c35))
      w10 = c36 + p*(c37 + p*c38)
      w11 = c39 + p*(c40 + p*c41)
      w12 = c42 + p*c43
      w13 = c45 + p*(c46 + p*(c47 + p*c48))
      w14 = c49 + p*(c50 + p*c51)
      w15 = c52 + p*(c53 + p*c54)
      w16 = c55 + p*c56
      w17 = c58 + p*(c59 + p*c60)
      w18 = c61 + p*(c62 + p*c63)
      w19 = c64 + p*c65
      w20 = c67 + p*(c68 + p*c69)
      w21 = c70 + p*c71
      w22 = c73 + p*c74
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = sqrt(s + 24) - c26
         rho(i) = 1/(w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(w6 &
            + t*c25))))) + w7*(w8 + t*(w9 + t*(w10 + t*(w11 + t*(w12 &
            + t*c44)))) + w7*(w13 + t*(w14 + t*(w15 + t*(w16 &
            + t*c57))) + w7*(w17 + t*(w18 + t*(w19 + t*c66)) + w7*(w20 &
            + t*(w21 + t*c72) + w7*(w22 + t*c75 + w7*c76))))))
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
         w1 = sqrt(s + 24) - c26
         excess(i) = (c77 + p*(c78 + p*(c79 + p*(c80 + p*(c81 + p*(c82 &
            + p*c83))))) + t*(c84 + p*(c85 + p*(c86 + p*(c87 &
            + p*c88))) + t*(c89 + p*(c90 + p*(c91 + p*c92)) + t*(c93 &
            + p*(c94 + p*c95) + t*(c96 + p*(c97 + p*c98) + t*(c99 &
            + p*c100 + t*c101))))) + w1*(c102 + p*(c103 + p*(c104 &
            + p*(c105 + p*c106))) + t*(c107 + p*(c108 + p*(c109 &
            + p*c110)) + t*(c111 + p*(c112 + p*c113) + t*(c114 &
            + p*(c115 + p*c116) + t*(c117 + p*c118 + t*c119)))) &
            + w1*(c120 + p*(c121 + p*(c122 + p*c123)) + t*(c124 &
            + p*(c125 + p*c126) + t*(c127 + p*(c128 + p*c129) &
            + t*(c130 + p*c131 + t*c132))) + w1*(c133 + p*(c134 &
            + p*c135) + t*(c136 + p*(c137 + p*c138) + t*(c139 + p*c140 &
            + t*c141)) + w1*(c142 + p*(c143 + p*c144) + t*(c145 &
            + p*c146 + t*c147) + w1*(c148 + p*c149 + t*c150 &
            + w1*c151))))))/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 &
            + p*(c6 + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*(c11 &
            + p*c12))) + t*(c13 + p*(c14 + p*(c15 + p*c16)) + t*(c17 &
            + p*(c18 + p*c19) + t*(c20 + p*(c21 + p*c22) + t*(c23 &
            + p*c24 + t*c25))))) + w1*(c27 + p*(c28 + p*(c29 + p*(c30 &
            + p*c31))) + t*(c32 + p*(c33 + p*(c34 + p*c35)) + t*(c36 &
            + p*(c37 + p*c38) + t*(c39 + p*(c40 + p*c41) + t*(c42 &
            + p*c43 + t*c44)))) + w1*(c45 + p*(c46 + p*(c47 + p*c48)) &
            + t*(c49 + p*(c50 + p*c51) + t*(c52 + p*(c53 + p*c54) &
            + t*(c55 + p*c56 + t*c57))) + w1*(c58 + p*(c59 + p*c60) &
            + t*(c61 + p*(c62 + p*c63) + t*(c64 + p*c65 + t*c66)) &
            + w1*(c67 + p*(c68 + p*c69) + t*(c70 + p*c71 + t*c72) &
            + w1*(c73 + p*c74 + t*c75 + w1*c76))))))
      end do
   end subroutine rho_excess_row

   pure subroutine rho_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42, w43
      integer :: i
      w1 = c77 + p*(c78 + p*(c79 + p*(c80 + p*(c81 + p*(c82 &
         + p*c83)))))
      w2 = c84 + p*(c85 + p*(c86 + p*(c87 + p*c88)))
      w3 = c89 + p*(c90 + p*(c91 + p*c92))
      w4 = c93 + p*(c94 + p*c95)
      w5 = c96 + p*(c97 + p*c98)
      w6 = c99 + p*c100
      w8 = c102 + p*(c103 + p*(c104 + p*(c105 + p*c106)))
      w9 = c107 + p*(c108 + p*(c109 + p*c110))
      w10 = c111 + p*(c112 + p*c113)
      w11 = c114 + p*(c115 + p*c116)
      w12 = c117 + p*c118
      w13 = c120 + p*(c121 + p*(c122 + p*c123))
      w14 = c124 + p*(c125 + p*c126)
      w15 = c127 + p*(c128 + p*c129)
      w16 = c130 + p*c131
      w17 = c133 + p*(c134 + p*c135)
      w18 = c136 + p*(c137 + p*c138)
      w19 = c139 + p*c140
      w20 = c142 + p*(c143 + p*c144)
      w21 = c145 + p*c146
      w22 = c148 + p*c149
      w23 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w24 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w25 = c13 + p*(c14 + p*(c15 + p*c16))
      w26 = c17 + p*(c18 + p*c19)
      w27 = c20 + p*(c21 + p*c22)
      w28 = c23 + p*c24
      w29 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w30 = c32 + p*(c33 + p*(c34 + p*c35))
      w31 = c36 + p*(c37 + p*c38)
      w32 = c39 + p*(c40 + p*c41)
      w33 = c42 + p*c43
      w34 = c45 + p*(c46 + p*(c47 + p*c48))
      w35 = c49 + p*(c50 + p*c51)
      w36 = c52 + p*(c53 + p*c54)
      w37 = c55 + p*c56
      w38 = c58 + p*(c59 + p*c60)
      w39 = c61 + p*(c62 + p*c63)
      w40 = c64 + p*c65
      w41 = c67 + p*(c68 + p*c69)
      w42 = c70 + p*c71
      w43 = c73 + p*c74
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = sqrt(s + 24) - c26
         excess(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(w6 &
            + t*c101))))) + w7*(w8 + t*(w9 + t*(w10 + t*(w11 + t*(w12 &
            + t*c119)))) + w7*(w13 + t*(w14 + t*(w15 + t*(w16 &
            + t*c132))) + w7*(w17 + t*(w18 + t*(w19 + t*c141)) &
            + w7*(w20 + t*(w21 + t*c147) + w7*(w22 + t*c150 &
            + w7*c151))))))/(w23 + t*(w24 + t*(w25 + t*(w26 + t*(w27 &
            + t*(w28 + t*c25))))) + w7*(w29 + t*(w30 + t*(w31 + t*(w32 &
            + t*(w33 + t*c44)))) + w7*(w34 + t*(w35 + t*(w36 + t*(w37 &
            + t*c57))) + w7*(w38 + t*(w39 + t*(w40 + t*c66)) + w7*(w41 &
            + t*(w42 + t*c72) + w7*(w43 + t*c75 + w7*c76))))))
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
         w1 = sqrt(s + 24) - c26
         excess(i) = (c77 + p*(c78 + p*(c79 + p*(c80 + p*(c81 + p*(c82 &
            + p*c83))))) + t*(c84 + p*(c85 + p*(c86 + p*(c87 &
            + p*c88))) + t*(c89 + p*(c90 + p*(c91 + p*c92)) + t*(c93 &
            + p*(c94 + p*c95) + t*(c96 + p*(c97 + p*c98) + t*(c99 &
            + p*c100 + t*c101))))) + w1*(c102 + p*(c103 + p*(c104 &
            + p*(c105 + p*c106))) + t*(c107 + p*(c108 + p*(c109 &
            + p*c110)) + t*(c111 + p*(c112 + p*c113) + t*(c114 &
            + p*(c115 + p*c116) + t*(c117 + p*c118 + t*c119)))) &
            + w1*(c120 + p*(c121 + p*(c122 + p*c123)) + t*(c124 &
            + p*(c125 + p*c126) + t*(c127 + p*(c128 + p*c129) &
            + t*(c130 + p*c131 + t*c132))) + w1*(c133 + p*(c134 &
            + p*c135) + t*(c136 + p*(c137 + p*c138) + t*(c139 + p*c140 &
            + t*c141)) + w1*(c142 + p*(c143 + p*c144) + t*(c145 &
            + p*c146 + t*c147) + w1*(c148 + p*c149 + t*c150 &
            + w1*c151))))))*c152
      end do
   end subroutine volume_excess_row

   pure subroutine volume_excess_level(n, s_in, t_in, p, excess)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: excess(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22
      integer :: i
      w1 = c77 + p*(c78 + p*(c79 + p*(c80 + p*(c81 + p*(c82 &
         + p*c83)))))
      w2 = c84 + p*(c85 + p*(c86 + p*(c87 + p*c88)))
      w3 = c89 + p*(c90 + p*(c91 + p*c92))
      w4 = c93 + p*(c94 + p*c95)
      w5 = c96 + p*(c97 + p*c98)
      w6 = c99 + p*c100
      w8 = c102 + p*(c103 + p*(c104 + p*(c105 + p*c106)))
      w9 = c107 + p*(c108 + p*(c109 + p*c110))
      w10 = c111 + p*(c112 + p*c113)
      w11 = c114 + p*(c115 + p*c116)
      w12 = c117 + p*c118
      w13 = c120 + p*(c121 + p*(c122 + p*c123))
      w14 = c124 + p*(c125 + p*c126)
      w15 = c127 + p*(c128 + p*c129)
      w16 = c130 + p*c131
      w17 = c133 + p*(c134 + p*c135)
      w18 = c136 + p*(c137 + p*c138)
      w19 = c139 + p*c140
      w20 = c142 + p*(c143 + p*c144)
      w21 = c145 + p*c146
      w22 = c148 + p*c149
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = sqrt(s + 24) - c26
         excess(i) = (w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(w6 &
            + t*c101))))) + w7*(w8 + t*(w9 + t*(w10 + t*(w11 + t*(w12 &
            + t*c119)))) + w7*(w13 + t*(w14 + t*(w15 + t*(w16 &
            + t*c132))) + w7*(w17 + t*(w18 + t*(w19 + t*c141)) &
            + w7*(w20 + t*(w21 + t*c147) + w7*(w22 + t*c150 &
            + w7*c151))))))*c152
      end do
   end subroutine volume_excess_level

   pure subroutine alpha_row(n, s_in, t_in, p_in, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*c25
         w2 = c23 + p*c24 + w1
         w3 = c20 + p*(c21 + p*c22) + t*w2
         w4 = c17 + p*(c18 + p*c19) + t*w3
         w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
         w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
         w7 = sqrt(s + 24) - c26
         w8 = t*c44
         w9 = c42 + p*c43 + w8
         w10 = c39 + p*(c40 + p*c41) + t*w9
         w11 = c36 + p*(c37 + p*c38) + t*w10
         w12 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w11
         w13 = t*c57
         w14 = c55 + p*c56 + w13
         w15 = c52 + p*(c53 + p*c54) + t*w14
         w16 = c49 + p*(c50 + p*c51) + t*w15
         w17 = t*c66
         w18 = c64 + p*c65 + w17
         w19 = c61 + p*(c62 + p*c63) + t*w18
         w20 = t*c72
         w21 = c70 + p*c71 + w20
         alpha(i) = (w6 + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) &
            + w7*(w12 + t*(w11 + t*(w10 + t*(w9 + w8))) + w7*(w16 &
            + t*(w15 + t*(w14 + w13)) + w7*(w19 + t*(w18 + w17) &
            + w7*(w21 + w20 + w7*c75)))))*(1/(c1 + p*(c2 + p*(c3 &
            + p*(c4 + p*(c5 + p*(c6 + p*c7))))) + t*w6 + w7*(c27 &
            + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w12 + w7*(c45 &
            + p*(c46 + p*(c47 + p*c48)) + t*w16 + w7*(c58 + p*(c59 &
            + p*c60) + t*w19 + w7*(c67 + p*(c68 + p*c69) + t*w21 &
            + w7*(c73 + p*c74 + t*c75 + w7*c76)))))))
      end do
   end subroutine alpha_row

   pure subroutine alpha_level(n, s_in, t_in, p, alpha)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: alpha(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38, w39, w40, w41, w42
      integer :: i
      w1 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w2 = c13 + p*(c14 + p*(c15 + p*c16))
      w3 = c17 + p*(c18 + p*c19)
      w4 = c20 + p*(c21 + p*c22)
      w5 = c23 + p*c24
      w13 = c32 + p*(c33 + p*(c34 + p*c35))
      w14 = c36 + p*(c37 + p*c38)
      w15 = c39 + p*(c40 + p*c41)
      w16 = c42 + p*c43
      w22 = c49 + p*(c50 + p*c51)
      w23 = c52 + p*(c53 + p*c54)
      w24 = c55 + p*c56
      w29 = c61 + p*(c62 + p*c63)
      w30 = c64 + p*c65
      w34 = c70 + p*c71
      w37 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w38 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w39 = c45 + p*(c46 + p*(c47 + p*c48))
      w40 = c58 + p*(c59 + p*c60)
      w41 = c67 + p*(c68 + p*c69)
      w42 = c73 + p*c74
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = t*c25
         w7 = w5 + w6
         w8 = w4 + t*w7
         w9 = w3 + t*w8
         w10 = w2 + t*w9
         w11 = w1 + t*w10
         w12 = sqrt(s + 24) - c26
         w17 = t*c44
         w18 = w16 + w17
         w19 = w15 + t*w18
         w20 = w14 + t*w19
         w21 = w13 + t*w20
         w25 = t*c57
         w26 = w24 + w25
         w27 = w23 + t*w26
         w28 = w22 + t*w27
         w31 = t*c66
         w32 = w30 + w31
         w33 = w29 + t*w32
         w35 = t*c72
         w36 = w34 + w35
         alpha(i) = (w11 + t*(w10 + t*(w9 + t*(w8 + t*(w7 + w6)))) &
            + w12*(w21 + t*(w20 + t*(w19 + t*(w18 + w17))) + w12*(w28 &
            + t*(w27 + t*(w26 + w25)) + w12*(w33 + t*(w32 + w31) &
            + w12*(w36 + w35 + w12*c75)))))*(1/(w37 + t*w11 + w12*(w38 &
            + t*w21 + w12*(w39 + t*w28 + w12*(w40 + t*w33 + w12*(w41 &
            + t*w36 + w12*(w42 + t*c75 + w12*c76)))))))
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
         w1 = sqrt(s + 24)
         w2 = w1 - c26
         w3 = w2*c76
         w4 = c73 + p*c74 + t*c75 + w3
         w5 = c67 + p*(c68 + p*c69) + t*(c70 + p*c71 + t*c72) + w2*w4
         w6 = c58 + p*(c59 + p*c60) + t*(c61 + p*(c62 + p*c63) &
            + t*(c64 + p*c65 + t*c66)) + w2*w5
         w7 = c45 + p*(c46 + p*(c47 + p*c48)) + t*(c49 + p*(c50 &
            + p*c51) + t*(c52 + p*(c53 + p*c54) + t*(c55 + p*c56 &
            + t*c57))) + w2*w6
         w8 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*(c32 &
            + p*(c33 + p*(c34 + p*c35)) + t*(c36 + p*(c37 + p*c38) &
            + t*(c39 + p*(c40 + p*c41) + t*(c42 + p*c43 + t*c44)))) &
            + w2*w7
         beta(i) = -(w8 + w2*(w7 + w2*(w6 + w2*(w5 + w2*(w4 &
            + w3)))))*(c153*(1/w1))*(1/(c1 + p*(c2 + p*(c3 + p*(c4 &
            + p*(c5 + p*(c6 + p*c7))))) + t*(c8 + p*(c9 + p*(c10 &
            + p*(c11 + p*c12))) + t*(c13 + p*(c14 + p*(c15 + p*c16)) &
            + t*(c17 + p*(c18 + p*c19) + t*(c20 + p*(c21 + p*c22) &
            + t*(c23 + p*c24 + t*c25))))) + w2*w8))
      end do
   end subroutine beta_row

   pure subroutine beta_level(n, s_in, t_in, p, beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: beta(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29
      integer :: i
      w1 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w2 = c32 + p*(c33 + p*(c34 + p*c35))
      w3 = c36 + p*(c37 + p*c38)
      w4 = c39 + p*(c40 + p*c41)
      w5 = c42 + p*c43
      w8 = c45 + p*(c46 + p*(c47 + p*c48))
      w9 = c49 + p*(c50 + p*c51)
      w10 = c52 + p*(c53 + p*c54)
      w11 = c55 + p*c56
      w12 = c58 + p*(c59 + p*c60)
      w13 = c61 + p*(c62 + p*c63)
      w14 = c64 + p*c65
      w15 = c67 + p*(c68 + p*c69)
      w16 = c70 + p*c71
      w17 = c73 + p*c74
      w24 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w25 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w26 = c13 + p*(c14 + p*(c15 + p*c16))
      w27 = c17 + p*(c18 + p*c19)
      w28 = c20 + p*(c21 + p*c22)
      w29 = c23 + p*c24
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w6 = sqrt(s + 24)
         w7 = w6 - c26
         w18 = w7*c76
         w19 = w17 + t*c75 + w18
         w20 = w15 + t*(w16 + t*c72) + w7*w19
         w21 = w12 + t*(w13 + t*(w14 + t*c66)) + w7*w20
         w22 = w8 + t*(w9 + t*(w10 + t*(w11 + t*c57))) + w7*w21
         w23 = w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*c44)))) + w7*w22
         beta(i) = -(w23 + w7*(w22 + w7*(w21 + w7*(w20 + w7*(w19 &
            + w18)))))*(c153*(1/w6))*(1/(w24 + t*(w25 + t*(w26 &
            + t*(w27 + t*(w28 + t*(w29 + t*c25))))) + w7*w23))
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
         w1 = sqrt(s + 24) - c26
         w2 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) &
            + t*(c13 + p*(c14 + p*(c15 + p*c16)) + t*(c17 + p*(c18 &
            + p*c19) + t*(c20 + p*(c21 + p*c22) + t*(c23 + p*c24 &
            + t*c25))))) + w1*(c27 + p*(c28 + p*(c29 + p*(c30 &
            + p*c31))) + t*(c32 + p*(c33 + p*(c34 + p*c35)) + t*(c36 &
            + p*(c37 + p*c38) + t*(c39 + p*(c40 + p*c41) + t*(c42 &
            + p*c43 + t*c44)))) + w1*(c45 + p*(c46 + p*(c47 + p*c48)) &
            + t*(c49 + p*(c50 + p*c51) + t*(c52 + p*(c53 + p*c54) &
            + t*(c55 + p*c56 + t*c57))) + w1*(c58 + p*(c59 + p*c60) &
            + t*(c61 + p*(c62 + p*c63) + t*(c64 + p*c65 + t*c66)) &
            + w1*(c67 + p*(c68 + p*c69) + t*(c70 + p*c71 + t*c72) &
            + w1*(c73 + p*c74 + t*c75 + w1*c76))))))
         rho(i) = w2
         kappa(i) = -(c2 + p*(c154 + p*(c155 + p*(c156 + p*(c157 &
            + p*c158)))) + t*(c9 + p*(c159 + p*(c160 + p*c161)) &
            + t*(c14 + p*(c162 + p*c163) + t*(c18 + p*c164 + t*(c21 &
            + p*c165 + t*c24)))) + w1*(c28 + p*(c166 + p*(c167 &
            + p*c168)) + t*(c33 + p*(c169 + p*c170) + t*(c37 + p*c171 &
            + t*(c40 + p*c172 + t*c43))) + w1*(c46 + p*(c173 + p*c174) &
            + t*(c50 + p*c175 + t*(c53 + p*c176 + t*c56)) + w1*(c59 &
            + p*c177 + t*(c62 + p*c178 + t*c65) + w1*(c68 + p*c179 &
            + t*c71 + w1*c74)))))*w2*c180
      end do
   end subroutine kappa_row

   pure subroutine kappa_level(n, s_in, t_in, p, rho, kappa)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: s, t, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, &
         w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, &
         w24, w25, w26, w27, w28, w29, w30, w31, w32, w33, w34, w35, &
         w36, w37, w38
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w3 = c13 + p*(c14 + p*(c15 + p*c16))
      w4 = c17 + p*(c18 + p*c19)
      w5 = c20 + p*(c21 + p*c22)
      w6 = c23 + p*c24
      w8 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w9 = c32 + p*(c33 + p*(c34 + p*c35))
      w10 = c36 + p*(c37 + p*c38)
      w11 = c39 + p*(c40 + p*c41)
      w12 = c42 + p*c43
      w13 = c45 + p*(c46 + p*(c47 + p*c48))
      w14 = c49 + p*(c50 + p*c51)
      w15 = c52 + p*(c53 + p*c54)
      w16 = c55 + p*c56
      w17 = c58 + p*(c59 + p*c60)
      w18 = c61 + p*(c62 + p*c63)
      w19 = c64 + p*c65
      w20 = c67 + p*(c68 + p*c69)
      w21 = c70 + p*c71
      w22 = c73 + p*c74
      w24 = c2 + p*(c154 + p*(c155 + p*(c156 + p*(c157 + p*c158))))
      w25 = c9 + p*(c159 + p*(c160 + p*c161))
      w26 = c14 + p*(c162 + p*c163)
      w27 = c18 + p*c164
      w28 = c21 + p*c165
      w29 = c28 + p*(c166 + p*(c167 + p*c168))
      w30 = c33 + p*(c169 + p*c170)
      w31 = c37 + p*c171
      w32 = c40 + p*c172
      w33 = c46 + p*(c173 + p*c174)
      w34 = c50 + p*c175
      w35 = c53 + p*c176
      w36 = c59 + p*c177
      w37 = c62 + p*c178
      w38 = c68 + p*c179
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = sqrt(s + 24) - c26
         w23 = 1/(w1 + t*(w2 + t*(w3 + t*(w4 + t*(w5 + t*(w6 &
            + t*c25))))) + w7*(w8 + t*(w9 + t*(w10 + t*(w11 + t*(w12 &
            + t*c44)))) + w7*(w13 + t*(w14 + t*(w15 + t*(w16 &
            + t*c57))) + w7*(w17 + t*(w18 + t*(w19 + t*c66)) + w7*(w20 &
            + t*(w21 + t*c72) + w7*(w22 + t*c75 + w7*c76))))))
         rho(i) = w23
         kappa(i) = -(w24 + t*(w25 + t*(w26 + t*(w27 + t*(w28 &
            + t*c24)))) + w7*(w29 + t*(w30 + t*(w31 + t*(w32 &
            + t*c43))) + w7*(w33 + t*(w34 + t*(w35 + t*c56)) + w7*(w36 &
            + t*(w37 + t*c65) + w7*(w38 + t*c71 + w7*c74)))))*w23*c180
      end do
   end subroutine kappa_level

   pure subroutine expansion_row(n, s_in, t_in, p_in, rho, alpha, &
      beta)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*c25
         w2 = c23 + p*c24 + w1
         w3 = c20 + p*(c21 + p*c22) + t*w2
         w4 = c17 + p*(c18 + p*c19) + t*w3
         w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
         w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
         w7 = sqrt(s + 24)
         w8 = w7 - c26
         w9 = t*c44
         w10 = c42 + p*c43 + w9
         w11 = c39 + p*(c40 + p*c41) + t*w10
         w12 = c36 + p*(c37 + p*c38) + t*w11
         w13 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w12
         w14 = t*c57
         w15 = c55 + p*c56 + w14
         w16 = c52 + p*(c53 + p*c54) + t*w15
         w17 = c49 + p*(c50 + p*c51) + t*w16
         w18 = t*c66
         w19 = c64 + p*c65 + w18
         w20 = c61 + p*(c62 + p*c63) + t*w19
         w21 = t*c72
         w22 = c70 + p*c71 + w21
         w23 = w8*c76
         w24 = c73 + p*c74 + t*c75 + w23
         w25 = c67 + p*(c68 + p*c69) + t*w22 + w8*w24
         w26 = c58 + p*(c59 + p*c60) + t*w20 + w8*w25
         w27 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w17 + w8*w26
         w28 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w13 &
            + w8*w27
         w29 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*w6 + w8*w28)
         rho(i) = w29
         alpha(i) = (w6 + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) &
            + w8*(w13 + t*(w12 + t*(w11 + t*(w10 + w9))) + w8*(w17 &
            + t*(w16 + t*(w15 + w14)) + w8*(w20 + t*(w19 + w18) &
            + w8*(w22 + w21 + w8*c75)))))*w29
         beta(i) = -(w28 + w8*(w27 + w8*(w26 + w8*(w25 + w8*(w24 &
            + w23)))))*(c153*(1/w7))*w29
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
         w48, w49, w50
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w3 = c13 + p*(c14 + p*(c15 + p*c16))
      w4 = c17 + p*(c18 + p*c19)
      w5 = c20 + p*(c21 + p*c22)
      w6 = c23 + p*c24
      w15 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w16 = c32 + p*(c33 + p*(c34 + p*c35))
      w17 = c36 + p*(c37 + p*c38)
      w18 = c39 + p*(c40 + p*c41)
      w19 = c42 + p*c43
      w25 = c45 + p*(c46 + p*(c47 + p*c48))
      w26 = c49 + p*(c50 + p*c51)
      w27 = c52 + p*(c53 + p*c54)
      w28 = c55 + p*c56
      w33 = c58 + p*(c59 + p*c60)
      w34 = c61 + p*(c62 + p*c63)
      w35 = c64 + p*c65
      w39 = c67 + p*(c68 + p*c69)
      w40 = c70 + p*c71
      w43 = c73 + p*c74
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = t*c25
         w8 = w6 + w7
         w9 = w5 + t*w8
         w10 = w4 + t*w9
         w11 = w3 + t*w10
         w12 = w2 + t*w11
         w13 = sqrt(s + 24)
         w14 = w13 - c26
         w20 = t*c44
         w21 = w19 + w20
         w22 = w18 + t*w21
         w23 = w17 + t*w22
         w24 = w16 + t*w23
         w29 = t*c57
         w30 = w28 + w29
         w31 = w27 + t*w30
         w32 = w26 + t*w31
         w36 = t*c66
         w37 = w35 + w36
         w38 = w34 + t*w37
         w41 = t*c72
         w42 = w40 + w41
         w44 = w14*c76
         w45 = w43 + t*c75 + w44
         w46 = w39 + t*w42 + w14*w45
         w47 = w33 + t*w38 + w14*w46
         w48 = w25 + t*w32 + w14*w47
         w49 = w15 + t*w24 + w14*w48
         w50 = 1/(w1 + t*w12 + w14*w49)
         rho(i) = w50
         alpha(i) = (w12 + t*(w11 + t*(w10 + t*(w9 + t*(w8 + w7)))) &
            + w14*(w24 + t*(w23 + t*(w22 + t*(w21 + w20))) + w14*(w32 &
            + t*(w31 + t*(w30 + w29)) + w14*(w38 + t*(w37 + w36) &
            + w14*(w42 + w41 + w14*c75)))))*w50
         beta(i) = -(w49 + w14*(w48 + w14*(w47 + w14*(w46 + w14*(w45 &
            + w44)))))*(c153*(1/w13))*w50
      end do
   end subroutine expansion_level

   pure subroutine slopes_row(n, s_in, t_in, p_in, rho_s, rho_t)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*c25
         w2 = c23 + p*c24 + w1
         w3 = c20 + p*(c21 + p*c22) + t*w2
         w4 = c17 + p*(c18 + p*c19) + t*w3
         w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
         w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
         w7 = sqrt(s + 24)
         w8 = w7 - c26
         w9 = t*c44
         w10 = c42 + p*c43 + w9
         w11 = c39 + p*(c40 + p*c41) + t*w10
         w12 = c36 + p*(c37 + p*c38) + t*w11
         w13 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w12
         w14 = t*c57
         w15 = c55 + p*c56 + w14
         w16 = c52 + p*(c53 + p*c54) + t*w15
         w17 = c49 + p*(c50 + p*c51) + t*w16
         w18 = t*c66
         w19 = c64 + p*c65 + w18
         w20 = c61 + p*(c62 + p*c63) + t*w19
         w21 = t*c72
         w22 = c70 + p*c71 + w21
         w23 = w8*c76
         w24 = c73 + p*c74 + t*c75 + w23
         w25 = c67 + p*(c68 + p*c69) + t*w22 + w8*w24
         w26 = c58 + p*(c59 + p*c60) + t*w20 + w8*w25
         w27 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w17 + w8*w26
         w28 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w13 &
            + w8*w27
         w29 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*w6 + w8*w28)
         rho_s(i) = -w29*((w28 + w8*(w27 + w8*(w26 + w8*(w25 + w8*(w24 &
            + w23)))))*(c153*(1/w7)))*w29
         rho_t(i) = -w29*(w6 + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) &
            + w8*(w13 + t*(w12 + t*(w11 + t*(w10 + w9))) + w8*(w17 &
            + t*(w16 + t*(w15 + w14)) + w8*(w20 + t*(w19 + w18) &
            + w8*(w22 + w21 + w8*c75)))))*w29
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
         w48, w49, w50
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w3 = c13 + p*(c14 + p*(c15 + p*c16))
      w4 = c17 + p*(c18 + p*c19)
      w5 = c20 + p*(c21 + p*c22)
      w6 = c23 + p*c24
      w15 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w16 = c32 + p*(c33 + p*(c34 + p*c35))
      w17 = c36 + p*(c37 + p*c38)
      w18 = c39 + p*(c40 + p*c41)
      w19 = c42 + p*c43
      w25 = c45 + p*(c46 + p*(c47 + p*c48))
      w26 = c49 + p*(c50 + p*c51)
      w27 = c52 + p*(c53 + p*c54)
      w28 = c55 + p*c56
      w33 = c58 + p*(c59 + p*c60)
      w34 = c61 + p*(c62 + p*c63)
      w35 = c64 + p*c65
      w39 = c67 + p*(c68 + p*c69)
      w40 = c70 + p*c71
      w43 = c73 + p*c74
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = t*c25
         w8 = w6 + w7
         w9 = w5 + t*w8
         w10 = w4 + t*w9
         w11 = w3 + t*w10
         w12 = w2 + t*w11
         w13 = sqrt(s + 24)
         w14 = w13 - c26
         w20 = t*c44
         w21 = w19 + w20
         w22 = w18 + t*w21
         w23 = w17 + t*w22
         w24 = w16 + t*w23
         w29 = t*c57
         w30 = w28 + w29
         w31 = w27 + t*w30
         w32 = w26 + t*w31
         w36 = t*c66
         w37 = w35 + w36
         w38 = w34 + t*w37
         w41 = t*c72
         w42 = w40 + w41
         w44 = w14*c76
         w45 = w43 + t*c75 + w44
         w46 = w39 + t*w42 + w14*w45
         w47 = w33 + t*w38 + w14*w46
         w48 = w25 + t*w32 + w14*w47
         w49 = w15 + t*w24 + w14*w48
         w50 = 1/(w1 + t*w12 + w14*w49)
         rho_s(i) = -w50*((w49 + w14*(w48 + w14*(w47 + w14*(w46 &
            + w14*(w45 + w44)))))*(c153*(1/w13)))*w50
         rho_t(i) = -w50*(w12 + t*(w11 + t*(w10 + t*(w9 + t*(w8 &
            + w7)))) + w14*(w24 + t*(w23 + t*(w22 + t*(w21 + w20))) &
            + w14*(w32 + t*(w31 + t*(w30 + w29)) + w14*(w38 + t*(w37 &
            + w36) + w14*(w42 + w41 + w14*c75)))))*w50
      end do
   end subroutine slopes_level

   pure subroutine gradient_row(n, s_in, t_in, p_in, rho_s, rho_t, &
      rho_p, rho)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: rho_s(n), rho_t(n), rho_p(n), rho(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26, w27, w28, w29
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*c25
         w2 = c23 + p*c24 + w1
         w3 = c20 + p*(c21 + p*c22) + t*w2
         w4 = c17 + p*(c18 + p*c19) + t*w3
         w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
         w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
         w7 = sqrt(s + 24)
         w8 = w7 - c26
         w9 = t*c44
         w10 = c42 + p*c43 + w9
         w11 = c39 + p*(c40 + p*c41) + t*w10
         w12 = c36 + p*(c37 + p*c38) + t*w11
         w13 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w12
         w14 = t*c57
         w15 = c55 + p*c56 + w14
         w16 = c52 + p*(c53 + p*c54) + t*w15
         w17 = c49 + p*(c50 + p*c51) + t*w16
         w18 = t*c66
         w19 = c64 + p*c65 + w18
         w20 = c61 + p*(c62 + p*c63) + t*w19
         w21 = t*c72
         w22 = c70 + p*c71 + w21
         w23 = w8*c76
         w24 = c73 + p*c74 + t*c75 + w23
         w25 = c67 + p*(c68 + p*c69) + t*w22 + w8*w24
         w26 = c58 + p*(c59 + p*c60) + t*w20 + w8*w25
         w27 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w17 + w8*w26
         w28 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w13 &
            + w8*w27
         w29 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*w6 + w8*w28)
         rho_s(i) = -w29*((w28 + w8*(w27 + w8*(w26 + w8*(w25 + w8*(w24 &
            + w23)))))*(c153*(1/w7)))*w29
         rho_t(i) = -w29*(w6 + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) &
            + w8*(w13 + t*(w12 + t*(w11 + t*(w10 + w9))) + w8*(w17 &
            + t*(w16 + t*(w15 + w14)) + w8*(w20 + t*(w19 + w18) &
            + w8*(w22 + w21 + w8*c75)))))*w29
         rho_p(i) = -w29*(c2 + p*(c154 + p*(c155 + p*(c156 + p*(c157 &
            + p*c158)))) + t*(c9 + p*(c159 + p*(c160 + p*c161)) &
            + t*(c14 + p*(c162 + p*c163) + t*(c18 + p*c164 + t*(c21 &
            + p*c165 + t*c24)))) + w8*(c28 + p*(c166 + p*(c167 &
            + p*c168)) + t*(c33 + p*(c169 + p*c170) + t*(c37 + p*c171 &
            + t*(c40 + p*c172 + t*c43))) + w8*(c46 + p*(c173 + p*c174) &
            + t*(c50 + p*c175 + t*(c53 + p*c176 + t*c56)) + w8*(c59 &
            + p*c177 + t*(c62 + p*c178 + t*c65) + w8*(c68 + p*c179 &
            + t*c71 + w8*c74)))))*w29*c180
         rho(i) = w29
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
         w60, w61, w62, w63, w64, w65
      integer :: i
      w1 = c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7)))))
      w2 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12)))
      w3 = c13 + p*(c14 + p*(c15 + p*c16))
      w4 = c17 + p*(c18 + p*c19)
      w5 = c20 + p*(c21 + p*c22)
      w6 = c23 + p*c24
      w15 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31)))
      w16 = c32 + p*(c33 + p*(c34 + p*c35))
      w17 = c36 + p*(c37 + p*c38)
      w18 = c39 + p*(c40 + p*c41)
      w19 = c42 + p*c43
      w25 = c45 + p*(c46 + p*(c47 + p*c48))
      w26 = c49 + p*(c50 + p*c51)
      w27 = c52 + p*(c53 + p*c54)
      w28 = c55 + p*c56
      w33 = c58 + p*(c59 + p*c60)
      w34 = c61 + p*(c62 + p*c63)
      w35 = c64 + p*c65
      w39 = c67 + p*(c68 + p*c69)
      w40 = c70 + p*c71
      w43 = c73 + p*c74
      w51 = c2 + p*(c154 + p*(c155 + p*(c156 + p*(c157 + p*c158))))
      w52 = c9 + p*(c159 + p*(c160 + p*c161))
      w53 = c14 + p*(c162 + p*c163)
      w54 = c18 + p*c164
      w55 = c21 + p*c165
      w56 = c28 + p*(c166 + p*(c167 + p*c168))
      w57 = c33 + p*(c169 + p*c170)
      w58 = c37 + p*c171
      w59 = c40 + p*c172
      w60 = c46 + p*(c173 + p*c174)
      w61 = c50 + p*c175
      w62 = c53 + p*c176
      w63 = c59 + p*c177
      w64 = c62 + p*c178
      w65 = c68 + p*c179
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w7 = t*c25
         w8 = w6 + w7
         w9 = w5 + t*w8
         w10 = w4 + t*w9
         w11 = w3 + t*w10
         w12 = w2 + t*w11
         w13 = sqrt(s + 24)
         w14 = w13 - c26
         w20 = t*c44
         w21 = w19 + w20
         w22 = w18 + t*w21
         w23 = w17 + t*w22
         w24 = w16 + t*w23
         w29 = t*c57
         w30 = w28 + w29
         w31 = w27 + t*w30
         w32 = w26 + t*w31
         w36 = t*c66
         w37 = w35 + w36
         w38 = w34 + t*w37
         w41 = t*c72
         w42 = w40 + w41
         w44 = w14*c76
         w45 = w43 + t*c75 + w44
         w46 = w39 + t*w42 + w14*w45
         w47 = w33 + t*w38 + w14*w46
         w48 = w25 + t*w32 + w14*w47
         w49 = w15 + t*w24 + w14*w48
         w50 = 1/(w1 + t*w12 + w14*w49)
         rho_s(i) = -w50*((w49 + w14*(w48 + w14*(w47 + w14*(w46 &
            + w14*(w45 + w44)))))*(c153*(1/w13)))*w50
         rho_t(i) = -w50*(w12 + t*(w11 + t*(w10 + t*(w9 + t*(w8 &
            + w7)))) + w14*(w24 + t*(w23 + t*(w22 + t*(w21 + w20))) &
            + w14*(w32 + t*(w31 + t*(w30 + w29)) + w14*(w38 + t*(w37 &
            + w36) + w14*(w42 + w41 + w14*c75)))))*w50
         rho_p(i) = -w50*(w51 + t*(w52 + t*(w53 + t*(w54 + t*(w55 &
            + t*c24)))) + w14*(w56 + t*(w57 + t*(w58 + t*(w59 &
            + t*c43))) + w14*(w60 + t*(w61 + t*(w62 + t*c56)) &
            + w14*(w63 + t*(w64 + t*c65) + w14*(w65 + t*c71 &
            + w14*c74)))))*w50*c180
         rho(i) = w50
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
         w71, w72, w73, w74, w75, w76, w77, w78
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*c25
         w2 = c23 + p*c24 + w1
         w3 = c20 + p*(c21 + p*c22) + t*w2
         w4 = c17 + p*(c18 + p*c19) + t*w3
         w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
         w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
         w7 = sqrt(s + 24)
         w8 = w7 - c26
         w9 = t*c44
         w10 = c42 + p*c43 + w9
         w11 = c39 + p*(c40 + p*c41) + t*w10
         w12 = c36 + p*(c37 + p*c38) + t*w11
         w13 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w12
         w14 = t*c57
         w15 = c55 + p*c56 + w14
         w16 = c52 + p*(c53 + p*c54) + t*w15
         w17 = c49 + p*(c50 + p*c51) + t*w16
         w18 = t*c66
         w19 = c64 + p*c65 + w18
         w20 = c61 + p*(c62 + p*c63) + t*w19
         w21 = t*c72
         w22 = c70 + p*c71 + w21
         w23 = w8*c76
         w24 = c73 + p*c74 + t*c75 + w23
         w25 = c67 + p*(c68 + p*c69) + t*w22 + w8*w24
         w26 = c58 + p*(c59 + p*c60) + t*w20 + w8*w25
         w27 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w17 + w8*w26
         w28 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w13 &
            + w8*w27
         w29 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))) + t*w6 + w8*w28)
         w30 = w24 + w23
         w31 = w25 + w8*w30
         w32 = w26 + w8*w31
         w33 = w27 + w8*w32
         w34 = w28 + w8*w33
         w35 = 1/w7
         w36 = c153*w35
         w37 = w34*w36
         w38 = w29*w37*w29
         w39 = w38*w37
         ss(i) = (w39 - (w29*((w33 + (w33 + w8*(w32 + (w32 + w8*(w31 &
            + (w31 + w8*(w30 + (w30 + w8*c181))))))))*w36*w36 &
            - w34*(w36*w36*w35)) - w39))*w29
         w40 = w2 + w1
         w41 = w3 + t*w40
         w42 = w4 + t*w41
         w43 = w5 + t*w42
         w44 = w10 + w9
         w45 = w11 + t*w44
         w46 = w12 + t*w45
         w47 = w15 + w14
         w48 = w16 + t*w47
         w49 = w19 + w18
         w50 = w8*c75
         w51 = w22 + w21 + w50
         w52 = w20 + t*w49 + w8*w51
         w53 = w17 + t*w48 + w8*w52
         w54 = w13 + t*w46 + w8*w53
         w55 = w6 + t*w43 + w8*w54
         w56 = w29*w55*w29
         st(i) = (w38*w55 - (w29*((w54 + w8*(w53 + w8*(w52 + w8*(w51 &
            + w50))))*w36) - w56*w37))*w29
         w57 = w56*w55
         tt(i) = (w57 - (w29*(w43 + (w43 + t*(w42 + (w42 + t*(w41 &
            + (w41 + t*(w40 + (w40 + t*c182))))))) + w8*(w46 + (w46 &
            + t*(w45 + (w45 + t*(w44 + (w44 + t*c183))))) + w8*(w48 &
            + (w48 + t*(w47 + (w47 + t*c184))) + w8*(w49 + (w49 &
            + t*c185) + w8*c186)))) - w57))*w29
         w58 = t*c24
         w59 = c21 + p*c165 + w58
         w60 = c18 + p*c164 + t*w59
         w61 = c14 + p*(c162 + p*c163) + t*w60
         w62 = c9 + p*(c159 + p*(c160 + p*c161)) + t*w61
         w63 = t*c43
         w64 = c40 + p*c172 + w63
         w65 = c37 + p*c171 + t*w64
         w66 = c33 + p*(c169 + p*c170) + t*w65
         w67 = t*c56
         w68 = c53 + p*c176 + w67
         w69 = c50 + p*c175 + t*w68
         w70 = t*c65
         w71 = c62 + p*c178 + w70
         w72 = w8*c74
         w73 = c68 + p*c179 + t*c71 + w72
         w74 = c59 + p*c177 + t*w71 + w8*w73
         w75 = c46 + p*(c173 + p*c174) + t*w69 + w8*w74
         w76 = c28 + p*(c166 + p*(c167 + p*c168)) + t*w66 + w8*w75
         w77 = c2 + p*(c154 + p*(c155 + p*(c156 + p*(c157 + p*c158)))) &
            + t*w62 + w8*w76
         w78 = w29*w77*w29
         sp(i) = (w38*w77 - (w29*((w76 + w8*(w75 + w8*(w74 + w8*(w73 &
            + w72))))*w36) - w78*w37))*w29*c180
         tp(i) = (w56*w77 - (w29*(w62 + t*(w61 + t*(w60 + t*(w59 &
            + w58))) + w8*(w66 + t*(w65 + t*(w64 + w63)) + w8*(w69 &
            + t*(w68 + w67) + w8*(w71 + w70 + w8*c71)))) &
            - w78*w55))*w29*c180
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
         w34, w35, w36, w37, w38
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = sqrt(s + 24) - c26
         w2 = c77 + t*(c84 + t*(c89 + t*(c93 + t*(c96 + t*(c99 &
            + t*c101))))) + w1*(c102 + t*(c107 + t*(c111 + t*(c114 &
            + t*(c117 + t*c119)))) + w1*(c120 + t*(c124 + t*(c127 &
            + t*(c130 + t*c132))) + w1*(c133 + t*(c136 + t*(c139 &
            + t*c141)) + w1*(c142 + t*(c145 + t*c147) + w1*(c148 &
            + t*c150 + w1*c151)))))
         w3 = (p1 + p2)*c153
         w4 = (p2 - p1)*c153
         w5 = w3 + w4*c187
         w6 = c78 + t*(c85 + t*(c90 + t*(c94 + t*(c97 + t*c100)))) &
            + w1*(c103 + t*(c108 + t*(c112 + t*(c115 + t*c118))) &
            + w1*(c121 + t*(c125 + t*(c128 + t*c131)) + w1*(c134 &
            + t*(c137 + t*c140) + w1*(c143 + t*c146 + w1*c149))))
         w7 = c79 + t*(c86 + t*(c91 + t*(c95 + t*c98))) + w1*(c104 &
            + t*(c109 + t*(c113 + t*c116)) + w1*(c122 + t*(c126 &
            + t*c129) + w1*(c135 + t*c138 + w1*c144)))
         w8 = c80 + t*(c87 + t*c92) + w1*(c105 + t*c110 + w1*c123)
         w9 = c81 + t*c88 + w1*c106
         w10 = c1 + t*(c8 + t*(c13 + t*(c17 + t*(c20 + t*(c23 &
            + t*c25))))) + w1*(c27 + t*(c32 + t*(c36 + t*(c39 + t*(c42 &
            + t*c44)))) + w1*(c45 + t*(c49 + t*(c52 + t*(c55 &
            + t*c57))) + w1*(c58 + t*(c61 + t*(c64 + t*c66)) + w1*(c67 &
            + t*(c70 + t*c72) + w1*(c73 + t*c75 + w1*c76)))))
         w11 = c2 + t*(c9 + t*(c14 + t*(c18 + t*(c21 + t*c24)))) &
            + w1*(c28 + t*(c33 + t*(c37 + t*(c40 + t*c43))) + w1*(c46 &
            + t*(c50 + t*(c53 + t*c56)) + w1*(c59 + t*(c62 + t*c65) &
            + w1*(c68 + t*c71 + w1*c74))))
         w12 = c3 + t*(c10 + t*(c15 + t*(c19 + t*c22))) + w1*(c29 &
            + t*(c34 + t*(c38 + t*c41)) + w1*(c47 + t*(c51 + t*c54) &
            + w1*(c60 + t*c63 + w1*c69)))
         w13 = c4 + t*(c11 + t*c16) + w1*(c30 + t*c35 + w1*c48)
         w14 = c5 + t*c12 + w1*c31
         w15 = (w2 + w5*(w6 + w5*(w7 + w5*(w8 + w5*(w9 + w5*(c82 &
            + w5*c83))))))/(w10 + w5*(w11 + w5*(w12 + w5*(w13 &
            + w5*(w14 + w5*(c6 + w5*c7))))))
         w16 = w3 + w4*c188
         w17 = (w2 + w16*(w6 + w16*(w7 + w16*(w8 + w16*(w9 + w16*(c82 &
            + w16*c83))))))/(w10 + w16*(w11 + w16*(w12 + w16*(w13 &
            + w16*(w14 + w16*(c6 + w16*c7))))))
         w18 = w3 + w4*c190
         w19 = (w2 + w18*(w6 + w18*(w7 + w18*(w8 + w18*(w9 + w18*(c82 &
            + w18*c83))))))/(w10 + w18*(w11 + w18*(w12 + w18*(w13 &
            + w18*(w14 + w18*(c6 + w18*c7))))))
         w20 = w3 + w4*c191
         w21 = (w2 + w20*(w6 + w20*(w7 + w20*(w8 + w20*(w9 + w20*(c82 &
            + w20*c83))))))/(w10 + w20*(w11 + w20*(w12 + w20*(w13 &
            + w20*(w14 + w20*(c6 + w20*c7))))))
         w22 = w3 + w4*c193
         w23 = (w2 + w22*(w6 + w22*(w7 + w22*(w8 + w22*(w9 + w22*(c82 &
            + w22*c83))))))/(w10 + w22*(w11 + w22*(w12 + w22*(w13 &
            + w22*(w14 + w22*(c6 + w22*c7))))))
         w24 = w3 + w4*c194
         w25 = (w2 + w24*(w6 + w24*(w7 + w24*(w8 + w24*(w9 + w24*(c82 &
            + w24*c83))))))/(w10 + w24*(w11 + w24*(w12 + w24*(w13 &
            + w24*(w14 + w24*(c6 + w24*c7))))))
         w26 = w3 + w4*c196
         w27 = (w2 + w26*(w6 + w26*(w7 + w26*(w8 + w26*(w9 + w26*(c82 &
            + w26*c83))))))/(w10 + w26*(w11 + w26*(w12 + w26*(w13 &
            + w26*(w14 + w26*(c6 + w26*c7))))))
         w28 = w3 + w4*c197
         w29 = (w2 + w28*(w6 + w28*(w7 + w28*(w8 + w28*(w9 + w28*(c82 &
            + w28*c83))))))/(w10 + w28*(w11 + w28*(w12 + w28*(w13 &
            + w28*(w14 + w28*(c6 + w28*c7))))))
         w30 = w3 + w4*c199
         w31 = (w2 + w30*(w6 + w30*(w7 + w30*(w8 + w30*(w9 + w30*(c82 &
            + w30*c83))))))/(w10 + w30*(w11 + w30*(w12 + w30*(w13 &
            + w30*(w14 + w30*(c6 + w30*c7))))))
         w32 = w3 + w4*c200
         w33 = (w2 + w32*(w6 + w32*(w7 + w32*(w8 + w32*(w9 + w32*(c82 &
            + w32*c83))))))/(w10 + w32*(w11 + w32*(w12 + w32*(w13 &
            + w32*(w14 + w32*(c6 + w32*c7))))))
         w34 = w3 + w4*c202
         w35 = (w2 + w34*(w6 + w34*(w7 + w34*(w8 + w34*(w9 + w34*(c82 &
            + w34*c83))))))/(w10 + w34*(w11 + w34*(w12 + w34*(w13 &
            + w34*(w14 + w34*(c6 + w34*c7))))))
         w36 = w3 + w4*c203
         w37 = (w2 + w36*(w6 + w36*(w7 + w36*(w8 + w36*(w9 + w36*(c82 &
            + w36*c83))))))/(w10 + w36*(w11 + w36*(w12 + w36*(w13 &
            + w36*(w14 + w36*(c6 + w36*c7))))))
         w38 = (w15 + w17)*c189 + (w19 + w21)*c192 + (w23 + w25)*c195 &
            + (w27 + w29)*c198 + (w31 + w33)*c201 + (w35 + w37)*c204
         mean(i) = w38
         moment(i) = w38 - ((w17 - w15)*c205 + (w21 - w19)*c206 + (w25 &
            - w23)*c207 + (w29 - w27)*c208 + (w33 - w31)*c209 + (w37 &
            - w35)*c210)
      end do
   end subroutine rho_layer_row

   pure subroutine volume_layer_row(n, s_in, t_in, p1_in, p2_in, mean, &
      moment)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p1_in(n), p2_in(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp) :: s, t, p1, p2, w1, w2, w3, w4, w5, w6, w7, w8, w9, &
         w10, w11, w12, w13, w14, w15, w16, w17
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p1 = p1_in(i)
         p2 = p2_in(i)
         w1 = sqrt(s + 24) - c26
         w2 = c77 + t*(c84 + t*(c89 + t*(c93 + t*(c96 + t*(c99 &
            + t*c101))))) + w1*(c102 + t*(c107 + t*(c111 + t*(c114 &
            + t*(c117 + t*c119)))) + w1*(c120 + t*(c124 + t*(c127 &
            + t*(c130 + t*c132))) + w1*(c133 + t*(c136 + t*(c139 &
            + t*c141)) + w1*(c142 + t*(c145 + t*c147) + w1*(c148 &
            + t*c150 + w1*c151)))))
         w3 = (p1 + p2)*c153
         w4 = (p2 - p1)*c153
         w5 = w3 + w4*c211
         w6 = c78 + t*(c85 + t*(c90 + t*(c94 + t*(c97 + t*c100)))) &
            + w1*(c103 + t*(c108 + t*(c112 + t*(c115 + t*c118))) &
            + w1*(c121 + t*(c125 + t*(c128 + t*c131)) + w1*(c134 &
            + t*(c137 + t*c140) + w1*(c143 + t*c146 + w1*c149))))
         w7 = c79 + t*(c86 + t*(c91 + t*(c95 + t*c98))) + w1*(c104 &
            + t*(c109 + t*(c113 + t*c116)) + w1*(c122 + t*(c126 &
            + t*c129) + w1*(c135 + t*c138 + w1*c144)))
         w8 = c80 + t*(c87 + t*c92) + w1*(c105 + t*c110 + w1*c123)
         w9 = c81 + t*c88 + w1*c106
         w10 = (w2 + w5*(w6 + w5*(w7 + w5*(w8 + w5*(w9 + w5*(c82 &
            + w5*c83))))))*c152
         w11 = w3 + w4*c212
         w12 = (w2 + w11*(w6 + w11*(w7 + w11*(w8 + w11*(w9 + w11*(c82 &
            + w11*c83))))))*c152
         w13 = w3 + w4*c214
         w14 = (w2 + w13*(w6 + w13*(w7 + w13*(w8 + w13*(w9 + w13*(c82 &
            + w13*c83))))))*c152
         w15 = w3 + w4*c215
         w16 = (w2 + w15*(w6 + w15*(w7 + w15*(w8 + w15*(w9 + w15*(c82 &
            + w15*c83))))))*c152
         w17 = (w10 + w12)*c213 + (w14 + w16)*c216
         mean(i) = w17
         moment(i) = w17 - ((w12 - w10)*c217 + (w16 - w14)*c218)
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
         w1 = sqrt(s + 24) - c26
         w2 = c264 + p1*c265
         w3 = c261 + t*c262 + w1*c263 + p1*w2
         w4 = c255 + t*(c256 + t*c257) + w1*(c258 + t*c259 + w1*c260) &
            + p1*w3
         w5 = c240 + t*(c241 + t*(c242 + t*(c243 + t*c244))) &
            + w1*(c245 + t*(c246 + t*(c247 + t*c248)) + w1*(c249 &
            + t*(c250 + t*c251) + w1*(c252 + t*c253 + w1*c254))) &
            + p1*w4
         w6 = c219 + t*(c220 + t*(c221 + t*(c222 + t*(c223 &
            + t*c224)))) + w1*(c225 + t*(c226 + t*(c227 + t*(c228 &
            + t*c229))) + w1*(c230 + t*(c231 + t*(c232 + t*c233)) &
            + w1*(c234 + t*(c235 + t*c236) + w1*(c237 + t*c238 &
            + w1*c239)))) + p1*w5
         enthalpy(i) = (c1 + t*(c8 + t*(c13 + t*(c17 + t*(c20 + t*(c23 &
            + t*c25))))) + w1*(c27 + t*(c32 + t*(c36 + t*(c39 + t*(c42 &
            + t*c44)))) + w1*(c45 + t*(c49 + t*(c52 + t*(c55 &
            + t*c57))) + w1*(c58 + t*(c61 + t*(c64 + t*c66)) + w1*(c67 &
            + t*(c70 + t*c72) + w1*(c73 + t*c75 + w1*c76))))) + p1*w6 &
            + p2*(w6 + p2*(w5 + p2*(w4 + p2*(w3 + p2*(w2 &
            + p2*c265))))))*(p2 - p1)*10000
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
         w1 = sqrt(s + 24) - c26
         w2 = c1 + t*(c8 + t*(c13 + t*(c17 + t*(c20 + t*(c23 &
            + t*c25))))) + w1*(c27 + t*(c32 + t*(c36 + t*(c39 + t*(c42 &
            + t*c44)))) + w1*(c45 + t*(c49 + t*(c52 + t*(c55 &
            + t*c57))) + w1*(c58 + t*(c61 + t*(c64 + t*c66)) + w1*(c67 &
            + t*(c70 + t*c72) + w1*(c73 + t*c75 + w1*c76)))))
         rho(i) = 1/(w2 + p*(c2 + t*(c9 + t*(c14 + t*(c18 + t*(c21 &
            + t*c24)))) + w1*(c28 + t*(c33 + t*(c37 + t*(c40 &
            + t*c43))) + w1*(c46 + t*(c50 + t*(c53 + t*c56)) + w1*(c59 &
            + t*(c62 + t*c65) + w1*(c68 + t*c71 + w1*c74)))) + p*(c3 &
            + t*(c10 + t*(c15 + t*(c19 + t*c22))) + w1*(c29 + t*(c34 &
            + t*(c38 + t*c41)) + w1*(c47 + t*(c51 + t*c54) + w1*(c60 &
            + t*c63 + w1*c69))) + p*(c4 + t*(c11 + t*c16) + w1*(c30 &
            + t*c35 + w1*c48) + p*(c5 + t*c12 + w1*c31 + (p*(c6 &
            + p*c7) + 0))))))
         pden(i) = 1/w2
      end do
   end subroutine pair_row

   pure subroutine faces_row(n, s_in, t_in, p_in, p_below_in, &
      p_above_in, rho, pden, below, above)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n), &
         p_below_in(n), p_above_in(n)
      real(wp), intent(out) :: rho(n), pden(n), below(n), above(n)
      real(wp) :: s, t, p, p_below, p_above, w1, w2, w3, w4, w5, w6
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         p_below = p_below_in(i)
         p_above = p_above_in(i)
         w1 = sqrt(s + 24) - c26
         w2 = c1 + t*(c8 + t*(c13 + t*(c17 + t*(c20 + t*(c23 &
            + t*c25))))) + w1*(c27 + t*(c32 + t*(c36 + t*(c39 + t*(c42 &
            + t*c44)))) + w1*(c45 + t*(c49 + t*(c52 + t*(c55 &
            + t*c57))) + w1*(c58 + t*(c61 + t*(c64 + t*c66)) + w1*(c67 &
            + t*(c70 + t*c72) + w1*(c73 + t*c75 + w1*c76)))))
         w3 = c2 + t*(c9 + t*(c14 + t*(c18 + t*(c21 + t*c24)))) &
            + w1*(c28 + t*(c33 + t*(c37 + t*(c40 + t*c43))) + w1*(c46 &
            + t*(c50 + t*(c53 + t*c56)) + w1*(c59 + t*(c62 + t*c65) &
            + w1*(c68 + t*c71 + w1*c74))))
         w4 = c3 + t*(c10 + t*(c15 + t*(c19 + t*c22))) + w1*(c29 &
            + t*(c34 + t*(c38 + t*c41)) + w1*(c47 + t*(c51 + t*c54) &
            + w1*(c60 + t*c63 + w1*c69)))
         w5 = c4 + t*(c11 + t*c16) + w1*(c30 + t*c35 + w1*c48)
         w6 = c5 + t*c12 + w1*c31
         rho(i) = 1/(w2 + p*(w3 + p*(w4 + p*(w5 + p*(w6 + (p*(c6 &
            + p*c7) + 0))))))
         pden(i) = 1/w2
         below(i) = 1/(w2 + p_below*(w3 + p_below*(w4 + p_below*(w5 &
            + p_below*(w6 + p_below*(c6 + p_below*c7))))))
         above(i) = 1/(w2 + p_above*(w3 + p_above*(w4 + p_above*(w5 &
            + p_above*(w6 + p_above*(c6 + p_above*c7))))))
      end do
   end subroutine faces_row

   pure subroutine ratio_row(n, s_in, t_in, p_in, ratio)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: ratio(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, &
         w11, w12, w13, w14, w15, w16, w17, w18, w19, w20, w21, w22, &
         w23, w24, w25, w26
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = t*c25
         w2 = c23 + p*c24 + w1
         w3 = c20 + p*(c21 + p*c22) + t*w2
         w4 = c17 + p*(c18 + p*c19) + t*w3
         w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
         w6 = sqrt(s + 24)
         w7 = w6 - c26
         w8 = t*c44
         w9 = c42 + p*c43 + w8
         w10 = c39 + p*(c40 + p*c41) + t*w9
         w11 = c36 + p*(c37 + p*c38) + t*w10
         w12 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w11
         w13 = t*c57
         w14 = c55 + p*c56 + w13
         w15 = c52 + p*(c53 + p*c54) + t*w14
         w16 = c49 + p*(c50 + p*c51) + t*w15
         w17 = t*c66
         w18 = c64 + p*c65 + w17
         w19 = c61 + p*(c62 + p*c63) + t*w18
         w20 = t*c72
         w21 = c70 + p*c71 + w20
         w22 = w7*c76
         w23 = c73 + p*c74 + t*c75 + w22
         w24 = c67 + p*(c68 + p*c69) + t*w21 + w7*w23
         w25 = c58 + p*(c59 + p*c60) + t*w19 + w7*w24
         w26 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w16 + w7*w25
         ratio(i) = -(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5 &
            + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) + w7*(w12 &
            + t*(w11 + t*(w10 + t*(w9 + w8))) + w7*(w16 + t*(w15 &
            + t*(w14 + w13)) + w7*(w19 + t*(w18 + w17) + w7*(w21 + w20 &
            + w7*c75)))))/((c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) &
            + t*w12 + w7*w26 + w7*(w26 + w7*(w25 + w7*(w24 + w7*(w23 &
            + w22)))))*(c153*(1/w6)))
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
   w1 = sqrt(s + 24) - c26
   rho = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*(c13 + p*(c14 &
      + p*(c15 + p*c16)) + t*(c17 + p*(c18 + p*c19) + t*(c20 + p*(c21 &
      + p*c22) + t*(c23 + p*c24 + t*c25))))) + w1*(c27 + p*(c28 &
      + p*(c29 + p*(c30 + p*c31))) + t*(c32 + p*(c33 + p*(c34 &
      + p*c35)) + t*(c36 + p*(c37 + p*c38) + t*(c39 + p*(c40 + p*c41) &
      + t*(c42 + p*c43 + t*c44)))) + w1*(c45 + p*(c46 + p*(c47 &
      + p*c48)) + t*(c49 + p*(c50 + p*c51) + t*(c52 + p*(c53 + p*c54) &
      + t*(c55 + p*c56 + t*c57))) + w1*(c58 + p*(c59 + p*c60) + t*(c61 &
      + p*(c62 + p*c63) + t*(c64 + p*c65 + t*c66)) + w1*(c67 + p*(c68 &
      + p*c69) + t*(c70 + p*c71 + t*c72) + w1*(c73 + p*c74 + t*c75 &
      + w1*c76))))))
end function rho

elemental subroutine rho_alpha_beta(s, t, p, rho, alpha, beta)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, alpha, beta
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, w24, w25, w26, &
      w27, w28, w29
   w1 = t*c25
   w2 = c23 + p*c24 + w1
   w3 = c20 + p*(c21 + p*c22) + t*w2
   w4 = c17 + p*(c18 + p*c19) + t*w3
   w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
   w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
   w7 = sqrt(s + 24)
   w8 = w7 - c26
   w9 = t*c44
   w10 = c42 + p*c43 + w9
   w11 = c39 + p*(c40 + p*c41) + t*w10
   w12 = c36 + p*(c37 + p*c38) + t*w11
   w13 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w12
   w14 = t*c57
   w15 = c55 + p*c56 + w14
   w16 = c52 + p*(c53 + p*c54) + t*w15
   w17 = c49 + p*(c50 + p*c51) + t*w16
   w18 = t*c66
   w19 = c64 + p*c65 + w18
   w20 = c61 + p*(c62 + p*c63) + t*w19
   w21 = t*c72
   w22 = c70 + p*c71 + w21
   w23 = w8*c76
   w24 = c73 + p*c74 + t*c75 + w23
   w25 = c67 + p*(c68 + p*c69) + t*w22 + w8*w24
   w26 = c58 + p*(c59 + p*c60) + t*w20 + w8*w25
   w27 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w17 + w8*w26
   w28 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w13 + w8*w27
   w29 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*w6 + w8*w28)
   rho = w29
   alpha = (w6 + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) + w8*(w13 &
      + t*(w12 + t*(w11 + t*(w10 + w9))) + w8*(w17 + t*(w16 + t*(w15 &
      + w14)) + w8*(w20 + t*(w19 + w18) + w8*(w22 + w21 &
      + w8*c75)))))*w29
   beta = -(w28 + w8*(w27 + w8*(w26 + w8*(w25 + w8*(w24 &
      + w23)))))*(c153*(1/w7))*w29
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
      w27, w28, w29
   w1 = t*c25
   w2 = c23 + p*c24 + w1
   w3 = c20 + p*(c21 + p*c22) + t*w2
   w4 = c17 + p*(c18 + p*c19) + t*w3
   w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
   w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
   w7 = sqrt(s + 24)
   w8 = w7 - c26
   w9 = t*c44
   w10 = c42 + p*c43 + w9
   w11 = c39 + p*(c40 + p*c41) + t*w10
   w12 = c36 + p*(c37 + p*c38) + t*w11
   w13 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w12
   w14 = t*c57
   w15 = c55 + p*c56 + w14
   w16 = c52 + p*(c53 + p*c54) + t*w15
   w17 = c49 + p*(c50 + p*c51) + t*w16
   w18 = t*c66
   w19 = c64 + p*c65 + w18
   w20 = c61 + p*(c62 + p*c63) + t*w19
   w21 = t*c72
   w22 = c70 + p*c71 + w21
   w23 = w8*c76
   w24 = c73 + p*c74 + t*c75 + w23
   w25 = c67 + p*(c68 + p*c69) + t*w22 + w8*w24
   w26 = c58 + p*(c59 + p*c60) + t*w20 + w8*w25
   w27 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w17 + w8*w26
   w28 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w13 + w8*w27
   w29 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*w6 + w8*w28)
   rho_s = -w29*((w28 + w8*(w27 + w8*(w26 + w8*(w25 + w8*(w24 &
      + w23)))))*(c153*(1/w7)))*w29
   rho_t = -w29*(w6 + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) + w8*(w13 &
      + t*(w12 + t*(w11 + t*(w10 + w9))) + w8*(w17 + t*(w16 + t*(w15 &
      + w14)) + w8*(w20 + t*(w19 + w18) + w8*(w22 + w21 &
      + w8*c75)))))*w29
   if (present(rho_p)) rho_p = -w29*(c2 + p*(c154 + p*(c155 + p*(c156 &
      + p*(c157 + p*c158)))) + t*(c9 + p*(c159 + p*(c160 + p*c161)) &
      + t*(c14 + p*(c162 + p*c163) + t*(c18 + p*c164 + t*(c21 + p*c165 &
      + t*c24)))) + w8*(c28 + p*(c166 + p*(c167 + p*c168)) + t*(c33 &
      + p*(c169 + p*c170) + t*(c37 + p*c171 + t*(c40 + p*c172 &
      + t*c43))) + w8*(c46 + p*(c173 + p*c174) + t*(c50 + p*c175 &
      + t*(c53 + p*c176 + t*c56)) + w8*(c59 + p*c177 + t*(c62 + p*c178 &
      + t*c65) + w8*(c68 + p*c179 + t*c71 + w8*c74)))))*w29*c180
end subroutine rho_first_derivatives

elemental real(wp) function rho_anomaly(s, t, p, rho_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, rho_ref
   real(wp) :: w1
   w1 = sqrt(s + 24) - c26
   rho_anomaly = (c77 + p*(c78 + p*(c79 + p*(c80 + p*(c81 + p*(c82 &
      + p*c83))))) + t*(c84 + p*(c85 + p*(c86 + p*(c87 + p*c88))) &
      + t*(c89 + p*(c90 + p*(c91 + p*c92)) + t*(c93 + p*(c94 + p*c95) &
      + t*(c96 + p*(c97 + p*c98) + t*(c99 + p*c100 + t*c101))))) &
      + w1*(c102 + p*(c103 + p*(c104 + p*(c105 + p*c106))) + t*(c107 &
      + p*(c108 + p*(c109 + p*c110)) + t*(c111 + p*(c112 + p*c113) &
      + t*(c114 + p*(c115 + p*c116) + t*(c117 + p*c118 + t*c119)))) &
      + w1*(c120 + p*(c121 + p*(c122 + p*c123)) + t*(c124 + p*(c125 &
      + p*c126) + t*(c127 + p*(c128 + p*c129) + t*(c130 + p*c131 &
      + t*c132))) + w1*(c133 + p*(c134 + p*c135) + t*(c136 + p*(c137 &
      + p*c138) + t*(c139 + p*c140 + t*c141)) + w1*(c142 + p*(c143 &
      + p*c144) + t*(c145 + p*c146 + t*c147) + w1*(c148 + p*c149 &
      + t*c150 + w1*c151))))))/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 &
      + p*(c6 + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) &
      + t*(c13 + p*(c14 + p*(c15 + p*c16)) + t*(c17 + p*(c18 + p*c19) &
      + t*(c20 + p*(c21 + p*c22) + t*(c23 + p*c24 + t*c25))))) &
      + w1*(c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*(c32 &
      + p*(c33 + p*(c34 + p*c35)) + t*(c36 + p*(c37 + p*c38) + t*(c39 &
      + p*(c40 + p*c41) + t*(c42 + p*c43 + t*c44)))) + w1*(c45 &
      + p*(c46 + p*(c47 + p*c48)) + t*(c49 + p*(c50 + p*c51) + t*(c52 &
      + p*(c53 + p*c54) + t*(c55 + p*c56 + t*c57))) + w1*(c58 + p*(c59 &
      + p*c60) + t*(c61 + p*(c62 + p*c63) + t*(c64 + p*c65 + t*c66)) &
      + w1*(c67 + p*(c68 + p*c69) + t*(c70 + p*c71 + t*c72) + w1*(c73 &
      + p*c74 + t*c75 + w1*c76)))))) + (1024 - rho_ref)
end function rho_anomaly

elemental real(wp) function specvol_anomaly(s, t, p, specvol_ref)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p, specvol_ref
   real(wp) :: w1
   w1 = sqrt(s + 24) - c26
   specvol_anomaly = (c77 + p*(c78 + p*(c79 + p*(c80 + p*(c81 + p*(c82 &
      + p*c83))))) + t*(c84 + p*(c85 + p*(c86 + p*(c87 + p*c88))) &
      + t*(c89 + p*(c90 + p*(c91 + p*c92)) + t*(c93 + p*(c94 + p*c95) &
      + t*(c96 + p*(c97 + p*c98) + t*(c99 + p*c100 + t*c101))))) &
      + w1*(c102 + p*(c103 + p*(c104 + p*(c105 + p*c106))) + t*(c107 &
      + p*(c108 + p*(c109 + p*c110)) + t*(c111 + p*(c112 + p*c113) &
      + t*(c114 + p*(c115 + p*c116) + t*(c117 + p*c118 + t*c119)))) &
      + w1*(c120 + p*(c121 + p*(c122 + p*c123)) + t*(c124 + p*(c125 &
      + p*c126) + t*(c127 + p*(c128 + p*c129) + t*(c130 + p*c131 &
      + t*c132))) + w1*(c133 + p*(c134 + p*c135) + t*(c136 + p*(c137 &
      + p*c138) + t*(c139 + p*c140 + t*c141)) + w1*(c142 + p*(c143 &
      + p*c144) + t*(c145 + p*c146 + t*c147) + w1*(c148 + p*c149 &
      + t*c150 + w1*c151))))))*c152 + (c266 - specvol_ref)
end function specvol_anomaly

elemental real(wp) function alpha(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21
   w1 = t*c25
   w2 = c23 + p*c24 + w1
   w3 = c20 + p*(c21 + p*c22) + t*w2
   w4 = c17 + p*(c18 + p*c19) + t*w3
   w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
   w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
   w7 = sqrt(s + 24) - c26
   w8 = t*c44
   w9 = c42 + p*c43 + w8
   w10 = c39 + p*(c40 + p*c41) + t*w9
   w11 = c36 + p*(c37 + p*c38) + t*w10
   w12 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w11
   w13 = t*c57
   w14 = c55 + p*c56 + w13
   w15 = c52 + p*(c53 + p*c54) + t*w14
   w16 = c49 + p*(c50 + p*c51) + t*w15
   w17 = t*c66
   w18 = c64 + p*c65 + w17
   w19 = c61 + p*(c62 + p*c63) + t*w18
   w20 = t*c72
   w21 = c70 + p*c71 + w20
   alpha = (w6 + t*(w5 + t*(w4 + t*(w3 + t*(w2 + w1)))) + w7*(w12 &
      + t*(w11 + t*(w10 + t*(w9 + w8))) + w7*(w16 + t*(w15 + t*(w14 &
      + w13)) + w7*(w19 + t*(w18 + w17) + w7*(w21 + w20 &
      + w7*c75)))))*(1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
      + p*c7))))) + t*w6 + w7*(c27 + p*(c28 + p*(c29 + p*(c30 &
      + p*c31))) + t*w12 + w7*(c45 + p*(c46 + p*(c47 + p*c48)) + t*w16 &
      + w7*(c58 + p*(c59 + p*c60) + t*w19 + w7*(c67 + p*(c68 + p*c69) &
      + t*w21 + w7*(c73 + p*c74 + t*c75 + w7*c76)))))))
end function alpha

elemental real(wp) function beta(s, t, p)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8
   w1 = sqrt(s + 24)
   w2 = w1 - c26
   w3 = w2*c76
   w4 = c73 + p*c74 + t*c75 + w3
   w5 = c67 + p*(c68 + p*c69) + t*(c70 + p*c71 + t*c72) + w2*w4
   w6 = c58 + p*(c59 + p*c60) + t*(c61 + p*(c62 + p*c63) + t*(c64 &
      + p*c65 + t*c66)) + w2*w5
   w7 = c45 + p*(c46 + p*(c47 + p*c48)) + t*(c49 + p*(c50 + p*c51) &
      + t*(c52 + p*(c53 + p*c54) + t*(c55 + p*c56 + t*c57))) + w2*w6
   w8 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*(c32 + p*(c33 &
      + p*(c34 + p*c35)) + t*(c36 + p*(c37 + p*c38) + t*(c39 + p*(c40 &
      + p*c41) + t*(c42 + p*c43 + t*c44)))) + w2*w7
   beta = -(w8 + w2*(w7 + w2*(w6 + w2*(w5 + w2*(w4 &
      + w3)))))*(c153*(1/w1))*(1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 &
      + p*(c6 + p*c7))))) + t*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) &
      + t*(c13 + p*(c14 + p*(c15 + p*c16)) + t*(c17 + p*(c18 + p*c19) &
      + t*(c20 + p*(c21 + p*c22) + t*(c23 + p*c24 + t*c25))))) &
      + w2*w8))
end function beta

elemental subroutine rho_kappa(s, t, p, rho, kappa)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: rho, kappa
   real(wp) :: w1, w2
   w1 = sqrt(s + 24) - c26
   w2 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*(c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*(c13 + p*(c14 &
      + p*(c15 + p*c16)) + t*(c17 + p*(c18 + p*c19) + t*(c20 + p*(c21 &
      + p*c22) + t*(c23 + p*c24 + t*c25))))) + w1*(c27 + p*(c28 &
      + p*(c29 + p*(c30 + p*c31))) + t*(c32 + p*(c33 + p*(c34 &
      + p*c35)) + t*(c36 + p*(c37 + p*c38) + t*(c39 + p*(c40 + p*c41) &
      + t*(c42 + p*c43 + t*c44)))) + w1*(c45 + p*(c46 + p*(c47 &
      + p*c48)) + t*(c49 + p*(c50 + p*c51) + t*(c52 + p*(c53 + p*c54) &
      + t*(c55 + p*c56 + t*c57))) + w1*(c58 + p*(c59 + p*c60) + t*(c61 &
      + p*(c62 + p*c63) + t*(c64 + p*c65 + t*c66)) + w1*(c67 + p*(c68 &
      + p*c69) + t*(c70 + p*c71 + t*c72) + w1*(c73 + p*c74 + t*c75 &
      + w1*c76))))))
   rho = w2
   kappa = -(c2 + p*(c154 + p*(c155 + p*(c156 + p*(c157 + p*c158)))) &
      + t*(c9 + p*(c159 + p*(c160 + p*c161)) + t*(c14 + p*(c162 &
      + p*c163) + t*(c18 + p*c164 + t*(c21 + p*c165 + t*c24)))) &
      + w1*(c28 + p*(c166 + p*(c167 + p*c168)) + t*(c33 + p*(c169 &
      + p*c170) + t*(c37 + p*c171 + t*(c40 + p*c172 + t*c43))) &
      + w1*(c46 + p*(c173 + p*c174) + t*(c50 + p*c175 + t*(c53 &
      + p*c176 + t*c56)) + w1*(c59 + p*c177 + t*(c62 + p*c178 + t*c65) &
      + w1*(c68 + p*c179 + t*c71 + w1*c74)))))*w2*c180
end subroutine rho_kappa

elemental subroutine curvature(s, t, p, ss, st, tt, sp, tp)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p
   real(wp), intent(out) :: ss, st, tt, sp, tp
   real(wp) :: w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11, w12, w13, &
      w14, w15, w16, w17, w18, w19, w20, w21, w22, w23, w24, w25, w26, &
      w27, w28, w29, w30, w31, w32, w33, w34, w35, w36, w37, w38, w39, &
      w40, w41, w42, w43, w44, w45, w46, w47, w48, w49, w50, w51, w52, &
      w53, w54, w55, w56, w57, w58, w59, w60, w61, w62, w63, w64, w65, &
      w66, w67, w68, w69, w70, w71, w72, w73, w74, w75, w76, w77, w78
   w1 = t*c25
   w2 = c23 + p*c24 + w1
   w3 = c20 + p*(c21 + p*c22) + t*w2
   w4 = c17 + p*(c18 + p*c19) + t*w3
   w5 = c13 + p*(c14 + p*(c15 + p*c16)) + t*w4
   w6 = c8 + p*(c9 + p*(c10 + p*(c11 + p*c12))) + t*w5
   w7 = sqrt(s + 24)
   w8 = w7 - c26
   w9 = t*c44
   w10 = c42 + p*c43 + w9
   w11 = c39 + p*(c40 + p*c41) + t*w10
   w12 = c36 + p*(c37 + p*c38) + t*w11
   w13 = c32 + p*(c33 + p*(c34 + p*c35)) + t*w12
   w14 = t*c57
   w15 = c55 + p*c56 + w14
   w16 = c52 + p*(c53 + p*c54) + t*w15
   w17 = c49 + p*(c50 + p*c51) + t*w16
   w18 = t*c66
   w19 = c64 + p*c65 + w18
   w20 = c61 + p*(c62 + p*c63) + t*w19
   w21 = t*c72
   w22 = c70 + p*c71 + w21
   w23 = w8*c76
   w24 = c73 + p*c74 + t*c75 + w23
   w25 = c67 + p*(c68 + p*c69) + t*w22 + w8*w24
   w26 = c58 + p*(c59 + p*c60) + t*w20 + w8*w25
   w27 = c45 + p*(c46 + p*(c47 + p*c48)) + t*w17 + w8*w26
   w28 = c27 + p*(c28 + p*(c29 + p*(c30 + p*c31))) + t*w13 + w8*w27
   w29 = 1/(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 + p*c7))))) &
      + t*w6 + w8*w28)
   w30 = w24 + w23
   w31 = w25 + w8*w30
   w32 = w26 + w8*w31
   w33 = w27 + w8*w32
   w34 = w28 + w8*w33
   w35 = 1/w7
   w36 = c153*w35
   w37 = w34*w36
   w38 = w29*w37*w29
   w39 = w38*w37
   ss = (w39 - (w29*((w33 + (w33 + w8*(w32 + (w32 + w8*(w31 + (w31 &
      + w8*(w30 + (w30 + w8*c181))))))))*w36*w36 - w34*(w36*w36*w35)) &
      - w39))*w29
   w40 = w2 + w1
   w41 = w3 + t*w40
   w42 = w4 + t*w41
   w43 = w5 + t*w42
   w44 = w10 + w9
   w45 = w11 + t*w44
   w46 = w12 + t*w45
   w47 = w15 + w14
   w48 = w16 + t*w47
   w49 = w19 + w18
   w50 = w8*c75
   w51 = w22 + w21 + w50
   w52 = w20 + t*w49 + w8*w51
   w53 = w17 + t*w48 + w8*w52
   w54 = w13 + t*w46 + w8*w53
   w55 = w6 + t*w43 + w8*w54
   w56 = w29*w55*w29
   st = (w38*w55 - (w29*((w54 + w8*(w53 + w8*(w52 + w8*(w51 &
      + w50))))*w36) - w56*w37))*w29
   w57 = w56*w55
   tt = (w57 - (w29*(w43 + (w43 + t*(w42 + (w42 + t*(w41 + (w41 &
      + t*(w40 + (w40 + t*c182))))))) + w8*(w46 + (w46 + t*(w45 + (w45 &
      + t*(w44 + (w44 + t*c183))))) + w8*(w48 + (w48 + t*(w47 + (w47 &
      + t*c184))) + w8*(w49 + (w49 + t*c185) + w8*c186)))) - w57))*w29
   w58 = t*c24
   w59 = c21 + p*c165 + w58
   w60 = c18 + p*c164 + t*w59
   w61 = c14 + p*(c162 + p*c163) + t*w60
   w62 = c9 + p*(c159 + p*(c160 + p*c161)) + t*w61
   w63 = t*c43
   w64 = c40 + p*c172 + w63
   w65 = c37 + p*c171 + t*w64
   w66 = c33 + p*(c169 + p*c170) + t*w65
   w67 = t*c56
   w68 = c53 + p*c176 + w67
   w69 = c50 + p*c175 + t*w68
   w70 = t*c65
   w71 = c62 + p*c178 + w70
   w72 = w8*c74
   w73 = c68 + p*c179 + t*c71 + w72
   w74 = c59 + p*c177 + t*w71 + w8*w73
   w75 = c46 + p*(c173 + p*c174) + t*w69 + w8*w74
   w76 = c28 + p*(c166 + p*(c167 + p*c168)) + t*w66 + w8*w75
   w77 = c2 + p*(c154 + p*(c155 + p*(c156 + p*(c157 + p*c158)))) &
      + t*w62 + w8*w76
   w78 = w29*w77*w29
   sp = (w38*w77 - (w29*((w76 + w8*(w75 + w8*(w74 + w8*(w73 &
      + w72))))*w36) - w78*w37))*w29*c180
   tp = (w56*w77 - (w29*(w62 + t*(w61 + t*(w60 + t*(w59 + w58))) &
      + w8*(w66 + t*(w65 + t*(w64 + w63)) + w8*(w69 + t*(w68 + w67) &
      + w8*(w71 + w70 + w8*c71)))) - w78*w55))*w29*c180
end subroutine curvature

elemental real(wp) function between(s, t, p1, p2)
   !$omp declare target
   !$acc routine seq
   real(wp), intent(in) :: s, t, p1, p2
   real(wp) :: w1, w2, w3, w4, w5, w6
   w1 = sqrt(s + 24) - c26
   w2 = c264 + p1*c265
   w3 = c261 + t*c262 + w1*c263 + p1*w2
   w4 = c255 + t*(c256 + t*c257) + w1*(c258 + t*c259 + w1*c260) &
      + p1*w3
   w5 = c240 + t*(c241 + t*(c242 + t*(c243 + t*c244))) + w1*(c245 &
      + t*(c246 + t*(c247 + t*c248)) + w1*(c249 + t*(c250 + t*c251) &
      + w1*(c252 + t*c253 + w1*c254))) + p1*w4
   w6 = c219 + t*(c220 + t*(c221 + t*(c222 + t*(c223 + t*c224)))) &
      + w1*(c225 + t*(c226 + t*(c227 + t*(c228 + t*c229))) + w1*(c230 &
      + t*(c231 + t*(c232 + t*c233)) + w1*(c234 + t*(c235 + t*c236) &
      + w1*(c237 + t*c238 + w1*c239)))) + p1*w5
   between = (c1 + t*(c8 + t*(c13 + t*(c17 + t*(c20 + t*(c23 &
      + t*c25))))) + w1*(c27 + t*(c32 + t*(c36 + t*(c39 + t*(c42 &
      + t*c44)))) + w1*(c45 + t*(c49 + t*(c52 + t*(c55 + t*c57))) &
      + w1*(c58 + t*(c61 + t*(c64 + t*c66)) + w1*(c67 + t*(c70 &
      + t*c72) + w1*(c73 + t*c75 + w1*c76))))) + p1*w6 + p2*(w6 &
      + p2*(w5 + p2*(w4 + p2*(w3 + p2*(w2 + p2*c265))))))*(p2 &
      - p1)*10000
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

end module eosf_teos75
