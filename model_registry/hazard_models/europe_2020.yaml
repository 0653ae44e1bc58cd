format: 1
name: ESHM20
places: [Europe]
year: 2020
agency: false
source: >-
  The tree in the test data of the OpenQuake engine 3.25.1, qa_tests_data/mosaic/EUR
sets:
  - regimes: [active_crust, stable_crust]
    models:
      - {model: ESHM20CrustSuite, weight: 1.0}
  - regimes: [stable_crust]
    places: [North-eastern Europe]
    note: >-
      The craton. Its outline is approximated by whole countries.
    models:
      - {model: ESHM20CratonSuite, weight: 0.8}
      - {model: ESHM20CratonShallowSuite, weight: 0.2}
  - regimes: [active_crust]
    places: [Iceland]
    models:
      - {model: ESHM20IcelandSuite, weight: 1.0}
  - regimes: [subduction_interface]
    models:
      - {model: ESHM20InterfaceSuite, weight: 1.0}
  - regimes: [subduction_slab]
    models:
      - {model: ESHM20SlabSuite, weight: 1.0}
  - regimes: [volcanic]
    models:
      - {model: LanzanoLuzi2019shallow, weight: 1.0}
