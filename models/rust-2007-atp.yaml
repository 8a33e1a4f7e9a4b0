# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "rust-2007, with phosphorylation in proportion to the share of ATP"
extends: rust-2007
notes: |
  This coupling is our assumption, and no part of rust-2007. The share of ATP, f_ATP = [ATP] / ([ATP] + [ADP]),
  multiplies every step that adds a phosphate, as it does in phong-2013. At f_ATP = 1 nothing changes.

constants:
  f_ATP: {value: 1, source: ATP alone}

reactions:
  U_to_T: {law: f_ATP * kA_UT * drive * U}
  T_to_D: {law: f_ATP * kA_TD * drive * T}
  S_to_D: {law: f_ATP * kA_SD * drive * S}
  U_to_S: {law: f_ATP * kA_US * drive * U}
