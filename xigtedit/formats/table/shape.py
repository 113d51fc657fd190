"""The columns and conventions of a table, and a sentence as the cells of its rows."""

from collections.abc import Sequence
from itertools import chain, count
from typing import ClassVar, Literal
from unicodedata import category

from msgspec import Struct, field

from xigtedit.formats.building import spaced
from xigtedit.formats.leipzig import punctuated, unmarked, unpunctuated, with_punctuation
from xigtedit.formats.sentence import GLOSS, Sentence, Word, as_affixes
from xigtedit.formats.source.naming import MADE_UP, Naming
from xigtedit.formats.source.saving import Saving
from xigtedit.formats.source.shape import Cell, Shape
from xigtedit.formats.table import examples, times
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
from xigtedit.formats.table.columns import ATTRIBUTE, META
from xigtedit.formats.table.notation import BLANK, UNESCAPES
from xigtedit.model.tokens import SEPARATORS

ROW, ASIDE, EMPTY = "row", "aside", "empty"
"""The names of a record's cells. The attribute `at` of an aside is its place among the shape's."""
Contents = dict[Content, examples.Cell]


class Place(Struct, omit_defaults=True):
    """A column. `gap` parts the words of a cell, or the entries of a list.

    One that `has_punctuation` has that of the sentence around its morphemes.
    Of two columns for the language, each has a `part`. With one word a row, what is the
    sentence's stands in its first row, in each, or has a piece for each: that is `spread`. With one
    morpheme a row, the same goes for what is the word's, and `has_hyphens` says that glosses do.
    """

    name: str
    content: Content
    gap: str = ""
    is_quoted: bool = False
    has_punctuation: bool = False
    has_hyphens: bool = False
    part: Literal["", "name", "code"] = ""
    spread: Literal["first", "each", "pieces"] = "first"
    is_new: bool = False


class Aside(Struct, array_like=True):
    """Rows that are no example, such as a heading. `after` names the example above them."""

    text: str
    after: str


class TableShape(Shape):
    """`above` is all that stands above the header, and `below` all after the last example.

    `width` is how many of the `columns` a row usually has, and `between` the empty rows that
    usually part two examples. A table that `is_guarded` has an apostrophe before every cell that
    could pass for a formula, as one that is made here does.
    """

    formats: ClassVar[tuple[str, ...]] = ("csv", "tsv")

    columns: list[Place] = []
    above: str = ""
    header: str | None = ""
    below: str = "\n"
    between: list[str] = []
    asides: list[Aside] = []
    naming: Naming | None = None
    width: int = 0
    delimiter: str = ","
    quote: str = '"'
    quotes_empty_cells: bool = False
    quotes_quotes: bool = True
    saving: Saving = field(default_factory=Saving)
    is_guarded: bool = False
    is_by_word: bool = False
    is_by_morpheme: bool = False

    @property
    def is_new(self) -> bool:
        return self.header == ""

    def has(self, content: Content) -> bool:
        return any(place.content == content and not place.is_new for place in self.columns)

    @property
    def id_column(self) -> str | None:
        return next((place.name for place in self.columns if place.content == ID), None)

    def cells(self, sentence: Sentence) -> list[Cell]:
        """Only those that are not empty. What no column holds gets a new one, for all rows."""
        found = contents(sentence)
        self._drop_what_follows(found)
        self._share_columns(found)
        if self.has(ID) or (sentence.label and not MADE_UP.fullmatch(sentence.label)):
            found[ID] = sentence.label
        values = self._languages(sentence, found)
        for content, value in found.items():
            name = self._place(content, found).name
            values[name] = times.as_cell(name, str(value)) if content.level == ATTRIBUTE else value
        places = [place for place in self.columns if values.get(place.name)]
        if self.is_by_morpheme and sentence.words:
            keys = [key for w in sentence.words for key in [m.key for m in w.morphemes] or [w.key]]
            texts = [_by_morpheme(place, values[place.name], sentence.words) for place in places]
        elif self.is_by_word and sentence.words:
            keys = [word.key for word in sentence.words]
            texts = [_spread(place, values[place.name], len(keys)) for place in places]
        else:
            return [_row(places, self._joined(places, [values[place.name] for place in places]))]
        return [_row(places, [own[at] for own in texts], key) for at, key in enumerate(keys)]

    def _drop_what_follows(self, found: Contents) -> None:
        """The text, the words and the morphemes get no new column if a reader can tell them."""
        forms, tokens = list(found.get(WORDS, ())), str(found[TEXT]).split()
        if self.is_new:
            analyses = list(found.get(MORPHEMES, ()))
            if analyses and analyses == [*map(unpunctuated, analyses, forms)] and forms == tokens:
                del found[WORDS]
        elif forms:
            spelled = punctuated(forms, tokens)
            self._fit_morphemes(found, forms, spelled)
            self._fit_text(found, forms, spelled)
            # The morphemes show where words end, and they or the text how each is spelled.
            letters = {_letters(found.get(content, "")) for content in (TEXT, MORPHEMES)}
            is_told = _letters(forms) in letters if MORPHEMES in found else spelled == tokens
            if is_told and not self.has(WORDS):
                del found[WORDS]
        elif not self.has(TEXT):
            found[WORDS if self.has(WORDS) else MORPHEMES] = found.pop(TEXT)

    def _fit_morphemes(self, found: Contents, forms: list[str], spelled: list[str]) -> None:
        analyses = list(found.get(MORPHEMES, ()))
        if not self.has(MORPHEMES):
            bare = [unpunctuated(form, form, forms[at + 1 :]) for at, form in enumerate(forms)]
            if analyses in (forms, bare):
                del found[MORPHEMES]
        elif analyses or not (self.has(TEXT) or self.has(WORDS)):
            if any(place.has_punctuation for place in self.columns):
                found[MORPHEMES] = list(map(with_punctuation, analyses or forms, spelled))

    def _fit_text(self, found: Contents, forms: list[str], spelled: list[str]) -> None:
        if self.has(TEXT):
            return
        line = WORDS if self.has(WORDS) else MORPHEMES
        if line == WORDS and found[TEXT] != spaced(forms):
            found[WORDS] = spelled
        if _squeezed(found.get(line, "")) == _squeezed(found[TEXT]):
            del found[TEXT]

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
        taken = {place.name.casefold() for place in self.columns}
        names = chain([content.header], (f"{content.header} {number}" for number in count(2)))
        name = next(name for name in names if name.casefold() not in taken)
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


def _squeezed(line: examples.Cell) -> str:
    return unmarked("".join(line).translate(UNESCAPES))


def _letters(line: examples.Cell) -> str:
    return "".join(sign for sign in _squeezed(line) if not category(sign).startswith("P"))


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


def _by_morpheme(place: Place, value: examples.Cell, words: Sequence[Word]) -> list[str]:
    if isinstance(value, str):
        return _spread(place, value, sum(len(word.morphemes) or 1 for word in words))
    texts, (level, row) = [], place.content
    for word, whole in zip(words, value, strict=True):
        tokens = as_affixes(word.morphemes)
        own = [morpheme.fields.get(row, "") for morpheme in word.morphemes]
        if place.content == MORPHEMES and tokens:
            texts += tokens
        elif level == MORPHEME and any(own):
            for token, text in zip(tokens, own, strict=True):
                before, _, after = token.partition(token.strip(SEPARATORS) or token)
                texts.append(before + text + after if text and place.has_hyphens else text)
        else:
            texts += _spread(place, whole, len(tokens) or 1)
    return texts
