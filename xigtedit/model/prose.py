"""Cut prose into paragraphs and sentences. Only the space between sentences is dropped."""

from collections.abc import Iterator
from itertools import pairwise

import regex

_STOPS = r"[\p{Sentence_Terminal}…\u037e།༎]|(?<=\p{Greek}\p{M}*);"
# These are written without a space after them.
_UNSPACED = "。｡！？።፧။។།༎"
# French sets its closing quotation mark off by a space.
_CLOSERS = r"""(?:["'”’“‘»«›‹\p{Pe}]|\s[»›](?=\s|$))*+"""
_END = regex.compile(rf"((?:{_STOPS})(?:{_STOPS}|\s[།༎])*+)({_CLOSERS})")
_ABBREVIATION = regex.compile(
    r"(?<![\p{L}\p{M}'’.-])(?:\p{Lu}\p{M}*|(?:\p{L}\.)+\p{L}"
    r"|Mrs?|Ms|Dra?|Prof|Rev|St|Sta|Sra?|Srta|Mme|Mlle|Hr|Nr|Mt|cf|vs)\Z"
)
_LETTER = regex.compile(r"\p{L}")
# A line that a program broke to fit a page is at least so long.
_WRAPPED = 50


def paragraphs(prose: str, by_lines: bool = False) -> list[list[str]]:
    """Each paragraph's sentences. With `by_lines`, each line is one sentence.

    Blank lines part paragraphs. Where there are none, so do the breaks between lines that have
    several sentences, as a word processor copies them.
    """
    blocks = list(_blocks(prose))
    if by_lines:
        return blocks
    cut = [[sentences(line) for line in _unwrapped(block)] for block in blocks]
    if len(cut) == 1 and any(len(line) > 1 for line in cut[0]):
        return cut[0]
    return [[sentence for line in block for sentence in line] for block in cut]


def _blocks(prose: str) -> Iterator[list[str]]:
    lines: list[str] = []
    for line in [*prose.splitlines(), ""]:
        if line.strip():
            lines.append(line.strip())
        elif lines:
            yield lines
            lines = []


def _has_ended(line: str) -> bool:
    return any(end.end() == len(line) for end in _END.finditer(line))


def _unwrapped(lines: list[str]) -> list[str]:
    """Join the lines of a sentence that was wrapped, where stops show that it goes on."""
    if not _has_ended(lines[-1]) or not any(len(sentences(line)) > 1 for line in lines):
        return lines
    joined = lines[:1]
    for above, line in pairwise(lines):
        if len(above) >= _WRAPPED and not _has_ended(above):
            joined[-1] += f" {line}"
        else:
            joined.append(line)
    return joined


def sentences(line: str) -> list[str]:
    found, start = [], 0
    for end in _END.finditer(line):
        if cut := _cut(line, start, end):
            found.append(line[start:cut].strip())
            start = cut
    return [sentence for sentence in (*found, line[start:].strip()) if sentence]


def _cut(line: str, start: int, end: regex.Match[str]) -> int | None:
    """Where the sentence that began at `start` ends, if it does at this stop."""
    stop, closers, at = end[1], end[2], end.end()
    first, following = _LETTER.search(line, start, end.start()), _LETTER.search(line, at)
    if not first or not following:  # the number of a list, or a quotation mark that stands apart
        return None
    if not line[at].isspace():
        if stop[-1] not in _UNSPACED or (closers and line[at] in "とっ"):  # 「…。」と言った
            return None
        return at - closers.endswith(("“", "‘", "«"))  # which opens the next sentence
    if stop == "." and _ABBREVIATION.search(line, max(end.start() - 12, 0), end.start()):
        return None
    # A transcription may have no capitals at all, and then a small letter tells nothing.
    is_doubtful = first[0].isupper() or stop in ("…", "...") or (closers and stop != ".")
    return None if following[0].islower() and is_doubtful else at
