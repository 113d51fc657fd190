"""The morphemes of a corpus with their glosses, and what looks inconsistent among them."""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import cache, partial

from msgspec import Struct
from rapidfuzz.distance import OSA

from xigtedit.model.abbreviations import labels_in, meaning
from xigtedit.model.igt import Metadata
from xigtedit.model.orthography import orthography_of


class Sense(Struct, omit_defaults=True):
    """`like` is a commoner gloss of the same form, of which this one may be a typo."""

    gloss: str
    count: int
    like: str | None = None


class Lexeme(Struct):
    form: str
    language: str
    count: int
    senses: list[Sense]


def lexemes(uses: Iterable[tuple[str, str, str, int]]) -> list[Lexeme]:
    """From (language, form, gloss, count). The commonest come first."""
    glosses: dict[tuple[str, str], Counter[str]] = {}
    for language, form, gloss, count in uses:
        # Only a first capital is the sentence's. Others spell sounds of their own.
        form = form.lower() if form[1:].islower() else form
        glosses.setdefault((language, form), Counter())[gloss] += count
    found = [
        Lexeme(form, language, counts.total(), _senses(counts.most_common()))
        for (language, form), counts in glosses.items()
    ]
    return sorted(found, key=lambda lexeme: (-lexeme.count, lexeme.form))


def alphabetical(found: Iterable[Lexeme], corpus: Metadata) -> list[Lexeme]:
    """Language by language, each in its own order."""
    of = cache(partial(orthography_of, corpus))
    return sorted(found, key=lambda x: (x.language, of(x.language or None).sort_key(x.form)))


def _senses(counts: list[tuple[str, int]]) -> list[Sense]:
    return [
        Sense(gloss, count, next((g for g, _ in counts[: min(at, 10)] if _is_typo(gloss, g)), None))
        for at, (gloss, count) in enumerate(counts)
    ]


def _is_typo(rare: str, common: str) -> bool:
    """Two spellings of one gloss. Two standard labels, or two numbers, are meant to differ."""
    one, other = ("".join(filter(str.isalnum, gloss.lower())) for gloss in (rare, common))
    if one == other:
        return True
    if [*filter(str.isdigit, one)] != [*filter(str.isdigit, other)] or min(
        map(len, (one, other))
    ) < 2:
        return False
    if all(labels_in(gloss) and all(map(meaning, labels_in(gloss))) for gloss in (rare, common)):
        return False
    shortens = (
        rare.isupper() and common.isupper() and (one.startswith(other) or other.startswith(one))
    )
    spelled_out = one == meaning(common) or other == meaning(rare)
    return shortens or spelled_out or OSA.distance(one, other) <= max(len(one), len(other)) // 4


def unknown_labels(found: Iterable[Lexeme], declared: Collection[str]) -> list[tuple[str, int]]:
    counts = Counter[str]()
    for sense in (sense for lexeme in found for sense in lexeme.senses):
        for label in labels_in(sense.gloss):
            if not meaning(label) and label not in declared:
                counts[label] += sense.count
    return counts.most_common()
