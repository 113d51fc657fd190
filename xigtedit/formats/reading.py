"""What a reader is given: the file, the user's choices, and a place to report to."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from xigtedit.formats.decoding import decode, decode_head, is_plain_utf8
from xigtedit.formats.evidence.doubt import Doubt
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.source.shape import Shape
from xigtedit.formats.xigt.frame import root_name
from xigtedit.model.igt import Element

if TYPE_CHECKING:
    from lxml.etree import _Element as XmlElement

# What a marker, tier or column can be taken for. Nothing is left out unless the user says `ignore`.
ROLES = {
    "id": "Name of the sentence",
    "sentence": "Sentence",
    "words": "Words",
    "morphemes": "Morphemes",
    "glosses": "Glosses",
    "pos": "Word classes",
    "translation": "Translation",
    "language": "Language",
    "morpheme-field": "Another row under the morphemes",
    "word-field": "Another row under the words",
    "note": "Note on the sentence",
    "metadata": "Metadata",
    "ignore": "Leave out",
}


class Remark(NamedTuple):
    """`place` is in the source, such as `line 12`, and `igt` is the id of the IGT made of it."""

    place: str
    message: str
    igt: str = ""

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.place, self.igt and f"IGT {self.igt}"]))
        return f"{place}: {self.message}" if place else self.message


class Guess(NamedTuple):
    name: str
    role: str
    sample: str


@dataclass
class Reading:
    """`beside` gives the bytes of another file of the same data set, or None if there is none."""

    data: bytes
    name: str = ""
    encoding: str | None = None
    roles: Mapping[str, str] = field(default_factory=dict)
    beside: Callable[[str], bytes | None] = lambda _: None
    remarks: list[Remark] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    """Each is also among the remarks."""
    guesses: dict[str, Guess] = field(default_factory=dict)
    metadata: list[Element] = field(default_factory=list)
    """The `<meta>` elements of the corpus. A reader may add to them at any time."""
    attributes: dict[str, str] = field(default_factory=dict)
    used_encoding: str = ""
    shape: Shape | None = None
    """How the file is laid out. A reader sets it before it yields the first sentence."""

    def warn(self, place: str, message: str) -> None:
        """A remark made before a sentence is yielded is linked to that sentence."""
        self.remarks.append(Remark(place, message))

    def doubt(self, place: str, doubt: Doubt) -> None:
        self.doubts.append(doubt)
        self.warn(place, str(doubt))

    def warner(self, sentence: Sentence) -> Callable[[str], None]:
        return lambda message: self.warn(sentence.place, message)

    def chosen(self, name: str) -> str | None:
        """The role that the user has given to a marker, tier or column."""
        loose = {key.lstrip("\\").casefold(): role for key, role in self.roles.items()}
        return self.roles.get(name) or loose.get(name.lstrip("\\").casefold())

    def role(self, name: str, guess: str, sample: str = "") -> str:
        """The role of a marker, tier or column: the user's choice, or else this guess."""
        role = self.chosen(name) or guess
        self.guesses[name] = Guess(name, role, sample[:80])
        return role

    @cached_property
    def text(self) -> str:
        """With plain line feeds, and without a byte-order mark."""
        text, self.used_encoding = decode(self.data, self.encoding, self.warn)
        return text

    @cached_property
    def head(self) -> str:
        """The beginning of the text, for telling its format. Empty if it is no text."""
        text = decode_head(self.data)
        return "" if text.count("\0") * 100 > len(text) else text.replace("\0", "")

    @cached_property
    def root(self) -> str:
        """The local name of the root element, if the file is XML."""
        return root_name(self.head) or ""

    def xml(self) -> "XmlElement":
        """The root element, without comments. No entity is expanded and nothing is fetched."""
        from xigtedit.formats.xml_parsing import parsed, prepared  # lxml is slow to import

        if not self.encoding and self.data[:1] == b"<" and is_plain_utf8(self.data):
            self.used_encoding = "utf-8"
            return parsed(self.data)
        data = prepared(self.text)
        del self.text  # it is not to stay in memory beside the tree
        return parsed(data)
