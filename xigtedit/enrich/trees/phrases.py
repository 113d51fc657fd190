"""Derive phrases from dependencies, with the labels of the Penn Treebank."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

_BY_CLASS = {"NOUN": "NP", "PROPN": "NP", "PRON": "NP", "NUM": "NP", "ADJ": "ADJP", "ADV": "ADVP"}
_SUBJECTS = ("nsubj", "csubj", "expl", "subj")
_ARGUMENTS = (*_SUBJECTS, "dobj", "obj", "iobj", "pobj", "attr", "dative", "obl")
# On its own, such a word is part of its head's phrase and makes none.
_BARE = ("det", "amod", "compound", "nummod", "aux", "cop", "neg", "prt", "poss", "case", "mark")


class Phrase(NamedTuple):
    label: str
    words: frozenset[int]


def is_unbroken(words: frozenset[int]) -> bool:
    return bool(words) and max(words) - min(words) + 1 == len(words)


def phrases_of(heads: Sequence[int], labels: Sequence[str], tags: Sequence[str]) -> list[Phrase]:
    """Inner phrases first. One that other words interrupt is left out, so no branches cross."""
    below: dict[int, list[int]] = {}
    for word, head in enumerate(heads):
        below.setdefault(max(head, -1), []).append(word)
    order = list(below.get(-1, []))
    for word in order:
        order += below.get(word, [])
    spans: dict[int, frozenset[int]] = {}
    found: list[Phrase] = []
    for word in reversed(order):
        children = below.get(word, [])
        spans[word] = frozenset({word}.union(*(spans[child] for child in children)))
        if children or not labels[word].startswith(_BARE):
            parts = [(labels[child], tags[child], spans[child]) for child in children]
            found += _headed_phrases(word, tags[word], labels[word], parts)
    return [phrase for phrase in found if is_unbroken(phrase.words)]


def _headed_phrases(
    word: int, tag: str, label: str, parts: Sequence[tuple[str, str, frozenset[int]]]
) -> Iterable[Phrase]:
    """The phrases that one word heads. `parts` has the label, class and words of each child."""

    def having(*names: str) -> frozenset[int]:
        return frozenset().union(*(words for name, _, words in parts if name.startswith(names)))

    whole, subject, copula = having("") | {word}, having(*_SUBJECTS), having("cop")
    # The earlier conjuncts have phrases of their own, beside that of the head.
    own = whole - having("conj", "cc", "preconj")
    if tag in ("VERB", "AUX") or copula or subject:
        stops = frozenset().union(*(words for _, kind, words in parts if kind == "PUNCT"))
        start = max((at for at in subject | having("mark") | stops if at < word), default=-1)
        end = min((at for at in subject if at > word), default=max(whole) + 1)
        predicate = frozenset(at for at in own if start < at < end) - (stops & {max(whole)})
        if copula and tag in _BY_CLASS:
            after = max((at for at in copula | having("neg") if at < word), default=-1)
            yield Phrase(_BY_CLASS[tag], frozenset(at for at in predicate if at > after))
        yield Phrase("VP", predicate)
        marks = having("mark")
        if subject or marks or label in ("root", "ccomp", "advcl", "relcl"):
            yield Phrase("S", own - marks)
        if marks:
            yield Phrase("SBAR", own)
        if own != whole:
            yield Phrase("S" if subject or label == "root" else "VP", whole)
    elif name := _name(tag, label, bool(parts)):
        adposition = frozenset(at for at in having("case") if at < word)
        yield Phrase(name, own - adposition)
        if own != whole:
            yield Phrase(name, whole - adposition)
        if adposition:
            yield Phrase("PP", whole)


def _name(tag: str, label: str, has_children: bool) -> str | None:
    if tag in _BY_CLASS:
        return _BY_CLASS[tag]
    if tag in ("ADP", "SCONJ") and has_children:
        return "PP"
    return "NP" if label.startswith(_ARGUMENTS) else "XP" if has_children else None
