! Generated from the tables in fortran/equations.
! Change that, and run `make generate`.
module eosf_elementals
   use eosf_brydon99, only: brydon99_rho => rho, &
      brydon99_rho_alpha_beta => rho_alpha_beta, &
      brydon99_rho_first_derivatives => rho_first_derivatives, &
      brydon99_rho_anomaly => rho_anomaly, brydon99_specvol_anomaly => &
      specvol_anomaly
   use eosf_croco_split, only: croco_split_rho => rho, &
      croco_split_rho_alpha_beta => rho_alpha_beta, &
      croco_split_rho_first_derivatives => rho_first_derivatives, &
      croco_split_rho_anomaly => rho_anomaly, &
      croco_split_specvol_anomaly => specvol_anomaly
   use eosf_eckart58, only: eckart58_rho => rho, &
      eckart58_rho_alpha_beta => rho_alpha_beta, &
      eckart58_rho_first_derivatives => rho_first_derivatives, &
      eckart58_rho_anomaly => rho_anomaly, eckart58_specvol_anomaly => &
      specvol_anomaly
   use eosf_fvcom_dens1, only: fvcom_dens1_rho => rho, &
      fvcom_dens1_rho_alpha_beta => rho_alpha_beta, &
      fvcom_dens1_rho_first_derivatives => rho_first_derivatives, &
      fvcom_dens1_rho_anomaly => rho_anomaly, &
      fvcom_dens1_specvol_anomaly => specvol_anomaly
   use eosf_fvcom_dens2, only: fvcom_dens2_rho => rho, &
      fvcom_dens2_rho_alpha_beta => rho_alpha_beta, &
      fvcom_dens2_rho_first_derivatives => rho_first_derivatives, &
      fvcom_dens2_rho_anomaly => rho_anomaly, &
      fvcom_dens2_specvol_anomaly => specvol_anomaly
   use eosf_hycom_12term_sigma0, only: hycom_12term_sigma0_rho => rho, &
      hycom_12term_sigma0_rho_alpha_beta => rho_alpha_beta, &
      hycom_12term_sigma0_rho_first_derivatives => &
      rho_first_derivatives, hycom_12term_sigma0_rho_anomaly => &
      rho_anomaly, hycom_12term_sigma0_specvol_anomaly => &
      specvol_anomaly
   use eosf_hycom_12term_sigma2, only: hycom_12term_sigma2_rho => rho, &
      hycom_12term_sigma2_rho_alpha_beta => rho_alpha_beta, &
      hycom_12term_sigma2_rho_first_derivatives => &
      rho_first_derivatives, hycom_12term_sigma2_rho_anomaly => &
      rho_anomaly, hycom_12term_sigma2_specvol_anomaly => &
      specvol_anomaly
   use eosf_hycom_17term_sigma0, only: hycom_17term_sigma0_rho => rho, &
      hycom_17term_sigma0_rho_alpha_beta => rho_alpha_beta, &
      hycom_17term_sigma0_rho_first_derivatives => &
      rho_first_derivatives, hycom_17term_sigma0_rho_anomaly => &
      rho_anomaly, hycom_17term_sigma0_specvol_anomaly => &
      specvol_anomaly
   use eosf_hycom_17term_sigma2, only: hycom_17term_sigma2_rho => rho, &
      hycom_17term_sigma2_rho_alpha_beta => rho_alpha_beta, &
      hycom_17term_sigma2_rho_first_derivatives => &
      rho_first_derivatives, hycom_17term_sigma2_rho_anomaly => &
      rho_anomaly, hycom_17term_sigma2_specvol_anomaly => &
      specvol_anomaly
   use eosf_hycom_18term, only: hycom_18term_rho => rho, &
      hycom_18term_rho_alpha_beta => rho_alpha_beta, &
      hycom_18term_rho_first_derivatives => rho_first_derivatives, &
      hycom_18term_rho_anomaly => rho_anomaly, &
      hycom_18term_specvol_anomaly => specvol_anomaly
   use eosf_hycom_7term_sigma0, only: hycom_7term_sigma0_rho => rho, &
      hycom_7term_sigma0_rho_alpha_beta => rho_alpha_beta, &
      hycom_7term_sigma0_rho_first_derivatives => &
      rho_first_derivatives, hycom_7term_sigma0_rho_anomaly => &
      rho_anomaly, hycom_7term_sigma0_specvol_anomaly => &
      specvol_anomaly
   use eosf_hycom_7term_sigma2, only: hycom_7term_sigma2_rho => rho, &
      hycom_7term_sigma2_rho_alpha_beta => rho_alpha_beta, &
      hycom_7term_sigma2_rho_first_derivatives => &
      rho_first_derivatives, hycom_7term_sigma2_rho_anomaly => &
      rho_anomaly, hycom_7term_sigma2_specvol_anomaly => &
      specvol_anomaly
   use eosf_hycom_9term_sigma0, only: hycom_9term_sigma0_rho => rho, &
      hycom_9term_sigma0_rho_alpha_beta => rho_alpha_beta, &
      hycom_9term_sigma0_rho_first_derivatives => &
      rho_first_derivatives, hycom_9term_sigma0_rho_anomaly => &
      rho_anomaly, hycom_9term_sigma0_specvol_anomaly => &
      specvol_anomaly
   use eosf_hycom_9term_sigma2, only: hycom_9term_sigma2_rho => rho, &
      hycom_9term_sigma2_rho_alpha_beta => rho_alpha_beta, &
      hycom_9term_sigma2_rho_first_derivatives => &
      rho_first_derivatives, hycom_9term_sigma2_rho_anomaly => &
      rho_anomaly, hycom_9term_sigma2_specvol_anomaly => &
      specvol_anomaly
   use eosf_jackett06_ct, only: jackett06_ct_rho => rho, &
      jackett06_ct_rho_alpha_beta => rho_alpha_beta, &
      jackett06_ct_rho_first_derivatives => rho_first_derivatives, &
      jackett06_ct_rho_anomaly => rho_anomaly, &
      jackett06_ct_specvol_anomaly => specvol_anomaly
   use eosf_jackett06_pt, only: jackett06_pt_rho => rho, &
      jackett06_pt_rho_alpha_beta => rho_alpha_beta, &
      jackett06_pt_rho_first_derivatives => rho_first_derivatives, &
      jackett06_pt_rho_anomaly => rho_anomaly, &
      jackett06_pt_specvol_anomaly => specvol_anomaly
   use eosf_jmd95, only: jmd95_rho => rho, jmd95_rho_alpha_beta => &
      rho_alpha_beta, jmd95_rho_first_derivatives => &
      rho_first_derivatives, jmd95_rho_anomaly => rho_anomaly, &
      jmd95_specvol_anomaly => specvol_anomaly
   use eosf_mdjwf03, only: mdjwf03_rho => rho, mdjwf03_rho_alpha_beta &
      => rho_alpha_beta, mdjwf03_rho_first_derivatives => &
      rho_first_derivatives, mdjwf03_rho_anomaly => rho_anomaly, &
      mdjwf03_specvol_anomaly => specvol_anomaly
   use eosf_mellor91, only: mellor91_rho => rho, &
      mellor91_rho_alpha_beta => rho_alpha_beta, &
      mellor91_rho_first_derivatives => rho_first_derivatives, &
      mellor91_rho_anomaly => rho_anomaly, mellor91_specvol_anomaly => &
      specvol_anomaly
   use eosf_mpiom, only: mpiom_rho => rho, mpiom_rho_alpha_beta => &
      rho_alpha_beta, mpiom_rho_first_derivatives => &
      rho_first_derivatives, mpiom_rho_anomaly => rho_anomaly, &
      mpiom_specvol_anomaly => specvol_anomaly
   use eosf_nemo_eos80, only: nemo_eos80_rho => rho, &
      nemo_eos80_rho_alpha_beta => rho_alpha_beta, &
      nemo_eos80_rho_first_derivatives => rho_first_derivatives, &
      nemo_eos80_rho_anomaly => rho_anomaly, &
      nemo_eos80_specvol_anomaly => specvol_anomaly
   use eosf_nemo_teos10, only: nemo_teos10_rho => rho, &
      nemo_teos10_rho_alpha_beta => rho_alpha_beta, &
      nemo_teos10_rho_first_derivatives => rho_first_derivatives, &
      nemo_teos10_rho_anomaly => rho_anomaly, &
      nemo_teos10_specvol_anomaly => specvol_anomaly
   use eosf_roms, only: roms_rho => rho, roms_rho_alpha_beta => &
      rho_alpha_beta, roms_rho_first_derivatives => &
      rho_first_derivatives, roms_rho_anomaly => rho_anomaly, &
      roms_specvol_anomaly => specvol_anomaly, roms_alpha => alpha, &
      roms_beta => beta, roms_enthalpy_diff => enthalpy_diff, &
      roms_specvol => specvol, roms_sigma => sigma, roms_kappa => &
      kappa, roms_sound_speed => sound_speed, roms_cabbeling => &
      cabbeling, roms_thermobaric => thermobaric, &
      roms_dynamic_enthalpy => dynamic_enthalpy
   use eosf_roquet_rho, only: roquet_rho_rho => rho, &
      roquet_rho_rho_alpha_beta => rho_alpha_beta, &
      roquet_rho_rho_first_derivatives => rho_first_derivatives, &
      roquet_rho_rho_anomaly => rho_anomaly, &
      roquet_rho_specvol_anomaly => specvol_anomaly
   use eosf_roquet_spv, only: roquet_spv_rho => rho, &
      roquet_spv_rho_alpha_beta => rho_alpha_beta, &
      roquet_spv_rho_first_derivatives => rho_first_derivatives, &
      roquet_spv_rho_anomaly => rho_anomaly, &
      roquet_spv_specvol_anomaly => specvol_anomaly
   use eosf_teos48, only: teos48_rho => rho, teos48_rho_alpha_beta => &
      rho_alpha_beta, teos48_rho_first_derivatives => &
      rho_first_derivatives, teos48_rho_anomaly => rho_anomaly, &
      teos48_specvol_anomaly => specvol_anomaly, teos48_alpha => &
      alpha, teos48_beta => beta, teos48_enthalpy_diff => &
      enthalpy_diff, teos48_specvol => specvol, teos48_sigma => sigma, &
      teos48_kappa => kappa, teos48_sound_speed => sound_speed, &
      teos48_cabbeling => cabbeling, teos48_thermobaric => &
      thermobaric, teos48_dynamic_enthalpy => dynamic_enthalpy, &
      teos48_enthalpy => enthalpy
   use eosf_teos75, only: teos75_rho => rho, teos75_rho_alpha_beta => &
      rho_alpha_beta, teos75_rho_first_derivatives => &
      rho_first_derivatives, teos75_rho_anomaly => rho_anomaly, &
      teos75_specvol_anomaly => specvol_anomaly, teos75_alpha => &
      alpha, teos75_beta => beta, teos75_enthalpy_diff => &
      enthalpy_diff, teos75_specvol => specvol, teos75_sigma => sigma, &
      teos75_kappa => kappa, teos75_sound_speed => sound_speed, &
      teos75_cabbeling => cabbeling, teos75_thermobaric => &
      thermobaric, teos75_dynamic_enthalpy => dynamic_enthalpy, &
      teos75_enthalpy => enthalpy
   use eosf_unesco, only: unesco_rho => rho, unesco_rho_alpha_beta => &
      rho_alpha_beta, unesco_rho_first_derivatives => &
      rho_first_derivatives, unesco_rho_anomaly => rho_anomaly, &
      unesco_specvol_anomaly => specvol_anomaly
   use eosf_unesco_its90, only: unesco_its90_rho => rho, &
      unesco_its90_rho_alpha_beta => rho_alpha_beta, &
      unesco_its90_rho_first_derivatives => rho_first_derivatives, &
      unesco_its90_rho_anomaly => rho_anomaly, &
      unesco_its90_specvol_anomaly => specvol_anomaly
   use eosf_unesco_surface, only: unesco_surface_rho => rho, &
      unesco_surface_rho_alpha_beta => rho_alpha_beta, &
      unesco_surface_rho_first_derivatives => rho_first_derivatives, &
      unesco_surface_rho_anomaly => rho_anomaly, &
      unesco_surface_specvol_anomaly => specvol_anomaly
   use eosf_wright97_full, only: wright97_full_rho => rho, &
      wright97_full_rho_alpha_beta => rho_alpha_beta, &
      wright97_full_rho_first_derivatives => rho_first_derivatives, &
      wright97_full_rho_anomaly => rho_anomaly, &
      wright97_full_specvol_anomaly => specvol_anomaly
   use eosf_wright97_reduced, only: wright97_reduced_rho => rho, &
      wright97_reduced_rho_alpha_beta => rho_alpha_beta, &
      wright97_reduced_rho_first_derivatives => rho_first_derivatives, &
      wright97_reduced_rho_anomaly => rho_anomaly, &
      wright97_reduced_specvol_anomaly => specvol_anomaly
   implicit none
   public
end module eosf_elementals
