format: 1
name: SARA
places: [South America]
year: 2016
agency: false
source: >-
  The tree in the test data of the OpenQuake engine 3.25.1,
  qa_tests_data/event_based_risk/case_caracas. The year is unverified.
any_form: true
sets:
  - regimes: [active_crust]
    models:
      - {model: AkkarEtAlRjb2014, weight: 0.3333}
      - {model: BindiEtAl2014Rjb, weight: 0.3333}
      - {model: BooreEtAl2014, weight: 0.3334}
  - regimes: [stable_crust]
    models:
      - {model: AtkinsonBoore2006Modified2011, weight: 0.25}
      - {model: TavakoliPezeshk2005, weight: 0.5}
      - {model: DrouetBrazil2015withDepth, weight: 0.25}
  - regimes: [subduction_slab]
    models:
      - {model: AbrahamsonEtAl2015SSlab, weight: 0.5}
      - {model: MontalvaEtAl2017SSlab, weight: 0.5}
  - regimes: [subduction_interface]
    recalled: true
    note: >-
      The test data keep only the first.
    models:
      - {model: AbrahamsonEtAl2015SInter}
      - {model: MontalvaEtAl2017SInter}
      - {model: ZhaoEtAl2006SInter}
