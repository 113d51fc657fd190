"""Tell from an IGT's XML, without parsing it, where a person may have had a hand in enrichment."""

import re
from collections.abc import Iterable

from xigtedit.model.sentence_evidence import spread
from xigtedit.model.suggestions import CONFIRMED, SUGGESTED

_TIER = re.compile(
    r"<(?:\w+:)?tier\b(?P<tag>[^>]*)(?<!/)>(?P<content>[^<]*+(?:<(?!/(?:\w+:)?tier\b)[^<]*+)*+)<[^>]*>"
)
_KIND = re.compile(r"""\s(?:type=["'](?:(pos)["']|(dep)end|(bil)ingual)|(dep)=|(target)=)""", re.I)
_ITEM = re.compile(r"<(?:\w+:)?item\b")
_BY_INTENT = re.compile(r"""source=["']intent["']""")
_BY_HAND = re.compile(rf"""{CONFIRMED}|xigtedit-rejected|method=["']manual["']""")
_BY_STEP = re.compile(rf"""{SUGGESTED}=["'](?:tokenize|align|pos|parse|project)["']""")
_NAMES = ("classes", "arcs", "links", "arcs", "links")
# So many IGTs are learnt from, of each kind of correction.
_MOST = 500


def corrected_kinds(source: str) -> str:
    """Those of “arcs”, “classes” and “links” that are not all guesses, with spaces between."""
    found = set()
    for tag, content in _TIER.findall(source):
        if kind := _KIND.search(tag):
            is_unmarked = len(_ITEM.findall(content)) > content.count(SUGGESTED)
            if _BY_HAND.search(content) or (is_unmarked and not _BY_INTENT.search(content)):
                found.add(_NAMES[(kind.lastindex or 1) - 1])
    return " ".join(sorted(found))


def teachers(kinds: Iterable[tuple[str, str]]) -> list[str]:
    """Some of these IGTs, each given with its corrected kinds, so that no kind is crowded out."""
    corrected = {key: names for key, names in kinds if names}
    chosen = {
        key
        for name in set(_NAMES)
        for key in spread([key for key, names in corrected.items() if name in names], _MOST)
    }
    return [key for key in corrected if key in chosen]


def unenriched(source: str) -> str:
    """Without the tiers that hold the steps' suggestions."""
    if SUGGESTED not in source:
        return source
    return _TIER.sub(lambda tier: "" if _BY_STEP.search(tier[0]) else tier[0], source)
