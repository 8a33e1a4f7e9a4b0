site_name: kai-sbml
site_description: The KaiABC circadian clock, from rule files to SBML and rhythms
strict: true
use_directory_urls: false
hooks: [.ci/site.py]
theme:
  name: material
  font: false
  features: [navigation.sections, navigation.footer, content.code.copy]
markdown_extensions: [attr_list, tables, pymdownx.superfences]
plugins:
  - search
  - mkdocs-jupyter: {include: ["*.ipynb"], include_source: true, cache: false}
  - mkdocstrings:
      handlers:
        python:
          options:
            docstring_style: numpy
            docstring_section_style: list
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            separate_signature: true
            line_length: 80
            members: false
            heading_level: 3
validation:
  omitted_files: warn
  anchors: warn
  unrecognized_links: warn
not_in_nav: /source/
nav:
  - Home: index.md
  - Tutorial: tutorial.md
  - Notebooks:
      - All six: source/notebooks.md
      - Why hexamers keep in step: notebooks/1-why-the-minimal-model-synchronises.ipynb
      - The full model: notebooks/2-the-full-model.ipynb
      - Noise and cell size: notebooks/3-noise-and-cell-size.ipynb
      - Your own variant: notebooks/4-your-own-variant.ipynb
      - Rivals and mixing: notebooks/5-rivals-and-mixing.ipynb
      - Your own data: notebooks/6-your-own-data.ipynb
  - How to:
      - Simulate: simulating.md
      - Does it tick?: verdicts.md
      - Scan and analyse: analyses.md
      - Mutants and temperature: mutants.md
      - Use your own data: bench-data.md
      - Measure a rhythm: rhythms.md
      - Fit a model: fitting.md
      - Use COPASI and tellurium: other-tools.md
      - Use Python: api.md
      - Upgrade: changelog.md
      - Contribute: contributing.md
  - Reference:
      - Glossary: glossary.md
      - The rule language: rule-language.md
      - The built-in models: models.md
      - Rule files: source/models.md
      - SBML files: source/models/sbml.md
      - Python functions: functions.md
  - Background:
      - The evidence: evidence.md
      - The clock in a cell: cells.md
      - Where we differ from the paper: differences.md
      - The reproduction report: reproduction/report.md
      - The engines: engine.md
      - Architecture: architecture.md
