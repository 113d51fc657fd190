"""What looks like a slip among glosses: two spellings of one, and labels that nobody knows."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence

from rapidfuzz.distance import OSA

from xigtedit.model.abbreviations import labels_in, meaning


def is_typo(rare: str, common: str) -> bool:
    """Two spellings of one gloss. Two standard labels, or two numbers, are meant to differ."""
    one, other = ("".join(filter(str.isalnum, gloss.lower())) for gloss in (rare, common))
    if one == other:
        return True
    if [*filter(str.isdigit, one)] != [*filter(str.isdigit, other)]:
        return False
    if min(len(one), len(other)) < 2:
        return False
    if all(labels_in(gloss) and all(map(meaning, labels_in(gloss))) for gloss in (rare, common)):
        return False
    shortens = (
        rare.isupper() and common.isupper() and (one.startswith(other) or other.startswith(one))
    )
    spelled_out = one == meaning(common) or other == meaning(rare)
    return shortens or spelled_out or OSA.distance(one, other) <= max(len(one), len(other)) // 4


def typos(glosses: Sequence[str]) -> dict[str, str]:
    """Of the glosses of one form, the surest first: those that look like an earlier one."""
    return {
        gloss: like
        for at, gloss in enumerate(glosses)
        if (like := next((g for g in glosses[: min(at, 10)] if is_typo(gloss, g)), None))
    }


def unknown_labels(
    glosses: Iterable[tuple[str, int]], declared: Collection[str]
) -> list[tuple[str, int]]:
    """From glosses with their counts. The commonest come first."""
    counts = Counter[str]()
    for gloss, count in glosses:
        for label in labels_in(gloss):
            if not meaning(label) and label not in declared:
                counts[label] += count
    return counts.most_common()
