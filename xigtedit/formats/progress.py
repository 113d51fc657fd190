"""Tell whoever asks how far a conversion has come."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, NamedTuple, TypeVar

T = TypeVar("T")
Stage = Literal["reading", "writing"]


class Progress(NamedTuple):
    """`share` runs from 0 to 1 in each stage, and is None where the end is not known."""

    stage: Stage
    igts: int
    share: float | None

    def __str__(self) -> str:
        share = "" if self.share is None else f" ({self.share:.0%})"
        return f"{self.stage.capitalize()}: {self.igts:,} IGT{'s' * (self.igts != 1)}{share}"


_listener = ContextVar[tuple[Callable[[Progress], object], float] | None]("listener", default=None)


@contextmanager
def reporting_to(listener: Callable[[Progress], object], seconds: float = 0.25) -> Iterator[None]:
    """Conversions in this block report once in so many seconds, so a short one never does."""
    token = _listener.set((listener, seconds))
    try:
        yield
    finally:
        _listener.reset(token)


def counted(
    items: Iterable[T], stage: Stage, share: Callable[[int, T], float | None]
) -> Iterator[T]:
    """The same items. `share` is asked only for a report, with an item and its number."""
    if not (found := _listener.get()):
        yield from items
        return
    listener, seconds = found
    last = time.monotonic()
    for number, item in enumerate(items, 1):
        if (now := time.monotonic()) - last >= seconds:
            listener(Progress(stage, number, share(number, item)))
            last = now
        yield item
