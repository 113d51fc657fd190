"""The command that clears a flag."""

from xigtedit.editing.commands.base import Command
from xigtedit.editing.draft import Draft
from xigtedit.model.flags import unflagged


class Accept(Command, tag="accept", frozen=True):
    """Clear the flag of an item or of a tier."""

    title = "Accept a flag"

    item: str | None = None
    tier: str | None = None

    def run(self, draft: Draft) -> None:
        if self.item is not None:
            draft.put(unflagged(draft.item(self.item)))
            draft.edited.add(self.item)
        if self.tier is not None:
            draft.put_tier(unflagged(draft.tier(self.tier)))
