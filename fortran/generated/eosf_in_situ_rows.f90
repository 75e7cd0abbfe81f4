! Generated from fortran/thermodynamics/eosf_in_situ.f90.
! Change that, and run `make generate`.
module eosf_in_situ_rows
   use eosf_constants, only: wp, celsius_zero, pa_per_dbar, cp0 => &
      teos10_cp0
   use eosf_gibbs, only: c0, c1
   use eosf_gibbs_rows, only: rho_t_exact
   use eosf_gibbs_terms_rows, only: g_s, g_p, g_st, g_tt, g_sp, g_tp, &
      g_pp, water, water_s, water_t
   use eosf_teos10_rows, only: pt_from_t, pt0_from_t
   implicit none
   private
   public :: pot_rho_t_exact, alpha_wrt_t_exact, beta_const_t_exact, &
      kappa_t_exact, cp_t_exact, chem_potential_water_t_exact, &
      t_deriv_chem_potential_water_t_exact, &
      dilution_coefficient_t_exact, ct_first_derivatives_wrt_t_exact
contains

   pure function pot_rho_t_exact(n, sa, t, p, p_ref)
      integer, intent(in) :: n
      real(wp) :: pot_rho_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p, p_ref
      pot_rho_t_exact = rho_t_exact(n, sa, pt_from_t(n, sa, t, p, &
         p_ref), p_ref)
   end function pot_rho_t_exact

   pure function alpha_wrt_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: alpha_wrt_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      alpha_wrt_t_exact = g_tp(n, sa, t, p)/g_p(n, sa, t, p)
   end function alpha_wrt_t_exact

   pure function beta_const_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: beta_const_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      beta_const_t_exact = -g_sp(n, sa, t, p)/g_p(n, sa, t, p)
   end function beta_const_t_exact

   pure function kappa_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: kappa_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      real(wp), dimension(n) :: tt
      tt = g_tt(n, sa, t, p)
      kappa_t_exact = (g_tp(n, sa, t, p)**2 - tt*g_pp(n, sa, t, p)) &
         /(tt*g_p(n, sa, t, p)*pa_per_dbar)
   end function kappa_t_exact

   pure function cp_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: cp_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      cp_t_exact = -(celsius_zero + t)*g_tt(n, sa, t, p)
   end function cp_t_exact

   pure function chem_potential_water_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: chem_potential_water_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      chem_potential_water_t_exact = 1.0e-3_wp*(water(n, sa, t, p) &
         - sa*(c0 + c1*t))
   end function chem_potential_water_t_exact

   pure function t_deriv_chem_potential_water_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: t_deriv_chem_potential_water_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      t_deriv_chem_potential_water_t_exact = 1.0e-3_wp*(water_t(n, sa, &
         t, p) - sa*c1)
   end function t_deriv_chem_potential_water_t_exact

   pure function dilution_coefficient_t_exact(n, sa, t, p)
      integer, intent(in) :: n
      real(wp) :: dilution_coefficient_t_exact(n)
      real(wp), intent(in), dimension(n) :: sa, t, p
      dilution_coefficient_t_exact = c0 + c1*t - water_s(n, sa, t, p)
   end function dilution_coefficient_t_exact

   pure subroutine ct_first_derivatives_wrt_t_exact(n, sa, t, p, &
      ct_sa, ct_t, ct_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, t, p
      real(wp), intent(out), dimension(n) :: ct_sa, ct_t, ct_p
      real(wp), dimension(n) :: pt, by_g_t
      pt = pt0_from_t(n, sa, t, p)
      by_g_t = (celsius_zero + pt)*(-1/cp0)
      ct_sa = g_s(n, sa, pt, 0*p)*(1/cp0) + by_g_t*g_st(n, sa, t, p)
      ct_t = by_g_t*g_tt(n, sa, t, p)
      ct_p = by_g_t*g_tp(n, sa, t, p)*(1/pa_per_dbar)
   end subroutine ct_first_derivatives_wrt_t_exact

end module eosf_in_situ_rows
