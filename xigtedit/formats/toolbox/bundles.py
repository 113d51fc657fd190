"""Make the words of a sentence from its bundles of interlinear lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from xigtedit.formats.evidence.languages import runs_together
from xigtedit.formats.leipzig import Warn, analysed, divided
from xigtedit.formats.padding import Row
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import GLOSS, Field, Morpheme, Sentence, Word, from_affixes
from xigtedit.formats.toolbox.columns import (
    BLANK,
    around_dashes,
    by_hyphens,
    glued,
    under_each,
    under_words,
)
from xigtedit.formats.toolbox.entries import Entry
from xigtedit.model.separators import INFIX
from xigtedit.model.tokens import SEPARATORS, has_letter

LINES = ("sentence", "words", "morphemes")
ROWS = ("glosses", "pos", "morpheme-field", "word-field")

_TILDE = "\u223c"  # looks the same in a message, and divides nothing

Cell = tuple[str, dict[Field, str]]


class Aligned(NamedTuple):
    """Lines that became the `row`, or the line of this role, of some of a sentence's words."""

    entries: list[Entry]
    row: Field | str
    words: range


@dataclass
class _Bundle:
    lines: dict[str, Entry] = field(default_factory=dict)
    rows: dict[Field, Entry] = field(default_factory=dict)
    parts: "list[_Bundle]" = field(default_factory=list)
    """Those that it was joined from."""
    kept_whole: set[Field | str] = field(default_factory=set)

    def aligned(self, words: range) -> list[Aligned]:
        found: dict[Field | str, list[Entry]] = {}
        for part in self.parts or [self]:
            own: list[tuple[Field | str, Entry]] = [*part.lines.items(), *part.rows.items()]
            for row, entry in own:
                found.setdefault(row, []).append(entry)
        return [
            Aligned(own, row, words) for row, own in found.items() if row not in self.kept_whole
        ]

    @property
    def top(self) -> Entry | None:
        return self.lines.get("words") or self.lines.get("sentence")


@dataclass
class Aligner:
    reading: Reading
    roles: Mapping[str, str]
    fields: Mapping[str, Field]

    def add_words(self, sentence: Sentence, entries: Sequence[Entry]) -> list[Aligned]:
        bundles, aligned = self._bundles(entries), []
        for role in ("sentence", "words"):
            texts = [b.lines[role].value for b in bundles if role in b.lines]
            sentence.text = sentence.text or " ".join(texts)
        if len(bundles) > 1 and not all(b.top for b in bundles if "morphemes" in b.lines):
            bundles = [_joined(bundles)]  # the sentence stands once, above all its bundles
        has_words = any("words" in bundle.lines for bundle in bundles)
        for bundle in bundles:
            if not has_words or bundle.rows or bundle.lines.keys() != {"sentence"}:
                start = len(sentence.words)
                sentence.words += self._words(sentence, bundle)
                aligned += bundle.aligned(range(start, len(sentence.words)))
        return aligned

    def _bundles(self, entries: Sequence[Entry]) -> list[_Bundle]:
        bundles = [_Bundle()]
        for entry in entries:
            role, last = self.roles[entry.marker], bundles[-1]
            if role in LINES:
                if role in last.lines or (last.rows and entry.is_apart):
                    bundles.append(_Bundle())
                bundles[-1].lines[role] = entry
            elif (row := self.fields[entry.marker]) in last.rows:
                last.rows[row._replace(name=f"{entry.marker}{len(last.rows)}")] = entry
            else:
                last.rows[row] = entry
        return bundles

    def _warner(self, entry: Entry) -> Warn:
        return lambda message: self.reading.warn(f"line {entry.number}", message)

    def _cells(
        self, sentence: Sentence, bundle: _Bundle, above: Row, rows: Mapping[Field, Entry]
    ) -> list[Cell]:
        cells: list[Cell] = [(text, {}) for text in above.texts]
        for row, entry in rows.items():
            found = under_each(above, entry.row, f"\\{entry.marker}", self._warner(entry))
            if found is None:
                sentence.add(row, entry.value)
                bundle.kept_whole.add(row)
            for (_, own), text in zip(cells, found or (), strict=False):
                if text and text.strip(SEPARATORS + " ") != BLANK:
                    own[row] = text
        return cells

    def _words(self, sentence: Sentence, bundle: _Bundle) -> list[Word]:
        top, line = bundle.top, bundle.lines.get("morphemes")
        upper = {r: e for r, e in bundle.rows.items() if self.roles[e.marker] == "word-field"}
        lower = {r: e for r, e in bundle.rows.items() if r not in upper}
        forms = top.row if top else Row.of("")
        words = []
        if line:
            groups = around_dashes(forms, line.row)
            row = line.row if groups else glued(line.row)
            cells, warn = self._cells(sentence, bundle, row, lower), self._warner(line)
            is_unspaced = top and runs_together(top.value, len(by_hyphens(row.texts)))
            if top and not groups and (forms.is_padded or not is_unspaced):
                groups = under_words(forms, row, warn)
            if groups is None:
                bundle.kept_whole.add("words" if "words" in bundle.lines else "sentence")
                if top and top.value not in sentence.text:
                    sentence.add(self.fields[top.marker], top.value)
                groups = by_hyphens(row.texts)
                spelled = ("".join("".join(cells[at][0] for at in g).split()) for g in groups)
                forms = Row.of(" ".join(spelled))
            for form, group in zip(forms.texts, groups, strict=True):
                words.append(_word(form, [cells[at] for at in group], warn))
        else:
            for form, own in self._cells(sentence, bundle, forms, lower):
                assert top
                words.append(analysed(form, form, own, self._warner(top)) if own else Word(form))
        for word, (_, own) in zip(words, self._cells(sentence, bundle, forms, upper), strict=True):
            for name, text in own.items():
                word.add(name, text)
        return words


