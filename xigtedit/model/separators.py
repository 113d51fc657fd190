"""The Leipzig marks that stand around each morpheme of a word."""

from collections import Counter
from collections.abc import Mapping, Sequence

from xigtedit.model.igt import Tier
from xigtedit.model.network import Network
from xigtedit.model.sentence_kind import SentenceKind
from xigtedit.model.stretches import Stretch, text_attribute
from xigtedit.model.tokens import SEPARATORS, Grain, runs

# Where the text shows no separator, this attribute keeps one that is not the plain hyphen.
SEPARATOR = "xigtedit-separator"
INFIX = "<"


def marks_of(
    network: Network, morphemes: Sequence[str], places: Mapping[str, Sequence[Stretch]]
) -> list[tuple[str, str]]:
    """What to write before and after each morpheme, apart from marks in its own text."""
    marks: list[tuple[str, str]] = []
    previous = None
    for key in morphemes:
        text, mark = network.text(key), network.items[key].attributes.get(SEPARATOR, "")
        for _, _, _, parent, start, end, _ in places.get(key, ())[:1]:
            shown = network.text(parent)[start - 1 : start]
            closed = network.text(parent)[end : end + 1] == ">"
            if not mark and shown and start < end:
                mark = shown if shown in SEPARATORS or (shown == INFIX and closed) else ""
        if mark == INFIX:
            marks.append(("<", ">"))
            continue
        joined = text.startswith(tuple(SEPARATORS)) or (previous or "").endswith(tuple(SEPARATORS))
        marks.append(("" if joined else mark or ("" if previous is None else "-"), ""))
        previous = text
    return marks


def writes_separators(network: Network, morpheme_tier: Tier, kind: SentenceKind | None) -> bool:
    """Whether morphemes are marked off in the words: as most divided words of the IGT have it.

    In a transcription they never are, and in a segmented line also before any word is divided.
    """
    if kind == "transcription":
        return False
    parts = Counter(
        word
        for key in network.members(morpheme_tier.key)
        for word in network.targets(key, text_attribute(network, key))
    )
    words = [word for word, count in parts.items() if count > 1]
    marked = sum(len(runs(network.text(word), Grain.MORPHEME)) > 1 for word in words)
    return (marked > 0 or kind == "segmented") and 2 * marked >= len(words)
