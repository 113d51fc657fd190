"""Derive the phrases of an English sentence from its dependencies, word classes and words."""

from collections.abc import Iterator, Sequence

from xigtedit.enrich.english import plain
from xigtedit.enrich.trees.penn.clauses import clause_phrases
from xigtedit.enrich.trees.penn.nonverbal import nonverbal_phrases, predicate_phrase
from xigtedit.enrich.trees.penn.rearrange import rearrange
from xigtedit.enrich.trees.penn.relations import named
from xigtedit.enrich.trees.penn.words import VERBS, Span, Word
from xigtedit.enrich.trees.phrases import Phrase, cross
from xigtedit.enrich.word_classes import universal
from xigtedit.model.tokens import has_letter


def phrases_of(
    heads: Sequence[int], labels: Sequence[str], tags: Sequence[str], texts: Sequence[str]
) -> list[Phrase]:
    """Inner phrases first. No branches cross, and punctuation is in the phrases around it."""
    classes = [
        universal(tag) or ("" if has_letter(text) else "PUNCT")
        for tag, text in zip(tags, texts, strict=True)
    ]
    numbers = [at for at, tag in enumerate(classes) if tag != "PUNCT"]
    words = {
        at: Word(n, plain(texts[at]).strip('.,;:?!"“”‘`()'), classes[at], named(labels[at]))
        for n, at in enumerate(numbers)
    }
    top = Word(-1)
    for at, word in words.items():
        head = heads[at]
        for _ in heads:
            if head < 0 or head in words:
                break
            head = heads[head]
        # An arc that would close a cycle is passed over.
        if head in words and head != at and words[head] not in word.descendants():
            word.attach(words[head])
        else:
            word.attach(top, "root")
    rearrange(top)
    spans = [span for word in reversed(top.descendants()) for span in _headed_by(word)]
    found: list[Phrase] = []
    # Arcs that no English sentence has can lead to phrases that cross.
    for label, first, last in sorted(dict.fromkeys(spans), key=lambda span: span.last - span.first):
        inside = frozenset(range(numbers[first], numbers[last] + 1))
        if not any(cross(inside, other.words) for other in found):
            found.append(Phrase(label, inside))
    return found


def _headed_by(word: Word) -> Iterator[Span]:
    if word.relation in ("aux", "cop", "mod", "case", "mark", "fixed") and not word.children:
        return
    is_adjectival = word.relation == "mod" and word.at < word.head.at
    if word.tag in VERBS and (is_adjectival or (word.relation == "pred" and not word.children)):
        yield Span("ADJP", word.first, word.last)
    elif word.tag in VERBS and word.relation != "prep":
        yield from clause_phrases(word)
    elif word.having("subj", "wh subj", "aux"):
        yield from predicate_phrase(word)
        yield from clause_phrases(word)
    else:
        yield from nonverbal_phrases(word)
