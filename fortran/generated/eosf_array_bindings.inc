! Generated from tools/generator/ranks.py.
! Change that, and run `make generate`.
generic :: rho => rho_1, rho_2, rho_3, rho_4, rho_5, rho_6, rho_7, &
   rho_8, rho_9, rho_10, rho_11, rho_12
procedure, private, non_overridable :: rho_1, rho_2, rho_3, rho_4, &
   rho_5, rho_6, rho_7, rho_8, rho_9, rho_10, rho_11, rho_12
generic :: evaluate => evaluate_1, evaluate_2, evaluate_3, evaluate_4, &
   evaluate_5, evaluate_6, evaluate_7, evaluate_8, evaluate_9, &
   evaluate_10, evaluate_11, evaluate_12
procedure, private, non_overridable :: evaluate_1, evaluate_2, &
   evaluate_3, evaluate_4, evaluate_5, evaluate_6, evaluate_7, &
   evaluate_8, evaluate_9, evaluate_10, evaluate_11, evaluate_12
generic :: rho_alpha_beta => rho_alpha_beta_1, rho_alpha_beta_2, &
   rho_alpha_beta_3, rho_alpha_beta_4, rho_alpha_beta_5, &
   rho_alpha_beta_6, rho_alpha_beta_7, rho_alpha_beta_8, &
   rho_alpha_beta_9, rho_alpha_beta_10, rho_alpha_beta_11, &
   rho_alpha_beta_12
procedure, private, non_overridable :: rho_alpha_beta_1, &
   rho_alpha_beta_2, rho_alpha_beta_3, rho_alpha_beta_4, &
   rho_alpha_beta_5, rho_alpha_beta_6, rho_alpha_beta_7, &
   rho_alpha_beta_8, rho_alpha_beta_9, rho_alpha_beta_10, &
   rho_alpha_beta_11, rho_alpha_beta_12
generic :: rho_pden => rho_pden_1, rho_pden_2, rho_pden_3, rho_pden_4, &
   rho_pden_5, rho_pden_6, rho_pden_7, rho_pden_8, rho_pden_9, &
   rho_pden_10, rho_pden_11, rho_pden_12
procedure, private, non_overridable :: rho_pden_1, rho_pden_2, &
   rho_pden_3, rho_pden_4, rho_pden_5, rho_pden_6, rho_pden_7, &
   rho_pden_8, rho_pden_9, rho_pden_10, rho_pden_11, rho_pden_12
generic :: rho_anomaly => rho_anomaly_1, rho_anomaly_2, rho_anomaly_3, &
   rho_anomaly_4, rho_anomaly_5, rho_anomaly_6, rho_anomaly_7, &
   rho_anomaly_8, rho_anomaly_9, rho_anomaly_10, rho_anomaly_11, &
   rho_anomaly_12
procedure, private, non_overridable :: rho_anomaly_1, rho_anomaly_2, &
   rho_anomaly_3, rho_anomaly_4, rho_anomaly_5, rho_anomaly_6, &
   rho_anomaly_7, rho_anomaly_8, rho_anomaly_9, rho_anomaly_10, &
   rho_anomaly_11, rho_anomaly_12
generic :: specvol_anomaly => specvol_anomaly_1, specvol_anomaly_2, &
   specvol_anomaly_3, specvol_anomaly_4, specvol_anomaly_5, &
   specvol_anomaly_6, specvol_anomaly_7, specvol_anomaly_8, &
   specvol_anomaly_9, specvol_anomaly_10, specvol_anomaly_11, &
   specvol_anomaly_12
procedure, private, non_overridable :: specvol_anomaly_1, &
   specvol_anomaly_2, specvol_anomaly_3, specvol_anomaly_4, &
   specvol_anomaly_5, specvol_anomaly_6, specvol_anomaly_7, &
   specvol_anomaly_8, specvol_anomaly_9, specvol_anomaly_10, &
   specvol_anomaly_11, specvol_anomaly_12
generic :: rho_first_derivatives => rho_first_derivatives_1, &
   rho_first_derivatives_2, rho_first_derivatives_3, &
   rho_first_derivatives_4, rho_first_derivatives_5, &
   rho_first_derivatives_6, rho_first_derivatives_7, &
   rho_first_derivatives_8
procedure, private, non_overridable :: rho_first_derivatives_1, &
   rho_first_derivatives_2, rho_first_derivatives_3, &
   rho_first_derivatives_4, rho_first_derivatives_5, &
   rho_first_derivatives_6, rho_first_derivatives_7, &
   rho_first_derivatives_8
generic :: specvol_first_derivatives => specvol_first_derivatives_1, &
   specvol_first_derivatives_2, specvol_first_derivatives_3, &
   specvol_first_derivatives_4, specvol_first_derivatives_5, &
   specvol_first_derivatives_6, specvol_first_derivatives_7, &
   specvol_first_derivatives_8
procedure, private, non_overridable :: specvol_first_derivatives_1, &
   specvol_first_derivatives_2, specvol_first_derivatives_3, &
   specvol_first_derivatives_4, specvol_first_derivatives_5, &
   specvol_first_derivatives_6, specvol_first_derivatives_7, &
   specvol_first_derivatives_8
generic :: rho_second_derivatives => rho_second_derivatives_1, &
   rho_second_derivatives_2, rho_second_derivatives_3, &
   rho_second_derivatives_4
procedure, private, non_overridable :: rho_second_derivatives_1, &
   rho_second_derivatives_2, rho_second_derivatives_3, &
   rho_second_derivatives_4
generic :: enthalpy_diff => enthalpy_diff_1, enthalpy_diff_2
procedure, private, non_overridable :: enthalpy_diff_1, &
   enthalpy_diff_2
generic :: layer_rho => layer_rho_1, layer_rho_2
procedure, private, non_overridable :: layer_rho_1, layer_rho_2
generic :: layer_specvol => layer_specvol_1, layer_specvol_2
procedure, private, non_overridable :: layer_specvol_1, &
   layer_specvol_2
generic :: t_from_rho => t_from_rho_1, t_from_rho_2, t_from_rho_3, &
   t_from_rho_4
procedure, private, non_overridable :: t_from_rho_1, t_from_rho_2, &
   t_from_rho_3, t_from_rho_4
generic :: s_from_rho => s_from_rho_1, s_from_rho_2, s_from_rho_3, &
   s_from_rho_4
procedure, private, non_overridable :: s_from_rho_1, s_from_rho_2, &
   s_from_rho_3, s_from_rho_4
