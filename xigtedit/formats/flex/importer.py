"""Tell what a phrase does not hold, and what FLEx's importer will make nothing of."""

from collections.abc import Iterator

from xigtedit.formats.flex.guids import CHECKSUM
from xigtedit.formats.flex.items import DERIVED, STATUS, milestones
from xigtedit.formats.flex.morphs import MARKERS, WRITTEN
from xigtedit.formats.flex.shape import FlexShape
from xigtedit.formats.flex.vocabulary import (
    BOOKKEEPING,
    GUESS_KIND,
    MEDIA,
    PARAGRAPH,
    PARAGRAPH_GUID,
    PHRASE_ATTRIBUTES,
    TEXT,
)
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.source.shape import Cell

_OF_PHRASES = {TEXT, MEDIA, PARAGRAPH, PARAGRAPH_GUID, GUESS_KIND, "guid"}
_OF_PARTS = {"guid", CHECKSUM, "lang", "type", GUESS_KIND, *BOOKKEEPING}
# The types of item that FLEx reads. It knows `segnum` and `variantTypes`, and needs neither.
_READ = {
    "phrase": ("txt", "gls", "lit", "note", "reference-label", "segnum"),
    "word": ("txt", "punct", "gls", "pos"),
    "morph": ("txt", "cf", "hn", "gls", "msa", "variantTypes"),
}
_NOUNS = {"phrase": "sentences", "word": "words", "morph": "morphemes"}
_SENTENCE = "phrase", "txt"


def unwritten(sentence: Sentence, shape: FlexShape) -> Iterator[str]:
    kept = {*shape.kept, *(n for names in shape.conventions.attributes.values() for n in names)}
    others = [entry for entry in sentence.metadata if entry.type not in kept]
    if sentence.attributes.keys() - _OF_PHRASES - kept - {*PHRASE_ATTRIBUTES.values()}:
        yield "metadata"
    if len(others) > len(milestones(sentence)):
        yield "metadata"
    for word in sentence.words:
        for unit in (word, *word.morphemes):
            if any(not n.startswith(WRITTEN) for n in unit.attributes.keys() - _OF_PARTS - kept):
                yield "attributes of words and morphemes"
            kind = unit.attributes.get("type", "")
            if kind and kind not in (*(("phrase", "punct") if unit is word else MARKERS), *kept):
                yield "types of word or morpheme that FLEx does not have"


class Importer:
    """Of the items that the source had itself nothing is said, since they are FLEx's concern."""

    def __init__(self, shape: FlexShape) -> None:
        kinds = shape.conventions.kinds
        self._had = {(level, k.type, k.row.lang) for level in kinds for k in kinds[level]}
        self._had_guesses = STATUS in shape.kept

    def remarks(self, phrase: Cell) -> Iterator[str]:
        own = phrase.attributes
        if own.keys() & PHRASE_ATTRIBUTES.keys() and "media-file" not in own:
            yield "FLEx reads times and speakers only with a recording, and none is named"
        yield from self._of_unit(phrase, "phrase", False)

    def _of_unit(self, unit: Cell, level: str, is_guess: bool) -> Iterator[str]:
        items = [cell for cell in unit.children if cell.name.startswith("item") and cell.value]
        types = [item.attributes.get("type", "") for item in items]
        for item, type_ in zip(items, types, strict=True):
            if STATUS in item.attributes and not (is_guess or self._had_guesses):
                if (level, type_) != ("word", "gls"):
                    yield "FLEx takes suggestions for confirmed, but for morphemes and word glosses"
            if level == "morph" and item.name.endswith(DERIVED):
                yield "FLEx shows the gloss of a morpheme only if its lexicon has both"
            elif (level, type_, item.attributes.get("lang", "")) in self._had:
                continue
            elif type_ not in _READ[level]:
                unless = ", unless the project has a field of that name" * (level == "phrase")
                yield f"FLEx does not read the row “{type_}” of {_NOUNS[level]}{unless}"
            elif types.count(type_) > 1 and (level == "morph" or (level, type_) == _SENTENCE):
                yield f"FLEx reads only one row “{type_}” of {_NOUNS[level]}"
        for wrapper in unit.children:
            if wrapper.name not in ("words", "morphemes"):
                continue
            is_guess = wrapper.attributes.get(STATUS, "").startswith("guess")
            if level == "word" and "gls" not in types and not is_guess and not self._had:
                if len(wrapper.children) > 1:
                    yield "FLEx does not divide a word that has no gloss, unless it knows the word"
            for part in wrapper.children:
                if part.name in _READ:
                    yield from self._of_unit(part, part.name, is_guess)
