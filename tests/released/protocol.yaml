format: 1
steps:
  - {at: 10 h, add: {N_C: 0.1 uM}}
  - {at: 20 h, remove: {T3: 200}, dilute: 1.5}
  - {at: 30 h, set: {k1: 1.1 * k1}}
