"""The machine-level operations that numba has no syntax for.

They are written in LLVM's portable vector types, which it lowers to AVX-512, AVX2, SSE or NEON.
"""

from __future__ import annotations

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

GROUP = 8  # lanes in a group
BLOCK = 16  # groups handled at once


@intrinsic
def high_product(_: Any, a: Any, b: Any) -> Any:
    """The top 64 bits of a * b. For a random word `a`, that is a uniform draw from 0 to b - 1."""

    def generate(_: Any, builder: Any, __: Any, args: Any) -> Any:
        wide = ir.IntType(128)
        product = builder.mul(builder.zext(args[0], wide), builder.zext(args[1], wide))
        return builder.trunc(builder.lshr(product, wide(64)), ir.IntType(64))

    return types.int64(types.uint64, types.int64), generate


@intrinsic
def move_and_find(_: Any, sums: Any, starts: Any, moves: Any, row: Any, ticket: Any) -> Any:
    """Take in a move, and return the lane that holds `ticket`.

    Lanes come in groups of GROUP. `sums[j]` counts the tickets from the start of j's group to the end of lane j, and
    `starts[g]` those before group g. With source, lost, target, gained = moves[row : row + 4], lane `source` loses
    `lost` tickets and lane `target` gains `gained`. A target beyond the lanes must gain none.
    """

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        word, index = ir.IntType(32), ir.IntType(64)
        sums, starts, moves = (context.make_array(signature.args[n])(context, builder, args[n]) for n in range(3))

        def spread(value: Any, width: int) -> Any:
            zero = ir.Constant(ir.VectorType(word, width), None)
            return builder.shuffle_vector(builder.insert_element(zero, value, word(0)), zero, zero)

        def steps(width: int, step: int) -> Any:
            return ir.Constant(ir.VectorType(word, width), list(range(0, width * step, step)))

        def vector_at(array: Any, offset: Any, width: int) -> Any:
            return builder.bitcast(builder.gep(array.data, [offset]), ir.VectorType(word, width).as_pointer())

        def count(flags: Any) -> Any:
            return builder.zext(builder.ctpop(builder.bitcast(flags, ir.IntType(flags.type.count))), index)

        move = builder.gep(moves.data, [args[3]])
        source, lost, target, gained = (builder.load(builder.gep(move, [word(n)])) for n in range(4))
        ticket = builder.trunc(args[4], word)
        changes = ((source, lost, builder.sub), (target, gained, builder.add))

        # A mask rounds a lane down to its group. The number of lanes is a power of two, so a target's also wraps.
        masks = word(-GROUP), builder.sub(builder.trunc(sums.nitems, word), word(GROUP))
        for (lane, tickets, apply), mask in zip(changes, masks, strict=True):
            group = vector_at(sums, builder.zext(builder.and_(lane, mask), index), GROUP)
            old, place = builder.load(group, align=4), builder.and_(spread(lane, GROUP), spread(word(GROUP - 1), GROUP))
            before = builder.icmp_signed("<", steps(GROUP, 1), place)
            builder.store(builder.select(before, old, apply(old, spread(tickets, GROUP))), group, align=4)

        def take_in(offset: Any) -> Any:
            """Update BLOCK starts, and count those that are past the ticket."""
            first_lanes = builder.add(
                steps(BLOCK, GROUP), spread(builder.mul(builder.trunc(offset, word), word(GROUP)), BLOCK)
            )
            total = builder.load(block := vector_at(starts, offset, BLOCK), align=4)
            for lane, tickets, apply in changes:
                after = builder.icmp_signed(">", first_lanes, spread(lane, BLOCK))
                total = builder.select(after, apply(total, spread(tickets, BLOCK)), total)
            builder.store(total, block, align=4)
            return count(builder.icmp_signed(">", total, spread(ticket, BLOCK)))

        past = cgutils.alloca_once_value(builder, take_in(index(0)))  # most models need no second block
        with cgutils.for_range_slice(builder, index(BLOCK), starts.nitems, index(BLOCK)) as (offset, _):
            builder.store(builder.add(builder.load(past), take_in(offset)), past)
        group = builder.sub(builder.sub(starts.nitems, index(1)), builder.load(past))
        within = builder.sub(ticket, builder.load(builder.gep(starts.data, [group])))
        first = builder.mul(group, index(GROUP))
        ends = builder.load(vector_at(sums, first, GROUP), align=4)
        return builder.sub(
            builder.add(first, index(GROUP)), count(builder.icmp_signed(">", ends, spread(within, GROUP)))
        )

    return types.int64(sums, starts, moves, types.int64, types.int64), generate


@intrinsic
def choose(_: Any, condition: Any, yes: Any, no: Any) -> Any:
    """`yes if condition else no`, marked as unpredictable so that it never becomes a branch."""

    def generate(_: Any, builder: Any, __: Any, args: Any) -> Any:
        chosen = builder.select(*args)
        chosen.set_metadata("unpredictable", builder.module.add_metadata([]))
        return chosen

    return types.int64(types.boolean, types.int64, types.int64), generate
