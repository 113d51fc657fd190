"""Regular expressions that users write. One that runs away is stopped."""

import re
from functools import lru_cache
from math import prod
from typing import TYPE_CHECKING

from xigtedit.errors import Refusal
from xigtedit.model.tokens import Range
from xigtedit.model.wording import quote

if TYPE_CHECKING:
    from regex import Match, Pattern

_SECONDS = 0.5
# The engine writes counted repeats out in memory, and nested ones multiply.
_MOST_REPEATS = 100_000


class Runaway(Refusal):
    """A pattern was stopped. It would be on the next text too, so the whole job ends."""


@lru_cache(maxsize=32)
def compiled(pattern: str, ignore_case: bool = False) -> "Pattern[str]":
    import regex  # slow to import, and seldom needed

    counts = re.findall(r"\{\s*(\d{1,12})", pattern)
    if len(pattern) > 2000 or prod(max(int(count), 1) for count in counts) > _MOST_REPEATS:
        raise Refusal(f"the pattern {quote(pattern)} is too large")
    try:
        return regex.compile(pattern, regex.IGNORECASE | regex.FULLCASE if ignore_case else 0)
    except (regex.error, RecursionError, ValueError, OverflowError) as error:
        raise Refusal(f"the pattern {quote(pattern)} cannot be read: {error}") from None


def matches(pattern: str, text: str) -> list[Range]:
    return [match.span() for match in found_in(pattern, text)]


def found_in(pattern: str, text: str, ignore_case: bool = False) -> "list[Match[str]]":
    try:
        found = compiled(pattern, ignore_case).finditer(text, timeout=_SECONDS)
        return sorted(found, key=lambda match: match.span())
    except (TimeoutError, MemoryError):
        raise Runaway(
            f"the pattern {quote(pattern)} was stopped, since it takes too long on {quote(text)}."
            " Avoid a repeat inside a repeat"
        ) from None
