"""Take the name, and the number of the sentence, off each line."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from xigtedit.formats.labelled.names import FLEX_ROWS, NAME, undirected

_NUMBER = re.compile(r"\s*\(?(\d+(?:\.\d+)*[a-z]?)[.)]?(?:\s+|$)")
_TC = re.compile(r"^ *TC +(\d)[\d:.]* - \d", re.MULTILINE)
_LABEL = re.compile(r"\s*([^\W\d][^\t:]{0,40}?)(?::?[ ]*\t|:(?: +|$)| {2,}| *$)")


class Line(NamedTuple):
    """A line without a `name` has all of itself as `text`. `label` is the sentence's number."""

    number: int
    label: str
    name: str
    text: str

    @property
    def is_blank(self) -> bool:
        return not (self.label or self.name or self.text.strip())

    @property
    def marker(self) -> str:
        """The name as Toolbox would have it, without a speaker."""
        name = self.name.partition("@")[0].lower()
        if name.startswith("lit."):
            return "ft_literal"
        own = (marker for row, marker in FLEX_ROWS.items() if name.startswith(row))
        return next(own, "") or "_".join(re.findall(r"[^\W_]+", name))


def lines_of(text: str) -> list[Line]:
    """An unfamiliar word is a name only if it begins several lines, or is that of a tier."""
    texts = undirected(text).split("\n")
    # ELAN may leave a single space after the longest name, but its times show the margin.
    margin = found_times.start(1) - found_times.start() if (found_times := _TC.search(text)) else 0
    found = [_line(number, own, margin) for number, own in enumerate(texts, 1)]
    counts = Counter(line.name for line in found if line.text.strip())
    is_single = max((count for name, count in counts.items() if name), default=0) == 1

    def is_name(line: Line) -> bool:
        is_familiar = "@" in line.name or NAME.match(line.name)
        return bool(is_familiar) or counts[line.name] > (not (is_single or margin))

    lines = [
        line if not line.name or is_name(line) else Line(line.number, "", "", own)
        for line, own in zip(found, texts, strict=True)
    ]
    for at, line in enumerate(lines):
        if line.name == "Free":
            _name_rows_above(lines, texts, at)
    return list(_without_writing_systems(lines))


def _name_rows_above(lines: list[Line], texts: Sequence[str], end: int) -> None:
    """FLEx may name the translation alone. The evidence tells what the lower rows are."""
    start = end = end - (end > 0 and lines[end - 1].is_blank)
    while start and "\t" in texts[start - 1] and not NAME.match(lines[start - 1].name):
        start -= 1
        if lines[start].label or re.match(r"[\d.]+\t", texts[start]):
            break
    if end - start < 2 or (start and lines[start - 1].marker in FLEX_ROWS.values()):
        return
    numbered = re.match(r"([\d.]+)\t", texts[start])
    for count, at in enumerate(range(start, end)):
        text = texts[at].partition("\t")[2] if numbered else texts[at]
        label = numbered[1] if numbered and not count else ""
        lines[at] = Line(at + 1, label, f"Line {count + 1}", text)


def _without_writing_systems(lines: Sequence[Line]) -> Iterator[Line]:
    """FLEx writes `Free Eng The dog ran.`, and below it only `Fre Le chien a couru.`"""
    tags = {
        line.name.split()[-1]
        for line in lines
        if line.marker in FLEX_ROWS.values() and line.name.lower() not in FLEX_ROWS
    }
    pairs = Counter(
        (upper.text.split()[0], lower.text.split()[0])
        for upper, lower in pairwise(lines)
        if upper.name == "Free" and not lower.name and upper.text.strip() and lower.text.strip()
    )
    if len(pairs) == 1 < pairs.total():
        tags.update(*pairs)
    name = ""
    for line in lines:
        tag, _, rest = line.text.strip().partition(" ")
        name = line.name or name * (tag in tags)
        is_tagged = tag in tags and name in ("Free", "Lit.", "Note")
        yield line._replace(name=name, text=rest) if is_tagged else line


def _line(number: int, text: str, margin: int) -> Line:
    if margin > 3 and re.fullmatch(r" *\S+ +", text[:margin]):
        return Line(number, "", text[:margin].strip(), text[margin:])
    numbered = _NUMBER.match(text)
    label, rest = (numbered[1], text[numbered.end() :]) if numbered else ("", text)
    known, own = NAME.match(rest), _LABEL.match(rest)
    # A familiar name may go on, as with a writing system, but not into the line's own text.
    if own and len(own[1].split()) <= (len(known[0].split()) + 1 if known else 3):
        if rest[own.end() :].strip() or not known or own[0].endswith("\t"):
            return Line(number, label, own[1], rest[own.end() :])
    if known:
        return Line(number, label, known[0].strip(" \t:"), rest[known.end() :])
    return Line(number, "", "", text) if rest else Line(number, label, "", "")
