"""Figures for the package's tables. Each function draws on the axes given, or on a new figure, and returns them."""

from .days import entrainment
from .diagrams import bifurcation, sensitivity
from .fits import fit, profiles
from .noise import coherence
from .rivals import comparison
from .scans import heat_map, scan
from .scores import scorecard
from .shared import (
    COLOURS,
    IMAGE_TYPES,
    LABELS,
    NO_RHYTHM,
    UNDECIDED,
    check_image_name,
    colour,
    figure,
    legend,
    literal,
    log_axis,
    save,
    styled,
    time_axes,
)
from .time_courses import MAX_RUNS_DRAWN, mixing, phase_response, time_course
from .wells import traces

__all__ = [
    "COLOURS", "IMAGE_TYPES", "LABELS", "MAX_RUNS_DRAWN", "NO_RHYTHM", "UNDECIDED", "bifurcation", "check_image_name",
    "coherence", "colour", "comparison", "entrainment", "figure", "fit", "heat_map", "legend", "literal", "log_axis",
    "mixing", "phase_response", "profiles", "save", "scan", "scorecard", "sensitivity", "styled", "time_axes",
    "time_course", "traces",
]  # fmt: skip
