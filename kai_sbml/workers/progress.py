"""Progress on standard error: a bar in a terminal, and a plain line now and then in a log."""

from __future__ import annotations

import contextlib
import sys
import time
from collections.abc import Callable, Iterator

Show = Callable[[int, dict[int, float]], None]  # told the newly finished pieces, and the fractions of those under way

FIRST_SECONDS = 1.0  # shorter jobs show nothing
LOG_SECONDS = 10.0


@contextlib.contextmanager
def progress_bar(label: str, total: int, done: int, shown: bool) -> Iterator[Show]:
    began, before = time.monotonic(), done
    due, width = began + (FIRST_SECONDS if sys.stderr.isatty() else 3 * FIRST_SECONDS), 0

    is_plain = not (sys.stderr.encoding or "").lower().startswith("utf")  # as when it is redirected on Windows

    def show(finished: int, partial: dict[int, float]) -> None:
        nonlocal done, due, width
        done += finished
        if not shown or (now := time.monotonic()) < due:
            return
        from tqdm import tqdm

        layout = "{desc}: {percentage:3.0f}% |{bar:24}| {elapsed}, {remaining} left"
        reached = min(total - 1e-6, done + sum(list(partial.values())))
        line = tqdm.format_meter(
            reached, total, now - began, prefix=label, bar_format=layout, initial=before, ascii=is_plain
        )
        if sys.stderr.isatty():
            due, width = now + 0.2, max(width, len(line))
            print(f"\r{line:{width}}", end="", file=sys.stderr, flush=True)
        elif reached < 0.995 * total:
            due = now + LOG_SECONDS
            print(line, file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if width:
            print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)
