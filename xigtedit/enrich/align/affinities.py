"""Learn from a sample of a corpus which glosses and translation words go together."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from xigtedit.enrich.align.matching import Affinities
from xigtedit.enrich.english import CLOSED, stem
from xigtedit.enrich.labels import pieces, word_forms
from xigtedit.model.lines import line_tiers, main_tag
from xigtedit.model.network import Network
from xigtedit.model.roles import Role
from xigtedit.odin.sentences import tiers_of

Bags = tuple[tuple[str, ...], tuple[str, ...]]

_ROUNDS = 4
_LONGEST = 30
_MOST_PAIRS = 60_000
_LEAST_SEEN, _LEAST_STRENGTH = 2, 0.3


def _texts(network: Network) -> tuple[list[str], list[str]]:
    """Glosses and translations. Lines come first, since the earliest are there before any step
    has run and stay the same afterwards."""
    for tier in line_tiers(network):
        glosses, words = ([i.key for i in tier.items if main_tag(i) == tag] for tag in "GT")
        if glosses and words:
            break
    else:
        glosses, words = (
            next((network.members(t.key) for t in tiers_of(network, kind) if t.items), [])
            for kind in (Role.GLOSSES, Role.TRANSLATIONS)
        )
    return " ".join(map(network.text, glosses)).split(), " ".join(map(network.text, words)).split()


def _unexplained(glosses: list[str], words: list[str]) -> Bags:
    """The stems on each side that the other side lacks."""
    left = {stem(piece.form) for gloss in glosses for piece in pieces(gloss)}
    right = {stem(form) for word in words for form in word_forms(word)}
    return tuple(sorted(left - right)), tuple(sorted(right - left))


def _chances(sample: Sequence[Bags]) -> dict[str, dict[str, float]]:
    """IBM Model 1: for each left stem, and for none (""), the chance of each right one."""
    chances: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(lambda: 1.0))
    for _ in range(_ROUNDS):
        counts: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        for lefts, rights in sample:
            rows = [(chances[left], counts[left]) for left in ("", *lefts)]
            for right in rights:
                whole = sum([chance[right] for chance, _ in rows])
                for chance, count in rows:
                    count[right] += chance[right] / whole
        for count in counts.values():
            total = sum(count.values())
            count.update({right: share / total for right, share in count.items()})
        chances = counts
    return chances


def learn(networks: Iterable[Network | None]) -> Affinities:
    """The pairs that the model favours in both directions. A repeated example counts once."""
    distinct: dict[str, Bags] = {}
    size = 0
    for network in filter(None, networks):
        glosses, words = _texts(network)
        lefts, rights = bags = _unexplained(glosses, words)
        text = " ".join(glosses + words)
        if 0 < len(lefts) <= _LONGEST and 0 < len(rights) <= _LONGEST and text not in distinct:
            distinct[text] = bags
            if (size := size + len(lefts) * len(rights)) > _MOST_PAIRS:
                break
    sample = list(distinct.values())
    forward, backward = _chances(sample), _chances([(b, a) for a, b in sample])
    seen = Counter((left, right) for lefts, rights in sample for left in lefts for right in rights)
    found: dict[str, dict[str, float]] = {}
    for (left, right), count in seen.items():
        strength = (forward[left][right] * backward[right][left]) ** 0.5
        # English needs these whatever the glosses say, so they go with everything.
        is_filler = CLOSED.get(right) in ("DET", "AUX")
        if count >= _LEAST_SEEN and strength >= _LEAST_STRENGTH and not is_filler:
            found.setdefault(left, {})[right] = strength
    return found
