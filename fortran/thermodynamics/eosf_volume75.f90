!> What follows from the 75-term specific volume v (m3/kg) and its integral,
!> enthalpy h (J/kg), at Absolute Salinity sa (g/kg), Conservative
!> Temperature ct (degC) and p (dbar). Derivatives by pressure are per Pa.
module eosf_volume75
   use eosf_constants, only: wp, pa_per_dbar, cp0 => teos10_cp0
   use eosf_teos75_terms, only: standard_enthalpy, standard_volume, &
      v_0, v_s, v_t, v_p, v_ss, v_st, v_tt, v_sp, v_tp, &
      h_0, h_s, h_t, h_ss, h_st, h_tt
   implicit none
   private
   public :: specvol_alpha_beta, alpha_on_beta, internal_energy
   public :: specvol_anom_standard, specvol_sso_0, enthalpy_sso_0
   public :: specvol_first_derivatives, specvol_second_derivatives
   public :: rho_second_derivatives
   public :: enthalpy_first_derivatives, enthalpy_second_derivatives
   public :: specvol_first_derivatives_wrt_enthalpy
   public :: specvol_second_derivatives_wrt_enthalpy
   public :: rho_first_derivatives_wrt_enthalpy
   public :: rho_second_derivatives_wrt_enthalpy

   real(wp), parameter :: atmosphere = 101325  ! Pa

