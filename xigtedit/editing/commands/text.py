"""The command that changes an item's text."""

from xigtedit.editing import questions
from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.segment import segment, take_in_letters
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.analysis import analyse
from xigtedit.editing.items.insert import make_room
from xigtedit.editing.items.spacing import hidden_edges
from xigtedit.editing.items.text import delete, update_dependents, write_own, write_through
from xigtedit.editing.propagation.diff import compare
from xigtedit.editing.transcription import keeps_text
from xigtedit.model.glossed_words import morphemes_with
from xigtedit.model.network import Network
from xigtedit.model.roles import STRUCTURES, Role, role
from xigtedit.model.stretches import own_stretches
from xigtedit.model.suggestions import is_suggested
from xigtedit.model.tokens import Grain, Range


class SetText(IgtCommand, tag="set_text", frozen=True):
    title = "Change text"

    item: str
    text: str
    shadow: bool = False
    propagate: bool = True
    range: Range | None = None

    def overwrites(self, network: Network) -> str | None:
        item = network.items.get(self.item)
        return network.text(self.item) if item and not is_suggested(item) else None

    def run(self, draft: Draft) -> None:
        set_text(draft, self.item, self.text, self.shadow, self.propagate, self.range)


def set_text(
    draft: Draft,
    key: str,
    text: str,
    shadow: bool = False,
    propagate: bool = True,
    typed: Range | None = None,
) -> None:
    if draft.item(key) and text == draft.text(key):
        return
    item = draft.editable(key)
    if not text:
        if is_shadow(draft, key) or (role(draft.tier_of(key)) in STRUCTURES and item.text):
            draft.set_text(key, None)
            update_dependents(draft, [key], enabled=propagate)
        else:
            delete(draft, key, erase=propagate and not shadow)
        return
    # A gloss on suggested morphemes teaches nothing, and whoever corrects it has accepted them.
    for morpheme in morphemes_with(draft, key):
        draft.confirm(morpheme)
    if role(draft.tier_of(key)) is Role.MORPHEMES and keeps_text(draft):
        if propagate and not shadow and _divides(draft, key, text):
            draft.focus = segment(draft, key, text)[-1]
            return
        take_in_letters(draft, key, text)
    is_empty_word = role(draft.tier_of(key)) is Role.WORDS and not draft.text(key)
    if is_empty_word and propagate and not shadow and own_stretches(draft, key):
        make_room(draft, key, text)
    change = compare(draft.text(key), text, typed, hidden_edges(draft, key))
    if (
        shadow
        or not propagate
        or is_shadow(draft, key)
        or not write_through(draft, key, change.splices)
    ):
        write_own(draft, key, change, propagate)


def _divides(draft: Draft, key: str, text: str) -> bool:
    """Whether what is typed over a morpheme of a transcription is an analysis of it."""
    forms = [part.form for part in analyse("", text, Grain.MORPHEME, draft.text(key))]
    if len(forms) < 2:
        return False
    choice = draft.ask(questions.split(draft, key, text, forms), presumed="split")
    if choice == "flag":
        draft.flag(key, "doubted", draft.text(key))
    return choice == "split"


def is_shadow(draft: Draft, key: str) -> bool:
    """Whether an item's own text hides a different selection that is the item's alone."""
    item = draft.items[key]
    selected = draft.selection(key, item.selector)
    if item.text is None or not item.selector or not selected or selected == item.text:
        return False
    tier = draft.tier_of(key)
    return all(
        span.bounds
        or (
            draft.children_in(tier.key, item.selector, target or "") == [key]
            and (not draft.roles.grain(tier) or len(selected.split()) == 1)
        )
        for span, target in draft.links(key, item.selector)
    )
