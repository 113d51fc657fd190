"""The form in which formats meet: a sentence, its words, their morphemes, and fields on each."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from xigtedit.formats.source.shape import Cell
from xigtedit.model import imported, texts
from xigtedit.model.igt import Element, Igt
from xigtedit.model.languages import Language
from xigtedit.model.separators import INFIX
from xigtedit.model.tokens import SEPARATORS

# The attributes of a sentence that formats with recordings share. Times are in milliseconds.
START, END, SPEAKER = imported.START, imported.END, imported.SPEAKER

_AFFIXES = {"-": ("prefix", "suffix"), "=": ("proclitic", "enclitic"), "~": ("prefix", "suffix")}


class Field(NamedTuple):
    """A row of annotation, which becomes a tier of this `type`. `name` tells like rows apart."""

    type: str
    lang: str = ""
    name: str = ""


GLOSS, POS, TRANSLATION, NOTE = map(Field, ("glosses", "pos", "translations", "notes"))


@dataclass(kw_only=True, slots=True)
class Unit:
    """`guessed` are the fields that a program proposed. `attributes` go on the item or IGT.

    A writer's words and morphemes have the `key` of their item.
    """

    fields: dict[Field, str] = field(default_factory=dict)
    guessed: set[Field] = field(default_factory=set)
    attributes: dict[str, str] = field(default_factory=dict)
    key: str = field(default="", compare=False)

    def get(self, wanted: Field) -> str:
        """The first field of this type, in whatever language."""
        return next((text for f, text in self.fields.items() if f.type == wanted.type), "")

    def add(self, row: Field, text: str, joiner: str = " ") -> None:
        """Blank text is left out, and a second text for one row is joined to the first."""
        if text := text.strip():
            before = self.fields.get(row)
            self.fields[row] = before + joiner + text if before else text


@dataclass(slots=True)
class Morpheme(Unit):
    """`form` has no separators. `mark` is the one before it: -, =, ~, or < for an infix.

    The attribute `type` says what kind it is, in FLEx's words: prefix, enclitic and so on.
    """

    form: str
    mark: str = ""


@dataclass(slots=True)
class Word(Unit):
    """`head` counts from 1, with 0 for the root. `is_guess` is about its morphemes.

    Words that are written as one, as `a el` is `al`, share a `token`: a number, and that text.
    """

    form: str
    morphemes: list[Morpheme] = field(default_factory=list)
    head: int | None = None
    relation: str = ""
    is_guess: bool = False
    token: tuple[int, str] | None = None


@dataclass(slots=True)
class Sentence(Unit):
    """Without `text`, the words make it. A gloss among its own fields is a whole, unaligned line.

    `place` is where it stands in its source, such as `line 12`. `lang` is the code of its writing
    system. `label` is what the source calls it, which becomes its id if it can be one.
    A reader that records its file's shape gives the `record` that it was made of. A writer gets
    the `differences` of that from the shape, by the id of the source, and the entries with those
    of any IGTs that were `merged` into it.
    """

    text: str = ""
    words: list[Word] = field(default_factory=list)
    label: str = ""
    place: str = ""
    lang: str = ""
    language: Language | None = None
    judgment: str = ""
    metadata: list[Element] = field(default_factory=list)
    record: list[Cell] | None = field(default=None, compare=False)
    differences: dict[str, str] = field(default_factory=dict, compare=False)
    merged: list[Element] = field(default_factory=list, compare=False)

    @property
    def text_id(self) -> str:
        """The id of the text that it belongs to, if it names one."""
        block = Element("", {}, "metadata", None, tuple(self.metadata))
        return texts.text_id(Igt("", self.attributes, (), (block,))) or ""


def meta(type_: str, text: str | None = None, attributes: dict[str, str] | None = None) -> Element:
    """A `<meta>`, for a sentence's metadata or the corpus's."""
    return Element("", {"type": type_, **(attributes or {})}, "meta", text or None)


def from_affixes(written: Iterable[str]) -> list[Morpheme]:
    """The morphemes of one word from tokens that carry their separators, as `m-`, `iasa`, `-ne`."""
    morphemes, pending = list[Morpheme](), ""
    for token in written:
        form = token.strip(SEPARATORS) or token
        before, _, after = token.partition(form)
        morpheme = Morpheme(form, (before[:1] or pending or "-") if morphemes else before[:1])
        if before and after:
            morpheme.attributes["type"] = "infix"
        elif before or after:
            morpheme.attributes["type"] = _AFFIXES[(before or after)[0]][bool(before)]
        morphemes.append(morpheme)
        # What joins a prefix or clitic to the host passes over an infix between them.
        pending = pending if pending and before == after == "-" else after[:1]
    return morphemes


def as_affixes(morphemes: list[Morpheme]) -> list[str]:
    """The reverse of `from_affixes`. Of unknown kinds, the later one gets the separator."""
    tokens = []
    for at, morpheme in enumerate(morphemes):
        kind = morpheme.attributes.get("type", "")
        later = [m for m in morphemes[at + 1 :] if m.mark != INFIX]
        following = later[0].mark if later else ""
        if kind == "infix" or morpheme.mark == INFIX:
            edge = "~" if morpheme.mark == "~" else "-"
            tokens.append(edge + morpheme.form + edge)
        elif kind in ("prefix", "proclitic"):
            tokens.append(morpheme.form + (following or ("=" if kind == "proclitic" else "-")))
        elif kind in ("suffix", "enclitic"):
            tokens.append((morpheme.mark or ("=" if kind == "enclitic" else "-")) + morpheme.form)
        else:
            before = "" if _carries(tokens, morphemes[:at], morpheme.mark) else morpheme.mark
            # Between two bare stems, an infix would read as a linking element.
            is_before_host = later and later[0] is not morphemes[at + 1]
            is_open = is_before_host and not (kind or before or later[0].attributes.get("type"))
            tokens.append(before + morpheme.form + following * bool(is_open))
    return tokens


def _carries(tokens: list[str], morphemes: list[Morpheme], mark: str) -> bool:
    """Whether the morphemes so far end in the separator of the next, which then needs none."""
    for token, morpheme in zip(reversed(tokens), reversed(morphemes), strict=True):
        if morpheme.mark != INFIX:
            return not token.endswith(morpheme.form) or morpheme.attributes.get("type") == "infix"
        if mark == "-":
            return True
    return False
