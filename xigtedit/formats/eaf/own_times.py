"""Keep the times of rows that are timed apart from what they annotate, such as phones."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise

from xigtedit.formats.eaf import timing
from xigtedit.formats.eaf.document import Annotation
from xigtedit.formats.eaf.rows import MORPHEME, SENTENCE, WORD, Row, declared
from xigtedit.formats.eaf.timing import Span
from xigtedit.formats.sentence import SPEAKER, Sentence, Unit, meta
from xigtedit.model.igt import Element
from xigtedit.model.imported import ROW_TIMES

Piece = tuple[Span, str]


def recorded(row: Row, annotations: Sequence[Annotation]) -> Element:
    """`0-450:2` says that the next two words of the row run from 0 to 450 ms."""
    text = " ".join(f"{a.start}-{a.end}:{len(a.value.split())}" for a in annotations if a.value)
    lang = {"lang": row.field.lang} if row.field.lang else {}
    return meta(ROW_TIMES, text, {"row": row.type, **lang})


def _row(entry: Element) -> Row | None:
    about = entry.attributes
    return (
        declared(about.get("row", ""), about.get("lang", "")) if entry.type == ROW_TIMES else None
    )


def _units(sentence: Sentence, row: Row) -> list[Unit]:
    levels: dict[str, Sequence[Unit]] = {
        SENTENCE: [sentence],
        WORD: sentence.words,
        MORPHEME: [morpheme for word in sentence.words for morpheme in word.morphemes],
    }
    return [unit for unit in levels[row.level] if row.field in unit.fields]


def _pieces(sentence: Sentence, row: Row) -> list[Piece] | None:
    """None if the row has been edited so that its times no longer fit it."""
    units = _units(sentence, row)
    # Merged sentences have a record from each, and the parts of a split one have all of it.
    record = " ".join(entry.text or "" for entry in sentence.metadata if _row(entry) == row)
    entries = dict.fromkeys(re.findall(r"(\d{1,9})-(\d{1,9}):(\d{1,9})", record))
    found = [(int(a), int(b), int(count)) for a, b, count in entries]
    start, end = timing.own_span(sentence.attributes) or (0, 0)
    words = [word for unit in units for word in unit.fields[row.field].split()]
    for own in (found, [entry for entry in found if 2 * start <= entry[0] + entry[1] < 2 * end]):
        if own and sum(count for _, _, count in own) == len(words):
            rest = iter(words)
            return [((a, b), " ".join(islice(rest, count))) for a, b, count in own]
    spans = [timing.own_span(unit.attributes) for unit in units]
    pieces = [(s, unit.fields[row.field]) for s, unit in zip(spans, units, strict=True) if s]
    return pieces if len(pieces) == len(units) and not (found and units) else None


def take(sentences: Sequence[Sentence]) -> tuple[dict[tuple[str, Row], list[Piece]], int]:
    """Remove the timed rows from the sentences, and give them by speaker.

    The number is that of the sentences with a row that stays, and so loses its own times.
    """
    by_speaker: dict[str, list[Sentence]] = {}
    for sentence in sentences:
        by_speaker.setdefault(sentence.attributes.get(SPEAKER, ""), []).append(sentence)
    taken, stale = dict[tuple[str, Row], list[Piece]](), set[int]()
    for speaker, own in by_speaker.items():
        for row in dict.fromkeys(r for s in own for entry in s.metadata if (r := _row(entry))):
            found = [_pieces(sentence, row) for sentence in own]
            pieces = sorted({piece for some in found for piece in some or ()})
            is_in_order = all(a[1] <= b[0] for (a, _), (b, _) in pairwise(pieces))
            if None in found or not is_in_order or any(a >= b for (a, b), _ in pieces):
                stale |= {id(s) for s in own if row in map(_row, s.metadata)}
                continue
            taken |= {(speaker, row): pieces} if pieces else {}
            for unit in [unit for sentence in own for unit in _units(sentence, row)]:
                del unit.fields[row.field]
    for sentence in sentences:
        sentence.metadata = [entry for entry in sentence.metadata if entry.type != ROW_TIMES]
    return taken, len(stale)
