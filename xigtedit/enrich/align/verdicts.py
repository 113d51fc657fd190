"""What a person's links, and those that they have rejected, say about glosses and words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, product
from typing import NamedTuple

from xigtedit.enrich.align.matching import Affinities
from xigtedit.enrich.bitext import Bitext
from xigtedit.enrich.english import CLOSED, lemmas, stem
from xigtedit.enrich.labels import OWN_WORDS, WORDS, pieces, pronouns, word_forms
from xigtedit.model.flags import flag_of
from xigtedit.model.rejections import rejected
from xigtedit.model.suggestions import is_guess


class Verdict(NamedTuple):
    """On the stems of a piece of a gloss and of a word. A rejection's `weight` is negative."""

    gloss: str
    word: str
    weight: float


def verdicts_in(bitext: Bitext) -> tuple[Verdict, ...]:
    if not (tier := bitext.link_tier):
        return ()
    network = bitext.network
    judged: list[tuple[Sequence[str], int]] = [
        ([to for _, to in network.edges(item.key)], 1)
        for item in tier.items
        if not (is_guess(tier, item) or flag_of(item))
    ]
    judged += [(claim.ids, -1) for claim in rejected(tier)]
    if not (judged and bitext.translation and bitext.source and bitext.glosses):
        return ()
    words = dict(zip(bitext.translation.keys, bitext.translation.texts, strict=True))
    numbers = {key: at for at, key in enumerate(bitext.source.keys)}

    def glosses_of(key: str) -> Iterator[str]:
        """A link may end on a gloss, or on any part of a source word."""
        if bitext.glosses and key in bitext.glosses.texts:
            yield bitext.glosses.texts[key]
        elif bitext.source and key in network.items:
            for word in bitext.above(key, bitext.source.tier):
                yield bitext.glosses_by_word.get(numbers.get(word, -1), "")

    return tuple(
        verdict
        for ends, sign in judged
        for gloss in (text for key in ends if key not in words for text in glosses_of(key))
        for word in (words[key] for key in ends if key in words)
        for verdict in _shared_out(gloss, word, sign)
    )


def _shared_out(gloss: str, word: str, sign: int) -> list[Verdict]:
    """A content word translates the stem of a gloss, and a function word most likely a label."""
    forms = word_forms(word)
    forms = tuple(form for form in forms if form not in CLOSED) or forms
    parts = pieces(gloss)
    pairs = list(product(parts, forms))
    same = [(part, form) for part, form in pairs if _explains(part.form, form)]
    alike = [(p, form) for p, form in pairs if (p.is_label or p.form in CLOSED) == (form in CLOSED)]
    chosen = same or alike or pairs
    # A content word is what the whole of “get.up” means. Of several labels, only one may be meant.
    return [
        Verdict(stem(part.form), stem(form), sign / (len(chosen) if form in CLOSED else 1))
        for part, form in chosen
    ]


def _explains(piece: str, word: str) -> bool:
    """Whether the rules know that they can go together, so that the other pieces get no credit."""
    known = (*WORDS.get(piece, ()), *OWN_WORDS.get(piece, ()), *chain(*pronouns(piece)))
    return word in known or stem(piece) in map(stem, lemmas(word))


def with_verdicts(affinities: Affinities, verdicts: Iterable[Verdict]) -> Affinities:
    """A pair that has been linked more often than rejected, or the reverse, gets that balance."""
    balances = defaultdict[tuple[str, str], float](float)
    for gloss, word, weight in verdicts:
        balances[gloss, word] += weight
    found = {gloss: dict(words) for gloss, words in affinities.items()}
    for (gloss, word), balance in balances.items():
        if abs(balance := round(balance, 3)) >= 1:
            found.setdefault(gloss, {})[word] = 2 * balance if balance > 0 else balance
    return found
