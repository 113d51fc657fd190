"""Carry phrases from the words of a translation to the source words."""

from collections.abc import Sequence

from xigtedit.enrich.project.across_links import Sides, counterparts
from xigtedit.enrich.trees.phrases import Phrase, is_unbroken

_NOMINAL = ("NOUN", "PROPN")


def project_phrases(
    sides: Sides, phrases: Sequence[Phrase], heads: Sequence[int] | None
) -> list[Phrase]:
    """The translation's phrases, inner ones first, whose source words stand together.

    A word without a link is in the phrases that surround it, and a modifier in those of its noun.
    """
    depths = [sum(at in words for _, words in phrases) for at in range(len(sides.translation))]
    stands_for, size = counterparts(sides, depths), len(sides.source)
    for at, head in enumerate(heads or ()):
        if at not in stands_for and head in stands_for and sides.source[head] in _NOMINAL:
            stands_for[at] = stands_for[head]
    found: dict[frozenset[int], str] = {}
    for label, words in phrases:
        inside = {source for source, word in stands_for.items() if word in words}
        between = range(min(inside, default=0), max(inside, default=0))
        span = frozenset(inside.union(at for at in between if at not in stands_for))
        if is_unbroken(span):
            found.setdefault(span, label)
    projected = [Phrase(label, words) for words, label in found.items()]
    whole = Phrase(phrases[-1].label if phrases else "S", frozenset(range(size)))
    if whole not in projected:
        top = frozenset(stands_for)
        projected = [p for p in projected if not (p.label == whole.label and top <= p.words)]
        projected.append(whole)
    return sorted(projected, key=lambda phrase: len(phrase.words))
