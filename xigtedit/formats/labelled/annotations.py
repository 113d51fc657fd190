"""Hand ELAN's export of one annotation a line to the reader of ELAN files."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from html import escape
from itertools import islice
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.formats.eaf.read import read as read_elan
from xigtedit.formats.format import CERTAIN, NO
from xigtedit.formats.reading import Reading
from xigtedit.formats.renaming import renamed
from xigtedit.formats.sentence import Sentence, meta
from xigtedit.formats.table.sheet import rows
from xigtedit.formats.table.times import TIME, milliseconds

_LINE = re.compile(
    r"([^\t]+)\t(?:([^\t]*)\t)??((?:\d[\d:.,]{0,14}\t){2,})([^\t]*)(?:\t[^\t]*\.eaf)*\t?"
)
_QUOTED = re.compile(r'(?<![^\t])"((?:[^"\t]|"")*+)"(?![^\t])')
_NO_XML = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]")


class Annotation(NamedTuple):
    tier: str
    speaker: str
    start: int
    end: int
    value: str


def detect(reading: Reading) -> int:
    return CERTAIN if _delimiter(reading.head) else NO


def _delimiter(head: str) -> str:
    """A spreadsheet may have saved it again with commas or semicolons."""
    return next((mark for mark in "\t;," if _is_export(_lines(head, mark))), "")


def _lines(text: str, delimiter: str) -> Iterator[tuple[int, str]]:
    """Each after its number, with tabs between its cells."""
    if delimiter == "\t":
        return enumerate(text.split("\n"), 1)
    found = rows(text, delimiter, lambda *_: None)
    return ((line, "\t".join(" ".join(c.split()) for c in cells)) for line, cells in found)


def _is_export(numbered: Iterable[tuple[int, str]]) -> bool:
    lines = [line for _, line in islice(numbered, 60) if line.strip()]
    found = [own for line in lines if (own := _annotation(line))]
    # In a table, the first column has the name of each sentence.
    is_by_tier = len({own.tier for own in found}) < len(found) > 2
    has_header = "\t" in "".join(lines[:1]).strip() and not TIME.search(lines[0])
    return is_by_tier and len(found) > 0.7 * len(lines) and not has_header


def read(reading: Reading) -> Iterator[Sentence]:
    found = []
    for number, line in _lines(reading.text, _delimiter(reading.head) or "\t"):
        if own := _annotation(line):
            found.append((number, own))
        elif line.strip() and not found and "\t" not in line.strip():
            reading.metadata.append(meta("title", line.strip()))
        elif line.strip():
            raise Refusal(f"line {number}: this is not a tier’s name, two times and a value")
    return sentences_of(reading, found)


def sentences_of(reading: Reading, found: Iterable[tuple[int, Annotation]]) -> Iterator[Sentence]:
    """Each annotation comes after the number of its line."""
    tiers = dict[tuple[str, str], list[tuple[int, Annotation]]]()
    for number, own in found:
        tiers.setdefault((own.tier, own.speaker), []).append((number, own))
    slots, body, numbers = list[str](), list[str](), [1]
    for (tier, speaker), annotations in tiers.items():
        names = f'TIER_ID="{escape(tier)}" PARTICIPANT="{escape(speaker)}"'
        body.append(f'<TIER LINGUISTIC_TYPE_REF="default-lt" {names}>')
        for n, own in annotations:
            slots.append(f'<TIME_SLOT TIME_SLOT_ID="s{n}" TIME_VALUE="{own.start}"/>')
            slots.append(f'<TIME_SLOT TIME_SLOT_ID="e{n}" TIME_VALUE="{own.end}"/>')
            body.append(
                f'\n<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a{n}" TIME_SLOT_REF1="s{n}"'
                f' TIME_SLOT_REF2="e{n}"><ANNOTATION_VALUE>{escape(own.value)}</ANNOTATION_VALUE>'
                "</ALIGNABLE_ANNOTATION></ANNOTATION>"
            )
            numbers.append(n)
        body.append("</TIER>")
    order = f"<TIME_ORDER>{''.join(slots)}</TIME_ORDER>"
    xml = f"<ANNOTATION_DOCUMENT>{order}{''.join(body)}</ANNOTATION_DOCUMENT>"
    document = replace(reading, data=_NO_XML.sub(" ", xml).encode(), name="", encoding=None)
    return renamed(reading, read_elan(document), lambda line, _: f"line {numbers[line - 1]}")


def _annotation(line: str) -> Annotation | None:
    if line.startswith('"'):
        line = _QUOTED.sub(lambda cell: cell[1].replace('""', '"'), line)
    if not (found := _LINE.fullmatch(line)):
        return None
    cells = found[3].replace(",", ".").split()
    # Each time may be given in several ways, one after the other.
    alike = [cell for cell in cells if re.sub(r"\d", "", cell) == re.sub(r"\d", "", cells[0])]
    times = milliseconds(alike)
    if len(times) < 2 or times[0] > times[1]:
        return None
    return Annotation(found[1], found[2] or "", times[0], times[1], found[4])
