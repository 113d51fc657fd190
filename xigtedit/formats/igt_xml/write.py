"""Write sentences as texts of stand-off layers."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from xigtedit.formats.plain_xml import Xml, add_child, new_root, serialized
from xigtedit.formats.sentence import (
    END,
    GLOSS,
    POS,
    SPEAKER,
    START,
    TRANSLATION,
    Field,
    Sentence,
    Unit,
    Word,
    as_affixes,
)
from xigtedit.formats.writing import ROWS, Feature, Writing
from xigtedit.model.texts import details_from, entries_by_text
from xigtedit.model.tokens import SEPARATORS

_KEEPS: list[Feature] = [*ROWS, "metadata"]
_TAGS = {
    GLOSS.type: ("gloss", "gls"),
    POS.type: ("postags", "pos"),
    TRANSLATION.type: ("translations", "trans"),
}
_AFFIXES = ("prefix", "suffix", "infix", "proclitic", "enclitic")


def write(writing: Writing) -> Iterator[str]:
    root = new_root("texts")
    entries = entries_by_text(writing.metadata)
    for (name, lang), sentences in groupby(writing.sentences(_KEEPS), _text_of):
        id_ = f"T{len(root) + 1}"
        title = details_from(entries.get(name, ()), name).title if name else ""
        text = add_child(root, "text", {"id": id_, "lg": lang, "title": title})
        _TextWriter(writing, add_child(text, "body"), id_).add(sentences)
    if not len(root):
        add_child(add_child(add_child(root, "text"), "body"), "phrases")
    yield serialized(root if len(root) > 1 else root[0])


def _text_of(sentence: Sentence) -> tuple[str, str]:
    """A text has one title and one language."""
    spoken = sentence.language
    return sentence.attributes.get("text", ""), (spoken.code or spoken.name) if spoken else ""


class _TextWriter:
    def __init__(self, writing: Writing, body: Xml, id_: str) -> None:
        self._writing, self._body, self._id = writing, body, id_
        self._phrases, self._morphemes = add_child(body, "phrases"), add_child(body, "morphemes")
        self._layers: dict[Field, Xml] = {}

    def add(self, sentences: Iterable[Sentence]) -> None:
        has_metadata = bool(self._writing.corpus_details())
        for number, sentence in enumerate(sentences, 1):
            id_ = f"{self._id}.P{number}"
            units = [(id_, sentence), *self._add_words(id_, sentence)]
            self._add_rows(id_, units)
            others = sentence.attributes.keys() - {"text", START, END, SPEAKER}
            parts = any(unit.attributes.keys() - {"type"} for _, unit in units[1:])
            if has_metadata or sentence.metadata or others or parts:
                self._writing.lose("metadata")
            self._writing.lose_language_name(sentence)

    def _add_words(self, id_: str, sentence: Sentence) -> Iterator[tuple[str, Unit]]:
        phrase = add_child(self._phrases, "phrase", {"id": id_, "lg": sentence.lang})
        add_child(phrase, "plaintext", text=sentence.text)
        block = add_child(self._morphemes, "phrase", {"idref": id_})
        for at, word in enumerate(sentence.words, 1):
            word_id = f"{id_}.W{at}"
            kind = word.attributes.get("type", "")
            add_child(phrase, "word", {"id": word_id, "text": word.form, "type": kind})
            yield word_id, word
            for place, token in enumerate(_tokens(word)):
                morpheme, own = word.morphemes[place], f"{word_id}.M{place + 1}"
                morph = add_child(block, "morph", {"id": own, "idref": word_id, "text": token})
                if kind := morpheme.attributes.get("type", ""):
                    add_child(morph, "type", {"l": kind})
                yield own, morpheme

    def _add_rows(self, id_: str, units: Iterable[tuple[str, Unit]]) -> None:
        blocks: dict[Field, Xml] = {}
        for target, unit in units:
            for row, text in unit.fields.items():
                is_translation = row.type == TRANSLATION.type
                key = row._replace(lang="") if is_translation else row
                layer, tag = _TAGS.get(row.type, ("layer", "item"))
                if key not in self._layers:
                    own = {"type": row.type * (layer == "layer"), "lg": key.lang, "name": row.name}
                    self._layers[key] = add_child(self._body, layer, own)
                if key not in blocks:
                    blocks[key] = add_child(self._layers[key], "phrase", {"idref": id_})
                if is_translation:
                    add_child(blocks[key], tag, {"lg": row.lang}, text)
                else:
                    add_child(blocks[key], tag, {"idref": target, "text": text})


def _tokens(word: Word) -> list[str]:
    """A stem after another needs no hyphen, and with one it would look like a suffix."""
    return [
        token
        if morpheme.attributes.get("type", "suffix") in _AFFIXES
        or (morpheme.form and morpheme.mark in tuple(SEPARATORS[1:]))
        else morpheme.form
        for morpheme, token in zip(word.morphemes, as_affixes(word.morphemes), strict=True)
    ]
