"""Read the examples of a LaTeX document as sentences."""

import re
from collections.abc import Iterator
from itertools import chain

from rapidfuzz.fuzz import ratio

from xigtedit.formats.identify import is_markdown
from xigtedit.formats.latex.blocks import TRANSLATES, Block, Line, blocks
from xigtedit.formats.latex.items import Finder, Item
from xigtedit.formats.latex.markup import Markup
from xigtedit.formats.latex.roles import guessed_roles, roles_for
from xigtedit.formats.latex.tokens import HINT, LongStream, Stream, Token, expanded
from xigtedit.formats.leipzig import Warn, analysed, kept_whole, paired, unpunctuated
from xigtedit.formats.reading import ROLES, Reading
from xigtedit.formats.sentence import (
    GLOSS,
    NOTE,
    POS,
    SPEAKER,
    TRANSLATION,
    Field,
    Sentence,
    Word,
    meta,
)
from xigtedit.formats.spool import Spool
from xigtedit.model.languages import Language
from xigtedit.model.texts import TEXT
from xigtedit.model.tokens import has_letter

_ALIGNED = {"words", "morphemes", "glosses", "pos", "word-field", "morpheme-field"}
_DOCUMENT = re.compile(r"^[^%\n]*?\\begin\s*\{document\}", re.MULTILINE)
_JUDGMENT = re.compile(r"[*?#%]+(?![-=])")
_QUOTED = re.compile(r"‘(.*)[’'](.*)|“(.*)[”\"](.*)|\"(.*)\"(.*)|'(.*)'(.*)")
_CLOSING = re.compile(r"(‘[^‘’]{0,400}?)'(?!\w)")


def read(reading: Reading) -> Iterator[Sentence]:
    markup = Markup(reading.warn)
    has_preamble = "{document}" in reading.text and bool(_DOCUMENT.search(reading.text))
    finder = Finder(LongStream(expanded(reading.text, reading.warn)), has_preamble)
    parsed = Spool([_parsed(item, markup) for item in items] for items in finder.examples())
    if finder.prose:
        said = "The text between the examples is skipped."
        if is_markdown(reading.name):
            said += " For any examples in it, choose Markdown in the preview, or --from markdown."
        reading.warn(f"line {finder.prose}", said)
    guesses = guessed_roles(
        b for _, found in chain.from_iterable(parsed) for b in found if not b.hints
    )
    for examples in parsed:
        yield from _sentences(reading, markup, examples, guesses)


def _parsed(item: Item, markup: Markup) -> tuple[Item, list[Block]]:
    tokens, item.tokens = item.tokens, []
    return item, blocks(tokens, item.line, markup)


def _sentences(
    reading: Reading,
    markup: Markup,
    parsed: list[tuple[Item, list[Block]]],
    guesses: dict[tuple[str, ...], list[str]],
) -> Iterator[Sentence]:
    headings: dict[int, Sentence] = {}
    for item, found in parsed:
        for block in found:
            sentence = _begun(item, block, headings.get(id(item.parent)))
            if item.title:
                sentence.attributes[TEXT] = markup.text(item.title)
            is_heading = item.has_parts and not block.rows and not block.below
            reader = _SentenceReader(reading, markup, sentence)
            reader.fill(item, block, guesses.get(tuple(block.rows), []), is_heading)
            if is_heading or not (sentence.text or sentence.words or block.below or block.rows):
                headings[id(item)] = sentence
                if not is_heading and (note := sentence.get(NOTE)) and not item.parent:
                    reading.warn(sentence.place, f"This example has only a note: {note[:200]}")
            elif sentence.text or sentence.words or sentence.fields:
                yield sentence


def _begun(item: Item, block: Block, heading: Sentence | None) -> Sentence:
    sentence = Sentence(place=f"line {block.line}", label=item.label)
    if heading:
        sentence.language, sentence.metadata = heading.language, list(heading.metadata)
        sentence.add(NOTE, heading.get(NOTE)[:2000])
    return sentence


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, text.casefold()))


