"""What the ODE engines and the stochastic ones share: a model's rates and their derivatives (`system`), its timetable,
its events, the steps of a protocol, and the interface of a run in progress (`simulator`).

This file imports none of them, since `system` needs numba, which a run by roadrunner does not wait for.
"""
