"""Choose the source words' heads, weighing the translation's tree against glosses and order."""

from collections.abc import Collection, Mapping, Sequence

from xigtedit.enrich.labels import NOMINALIZING
from xigtedit.enrich.project.across_links import Carried, Sides, carry_heads
from xigtedit.enrich.project.attachment import arc_scores, root_scores
from xigtedit.enrich.project.kinds import Place, places
from xigtedit.enrich.project.relations import ARGUMENTS, relation, suits
from xigtedit.enrich.reading import read
from xigtedit.enrich.trees.arcs import ROOT, is_under, one_tree
from xigtedit.enrich.trees.projective import best_tree
from xigtedit.enrich.usage import UNKNOWN, Usage
from xigtedit.enrich.word_order import NOMINAL, POSSESSOR

_CONTENT = ("NOUN", "PROPN", "VERB", "ADJ", "NUM")
# For a class of the translation, those of source words that cannot take its place in the tree.
_UNLIKE = {
    "VERB": (*NOMINAL, "DET", "ADP", "PART", "SCONJ", "CCONJ", "NUM", "ADJ", "ADV"),
    "NOUN": ("VERB", "AUX", "DET", "PART", "SCONJ", "CCONJ"),
    "PRON": ("VERB",),
    "AUX": ("VERB",),
}
_UNLIKE["PROPN"] = _UNLIKE["NOUN"]
# Without a link, these are placed better by their kind, however literal the translation is.
_SELF_EVIDENT = ("ADJ", "NUM", "CLF", "COP", "SCONJ", "DEPENDENT", "RELATIVE")
_MARKERS = ("ADP", "DET", "FOCUS", "CCONJ", "POSS")
_LEAST_FIT = 0.4
_SURE = 30.0
_LONGEST = 80


def project_heads(
    sides: Sides,
    heads: Sequence[int],
    labels: Sequence[str],
    usage: Usage = UNKNOWN,
    corrected: Collection[int] = (),
    fixed: Mapping[int, int] = {},
    classed: Collection[int] = (),
) -> tuple[list[int], list[str]]:
    """A head and a label for each source word, given the tree of the translation.

    A person has set the arcs of the `corrected` words there, and here the `fixed` heads and the
    classes of the `classed` words.
    """
    carried, size = carry_heads(sides, heads, labels), len(sides.source)
    sentences = _stretches(sides.sentences)
    readings = [read(gloss) for gloss in sides.glosses or [""] * size]
    kinds: dict[int, Place] = {}
    for words in sentences:
        found = places([readings[at] for at in words], [sides.source[at] for at in words], usage)
        kinds.update(zip(words, found, strict=True))
    if not usage.is_literal:
        carried = _under_content_words(carried, kinds, corrected)
    fit, doubtful = _fit(sides), _doubtful(sides, carried, kinds, classed)
    proposed = {at: head for at, head in enumerate(carried.heads) if not doubtful & {at, head}}
    is_literal = usage.is_literal and fit >= _LEAST_FIT
    sure = {
        at: head
        for at, head in proposed.items()
        if carried.words.get(at) in corrected
        or (is_literal and (at in carried.words or not _is_self_evident(kinds[at])))
    }
    sure = _without_cycles(sure, {at: head for at, head in fixed.items() if head >= ROOT})
    if len(sure) == size:
        chosen = [sure[at] for at in range(size)]
    else:
        evidence = {
            at: (carried.heads[at], _weight(kinds[at], fit) * (at in proposed))
            for at in carried.words
        }
        evidence |= {at: (head, _SURE) for at, head in sure.items()}
        chosen = _weighed(sentences, kinds, evidence, usage)
    tree = one_tree(chosen, sure)
    return tree, _labels(tree, carried, kinds, sides)


def _stretches(names: Sequence[str]) -> list[list[int]]:
    """The words of each sentence. The best tree takes cubic time, so a very long one is cut."""
    found: dict[str, list[int]] = {}
    for at, name in enumerate(names):
        found.setdefault(name, []).append(at)
    return [
        words[at : at + _LONGEST]
        for words in found.values()
        for at in range(0, len(words), _LONGEST)
    ]


def _under_content_words(
    carried: Carried, kinds: Mapping[int, Place], corrected: Collection[int]
) -> Carried:
    """The arcs in the shapes that the glosses give the other words, those of Universal
    Dependencies: a noun heads its adposition, and the first conjunct the others."""
    heads, labels = list(carried.heads), list(carried.labels)
    for at in sorted(carried.words):
        head = heads[at]
        if head not in carried.words or carried.words[at] in corrected:
            continue
        above = kinds[head]
        if above.kind == "ADP" and kinds[at].kind in ARGUMENTS:
            labels[at] = labels[head] = "dep"
        elif labels[at] == "conj" and at < head and (above.kind != "VERB" or above.side <= 0):
            labels[at], labels[head] = labels[head], "conj"
            for other in range(at + 1, head):
                if heads[other] == head and labels[other] == "conj":
                    heads[other] = at
        else:
            continue
        heads[at], heads[head] = heads[head], at
    return Carried(heads, labels, carried.words)


