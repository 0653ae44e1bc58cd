format: 2
target: {regime: active_crust, place: Greece, imts: [PGA, SA(1.0)], magnitudes: [5, 8], distances: [0, 200], vs30: 760}
