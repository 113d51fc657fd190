"""Keep the times of rows that are timed apart from what they annotate, such as phones."""

import re
from collections.abc import Sequence
from itertools import islice

from xigtedit.formats.eaf import timing
from xigtedit.formats.eaf.document import Annotation
from xigtedit.formats.eaf.rows import MORPHEME, SENTENCE, WORD, Row, declared
from xigtedit.formats.eaf.timing import Span
from xigtedit.formats.sentence import Sentence, Unit, meta
from xigtedit.model.igt import Element
from xigtedit.model.imported import ROW_TIMES

Pieces = dict[int, list[tuple[Span, str]]]
"""For each unit, by its identity, the parts of its text with their times."""
_Entry = tuple[int, int, int]


def recorded(row: Row, annotations: Sequence[Annotation]) -> Element:
    """`0-450:2` says that the next two words of the row run from 0 to 450 ms."""
    text = " ".join(f"{a.start}-{a.end}:{len(a.value.split())}" for a in annotations if a.value)
    lang = {"lang": row.field.lang} if row.field.lang else {}
    return meta(ROW_TIMES, text, {"row": row.type, **lang})


def _entries(sentence: Sentence) -> dict[Row, list[_Entry]]:
    """Merged sentences have a record from each, and the parts of a split one have all of it."""
    found: dict[Row, dict[_Entry, None]] = {}
    for entry in sentence.metadata:
        about = entry.attributes
        if entry.type == ROW_TIMES and (
            row := declared(about.get("row", ""), about.get("lang", ""))
        ):
            for a, b, count in re.findall(r"(\d{1,10})-(\d{1,10}):(\d{1,9})", entry.text or ""):
                found.setdefault(row, {})[int(a), int(b), int(count)] = None
    return {row: list(entries) for row, entries in found.items()}


def _units(sentence: Sentence, row: Row) -> list[Unit]:
    levels: dict[str, Sequence[Unit]] = {
        SENTENCE: [sentence],
        WORD: sentence.words,
        MORPHEME: [morpheme for word in sentence.words for morpheme in word.morphemes],
    }
    return [unit for unit in levels[row.level] if row.field in unit.fields]


def _during(unit: Unit, entries: list[_Entry]) -> list[_Entry]:
    start, end = timing.own_span(unit.attributes) or (0, 0)
    return [entry for entry in entries if 2 * start <= entry[0] + entry[1] < 2 * end]


def _shared(units: list[Unit], row: Row, entries: list[_Entry]) -> Pieces | None:
    """None if the row has been edited so that these times no longer fit it."""
    if len(units) == len(entries):
        pairs = zip(units, entries, strict=True)
        return {id(unit): [((a, b), unit.fields[row.field])] for unit, (a, b, _) in pairs}
    words = [(id(unit), word) for unit in units for word in unit.fields[row.field].split()]
    if sum(count for _, _, count in entries) != len(words):
        return None
    found, rest = Pieces(), iter(words)
    for start, end, count in entries:
        if own := list(islice(rest, count)):
            found.setdefault(own[0][0], []).append(((start, end), " ".join(w for _, w in own)))
    return found if len(found) == len(units) else None


def _fitted(sentence: Sentence, row: Row, entries: list[_Entry]) -> tuple[Pieces, bool]:
    """The pieces, and whether every unit has its own."""
    units = _units(sentence, row)
    for own in (entries, _during(sentence, entries)):
        if (found := _shared(units, row, own)) is not None:
            return found, True
    found, is_whole = Pieces(), True
    for unit in units:
        some = _shared([unit], row, own := _during(unit, entries))
        span = (own[0][0], own[-1][1]) if own else timing.own_span(unit.attributes)
        if not span:
            return {}, False
        found |= some or {id(unit): [(span, unit.fields[row.field])]}
        is_whole &= bool(some) or not own
    return found, is_whole


def pieces(sentence: Sentence) -> dict[Row, Pieces]:
    return {row: _fitted(sentence, row, own)[0] for row, own in _entries(sentence).items()}


def forget_unfit(sentence: Sentence) -> None:
    """Times that do not go by the sentence's units are left to its record."""
    entries = _entries(sentence).items()
    unfit = {row.type for row, own in entries if not _fitted(sentence, row, own)[1]}
    sentence.metadata = [
        entry
        for entry in sentence.metadata
        if entry.type != ROW_TIMES or entry.attributes.get("row") not in unfit
    ]


def is_stale(sentence: Sentence) -> bool:
    return not all(_fitted(sentence, row, own)[1] for row, own in _entries(sentence).items())
