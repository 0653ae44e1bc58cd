format: 1
name: NZ NSHM 2022
places: [New Zealand]
year: 2022
source: >-
  https://github.com/GNS-Science/nzshm-model, resources/GMM_LTs/NZ_NSHM_GMM_LT_final_EE_new_names.xml
note: >-
  It takes the global forms of the NGA-Sub models, and not their New Zealand forms, with a back-arc
  term and a sigma for nonlinear soil added.
sets:
  - regimes: [active_crust]
    models:
      - {model: Stafford2022Suite, weight: 0.39}
      - {model: Atkinson2022CrustSuite, weight: 0.28, sigma_params: {modified_sigma: true}}
      - {model: AbrahamsonEtAl2014, weight: 0.066}
      - {model: BooreEtAl2014, weight: 0.066}
      - {model: CampbellBozorgnia2014, weight: 0.066}
      - {model: ChiouYoungs2014, weight: 0.066}
      - {model: Bradley2013, weight: 0.066}
  - regimes: [subduction_interface]
    models:
      - {model: Atkinson2022SInterSuite, weight: 0.27, sigma_params: {modified_sigma: true}}
      - {model: NZNSHM2022_AbrahamsonGulerce2020SInter, weight: 0.25}
      - {model: NZNSHM2022_ParkerEtAl2020SInter, weight: 0.24, sigma_params: {modified_sigma: true}}
      - {model: NZNSHM2022_KuehnEtAl2020SInter, weight: 0.24, sigma_params: {modified_sigma: true}}
  - regimes: [subduction_slab]
    models:
      - {model: Atkinson2022SSlabSuite, weight: 0.28, sigma_params: {modified_sigma: true}}
      - {model: NZNSHM2022_AbrahamsonGulerce2020SSlab, weight: 0.25}
      - {model: NZNSHM2022_ParkerEtAl2020SSlab, weight: 0.23, sigma_params: {modified_sigma: true}}
      - {model: NZNSHM2022_KuehnEtAl2020SSlab, weight: 0.24, sigma_params: {modified_sigma: true}}
