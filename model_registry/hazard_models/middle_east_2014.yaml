format: 1
name: EMME14
places: [Middle East]
year: 2014
agency: false
source: >-
  Abstract of Danciu, Kale and Akkar, Bull. Earthq. Eng. 16, 3497-3533, for the models; the weights
  from the OpenQuake engine 3.25.1, qa_tests_data/mosaic_for_ses/MIE, which has later versions of
  two of them
any_form: true
sets:
  - regimes: [active_crust]
    models:
      - {model: AkkarCagnan2010, weight: 0.2}
      - {model: AkkarEtAlRjb2014, weight: 0.35}
      - {model: ChiouYoungs2008, weight: 0.35}
      - {model: ZhaoEtAl2006Asc, weight: 0.1}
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
