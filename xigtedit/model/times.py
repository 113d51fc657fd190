"""The stretch of a recording that a sentence, word or morpheme takes, in milliseconds."""

from collections.abc import Mapping

from xigtedit.model.igt import Igt
from xigtedit.model.imported import END, START

Span = tuple[int, int]

# ELAN keeps a time in 32 bits.
LATEST = 2**32 - 1


def time_of(attributes: Mapping[str, str], name: str) -> int | None:
    text = attributes.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 16 else None


def span_of(attributes: Mapping[str, str]) -> Span | None:
    start, end = time_of(attributes, START), time_of(attributes, END)
    return (start, end) if start is not None and end is not None and start < end else None


def is_untyped(igt: Igt) -> bool:
    """Whether it is a stretch of a recording, and has no text yet."""
    texts = (item.text for tier in igt.tiers for item in tier.items)
    return span_of(igt.attributes) is not None and not any(texts)


def as_attributes(span: Span) -> dict[str, str]:
    return {START: str(span[0]), END: str(span[1])}


def overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def clock(time: int) -> str:
    """Such as `1:05.250`."""
    minutes, rest = divmod(time, 60_000)
    return f"{minutes}:{rest / 1000:06.3f}"


def shown(span: Span) -> str:
    return "–".join(map(clock, span))
