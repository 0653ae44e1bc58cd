format: 2
target: {regime: [induced, stable_crust, active_crust], place: United Kingdom, imts: [PGV, PGA], magnitudes: [2.5, 5.5], distances: [1, 50], distance_metric: rhypo, vs30: 260}
data: [{name: r, records: r.csv, component: geometric_mean, units: {PGA: g, PGV: cm/s}}]