def _without_cycles(sure: Mapping[int, int], fixed: Mapping[int, int]) -> dict[int, int]:
    """As many of the arcs as one tree can hold, the fixed ones first."""
    found: dict[int, int] = {}
    for at, head in (*fixed.items(), *sure.items()):
        clashes = ROOT in found.values() if head == ROOT else is_under(found, head, at)
        if at not in found and not clashes:
            found[at] = head
    return found


def _fit(sides: Sides) -> float:
    """The share of the content words of both sides that have a link."""
    found = [
        at in linked
        for side, tags in enumerate((sides.source, sides.translation))
        for linked in [{link[side] for link in sides.links}]
        for at, tag in enumerate(tags)
        if tag in _CONTENT
    ]
    return sum(found) / len(found) if found else 1.0


def _doubtful(
    sides: Sides, carried: Carried, kinds: Mapping[int, Place], classed: Collection[int]
) -> set[int]:
    """The words that play another part than their counterparts, as “hurts” for “headache”.
    A person's class is no guess, so there any difference counts, as does having no counterpart."""
    found = {at for at in classed if at not in carried.words}
    for at, word in carried.words.items():
        tag, other = sides.source[at], sides.translation[word]
        is_changed = at in classed and tag != other and not {tag, other} <= {*NOMINAL}
        is_unlike = tag in _UNLIKE.get(other, ()) and not kinds[at].reading.labels & NOMINALIZING
        if is_changed or is_unlike:
            found.add(at)
    # A noun is no sure root beside a verb that has no place in the translation's tree.
    if any(sides.source[at] == "VERB" for at in found):
        roots = (at for at, head in enumerate(carried.heads) if head == ROOT)
        found.update(at for at in roots if sides.source[at] != "VERB")
    return found


def _is_self_evident(word: Place) -> bool:
    return word.kind in _SELF_EVIDENT or (word.kind in _MARKERS and not word.reading.words)


def _weight(word: Place, fit: float) -> float:
    """A free translation rearranges clauses more than it does their parts."""
    return (0.5 + 3 * fit**2) * (0.3 if word.kind in ("VERB", "DEPENDENT", "RELATIVE") else 1)


def _weighed(
    sentences: Collection[Sequence[int]],
    kinds: Mapping[int, Place],
    evidence: Mapping[int, tuple[int, float]],
    usage: Usage,
) -> list[int]:
    """The best tree of each sentence, given a head for some words and the weight of that."""
    heads = [ROOT] * len(kinds)
    for words in sentences:
        here, numbers = [kinds[at] for at in words], {at: n for n, at in enumerate(words)}
        scores, as_root = arc_scores(here, usage.sides.get(POSSESSOR, 0.0)), root_scores(here)
        for at in evidence.keys() & words:
            head, weight = evidence[at]
            if head in numbers:
                scores[numbers[at]][numbers[head]] += weight
            else:
                as_root[numbers[at]] += weight
        tree = best_tree(scores, as_root)
        for at, head in zip(words, tree, strict=True):
            # A sentence may go on in another line.
            outside = evidence[at][0] if at in evidence and evidence[at][0] not in numbers else ROOT
            heads[at] = outside if head == ROOT else words[head]
        if here[-1].kind == "PUNCT" and tree[-1] != ROOT:
            heads[words[-1]] = words[tree.index(ROOT)]
    return heads


def _labels(
    heads: Sequence[int], carried: Carried, kinds: Mapping[int, Place], sides: Sides
) -> list[str]:
    """The translation's label where its arc stands and suits the word, and else the glosses'."""
    names = [""] * len(heads)
    for at, head in enumerate(heads):
        label = carried.labels[at]
        if head == ROOT:
            names[at] = "root"
        elif at in carried.words and head == carried.heads[at]:
            names[at] = label * suits(label, kinds[at], kinds[head])
        elif carried.heads[at] == ROOT and sides.sentences[at] != sides.sentences[head]:
            names[at] = "parataxis"
    for at, head in enumerate(heads):
        if names[at]:
            continue
        below = [names[other] for other, above in enumerate(heads) if above == head]
        if kinds[head].kind == "ADP" and kinds[at].kind in ARGUMENTS:
            names[at] = "pobj"
        elif kinds[at].kind == "ADP" and at in heads:
            names[at] = "prep"
        else:
            names[at] = relation(kinds[at], kinds[head], at > head, below)
    return names
