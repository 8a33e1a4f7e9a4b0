format: 1
title: Where the fits of two-site-attempt start, the best point of a global search
extends: two-site-attempt
constants:
  k_UT: {value: 0.2015 /h, source: fitted}
  k_TD: {value: 0.2811 /h, source: fitted}
  k_US: {value: 0.1378 /h, source: fitted}
  in_R: {value: 0.0154, source: fitted}
  k_DS: {value: 0.1882 /h, source: fitted}
  k_TU_T: {value: 0.0217 /h, source: fitted}
  k_TU_R: {value: 0.3732 /h, source: fitted}
  k_SU_T: {value: 0.4835 /h, source: fitted}
  k_SU_R: {value: 0.1015 /h, source: fitted}
  k_TR: {value: 0.0021 /h, source: fitted}
  q_TR: {value: 0.1345, source: fitted}
  k_RT: {value: 0.0112 /h, source: fitted}
  q_RT: {value: 0.0616, source: fitted}
  k_s_RR: {value: 0.02633 /uM/h, source: fitted}
  k_s_RT: {value: 0.08420 /uM/h, source: fitted}
  k_s_TR: {value: 0.02330 /uM/h, source: fitted}
