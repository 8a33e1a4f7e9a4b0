format: 1
title: rust-2007 with its four phosphoforms as observables, in the mixture of Leypunskiy et al. (2017)
extends: rust-2007
totals:
  N_A: {value: 2.25 uM, source: "KaiA dimers, in our reading of that mixture"}
  N_C: {value: 1.75 uM, source: "KaiC hexamers, likewise"}
constants:
  m: {value: 1.5, source: "a start for the fit; with 1, this mixture has too much KaiA for a rhythm"}
observables:
  f_U: U / total(KaiC)
  f_T: T / total(KaiC)
  f_D: D / total(KaiC)
  f_S: S / total(KaiC)
