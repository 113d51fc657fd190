"""A sentence as words that know their heads and dependents, in a form that can be rearranged."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

VERBS = ("VERB", "AUX")
NOUNS = ("NOUN", "PROPN", "PRON", "NUM")


class Span(NamedTuple):
    """A phrase, with the numbers of its first and its last word."""

    label: str
    first: int
    last: int


@dataclass(eq=False)
class Word:
    """`first` and `last` number the ends of the stretch that it heads, once that is known."""

    at: int
    form: str = ""
    tag: str = ""
    relation: str = ""
    first: int = 0
    last: int = 0
    children: list["Word"] = field(default_factory=list, repr=False)
    head: "Word" = field(init=False, repr=False)

    def __post_init__(self) -> None:
        self.head = self

    def attach(self, head: "Word", relation: str = "") -> None:
        if self.head is not self:
            self.head.children.remove(self)
        self.head, self.relation = head, relation or self.relation
        head.children.append(self)
        head.children.sort(key=lambda child: child.at)

    def promote(self, relation: str, moving: Iterable["Word"]) -> None:
        """Take the head's place. That gets this relation, and these of its dependents follow."""
        old, others = self.head, [word for word in moving if word is not self]
        self.attach(old.head, old.relation)
        old.attach(self, relation)
        for word in others:
            word.attach(self)

    def having(self, *relations: str) -> list["Word"]:
        return [child for child in self.children if child.relation in relations]

    @property
    def left(self) -> list["Word"]:
        return [child for child in self.children if child.at < self.at]

    @property
    def right(self) -> list["Word"]:
        return [child for child in self.children if child.at > self.at]

    @property
    def is_clause(self) -> bool:
        return self.tag in VERBS or bool(self.having("subj", "aux", "cop"))

    def descendants(self) -> list["Word"]:
        """Each after its head."""
        found = list(self.children)
        for word in found:
            found += word.children
        return found
