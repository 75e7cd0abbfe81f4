! Generated from fortran/thermodynamics/eosf_volume75.f90.
! Change that, and run `make generate`.
module eosf_volume75_rows
   use eosf_constants, only: wp, pa_per_dbar, cp0 => teos10_cp0
   use eosf_teos75_terms_rows, only: standard_enthalpy, &
      standard_volume, v_0, v_s, v_t, v_p, v_ss, v_st, v_tt, v_sp, &
      v_tp, h_0, h_s, h_t, h_ss, h_st, h_tt
   implicit none
   private
   public :: specvol_alpha_beta, alpha_on_beta, internal_energy, &
      specvol_anom_standard, specvol_sso_0, enthalpy_sso_0, &
      specvol_first_derivatives, specvol_second_derivatives, &
      rho_second_derivatives, rho_curvature, &
      enthalpy_first_derivatives, enthalpy_second_derivatives, &
      specvol_first_derivatives_wrt_enthalpy, &
      specvol_second_derivatives_wrt_enthalpy, &
      rho_first_derivatives_wrt_enthalpy, &
      rho_second_derivatives_wrt_enthalpy
   real(wp), parameter :: atmosphere = 101325
contains

   pure subroutine specvol_alpha_beta(n, sa, ct, p, v, alpha, beta)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: v, alpha, beta
      real(wp), dimension(n) :: rho
      v = v_0(n, sa, ct, p)
      rho = 1/v
      alpha = rho*v_t(n, sa, ct, p)
      beta = -rho*v_s(n, sa, ct, p)
   end subroutine specvol_alpha_beta

   pure function alpha_on_beta(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: alpha_on_beta(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      alpha_on_beta = -v_t(n, sa, ct, p)/v_s(n, sa, ct, p)
   end function alpha_on_beta

   pure function internal_energy(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: internal_energy(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      internal_energy = cp0*ct + h_0(n, sa, ct, p) - (atmosphere &
         + pa_per_dbar*p)*v_0(n, sa, ct, p)
   end function internal_energy

   pure function specvol_anom_standard(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: specvol_anom_standard(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      specvol_anom_standard = v_0(n, sa, ct, p) - standard_volume(n, &
         p)
   end function specvol_anom_standard

   pure function specvol_sso_0(n, p)
      integer, intent(in) :: n
      real(wp) :: specvol_sso_0(n)
      real(wp), intent(in), dimension(n) :: p
      specvol_sso_0 = standard_volume(n, p)
   end function specvol_sso_0

   pure function enthalpy_sso_0(n, p)
      integer, intent(in) :: n
      real(wp) :: enthalpy_sso_0(n)
      real(wp), intent(in), dimension(n) :: p
      enthalpy_sso_0 = standard_enthalpy(n, p)
   end function enthalpy_sso_0

   pure subroutine specvol_first_derivatives(n, sa, ct, p, by_sa, &
      by_ct, by_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: by_sa, by_ct, by_p
      by_sa = v_s(n, sa, ct, p)
      by_ct = v_t(n, sa, ct, p)
      by_p = v_p(n, sa, ct, p)*(1/pa_per_dbar)
   end subroutine specvol_first_derivatives

   pure subroutine specvol_second_derivatives(n, sa, ct, p, ss, st, &
      tt, sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: ss, st, tt, sp, tp
      ss = v_ss(n, sa, ct, p)
      st = v_st(n, sa, ct, p)
      tt = v_tt(n, sa, ct, p)
      sp = v_sp(n, sa, ct, p)*(1/pa_per_dbar)
      tp = v_tp(n, sa, ct, p)*(1/pa_per_dbar)
   end subroutine specvol_second_derivatives

   pure subroutine rho_second_derivatives(n, sa, ct, p, ss, st, tt, &
      sp, tp)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: ss, st, tt, sp, tp
      real(wp), dimension(n) :: rho, by_sa, by_ct, by_p
      call specvol_first_derivatives(n, sa, ct, p, by_sa, by_ct, by_p)
      call specvol_second_derivatives(n, sa, ct, p, ss, st, tt, sp, &
         tp)
      rho = 1/v_0(n, sa, ct, p)
      ss = rho_curvature(n, rho, by_sa, by_sa, ss)
      st = rho_curvature(n, rho, by_sa, by_ct, st)
      tt = rho_curvature(n, rho, by_ct, by_ct, tt)
      sp = rho_curvature(n, rho, by_sa, by_p, sp)
      tp = rho_curvature(n, rho, by_ct, by_p, tp)
   end subroutine rho_second_derivatives

   pure function rho_curvature(n, rho, v_x, v_y, v_xy)
      integer, intent(in) :: n
      real(wp) :: rho_curvature(n)
      real(wp), intent(in), dimension(n) :: rho, v_x, v_y, v_xy
      rho_curvature = (2*rho*v_x*v_y - v_xy)*rho**2
   end function rho_curvature

   pure subroutine enthalpy_first_derivatives(n, sa, ct, p, by_sa, &
      by_ct)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: by_sa, by_ct
      by_sa = h_s(n, sa, ct, p)
      by_ct = cp0 + h_t(n, sa, ct, p)
   end subroutine enthalpy_first_derivatives

   pure subroutine enthalpy_second_derivatives(n, sa, ct, p, ss, st, &
      tt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: ss, st, tt
      ss = h_ss(n, sa, ct, p)
      st = h_st(n, sa, ct, p)
      tt = h_tt(n, sa, ct, p)
   end subroutine enthalpy_second_derivatives

   pure subroutine specvol_first_derivatives_wrt_enthalpy(n, sa, ct, &
      p, by_sa, by_h)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: by_sa, by_h
      by_h = v_t(n, sa, ct, p)/(cp0 + h_t(n, sa, ct, p))
      by_sa = v_s(n, sa, ct, p) - by_h*h_s(n, sa, ct, p)
   end subroutine specvol_first_derivatives_wrt_enthalpy

   pure subroutine specvol_second_derivatives_wrt_enthalpy(n, sa, ct, &
      p, ss, sh, hh)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: ss, sh, hh
      real(wp), dimension(n) :: ct_h, ct_sa, by_h, st, tt
      ct_h = 1/(cp0 + h_t(n, sa, ct, p))
      ct_sa = -h_s(n, sa, ct, p)*ct_h
      by_h = v_t(n, sa, ct, p)*ct_h
      st = v_st(n, sa, ct, p) - by_h*h_st(n, sa, ct, p)
      tt = v_tt(n, sa, ct, p) - by_h*h_tt(n, sa, ct, p)
      ss = v_ss(n, sa, ct, p) - by_h*h_ss(n, sa, ct, p) + (2*st &
         + tt*ct_sa)*ct_sa
      sh = (st + tt*ct_sa)*ct_h
      hh = tt*ct_h**2
   end subroutine specvol_second_derivatives_wrt_enthalpy

   pure subroutine rho_first_derivatives_wrt_enthalpy(n, sa, ct, p, &
      by_sa, by_h)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: by_sa, by_h
      real(wp), dimension(n) :: by_v
      call specvol_first_derivatives_wrt_enthalpy(n, sa, ct, p, by_sa, &
         by_h)
      by_v = -1/v_0(n, sa, ct, p)**2
      by_sa = by_v*by_sa
      by_h = by_v*by_h
   end subroutine rho_first_derivatives_wrt_enthalpy

   pure subroutine rho_second_derivatives_wrt_enthalpy(n, sa, ct, p, &
      ss, sh, hh)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: ss, sh, hh
      real(wp), dimension(n) :: rho, by_sa, by_h
      call specvol_first_derivatives_wrt_enthalpy(n, sa, ct, p, by_sa, &
         by_h)
      call specvol_second_derivatives_wrt_enthalpy(n, sa, ct, p, ss, &
         sh, hh)
      rho = 1/v_0(n, sa, ct, p)
      ss = rho_curvature(n, rho, by_sa, by_sa, ss)
      sh = rho_curvature(n, rho, by_sa, by_h, sh)
      hh = rho_curvature(n, rho, by_h, by_h, hh)
   end subroutine rho_second_derivatives_wrt_enthalpy

end module eosf_volume75_rows
