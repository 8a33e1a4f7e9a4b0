# yaml-language-server: $schema=experiments.schema.json
format: 1
title: Published measurements on the KaiABC tube
notes: |
  Every standard deviation here is ours, except those of the peaks after dawn.

  Periods against the mixture are from the tables in the GitHub repository Alex-ZT-Li/ClockGUV-Model at 175acb9 (Li
  and Subramaniam). They give no errors, method or temperature, so no conclusion should rest on them alone. Their
  tables for KaiA and KaiB are changes of period, which we have added to 22.6 h. We allow 1 h. Their code takes a tube
  to tick from half the standard KaiA, although their table has a period at a quarter; so no limit is given there.
  The other limits are theirs: up to 3 times the KaiA, from half the KaiB, and from half the protein. Each tube that
  must not tick lies a factor of 2 beyond its limit.

  The gel is reaction sD10 of Leypunskiy et al. (2017), eLife 6:e23539, at 31 C, with 4.5 uM KaiA and 10.5 uM each of
  KaiB and KaiC in monomers. Its figures are what `kai-sbml rhythm` finds in the column pNet. We allow 1 h and 0.05.
  The gel at night is reaction sU10 of the same paper, in which ADP leaves 21 % ATP.

  The peaks after dawn are the same authors' figures and errors (their Figure 2C). Each is the peak of a sinusoid of
  24 h through the third day's samples. Their return to day dilutes the proteins by about 10 %, which is left out here.

  KaiA + KaiC is from Hong et al. (2020), Mol Syst Biol 16:e9355, at 30 C in ATP alone, with no replicates: p is 1
  less their share of U. They fit a deviation of 0.022. We allow 0.05, since their KaiC starts with p at 0.02 to 0.09
  and a model's at 0. Names give KaiA in monomers, and settings in dimers.

base: {N_A: 0.6 uM, N_B: 1.75 uM, N_C: 3.5 uM / 6}

experiments:
  standard: {period: {value: 22.6 h, sd: 1 h}, source: Li and Subramaniam}
  protein x 0.5: {set: {alpha: 0.5}, period: {value: 23.3 h, sd: 1 h}, source: Li and Subramaniam}
  protein x 0.75: {set: {alpha: 0.75}, period: {value: 22.6 h, sd: 1 h}, source: Li and Subramaniam, held_out: true}
  protein x 1.5: {set: {alpha: 1.5}, period: {value: 22.6 h, sd: 1 h}, source: Li and Subramaniam}
  protein x 2.5: {set: {alpha: 2.5}, period: {value: 22.3 h, sd: 1 h}, source: Li and Subramaniam}
  KaiA x 0.25: {set: {N_A: 0.15 uM}, period: {value: 28.0 h, sd: 1 h}, source: Li and Subramaniam, held_out: true}
  KaiA x 0.5: {set: {N_A: 0.3 uM}, period: {value: 23.9 h, sd: 1 h}, source: Li and Subramaniam}
  KaiA x 2: {set: {N_A: 1.2 uM}, period: {value: 22.0 h, sd: 1 h}, source: Li and Subramaniam, held_out: true}
  KaiA x 3: {set: {N_A: 1.8 uM}, period: {value: 21.7 h, sd: 1 h}, source: Li and Subramaniam}
  KaiB x 0.5: {set: {N_B: 0.875 uM}, period: {value: 22.7 h, sd: 1 h}, source: Li and Subramaniam}
  KaiB x 2: {set: {N_B: 3.5 uM}, period: {value: 22.0 h, sd: 1 h}, source: Li and Subramaniam, held_out: true}
  KaiB x 3: {set: {N_B: 5.25 uM}, period: {value: 22.0 h, sd: 1 h}, source: Li and Subramaniam, held_out: true}
  KaiB x 5: {set: {N_B: 8.75 uM}, period: {value: 21.3 h, sd: 1 h}, source: Li and Subramaniam}

  KaiA x 6: {set: {N_A: 3.6 uM}, oscillates: false, source: Li and Subramaniam, held_out: true}
  KaiB x 0.25: {set: {N_B: 0.4375 uM}, oscillates: false, source: Li and Subramaniam, held_out: true}
  protein x 0.25: {set: {alpha: 0.25}, oscillates: false, source: Li and Subramaniam, held_out: true}

  the gel:
    set: {N_A: 0.75 uM, alpha: 3}
    period: {value: 23.1 h, sd: 1 h}
    minimum: {value: 0.18, sd: 0.05}
    maximum: {value: 0.50, sd: 0.05}
    source: Leypunskiy et al. (2017)
    held_out: true

  the gel at night:
    set: {N_A: 0.75 uM, alpha: 3, f_ATP: 0.21}
    period: {value: 22.4 h, sd: 1 h}
    minimum: {value: 0.18, sd: 0.05}
    maximum: {value: 0.45, sd: 0.05}
    source: Leypunskiy et al. (2017)
    held_out: true

  days of 6 h:
    set: {N_A: 0.75 uM, alpha: 3}
    peak_after_dawn: {value: 5.94 h, sd: 0.35 h, day: 6 h, night: {f_ATP: 0.21}}
    source: Leypunskiy et al. (2017)
    held_out: true

  days of 8 h:
    set: {N_A: 0.75 uM, alpha: 3}
    peak_after_dawn: {value: 7.60 h, sd: 0.48 h, day: 8 h, night: {f_ATP: 0.21}}
    source: Leypunskiy et al. (2017)
    held_out: true

  days of 10 h:
    set: {N_A: 0.75 uM, alpha: 3}
    peak_after_dawn: {value: 8.43 h, sd: 0.31 h, day: 10 h, night: {f_ATP: 0.21}}
    source: Leypunskiy et al. (2017)
    held_out: true

  days of 12 h:
    set: {N_A: 0.75 uM, alpha: 3}
    peak_after_dawn: {value: 9.51 h, sd: 0.31 h, day: 12 h, night: {f_ATP: 0.21}}
    source: Leypunskiy et al. (2017)
    held_out: true

  days of 14 h:
    set: {N_A: 0.75 uM, alpha: 3}
    peak_after_dawn: {value: 10.38 h, sd: 0.28 h, day: 14 h, night: {f_ATP: 0.21}}
    source: Leypunskiy et al. (2017)
    held_out: true

  days of 18 h:
    set: {N_A: 0.75 uM, alpha: 3}
    peak_after_dawn: {value: 12.19 h, sd: 0.36 h, day: 18 h, night: {f_ATP: 0.21}}
    source: Leypunskiy et al. (2017)
    held_out: true

  no KaiB, 0.375 uM KaiA:
    set: {N_B: 0, N_A: 0.1875 uM}
    levels: [{at: 2 h, value: 0.132, sd: 0.05}, {at: 12.25 h, value: 0.192, sd: 0.05}]
    source: Hong et al. (2020)
    held_out: true

  no KaiB, 1.5 uM KaiA:
    set: {N_B: 0, N_A: 0.75 uM}
    levels: [{at: 2 h, value: 0.532, sd: 0.05}, {at: 12.25 h, value: 0.875, sd: 0.05}]
    source: Hong et al. (2020)
    held_out: true

  no KaiB, 4.5 uM KaiA:
    set: {N_B: 0, N_A: 2.25 uM}
    levels: [{at: 2 h, value: 0.672, sd: 0.05}, {at: 12.25 h, value: 0.971, sd: 0.05}]
    source: Hong et al. (2020)
    held_out: true
