# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "The full model in a cell whose making of KaiB and KaiC follows the state of KaiC"
extends: full-in-a-cell
notes: |
  The form of this feedback is our assumption. It was fixed before any coherence was computed, and is fitted to nothing.

  In the cell, KaiC that is gaining phosphates turns kaiBC on, through SasA and RpaA. Here half of the making of
  KaiB and KaiC is steady, and the other half is in proportion to the hexamers in the T state, with no delay. On average
  about as much is made as in full-in-a-cell. KaiA is made steadily.

constants:
  following: {value: 0.5, source: "our assumption: the share of the making that follows KaiC"}
  mean_T: {value: 0.74, source: "the mean share of hexamers in the T state, in full-in-a-cell at 24 h"}
  v_B: (1 - following) * v_B
  v_C: (1 - following) * v_C
  induced_C: following * growth_rate / mean_T
  induced_B: induced_C * N_B / N_C

reactions:
  induce_B: {rule: "{S} -> {S} + B2", for: {S: all(T)}, rate: induced_B, open: true}
  induce_C: {rule: "{S} -> {S} + T0", for: {S: all(T)}, rate: induced_C, open: true}
