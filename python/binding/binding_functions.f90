!> Finds the kernel behind a Python function that needs no EOS object.
module binding_functions
   use eosf_clamped, only: limited
   use eosf_constants, only: wp, nan
   use eosf_eos80, only: kernel_eos80_lapse_rate, &
      eos80_pt_from_t => kernel_pt_from_t, &
      eos80_t_freezing => t_freezing
   use eosf_freezing, only: kernel_freezing, t_num, pt_num, ct_num, &
      t_freezing_bound, pt_freezing_bound, ct_freezing_bound
   use eosf_gibbs, only: kernel_gibbs, kernel_specvol, &
      kernel_enthalpy, kernel_sound_speed
   use eosf_height, only: eos_z_from_p, gravity
   use eosf_jackett06, only: kernel_lapse_rate, sa_from_sp, &
      freshwater_fraction, &
      jackett06_pt_from_t => kernel_pt_from_t, &
      jackett06_ct_from_pt => kernel_ct_from_pt, &
      jackett06_pt_from_ct => kernel_pt_from_ct, &
      jackett06_ct_from_t => kernel_ct_from_t, &
      jackett06_t_from_ct => kernel_t_from_ct
   use eosf_roms, only: kernel_bulk_modulus
   use eosf_teos10, only: kernel_pt_from_t, kernel_ct_from_pt, &
      kernel_pt_from_ct, kernel_ct_from_t, kernel_t_from_ct, &
      sr_from_sp, sp_from_sr
   use eosf_teos75, only: teos75_t => equation_t
   use eosf_vertical, only: depth_as_pressure, scrum_pressure, &
      boussinesq_pressure, pop_pressure
   implicit none
   private
   public :: apply_function

contains

   pure subroutine apply_function(task, options, n, a, b, c, d, x)
      character(len=*), intent(in) :: task
      real(wp), intent(in) :: options(:)
      integer, intent(in) :: n
      real(wp), intent(in) :: a(n), b(n), c(n), d(n)
      real(wp), intent(out) :: x(n)

      select case (task)
      case ("depth_as_pressure")
         x = depth_as_pressure(a)
      case ("scrum_pressure")
         x = scrum_pressure(a)
      case ("boussinesq_pressure")
         x = boussinesq_pressure(a, options(1), options(2))
      case ("pop_pressure")
         x = pop_pressure(a)
      case ("roms.bulk_modulus")
         call kernel_bulk_modulus(n, limited(a, options(1:2)), &
            limited(b, options(3:4)), c, x)
      case ("unesco.adiabatic_lapse_rate")
         call kernel_eos80_lapse_rate(n, a, b*options(1), c, x)
         x = x/options(1)
      case ("unesco.pt_from_t")
         call eos80_pt_from_t(n, a, b*options(1), c, d, x)
         x = x/options(1)
      case ("unesco.t_freezing")
         x = eos80_t_freezing(a, b)/options(1)
      case ("jackett06.pt_from_t")
         call jackett06_pt_from_t(n, a, b, c, d, x)
      case ("jackett06.ct_from_pt")
         call jackett06_ct_from_pt(n, a, b, x)
      case ("jackett06.pt_from_ct")
         call jackett06_pt_from_ct(n, a, b, x)
      case ("jackett06.ct_from_t")
         call jackett06_ct_from_t(n, a, b, c, x)
      case ("jackett06.t_from_ct")
         call jackett06_t_from_ct(n, a, b, c, x)
      case ("jackett06.adiabatic_lapse_rate")
         call kernel_lapse_rate(n, a, b, c, x)
      case ("jackett06.t_freezing")
         call kernel_freezing(t_num, n, a, b, options(1), x)
      case ("jackett06.pt_freezing")
         call kernel_freezing(pt_num, n, a, b, options(1), x)
      case ("jackett06.ct_freezing")
         call kernel_freezing(ct_num, n, a, b, options(1), x)
      case ("jackett06.t_freezing_bound")
         x = t_freezing_bound(a, b)
      case ("jackett06.pt_freezing_bound")
         x = pt_freezing_bound(a, b)
      case ("jackett06.ct_freezing_bound")
         x = ct_freezing_bound(a, b)
      case ("jackett06.sa_from_sp")
         x = sa_from_sp(a)
      case ("jackett06.freshwater_fraction")
         x = freshwater_fraction(a)
      case ("teos10.gibbs")
         call kernel_gibbs(nint(options), n, a, b, c, x)
      case ("teos10.pt_from_t")
         call kernel_pt_from_t(n, a, b, c, d, x)
      case ("teos10.ct_from_pt")
         call kernel_ct_from_pt(n, a, b, x)
      case ("teos10.pt_from_ct")
         call kernel_pt_from_ct(n, a, b, x)
      case ("teos10.ct_from_t")
         call kernel_ct_from_t(n, a, b, c, x)
      case ("teos10.t_from_ct")
         call kernel_t_from_ct(n, a, b, c, x)
      case ("teos10.rho_t_exact")
         call kernel_specvol(n, a, b, c, x)
         x = 1/x
      case ("teos10.specvol_t_exact")
         call kernel_specvol(n, a, b, c, x)
      case ("teos10.enthalpy_t_exact")
         call kernel_enthalpy(n, a, b, c, x)
      case ("teos10.sound_speed_t_exact")
         call kernel_sound_speed(n, a, b, c, x)
      case ("teos10.sr_from_sp")
         x = sr_from_sp(a)
      case ("teos10.sp_from_sr")
         x = sp_from_sr(a)
      case ("teos10.grav")
         call eos_z_from_p(teos75_t(), n, b, a, 0*b, x)
         x = gravity(a, x)
      case default
         x = nan
      end select
   end subroutine apply_function

end module binding_functions
