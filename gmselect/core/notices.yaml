# Every kind of notice: its code, which never changes, and its heading, which may.
# A notice that states no severity and no size takes that of its group. Within one severity the
# kinds are listed in this order, except that those under `review` keep the order of the stages.
act:
  check_physical: Physical check failed
  check_evidence: Evidence check failed
  check_extrapolation: Extrapolation check failed
  check_dominance: Dominance check failed
  check_national: National check failed
  check_spread: Spread check failed
  check_export: Export check failed
  model_does_not_fit_the_site: Model does not fit the site
  synthetic_data: Synthetic data
  data_far_off_the_models: Data far off the models
  named_model_left_out: Named model left out
  leading_model_left_out: Leading model left out
  other_regime: Other regime
  thin_tree: Thin tree
  few_earthquakes: Few earthquakes
  not_adjusted: Not adjusted
  biased_magnitude_conversion: Biased magnitude conversion
  poor_host_fit: Poor host fit
  exported_branch_lacks_a_measure: Exported branch lacks a measure
  hazard_not_converged: Hazard not converged
  ruptures_left_out_of_the_hazard: Ruptures left out of the hazard
  area_shared_between_regions: Area shared between regions
review_first:
  facts_to_confirm: Facts to confirm
  kept_against_the_criteria: Kept against the criteria
  branch_not_scored: Branch not scored
  no_data: No data
  a_few_earthquakes_dominate: A few earthquakes dominate
  assumed_sigma: Assumed sigma
  extrapolation: Extrapolation
  fitted_to_these_data: Fitted to these data
  ranking_not_settled: Ranking not settled
  rejections_to_confirm: Rejections to confirm
  measure_not_given: Measure not given
  wrong_on_other_sites: Wrong on other sites
