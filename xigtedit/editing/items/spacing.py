"""Whether a text puts spaces between its words, as its script and the words that it has show."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from xigtedit.editing.draft import Draft
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.model.scripts import is_unspaced, may_touch
from xigtedit.model.stretches import follows, stretches
from xigtedit.model.tokens import Range, has_letter


def word_ranges(network: Network, key: str) -> list[Range]:
    """Where words stand in a sentence, or in the line that the sentence is taken from."""
    found, pending, seen = set(), [(key, 0)], {key}
    for parent, offset in pending:
        for s in (s for group in stretches(network, parent).values() for s in group):
            kind = role(network.tier_of(s.item))
            if kind is Role.WORDS and s.start < s.end:
                found.add((offset + s.start, offset + s.end))
            elif kind is Role.PHRASES and s.item not in seen and follows(network, s):
                seen.add(s.item)
                pending.append((s.item, offset + s.start))
    return sorted(found)


def hidden_edges(network: Network, key: str) -> set[int]:
    """The edges of a text's words, if some touch, so that its spaces do not show them all."""
    text, ranges = network.text(key), word_ranges(network, key)
    touching = (text[b - 1 : b + 1] for (_, b), (c, _) in pairwise(ranges) if b == c)
    is_hidden = any(all(map(has_letter, pair)) for pair in touching)
    return {edge for bounds in ranges for edge in bounds} if is_hidden else set()


def _neighbours(network: Network, key: str) -> Iterator[tuple[str, str, str]]:
    """Each two words that need no space, with what stands between them."""
    text = network.text(key)
    for (a, b), (c, d) in pairwise(word_ranges(network, key)):
        if has_letter(text[a:b]) and has_letter(text[c:d]) and may_touch(text[a:b], text[c:d]):
            if not text[b:c].strip():
                yield text[a:b], text[b:c], text[c:d]


def _usual_break(draft: Draft, sentences: Sequence[str]) -> str:
    """The character other than a space that stands between most words, if one does."""
    gaps = [
        draft.text(key)[end:start]
        for key in sentences
        for (_, end), (start, _) in pairwise(word_ranges(draft, key))
        if end < start
    ]
    return next((char for char in draft.orthography.breaks if 2 * gaps.count(char) > len(gaps)), "")


def gap_between(draft: Draft, sentences: Sequence[str], left: str, right: str) -> str:
    """What these sentences write between such words: a space, another break, or nothing."""
    if usual := _usual_break(draft, sentences):
        return usual
    if not may_touch(left, right):
        return " "
    found = [pair for key in sentences for pair in _neighbours(draft, key)]
    # Many writers of Chinese set a word in Latin letters apart, and no other.
    alike = [gap for a, gap, b in found if _is_mixed(a, b) == _is_mixed(left, right)]
    gaps = alike or [gap for a, gap, b in found if not _is_mixed(a, b)]
    if not gaps and _is_mixed(left, right):  # a foreign word in a script that has spaces
        return " " * any(len(draft.text(key).split()) > 1 for key in sentences)
    return " " if gaps and all(gaps) else ""


def _is_mixed(left: str, right: str) -> bool:
    return is_unspaced(left[-1:]) != is_unspaced(right[:1])


def gaps_around(draft: Draft, sentence: str, at: int, word: str, before: bool) -> tuple[str, str]:
    """What goes on each side of a new word, which stands `before` the text at `at` or after it."""
    text = draft.text(sentence)
    left, right = text[:at], text[at:]
    signs = draft.orthography.signs(text, {text[a:b] for a, b in word_ranges(draft, sentence)})
    on_left = has_letter(left[-1:]) or at - 1 in signs
    on_right = has_letter(right[:1]) or at in signs
    if on_left and on_right and not may_touch(left, right):
        return "", ""  # between words that are written as one, as in `Portalo`
    if not on_left and not on_right:
        on_left, on_right = not before, before
    return (
        gap_between(draft, [sentence], left, word) * on_left,
        gap_between(draft, [sentence], word, right) * on_right,
    )
