"""A cycle: the state returns. The period is the time of its first return.

The run is looked at where it passes through a plane across its path, a Poincaré section. It has settled if, for every
variable, those passages either agree within the solver's error, or close in on a value nearby as a geometric series.
A slow drift does neither, and a swing that dies out closes in on a value that is far off.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats
from ..attractors.tolerances import NEAR, NOT_ZERO, SMALL
from ..sampling import interpolated
from .accuracy import BY_EYE, CLEAR
from .record import Record

POINTS = 8  # of the polynomial between rows. That with two fewer shows its error
MOST_PASSAGES = 2000  # that are looked at, from the last one back
MOST_NEAR, MOST_LOOPS = 8, 100  # near returns that are tried for a period so far; and the loops by which each is
FAINT = 100  # times the expected error: a drift that is no larger may still be the solver's
OPENING = 1.1  # a gap that is so many times the one before it is opening, as beside an unstable cycle
# A passage may be the return if it misses by less than so many times what is expected, and the solver's error. A
# stricter test, failed by chance, would double the period.
FIRST_MISS, FIRST_NOISE = 3, 10
MOST_CLOSED = 4  # such passages that are tried. Just after a doubling, the loops of one period are that much alike


@dataclass(frozen=True)
class Return:
    """The state comes back, or nearly so."""

    period_h: float
    row: int  # at which it was looked for
    unsettled: str = ""  # why it is no cycle yet
    needs_finer_rows: bool = False
    needs_finer_solver: bool = False  # the solver's own drift, unlike a real one, goes with its tolerance
    is_erratic: bool = False  # whether its passages go to and fro
    # Once it has settled:
    limit: Floats | None = None  # of the state at that row
    may_miss: Floats | None = None  # by so much a true return can still differ from it


def return_of(record: Record, accuracy: float) -> Return | None:
    """None if nothing repeats."""
    if record.is_one_way.all() or len(record.times_h) < 4 * POINTS:
        return None
    section = _Section(record)
    if not len(section.ago_h):
        return None
    gaps = np.abs(section.states - record.x[section.row])
    closed = np.flatnonzero((gaps <= FIRST_MISS * accuracy * section.units + FIRST_NOISE * record.noise).all(axis=1))
    so_far = None
    for passage in closed[:MOST_CLOSED]:
        back = _closing_in(record, section, float(section.ago_h[passage]), accuracy)
        if back.may_miss is not None:
            if len(first := np.flatnonzero((gaps[: passage + 1] <= back.may_miss).all(axis=1))):
                return replace(back, period_h=float(section.ago_h[first[0]]))
            back = Return(back.period_h, section.row, "its loops are not all alike", is_erratic=True)
        if so_far is None and section.repeats_nearly(passage, fewest=2):
            so_far = back
        if not back.is_erratic:
            break
    near = np.flatnonzero((gaps <= NEAR * section.units)[:, ~record.is_one_way].all(axis=1))
    for passage in () if so_far else near[:MOST_NEAR]:
        if section.repeats_nearly(passage, fewest=3):
            worst = int((gaps[passage] / section.units).argmax())
            changes = record.x[section.row] - section.states[passage]
            return Return(float(section.ago_h[passage]), section.row, _drift(record, section, worst, changes))
    return so_far


class _Section:
    """The plane through a late `row`, and the earlier passages through it in the same direction, the latest first."""

    def __init__(self, record: Record) -> None:
        self.record, times, x = record, record.times_h, record.x
        # A variable's gaps count against its own swing, and against a share of the state's if it has little.
        self.units = record.swings + record.relative_swing * SMALL * record.peaks + NOT_ZERO
        weights = np.where(record.is_one_way, 0.0, 1 / self.units)
        self.row = row = _best_row(x, weights, record.error)
        normal = (x[row + 1] - x[row - 1]) * weights * weights
        heights = x @ normal - x[row] @ normal
        before = np.flatnonzero((heights[: row - 2] < 0) & (heights[1 : row - 1] >= 0))[::-1][:MOST_PASSAGES]
        early, late = times[before], times[before + 1]
        at, slopes = early, (heights[before + 1] - heights[before]) / (late - early)
        for _ in range(6):  # Newton's method with a fixed slope. What it leaves shows in the gap
            at = (at - interpolated(times, heights, at, POINTS) / slopes).clip(early, late)
        self.ago_h, self.states = times[row] - at, interpolated(times, x, at, POINTS)

    def passages(self, every_h: float, count: int) -> list[int]:
        """Those nearest to so many multiples of this time back; fewer if the record is shorter."""
        found, ago_h = list[int](), 0.0
        while len(found) < count:
            nearest = int(np.abs(self.ago_h - (ago_h + every_h)).argmin())
            if abs(self.ago_h[nearest] - ago_h - every_h) > every_h / 4:
                break
            found.append(nearest)
            ago_h = self.ago_h[nearest]
        return found

    def path(self, passages: list[int]) -> Floats:
        """The state at the row, and at each of these."""
        return np.vstack([self.record.x[self.row], self.states[passages]])

    @property
    def half_h(self) -> float:
        """From the start of the record's later half to the row."""
        return float(self.record.times_h[self.row] - self.record.times_h[self.record.half])

    def repeats_nearly(self, passage: int, fewest: int) -> bool:
        """Whether all the loops of that length within the later half nearly close, so that it has a period so far.

        In chaos, some pattern of several passages nearly closes by chance. So a pattern has to come the `fewest` times,
        and close no worse each time than before.
        """
        period_h, record = float(self.ago_h[passage]), self.record
        count = max(fewest if passage else 1, min(MOST_LOOPS, int(min(self.half_h, self.ago_h[-1]) // period_h)))
        if len(passages := self.passages(period_h, count)) < count:
            return False
        gaps = np.abs(np.diff(self.path(passages), axis=0)) - FIRST_NOISE * record.noise
        widest = (gaps / self.units)[:, ~record.is_one_way].max(axis=1)
        opens = widest[:-1] > np.maximum(OPENING * widest[1:], BY_EYE)
        return bool(widest.max() <= NEAR and not (passage and opens.any()))


def _best_row(x: Floats, weights: Floats, error: float) -> int:
    """Of the last eighth: where a passage can be timed best, since the path is fast, and smooth between the rows."""
    late = x[-max(3 * POINTS, len(x) // 8) :] * weights
    roughness = np.abs(np.diff(late, POINTS, axis=0)).max(axis=1)
    middle = POINTS // 2
    speeds = np.abs(late[2:] - late[:-2]).max(axis=1)[middle - 1 : len(roughness) + middle - 1]
    # A difference can be 0 by chance, so its neighbours have a say.
    roughness = np.convolve(roughness, np.ones(3), "same")
    return len(x) - len(late) + middle + int((speeds / (roughness + error)).argmax())


def _closing_in(record: Record, section: _Section, period_h: float, accuracy: float) -> Return:
    """By four passages, as far apart as the later half allows: over more loops, a slower drift shows."""
    loops = max(1, int(min(section.half_h, section.ago_h[-1]) // (3 * period_h)))
    passages = section.passages(loops * period_h, 3)
    if len(passages) < 3:
        return Return(period_h, section.row, "it has made too few loops to tell")
    path = section.path(passages)
    last, middle, first = path[:-1] - path[1:]
    at_h = record.times_h[section.row] - section.ago_h[passages]
    between_rows = np.abs(section.states[passages] - interpolated(record.times_h, record.x, at_h, POINTS - 2)).max(
        axis=0
    )
    noise, allowed = record.noise + between_rows, accuracy * section.units

    with np.errstate(all="ignore"):
        ratio = middle / first
        is_geometric = (np.abs(ratio) < 1) & (np.abs(last - ratio * middle) <= noise)
        to_come = np.where(is_geometric, last * ratio / (1 - ratio), np.inf)
    is_dying = (record.sizes <= allowed) & (np.abs(path[0]) < np.abs(path[1]))  # as a sum of several series may be
    # Over many loops, a change that is fading fast need only be within the error of each.
    has_arrived = np.abs(last) <= np.where(
        np.abs(last) < np.abs(middle) / 2, np.minimum(loops * noise, np.maximum(noise, allowed)), noise
    )
    to_come = np.where(has_arrived, 0.0, np.where(is_dying & ~is_geometric, -path[0], to_come))

    # A run that has only just come near may be passing an unstable cycle.
    to_come[(np.abs(middle) > NEAR * section.units) & ~record.is_one_way] = np.inf

    worst = int((np.abs(to_come) / allowed).argmax())
    if abs(to_come[worst]) > allowed[worst]:
        worst = int(np.where(np.abs(to_come) > allowed, np.abs(last) / section.units, -1).argmax())
        is_erratic = not (np.sign(first[worst]) == np.sign(middle[worst]) == np.sign(last[worst]))
        reason = _drift(record, section, worst, last, "nothing repeats exactly" if is_erratic else "")
        is_faint = abs(last[worst]) <= FAINT * noise[worst] and not is_geometric[worst]
        return Return(period_h, section.row, reason, needs_finer_solver=bool(is_faint), is_erratic=is_erratic)
    if CLEAR * record.error > accuracy * record.relative_swing:
        return Return(period_h, section.row, "its swing is too near to the solver's error")
    if (CLEAR * between_rows > allowed + CLEAR * record.noise).any():
        return Return(period_h, section.row, "it changes too fast for its rows", needs_finer_rows=True)
    may_miss = FIRST_MISS * (np.abs(to_come) + np.abs(last)) + FAINT * noise
    return Return(period_h, section.row, limit=path[0] + to_come, may_miss=may_miss)


def _drift(record: Record, section: _Section, worst: int, changes: Floats, otherwise: str = "") -> str:
    """A variable that only rises or only falls is more likely the cause than the one that changes most."""
    steady_drifts = np.where(record.is_one_way & (np.abs(changes) > record.noise), np.abs(changes) / section.units, 0)
    named = int(steady_drifts.argmax()) if steady_drifts.any() else worst
    drift = f"{record.names[named]} still {'grows' if changes[named] > 0 else 'falls'}"
    return drift if steady_drifts.any() else otherwise or f"{drift} from cycle to cycle"
