"""The step that gives the translation its dependencies and its phrase structure."""

import re

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.parse.spacy_model import Analysis, analyse
from xigtedit.enrich.parse.tokens import tokens_of
from xigtedit.enrich.suggesting import Lacking
from xigtedit.enrich.translation_words import NO_TRANSLATION, with_translation_words
from xigtedit.enrich.trees.arcs import ROOT, ancestors, is_complete, read_arcs, write_arcs
from xigtedit.enrich.trees.nodes import is_open, write_nodes
from xigtedit.enrich.trees.penn.derive import phrases_of
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.roles import Role

_LONGEST = 500
_ENDED = re.compile(r"[.?!]\W*$")


def parse(bitext: Bitext) -> Bitext:
    bitext = with_translation_words(bitext)
    if not (words := bitext.translation):
        raise Lacking(NO_TRANSLATION)
    arcs, tree = (bitext.tier_on(kind, words.tier) for kind in (Role.DEPENDENCIES, Role.TREE))
    is_parsed = bool(arcs and is_complete(bitext, arcs, words))
    if is_parsed and not is_open(tree):
        return bitext
    builder, given = IgtBuilder(bitext.igt, "parse"), bitext.tags(words)
    if arcs and is_parsed and all(given):
        found = Analysis(*read_arcs(bitext, arcs, words), given)
    else:
        found = analysis_of(bitext, words)
    heads, labels = write_arcs(bitext, builder, words, found.heads, found.labels)
    leaves = [old or new or "X" for old, new in zip(given, found.tags, strict=True)]
    phrases = phrases_of(heads, labels, leaves, words.texts)
    write_nodes(bitext, builder, words, phrases, leaves)
    return bitext.annotated(builder.finish())


def analysis_of(bitext: Bitext, words: Row) -> Analysis:
    if not bitext.is_english:
        raise Lacking(
            "the translation is not in English, and only English can be parsed; draw its tree "
            "yourself, or correct its language in the metadata if that is wrong"
        )
    size = len(words.keys)
    found = Analysis([ROOT] * size, ["dep"] * size, ["X"] * size)
    for line, numbers, start in _sentences(bitext, words):
        if len(numbers) > _LONGEST:
            raise Refusal(f"the translation has over {_LONGEST} words; divide it into sentences")
        if tokens := tokens_of(line, [(at, words.texts[at]) for at in numbers], start):
            _carry_back(analyse([token for _, token in tokens]), [at for at, _ in tokens], found)
    return found


def _sentences(bitext: Bitext, words: Row) -> list[tuple[str, list[int], int]]:
    """Each translation's text, its words and where they begin. A line that breaks off, and goes on
    with a small letter in the next, is one with that."""
    found: list[tuple[str, list[int], int]] = []
    for line, numbers in words.by_parent().items():
        text = bitext.network.text(line) if line else ""
        if found and text[:1].islower() and not _ENDED.search(found[-1][0]):
            earlier, before, start = found.pop()
            found.append((f"{earlier} {text}", before + numbers, start))
        else:
            found.append((text, numbers, _start(bitext, words.keys[numbers[0]])))
    return found


def _start(bitext: Bitext, word: str) -> int:
    """Where a word begins in its line, if it says so."""
    links = bitext.network.links(word, "segmentation")
    return int(links[0].span.bounds[0]) if links and links[0].span.bounds else 0


def _carry_back(parsed: Analysis, owners: list[int | None], found: Analysis) -> None:
    """A word that the parser saw in parts takes the place of the highest of them."""
    above = [ancestors(parsed.heads, token) for token in range(len(owners))]
    for token in sorted(range(len(owners)), key=lambda token: (-len(above[token]), -token)):
        if (word := owners[token]) is not None:
            heads = (owners[higher] for higher in above[token])
            found.heads[word] = next((h for h in heads if h is not None and h != word), ROOT)
            found.labels[word], found.tags[word] = parsed.labels[token], parsed.tags[token]
