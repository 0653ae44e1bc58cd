format: 1
name: ESHM13
places: [Europe]
year: 2013
agency: false
source: >-
  The tree in the test data of the OpenQuake engine 3.25.1, qa_tests_data/logictree/case_19. That it
  is the tree of ESHM13 (SHARE) is unverified.
any_form: true
sets:
  - regimes: [active_crust]
    models:
      - {model: AkkarBommer2010, weight: 0.35}
      - {model: CauzziFaccioli2008, weight: 0.35}
      - {model: ChiouYoungs2008, weight: 0.2}
      - {model: ZhaoEtAl2006Asc, weight: 0.1}
  - regimes: [stable_crust]
    places: [North-eastern Europe]
    models:
      - {model: ToroEtAl2002SHARE, weight: 0.5}
      - {model: Campbell2003SHARE, weight: 0.5}
  - regimes: [subduction_interface]
    models:
      - {model: AtkinsonBoore2003SInter, weight: 0.2}
      - {model: LinLee2008SInter, weight: 0.2}
      - {model: YoungsEtAl1997SInter, weight: 0.2}
      - {model: ZhaoEtAl2006SInter, weight: 0.4}
  - regimes: [subduction_slab]
    models:
      - {model: AtkinsonBoore2003SSlab, weight: 0.2}
      - {model: LinLee2008SSlab, weight: 0.2}
      - {model: YoungsEtAl1997SSlab, weight: 0.2}
      - {model: ZhaoEtAl2006SSlab, weight: 0.4}
  - regimes: [volcanic]
    models:
      - {model: FaccioliEtAl2010, weight: 1.0}
