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
      - Python functions: functions.md
  - Background:
      - The evidence: evidence.md
      - The clock in a cell: cells.md
      - Where we differ from the paper: differences.md
      - The reproduction report: reproduction/report.md
      - The engines: engine.md
      - Architecture: architecture.md
