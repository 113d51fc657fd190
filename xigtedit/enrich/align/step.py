"""The step that links the words of the translation to the glosses."""

from collections.abc import Collection, Iterator, Sequence
from itertools import product

from xigtedit.enrich.align.matching import Affinities, Gloss, Matching, Pair
from xigtedit.enrich.bitext import Bitext, Glosses, Row
from xigtedit.enrich.labels import pieces
from xigtedit.enrich.suggesting import Lacking, Proposal, suggest
from xigtedit.enrich.translation_words import NO_TRANSLATION, with_translation_words
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.flags import flag_of
from xigtedit.model.igt import Item, Tier
from xigtedit.model.provenance import made_by, recorded, with_record
from xigtedit.model.rejections import LINK_COUNT, Claim, claim_of, rejected, with_rejected
from xigtedit.model.suggestions import is_suggested

# Choosing among repeats takes cubic time, and nobody checks the links of a whole text.
_LONGEST = 250


def align(bitext: Bitext, affinities: Affinities) -> Bitext:
    old = bitext.link_tier
    if old and old.items and not made_by(old):
        return bitext
    glosses, bitext = bitext.glosses, with_translation_words(bitext)
    if not (words := bitext.translation):
        raise Lacking(NO_TRANSLATION)
    if not glosses:
        raise Lacking("the words have no glosses to link to the translation; gloss them first")
    ends = {"source": words.tier.id, "target": glosses.tier.id}
    given = [item for item in (old.items if old else ()) if not is_suggested(item)]
    if old and given and not ends.items() <= old.attributes.items():
        return bitext
    builder = IgtBuilder(bitext.igt, "align")
    is_fit = old and (
        made_by(old) or all(old.attributes.get(end, id_) == id_ for end, id_ in ends.items())
    )
    tier = old if old and is_fit else builder.tier("a", {"type": "bilingual-alignments", **ends})
    # A link that is in doubt stays, and steers nothing.
    fixed = {pair for item in given if not flag_of(item) for pair in _pairs(bitext, item)}
    had = {pair for item in given for pair in _pairs(bitext, item)}
    found = [p for p in _links(bitext, words, glosses, affinities, fixed) if p not in had]
    proposals = [Proposal({"source": word, "target": gloss}) for word, gloss in found]
    tier = _with_earlier_rejections(tier, found)
    new = suggest(bitext, builder, tier, proposals, words.keys)
    if new != old and (new.items or old):
        builder.put(with_record(new.with_attributes(ends), "align", {LINK_COUNT: None}))
    if given or len(new.items) != len(found):
        return bitext.annotated(builder.finish())
    numbers = {key: at for at, key in enumerate(words.keys)}
    made = {(glosses.words[gloss], numbers[word]) for word, gloss in found}
    return bitext.annotated(builder.finish(), made)


def _pairs(bitext: Bitext, link: Item) -> Iterator[tuple[str, str]]:
    words, glosses = (bitext.network.targets(link.key, end) for end in ("source", "target"))
    return product(words, glosses)


def _with_earlier_rejections(tier: Tier, found: Sequence[tuple[str, str]]) -> Tier:
    count = recorded(tier, LINK_COUNT) or ""
    if not (count.isdecimal() and int(count) > len(tier.items)):
        return tier
    present = {claim_of(tier, item) for item in tier.items}
    lacking = [Claim(pair) for pair in found if Claim(pair) not in present]
    return with_rejected(tier, [*rejected(tier), *lacking])


def _links(
    bitext: Bitext,
    words: Row,
    glossed: Glosses,
    affinities: Affinities,
    fixed: Collection[tuple[str, str]],
) -> Iterator[tuple[str, str]]:
    texts = dict(zip(words.keys, words.texts, strict=True))
    sentences = _sentences(bitext, words, glossed.words)
    for glosses, keys in sentences:
        left = [Gloss(glossed.texts[key], glossed.words[key]) for key in glosses]
        right = [texts[key] for key in keys]
        sizes = (
            sum(len(pieces(g.text)) or 1 for g in left),
            sum(len(pieces(w)) or 1 for w in right),
        )
        if max(sizes) > _LONGEST:
            if sentences[1:]:
                continue
            raise Refusal(
                f"the sentence has over {_LONGEST} morphemes or words; divide it, to have it linked"
            )
        given = {(glosses.index(g), keys.index(w)) for w, g in fixed if g in glosses and w in keys}
        links = _around(given, left, right, affinities, bitext.is_english)
        for word, gloss in sorted((word, gloss) for gloss, word in links):
            yield keys[word], glosses[gloss]


def _around(
    given: set[Pair],
    glosses: Sequence[Gloss],
    words: Sequence[str],
    affinities: Affinities,
    is_english: bool,
) -> set[Pair]:
    """The links, given a person's. One that shares an end with theirs stays if its other end has
    no other use, so that confirming or adding a link takes none away."""

    def matched(fixed: set[Pair]) -> set[Pair]:
        matching = Matching(glosses, words, fixed, affinities)
        matching.by_rule(is_english)
        matching.by_guess(is_english)
        return matching.links

    found = matched(given)
    used_glosses, used_words = ({pair[end] for pair in found} for end in (0, 1))
    return found | {
        (gloss, word)
        for gloss, word in (matched(set()) if given else ())
        for g, w in given
        if (gloss == g and word not in used_words and words[word].lower() != words[w].lower())
        or (word == w and gloss not in used_glosses and glosses[gloss].text != glosses[g].text)
    }


def _sentences(
    bitext: Bitext, words: Row, glossed: dict[str, int]
) -> list[tuple[list[str], list[str]]]:
    """Each sentence's glosses with the words of its translations, or else all with all."""
    ordered = sorted(glossed, key=glossed.__getitem__)
    parents = bitext.source.parents if bitext.source else []
    if len(set(parents)) == 1:
        return [(ordered, words.keys)]
    groups: dict[str, tuple[list[str], list[str]]] = {parent: ([], []) for parent in parents}
    for gloss in ordered:
        groups[parents[glossed[gloss]]][0].append(gloss)
    for key, line in zip(words.keys, words.parents, strict=True):
        if line and (sentence := bitext.parent(line)) in groups:
            groups[sentence][1].append(key)
    # A long sentence runs over several lines, and only the last has the translation.
    found, waiting = [], list[str]()
    for glosses, keys in groups.values():
        waiting += glosses
        if keys:
            found.append((waiting, keys))
            waiting = []
    return found or [(ordered, words.keys)]
