"""Expression trees -> programs for the machine, with shared parts computed once, and their derivatives."""

from __future__ import annotations

import functools
import math
from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence

import numpy as np

from ..core.arrays import Integers
from ..core.expressions import Expr, Num, Op, Sym
from ..core.network import dependency_order
from . import machine

TIME = 0  # its register
MANY_INPUTS = 8  # with fewer, the entries that a hub adds to a Jacobian cost no more than a row of its own
_CODES = {name: number for number, name in enumerate(machine.OPERATIONS)}
_JUMPS = ("<", "<=", "==", "floor")

Derivatives = dict[int, int]  # an input's register -> the register of the derivative by it


class Tape:
    """Registers hold the time, then `inputs`, then numbers and results as they are needed."""

    def __init__(self, inputs: Sequence[str], definitions: Mapping[str, Expr]) -> None:
        self.inputs = 1 + len(inputs)
        self.named = {name: 1 + n for n, name in enumerate(inputs)}
        self.numbers = [0.0] * self.inputs  # what each register starts with
        self.steps: dict[int, tuple[str, int, int, int]] = {}  # by result, in order
        self._known: dict[object, int] = {}
        self._seen: dict[int, tuple[Expr, int]] = {}
        self.zero, self.one = self.number(0.0), self.number(1.0)
        self._definitions = dict(definitions)  # those that are not on the tape yet

    def _register(self, key: object, number: float = 0.0) -> int:
        if key not in self._known:
            self._known[key] = len(self.numbers)
            self.numbers.append(number)
        return self._known[key]

    def number(self, value: float) -> int:
        return self._register(float(value).hex(), float(value))

    def emit(self, name: str, a: int, b: int | None = None, c: int | None = None) -> int:
        if name == "*" and self.one in (a, b) and b is not None:
            return b if a == self.one else a
        step = (name, a, self.zero if b is None else b, self.zero if c is None else c)
        self.steps[register := self._register(step)] = step
        return register

    def add(self, expr: Expr) -> int:
        """The register that will hold `expr`."""
        if isinstance(expr, Num):
            return self.number(expr.value)
        if isinstance(expr, Sym):
            for name in dependency_order(self._definitions, [expr.name]) if expr.name not in self.named else ():
                self.named[name] = self.add(self._definitions.pop(name))
            return self.named[expr.name]
        if id(expr) not in self._seen:
            self._seen[id(expr)] = expr, self._lowered(expr, [self.add(arg) for arg in expr.args])
        return self._seen[id(expr)][1]

    def _lowered(self, expr: Op, args: list[int]) -> int:
        emit, zero, one = self.emit, self.zero, self.one
        match expr.name, args:
            case "time", _:
                return TIME
            case "+" | "total" | "*" | "min" | "max", _:
                return functools.reduce(functools.partial(emit, expr.name.replace("total", "+")), args)
            case "and", _:
                return functools.reduce(lambda rest, test: emit("if", test, rest, zero), args, one)
            case "or", _:
                return functools.reduce(lambda rest, test: emit("if", test, one, rest), args, zero)
            case "not", [a]:
                return emit("==", a, zero)
            case "!=", [a, b]:
                return emit("==", emit("==", a, b), zero)
            case ">" | ">=", [a, b]:
                return emit(expr.name.replace(">", "<"), b, a)
            case "neg", [a]:
                return emit("*", self.number(-1), a)
            case "ceil", [a]:
                return emit("-", zero, emit("floor", emit("-", zero, a)))
            case "sqrt", [a]:
                return emit("^", a, self.number(0.5))
            case "tan", [a]:
                return emit("/", emit("sin", a), emit("cos", a))
            case "acos", [a]:
                return emit("-", self.number(math.pi / 2), emit("asin", a))
            case "mod", [a, b]:
                return emit("-", a, emit("*", b, emit("floor", emit("/", a, b))))
            case "^", [a, b] if b == self.number(2):
                return emit("*", a, a)
        return emit(expr.name, *args)

    def downstream(self, sources: Iterable[int]) -> set[int]:
        """These registers, and all that depend on them."""
        reached = set(sources)
        for register, (_, *args) in self.steps.items():
            if not reached.isdisjoint(args):
                reached.add(register)
        return reached

    def upstream(self, results: Iterable[int], held: Container[int] = ()) -> set[int]:
        needed = set(results)
        for register in reversed(self.steps):
            if register in needed and register not in held:
                needed.update(self.steps[register][1:])
        return needed

    def jumps(self, registers: Iterable[int]) -> list[int]:
        """Those that change only in steps."""
        return sorted(n for n in registers if n in self.steps and self.steps[n][0] in _JUMPS)

    def hubs(self, results: Sequence[int], inputs: Iterable[int]) -> list[int]:
        """The steps that gather many `inputs` and are used more than once, such as a total that many rates read."""
        needed = sorted(self.upstream(results) & self.steps.keys())
        uses = Counter([*results, *(arg for register in needed for arg in self.steps[register][1:])])
        gathered, hubs = {register: {register} for register in inputs}, []
        for register in needed:
            gathered[register] = set().union(*(gathered.get(arg, ()) for arg in self.steps[register][1:]))
            if len(gathered[register]) >= MANY_INPUTS and uses[register] > 1:
                gathered[register] = {register}
                hubs.append(register)
        return hubs

    def program(self, registers: Iterable[int]) -> Integers:
        """Steps that do not wait for one another stand together, by kind, so that the processor can overlap them."""
        depth: dict[int, int] = {}
        for n in sorted(n for n in registers if n in self.steps):
            depth[n] = 1 + max(depth.get(arg, 0) for arg in self.steps[n][1:])
        order = sorted(depth, key=lambda n: (depth[n], self.steps[n][0]))
        rows = [(_CODES[self.steps[n][0]], n, *self.steps[n][1:]) for n in order]
        return np.array(rows, np.int32).reshape(-1, 5)

    def derivatives(
        self, results: Iterable[int], inputs: Iterable[int], held: Iterable[int] = ()
    ) -> dict[int, Derivatives]:
        """The derivatives of `results`, and of what they need, by each of `inputs` that they depend on. The registers
        `held` count as constants."""
        found: dict[int, Derivatives] = {register: {register: self.one} for register in inputs}
        held = set(held)
        for register in sorted(self.upstream(results, held) & self.downstream(found) - set(found) - held):
            found[register] = self.chain_rule(register, found)
        return found

    def chain_rule(self, register: int, found: Mapping[int, Derivatives]) -> Derivatives:
        """The derivatives of one step, from those of its arguments."""
        name, *args = self.steps[register]
        if name in ("min", "max"):
            name, args = "if", [self.emit("<", *(args[:2] if name == "min" else args[1::-1])), *args[:2]]
        own: Derivatives = {}
        if name == "if":
            yes, no = found.get(args[1], {}), found.get(args[2], {})
            for by in {**yes, **no}:
                own[by] = self.emit("if", args[0], yes.get(by, self.zero), no.get(by, self.zero))
        elif name not in _JUMPS:
            for place, arg in enumerate(args):
                partial = self._partial(register, place) if found.get(arg) else self.zero
                for by, slope in found.get(arg, {}).items():
                    term = self.emit("*", partial, slope)
                    own[by] = self.emit("+", own[by], term) if by in own else term
        return own

    def _partial(self, result: int, place: int) -> int:
        """The derivative of one step by one of its arguments."""
        (name, a, b, _), emit, one, number = self.steps[result], self.emit, self.one, self.number
        match name, place:
            case ("+", _) | ("-", 0):
                return one
            case "-", _:
                return number(-1)
            case "*", _:
                return a if place else b
            case "/", _:
                return emit("/", emit("-", self.zero, result) if place else one, b)
            case "^", 0:
                return emit("*", b, emit("^", a, emit("-", b, one)))
            case "^", _:
                return emit("if", result, emit("*", result, emit("ln", a)), self.zero)
            case "exp", _:
                return result
            case "ln", _:
                return emit("/", one, a)
            case "abs", _:
                return emit("if", emit("<", a, self.zero), number(-1), one)
            case "cos", _:
                return emit("-", self.zero, emit("sin", a))
            case "sin" | "sinh" | "cosh", _:
                return emit({"sin": "cos", "sinh": "cosh", "cosh": "sinh"}[name], a)
            case "tanh", _:
                return emit("-", one, emit("*", result, result))
            case "gamma", _:  # by a central difference: the machine has no digamma
                up, down = (emit("gamma", emit(sign, a, number(1e-5))) for sign in "+-")
                return emit("/", emit("-", up, down), number(2e-5))
        square = emit("*", a, a)
        base = (
            emit("-", square, one) if name == "acosh" else emit("+" if name in ("atan", "asinh") else "-", one, square)
        )
        return emit("^", base, number(-1 if name in ("atan", "atanh") else -0.5))
