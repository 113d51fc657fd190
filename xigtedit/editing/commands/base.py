"""What all commands share."""

from typing import ClassVar

from msgspec import Struct

from xigtedit.editing.draft import Draft
from xigtedit.model.network import Network


class Command(Struct, tag_field="op", frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A change to one IGT. Items and tiers are named by id, or by key where ids repeat."""

    title: ClassVar[str]
    """What the undo history calls it."""

    igt: str
    choice: str | tuple[str, ...] | None = None

    @property
    def answers(self) -> tuple[str, ...]:
        return (self.choice,) if isinstance(self.choice, str) else self.choice or ()

    def overwrites(self, network: Network) -> str | None:
        """The text of the cell that the command was typed into, if it was typed into one."""
        return None

    def run(self, draft: Draft) -> None:
        raise NotImplementedError
