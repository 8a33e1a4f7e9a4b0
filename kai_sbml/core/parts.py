"""The parts of a model: constants, channels and events."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .expressions import (
    Expr,
    Num,
    Sym,
    op,
)
from .units import AMOUNT, TIME, Dimension

VOLUME_ID = "V"

Side = tuple[tuple[str, int], ...]  # (species, how many)


@dataclass(frozen=True)
class Constant:
    value: Expr  # a number, or a formula of other constants
    dimension: Dimension | None  # None in an SBML file, whose numbers keep the file's own units
    written: str = ""
    source: str = ""
    at_start: bool = False  # its formula gives its value at time 0, and is not followed afterwards
    replaces: Expr | None = None  # the file's formula, where a setting has taken its place

    @property
    def derived(self) -> bool:
        return not isinstance(self.value, Num)


@dataclass(frozen=True, slots=True)
class Channel:
    """One direction of one reaction, in molecules and hours.

    Its rate is `coefficient` times its factors. Under mass action the coefficient holds constants only.
    """

    id: str
    coefficient: Expr
    factors: tuple[tuple[str, int], ...]  # (species, offset)
    changes: tuple[tuple[str, float], ...]
    needs: Side = ()  # the molecules without which it cannot fire, where its factors do not say so
    literal: bool = False  # whether the ODE keeps the offsets too, because a file has written them

    @property
    def counts(self) -> list[Expr]:
        return [op("-", Sym(name), Num(n, AMOUNT)) if n else Sym(name) for name, n in self.factors]

    @property
    def macroscopic_rate(self) -> Expr:
        return op("*", self.coefficient, *(self.counts if self.literal else (Sym(name) for name, _ in self.factors)))

    @property
    def propensity(self) -> Expr:
        """Firings per hour, at whole numbers of molecules. A law that is negative stays so."""
        rate = op("*", self.coefficient, *self.counts)
        if not self.needs:
            return rate
        none = Num(0, AMOUNT / TIME)
        # Half a molecule short is enough: a tool that counts in concentrations may round one molecule to 0.999...
        enough = op("and", *(op(">=", Sym(name), Num(count - 0.5, AMOUNT)) for name, count in self.needs))
        return op("if", enough, rate, op("min", rate, none))


@dataclass(frozen=True)
class Assignment:
    target: str  # a species, or a constant that varies
    value: Expr
    factor: Expr  # what `value` is multiplied by when the event takes effect: molecules per concentration, say


@dataclass(frozen=True)
class Event:
    """An SBML event. Its delay is in hours."""

    id: str
    trigger: Expr
    assignments: tuple[Assignment, ...]
    delay: Expr | None = None
    priority: Expr | None = None
    persistent: bool = True
    initially_true: bool = True
    values_from_trigger: bool = True

    @property
    def formulas(self) -> list[Expr]:
        parts = [part for one in self.assignments for part in (one.value, one.factor)]
        return [self.trigger, *filter(None, (self.delay, self.priority)), *parts]


@dataclass(frozen=True)
class Pooled:
    """The same ODE as a model's channels, with each swap of monomers as two one-sided steps against pooled totals."""

    plain: tuple[Channel, ...]  # all that are no such swap
    halves: tuple[Channel, ...]
    definitions: Mapping[str, Expr]  # the pools, and the sums over them that drive the halves
    # Any of the first halves happens together with any of the second. -1 is a half that changes nothing.
    couples: tuple[tuple[tuple[int, ...], tuple[int, ...]], ...]
