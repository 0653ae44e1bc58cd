format: 1
name: GEM Korea
places: [Korea]
year: 2020
agency: false
source: >-
  The tree in the test data of the OpenQuake engine 3.25.1, qa_tests_data/mosaic/KOR
any_form: true
note: >-
  GEM's tree for the region, and not that of a national agency. The year is that of its latest
  model.
sets:
  - regimes: [active_crust]
    models:
      - {model: AbrahamsonEtAl2014, weight: 0.2}
      - {model: BooreEtAl2014, weight: 0.2}
      - {model: CampbellBozorgnia2014, weight: 0.2}
      - {model: ChiouYoungs2014, weight: 0.2}
      - {model: CauzziEtAl2014, weight: 0.2}
  - regimes: [subduction_interface]
    models:
      - {model: AbrahamsonGulerce2020SInter, weight: 0.33}
      - {model: ParkerEtAl2020SInter, weight: 0.33}
      - {model: KuehnEtAl2020SInter, weight: 0.34}
  - regimes: [subduction_slab]
    models:
      - {model: AbrahamsonGulerce2020SSlab, weight: 0.33}
      - {model: ParkerEtAl2020SSlab, weight: 0.33}
      - {model: KuehnEtAl2020SSlab, weight: 0.34}
  - regimes: [stable_crust]
    models:
      - {model: NGAEastUSGSSeedFrankel, weight: 0.5}
      - {model: NGAEastUSGSSeedYA15, weight: 0.5}
