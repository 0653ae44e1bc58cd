format: 2
target: {regime: subduction_slab, place: New Zealand, imts: [PGA], magnitudes: [5, 8], distances: [30, 500], distance_metric: rrup, vs30: 400, vs30_range: [200, 1000], component: rotd50}
