"""One word in Leipzig notation, written so that it can be read back without a change."""

import re
from collections.abc import Sequence

from xigtedit.formats.leipzig import ESCAPES, Warn, analysed, divided, joined
from xigtedit.formats.sentence import Field, Word
from xigtedit.model.separators import INFIX

BLANK = "_"

_ESCAPES = {**ESCAPES, ord(INFIX): ord("\ufe64")}
UNESCAPES = {new: old for old, new in _ESCAPES.items()}
# Stands for a space inside a morpheme while the word is divided.
_SPACE = "\ufdd0"


def one_line(text: str) -> str:
    return " ".join(text.split())


def closed_up(text: str) -> str:
    """Without spaces beside separators: `tolu -mi` is one word."""
    return re.sub(r" ?([-=~]) ?", r"\1", one_line(text))


def _joined(word: Word, texts: Sequence[str], are_forms: bool = False) -> str:
    return joined(word, [one_line(text).translate(_ESCAPES) or BLANK for text in texts], are_forms)


def analysis_of(word: Word) -> str:
    """The word's own spelling serves where it shows these very morphemes."""
    forms = [morpheme.form for morpheme in word.morphemes]
    if not forms or (forms == [m.form for m in divided(word.form)] and " " not in word.form):
        return one_line(word.form)
    return _joined(word, forms, are_forms=True)


def row_of(word: Word, row: Field) -> str:
    """What the morphemes have in this row, such as `run-PST`; empty if they have nothing."""
    texts = [morpheme.fields.get(row, "") for morpheme in word.morphemes]
    return _joined(word, texts) if any(texts) else ""


def word_from(form: str, analysis: str, rows: dict[Field, str], warn: Warn) -> Word:
    """A row that does not divide as the analysis does goes on the word."""
    word = analysed(
        form,
        closed_up(analysis).replace(" ", _SPACE),
        {row: closed_up(text) for row, text in rows.items()},
        lambda message: warn(message.replace(_SPACE, " ")),
    )
    for morpheme in word.morphemes:
        morpheme.form = _plain(morpheme.form)
        morpheme.fields = {r: _plain(text) for r, text in morpheme.fields.items() if text != BLANK}
    if word.fields or not word.morphemes:
        whole = word.fields if word.morphemes else rows
        word.fields = {row: rows[row] for row in whole if rows[row]}
    return word


def _plain(text: str) -> str:
    return "" if text == BLANK else text.replace(_SPACE, " ").translate(UNESCAPES)
