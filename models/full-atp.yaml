# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "full, with phosphorylation in proportion to the share of ATP"
extends: full
notes: |
  This coupling is our assumption, and no part of full. The share of ATP, f_ATP = [ATP] / ([ATP] + [ADP]),
  multiplies every step that adds a phosphate, as it does in phong-2013. At f_ATP = 1 nothing changes.

constants:
  f_ATP: {value: 1, source: ATP alone}

reactions:
  phosphorylate_T: {rate: f_ATP * k_p_T}
  phosphorylate_R: {rate: f_ATP * k_p_R}
