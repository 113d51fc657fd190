"""The columns and conventions of a table, and a sentence as the cells of its rows."""

import re
from collections.abc import Sequence
from typing import ClassVar, Literal

from msgspec import Struct, field

from xigtedit.formats.building import spaced
from xigtedit.formats.leipzig import punctuated, unpunctuated
from xigtedit.formats.sentence import GLOSS, Sentence
from xigtedit.formats.source.saving import Saving
from xigtedit.formats.source.shape import Cell, Shape
from xigtedit.formats.table import examples
from xigtedit.formats.table.cells import (
    ID,
    LANGUAGE,
    MORPHEME,
    MORPHEMES,
    SENTENCE,
    TEXT,
    WORD,
    WORDS,
    Content,
    about,
    contents,
)
from xigtedit.formats.table.columns import META
from xigtedit.formats.table.notation import BLANK

ROW = "row"
Contents = dict[Content, examples.Cell]


class Place(Struct, omit_defaults=True):
    """A column. `gap` parts the words of a cell, or the entries of a list.

    Of two columns for the language, each has a `part`. With one word a row, what is the
    sentence's stands in its first row, in each, or has a piece for each: that is `spread`.
    """

    name: str
    content: Content
    gap: str = ""
    is_quoted: bool = False
    part: Literal["", "name", "code"] = ""
    spread: Literal["first", "each", "pieces"] = "first"
    is_new: bool = False


