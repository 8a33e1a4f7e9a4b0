"""A model's ODE, through two entry points. Every analysis and every fit calls these, and solves nothing itself.

`solve(runs, columns, tolerance)` gives a `Trajectory` for each `Run`.
`long_term(models, columns, accuracy)` gives a `LongTerm` for each model: rest, a cycle, or "cannot tell". Its
`sensitivities` are the derivatives of that.

Both keep this contract.

1. They take many runs at once, and are fastest if those are settings of one model, eight or more.
2. There is one result for each, in order, and it depends on that run alone: not on its neighbours, their number, or
   the number of workers.
3. A run that cannot be solved has a status that says why: `Trajectory.failure`, or `LongTerm.reason`. Nothing is
   raised for it, and the others go on. Nothing is ever returned as if it were solved.
4. Every run sees its whole model: the steps of its protocol, its events, and each moment at which a formula of the
   time jumps, bends or turns. Absolute tolerances follow each variable's own size.
5. A sensitivity is the difference between two such runs, on the same steps. So it sees whatever they see.
6. The engine is our compiled solver, unless the model has chosen another. Where a lane fails, and for events and for
   more than 500 variables, SciPy's solvers take over. Unless `patient`, each gives up soon, as a search should.
7. `tick` is called several times a second, and may raise to stop the work.
"""

from ..equations.protocols import Switch
from .outcomes import CYCLE, REST, UNKNOWN, LongTerm, damping_of
from .settling import BY_EYE, EXACT, FIRST_HOURS, PATIENCE, long_term
from .trajectories import PERTURBATION, Run, Trajectory, solve, variables_of

__all__ = [
    "BY_EYE", "CYCLE", "EXACT", "FIRST_HOURS", "PATIENCE", "PERTURBATION", "REST", "UNKNOWN", "LongTerm",
    "Run", "Switch", "Trajectory", "damping_of", "long_term", "solve", "variables_of",
]  # fmt: skip
