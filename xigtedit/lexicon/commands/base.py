"""What the commands on entries share."""

from typing import Annotated, NamedTuple, TypeVar

from msgspec import Meta

from xigtedit.editing.commands.base import Command
from xigtedit.errors import Refusal
from xigtedit.lexicon.entry import (
    Sense,
    Texts,
    bare,
)
from xigtedit.lexicon.revision import Place, Revision

T = TypeVar("T")
Number = Annotated[int, Meta(ge=0)]


class Done(NamedTuple):
    """What to tell the user, and the key of the entry that they will want to see next."""

    summary: str
    entry: str | None = None


class EntryCommand(Command, frozen=True, kw_only=True):
    """An entry is named by its key. The texts follow a change of form or gloss, apart from the
    morphemes in `skip`, and not at all without `in_texts`."""

    in_texts: bool = True
    skip: frozenset[Place] = frozenset()

    def overwrites(self, lexicon: Revision) -> str | None:
        """The text of the field that the command was typed into, if it was typed into one."""
        return None

    def run(self, lexicon: Revision) -> Done:
        raise NotImplementedError


def checked_form(text: str) -> str:
    if not bare(text):
        raise Refusal("an entry needs a form")
    return text.strip()


def texts_of(tag: str, text: str) -> Texts:
    return {tag: text.strip()} if text.strip() else {}


def new_sense(lexicon: Revision, gloss: str, word_class: str) -> Sense:
    return Sense(word_class=word_class.strip(), glosses=texts_of(lexicon.gloss_language, gloss))


def part_at(parts: tuple[T, ...], at: int, noun: str) -> T:
    if at >= len(parts):
        raise Refusal(f"this {noun} is no longer there")
    return parts[at]


def with_parts(parts: tuple[T, ...], at: int, new: list[T]) -> tuple[T, ...]:
    return (*parts[:at], *new, *parts[at + 1 :])
