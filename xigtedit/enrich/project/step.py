"""The step that carries the translation's trees across the links to the source words."""

from typing import NamedTuple

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.corrections.model import Model
from xigtedit.enrich.corrections.sentence import Sentence, sentence_of
from xigtedit.enrich.pos import source_tags, tags_by_rules, translation_tags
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
_NO_LINKS = "there are no links to project across; align the words first"


class _Origins(NamedTuple):
    """The translation's words and trees, and the links to them; or else what is `lacking`."""

    words: Row | None = None
    arcs: Tier | None = None
    tree: Tier | None = None
    links: Tier | None = None
    lacking: str = ""


def project(
    bitext: Bitext, usage: Usage = UNKNOWN, model: Model | None = None, is_aligned: bool = False
) -> Bitext:
    """A `model` that has learnt from whole sentences can do without a translation. Where `align`
    has found no link, the glosses alone give the trees."""
    if not (source := bitext.source):
        raise Lacking("there are no words to project onto; divide the sentence first")
    words, arcs, tree, links, lacking = _origins(bitext)
    can_parse = bool(model and model.can_parse_alone)
    if lacking == _NO_LINKS and bitext.glosses and (is_aligned or bitext.link_tier):
        can_parse = True
    if lacking and not can_parse:
        raise Lacking(lacking)
    if max(len(source.keys), len(words.keys) if words else 0) > _LONGEST:
        raise Refusal(f"there are over {_LONGEST} words to project; divide the IGT into sentences")
    leaves, sides = _sides(bitext, source, usage, model)
    builder, own = IgtBuilder(bitext.igt, "project"), bitext.tier_on(Role.DEPENDENCIES, source.tier)
    phrases, by_hand = _phrases_in(bitext, tree, words) if tree and words else ([], [])
    fixed = set_by_hand(bitext, own, source)
    heads = read_arcs(bitext, own, source) if own and len(fixed) == len(source.keys) else None
    if arcs or can_parse:
        if model and model.has_arcs and not heads:
            # Classes that were learnt from a few words would mislead the rules.
            known = sides if model.knows_classes else _reclassed(bitext, source, sides, usage)
            proposed = model.arcs(_guesses(bitext, source, known, usage), leaves, fixed)
        else:
            proposed = _heads(bitext, source, arcs, sides, usage)
        heads = write_arcs(bitext, builder, source, *proposed)
    if arcs and words and not phrases:
        phrases = phrases_of(*_tree(bitext, arcs, words), sides.translation, words.texts)
    sides = sides._replace(links=()) if lacking else sides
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


def _reclassed(bitext: Bitext, source: Row, sides: Sides, usage: Usage) -> Sides:
    """With only a person's classes and those of the rules."""
    classed = _classed(bitext, source)
    given = [tag if at in classed else "" for at, tag in enumerate(sides.source)]
    tags = tags_by_rules(bitext, source, sides.translation, usage, given)
    return sides._replace(source=[tag or "X" for tag in tags])


def guesses(bitext: Bitext, source: Row, usage: Usage) -> Sentence:
    """The words with the classes and the heads that the rules give them."""
    return _guesses(bitext, source, _sides(bitext, source, usage, None)[1], usage)


def _guesses(bitext: Bitext, source: Row, sides: Sides, usage: Usage) -> Sentence:
    is_short = len(sides.translation) <= _LONGEST
    arcs = _heads(bitext, source, _origins(bitext).arcs if is_short else None, sides, usage)
    return sentence_of(bitext, source, sides.source, sides.translation, *arcs)


def _origins(bitext: Bitext) -> _Origins:
    if not bitext.translations:
        return _Origins(lacking=NO_TRANSLATION)
    words, links = bitext.translation, bitext.link_tier
    found = (bitext.tier_on(kind, words.tier) if words else None for kind in _KINDS)
    arcs, tree = (tier if tier and tier.items else None for tier in found)
    if not (arcs or tree):
        return _Origins(
            lacking="the translation has no tree to project; parse it, or draw one, first"
        )
    if not (links and links.items):
        return _Origins(lacking=_NO_LINKS)
    return _Origins(words, arcs, tree, links)


def _sides(
    bitext: Bitext, source: Row, usage: Usage, model: Model | None
) -> tuple[list[str], Sides]:
    """With the source words' classes as the IGT has them."""
    words = bitext.translation
    classes = translation_tags(bitext, words, with_parser=False) if words else []
    leaves = [tag or "X" for tag in source_tags(bitext, source, classes, usage, model)]
    return leaves, Sides(
        list(map(model.tag_set.universal if model else universal, leaves)),
        list(map(universal, classes)),
        bitext.links,
        source.parents,
        [bitext.glosses_by_word.get(at, "") for at in range(len(leaves))],
    )


def _tree(bitext: Bitext, arcs: Tier, words: Row) -> tuple[list[int], list[str]]:
    heads, labels = read_arcs(bitext, arcs, words)
    return one_tree(heads, {}), labels


def _heads(
    bitext: Bitext, source: Row, arcs: Tier | None, sides: Sides, usage: Usage
) -> tuple[list[int], list[str]]:
    """By the rules. Without `arcs` of the translation, they go by the glosses alone."""
    fixed = set_by_hand(bitext, bitext.tier_on(Role.DEPENDENCIES, source.tier), source)
    if not (arcs and (words := bitext.translation)):
        return project_heads(sides._replace(links=(), translation=()), [], [], usage, (), fixed)
    corrected, classed = set_by_hand(bitext, arcs, words), _classed(bitext, source)
    return project_heads(sides, *_tree(bitext, arcs, words), usage, corrected, fixed, classed)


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
    before: Bitext, igt: Igt, source: Row, links: Tier | None, origins: dict[Role, Tier | None]
) -> Bitext:
    """The IGT with each projected tier naming what it comes from."""
    after, builder = before.annotated(igt), IgtBuilder(igt, "project")
    for kind, origin in origins.items():
        if tier := after.tier_on(kind, source.tier):
            if made_by(tier) == "project" or tier != before.network.tiers.get(tier.key):
                ids = f"{origin.id} {links.id}" if origin and links else None
                builder.put(with_record(tier, "project", {DERIVED_FROM: ids}))
    return after.annotated(builder.finish())
