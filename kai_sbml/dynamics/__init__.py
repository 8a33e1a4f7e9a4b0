"""A model's ODE. Every analysis and every fit imports from here alone, and solves nothing itself.

`solve(runs, columns, tolerance)` gives a `Trajectory` for each `Run`.
`long_term(models, columns, accuracy)` gives a `SteadyState`, a `LimitCycle` or an `Undecided` for each model, and
`verdict_on` gives the same for a run that has been solved.

They keep this contract.

1. They take many runs at once, and are fastest if those are settings of one model, eight or more.
2. There is one result for each, in order, and it depends on that run alone: not on its neighbours, their number, or
   the number of workers. It is a plain value: reading it solves nothing, and it can be pickled.
3. A run that cannot be solved says why: `Trajectory.failure`, or `Undecided.failure`. Nothing is raised for it, and the
   others go on. Nothing is ever returned as if it were solved.
4. Every run sees its whole model: the steps of its protocol, its events, each moment at which a formula of the time
   jumps, bends or turns, and each at which a law switches. Absolute tolerances follow each variable's own size.
5. A sensitivity is the difference between two such runs, on the same steps. So it sees whatever they see.
6. The engine is our compiled solver, unless another is asked for. Where a lane fails, and for events, switches and
   more than 500 variables, SciPy's solvers take over. Unless `patient`, each gives up soon, as a search should.
7. `tick` is called several times a second, and may raise to stop the work.

The rest of the names below take one outcome further, by Newton's method: to its derivatives, which are a matrix or a
KaiError, to its phases, or along a parameter. They are imported on first use, since they need numba and SciPy.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from ..equations.protocols import Switch
from .engines import LANES, ROADRUNNER, engine_for
from .ode import TOLERANCE as FINE_TOLERANCE
from .outcomes import LimitCycle, Loop, Outcome, SteadyState, Undecided
from .recorder import LONGER
from .runs import PERTURBATION, Run, State, Trajectory, going_on, variable_names, variables_of
from .sampling import REFINEMENT, UNRESOLVED, ProbedGrid, needs_refining, rows_to_keep
from .settling import FIRST_HOURS, PATIENCE, is_reducible, long_term
from .trajectories import solve
from .verdicts.accuracy import BY_EYE, EXACT, tolerance_for
from .verdicts.judging import verdict_on

if TYPE_CHECKING:
    from .attractors.derivatives import (
        cycle_derivatives,
        damping_of,
        period_and_swing_derivatives,
        rest_derivatives,
        slowest_mode,
    )
    from .attractors.lyapunov import largest_exponent
    from .attractors.phase import PHASE_PRECISION, PHASE_TOLERANCE, asymptotic_phases, phase_response_of
    from .continuation.diagram import Findings, follow_branches
    from .continuation.family import Range

_HOMES = {
    "attractors.derivatives": (
        "cycle_derivatives", "damping_of", "period_and_swing_derivatives", "rest_derivatives", "slowest_mode",
    ),
    "attractors.lyapunov": ("largest_exponent",),
    "attractors.phase": ("PHASE_PRECISION", "PHASE_TOLERANCE", "asymptotic_phases", "phase_response_of"),
    "continuation.diagram": ("Findings", "follow_branches"),
    "continuation.family": ("Range",),
}  # fmt: skip
__all__ = [
    "BY_EYE", "EXACT", "FINE_TOLERANCE", "FIRST_HOURS", "LANES", "LONGER", "PATIENCE", "PERTURBATION",
    "PHASE_PRECISION", "PHASE_TOLERANCE", "REFINEMENT", "ROADRUNNER", "UNRESOLVED", "Findings", "LimitCycle", "Loop",
    "Outcome", "ProbedGrid", "Range", "Run", "State", "SteadyState", "Switch", "Trajectory", "Undecided",
    "asymptotic_phases", "cycle_derivatives", "damping_of", "engine_for", "follow_branches", "going_on",
    "is_reducible", "largest_exponent", "long_term", "needs_refining", "period_and_swing_derivatives",
    "phase_response_of", "rest_derivatives", "rows_to_keep", "slowest_mode", "solve",
    "tolerance_for", "variable_names", "variables_of",
    "verdict_on",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