def _joined(bundles: Sequence[_Bundle]) -> _Bundle:
    """One bundle for several, whose items can then only be counted."""
    whole = _Bundle(parts=list(bundles))
    for bundle in bundles:
        for role, entry in bundle.lines.items():
            whole.lines[role] = _after(whole.lines.get(role), entry)
        for row, entry in bundle.rows.items():
            whole.rows[row] = _after(whole.rows.get(row), entry)
    return whole


def _after(first: Entry | None, entry: Entry) -> Entry:
    return first._replace(text=f"{first.value} {entry.value}") if first else entry


def _word(form: str, cells: Sequence[Cell], warn: Warn) -> Word:
    if len(cells) == 1:
        text, rows = cells[0]
        if text == BLANK and not rows:
            return Word(form)
        if len(divided(text)) > 1:
            return _divided(form, text, rows, warn)
        if not has_letter(text) and not rows:
            return Word(form) if text in form else Word(form, [Morpheme(text)])
    word = Word(form)
    written = ["".join(text.split()) for text, _ in cells]
    for morpheme, (text, rows) in zip(from_affixes(written), cells, strict=True):
        if len(text.split()) > 1:  # a lone hyphen does not say which side is the affix
            morpheme.attributes.clear()
        for row, value in rows.items():
            morpheme.add(row, value.strip(SEPARATORS + " ") or value * (not has_letter(text)))
        word.morphemes += _parts(morpheme)
    return word


def _divided(form: str, text: str, rows: dict[Field, str], warn: Warn) -> Word:
    """Some projects mark reduplication inside a morpheme, and give the whole one gloss."""
    if "~" in text and rows and not any("~" in value for value in rows.values()):
        if len(divided(text)) != len(divided(next(iter(rows.values())))):
            word = analysed(form, text.replace("~", _TILDE), rows, warn)
            for morpheme in word.morphemes:
                morpheme.form = morpheme.form.replace(_TILDE, "~")
            return word
    return analysed(form, text, rows, warn)


def _parts(morpheme: Morpheme) -> list[Morpheme]:
    """A token with hyphens inside is several morphemes if all its rows say so."""
    if len(divided(morpheme.form)) < 2 or not morpheme.get(GLOSS):
        return [morpheme]
    word = analysed("", morpheme.form, morpheme.fields, lambda _: None)
    if word.fields:
        return [morpheme]
    for first in [part for part in word.morphemes if part.mark != INFIX][:1]:
        first.mark = morpheme.mark
    return word.morphemes
