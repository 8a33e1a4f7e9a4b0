# yaml-language-server: $schema=../kai_sbml/rules/rules.schema.json
format: 1
title: "The reactions of Eguchi et al. 2008, with constants that we fitted to measured periods"
extends: full
notes: |
  These constants are fitted. They are not the authors', and they are no measurements: twelve periods cannot fix 39
  constants, so they stay as near to the published ones as those periods let them. The periods are Li and
  Subramaniam's (GitHub: Alex-ZT-Li/ClockGUV-Model), which come with no errors or method.

  `python benchmarks/studies/refits.py --shipped FILE.yaml` makes the fit again.
fitted_to: [standard, protein x 0.5, protein x 0.75, protein x 1.5, protein x 2.5, KaiA x 0.5,
  KaiA x 2, KaiA x 3, KaiB x 0.5, KaiB x 2, KaiB x 3, KaiB x 5]

totals:
  N_A: {value: 0.6 uM, source: "their standard mixture, KaiA dimers"}
  N_B: {value: 1.75 uM, source: "their standard mixture, KaiB dimers"}
  N_C: {value: 3.5 uM / 6, source: "their standard mixture, KaiC hexamers"}

constants:
  k_p_T: {value: 2.28446 /h, source: fitted; 1.55 times the published}
  k_p_R: {value: 0.429355 /h, source: fitted; 0.68 times the published}
  k_dp_T: {value: 0.209538 /h, source: fitted; 0.50 times the published}
  k_dp_R: {value: 0.971522 /h, source: fitted; 0.84 times the published}
  k_b_T_eA: {value: 18.3058 fl/molecule/h, source: fitted; 2.45 times the published}
  k_b_T_A: {value: 305.581 /h, source: fitted; 0.58 times the published}
  k_b_TA_eB: {value: 293.369 fl/molecule/h, source: fitted; 0.98 times the published}
  k_b_TA_B: {value: 25.6996 /h, source: fitted; 0.98 times the published}
  k_b_R_eA: {value: 18.799 fl/molecule/h, source: fitted; 0.25 times the published}
  k_b_R_A: {value: 225.289 /h, source: fitted; 0.86 times the published}
  k_b_RA_eB: {value: 28.1203 fl/molecule/h, source: fitted; 0.94 times the published}
  k_b_RA_B: {value: 20.6057 /h, source: fitted; 0.98 times the published}
  k_b_R_eB: {value: 1058.31 fl/molecule/h, source: fitted; 3.54 times the published}
  k_b_R_B: {value: 151.147 /h, source: fitted; 1.80 times the published}
  k_b_T6_eB: {value: 22.7332 fl/molecule/h, source: fitted; 1.52 times the published}
  k_b_T6eA_eB: {value: 18.4016 fl/molecule/h, source: fitted; 1.23 times the published}
  k_b_B4: {value: 0.0771278 fl/molecule/h, source: fitted; 1.29 times the published}
  k_d_T_eA: {value: 223.197 /h, source: fitted; 0.71 times the published}
  k_d_T_A: {value: 479.541 /h, source: fitted; 0.91 times the published}
  k_d_TA_eB: {value: 10.5043 /h, source: fitted; 1.00 times the published}
  k_d_TA_B: {value: 429.506 /h, source: fitted; 1.02 times the published}
  k_d_R_eA: {value: 23.2835 /h, source: fitted; 1.11 times the published}
  k_d_R_A: {value: 207.739 /h, source: fitted; 2.20 times the published}
  k_d_RA_eB: {value: 10.5298 /h, source: fitted; 1.00 times the published}
  k_d_RA_B: {value: 269 /h, source: fitted; 1.02 times the published}
  k_d_R_eB: {value: 36.3692 /h, source: fitted; 0.87 times the published}
  k_d_R_B: {value: 78.2771 /h, source: fitted; 0.41 times the published}
  k_d_T6_eB: {value: 69.1159 /h, source: fitted; 0.66 times the published}
  k_d_T6eA_eB: {value: 85.3804 /h, source: fitted; 0.81 times the published}
  k_d_R6B_eA: {value: 10.6129 /h, source: fitted; 1.01 times the published}
  k_d_B4: {value: 8.17679 /h, source: fitted; 0.78 times the published}
  k_TR_T6_eB: {value: 0.00217844 /h, source: fitted; 0.41 times the published}
  k_TR_T6_eA_eB: {value: 0.00388302 /h, source: fitted; 0.74 times the published}
  k_RT_R0: {value: 0.706937 /h, source: fitted; 1.12 times the published}
  k_TR_T0: {value: 0.138639 /h, source: fitted; 0.66 times the published}
  k_RT_R0_eA: {value: 0.381311 /h, source: fitted; 0.61 times the published}
  k_RT_R0_eB: {value: 0.159494 /h, source: fitted; 0.25 times the published}
  k_s_RR: {value: 0.232853 fl/molecule/h, source: fitted; 0.78 times the published}
  k_s_RT: {value: 0.0890202 fl/molecule/h, source: fitted; 1.49 times the published}
