"""The few tolerances of the search for attractors and of bifurcation diagrams. The others follow from these.

Each is relative, in variables that are scaled to a size of about 1.
"""

SOLVER = 1e-7  # of a run. It has only to bring Newton's method near enough
NEWTON = 1e-10  # the last step to a steady state. That to a cycle may be ten times as long, or as rounding allows
MESH = 1e-4  # the estimated error between a cycle's mesh points. At them it is far smaller
PERIOD = 2e-6  # between a mesh and one twice as fine, whose own error is some 30 times less
MULTIPLIERS = 1e-2  # the error in the Floquet multiplier that must be 1, above which the others are not believed
SAME = 1e-3  # two states that are closer are one and the same
NEAR = 0.1  # of a swing: within this, a loop counts as closing, and a cycle as the one that a run was on
SMALL = 0.05  # a variable's changes count relative to its value plus this, so that one at 0 has a scale too

NEGLIGIBLE = SOLVER  # beside the largest of its kind. It is also a safe step for a finite difference
NOISE = 10 * SOLVER  # what a run's error alone can give, such as an amount just below 0
LOCATED = 10 * NEWTON  # how well a special point is placed in its range
EXACT = NEWTON / 100  # a smaller difference is rounding
NOT_ZERO = 1e-300  # added to a divisor, or under a logarithm

MAX_VARIABLES = 400  # beyond which dense matrices cost too much
