format: 1
title: minimal, with constants fitted to seen.yaml
extends: minimal
fitted_to: [standard, dilute, gel]
totals:
  N_C: {value: 12014.171 molecule, source: set for the fit}
constants:
  k1: {value: 0.64757928 /h, source: fitted; 95 % interval 0.6368 to 0.6585}
