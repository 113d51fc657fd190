"""An entry as a list of texts with roles, which is what markers and columns have in common."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xigtedit.formats.lexicons.format import Lexicon
from xigtedit.formats.lift.extras import with_extras
from xigtedit.lexicon.entry import Entry, Sense, Texts, main, morph_type_of

ROLES = {
    "headword": "Headword",
    "citation": "Citation form",
    "homograph": "Homograph number",
    "morph-type": "Morph type",
    "allomorph": "Allomorph or variant",
    "subentry": "Subentry",
    "sense": "Sense number",
    "pos": "Word class",
    "gloss": "Gloss",
    "definition": "Definition",
    "example": "Example",
    "translation": "Translation of the example",
    "reference": "Source of the example",
    "note": "Note",
    "relation": "Related entry",
    "date": "Date of change",
    "field": "Another field",
    "ignore": "Leave out",
}
VERNACULAR = ("headword", "citation", "allomorph", "subentry", "example")
OF_ENTRY = ("headword", "citation", "homograph", "morph-type", "allomorph", "subentry", "date")
OF_EXAMPLE = ("reference", "example", "translation")
PART_OF = "_component-lexeme"
RELATIONS = {"cf": "Compare", "sy": "Synonyms", "an": "Antonym", "mn": PART_OF}
"""MDF's markers, with FLEx's names for them."""


class Line(NamedTuple):
    """`name` is that of a field or a relation. `level` is `entry` or `sense`, unless the line's
    position tells. `item` counts the allomorphs, examples or relations of one part."""

    role: str
    text: str = ""
    language: str = ""
    name: str = ""
    level: str = ""
    item: int = 0


class Record(NamedTuple):
    """`senses` are by their numbers, such as 2 and 2.1."""

    entry: Entry
    lines: list[Line]
    senses: dict[str, list[Line]]


def numbered(senses: Sequence[Sense], above: str = "") -> Iterator[tuple[str, Sense]]:
    for at, sense in enumerate(senses, 1):
        yield f"{above}{at}", sense
        yield from numbered(sense.subsenses, f"{above}{at}.")


def names_in(entries: Sequence[Entry]) -> Iterator[tuple[str, str]]:
    """The id of each entry and sense, with the name by which a dictionary refers to it."""
    for entry in entries:
        yield entry.id, (name := f"{entry.headword}{entry.homograph or ''}")
        yield from ((sense.id, f"{name} {number}") for number, sense in numbered(entry.senses))


def usual_type(form: str, of_entry: str = "") -> str:
    """The morph type that goes without saying, for a headword or for an allomorph."""
    kind = morph_type_of(form)
    return of_entry if kind == "stem" and of_entry else kind


def living(lexicon: Lexicon) -> list[Entry]:
    """With what only their XML has as fields. What cannot be one is reported."""
    lost = Counter[str]()
    entries = [with_extras(entry, lost) for entry in lexicon.entries if not entry.deleted]
    lost["deleted entries"] = len(lexicon.entries) - len(entries)
    lexicon.lose(+lost)
    return entries


def records_of(lexicon: Lexicon) -> list[Record]:
    entries = living(lexicon)
    names = dict(names_in(entries))
    if any(entry.origins for entry in entries):
        lexicon.losses.append("LIFT’s ids, its dates of creation, and styles within a text")
    return [
        Record(
            entry,
            [*_entry_lines(entry), *_details(entry, "entry", names)],
            {
                number: [*_sense_lines(sense), *_details(sense, "sense", names)]
                for number, sense in numbered(entry.senses)
            },
        )
        for entry in entries
    ]


def _lines(role: str, texts: Texts, name: str = "", level: str = "", item: int = 0) -> list[Line]:
    return [Line(role, text, language, name, level, item) for language, text in texts.items()]


def _entry_lines(entry: Entry) -> Iterator[Line]:
    yield from _lines("headword", entry.forms)
    if entry.homograph:
        yield Line("homograph", str(entry.homograph))
    yield from _lines("citation", entry.citation)
    if entry.morph_type not in ("", usual_type(main(entry.forms))):
        yield Line("morph-type", entry.morph_type)
    for at, allomorph in enumerate(own for own in entry.allomorphs if own.forms):
        yield from _lines("allomorph", allomorph.forms, item=at)
        if allomorph.morph_type not in ("", usual_type(main(allomorph.forms), entry.morph_type)):
            yield Line("morph-type", allomorph.morph_type, name="allomorph", item=at)


def _sense_lines(sense: Sense) -> Iterator[Line]:
    yield Line("pos", sense.word_class)
    yield from _lines("gloss", sense.glosses)
    yield from _lines("definition", sense.definitions)
    examples = (own for own in sense.examples if own.forms or own.translations or own.reference)
    for at, example in enumerate(examples):
        yield Line("reference", example.reference, item=at)
        yield from _lines("example", example.forms, item=at)
        yield from _lines("translation", example.translations, item=at)


def _details(part: Entry | Sense, level: str, names: dict[str, str]) -> Iterator[Line]:
    yield from _lines("note", part.note, level=level)
    for at, relation in enumerate(own for own in part.relations if own.target):
        yield Line(
            "relation", names.get(relation.target, relation.target), "", relation.type, level, at
        )
    for field in part.fields:
        yield from _lines("field", field.texts, field.name, level)
