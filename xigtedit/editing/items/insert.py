"""Write a new word or morpheme into the text, without letting a neighbour take it in."""

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.spacing import gaps_around
from xigtedit.editing.items.text import finish_structure, write_through
from xigtedit.editing.propagation.new_tokens import add_parts, add_tokens
from xigtedit.editing.propagation.positions import NewToken
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.infixes import is_infix, with_infixes
from xigtedit.model.separators import writes_separators
from xigtedit.model.stretches import Stretch, follows, own_stretches, sharing_with
from xigtedit.model.tokens import Grain, has_letter


def insert_token(draft: Draft, neighbour: str, text: str, before: bool) -> str:
    """Add a token beside one that has a place in the text, and return it."""
    tier, family = draft.tier_of(neighbour), with_infixes(draft, neighbour)
    at = draft.index(family[0]) if before else draft.index(family[-1]) + 1
    host = next((key for key in family if not is_infix(draft, key)), neighbour)
    beside, before = _place(draft, host, before)
    parent, edge = beside.parent, beside.start if before else beside.end
    span = Span(draft.nameable(parent), None if beside.spelled else (edge, edge))
    is_word = draft.roles.grain(tier) is not Grain.MORPHEME
    contraction = [draft.index(s.item) for s in (beside, *sharing_with(draft, beside.item))]
    if is_word and min(contraction) < at <= max(contraction):
        span = span._replace(bounds=(beside.start, beside.end))
    elif (is_word or writes_separators(draft, tier, draft.sentences)) and _follows_up(
        draft, parent
    ):
        left, right = (
            gaps_around(draft, parent, edge, text, before)
            if is_word
            else _hyphens(draft.text(parent), edge, before)
        )
        known = set(draft.members(tier.key))
        with draft.answering("keep"):
            written = write_through(draft, parent, [NewToken(edge, edge, left + text + right)])
        if written:
            bounds = edge + len(left), edge + len(left) + len(text)
            added = [key for key in draft.members(tier.key) if key not in known]
            added = added or add_tokens(draft, tier.key, beside.attribute, parent, [bounds])[:1]
            for key in added:
                draft.move(key, len(draft.members(tier.key)) - 1)
            for offset, key in enumerate(added):
                draft.move(key, at + offset)
            if added:
                return added[0]
    key = draft.add(tier.key, at, {beside.attribute: unparse([span])}, text)
    finish_structure(draft, add_parts(draft, key))
    return key


def make_room(draft: Draft, word: str, text: str) -> None:
    """Move a word that has no text yet, such as an elided one, to where its text is to go."""
    beside, before = _place(draft, word, before=False)
    if beside.item == word or not _follows_up(draft, beside.parent):
        return
    edge = beside.start if before else beside.end
    left, right = gaps_around(draft, beside.parent, edge, text, before)
    if left + right:
        with draft.answering("keep"):
            if not write_through(draft, beside.parent, [NewToken(edge, edge, left + right)]):
                return
    edge += len(left)
    draft.refer(word, beside.attribute, [Span(draft.nameable(beside.parent), (edge, edge))])


def _place(draft: Draft, key: str, before: bool) -> tuple[Stretch, bool]:
    """The stretch to write beside, and whether before it. An empty word's span is no guide."""
    tier, own = draft.tier_of(key), own_stretches(draft, key)
    if not draft.text(key) and draft.roles.grain(tier) is Grain.WORD:
        words, at = draft.members(tier.key), draft.index(key)
        for others, is_later in ((words[:at][::-1], False), (words[at + 1 :], True)):
            for other in filter(draft.text, others):
                if (theirs := own_stretches(draft, other)) and theirs[0].parent == own[0].parent:
                    return theirs[0 if is_later else -1], is_later
    return own[0 if before else -1], before


def _hyphens(word: str, at: int, before: bool) -> tuple[str, str]:
    left, right = has_letter(word[:at][-1:]), has_letter(word[at : at + 1])
    return "-" * (left or not before), "-" * (right or before)


def _follows_up(draft: Draft, key: str) -> bool:
    return all(follows(draft, stretch) for stretch in own_stretches(draft, key))
