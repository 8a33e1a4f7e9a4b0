# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "The full model in a cell that grows and divides, and makes its proteins at steady rates"
extends: full
notes: |
  Our extension, and no part of the paper, whose cell does not grow. The volume and the totals are those at birth.
  New KaiC is unphosphorylated and in the T state, and new KaiA and KaiB are free dimers. Each is made at the steady rate
  that keeps its concentration. Nothing is degraded.

growth: {doubling: T_double}

constants:
  T_double: {value: 24 h, source: our choice}
  growth_rate: ln(2) / T_double
  v_A: growth_rate * N_A / V
  v_B: growth_rate * N_B / V
  v_C: growth_rate * N_C / V

reactions:
  make_A: {rule: 0 -> A2, rate: v_A, open: true}
  make_B: {rule: 0 -> B2, rate: v_B, open: true}
  make_C: {rule: 0 -> T0, rate: v_C, open: true}
