format: 1
steps:
  - {at: 12 h, add: {N_C: 2000}}
