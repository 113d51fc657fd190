"""Carry heads from the words of a translation to the source words."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from xigtedit.enrich.trees.arcs import ROOT, ancestors

_NOMINAL = ("NOUN", "PROPN")
# Which dependent takes the place of a word that has no counterpart. Classes settle a tie.
_PROMOTED = (
    "xcomp",
    "ccomp",
    "ccomp:speech",
    "pobj",
    "pcomp",
    "acomp",
    "attr",
    "cop",
    "conj",
    "aux",
)
_CLASSES = ("VERB", "AUX", "ADJ", "NOUN", "PROPN", "ADP", "ADV", "PRON")


class Sides(NamedTuple):
    """The universal class of each word on either side, the links from source to translation,
    and for each source word a name of its sentence, and its gloss."""

    source: Sequence[str]
    translation: Sequence[str]
    links: Collection[tuple[int, int]]
    sentences: Sequence[str]
    glosses: Sequence[str] = ()


class Carried(NamedTuple):
    """A head and a label for each source word, and the counterpart of each that has one."""

    heads: list[int]
    labels: list[str]
    words: dict[int, int]


def _rank(names: Sequence[str], name: str) -> int:
    return names.index(name) if name in names else len(names)


def counterparts(sides: Sides, depths: Sequence[int]) -> dict[int, int]:
    """The word that each linked source word stands for: its highest content word.

    “house-LOC” stands for “house”, though “in” is higher; a verb's agreement decides nothing.
    """

    def weight(word: int) -> tuple[bool, int, int, int]:
        tag = sides.translation[word]
        is_light = tag in ("ADP", "DET", "PART", "AUX", "PRON", "CCONJ", "SCONJ", "PUNCT")
        return is_light, depths[word], _rank(_CLASSES, tag), word

    found: dict[int, int] = {}
    for source, word in sorted(sides.links, key=lambda link: (weight(link[1]), link)):
        found.setdefault(source, word)
    return found


def carry_heads(sides: Sides, heads: Sequence[int], labels: Sequence[str]) -> Carried:
    """What the tree of the translation alone says of the source words."""
    # Agreement links a verb to a pronoun, for which it does not stand. Punctuation heads nothing.
    links = [
        (source, word)
        for source, word in sides.links
        if sides.source[source] not in ("VERB", "AUX") or sides.translation[word] != "PRON"
        if sides.source[source] != "PUNCT" or word not in heads
    ]
    sides = sides._replace(links=links)
    paths = [ancestors(heads, word) for word in range(len(heads))]
    stands_for = counterparts(sides, [len(path) for path in paths])
    # Of several source words for one translation word, the weightiest heads the others.
    sources: dict[int, int] = {}

    def weight(source: int) -> tuple[bool, int, int]:
        tag = sides.source[source]
        return tag != sides.translation[stands_for[source]], _rank(_CLASSES, tag), -source

    for source in sorted(stands_for, key=weight):
        sources.setdefault(stands_for[source], source)
    for source, word in sorted(sides.links):
        sources.setdefault(word, source)
    tops = {source: word for source, word in stands_for.items() if sources[word] == source}
    if heads and (root := list(heads).index(ROOT)) not in sources:
        _fill_root(sides, root, stands_for, sources, tops)
    _promote(sides, heads, labels, paths, sources, tops)
    found, names = [ROOT] * len(sides.source), ["dep"] * len(sides.source)
    for source, word in tops.items():
        higher = (sources[w] for w in paths[word] if sources.get(w, source) != source)
        found[source], names[source] = next(higher, ROOT), labels[word]
        # A case does the work of the preposition.
        is_bare = labels[word] == "pobj" and heads[word] not in sources
        if is_bare or (stands_for.get(source) != word and labels[word] in ("prep", "agent")):
            names[source] = "obl"
    for source, word in stands_for.items():
        if source not in tops:
            # Side by side they are one phrase. Apart, the source says the same thing twice.
            main = sources[word]
            is_repeat = abs(source - main) > 1 and found[main] != ROOT
            found[source] = found[main] if is_repeat else main
            names[source] = names[main] if is_repeat else "dep"
    _attach_unlinked(sides, stands_for.keys() | tops.keys(), found)
    return Carried(found, names, tops | stands_for)


def _fill_root(
    sides: Sides, root: int, linked: Collection[int], sources: dict[int, int], tops: dict[int, int]
) -> None:
    """A main verb without a link is most likely the source verb without one."""
    verbs = [s for s, tag in enumerate(sides.source) if tag == "VERB" and s not in linked]
    if verbs:
        sources[root], tops[verbs[-1]] = verbs[-1], root


def _promote(
    sides: Sides,
    heads: Sequence[int],
    labels: Sequence[str],
    paths: Sequence[Sequence[int]],
    sources: dict[int, int],
    tops: dict[int, int],
) -> None:
    """From the leaves up, let a source word rise to the place of its counterpart's head, where it
    is linked to that too, or where that is the root or a verb and has no link."""
    for word in sorted(range(len(heads)), key=lambda word: -len(paths[word])):
        below = [w for w, source in sources.items() if heads[w] == word and tops.get(source) == w]
        if word in sources:
            if any(sources[child] == sources[word] for child in below):
                tops[sources[word]] = word
            continue
        if heads[word] != ROOT:
            is_verb = sides.translation[word] in ("VERB", "AUX")
            below = [w for w in below if is_verb and labels[w] in _PROMOTED]
        else:
            below = [w for w in tops.values() if not any(up in sources for up in paths[w])]
        if below:
            child = min(
                below,
                key=lambda w: (
                    "subj" in labels[w],
                    _rank(_PROMOTED, labels[w]),
                    _rank(_CLASSES, sides.translation[w]),
                    -w,
                ),
            )
            sources[word], tops[sources[child]] = sources[child], word


def _attach_unlinked(sides: Sides, linked: Collection[int], heads: list[int]) -> None:
    """A modifier goes to the noun beside it, and anything else to the verb of its clause."""
    tags = sides.source
    for sentence in dict.fromkeys(sides.sentences):
        words = [at for at, name in enumerate(sides.sentences) if name == sentence]
        placed = [at for at in words if at in linked]
        top = min(
            [at for at in placed if heads[at] not in words] or placed or words,
            key=lambda at: (at in linked and heads[at] != ROOT, _rank(_CLASSES, tags[at]), at),
        )
        for at in (at for at in words if at not in linked and at != top):
            heads[at] = top
            if tags[at] in ("DET", "NUM", "ADJ"):
                beside = (at + 1, at - 1, at + 2)
                nouns = (n for n in beside if n in words and tags[n] in _NOMINAL and n != at)
                heads[at] = next(nouns, top)
            elif tags[at] == "AUX":
                verbs = [n for n in placed if tags[n] == "VERB"]
                heads[at] = at - 1 if at - 1 in verbs and at + 1 != top else top