def _unquoted(text: str) -> tuple[str, str]:
    """A translation without its quotation marks, and what follows it, such as its source."""
    if match := _QUOTED.fullmatch(text):
        inner, rest = (group for group in match.groups() if group is not None)
        is_one = not re.search(r"^[^‘“]*[’'”](?!\w)[^‘“]*[‘“]", inner)
        if is_one and not rest[:1].isalnum():
            return inner, rest if has_letter(rest) else ""
    return text, ""


def _word(form: str, analysis: str, rows: dict[Field, str], warn: Warn) -> Word:
    """A space inside braces divides nothing, so it is hidden while the word is divided."""
    hidden = (text.replace(" ", "\0") for text in (form, analysis))
    word = analysed(next(hidden), next(hidden), rows, lambda said: warn(_shown(said)))
    word.form = form
    for morpheme in word.morphemes:
        morpheme.form = morpheme.form.replace("\0", " ").strip()
    if len(word.morphemes) == 1 and analysis.endswith("="):
        word.morphemes[0].attributes["type"] = "proclitic"
    return word


def _shown(message: str) -> str:
    return re.sub("[\0\u2400]", " ", message)


class _SentenceReader:
    def __init__(self, reading: Reading, markup: Markup, sentence: Sentence) -> None:
        self.reading, self.markup, self.sentence = reading, markup, sentence

    def fill(self, item: Item, block: Block, guesses: list[str], is_heading: bool) -> None:
        sentence, self.markup.asides = self.sentence, block.asides
        sentence.judgment = self.markup.text(item.judgment)
        first = _letters("".join(next(iter(block.rows.values()), [])))
        above = [found for line in block.above if (found := self._free(line))[1]]
        for hint, text in above:
            if hint or (_JUDGMENT.fullmatch(text) and (hint := "judgment")):
                self._put(hint, text)
            elif not block.rows and not is_heading:
                is_title = len(above) > 1 and text.endswith(":")
                self._put("note" if is_title or sentence.text else "sentence", text)
            elif first and ratio(_letters(text), first) > 70:
                self._put(self.reading.role("unaligned line", "sentence", text), text)
            else:
                self._put(self.reading.role("heading", "note", text), text)
        if match := _JUDGMENT.match(sentence.text):
            if not sentence.judgment and has_letter(sentence.text):
                sentence.judgment, sentence.text = match[0], sentence.text[match.end() :].strip()
        if block.rows:
            self._align(block, guesses)
        for line in block.below:
            hint, text = self._free(line)
            is_first = not sentence.get(TRANSLATION)
            self._put(hint or ("translation" if is_first or text[:1] == "‘" else "note"), text)
        for aside in block.asides:
            sentence.add(NOTE, _CLOSING.sub(r"\1’", aside))

    def _free(self, line: Line) -> tuple[str, str]:
        """The role that a comment gives to a free line, and its text."""
        stream, kept, hint = Stream(line), list[Token](), ""
        while stream:
            token = stream.pop()
            if token.text == "\\langinfo":
                name, family, cited = (self.markup.text(stream.argument()) for _ in range(3))
                self._put("language", name)
                given = {"family": family, "source": cited}
                self.sentence.metadata += [meta(k, text) for k, text in given.items() if text]
            elif token.text == "\\hfill" and any(t.text.isalpha() for t in kept):
                rest = []
                while stream:
                    rest.append(stream.pop())
                self.markup.asides.append(self.markup.text(rest))
            elif token.text.startswith(HINT):
                named = token.text.removeprefix(HINT)
                hint = named if named in (*ROLES, SPEAKER) else hint
            elif token.text not in TRANSLATES:
                kept.append(token)
        return hint, self.markup.text(kept)

    def _put(self, role: str, text: str) -> None:
        sentence = self.sentence
        if not text or role == "ignore":
            return
        if role == "translation":
            text, rest = _unquoted(text)
            row, count = TRANSLATION, sum(f.type == TRANSLATION.type for f in sentence.fields)
            row = row._replace(name=f"translation {count + 1}") if count else row
            sentence.add(row, _CLOSING.sub(r"\1’", text))
            sentence.add(NOTE, rest)
        elif role == "sentence":
            sentence.text = f"{sentence.text} {text}".strip()
        elif role == SPEAKER:
            sentence.attributes[SPEAKER] = text.removesuffix(":")
        elif role == "judgment":
            sentence.judgment = text
        elif role == "language":
            sentence.language = Language(text, "")
        elif role == "id":
            sentence.label = text
        elif role == "metadata":
            sentence.metadata.append(meta("comment", text))
        else:
            sentence.add({"glosses": GLOSS, "pos": POS}.get(role, NOTE), text)

    def _roles(self, block: Block, guesses: list[str]) -> Iterator[tuple[str, str, list[str]]]:
        """The role, the type of tier and the cells of each line."""
        hints = block.hints
        if len(hints) != len(block.rows) or any(h.split(" ")[0] not in ROLES for h in hints):
            hints = roles_for(block, guesses)
        for (name, cells), hint in zip(block.rows.items(), hints, strict=True):
            guess, _, type_ = hint.partition(" ")
            role = self.reading.role(name, guess, " ".join(cells))
            if role in _ALIGNED:
                yield role, type_ or name.lstrip("\\"), cells
            else:
                self._put(role, " ".join(filter(None, cells)))

    def _judge(self, rows: list[list[str]]) -> None:
        cells = rows[0]
        match = _JUDGMENT.match(cells[0]) if cells else None
        if not match or self.sentence.judgment or not has_letter("".join(cells)):
            return
        self.sentence.judgment, rest = match[0], cells[0][match.end() :]
        cells[0] = rest
        if not rest and len(cells) > len(rows[-1]):
            del cells[0]

    def _align(self, block: Block, guesses: list[str]) -> None:
        sentence, warn = self.sentence, self.reading.warner(self.sentence)
        self._judge(list(block.rows.values()))
        lines = list(self._roles(block, guesses))
        by_role = {role: cells for role, _, cells in reversed(lines)}
        base = by_role.get("morphemes") or by_role.get("words") or sentence.text.split()
        forms = by_role.get("words") or base
        if (under := paired(forms, base)) is None:
            warn(
                f"The first line has {len(forms)} words and the line of morphemes has"
                f" {len(base)}. The first is kept as the sentence."
            )
            self._put("note" if sentence.text else "sentence", " ".join(filter(None, forms)))
            forms, under = base, base
        on_morphemes, on_words = dict[Field, list[str]](), dict[Field, list[str]]()
        for role, type_, cells in lines:
            if cells is by_role.get("words") or cells is by_role.get("morphemes"):
                continue
            row = {"glosses": GLOSS, "pos": POS}.get(role) or Field(type_)
            if row in on_morphemes or row in on_words:
                row = row._replace(name=f"line {len(on_morphemes) + len(on_words) + 1}")
            found = paired([a or f for a, f in zip(under, forms, strict=True)], cells)
            if found is not None:
                (on_words if role == "word-field" else on_morphemes)[row] = found
            elif any(cells):
                sentence.add(row, " ".join(filter(None, cells)))
                name = "gloss" if role == "glosses" else type_
                warn(kept_whole(f"{name} line", len(cells), len(base)))
        for at, (form, analysis) in enumerate(zip(forms, under, strict=True)):
            own = {row: cells[at] for row, cells in on_morphemes.items()}
            analysis = analysis or form
            bare = unpunctuated(analysis, form or analysis, forms[at + 1 :])
            word = _word(form, analysis if block.hints else bare, own, warn)
            for row, cells in on_words.items():
                word.add(row, cells[at])
            if form or word.morphemes or word.fields:
                sentence.words.append(word)
