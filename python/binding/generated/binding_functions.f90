! Generated from the modules in fortran/thermodynamics.
! Change that, and run `make generate`.
module binding_functions
   use binding_rows, only: row_t
   use eosf_constants, only: wp
   use eosf_neighbours_rows, only: f1 => turner_rsubrho, f2 => &
      ipv_vs_fnsquared_ratio, f3 => distance, f4 => &
      geostrophic_velocity
   use eosf_adiabat_rows, only: f5 => rho, f6 => rho_anomaly, f7 => &
      specvol_anomaly, f8 => rho_alpha_beta, f9 => in_situ, f10 => &
      rho_second_derivatives
   use eosf_enthalpy_rows, only: f11 => enthalpy_ct_exact, f12 => &
      ct_from_enthalpy_exact, f13 => if_liquid, f14 => &
      enthalpy_first_derivatives_ct_exact, f15 => &
      enthalpy_second_derivatives_ct_exact, f16 => &
      adiabatic_lapse_rate_from_ct
   use eosf_entropy_rows, only: f17 => entropy_from_t, f18 => &
      entropy_from_pt, f19 => entropy_from_ct, f20 => entropy_part, &
      f21 => entropy_part_zerop, f22 => gibbs_pt0_pt0, f23 => &
      pt_from_entropy, f24 => ct_from_entropy, f25 => &
      entropy_first_derivatives, f26 => entropy_second_derivatives, &
      f27 => ct_first_derivatives, f28 => ct_second_derivatives, f29 &
      => pt_first_derivatives, f30 => pt_second_derivatives
   use eosf_eos80_rows, only: f31 => adiabatic_lapse_rate, f32 => &
      pt_from_t, f33 => t_freezing, f34 => its90_adiabatic_lapse_rate, &
      f35 => its90_pt_from_t, f36 => its90_t_freezing
   use eosf_freezing_rows, only: f37 => linear, f38 => nemo, f39 => &
      ct_poly, f40 => t_poly, f41 => air_in_t, f42 => air_in_ct
   use eosf_freezing_exact_rows, only: f43 => t_freezing, f44 => &
      ct_freezing, f45 => t_at_ct_freezing_poly, f46 => &
      t_freezing_first_derivatives, f47 => &
      ct_freezing_first_derivatives, f48 => &
      t_freezing_first_derivatives_poly, f49 => &
      ct_freezing_first_derivatives_poly
   use eosf_freezing_inverses_rows, only: f50 => &
      sa_freezing_from_ct_poly, f51 => sa_freezing_from_ct, f52 => &
      sa_freezing_from_t, f53 => sa_freezing_from_t_poly, f54 => &
      pressure_freezing_ct
   use eosf_gibbs_rows, only: f55 => salt_log_salt, f56 => gibbs_000, &
      f57 => gibbs_100, f58 => gibbs_010, f59 => gibbs_001, f60 => &
      gibbs_200, f61 => gibbs_110, f62 => gibbs_020, f63 => gibbs_101, &
      f64 => gibbs_011, f65 => gibbs_002, f66 => rho_t_exact, f67 => &
      specvol_t_exact, f68 => enthalpy_t_exact, f69 => &
      sound_speed_t_exact
   use eosf_gravity_rows, only: f70 => gravity, f71 => height_of, f72 &
      => steric_height, f73 => coriolis, f74 => sine
   use eosf_guesses_rows, only: f75 => guess_pt_from_t
   use eosf_in_situ_rows, only: f76 => pot_rho_t_exact, f77 => &
      alpha_wrt_t_exact, f78 => beta_const_t_exact, f79 => &
      kappa_t_exact, f80 => cp_t_exact, f81 => &
      chem_potential_water_t_exact, f82 => &
      t_deriv_chem_potential_water_t_exact, f83 => &
      dilution_coefficient_t_exact, f84 => &
      ct_first_derivatives_wrt_t_exact
   use eosf_jackett06_rows, only: f85 => pt_from_t, f86 => t_from_pt, &
      f87 => ct_from_pt, f88 => pt_from_ct, f89 => ct_from_t, f90 => &
      t_from_ct, f91 => adiabatic_lapse_rate, f92 => sa_from_sp, f93 &
      => freshwater_fraction
   use eosf_jackett06_freezing_rows, only: f94 => t_with_air, f95 => &
      pt_with_air, f96 => ct_with_air, f97 => t_freezing_bound, f98 => &
      pt_freezing_bound, f99 => ct_freezing_bound
   use eosf_jackett06_funnel_rows, only: f100 => in_pt_funnel, f101 => &
      in_ct_funnel
   use eosf_properties_rows, only: f102 => spiciness0, f103 => &
      spiciness1, f104 => spiciness2, f105 => o2sol_sp_pt, f106 => &
      o2sol, f107 => latentheat_evap_ct, f108 => latentheat_evap_t
   use eosf_pss78_rows, only: f109 => sp_from_c, f110 => &
      sp_salinometer, f111 => c_from_sp, f112 => hill_ratio_at_sp2, &
      f113 => sp_from_sk, f114 => t90_from_t68
   use eosf_salinities_rows, only: f115 => sa_from_sp, f116 => &
      sp_from_sa, f117 => sstar_from_sp, f118 => sp_from_sstar, f119 &
      => deltasa_from_sp, f120 => sa_from_sstar, f121 => &
      sstar_from_sa, f122 => fdelta, f123 => sa_from_sp_baltic, f124 &
      => sp_from_sa_baltic
   use eosf_teos10_rows, only: f125 => pt_from_t, f126 => t_from_pt, &
      f127 => pt0_from_t, f128 => ct_from_pt, f129 => pt_from_ct, f130 &
      => ct_from_t, f131 => t_from_ct, f132 => pt_slopes, f133 => &
      pt_curvature, f134 => sr_from_sp, f135 => sp_from_sr
   use eosf_teos10_funnel_rows, only: f136 => in_funnel, f137 => &
      in_gsws_funnel
   use eosf_teos48_height_rows, only: f138 => z_at, f139 => p_at, f140 &
      => grav
   use eosf_teos75_height_rows, only: f141 => z_at, f142 => p_at, f143 &
      => grav
   use eosf_vertical_rows, only: f144 => depth_as_pressure, f145 => &
      scrum_pressure, f146 => boussinesq_pressure, f147 => &
      loaded_pressure, f148 => pop_pressure
   use eosf_volume75_rows, only: f149 => specvol_alpha_beta, f150 => &
      alpha_on_beta, f151 => internal_energy, f152 => &
      specvol_anom_standard, f153 => specvol_sso_0, f154 => &
      enthalpy_sso_0, f155 => specvol_first_derivatives, f156 => &
      specvol_second_derivatives, f157 => rho_second_derivatives, f158 &
      => enthalpy_first_derivatives, f159 => &
      enthalpy_second_derivatives, f160 => &
      specvol_first_derivatives_wrt_enthalpy, f161 => &
      specvol_second_derivatives_wrt_enthalpy, f162 => &
      rho_first_derivatives_wrt_enthalpy, f163 => &
      rho_second_derivatives_wrt_enthalpy
   use eosf_volume75_inverses_rows, only: f164 => sa_from_rho, f165 => &
      ct_maxdensity, f166 => ct_from_rho, f167 => ct_from_enthalpy
   implicit none
   private
   public :: function_number, call_function
