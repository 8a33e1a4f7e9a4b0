format: 1
title: The network of two-site-swap.yaml, written with a multimer
sizes: {n: 6}
multimers: {m: {size: n, states: [U, T, D, S]}}
volume: 28.5 fl
totals: {N_C: 10000}
components: {KaiC: {}}
species:
  "H{m}": {holds: {KaiC: 1}}
initial: {H000: N_C / 2, H060: N_C / 2}
constants: {k_UT: 0.3 /h, k_TD: 0.2 /h, k_DS: 0.25 /h, k_SU: 0.15 /h, k_swap: 1e-4 fl/molecule/h}
reactions:
  U_to_T: {rule: "H{m} -> H{m}", monomer: U -> T, rate: k_UT}
  T_to_D: {rule: "H{m} -> H{m}", monomer: T -> D, rate: k_TD}
  D_to_S: {rule: "H{m} -> H{m}", monomer: D -> S, rate: k_DS}
  S_to_U: {rule: "H{m} -> H{m}", monomer: S -> U, rate: k_SU}
  swap:   {rule: "H{m} + H{m} -> H{m} + H{m}", monomer: swap, rate: k_swap}
observables:
  p: (total(T) + total(D) + total(S)) / (n * total(KaiC))
