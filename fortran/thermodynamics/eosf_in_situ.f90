!> More that follows from the Gibbs function at Absolute Salinity sa (g/kg),
!> in-situ temperature t (degC) and sea pressure p (dbar).
module eosf_in_situ
   use eosf_constants, only: wp, celsius_zero, pa_per_dbar, &
      cp0 => teos10_cp0
   use eosf_gibbs, only: rho_t_exact, c0, c1
   use eosf_gibbs_terms, only: g_s, g_p, g_st, g_tt, g_sp, g_tp, g_pp, &
      water, water_s, water_t
   use eosf_teos10, only: pt_from_t, pt0_from_t
   implicit none
   private
   public :: pot_rho_t_exact, alpha_wrt_t_exact, beta_const_t_exact
   public :: kappa_t_exact, cp_t_exact, chem_potential_water_t_exact
   public :: t_deriv_chem_potential_water_t_exact
   public :: dilution_coefficient_t_exact, ct_first_derivatives_wrt_t_exact

contains

   !> In kg/m3.
   elemental real(wp) function pot_rho_t_exact(sa, t, p, p_ref)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p, p_ref
      pot_rho_t_exact = rho_t_exact(sa, pt_from_t(sa, t, p, p_ref), p_ref)
   end function pot_rho_t_exact

   !> In 1/K.
   elemental real(wp) function alpha_wrt_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      alpha_wrt_t_exact = g_tp(sa, t, p)/g_p(sa, t, p)
   end function alpha_wrt_t_exact

   !> In kg/g.
   elemental real(wp) function beta_const_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      beta_const_t_exact = -g_sp(sa, t, p)/g_p(sa, t, p)
   end function beta_const_t_exact

   !> Adiabatic compressibility, in 1/Pa.
   elemental real(wp) function kappa_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      real(wp) :: tt
      tt = g_tt(sa, t, p)
      kappa_t_exact = (g_tp(sa, t, p)**2 - tt*g_pp(sa, t, p)) &
         /(tt*g_p(sa, t, p)*pa_per_dbar)
   end function kappa_t_exact

   !> Heat capacity at constant pressure, in J/(kg K).
   elemental real(wp) function cp_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      cp_t_exact = -(celsius_zero + t)*g_tt(sa, t, p)
   end function cp_t_exact

   !> In J/g.
   elemental real(wp) function chem_potential_water_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      chem_potential_water_t_exact = &
         1.0e-3_wp*(water(sa, t, p) - sa*(c0 + c1*t))
   end function chem_potential_water_t_exact

   !> In J/(g K).
   elemental real(wp) function t_deriv_chem_potential_water_t_exact( &
      sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      t_deriv_chem_potential_water_t_exact = &
         1.0e-3_wp*(water_t(sa, t, p) - sa*c1)
   end function t_deriv_chem_potential_water_t_exact

   !> sa times the second derivative of Gibbs energy by sa, in J/g.
   elemental real(wp) function dilution_coefficient_t_exact(sa, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      dilution_coefficient_t_exact = c0 + c1*t - water_s(sa, t, p)
   end function dilution_coefficient_t_exact

   !> Of Conservative Temperature, by sa, t and pressure in Pa. Potential
   !> enthalpy changes by (its temperature)*d(entropy) + g_s*d(sa).
   elemental subroutine ct_first_derivatives_wrt_t_exact( &
      sa, t, p, ct_sa, ct_t, ct_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p
      real(wp), intent(out) :: ct_sa, ct_t, ct_p
      real(wp) :: pt, by_g_t
      pt = pt0_from_t(sa, t, p)
      by_g_t = (celsius_zero + pt)*(-1/cp0)
      ct_sa = g_s(sa, pt, 0*p)*(1/cp0) + by_g_t*g_st(sa, t, p)
      ct_t = by_g_t*g_tt(sa, t, p)
      ct_p = by_g_t*g_tp(sa, t, p)*(1/pa_per_dbar)
   end subroutine ct_first_derivatives_wrt_t_exact

end module eosf_in_situ
