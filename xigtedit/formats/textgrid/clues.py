"""What a TextGrid leaves unsaid: whose its tiers are, and which labels only mark pauses."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from xigtedit.formats.eaf.clues import has_words
from xigtedit.formats.eaf.document import Tier
from xigtedit.formats.evidence.line import share
from xigtedit.formats.evidence.names import suggested
from xigtedit.formats.textgrid.grid import GridTier

_MARKED_PAUSE = re.compile(r"<(p:?|sil|eps|sp|pause)>|[\[{](sil|silence|pause)[]}]", re.IGNORECASE)
_BARE_PAUSES = {"sil", "sp", "pau", "silent", "silence", "#", "h#", "_", "+"}
_NAMES = (
    r"(?P<who>.+?)[-_ ]+(?P<kind>[^-_ ]+)",
    r"(?P<kind>[^-_ ]+)[-_ ]+(?P<who>[A-Z\d].*|\w+\d)",
)
_LONGEST_PHONE_MS = 140


def pauses(tier: GridTier) -> set[str]:
    """`sil` may be a word, but is none where an aligner has begun or ended the tier with it."""
    labels = [interval.text for interval in tier.intervals if not tier.has_points]
    is_aligned = any(label.casefold() in _BARE_PAUSES for label in labels[:1] + labels[-1:])
    return {
        label
        for label in set(labels)
        if _MARKED_PAUSE.fullmatch(label) or (is_aligned and label.casefold() in _BARE_PAUSES)
    }


def speakers(names: Sequence[str]) -> list[str]:
    """As in `words@Ana` and `Ana - words`, or `Ana_words` beside `Ana` or `Ben_words`."""
    parted = list(map(_parted, names))
    kinds: dict[str, set[str]] = {}
    for who, kind in parted:
        if who:
            kinds.setdefault(who, set()).add(kind)

    def is_speaker(who: str) -> bool:
        shared = max((len(kinds[who] & kinds[other]) for other in kinds if other != who), default=0)
        is_plain = who.islower() and who.isalpha()
        return who in names or f"{who} - words" in names or shared > is_plain

    known = set(filter(is_speaker, kinds))
    return [
        name.partition("@")[2].strip() or (who if who in known else name * (name in known))
        for name, (who, _) in zip(names, parted, strict=True)
    ]


def _parted(name: str) -> tuple[str, str]:
    """A speaker, and the kind of tier. `gloss-en` and `word-pos` name nobody."""
    for pattern in _NAMES if "@" not in name else ():
        if found := re.fullmatch(pattern, name):
            who, kind = found["who"], found["kind"]
            is_name = not who.islower() if len(who) == 1 else not suggested(who)
            if is_name and len(kind) > 1 and suggested(kind):
                return who, kind.casefold()
    return "", ""


def classifies(tier: Tier, other: Tier) -> bool:
    """Whether it sorts the other's sentences into a few kinds, such as `question`."""
    if not tier.values or len(set(other.values)) < 1.5 * len(set(tier.values)):
        return False
    spans = {own.span for own in other.annotations}
    return share(tier.annotations, lambda own: own.span in spans) > 0.8 and median(
        map(_length, other.values)
    ) > 1.5 * median(map(_length, tier.values))


def _length(label: str) -> int:
    return len(label.split())


def kind_of(tier: Tier) -> str:
    """Words and phones follow each other without a gap, and differ in how long they take."""
    spans = [own.span for own in tier.annotations if own.span]
    if len(spans) < 3 or share(tier.values, has_words) > 0.2:
        return ""
    if share([*pairwise(spans)], lambda pair: pair[1][0] - pair[0][1] < 30) < 0.5:
        return ""
    length = median(end - start for start, end in spans)
    if length < _LONGEST_PHONE_MS and median(map(len, tier.values)) <= 3:
        return "other"
    return "words" if length < 1000 else ""
