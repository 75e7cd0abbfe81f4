! Generated from fortran/equations/teos75.toml.
! Change that, and run `make generate`.
module eosf_teos75_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: standard_enthalpy, standard_enthalpy_row, &
      standard_volume, standard_volume_row, v_0, v_0_row, v_s, &
      v_s_row, v_t, v_t_row, v_p, v_p_row, v_ss, v_ss_row, v_st, &
      v_st_row, v_tt, v_tt_row, v_sp, v_sp_row, v_tp, v_tp_row, h_0, &
      h_0_row, h_s, h_s_row, h_t, h_t_row, h_ss, h_ss_row, h_st, &
      h_st_row, h_tt, h_tt_row
   real(wp), parameter :: c1 = 9.726613854843873_wp, &
      c2 = -2.252956605580465e-05_wp, c3 = 2.3769096553090426e-10_wp, &
      c4 = -1.664294869942078e-15_wp, c5 = -5.988108894465754e-21_wp, &
      c6 = -2.107876881e-25_wp, c7 = 2.8019291328571428e-30_wp, &
      c8 = 0.0009726613854843872_wp, c9 = -4.50591321116093e-09_wp, &
      c10 = 7.130728965927128e-14_wp, c11 = -6.657179479768312e-19_wp, &
      c12 = -2.994054447232877e-24_wp, c13 = -1.2647261286e-28_wp, &
      c14 = 1.961350393e-33_wp, c15 = 0.0009719803122686631_wp, &
      c16 = -4.492063744126675e-09_wp, c17 = 7.100877007317443e-14_wp, &
      c18 = -6.620151510740282e-19_wp, &
      c19 = -3.0962486461941335e-24_wp, &
      c20 = 5.414523892850543e-08_wp, c21 = 2.7999526274543124e-11_wp, &
      c22 = -5.735794001368787e-16_wp, &
      c23 = -1.7474023836297478e-20_wp, c24 = 7.8635249755e-25_wp, &
      c25 = 6.324216422451038e-09_wp, c26 = -5.326070318673585e-13_wp, &
      c27 = 1.0166234451368514e-17_wp, c28 = 1.7934940724375e-22_wp, &
      c29 = -6.691547791686554e-11_wp, c30 = 6.525369103747828e-15_wp, &
      c31 = -7.059944731623959e-20_wp, &
      c32 = 1.0680024309866604e-12_wp, c33 = -7.13380955338787e-17_wp, &
      c34 = -2.474723301328125e-22_wp, &
      c35 = -1.1811204546798867e-14_wp, &
      c36 = 4.954762384179688e-19_wp, c37 = 5.0154038740234376e-17_wp, &
      c38 = 7.75_wp, c39 = -1.175498438701275e-05_wp, &
      c40 = 2.3884884559066603e-10_wp, &
      c41 = -5.175182956121462e-15_wp, c42 = 6.373530303326175e-20_wp, &
      c43 = -1.758374416283114e-24_wp, c44 = 4.470059585911232e-08_wp, &
      c45 = -3.0090617114752075e-12_wp, &
      c46 = 6.752559127034444e-17_wp, &
      c47 = -1.0764222191029003e-21_wp, &
      c48 = -5.196288459105245e-10_wp, c49 = 4.667079622982515e-14_wp, &
      c50 = -1.1986021907158338e-18_wp, &
      c51 = -1.731180249338451e-12_wp, &
      c52 = -6.610153273296894e-16_wp, &
      c53 = 1.9130922471908608e-22_wp, &
      c54 = 1.1867618631574636e-13_wp, c55 = 7.983687008733393e-18_wp, &
      c56 = -5.091622860284828e-16_wp, c57 = -6.23548947076252e-07_wp, &
      c58 = 9.475512646371629e-12_wp, c59 = -6.760836872511435e-16_wp, &
      c60 = 4.1669270979074674e-22_wp, c61 = 7.127004326593789e-10_wp, &
      c62 = -1.1021249845252088e-13_wp, &
      c63 = 3.077549892209722e-18_wp, c64 = 3.016016639166318e-11_wp, &
      c65 = 1.7692052520361964e-15_wp, &
      c66 = -1.0222282567186224e-19_wp, &
      c67 = -2.320496770570211e-12_wp, c68 = 1.230731965000342e-17_wp, &
      c69 = 4.2479068570360025e-14_wp, &
      c70 = 1.7644164794880492e-08_wp, &
      c71 = -3.978492139888042e-13_wp, &
      c72 = -1.4851497946726484e-16_wp, &
      c73 = -3.167889699313968e-10_wp, &
      c74 = 2.7720064816506323e-14_wp, &
      c75 = -1.3290407949916723e-18_wp, &
      c76 = 4.283049594896259e-13_wp, &
      c77 = -1.1977820713225752e-16_wp, &
      c78 = 1.402183374146751e-13_wp, c79 = 4.6057334077072606e-09_wp, &
      c80 = 9.79631967033859e-14_wp, c81 = -1.1028233295915523e-17_wp, &
      c82 = -5.3937791651617965e-11_wp, &
      c83 = 4.010405711088616e-15_wp, c84 = 1.4935121310294649e-12_wp, &
      c85 = 2.275765804978858e-09_wp, c86 = 3.020550751661056e-14_wp, &
      c87 = 3.385240489010694e-12_wp, c88 = 4.919524774230274e-10_wp, &
      c89 = -1.247097894152504e-06_wp, &
      c90 = 1.8951025292743258e-11_wp, &
      c91 = -1.352167374502287e-15_wp, c92 = 8.333854195814935e-22_wp, &
      c93 = 1.4254008653187579e-09_wp, &
      c94 = -2.2042499690504176e-13_wp, &
      c95 = 6.155099784419444e-18_wp, c96 = 6.032033278332636e-11_wp, &
      c97 = 3.538410504072393e-15_wp, &
      c98 = -2.0444565134372447e-19_wp, &
      c99 = -4.640993541140422e-12_wp, c100 = 2.461463930000684e-17_wp
   real(wp), parameter :: c101 = 8.495813714072005e-14_wp, &
      c102 = 5.293249438464147e-08_wp, &
      c103 = -1.1935476419664126e-12_wp, &
      c104 = -4.455449384017946e-16_wp, &
      c105 = -9.503669097941904e-10_wp, &
      c106 = 8.316019444951897e-14_wp, &
      c107 = -3.9871223849750165e-18_wp, &
      c108 = 1.2849148784688776e-12_wp, &
      c109 = -3.5933462139677257e-16_wp, &
      c110 = 4.206550122440253e-13_wp, &
      c111 = 1.8422933630829042e-08_wp, &
      c112 = 3.918527868135436e-13_wp, &
      c113 = -4.4112933183662093e-17_wp, &
      c114 = -2.1575116660647186e-10_wp, &
      c115 = 1.6041622844354463e-14_wp, &
      c116 = 5.9740485241178595e-12_wp, &
      c117 = 1.1378829024894289e-08_wp, &
      c118 = 1.510275375830528e-13_wp, &
      c119 = 1.692620244505347e-11_wp, &
      c120 = 2.9517148645381648e-09_wp, c121 = 0.5_wp, &
      c122 = 1.2648432844902076e-08_wp, &
      c123 = -1.065214063734717e-12_wp, &
      c124 = 2.0332468902737028e-17_wp, c125 = 3.586988144875e-22_wp, &
      c126 = -2.0074643375059665e-10_wp, &
      c127 = 1.9576107311243484e-14_wp, &
      c128 = -2.1179834194871874e-19_wp, &
      c129 = 4.2720097239466416e-12_wp, &
      c130 = -2.853523821355148e-16_wp, &
      c131 = -9.8988932053125e-22_wp, &
      c132 = -5.905602273399433e-14_wp, &
      c133 = 2.4773811920898437e-18_wp, &
      c134 = 3.0092423244140627e-16_wp, &
      c135 = -1.039257691821049e-09_wp, &
      c136 = 9.33415924596503e-14_wp, &
      c137 = -2.3972043814316675e-18_wp, &
      c138 = -5.1935407480153535e-12_wp, &
      c139 = -1.983045981989068e-15_wp, &
      c140 = 5.739276741572582e-22_wp, &
      c141 = 4.747047452629854e-13_wp, &
      c142 = 3.193474803493357e-17_wp, &
      c143 = -2.5458114301424142e-15_wp, &
      c144 = -6.961490311710633e-12_wp, &
      c145 = 3.692195895001026e-17_wp, &
      c146 = 1.699162742814401e-13_wp, &
      c147 = 8.566099189792518e-13_wp, &
      c148 = -2.3955641426451505e-16_wp, &
      c149 = 2.9870242620589297e-12_wp, &
      c150 = 1.4201754014634887e-13_wp, &
      c151 = -1.9860454532220846e-18_wp, &
      c152 = -1.2384994584776534e-23_wp, c153 = -6.323630643e-28_wp, &
      c154 = 1.1768102358e-32_wp, c155 = -1.1471588002737573e-15_wp, &
      c156 = -5.2422071508892435e-20_wp, c157 = 3.1454099902e-24_wp, &
      c158 = 5.3804822173125e-22_wp, &
      c159 = -1.4119889463247917e-19_wp, &
      c160 = -4.94944660265625e-22_wp, &
      c161 = -1.0350365912242924e-14_wp, &
      c162 = 1.9120590909978525e-19_wp, &
      c163 = -7.033497665132456e-24_wp, &
      c164 = 1.3505118254068888e-16_wp, &
      c165 = -3.229266657308701e-21_wp, &
      c166 = 3.8261844943817216e-22_wp, &
      c167 = 1.2500781293722401e-21_wp, &
      c168 = -2.970299589345297e-16_wp, &
      c169 = -2.6580815899833446e-18_wp, &
      c170 = -2.2056466591831047e-17_wp, &
      c171 = 1.0586498876928294e-07_wp, &
      c172 = -2.387095283932825e-12_wp, &
      c173 = -8.910898768035891e-16_wp, &
      c174 = -1.900733819588381e-09_wp, &
      c175 = 1.6632038889903794e-13_wp, &
      c176 = -7.974244769950033e-18_wp, &
      c177 = 2.5698297569377553e-12_wp, &
      c178 = -7.186692427935451e-16_wp, &
      c179 = 8.413100244880506e-13_wp, &
      c180 = 5.5268800892487123e-08_wp, &
      c181 = 1.1755583604406308e-12_wp, &
      c182 = -1.3233879955098628e-16_wp, &
      c183 = -6.472534998194156e-10_wp, &
      c184 = 4.8124868533063387e-14_wp, &
      c185 = 1.7922145572353578e-11_wp, &
      c186 = 4.5515316099577156e-08_wp, &
      c187 = 6.041101503322112e-13_wp, &
      c188 = 6.770480978021388e-11_wp, &
      c189 = 1.4758574322690823e-08_wp, &
      c190 = 1.206406655666527e-10_wp, &
      c191 = 7.076821008144786e-15_wp, &
      c192 = -4.0889130268744895e-19_wp, &
      c193 = -1.3922980623421266e-11_wp, &
      c194 = 7.384391790002052e-17_wp, &
      c195 = 3.398325485628802e-13_wp, &
      c196 = 1.261965036732076e-12_wp, &
      c197 = 1.1948097048235719e-11_wp, &
      c198 = -4.014928675011933e-10_wp, &
      c199 = 3.915221462248697e-14_wp, &
      c200 = -4.2359668389743747e-19_wp
   real(wp), parameter :: c201 = 1.2816029171839923e-11_wp, &
      c202 = -8.560571464065445e-16_wp, &
      c203 = -2.96966796159375e-21_wp, &
      c204 = -2.362240909359773e-13_wp, &
      c205 = 9.909524768359375e-18_wp, &
      c206 = 1.5046211622070312e-15_wp, &
      c207 = -1.0387081496030707e-11_wp, &
      c208 = -3.966091963978136e-15_wp, &
      c209 = 1.1478553483145165e-21_wp, &
      c210 = 1.4241142357889564e-12_wp, &
      c211 = 9.580424410480072e-17_wp, &
      c212 = -1.0183245720569657e-14_wp, &
      c213 = 5.097488228443203e-13_wp, &
      c214 = -2.704334749004574e-15_wp, &
      c215 = 2.5001562587444802e-21_wp, &
      c216 = 1.2310199568838887e-17_wp, &
      c217 = -8.822586636732419e-17_wp, &
      c218 = 4.0664937805474056e-17_wp, c219 = 1.0760964434625e-21_wp, &
      c220 = -1.9797786410625e-21_wp, &
      c221 = -4.794408762863335e-18_wp, c222 = 9.719803122686631_wp, &
      c223 = -2.2460318720633373e-05_wp, &
      c224 = 2.366959002439148e-10_wp, &
      c225 = -1.6550378776850705e-15_wp, &
      c226 = -6.1924972923882675e-21_wp, &
      c227 = 0.0005414523892850543_wp, &
      c228 = 1.399976313727156e-07_wp, &
      c229 = -1.9119313337895956e-12_wp, &
      c230 = -4.368505959074369e-17_wp, c231 = 1.5727049951e-21_wp, &
      c232 = 6.324216422451038e-05_wp, &
      c233 = -2.6630351593367925e-09_wp, &
      c234 = 3.388744817122838e-14_wp, c235 = 4.48373518109375e-19_wp, &
      c236 = -6.691547791686554e-07_wp, &
      c237 = 3.2626845518739136e-11_wp, &
      c238 = -2.3533149105413195e-16_wp, &
      c239 = 1.0680024309866604e-08_wp, &
      c240 = -3.566904776693935e-13_wp, &
      c241 = -8.24907767109375e-19_wp, &
      c242 = -1.1811204546798868e-10_wp, &
      c243 = 2.477381192089844e-15_wp, &
      c244 = 5.015403874023437e-13_wp, c245 = -0.1175498438701275_wp, &
      c246 = 1.19424422795333e-06_wp, &
      c247 = -1.7250609853738207e-11_wp, &
      c248 = 1.5933825758315438e-16_wp, &
      c249 = -3.516748832566228e-21_wp, &
      c250 = 0.00044700595859112325_wp, &
      c251 = -1.5045308557376037e-08_wp, &
      c252 = 2.2508530423448149e-13_wp, &
      c253 = -2.691055547757251e-18_wp, &
      c254 = -5.196288459105244e-06_wp, &
      c255 = 2.333539811491258e-10_wp, &
      c256 = -3.995340635719446e-15_wp, &
      c257 = -1.7311802493384512e-08_wp, &
      c258 = -3.3050766366484466e-12_wp, &
      c259 = 6.37697415730287e-19_wp, &
      c260 = 1.1867618631574637e-09_wp, &
      c261 = 3.9918435043666966e-14_wp, &
      c262 = -5.091622860284829e-12_wp, &
      c263 = -0.0062354894707625196_wp, &
      c264 = 4.737756323185814e-08_wp, &
      c265 = -2.2536122908371453e-12_wp, &
      c266 = 1.0417317744768668e-18_wp, &
      c267 = 7.127004326593789e-06_wp, &
      c268 = -5.510624922626044e-10_wp, &
      c269 = 1.0258499640699072e-14_wp, &
      c270 = 3.016016639166318e-07_wp, &
      c271 = 8.846026260180982e-12_wp, &
      c272 = -3.407427522395408e-16_wp, &
      c273 = -2.320496770570211e-08_wp, &
      c274 = 6.15365982500171e-14_wp, c275 = 4.247906857036003e-10_wp, &
      c276 = 0.0001764416479488049_wp, &
      c277 = -1.989246069944021e-09_wp, &
      c278 = -4.950499315575495e-13_wp, &
      c279 = -3.1678896993139682e-06_wp, &
      c280 = 1.386003240825316e-10_wp, &
      c281 = -4.430135983305574e-15_wp, &
      c282 = 4.283049594896259e-09_wp, &
      c283 = -5.988910356612876e-13_wp, &
      c284 = 1.402183374146751e-09_wp, c285 = 4.60573340770726e-05_wp, &
      c286 = 4.898159835169294e-10_wp, &
      c287 = -3.6760777653051746e-14_wp, &
      c288 = -5.393779165161797e-07_wp, &
      c289 = 2.005202855544308e-11_wp, &
      c290 = 1.4935121310294648e-08_wp, &
      c291 = 2.275765804978858e-05_wp, &
      c292 = 1.510275375830528e-10_wp, &
      c293 = 3.3852404890106936e-08_wp, &
      c294 = 4.919524774230275e-06_wp, &
      c295 = -0.012470978941525039_wp, &
      c296 = 9.475512646371628e-08_wp, &
      c297 = -4.507224581674291e-12_wp, &
      c298 = 2.0834635489537336e-18_wp, &
      c299 = 1.4254008653187578e-05_wp, &
      c300 = -1.1021249845252088e-09_wp
   real(wp), parameter :: c301 = 2.0516999281398144e-14_wp, &
      c302 = 6.032033278332636e-07_wp, &
      c303 = 1.7692052520361963e-11_wp, &
      c304 = -6.814855044790816e-16_wp, &
      c305 = -4.640993541140422e-08_wp, &
      c306 = 1.230731965000342e-13_wp, &
      c307 = 8.495813714072006e-10_wp, &
      c308 = 0.0005293249438464147_wp, &
      c309 = -5.967738209832063e-09_wp, &
      c310 = -1.4851497946726486e-12_wp, &
      c311 = -9.503669097941905e-06_wp, &
      c312 = 4.158009722475948e-10_wp, &
      c313 = -1.3290407949916723e-14_wp, &
      c314 = 1.2849148784688777e-08_wp, &
      c315 = -1.796673106983863e-12_wp, &
      c316 = 4.206550122440253e-09_wp, &
      c317 = 0.0001842293363082904_wp, &
      c318 = 1.9592639340677178e-09_wp, &
      c319 = -1.4704311061220698e-13_wp, &
      c320 = -2.1575116660647187e-06_wp, &
      c321 = 8.020811422177232e-11_wp, &
      c322 = 5.974048524117859e-08_wp, &
      c323 = 0.00011378829024894288_wp, &
      c324 = 7.551376879152639e-10_wp, &
      c325 = 1.6926202445053469e-07_wp, &
      c326 = 2.9517148645381647e-05_wp, &
      c327 = 0.00012648432844902075_wp, &
      c328 = -5.326070318673585e-09_wp, &
      c329 = 6.777489634245676e-14_wp, c330 = 8.9674703621875e-19_wp, &
      c331 = -2.007464337505966e-06_wp, &
      c332 = 9.788053655621742e-11_wp, &
      c333 = -7.059944731623958e-16_wp, &
      c334 = 4.2720097239466414e-08_wp, &
      c335 = -1.426761910677574e-12_wp, &
      c336 = -3.2996310684375e-18_wp, &
      c337 = -5.905602273399433e-10_wp, &
      c338 = 1.2386905960449218e-14_wp, &
      c339 = 3.0092423244140624e-12_wp, &
      c340 = -1.0392576918210488e-05_wp, &
      c341 = 4.667079622982516e-10_wp, &
      c342 = -7.990681271438891e-15_wp, &
      c343 = -5.193540748015353e-08_wp, &
      c344 = -9.91522990994534e-12_wp, &
      c345 = 1.9130922471908607e-18_wp, &
      c346 = 4.747047452629855e-09_wp, &
      c347 = 1.5967374017466786e-13_wp, &
      c348 = -2.5458114301424142e-11_wp, &
      c349 = -6.961490311710633e-08_wp, &
      c350 = 1.846097947500513e-13_wp, &
      c351 = 1.6991627428144011e-09_wp, &
      c352 = 8.566099189792517e-09_wp, &
      c353 = -1.1977820713225753e-12_wp, &
      c354 = 2.9870242620589296e-08_wp, &
      c355 = 0.0010586498876928294_wp, &
      c356 = -1.1935476419664127e-08_wp, &
      c357 = -2.970299589345297e-12_wp, &
      c358 = -1.900733819588381e-05_wp, &
      c359 = 8.316019444951896e-10_wp, &
      c360 = -2.6580815899833446e-14_wp, &
      c361 = 2.5698297569377554e-08_wp, &
      c362 = -3.593346213967726e-12_wp, &
      c363 = 8.413100244880507e-09_wp, &
      c364 = 0.0005526880089248712_wp, &
      c365 = 5.877791802203154e-09_wp, &
      c366 = -4.4112933183662093e-13_wp, &
      c367 = -6.472534998194156e-06_wp, &
      c368 = 2.406243426653169e-10_wp, &
      c369 = 1.7922145572353578e-07_wp, &
      c370 = 0.00045515316099577153_wp, &
      c371 = 3.0205507516610557e-09_wp, &
      c372 = 6.770480978021387e-07_wp, &
      c373 = 0.00014758574322690823_wp, &
      c374 = 1.2064066556665272e-06_wp, &
      c375 = 3.5384105040723927e-11_wp, &
      c376 = -1.3629710089581632e-15_wp, &
      c377 = -1.3922980623421265e-07_wp, &
      c378 = 3.692195895001026e-13_wp, &
      c379 = 3.3983254856288023e-09_wp, &
      c380 = 1.261965036732076e-08_wp, &
      c381 = 1.1948097048235719e-07_wp, &
      c382 = -4.014928675011932e-06_wp, &
      c383 = 1.9576107311243483e-10_wp, &
      c384 = -1.4119889463247916e-15_wp, &
      c385 = 1.2816029171839924e-07_wp, &
      c386 = -4.280285732032722e-12_wp, &
      c387 = -9.8988932053125e-18_wp, &
      c388 = -2.3622409093597734e-09_wp, &
      c389 = 4.9547623841796873e-14_wp, &
      c390 = 1.5046211622070313e-11_wp, &
      c391 = -1.0387081496030706e-07_wp, &
      c392 = -1.983045981989068e-11_wp, &
      c393 = 3.8261844943817214e-18_wp, &
      c394 = 1.4241142357889564e-08_wp, &
      c395 = 4.790212205240035e-13_wp, &
      c396 = -1.0183245720569657e-10_wp, &
      c397 = 5.097488228443203e-09_wp
