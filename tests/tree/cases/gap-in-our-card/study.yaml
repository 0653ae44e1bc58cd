format: 2
target: {regime: active_crust, place: Nepal, imts: [SA(0.2), SA(1.0)], magnitudes: [5, 7.3], distances: [0, 150], vs30: 760}
