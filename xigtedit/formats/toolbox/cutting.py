"""Cut a line of the file into the cells that were read from it."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise

from rapidfuzz.distance import Indel

from xigtedit.formats.source.spelling import words_of


def cut(line: str, values: Sequence[str], in_tokens: bool = True) -> tuple[list[str], list[str]]:
    """The line's own text for each value, and the white space before, between and after those.

    A token is cut only `in_tokens`, and where the line has just the letters of the values.
    """
    pieces = re.split(r"(\S+)", line)
    if pieces[1::2] == list(values):
        return pieces[1::2], pieces[::2]
    places = [found.start() for found in re.finditer(r"\s+|\S", line.strip())]
    lead = len(line) - len(line.lstrip())
    ends = [
        lead + places[at] if at < len(places) else len(line)
        for at in _ends(line, values, in_tokens)
    ]
    texts, spaces = [], [line[:lead]]
    for start, end in pairwise([lead, *ends, len(line)]):
        texts.append(line[start:end].strip())
    at = lead
    for text in texts:
        at += len(text)
        spaces.append(line[at : len(line) - len(line[at:].lstrip())])
        at += len(spaces[-1])
    return texts, spaces


def _ends(line: str, values: Sequence[str], in_tokens: bool) -> list[int]:
    """Where each value but the last ends, in the line with single spaces."""
    ours, theirs = " ".join(values), " ".join(line.split())
    matches = list[int]()
    for run in Indel.opcodes(ours, theirs):
        start, size = run.dest_start, run.src_end - run.src_start
        matches += range(start, start + size) if run.tag == "equal" else [start] * size
    is_exact = in_tokens and "".join(words_of(ours)) == "".join(words_of(theirs))
    ends = [0]
    for end in accumulate(len(value) + 1 for value in values[:-1]):
        at = max(ends[-1], matches[end - 1])
        ends.append(_at_space(theirs, at, ends[-1], is_exact))
    return ends[1:]


def _at_space(text: str, at: int, least: int, is_exact: bool) -> int:
    """The nearest space. If the letters are just those expected, none of them is passed over."""
    if at in (least, len(text)) or text[at] == " ":
        return at
    before = max(text.rfind(" ", least, at), least if not is_exact else -1)
    after = text.find(" ", at) % (len(text) + 1)
    options = [
        place
        for place in (before, after)
        if place >= 0 and not (is_exact and words_of(text[min(place, at) : max(place, at)]))
    ]
    return min(options, key=lambda place: abs(place - at), default=at)
