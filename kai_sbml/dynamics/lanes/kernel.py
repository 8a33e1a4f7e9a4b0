"""The solver's loop: each lane takes a job, steps it to its end, and takes the next.

The invariant: all that a lane does follows from its own job alone. It has its own time, step and verdict on that step,
and no operation mixes lanes. So a job's numbers are the same whatever runs beside it, and however often it is put
down and taken up again. The one exception is asked for: jobs that run `together` take the same steps, so that their
differences are derivatives, free of the noise of step control (Bock's internal numerical differentiation).

A job's time is a share of its span, from 0 to 1, so that a stiff model's first steps are not lost beside a late start.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core.arrays import Floats, Integers
from ...core.compiling import compiled, inlined
from ...equations.layout import Table
from .matrix import Pattern, decompose, substitute
from .methods import CHANGE, CURVE, CURVE_ERROR, ERROR, Method
from .negligible import NEGLIGIBLE
from .rates import evaluate
from .vectors import LANES, Vector, load, magnitude, maximum, minimum, multiply_add, spread, store, where

EXPLICIT, STIFF, DONE, STALLED, SLOW = range(5)  # a job's status. The first two say which method it waits for
# A job's figures. STEP is a share; DROUGHT counts the steps since its last row; STRAIN, the signs of stiffness.
START, END, SHARE, STEP, TOLERANCE, LAST_ERROR, STATUS, ROW, END_ROW, DROUGHT, PATIENCE, STRAIN, STEPS = range(13)
FLOOR = 13  # no variable ends a step below it. An amount just under 0 can make very fast binding blow up
FIGURES = 14
# What a lane knows of its present step.
HOURS, SHIFT, SIZE, PACE, RISE, RUN, ACCEPTED, ROW_TIME, WITHIN = range(9)
NOTES = 9

# Step control by Gustafsson's rule, with the constants of Hairer and Wanner, Solving ODEs II, section IV.2.
SAFETY, SHORTEST, LONGEST, NOW, BEFORE, LEAST_ERROR = 0.9, 0.2, 6.0, 0.17, 0.04, 1e-4
LEAST_STEP, LEAST_FIRST_STEP = 1e-15, 1e-40  # of the share that is done; and of the whole span
# The explicit method is held back by stiffness if h times the fastest rate is above the first, although y hardly
# moves. After so many more such steps than others, the job changes its method.
HELD_BACK, STRAINED_STEPS = 0.5, 25
COST_RATIO = 3.0  # of a Rosenbrock step to an explicit one, in a sparse network


class Equations(NamedTuple):
    rhs: Table
    jacobian: Table  # this and the next two are empty for the explicit method
    by_time: Table
    pattern: Pattern
    columns: Table  # what is asked for at each row
    constants: Integers  # the registers that each job brings


class Jobs(NamedTuple):
    """Each has a row for each job, but the last two, in which the jobs' rows follow one another."""

    figures: Floats
    y: Floats
    peaks: Floats  # the largest size of each variable so far
    absolute: Floats  # tolerances
    constants: Floats
    times: Floats
    rows: Floats


class Lanes(NamedTuple):
    """The workspace. All but the first are arrays of vectors."""

    job: Integers  # -1 in an idle lane
    figures: Floats
    y: Floats
    peaks: Floats
    absolute: Floats
    registers: Floats
    notes: Floats
    k: Floats  # stage by stage
    curve: Floats  # the change of y, and then D1, D2 and D3
    products: Floats
    out: Floats
    by_time: Floats
    unknowns: Floats  # of the linear equations: the variables, and then the hubs
    lu: Floats


@compiled
def advance(method: Method, equations: Equations, jobs: Jobs, lanes: Lanes, together: bool, most_steps: int) -> None:
    """Work on the jobs that wait for this method, until none does or `most_steps` have been taken."""
    wanted, following = STIFF if method.gamma else EXPLICIT, 0
    for lane in range(LANES):
        lanes.job[lane] = -1
    for _ in range(most_steps):
        following = _fill_lanes(equations, jobs, lanes, wanted, following, together)
        if _first_lane(lanes.job, True) < 0:
            return
        _take_stages(method, equations, lanes)
        _combine_stages(method, lanes)
        _judge(method, lanes, together)
        _write_rows(equations, jobs, lanes)
        _move_on(lanes)
        for lane in range(LANES):
            if lanes.job[lane] >= 0 and lanes.figures[STATUS, lane] != wanted:
                _put_down(jobs, lanes, lane)
    for lane in range(LANES):
        if lanes.job[lane] >= 0:
            _put_down(jobs, lanes, lane)


@inlined
def _first_lane(job: Integers, is_busy: bool) -> int:
    for lane in range(LANES):
        if (job[lane] >= 0) == is_busy:
            return lane
    return -1


