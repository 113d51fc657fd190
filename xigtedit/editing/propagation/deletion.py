"""Work out what goes with a deleted item, ask if that is a loss, and take it all out."""

from collections.abc import Collection

from xigtedit.editing import questions
from xigtedit.editing.draft import Draft
from xigtedit.editing.transcription import decide
from xigtedit.model.igt import CHILDREN
from xigtedit.model.roles import STRUCTURES, Role, role
from xigtedit.model.stretches import follows, own_stretches
from xigtedit.model.suggestions import is_guess, is_suggested


def deleted_with(draft: Draft, keys: Collection[str]) -> dict[str, None]:
    """These items, and those that would be left with nothing to stand for, parents first."""
    deleted = dict.fromkeys(keys)
    pending = list(keys)
    while pending:
        for key, attribute in draft.referrers(pending.pop()):
            if key in deleted or _outlives(draft, key, attribute):
                continue
            if all(target in deleted for _, target in draft.links(key, attribute)):
                deleted[key] = None
                pending.append(key)
    return deleted


def _outlives(draft: Draft, key: str, attribute: str) -> bool:
    """Whether an item still means something without this reference."""
    kind = role(draft.tier_of(key))
    if kind is Role.LINES:
        return True
    if kind is Role.DEPENDENCIES and attribute.endswith("head"):
        return not is_suggested(draft.items[key])
    return attribute == "content" and kind in (Role.POS, *STRUCTURES)


def _is_part(draft: Draft, key: str, deleted: Collection[str]) -> bool:
    """Whether an item is only a piece of deleted text, with nothing of its own to lose."""
    own = own_stretches(draft, key)
    return bool(own) and all(s.parent in deleted and follows(draft, s) for s in own)


def ask_before_deleting(draft: Draft, key: str, has_own_content: bool = False) -> str:
    """`delete` if nothing would be lost with this item, and otherwise the user's answer."""
    deleted = deleted_with(draft, [key])
    losses = [other for other in deleted if other != key and not _is_part(draft, other, deleted)]
    harmed = [
        referrer
        for other in deleted
        for referrer, attribute in draft.referrers(other)
        if referrer not in deleted and attribute not in (*CHILDREN, "content")
    ]
    at_stake = [*losses, *harmed, *[key] * has_own_content]
    if not at_stake:
        return "delete"
    question = questions.delete(draft, key, losses, has_own_content)
    if all(is_guess(draft.tier_of(other), draft.items[other]) for other in at_stake):
        return draft.presume(question, "delete")
    return decide(draft, [key], question, "delete" if key in draft.edited else "flag")


def drop_references(draft: Draft, deleted: Collection[str]) -> None:
    """Free the surviving items from the deleted ones."""
    survivors = {
        (key, attribute): None
        for target in deleted
        for key, attribute in draft.referrers(target)
        if key not in deleted
    }
    for key, attribute in survivors:
        former = draft.selection(key, attribute) or ""
        was_selector = attribute == draft.items[key].selector
        draft.redirect(
            key, attribute, lambda _, link: [] if link.target in deleted else [link.span]
        )
        if attribute not in draft.items[key].attributes:
            if was_selector:
                draft.set_text(key, draft.text(key))
            elif attribute.endswith("head"):
                draft.flag(key, "headless", former)