contains

   elemental subroutine specvol_alpha_beta(sa, ct, p, v, alpha, beta)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: v, alpha, beta
      real(wp) :: rho
      v = v_0(sa, ct, p)
      rho = 1/v
      alpha = rho*v_t(sa, ct, p)
      beta = -rho*v_s(sa, ct, p)
   end subroutine specvol_alpha_beta

   elemental real(wp) function alpha_on_beta(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      alpha_on_beta = -v_t(sa, ct, p)/v_s(sa, ct, p)
   end function alpha_on_beta

   elemental real(wp) function internal_energy(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      internal_energy = cp0*ct + h_0(sa, ct, p) &
         - (atmosphere + pa_per_dbar*p)*v_0(sa, ct, p)
   end function internal_energy

   !> Less that of standard seawater at 0 degC.
   elemental real(wp) function specvol_anom_standard(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      specvol_anom_standard = v_0(sa, ct, p) - standard_volume(p)
   end function specvol_anom_standard

   !> Of standard seawater at 0 degC.
   elemental real(wp) function specvol_sso_0(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      specvol_sso_0 = standard_volume(p)
   end function specvol_sso_0

   elemental real(wp) function enthalpy_sso_0(p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: p
      enthalpy_sso_0 = standard_enthalpy(p)
   end function enthalpy_sso_0

   elemental subroutine specvol_first_derivatives( &
      sa, ct, p, by_sa, by_ct, by_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: by_sa, by_ct, by_p
      by_sa = v_s(sa, ct, p)
      by_ct = v_t(sa, ct, p)
      by_p = v_p(sa, ct, p)*(1/pa_per_dbar)
   end subroutine specvol_first_derivatives

   elemental subroutine specvol_second_derivatives( &
      sa, ct, p, ss, st, tt, sp, tp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: ss, st, tt, sp, tp
      ss = v_ss(sa, ct, p)
      st = v_st(sa, ct, p)
      tt = v_tt(sa, ct, p)
      sp = v_sp(sa, ct, p)*(1/pa_per_dbar)
      tp = v_tp(sa, ct, p)*(1/pa_per_dbar)
   end subroutine specvol_second_derivatives

   elemental subroutine rho_second_derivatives(sa, ct, p, ss, st, tt, sp, tp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: ss, st, tt, sp, tp
      real(wp) :: rho, by_sa, by_ct, by_p
      call specvol_first_derivatives(sa, ct, p, by_sa, by_ct, by_p)
      call specvol_second_derivatives(sa, ct, p, ss, st, tt, sp, tp)
      rho = 1/v_0(sa, ct, p)
      ss = rho_curvature(rho, by_sa, by_sa, ss)
      st = rho_curvature(rho, by_sa, by_ct, st)
      tt = rho_curvature(rho, by_ct, by_ct, tt)
      sp = rho_curvature(rho, by_sa, by_p, sp)
      tp = rho_curvature(rho, by_ct, by_p, tp)
   end subroutine rho_second_derivatives

   !> Density's derivative by x and y, from specific volume's.
   elemental real(wp) function rho_curvature(rho, v_x, v_y, v_xy)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: rho, v_x, v_y, v_xy
      rho_curvature = (2*rho*v_x*v_y - v_xy)*rho**2
   end function rho_curvature

   elemental subroutine enthalpy_first_derivatives(sa, ct, p, by_sa, by_ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: by_sa, by_ct
      by_sa = h_s(sa, ct, p)
      by_ct = cp0 + h_t(sa, ct, p)
   end subroutine enthalpy_first_derivatives

   elemental subroutine enthalpy_second_derivatives(sa, ct, p, ss, st, tt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: ss, st, tt
      ss = h_ss(sa, ct, p)
      st = h_st(sa, ct, p)
      tt = h_tt(sa, ct, p)
   end subroutine enthalpy_second_derivatives

   !> With sa and h as the variables.
   elemental subroutine specvol_first_derivatives_wrt_enthalpy( &
      sa, ct, p, by_sa, by_h)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: by_sa, by_h
      by_h = v_t(sa, ct, p)/(cp0 + h_t(sa, ct, p))
      by_sa = v_s(sa, ct, p) - by_h*h_s(sa, ct, p)
   end subroutine specvol_first_derivatives_wrt_enthalpy

   !> They are those of v - by_h*h, with the slope by_h held fixed.
   elemental subroutine specvol_second_derivatives_wrt_enthalpy( &
      sa, ct, p, ss, sh, hh)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: ss, sh, hh
      real(wp) :: ct_h, ct_sa, by_h, st, tt
      ct_h = 1/(cp0 + h_t(sa, ct, p))
      ct_sa = -h_s(sa, ct, p)*ct_h
      by_h = v_t(sa, ct, p)*ct_h
      st = v_st(sa, ct, p) - by_h*h_st(sa, ct, p)
      tt = v_tt(sa, ct, p) - by_h*h_tt(sa, ct, p)
      ss = v_ss(sa, ct, p) - by_h*h_ss(sa, ct, p) + (2*st + tt*ct_sa)*ct_sa
      sh = (st + tt*ct_sa)*ct_h
      hh = tt*ct_h**2
   end subroutine specvol_second_derivatives_wrt_enthalpy

   elemental subroutine rho_first_derivatives_wrt_enthalpy( &
      sa, ct, p, by_sa, by_h)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: by_sa, by_h
      real(wp) :: by_v
      call specvol_first_derivatives_wrt_enthalpy(sa, ct, p, by_sa, by_h)
      by_v = -1/v_0(sa, ct, p)**2
      by_sa = by_v*by_sa
      by_h = by_v*by_h
   end subroutine rho_first_derivatives_wrt_enthalpy

   elemental subroutine rho_second_derivatives_wrt_enthalpy( &
      sa, ct, p, ss, sh, hh)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: ss, sh, hh
      real(wp) :: rho, by_sa, by_h
      call specvol_first_derivatives_wrt_enthalpy(sa, ct, p, by_sa, by_h)
      call specvol_second_derivatives_wrt_enthalpy(sa, ct, p, ss, sh, hh)
      rho = 1/v_0(sa, ct, p)
      ss = rho_curvature(rho, by_sa, by_sa, ss)
      sh = rho_curvature(rho, by_sa, by_h, sh)
      hh = rho_curvature(rho, by_h, by_h, hh)
   end subroutine rho_second_derivatives_wrt_enthalpy

end module eosf_volume75
