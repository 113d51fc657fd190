"""What all commands share."""

from collections.abc import Mapping
from typing import ClassVar, TypeVar

import msgspec
from msgspec import Struct

from xigtedit.editing.draft import Draft
from xigtedit.errors import Refusal
from xigtedit.model.network import Network
from xigtedit.model.sentence_kind import SentenceKind


class Command(Struct, tag_field="op", frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A change that a user can ask for. Its tag is its `op`."""

    title: ClassVar[str]
    """What the undo history calls it."""

    presumed: SentenceKind | None = None
    """What the sentences are taken for in a file that does not say. The page's edits have it."""


C = TypeVar("C", bound=Command)


def by_op(*commands: type[C]) -> dict[str, type[C]]:
    return {str(command.__struct_config__.tag): command for command in commands}


def from_json(data: object, commands: Mapping[str, type[C]]) -> C:
    if not isinstance(data, dict):
        raise Refusal("a command is a JSON object with the fields igt and op")
    if not isinstance(op := data.get("op"), str) or op not in commands:
        raise Refusal(f"“{op}” is no command; op is one of {', '.join(commands)}")
    try:
        return msgspec.convert(data, commands[op])
    except (msgspec.ValidationError, UnicodeError, RecursionError) as error:
        raise Refusal(f"the {op} command is not valid: {error}") from None


class IgtCommand(Command, frozen=True, kw_only=True):
    """A change to one IGT. Items and tiers are named by id, or by key where ids repeat."""

    igt: str
    choice: str | tuple[str, ...] | None = None

    @property
    def answers(self) -> tuple[str, ...]:
        return (self.choice,) if isinstance(self.choice, str) else self.choice or ()

    def overwrites(self, network: Network) -> str | None:
        """The text of the cell that the command was typed into, if it was typed into one.
        A suggestion does not count: it may change at any time, and is nobody's work."""
        return None

    def run(self, draft: Draft) -> None:
        raise NotImplementedError
