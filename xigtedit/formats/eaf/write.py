"""Write sentences on the tiers of the file that they came from, or else on tiers of our own."""

from collections.abc import Iterator

from xigtedit.formats.building import LABEL
from xigtedit.formats.eaf import elements, header, nesting, own_times, rows, timing
from xigtedit.formats.eaf.cells import LANGUAGE, is_plain
from xigtedit.formats.eaf.markup import document
from xigtedit.formats.eaf.naming import free_name
from xigtedit.formats.eaf.own_shape import S, own_shape
from xigtedit.formats.eaf.room import Record, give_times
from xigtedit.formats.eaf.rows import SENTENCE, Row
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.eaf.slots import Placer
from xigtedit.formats.eaf.tiers import TYPE, TierShape, by_tier, family, text_of
from xigtedit.formats.sentence import END, START, Field, Sentence
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.writing import ROWS, Feature, Writing
from xigtedit.model.imported import MEDIA, ROW_TIMES
from xigtedit.model.texts import TEXT

_KEEPS: list[Feature] = [*ROWS, "judgments", "times and speakers", "metadata"]


def write(writing: Writing) -> Iterator[str]:
    shape, placer, made_up = placed(writing, ElanShape)
    if not elements.mend_links(shape.elements, placer.kept_ids):
        writing.say("Links to annotations that are gone are left out.")
    numbers = [int(id_[1:]) for id_ in placer.kept_ids if id_[1:].isdecimal() and len(id_) < 12]
    last = str(max([placer.last_number, *numbers]))
    properties = {header.PLACEHOLDERS: made_up, "lastUsedAnnotationId": last}
    yield from document(shape, *header.written(shape, writing, properties), placer.entries)


def placed(writing: Writing, kind: type[S]) -> tuple[S, Placer, str]:
    """The tiers, their annotations, and the stretches of time that had to be made up."""
    sentences = list(writing.sentences(_KEEPS))
    texts = {sentence.attributes.get(TEXT, "") for sentence in sentences}
    shape = writing.shape(kind)
    if not (shape and shape.voices):
        shape, writing.source = own_shape(sentences, writing, kind), None
    elif len(texts) == 1 and not _has(shape.tiers, Field(rows.ATTRIBUTE + TEXT)):
        for sentence in sentences:  # the file is that text
            sentence.attributes.pop(TEXT, None)
    recorded = {entry.attributes.get(TEXT) for entry in writing.corpus_metas(MEDIA)} & texts
    if len(recorded) > 1:
        writing.say(
            f"{len(recorded)} texts with recordings of their own share one time line here."
            " Export one text at a time to keep them apart."
        )
    apart = _apart(shape)
    hierarchy, records = shape.hierarchy, list[Record]()
    for sentence in sentences:
        voice = hierarchy.voice(sentence)
        _lose_details(sentence, [hierarchy.tiers[name] for name in voice.tiers], writing)
        record = writing.record(shape, sentence)
        records.append((voice, nesting.trees(record, voice, hierarchy, writing.lose)))
    if not shape.has_untimed_parts:
        cells = (cell for _, roots in records for root in roots for cell in family(root))
        parts = (c for c in cells if hierarchy.tiers[c.name].unit and text_of(c))
        if any(None in timing.stated(cell.attributes) for cell in parts):
            writing.say("Words and morphemes without times are given estimated ones.")
    made_up = " ".join(f"{a}-{b}" for a, b in give_times(sentences, records, apart, writing))
    owners = {
        id(cell): at for at, (_, own) in enumerate(records) for r in own for cell in family(r)
    }
    losses: dict[tuple[int | None, str], None] = {}
    linked = {
        id_
        for own in shape.elements
        if own.name == "REF_LINK_SET"
        for link in family(own)
        for value in link.attributes.values()
        for id_ in value.split()
    }
    placer = Placer(hierarchy, linked, lambda c, what: losses.setdefault((owners.get(id(c)), what)))
    placer.add(
        nesting.forest([*(root for _, roots in records for root in roots), *apart], hierarchy)
    )
    for _, what in losses:
        writing.lose(what)
    return shape, placer, made_up


def _has(tiers: list[TierShape], field: Field) -> bool:
    return any(tier.holds(Row(SENTENCE, field)) for tier in tiers)


def _lose_details(sentence: Sentence, tiers: list[TierShape], writing: Writing) -> None:
    merged = [entry for entry in sentence.metadata if entry.type == "merged-igt"]
    if not all(is_plain(e) or e.type == ROW_TIMES or e in merged for e in sentence.metadata):
        writing.lose("metadata that is more than a text")
    if any(entry.attributes.keys() - {"type", START, END, LABEL} for entry in merged):
        writing.lose("the speaker or other details of the second of two merged sentences")
    if own_times.is_stale(sentence):
        writing.lose("a row’s own times, which no longer fit its text")
    if not _has(tiers, LANGUAGE):
        writing.leave_out_usual_language(sentence)
        if sentence.language:
            writing.lose("the language")
    units = [unit for word in sentence.words for unit in (word, *word.morphemes)]
    if any(map(timing.is_timed, units)) and not any(t.is_timed and t.unit for t in tiers):
        writing.lose("times of words and morphemes")


def _apart(shape: ElanShape) -> list[Cell]:
    """An annotation whose parent the source did not have goes on a tier of its own."""
    found, tiers = [], {tier.name: tier for tier in shape.tiers}
    for name, cells in by_tier([c for c in shape.apart if c.name in tiers]).items():
        spans = list(map(nesting.span_of, cells))
        if not tiers[name].is_timed or (None in spans and tiers[name].parent):
            own = TierShape(free_name(name, tiers), {TYPE: rows.INDEPENDENT})
            shape.tiers.append(tiers.setdefault(own.name, own))
            cells = [Cell(own.name, " ".join(map(text_of, family(c))).strip()) for c in cells]
        for cell, span in zip(cells, timing.laid_out(spans), strict=True):
            nesting.set_span(cell, span)
        found += cells
    return found
