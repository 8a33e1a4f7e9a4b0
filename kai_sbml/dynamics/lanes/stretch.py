"""What a run asks of the compiled solver."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Floats

if TYPE_CHECKING:
    from ...equations.layout import Table
    from ...equations.system import Equations

NEGLIGIBLE = 1e-4  # of a variable's scale: below that, its error counts as if it were that large


@dataclass(eq=False)
class Stretch:
    """From `y` at `start_h` to `end_h`, with no jump in time between."""

    equations: Equations
    start_h: float
    end_h: float
    times_h: Floats  # of the rows that are wanted,
    columns: Table  # and what is in each
    tolerance: float
    absolute: Floats
    most_steps: int  # from one row to the next
    group: object  # unless it is None, the stretches that share it take the same steps
    # The solver replaces these three by their values at the end, and fills in the rest.
    y: Floats
    step_h: float  # 0 before the first
    is_stiff: bool
    rows: Floats = field(default_factory=lambda: np.zeros(0))
    peaks: Floats = field(default_factory=lambda: np.zeros(0))
    steps: int = 0
    failure: str = ""
