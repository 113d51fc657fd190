"""Try again the words that were left without a gloss, once their lines may have been mended."""

from collections.abc import Sequence

from xigtedit.editing.draft import Draft
from xigtedit.editing.propagation.new_tokens import index_for
from xigtedit.model.flags import is_unpaired, unflagged
from xigtedit.model.igt import Igt
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles
from xigtedit.model.stretches import Stretch, stretches
from xigtedit.model.tokens import Range
from xigtedit.model.unpaired import is_spare
from xigtedit.odin.labels import Labels
from xigtedit.odin.pairing import morpheme_parts
from xigtedit.odin.rows import children, phrase_tier, selectable, selection, under
from xigtedit.odin.words import gloss_lines, pairs_of


def completed(network: Network, labels: Labels) -> Igt:
    """The IGT with the pairs that have become sure. No pair that is there changes."""
    if not any(map(is_unpaired, network.items.values())) or not (phrases := phrase_tier(network)):
        return network.igt
    roles, draft, is_changed = Roles(network), Draft(network.igt), False
    lines = gloss_lines(network, roles, phrases)
    for words in under(network, roles, phrases, Role.WORDS).parts[:1]:
        rows = under(network, roles, words, Role.MORPHEMES).glosses
        for sentence, keys in children(network, roles, words).items():
            line = lines.get(sentence)
            source = selectable(network, line) if line else None
            tier = next(
                (t for t in rows if source and t.attributes.get("content") == source.id), None
            )
            if not line or not tier or not all(map(network.is_addressable, keys)):
                continue
            for pair in pairs_of(network, sentence, [*map(network.text, keys)], line, labels):
                is_changed |= _add(
                    draft, tier.key, [keys[at] for at in pair.words], line, pair.gloss
                )
    return draft.finish() if is_changed else network.igt


def _add(draft: Draft, tier: str, words: Sequence[str], line: str, ranges: Sequence[Range]) -> bool:
    """Put a gloss in the place of the left-over ones that it is made of, unless any is in use."""
    start, end = ranges[0][0], ranges[-1][1]
    every = stretches(draft, line).get((tier, "content"), [])
    pieces = dict.fromkeys(s.item for s in every if s.start < end and start < s.end)
    parts = dict.fromkeys(part for piece in pieces for part, _ in draft.referrers(piece))
    if (
        not any(is_unpaired(draft.items[key]) for key in (*words, *pieces))
        or any(draft.children_in(tier, "alignment", word) for word in words)
        or not all(is_spare(draft, key) for key in (*pieces, *parts))
        or any(map(draft.referrers, parts))
        or any(s.start < start or end < s.end for s in every if s.item in pieces)
        or _would_cross(draft, every, words[0], start)
    ):
        return False
    for key in (*parts, *pieces):
        draft.remove(key)
    earlier = [draft.index(s.item) + 1 for s in every if s.end <= start]
    at = max(earlier, default=index_for(draft, tier, "alignment", words[0]))
    key = draft.add(tier, at, {"alignment": ",".join(words), "content": selection(line, ranges)})
    for word in filter(lambda word: is_unpaired(draft.items[word]), words):
        draft.put(unflagged(draft.items[word]))
    if len(words) == 1:
        _gloss_morphemes(draft, words[0], key)
    return True


def _would_cross(draft: Draft, glosses: Sequence[Stretch], word: str, start: int) -> bool:
    """Whether a pair that is there has its word on one side and its gloss on the other."""
    return any(
        (draft.index(other) < draft.index(word)) != (gloss.start < start)
        for gloss in glosses
        for other in draft.targets(gloss.item, "alignment")
    )


def _gloss_morphemes(draft: Draft, word: str, gloss: str) -> None:
    roles, parts = draft.roles, morpheme_parts(draft.text(gloss))
    for morphemes in under(draft, roles, draft.tier_of(word), Role.MORPHEMES).parts[:1]:
        keys = children(draft, roles, morphemes).get(word, [])
        for tier in under(draft, roles, morphemes, Role.OTHER).glosses:
            is_blank = not any(draft.children_in(tier.key, "alignment", key) for key in keys)
            selects = tier.attributes.get("content") == draft.tier_of(gloss).id
            if selects and is_blank and len(keys) == len(parts):
                for key, ranges in zip(keys, parts, strict=True):
                    at = index_for(draft, tier.key, "alignment", key)
                    draft.add(tier.key, at, {"alignment": key, "content": selection(gloss, ranges)})
