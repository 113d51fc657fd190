"""Commands that split, merge, insert and delete items."""

from itertools import pairwise

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.text import set_text
from xigtedit.editing.commands.trees import delete_node
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.insert import insert_token
from xigtedit.editing.items.merge import merge
from xigtedit.editing.items.split import split
from xigtedit.editing.items.standoff import reserve
from xigtedit.editing.items.text import delete, finish_structure
from xigtedit.editing.propagation.new_tokens import add_parts
from xigtedit.editing.transcription import is_fixed
from xigtedit.errors import Refusal
from xigtedit.model.infixes import is_infix, with_infixes
from xigtedit.model.roles import STRUCTURES, Role, is_segmenting, role
from xigtedit.model.stretches import follows, own_stretches, sharing_with, text_attribute
from xigtedit.model.tokens import Grain, runs
from xigtedit.model.wording import describe, quote


def editable_text(draft: Draft, key: str) -> str:
    """The value of an item that is a piece of text, which arcs, links and nodes are not."""
    draft.editable(key)
    if role(draft.tier_of(key)) in STRUCTURES:
        raise Refusal(f"the {describe(draft, key)} is part of a structure, and no piece of text")
    if draft.value(key) is None:
        raise Refusal(f"the text of {key} cannot be worked out; mend its reference first")
    return draft.text(key)


class SplitItem(IgtCommand, tag="split_item", frozen=True):
    """Cut an item at an offset. Spaces and separators at the cut go to neither part."""

    title = "Split"

    item: str
    at: int

    def run(self, draft: Draft) -> None:
        text = editable_text(draft, self.item)
        grain = max(draft.roles.grain(draft.tier_of(self.item)), Grain.WORD)
        start = end = self.at
        while 0 < start <= len(text) and grain.divides_at(text[start - 1]):
            start -= 1
        while 0 <= end < len(text) and grain.divides_at(text[end]):
            end += 1
        if start <= 0 or end >= len(text):
            raise Refusal(
                f"the {describe(draft, self.item)} ({self.item}) cannot be split at {self.at}:"
                " there must be text on both sides"
            )
        added = split(draft, self.item, [(start, end)])
        draft.focus = added[0]
        finish_structure(draft, added)


class MergeItems(IgtCommand, tag="merge_items", frozen=True):
    """With `close_gap`, the spaces or separators between the items leave the text too."""

    title = "Merge"

    items: tuple[str, ...]
    close_gap: bool = False

    def run(self, draft: Draft) -> None:
        keys = list(dict.fromkeys(self.items))
        for key in keys:
            editable_text(draft, key)
        names = ", ".join(self.items)
        if len(keys) < 2 or len({draft.tier_of(key).key for key in keys}) > 1:
            raise Refusal(f"merging takes two or more items of one tier, and not {names or 'none'}")
        keys = draft.in_order(keys)
        if any(draft.index(a) + 1 != draft.index(b) for a, b in pairwise(keys)):
            raise Refusal(f"{names} cannot be merged, since they are not neighbours")
        tier = draft.tier_of(keys[0])
        wholes = {tuple(draft.targets(key, text_attribute(draft, key))) for key in keys}
        if role(tier) is Role.MORPHEMES and len(wholes) > 1:
            raise Refusal(f"{names} are parts of different words; merge the words first")
        _refuse_overlap(draft, keys)
        texts = [draft.text(key) for key in keys]
        if role(tier) is Role.WORDS and not all(texts):
            raise Refusal(f"{keys[texts.index('')]} is a word without text; delete it instead")
        merge(draft, keys)
        draft.focus = keys[0]
        finish_structure(draft, [])
        own = own_stretches(draft, keys[0])
        # A hyphen that the transcription has between two morphemes is a letter again.
        if self.close_gap and not any(follows(draft, s) and is_fixed(draft, *s.place) for s in own):
            self._close_gaps(draft, keys[0], texts)

    def _close_gaps(self, draft: Draft, key: str, texts: list[str]) -> None:
        grain, at = max(draft.roles.grain(draft.tier_of(key)), Grain.WORD), 0
        for text, following in pairwise(texts):
            value, at = draft.text(key), at + len(text)
            end = value.find(following, at)
            if end > at and not runs(value[at:end], grain):
                with draft.answering("keep"):
                    set_text(draft, key, value[:at] + value[end:], typed=(at, end))
            else:
                at = max(at, end)


def _refuse_overlap(draft: Draft, keys: list[str]) -> None:
    """An infix, or one word of a contraction, cannot join a neighbour and leave the rest."""
    for key in [key for key in keys if is_infix(draft, key)]:
        family = with_infixes(draft, key)
        if not set(keys) <= set(family) and not set(family) <= set(keys):
            raise Refusal(f"the {describe(draft, key)} is an infix; merge it with its host first")
    for key in keys if role(draft.tier_of(keys[0])) is Role.WORDS else ():
        rest = [s for s in sharing_with(draft, key) if s.item not in keys]
        if rest and not set(keys) <= {key, *(s.item for s in sharing_with(draft, key))}:
            written = quote(draft.text(rest[0].parent)[rest[0].start : rest[0].end])
            raise Refusal(
                f"the {describe(draft, key)} is part of {written}; merge the words of that first"
            )


class InsertItem(IgtCommand, tag="insert_item", frozen=True):
    """Add an item beside another. A new word goes into the sentence too."""

    title = "Insert"

    item: str
    text: str
    before: bool = False

    def run(self, draft: Draft) -> None:
        flagged = draft.item(self.item)
        editable_text(draft, self.item)
        draft.put(flagged)  # it only marks the place
        if not self.text.strip():
            raise Refusal("the new item needs some text")
        tier, own = draft.tier_of(self.item), own_stretches(draft, self.item)
        targets = draft.targets(self.item, "alignment")
        at = draft.index(self.item) + (not self.before)
        if is_segmenting(tier) and own:
            key = insert_token(draft, self.item, self.text, self.before)
        elif targets and not is_segmenting(tier) and role(tier) is not Role.LINES:
            key = reserve(draft, tier, "alignment", targets[0], self.text, in_line=not self.before)
            draft.move(key, at)
            set_text(draft, key, self.text)
        else:
            attribute = text_attribute(draft, self.item) if is_segmenting(tier) else None
            wholes = draft.targets(self.item, attribute)
            pointer = {attribute: draft.nameable(wholes[0])} if attribute and wholes else {}
            key = draft.add(tier.key, at, pointer, self.text)
            finish_structure(draft, add_parts(draft, key))
        draft.focus = key


class DeleteItem(IgtCommand, tag="delete_item", frozen=True):
    """With `keep_text`, the line or sentence keeps the item's characters."""

    title = "Delete"

    item: str
    keep_text: bool = False

    def run(self, draft: Draft) -> None:
        draft.editable(self.item)
        if role(draft.tier_of(self.item)) is Role.TREE:
            delete_node(draft, self.item)
        else:
            delete(draft, self.item, erase=not self.keep_text)
