format: 1
title: minimal, with constants fitted to seen.yaml
extends: minimal
fitted_to: [standard, dilute, gel]
totals:
  N_C: {value: 6834.71860851 molecule, source: fitted; 95 % interval 0.2357 to 2.691 uM}
constants:
  k1: {value: 0.632259571117 /h, source: fitted; 95 % interval 0.0001413 to 0.0002182 /s}
volume: {value: 14.25 fl, source: set for the fit}
fit:
  base: {N_C: 0.7 uM}
  beta: '0.5'
  experiments:
    sha-cbecababd6c442e182ea: {name: standard}
    sha-b038e420d33f7d329723: {name: dilute}
    sha-2b2462e89a1a94f7882b: {name: gel}
