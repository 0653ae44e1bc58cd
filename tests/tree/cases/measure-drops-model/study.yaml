format: 2
target: {regime: stable_crust, place: Australia, imts: [PGA, SA(1.0), PGV], magnitudes: [4.5, 7.5], distances: [0, 300], vs30: 760}
