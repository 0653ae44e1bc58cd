site_name: gmselect
site_description: Ground-motion logic trees that a review panel can audit
theme:
  name: material
  font: false
  features: [navigation.sections, content.code.copy, search.highlight]
use_directory_urls: false
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            docstring_style: numpy
            docstring_options: {warn_missing_types: false}
            show_root_heading: true
            show_source: false
            show_bases: false
            members_order: source
            heading_level: 3
markdown_extensions:
  - pymdownx.superfences
  - toc: {permalink: true}
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
nav:
  - index.md
  - Worked examples:
      - tutorial.md
      - site-study.md
      - national-study.md
      - audit.md
  - Methods:
      - methods.md
      - screening.md
      - compatibility.md
      - stochastic.md
      - host-to-target.md
      - calibration.md
      - scoring.md
      - intensities.md
      - tree.md
      - pinned.md
      - export.md
      - hazard.md
  - Reference:
      - commands.md
      - study-file.md
      - data.md
      - output.md
      - checks.md
      - registry.md
      - models.md
      - python.md
      - api.md
      - upgrading.md
      - performance.md
      - architecture.md