@inlined
def _fill_lanes(equations: Equations, jobs: Jobs, lanes: Lanes, wanted: int, job: int, together: bool) -> int:
    """From `job` on; return the next. Jobs that run together stand in groups of LANES."""
    while job < len(jobs.y):
        lane = _first_lane(lanes.job, False)
        if lane < 0 or (together and job % LANES == 0 and _first_lane(lanes.job, True) >= 0):
            break
        if jobs.figures[job, STATUS] == wanted:
            lanes.job[lane] = job
            for n in range(FIGURES):
                lanes.figures[n, lane] = jobs.figures[job, n]
            for n in range(jobs.y.shape[1]):
                lanes.y[n, lane], lanes.peaks[n, lane] = jobs.y[job, n], jobs.peaks[job, n]
                lanes.absolute[n, lane] = jobs.absolute[job, n]
            for n in range(len(equations.constants)):
                lanes.registers[equations.constants[n], lane] = jobs.constants[job, n]
        job += 1
    return job


@compiled
def _put_down(jobs: Jobs, lanes: Lanes, lane: int) -> None:
    job, lanes.job[lane] = lanes.job[lane], -1
    for n in range(FIGURES):
        jobs.figures[job, n] = lanes.figures[n, lane]
    for n in range(jobs.y.shape[1]):
        jobs.y[job, n], jobs.peaks[job, n] = lanes.y[n, lane], lanes.peaks[n, lane]


@inlined
def _sum(weights: Floats, row: int, count: int, k: Floats, size: int, n: int) -> Vector:
    """Of variable n's first `count` stages."""
    total = spread(0.0)
    for j in range(count):
        total = multiply_add(spread(weights[row, j]), load(k, j * size + n), total)
    return total


@inlined
def _take_stages(method: Method, equations: Equations, lanes: Lanes) -> None:
    figures, registers, k, out, size = lanes.figures, lanes.registers, lanes.k, lanes.out, len(lanes.y)
    span = load(figures, END) - load(figures, START)
    h = span * minimum(load(figures, STEP), spread(1.0) - load(figures, SHARE))
    now, per_h = multiply_add(load(figures, SHARE), span, load(figures, START)), spread(1.0) / h
    store(lanes.notes, HOURS, h)
    for i in range(method.stages):
        store(registers, 0, minimum(multiply_add(spread(method.nodes[i]), h, now), load(figures, END)))
        for n in range(size):
            store(registers, 1 + n, load(lanes.y, n) + _sum(method.a, i, i, k, size, n))
        if method.gamma and i == 0:
            evaluate(equations.by_time, registers, lanes.products, lanes.by_time)
            evaluate(equations.jacobian, registers, lanes.products, out)
            store(lanes.notes, SHIFT, per_h / spread(method.gamma))
            decompose(equations.pattern, out, lanes.notes[SHIFT:], size, lanes.lu, lanes.unknowns)
        evaluate(equations.rhs, registers, lanes.products, out)
        if method.gamma:
            for n in range(size):
                right = multiply_add(_sum(method.c, i, i, k, size, n), per_h, load(out, n))
                store(lanes.unknowns, n, multiply_add(spread(method.drift[i]) * h, load(lanes.by_time, n), right))
            for n in range(size, len(lanes.unknowns)):
                store(lanes.unknowns, n, spread(0.0))
            substitute(equations.pattern, lanes.lu, lanes.unknowns)
            for n in range(size):
                store(k, i * size + n, load(lanes.unknowns, n))
        else:
            for n in range(size):
                store(k, i * size + n, h * load(out, n))


@inlined
def _combine_stages(method: Method, lanes: Lanes) -> None:
    """The step's curve, and some sums of squares, in which each variable counts by its tolerance."""
    k, size, count = lanes.k, len(lanes.y), method.stages
    errors = curve_errors = changes = rises = runs = spread(0.0)
    for n in range(size):
        y, change = load(lanes.y, n), _sum(method.weights, CHANGE, count, k, size, n)
        store(lanes.curve, n, change)
        for term in range(3):
            store(lanes.curve, (1 + term) * size + n, _sum(method.weights, CURVE + term, count, k, size, n))
        larger = maximum(magnitude(y), magnitude(y + change))
        larger = multiply_add(spread(NEGLIGIBLE), load(lanes.peaks, n), larger)
        weight = spread(1.0) / multiply_add(load(lanes.figures, TOLERANCE), larger, load(lanes.absolute, n))
        error, moved = weight * _sum(method.weights, ERROR, count, k, size, n), weight * change
        errors, changes = multiply_add(error, error, errors), multiply_add(moved, moved, changes)
        if method.gamma:
            off_curve = weight * _sum(method.weights, CURVE_ERROR, count, k, size, n)
            curve_errors = multiply_add(off_curve, off_curve, curve_errors)
        else:  # the last two stages are at one time, so rise / run is h times the fastest rate
            rise = weight * (load(k, (count - 1) * size + n) - load(k, (count - 2) * size + n))
            run = moved - weight * _sum(method.a, count - 2, count - 2, k, size, n)
            rises, runs = multiply_add(rise, rise, rises), multiply_add(run, run, runs)
    errors = maximum(errors, curve_errors)
    store(lanes.notes, SIZE, multiply_add(spread(0.0), changes, errors))  # NaN too if the change is not finite
    store(lanes.notes, PACE, changes)
    store(lanes.notes, RISE, rises)
    store(lanes.notes, RUN, runs)


