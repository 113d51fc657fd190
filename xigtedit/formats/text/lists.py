"""Texts that list sentences: with their numbers, or with translations beside or below them."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from xigtedit.formats.evidence.languages import language_of
from xigtedit.formats.spool import Spool
from xigtedit.formats.text.evidence import abbreviates, are_alike, count, hyphens
from xigtedit.formats.text.passages import OPENS, Passage, passages
from xigtedit.odin.line import Line
from xigtedit.odin.margins import unlabelled

_NUMBER = re.compile(r"\s*([^\s\d(]{0,30}(?:\d+[._:-])*)(\d{1,6})(?=\t| +\S)")
_MOST = 0.8
_ENOUGH_PAIRS = 200

Warn = Callable[[str, str], None]


def passages_in(text: str, warn: Warn) -> Sequence[Passage]:
    """Of any text, whether it is such a list or has examples."""
    texts = text.split("\n")
    labels = _numbers(texts)
    lines = [
        Line(" " * len(labels.get(at, "")) + own[len(labels.get(at, "")) :], "L", (), (at + 1,))
        for at, own in enumerate(texts)
    ]
    filled = [line for line in lines if line.text.strip()]
    if not _has_glosses(filled):
        if records := _beside(filled) or _below(lines, labels, warn):
            return [_passage(record, labels) for record in records]
        if len(labels) >= len(filled) * _MOST:
            return [_passage([line], labels) for line in filled]
    for at, label in labels.items():
        if label.strip().isdigit():  # with a stop, it is known for a number
            rest = texts[at][len(label) :]
            texts[at] = f"{label}.{rest[rest.startswith('  ') :]}"
    del lines, filled
    return Spool(passages("\n".join(texts)))


def _numbers(lines: Sequence[str]) -> dict[int, str]:
    """What lines begin with, by their index, if it counts them: 1, 2, 3 or `story.001`."""
    found = {at: own for at, line in enumerate(lines) if (own := _NUMBER.match(line))}
    steps = [
        (int(b[2]) == int(a[2]) + 1 and a[1] == b[1]) or int(b[2]) == 1 < int(a[2])
        for a, b in pairwise(found.values())
    ]
    is_tabbed = all(lines[at].startswith("\t", own.end()) for at, own in found.items())
    if sum(steps) < max(1 if is_tabbed else 2, len(steps) * 0.7):
        return {}
    # The gloss of a pronoun may be a number too.
    counted = {
        at for (a, b), step in zip(pairwise(found), steps, strict=True) if step for at in (a, b)
    }
    is_dense = len(found) * 6 >= sum(1 for line in lines if line.strip())
    return {at: own[0] for at, own in found.items() if is_dense and (is_tabbed or at in counted)}


def _has_glosses(lines: Sequence[Line]) -> bool:
    sample = [unlabelled(line) for line in lines[: 2 * _ENOUGH_PAIRS]]
    rows = [line for line in sample if not _is_record(line)]
    glossed = sum(
        abbreviates(a, b) or (any(hyphens(a)) and hyphens(a) == hyphens(b))
        for a, b in pairwise(rows)
    )
    quoted = sum(OPENS.match(line.text) is not None for line in sample)
    return max(glossed * 12, quoted * 4) > len(sample)


def _cells(line: Line) -> list[Line]:
    return [
        line.with_text(cell.strip()) for cell in unlabelled(line).text.split("\t") if cell.strip()
    ]


def _is_record(line: Line) -> bool:
    """Whether its tabs part sentences, and not words."""
    cells = _cells(line)
    return 1 < len(cells) < 6 and sum(map(count, cells)) >= 2 * len(cells) - 1


def _beside(lines: Sequence[Line]) -> list[list[Line]]:
    cells = [_cells(line) for line in lines]
    is_word_list = len(lines) > 4 and all(len(own) == 2 for own in cells)
    if sum(len(own) > 1 for own in cells) < len(lines) * _MOST:
        return []
    if not is_word_list and sum(map(_is_record, lines)) <= len(lines) / 2:
        return []
    return [
        [line.with_text(line.text.partition(own[0].text)[0] + own[0].text), *own[1:]]
        if own
        else [line]
        for line, own in zip(lines, cells, strict=True)
    ]


def _below(lines: Sequence[Line], labels: dict[int, str], warn: Warn) -> list[list[Line]]:
    """Pairs of lines, if the lower ones are in another language."""
    groups = [
        list(own)
        for is_filled, own in groupby(lines, lambda line: bool(line.text.strip()))
        if is_filled
    ]
    if len(groups) > 1 and len(groups[0]) == 1:
        title, groups = groups[:1], groups[1:]
    else:
        title = []
    even = [group for group in groups if not len(group) % 2]
    if not even or len(even) < len(groups) * _MOST:
        return []
    pairs = [group[at : at + 2] for group in even for at in range(0, len(group), 2)]
    is_set_off = len(pairs) == len(even) > 2
    if len(pairs) < 2 or any(b.sources[0] - 1 in labels or unlabelled(b) != b for _, b in pairs):
        return []
    place = f"line {pairs[0][1].sources[0]}"
    if not _differ(pairs[:_ENOUGH_PAIRS]):
        if is_set_off:
            warn(
                place,
                "The lines come in pairs, and each is read as a sentence. If the lower ones"
                " are translations, put a tab in place of the line break.",
            )
        return []
    warn(place, "Every second line seems to be in another language, and is read as a translation.")
    rest = [[line] for group in groups if len(group) % 2 for line in group]
    return sorted([*title, *pairs, *rest], key=lambda record: record[0].sources)


def _differ(pairs: Sequence[Sequence[Line]]) -> bool:
    """Whether only the lower lines are in a well-known language, or the two share few words."""
    if sum(are_alike(a, b) for a, b in pairs) * 2 > len(pairs):
        return False
    above, below = (
        Counter(re.findall(r"[^\W\d]+", " ".join(p[at].text for p in pairs).lower()))
        for at in (0, 1)
    )
    (upper, how_upper), (lower, how_lower) = language_of(above), language_of(below)
    if how_lower > 0.5:
        return upper != lower or how_upper < how_lower / 3
    letters = [set("".join(words)) for words in (above, below)]
    if len(letters[0] & letters[1]) * 4 < min(map(len, letters)):
        return True
    repeated = [word for word, times in (above + below).items() if times > 2]
    return len(repeated) > 7 and sum(w in above and w in below for w in repeated) * 4 < len(
        repeated
    )


def _passage(record: Sequence[Line], labels: dict[int, str]) -> Passage:
    """The first line is the sentence. Any that no gloss follows is a translation."""
    first, *rest = record
    bare = unlabelled(first)
    label = labels.get(first.sources[0] - 1, first.text[: bare.indent]).strip()
    glosses = [
        at
        for at, (a, b) in enumerate(pairwise([bare, *rest]), 1)
        if abbreviates(a, b) and count(a) == count(b)
    ]
    cut = glosses[0] if glosses else 0
    return Passage(label, 0, [[bare, *rest[:cut]]], [[line] for line in rest[cut:]], is_prose=True)
