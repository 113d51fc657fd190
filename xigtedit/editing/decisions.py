"""Record what an edit has decided about a program's guesses, so that no program undoes it."""

from collections.abc import Iterator

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.text import discard
from xigtedit.editing.propagation.flagging import beyond_recognition
from xigtedit.editing.propagation.new_tokens import index_for
from xigtedit.model.igt import Tier
from xigtedit.model.network import Network
from xigtedit.model.provenance import made_by, made_by_intent, recorded, with_record
from xigtedit.model.rejections import ENDS, LINK_COUNT, Claim, claim_of, rejected, with_rejected
from xigtedit.model.roles import Role, role
from xigtedit.model.structures import Tree
from xigtedit.model.suggestions import SUGGESTED, is_guess, is_mere_guess, is_suggested


def record_decisions(draft: Draft) -> None:
    for tier in list(draft.tiers.values()):
        if tier.key not in draft.before.tiers:
            continue
        if role(tier) in (*ENDS, Role.TREE):
            _confirm_added(draft, tier)
            _record_rejections(draft, tier)
        elif role(tier) is Role.WORDS and made_by(tier) == "tokenize":
            _mark_words(draft, tier)
    drop_stale_rejections(draft)


def withdraw_doubted(draft: Draft) -> None:
    """A suggested gloss or link for what is no longer there would only mislead."""
    doubted = [key for key in sorted(draft.doubted) if key in draft.items]
    notes = [key for key in doubted if role(draft.tier_of(key)) in (Role.GLOSSES, Role.LINKS)]
    discard(draft, [k for k in notes if is_suggested(draft.items[k]) and is_mere_guess(draft, k)])


def _confirm_added(draft: Draft, tier: Tier) -> None:
    if made_by_intent(tier):
        for key in draft.members(tier.key):
            if key not in draft.before.items and key not in draft.copied:
                draft.confirm(key)


def _mark_words(draft: Draft, tier: Tier) -> None:
    """Words that new text brings into a suggested division are suggested too. Whoever divides the
    same text into other words has decided where all of them end."""
    before, keys = draft.before, draft.members(tier.key)
    old, lines = before.members(tier.key), tier.attributes.get("segmentation", "")
    is_open = not old or any(is_suggested(before.items[key]) for key in old)
    if not (is_open and lines in draft.tiers and lines in before.tiers):
        return
    if [*map(draft.text, draft.members(lines))] != [*map(before.text, before.members(lines))]:
        for key in keys:
            if key not in before.items and key not in draft.edited:
                draft.set_attributes(key, {SUGGESTED: "tokenize"})
    elif [*map(draft.text, keys)] != [*map(before.text, old)]:
        for key in keys:
            draft.confirm(key)


def _claims(network: Network, tier: Tier, keys: list[str]) -> Iterator[Claim]:
    if role(tier) is not Role.TREE:
        yield from (claim_of(tier, network.items[key]) for key in keys)
    elif keys:
        tree = Tree(network, tier.key)
        for key in keys:
            words = [w for node in tree.descendants(key) for w in network.targets(node, tree.leaf)]
            label = (network.text(key) or "XP") if tree.children[key] else ""
            yield Claim(tuple(network.in_order(words)), label)


def _record_rejections(draft: Draft, tier: Tier) -> None:
    """A guess is rejected if it is deleted while its words stay. So is a link that is moved."""
    before, old = draft.before, draft.before.tiers[tier.key]
    gone = [
        item.key
        for item in old.items
        if item.key not in draft.items or (item.key in draft.edited and role(tier) is Role.LINKS)
        if item.key not in draft.doubted
        if made_by(old) or made_by_intent(old) or is_guess(old, item)
    ]
    if gone and recorded(old, LINK_COUNT) == str(len(old.items)):
        tier = with_record(tier, "align", {LINK_COUNT: None})
    if gone:
        draft.put_tier(with_rejected(tier, [*rejected(tier), *_claims(before, old, gone)]))


def drop_stale_rejections(draft: Draft) -> None:
    """Those about words that have gone or become others, and those that the tier now says."""
    before = draft.before

    def is_same(key: str) -> bool:
        stays = key in before.items and key in draft.items
        return stays and not beyond_recognition(before.text(key), draft.text(key))

    for tier in list(draft.tiers.values()):
        if role(tier) in (*ENDS, Role.TREE) and (claims := rejected(tier)):
            made = set(_claims(draft, tier, draft.members(tier.key)))
            holding = [c for c in claims if c.ids and c not in made and all(map(is_same, c.ids))]
            draft.put_tier(with_rejected(tier, holding))


def share_word_classes(draft: Draft) -> None:
    """A word's class and the label of its leaf are one fact, so a change of either sets both."""
    tiers = [tier for tier in draft.tiers.values() if role(tier) in (Role.POS, Role.TREE)]
    if len({role(tier) for tier in tiers}) < 2:
        return
    for key in [key for tier in tiers for key in draft.members(tier.key) if key in draft.edited]:
        words, text = draft.targets(key, "alignment"), draft.items[key].text
        if len(words) == 1 and text and text != draft.former(key):
            if role(draft.tier_of(key)) is Role.POS:
                _label_leaves(draft, key, words[0])
            elif "children" not in draft.items[key].attributes:
                _set_class(draft, key, words[0])


def _on(draft: Draft, word: str, kind: Role) -> list[str]:
    found = (key for key, attribute in draft.referrers(word) if attribute == "alignment")
    return [
        key
        for key in found
        if role(draft.tier_of(key)) is kind
        if not {"children", "content"} & draft.items[key].attributes.keys()
    ]


def _take_over(draft: Draft, source: str, key: str, word: str) -> bool:
    """A person's label that differed already is of another tag set, and stays."""
    is_free = is_guess(draft.tier_of(key), draft.items[key]) or not draft.text(key)
    if draft.text(key) == draft.former(source) or (is_free and not _on(draft, word, Role.POS)[1:]):
        draft.set_text(key, draft.text(source))
        draft.set_value(key, draft.text(source))
        return True
    return False


def _label_leaves(draft: Draft, word_class: str, word: str) -> None:
    for leaf in _on(draft, word, Role.TREE):
        _take_over(draft, word_class, leaf, word)


def _set_class(draft: Draft, leaf: str, word: str) -> None:
    words = draft.tier_of(word).id
    tiers = [
        tier.key
        for tier in draft.tiers.values()
        if role(tier) is Role.POS and tier.attributes.get("alignment") == words
    ]
    if len(tiers) == 1 and not draft.children_in(tiers[0], "alignment", word):
        at = index_for(draft, tiers[0], "alignment", word)
        draft.add(tiers[0], at, {"alignment": draft.nameable(word)})
    for key in _on(draft, word, Role.POS):
        if _take_over(draft, leaf, key, word):
            draft.editable(key)
            # The class is what was decided. A confirmed leaf would hold its phrase in place too.
            if old := draft.before.items.get(leaf):
                if old.attributes.get("alignment") == draft.items[leaf].attributes["alignment"]:
                    draft.put(old.with_text(draft.text(leaf)))
