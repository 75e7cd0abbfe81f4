! Generated from the modules in fortran/thermodynamics.
! Change that, and run `make generate`.
module binding_functions
   use binding_rows, only: row_t, copy
   use eosf_adiabat_rows, only: f1 => rho, f2 => rho_anomaly, f3 => &
      specvol_anomaly, f4 => rho_alpha_beta, f5 => &
      rho_second_derivatives
   use eosf_eos80_rows, only: f6 => adiabatic_lapse_rate, f7 => &
      pt_from_t, f8 => t_freezing, f9 => its90_adiabatic_lapse_rate, &
      f10 => its90_pt_from_t, f11 => its90_t_freezing
   use eosf_freezing_rows, only: f12 => linear, f13 => nemo, f14 => &
      ct_poly, f15 => t_poly, f16 => air_in_t, f17 => air_in_ct
   use eosf_gibbs_rows, only: f18 => gibbs_000, f19 => gibbs_100, f20 &
      => gibbs_010, f21 => gibbs_001, f22 => gibbs_200, f23 => &
      gibbs_110, f24 => gibbs_020, f25 => gibbs_101, f26 => gibbs_011, &
      f27 => gibbs_002, f28 => rho_t_exact, f29 => specvol_t_exact, &
      f30 => enthalpy_t_exact, f31 => sound_speed_t_exact
   use eosf_gravity_rows, only: f32 => gravity, f33 => height_of, f34 &
      => sine
   use eosf_guesses_rows, only: f35 => guess_pt_from_t
   use eosf_jackett06_rows, only: f36 => pt_from_t, f37 => t_from_pt, &
      f38 => ct_from_pt, f39 => pt_from_ct, f40 => ct_from_t, f41 => &
      t_from_ct, f42 => adiabatic_lapse_rate, f43 => sa_from_sp, f44 &
      => freshwater_fraction
   use eosf_jackett06_freezing_rows, only: f45 => t_with_air, f46 => &
      pt_with_air, f47 => ct_with_air, f48 => t_freezing_bound, f49 => &
      pt_freezing_bound, f50 => ct_freezing_bound
   use eosf_jackett06_funnel_rows, only: f51 => in_pt_funnel, f52 => &
      in_ct_funnel
   use eosf_teos10_rows, only: f53 => pt_from_t, f54 => t_from_pt, f55 &
      => pt0_from_t, f56 => ct_from_pt, f57 => pt_from_ct, f58 => &
      ct_from_t, f59 => t_from_ct, f60 => pt_slopes, f61 => &
      pt_curvature, f62 => sr_from_sp, f63 => sp_from_sr
   use eosf_teos10_funnel_rows, only: f64 => in_funnel
   use eosf_teos48_height_rows, only: f65 => z_at, f66 => p_at, f67 => &
      grav
   use eosf_teos75_height_rows, only: f68 => z_at, f69 => p_at, f70 => &
      grav
   use eosf_vertical_rows, only: f71 => depth_as_pressure, f72 => &
      scrum_pressure, f73 => boussinesq_pressure, f74 => pop_pressure
   implicit none
   private
   public :: function_number, call_function
