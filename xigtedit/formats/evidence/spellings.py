"""Find the lines that are in the language under study."""

from collections.abc import Sequence

from xigtedit.formats.evidence import pairs
from xigtedit.formats.evidence.line import Line

SPELLINGS = ("sentence", "words", "morphemes")
_MEANINGS = ("glosses", "pos", "translation", "note")
_MOST = 16


def is_text(line: Line) -> bool:
    """Whether it could be anything that someone said, or its translation."""
    return bool(line.vocabulary) and not line.is_numbering and line.classes < 0.5


def ranked(lines: Sequence[Line]) -> dict[Line, float]:
    """The lines by how much speaks for their being in the language under study, best first."""
    texts = [line for line in lines if is_text(line)]
    most = max((len(line.cells) for line in texts), default=1)
    places = [line for line in texts if not line.is_closed and len(line.cells) * 3 > most]
    alone = {
        line: _alone(line)
        + 3 * len(line.cells) / most
        + (1.5 / (1 + places.index(line)) if line in places else 0)
        for line in texts
    }
    best = sorted(texts, key=alone.__getitem__, reverse=True)[:_MOST]
    glosses = [line for line in texts if line.labels > 0.5][:4]
    scores = {line: alone[line] + _beside(line, best, glosses) for line in best}
    return dict(sorted(scores.items(), key=lambda entry: -entry[1]))


def _alone(line: Line) -> float:
    name = 1.5 if line.hint in SPELLINGS else -1.5 if line.hint in _MEANINGS else -bool(line.hint)
    is_phones = 2 * (line.is_sounds and line.vocabulary.total() > 20)
    is_long = line.is_running_text or line.is_cut
    return (
        name + 1.5 * is_long - 3.2 * line.prose - 5 * line.labels - 4 * line.is_closed - is_phones
    )


def _beside(line: Line, others: Sequence[Line], glosses: Sequence[Line]) -> float:
    """It is the language under study that gets divided and glossed, in another language's words."""
    is_divided = any(
        _are_divided(line, other) and pairs.likeness(line, other) > 0.55
        for other in others
        if other is not line and max(line.labels, other.labels) < 0.5
    )
    glosses = [other for other in glosses if other is not line]
    glossed = max((pairs.evenness(line, other) for other in glosses), default=0)
    translates = max((pairs.shared_words(line, other) for other in glosses), default=0)
    return 3 * is_divided + 3 * max(0, glossed) - 2.5 * translates


def _are_divided(one: Line, other: Line) -> bool:
    return one.is_cut or other.is_cut or abs(one.boundaries - other.boundaries) > 0.15


def spelling_alike(first: Line, lines: Sequence[Line]) -> list[Line]:
    """The line, and those that say the same in other letters or smaller parts, in their order."""
    found = [first]
    rest = [x for x in lines if x is not first and is_text(x) and not _is_untranslated(x, lines)]
    glosses = [line for line in rest if line.labels > 0.5][:4]
    for _ in range(2):
        found += [
            line
            for line in rest
            if line not in found and any(_spells(line, other, glosses) for other in found[:4])
        ]
    return [line for line in lines if line in found]


def _is_untranslated(line: Line, lines: Sequence[Line]) -> bool:
    """A text that is in the language of translation already may be its own translation."""
    is_named = line.hint == "translation" and not line.is_cut
    return is_named and any(x.hint == "sentence" and x.texts == line.texts for x in lines)


def _spells(line: Line, other: Line, glosses: Sequence[Line]) -> bool:
    likeness, evenness = pairs.likeness(line, other), pairs.evenness(line, other)
    if likeness > 0.85:
        return True
    if line.is_closed > other.is_closed or (line.labels > other.labels + 0.5 and likeness < 0.6):
        return False
    score = likeness + 0.2 * evenness - 0.25 * max(0, line.prose - other.prose)
    name = 0.25 + 0.4 / len(line.cells)  # the less there is to see, the more a name counts
    score += name * ((line.hint in SPELLINGS) - (line.hint in _MEANINGS))
    if len(line.vocabulary) * 2 > len(other.vocabulary) * len(line.cells) / len(other.cells):
        is_glossed = any(g is not line and pairs.divide_alike(line, g) > 0.6 for g in glosses)
        score += 0.3 * is_glossed + 0.4 * (evenness > 0 and pairs.transliterates(line, other))
    # The tokens that a file cuts a sentence into are its words, unless much speaks against it.
    is_part = line.is_cut and line.parent is other and not other.is_cut
    return score + 0.15 * is_part > 0.4
