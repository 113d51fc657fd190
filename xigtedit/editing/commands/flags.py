"""The command that clears a flag."""

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.draft import Draft
from xigtedit.model.flags import unflagged
from xigtedit.model.remarks import without_remarks


class Accept(IgtCommand, tag="accept", frozen=True):
    """Clear the flag of an item or of a tier; or with neither, the remarks of an import."""

    title = "Accept a flag"

    item: str | None = None
    tier: str | None = None

    def run(self, draft: Draft) -> None:
        if self.item is not None:
            draft.put(unflagged(draft.item(self.item)))
            draft.edited.add(self.item)
        if self.tier is not None:
            draft.put_tier(unflagged(draft.tier(self.tier)))
        if self.item is self.tier is None:
            draft.igt = without_remarks(draft.igt)