contains
   pure integer function function_number(name) result(number)
      character(len=*), intent(in) :: name
      select case (name)
      case ("adiabat.rho")
         number = 1
      case ("adiabat.rho_anomaly")
         number = 2
      case ("adiabat.specvol_anomaly")
         number = 3
      case ("adiabat.rho_alpha_beta")
         number = 4
      case ("adiabat.rho_second_derivatives")
         number = 5
      case ("eos80.adiabatic_lapse_rate")
         number = 6
      case ("eos80.pt_from_t")
         number = 7
      case ("eos80.t_freezing")
         number = 8
      case ("eos80.its90_adiabatic_lapse_rate")
         number = 9
      case ("eos80.its90_pt_from_t")
         number = 10
      case ("eos80.its90_t_freezing")
         number = 11
      case ("freezing.linear")
         number = 12
      case ("freezing.nemo")
         number = 13
      case ("freezing.ct_poly")
         number = 14
      case ("freezing.t_poly")
         number = 15
      case ("freezing.air_in_t")
         number = 16
      case ("freezing.air_in_ct")
         number = 17
      case ("gibbs.gibbs_000")
         number = 18
      case ("gibbs.gibbs_100")
         number = 19
      case ("gibbs.gibbs_010")
         number = 20
      case ("gibbs.gibbs_001")
         number = 21
      case ("gibbs.gibbs_200")
         number = 22
      case ("gibbs.gibbs_110")
         number = 23
      case ("gibbs.gibbs_020")
         number = 24
      case ("gibbs.gibbs_101")
         number = 25
      case ("gibbs.gibbs_011")
         number = 26
      case ("gibbs.gibbs_002")
         number = 27
      case ("gibbs.rho_t_exact")
         number = 28
      case ("gibbs.specvol_t_exact")
         number = 29
      case ("gibbs.enthalpy_t_exact")
         number = 30
      case ("gibbs.sound_speed_t_exact")
         number = 31
      case ("gravity.gravity")
         number = 32
      case ("gravity.height_of")
         number = 33
      case ("gravity.sine")
         number = 34
      case ("guesses.guess_pt_from_t")
         number = 35
      case ("jackett06.pt_from_t")
         number = 36
      case ("jackett06.t_from_pt")
         number = 37
      case ("jackett06.ct_from_pt")
         number = 38
      case ("jackett06.pt_from_ct")
         number = 39
      case ("jackett06.ct_from_t")
         number = 40
      case ("jackett06.t_from_ct")
         number = 41
      case ("jackett06.adiabatic_lapse_rate")
         number = 42
      case ("jackett06.sa_from_sp")
         number = 43
      case ("jackett06.freshwater_fraction")
         number = 44
      case ("jackett06_freezing.t_with_air")
         number = 45
      case ("jackett06_freezing.pt_with_air")
         number = 46
      case ("jackett06_freezing.ct_with_air")
         number = 47
      case ("jackett06_freezing.t_freezing_bound")
         number = 48
      case ("jackett06_freezing.pt_freezing_bound")
         number = 49
      case ("jackett06_freezing.ct_freezing_bound")
         number = 50
      case ("jackett06_funnel.in_pt_funnel")
         number = 51
      case ("jackett06_funnel.in_ct_funnel")
         number = 52
      case ("teos10.pt_from_t")
         number = 53
      case ("teos10.t_from_pt")
         number = 54
      case ("teos10.pt0_from_t")
         number = 55
      case ("teos10.ct_from_pt")
         number = 56
      case ("teos10.pt_from_ct")
         number = 57
      case ("teos10.ct_from_t")
         number = 58
      case ("teos10.t_from_ct")
         number = 59
      case ("teos10.pt_slopes")
         number = 60
      case ("teos10.pt_curvature")
         number = 61
      case ("teos10.sr_from_sp")
         number = 62
      case ("teos10.sp_from_sr")
         number = 63
      case ("teos10_funnel.in_funnel")
         number = 64
      case ("teos48_height.z_at")
         number = 65
      case ("teos48_height.p_at")
         number = 66
      case ("teos48_height.grav")
         number = 67
      case ("teos75_height.z_at")
         number = 68
      case ("teos75_height.p_at")
         number = 69
      case ("teos75_height.grav")
         number = 70
      case ("vertical.depth_as_pressure")
         number = 71
      case ("vertical.scrum_pressure")
         number = 72
      case ("vertical.boussinesq_pressure")
         number = 73
      case ("vertical.pop_pressure")
         number = 74
      case default
         number = 0
      end select
   end function function_number

   subroutine call_function(number, n, a, x)
      integer, intent(in) :: number, n
      type(row_t), intent(in) :: a(:), x(:)
      select case (number)
      case (1)
         call copy(n, f1(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (2)
         call copy(n, f2(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (3)
         call copy(n, f3(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (4)
         call f4(n, a(1)%v, a(2)%v, a(3)%v, x(1)%v, x(2)%v, x(3)%v)
      case (5)
         call f5(n, a(1)%v, a(2)%v, a(3)%v, x(1)%v, x(2)%v, x(3)%v, &
            x(4)%v, x(5)%v)
      case (6)
         call copy(n, f6(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (7)
         call copy(n, f7(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (8)
         call copy(n, f8(n, a(1)%v, a(2)%v), x(1)%v)
      case (9)
         call copy(n, f9(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (10)
         call copy(n, f10(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (11)
         call copy(n, f11(n, a(1)%v, a(2)%v), x(1)%v)
      case (12)
         call copy(n, f12(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v, a(5)%v), &
            x(1)%v)
      case (13)
         call copy(n, f13(n, a(1)%v, a(2)%v), x(1)%v)
      case (14)
         call copy(n, f14(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (15)
         call copy(n, f15(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (16)
         call copy(n, f16(n, a(1)%v), x(1)%v)
      case (17)
         call copy(n, f17(n, a(1)%v), x(1)%v)
      case (18)
         call copy(n, f18(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (19)
         call copy(n, f19(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (20)
         call copy(n, f20(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (21)
         call copy(n, f21(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (22)
         call copy(n, f22(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (23)
         call copy(n, f23(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (24)
         call copy(n, f24(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (25)
         call copy(n, f25(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (26)
         call copy(n, f26(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (27)
         call copy(n, f27(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (28)
         call copy(n, f28(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (29)
         call copy(n, f29(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (30)
         call copy(n, f30(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (31)
         call copy(n, f31(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (32)
         call copy(n, f32(n, a(1)%v), x(1)%v)
      case (33)
         call copy(n, f33(n, a(1)%v, a(2)%v), x(1)%v)
      case (34)
         call copy(n, f34(n, a(1)%v), x(1)%v)
      case (35)
         call copy(n, f35(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (36)
         call copy(n, f36(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (37)
         call copy(n, f37(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (38)
         call copy(n, f38(n, a(1)%v, a(2)%v), x(1)%v)
      case (39)
         call copy(n, f39(n, a(1)%v, a(2)%v), x(1)%v)
      case (40)
         call copy(n, f40(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (41)
         call copy(n, f41(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (42)
         call copy(n, f42(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (43)
         call copy(n, f43(n, a(1)%v), x(1)%v)
      case (44)
         call copy(n, f44(n, a(1)%v), x(1)%v)
      case (45)
         call copy(n, f45(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (46)
         call copy(n, f46(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (47)
         call copy(n, f47(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (48)
         call copy(n, f48(n, a(1)%v, a(2)%v), x(1)%v)
      case (49)
         call copy(n, f49(n, a(1)%v, a(2)%v), x(1)%v)
      case (50)
         call copy(n, f50(n, a(1)%v, a(2)%v), x(1)%v)
      case (51)
         call copy(n, f51(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (52)
         call copy(n, f52(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (53)
         call copy(n, f53(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (54)
         call copy(n, f54(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (55)
         call copy(n, f55(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (56)
         call copy(n, f56(n, a(1)%v, a(2)%v), x(1)%v)
      case (57)
         call copy(n, f57(n, a(1)%v, a(2)%v), x(1)%v)
      case (58)
         call copy(n, f58(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (59)
         call copy(n, f59(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (60)
         call f60(n, a(1)%v, a(2)%v, x(1)%v, x(2)%v)
      case (61)
         call f61(n, a(1)%v, a(2)%v, x(1)%v, x(2)%v, x(3)%v)
      case (62)
         call copy(n, f62(n, a(1)%v), x(1)%v)
      case (63)
         call copy(n, f63(n, a(1)%v), x(1)%v)
      case (64)
         call copy(n, f64(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (65)
         call copy(n, f65(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (66)
         call copy(n, f66(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (67)
         call copy(n, f67(n, a(1)%v, a(2)%v), x(1)%v)
      case (68)
         call copy(n, f68(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (69)
         call copy(n, f69(n, a(1)%v, a(2)%v, a(3)%v, a(4)%v), x(1)%v)
      case (70)
         call copy(n, f70(n, a(1)%v, a(2)%v), x(1)%v)
      case (71)
         call copy(n, f71(n, a(1)%v), x(1)%v)
      case (72)
         call copy(n, f72(n, a(1)%v), x(1)%v)
      case (73)
         call copy(n, f73(n, a(1)%v, a(2)%v, a(3)%v), x(1)%v)
      case (74)
         call copy(n, f74(n, a(1)%v), x(1)%v)
      case default
         return
      end select
   end subroutine call_function
end module binding_functions
