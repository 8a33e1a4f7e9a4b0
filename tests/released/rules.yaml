format: 1
extends: minimal
title: A stored variant
constants:
  k2: 2.0e-4 /s
  k_leak: 1e-4 /h
reactions:
  leak: {rule: "R{i} -> T{i}", rate: k_leak}
