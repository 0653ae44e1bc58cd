format: 1
id: TangEtAl2019
title: Tang, Lam, Tsang and Lumantarna (2019)
sources:
  paper: the paper itself, and its publisher's page
facts:
  citation: {value: "Tang, Y., Lam, N., Tsang, H.-H. and Lumantarna, E. (2019). Use of macroseismic intensity data to validate a regionally adjustable ground motion prediction model. Geosciences 9(10), 422", source: paper}
  doi: {value: 10.3390/geosciences9100422, source: paper}
  peer_reviewed: {value: true, source: paper}
  documented: {value: true, source: paper}
  regimes: {value: stable_crust, source: paper, note: intraplate regions}
  host_region: {value: adjustable; presets for south-eastern Australia and south-eastern China, source: paper}
  kind: {value: stochastic, source: paper}
  magnitudes: {value: [4, 8], source: paper, note: section 2.1}
  distances: {value: [4, 800], source: paper, note: Figures 5 and 8}
  vs30_range: {value: [618, 2780], source: paper, note: Table 1}
  published_magnitude: {value: Mw, source: paper}
  published_distance: {value: rhypo, source: paper}
  implemented_component: {value: geometric_mean, source: paper, note: "the paper names none; it simulates one horizontal component, which is taken as the geometric mean"}
  site_term: {value: vs30, source: paper, note: rock only}
  places: {value: [Eastern Australia, Eastern China], source: labelled}
  scope: {value: general, source: labelled}
variants:
  - {name: TangEtAl2019, provider: gmselect, default: true, measures: [PGV]}
presets:
  sea_nsw: [Eastern Australia]
  sea_victoria: [Eastern Australia]
  sea_south_australia: [South Australia]
  sec: [Eastern China]
note: >-
  PGV only. It needs a preset (sea_nsw, sea_victoria, sea_south_australia or sec), or q0 and
  kappa0, or the target's region. The paper gives no sigma.
