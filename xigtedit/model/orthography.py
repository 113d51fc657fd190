"""How a language is written: its letters, what parts its words, and its alphabetical order."""

import re
import unicodedata
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cached_property

from xigtedit.model.alphabet import Alphabet, SortKey
from xigtedit.model.folding import INVISIBLE, JOINERS, is_mark
from xigtedit.model.igt import Element, Metadata, Tier, metas
from xigtedit.model.languages import Language
from xigtedit.model.languages import language as language_in
from xigtedit.model.roles import Role, Roles, role
from xigtedit.model.tokens import SEPARATORS, ZERO_WIDTH_SPACE, Range, is_letter, with_brackets

TYPE = "xigtedit-orthography"
APOSTROPHES = "'’‘"

# Other punctuation between two letters stays in the word, as in `3.5`, `a:ma` and `ton=li`.
_NEVER_INSIDE = APOSTROPHES + "-,;—―…“”«»，。、！？；：「」『』"
_CLOSED_BY = {"'": "'", "‘": "’'", "’": "’", "‚": "‘’", "`": "'’"}


@dataclass(frozen=True)
class Orthography:
    letters: str = APOSTROPHES + "-"
    """The punctuation marks that are letters."""
    single_quotes: bool = True
    """Whether two apostrophes around a phrase are quotation marks."""
    breaks: str = ZERO_WIDTH_SPACE
    """The characters that part words as a space does."""
    multigraphs: tuple[str, ...] = ()
    alphabet: tuple[str, ...] = ()
    """Letters and multigraphs in their order."""

    def is_break(self, char: str) -> bool:
        return char.isspace() or char in self.breaks

    def words(self, text: str, known: Container[str] = ()) -> list[Range]:
        """Where the words stand, and the punctuation between them.

        `known` are words that keep their apostrophes even where those could be quotation marks.
        """
        found, cursor = list[Range](), 0
        for start, end in [*self.spelled(text, known), (len(text), len(text))]:
            marks = self._run.finditer(text, cursor, start)
            found += [match.span() for match in marks if match[0].strip(INVISIBLE)]
            found.append((start, cursor := end))
        return found[:-1]

    def spelled(self, text: str, known: Container[str] = ()) -> list[Range]:
        """Where the words stand, without the punctuation."""
        words = [self._widened(text, *core) for core in self._cores(text)]
        for at in range(1, len(words)):
            words[at] = max(words[at][0], words[at - 1][1]), words[at][1]
        quotes = set(self._quotes(text, words, known))
        return [(start + (start in quotes), end - (end - 1 in quotes)) for start, end in words]

    def signs(self, text: str, known: Container[str] = ()) -> set[int]:
        """Where a punctuation mark stands as a letter of a word."""
        places = {at for at, char in enumerate(text) if char in self.letters}
        words = self.spelled(text, known) if places else []
        return places.intersection(at for bounds in words for at in range(*bounds))

    def sort_key(self, text: str) -> SortKey:
        return self._alphabet.sort_key(text)

    def initial(self, text: str) -> str:
        return self._alphabet.initial(text)

    @cached_property
    def _alphabet(self) -> Alphabet:
        return Alphabet(self.alphabet, self.multigraphs, self.letters)

    @cached_property
    def _run(self) -> re.Pattern[str]:
        return re.compile(rf"[^\s{re.escape(self.breaks)}]+")

    @cached_property
    def _piece(self) -> re.Pattern[str]:
        parting = self.breaks + "".join(c for c in _NEVER_INSIDE if c not in self.letters)
        inner_comma = r"(?<=\d),(?=\d)|,(?=[^\s()]{1,40}\))"  # as in 3,5 and f(x,y)
        return re.compile(rf"(?:[^\s{re.escape(parting)}]|{inner_comma})+")

    def _cores(self, text: str) -> Iterator[Range]:
        """From the first to the last letter of each word, the signs not counted."""
        for piece in self._piece.finditer(text):
            start, end = piece.span()
            while start < end and not _is_seen_letter(text[start]):
                start += 1
            while start < end and not _is_seen_letter(text[end - 1]):
                end -= 1
            if start < end:
                yield with_brackets(text, start, end)

    def _widened(self, text: str, start: int, end: int) -> Range:
        """Take in the signs that touch a word."""
        own = self.letters + SEPARATORS.replace("-", "") + JOINERS
        while start and text[start - 1] in own:
            start -= 1
        while end < len(text) and text[end] in own:
            end += 1
        return start, end

    def _quotes(self, text: str, words: list[Range], known: Container[str]) -> Iterator[int]:
        """The apostrophes that are quotation marks. In doubt they are letters."""
        marks = [match.start() for match in re.finditer("['’‘‚`]", text)]
        if len(marks) < 2:
            return
        word_at = {at: bounds for bounds in words for at in range(*bounds)}
        opening, closing = list[int](), list[int]()
        for at in marks:
            start, end = word_at.get(at, (at, at + 1))
            if at in word_at and text[start:end] in known:
                continue
            if at == start and (at in word_at or text[at + 1 : at + 2].strip()):
                if at in word_at or not text[at - 1 : at].strip():
                    opening.append(at)
                    continue
            if at == end - 1 and text[at - 1 : at].strip():
                closing.append(at)

        def is_plain(at: int) -> bool:
            """Not in a word such as k'ak', which shows that it spells with apostrophes."""
            start, end = word_at.get(at, (at, at))
            return not re.search(r"\w['’]\w", text[start:end])

        alternate = len(opening) == len(closing) and sorted(opening + closing) == [
            at for pair in zip(opening, closing, strict=True) for at in pair
        ]
        done = -1
        for first in (at for at in opening if at > done):
            if first in word_at and not self.single_quotes:
                continue
            ends = [at for at in closing if at > first and text[at] in _CLOSED_BY[text[first]]]
            is_shaped = text[first] not in "'’"
            alike = [at for at in opening if text[at] == text[first]]
            if first in word_at and len(alike) > len(closing):
                is_shaped = False  # some ‘ has no partner, so it is a letter here
            elif is_shaped:
                later = next((at for at in alike if at > first), 0)
                ends = [at for at in ends if not later or at < later or at not in word_at]
            # After a stop, an apostrophe can be no letter.
            last = next((at for at in ends if at not in word_at), None)
            if ends and alternate and (is_shaped or (is_plain(first) and is_plain(ends[0]))):
                last = ends[0]
            elif ends and last is None and (is_shaped or first not in word_at):
                last = ends[-1]
            if last is not None:
                yield from (first, done := last)


