"""Cut a file into its marked lines."""

import re
from collections import Counter
from typing import NamedTuple

from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.padding import Row
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import meta

ID_ROW = "mx_id"

_MARKED = re.compile(r"\s*\\([^\s\\]+)(?:\s|$)")
_PLAIN_MARKER = re.compile(r"[\w@.+-]+")
_LATEX = re.compile(
    r"^[^\S\n]*\\(?:documentclass|begin\{|begingl|gll+\b|glt\b|gla\b.*//|exg?\.|[ab]g\.)", re.M
)


class Entry(NamedTuple):
    """A marker, in small letters, with its text. `is_apart` says that a blank line precedes it.

    `written` is all of it as the file has it, and `before` is what parts it from the last entry.
    """

    marker: str
    text: str
    number: int
    is_apart: bool
    written: str = ""
    before: str = ""

    @property
    def row(self) -> Row:
        return Row.of(self.text, len(self.spelling) + 2)

    @property
    def spelling(self) -> str:
        """The marker as the file has it."""
        return self.written.split(None, 1)[0][1:]

    @property
    def after_marker(self) -> str:
        return self.written[len(self.spelling) + 1 :]

    @property
    def value(self) -> str:
        return " ".join(self.text.split())


def detect(reading: Reading) -> int:
    lines = [line for line in reading.head.split("\n") if line.strip()][:200]
    markers = [m[1].lower() for m in map(_MARKED.match, lines) if m]
    if reading.root or not markers:
        return NO
    if markers[0] == "_sh":
        return CERTAIN
    plain = [marker for marker in markers if _PLAIN_MARKER.fullmatch(marker)]
    return LIKELY if len(plain) * 2 > len(lines) and not _LATEX.search(reading.head) else NO


def entries(reading: Reading) -> list[Entry]:
    """A line without a marker continues the one before. Above all markers, it is a title."""
    found, text = list[Entry](), reading.text
    is_apart = is_open = False
    at = end = 0
    for number, line in enumerate(text.split("\n"), 1):
        if marked := _MARKED.match(line):
            marker, start = marked[1].lower(), at + marked.start(1) - 1
            # Such as \_sh and \_DateStampHasFourDigitYear, which are the program's settings.
            if is_open := marker != "_sh" and (bool(found) or not marker.startswith("_")):
                own, before, end = line[marked.end() :].rstrip(), text[end:start], at + len(line)
                found.append(Entry(marker, own, number, is_apart, text[start:end], before))
        elif line.strip() and is_open:
            last, more, end = found[-1], text[end : at + len(line)], at + len(line)
            own = " ".join(filter(None, [last.text, line.strip()]))
            found[-1] = last._replace(text=own, written=last.written + more)
        elif line.strip():
            reading.metadata.append(meta("title", line.strip()))
        is_apart, at = not line.strip(), at + len(line) + 1
    return _with_id_rows(found)


def _with_id_rows(found: list[Entry]) -> list[Entry]:
    """`\\id` begins a text, but in a bundle it has each morpheme's number in the lexicon."""
    below = [at for at, e in enumerate(found) if e.marker == "id" and at > 1 and not e.is_apart]
    votes = Counter[str]()
    for at in below:
        *above, own = (entry.text.split() for entry in found[at - 2 : at + 1])
        if len(above[1]) > 1 and own:
            is_numbers = len(own) > 1 and not any(map(str.isalpha, "".join(own)))
            is_row = is_numbers or len(above[0]) == len(above[1]) == len(own)
            votes[found[at - 1].marker] += 1 if is_row else -1
    rows = [at for at in below if votes[found[at - 1].marker] > 0]
    has_both = len(rows) < sum(entry.marker == "id" for entry in found)
    # Words under a marker that has no other use, such as Indonesian glosses, get their role as any.
    if has_both or not any(char.isalpha() for at in rows for char in found[at].text):
        for at in rows:
            found[at] = found[at]._replace(marker=ID_ROW)
    return found
