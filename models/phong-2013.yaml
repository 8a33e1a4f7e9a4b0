# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "Phong et al. 2013: two sites, slow binding of KaiB, and phosphorylation that senses the share of ATP"
notes: |
  The model of Phong, Markson, Wilhoite and Rust (2013), PNAS 110:1124. We read its equations and constants from
  public code, and not from the paper: the GitHub repository yuja-liu/kaiabc at 7ec9a3b, whose authors say that some
  choices are their own.

  Species are KaiC monomers. f_ATP is [ATP] / ([ATP] + [ADP]), so a night is a lower f_ATP. KaiB has no concentration
  here, so there is no N_B. All KaiC starts unphosphorylated.
annotations:
  organism: taxonomy:1140
  process: GO:0007623

volume: {value: 28.5 fl, source: as in the other models}
totals:
  N_A: {value: 0.5 uM, source: "the code's own mixture, KaiA dimers"}
  N_C: {value: 3.5 uM / 6, source: "the code's own mixture, KaiC hexamers"}

components:
  KaiA: {name: KaiA dimer, is: "uniprot:Q79PF6"}
  KaiC: {name: KaiC monomer, is: "uniprot:Q79PF4"}
  P: {name: phosphate, conserved: false}

species:
  A2: {name: "KaiA dimers, active or not", holds: {KaiA: 1}}
  U:  {name: KaiC with no phosphate,       holds: {KaiC: 1}}
  T:  {name: KaiC with Thr432 alone,       holds: {KaiC: 1, P: 1}}
  D:  {name: KaiC with both sites,         holds: {KaiC: 1, P: 2}}
  S:  {name: KaiC with Ser431 alone,       holds: {KaiC: 1, P: 1}}
  DB: {name: D with KaiB,                  holds: {KaiC: 1, P: 2}}
  SB: {name: S with KaiB,                  holds: {KaiC: 1, P: 1}}

initial: {U: 6 * N_C, A2: N_A}

# k0 is a monomer's rate without KaiA, and kA that with it; those not listed are 0.
constants:
  f_ATP:  {value: 1,       source: ATP alone}
  K_half: {value: 0.4 uM,  source: as transcribed; KaiA monomers}
  per_DB: {value: 0.2,     source: as transcribed; KaiA monomers that one DB holds}
  per_SB: {value: 6,       source: as transcribed; KaiA monomers that one SB holds}
  k_CI:   {value: 0.15 /h, source: "as transcribed; hydrolysis in the CI ring, which lets KaiB bind"}
  kA_UT:  {value: 0.5 /h,  source: as transcribed}
  kA_TD:  {value: 0.2 /h,  source: as transcribed}
  kA_SD:  {value: 0.5 /h,  source: as transcribed}
  kA_US:  {value: 0.05 /h, source: as transcribed}
  kA_TU:  {value: 0.25 /h, source: as transcribed}
  kA_DT:  {value: 0.15 /h, source: as transcribed}
  k0_TU:  {value: 0.2 /h,  source: as transcribed}
  k0_DS:  {value: 0.3 /h,  source: as transcribed}
  k0_SU:  {value: 0.1 /h,  source: as transcribed}

formulas:
  active_A: max(0, 2 * [A2] - per_DB * [DB] - per_SB * [SB])      # in monomers
  drive: active_A / (active_A + K_half)

reactions:
  U_to_T:    {rule: U -> T,   law: kA_UT * f_ATP * drive * U}
  U_to_S:    {rule: U -> S,   law: kA_US * f_ATP * drive * U}
  T_to_D:    {rule: T -> D,   law: kA_TD * f_ATP * drive * T}
  S_to_D:    {rule: S -> D,   law: kA_SD * f_ATP * drive * S}
  SB_to_DB:  {rule: SB -> DB, law: kA_SD * f_ATP * drive * SB}
  T_to_U:    {rule: T -> U,   law: (k0_TU * (1 - drive) + kA_TU * drive) * T}
  D_to_T:    {rule: D -> T,   law: kA_DT * drive * D}
  DB_to_T:   {rule: DB -> T,  law: kA_DT * drive * DB}
  D_to_S:    {rule: D -> S,   law: k0_DS * (1 - drive) * D}
  DB_to_SB:  {rule: DB -> SB, law: k0_DS * (1 - drive) * DB}
  S_to_U:    {rule: S -> U,   law: k0_SU * (1 - drive) * S}
  SB_to_U:   {rule: SB -> U,  law: k0_SU * (1 - drive) * SB}
  D_binds_B: {rule: D -> DB,  rate: k_CI}
  S_binds_B: {rule: S -> SB,  rate: k_CI}

observables:
  p:   {value: "total(KaiC, P > 0) / total(KaiC)", name: fraction of KaiC monomers phosphorylated}
  f_U: {value: U / total(KaiC), name: fraction with neither site}
  f_T: {value: T / total(KaiC), name: fraction with Thr432 alone}
  f_D: {value: (D + DB) / total(KaiC), name: fraction with both sites}
  f_S: {value: (S + SB) / total(KaiC), name: fraction with Ser431 alone}
