"""A sentence as it is printed: free lines above and below rows that align word by word."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from xigtedit.formats.leipzig import annotation, segmented, unmarked
from xigtedit.formats.sentence import GLOSS, POS, TRANSLATION, Field, Sentence, Word
from xigtedit.formats.writing import ROWS, Feature, Writing
from xigtedit.model.abbreviations import label_spans, labels_in, meaning
from xigtedit.model.tokens import is_right_to_left

_KEEPS: list[Feature] = [*ROWS, "judgments"]
_ROLES = {GLOSS.type: "glosses", POS.type: "pos", TRANSLATION.type: "translation"}


class Line(NamedTuple):
    role: str
    text: str


class Row(NamedTuple):
    """`role` is one of a reader's roles, and `type` that of the tier, where the role leaves it."""

    role: str
    cells: list[str]
    type: str = ""

    @property
    def has_labels(self) -> bool:
        return self.role in ("glosses", "pos") or self.type in (GLOSS.type, POS.type)


@dataclass(frozen=True)
class Example:
    """It has no rows, or at least two."""

    above: list[Line]
    rows: list[Row]
    below: list[Line]
    judgment: str
    lang: str
    is_right_to_left: bool

    def columns(self) -> list[list[str]]:
        """The cells of each word, with the judgment before the first."""
        columns = [list(cells) for cells in zip(*(row.cells for row in self.rows), strict=True)]
        if columns and not self.above:
            columns[0][0] = self.judgment + columns[0][0]
        return columns

    def printed(self, line: Line) -> str:
        if line.role == "translation":
            return f"‘{line.text}’"
        return self.judgment + line.text if line.role == "sentence" else line.text

    def labels(self) -> set[str]:
        glosses = [cell for row in self.rows if row.role == "glosses" for cell in row.cells]
        glosses += [line.text for line in self.below if line.role == "glosses"]
        return {run.upper() for gloss in glosses for run, is_label in runs(gloss) if is_label}


def runs(text: str, has_labels: bool = True) -> Iterator[tuple[str, bool]]:
    """The pieces of a text. A label comes in lower case, to be set in small capitals."""
    at = 0
    for start, end in label_spans(text) if has_labels and labels_in(text) else ():
        if text[start:end].lower().upper() == text[start:end]:
            yield from [(text[at:start], False)] * (at < start)
            yield text[start:end].lower(), True
            at = end
    yield from [(text[at:], False)] * (at < len(text))


def abbreviations(printed: Iterable[Example]) -> list[tuple[str, str]]:
    """Each label used, with its meaning if that is standard."""
    used = {label for example in printed for label in example.labels()}
    return [(label, meaning(label) or "") for label in sorted(used)]


def examples(writing: Writing, most_rows: int | None = None) -> Iterator[Example]:
    for sentence in writing.sentences(_KEEPS):
        rows = _rows(sentence.words)
        if sentence.language and not writing.brief:
            writing.lose("the language")
        if most_rows and len(rows) > most_rows:
            writing.lose(f"aligned lines after the first {most_rows}")
        yield _example(sentence, rows[:most_rows])


def _example(sentence: Sentence, rows: list[Row]) -> Example:
    words = " ".join(word.form for word in sentence.words)
    text = sentence.text or words
    if len(rows) < 2:
        above, rows = [text], []
    else:
        above = [text] * (unmarked(text) != unmarked(words))
    below = [
        Line(_ROLES.get(row.type, "note"), " ".join(value.split()))
        for row, value in sentence.fields.items()
    ]
    order = ["glosses", "pos", "translation", "note"]
    below = sorted(map(_unquoted, below), key=lambda line: order.index(line.role))
    lines = [Line("sentence", line) for line in above if line.strip()]
    return Example(lines, rows, below, sentence.judgment, sentence.lang, is_right_to_left(text))


def _unquoted(line: Line) -> Line:
    match = re.fullmatch(r"[‘`']([^‘`]+)[’']", line.text)
    is_quoted = match and line.role == "translation" and match[1].strip()
    return line._replace(text=match[1]) if match and is_quoted else line


def _rows(words: list[Word]) -> list[Row]:
    if not words:
        return []
    forms, analyses = [word.form for word in words], list(map(segmented, words))
    on_words = dict.fromkeys(row for word in words for row in word.fields)
    on_morphemes = dict.fromkeys(row for w in words for m in w.morphemes for row in m.fields)
    fields = list(on_morphemes | on_words)

    def own(row: Field) -> list[str]:
        return [word.fields.get(row, "") for word in words]

    def finest(row: Field) -> list[str]:
        return [
            annotation(word, row) if any(row in m.fields for m in word.morphemes) else text
            for word, text in zip(words, own(row), strict=True)
        ]

    def role(row: Field) -> Row:
        if row.type in (GLOSS.type, POS.type):
            return Row(row.type, finest(row))
        return Row("morpheme-field" if row in on_morphemes else "word-field", finest(row), row.type)

    found = list(map(role, fields))
    upper = [row for row in found if row.role == "word-field"]
    order = ["morpheme-field", "glosses", "pos"]
    lower = sorted((r for r in found if r.role in order), key=lambda row: order.index(row.role))
    for row in on_morphemes:  # a word's own gloss or class may say more than its morphemes'
        pairs = zip(own(row), finest(row), strict=True)
        if any(text and unmarked(text) != unmarked(shown) for text, shown in pairs):
            lower.append(Row("word-field", own(row), row.type))
    if forms == analyses:
        return [Row("morphemes", analyses), *upper, *lower]
    return [Row("words", forms), *upper, Row("morphemes", analyses), *lower]
