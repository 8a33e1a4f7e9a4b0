format: 1
title: "The full model exactly as printed; it has no rhythm"
notes: |
  Eqs. 5-15 of Eguchi et al. (2008) as printed, with the appendix's C factors for the outcomes of a shuffle. Neither
  of the two choices of 'full' is made. p settles at 0.885: KaiB holds most T6 in encounter complexes, which Eq. 15
  leaves out of shuffling, so the autocatalytic switch never fires.
extends: full
annotations: {publication: "arxiv:0805.0835"}
remove: [shuffle_RT_eB]
formulas:
  shuffle_weight: choose(min(i + j, 2*n - i - j), min(k, n - l))
