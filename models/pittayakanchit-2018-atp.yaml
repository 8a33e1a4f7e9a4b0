# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "pittayakanchit-2018, with phosphorylation in proportion to the share of ATP"
extends: pittayakanchit-2018
notes: |
  This coupling is our assumption, and no part of pittayakanchit-2018. The share of ATP, f_ATP = [ATP] / ([ATP] + [ADP]),
  multiplies every step that adds a phosphate, as it does in phong-2013. At f_ATP = 1 nothing changes.

constants:
  f_ATP: {value: 1, source: ATP alone}

reactions:
  climbs: {rate: f_ATP * k_up}
  turns:  {rate: f_ATP * k_up}