DEFAULT = Orthography()


def _is_seen_letter(char: str) -> bool:
    return char.isalnum() or is_mark(char) or (is_letter(char) and char not in INVISIBLE)


def orthography_of(corpus: Metadata, language: Language | str | None = None) -> Orthography:
    """That of a language, or of the file's own language if it is None; else that of the file."""
    stated = {m.attributes.get("language", "").casefold(): m for m in statements(corpus)}
    if not stated:
        return DEFAULT
    names = names_of(language_in(corpus) if language is None else language)
    meta = next((stated[name] for name in (*names, "") if name in stated), None)
    return _from_attributes(dict(meta.attributes)) if meta else DEFAULT


def in_orthography(tier: Tier, roles: Roles) -> bool:
    """Whether a tier is written in the language itself, as glosses and translations are not."""
    is_text = role(tier) in (Role.PHRASES, Role.WORDS, Role.MORPHEMES)
    return is_text and not roles.of_translation(tier)


def statements(corpus: Metadata) -> list[Element]:
    return [meta for meta in metas(corpus) if meta.type == TYPE]


def names_of(language: Language | str | None) -> list[str]:
    """The code and the name of a language, also from a text such as `Tongan (ton)`."""
    language = _parsed(language) if isinstance(language, str) else language
    return [name.casefold() for name in reversed(language or ()) if name]


def name_for(language: str) -> str:
    """How a file refers to a language: by its code, or else by its name."""
    name, code = _parsed(language)
    return code or name


def _parsed(language: str) -> Language:
    coded = re.fullmatch(r"(.+) \((\S+)\)", language)
    return Language(*coded.groups()) if coded else Language(language)


def as_attributes(orthography: Orthography) -> dict[str, str]:
    """What differs from the default. Breaks are written by number, since most cannot be seen."""
    written, usual = _written(orthography), _written(DEFAULT)
    return {name: value for name, value in written.items() if value != usual[name]}


def _written(orthography: Orthography) -> dict[str, str]:
    return {
        "letters": orthography.letters,
        "single-quotes": "yes" if orthography.single_quotes else "no",
        "breaks": " ".join(f"U+{ord(char):04X}" for char in orthography.breaks),
        "multigraphs": " ".join(orthography.multigraphs),
        "alphabet": " ".join(orthography.alphabet),
    }


def _from_attributes(attributes: dict[str, str]) -> Orthography:
    given = _written(DEFAULT) | attributes
    codes = re.findall(r"U\+((?:10|[0-9A-F])?[0-9A-F]{4})\b", given["breaks"].upper())
    return Orthography(
        "".join(given["letters"].split()),
        given["single-quotes"] != "no",
        "".join(filter(can_break, (chr(int(code, 16)) for code in codes))),
        tuple(given["multigraphs"].split()),
        tuple(given["alphabet"].split()),
    )


def can_break(char: str) -> bool:
    """The catalog's index of words holds for any orthography whose breaks are of this kind."""
    return unicodedata.category(char)[0] in "PSZ" or char == ZERO_WIDTH_SPACE