contains
   pure integer function function_number(name) result(number)
      character(len=*), intent(in) :: name
      select case (name)
      case ("neighbours.turner_rsubrho")
         number = 1
      case ("neighbours.ipv_vs_fnsquared_ratio")
         number = 2
      case ("neighbours.distance")
         number = 3
      case ("neighbours.geostrophic_velocity")
         number = 4
      case ("adiabat.rho")
         number = 5
      case ("adiabat.rho_anomaly")
         number = 6
      case ("adiabat.specvol_anomaly")
         number = 7
      case ("adiabat.rho_alpha_beta")
         number = 8
      case ("adiabat.in_situ")
         number = 9
      case ("adiabat.rho_second_derivatives")
         number = 10
      case ("enthalpy.enthalpy_ct_exact")
         number = 11
      case ("enthalpy.ct_from_enthalpy_exact")
         number = 12
      case ("enthalpy.if_liquid")
         number = 13
      case ("enthalpy.enthalpy_first_derivatives_ct_exact")
         number = 14
      case ("enthalpy.enthalpy_second_derivatives_ct_exact")
         number = 15
      case ("enthalpy.adiabatic_lapse_rate_from_ct")
         number = 16
      case ("entropy.entropy_from_t")
         number = 17
      case ("entropy.entropy_from_pt")
         number = 18
      case ("entropy.entropy_from_ct")
         number = 19
      case ("entropy.entropy_part")
         number = 20
      case ("entropy.entropy_part_zerop")
         number = 21
      case ("entropy.gibbs_pt0_pt0")
         number = 22
      case ("entropy.pt_from_entropy")
         number = 23
      case ("entropy.ct_from_entropy")
         number = 24
      case ("entropy.entropy_first_derivatives")
         number = 25
      case ("entropy.entropy_second_derivatives")
         number = 26
      case ("entropy.ct_first_derivatives")
         number = 27
      case ("entropy.ct_second_derivatives")
         number = 28
      case ("entropy.pt_first_derivatives")
         number = 29
      case ("entropy.pt_second_derivatives")
         number = 30
      case ("eos80.adiabatic_lapse_rate")
         number = 31
      case ("eos80.pt_from_t")
         number = 32
      case ("eos80.t_freezing")
         number = 33
      case ("eos80.its90_adiabatic_lapse_rate")
         number = 34
      case ("eos80.its90_pt_from_t")
         number = 35
      case ("eos80.its90_t_freezing")
         number = 36
      case ("freezing.linear")
         number = 37
      case ("freezing.nemo")
         number = 38
      case ("freezing.ct_poly")
         number = 39
      case ("freezing.t_poly")
         number = 40
      case ("freezing.air_in_t")
         number = 41
      case ("freezing.air_in_ct")
         number = 42
      case ("freezing_exact.t_freezing")
         number = 43
      case ("freezing_exact.ct_freezing")
         number = 44
      case ("freezing_exact.t_at_ct_freezing_poly")
         number = 45
      case ("freezing_exact.t_freezing_first_derivatives")
         number = 46
      case ("freezing_exact.ct_freezing_first_derivatives")
         number = 47
      case ("freezing_exact.t_freezing_first_derivatives_poly")
         number = 48
      case ("freezing_exact.ct_freezing_first_derivatives_poly")
         number = 49
      case ("freezing_inverses.sa_freezing_from_ct_poly")
         number = 50
      case ("freezing_inverses.sa_freezing_from_ct")
         number = 51
      case ("freezing_inverses.sa_freezing_from_t")
         number = 52
      case ("freezing_inverses.sa_freezing_from_t_poly")
         number = 53
      case ("freezing_inverses.pressure_freezing_ct")
         number = 54
      case ("gibbs.salt_log_salt")
         number = 55
      case ("gibbs.gibbs_000")
         number = 56
      case ("gibbs.gibbs_100")
         number = 57
      case ("gibbs.gibbs_010")
         number = 58
      case ("gibbs.gibbs_001")
         number = 59
      case ("gibbs.gibbs_200")
         number = 60
      case ("gibbs.gibbs_110")
         number = 61
      case ("gibbs.gibbs_020")
         number = 62
      case ("gibbs.gibbs_101")
         number = 63
      case ("gibbs.gibbs_011")
         number = 64
      case ("gibbs.gibbs_002")
         number = 65
      case ("gibbs.rho_t_exact")
         number = 66
      case ("gibbs.specvol_t_exact")
         number = 67
      case ("gibbs.enthalpy_t_exact")
         number = 68
      case ("gibbs.sound_speed_t_exact")
         number = 69
      case ("gravity.gravity")
         number = 70
      case ("gravity.height_of")
         number = 71
      case ("gravity.steric_height")
         number = 72
      case ("gravity.coriolis")
         number = 73
      case ("gravity.sine")
         number = 74
      case ("guesses.guess_pt_from_t")
         number = 75
      case ("in_situ.pot_rho_t_exact")
         number = 76
      case ("in_situ.alpha_wrt_t_exact")
         number = 77
      case ("in_situ.beta_const_t_exact")
         number = 78
      case ("in_situ.kappa_t_exact")
         number = 79
      case ("in_situ.cp_t_exact")
         number = 80
      case ("in_situ.chem_potential_water_t_exact")
         number = 81
      case ("in_situ.t_deriv_chem_potential_water_t_exact")
         number = 82
      case ("in_situ.dilution_coefficient_t_exact")
         number = 83
      case ("in_situ.ct_first_derivatives_wrt_t_exact")
         number = 84
      case ("jackett06.pt_from_t")
         number = 85
      case ("jackett06.t_from_pt")
         number = 86
      case ("jackett06.ct_from_pt")
         number = 87
      case ("jackett06.pt_from_ct")
         number = 88
      case ("jackett06.ct_from_t")
         number = 89
      case ("jackett06.t_from_ct")
         number = 90
      case ("jackett06.adiabatic_lapse_rate")
         number = 91
      case ("jackett06.sa_from_sp")
         number = 92
      case ("jackett06.freshwater_fraction")
         number = 93
      case ("jackett06_freezing.t_with_air")
         number = 94
      case ("jackett06_freezing.pt_with_air")
         number = 95
      case ("jackett06_freezing.ct_with_air")
         number = 96
      case ("jackett06_freezing.t_freezing_bound")
         number = 97
      case ("jackett06_freezing.pt_freezing_bound")
         number = 98
      case ("jackett06_freezing.ct_freezing_bound")
         number = 99
      case ("jackett06_funnel.in_pt_funnel")
         number = 100
      case ("jackett06_funnel.in_ct_funnel")
         number = 101
      case ("properties.spiciness0")
         number = 102
      case ("properties.spiciness1")
         number = 103
      case ("properties.spiciness2")
         number = 104
      case ("properties.o2sol_sp_pt")
         number = 105
      case ("properties.o2sol")
         number = 106
      case ("properties.latentheat_evap_ct")
         number = 107
      case ("properties.latentheat_evap_t")
         number = 108
      case ("pss78.sp_from_c")
         number = 109
      case ("pss78.sp_salinometer")
         number = 110
      case ("pss78.c_from_sp")
         number = 111
      case ("pss78.hill_ratio_at_sp2")
         number = 112
      case ("pss78.sp_from_sk")
         number = 113
      case ("pss78.t90_from_t68")
         number = 114
      case ("salinities.sa_from_sp")
         number = 115
      case ("salinities.sp_from_sa")
         number = 116
      case ("salinities.sstar_from_sp")
         number = 117
      case ("salinities.sp_from_sstar")
         number = 118
      case ("salinities.deltasa_from_sp")
         number = 119
      case ("salinities.sa_from_sstar")
         number = 120
      case ("salinities.sstar_from_sa")
         number = 121
      case ("salinities.fdelta")
         number = 122
      case ("salinities.sa_from_sp_baltic")
         number = 123
      case ("salinities.sp_from_sa_baltic")
         number = 124
      case ("teos10.pt_from_t")
         number = 125
      case ("teos10.t_from_pt")
         number = 126
      case ("teos10.pt0_from_t")
         number = 127
      case ("teos10.ct_from_pt")
         number = 128
      case ("teos10.pt_from_ct")
         number = 129
      case ("teos10.ct_from_t")
         number = 130
      case ("teos10.t_from_ct")
         number = 131
      case ("teos10.pt_slopes")
         number = 132
      case ("teos10.pt_curvature")
         number = 133
      case ("teos10.sr_from_sp")
         number = 134
      case ("teos10.sp_from_sr")
         number = 135
      case ("teos10_funnel.in_funnel")
         number = 136
      case ("teos10_funnel.in_gsws_funnel")
         number = 137
      case ("teos48_height.z_at")
         number = 138
      case ("teos48_height.p_at")
         number = 139
      case ("teos48_height.grav")
         number = 140
      case ("teos75_height.z_at")
         number = 141
      case ("teos75_height.p_at")
         number = 142
      case ("teos75_height.grav")
         number = 143
      case ("vertical.depth_as_pressure")
         number = 144
      case ("vertical.scrum_pressure")
         number = 145
      case ("vertical.boussinesq_pressure")
         number = 146
      case ("vertical.loaded_pressure")
         number = 147
      case ("vertical.pop_pressure")
         number = 148
      case ("volume75.specvol_alpha_beta")
         number = 149
      case ("volume75.alpha_on_beta")
         number = 150
      case ("volume75.internal_energy")
         number = 151
      case ("volume75.specvol_anom_standard")
         number = 152
      case ("volume75.specvol_sso_0")
         number = 153
      case ("volume75.enthalpy_sso_0")
         number = 154
      case ("volume75.specvol_first_derivatives")
         number = 155
      case ("volume75.specvol_second_derivatives")
         number = 156
      case ("volume75.rho_second_derivatives")
         number = 157
      case ("volume75.enthalpy_first_derivatives")
         number = 158
      case ("volume75.enthalpy_second_derivatives")
         number = 159
      case ("volume75.specvol_first_derivatives_wrt_enthalpy")
         number = 160
      case ("volume75.specvol_second_derivatives_wrt_enthalpy")
         number = 161
      case ("volume75.rho_first_derivatives_wrt_enthalpy")
         number = 162
      case ("volume75.rho_second_derivatives_wrt_enthalpy")
         number = 163
      case ("volume75_inverses.sa_from_rho")
         number = 164
      case ("volume75_inverses.ct_maxdensity")
         number = 165
      case ("volume75_inverses.ct_from_rho")
         number = 166
      case ("volume75_inverses.ct_from_enthalpy")
         number = 167
      case default
         number = 0
      end select
   end function function_number

   !> The first result is no pointer, so a function writes straight into it.
   subroutine call_function(number, n, a, first, x)
      integer, intent(in) :: number, n
      type(row_t), intent(in) :: a(:), x(:)
      real(wp), intent(out) :: first(n)
      select case (number)
      case (1)
         call f1(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v, a(5)%v, a(6)%v, &
            first, x(1)%v, x(2)%v)
      case (2)
         call f2(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v, a(5)%v, a(6)%v, &
            a(7)%v, first, x(1)%v)
      case (3)
         first = f3(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v, a(5)%v, a(6)%v)
      case (4)
         first = f4(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (5)
         first = f5(n, a(1)%v, a(2)%v, a(3)%v)
      case (6)
         first = f6(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (7)
         first = f7(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (8)
         call f8(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (9)
         call f9(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v, &
            x(3)%v, x(4)%v)
      case (10)
         call f10(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v, &
            x(3)%v, x(4)%v)
      case (11)
         first = f11(n, a(1)%v, a(2)%v, a(3)%v)
      case (12)
         first = f12(n, a(1)%v, a(2)%v, a(3)%v)
      case (13)
         first = f13(n, a(1)%v, a(2)%v, a(3)%v)
      case (14)
         call f14(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (15)
         call f15(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (16)
         first = f16(n, a(1)%v, a(2)%v, a(3)%v)
      case (17)
         first = f17(n, a(1)%v, a(2)%v, a(3)%v)
      case (18)
         first = f18(n, a(1)%v, a(2)%v)
      case (19)
         first = f19(n, a(1)%v, a(2)%v)
      case (20)
         first = f20(n, a(1)%v, a(2)%v, a(3)%v)
      case (21)
         first = f21(n, a(1)%v, a(2)%v)
      case (22)
         first = f22(n, a(1)%v, a(2)%v)
      case (23)
         first = f23(n, a(1)%v, a(2)%v)
      case (24)
         first = f24(n, a(1)%v, a(2)%v)
      case (25)
         call f25(n, a(1)%v, a(2)%v, first, x(1)%v)
      case (26)
         call f26(n, a(1)%v, a(2)%v, first, x(1)%v, x(2)%v)
      case (27)
         call f27(n, a(1)%v, a(2)%v, first, x(1)%v)
      case (28)
         call f28(n, a(1)%v, a(2)%v, first, x(1)%v, x(2)%v)
      case (29)
         call f29(n, a(1)%v, a(2)%v, first, x(1)%v)
      case (30)
         call f30(n, a(1)%v, a(2)%v, first, x(1)%v, x(2)%v)
      case (31)
         first = f31(n, a(1)%v, a(2)%v, a(3)%v)
      case (32)
         first = f32(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (33)
         first = f33(n, a(1)%v, a(2)%v)
      case (34)
         first = f34(n, a(1)%v, a(2)%v, a(3)%v)
      case (35)
         first = f35(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (36)
         first = f36(n, a(1)%v, a(2)%v)
      case (37)
         first = f37(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v, a(5)%v)
      case (38)
         first = f38(n, a(1)%v, a(2)%v)
      case (39)
         first = f39(n, a(1)%v, a(2)%v, a(3)%v)
      case (40)
         first = f40(n, a(1)%v, a(2)%v, a(3)%v)
      case (41)
         first = f41(n, a(1)%v)
      case (42)
         first = f42(n, a(1)%v)
      case (43)
         first = f43(n, a(1)%v, a(2)%v, a(3)%v)
      case (44)
         first = f44(n, a(1)%v, a(2)%v, a(3)%v)
      case (45)
         first = f45(n, a(1)%v, a(2)%v, a(3)%v)
      case (46)
         call f46(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (47)
         call f47(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (48)
         call f48(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (49)
         call f49(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (50)
         first = f50(n, a(1)%v, a(2)%v, a(3)%v)
      case (51)
         first = f51(n, a(1)%v, a(2)%v, a(3)%v)
      case (52)
         first = f52(n, a(1)%v, a(2)%v, a(3)%v)
      case (53)
         first = f53(n, a(1)%v, a(2)%v, a(3)%v)
      case (54)
         first = f54(n, a(1)%v, a(2)%v, a(3)%v)
      case (55)
         first = f55(n, a(1)%v)
      case (56)
         first = f56(n, a(1)%v, a(2)%v, a(3)%v)
      case (57)
         first = f57(n, a(1)%v, a(2)%v, a(3)%v)
      case (58)
         first = f58(n, a(1)%v, a(2)%v, a(3)%v)
      case (59)
         first = f59(n, a(1)%v, a(2)%v, a(3)%v)
      case (60)
         first = f60(n, a(1)%v, a(2)%v, a(3)%v)
      case (61)
         first = f61(n, a(1)%v, a(2)%v, a(3)%v)
      case (62)
         first = f62(n, a(1)%v, a(2)%v, a(3)%v)
      case (63)
         first = f63(n, a(1)%v, a(2)%v, a(3)%v)
      case (64)
         first = f64(n, a(1)%v, a(2)%v, a(3)%v)
      case (65)
         first = f65(n, a(1)%v, a(2)%v, a(3)%v)
      case (66)
         first = f66(n, a(1)%v, a(2)%v, a(3)%v)
      case (67)
         first = f67(n, a(1)%v, a(2)%v, a(3)%v)
      case (68)
         first = f68(n, a(1)%v, a(2)%v, a(3)%v)
      case (69)
         first = f69(n, a(1)%v, a(2)%v, a(3)%v)
      case (70)
         first = f70(n, a(1)%v)
      case (71)
         first = f71(n, a(1)%v, a(2)%v)
      case (72)
         first = f72(n, a(1)%v)
      case (73)
         first = f73(n, a(1)%v)
      case (74)
         first = f74(n, a(1)%v)
      case (75)
         first = f75(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (76)
         first = f76(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (77)
         first = f77(n, a(1)%v, a(2)%v, a(3)%v)
      case (78)
         first = f78(n, a(1)%v, a(2)%v, a(3)%v)
      case (79)
         first = f79(n, a(1)%v, a(2)%v, a(3)%v)
      case (80)
         first = f80(n, a(1)%v, a(2)%v, a(3)%v)
      case (81)
         first = f81(n, a(1)%v, a(2)%v, a(3)%v)
      case (82)
         first = f82(n, a(1)%v, a(2)%v, a(3)%v)
      case (83)
         first = f83(n, a(1)%v, a(2)%v, a(3)%v)
      case (84)
         call f84(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (85)
         first = f85(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (86)
         first = f86(n, a(1)%v, a(2)%v, a(3)%v)
      case (87)
         first = f87(n, a(1)%v, a(2)%v)
      case (88)
         first = f88(n, a(1)%v, a(2)%v)
      case (89)
         first = f89(n, a(1)%v, a(2)%v, a(3)%v)
      case (90)
         first = f90(n, a(1)%v, a(2)%v, a(3)%v)
      case (91)
         first = f91(n, a(1)%v, a(2)%v, a(3)%v)
      case (92)
         first = f92(n, a(1)%v)
      case (93)
         first = f93(n, a(1)%v)
      case (94)
         first = f94(n, a(1)%v, a(2)%v, a(3)%v)
      case (95)
         first = f95(n, a(1)%v, a(2)%v, a(3)%v)
      case (96)
         first = f96(n, a(1)%v, a(2)%v, a(3)%v)
      case (97)
         first = f97(n, a(1)%v, a(2)%v)
      case (98)
         first = f98(n, a(1)%v, a(2)%v)
      case (99)
         first = f99(n, a(1)%v, a(2)%v)
      case (100)
         first = f100(n, a(1)%v, a(2)%v, a(3)%v)
      case (101)
         first = f101(n, a(1)%v, a(2)%v, a(3)%v)
      case (102)
         first = f102(n, a(1)%v, a(2)%v)
      case (103)
         first = f103(n, a(1)%v, a(2)%v)
      case (104)
         first = f104(n, a(1)%v, a(2)%v)
      case (105)
         first = f105(n, a(1)%v, a(2)%v)
      case (106)
         first = f106(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v, a(5)%v)
      case (107)
         first = f107(n, a(1)%v, a(2)%v)
      case (108)
         first = f108(n, a(1)%v, a(2)%v)
      case (109)
         first = f109(n, a(1)%v, a(2)%v, a(3)%v)
      case (110)
         first = f110(n, a(1)%v, a(2)%v)
      case (111)
         first = f111(n, a(1)%v, a(2)%v, a(3)%v)
      case (112)
         first = f112(n, a(1)%v)
      case (113)
         first = f113(n, a(1)%v)
      case (114)
         first = f114(n, a(1)%v)
      case (115)
         first = f115(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (116)
         first = f116(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (117)
         first = f117(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (118)
         first = f118(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (119)
         first = f119(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (120)
         first = f120(n, a(1)%v, a(2)%v)
      case (121)
         first = f121(n, a(1)%v, a(2)%v)
      case (122)
         first = f122(n, a(1)%v)
      case (123)
         first = f123(n, a(1)%v, a(2)%v, a(3)%v)
      case (124)
         first = f124(n, a(1)%v, a(2)%v, a(3)%v)
      case (125)
         first = f125(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (126)
         first = f126(n, a(1)%v, a(2)%v, a(3)%v)
      case (127)
         first = f127(n, a(1)%v, a(2)%v, a(3)%v)
      case (128)
         first = f128(n, a(1)%v, a(2)%v)
      case (129)
         first = f129(n, a(1)%v, a(2)%v)
      case (130)
         first = f130(n, a(1)%v, a(2)%v, a(3)%v)
      case (131)
         first = f131(n, a(1)%v, a(2)%v, a(3)%v)
      case (132)
         call f132(n, a(1)%v, a(2)%v, first, x(1)%v)
      case (133)
         call f133(n, a(1)%v, a(2)%v, first, x(1)%v, x(2)%v)
      case (134)
         first = f134(n, a(1)%v)
      case (135)
         first = f135(n, a(1)%v)
      case (136)
         first = f136(n, a(1)%v, a(2)%v, a(3)%v)
      case (137)
         first = f137(n, a(1)%v, a(2)%v, a(3)%v)
      case (138)
         first = f138(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (139)
         first = f139(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (140)
         first = f140(n, a(1)%v, a(2)%v)
      case (141)
         first = f141(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (142)
         first = f142(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (143)
         first = f143(n, a(1)%v, a(2)%v)
      case (144)
         first = f144(n, a(1)%v)
      case (145)
         first = f145(n, a(1)%v)
      case (146)
         first = f146(n, a(1)%v, a(2)%v, a(3)%v)
      case (147)
         first = f147(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v)
      case (148)
         first = f148(n, a(1)%v)
      case (149)
         call f149(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (150)
         first = f150(n, a(1)%v, a(2)%v, a(3)%v)
      case (151)
         first = f151(n, a(1)%v, a(2)%v, a(3)%v)
      case (152)
         first = f152(n, a(1)%v, a(2)%v, a(3)%v)
      case (153)
         first = f153(n, a(1)%v)
      case (154)
         first = f154(n, a(1)%v)
      case (155)
         call f155(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (156)
         call f156(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v, &
            x(3)%v, x(4)%v)
      case (157)
         call f157(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v, &
            x(3)%v, x(4)%v)
      case (158)
         call f158(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (159)
         call f159(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (160)
         call f160(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (161)
         call f161(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (162)
         call f162(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (163)
         call f163(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v, x(2)%v)
      case (164)
         first = f164(n, a(1)%v, a(2)%v, a(3)%v)
      case (165)
         first = f165(n, a(1)%v, a(2)%v)
      case (166)
         call f166(n, a(1)%v, a(2)%v, a(3)%v, first, x(1)%v)
      case (167)
         first = f167(n, a(1)%v, a(2)%v, a(3)%v)
      case default
         return
      end select
   end subroutine call_function
end module binding_functions
