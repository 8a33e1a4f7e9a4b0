# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "lin-2014, with phosphorylation in proportion to the share of ATP"
extends: lin-2014
notes: |
  This coupling is our assumption, and no part of lin-2014. The share of ATP, f_ATP = [ATP] / ([ATP] + [ADP]),
  multiplies every step that adds a phosphate, as it does in phong-2013. At f_ATP = 1 nothing changes.

constants:
  f_ATP: {value: 1, source: ATP alone}

reactions:
  U_to_T: {law: "f_ATP * kA_UT * F_A * {X}{m}"}
  T_to_D: {law: "f_ATP * kA_TD * F_A * {X}{m}"}
  U_to_S: {law: "f_ATP * kA_US * F_A * {X}{m}"}
  S_to_D: {law: "f_ATP * kA_SD * F_A * {X}{m}"}
