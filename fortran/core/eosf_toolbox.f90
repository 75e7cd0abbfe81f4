!> The rest of the GSW toolbox's seawater functions, under its own names.
!> Those from the 75-term fit begin teos75_, and the others teos10_.
module eosf_toolbox
   use eosf_pss78, only: &
      teos10_sp_from_c => sp_from_c, &
      teos10_c_from_sp => c_from_sp, &
      teos10_sp_salinometer => sp_salinometer, &
      teos10_hill_ratio_at_sp2 => hill_ratio_at_sp2, &
      teos10_sp_from_sk => sp_from_sk, &
      teos10_t90_from_t68 => t90_from_t68
   use eosf_salinities, only: &
      teos10_sa_from_sp => sa_from_sp, &
      teos10_sp_from_sa => sp_from_sa, &
      teos10_sstar_from_sp => sstar_from_sp, &
      teos10_sp_from_sstar => sp_from_sstar, &
      teos10_sa_from_sstar => sa_from_sstar, &
      teos10_sstar_from_sa => sstar_from_sa, &
      teos10_deltasa_from_sp => deltasa_from_sp, &
      teos10_fdelta => fdelta, &
      teos10_sa_from_sp_baltic => sa_from_sp_baltic, &
      teos10_sp_from_sa_baltic => sp_from_sa_baltic
   use eosf_properties, only: &
      teos10_spiciness0 => spiciness0, &
      teos10_spiciness1 => spiciness1, &
      teos10_spiciness2 => spiciness2, &
      teos10_o2sol => o2sol, &
      teos10_o2sol_sp_pt => o2sol_sp_pt, &
      teos10_latentheat_evap_ct => latentheat_evap_ct, &
      teos10_latentheat_evap_t => latentheat_evap_t
   use eosf_in_situ, only: &
      teos10_pot_rho_t_exact => pot_rho_t_exact, &
      teos10_alpha_wrt_t_exact => alpha_wrt_t_exact, &
      teos10_beta_const_t_exact => beta_const_t_exact, &
      teos10_kappa_t_exact => kappa_t_exact, &
      teos10_cp_t_exact => cp_t_exact, &
      teos10_chem_potential_water_t_exact => &
         chem_potential_water_t_exact, &
      teos10_t_deriv_chem_potential_water_t_exact => &
         t_deriv_chem_potential_water_t_exact, &
      teos10_dilution_coefficient_t_exact => &
         dilution_coefficient_t_exact, &
      teos10_ct_first_derivatives_wrt_t_exact => &
         ct_first_derivatives_wrt_t_exact
   use eosf_entropy, only: &
      teos10_entropy_from_t => entropy_from_t, &
      teos10_entropy_from_pt => entropy_from_pt, &
      teos10_entropy_from_ct => entropy_from_ct, &
      teos10_pt_from_entropy => pt_from_entropy, &
      teos10_ct_from_entropy => ct_from_entropy, &
      teos10_entropy_part => entropy_part, &
      teos10_entropy_part_zerop => entropy_part_zerop, &
      teos10_gibbs_pt0_pt0 => gibbs_pt0_pt0, &
      teos10_entropy_first_derivatives => entropy_first_derivatives, &
      teos10_entropy_second_derivatives => entropy_second_derivatives, &
      teos10_ct_first_derivatives => ct_first_derivatives, &
      teos10_ct_second_derivatives => ct_second_derivatives, &
      teos10_pt_first_derivatives => pt_first_derivatives, &
      teos10_pt_second_derivatives => pt_second_derivatives
   use eosf_enthalpy, only: &
      teos10_enthalpy_ct_exact => enthalpy_ct_exact, &
      teos10_ct_from_enthalpy_exact => ct_from_enthalpy_exact, &
      teos10_enthalpy_first_derivatives_ct_exact => &
         enthalpy_first_derivatives_ct_exact, &
      teos10_enthalpy_second_derivatives_ct_exact => &
         enthalpy_second_derivatives_ct_exact, &
      teos10_adiabatic_lapse_rate_from_ct => &
         adiabatic_lapse_rate_from_ct
   use eosf_freezing_exact, only: &
      teos10_t_freezing => t_freezing, &
      teos10_ct_freezing => ct_freezing, &
      teos10_t_at_ct_freezing_poly => t_at_ct_freezing_poly, &
      teos10_t_freezing_first_derivatives => &
         t_freezing_first_derivatives, &
      teos10_ct_freezing_first_derivatives => &
         ct_freezing_first_derivatives, &
      teos10_t_freezing_first_derivatives_poly => &
         t_freezing_first_derivatives_poly, &
      teos10_ct_freezing_first_derivatives_poly => &
         ct_freezing_first_derivatives_poly
   use eosf_freezing_inverses, only: &
      teos10_sa_freezing_from_t => sa_freezing_from_t, &
      teos10_sa_freezing_from_t_poly => sa_freezing_from_t_poly, &
      teos10_sa_freezing_from_ct => sa_freezing_from_ct, &
      teos10_sa_freezing_from_ct_poly => sa_freezing_from_ct_poly, &
      teos10_pressure_freezing_ct => pressure_freezing_ct
   use eosf_volume75, only: &
      teos75_specvol_alpha_beta => specvol_alpha_beta, &
      teos75_alpha_on_beta => alpha_on_beta, &
      teos75_internal_energy => internal_energy, &
      teos75_specvol_anom_standard => specvol_anom_standard, &
      teos75_specvol_sso_0 => specvol_sso_0, &
      teos75_enthalpy_sso_0 => enthalpy_sso_0, &
      teos75_specvol_first_derivatives => specvol_first_derivatives, &
      teos75_specvol_second_derivatives => specvol_second_derivatives, &
      teos75_rho_second_derivatives => rho_second_derivatives, &
      teos75_enthalpy_first_derivatives => enthalpy_first_derivatives, &
      teos75_enthalpy_second_derivatives => &
         enthalpy_second_derivatives, &
      teos75_specvol_first_derivatives_wrt_enthalpy => &
         specvol_first_derivatives_wrt_enthalpy, &
      teos75_specvol_second_derivatives_wrt_enthalpy => &
         specvol_second_derivatives_wrt_enthalpy, &
      teos75_rho_first_derivatives_wrt_enthalpy => &
         rho_first_derivatives_wrt_enthalpy, &
      teos75_rho_second_derivatives_wrt_enthalpy => &
         rho_second_derivatives_wrt_enthalpy
   use eosf_volume75_inverses, only: &
      teos75_sa_from_rho => sa_from_rho, &
      teos75_ct_from_rho => ct_from_rho, &
      teos75_ct_maxdensity => ct_maxdensity, &
      teos75_ct_from_enthalpy => ct_from_enthalpy
   use eosf_neighbours, only: &
      teos75_turner_rsubrho => turner_rsubrho, &
      teos75_ipv_vs_fnsquared_ratio => ipv_vs_fnsquared_ratio, &
      teos75_distance => distance, &
      teos75_geostrophic_velocity => geostrophic_velocity
   use eosf_teos10, only: &
      teos10_pt0_from_t => pt0_from_t
   use eosf_gravity, only: &
      teos10_f => coriolis, &
      teos10_steric_height => steric_height
   use eosf_pchip, only: &
      teos10_pchip_interp => pchip_interp
   use eosf_cast_interp, only: &
      teos10_sa_ct_interp => sa_ct_interp, &
      teos10_tracer_ct_interp => tracer_ct_interp
   implicit none
   public
end module eosf_toolbox
