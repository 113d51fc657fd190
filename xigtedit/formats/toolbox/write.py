"""Write sentences as Toolbox records, with columns counted in bytes of UTF-8."""

import re
from collections.abc import Iterable, Iterator

from xigtedit.formats.padding import bundles, in_bytes, padded
from xigtedit.formats.sentence import END, SPEAKER, START, Field, Sentence, Unit, Word, as_affixes
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.toolbox import markers
from xigtedit.formats.toolbox.bundles import BLANK
from xigtedit.formats.writing import ROWS, Feature, Writing
from xigtedit.model.igt import Element
from xigtedit.model.texts import DOCUMENT, TEXT, TITLE, details_from, entries_by_text
from xigtedit.model.tokens import SEPARATORS

_KEEPS: list[Feature] = [*ROWS, "judgments", "times and speakers", "metadata"]
# For each level, the markers of the usual rows and the beginning of any other's.
_MORPHEME = {"glosses": "ge", "pos": "ps", "": "mx"}
_WORD = {"glosses": markers.WORD_GLOSS, "pos": markers.WORD_POS, "": "wx"}
_SENTENCE = {"translations": "ft", "notes": "nt", "glosses": markers.LINE_GLOSS, "": "nt"}
_DETAILS = {TITLE: "title", SPEAKER: "speaker", "date": "date", "genre": "genre", "source": "src"}
_WIDTH = 76


def write(writing: Writing) -> Iterator[str]:
    yield "\\_sh v3.0  400  Text\n"
    of_morphemes, of_words, of_sentences = map(_Markers, (_MORPHEME, _WORD, _SENTENCE))
    entries, previous = entries_by_text(writing.metadata), None
    writing.lose_corpus_metadata(but=_is_of_heading)
    for sentence in writing.sentences(_KEEPS):
        id_ = sentence.attributes.pop(TEXT, "") or sentence.attributes.pop(DOCUMENT, "")
        if id_ != previous:
            yield from _text_heading(entries.get(id_, []) if id_ else [], id_ or writing.name)
        previous = id_
        writing.lose_details(sentence, of_corpus=False)
        yield "\n" + _line("ref", sentence.label)
        yield from (_line(*pair) for pair in _heading(sentence, writing))
        yield from _interlinear(sentence, of_words, of_morphemes, writing)
        for row, marker in of_sentences.of([sentence]).items():
            yield _line(marker, sentence.fields[row])


def _is_of_heading(entry: Element) -> bool:
    return entry.type in _DETAILS and bool(entry.attributes.get(TEXT))


def _text_heading(entries: list[Element], default_title: str) -> Iterator[str]:
    title = details_from(entries, default_title).title
    yield "\n" + _line(markers.TEXT_ID, title)
    for entry in filter(_is_of_heading, entries):
        if (value := one_line(entry.text or "")) and (entry.type, value) != (TITLE, title):
            yield _line(_DETAILS[entry.type], value)


class _Markers:
    """Gives each row of one level a marker, which stays the same throughout the file."""

    def __init__(self, usual: dict[str, str]) -> None:
        self.usual, self.given = usual, dict[Field, str]()

    def of(self, units: Iterable[Unit]) -> dict[Field, str]:
        rows = dict.fromkeys(row for unit in units for row in unit.fields)
        for row in rows:
            if row not in self.given:
                base = self.usual.get(row.type, self.usual[""])
                name = _slug(row.name or row.lang or row.type)
                is_same = row.name and markers.named_role(name) == markers.named_role(base)
                wanted = [name] if is_same else [base] if row.type in self.usual else []
                wanted += [f"{base}_{name}", f"{base}_{name}{len(self.given)}"]
                self.given[row] = next(m for m in wanted if m not in self.given.values())
        return {row: self.given[row] for row in self.given if row in rows}


def _slug(name: str) -> str:
    return re.sub(r"\W+", "_", name.lower())


def _line(marker: str, text: str) -> str:
    return f"\\{marker} {one_line(text)}".rstrip() + "\n"


def _heading(sentence: Sentence, writing: Writing) -> Iterator[tuple[str, str]]:
    for name, value in sentence.attributes.items():
        if name in (START, END) and value.isdecimal():
            yield "ELANBegin" if name == START else "ELANEnd", f"{int(value) / 1000:.3f}"
        else:
            yield "ELANParticipant" if name == SPEAKER else f"md_{_slug(name)}", value
    if sentence.language:
        name, code = sentence.language
        yield "lang", f"{name} ({code})" if code else name
    if sentence.judgment:
        yield markers.JUDGMENT, sentence.judgment
    for entry in sentence.metadata:
        if entry.text:
            yield f"md_{_slug(entry.type or '')}", entry.text
    if any(m.children or m.attributes.keys() - {"type", "id"} for m in sentence.metadata):
        writing.lose("the attributes and inner elements of metadata")


def _interlinear(
    sentence: Sentence, of_words: _Markers, of_morphemes: _Markers, writing: Writing
) -> Iterator[str]:
    words = sentence.words or [Word(form) for form in sentence.text.split()]
    morphemes = [morpheme for word in words for morpheme in word.morphemes]
    forms = [word.form for word in words] + [morpheme.form for morpheme in morphemes]
    if any(len(form.split()) != 1 for form in forms):
        writing.lose("empty words and morphemes, and spaces inside them (written as _)")
    if sentence.text and sentence.text != " ".join(_token(word.form) for word in words):
        yield _line("ut", sentence.text)
    upper, lower = of_words.of(words), of_morphemes.of(morphemes)
    names = ["tx", *upper.values(), *["mb"] * bool(morphemes), *lower.values()]
    columns = [
        [
            _token(word.form),
            *(one_line(word.fields.get(row, BLANK)) for row in upper),
            *(_analysis(word, list(lower)) if morphemes else ()),
        ]
        for word in words
    ]
    for lines in bundles(columns, in_bytes, 1, _WIDTH):
        yield from (f"\\{name} {line}\n" for name, line in zip(names, lines, strict=True))
        yield "\n"


def _token(form: str) -> str:
    return "_".join(form.split()) or "_"


def _analysis(word: Word, rows: list[Field]) -> list[str]:
    """A word's part of the morpheme line, and of each line under it."""
    lines = [""] * (len(rows) + 1)
    for morpheme, token in zip(word.morphemes, as_affixes(word.morphemes), strict=True):
        core = token.strip(SEPARATORS)
        before, _, after = token.partition(core) if core else ("", "", "")
        cells = [before + one_line(morpheme.fields.get(row, BLANK)) + after for row in rows]
        cells.insert(0, _token(token))
        width = max(map(in_bytes, cells)) + 1
        lines = [a + padded(b, width, in_bytes) for a, b in zip(lines, cells, strict=True)]
    return [line.rstrip() or BLANK for line in lines]
