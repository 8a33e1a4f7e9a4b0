format: 1
base: {N_C: 0.7 uM}
experiments:
  standard: {period: {value: 22 h, sd: 1 h}, amplitude: {value: 0.6, sd: 0.1}, source: simulated}
  dilute: {set: {alpha: 0.02}, oscillates: false}
  diluted:
    protocol: [{at: 6 h, dilute: 2}]
    levels: [{at: 12 h, of: p, value: 0.5, sd: 0.05}]
    held_out: true
  gel:
    traces: [{file: ../efe76fd/data.csv, match: {p: p}, scale: true, noise: 0.05}]
