"""The step that links the words of the translation to the glosses."""

from collections.abc import Iterator

from xigtedit.enrich.align.matching import Affinities, Gloss, Matching
from xigtedit.enrich.bitext import Bitext, Glosses, Row
from xigtedit.enrich.labels import pieces
from xigtedit.enrich.translation_words import with_translation_words
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.igt import Tier
from xigtedit.model.provenance import made_by, recorded, with_record
from xigtedit.model.suggestions import is_suggested

# The count in a tier's provenance is the only trace that a deleted link leaves.
_COUNT = "links"
# Choosing among repeats takes cubic time, and nobody checks the links of a whole text.
_LONGEST = 250


def align(bitext: Bitext, affinities: Affinities) -> Bitext:
    old = bitext.link_tier
    if old and not _is_untouched(old):
        return bitext
    glosses, bitext = bitext.glosses, with_translation_words(bitext)
    if not (glosses and (words := bitext.translation)):
        return bitext
    ends = {"source": words.tier.id, "target": glosses.tier.id}
    if old and old.items and not ends.items() <= old.attributes.items():
        return bitext
    builder = IgtBuilder(bitext.igt, "align")
    is_fit = old and all(old.attributes.get(end, id_) == id_ for end, id_ in ends.items())
    tier = old if old and is_fit else builder.tier("a", {"type": "bilingual-alignments", **ends})
    taken = {to for item in tier.items for _, to in bitext.network.edges(item.key)}
    # Guesses depend on the rest of the corpus, so a later run would never be done adding them.
    found = _links(bitext, words, glosses, None if tier.items else affinities)
    fresh = [(word, gloss) for word, gloss in found if word not in taken and gloss not in taken]
    for word, gloss in fresh:
        builder.suggest(tier, {"source": word, "target": gloss})
    if fresh:
        count = str(len(tier.items) + len(fresh))
        builder.put(with_record(tier.with_attributes(ends), "align", {_COUNT: count}))
    numbers = {key: at for at, key in enumerate(words.keys)}
    made = {(glosses.words[gloss], numbers[word]) for word, gloss in fresh}
    return bitext.annotated(builder.finish(), None if tier.items else made)


def _is_untouched(tier: Tier) -> bool:
    if made_by(tier) != "align":
        return not tier.items
    return recorded(tier, _COUNT) == str(len(tier.items)) and all(map(is_suggested, tier.items))


def _links(
    bitext: Bitext, words: Row, glossed: Glosses, affinities: Affinities | None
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
        matching = Matching(left, right)
        matching.by_rule(bitext.is_english)
        if affinities is not None:
            matching.by_guess(affinities, bitext.is_english)
        for word, gloss in sorted((word, gloss) for gloss, word in matching.links):
            yield keys[word], glosses[gloss]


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
