# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "Our extension of Eguchi et al. 2008: a fitted attempt at the two-site cycle by shuffling"
notes: |
  This is our extension, not the authors'. Their Discussion asks whether monomer shuffling is consistent with the
  ordered cycle of KaiC's two sites: U (neither), T (Thr432), D (both), S (Ser431). It is an attempt. On its limit
  cycle it follows one gel as well as rust-2007 does (see docs/evidence.md), but it has no rhythm at a third of this
  mixture.

  Every constant is ours. All but K_A and K_B are fitted to the four phosphoforms of reaction sD10 of Leypunskiy et
  al. (2017), eLife 6:e23539, and most are not fixed by those data. They are no measurements.

  From the paper come the tense and relaxed forms, a slow flip to relaxed that needs KaiB, shuffling among relaxed
  hexamers, and the shuffle by which a well phosphorylated relaxed hexamer relaxes a tense one. The mirror image of
  that shuffle is our addition: without it, no fit came near the data.

  The paper's three observations hold. (1') D goes to S at one rate, whatever KaiA and KaiB do, and nothing drives it
  back. (2') KaiB binds D and S alike. (3') Bound KaiB stops U from going to S, and no other step of a monomer.
  KaiA and KaiB bind in rapid equilibrium and are never used up, so nothing is sequestered.
fitted_to: [the gel]
annotations:
  derived_from: arxiv:0805.0835
  organism: taxonomy:1140
  process: GO:0007623

sizes:
  n: 6                              # monomers in a hexamer
  ripe: 3                           # a relaxed hexamer with this many Ser431 phosphates relaxes tense ones
  spent: 1                          # a tense and a relaxed one, each with no more than this, both end up tense
multimers:
  m: {size: n, states: [U, T, D, S]}

