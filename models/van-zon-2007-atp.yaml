# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "van-zon-2007, with phosphorylation in proportion to the share of ATP"
extends: van-zon-2007
notes: |
  This coupling is our assumption, and no part of van-zon-2007. The share of ATP, f_ATP = [ATP] / ([ATP] + [ADP]),
  multiplies every step that adds a phosphate, as it does in phong-2013. At f_ATP = 1 nothing changes.

constants:
  f_ATP: {value: 1, source: ATP alone}

reactions:
  phosphorylate:  {rate: f_ATP * k_pf}
  drift_active:   {rate: [f_ATP * k_ps, k_dps]}
  drift_inactive: {rate: [f_ATP * k_ps, k_dps]}
