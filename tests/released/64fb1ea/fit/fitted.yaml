format: 1
title: minimal, with constants fitted to seen.yaml
extends: minimal
fitted_to: [standard, dilute, gel]
totals:
  N_C: {value: 0.7 uM, source: set for the fit}
constants:
  k1: {value: 0.000179883592971 /s, source: fitted; 95 % interval 0.0001769 to 0.0001829 /s}
fit:
  base: {N_C: 0.7 uM}
  experiments:
    sha-cbecababd6c442e182ea: {name: standard}
    sha-b038e420d33f7d329723: {name: dilute}
    sha-2b2462e89a1a94f7882b: {name: gel}
