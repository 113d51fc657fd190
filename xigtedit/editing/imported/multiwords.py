"""Keep each multiword token over its words, and spelled as the sentence spells it."""

from collections.abc import Sequence
from itertools import pairwise

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.text import discard
from xigtedit.editing.propagation.new_tokens import index_for
from xigtedit.model.expressions import Span
from xigtedit.model.flags import flag_of, unflagged
from xigtedit.model.imported import MULTIWORD_SIZE
from xigtedit.model.multiwords import Multiword, as_written, is_empty_node, multiwords
from xigtedit.model.stretches import follows, own_stretches, stretches

_ONLY_SPACING = "SpaceAfter=No"


def update_multiwords(draft: Draft) -> None:
    before, taken = draft.before, set[str]()
    for token in multiwords(before):
        is_deleted = token.form in draft.edited and token.form not in draft.items
        if is_deleted or before.tier_of(token.form).key not in draft.tiers:
            continue
        successors = _with_those_between(
            draft, [h for word in token.words for h in draft.successors(word)]
        )
        if successors != token.words or as_written(draft, successors) != as_written(
            before, token.words
        ):
            _separate(draft, successors)
            _update(draft, token, [word for word in successors if word not in taken])
        taken.update(successors)


def _with_those_between(draft: Draft, words: Sequence[str]) -> list[str]:
    if not words:
        return []
    places = [draft.index(word) for word in words]
    run = draft.members(draft.tier_of(words[0]).key)[min(places) : max(places) + 1]
    return [word for word in run if not is_empty_node(draft, word)]


def _separate(draft: Draft, words: Sequence[str]) -> None:
    """Where the sentence now has `da il` for `dal`, each word gets its own part of it."""
    places = [s for word in words for s in own_stretches(draft, word)]
    if len(words) < 2 or len(places) != len(words) or len({s.place for s in places}) > 1:
        return
    _, attribute, _, parent, start, end, _ = places[0]
    spelled = " ".join(map(draft.text, words))
    at = draft.text(parent).find(spelled, max(end - len(spelled), 0), start + len(spelled))
    group = stretches(draft, parent)[draft.tier_of(words[0]).key, attribute]
    others = [s.item for s in group if s.start < at + len(spelled) and at < s.end]
    others = [key for key in others if key not in words]
    if at < 0 or any(key in draft.before.items for key in others):
        return
    discard(draft, others)  # the edit took a part for a new word
    for word in words:
        draft.refer(
            word, attribute, [Span(draft.items[parent].id, (at, at + len(draft.text(word))))]
        )
        draft.set_text(word, None)
        _drop_new_flag(draft, word)
        at += len(draft.text(word)) + 1


def _drop_new_flag(draft: Draft, key: str) -> None:
    if key not in draft.before.items or not flag_of(draft.before.items[key]):
        draft.put(unflagged(draft.items[key]))


def _written_together(draft: Draft, words: Sequence[str]) -> list[str]:
    """The longest run of these words with no space between them."""
    groups = [list(words[:1])]
    for left, right in pairwise(words):
        ends, starts = own_stretches(draft, left)[-1:], own_stretches(draft, right)[:1]
        if (
            ends
            and starts
            and (ends[0].parent != starts[0].parent or ends[0].end < starts[0].start)
        ):
            groups.append([])
        groups[-1].append(right)
    return max(groups, key=len)


def _update(draft: Draft, token: Multiword, successors: list[str]) -> None:
    former, words = draft.former(token.form), _written_together(draft, successors)
    for word in successors:
        draft.set_attributes(word, {MULTIWORD_SIZE: None})
    if len(words) < 2:
        _dissolve(draft, token, successors)
        return
    draft.set_attributes(words[0], {MULTIWORD_SIZE: str(len(words))})
    form, *_ = (_put_under(draft, key, words[0]) for key in (token.form, *token.notes))
    if form and (written := as_written(draft, words)):
        draft.set_text(form, written)
        draft.set_value(form, written)
    if (form and len(draft.text(form).split()) != 1) or not as_written(draft, words):
        draft.flag(form or words[0], "regrouped", former)


def _put_under(draft: Draft, key: str, word: str) -> str | None:
    """Align an item of the token to its first word. It may have been deleted with another."""
    old, tier = draft.before.items[key], draft.before.tier_of(key).key
    if tier not in draft.tiers or not draft.is_addressable(word):
        return None
    if key not in draft.items:
        at = index_for(draft, tier, "alignment", word)
        return draft.add(tier, at, {"alignment": draft.items[word].id}, old.text)
    draft.refer(key, "alignment", [Span(draft.items[word].id)])
    _drop_new_flag(draft, key)  # it is about the token, and not about that one word
    return key


def _dissolve(draft: Draft, token: Multiword, words: Sequence[str]) -> None:
    """The words are no token any more. What a person noted about it is kept, and flagged."""
    former = draft.former(token.form)
    notes = [key for key in token.notes if key in draft.items]
    kept = [key for key in notes if draft.text(key) != _ONLY_SPACING]
    discard(draft, [key for key in (token.form, *notes) if key in draft.items and key not in kept])
    unspelled = [w for w in words if not all(follows(draft, s) for s in own_stretches(draft, w))]
    for key in kept + unspelled:
        draft.flag(key, "regrouped", former)
