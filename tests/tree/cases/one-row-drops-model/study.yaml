format: 2
target: {regime: stable_crust, imts: [PGA], magnitudes: [4.5, 7.5], distances: [0, 300], vs30: 760}
candidates: [NGAEastSuite, AtkinsonBoore2006Modified2011]
data: [{name: felt, intensities: i.csv}]