contains

   pure subroutine standard_enthalpy_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = p*(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))))
      end do
   end subroutine standard_enthalpy_row

   pure function standard_enthalpy(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: standard_enthalpy(n)
      call standard_enthalpy_row(n, p, standard_enthalpy)
   end function standard_enthalpy

   pure subroutine standard_volume_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = c8 + p*(c9 + p*(c10 + p*(c11 + p*(c12 + p*(c13 &
            + p*c14)))))
      end do
   end subroutine standard_volume_row

   pure function standard_volume(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: standard_volume(n)
      call standard_volume_row(n, p, standard_volume)
   end function standard_volume

   pure subroutine v_0_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = c15 + p*(c16 + p*(c17 + p*(c18 + p*(c19 + p*(c13 &
            + p*c14))))) + t*(c20 + p*(c21 + p*(c22 + p*(c23 &
            + p*c24))) + t*(c25 + p*(c26 + p*(c27 + p*c28)) + t*(c29 &
            + p*(c30 + p*c31) + t*(c32 + p*(c33 + p*c34) + t*(c35 &
            + p*c36 + t*c37))))) + w1*(c39 + p*(c40 + p*(c41 + p*(c42 &
            + p*c43))) + t*(c44 + p*(c45 + p*(c46 + p*c47)) + t*(c48 &
            + p*(c49 + p*c50) + t*(c51 + p*(c52 + p*c53) + t*(c54 &
            + p*c55 + t*c56)))) + w1*(c57 + p*(c58 + p*(c59 + p*c60)) &
            + t*(c61 + p*(c62 + p*c63) + t*(c64 + p*(c65 + p*c66) &
            + t*(c67 + p*c68 + t*c69))) + w1*(c70 + p*(c71 + p*c72) &
            + t*(c73 + p*(c74 + p*c75) + t*(c76 + p*c77 + t*c78)) &
            + w1*(c79 + p*(c80 + p*c81) + t*(c82 + p*c83 + t*c84) &
            + w1*(c85 + p*c86 + t*c87 + w1*c88)))))
      end do
   end subroutine v_0_row

   pure function v_0(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_0(n)
      call v_0_row(n, s, t, p, v_0)
   end function v_0

   pure subroutine v_s_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24)
         w2 = w1 - c38
         x(i) = (c39 + p*(c40 + p*(c41 + p*(c42 + p*c43))) + t*(c44 &
            + p*(c45 + p*(c46 + p*c47)) + t*(c48 + p*(c49 + p*c50) &
            + t*(c51 + p*(c52 + p*c53) + t*(c54 + p*c55 + t*c56)))) &
            + w2*(c89 + p*(c90 + p*(c91 + p*c92)) + t*(c93 + p*(c94 &
            + p*c95) + t*(c96 + p*(c97 + p*c98) + t*(c99 + p*c100 &
            + t*c101))) + w2*(c102 + p*(c103 + p*c104) + t*(c105 &
            + p*(c106 + p*c107) + t*(c108 + p*c109 + t*c110)) &
            + w2*(c111 + p*(c112 + p*c113) + t*(c114 + p*c115 &
            + t*c116) + w2*(c117 + p*c118 + t*c119 &
            + w2*c120)))))*(c121*(1/w1))
      end do
   end subroutine v_s_row

   pure function v_s(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_s(n)
      call v_s_row(n, s, t, p, v_s)
   end function v_s

   pure subroutine v_t_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = c20 + p*(c21 + p*(c22 + p*(c23 + p*c24))) + t*(c122 &
            + p*(c123 + p*(c124 + p*c125)) + t*(c126 + p*(c127 &
            + p*c128) + t*(c129 + p*(c130 + p*c131) + t*(c132 + p*c133 &
            + t*c134)))) + w1*(c44 + p*(c45 + p*(c46 + p*c47)) &
            + t*(c135 + p*(c136 + p*c137) + t*(c138 + p*(c139 &
            + p*c140) + t*(c141 + p*c142 + t*c143))) + w1*(c61 &
            + p*(c62 + p*c63) + t*(c96 + p*(c97 + p*c98) + t*(c144 &
            + p*c145 + t*c146)) + w1*(c73 + p*(c74 + p*c75) + t*(c147 &
            + p*c148 + t*c110) + w1*(c82 + p*c83 + t*c149 + w1*c87))))
      end do
   end subroutine v_t_row

   pure function v_t(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_t(n)
      call v_t_row(n, s, t, p, v_t)
   end function v_t

   pure subroutine v_p_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = c16 + p*(c150 + p*(c151 + p*(c152 + p*(c153 &
            + p*c154)))) + t*(c21 + p*(c155 + p*(c156 + p*c157)) &
            + t*(c26 + p*(c124 + p*c158) + t*(c30 + p*c159 + t*(c33 &
            + p*c160 + t*c36)))) + w1*(c40 + p*(c161 + p*(c162 &
            + p*c163)) + t*(c45 + p*(c164 + p*c165) + t*(c49 + p*c137 &
            + t*(c52 + p*c166 + t*c55))) + w1*(c58 + p*(c91 + p*c167) &
            + t*(c62 + p*c95 + t*(c65 + p*c98 + t*c68)) + w1*(c71 &
            + p*c168 + t*(c74 + p*c169 + t*c77) + w1*(c80 + p*c170 &
            + t*c83 + w1*c86))))
      end do
   end subroutine v_p_row

   pure function v_p(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_p(n)
      call v_p_row(n, s, t, p, v_p)
   end function v_p

   pure subroutine v_ss_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = c89 + p*(c90 + p*(c91 + p*c92)) + t*(c93 + p*(c94 &
            + p*c95) + t*(c96 + p*(c97 + p*c98) + t*(c99 + p*c100 &
            + t*c101)))
         w2 = sqrt(s + 24)
         w3 = w2 - c38
         w4 = 1/w2
         w5 = c121*w4
         x(i) = (w1 + w3*(c171 + p*(c172 + p*c173) + t*(c174 + p*(c175 &
            + p*c176) + t*(c177 + p*c178 + t*c179)) + w3*(c180 &
            + p*(c181 + p*c182) + t*(c183 + p*c184 + t*c185) &
            + w3*(c186 + p*c187 + t*c188 + w3*c189))))*w5*w5 - (c39 &
            + p*(c40 + p*(c41 + p*(c42 + p*c43))) + t*(c44 + p*(c45 &
            + p*(c46 + p*c47)) + t*(c48 + p*(c49 + p*c50) + t*(c51 &
            + p*(c52 + p*c53) + t*(c54 + p*c55 + t*c56)))) + w3*(w1 &
            + w3*(c102 + p*(c103 + p*c104) + t*(c105 + p*(c106 &
            + p*c107) + t*(c108 + p*c109 + t*c110)) + w3*(c111 &
            + p*(c112 + p*c113) + t*(c114 + p*c115 + t*c116) &
            + w3*(c117 + p*c118 + t*c119 + w3*c120)))))*(w5*w5*w4)
      end do
   end subroutine v_ss_row

   pure function v_ss(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_ss(n)
      call v_ss_row(n, s, t, p, v_ss)
   end function v_ss

   pure subroutine v_st_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24)
         w2 = w1 - c38
         x(i) = (c44 + p*(c45 + p*(c46 + p*c47)) + t*(c135 + p*(c136 &
            + p*c137) + t*(c138 + p*(c139 + p*c140) + t*(c141 + p*c142 &
            + t*c143))) + w2*(c93 + p*(c94 + p*c95) + t*(c190 &
            + p*(c191 + p*c192) + t*(c193 + p*c194 + t*c195)) &
            + w2*(c105 + p*(c106 + p*c107) + t*(c177 + p*c178 &
            + t*c196) + w2*(c114 + p*c115 + t*c197 &
            + w2*c119))))*(c121*(1/w1))
      end do
   end subroutine v_st_row

   pure function v_st(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_st(n)
      call v_st_row(n, s, t, p, v_st)
   end function v_st

   pure subroutine v_tt_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = c122 + p*(c123 + p*(c124 + p*c125)) + t*(c198 &
            + p*(c199 + p*c200) + t*(c201 + p*(c202 + p*c203) &
            + t*(c204 + p*c205 + t*c206))) + w1*(c135 + p*(c136 &
            + p*c137) + t*(c207 + p*(c208 + p*c209) + t*(c210 + p*c211 &
            + t*c212)) + w1*(c96 + p*(c97 + p*c98) + t*(c193 + p*c194 &
            + t*c213) + w1*(c147 + p*c148 + t*c179 + w1*c149)))
      end do
   end subroutine v_tt_row

   pure function v_tt(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_tt(n)
      call v_tt_row(n, s, t, p, v_tt)
   end function v_tt

   pure subroutine v_sp_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24)
         w2 = w1 - c38
         x(i) = (c40 + p*(c161 + p*(c162 + p*c163)) + t*(c45 + p*(c164 &
            + p*c165) + t*(c49 + p*c137 + t*(c52 + p*c166 + t*c55))) &
            + w2*(c90 + p*(c214 + p*c215) + t*(c94 + p*c216 + t*(c97 &
            + p*c192 + t*c100)) + w2*(c103 + p*c173 + t*(c106 + p*c176 &
            + t*c109) + w2*(c112 + p*c217 + t*c115 &
            + w2*c118))))*(c121*(1/w1))
      end do
   end subroutine v_sp_row

   pure function v_sp(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_sp(n)
      call v_sp_row(n, s, t, p, v_sp)
   end function v_sp

   pure subroutine v_tp_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = c21 + p*(c155 + p*(c156 + p*c157)) + t*(c123 + p*(c218 &
            + p*c219) + t*(c127 + p*c200 + t*(c130 + p*c220 &
            + t*c133))) + w1*(c45 + p*(c164 + p*c165) + t*(c136 &
            + p*c221 + t*(c139 + p*c209 + t*c142)) + w1*(c62 + p*c95 &
            + t*(c97 + p*c192 + t*c145) + w1*(c74 + p*c169 + t*c148 &
            + w1*c83)))
      end do
   end subroutine v_tp_row

   pure function v_tp(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: v_tp(n)
      call v_tp_row(n, s, t, p, v_tp)
   end function v_tp

   pure subroutine h_0_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = p*(c222 + p*(c223 + p*(c224 + p*(c225 + p*(c226 &
            + p*(c6 + p*c7)))))) + 0 + t*(p*(c227 + p*(c228 + p*(c229 &
            + p*(c230 + p*c231)))) + 0 + t*(p*(c232 + p*(c233 &
            + p*(c234 + p*c235))) + 0 + t*(p*(c236 + p*(c237 &
            + p*c238)) + 0 + t*(p*(c239 + p*(c240 + p*c241)) + 0 &
            + t*(p*(c242 + p*c243) + 0 + t*(p*c244)))))) + w1*(p*(c245 &
            + p*(c246 + p*(c247 + p*(c248 + p*c249)))) + 0 &
            + t*(p*(c250 + p*(c251 + p*(c252 + p*c253))) + 0 &
            + t*(p*(c254 + p*(c255 + p*c256)) + 0 + t*(p*(c257 &
            + p*(c258 + p*c259)) + 0 + t*(p*(c260 + p*c261) + 0 &
            + t*(p*c262))))) + w1*(p*(c263 + p*(c264 + p*(c265 &
            + p*c266))) + 0 + t*(p*(c267 + p*(c268 + p*c269)) + 0 &
            + t*(p*(c270 + p*(c271 + p*c272)) + 0 + t*(p*(c273 &
            + p*c274) + 0 + t*(p*c275)))) + w1*(p*(c276 + p*(c277 &
            + p*c278)) + 0 + t*(p*(c279 + p*(c280 + p*c281)) + 0 &
            + t*(p*(c282 + p*c283) + 0 + t*(p*c284))) + w1*(p*(c285 &
            + p*(c286 + p*c287)) + 0 + t*(p*(c288 + p*c289) + 0 &
            + t*(p*c290)) + w1*(p*(c291 + p*c292) + 0 + t*(p*c293) &
            + w1*(p*c294))))))
      end do
   end subroutine h_0_row

   pure function h_0(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: h_0(n)
      call h_0_row(n, s, t, p, h_0)
   end function h_0

   pure subroutine h_s_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24)
         w2 = w1 - c38
         x(i) = (p*(c245 + p*(c246 + p*(c247 + p*(c248 + p*c249)))) &
            + 0 + t*(p*(c250 + p*(c251 + p*(c252 + p*c253))) + 0 &
            + t*(p*(c254 + p*(c255 + p*c256)) + 0 + t*(p*(c257 &
            + p*(c258 + p*c259)) + 0 + t*(p*(c260 + p*c261) + 0 &
            + t*(p*c262))))) + w2*(p*(c295 + p*(c296 + p*(c297 &
            + p*c298))) + 0 + t*(p*(c299 + p*(c300 + p*c301)) + 0 &
            + t*(p*(c302 + p*(c303 + p*c304)) + 0 + t*(p*(c305 &
            + p*c306) + 0 + t*(p*c307)))) + w2*(p*(c308 + p*(c309 &
            + p*c310)) + 0 + t*(p*(c311 + p*(c312 + p*c313)) + 0 &
            + t*(p*(c314 + p*c315) + 0 + t*(p*c316))) + w2*(p*(c317 &
            + p*(c318 + p*c319)) + 0 + t*(p*(c320 + p*c321) + 0 &
            + t*(p*c322)) + w2*(p*(c323 + p*c324) + 0 + t*(p*c325) &
            + w2*(p*c326))))))*(c121*(1/w1))
      end do
   end subroutine h_s_row

   pure function h_s(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: h_s(n)
      call h_s_row(n, s, t, p, h_s)
   end function h_s

   pure subroutine h_t_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = p*(c227 + p*(c228 + p*(c229 + p*(c230 + p*c231)))) + 0 &
            + t*(p*(c327 + p*(c328 + p*(c329 + p*c330))) + 0 &
            + t*(p*(c331 + p*(c332 + p*c333)) + 0 + t*(p*(c334 &
            + p*(c335 + p*c336)) + 0 + t*(p*(c337 + p*c338) + 0 &
            + t*(p*c339))))) + w1*(p*(c250 + p*(c251 + p*(c252 &
            + p*c253))) + 0 + t*(p*(c340 + p*(c341 + p*c342)) + 0 &
            + t*(p*(c343 + p*(c344 + p*c345)) + 0 + t*(p*(c346 &
            + p*c347) + 0 + t*(p*c348)))) + w1*(p*(c267 + p*(c268 &
            + p*c269)) + 0 + t*(p*(c302 + p*(c303 + p*c304)) + 0 &
            + t*(p*(c349 + p*c350) + 0 + t*(p*c351))) + w1*(p*(c279 &
            + p*(c280 + p*c281)) + 0 + t*(p*(c352 + p*c353) + 0 &
            + t*(p*c316)) + w1*(p*(c288 + p*c289) + 0 + t*(p*c354) &
            + w1*(p*c293)))))
      end do
   end subroutine h_t_row

   pure function h_t(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: h_t(n)
      call h_t_row(n, s, t, p, h_t)
   end function h_t

   pure subroutine h_ss_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1, w2, w3, w4, w5
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = p*(c295 + p*(c296 + p*(c297 + p*c298))) + 0 + t*(p*(c299 &
            + p*(c300 + p*c301)) + 0 + t*(p*(c302 + p*(c303 + p*c304)) &
            + 0 + t*(p*(c305 + p*c306) + 0 + t*(p*c307))))
         w2 = sqrt(s + 24)
         w3 = w2 - c38
         w4 = 1/w2
         w5 = c121*w4
         x(i) = (w1 + w3*(p*(c355 + p*(c356 + p*c357)) + 0 &
            + t*(p*(c358 + p*(c359 + p*c360)) + 0 + t*(p*(c361 &
            + p*c362) + 0 + t*(p*c363))) + w3*(p*(c364 + p*(c365 &
            + p*c366)) + 0 + t*(p*(c367 + p*c368) + 0 + t*(p*c369)) &
            + w3*(p*(c370 + p*c371) + 0 + t*(p*c372) &
            + w3*(p*c373)))))*w5*w5 - (p*(c245 + p*(c246 + p*(c247 &
            + p*(c248 + p*c249)))) + 0 + t*(p*(c250 + p*(c251 &
            + p*(c252 + p*c253))) + 0 + t*(p*(c254 + p*(c255 &
            + p*c256)) + 0 + t*(p*(c257 + p*(c258 + p*c259)) + 0 &
            + t*(p*(c260 + p*c261) + 0 + t*(p*c262))))) + w3*(w1 &
            + w3*(p*(c308 + p*(c309 + p*c310)) + 0 + t*(p*(c311 &
            + p*(c312 + p*c313)) + 0 + t*(p*(c314 + p*c315) + 0 &
            + t*(p*c316))) + w3*(p*(c317 + p*(c318 + p*c319)) + 0 &
            + t*(p*(c320 + p*c321) + 0 + t*(p*c322)) + w3*(p*(c323 &
            + p*c324) + 0 + t*(p*c325) + w3*(p*c326))))))*(w5*w5*w4)
      end do
   end subroutine h_ss_row

   pure function h_ss(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: h_ss(n)
      call h_ss_row(n, s, t, p, h_ss)
   end function h_ss

   pure subroutine h_st_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1, w2
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24)
         w2 = w1 - c38
         x(i) = (p*(c250 + p*(c251 + p*(c252 + p*c253))) + 0 &
            + t*(p*(c340 + p*(c341 + p*c342)) + 0 + t*(p*(c343 &
            + p*(c344 + p*c345)) + 0 + t*(p*(c346 + p*c347) + 0 &
            + t*(p*c348)))) + w2*(p*(c299 + p*(c300 + p*c301)) + 0 &
            + t*(p*(c374 + p*(c375 + p*c376)) + 0 + t*(p*(c377 &
            + p*c378) + 0 + t*(p*c379))) + w2*(p*(c311 + p*(c312 &
            + p*c313)) + 0 + t*(p*(c361 + p*c362) + 0 + t*(p*c380)) &
            + w2*(p*(c320 + p*c321) + 0 + t*(p*c381) &
            + w2*(p*c325)))))*(c121*(1/w1))
      end do
   end subroutine h_st_row

   pure function h_st(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: h_st(n)
      call h_st_row(n, s, t, p, h_st)
   end function h_st

   pure subroutine h_tt_row(n, s_in, t_in, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n), p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, p, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         p = p_in(i)
         w1 = sqrt(s + 24) - c38
         x(i) = p*(c327 + p*(c328 + p*(c329 + p*c330))) + 0 &
            + t*(p*(c382 + p*(c383 + p*c384)) + 0 + t*(p*(c385 &
            + p*(c386 + p*c387)) + 0 + t*(p*(c388 + p*c389) + 0 &
            + t*(p*c390)))) + w1*(p*(c340 + p*(c341 + p*c342)) + 0 &
            + t*(p*(c391 + p*(c392 + p*c393)) + 0 + t*(p*(c394 &
            + p*c395) + 0 + t*(p*c396))) + w1*(p*(c302 + p*(c303 &
            + p*c304)) + 0 + t*(p*(c377 + p*c378) + 0 + t*(p*c397)) &
            + w1*(p*(c352 + p*c353) + 0 + t*(p*c363) + w1*(p*c354))))
      end do
   end subroutine h_tt_row

   pure function h_tt(n, s, t, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, p
      real(wp) :: h_tt(n)
      call h_tt_row(n, s, t, p, h_tt)
   end function h_tt

end module eosf_teos75_terms_rows
