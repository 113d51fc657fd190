"""Hand ELAN's export of one annotation a line to the reader of ELAN files."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from html import escape
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.formats.eaf.read import read as read_elan
from xigtedit.formats.format import CERTAIN, NO
from xigtedit.formats.reading import Reading
from xigtedit.formats.renaming import renamed
from xigtedit.formats.sentence import Sentence, meta

_LINE = re.compile(
    r"([^\t]+)\t(?:([^\t]*)\t)??((?:\d[\d:.,]{0,14}\t){2,})([^\t]*)(?:\t[^\t]*\.eaf)*\t?"
)
_QUOTED = re.compile(r'(?<![^\t])"((?:[^"\t]|"")*+)"(?![^\t])')
_TIME = re.compile(r"(?:(\d+):(\d\d):)?(\d+)(\.\d+)?")
_NO_XML = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]")


class Annotation(NamedTuple):
    tier: str
    speaker: str
    start: int
    end: int
    value: str


def detect(reading: Reading) -> int:
    lines = [line for line in reading.head.split("\n", 60)[:60] if line.strip()]
    found = [own for line in lines if (own := _annotation(line))]
    # In a table, the first column has the name of each sentence.
    is_by_tier = len({own.tier for own in found}) < len(found) > 2
    has_header = "\t" in "".join(lines[:1]).strip() and not _TIME.search(lines[0])
    return CERTAIN if is_by_tier and len(found) > 0.7 * len(lines) and not has_header else NO


def read(reading: Reading) -> Iterator[Sentence]:
    found = []
    for number, line in enumerate(reading.text.split("\n"), 1):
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


def milliseconds(times: Iterable[str]) -> list[int]:
    """Of those that are written in one of ELAN's ways."""
    return [_milliseconds(own) for time in times if (own := _TIME.fullmatch(time))]


def _milliseconds(time: re.Match[str]) -> int:
    if time[0].isdigit():
        return int(time[0])
    hours, minutes, seconds, part = (float(own or 0) for own in time.groups())
    return round(((hours * 60 + minutes) * 60 + seconds + part) * 1000)
