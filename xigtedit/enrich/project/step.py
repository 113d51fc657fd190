"""The step that carries the translation's trees across the links to the source words."""

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.pos import source_tags, translation_tags
from xigtedit.enrich.project.across_links import Sides
from xigtedit.enrich.project.heads import project_heads
from xigtedit.enrich.project.phrases import Arcs, project_phrases
from xigtedit.enrich.suggesting import Lacking
from xigtedit.enrich.translation_words import NO_TRANSLATION
from xigtedit.enrich.trees.arcs import one_tree, read_arcs, set_by_hand, write_arcs
from xigtedit.enrich.trees.nodes import words_under, write_nodes
from xigtedit.enrich.trees.penn.derive import phrases_of
from xigtedit.enrich.trees.phrases import Phrase
from xigtedit.enrich.usage import UNKNOWN, Usage
from xigtedit.enrich.word_classes import universal
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.derivation import DERIVED_FROM
from xigtedit.model.igt import Igt, Tier
from xigtedit.model.provenance import made_by, with_record
from xigtedit.model.roles import Role
from xigtedit.model.structures import Tree
from xigtedit.model.suggestions import is_guess

_KINDS = (Role.DEPENDENCIES, Role.TREE)
_LONGEST = 500


def project(bitext: Bitext, usage: Usage = UNKNOWN) -> Bitext:
    source, words = bitext.source, bitext.translation
    if not source:
        raise Lacking("there are no words to project onto; divide the sentence first")
    if not bitext.translations:
        raise Lacking(NO_TRANSLATION)
    found = (bitext.tier_on(kind, words.tier) if words else None for kind in _KINDS)
    arcs, tree = (tier if tier and tier.items else None for tier in found)
    if not (words and (arcs or tree)):
        raise Lacking("the translation has no tree to project; parse it, or draw one, first")
    if not ((links := bitext.link_tier) and links.items):
        raise Lacking("there are no links to project across; align the words first")
    if max(len(source.keys), len(words.keys)) > _LONGEST:
        raise Refusal(f"there are over {_LONGEST} words to project; divide the IGT into sentences")
    classes = translation_tags(bitext, words, with_parser=False)
    leaves = [tag or "X" for tag in source_tags(bitext, source, classes, usage)]
    glosses = [bitext.glosses_by_word.get(at, "") for at in range(len(leaves))]
    sides = Sides(
        list(map(universal, leaves)),
        list(map(universal, classes)),
        bitext.links,
        source.parents,
        glosses,
    )
    builder, own = IgtBuilder(bitext.igt, "project"), bitext.tier_on(Role.DEPENDENCIES, source.tier)
    phrases, by_hand = _phrases_in(bitext, tree, words) if tree else ([], [])
    fixed = set_by_hand(bitext, own, source)
    heads = read_arcs(bitext, own, source) if own and len(fixed) == len(source.keys) else None
    if arcs:
        given, labels = read_arcs(bitext, arcs, words)
        given = one_tree(given, {})
        corrected = set_by_hand(bitext, arcs, words)
        proposed = project_heads(
            sides, given, labels, usage, corrected, fixed, _classed(bitext, source)
        )
        heads = write_arcs(bitext, builder, source, *proposed)
        phrases = phrases or phrases_of(given, labels, sides.translation, words.texts)
    projected = project_phrases(sides, phrases, by_hand, Arcs(*heads, fixed) if heads else None)
    write_nodes(bitext, builder, source, projected, leaves)
    origins = {Role.DEPENDENCIES: arcs, Role.TREE: tree or arcs}
    return _recorded(bitext, builder.finish(), source, links, origins)


def _classed(bitext: Bitext, source: Row) -> set[int]:
    """The words whose class a person has set."""
    if not (tier := bitext.tier_on(Role.POS, source.tier)):
        return set()
    own = (item.key for item in tier.items if not is_guess(tier, item))
    keys = {word for key in own for word in bitext.network.targets(key, "alignment")}
    return {at for at, key in enumerate(source.keys) if key in keys}


def _phrases_in(bitext: Bitext, tier: Tier, words: Row) -> tuple[list[Phrase], list[Phrase]]:
    """All, inner ones first, and those that a person has made or confirmed."""
    tree = Tree(bitext.network, tier.key)
    under = words_under(tree, words)
    inner = [key for key, children in tree.children.items() if children and under[key]]
    inner.sort(key=lambda key: (len(under[key]), len(tree.descendants(key))))
    found = {key: Phrase(bitext.network.text(key) or "XP", under[key]) for key in inner}
    by_hand = [found[key] for key in inner if not is_guess(tier, bitext.network.items[key])]
    return list(found.values()), by_hand


def _recorded(
    before: Bitext, igt: Igt, source: Row, links: Tier, origins: dict[Role, Tier | None]
) -> Bitext:
    """The IGT with each projected tier naming what it comes from."""
    after, builder = before.annotated(igt), IgtBuilder(igt, "project")
    for kind, origin in origins.items():
        if origin and (tier := after.tier_on(kind, source.tier)):
            if made_by(tier) == "project" or tier != before.network.tiers.get(tier.key):
                builder.put(with_record(tier, "project", {DERIVED_FROM: f"{origin.id} {links.id}"}))
    return after.annotated(builder.finish())
