# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "two-site-attempt, with phosphorylation in proportion to the share of ATP"
extends: two-site-attempt
notes: |
  This coupling is our assumption, and no part of two-site-attempt. The share of ATP, f_ATP = [ATP] / ([ATP] + [ADP]),
  multiplies every step that adds a phosphate, as it does in phong-2013. At f_ATP = 1 nothing changes.

constants:
  f_ATP: {value: 1, source: ATP alone}

reactions:
  tense_U_to_T:   {law: "f_ATP * k_UT * with_A * T{m}"}
  tense_T_to_D:   {law: "f_ATP * k_TD * with_A * T{m}"}
  tense_U_to_S:   {law: "f_ATP * k_US * with_A * (1 - with_B) * T{m}"}
  relaxed_U_to_T: {law: "f_ATP * in_R * k_UT * with_A * R{m}"}
  relaxed_T_to_D: {law: "f_ATP * in_R * k_TD * with_A * R{m}"}
  relaxed_U_to_S: {law: "f_ATP * in_R * k_US * with_A * (1 - with_B) * R{m}"}
