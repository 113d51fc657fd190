"""Mark the direction of text, which neither XeTeX nor LuaTeX works out beyond a word."""

import unicodedata
from collections.abc import Iterator
from itertools import groupby

from xigtedit.model.tokens import is_right_to_left

_PAIRS = "()[]{}<>«»‹›"
MIRRORED = {char: _PAIRS[at ^ 1] for at, char in enumerate(_PAIRS)}
_SIDES = {"R": True, "AL": True, "L": False}


def has_right_to_left(text: str) -> bool:
    return not text.isascii() and any(_SIDES.get(unicodedata.bidirectional(c)) for c in text)


def stretches(text: str) -> Iterator[tuple[str, bool]]:
    """The pieces of a text, and whether each runs from right to left.

    This is the core of Unicode's bidirectional algorithm: digits run from left to right, and
    what has no direction takes that of its neighbours if they agree, or else that of the text.
    """
    base, sides = is_right_to_left(text), list[bool | None]()
    for kind in map(unicodedata.bidirectional, text):
        if kind in ("NSM", "BN") and sides:
            sides.append(sides[-1])
        else:
            sides.append(False if kind in ("EN", "AN") else _SIDES.get(kind))
    runs = [(side, len(list(run))) for side, run in groupby(sides)]
    around = [base, *(side for side, _ in runs), base]
    settled = list[bool]()
    for (side, size), before, after in zip(runs, around, around[2:], strict=False):
        settled += [bool(side if side is not None else before if before == after else base)] * size
    for is_rtl, run in groupby(zip(text, settled, strict=True), lambda pair: pair[1]):
        yield "".join(char for char, _ in run), is_rtl