@inlined
def _judge(method: Method, lanes: Lanes, together: bool) -> None:
    """Accept or reject each lane's step, and see whether it has turned stiff."""
    figures, notes, size = lanes.figures, lanes.notes, len(lanes.y)
    worst, leader = 0.0, _first_lane(lanes.job, True)
    for lane in range(LANES):
        error = math.sqrt(notes[SIZE, lane] / size)
        notes[SIZE, lane] = error if math.isfinite(error) else math.inf
        worst = max(worst, notes[SIZE, lane] if lanes.job[lane] >= 0 else 0.0)
    for lane in range(LANES):
        if together:
            notes[SIZE, lane] = worst
        notes[ACCEPTED, lane] = 1.0 if lanes.job[lane] >= 0 and notes[SIZE, lane] <= 1 else 0.0
        own, tolerance = leader if together else lane, figures[TOLERANCE, lane]
        if notes[ACCEPTED, lane] and not method.gamma:
            is_strained = notes[RISE, own] >= HELD_BACK**2 * notes[RUN, own]
            # A method of order 5 that only its error held back would move y by about half of tolerance^(1/5).
            moved = tolerance * math.sqrt(notes[PACE, own] / size)
            is_strained = is_strained and (2 * moved * COST_RATIO) ** 5 < tolerance
            figures[STRAIN, lane] = max(0.0, figures[STRAIN, lane] + (1 if is_strained else -1))


@inlined
def _write_rows(equations: Equations, jobs: Jobs, lanes: Lanes) -> None:
    """All that fall within the accepted steps. Each pass takes one row in each lane that has one."""
    figures, notes, curve, size = lanes.figures, lanes.notes, lanes.curve, len(lanes.y)
    while True:
        is_due = False
        for lane in range(LANES):
            notes[WITHIN, lane] = -1.0
            if notes[ACCEPTED, lane] and figures[ROW, lane] < figures[END_ROW, lane]:
                time, share = jobs.times[int(figures[ROW, lane])], figures[SHARE, lane]
                since = time - figures[START, lane] - share * (figures[END, lane] - figures[START, lane])
                if since <= notes[HOURS, lane] or figures[STEP, lane] >= 1 - share:
                    notes[WITHIN, lane] = min(1.0, max(0.0, since / notes[HOURS, lane]))
                    notes[ROW_TIME, lane], is_due = time, True
        if not is_due:
            return
        s = load(notes, WITHIN)
        store(lanes.registers, 0, load(notes, ROW_TIME))
        for n in range(size):
            bend = multiply_add(s, load(curve, 3 * size + n), load(curve, 2 * size + n))
            slope = multiply_add(spread(1.0) - s, multiply_add(s, bend, load(curve, size + n)), load(curve, n))
            store(lanes.registers, 1 + n, multiply_add(s, slope, load(lanes.y, n)))
        evaluate(equations.columns, lanes.registers, lanes.products, lanes.out)
        for lane in range(LANES):
            if notes[WITHIN, lane] >= 0:
                for column in range(jobs.rows.shape[1]):
                    jobs.rows[int(figures[ROW, lane]), column] = lanes.out[column, lane]
                figures[ROW, lane] += 1
                figures[DROUGHT, lane] = 0


@inlined
def _move_on(lanes: Lanes) -> None:
    """Take the accepted steps, and choose each lane's next."""
    figures, notes = lanes.figures, lanes.notes
    for n in range(len(lanes.y)):
        y = maximum(load(figures, FLOOR), load(lanes.y, n) + load(lanes.curve, n))
        y = where(load(notes, ACCEPTED), y, load(lanes.y, n))
        store(lanes.y, n, y)
        store(lanes.peaks, n, maximum(load(lanes.peaks, n), magnitude(y)))
    for lane in range(LANES):
        if lanes.job[lane] < 0:
            continue
        step, left, error = figures[STEP, lane], 1 - figures[SHARE, lane], notes[SIZE, lane]
        figures[STEPS, lane] += 1
        figures[DROUGHT, lane] += 1
        if not notes[ACCEPTED, lane]:
            figures[STEP, lane] = min(step, left) * max(SHORTEST, SAFETY * error**-0.2)
        elif step >= left:
            figures[SHARE, lane], figures[STATUS, lane] = 1.0, DONE
            continue
        else:
            factor = SAFETY * math.exp(BEFORE * figures[LAST_ERROR, lane] - NOW * math.log(error))
            figures[SHARE, lane] += step
            figures[STEP, lane] *= min(LONGEST, max(SHORTEST, factor))
            figures[LAST_ERROR, lane] = math.log(max(error, LEAST_ERROR))  # it is kept as its logarithm
        if figures[STEP, lane] < LEAST_STEP * figures[SHARE, lane] + LEAST_FIRST_STEP:
            figures[STATUS, lane] = STALLED
        elif figures[DROUGHT, lane] > figures[PATIENCE, lane]:
            figures[STATUS, lane] = SLOW
        elif figures[STRAIN, lane] >= STRAINED_STEPS:
            figures[STATUS, lane], figures[STRAIN, lane] = STIFF, 0.0
