"""A number for each lane, as one value that numba keeps in registers.

It is LLVM's portable vector type, which becomes AVX-512, AVX2, SSE2 or NEON. Lanes never mix, so a run's numbers do not
depend on its neighbours. An array of such values has the shape (entries, LANES).
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

LANES = 8
_DOUBLES = ir.VectorType(ir.DoubleType(), LANES)
_ZERO, _ONE = (ir.Constant(_DOUBLES, [value] * LANES) for value in (0.0, 1.0))
Vector = Any  # in annotations


class _VectorType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="Vector")


_VECTOR = _VectorType()
register_model(_VectorType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _DOUBLES))


def _address(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, args[0])
    entry = context.cast(builder, args[1], signature.args[1], types.intp)
    return builder.gep(builder.bitcast(array.data, _DOUBLES.as_pointer()), [entry])


@intrinsic
def load(_: Any, array: Any, entry: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, signature, args), align=8)

    return _VECTOR(array, entry), generate


@intrinsic
def store(_: Any, array: Any, entry: Any, value: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        builder.store(args[2], _address(context, builder, signature, args), align=8)

    return types.void(array, entry, _VECTOR), generate


@intrinsic
def spread(_: Any, number: Any) -> Any:
    """The same number in every lane."""

    def generate(_: Any, builder: Any, __: Any, args: Any) -> Any:
        first = builder.insert_element(_ZERO, args[0], ir.IntType(32)(0))
        return builder.shuffle_vector(first, _ZERO, ir.Constant(ir.VectorType(ir.IntType(32), LANES), None))

    return _VECTOR(types.float64), generate


def _llvm(builder: Any, name: str, *args: Any) -> Any:
    kind = ir.FunctionType(_DOUBLES, [_DOUBLES] * len(args))
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{LANES}f64"), args)


def _of_one(build: Callable[..., Any]) -> Any:
    return intrinsic(lambda _, a: (_VECTOR(_VECTOR), lambda _, builder, __, args: build(builder, *args)))


def _of_two(build: Callable[..., Any]) -> Any:
    return intrinsic(lambda _, a, b: (_VECTOR(_VECTOR, _VECTOR), lambda _, builder, __, args: build(builder, *args)))


def _of_three(build: Callable[..., Any]) -> Any:
    return intrinsic(lambda _, a, b, c: (_VECTOR(*[_VECTOR] * 3), lambda _, builder, __, args: build(builder, *args)))


def _comparison(sign: str) -> Any:
    """1 where it holds, and 0 elsewhere."""
    return _of_two(lambda builder, a, b: builder.select(builder.fcmp_ordered(sign, a, b), _ONE, _ZERO))


def _extreme(sign: str) -> Any:
    """It is NaN if either is, as in NumPy."""

    def build(builder: Any, a: Any, b: Any) -> Any:
        is_first = builder.or_(builder.fcmp_ordered(sign, a, b), builder.fcmp_unordered("uno", a, a))
        return builder.select(is_first, a, b)

    return _of_two(build)


less, at_most, equal = map(_comparison, ("<", "<=", "=="))
minimum, maximum = _extreme("<"), _extreme(">")
both = _of_two(lambda builder, a, b: builder.fmul(a, b))  # of two comparisons
magnitude = _of_one(lambda builder, a: _llvm(builder, "fabs", a))
root = _of_one(lambda builder, a: _llvm(builder, "sqrt", a))
multiply_add = _of_three(lambda builder, a, b, c: _llvm(builder, "fmuladd", a, b, c))
multiply_subtract = _of_three(lambda builder, a, b, c: _llvm(builder, "fmuladd", builder.fneg(a), b, c))  # c - a b
where = _of_three(lambda builder, test, a, b: builder.select(builder.fcmp_unordered("!=", test, _ZERO), a, b))


def _define(sign: Any, instruction: str) -> None:
    function = _of_two(lambda builder, a, b: getattr(builder, instruction)(a, b))

    @overload(sign, jit_options={"forceinline": True})
    def _(a: Any, b: Any) -> Any:
        def of_vectors(a: Any, b: Any) -> Any:
            return function(a, b)

        return of_vectors if a == _VECTOR == b else None


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
_define(operator.truediv, "fdiv")
