"""Read an analysis such as `ton-li` as the words or morphemes of a text such as `tolli`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from xigtedit.model.separators import INFIX
from xigtedit.model.tokens import SEPARATORS, Grain, Range, typed_parts

ZERO = ("∅", "Ø", "ø", "0")

# A backslash makes a separator a plain letter. While it is one, a private character stands in.
_MASKS = {char: chr(0x10FF00 + at) for at, char in enumerate(SEPARATORS + "< ")}
_UNMASK = str.maketrans({mask: char for char, mask in _MASKS.items()})
_GAP = re.compile(f"[{re.escape(SEPARATORS)} ]+")


class Part(NamedTuple):
    """One token: its form as typed, the ranges of text that it stands for, and its separator."""

    form: str
    ranges: tuple[Range, ...]
    mark: str = ""


def analyse(text: str, analysis: str, grain: Grain, undivided: str = "") -> list[Part]:
    """Lay the tokens of an analysis over the text, even where their letters differ from it.

    A separator that the form `undivided` has at the same place is a letter, and divides nothing.
    """
    analysis = _with_letters_of(undivided, analysis)
    for char in SEPARATORS + "<":
        analysis = analysis.replace(f"\\{char}", _MASKS[char])
    typed = list(typed_parts(analysis, grain))
    forms = ["".join(analysis[a:b] for a, b in ranges).translate(_UNMASK) for ranges in typed]
    silent = {at for at, form in enumerate(forms) if form in ZERO and form not in text}
    if forms.count(text) == 1:  # one part is all the text, as in `pa~pap` for `pap`
        silent = set(range(len(forms))) - {forms.index(text)}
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
    for form, positions, source in zip(forms, claimed, typed, strict=True):
        ranges = tuple(_ranges(positions)) or ((cursor, cursor),)
        if text[ranges[0][0] : ranges[-1][1]] == form:
            ranges = ((ranges[0][0], ranges[-1][1]),)
        mark = analysis[source[0][0] - 1 : source[0][0]]
        parts.append(Part(form, ranges, mark if mark in SEPARATORS + INFIX else ""))
        cursor = ranges[-1][1]
    return parts


def _with_letters_of(form: str, analysis: str) -> str:
    """Mask the separators that an analysis only repeats, as `Pita-Sione-ng` does the first."""
    if not (own := _inner_gaps(form)):
        return analysis
    typed, chars = _inner_gaps(analysis), list(analysis)
    opcodes = Levenshtein.opcodes(_GAP.sub("", form), _GAP.sub("", analysis)).as_list()
    for offset, gap in own.items():
        places = {
            place
            for tag, a, b, c, d in opcodes
            if a <= offset <= b
            for place in (range(c, d + 1) if tag == "insert" else [min(c + offset - a, d)])
        }
        found = [typed[place] for place in places if place in typed]
        if len(found) == 1 and found[0][0] == gap[0] and analysis[found[0].start() - 1] != "\\":
            chars[slice(*found[0].span())] = map(_MASKS.__getitem__, gap[0])
    return "".join(chars)


def _inner_gaps(text: str) -> dict[int, re.Match[str]]:
    """Each run of separators between letters, by the number of letters before it."""
    found, skipped = {}, 0
    for gap in _GAP.finditer(text):
        if gap.start() > 0 and gap.end() < len(text):
            found[gap.start() - skipped] = gap
        skipped += len(gap[0])
    return found


def _ranges(positions: list[int]) -> Iterator[Range]:
    start = 0
    for at, position in enumerate(positions):
        if at + 1 == len(positions) or positions[at + 1] != position + 1:
            yield positions[start], position + 1
            start = at + 1