volume: {value: 28.5 fl, source: the standard mixture's}
totals:
  N_A: {value: 2.25 uM, source: "KaiA dimers, in our reading of the data's mixture"}
  N_B: {value: 5.25 uM, source: "KaiB dimers, likewise"}
  N_C: {value: 1.75 uM, source: "KaiC hexamers, likewise"}

components:
  KaiA: {name: KaiA dimer, is: "uniprot:Q79PF6"}
  KaiB: {name: KaiB dimer, is: "uniprot:Q79PF5"}
  KaiC: {name: KaiC hexamer, is: "uniprot:Q79PF4"}

# The digits count the T, D and S monomers: R120 is a relaxed hexamer with three U, one T and two D.
species:
  A2:   {name: KaiA dimer, holds: {KaiA: 1}}
  B2:   {name: KaiB dimer, holds: {KaiB: 1}}
  T{m}: {state: tense,   holds: {KaiC: 1}}
  R{m}: {state: relaxed, holds: {KaiC: 1}}

initial: {T000: N_C, A2: N_A, B2: N_B}

constants:
  # Steps of one monomer. Those that KaiA drives are at saturating KaiA, in a tense hexamer.
  k_UT:    {value: 0.3266 /h, source: "ours, fitted; not fixed by the data"}
  k_TD:    {value: 0.3426 /h, source: "ours, fitted; not fixed by the data"}
  k_US:    {value: 0.752 /h, source: "ours, fitted; not fixed by the data"}
  in_R:    {value: 0.01364, source: "ours, fitted; not fixed by the data"}
  k_DS:    {value: 0.2274 /h, source: "ours, fitted"}
  k_TU_T:  {value: 0.005416 /h, source: "ours, fitted; not fixed by the data"}
  k_TU_R:  {value: 0.4253 /h, source: "ours, fitted"}
  k_SU_T:  {value: 1.16 /h, source: "ours, fitted"}
  k_SU_R:  {value: 0.1224 /h, source: "ours, fitted"}
  # The allosteric switch. Each Ser431 phosphate fewer slows the flip by q_TR, and each one more the return by q_RT.
  k_TR:    {value: 0.001738 /h, source: "ours, fitted; not fixed by the data"}
  q_TR:    {value: 0.1126, source: "ours, fitted; not fixed by the data"}
  k_RT:    {value: 0.0133 /h, source: "ours, fitted; not fixed by the data"}
  q_RT:    {value: 0.07255, source: "ours, fitted; not fixed by the data"}
  # Shuffling, per pair of monomers.
  k_s_RR:  {value: 0.02066 /uM/h, source: "ours, fitted; not fixed by the data"}
  k_s_RT:  {value: 0.06741 /uM/h, source: "ours, fitted; not fixed by the data"}
  k_s_TR:  {value: 0.01885 /uM/h, source: "ours, fitted; not fixed by the data"}
  # Data from one mixture cannot fix these two.
  K_A:     {value: 0.215 uM, source: "ours, not fitted; the half-saturation of rust-2007, in dimers"}
  K_B:     {value: 1 uM, source: "ours, not fitted; a round number"}

formulas:
  serines: D + S                                          # (2'): the two count alike
  with_A: "[A2] / (K_A + [A2])"                           # the share of hexamers with KaiA on them
  with_B: serines * [B2] / (K_B + serines * [B2])         # and with KaiB

reactions:
  # KaiA drives phosphorylation: Thr432 first, and far less in a relaxed hexamer.
  tense_U_to_T:   {rule: "T{m} -> T{m}", monomer: U -> T, law: "k_UT * with_A * T{m}"}
  tense_T_to_D:   {rule: "T{m} -> T{m}", monomer: T -> D, law: "k_TD * with_A * T{m}"}
  relaxed_U_to_T: {rule: "R{m} -> R{m}", monomer: U -> T, law: "in_R * k_UT * with_A * R{m}"}
  relaxed_T_to_D: {rule: "R{m} -> R{m}", monomer: T -> D, law: "in_R * k_TD * with_A * R{m}"}

  # (3'): the one step of a monomer that KaiB inhibits.
  tense_U_to_S:   {rule: "T{m} -> T{m}", monomer: U -> S, law: "k_US * with_A * (1 - with_B) * T{m}"}
  relaxed_U_to_S: {rule: "R{m} -> R{m}", monomer: U -> S, law: "in_R * k_US * with_A * (1 - with_B) * R{m}"}

  # (1'): one constant, in every hexamer.
  D_to_S:
    rule: "{X}{m} -> {X}{m}"
    for: {X: [T, R]}
    monomer: D -> S
    rate: k_DS

  # The other phosphates leave on their own, at rates that depend on the form, as in the paper.
  tense_T_to_U:   {rule: "T{m} -> T{m}", monomer: T -> U, rate: k_TU_T}
  tense_S_to_U:   {rule: "T{m} -> T{m}", monomer: S -> U, rate: k_SU_T}
  relaxed_T_to_U: {rule: "R{m} -> R{m}", monomer: T -> U, rate: k_TU_R}
  relaxed_S_to_U: {rule: "R{m} -> R{m}", monomer: S -> U, rate: k_SU_R}

  # The allosteric switch, after the paper's Eqs. 12 and 13.
  relaxes:
    rule: T{m} -> R{m}
    where: serines > 0
    law: k_TR * q_TR^(n - serines) * with_B * T{m}
  tightens:
    rule: R{m} -> T{m}
    rate: k_RT * q_RT^serines

  # Shuffling, after Eqs. 14 and 15. One monomer is swapped at a time.
  shuffle_RR:
    rule: R{m} + R{m} -> R{m} + R{m}
    monomer: swap
    rate: k_s_RR
  shuffle_RT:                       # the collective switch to relaxed
    rule: R{m} + T{m} -> R{m} + R{m}
    monomer: swap
    where: serines >= ripe
    rate: k_s_RT
  shuffle_TR:                       # our addition: the collective switch back
    rule: T{m} + R{m} -> T{m} + T{m}
    monomer: swap
    where: serines <= spent and D2 + S2 <= spent
    rate: k_s_TR

observables:
  p:   {value: 1 - total(U) / (n * total(KaiC)), name: fraction of KaiC monomers phosphorylated}
  f_U: {value: total(U) / (n * total(KaiC)), name: fraction with neither site}
  f_T: {value: total(T) / (n * total(KaiC)), name: fraction with Thr432 alone}
  f_D: {value: total(D) / (n * total(KaiC)), name: fraction with both sites}
  f_S: {value: total(S) / (n * total(KaiC)), name: fraction with Ser431 alone}
  f_R: {value: "total(KaiC, relaxed) / total(KaiC)", name: fraction of hexamers that are relaxed}

experiments:
  no shuffling: {k_s_RR: 0, k_s_RT: 0, k_s_TR: 0}
