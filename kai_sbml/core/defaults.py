"""The length and grid of a time course, wherever one is run or exported."""

DEFAULT_HOURS = 240.0
STEP_H = 0.1  # the default output step, and the coarsest grid on which a rhythm is judged
HEARTBEATS_PER_HOUR = 1000  # firings that do nothing, so that roadrunner's Gillespie integrator notices the time


def default_points(hours: float) -> int:
    return 1 + min(max(round(hours / STEP_H), 100), 200_000)
