# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "Lin et al. 2014: two sites in each monomer set the hexamer's affinity for KaiB, which sequesters KaiA"
notes: |
  The model of Lin, Chew, Chockanathan and Rust (2014), PNAS 111:E3937. We read its equations and constants from
  public code, and not from the paper: the transcription by Youmbi Fouego and de Buyl, in the GitHub repository
  sophiedeb/cyano_clock_models at c76ef67.

  KaiB has no concentration here, so there is no N_B. The default is the standard mixture, with all KaiC
  unphosphorylated. Each weight w is the exponential of a monomer's share of the hexamer's energy in that code.
annotations:
  organism: taxonomy:1140
  process: GO:0007623

sizes: {n: 6}
multimers:
  m: {size: n, states: [U, T, S, D]}

volume: {value: 28.5 fl, source: standard mixture}
totals:
  N_A: {value: 0.6 uM, source: "standard mixture, KaiA dimers"}
  N_C: {value: 3.5 uM / 6, source: "standard mixture, KaiC hexamers"}

components:
  KaiA: {name: KaiA dimer, is: "uniprot:Q79PF6"}
  KaiC: {name: KaiC hexamer, is: "uniprot:Q79PF4"}

# The digits count the T, S and D monomers.
species:
  A2:   {name: "KaiA dimers, active or not", holds: {KaiA: 1}}
  H:    {name: "a tally of the bindings of KaiB that have not been undone, which no rate reads"}
  C{m}: {state: without_B, holds: {KaiC: 1}}
  B{m}: {state: with_B, holds: {KaiC: 1}}

initial: {C000: N_C, A2: N_A}

# k0 is a monomer's rate without KaiA, and kA that with it; those not listed are 0.
constants:
  k0_TU:   {value: 0.21 /h,   source: as transcribed}
  k0_DS:   {value: 0.31 /h,   source: as transcribed}
  k0_SU:   {value: 0.11 /h,   source: as transcribed}
  kA_UT:   {value: 0.48 /h,   source: as transcribed}
  kA_TD:   {value: 0.21 /h,   source: as transcribed}
  kA_US:   {value: 0.0532 /h, source: as transcribed}
  kA_SD:   {value: 0.506 /h,  source: as transcribed}
  kA_TU:   {value: 0.29 /h,   source: as transcribed}
  kA_DT:   {value: 0.172 /h,  source: as transcribed}
  k_B_on:  {value: 0.15 /h,   source: as transcribed}
  k_B_off: {value: 0.03 /h,   source: as transcribed}
  K_half:  {value: 0.43 uM,   source: as transcribed; KaiA monomers}
  held:    {value: 12,        source: as transcribed; KaiA monomers per hexamer with KaiB}
  w_U:     {value: 0.36787944117, source: "as transcribed, exp(-1)"}
  w_T:     {value: 0.13533528324, source: "as transcribed, exp(-2)"}
  w_S:     {value: 33.115451959,  source: "as transcribed, exp(3.5)"}
  w_D:     {value: 2.7182818285,  source: "as transcribed, exp(1)"}

formulas:
  K: w_U^U * w_T^T * w_S^S * w_D^D
  active_A: A_not_held / K_half
  F_A: active_A / (active_A + 1 + K)
  F_B: K / (active_A + 1 + K)

indices: {X: [C, B]}

reactions:
  binds_B: {rule: "C{m} -> B{m} + H", law: "k_B_on * F_B * C{m}"}
  loses_B: {rule: "B{m} + H -> C{m}", law: "k_B_off * B{m}"}
  U_to_T: {rule: "{X}{m} -> {X}{m}", monomer: U -> T, law: "kA_UT * F_A * {X}{m}"}
  T_to_D: {rule: "{X}{m} -> {X}{m}", monomer: T -> D, law: "kA_TD * F_A * {X}{m}"}
  U_to_S: {rule: "{X}{m} -> {X}{m}", monomer: U -> S, law: "kA_US * F_A * {X}{m}"}
  S_to_D: {rule: "{X}{m} -> {X}{m}", monomer: S -> D, law: "kA_SD * F_A * {X}{m}"}
  T_to_U: {rule: "{X}{m} -> {X}{m}", monomer: T -> U, law: "(kA_TU * F_A + k0_TU * (1 - F_A)) * {X}{m}"}
  D_to_T: {rule: "{X}{m} -> {X}{m}", monomer: D -> T, law: "kA_DT * F_A * {X}{m}"}
  D_to_S: {rule: "{X}{m} -> {X}{m}", monomer: D -> S, law: "k0_DS * (1 - F_A) * {X}{m}"}
  S_to_U: {rule: "{X}{m} -> {X}{m}", monomer: S -> U, law: "k0_SU * (1 - F_A) * {X}{m}"}

observables:
  p:   {value: 1 - total(U) / (n * total(KaiC)), name: fraction of KaiC monomers phosphorylated}
  f_U: {value: total(U) / (n * total(KaiC)), name: fraction with neither site}
  f_T: {value: total(T) / (n * total(KaiC)), name: fraction with Thr432 alone}
  f_D: {value: total(D) / (n * total(KaiC)), name: fraction with both sites}
  f_S: {value: total(S) / (n * total(KaiC)), name: fraction with Ser431 alone}
  A_not_held: {value: "max(0, 2 * [A2] - held * total(KaiC, with_B) / V)", name: KaiA monomers that are not held}
