format: 1
name: GEM Japan
places: [Japan]
year: 2021
agency: false
source: >-
  The tree in the test data of the OpenQuake engine 3.25.1, qa_tests_data/mosaic/JPN
any_form: true
note: >-
  GEM's tree for the region, and not that of a national agency. Its year is that of the source model
  with which it is kept.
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
      - {model: AbrahamsonGulerce2020SInter, weight: 0.25}
      - {model: ParkerEtAl2020SInter, weight: 0.5}
      - {model: KuehnEtAl2020SInter, weight: 0.25}
  - regimes: [subduction_slab]
    models:
      - {model: AbrahamsonGulerce2020SSlab, weight: 0.25}
      - {model: ParkerEtAl2020SSlab, weight: 0.5}
      - {model: KuehnEtAl2020SSlab, weight: 0.25}
