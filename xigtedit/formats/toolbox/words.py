"""The words of a sentence as the cells of a Toolbox file's interlinear lines."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal

from xigtedit.formats.building import spaced
from xigtedit.formats.leipzig import divided, joined, punctuated, segmented, unpunctuated
from xigtedit.formats.sentence import Field, Sentence, Unit, Word, as_affixes
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.toolbox.columns import BLANK
from xigtedit.formats.toolbox.cutting import cut
from xigtedit.model.tokens import SEPARATORS

if TYPE_CHECKING:
    from xigtedit.formats.toolbox.shape import ToolboxShape

Hyphens = Literal["affixes", "apart", "joined", "none"]
"""`tolu -mi`, `tolu - mi`, `tolu-mi` or `tolu mi`."""

SENTENCE, FORM = Field("sentence"), Field("form")


class Interlinear:
    """Each of `words` has a cell for each of `markers`, or one for each of its morphemes.

    `text` is the sentence, if it needs a field of its own.
    """

    def __init__(self, shape: "ToolboxShape", sentence: Sentence) -> None:
        self._shape = shape
        line, top = shape.own("word", SENTENCE), shape.own("word", FORM)
        own, words = line or shape.own("record", SENTENCE), sentence.words
        if not words and not own:
            words = [Word(form) for form in sentence.text.split()]
        forms = [_token(word.form) for word in words]
        if top and not own:
            forms = punctuated(forms, sentence.text.split())
        self._lower = self._rows("morpheme", [m for word in words for m in word.morphemes])
        self._upper = self._word_rows(words)
        self._analysis = shape.name("morpheme", FORM) if self._needs_analysis(words) else ""
        tops: dict[str, list[str]] = {}
        if line and words:
            tops[line.name] = cut(sentence.text, forms, in_tokens=False)[0]
        is_spelled = not top and self._spells(words) and sentence.text in ("", spaced(forms))
        if words and not is_spelled:
            tops[shape.name("word", FORM)] = forms
        is_shown = is_spelled or sentence.text == " ".join(forms)
        is_needed = not words if line else not is_shown or bool(own and own.is_usual)
        self.text, self.text_marker = sentence.text * is_needed, ""
        if self.text:
            self.text_marker = (
                found.name if (found := own or top) else shape.name("record", SENTENCE)
            )
        names = [*tops, *self._upper.values(), self._analysis, *self._lower.values()]
        self.markers = [name for name in names if name]
        self.words = [
            Cell(
                "word",
                children=self._cells(word, {n: t[at] for n, t in tops.items()}),
                key=word.key,
            )
            for at, word in enumerate(words)
        ]

    def _rows(self, level: Literal["word", "morpheme"], units: Sequence[Unit]) -> dict[Field, str]:
        rows = dict.fromkeys(row for unit in units for row in unit.fields)
        return {row: self._shape.name(level, row, rows) for row in rows}

    def _word_rows(self, words: Sequence[Word]) -> dict[Field, str]:
        """A word that is glossed as a whole fills its gap in the line of the morphemes' glosses."""
        rows = dict.fromkeys(row for word in words for row in word.fields)
        for row in list(rows):
            finer = self._shape.own("morpheme", row)
            both = (row in w.fields and row in m.fields for w in words for m in w.morphemes)
            if finer and not self._shape.own("word", row) and not any(both):
                self._lower[row] = finer.name
                del rows[row]
        return {row: self._shape.name("word", row, rows) for row in rows}

    def _needs_analysis(self, words: Sequence[Word]) -> bool:
        """In a file without a line of morphemes, the words may show them by their hyphens."""
        if not any(word.morphemes for word in words):
            return False
        if self._shape.own("morpheme", FORM) or self._shape.hyphens != "joined" or not self._lower:
            return True
        return any(segmented(word) != word.form or not self._can_join(word) for word in words)

    def _spells(self, words: Sequence[Word]) -> bool:
        """Whether the file's line of morphemes is enough to tell the words."""
        return bool(self._analysis and self._shape.own("morpheme", FORM)) and all(
            word.morphemes and word.form in ("".join(as_affixes(word.morphemes)), segmented(word))
            for word in words
        )

    def _can_join(self, word: Word) -> bool:
        """Not if a hyphen inside a morpheme or its gloss would pass for a boundary."""
        texts = (text for m in word.morphemes for text in (m.form, *m.fields.values()))
        return len(word.morphemes) < 2 or all(len(divided(text)) == 1 for text in texts)

    def _cells(self, word: Word, own: dict[str, str]) -> list[Cell]:
        own |= {name: word.fields.get(row, BLANK) for row, name in self._upper.items()}
        is_whole = any(row in word.fields and row not in self._upper for row in self._lower)
        is_joined = self._shape.hyphens == "joined" and self._can_join(word)
        if word.morphemes and not is_whole and not is_joined:
            return _as_cells(own, word) + self._morphemes(word)
        if self._analysis:
            own[self._analysis] = _analysis(word) if word.morphemes or is_whole else BLANK
        for row, name in self._lower.items():
            texts = [morpheme.fields.get(row, "") for morpheme in word.morphemes]
            if any(texts):
                own[name] = joined(word, [text or BLANK for text in texts])
            else:
                own[name] = BLANK if row in self._upper else word.fields.get(row, BLANK)
        return _as_cells(own, word)

    def _morphemes(self, word: Word) -> list[Cell]:
        cells, hyphens = [], self._shape.hyphens
        bare = {marker.name for marker in self._shape.markers if not marker.has_hyphens}
        for morpheme, token in zip(word.morphemes, as_affixes(word.morphemes), strict=True):
            core = token.strip(SEPARATORS)
            before, _, after = token.partition(core) if core else ("", token, "")
            if hyphens == "none" and before + after == "-":
                before = after = ""
            before += " " * bool(hyphens == "apart" and before and not after)
            own = {self._analysis: before + _token(core or token) + after}
            for row, name in self._lower.items():
                text = morpheme.fields.get(row, BLANK)
                own[name] = text if name in bare else before + one_line(text) + after
            cells += _as_cells(own, morpheme)
        return cells


def _as_cells(values: dict[str, str], unit: Unit) -> list[Cell]:
    return [Cell(name, one_line(value), key=unit.key) for name, value in values.items()]


def _token(form: str) -> str:
    return "_".join(form.split()) or "_"


def _analysis(word: Word) -> str:
    analysis, form = segmented(word), word.form
    return _token(unpunctuated(analysis, form) if _has_punctuation_of(analysis, word) else analysis)


def _has_punctuation_of(analysis: str, word: Word) -> bool:
    """Whether it has marks at its edges that belong to the word, and to none of its morphemes."""
    forms = "".join(morpheme.form for morpheme in word.morphemes)
    return bool(forms) and not {analysis[:1], analysis[-1:]} <= {*forms, *SEPARATORS, *"<>"}
