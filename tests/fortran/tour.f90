!> Calls the public interface on each equation named on the command line.
!> Each line printed is a Python expression, a tab, and Fortran's values.
program tour
   use, intrinsic :: iso_fortran_env, only: real32, wp => real64
   ! allow(use-all)
   use eosf
   implicit none
   real(wp), parameter :: s(3) = [34.0_wp, 34.5_wp, 35.0_wp]
   real(wp), parameter :: t(3) = [12, 6, 2], p(3) = [10, 500, 3000]
   class(eos_t), allocatable :: eos
   character(len=40) :: name
   real(wp) :: x(3, 5)
   integer :: n, stat

   do n = 1, command_argument_count()
      call get_command_argument(n, name)
      call eos_select(name, eos, stat)
      call visit("eosf."//trim(name))
      call visit_ranks("eosf."//trim(name))
   end do

   call eos_select("no such", eos, stat)
   call show("1, 1", real([stat, merge(0, eos_unknown_name, allocated(eos))], wp))
   call eos_select("teos75", eos, stat, [1.0_wp])
   call show("2, 2", real([stat, eos_too_many_parameters], wp))
   call eos_select(" Linear", eos, stat, [1030.0_wp, 2.0e-4_wp])
   call show("eosf.get('linear', rho0=1030, alpha=2e-4).rho(s, t, p)", &
      eos%at(eos_rho, s, t, p))
   call eos_clamp(eos, [0.0_wp, 34.2_wp], [4.0_wp, 40.0_wp])
   call show("eosf.get('linear', rho0=1030, alpha=2e-4).rho(34.2, 4, 0)", &
      [eos%at(eos_rho, s(3), t(3), p(3))])
   call eos%rho(s, t(:2), p, x(:, 1))
   call show("[np.nan] * 3", x(:, 1))

   call eos_select("teos75", eos, stat)
   call eos_geo_strf_dyn_height(eos, s, t, p, 0.0_wp, x(:, 1), stat, eos_mrst, 1.0_wp)
   call show("eosf.gsw.geo_strf_dyn_height(s, t, p, interp_method='mrst')", x(:, 1))
   call show("eosf.gsw.pchip_interp(p, t, 2 * p)", teos10_pchip_interp(p, t, 2*p))
   call teos75_turner_rsubrho(s(:2), t(:2), p(:2), s(2:), t(2:), p(2:), &
      x(:2, 1), x(:2, 2), x(:2, 3))
   call show("eosf.gsw.Turner_Rsubrho(s, t, p)", [x(:2, :3)])
   call show("eosf.gsw.distance(s, t, p)", &
      teos75_distance(s(:2), t(:2), p(:2), s(2:), t(2:), p(2:)))

   call show("eosf.roms.rho(s, t, z=-p)", roms_rho(s, t, depth_as_pressure(-p)))
   call show("eosf.roms.bulk_modulus(s, t, p)", roms_bulk_modulus(s, t, p))
   call show("eosf.roms.sound_speed(s, t, p)", roms_sound_speed(s, t, p))
   call show("eosf.teos75.sigma(s, t, p)", teos75_sigma(s, t, p))
   call show("eosf.teos75.enthalpy(s, t, p)", teos75_enthalpy(s, t, p))
   call teos75_rho_alpha_beta(s, t, p, x(:, 1), x(:, 2), x(:, 3))
   call show("eosf.teos75.rho_alpha_beta(s, t, p)", [x(:, :3)])
   call teos48_rho_first_derivatives(s, t, p, x(:, 1), x(:, 2), x(:, 3))
   call show("eosf.teos48.rho_first_derivatives(s, t, p)", [x(:, :3)])
   call show("eosf.teos48.enthalpy_diff(s, t, p / 2, p)", &
      teos48_enthalpy_diff(s, t, p/2, p))
   call show("eosf.teos48.z_from_p(p, 30, 1, 2)", &
      teos48_z_from_p(p, 30.0_wp, 1.0_wp, 2.0_wp))
   call show("eosf.teos75.p_from_z(-p, 30)", teos75_p_from_z(-p, 30.0_wp))
   call jmd95_rho_alpha_beta(s, t, p, x(:, 1), x(:, 2), x(:, 3))
   call show("eosf.jmd95.rho_alpha_beta(s, t, p)", [x(:, :3)])
   call wright97_full_rho_first_derivatives(s, t, p, x(:, 1), x(:, 2))
   call show("eosf.wright97_full.rho_first_derivatives(s, t, p)[:2]", [x(:, :2)])
   call teos10_exact_rho_first_derivatives(s, t, p, x(:, 1), x(:, 2), x(:, 3))
   call show("eosf.teos10_exact.rho_first_derivatives(s, t, p)", [x(:, :3)])
   call show("eosf.mdjwf03.rho_anomaly(s, t, p)", mdjwf03_rho_anomaly(s, t, p, 1.0e3_wp))
   call show("eosf.teos10_exact.rho_anomaly(s, t, p)", &
      teos10_exact_rho_anomaly(s, t, p, 1.0e3_wp))
   call show("eosf.roms.specvol_anomaly(s, t, p)", &
      roms_specvol_anomaly(s, t, p, 1.0e-3_wp))
   call show("e.cabbeling(s, t, p), e.thermobaric(s, t, p), e.kappa(s, t, p), " &
      //"e.specvol(s, t, p)", [teos75_cabbeling(s, t, p), teos75_thermobaric(s, t, p), &
      teos75_kappa(s, t, p), teos75_specvol(s, t, p)], "eosf.teos75")
   call show("eosf.teos10.ct_freezing_poly(s, p, 1)", &
      teos10_ct_freezing_poly(s, p, 1.0_wp))
   call show("eosf.freezing.nemo(s, p)", freezing_nemo(s, p))
   call show("eosf.jmd95.rho(s, t, p)", jmd95_rho(s, t, p))
   call show("eosf.teos10_exact.rho(s, t, p)", teos10_exact_rho(s, t, p))
   call show("eosf.teos10.ct_from_t(s, t, p)", teos10_ct_from_t(s, t, p))
   call show("eosf.teos10.gibbs(1, 0, 0, s, t, p)", teos10_gibbs(1, 0, 0, s, t, p))
   call show("eosf.teos10.enthalpy_t_exact(s, t, p)", teos10_enthalpy_t_exact(s, t, p))
   call show("eosf.teos10.sound_speed_t_exact(s, t, p)", &
      teos10_sound_speed_t_exact(s, t, p))
   call show("eosf.teos10.grav(30, p)", teos10_grav(30.0_wp, p))
   call show("eosf.jackett06.t_from_ct(s, t, p)", jackett06_t_from_ct(s, t, p))
   call show("eosf.jackett06.adiabatic_lapse_rate(s, t, p)", &
      jackett06_adiabatic_lapse_rate(s, t, p))
   call show("eosf.jackett06.ct_freezing(s, p, True)", &
      jackett06_ct_freezing(s, p, saturated=.true.))
   call show("eosf.jackett06.t_freezing(s, p)", jackett06_t_freezing(s, p))
   call show("eosf.unesco.pt_from_t(s, t, p)", unesco_pt_from_t(s, t, p, 0.0_wp))
   call show("eosf.unesco.t_freezing(s, p)", unesco_t_freezing(s, p))

contains

   subroutine visit(e)
      character(len=*), intent(in) :: e
      call show(e//".rho(0, 0, 0)", [eos%at(eos_rho, 0.0_wp, 0.0_wp, 0.0_wp)])
      call show(e//".alpha(0, t, p)", eos%at(eos_alpha, 0.0_wp, t, p))
      call show(e//".kappa(s, t, p)", eos%at(eos_kappa, s, t, p))
      call show(e//".cabbeling(s, t, p)", eos%at(eos_cabbeling, s, t, p))
      call show(e//".in_range(s, 9 * t, p)", &
         merge(1.0_wp, 0.0_wp, eos%in_range(s, 9*t, p)))
      call eos%rho_second_derivatives( &
         s, t, p, x(:, 1), x(:, 2), x(:, 3), x(:, 4), x(:, 5))
      call show(e//".rho_second_derivatives(s, t, p)", [x])
      call eos%rho(s, t, 700.0_wp, x(:, 1))
      call eos%evaluate(eos_beta, s, t, 700.0_wp, x(:, 2))
      call eos%rho_first_derivatives(s, t, 700.0_wp, x(:, 3), x(:, 4))
      call show("e.rho(s, t, 700), e.beta(s, t, 700), " &
         //"*e.rho_first_derivatives(s, t, 700)[:2]", [x(:, :4)], e)
      call eos%rho_first_derivatives(s, t, p, x(:, 1), x(:, 2), x(:, 3))
      call show(e//".rho_first_derivatives(s, t, p)", [x(:, :3)])
      call eos%specvol_first_derivatives(s, t, p, x(:, 1), x(:, 2), x(:, 3))
      call eos%specvol_first_derivatives(s, t, p, x(:, 4), x(:, 5))
      call show("np.array("//e//".specvol_first_derivatives(s, t, p))" &
         //"[[0, 1, 2, 0, 1]]", [x])
      call eos%rho_anomaly(s, t, p, x(:, 1))
      call eos%rho_anomaly(s, t, p, x(:, 2), rho_ref=990.0_wp)
      call eos%specvol_anomaly(s, t, p, x(:, 3))
      call show("e.rho_anomaly(s, t, p), e.rho_anomaly(s, t, p, rho_ref=990), " &
         //"e.specvol_anomaly(s, t, p)", [x(:, :3)], e)
      call eos%layer_rho(s, t, p/2, p, x(:, 1), x(:, 2), 990.0_wp)
      call eos%layer_specvol(s, t, p/2, p, x(:, 3), x(:, 4))
      call show("e.layer_rho(s, t, p / 2, p, rho_ref=990), " &
         //"e.layer_specvol(s, t, p / 2, p)", [x(:, :4)], e)
      call eos%rho(s, t + 10, p, x(:, 1))
      call eos%t_from_rho(x(:, 1), s, p, x(:, 2))
      call eos%s_from_rho(x(:, 1), t + 10, p, x(:, 3))
      call show("t + 10, s", [x(:, 2:3)])
      call eos_nsquared(eos, s, t, p, x(:2, 1), x(:2, 2), stat)
      call show(e//".nsquared(s, t, p)", [x(:2, :2)])
      call eos_geo_strf_dyn_height(eos, s, t, p, 700.0_wp, x(:, 1), stat)
      call show(e//".geo_strf_dyn_height(s, t, p, 700)", x(:, 1))
      call eos_geo_strf_isopycnal_pc(eos, s, t, p, &
         35.0_wp, 1.0_wp, 900.0_wp, x(:, 1), x(:, 2), stat)
      call show(e//".geo_strf_isopycnal_pc(s, t, p, 35, 1, 900)", [x(:, :2)])
   end subroutine visit

   !> Strided sections, longer than a chunk, in both precisions.
   subroutine visit_ranks(e)
      character(len=*), intent(in) :: e
      real(wp), allocatable, dimension(:, :, :) :: s3, t3, p3, r, a, b
      real(real32), allocatable, dimension(:, :, :) :: r4, a4, b4

      allocate (s3, source=spread(spread(s, 1, 2), 1, 1200))
      allocate (t3, source=spread(spread(t, 1, 2), 1, 1200))
      allocate (p3, source=spread(spread(p, 1, 2), 1, 1200))
      allocate (r(600, 2, 3), a(600, 2, 3), b(600, 2, 3))
      allocate (r4(1200, 2, 3), a4(1200, 2, 3), b4(1200, 2, 3))
      call eos%rho(s3(::2, :, :), t3(::2, :, :), p3(::2, :, :), r)
      call show(e//".rho(s, t, p)", r(600, 2, :))
      call eos%rho_alpha_beta( &
         s3(::2, :, :), t3(::2, :, :), p3(::2, :, :), r, a, b)
      call show(e//".rho_alpha_beta(s, t, p)", &
         [r(600, 2, :), a(600, 2, :), b(600, 2, :)])
      call eos%rho(real(s3, real32), real(t3, real32), &
         real(p3, real32), r4)
      call show("np.float32("//e//".rho(s, t, p))", real(r4(1200, 2, :), wp))
      call eos%rho_alpha_beta(real(s3, real32), real(t3, real32), &
         real(p3, real32), r4, a4, b4)
      call show("np.float32("//e//".beta(s, t, p))", real(b4(1200, 2, :), wp))
   end subroutine visit_ranks

   subroutine show(expression, values, e)
      character(len=*), intent(in) :: expression
      real(wp), intent(in) :: values(:)
      character(len=*), intent(in), optional :: e
      if (present(e)) write (*, "(3a)", advance="no") "(e := ", e, ") and "
      write (*, "(3a)", advance="no") "[", expression, "]"
      print "(a, *(es26.17e3))", achar(9), values
   end subroutine show

end program tour
