"""Judge from its analysed words whether a file's sentences are transcriptions or segmented."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, TypeVar

from xigtedit.model.glossed_words import GlossedWords, bare
from xigtedit.model.lines import line_tiers
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.model.sentence_kind import SentenceKind
from xigtedit.model.tokens import has_letter

T = TypeVar("T")

# An analysed word of several morphemes is `marked` if the sentence shows their boundaries, and
# else `unmarked`. One that shows some, but that no gloss bears out, is only `hyphenated`.
_Sign = Literal["marked", "unmarked", "hyphenated", "plain"]

_BOUNDARY = re.compile(r"(?<=[^\s=~-])(?:[-=~]+(?=[^\s=~-])|<(?=[^<>]+>))")
_ENOUGH_WORDS = 10


def judged_kind(networks: Iterable[Network]) -> SentenceKind | None:
    """None where the evidence is mixed, or too slight to let edits rewrite sentences."""
    signs = Counter(sign for network in networks for sign in _signs(network))
    marked, unmarked, words = signs["marked"], signs["unmarked"], signs.total()
    if not marked + unmarked:
        return None if 3 * signs["hyphenated"] > words else "transcription"
    share = marked / (marked + unmarked)
    if share >= 0.75 and (marked >= _ENOUGH_WORDS or 10 * marked >= words):
        return "segmented"
    return "transcription" if share <= 0.35 else None


def spread(items: Sequence[T], most: int) -> list[T]:
    """A sample, taken evenly from the first to the last."""
    count = min(most, len(items))
    return [items[at * len(items) // count] for at in range(count)]


def _signs(network: Network) -> Iterator[_Sign]:
    rows = GlossedWords(network)
    if not rows.words:
        yield from _signs_of_lines(network)
        return
    phrases = (key for key in network.items if role(network.tier_of(key)) is Role.PHRASES)
    sentence = " ".join(map(network.text, phrases))
    for word in rows.words:
        if has_letter(form := bare(network.text(word))):
            morphemes = rows.morphemes.under(word)
            glosses = [key for morpheme in morphemes for key in rows.glosses.under(morpheme)]
            gloss = "-".join(map(network.text, glosses or rows.word_glosses.under(word)))
            is_glossed = bool(_BOUNDARY.search(gloss))
            if _shows_boundaries(form) and (form in sentence or not sentence):
                yield "marked" if is_glossed else "hyphenated"
            else:
                yield "unmarked" if len(morphemes) > 1 else "plain"


def _signs_of_lines(network: Network) -> Iterator[_Sign]:
    """An example that has no words yet has at least its lines, or its sentence."""
    tiers = line_tiers(network)[-1:]
    tiers = tiers or [tier for tier in network.igt.tiers if role(tier) is Role.PHRASES]
    lines = [
        (item.attributes.get("tag", "L")[:1], network.text(item.key))
        for tier in tiers
        for item in tier.items
    ]
    is_glossed = any(tag == "G" and _BOUNDARY.search(text) for tag, text in lines)
    for form in next((text for tag, text in lines if tag == "L"), "").split():
        if _shows_boundaries(form):
            yield "marked" if is_glossed else "hyphenated"
        else:
            yield "plain"


def _shows_boundaries(form: str) -> bool:
    """A hyphen before a capitalized part, as in `Pita-Sione`, is spelling."""
    return any(not form[match.end() :][:2].istitle() for match in _BOUNDARY.finditer(form))
