"""Our own compiled solver, which takes eight runs side by side, each in a lane of the processor's vectors.

`methods` has the Runge-Kutta coefficients, `kernel` the steps, `matrix` the sparse LU, `rates` the model's equations,
and `vectors` the one type that these are written in. `batch` hands them each `stretch`, and `simulator` is one run.
"""
