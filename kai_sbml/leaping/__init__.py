"""`--method leap`: approximate stochastic runs, side by side in the lanes of the ODE solver.

`kernel` has the method, `batch` lays its tables out, and `simulator` takes one run through time, with exact steps
wherever the kernel finds that a few molecules decide.
"""
