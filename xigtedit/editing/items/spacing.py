"""Whether a text puts spaces between its words, as its script and the words that it has show."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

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


def gap_between(network: Network, sentences: Sequence[str], left: str, right: str) -> str:
    """A space, or nothing where these sentences write such words together."""
    if not may_touch(left, right):
        return " "
    found = [pair for key in sentences for pair in _neighbours(network, key)]
    # Many writers of Chinese set a word in Latin letters apart, and no other.
    alike = [gap for a, gap, b in found if _is_mixed(a, b) == _is_mixed(left, right)]
    gaps = alike or [gap for a, gap, b in found if not _is_mixed(a, b)]
    if not gaps and _is_mixed(left, right):  # a foreign word in a script that has spaces
        return " " * any(len(network.text(key).split()) > 1 for key in sentences)
    return " " if gaps and all(gaps) else ""


def _is_mixed(left: str, right: str) -> bool:
    return is_unspaced(left[-1:]) != is_unspaced(right[:1])


def gaps_around(
    network: Network, sentence: str, at: int, word: str, before: bool
) -> tuple[str, str]:
    """What goes on each side of a new word, which stands `before` the text at `at` or after it."""
    text = network.text(sentence)
    left, right = text[:at], text[at:]
    on_left, on_right = has_letter(left[-1:]), has_letter(right[:1])
    if on_left and on_right and not may_touch(left, right):
        return "", ""  # between words that are written as one, as in `Portalo`
    if not on_left and not on_right:
        on_left, on_right = not before, before
    return (
        gap_between(network, [sentence], left, word) * on_left,
        gap_between(network, [sentence], word, right) * on_right,
    )
