"""The values of a range or a list, as `--vary` and `entrain` take them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ..core.network import Model
from ..errors import KaiError, located
from ..loading.settings import check_count, constant_value, with_point

MAX_POINTS = 1_000_000

Axis = str | Sequence[float]


def axis_values(model: Model, name: str, axis: Axis) -> list[float]:
    """The values of 'LO:HI:N' or 'LO:HI:N:log', of 'A,B,C', or of a list. Each is read as --set reads it."""
    return spaced(axis, name, lambda value: constant_value(model.before_scaling, name, value))


def points_of(model: Model, vary: Mapping[str, Axis]) -> list[dict[str, float]]:
    """Every point of these axes, each in the order in which its values are given.

    The values of a point are read as those of one --set: the volume first, and then each after those before it. So a
    concentration is one in the point's own volume.
    """
    points: list[dict[str, float]] = [{}]
    for name in sorted(vary, key=lambda name: name not in model.volumes):
        values = axis_values(model, name, vary[name])
        check_count("the number of points", len(points) * len(set(values)), 1, MAX_POINTS)
        is_text = isinstance(vary[name], str) or any(isinstance(value, str) for value in vary[name])
        longer = []
        for point in points:
            own = axis_values(with_point(model, point), name, vary[name]) if is_text and point else values
            longer += [point | {name: value} for value in dict.fromkeys(own)]
        points = longer
    return [{name: point[name] for name in vary} for point in points]


def grid_of(model: Model, vary: Mapping[str, Axis]) -> list[dict[str, float]]:
    """`points_of` in rising order, with the first axis changing most slowly."""
    return sorted(points_of(model, vary), key=lambda point: list(point.values()))


def spaced(axis: Axis, name: str, number: Callable[[float | str], float]) -> list[float]:
    if not isinstance(axis, str) or ":" not in axis:
        listed = re.split(r",(?![^(]*\))", axis.strip("[] ")) if isinstance(axis, str) else axis
        return [number(value) for value in listed]
    parts = [part.strip() for part in axis.split(":")]
    with located(f"{name}={axis}"):
        if len(parts) < 3 or parts[3:] not in ([], ["log"]) or not parts[2].isdecimal():
            raise KaiError("write NAME=LO:HI:N or NAME=LO:HI:N:log, like N_A=1000:80000:20:log, or a list: NAME=A,B,C.")
        low, high = map(number, parts[:2])
        check_count("the number of points", int(parts[2]), 2, MAX_POINTS)
        if low >= high:
            raise KaiError("LO must be below HI.")
        if parts[3:] and low <= 0:
            raise KaiError("a log range must start above zero.")
    values: list[float] = (np.geomspace if parts[3:] else np.linspace)(low, high, int(parts[2])).tolist()
    return values
