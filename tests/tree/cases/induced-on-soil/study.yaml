format: 2
target: {regime: induced, place: United Kingdom, imts: [PGV, PGA], magnitudes: [2.5, 5.5], distances: [1, 50], distance_metric: rhypo, vs30: 260}
