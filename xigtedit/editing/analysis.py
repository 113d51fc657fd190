"""Read an analysis such as `ton-li` as the words or morphemes of a text such as `tolli`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from xigtedit.model.tokens import Grain, Range, runs

ZERO = ("∅", "Ø", "ø", "0")

_INFIX = re.compile(r"<([^<>]+)>")


class Part(NamedTuple):
    """One token: its form as typed, and the ranges of the text that it stands for."""

    form: str
    ranges: tuple[Range, ...]


def typed_parts(analysis: str, grain: Grain) -> Iterator[tuple[Range, ...]]:
    """The ranges of each token of an analysis. An infix precedes its host, as its gloss does."""
    for start, end in runs(analysis, grain):
        infixes = list(_INFIX.finditer(analysis, start, end)) if grain is Grain.MORPHEME else []
        edges = [start, *(edge for infix in infixes for edge in infix.span()), end]
        host = tuple((a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if a < b)
        yield from ((infix.span(1),) for infix in infixes)
        if host:
            yield host


def analyse(text: str, analysis: str, grain: Grain) -> list[Part]:
    """Lay the tokens of an analysis over the text, even where their letters differ from it."""
    typed = list(typed_parts(analysis, grain))
    forms = ["".join(analysis[a:b] for a, b in ranges) for ranges in typed]
    silent = {at for at, form in enumerate(forms) if form in ZERO and form not in text}
    owners = sorted(
        (position, at)
        for at, ranges in enumerate(typed)
        for start, end in ranges
        for position in range(start, end)
        if at not in silent
    )
    surface = sorted(
        position
        for ranges in typed_parts(text, grain)
        for start, end in ranges
        for position in range(start, end)
    )
    claimed: list[list[int]] = [[] for _ in typed]
    letters = "".join(analysis[position] for position, _ in owners)
    opcodes = Levenshtein.opcodes(letters, "".join(text[at] for at in surface)).as_list()
    for tag, a, b, c, d in opcodes:
        for offset, position in enumerate(surface[c:d]):
            # Letters that the analysis lacks go to the token before them, if they are letters.
            index = min(a + offset, b - 1) if tag != "insert" else max(a - 1, 0)
            if owners and (tag != "insert" or text[position].isalpha()):
                claimed[owners[index][1]].append(position)

    parts, cursor = [], 0
    for form, positions in zip(forms, claimed, strict=True):
        ranges = tuple(_ranges(positions)) or ((cursor, cursor),)
        parts.append(Part(form, ranges))
        cursor = ranges[-1][1]
    return parts


def _ranges(positions: list[int]) -> Iterator[Range]:
    start = 0
    for at, position in enumerate(positions):
        if at + 1 == len(positions) or positions[at + 1] != position + 1:
            yield positions[start], position + 1
            start = at + 1