class TableShape(Shape):
    """`above` is all that stands above the header, and `below` all after the last example.

    `width` is how many of the `columns` a row usually has. A table that `is_guarded` has an
    apostrophe before every cell that could pass for a formula, as one that is made here does.
    """

    formats: ClassVar[tuple[str, ...]] = ("csv", "tsv")

    columns: list[Place] = []
    above: str = ""
    header: str | None = ""
    below: str = "\n"
    width: int = 0
    delimiter: str = ","
    quote: str = '"'
    quotes_empty_cells: bool = False
    saving: Saving = field(default_factory=Saving)
    is_guarded: bool = False
    is_by_word: bool = False

    @property
    def is_new(self) -> bool:
        return self.header == ""

    def has(self, content: Content) -> bool:
        return any(place.content == content and not place.is_new for place in self.columns)

    def cells(self, sentence: Sentence) -> list[Cell]:
        """Only those that are not empty. What no column holds gets a new one, for all rows."""
        found = contents(sentence)
        self._drop_what_follows(found)
        self._share_columns(found)
        if self.has(ID) or not re.fullmatch(r"i\d+|", sentence.label):
            found[ID] = sentence.label
        values = self._languages(sentence, found)
        for content, value in found.items():
            values[self._place(content, found).name] = value
        places = [place for place in self.columns if values.get(place.name)]
        if self.is_by_word and sentence.words:
            keys = [word.key for word in sentence.words]
            texts = [_spread(place, values[place.name], len(keys)) for place in places]
            return [_row(places, [own[at] for own in texts], key) for at, key in enumerate(keys)]
        return [_row(places, self._joined(places, [values[place.name] for place in places]))]

    def _drop_what_follows(self, found: Contents) -> None:
        """The text, the words and the morphemes get no new column if a reader can tell them."""
        text, forms = str(found[TEXT]), list(found.get(WORDS, ()))
        analyses = list(found.get(MORPHEMES, ()))
        bare = [unpunctuated(form, form, forms[at + 1 :]) for at, form in enumerate(forms)]
        if self.is_new:
            is_plain = analyses and analyses == [*map(unpunctuated, analyses, forms)]
            if is_plain and forms == text.split():
                del found[WORDS]
            return
        if self.is_by_word and not forms:
            found[WORDS if self.has(WORDS) else MORPHEMES] = text
        is_glossed = any(content.level == MORPHEME for content in found)
        if not self.has(MORPHEMES) and is_glossed and analyses in (forms, bare):
            found.pop(MORPHEMES, None)
        if forms and not self.has(TEXT) and text == spaced(forms):
            if not analyses and not self.has(WORDS):
                found[MORPHEMES] = analyses = forms
            del found[TEXT]
        tokens = text.split() if TEXT in found else []
        is_spelled = forms == analyses and MORPHEMES in found and len(tokens) != len(forms)
        if not self.has(WORDS) and (is_spelled or punctuated(forms, tokens) == tokens != []):
            found.pop(WORDS, None)

    def _share_columns(self, found: Contents) -> None:
        """A word's own gloss fills its gap in the gloss line, and so does a whole line."""
        for content in [c for c in found if c.level in (WORD, SENTENCE) and not self.has(c)]:
            own, finer = found[content], content._replace(level=MORPHEME)
            if content.level == SENTENCE:
                lines = (c for c in (finer, content._replace(level=WORD)) if self.has(c))
                if (line := next(lines, None)) and line not in found and not self.is_new:
                    found[line] = found.pop(content)
            elif self.has(finer) or (content.row.type == GLOSS.type and finer in found):
                pairs = list(zip(found.get(finer, [""] * len(own)), own, strict=True))
                if not any(map(all, pairs)):
                    found[finer] = [a or b for a, b in pairs]
                    del found[content]

    def _languages(self, sentence: Sentence, found: Contents) -> dict[str, examples.Cell]:
        """By column. The reader keeps as metadata what a further column says otherwise."""
        name, code = sentence.language or ("", "")
        parts = {
            "name": name,
            "code": code,
            "": f"{name} ({code})" if name and code else name or code,
        }
        if sentence.language and not self.has(LANGUAGE):
            self._place(LANGUAGE, found)
        return {
            place.name: found.pop(about(META, place.name), "") or parts[place.part]
            for place in self.columns
            if place.content == LANGUAGE
        }

    def _place(self, content: Content, found: Contents) -> Place:
        """A row that has only been given a language stays in its column."""
        plain = content._replace(row=content.row._replace(lang=""))
        is_free = plain != content and plain not in found and self.has(plain)
        wanted = plain if is_free and self._first_like(plain, found) == content else content
        if place := next((place for place in self.columns if place.content == wanted), None):
            return place
        name, names = content.header, {place.name.casefold() for place in self.columns}
        while name.casefold() in names:
            name += "_"
        is_quoted = all(place.is_quoted for place in self.columns)
        self.columns.append(Place(name, content, self._gap(content), is_quoted, is_new=True))
        return self.columns[-1]

    def _gap(self, content: Content) -> str:
        gaps = (place.gap for place in self.columns if place.content.is_by_word)
        return next(gaps, "") * content.is_by_word

    def _first_like(self, plain: Content, found: Contents) -> Content | None:
        alike = (c for c in found if c._replace(row=c.row._replace(lang="")) == plain)
        return next((content for content in alike if not self.has(content)), None)

    def _joined(self, places: Sequence[Place], values: Sequence[examples.Cell]) -> list[str]:
        lines = [value for value in values if isinstance(value, list)]
        has_spaces = any(" " in word for line in lines for word in line)
        texts = []
        for place, value in zip(places, values, strict=True):
            if isinstance(value, list):
                gap = place.gap or ("\t" if has_spaces else " ")
                # A tab after a lone word shows that its spaces divide nothing.
                end = "\t" * (has_spaces and len(value) == 1)
                value = gap.join(word or BLANK for word in value) + end
            texts.append(value)
        return texts


def _row(places: Sequence[Place], texts: Sequence[str], key: str = "") -> Cell:
    cells = [
        Cell(place.name, text, key=key, is_derived=place.content == ID)
        for place, text in zip(places, texts, strict=True)
        if text
    ]
    return Cell(ROW, children=cells, key=key)


def _spread(place: Place, value: examples.Cell, count: int) -> list[str]:
    if isinstance(value, list):
        return value
    if place.spread == "pieces" and len(pieces := value.split()) == count:
        return pieces
    return [value] + [value * (place.spread == "each")] * (count - 1)
