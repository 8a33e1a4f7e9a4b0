"""The rotation number of a driven clock: its turns for each cycle of day and night, in the long run."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats

SLACK = 0.01  # of a turn: so near to a whole number, what is left of the transient could put an angle on either side
MOST_DAWNS = 1000  # that are compared in pairs


class Rotation(NamedTuple):
    turns: float
    error: float  # a bound on it


def rotation_of(angles: Floats) -> Rotation:
    """From the clock's angle at each dawn, in turns.

    One day maps the clock's phase to its phase at the next dawn, and keeps the order of phases. For such a map, a clock
    that has once made more than p turns in q days never makes fewer on average; and likewise for fewer. So each pair
    of dawns gives two bounds. The estimate between them is a mean of the days' turns whose weights fade smoothly to 0
    at both ends, since a plain mean is off by whatever part of a beat is left over.
    """
    angles = angles[-MOST_DAWNS:]
    shares = (np.arange(len(angles) - 1) + 0.5) / (len(angles) - 1)
    turns = float(np.average(np.diff(angles), weights=np.exp(-1 / (shares * (1 - shares)))))
    earlier, later = np.triu_indices(len(angles), 1)
    made, days = angles[later] - angles[earlier], later - earlier
    least, most = (np.floor(made - SLACK) / days).max(), (np.ceil(made + SLACK) / days).min()
    if least > most:  # the days do not keep the order, as in chaos. Any rate between the two may then turn up
        least, most = most - 1 / len(angles), least + 1 / len(angles)
    turns = float(np.clip(turns, least, most))
    return Rotation(turns, float(max(turns - least, most - turns)))
