# A gmselect study. Edit it, then:
#     gmselect check study.yaml
#     gmselect run study.yaml -o out
# Paths are relative to this file. docs/study-file.md lists every key.
format: 2
title: My site, rock

target:
  # active_crust, stable_crust, subduction_interface, subduction_slab, volcanic or induced
  regime: active_crust
  # place: Italy                 # admits local models, and picks regional variants
  imts: [PGA, SA(0.2), SA(1.0)]
  magnitudes: [4.5, 7.5]
  distances: [0, 200]            # km
  vs30: 760                      # m/s
  # vs30_range: [200, 1000]      # of all the sites that the tree must serve
  component: geometric_mean      # or rotd50, rotd100, gmroti50, random, larger...
  mechanism: unspecified         # or strike_slip, normal, reverse
  # magnitude_scale: Mw
  # distance_metric: rjb
  # kappa0: 0.02                 # s; for vs_kappa
  # region: campbell2003_ena     # for hybrid_empirical and the regionally adjustable models

# `all` is the default variant of every card; `gmselect models` lists them.
candidates: all
# candidates:
#   - BooreEtAl2014
#   - {model: AtkinsonEtAl2015, params: {stress: 300}}
# candidates: {tree: national_tree.xml, region: Active Shallow Crust}

screening:
  criteria: cotton2006           # or bommer2010, none, or a file of your own
  # overrides:
  #   - {model: BindiEtAl2011, decision: keep, reason: It is in the national model.}

host_to_target: none             # or vs30, vs_kappa, hybrid_empirical, adaptable_backbone

# Models are chosen on merit. Records test them, and move the centre of the tree.
# data:
#   - name: esm
#     records: esm.csv           # ESM, NGA-West2 and other layouts are recognised
#     where: {mag: [4, 8]}
#   - name: own
#     records: own.csv
#     component: geometric_mean
#     columns: {event: EQID, station: STATID, mag: Mw, rjb: JB, vs30: Vs30, PGA: pga}
#     units: {PGA: cm/s2}

# weights: {method: llh}         # the default with data; or mvllh, equal, analyst
tree:
  max_models: 5
  # update: shift                # the default with four earthquakes or more; or none, full
  # min_spread: 0.25             # the least standard deviation of the ln medians

# A simple source shows which earthquakes and which choices control the hazard.
# hazard:
#   area: {rate: 0.1, b_value: 1.0}

# A check on the finished tree that fails, and that you have weighed and let stand.
# accept:
#   - {check: national, reason: Why the tree may differ from the national one.}

# Your own words, placed in the report.
# justifications:
#   target: Why these ranges.

seed: 1
