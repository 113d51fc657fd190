"""Signs that one line glosses another, or spells it again."""

import re
from collections import Counter

from xigtedit.formats.evidence.languages import language_of
from xigtedit.formats.padding import Row, Token, in_width, likeness
from xigtedit.model.tokens import has_letter
from xigtedit.odin.line import Line

BLANK = "_"
"""Stands for an empty cell."""
GLOSS_LINE, POS_LINE, ROW_LINE, HEADING_LINE = "G", "P", "R", "M"
"""The kinds of lines whose part in an example the layout of a document shows."""

_ABBREVIATION = re.compile(
    r"(?<![^\W\d])[A-Z]{2,}(?![^\W\d])|\b[123](?i:sg|pl|du|s|p)|[a-z]{2}[.:_][a-zA-Z]{2}|[ᴀ-ᴢ]"
    r"|[-=.](?:nom|acc|dat|gen|erg|abs|loc|pst|past|prs|fut|pl|sg|neg|def|pfv|ipfv)\b"
)
_CELL = re.compile(r"\S+(?: \S+)*")


def cells(line: Line) -> Row:
    """The line as cut by tabs and runs of spaces."""
    return Row(line.text, [Token(m[0], m.start()) for m in _CELL.finditer(line.text)])


def count(line: Line) -> int:
    return sum(has_letter(word) or word == BLANK for word in line.text.split())


def are_aligned(upper: Line, lower: Line) -> bool:
    """Whether both are padded into the same columns."""
    one, other = cells(upper), cells(lower)
    if not 1 < len(one.tokens) == len(other.tokens):
        return False
    return ("\t" in upper.text.strip() and "\t" in lower.text.strip()) or any(
        [a for a, _ in one.spans(measure)][1:] == [a for a, _ in other.spans(measure)][1:]
        for measure in (in_width, len)
    )


def are_alike(upper: Line, lower: Line) -> bool:
    return likeness(upper.text, lower.text) > 0.6


def reads_as_prose(line: Line) -> bool:
    return line.text.rstrip('"”’»)').endswith(tuple(".?!…。"))


def abbreviations(line: Line) -> int:
    return len(_ABBREVIATION.findall(line.text))


def language_in(line: Line) -> tuple[str, float]:
    """Each word counts once, since German has a “was” too."""
    return language_of(Counter(set(re.findall(r"[^\W\d]+", line.text.lower()))))


def are_prose(upper: Line, lower: Line) -> bool:
    """Whether both are running text in one well-known language, as a wrapped paragraph is."""
    size = len(lower.text.split())
    if len(upper.text.split()) < 6 or (abbreviations(lower) - abbreviations(upper)) * 4 >= size:
        return False
    if len(cells(upper).tokens) * 2 > size and are_aligned(upper, lower):
        return False
    (above, how_above), (below, how_below) = language_in(upper), language_in(lower)
    if above == "English" and how_above > 0.9:
        return True  # which is hardly ever glossed
    return above == below and how_above > 0.5 and how_below > 0


def abbreviates(upper: Line, lower: Line) -> bool:
    """Whether the lower line has about as many words, and the abbreviations of a gloss."""
    above, below = abbreviations(upper), abbreviations(lower)
    if below <= above or are_prose(upper, lower):
        return False
    if lower.text.rstrip().endswith(tuple(".?!")) and lower.text.lstrip()[:2].istitle():
        return count(upper) == count(lower) <= below * 3  # prose has its acronyms too
    return abs(count(upper) - count(lower)) <= max(2, count(upper) // 3)


def hyphens(line: Line) -> list[int]:
    return [len(re.findall(r"[-=~\u2010\u2011\u2013]", word)) for word in line.text.split()]


def segments(upper: Line, line: Line, lower: Line) -> bool:
    """Whether the middle line is the upper one in morphemes, whose capitals are no glosses."""
    if not (count(upper) == count(line) == count(lower) or are_aligned(line, lower)):
        return False
    is_divided = sum(hyphens(line)) > sum(hyphens(upper)) and hyphens(line) == hyphens(lower)
    return is_divided or likeness(upper.text, line.text) > 0.45


def glosses(upper: Line, lower: Line) -> bool:
    if abbreviates(upper, lower):
        return True
    above, below = hyphens(upper), hyphens(lower)
    is_prose = reads_as_prose(upper) and reads_as_prose(lower)
    is_parallel = (any(above) and above == below and not is_prose) or are_aligned(upper, lower)
    return is_parallel and not are_alike(upper, lower) and not are_prose(upper, lower)
