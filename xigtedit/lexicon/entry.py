"""The parts of a lexicon, as immutable values. They have what LIFT has, as far as it is shown."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from msgspec import Struct

Texts = Mapping[str, str]
"""One thing in several languages or scripts, by language tag. The first is the main one."""

UNKNOWN_LANGUAGE = "und"

# What FLEx writes before and after a form of each morph type.
MORPH_TYPES = {
    "stem": ("", ""),
    "root": ("", ""),
    "prefix": ("", "-"),
    "suffix": ("-", ""),
    "infix": ("-", "-"),
    "circumfix": ("", ""),
    "proclitic": ("", "="),
    "enclitic": ("=", ""),
    "clitic": ("", ""),
    "particle": ("", ""),
    "bound root": ("*", ""),
    "bound stem": ("*", ""),
    "phrase": ("", ""),
}


class Origin(NamedTuple):
    """The XML of an entry, and the byte at which the element of a part begins in it."""

    source: str
    start: int = 0


class Part(Struct, frozen=True, kw_only=True, gc=False):
    """Whatever the XML of its `origins` has beyond the part's fields is written with it. A part
    has none if it is new, and several if it was merged."""

    origins: tuple[Origin, ...] = ()


class Allomorph(Part, frozen=True):
    forms: Texts = {}
    morph_type: str = ""


class Relation(Part, frozen=True):
    """`target` is the id of an entry or a sense."""

    type: str = ""
    target: str = ""


class Field(Part, frozen=True):
    """What LIFT has no element for, such as a home-made marker of a Toolbox dictionary."""

    name: str = ""
    texts: Texts = {}


class Example(Part, frozen=True):
    forms: Texts = {}
    translations: Texts = {}
    reference: str = ""


class Sense(Part, frozen=True):
    id: str = ""
    word_class: str = ""
    glosses: Texts = {}
    definitions: Texts = {}
    note: Texts = {}
    examples: tuple[Example, ...] = ()
    relations: tuple[Relation, ...] = ()
    fields: tuple[Field, ...] = ()
    subsenses: "tuple[Sense, ...]" = ()

    @property
    def gloss(self) -> str:
        return main(self.glosses)


class Entry(Part, frozen=True):
    """`forms` are what texts are divided into, with the hyphens of an affix. `citation` is the
    headword where that differs. `homograph` is 0 for none, and the dates are as LIFT has them."""

    id: str = ""
    guid: str = ""
    forms: Texts = {}
    citation: Texts = {}
    homograph: int = 0
    morph_type: str = ""
    allomorphs: tuple[Allomorph, ...] = ()
    senses: tuple[Sense, ...] = ()
    note: Texts = {}
    relations: tuple[Relation, ...] = ()
    fields: tuple[Field, ...] = ()
    created: str = ""
    modified: str = ""
    deleted: str = ""

    @property
    def headword(self) -> str:
        return main(self.citation) or main(self.forms)

    @property
    def spellings(self) -> list[str]:
        """All that may stand for it in a text, without the marks of affixes."""
        parts: tuple[Entry | Allomorph, ...] = (self, *self.allomorphs)
        forms = [form for part in parts for form in part.forms.values()] or [self.headword]
        return [*dict.fromkeys(filter(None, map(bare, forms)))]

    def all_senses(self) -> Iterator[Sense]:
        """Each is followed by its subsenses."""
        waiting = list(self.senses[::-1])
        while waiting:
            yield (sense := waiting.pop())
            waiting += sense.subsenses[::-1]


def main(texts: Texts) -> str:
    return next(iter(texts.values()), "")


def bare(form: str) -> str:
    return form.strip().lstrip("*").strip("-=~")


def marked(form: str, morph_type: str) -> str:
    before, after = MORPH_TYPES.get(morph_type, ("", ""))
    return f"{before}{bare(form)}{after}"


def morph_type_of(form: str) -> str:
    """What the marks around a form say."""
    plain = bare(form)
    return next((kind for kind in MORPH_TYPES if plain and marked(plain, kind) == form), "stem")