review:
  a_few_stations_dominate: A few stations dominate
  a_weight_of_zero_lowers_the_fractiles: A weight of zero lowers the fractiles
  as_in_the_study: As in the study
  as_published: As published
  assumed_about_the_data: Assumed about the data
  assumed_faulting_factor: Assumed faulting factor
  assumed_kappa: Assumed kappa
  assumed_magnitude_scale: Assumed magnitude scale
  assumed_rock: Assumed rock
  assumed_site_class: Assumed site class
  averaged_input: Averaged input
  backbone_remainder: Backbone remainder
  basin_depths_in_engine_3_23: Basin depths in engine 3.23
  biased_tree: Biased tree
  calibrated_sigma: Calibrated sigma
  fitted_sigma: Fitted sigma
  centre_not_shifted: Centre not shifted
  centre_shifted: Centre shifted
  columns_not_read: Columns not read
  conversion_out_of_range: Conversion out of range
  data_smaller_than_the_target: Data smaller than the target
  depth_held: Depth held
  doubtful_data: Doubtful data
  duplicates: Duplicates
  earthquakes_across_data_sets: Earthquakes across data sets
  earthquakes_under_two_names: Earthquakes under two names
  export_does_not_follow_vs30: Export does not follow Vs30
  export_error_above_1: Export error above 1 %
  export_error_above_10: Export error above 10 %
  export_holds_for_the_target_only: Export holds for the target only
  export_not_checked: Export not checked
  extrapolated: Extrapolated
  extrapolated_host: Extrapolated host
  extrapolated_parameter: Extrapolated parameter
  factor_by_period: Factor by period
  faulting_step_skipped: Faulting step skipped
  filled_in: Filled in
  fixed_inputs_change_the_hazard: Fixed inputs change the hazard
  floor_not_checked_everywhere: Floor not checked everywhere
  floor_turned_off: Floor turned off
  form_of_the_model: Form of the model
  hazard_above_the_levels: Hazard above the levels
  hazard_beyond_the_targets_range: Hazard beyond the target's range
  hazard_from_several_regions: Hazard from several regions
  hazard_of_a_mixture: Hazard of a mixture
  hazard_without_records: Hazard without records
  host_kappa: Host kappa
  host_rock: Host rock
  host_used_beyond_its_fit: Host used beyond its fit
  imported_branch_exported_as_it_came: Imported branch exported as it came
  imported_tree_changed: Imported tree changed
  input_not_as_published: Input not as published
  input_without_effect: Input without effect
  intensity_equation: Intensity equation
  intensity_from_another_measure: Intensity from another measure
  intensity_scales_differ: Intensity scales differ
  limits_of_the_exported_tables: Limits of the exported tables
  measures_without_data: Measures without data
  mixed_regimes: Mixed regimes
  mixed_targets: Mixed targets
  monte_carlo_model: Monte Carlo model
  narrowed_spread: Narrowed spread
  no_anelastic_attenuation: No anelastic attenuation
  no_site_term: No site term
  nodes_not_used: Nodes not used
  not_a_branch: Not a branch
  not_a_candidate: Not a candidate
  not_scored: Not scored
  other_releases_of_the_engine: Other releases of the engine
  outlying_stations: Outlying stations
  own_model_left_out: Own model left out
  parameter_without_effect: Parameter without effect
  ranking_depends_on_the_relation: Ranking depends on the relation
  ranking_not_tested: Ranking not tested
  records_by_region: Records by region
  region_named_all: Region named all
  region_replaces_a_setting: Region replaces a setting
  region_without_hazard: Region without hazard
  regions_not_audited: Regions not audited
  site_shared_between_regions: Site shared between regions
  return_period_beyond_a_hazard_curve: Return period beyond a hazard curve
  reweighted: Reweighted
  rows_left_out: Rows left out
  run_the_engine_in_the_trees_folder: Run the engine in the tree's folder
  ruptures_beyond_a_table: Ruptures beyond a table
  sampled_fractiles: Sampled fractiles
  scores_not_weighted: Scores not weighted
  scores_weighted_by_hazard: Scores weighted by hazard
  screening_warning: Screening warning
  several_regimes: Several regimes
  shift_extrapolated: Shift extrapolated
  short_monte_carlo_catalogue: Short Monte Carlo catalogue
  sigma_in_the_scores: Sigma in the scores
  sigma_model_out_of_its_scope: Sigma model out of its scope
  single_station_sigma: Single-station sigma
  sites_of_the_intensities: Sites of the intensities
  sources_left_out_of_the_hazard: Sources left out of the hazard
  spread_below_the_floor: Spread below the floor
  stand_in: Stand-in
  switch_written_as_text: Switch written as text
  target_rock: Target rock
  stations_across_data_sets: Stations across data sets
  stations_held_out: Stations held out
  the_engine_stops_at_a_mean_of_models: The engine stops at a mean of models
  the_engine_holds_no_depth: The engine holds no depth
  the_engines_basin_term: The engine's basin term
  tree_not_tested: Tree not tested
  tree_widened: Tree widened
  uncertain_host: Uncertain host
  unchecked_host: Unchecked host
  card_differs_from_the_pinned: Card differs from the pinned study
  given_shift: Given shift
  merged_run_lacks_a_measure: Merged run lacks a measure
  rock_differs: Rock differs from the site
  weights_not_used: Weights that hold at no measure
  borrowed_site_term: Borrowed site term
  local_model_left_out: Local model left out
  unknown_card_facts: Gaps in a card
  records_count_little: Records count for little
  rows_not_predicted: Rows that a model cannot predict
  unknown_rock: Unknown rock
  unverified_conversion: Unverified conversion
  unverified_criteria: Unverified criteria
  users_model: User's model
  weak_calibration: Weak calibration
  many_paths: Many paths
  region_renamed_for_the_engine: Region renamed for the engine
  tau_and_phi_in_the_engine: Tau and phi in the engine
  trees_by_group_of_measures: Trees by group of measures
  weights_by_bin: Weights by bin
  weights_by_measure: Weights by measure
  weights_use_all_records: Weights use all records
  wider_in_the_engine: Wider in the engine
info:
  nothing_to_accept: Nothing to accept
  study_format_1: Study format 1
  unverified_facts: Unverified facts
  unverified_code: Unverified code
  assumed_input: Assumed input
  assumed_ruptures: Assumed ruptures
  conversion_inside_the_model: Conversion inside the model
  shared_data: Shared data
  slight_lead: Slight lead
  scored_beyond_their_ranges: Scored beyond their ranges
  models_set_aside: Models set aside
  model_parameters: Model parameters
  fitted_host: Fitted host
  site_scaling: Site scaling
  calibration: Calibration
  intensity_relation: Intensity relation
  only_the_total_sigma_is_exported: Only the total sigma is exported
  other_periods_are_interpolated: Other periods are interpolated
  branches_joined_in_the_export: Branches joined in the export
  weights_by_measure_written_out: Weights by measure written out
  table_held_at_short_distance: Table held at short distance
  notes_on_the_cards: Notes on the cards
  unverified_values: Unverified values
  spacing_of_the_sources: Spacing of the sources
  source_of_the_hazard_curves: Source of the hazard curves
