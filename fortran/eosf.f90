!> Seawater equations of state. This module is the library's whole public
!> interface. Arguments are salinity, temperature (degC) and sea pressure
!> (dbar), as real64. Nothing here does I/O, stops or keeps state.
module eosf
   use eosf_base, only: eos_t, eos_clamp, eos_bad_limits
   use eosf_catalogue, only: eos_select, eos_unknown_name, &
      eos_too_many_parameters, eos_not_exported
   use eosf_models, only: eos_from_model, eos_needs_parameters
   use eosf_quantities, only: eos_quantity_t => quantity_t, eos_rho, &
      eos_specvol, eos_sigma, eos_alpha, eos_beta, eos_kappa, &
      eos_sound_speed, eos_cabbeling, eos_thermobaric, &
      eos_dynamic_enthalpy, eos_enthalpy, eos_pa, eos_bar, eos_dbar, &
      eos_pressure_unit_t => pressure_unit_t
   use eosf_vertical, only: depth_as_pressure, scrum_pressure, &
      boussinesq_pressure, pop_pressure
   use eosf_nsquared, only: eos_nsquared
   use eosf_dynamic_height, only: eos_geo_strf_dyn_height
   use eosf_streamfunctions, only: eos_geo_strf_dyn_height_pc, &
      eos_geo_strf_isopycnal_pc
   use eosf_walk_calls, only: eos_mixed_layer_depth, &
      eos_mixed_layer_depth_by_energy, eos_steric_height
   use eosf_profiles, only: eos_linear, eos_pchip, eos_mrst
   use eosf_any_tile, only: eos_rho_eos_tile
   use eosf_tile, only: roms_linear_rho_eos_tile
   use eosf_tile_linearised, only: eos_rho_eos_tile_tl, &
      eos_rho_eos_tile_ad
   use eosf_roms_tile, only: roms_rho_eos_tile
   ! Each table's elemental procedures, such as teos75_rho.
   ! allow(use-all)
   use eosf_elementals
   ! GSW's functions, such as teos10_sp_from_c.
   ! allow(use-all)
   use eosf_toolbox
   use eosf_roms_terms, only: roms_bulk_modulus => bulk_modulus
   use eosf_teos75_height, only: teos75_z_from_p => z_from_p, &
      teos75_p_from_z => p_from_z, teos10_grav => grav
   use eosf_teos48_height, only: teos48_z_from_p => z_from_p, &
      teos48_p_from_z => p_from_z
   use eosf_adiabat, only: teos10_exact_rho => rho, &
      teos10_exact_rho_alpha_beta => rho_alpha_beta, &
      teos10_exact_rho_first_derivatives => rho_first_derivatives, &
      teos10_exact_rho_anomaly => rho_anomaly, &
      teos10_exact_specvol_anomaly => specvol_anomaly
   use eosf_freezing, only: freezing_linear => linear, &
      freezing_nemo => nemo, teos10_ct_freezing_poly => ct_poly, &
      teos10_t_freezing_poly => t_poly
   use eosf_jackett06, only: jackett06_pt_from_t => pt_from_t, &
      jackett06_ct_from_pt => ct_from_pt, &
      jackett06_pt_from_ct => pt_from_ct, &
      jackett06_ct_from_t => ct_from_t, &
      jackett06_t_from_ct => t_from_ct, &
      jackett06_adiabatic_lapse_rate => adiabatic_lapse_rate, &
      jackett06_sa_from_sp => sa_from_sp, &
      jackett06_freshwater_fraction => freshwater_fraction
   use eosf_jackett06_freezing, only: &
      jackett06_t_freezing => t_freezing, &
      jackett06_pt_freezing => pt_freezing, &
      jackett06_ct_freezing => ct_freezing, &
      jackett06_t_freezing_bound => t_freezing_bound, &
      jackett06_pt_freezing_bound => pt_freezing_bound, &
      jackett06_ct_freezing_bound => ct_freezing_bound
   use eosf_teos10, only: teos10_pt_from_t => pt_from_t, &
      teos10_ct_from_pt => ct_from_pt, &
      teos10_pt_from_ct => pt_from_ct, teos10_ct_from_t => ct_from_t, &
      teos10_t_from_ct => t_from_ct, teos10_sr_from_sp => sr_from_sp, &
      teos10_sp_from_sr => sp_from_sr
   use eosf_gibbs, only: teos10_gibbs => gibbs, &
      teos10_rho_t_exact => rho_t_exact, &
      teos10_specvol_t_exact => specvol_t_exact, &
      teos10_enthalpy_t_exact => enthalpy_t_exact, &
      teos10_sound_speed_t_exact => sound_speed_t_exact
   use eosf_eos80, only: &
      unesco_adiabatic_lapse_rate => adiabatic_lapse_rate, &
      unesco_pt_from_t => pt_from_t, unesco_t_freezing => t_freezing
   implicit none
   public
end module eosf
