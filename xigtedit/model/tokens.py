"""What divides text into words and morphemes, by the Leipzig glossing rules."""

import re
import unicodedata
from collections.abc import Iterator
from enum import IntEnum

from xigtedit.model.folding import UNSPELLED

SEPARATORS = "-=~"
ZERO_WIDTH_SPACE = "\u200b"

Range = tuple[int, int]


class Grain(IntEnum):
    """How finely a tier divides its text."""

    LINE = 0
    WORD = 1
    MORPHEME = 2

    def divides_at(self, char: str) -> bool:
        if self is Grain.LINE:
            return False
        return char.isspace() or (self is Grain.MORPHEME and char in SEPARATORS)


_RUNS = {
    Grain.LINE: re.compile(r"\S(?:.*\S)?", re.DOTALL),
    Grain.WORD: re.compile(r"\S+"),
    Grain.MORPHEME: re.compile(rf"[^\s{re.escape(SEPARATORS)}]+"),
}
_NO_LETTERS = frozenset(SEPARATORS + UNSPELLED + ZERO_WIDTH_SPACE)
_INFIX = re.compile(r"<([^<>]+)>")


def is_letter(char: str) -> bool:
    """Letters in the wide sense: marks, digits and symbols such as ∅ count."""
    return not (char.isspace() or char in _NO_LETTERS or unicodedata.category(char)[0] == "P")


def has_letter(text: str) -> bool:
    return text.isalnum() or any(map(is_letter, text))


def runs(text: str, grain: Grain) -> list[Range]:
    """The stretches between dividers, punctuation included."""
    return [match.span() for match in _RUNS[grain].finditer(text)]


def tokens(text: str, grain: Grain) -> Iterator[Range]:
    """Like `runs`, but the punctuation at either edge of a run is a token of its own."""
    for start, end in runs(text, grain):
        letters = [index for index in range(start, end) if is_letter(text[index])]
        if not letters:
            yield start, end
            continue
        first, last = with_brackets(text, letters[0], letters[-1] + 1)
        yield from ((a, b) for a, b in ((start, first), (first, last), (last, end)) if a < b)


def typed_parts(analysis: str, grain: Grain) -> Iterator[tuple[Range, ...]]:
    """The ranges of each token of an analysis. An infix precedes its host, as its gloss does."""
    if "<" not in analysis:
        yield from [(match.span(),) for match in _RUNS[grain].finditer(analysis)]
        return
    for start, end in runs(analysis, grain):
        infixes = list(_INFIX.finditer(analysis, start, end)) if grain is Grain.MORPHEME else []
        edges = [start, *(edge for infix in infixes for edge in infix.span()), end]
        host = tuple((a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if a < b)
        yield from ((infix.span(1),) for infix in infixes)
        if host:
            yield host


def with_brackets(text: str, start: int, end: int) -> Range:
    """Take in a bracket at the edge whose partner is inside, as in `dog(F)` or `[3]SG`."""
    for opener, closer in ("()", "[]"):
        balance = text.count(opener, start, end) - text.count(closer, start, end)
        if balance > 0 and text[end : end + 1] == closer:
            end += 1
        elif balance < 0 and text[start - 1 : start] == opener:
            start -= 1
    return start, end


def is_right_to_left(text: str) -> bool:
    """Whether most of the letters belong to a right-to-left script."""
    if text.isascii():
        return False
    classes = [unicodedata.bidirectional(char) for char in text]
    return classes.count("R") + classes.count("AL") > classes.count("L")
