"""Alignment expressions such as `w2[0:1+2:3],w3`, read into a flat list of spans and back."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

_SELECTION = re.compile(r"([\s,+]*+)([^\s,+\[\]]++)(?:\[([^\[\]]*+)\])?")
_OFFSET = r"-?(?:\d{1,18}(?:\.\d*)?|\.\d+)"
_RANGE = re.compile(rf"([\s,+]*+)({_OFFSET}):({_OFFSET})")


class Span(NamedTuple):
    """Part of an item, or all of it where `bounds` is None.

    `joiner` is what the expression has before this span. Bounds count code points; they are
    floats where they are times in a recording.
    """

    id: str
    bounds: tuple[float, float] | None = None
    joiner: str = ""

    @property
    def glue(self) -> str:
        """What the joiner puts into the value."""
        return " " if self.joiner.endswith(",") else ""

    def within(self, text: str) -> tuple[int, int] | None:
        """The stretch of `text` that this selects, or None if the bounds are times."""
        if self.bounds is None:
            return 0, len(text)
        start, end = self.bounds
        if isinstance(start, float) or isinstance(end, float):
            return None
        start, end, _ = slice(start, end).indices(len(text))
        return start, max(start, end)


Expression = tuple[Span, ...]


@lru_cache(maxsize=1 << 15)
def parse(expression: str) -> Expression | None:
    """The spans of an expression, or None if it is malformed."""
    selections = _tile(_SELECTION, expression)
    if selections is None:
        return None
    spans: list[Span] = []
    for selection in selections:
        joiner, id_, inside = selection.groups()
        if not inside:
            spans.append(Span(id_, None, joiner))
            continue
        ranges = _tile(_RANGE, inside)
        if not ranges:
            return None
        for index, found in enumerate(ranges):
            bounds = _number(found[2]), _number(found[3])
            spans.append(Span(id_, bounds, found[1] if index else joiner))
    return tuple(spans)


def unparse(spans: Iterable[Span]) -> str:
    """An expression for these spans; neighbours on one item share their brackets."""
    parts: list[str] = []
    open_id = None
    for span in spans:
        joiner = (span.joiner or "+") if parts else ""
        if span.bounds is None:
            parts.append(joiner + span.id)
            open_id = None
            continue
        bounds = "{}:{}".format(*span.bounds)
        if span.id == open_id:
            parts[-1] = f"{joiner}{bounds}"
        else:
            parts.append(f"{joiner}{span.id}[{bounds}")
        parts.append("]")
        open_id = span.id
    return "".join(parts)


def _tile(pattern: re.Pattern[str], text: str) -> list[re.Match[str]] | None:
    """Consecutive matches that cover the whole text."""
    text = text.strip()
    matches, position = [], 0
    while position < len(text):
        if not (match := pattern.match(text, position)):
            return None
        matches.append(match)
        position = match.end()
    return matches


def _number(text: str) -> float:
    return float(text) if "." in text else int(text)
