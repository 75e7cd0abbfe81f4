!> Seawater equations of state. This module is the library's whole public
!> interface. Arguments are salinity, temperature (degC) and sea pressure
!> (dbar), as real64. Nothing here does I/O, stops or keeps state.
module eosf
   use eosf_base, only: eos_t
   use eosf_catalogue, only: eos_select, eos_unknown_name, &
      eos_too_many_parameters
   use eosf_clamped, only: eos_clamp
   use eosf_quantities, only: eos_quantity_t => quantity_t, eos_rho, &
      eos_specvol, eos_sigma, eos_alpha, eos_beta, eos_kappa, &
      eos_sound_speed, eos_cabbeling, eos_thermobaric, &
      eos_dynamic_enthalpy, eos_enthalpy
   use eosf_vertical, only: depth_as_pressure, scrum_pressure, &
      boussinesq_pressure, pop_pressure
   use eosf_columns, only: eos_nsquared, eos_geo_strf_dyn_height, &
      eos_geo_strf_dyn_height_pc, eos_geo_strf_isopycnal_pc
   use eosf_tile, only: eos_rho_eos_tile, roms_linear_rho_eos_tile
   use eosf_roms_tile, only: roms_rho_eos_tile
   use eosf_roms, only: roms_rho => rho, roms_specvol => specvol, &
      roms_sigma => sigma, roms_alpha => alpha, roms_beta => beta, &
      roms_kappa => kappa, roms_sound_speed => sound_speed, &
      roms_cabbeling => cabbeling, roms_thermobaric => thermobaric, &
      roms_dynamic_enthalpy => dynamic_enthalpy, &
      roms_enthalpy_diff => enthalpy_diff, &
      roms_rho_alpha_beta => rho_alpha_beta, &
      roms_rho_first_derivatives => rho_first_derivatives, &
      roms_bulk_modulus => bulk_modulus
   use eosf_teos75, only: teos75_rho => rho, &
      teos75_specvol => specvol, teos75_sigma => sigma, &
      teos75_alpha => alpha, teos75_beta => beta, &
      teos75_kappa => kappa, teos75_sound_speed => sound_speed, &
      teos75_cabbeling => cabbeling, &
      teos75_thermobaric => thermobaric, &
      teos75_dynamic_enthalpy => dynamic_enthalpy, &
      teos75_enthalpy_diff => enthalpy_diff, &
      teos75_rho_alpha_beta => rho_alpha_beta, &
      teos75_rho_first_derivatives => rho_first_derivatives, &
      teos75_enthalpy => enthalpy, teos75_z_from_p => z_from_p, &
      teos75_p_from_z => p_from_z
   use eosf_teos48, only: teos48_rho => rho, &
      teos48_specvol => specvol, teos48_sigma => sigma, &
      teos48_alpha => alpha, teos48_beta => beta, &
      teos48_kappa => kappa, teos48_sound_speed => sound_speed, &
      teos48_cabbeling => cabbeling, &
      teos48_thermobaric => thermobaric, &
      teos48_dynamic_enthalpy => dynamic_enthalpy, &
      teos48_enthalpy_diff => enthalpy_diff, &
      teos48_rho_alpha_beta => rho_alpha_beta, &
      teos48_rho_first_derivatives => rho_first_derivatives, &
      teos48_enthalpy => enthalpy, teos48_z_from_p => z_from_p, &
      teos48_p_from_z => p_from_z
   use eosf_teos10_exact, only: teos10_exact_rho => rho
   use eosf_jackett06_pt, only: jackett06_pt_rho => rho
   use eosf_jackett06_ct, only: jackett06_ct_rho => rho
   use eosf_jmd95, only: jmd95_rho => rho
   use eosf_unesco, only: unesco_rho => rho
   use eosf_mdjwf03, only: mdjwf03_rho => rho
   use eosf_wright97_full, only: wright97_full_rho => rho
   use eosf_wright97_reduced, only: wright97_reduced_rho => rho
   use eosf_roquet_rho, only: roquet_rho_rho => rho
   use eosf_roquet_spv, only: roquet_spv_rho => rho
   use eosf_nemo_eos80, only: nemo_eos80_rho => rho
   use eosf_unesco_its90, only: unesco_its90_rho => rho
   use eosf_nemo_teos10, only: nemo_teos10_rho => rho
   use eosf_croco_split, only: croco_split_rho => rho
   use eosf_jackett06, only: jackett06_pt_from_t => pt_from_t, &
      jackett06_ct_from_pt => ct_from_pt, &
      jackett06_pt_from_ct => pt_from_ct, &
      jackett06_ct_from_t => ct_from_t, &
      jackett06_t_from_ct => t_from_ct, &
      jackett06_adiabatic_lapse_rate => adiabatic_lapse_rate, &
      jackett06_sa_from_sp => sa_from_sp, &
      jackett06_freshwater_fraction => freshwater_fraction
   use eosf_freezing, only: jackett06_t_freezing => t_freezing, &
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
   use eosf_gravity, only: teos10_grav => grav
   use eosf_eos80, only: &
      unesco_adiabatic_lapse_rate => adiabatic_lapse_rate, &
      unesco_pt_from_t => pt_from_t, unesco_t_freezing => t_freezing
   implicit none
   public
end module eosf
